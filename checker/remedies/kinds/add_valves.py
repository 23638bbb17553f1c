"""Add isolation valves, so that a repair shuts less."""

import math
from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.facility import Facility
from checker.model.network import Valve
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import with_facility, with_valves

_MOST_PARTS = 100


def propose(context: Context) -> Iterator[Ladder[int]]:
    """Valves at the open ends of the pipes with most blame, or between a main's repair sections."""
    for facility in context.project.facilities:
        if any(f.indicator == "repair_section_km" for f in context.on("facility", facility.id)):
            yield Ladder(range(2, _MOST_PARTS), partial(_divided, facility))
    network, stated = context.network, context.project.network
    if network is None or stated is None or not network.segments:
        return
    graph, existing = network.graph, {(valve.pipe, valve.node) for valve in stated.valves or []}
    valves = [
        Valve(pipe=link.id, node=graph.nodes[node])
        for link, _ in sorted(context.blamed_pipes, key=lambda item: -item[1])
        if graph.link_numbers[link.id] in network.segments
        for node in link.edge[:2]
        if (link.id, graph.nodes[node]) not in existing
    ]
    yield Ladder(range(1, len(valves) + 1), lambda count: _on_pipes(valves[:count]))


def _on_pipes(valves: list[Valve]) -> Change:
    places = [Message("remedy.valve_at", pipe=valve.pipe, node=valve.node) for valve in valves]
    return Change(
        "add_valves",
        Message("remedy.add_valves", count=len(valves), places=places),
        partial(with_valves, valves=valves),
        list(dict.fromkeys(valve.pipe for valve in valves)),
        {"valve": len(valves)},
    )


def _divided(facility: Facility, parts: int) -> Change:
    length_km = math.ceil((facility.repair_section_km or 0) / parts * 1000) / 1000
    return Change(
        "add_valves",
        Message("remedy.divide_main", facility=facility.id, parts=parts, km=length_km),
        partial(with_facility, name=facility.id, repair_section_km=length_km),
        [facility.id],
        {"valve": (parts - 1) * (facility.lines or 1)},
    )
