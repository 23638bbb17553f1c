"""Faults in the tables of towers and pumps, which stand beside a pipe table."""

from collections.abc import Iterator

from checker.language.messages import Message
from checker.model.network import Network, Pump

Faults = Iterator[tuple[tuple[str | int, ...], Message]]


def tower_and_pump_faults(network: Network) -> Faults:
    """Each fault with the path of its key."""
    linked = {end for row in network.pipes for end in (row.start, row.end)}
    linked |= {end for pump in network.pumps for end in (pump.start, pump.end)}
    has_other_role = {*network.sources, *(consumer.id for consumer in network.consumers)}
    has_other_role |= {node.id for node in network.nodes if node.demand_l_per_s}
    for index, tower in enumerate(network.towers):
        path = ("network", "towers", index, "id")
        if tower.id not in linked:
            yield path, Message("error.no_such_node", value=tower.id)
        elif tower.id in has_other_role:
            yield path, Message("error.tower_has_other_role", value=tower.id)
    names = {pipe.id for pipe in network.pipes}
    for index, pump in enumerate(network.pumps):
        if pump.id in names:
            yield ("network", "pumps", index, "id"), Message("error.repeated_id", value=pump.id)
        names.add(pump.id)
        for key, message in _pump_faults(pump, network):
            yield ("network", "pumps", index, key), message


def _pump_faults(pump: Pump, network: Network) -> Iterator[tuple[str, Message]]:
    known = {end for pipe in network.pipes for end in (pipe.start, pipe.end)}
    known |= {*network.sources, *(row.id for row in network.nodes), *(t.id for t in network.towers)}
    for key, node in (("from", pump.start), ("to", pump.end)):
        if node not in known:
            yield key, Message("error.no_such_node", value=node)
    if pump.start == pump.end:
        yield "to", Message("error.same_ends", value=pump.id)
    if pump.flow_l_per_s is None:
        yield "flow_l_per_s", Message("error.missing")
    working = {(other.start, other.end) for other in network.pumps if not other.standby}
    if pump.standby and (pump.start, pump.end) not in working:
        yield "standby", Message("error.standby_alone", value=pump.id)
    if pump.tower is None or pump.on_level_m is None or pump.off_level_m is None:
        return
    tower = next((tower for tower in network.towers if tower.id == pump.tower), None)
    if tower is None:
        yield "tower", Message("error.no_such_tower", value=pump.tower)
    elif not tower.min_level_m <= pump.on_level_m < pump.off_level_m <= tower.max_level_m:
        yield (
            "on_level_m",
            Message("error.pump_levels", low=tower.min_level_m, high=tower.max_level_m),
        )
