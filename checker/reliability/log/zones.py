"""Computes what a zone's subscribers went through in each month, quarter and year.

Interruptions that overlap or touch are one outage, and a reduction counts only outside them. An
outage and its whole length belong to the month in which it starts. Its hours are split at each
midnight, and belong to the days in which they lie.
"""

from bisect import bisect_left
from dataclasses import replace

from checker.language.messages import Message
from checker.model.indicators import Bounded, Values
from checker.model.operations import Event
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR
from checker.reliability.log.ambiguity import NOT_COVERED, ambiguous_rows_reason
from checker.reliability.log.calendar import CalendarPeriod, CheckedYear
from checker.reliability.log.months import (
    MonthOutages,
    PeriodTotals,
    add_up_period,
    empty_months,
    worst_conceivable_totals,
)
from checker.reliability.log.outages import JoinedOutage, join_rows, parts_outside
from checker.reliability.log.worst_case import worst_case_months
from checker.reliability.log.zone_rows import ZoneRows

# The method counts an hour of reduced supply as this much of an hour without water.
REDUCTION_WEIGHT = 0.3
# A figure whose two bounds differ by no more than this is one number.
_ROUNDING_ERROR = 1e-9


class ZoneYear:
    """One zone's year: the least that its rows can mean, and the most."""

    def __init__(self, rows: ZoneRows, year: CheckedYear) -> None:
        certain = [
            window.row for window in rows.certain if "ambiguous_kind" not in window.row.defects
        ]
        self.interruptions = _least_outages([row for row in certain if not row.reduction])
        self.reductions = _least_outages([row for row in certain if row.reduction])
        self._least_months = _gather_by_month(self.interruptions, self.reductions, year)
        self._worst_months = worst_case_months(rows, year)

    def indicators(self, period: CalendarPeriod) -> Values:
        """Return the zone's indicators in a period, as ranges where the log leaves them open."""
        least = add_up_period(self._least_months, period)
        values = _indicators_from_totals(least, period)
        if not period.is_covered:
            most = worst_conceivable_totals(period)
            values |= _ranges(least, most, period, NOT_COVERED)
        elif self._worst_months:
            ambiguous_rows = []
            for month in period.months:
                ambiguous_rows += self._worst_months[month].ambiguous_rows
            if ambiguous_rows:
                most = add_up_period(self._worst_months, period)
                values |= _ranges(least, most, period, ambiguous_rows_reason(ambiguous_rows))

        values["period_days"] = period.days
        values["period_hours"] = period.hours
        if period.kind == "month":
            daily_s = self._least_months[period.months.start].interrupted_s_by_day.values()
            values["daily_interruption_h"] = tuple(
                seconds / SECONDS_PER_HOUR for seconds in daily_s
            )
        return values


def _least_outages(rows: list[Event]) -> list[JoinedOutage]:
    """Join rows into outages, taking each with no time of day to overlap a timed row of its day."""
    if not any(row.is_untimed for row in rows):
        return join_rows(rows)
    timed_starts = sorted(row.start for row in rows if row.start is not None and not row.is_untimed)
    return join_rows(_move_onto_timed_row(row, timed_starts) for row in rows)


def _move_onto_timed_row(row: Event, timed_starts: list[float]) -> Event:
    """Return a row with no time of day, moved to the first timed start of its day if there is one.

    Any other row is returned as it is.
    """
    if not row.is_untimed or row.start is None or row.start != row.dated:
        return row
    day_end = row.start + SECONDS_PER_DAY
    index = bisect_left(timed_starts, row.start)
    if index == len(timed_starts) or timed_starts[index] >= day_end:
        return row
    # The row moves only as far as keeps its hours within its day.
    start = max(row.start, min(timed_starts[index], day_end - row.seconds))
    return replace(row, start=start, end=start + row.seconds)


def _gather_by_month(
    interruptions: list[JoinedOutage], reductions: list[JoinedOutage], year: CheckedYear
) -> list[MonthOutages]:
    """Return the outages that start in each month of the year, and the time that lies in it."""
    months = empty_months()
    for outage in interruptions:
        index = year.month_of_outage(outage.dated, outage.end)
        if index is not None:
            month = months[index]
            month.interruptions += 1
            month.longest_interruption_h = max(month.longest_interruption_h, outage.hours)
        for part in year.split_at_midnights(outage.start, outage.end):
            months[part.month].interrupted_s_by_day[part.day_of_year] += part.seconds
    for outage in reductions:
        index = year.month_of_outage(outage.dated, outage.end)
        if index is not None:
            month = months[index]
            month.longest_reduction_h = max(month.longest_reduction_h, outage.hours)
    for reduction in parts_outside(reductions, interruptions):
        for part in year.split_at_midnights(reduction.start, reduction.end):
            months[part.month].reduced_s += part.seconds
    return months


def _indicators_from_totals(totals: PeriodTotals, period: CalendarPeriod) -> Values:
    lost_hours = totals.interrupted_h + REDUCTION_WEIGHT * totals.reduced_h
    return {
        "interruptions": totals.interruptions,
        "interruption_hours": totals.interrupted_h,
        "reduction_hours": totals.reduced_h,
        "longest_interruption_h": totals.longest_interruption_h,
        "longest_reduction_h": totals.longest_reduction_h,
        "max_daily_interruption_h": totals.worst_day_h,
        "availability": max(0.0, 1 - lost_hours / period.hours),
        "failure_free_day_share": max(0.0, 1 - totals.interruptions / period.days),
    }


def _ranges(
    least: PeriodTotals, most: PeriodTotals, period: CalendarPeriod, reason: Message
) -> Values:
    """Return a range for each indicator that differs between the least totals and the most."""
    # Field by field, the worst case is never taken to be better than the least.
    worst = PeriodTotals(*map(max, least, most))
    worst_values = _indicators_from_totals(worst, period)
    ranges: Values = {}
    for name, value in _indicators_from_totals(least, period).items():
        if abs(worst_values[name] - value) > _ROUNDING_ERROR:
            ranges[name] = Bounded.towards(value, worst_values[name], reason)
    return ranges
