"""Reads a log's columns of dates and times, each cell in the light of its whole column."""

import re
from datetime import timedelta
from functools import lru_cache
from typing import Any, NamedTuple

from checker.model.units import HOURS_PER_DAY
from checker.reading.log.cells import fill_dittos
from checker.reading.log.durations import DURATION_UNITS_H
from checker.reading.log.headings import LogHeading
from checker.reading.log.moments import MomentReader
from checker.reading.log.numeric_moments import roles_shown_by_pairs
from checker.reading.log.time_values import NO_MOMENT, UNREADABLE, DateOrTime, Moment
from checker.reading.tables.columns import has_word_for
from checker.reading.tables.table import Table, column_letters

# An unread column is judged by this many of its first filled cells.
_SAMPLE_SIZE = 200
# A column with this many times, all of them 00:00, holds dates alone.
_FEWEST_MIDNIGHTS = 3


class TimeColumn(NamedTuple):
    """The moments in one column."""

    # One for each row. Of a cell that holds a range, this is the start.
    moments: list[Moment]
    # The end of each range, by its row's index.
    range_ends: dict[int, Moment]


def possible_roles(table: Table, key: str) -> set[DateOrTime]:
    """Return what a cell such as 10.05 may be in a column: a date, a time, or either."""
    if key in ("start_time", "end_time"):
        return {"time"}
    if shown := roles_shown_by_pairs(table.column(key)):
        return shown
    has_column_for_its_time = f"{key}_time" in table.positions
    if key in ("date", "notified") or has_column_for_its_time:
        return {"date"}
    if has_word_for("date", table.headers[key]):
        return {"date"}
    if key == "start":
        return {"time"} if "date" in table.positions else {"date"}
    return {"date", "time"}


def read_time_column(
    table: Table, key: str, reader: MomentReader, headings: list[LogHeading]
) -> TimeColumn:
    """Read the column under a key such as `start`. One that the table lacks is all empty."""
    if key not in table.positions:
        return TimeColumn([NO_MOMENT] * len(table.rows), {})
    cells = fill_dittos(table.column(key))
    role: DateOrTime = "time" if "time" in possible_roles(table, key) else "date"
    moments, range_ends = read_time_cells(cells, reader, role)
    for index, moment in enumerate(moments):
        is_time_under_date = key == "date" and moment.day is None and moment.time is not None
        if is_time_under_date:
            moments[index] = UNREADABLE
        elif moment is UNREADABLE:
            moments[index] = _read_bare_number(cells[index], role, headings[index])
    if key in ("end", "notified") and _is_padded_with_midnights(moments):
        moments = [
            moment._replace(time=None, offset=None) if moment.day else moment for moment in moments
        ]
    return TimeColumn(moments, range_ends)


def _is_padded_with_midnights(moments: list[Moment]) -> bool:
    """Return whether every time in a column is 00:00, as an export writes it for a bare date."""
    times = [moment.time for moment in moments if moment.time is not None]
    return len(times) >= _FEWEST_MIDNIGHTS and all(time == timedelta(0) for time in times)


def read_time_cells(cells: list[Any], reader: MomentReader, role: DateOrTime) -> TimeColumn:
    """Read each cell as a moment, or else as a range. `role` says what 10.05 is among them."""
    moments = []
    range_ends = {}
    read_range_once = lru_cache(maxsize=None)(reader.read_range)
    for index, cell in enumerate(cells):
        if cell is None:
            moments.append(NO_MOMENT)
        elif moment := reader.read(cell, role):
            moments.append(moment)
        elif moment_range := read_range_once(cell, role):
            moments.append(moment_range.start)
            range_ends[index] = moment_range.end
        else:
            moments.append(UNREADABLE)
    return TimeColumn(moments, range_ends)


def _read_bare_number(cell: object, role: DateOrTime, heading: LogHeading) -> Moment:
    """Read a number such as 14: an hour in a column of times, or a day under a month's heading."""
    text = str(cell).removesuffix(".0")
    if not re.fullmatch(r"\d\d?", text):
        return UNREADABLE
    if role == "time" and int(text) <= HOURS_PER_DAY:
        return Moment(None, timedelta(hours=int(text)))
    if role == "date" and heading.month:
        # This date is not typed in the project's format, so it needs a reader without one.
        plain_reader = MomentReader([], date_format=None)
        if moment := plain_reader.read(f"{text}.{heading.month:02}.", role):
            return moment
    return UNREADABLE


def read_ranges_under_duration(table: Table, reader: MomentReader) -> TimeColumn:
    """Read the ranges such as 10:00-16:00 that some dispatchers type in place of a duration."""
    keys = [key for key in DURATION_UNITS_H if key in table.positions]
    if not keys:
        return TimeColumn([NO_MOMENT] * len(table.rows), {})
    cells = [cell if str(cell).count(":") > 1 else None for cell in table.column(keys[0])]
    moments, range_ends = read_time_cells(cells, reader, "time")
    # A cell such as 4:00:00 has two colons too, but is a duration.
    starts = [moment if index in range_ends else NO_MOMENT for index, moment in enumerate(moments)]
    return TimeColumn(starts, range_ends)


def first_filled_cells(table: Table, position: int) -> list[Any]:
    """Return enough of a column's first filled cells to judge what the column holds."""
    return [cell for cell in table.cells_at(position) if cell is not None][:_SAMPLE_SIZE]


def sample_moments(
    table: Table, position: int, reader: MomentReader, role: DateOrTime
) -> list[Moment]:
    """Return the moments that can be read among a column's first cells."""
    # A plain number, such as an ID, may look like a spreadsheet's date, and so proves nothing.
    cells = [
        cell
        for cell in first_filled_cells(table, position)
        if not isinstance(cell, float) and not str(cell).isdigit()
    ]
    moments = read_time_cells(cells, reader, role).moments
    return [moment for moment in moments if moment is not UNREADABLE]


def adopt_unnamed_time_columns(table: Table, reader: MomentReader) -> None:
    """Take a column of times that has no header as the times of the dates to its left.

    One merged header often covers both a date and its time.
    """
    time_key_by_date_key = {"start": "start_time", "date": "start_time", "end": "end_time"}
    for date_key, time_key in time_key_by_date_key.items():
        if date_key not in table.positions or time_key in table.positions:
            continue
        position = table.positions[date_key] + 1
        # A column with no header goes by its letter.
        if table.unread.get(position) != column_letters(position):
            continue
        moments = sample_moments(table, position, reader, "time")
        if moments and not any(moment.day for moment in moments):
            table.adopt(position, time_key)
