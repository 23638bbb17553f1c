"""Works out when each row of an outage log starts and ends, at the least and at the most.

An event's `start` and `end` are the least that its row can mean. Its `earliest`, `latest` and
`most_seconds` are set where the row can mean more. For example, a row from "14.01 22:00" to
"15.01" lasts at least until midnight, and at most until the end of 15 January.
"""

import math
from collections import Counter
from collections.abc import Iterable
from datetime import timedelta
from typing import NamedTuple

from checker.model.clock import EPOCH, Clock
from checker.model.operations import Defect, Event
from checker.model.project import Notes
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR
from checker.reading.log.stated_times import StatedTimes
from checker.reading.log.time_values import DurationRange, Moment

_ONE_DAY = timedelta(days=1)
# A duration and an end that agree within this are the same, rounded.
_ROUNDING_S = 0.1 * SECONDS_PER_HOUR


class _MomentBounds(NamedTuple):
    """The earliest and the latest that a stated moment may be, in seconds on the log's clock.

    A date with no time of day spans its whole day. A time has two readings only in the hour when
    the clocks change.
    """

    earliest: float
    latest: float
    has_time: bool


class LogTimeline:
    """Makes events from the stated times of a log's rows, all on one clock."""

    def __init__(self, rows: Iterable[StatedTimes], time_zone: str | None, notes: Notes) -> None:
        self.clock = Clock(time_zone)
        # The events whose end has only a time of day, and was taken to be on the next day.
        self.overnight_events: list[Event] = []
        # With no time zone, the log's clock is taken to be at the commonest offset from UTC.
        self._clock_offset = timedelta(0)
        if time_zone is None:
            notes.assume("assume.no_time_zone")
            offset = _commonest_offset(rows)
            if offset is not None:
                self._clock_offset = offset
                notes.assume("assume.offset", hours=offset / timedelta(hours=1))

    def make_event(self, row_number: int, row: StatedTimes) -> Event:
        """Return a row's event, with its times and the defects of its times."""
        event = Event(row_number, start=None, end=None)
        start = self._to_bounds(row.start)
        end = self._to_bounds(_with_date_from_start(row.end, row.start))
        if row.end.day is None and end and _is_overnight(row.start, row.end):
            self.overnight_events.append(event)

        defects: list[Defect] = []
        if _is_in_clock_change(start) or _is_in_clock_change(end):
            defects.append("clock_change")
        if row.has_unreadable_cell:
            defects.append("unreadable_cell")

        if start is None:
            defects += _set_times_without_start(event, end, _duration_without_start(row))
        elif row.duration:
            defects += _set_times_from_duration(event, start, end, row.duration)
        else:
            defects += _set_times_from_end(event, start, end)

        if row.rivals:
            defects += self._widen_to_rivals(event, row)
        if row.may_be_daily and event.start is not None and event.seconds > SECONDS_PER_DAY:
            # At the least it took the stated hours once, and at the most all the time between.
            event.latest = event.end
            event.end = event.start + event.seconds % SECONDS_PER_DAY
            defects.append("daily")
        if row.is_ongoing:
            event.latest = math.inf
        if notified := self._to_bounds(row.notified):
            defects += _set_notice(event, notified)
        event.defects = tuple(defects)
        return event

    def _to_bounds(self, moment: Moment) -> _MomentBounds | None:
        """Put a moment on the log's clock. Return None if it has no date."""
        if moment.day is None:
            return None
        if moment.time is None:
            day_start = self.clock.seconds(moment.day)
            day_end = self.clock.seconds(moment.day + _ONE_DAY)
            return _MomentBounds(day_start, day_end, has_time=False)
        wall_time = moment.day + moment.time
        if moment.offset is not None:
            seconds = (wall_time - moment.offset + self._clock_offset - EPOCH).total_seconds()
            return _MomentBounds(seconds, seconds, has_time=True)
        # `fold` picks the second reading of a time in the hour when the clocks change.
        first = self.clock.seconds(wall_time)
        second = self.clock.seconds(wall_time.replace(fold=1))
        return _MomentBounds(min(first, second), max(first, second), has_time=True)

    def _widen_to_rivals(self, event: Event, row: StatedTimes) -> list[Defect]:
        """Let an event reach any rival start or end of its row. Return the defect, if it grew."""
        if event.start is None:
            return []
        stated_earliest = earliest = event.earliest or event.start
        stated_latest = latest = event.latest or event.end or event.start
        for rival in row.rivals:
            bounds = self._to_bounds(_complete_rival(rival, row))
            if bounds is None:
                continue
            # A bare date says nothing against a time on the same day, so a rival counts only if
            # all of it lies outside the event.
            if bounds.earliest > stated_latest:
                latest = max(latest, bounds.latest)
            if bounds.has_time:
                is_before = bounds.latest < stated_earliest
            else:
                is_before = bounds.latest <= stated_earliest
            if is_before:
                earliest = min(earliest, bounds.earliest)
        if earliest == stated_earliest and latest == stated_latest:
            return []
        event.earliest = earliest
        event.latest = None if event.end is None else latest
        event.most_seconds = None
        return ["rival_time"]


def _commonest_offset(rows: Iterable[StatedTimes]) -> timedelta | None:
    """Return the offset from UTC that the log states most often, or None if it states none."""
    counts: Counter[timedelta] = Counter()
    for row in rows:
        for moment in (row.start, row.end, row.notified):
            if moment.offset is not None:
                counts[moment.offset] += 1
    return max(counts, key=lambda offset: counts[offset], default=None)


