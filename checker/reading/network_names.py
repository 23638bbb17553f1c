"""Settles the names of a network's pipes and nodes, where its tables leave that to the reader."""

import re
from collections import Counter

from checker.model.account import Account
from checker.model.network import Network
from checker.model.problems import Place
from checker.model.project import Project
from checker.model.spelling import Spellings, word_lists

_DASH = "[-‐‑–—−]"
# Such as "01.02.2025", or "01.фев" if its three letters are a month.
_SPREADSHEET_DATE = re.compile(r"\d\d\.\d\d\.20\d\d|\d\d?[.-](?P<month>\w{3})\.?")


def settle_names(network: Network, account: Account, place: Place) -> None:
    """Give each pipe its ends and its ID, and each node one spelling."""
    if network.model is None:
        _take_ends_from_ids(network, account, place)
    _join_look_alikes(network, account, place)
    _name_pipes(network, account, place)


def node_ids(network: Network) -> list[str]:
    """Return the ID of every node of a network."""
    if network.model:
        return list(network.model.nodes)
    names = [node.id for node in network.nodes]
    for pipe in network.pipes:
        names += [end for end in (pipe.start, pipe.end) if end]
    for pump in network.pumps:
        names += [pump.start, pump.end]
    return list(dict.fromkeys(names))


def element_ids(project: Project) -> list[str]:
    """Return the ID of every facility and link."""
    names = [facility.id for facility in project.facilities]
    network = project.network
    if network and network.model:
        names += network.model.links
    elif network:
        names += [pipe.id for pipe in network.pipes] + [pump.id for pump in network.pumps]
    return names


def settle_spellings(project: Project) -> None:
    """Spell hydrants and the elements of events as the network does, where they look the same."""
    if project.network and project.fire and project.fire.hydrants:
        node_spelling = Spellings(node_ids(project.network))
        for hydrant in project.fire.hydrants:
            hydrant.id = node_spelling(hydrant.id)
    if project.events:
        element_spelling = Spellings(element_ids(project))
        for event in project.events:
            event.out[:] = map(element_spelling, event.out)


def is_shown_as_date(name: str) -> bool:
    """Return whether a name is the date that a spreadsheet makes of 1-2 when it saves a CSV."""
    found = _SPREADSHEET_DATE.fullmatch(name)
    if found is None:
        return False
    month = found["month"]
    return month is None or month.lower() in word_lists("moments")["short_months"]


def _take_ends_from_ids(network: Network, account: Account, place: Place) -> None:
    """Give a pipe that has no ends the two nodes in its ID."""
    changed = []
    for pipe in network.pipes:
        if pipe.start is not None or pipe.end is not None:
            continue
        if ends := _ends_in_name(pipe.id):
            pipe.start, pipe.end = ends
            changed.append(pipe.id)
    if changed:
        account.enter("used", place, "account.ends_from_ids", pipes=changed)


def _ends_in_name(name: str) -> tuple[str, str] | None:
    """Return the two nodes in a pipe's name such as "1-2", "ВК-1 - ВК-2" or "ВК-1-ВК-2"."""
    # A dash between spaces parts the nodes more surely than one that may be inside a node's name.
    parts = re.split(rf"\s{_DASH}\s", name)
    if len(parts) != 2:
        parts = re.split(_DASH, name)
    if len(parts) == 4:
        start_prefix, start_number, end_prefix, end_number = parts
        if start_prefix.isalpha() and end_prefix.isalpha():
            parts = [f"{start_prefix}-{start_number}", f"{end_prefix}-{end_number}"]
    if len(parts) != 2 or is_shown_as_date(name):
        return None
    start, end = map(str.strip, parts)
    return (start, end) if start and end else None


def _join_look_alikes(network: Network, account: Account, place: Place) -> None:
    """Give one spelling to names that look the same, such as a Latin A and a Cyrillic А.

    The spellings of an EPANET model win. Otherwise the first that is met does.
    """
    if network.model:
        node_spelling = Spellings(network.model.nodes)
        link_spelling = Spellings(network.model.links)
    else:
        node_spelling = Spellings([])
        link_spelling = Spellings([pipe.id for pipe in network.pipes])
    for pipe in network.pipes:
        pipe.id = link_spelling(pipe.id)
        if pipe.start and pipe.end:
            pipe.start = node_spelling(pipe.start)
            pipe.end = node_spelling(pipe.end)
    for pump in network.pumps:
        pump.start = node_spelling(pump.start)
        pump.end = node_spelling(pump.end)
        if pump.tower:
            pump.tower = node_spelling(pump.tower)
    for rows in (network.nodes, network.towers, network.consumers):
        for row in rows:
            row.id = node_spelling(row.id)
    for valve in network.valves or []:
        valve.pipe = link_spelling(valve.pipe)
        valve.node = node_spelling(valve.node)
    network.sources[:] = map(node_spelling, network.sources)
    joined = [*node_spelling.joined, *link_spelling.joined]
    if joined:
        account.enter("doubtful", place, "account.look_alike_names", names=joined)


def _name_pipes(network: Network, account: Account, place: Place) -> None:
    """Call a pipe with no ID "from-to", and a second one between the same nodes "from-to/2".

    Two pipes that are known only by the same ends, and have the same length and diameter, may be
    one pipe that was typed twice. Such twins are entered in the account.
    """
    uses_of_name = Counter(pipe.id for pipe in network.pipes if pipe.id)
    first_id_by_description: dict[tuple[object, ...], str] = {}
    twins = []
    for pipe in network.pipes:
        if not pipe.id:
            name = f"{pipe.start}-{pipe.end}"
            uses_of_name[name] += 1
            pipe.id = name if uses_of_name[name] == 1 else f"{name}/{uses_of_name[name]}"
        elif _ends_in_name(pipe.id) != (pipe.start, pipe.end):
            # A name of its own shows that the pipe is meant.
            continue
        if pipe.start:
            description = (frozenset((pipe.start, pipe.end)), pipe.length_km, pipe.diameter_mm)
            first_id = first_id_by_description.setdefault(description, pipe.id)
            if first_id != pipe.id:
                twins.append(first_id)
    if twins:
        account.enter("doubtful", place, "account.twin_rows", pipes=list(dict.fromkeys(twins)))
