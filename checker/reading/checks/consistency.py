"""Faults that show only when the parts of a project are read together."""

import math
from collections.abc import Iterable, Iterator, Sequence

from checker import catalogue
from checker.language.messages import Message
from checker.model.epanet import ModelLink
from checker.model.facility import SIDE_BLOCKS, Repairable
from checker.model.hydraulics import Hydraulics
from checker.model.network import Network, Pipe, Pump
from checker.model.problems import suggestion
from checker.model.project import Project
from checker.reading.checks.towers_and_pumps import tower_and_pump_faults
from checker.reading.network_names import is_shown_as_date

# An inventory's nominal sizes differ a little from a model's. More is another pipe or unit.
_AGREEMENT = 0.25
_HAZEN_WILLIAMS_RANGE = (10, 200)

KeyPath = tuple[str | int, ...]
Faults = Iterator[tuple[KeyPath, Message]]


def inconsistencies(project: Project) -> Faults:
    """Each fault with the path of its key."""
    yield from _materials(project)
    yield from _facilities(project)
    network = project.network
    if network:
        yield from (_pipe_table if network.model is None else _model_tables)(network)
        if network.model is None:
            yield from _repeats(("network", "towers"), [tower.id for tower in network.towers])
            yield from tower_and_pump_faults(network)
        yield from _network_references(network)
        if network.measured_rates and project.operations is None:
            yield _needs(("network",), "measured_rates", "operations")
    if project.hydraulics:
        if network is None:
            yield _needs((), "hydraulics", "network")
        else:
            yield from _hydraulics(project.hydraulics, network)
    if project.operations:
        yield from _repeats(("operations", "zones"), [z.id for z in project.operations.zones])


def _needs(section: KeyPath, key: str, needed: str) -> tuple[KeyPath, Message]:
    return (*section, key), Message("error.needs_key", key=key, needed=needed)


def _repeats(table: KeyPath, ids: Sequence[str], key: str = "id") -> Faults:
    seen = set()
    for index, name in enumerate(ids):
        if name in seen:
            yield (*table, index, key), Message("error.repeated_id", value=name)
        seen.add(name)


def _unknown(path: KeyPath, word: str, known: Iterable[str]) -> tuple[KeyPath, Message]:
    return path, Message("error.unknown_value", value=word, hint=suggestion(word, known))


def _materials(project: Project) -> Faults:
    materials = catalogue.Materials(project.materials)
    uses: list[tuple[KeyPath, str | None]] = [(("remedies",), project.remedies.material)]
    if network := project.network:
        # A pipe with a rate of its own needs no law, so its material may be any word.
        if network.failure_rate_per_km_year is None and not network.measured_rates:
            uses += [
                (("network", "pipes", index), pipe.material)
                for index, pipe in enumerate(network.pipes)
                if pipe.failure_rate_per_km_year is None
            ]
        uses.append((("network",), network.material))
    unknown = {name for name in {name for _, name in uses} if name and not materials.key(name)}
    names = [
        *materials.laws,
        *(n for m in materials.laws.values() for n in (m.name or {}).values()),
    ]
    hints = {name: suggestion(name, names, or_list=False) for name in sorted(unknown)[:100]}
    for path, name in uses:
        if name in unknown:
            message = Message("error.unknown_material", value=name, hint=hints.get(name, ""))
            yield (*path, "material"), message


def _facilities(project: Project) -> Faults:
    yield from _repeats(("facilities",), [facility.id for facility in project.facilities])
    sources = _source_ids(project.network) if project.network else None
    for index, facility in enumerate(project.facilities):
        items: list[tuple[KeyPath, Repairable]] = [((), facility)]
        for block in ("unit", *SIDE_BLOCKS):
            items += [((block, i), part) for i, part in enumerate(getattr(facility, block))]
        for path, item in items:
            if item.part is not None and item.part not in catalogue.parts():
                yield _unknown(("facilities", index, *path, "part"), item.part, catalogue.parts())
        if facility.feeds is not None and sources is not None and facility.feeds not in sources:
            message = Message("error.not_a_source", value=facility.feeds, sources=sources)
            yield ("facilities", index, "feeds"), message


def _source_ids(network: Network) -> list[str]:
    if network.model is None:
        return network.sources
    return [node.id for node in network.model.nodes.values() if node.kind != "junction"]


