"""Add suction or pressure lines to a pump station."""

from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.facility import Facility
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import with_facility


def propose(context: Context) -> Iterator[Ladder[int]]:
    """One line more, then two, up to the bound."""
    for facility in context.project.facilities:
        indicators = {finding.indicator for finding in context.on("facility", facility.id)}
        for key in ("suction_lines", "pressure_lines"):
            if key in indicators:
                counts = range(1, context.units_left(facility.id) + 1)
                yield Ladder(counts, partial(_change, facility, key))


def _change(facility: Facility, key: str, count: int) -> Change:
    lines = getattr(facility, key) + count
    return Change(
        "add_lines",
        Message(f"remedy.add_{key}", facility=facility.id, lines=lines),
        partial(with_facility, name=facility.id, **{key: lines}),
        [facility.id],
        {"line": count},
    )