def _is_in_clock_change(bounds: _MomentBounds | None) -> bool:
    return bounds is not None and bounds.has_time and bounds.earliest < bounds.latest


def _is_overnight(start: Moment, end: Moment) -> bool:
    return start.time is not None and end.time is not None and end.time < start.time


def _with_date_from_start(end: Moment, start: Moment) -> Moment:
    """Date an end that has only a time of day, as the first such time from the start on."""
    if end.day or end.time is None or start.day is None or start.time is None:
        return end
    return end._replace(day=start.day + _ONE_DAY if _is_overnight(start, end) else start.day)


def _complete_rival(rival: Moment, row: StatedTimes) -> Moment:
    """Give a rival the date or the time that it lacks, from its row's end or start."""
    if rival.day is None and row.end.day:
        rival = rival._replace(day=row.end.day)
    elif rival.day and rival.time is None and row.end.day is None:
        rival = rival._replace(time=row.end.time)
    return _with_date_from_start(rival, row.start)


def _duration_without_start(row: StatedTimes) -> DurationRange | None:
    """Return the length of a row whose start has no date, if the row shows it."""
    if row.has_unreadable_cell:
        # A date that cannot be read may be a list of days, so the row may be of any length.
        return None
    if row.duration:
        return row.duration
    start_time, end_time = row.start.time, row.end.time
    if start_time is None or end_time is None or row.end.day or start_time == end_time:
        return None
    seconds = ((end_time - start_time) % _ONE_DAY).total_seconds()
    return DurationRange(seconds, seconds)


def _set_times_without_start(
    event: Event, end: _MomentBounds | None, duration: DurationRange | None
) -> list[Defect]:
    """Set the times of an event whose start has no date, and return their defects."""
    if end is None:
        event.most_seconds = duration.most if duration else None
        return ["no_start"]
    if duration is None:
        event.start = event.end = end.earliest
        event.earliest = -math.inf
        event.latest = end.latest
        return ["no_start"]
    start = _MomentBounds(end.earliest - duration.most, end.latest - duration.least, end.has_time)
    return _set_times_from_duration(event, start, end, duration)


def _set_times_from_end(
    event: Event, start: _MomentBounds, end: _MomentBounds | None
) -> list[Defect]:
    """Set the times of an event that has a start and no duration, and return their defects."""
    event.start = start.earliest
    if end is None or end.latest <= start.earliest:
        # The end is of no use. One that only repeats the start is taken as not filled in.
        is_missing = end is None or (
            start.has_time and end.has_time and end.latest == start.earliest
        )
        defects: list[Defect] = ["no_end" if is_missing else "end_before_start"]
        if not start.has_time:
            defects.append("no_start_time")
        return defects
    if start.has_time and end.has_time:
        event.end = end.latest
        return []

    # One of the two is a bare date. At the least, the event starts as late and ends as early as
    # the dates allow.
    if not start.has_time:
        event.start = max(start.earliest, min(start.latest, end.earliest))
    event.end = max(event.start, end.earliest)
    event.earliest = start.earliest
    event.latest = end.latest
    return ["no_time"] if start.has_time else ["no_start_time"]


def _set_times_from_duration(
    event: Event, start: _MomentBounds, end: _MomentBounds | None, duration: DurationRange
) -> list[Defect]:
    """Set the times of an event that has a start and a duration, and return their defects.

    If the row has an end as well, the duration is checked against it.
    """
    defects: list[Defect] = []
    if duration.least < duration.most:
        defects.append("ambiguous_duration")

    if end and end.latest > start.earliest:
        shortest = max(0.0, end.earliest - start.latest)
        longest = end.latest - start.earliest
        if duration.most < shortest - _ROUNDING_S or duration.least > longest + _ROUNDING_S:
            # Either of the two may be the right one.
            defects.append("duration_differs")
            duration = DurationRange(min(duration.least, shortest), max(duration.most, longest))
        elif start.has_time and end.has_time:
            # They agree, and the two times settle any ambiguity of the duration.
            defects = []
            duration = DurationRange(longest, longest)
        elif end.has_time:
            # The start's time of day follows from the end and the duration.
            start_seconds = end.latest - duration.least
            start = _MomentBounds(start_seconds, start_seconds, has_time=True)
            if "ambiguous_duration" in defects:
                event.earliest = end.latest - duration.most

    event.start = start.earliest
    event.end = start.earliest + duration.least
    if start.has_time:
        if duration.least < duration.most:
            event.latest = start.earliest + duration.most
        return defects

    # The hours are filed under the start's date, though they may have run past midnight.
    event.earliest = start.earliest
    event.latest = start.earliest + SECONDS_PER_DAY + duration.most
    if end and end.latest > start.earliest and not defects:
        event.latest = max(event.end, min(event.latest, end.latest))
    event.most_seconds = duration.most
    return [*defects, "no_start_time"]


def _set_notice(event: Event, notified: _MomentBounds) -> list[Defect]:
    """Set when subscribers were told of an event, and return the defect of a bare date."""
    if notified.has_time:
        event.notified = notified.latest
        return []
    # The last second of the day, and not the midnight after it, keeps the notice in its day.
    event.notified = notified.latest - 1
    event.notified_earliest = notified.earliest
    return ["no_notice_time"]
