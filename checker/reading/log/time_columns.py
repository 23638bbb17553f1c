"""Reads a log's columns of dates and times, each in the light of all its cells."""

import re
from datetime import timedelta
from functools import lru_cache
from typing import Any, NamedTuple

from checker.reading.log.durations import HOURS_IN
from checker.reading.log.headings import Heading
from checker.reading.log.moments import Moment, MomentReader, Role, Span, roles_shown
from checker.reading.log.places import without_dittos
from checker.reading.tables.columns import names
from checker.reading.tables.table import Table, column_letters

NOTHING = Moment(None, None)
# Equal to NOTHING, and told from it by identity.
UNREADABLE = Moment(None, None)
SAMPLE_ROWS = 200
_FEWEST_MIDNIGHTS = 3


class TimeColumn(NamedTuple):
    """Each row's moment, and by row the second moment of each cell that holds a span."""

    moments: list[Moment]
    span_ends: dict[int, Moment]


def roles_of(table: Table, key: str) -> set[Role]:
    """What 10.05 may be in a column: a day, a time, or either."""
    if key.endswith("_time"):
        return {"time"}
    if shown := roles_shown(table.column(key)):
        return shown
    if key in ("date", "notified") or f"{key}_time" in table.positions:
        return {"date"}
    if names("date", table.headers[key]):
        return {"date"}
    if key == "start":
        return {"time"} if "date" in table.positions else {"date"}
    return {"date", "time"}


def read_column(
    table: Table, key: str, reader: MomentReader, headings: list[Heading]
) -> TimeColumn:
    """One of the columns that we have a key for."""
    if key not in table.positions:
        return TimeColumn([NOTHING] * len(table.rows), {})
    cells = without_dittos(table.column(key))
    role: Role = "time" if "time" in roles_of(table, key) else "date"
    moments, span_ends = read_cells(cells, reader, role)
    for index, moment in enumerate(moments):
        if key == "date" and moment.day is None and moment.time is not None:
            moments[index] = UNREADABLE
        elif moment is UNREADABLE:
            moments[index] = _from_bare_number(cells[index], role, headings[index])
    timed = [moment.time for moment in moments if moment.time is not None]
    if key in ("end", "notified") and len(timed) >= _FEWEST_MIDNIGHTS and not any(timed):
        # An export pads every date with 00:00.
        moments = [m._replace(time=None, offset=None) if m.day else m for m in moments]
    return TimeColumn(moments, span_ends)


def read_cells(cells: list[Any], reader: MomentReader, role: Role) -> TimeColumn:
    """Any cells. `role` says what 10.05 is among them."""
    moments, span_ends = [], {}
    read_span = lru_cache(maxsize=None)(reader.read_span)
    for index, cell in enumerate(cells):
        moment = NOTHING if cell is None else reader.read(cell, role)
        span: Span | None = None if moment else read_span(cell, role)
        if span:
            moment, span_ends[index] = span
        moments.append(moment or UNREADABLE)
    return TimeColumn(moments, span_ends)


def _from_bare_number(cell: object, role: Role, heading: Heading) -> Moment:
    """An hour in a column of times, or a day under the name of its month."""
    text = str(cell).removesuffix(".0")
    if re.fullmatch(r"\d\d?", text):
        if role == "time" and int(text) <= 24:
            return Moment(None, timedelta(hours=int(text)))
        if role == "date" and heading.month:
            return MomentReader([], None).read(f"{text}.{heading.month:02}.", role) or UNREADABLE
    return UNREADABLE


def spans_under_duration(table: Table, reader: MomentReader) -> TimeColumn:
    """Under "Тривалість" some write 10:00-16:00."""
    key = next((key for key in HOURS_IN if key in table.positions), "")
    cells = [cell if str(cell).count(":") > 1 else None for cell in table.column(key)]
    moments, span_ends = read_cells(cells, reader, "time")
    starts = [moment if index in span_ends else NOTHING for index, moment in enumerate(moments)]
    return TimeColumn(starts, span_ends)


def sample_of(table: Table, position: int, reader: MomentReader, role: Role) -> list[Moment]:
    """The moments among a column's first cells."""
    cells = [cell for cell in table.cells_at(position) if cell is not None][:SAMPLE_ROWS]
    # A plain number, such as an ID, may look like a spreadsheet's date.
    worded = [c for c in cells if not isinstance(c, float) and not str(c).isdigit()]
    return [
        moment for moment in read_cells(worded, reader, role).moments if moment is not UNREADABLE
    ]


def adopt_unnamed_times(table: Table, reader: MomentReader) -> None:
    """One merged header often covers a date and, beside it, a time."""
    for key, time_key in (("start", "start_time"), ("date", "start_time"), ("end", "end_time")):
        if key not in table.positions or time_key in table.positions:
            continue
        position = table.positions[key] + 1
        if table.unread.get(position) != column_letters(position):
            continue
        moments = sample_of(table, position, reader, "time")
        if moments and not any(moment.day for moment in moments):
            table.adopt(position, time_key)
