"""Add isolation valves, so that a repair shuts less."""

import math
from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.facility import Facility
from checker.model.network import Valve
from checker.model.units import METRES_PER_KM
from checker.remedies.candidate import CandidateRemedy, RemedySizes, all_but
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import with_facility, with_valves
from checker.remedies.valves import missing_valves, valve_work, valves_sentence

_MOST_PARTS = 99


def propose(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    """Offer shorter repair sections on a main, and ever more valves on the network's pipes."""
    for facility in context.project.facilities:
        if "repair_section_km" in context.failing_indicators(facility.id):
            yield RemedySizes(range(2, _MOST_PARTS + 1), partial(_divide_main, facility))
    # A valve costs the same on any pipe, so the pipe's length plays no part.
    pipes = sorted(context.contributing_pipes, key=lambda pipe: -pipe.contribution)
    valves = missing_valves(context, [pipe.link.id for pipe in pipes])
    yield RemedySizes(range(1, len(valves) + 1), lambda count: _install_valves(valves[:count]))


def _install_valves(valves: list[Valve]) -> CandidateRemedy:
    return CandidateRemedy(
        kind="add_valves",
        description=valves_sentence(valves),
        apply=partial(with_valves, valves=valves),
        elements=list(dict.fromkeys(valve.pipe for valve in valves)),
        quantities={"valve": len(valves)},
        items=[valve_work(valve) for valve in valves],
        without=lambda position: _install_valves(all_but(valves, position)),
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
