"""When each row of an outage log starts and ends."""

import re
from collections import Counter
from datetime import date, datetime, time, timedelta
from itertools import chain
from typing import Any

from checker.language.messages import Message
from checker.model.clock import EPOCH, Clock
from checker.model.operations import Defect, Event, LogSettings
from checker.model.problems import Fault, InputError, Problem
from checker.model.project import Notes
from checker.model.units import HOURS_PER_YEAR, SECONDS_PER_HOUR
from checker.model.values import to_hours
from checker.reading.moments import Moment, MomentReader
from checker.reading.table import Table

_KEYS = ("date", "start", "start_time", "end", "end_time", "notified")
_DURATION_HOURS = {
    "duration_h": 1.0,
    "duration_clock": 1.0,
    "duration_min": 1 / 60,
    "duration_days": 24.0,
}
_DAY = timedelta(days=1)
_NOTHING = Moment(None, None)
# Equal to _NOTHING, and told from it by identity.
_UNREADABLE = Moment(None, None)
_DAY_AND_MONTH = re.compile(r"\d\d?[./-](0[1-9]|1[0-2])\.?")
_DISAGREEMENT_S = 0.1 * SECONDS_PER_HOUR


def timed_events(table: Table, settings: LogSettings, notes: Notes) -> list[Event]:
    """An event for every row, with its times and what is wrong with them."""
    cells = {key: table.column(key) for key in _KEYS if key in table.positions}
    try:
        reader = MomentReader(chain.from_iterable(cells.values()), settings.date_format)
    except Fault as fault:
        raise InputError([Problem(table.place, fault.message)]) from None
    moments = {key: _read_column(column, reader) for key, column in cells.items()}
    if "date" not in cells and "end" in cells:
        moments["end"] = [
            _UNREADABLE if isinstance(cell, str) and _DAY_AND_MONTH.fullmatch(cell) else moment
            for cell, moment in zip(cells["end"], moments["end"], strict=True)
        ]
    if "end_time" in cells and "end" not in cells:
        _refuse_unread_dates(table, reader)
    blank = [_NOTHING] * len(table.rows)
    timeline = _Timeline(moments, settings.time_zone, notes)
    columns = (moments.get(key, blank) for key in _KEYS)
    events = [
        timeline.event(number, duration, *row)
        for (number, _), duration, *row in zip(table.rows, _durations(table), *columns, strict=True)
    ]
    if all(event.start is None for event in events):
        key = next(key for key in _KEYS if key in cells)
        place = table.place_of(events[0].row, key)
        raise InputError.at(place, "error.no_dates", value=cells[key][0])
    if timeline.overnight:
        notes.assume("assume.overnight", rows=timeline.overnight)
    return events


def _refuse_unread_dates(table: Table, reader: MomentReader) -> None:
    """With no column of end dates, a time of ending is taken to fall within a day of the start."""
    for position, header in table.unread.items():
        cells = (
            row[position] for _, row in table.rows[:100] if isinstance(row[position], str | date)
        )
        if any((moment := reader.read(cell)) and moment.day for cell in cells):
            raise InputError.at(table.place.at(header), "error.maybe_end_date")


def _read_column(cells: list[Any], reader: MomentReader) -> list[Moment]:
    moments = [_NOTHING if cell is None else reader.read(cell) or _UNREADABLE for cell in cells]
    # Among a spreadsheet's dates with times, midnight comes back as a bare date.
    if any(isinstance(cell, datetime) for cell in cells):
        for index, cell in enumerate(cells):
            if type(cell) is date:
                moments[index] = moments[index]._replace(time=timedelta(0))
    return moments


def _durations(table: Table) -> list[float | None]:
    """Seconds, where a row states its duration."""
    key = next((key for key in _DURATION_HOURS if key in table.positions), "duration_h")
    durations: list[float | None] = []
    for (number, _), cell in zip(table.rows, table.column(key), strict=True):
        try:
            hours = None if cell is None else to_hours(cell)
        except Fault:
            hours = None
        if hours is not None and not _names_its_unit(cell):
            if key == "duration_clock":
                keys = [name for name in _DURATION_HOURS if name != key]
                message = Message("error.no_unit", keys=keys)
                raise InputError([Problem(table.place_of(number, key), message)])
            hours *= _DURATION_HOURS[key]
        sound = hours is not None and 0 < hours < 100 * HOURS_PER_YEAR
        durations.append(hours * SECONDS_PER_HOUR if hours and sound else None)
    return durations


