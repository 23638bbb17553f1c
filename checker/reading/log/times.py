"""When each row of an outage log starts and ends: at the least, and at the most."""

import math
from collections import Counter
from collections.abc import Iterable
from datetime import timedelta
from typing import NamedTuple

from checker.model.clock import EPOCH, Clock
from checker.model.operations import Defect, Event
from checker.model.project import Notes
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR
from checker.reading.log.durations import Duration
from checker.reading.log.moments import Moment
from checker.reading.log.stated_times import StatedTimes

_DAY = timedelta(days=1)
# A duration and an end that agree within this are the same, rounded.
_DISAGREEMENT_S = 0.1 * SECONDS_PER_HOUR


class _When(NamedTuple):
    """The first and last second that a moment may be. A date with no time is its whole day."""

    first: float
    last: float
    is_timed: bool


class Timeline:
    """Puts a log's moments on one clock."""

    def __init__(self, rows: Iterable[StatedTimes], time_zone: str | None, notes: Notes) -> None:
        self.clock = Clock(time_zone)
        self.overnight: list[Event] = []
        self._usual_offset = timedelta(0)
        if time_zone is None:
            notes.assume("assume.no_time_zone")
            moments = (moment for row in rows for moment in (row.start, row.end, row.notified))
            if offsets := Counter(m.offset for m in moments if m.offset is not None):
                self._usual_offset = offsets.most_common(1)[0][0]
                notes.assume("assume.offset", hours=self._usual_offset / timedelta(hours=1))

    def event(self, number: int, row: StatedTimes) -> Event:
        """An event with its times, and what is wrong with them."""
        event = Event(number, None, None)
        start, end = self._when(row.start), self._when(self._dated_end(row.end, row.start))
        if row.end.day is None and end and _is_overnight(row.end, row.start):
            self.overnight.append(event)
        defects: list[Defect] = []
        if any(when and when.is_timed and when.first < when.last for when in (start, end)):
            defects.append("clock_change")
        if row.has_unreadable_cell:
            defects.append("unreadable_cell")
        if start is None:
            # A date that cannot be read may be a list of days, so the row may be any length.
            length = None if row.has_unreadable_cell else row.duration or _between_times(row)
            defects += _without_start(event, end, length)
        elif row.duration:
            defects += _with_duration(event, start, end, row.duration)
        else:
            defects += _with_end(event, start, end)
        if row.rivals and self._widen_by_rivals(event, row):
            defects.append("rival_time")
        if row.may_be_daily and event.start is not None and event.seconds > SECONDS_PER_DAY:
            event.latest, event.end = event.end, event.start + event.seconds % SECONDS_PER_DAY
            defects.append("daily")
        if row.is_ongoing:
            event.latest = math.inf
        if notified := self._when(row.notified):
            # The last second of a day, and not the midnight after it, keeps a notice in its day.
            event.notified = notified.last if notified.is_timed else notified.last - 1
            if not notified.is_timed:
                event.notified_earliest = notified.first
                defects.append("no_notice_time")
        event.defects = tuple(defects)
        return event

    def _dated_end(self, end: Moment, start: Moment) -> Moment:
        """A time of ending with no date is the first such time after the start."""
        if end.day or end.time is None or start.day is None or start.time is None:
            return end
        return end._replace(day=start.day + _DAY if _is_overnight(end, start) else start.day)

    def _when(self, moment: Moment) -> _When | None:
        if moment.day is None:
            return None
        if moment.time is None:
            return _When(
                self.clock.seconds(moment.day), self.clock.seconds(moment.day + _DAY), False
            )
        wall = moment.day + moment.time
        if moment.offset is not None:
            seconds = (wall - moment.offset + self._usual_offset - EPOCH).total_seconds()
            return _When(seconds, seconds, True)
        # There are two readings in the hour when the clocks change.
        first, second = self.clock.seconds(wall), self.clock.seconds(wall.replace(fold=1))
        return _When(min(first, second), max(first, second), True)

    def _widen_by_rivals(self, event: Event, row: StatedTimes) -> bool:
        """Let the event reach any other start or end that its row has."""
        if event.start is None:
            return False
        first = earliest = event.earliest or event.start
        last = latest = event.latest or event.end or event.start
        for rival in row.rivals:
            if rival.day is None and row.end.day:
                rival = rival._replace(day=row.end.day)
            elif rival.day and rival.time is None and row.end.day is None:
                rival = rival._replace(time=row.end.time)
            when = self._when(self._dated_end(rival, row.start))
            # A bare date says nothing against a time on the same day.
            if when and when.first > last:
                latest = max(latest, when.last)
            if when and (when.last < first if when.is_timed else when.last <= first):
                earliest = min(earliest, when.first)
        if (earliest, latest) == (first, last):
            return False
        event.earliest, event.most_seconds = earliest, None
        event.latest = None if event.end is None else latest
        return True


