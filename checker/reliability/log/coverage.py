"""Finds the days that a log speaks for. Only on those days does no row mean no outage.

Unless the project states them, they are the whole years from the first row to the last, up to
yesterday, less any silence. A silence is a run of days with no row that is too long to be chance
at the log's own pace, which is the mean number of days from one row to the next.
"""

from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

from checker.model.operations import Operations
from checker.model.project import Notes

# Quiet days are a silence if the log would have had this many rows in them at its own pace.
# Inside a log it takes more, since mains break far less often in some seasons than in others.
_MISSING_ROWS_AT_AN_END = 10
_MISSING_ROWS_INSIDE = 30
# This many rows beyond a silence may be mistyped dates, so the silence is still at the log's end.
_MOST_STRAY_ROWS = 2
_FEWEST_ROWS_FOR_A_PACE = 30
# However busy the log, a few quiet weeks are no silence.
_MOST_QUIET_DAYS_BY_CHANCE = 31
# The longest intervals are left out of the pace, or one stray date would hide every silence.
_SHARE_OF_INTERVALS_KEPT = 0.95
_ONE_DAY = timedelta(days=1)


class LogGap(NamedTuple):
    """A run of days for which the log seems to be missing. Both ends are part of it."""

    first: date
    last: date


@dataclass
class LogCoverage:
    """The days that a log speaks for: those from `first` to `last`, but for the gaps."""

    first: date
    last: date
    gaps: list[LogGap] = field(default_factory=list)

    def covers(self, first: date, last: date) -> bool:
        """Return whether the log speaks for every day from `first` to `last`."""
        meets_gap = any(gap.first <= last and first <= gap.last for gap in self.gaps)
        return self.first <= first and last <= self.last and not meets_gap


def find_coverage(
    operations: Operations, days: list[date], today: date, notes: Notes
) -> LogCoverage:
    """Return the days that a log speaks for, given the day on which each of its rows starts."""
    # A row in the future is mistyped, and is used only if there are no others.
    past_days = sorted(day for day in days if day <= today)
    if not past_days:
        past_days = sorted(days)
    first = operations.log_from or date(past_days[0].year, 1, 1)
    last = operations.log_to or date(past_days[-1].year, 12, 31)
    last = min(last, today - _ONE_DAY)
    days_inside = [day for day in past_days if first <= day <= last]
    silences = _find_silences(days_inside, first, last)

    if operations.log_from and operations.log_to:
        # The user's word is taken, unless the log has no row at all in the stated days.
        if not days_inside:
            notes.warn("warn.no_rows_in_span", start=first, end=operations.log_to)
            return LogCoverage(first, last, gaps=[LogGap(first, last)])
        for silence in silences:
            notes.warn("warn.silence", start=silence.first, end=silence.last)
        return LogCoverage(first, last)

    # A silence at either end moves that end, unless the project states it. Any other is a gap.
    if silences and silences[0].first == first:
        opening_silence = silences.pop(0)
        if not operations.log_from:
            first = opening_silence.last + _ONE_DAY
    if silences and silences[-1].last == last:
        closing_silence = silences.pop()
        if not operations.log_to:
            last = closing_silence.first - _ONE_DAY
    notes.assume("assume.coverage", start=first, end=last)
    for gap in silences:
        notes.assume("assume.gap", start=gap.first, end=gap.last)
    return LogCoverage(first, last, gaps=silences)


def _find_silences(sorted_days: list[date], first: date, last: date) -> list[LogGap]:
    """Return the silences from `first` to `last`, in order. A short log has none."""
    if len(sorted_days) < _FEWEST_ROWS_FOR_A_PACE:
        return []
    intervals = sorted((later - earlier).days for earlier, later in pairwise(sorted_days))
    usual_intervals = intervals[: int(_SHARE_OF_INTERVALS_KEPT * len(intervals))]
    days_per_row = sum(usual_intervals) / len(usual_intervals)

    silences = []
    with_ends = [first - _ONE_DAY, *sorted_days, last + _ONE_DAY]
    for rows_before, (earlier, later) in enumerate(pairwise(with_ends)):
        rows_after = len(sorted_days) - rows_before
        is_at_an_end = min(rows_before, rows_after) <= _MOST_STRAY_ROWS
        missing_rows = _MISSING_ROWS_AT_AN_END if is_at_an_end else _MISSING_ROWS_INSIDE
        quiet_days = (later - earlier).days - 1
        if quiet_days > max(_MOST_QUIET_DAYS_BY_CHANCE, missing_rows * days_per_row):
            silences.append(LogGap(earlier + _ONE_DAY, later - _ONE_DAY))
    return silences
