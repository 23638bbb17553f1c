"""A zone's outages gathered by month, and their totals over a period."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.model.operations import Event
from checker.model.units import HOURS_PER_DAY, MONTHS_PER_YEAR, SECONDS_PER_HOUR
from checker.reliability.log.calendar import Period


@dataclass(slots=True)
class Month:
    """The events that start in a month, and the seconds that lie in it."""

    starts: int = 0
    longest_h: float = 0.0
    longest_reduction_h: float = 0.0
    seconds_by_day: defaultdict[int, float] = field(default_factory=lambda: defaultdict(float))
    reduced_seconds: float = 0.0
    # The rest is for the worst case. A row that may lie in several months has one number in all
    # of them, so that a quarter or a year counts it once.
    possible_starts: set[int] = field(default_factory=set)
    floating_seconds: dict[int, float] = field(default_factory=dict)
    floating_reduced_seconds: dict[int, float] = field(default_factory=dict)
    most_in_a_day_s: float = 0.0
    open_rows: list[Event] = field(default_factory=list)


class Totals(NamedTuple):
    """What a zone's indicators are made of."""

    events: float
    hours: float
    reduced_hours: float
    longest_h: float
    longest_reduction_h: float
    most_in_a_day_h: float


def empty_months() -> list[Month]:
    """A year with no outage."""
    return [Month() for _ in range(MONTHS_PER_YEAR)]


def totals_of(year: list[Month], period: Period) -> Totals:
    """The totals of a period's months."""
    months = year[period.months.start : period.months.stop]
    daily = [seconds for month in months for seconds in month.seconds_by_day.values()]
    possible_starts: set[int] = set()
    floating: dict[int, float] = {}
    floating_reduced: dict[int, float] = {}
    for month in months:
        possible_starts |= month.possible_starts
        floating |= month.floating_seconds
        floating_reduced |= month.floating_reduced_seconds
    reduced = sum(month.reduced_seconds for month in months) + sum(floating_reduced.values())
    return Totals(
        sum(month.starts for month in months) + len(possible_starts),
        min(period.hours, (sum(daily) + sum(floating.values())) / SECONDS_PER_HOUR),
        min(period.hours, reduced / SECONDS_PER_HOUR),
        max(month.longest_h for month in months),
        max(month.longest_reduction_h for month in months),
        max([*daily, *(month.most_in_a_day_s for month in months)]) / SECONDS_PER_HOUR,
    )


def unlimited(period: Period) -> Totals:
    """The most that a period may hold where the log does not cover it."""
    return Totals(math.inf, period.hours, period.hours, math.inf, math.inf, HOURS_PER_DAY)
