"""Says in one sentence what is wrong with a group of a network's elements."""

from checker.assessment.assessor import Assessment
from checker.causes.draft import some_of
from checker.causes.facilities import facility_fault
from checker.causes.groups import FailureGroup, FailureGrouping
from checker.language.messages import Message
from checker.model.epanet_stations import stations

_MOST_TRACED = 20


def describe_fault(
    assessment: Assessment, grouping: FailureGrouping, group: FailureGroup, links: list[str]
) -> Message:
    """Return a group's fault. `links` are the IDs of its pipes or its pump, the worst first."""
    network = grouping.network
    kind, name = group.key
    if kind in ("unserved", "low_head"):
        names = [network.graph.consumer_ids[number] for number in sorted(group.consumers)]
        key = (
            "cause.never_enough"
            if kind == "unserved" and network.supply.solved
            else f"cause.{kind}"
        )
        return Message(key, count=len(names), names=some_of(names))
    if kind == "facility":
        equipment = next(one for one in assessment.analysis.equipment if one.facility.id == name)
        return facility_fault(equipment, is_critical=bool(group.breaches), is_unreliable=True)
    if kind == "pump":
        has_mates = _has_mates(assessment, name)
        return Message("cause.weak_station" if has_mates else "cause.no_standby", pump=name)

    pipes = Message("cause.pipe" if len(links) == 1 else "cause.pipes", names=some_of(links))
    if kind == "single_line" and name:
        return _single_line(assessment, grouping, group, links, pipes)
    if kind == "single_line":
        return Message("cause.single_lines", pipes=pipes)
    if kind == "dead_ends" and not network.topology.is_looped:
        return Message("cause.branched", pipes=pipes)
    if kind == "weak_ring" and network.supply.solved is None:
        # With no heads, a pipe on a ring cuts somebody off only where water may not flow back.
        return Message("cause.one_way_ring", pipes=pipes)
    return Message(f"cause.{kind}", pipes=pipes)


def closed_ways_round(grouping: FailureGrouping, links: list[str]) -> list[str]:
    """Return the closed links that would let water round the worst of some single lines."""
    graph = grouping.network.graph
    line = graph.link_numbers[links[0]]
    return [
        link.id
        for link in graph.links
        if not link.usable and grouping.single_lines.parts(line, *link.edge.ends)
    ]


def _has_mates(assessment: Assessment, pump_id: str) -> bool:
    """Tell whether other pumps stand in a pump's station."""
    network = assessment.project.network
    assert network is not None
    if network.model:
        return bool(stations(network.model)[pump_id].mates)
    ends = [(pump.start, pump.end) for pump in network.pumps]
    return any(ends.count((one.start, one.end)) > 1 for one in network.pumps if one.id == pump_id)


def _single_line(
    assessment: Assessment,
    grouping: FailureGrouping,
    group: FailureGroup,
    links: list[str],
    pipes: Message,
) -> Message:
    """Name what a single line comes from: a source, a tank, or the rest of the network."""
    graph = grouping.network.graph
    node = graph.consumers[min(group.consumers)]
    far_sides = [
        grouping.single_lines.far_side(graph.link_numbers[pipe], node)
        for pipe in links[:_MOST_TRACED]
    ]
    far = far_sides[0]
    is_one_line = len(links) <= _MOST_TRACED and all(side == far for side in far_sides)
    if is_one_line and far.sources and not far.has_consumers:
        names = [_source_name(assessment, graph.nodes[source]) for source in far.sources]
        return Message("cause.line_from_source", pipes=pipes, source=names)
    if is_one_line and far.tanks and not far.has_consumers:
        names = [graph.nodes[tank] for tank in far.tanks]
        return Message("cause.line_from_tank", pipes=pipes, tank=names)
    return Message("cause.single_lines", pipes=pipes)


def _source_name(assessment: Assessment, node_id: str) -> str:
    """Return the name of the intake that feeds a source node, or else the node's own."""
    for facility in assessment.project.facilities:
        if facility.kind == "intake" and facility.feeds == node_id:
            return facility.id
    return node_id
