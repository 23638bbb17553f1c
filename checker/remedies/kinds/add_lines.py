"""Add suction or pressure lines to a pump station."""

from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.facility import Facility
from checker.remedies.candidate import CandidateRemedy, RemedySizes
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import with_facility


def propose(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    """Offer one more line, then two, and so on, wherever a station has too few."""
    for facility in context.project.facilities:
        failing = context.failing_indicators(facility.id)
        # Each is both an indicator and the facility's key that states it.
        for key in ("suction_lines", "pressure_lines"):
            if key in failing:
                counts = range(1, context.units_left(facility.id) + 1)
                yield RemedySizes(counts, partial(_add_lines, facility, key))


def _add_lines(facility: Facility, key: str, count: int) -> CandidateRemedy:
    lines = getattr(facility, key) + count
    return CandidateRemedy(
        kind="add_lines",
        description=Message(f"remedy.add_{key}", facility=facility.id, lines=lines),
        apply=partial(with_facility, facility_id=facility.id, **{key: lines}),
        elements=[facility.id],
        quantities={"line": count},
    )


DEFINITION = RemedyDefinition(kind="add_lines", propose=propose)
