"""Holds a zone's outages month by month, and adds them up over a month, a quarter or the year."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.model.operations import Event
from checker.model.units import HOURS_PER_DAY, MONTHS_PER_YEAR, SECONDS_PER_HOUR
from checker.reliability.log.calendar import CalendarPeriod


@dataclass(slots=True)
class MonthOutages:
    """One zone's outages in one month."""

    # These are of the outages that start in the month, with their whole lengths.
    interruptions: int = 0
    longest_interruption_h: float = 0.0
    longest_reduction_h: float = 0.0
    # These are of the time that lies in the month. Days are those of the year.
    interrupted_s_by_day: defaultdict[int, float] = field(
        default_factory=lambda: defaultdict(float)
    )
    reduced_s: float = 0.0

    # Only `worst_case` fills in the rest. A row that may lie in several months has the same key in
    # all of them, so that a quarter or a year counts the row once.
    # The keys of the rows that may each start one more interruption.
    possible_interruptions: set[int] = field(default_factory=set)
    # By key, the time that each row with no fixed place may add.
    floating_interrupted_s: dict[int, float] = field(default_factory=dict)
    floating_reduced_s: dict[int, float] = field(default_factory=dict)
    # The most time without water that one day may hold.
    worst_day_s: float = 0.0
    # The rows that make the month's figures ranges.
    ambiguous_rows: list[Event] = field(default_factory=list)


class PeriodTotals(NamedTuple):
    """The totals of one period, from which a zone's indicators are made."""

    interruptions: float
    interrupted_h: float
    reduced_h: float
    longest_interruption_h: float
    longest_reduction_h: float
    worst_day_h: float


def empty_months() -> list[MonthOutages]:
    """Return the months of a year with no outage."""
    return [MonthOutages() for _ in range(MONTHS_PER_YEAR)]


def add_up_period(all_months: list[MonthOutages], period: CalendarPeriod) -> PeriodTotals:
    """Return the totals of those months of a year that lie in a period."""
    months = [all_months[month] for month in period.months]
    daily_s: list[float] = []
    possible_interruptions: set[int] = set()
    floating_interrupted_s: dict[int, float] = {}
    floating_reduced_s: dict[int, float] = {}
    for month in months:
        daily_s += month.interrupted_s_by_day.values()
        possible_interruptions |= month.possible_interruptions
        floating_interrupted_s |= month.floating_interrupted_s
        floating_reduced_s |= month.floating_reduced_s

    interrupted_s = sum(daily_s) + sum(floating_interrupted_s.values())
    reduced_s = sum(month.reduced_s for month in months) + sum(floating_reduced_s.values())
    worst_day_s = max([*daily_s, *(month.worst_day_s for month in months)])
    return PeriodTotals(
        interruptions=sum(month.interruptions for month in months) + len(possible_interruptions),
        interrupted_h=min(period.hours, interrupted_s / SECONDS_PER_HOUR),
        reduced_h=min(period.hours, reduced_s / SECONDS_PER_HOUR),
        longest_interruption_h=max(month.longest_interruption_h for month in months),
        longest_reduction_h=max(month.longest_reduction_h for month in months),
        worst_day_h=worst_day_s / SECONDS_PER_HOUR,
    )


def worst_conceivable_totals(period: CalendarPeriod) -> PeriodTotals:
    """Return the most that a period may hold where the log does not cover it."""
    return PeriodTotals(
        interruptions=math.inf,
        interrupted_h=period.hours,
        reduced_h=period.hours,
        longest_interruption_h=math.inf,
        longest_reduction_h=math.inf,
        worst_day_h=HOURS_PER_DAY,
    )
