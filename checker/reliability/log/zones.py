"""What a zone's subscribers went through in each month, quarter and year."""

from bisect import bisect_left
from dataclasses import replace

from checker.model.indicators import Bounded, Values
from checker.model.operations import Event
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR
from checker.reliability.log.calendar import NOT_COVERED, Period, Year
from checker.reliability.log.months import Month, Totals, empty_months, totals_of, unlimited
from checker.reliability.log.outages import JoinedOutage, joined, outside
from checker.reliability.log.worst_case import worst_months
from checker.reliability.log.zone_rows import ZoneRows, open_rows_reason

# The method counts an hour of reduced supply as this much of an hour without water.
REDUCTION_WEIGHT = 0.3


class ZoneYear:
    """One zone's year: the least that its rows can mean, and the most."""

    def __init__(self, rows: ZoneRows, year: Year) -> None:
        certain = [w.row for w in rows.certain if "ambiguous_kind" not in w.row.defects]
        self.interruptions = joined(_overlapping([row for row in certain if not row.reduction]))
        reductions = joined(_overlapping([row for row in certain if row.reduction]))
        self._least = _months_of(self.interruptions, reductions, year)
        self._most = worst_months(rows, year)

    def values(self, period: Period) -> Values:
        """The indicators in a period, with bounds where the log leaves them open."""
        least = totals_of(self._least, period)
        values = _indicators(period, least)
        doubtful = [row for m in period.months if self._most for row in self._most[m].open_rows]
        if doubtful or not period.covered:
            most = totals_of(self._most or [], period) if period.covered else unlimited(period)
            worst = _indicators(period, Totals(*map(max, least, most)))
            reason = open_rows_reason(doubtful) if period.covered else NOT_COVERED
            for name, value in values.items():
                if abs(worst[name] - value) > 1e-9:
                    values[name] = Bounded.towards(value, worst[name], reason)
        values |= {"period_days": period.days, "period_hours": period.hours}
        if period.kind == "month":
            by_day = self._least[period.months.start].seconds_by_day
            values["daily_interruption_h"] = tuple(s / SECONDS_PER_HOUR for s in by_day.values())
        return values


def _overlapping(rows: list[Event]) -> list[Event]:
    """At the least, a row with no time of day falls together with a timed row of that day."""
    if not any(row.is_untimed for row in rows):
        return rows
    timed = sorted(row.start for row in rows if row.start is not None and not row.is_untimed)
    placed = []
    for row in rows:
        if row.is_untimed and row.start is not None and row.start == row.dated:
            day_end, index = row.start + SECONDS_PER_DAY, bisect_left(timed, row.start)
            if index < len(timed) and timed[index] < day_end:
                start = max(row.start, min(timed[index], day_end - row.seconds))
                row = replace(row, start=start, end=start + row.seconds)
        placed.append(row)
    return placed


def _months_of(
    interruptions: list[JoinedOutage], reductions: list[JoinedOutage], year: Year
) -> list[Month]:
    months = empty_months()
    for outage in interruptions:
        if (index := year.month_of_event(outage.dated, outage.end)) is not None:
            months[index].starts += 1
            months[index].longest_h = max(months[index].longest_h, outage.hours)
        for day, seconds in year.split(outage.start, outage.end):
            months[year.month_of_day[day]].seconds_by_day[day] += seconds
    for outage in reductions:
        if (index := year.month_of_event(outage.dated, outage.end)) is not None:
            months[index].longest_reduction_h = max(months[index].longest_reduction_h, outage.hours)
    for start, end in outside(reductions, interruptions):
        for day, seconds in year.split(start, end):
            months[year.month_of_day[day]].reduced_seconds += seconds
    return months


def _indicators(period: Period, totals: Totals) -> Values:
    lost_hours = totals.hours + REDUCTION_WEIGHT * totals.reduced_hours
    return {
        "interruptions": totals.events,
        "interruption_hours": totals.hours,
        "reduction_hours": totals.reduced_hours,
        "longest_interruption_h": totals.longest_h,
        "longest_reduction_h": totals.longest_reduction_h,
        "max_daily_interruption_h": totals.most_in_a_day_h,
        "availability": max(0.0, 1 - lost_hours / period.hours),
        "failure_free_day_share": max(0.0, 1 - totals.events / period.days),
    }
