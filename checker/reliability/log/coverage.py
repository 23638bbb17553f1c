"""Which days a log speaks for. A day with no row is free of outages only if it is one of them."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import pairwise

from checker.model.operations import Operations
from checker.model.project import Notes

# A log that would have had this many rows in a silence is taken to have a gap there.
# Inside a log it takes more, since mains break far less often in some seasons than in others.
_IMPLAUSIBLE_AT_AN_END, _IMPLAUSIBLE_INSIDE = 10, 30
# This many rows beyond a silence may be mistyped dates, so the silence is still at the log's end.
_MOST_STRAY_ROWS = 2
_FEWEST_ROWS_FOR_A_PACE = 30
# However busy the log, a few quiet weeks are no gap.
_LONGEST_USUAL_SILENCE_DAYS = 31
# The longest silences are left out of the pace, or one stray date would hide them all.
_SHARE_OF_SILENCES_KEPT = 0.95
_DAY = timedelta(days=1)

Days = tuple[date, date]


@dataclass
class Coverage:
    """The days from `first` to `last`, but for the gaps."""

    first: date
    last: date
    gaps: list[Days] = field(default_factory=list)

    def covers(self, first: date, last: date) -> bool:
        """Whether the log speaks for all of these days."""
        in_gap = any(start <= last and first <= end for start, end in self.gaps)
        return self.first <= first and last <= self.last and not in_gap


def coverage_of(operations: Operations, days: list[date], today: date, notes: Notes) -> Coverage:
    """`days` holds the day on which each row starts."""
    yesterday = today - _DAY
    past = sorted(day for day in days if day <= today) or sorted(days)
    first = operations.log_from or date(past[0].year, 1, 1)
    last = min(operations.log_to or date(past[-1].year, 12, 31), yesterday)
    inside = [day for day in past if first <= day <= last]
    coverage = Coverage(first, last, _silences(inside, first, last))
    if operations.log_from and operations.log_to:
        if not inside:
            notes.warn("warn.no_rows_in_span", start=first, end=operations.log_to)
            return Coverage(first, last, [(first, last)])
        for start, end in coverage.gaps:
            notes.warn("warn.silence", start=start, end=end)
        return Coverage(first, last)
    if coverage.gaps and coverage.gaps[0][0] == first:
        start, end = coverage.gaps.pop(0)
        coverage.first = start if operations.log_from else end + _DAY
    if coverage.gaps and coverage.gaps[-1][1] == last:
        start, end = coverage.gaps.pop()
        coverage.last = end if operations.log_to else start - _DAY
    notes.assume("assume.coverage", start=coverage.first, end=coverage.last)
    for start, end in coverage.gaps:
        notes.assume("assume.gap", start=start, end=end)
    return coverage


def _silences(days: list[date], first: date, last: date) -> list[Days]:
    """The spans with no row that are too long for the log's own pace."""
    if len(days) < _FEWEST_ROWS_FOR_A_PACE:
        return []
    steps = sorted((later - earlier).days for earlier, later in pairwise(days))
    usual = steps[: int(_SHARE_OF_SILENCES_KEPT * len(steps))]
    days_per_row = sum(usual) / len(usual)
    silences = []
    for before, (earlier, later) in enumerate(pairwise([first - _DAY, *days, last + _DAY])):
        is_at_an_end = min(before, len(days) - before) <= _MOST_STRAY_ROWS
        rows = _IMPLAUSIBLE_AT_AN_END if is_at_an_end else _IMPLAUSIBLE_INSIDE
        if (later - earlier).days - 1 > max(_LONGEST_USUAL_SILENCE_DAYS, rows * days_per_row):
            silences.append((earlier + _DAY, later - _DAY))
    return silences
