"""The year under check: its days and periods, and how much of it the log covers."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta

from checker.language.messages import Message
from checker.model.clock import Clock
from checker.model.indicators import PeriodKind
from checker.model.operations import Operations
from checker.model.project import Notes
from checker.model.units import MONTHS_PER_YEAR, SECONDS_PER_HOUR

# A log that would have had this many rows in its silent first or last days is taken to stop there.
IMPLAUSIBLE_SILENCE = 10
_FEWEST_ROWS_FOR_A_PACE = 30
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


def coverage(
    operations: Operations, days: list[date], today: date, notes: Notes
) -> tuple[date, date]:
    """The first and last day that the log speaks for, given the days on which its rows start."""
    first, last = min(days), max(days)
    start, end = date(first.year, 1, 1), min(date(last.year, 12, 31), today - _DAY)
    if len(days) >= _FEWEST_ROWS_FOR_A_PACE:
        longest_silence = IMPLAUSIBLE_SILENCE * ((last - first).days + 1) / len(days)
        # However busy the log, a few quiet days are no gap.
        longest_silence = max(longest_silence, 31)
        start = first if (first - start).days > longest_silence else start
        end = last if (end - last).days > longest_silence else end
    start, end = operations.log_from or start, min(operations.log_to or end, today - _DAY)
    if operations.log_from is None or operations.log_to is None:
        notes.assume("assume.coverage", start=start, end=end)
    return start, end


class Year:
    """A calendar year on the log's clock."""

    def __init__(self, number: int, clock: Clock, covered: tuple[date, date] | None) -> None:
        self.number, self.clock = number, clock
        first = datetime(number, 1, 1)
        days = [first + _DAY * i for i in range((datetime(number + 1, 1, 1) - first).days + 1)]
        self._midnights = [clock.seconds(day) for day in days]
        self.month_of_day = [day.month - 1 for day in days[:-1]]
        self.start, self.end = self._midnights[0], self._midnights[-1]
        firsts = [index for index, day in enumerate(days) if day.day == 1]

        def period(name: str, kind: PeriodKind, months: range) -> Period:
            a, b = firsts[months.start], firsts[months.stop]
            inside = covered and covered[0] <= days[a].date() and days[b - 1].date() <= covered[1]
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

    def split(self, start: float, end: float) -> Iterator[tuple[int, float]]:
        """The days of the year that a span touches, each with its seconds in that day."""
        start, end = max(start, self.start), min(end, self.end)
        day = bisect_right(self._midnights, start) - 1
        while start < end:
            stop = min(end, self._midnights[day + 1])
            yield day, stop - start
            start, day = stop, day + 1
