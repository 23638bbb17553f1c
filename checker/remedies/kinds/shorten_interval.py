"""Overhaul a group's units more often."""

import math
from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.units import HOURS_PER_DAY, HOURS_PER_YEAR
from checker.reliability.facilities import Equipment
from checker.remedies.candidate import CandidateRemedy, RemedySizes
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import with_facility

_LONGEST_USEFUL_DAYS = 3650


def propose(context: RemedyContext) -> Iterator[RemedySizes[float]]:
    """Offer ever shorter repair intervals where a group fails on P(t) or on the interval itself."""
    for equipment in context.contributing_facilities:
        failing = context.failing_indicators(equipment.facility.id)
        if "reliability" in failing or "repair_interval_h" in failing:
            intervals_h = _shorter_intervals(equipment, context.bounds.shortest_interval_h)
            yield RemedySizes(intervals_h, partial(_shorten_interval, equipment))


def _shorter_intervals(equipment: Equipment, shortest_h: float) -> list[float]:
    """Return the intervals of whole days below the present one, in hours, the longest first."""
    present_days = min(_LONGEST_USEFUL_DAYS, math.ceil(equipment.interval_h / HOURS_PER_DAY))
    intervals_h = [float(days * HOURS_PER_DAY) for days in reversed(range(1, present_days))]
    return [hours for hours in intervals_h if hours >= shortest_h]


def _shorten_interval(equipment: Equipment, hours: float) -> CandidateRemedy:
    """Return the remedy that sets a repair interval. It is priced by the overhauls that it adds."""
    facility_id = equipment.facility.id
    present_h = equipment.interval_h
    return CandidateRemedy(
        kind="shorten_interval",
        description=Message(
            "remedy.shorten_interval", facility=facility_id, before=present_h, hours=hours
        ),
        apply=partial(with_facility, facility_id=facility_id, repair_interval_h=hours),
        elements=[facility_id],
        quantities={"overhaul_per_year": HOURS_PER_YEAR / hours - HOURS_PER_YEAR / present_h},
    )


DEFINITION = RemedyDefinition(
    kind="shorten_interval", propose=propose, practice_in="overhaul_per_year"
)