def _pipe_table(network: Network) -> Faults:
    for key in ("pipes", "sources"):
        if not getattr(network, key):
            yield ("network", key), Message("error.network_needs")
    if network.valves_from_model:
        yield _needs(("network",), "valves_from_model", "file")
    for index, pipe in enumerate(network.pipes):
        for key, name in (("id", pipe.id), ("from", pipe.start), ("to", pipe.end)):
            if name and is_shown_as_date(name):
                yield ("network", "pipes", index, key), Message("error.became_a_date", value=name)
        for key, value in (("from", pipe.start), ("to", pipe.end), ("length_km", pipe.length_km)):
            if value is None:
                yield ("network", "pipes", index, key), Message("error.missing")
        if pipe.start is not None and pipe.start == pipe.end:
            yield ("network", "pipes", index), Message("error.same_ends", value=pipe.id)


def _model_tables(network: Network) -> Faults:
    assert network.model is not None
    for key in ("sources", "nodes", "towers", "pumps", "roughness"):
        if getattr(network, key):
            yield ("network", key), Message("error.both_keys", first="file", second=key)
    for index, pipe in enumerate(network.pipes):
        link = network.model.links.get(pipe.id)
        if link is None or link.kind != "pipe":
            yield ("network", "pipes", index, "id"), Message("error.no_such_link", value=pipe.id)
            continue
        for key in ("length_km", "diameter_mm"):
            given, modelled = getattr(pipe, key), getattr(link, key)
            if given and not math.isclose(given, modelled, rel_tol=_AGREEMENT):
                message = Message("error.differs_from_model", value=pipe.id)
                yield ("network", "pipes", index, key), message


def _network_references(network: Network) -> Faults:
    links: Iterable[Pipe | Pump | ModelLink] = (
        network.model.links.values() if network.model else [*network.pipes, *network.pumps]
    )
    ends = {link.id: (link.start, link.end) for link in links}
    nodes = set(network.model.nodes) if network.model else {n for e in ends.values() for n in e}
    yield from _repeats(("network", "pipes"), [pipe.id for pipe in network.pipes])
    named = {
        "sources": network.sources,
        "nodes": [node.id for node in network.nodes],
        "consumers": [consumer.id for consumer in network.consumers],
    }
    for table, ids in named.items():
        yield from _repeats(("network", table), ids)
        # A listed node that no pipe reaches is a finding, not a fault of the file.
        known = nodes if table == "sources" else nodes | set(named["nodes"])
        for index, name in enumerate(ids):
            if name not in known and ends and None not in nodes:
                yield ("network", table, index, "id"), Message("error.no_such_node", value=name)
    for index, valve in enumerate(network.valves or []):
        path = ("network", "valves", index)
        if valve.pipe not in ends:
            yield (*path, "pipe"), Message("error.no_such_link", value=valve.pipe)
        elif valve.node not in ends[valve.pipe]:
            yield (*path, "node"), Message("error.valve_off_pipe", value=valve.node)


def _roughness(network: Network) -> Faults:
    """Manning's n, or millimetres of roughness, would be computed as a pipe that passes nothing."""
    low, high = _HAZEN_WILLIAMS_RANGE
    stated: list[tuple[KeyPath, float | None]] = [(("network",), network.roughness)]
    stated += [(("network", "pipes", i), pipe.roughness) for i, pipe in enumerate(network.pipes)]
    for path, value in stated:
        if value is not None and not low <= value <= high:
            yield (*path, "roughness"), Message("error.roughness", value=value, low=low, high=high)


def _hydraulics(hydraulics: Hydraulics, network: Network) -> Faults:
    yield from _repeats(("hydraulics", "seasons"), [s.name for s in hydraulics.seasons], "name")
    if hydraulics.required_head_m is None and hydraulics.storeys is None:
        yield ("hydraulics", "required_head_m"), Message("error.missing")
    if any(need.storeys for need in (hydraulics, *network.consumers)):
        for key in ("first_storey_head_m", "head_per_storey_m"):
            if getattr(hydraulics, key) is None:
                yield ("hydraulics", key), Message("error.needs_key", key="storeys", needed=key)
    if network.model is not None:
        if not any(d.base > 0 for demands in network.model.demands.values() for d in demands):
            yield ("hydraulics",), Message("error.no_demand")
        return
    yield from _roughness(network)
    rows = {node.id: node for node in network.nodes}
    for index, pipe in enumerate(network.pipes):
        if pipe.diameter_mm is None:
            yield ("network", "pipes", index, "diameter_mm"), Message("error.missing")
    ends = dict.fromkeys(end for pipe in network.pipes for end in (pipe.start, pipe.end) if end)
    ends |= dict.fromkeys(end for pump in network.pumps for end in (pump.start, pump.end))
    for name in ends | dict.fromkeys(rows):
        key = "head_m" if name in network.sources else "elevation_m"
        if name not in rows or getattr(rows[name], key) is None:
            yield ("network", "nodes"), Message("error.node_needs", value=name, key=key)
    if network.nodes and not any(node.demand_l_per_s for node in network.nodes):
        yield ("network", "nodes"), Message("error.no_demand")