def _is_overnight(end: Moment, start: Moment) -> bool:
    return end.time is not None and start.time is not None and end.time < start.time


def _between_times(row: StatedTimes) -> Duration | None:
    """The length of a row that has two times of day and no date."""
    start, end = row.start.time, row.end.time
    if start is None or end is None or row.end.day or start == end:
        return None
    seconds = ((end - start) % _DAY).total_seconds()
    return Duration(seconds, seconds)


def _without_start(event: Event, end: _When | None, duration: Duration | None) -> list[Defect]:
    if end is None:
        event.most_seconds = duration.most if duration else None
    elif duration is None:
        event.start = event.end = end.first
        event.earliest, event.latest = -math.inf, end.last
    else:
        start = _When(end.first - duration.most, end.last - duration.least, end.is_timed)
        return _with_duration(event, start, end, duration)
    return ["no_start"]


def _with_end(event: Event, start: _When, end: _When | None) -> list[Defect]:
    """Keep of a row's end only what can be relied on, and name what cannot."""
    event.start = start.first
    if end is None or (start.is_timed and end.is_timed and end.last == start.first):
        return ["no_end"] if start.is_timed else ["no_end", "no_start_time"]
    if end.last <= start.first:
        return ["end_before_start"] if start.is_timed else ["end_before_start", "no_start_time"]
    if start.is_timed and end.is_timed:
        event.end = end.last
        return []
    event.start = start.first if start.is_timed else max(start.first, min(start.last, end.first))
    event.end = max(event.start, end.first)
    event.earliest, event.latest = start.first, end.last
    return ["no_time"] if start.is_timed else ["no_start_time"]


def _with_duration(event: Event, start: _When, end: _When | None, length: Duration) -> list[Defect]:
    defects: list[Defect] = ["ambiguous_duration"] if length.least < length.most else []
    if end and end.last > start.first:
        shortest, longest = max(0.0, end.first - start.last), end.last - start.first
        if length.most < shortest - _DISAGREEMENT_S or length.least > longest + _DISAGREEMENT_S:
            defects.append("duration_differs")
            length = Duration(min(length.least, shortest), max(length.most, longest))
        elif start.is_timed and end.is_timed:
            defects, length = [], Duration(longest, longest)
        elif end.is_timed:
            start = _When(end.last - length.least, end.last - length.least, True)
            event.earliest = end.last - length.most if defects else None
    event.start, event.end = start.first, start.first + length.least
    if start.is_timed:
        event.latest = start.first + length.most if length.least < length.most else None
        return defects
    # Its hours are filed under its date, though they may have run past midnight.
    event.earliest, event.latest = start.first, start.first + SECONDS_PER_DAY + length.most
    if end and end.last > start.first and not defects:
        event.latest = max(event.end, min(event.latest, end.last))
    event.most_seconds = length.most
    return [*defects, "no_start_time"]
