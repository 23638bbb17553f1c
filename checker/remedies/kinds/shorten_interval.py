"""Overhaul a group's units more often."""

import math
from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.units import HOURS_PER_DAY, HOURS_PER_YEAR
from checker.reliability.facilities import Equipment
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import with_facility

_LONGEST_USEFUL_DAYS = 3650


def propose(context: Context) -> Iterator[Ladder[float]]:
    """Intervals of whole days."""
    for item in context.blamed_facilities:
        if any(
            f.indicator in ("reliability", "repair_interval_h")
            for f in context.on("facility", item.facility.id)
        ):
            days = range(
                min(_LONGEST_USEFUL_DAYS, math.ceil(item.interval_h / HOURS_PER_DAY)) - 1, 0, -1
            )
            hours = (float(day * HOURS_PER_DAY) for day in days)
            yield Ladder(
                [h for h in hours if h >= context.bounds.shortest_interval_h],
                partial(_change, item),
            )


def _change(item: Equipment, hours: float) -> Change:
    name = item.facility.id
    return Change(
        "shorten_interval",
        Message("remedy.shorten_interval", facility=name, before=item.interval_h, hours=hours),
        partial(with_facility, name=name, repair_interval_h=hours),
        [name],
        {"overhaul_per_year": HOURS_PER_YEAR / hours - HOURS_PER_YEAR / item.interval_h},
    )
