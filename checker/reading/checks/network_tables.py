"""Finds the faults in a network's tables, which stand alone or add to an EPANET model."""

import math
from collections.abc import Iterable, Iterator

from checker.language.messages import Message
from checker.model.epanet import EpanetModel, ModelLink
from checker.model.network import Network, Pipe, Pump
from checker.reading.checks.key_faults import KeyFault, key_needs_another, missing_key, repeated_ids
from checker.reading.checks.towers_and_pumps import tower_and_pump_faults
from checker.reading.network_names import is_shown_as_date

# A table's nominal sizes may differ from a model's by this share. More is another pipe or unit.
_SIZE_TOLERANCE = 0.25
_KEYS_THAT_A_MODEL_REPLACES = ("sources", "nodes", "towers", "pumps", "roughness")

# The start and end node of each link, by its ID. An end that a pipe table lacks is None.
_EndsByLinkId = dict[str, tuple[str | None, str | None]]


def network_faults(network: Network) -> Iterator[KeyFault]:
    """Yield the faults of a network's tables, and of the names that tie them together."""
    links: Iterable[Pipe | Pump | ModelLink]
    if network.model is None:
        yield from _pipe_table_faults(network)
        yield from tower_and_pump_faults(network)
        links = [*network.pipes, *network.pumps]
    else:
        yield from _conflicts_with_model(network, network.model)
        links = network.model.links.values()
    ends_by_link: _EndsByLinkId = {link.id: (link.start, link.end) for link in links}
    yield from repeated_ids(("network", "pipes"), [pipe.id for pipe in network.pipes])
    yield from _node_name_faults(network, ends_by_link)
    yield from _valve_faults(network, ends_by_link)


def _pipe_table_faults(network: Network) -> Iterator[KeyFault]:
    """Yield what a network with no model lacks, and the faults of each of its pipes."""
    for key in ("pipes", "sources"):
        if not getattr(network, key):
            yield KeyFault(("network", key), Message("error.network_needs"))
    if network.valves_from_model:
        yield key_needs_another(("network",), "valves_from_model", needed="file")
    for index, pipe in enumerate(network.pipes):
        path = ("network", "pipes", index)
        for key, name in (("id", pipe.id), ("from", pipe.start), ("to", pipe.end)):
            if name and is_shown_as_date(name):
                yield KeyFault((*path, key), Message("error.became_a_date", value=name))
        for key, value in (("from", pipe.start), ("to", pipe.end), ("length_km", pipe.length_km)):
            if value is None:
                yield missing_key((*path, key))
        if pipe.start is not None and pipe.start == pipe.end:
            yield KeyFault(path, Message("error.same_ends", value=pipe.id))


def _conflicts_with_model(network: Network, model: EpanetModel) -> Iterator[KeyFault]:
    """Yield the keys that cannot stand beside a model, and the pipes that disagree with it."""
    for key in _KEYS_THAT_A_MODEL_REPLACES:
        if getattr(network, key):
            yield KeyFault(("network", key), Message("error.both_keys", first="file", second=key))
    for index, pipe in enumerate(network.pipes):
        path = ("network", "pipes", index)
        link = model.links.get(pipe.id)
        if link is None or link.kind != "pipe":
            yield KeyFault((*path, "id"), Message("error.no_such_link", value=pipe.id))
            continue
        for key in ("length_km", "diameter_mm"):
            given = getattr(pipe, key)
            if given and not math.isclose(given, getattr(link, key), rel_tol=_SIZE_TOLERANCE):
                yield KeyFault((*path, key), Message("error.differs_from_model", value=pipe.id))


def _node_name_faults(network: Network, ends_by_link: _EndsByLinkId) -> Iterator[KeyFault]:
    """Yield the sources, nodes and consumers that are repeated, or are not in the network."""
    network_nodes: set[str | None] = set()
    if network.model:
        network_nodes.update(network.model.nodes)
    else:
        for ends in ends_by_link.values():
            network_nodes.update(ends)
    # While links or their ends are missing, any name may be that of a missing end.
    all_ends_are_known = bool(ends_by_link) and None not in network_nodes
    ids_by_table = {
        "sources": network.sources,
        "nodes": [node.id for node in network.nodes],
        "consumers": [consumer.id for consumer in network.consumers],
    }
    for table, ids in ids_by_table.items():
        yield from repeated_ids(("network", table), ids)
        known = network_nodes
        if table != "sources":
            # A listed node that no pipe reaches is a finding, not a fault of the file.
            known = network_nodes.union(ids_by_table["nodes"])
        for index, name in enumerate(ids):
            if all_ends_are_known and name not in known:
                message = Message("error.no_such_node", value=name)
                yield KeyFault(("network", table, index, "id"), message)


def _valve_faults(network: Network, ends_by_link: _EndsByLinkId) -> Iterator[KeyFault]:
    """Yield the valves that are not at one end of a known link."""
    for index, valve in enumerate(network.valves or []):
        path = ("network", "valves", index)
        if valve.pipe not in ends_by_link:
            yield KeyFault((*path, "pipe"), Message("error.no_such_link", value=valve.pipe))
        elif valve.node not in ends_by_link[valve.pipe]:
            yield KeyFault((*path, "node"), Message("error.valve_off_pipe", value=valve.node))
