"""Gives each row of a log its window: the time within which the row lies on any reading.

A row with a plain start and end fills its window exactly. One with a date and a duration, but no
time of day, has a window longer than itself, and is said to float in it.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.model.operations import Event
from checker.model.units import SECONDS_PER_DAY
from checker.reliability.log.calendar import CheckedYear

_LEAST_REACH_DAYS = 14


class RowWindow(NamedTuple):
    """A row, the time within which it lies, and the most of that time that it can take.

    The moments are finite, in seconds on the log's clock.
    """

    row: Event
    earliest_start: float
    latest_start: float
    latest_end: float
    most_seconds: float
    # Whether the row puts no limit on its length. Its window then only says which months it can
    # affect.
    has_unknown_length: bool

    @property
    def is_floating(self) -> bool:
        """Whether the row is shorter than its window, and may lie anywhere in it."""
        return self.most_seconds < self.latest_end - self.earliest_start

    def touches(self, year: CheckedYear) -> bool:
        """Return whether any of the row may lie in a year. One of no length takes a second."""
        end = max(self.latest_end, self.earliest_start + 1)
        return self.earliest_start < year.end and end > year.start


def open_row_reach_s(log: Sequence[Event]) -> float:
    """Return for how long after its start a row with no end can affect later months.

    This reach is the length of the log's longest outage, and at least 14 days.
    """
    longest_s = max((row.seconds for row in log if row.counts_for_certain), default=0)
    return max(longest_s, _LEAST_REACH_DAYS * SECONDS_PER_DAY)


def windows_near_year(log: Sequence[Event], year: CheckedYear) -> list[RowWindow]:
    """Return the windows of the rows that may bear on a year.

    A row whose year may be mistyped has two: one as typed, and one in its likely year.
    """
    reach_s = open_row_reach_s(log)
    windows = []
    for row in log:
        windows.append(_make_window(row, year, reach_s))
        if row.likely_start is not None:
            windows.append(_make_window(_move_to_likely_year(row), year, reach_s))
    # A row just outside the year may be part of an outage that is in it.
    return [
        window
        for window in windows
        if window.earliest_start < year.end + reach_s and window.latest_end > year.start - reach_s
    ]


def _make_window(row: Event, year: CheckedYear, reach_s: float) -> RowWindow:
    """Return a row's window, with a finite limit in place of each that the row leaves open."""
    if row.start is None:
        return _make_undated_window(row, year)
    earliest_start = row.start if row.earliest is None else row.earliest
    latest_end = row.end if row.latest is None else row.latest
    has_unknown_length = latest_end is None or math.isinf(latest_end - earliest_start)

    if math.isinf(earliest_start):
        earliest_start = row.start - reach_s
    if latest_end is None:
        latest_end = max(row.start + reach_s, year.end_of_month(row.start))
    if has_unknown_length:
        # Such a window stops at the end of the year, unless the row itself starts later.
        latest_end = min(latest_end, max(year.end, row.start))

    latest_start = row.start
    if row.is_untimed:
        last_second_of_day = earliest_start + SECONDS_PER_DAY - 1
        latest_start = min(last_second_of_day, latest_end)
    most_seconds = row.most_seconds or latest_end - earliest_start
    return RowWindow(
        row, earliest_start, latest_start, latest_end, most_seconds, has_unknown_length
    )


def _make_undated_window(row: Event, year: CheckedYear) -> RowWindow:
    """Return the window of a row with no date: between its neighbours, or else the whole year."""
    latest_end = min(row.latest or year.end, year.end)
    most_seconds = row.most_seconds or math.inf
    return RowWindow(
        row,
        earliest_start=row.earliest or year.start,
        latest_start=latest_end - 1,
        latest_end=latest_end,
        most_seconds=most_seconds,
        has_unknown_length=math.isinf(most_seconds),
    )


def _move_to_likely_year(row: Event) -> Event:
    """Return a copy of a row whose year may be mistyped, in the year of the rows around it."""
    assert row.start is not None and row.likely_start is not None
    typed_start = row.start
    shift = row.likely_start - typed_start

    def moved(moment: float | None) -> float | None:
        if moment is None:
            return None
        # An end or a notice may have been typed with the right year, and then stays.
        shares_the_slip = abs(moment - typed_start) < abs(shift) / 2
        return moment + shift if shares_the_slip else moment

    return replace(
        row,
        start=row.likely_start,
        end=moved(row.end),
        earliest=moved(row.earliest),
        latest=moved(row.latest),
        notified=moved(row.notified),
        notified_earliest=moved(row.notified_earliest),
        likely_start=None,
        defects=(*row.defects, "moved_year"),
    )
