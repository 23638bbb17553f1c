"""Add isolation valves, so that a repair shuts less."""

import math
from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.facility import Facility
from checker.model.network import Valve
from checker.model.units import METRES_PER_KM
from checker.remedies.candidate import CandidateRemedy, RemedySizes
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import with_facility, with_valves

_MOST_PARTS = 99


def propose(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    """Offer shorter repair sections on a main, and ever more valves on the network's pipes."""
    for facility in context.project.facilities:
        if "repair_section_km" in context.failing_indicators(facility.id):
            yield RemedySizes(range(2, _MOST_PARTS + 1), partial(_divide_main, facility))
    valves = _missing_valves(context)
    yield RemedySizes(range(1, len(valves) + 1), lambda count: _install_valves(valves[:count]))


def _missing_valves(context: RemedyContext) -> list[Valve]:
    """Return a valve for each open end of a contributing pipe, the largest contribution first."""
    network = context.network
    stated_network = context.project.network
    if network is None or stated_network is None or not network.segments:
        return []
    graph = network.graph
    existing = {(valve.pipe, valve.node) for valve in stated_network.valves or []}
    missing = []
    # A valve costs the same on any pipe, so the pipe's length plays no part.
    for link, _ in sorted(context.contributing_pipes, key=lambda pipe: -pipe.contribution):
        if graph.link_numbers[link.id] not in network.segments:
            continue
        for node_id in (graph.nodes[link.edge.start], graph.nodes[link.edge.end]):
            if (link.id, node_id) not in existing:
                missing.append(Valve(pipe=link.id, node=node_id))
    return missing


def _install_valves(valves: list[Valve]) -> CandidateRemedy:
    places = [Message("remedy.valve_at", pipe=valve.pipe, node=valve.node) for valve in valves]
    return CandidateRemedy(
        kind="add_valves",
        description=Message("remedy.add_valves", count=len(valves), places=places),
        apply=partial(with_valves, valves=valves),
        elements=list(dict.fromkeys(valve.pipe for valve in valves)),
        quantities={"valve": len(valves)},
    )


def _divide_main(facility: Facility, parts: int) -> CandidateRemedy:
    """Return the remedy that divides a main's repair section into equal parts, on every line."""
    length_m = math.ceil((facility.repair_section_km or 0) / parts * METRES_PER_KM)
    length_km = length_m / METRES_PER_KM
    return CandidateRemedy(
        kind="add_valves",
        description=Message("remedy.divide_main", facility=facility.id, parts=parts, km=length_km),
        apply=partial(with_facility, facility_id=facility.id, repair_section_km=length_km),
        elements=[facility.id],
        quantities={"valve": (parts - 1) * (facility.lines or 1)},
    )


DEFINITION = RemedyDefinition(kind="add_valves", propose=propose)
