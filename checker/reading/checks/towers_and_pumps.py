"""Finds the faults in the tables of towers and pumps, which stand beside a pipe table."""

from collections.abc import Iterable, Iterator

from checker.language.messages import Message
from checker.model.network import Network, Pipe, Pump
from checker.reading.checks.key_faults import KeyFault, KeyPath, missing_key, repeated_ids


def tower_and_pump_faults(network: Network) -> Iterator[KeyFault]:
    """Yield the faults of every tower and pump of a network that has no EPANET model."""
    yield from repeated_ids(("network", "towers"), [tower.id for tower in network.towers])
    yield from _tower_faults(network)
    # A pump cannot be the only thing that names its node.
    known_nodes = _end_nodes(network.pipes)
    known_nodes.update(network.sources)
    known_nodes.update(node.id for node in network.nodes)
    known_nodes.update(tower.id for tower in network.towers)
    # Pipes and pumps are both links, so they may not share an ID.
    link_ids = {pipe.id for pipe in network.pipes}
    for index, pump in enumerate(network.pumps):
        path = ("network", "pumps", index)
        if pump.id in link_ids:
            yield KeyFault((*path, "id"), Message("error.repeated_id", value=pump.id))
        link_ids.add(pump.id)
        yield from _pump_end_faults(path, pump, known_nodes)
        yield from _pump_duty_faults(path, pump, network)
        yield from _pump_level_faults(path, pump, network)


def _end_nodes(links: Iterable[Pipe | Pump]) -> set[str | None]:
    nodes = set()
    for link in links:
        nodes.add(link.start)
        nodes.add(link.end)
    return nodes


def _tower_faults(network: Network) -> Iterator[KeyFault]:
    """Yield the towers that no link reaches, and those on a node that is a source or a consumer."""
    linked_nodes = _end_nodes(network.pipes) | _end_nodes(network.pumps)
    nodes_with_a_role = set(network.sources)
    nodes_with_a_role.update(consumer.id for consumer in network.consumers)
    nodes_with_a_role.update(node.id for node in network.nodes if node.demand_l_per_s)
    for index, tower in enumerate(network.towers):
        path = ("network", "towers", index, "id")
        if tower.id not in linked_nodes:
            yield KeyFault(path, Message("error.no_such_node", value=tower.id))
        elif tower.id in nodes_with_a_role:
            yield KeyFault(path, Message("error.tower_has_other_role", value=tower.id))


def _pump_end_faults(path: KeyPath, pump: Pump, known_nodes: set[str | None]) -> Iterator[KeyFault]:
    for key, node in (("from", pump.start), ("to", pump.end)):
        if node not in known_nodes:
            yield KeyFault((*path, key), Message("error.no_such_node", value=node))
    if pump.start == pump.end:
        yield KeyFault((*path, "to"), Message("error.same_ends", value=pump.id))


def _pump_duty_faults(path: KeyPath, pump: Pump, network: Network) -> Iterator[KeyFault]:
    """Yield a fault if a pump has no flow, or stands by with no working pump between its nodes."""
    if pump.flow_l_per_s is None:
        yield missing_key((*path, "flow_l_per_s"))
    working_ends = {(other.start, other.end) for other in network.pumps if not other.standby}
    if pump.standby and (pump.start, pump.end) not in working_ends:
        yield KeyFault((*path, "standby"), Message("error.standby_alone", value=pump.id))


def _pump_level_faults(path: KeyPath, pump: Pump, network: Network) -> Iterator[KeyFault]:
    """Yield a fault if the levels that switch a pump on and off do not fit its tower."""
    if pump.tower is None or pump.on_level_m is None or pump.off_level_m is None:
        return
    tower = next((tower for tower in network.towers if tower.id == pump.tower), None)
    if tower is None:
        yield KeyFault((*path, "tower"), Message("error.no_such_tower", value=pump.tower))
    elif not tower.min_level_m <= pump.on_level_m < pump.off_level_m <= tower.max_level_m:
        message = Message("error.pump_levels", low=tower.min_level_m, high=tower.max_level_m)
        yield KeyFault((*path, "on_level_m"), message)
