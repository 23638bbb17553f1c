"""Settles the names of a network's pipes and nodes, where its tables leave that to the reader."""

import re
from collections import Counter

from checker.model.account import Account
from checker.model.network import Network
from checker.model.problems import Place
from checker.model.spelling import Spellings, word_lists

_DASH = "[-‐‑–—−]"


def settle_names(network: Network, account: Account, place: Place) -> None:
    """Give each pipe its ends and its ID, and each node one spelling."""
    if network.model is None:
        _take_ends_from_ids(network, account, place)
    _join_look_alikes(network, account, place)
    _name_pipes(network, account, place)


def is_shown_as_date(name: str) -> bool:
    """Whether a name is what a spreadsheet makes of 1-2 when it saves a CSV."""
    found = re.fullmatch(r"\d\d\.\d\d\.20\d\d|\d\d?[.-](\w{3})\.?", name)
    return bool(
        found and (not found[1] or found[1].lower() in word_lists("moments")["short_months"])
    )


def _take_ends_from_ids(network: Network, account: Account, place: Place) -> None:
    named = []
    for pipe in network.pipes:
        if pipe.start is None and pipe.end is None and (ends := _ends_in(pipe.id)):
            pipe.start, pipe.end = ends
            named.append(pipe.id)
    if named:
        account.enter("used", place, "account.ends_from_ids", pipes=named)


def _ends_in(name: str) -> tuple[str, str] | None:
    """The nodes of "1-2", "ВК-1 - ВК-2" or "ВК-1-ВК-2"."""
    parts = re.split(rf"\s{_DASH}\s", name)
    if len(parts) != 2:
        parts = re.split(_DASH, name)
        if len(parts) == 4 and parts[0].isalpha() and parts[2].isalpha():
            parts = ["-".join(parts[:2]), "-".join(parts[2:])]
    if len(parts) != 2 or not all(part.strip() for part in parts) or is_shown_as_date(name):
        return None
    return parts[0].strip(), parts[1].strip()


def _join_look_alikes(network: Network, account: Account, place: Place) -> None:
    """A Latin A and a Cyrillic А are one node to the eye. A model's own spellings win."""
    model = network.model
    node = Spellings(model.nodes if model else [])
    link = Spellings(model.links if model else [pipe.id for pipe in network.pipes])
    for pipe in network.pipes:
        pipe.id = link(pipe.id)
        if pipe.start and pipe.end:
            pipe.start, pipe.end = node(pipe.start), node(pipe.end)
    for pump in network.pumps:
        pump.start, pump.end = node(pump.start), node(pump.end)
        if pump.tower:
            pump.tower = node(pump.tower)
    for rows in (network.nodes, network.towers, network.consumers):
        for row in rows:
            row.id = node(row.id)
    for valve in network.valves or []:
        valve.pipe, valve.node = link(valve.pipe), node(valve.node)
    network.sources[:] = map(node, network.sources)
    if joined := [*node.joined, *link.joined]:
        account.enter("doubtful", place, "account.look_alike_names", names=joined)


def _name_pipes(network: Network, account: Account, place: Place) -> None:
    """Call a pipe "from-to". A second one between the same nodes is "from-to/2"."""
    uses = Counter(pipe.id for pipe in network.pipes if pipe.id)
    first_like: dict[tuple[object, ...], str] = {}
    twins = []
    for pipe in network.pipes:
        is_unnamed = not pipe.id
        if is_unnamed:
            name = f"{pipe.start}-{pipe.end}"
            uses[name] += 1
            pipe.id = name if uses[name] == 1 else f"{name}/{uses[name]}"
        if is_unnamed or _ends_in(pipe.id) == (pipe.start, pipe.end):
            content = (frozenset((pipe.start, pipe.end)), pipe.length_km, pipe.diameter_mm)
            if pipe.start and first_like.setdefault(content, pipe.id) != pipe.id:
                twins.append(first_like[content])
    if twins:
        account.enter("doubtful", place, "account.twin_rows", pipes=list(dict.fromkeys(twins)))