def _names_its_unit(cell: object) -> bool:
    if isinstance(cell, str):
        return ":" in cell or cell.rstrip(".")[-1:].isalpha()
    return isinstance(cell, time | timedelta)


class _Timeline:
    """Puts a log's moments on one clock."""

    def __init__(
        self, moments: dict[str, list[Moment]], time_zone: str | None, notes: Notes
    ) -> None:
        self.clock = Clock(time_zone)
        self.overnight: list[int] = []
        offsets = Counter(m.offset for m in chain(*moments.values()) if m.offset is not None)
        self.usual_offset = timedelta(0)
        if time_zone is None:
            notes.assume("assume.no_time_zone")
            if offsets:
                self.usual_offset = offsets.most_common(1)[0][0]
                notes.assume("assume.offset", hours=self.usual_offset / timedelta(hours=1))

    def event(self, row: int, duration: float | None, *moments: Moment) -> Event:
        day, start, start_time, end, end_time, notified = moments
        start = _joined(start, start_time, day.day)
        if start.time is None and day.time is not None:
            start = start._replace(time=day.time, offset=day.offset)
        end = _NOTHING if end is _UNREADABLE else _joined(end, end_time, None)
        if end.day is None and end.time is not None and start.day and start.time is not None:
            self.overnight += [row] * (end.time < start.time)
            end = end._replace(day=start.day + _DAY * (end.time < start.time))
        starts, ends = self._readings(start), self._readings(end)
        # A notice with no time of day is taken at its least favourable: the end of that day.
        late = notified._replace(time=_DAY - timedelta(seconds=1))
        notices = self._readings(late if notified.time is None else notified)
        event = Event(row, min(starts, default=None), max(ends, default=None))
        event.notified = max(notices, default=None)
        defects: list[Defect] = ["clock_change"] if len(starts) > 1 or len(ends) > 1 else []
        if any(moment is _UNREADABLE for moment in moments) and starts:
            defects.append("unreadable_cell")
        defects += _settle_end(event, duration, start.time is not None, end.time is not None)
        event.defects = tuple(defects)
        return event

    def _readings(self, moment: Moment) -> set[float]:
        """Seconds. There are two readings in the hour when the clocks change."""
        if moment.day is None:
            return set()
        wall = moment.day + (moment.time or timedelta(0))
        if moment.offset is not None:
            return {(wall - moment.offset + self.usual_offset - EPOCH).total_seconds()}
        if self.clock.zone is None:
            return {self.clock.seconds(wall)}
        return {self.clock.seconds(wall), self.clock.seconds(wall.replace(fold=1))}


def _joined(moment: Moment, clock: Moment, day: datetime | None) -> Moment:
    """One moment from a date column and a time column."""
    timed = moment if clock.time is None else clock
    return Moment(moment.day or clock.day or day, timed.time, timed.offset)


def _settle_end(
    event: Event, duration: float | None, start_timed: bool, end_timed: bool
) -> list[Defect]:
    """Keep of a row's end only what can be relied on, and name what cannot."""
    if event.start is None:
        if event.end is not None and duration:
            event.start = event.end - duration
            return []
        event.start, event.end = event.end, None
        return ["no_start"]
    stated = None if event.end is None else event.end - event.start
    timed = start_timed and end_timed
    if duration:
        differs = timed and stated is not None and abs(stated - duration) > _DISAGREEMENT_S
        event.end = event.start + max(duration, (stated or 0) * timed)
        return ["duration_differs"] if differs else [] if start_timed else ["no_start_time"]
    day_s = _DAY.total_seconds()
    if stated is None or (timed and stated == 0):
        event.end = None
        return ["no_end"]
    if stated < 0 and (end_timed or stated <= -day_s):
        event.end = None
        return ["end_before_start"]
    if not timed:
        event.end = event.start + max(0, stated - day_s * (not start_timed))
        return ["no_time"]
    return []
