"""The year under check: its days, months and quarters, and which of them the log covers.

A moment is in seconds on the log's clock. Months and the days of the year count from 0.
"""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

from checker.model.clock import Clock
from checker.model.indicators import PeriodKind
from checker.model.units import MONTHS_PER_YEAR, SECONDS_PER_HOUR
from checker.reliability.log.coverage import LogCoverage

_MONTHS_PER_QUARTER = 3


@dataclass(frozen=True)
class CalendarPeriod:
    """A month, a quarter or the year."""

    # Such as "2025-01", "2025-Q1" or "2025".
    name: str
    kind: PeriodKind
    months: range
    days: int
    start: float
    end: float
    # Whether the log speaks for all of its days.
    is_covered: bool

    @property
    def hours(self) -> float:
        """The period's length, with any hour that daylight saving adds or takes away."""
        return (self.end - self.start) / SECONDS_PER_HOUR


class PartOfDay(NamedTuple):
    """The part of an interval that lies in one day."""

    month: int
    day_of_year: int
    seconds: float


class CheckedYear:
    """A calendar year on the log's clock. With no `coverage`, the log covers none of it."""

    def __init__(self, number: int, clock: Clock, coverage: LogCoverage | None) -> None:
        self.number = number
        self.clock = clock
        self._coverage = coverage
        new_year = datetime(number, 1, 1)
        self.days = (datetime(number + 1, 1, 1) - new_year).days

        # Each of these lists goes on to the next 1 January, at which the year ends.
        self._dates = [new_year + timedelta(days=day) for day in range(self.days + 1)]
        self._midnights = [clock.seconds(date) for date in self._dates]
        self._first_day_of_month = [day for day, date in enumerate(self._dates) if date.day == 1]

        self.month_of_day = [date.month - 1 for date in self._dates[: self.days]]
        self.start = self._midnights[0]
        self.end = self._midnights[-1]

        self.months = [
            self._make_period(f"{number}-{month + 1:02}", "month", range(month, month + 1))
            for month in range(MONTHS_PER_YEAR)
        ]
        quarters = []
        for quarter, first_month in enumerate(range(0, MONTHS_PER_YEAR, _MONTHS_PER_QUARTER), 1):
            months = range(first_month, first_month + _MONTHS_PER_QUARTER)
            quarters.append(self._make_period(f"{number}-Q{quarter}", "quarter", months))
        whole_year = self._make_period(str(number), "year", range(MONTHS_PER_YEAR))
        self.periods = [*self.months, *quarters, whole_year]

    def _make_period(self, name: str, kind: PeriodKind, months: range) -> CalendarPeriod:
        """Return the period that some consecutive months make up."""
        first_day = self._first_day_of_month[months.start]
        day_after = self._first_day_of_month[months.stop]
        first_date = self._dates[first_day].date()
        last_date = self._dates[day_after - 1].date()
        return CalendarPeriod(
            name=name,
            kind=kind,
            months=months,
            days=day_after - first_day,
            start=self._midnights[first_day],
            end=self._midnights[day_after],
            is_covered=self._coverage is not None and self._coverage.covers(first_date, last_date),
        )

    def month_at(self, moment: float | None) -> int | None:
        """Return the month in which a moment falls, or None outside the year."""
        if moment is None or not self.start <= moment < self.end:
            return None
        return self.month_of_day[bisect_right(self._midnights, moment) - 1]

    def month_of_outage(self, start: float, end: float) -> int | None:
        """Return the month to which an outage belongs, or None if it is not of this year.

        That is the month in which it starts, or January if it runs into the year from before.
        """
        return 0 if start < self.start < end else self.month_at(start)

    def months_between(self, start: float, end: float) -> range:
        """Return the months that an interval touches. One of no length touches its own month."""
        last_second = max(start, end - 1)
        first = self.month_at(max(start, self.start))
        last = self.month_at(min(last_second, self.end - 1))
        if first is None or last is None:
            return range(0)
        return range(first, last + 1)

    def end_of_month(self, moment: float) -> float:
        """Return the end of a moment's month, or the moment itself if it is outside the year."""
        month = self.month_at(moment)
        return moment if month is None else self.months[month].end

    def split_at_midnights(self, start: float, end: float) -> Iterator[PartOfDay]:
        """Yield the parts of an interval that lie in each day of the year."""
        start = max(start, self.start)
        end = min(end, self.end)
        day = bisect_right(self._midnights, start) - 1
        while start < end:
            part_end = min(end, self._midnights[day + 1])
            yield PartOfDay(self.month_of_day[day], day, part_end - start)
            start = part_end
            day += 1
