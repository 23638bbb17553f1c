"""Isolation valves as works, alone or beside new pipes."""

from collections.abc import Sequence

from checker.language.messages import Message
from checker.model.network import Valve
from checker.remedies.candidate import WorkItem
from checker.remedies.context import RemedyContext


def missing_valves(context: RemedyContext, pipe_ids: Sequence[str]) -> list[Valve]:
    """Return a valve for each end of some pipes that has none."""
    network = context.network
    stated_network = context.project.network
    if network is None or stated_network is None or not network.segments:
        return []
    graph = network.graph
    existing = {(valve.pipe, valve.node) for valve in stated_network.valves or []}
    missing = []
    for pipe_id in pipe_ids:
        number = graph.link_numbers[pipe_id]
        if number not in network.segments:
            continue
        for node in graph.links[number].edge.ends:
            if (pipe_id, graph.nodes[node]) not in existing:
                missing.append(Valve(pipe=pipe_id, node=graph.nodes[node]))
    return missing


def valves_sentence(valves: Sequence[Valve]) -> Message:
    """Say where some valves are installed."""
    places = [Message("remedy.valve_at", pipe=valve.pipe, node=valve.node) for valve in valves]
    return Message("remedy.add_valves", count=len(valves), places=places)


def valve_work(valve: Valve) -> WorkItem:
    """Return a valve's line in a table of works."""
    description = Message("remedy.work_valve", pipe=valve.pipe, node=valve.node)
    return WorkItem(description, {"valve": 1}, elements=[valve.pipe], nodes=[valve.node])
