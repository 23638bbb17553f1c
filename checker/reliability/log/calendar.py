"""The year under check: its days and periods, and how much of it the log covers."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from checker.language.messages import Message
from checker.model.clock import Clock
from checker.model.indicators import PeriodKind
from checker.model.units import MONTHS_PER_YEAR, SECONDS_PER_HOUR
from checker.reliability.log.coverage import Coverage

_DAY = timedelta(days=1)
NOT_COVERED = Message("reason.not_covered")


@dataclass(frozen=True)
class Period:
    """A month, a quarter or the year. Months count from 0."""

    name: str
    kind: PeriodKind
    months: range
    days: int
    start: float
    end: float
    covered: bool

    @property
    def hours(self) -> float:
        """Its length, with daylight saving."""
        return (self.end - self.start) / SECONDS_PER_HOUR


class Year:
    """A calendar year on the log's clock."""

    def __init__(self, number: int, clock: Clock, coverage: Coverage | None) -> None:
        self.number, self.clock = number, clock
        first = datetime(number, 1, 1)
        days = [first + _DAY * i for i in range((datetime(number + 1, 1, 1) - first).days + 1)]
        self._midnights = [clock.seconds(day) for day in days]
        self.month_of_day = [day.month - 1 for day in days[:-1]]
        self.start, self.end = self._midnights[0], self._midnights[-1]
        firsts = [index for index, day in enumerate(days) if day.day == 1]

        def period(name: str, kind: PeriodKind, months: range) -> Period:
            a, b = firsts[months.start], firsts[months.stop]
            inside = coverage and coverage.covers(days[a].date(), days[b - 1].date())
            return Period(
                name, kind, months, b - a, self._midnights[a], self._midnights[b], bool(inside)
            )

        self.periods = [
            *(
                period(f"{number}-{m + 1:02}", "month", range(m, m + 1))
                for m in range(MONTHS_PER_YEAR)
            ),
            *(period(f"{number}-Q{q + 1}", "quarter", range(3 * q, 3 * q + 3)) for q in range(4)),
            period(str(number), "year", range(MONTHS_PER_YEAR)),
        ]

    def month_of(self, moment: float | None) -> int | None:
        """The month in which a moment falls, or None outside the year."""
        if moment is None or not self.start <= moment < self.end:
            return None
        return self.month_of_day[bisect_right(self._midnights, moment) - 1]

    def month_of_event(self, start: float, end: float) -> int | None:
        """The month that an event starts in, or the first if it began before the year."""
        return 0 if start < self.start < end else self.month_of(start)

    def months_between(self, start: float, end: float) -> range:
        """The months that a span touches. One of no length touches the month that it is in."""
        first = self.month_of(max(start, self.start))
        last = self.month_of(min(max(start, end - 1), self.end - 1))
        return range(0) if first is None or last is None else range(first, last + 1)

    def end_of_month(self, moment: float) -> float:
        """The end of the month in which a moment falls, or the moment itself outside the year."""
        month = self.month_of(moment)
        return moment if month is None else self.periods[month].end

    def split(self, start: float, end: float) -> Iterator[tuple[int, float]]:
        """The days of the year that a span touches, each with its seconds in that day."""
        start, end = max(start, self.start), min(end, self.end)
        day = bisect_right(self._midnights, start) - 1
        while start < end:
            stop = min(end, self._midnights[day + 1])
            yield day, stop - start
            start, day = stop, day + 1
