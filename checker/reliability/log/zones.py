"""What a zone's subscribers went through in each month, quarter and year."""

import math
from collections import defaultdict
from dataclasses import dataclass, field

from checker.language.messages import Message
from checker.model.indicators import Bounded, Values
from checker.model.operations import Event
from checker.model.units import HOURS_PER_DAY, MONTHS_PER_YEAR, SECONDS_PER_HOUR
from checker.reliability.log.calendar import NOT_COVERED, Period, Year
from checker.reliability.log.spells import Spell, joined, outside

# The method counts an hour of reduced supply as this much of an hour without water.
REDUCTION_WEIGHT = 0.3


@dataclass(slots=True)
class Slack:
    """How much more there may have been than the log shows, and the rows that leave it open."""

    count: float = 0
    hours: float = 0.0
    reduction_hours: float = 0.0
    rows: list[int] = field(default_factory=list)

    def add(self, row: Event, count: float, hours: float) -> None:
        """Allow for a row whose place or length is not known."""
        if row.reduction:
            self.reduction_hours += hours
        else:
            self.count += count
            self.hours += hours
        self.rows.append(row.row)


@dataclass(slots=True)
class Month:
    """The spells that start in a month, and the seconds that lie in it."""

    interruptions_h: list[float] = field(default_factory=list)
    reductions_h: list[float] = field(default_factory=list)
    seconds_by_day: defaultdict[int, float] = field(default_factory=lambda: defaultdict(float))
    reduced_seconds: float = 0.0
    slack: Slack = field(default_factory=Slack)


def months_of(
    rows: list[Event], strays: list[Event], year: Year
) -> tuple[list[Month], list[Spell]]:
    """A zone's months, and its interruptions. `strays` name no zone, so they may be this one's."""
    months = [Month() for _ in range(MONTHS_PER_YEAR)]
    interruptions = joined(row for row in rows if not row.reduction)
    reductions = joined(row for row in rows if row.reduction)
    for spell in (*interruptions, *reductions):
        first = year.month_of(spell.start)
        if first is not None:
            month = months[first]
            lengths = month.reductions_h if spell.rows[0].reduction else month.interruptions_h
            lengths.append(spell.hours)
        for row in spell.rows:
            if row.open_ended:
                for index in {first, year.month_of(row.start), year.month_of(row.end)}:
                    if index is not None:
                        months[index].slack.add(row, 0, math.inf)
    for spell in interruptions:
        for day, seconds in year.split(spell.start, spell.end):
            months[year.month_of_day[day]].seconds_by_day[day] += seconds
    for start, end in outside(reductions, interruptions):
        for day, seconds in year.split(start, end):
            months[year.month_of_day[day]].reduced_seconds += seconds
    for row in (*(row for row in rows if row.start is None), *strays):
        _allow_for(row, months, year)
    return months, interruptions


def _allow_for(row: Event, months: list[Month], year: Year) -> None:
    if row.start is None:
        touched, hours = set(range(MONTHS_PER_YEAR)), math.inf
    else:
        end = row.end or row.start
        touched = {
            year.month_of_day[day] for day, _ in year.split(row.start, max(end, row.start + 1))
        }
        hours = math.inf if row.open_ended else (end - row.start) / SECONDS_PER_HOUR
    for index in touched:
        months[index].slack.add(row, 1, hours)


def period_values(all_months: list[Month], period: Period) -> Values:
    """A zone's indicators in a period, with bounds where the log leaves them open."""
    months = all_months[period.months.start : period.months.stop]
    lengths = [hours for month in months for hours in month.interruptions_h]
    daily = [s / SECONDS_PER_HOUR for month in months for s in month.seconds_by_day.values()]
    seen = (
        len(lengths),
        sum(s for month in months for s in month.seconds_by_day.values()) / SECONDS_PER_HOUR,
        sum(month.reduced_seconds for month in months) / SECONDS_PER_HOUR,
        max(lengths, default=0.0),
        max((hours for month in months for hours in month.reductions_h), default=0.0),
        max(daily, default=0.0),
    )
    values = _indicators(period, *seen)
    rows = [row for month in months for row in month.slack.rows]
    if rows or not period.covered:
        count, hours, reduced = (
            sum(getattr(month.slack, name) for month in months) if period.covered else math.inf
            for name in ("count", "hours", "reduction_hours")
        )
        # A row that comes to light may also join two spells into one.
        longest = sum(sorted(lengths)[-2:]) + hours if hours else seen[3]
        worst = _indicators(
            period,
            seen[0] + count,
            seen[1] + hours,
            seen[2] + reduced,
            longest,
            seen[4] + reduced,
            max(seen[5], min(seen[5] + hours, HOURS_PER_DAY)),
        )
        reason = (
            Message("reason.open_rows", rows=sorted(set(rows))) if period.covered else NOT_COVERED
        )
        for name, value in values.items():
            if worst[name] != value:
                values[name] = Bounded.towards(value, worst[name], reason)
    values |= {"period_days": period.days, "period_hours": period.hours}
    if period.kind == "month":
        values["daily_interruption_h"] = tuple(daily)
    return values


def _indicators(
    period: Period,
    count: float,
    hours: float,
    reduced_hours: float,
    longest: float,
    longest_reduction: float,
    most_in_a_day: float,
) -> Values:
    return {
        "interruptions": count,
        "interruption_hours": hours,
        "reduction_hours": reduced_hours,
        "longest_interruption_h": longest,
        "longest_reduction_h": longest_reduction,
        "max_daily_interruption_h": most_in_a_day,
        "availability": max(0.0, 1 - (hours + REDUCTION_WEIGHT * reduced_hours) / period.hours),
        "failure_free_day_share": max(0.0, 1 - count / period.days),
    }
