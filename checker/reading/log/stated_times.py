"""What each row of a log says of its start, its end and its notice, before any is interpreted."""

import re
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import lru_cache
from typing import Any

from checker.model.account import Account
from checker.model.spelling import phrases_of
from checker.reading.columns import columns_of, names, normal
from checker.reading.log.durations import HOURS_IN, Duration, durations
from checker.reading.log.headings import Heading
from checker.reading.log.moments import Moment, MomentReader, Role, Span, as_pair, roles_shown
from checker.reading.log.places import without_dittos
from checker.reading.table import Table, column_letters, is_figure

KEYS = ("date", "start", "start_time", "end", "end_time", "notified")
NOTHING = Moment(None, None)
# Equal to NOTHING, and told from it by identity.
_UNREADABLE = Moment(None, None)
_DAY = timedelta(days=1)
_HALF_A_YEAR = timedelta(days=183)
_MOMENT_IN_TEXT = re.compile(r"(?<![\d.:])\d\d?[.:]\d\d(?:\.\d{2,4})?(?!\d)")
_SAMPLE_ROWS = 200
_FEWEST_MIDNIGHTS = 3

# A column's moments, and the second moment of each cell that holds a span.
_Column = tuple[list[Moment], dict[int, Moment]]


@dataclass(slots=True)
class StatedTimes:
    """One row's times. A rival is what another column, or another reading, gives instead."""

    start: Moment
    end: Moment
    notified: Moment
    duration: Duration | None
    rivals: list[Moment]
    has_unreadable_cell: bool
    is_ongoing: bool
    took_a_year: bool = False
    may_be_daily: bool = False


def stated_times(
    table: Table, reader: MomentReader, headings: list[Heading], year: int | None, account: Account
) -> list[StatedTimes]:
    """`year` is for the dates that have none, where no heading gives it."""
    _adopt_unnamed_times(table, reader)
    read = {key: _read_column(table, key, reader, headings) for key in KEYS}
    rival_columns = _rival_columns(table, reader, account)
    pairs = [cell if as_pair(cell) else None for cell in table.column("end")]
    if any(pairs) and len(_roles(table, "end")) > 1:
        days = _read_cells(pairs, reader, "date")[0]
        rival_columns.append([day._replace(time=_DAY) if day.day else NOTHING for day in days])
    in_notes = _moments_in_notes(table, reader)
    spans_as_durations = _read_cells(_durations_as_spans(table), reader, "time")
    end_cells = zip(table.column("end"), table.column("end_time"), strict=True)
    rows = []
    for index, (duration, ends) in enumerate(zip(durations(table), end_cells, strict=True)):
        day, start, start_time, end, end_time, notified = (read[key][0][index] for key in KEYS)
        is_unreadable = any(read[key][0][index] is _UNREADABLE for key in KEYS)
        is_end_unreadable = end is _UNREADABLE or end_time is _UNREADABLE
        start = _joined(start_time, start, day, spans_as_durations[0][index])
        later = [
            column[1][index]
            for column in (*read.values(), spans_as_durations)
            if index in column[1] and column is not read["notified"]
        ]
        end = NOTHING if end is _UNREADABLE else _joined(end_time, end, *later)
        rivals = [*later, *(column[index] for column in rival_columns), *in_notes.get(index, ())]
        is_ongoing = is_end_unreadable and "ongoing" in phrases_of("progress").found_in(ends)
        row = StatedTimes(start, end, notified, duration, rivals, is_unreadable, is_ongoing)
        # "03.03-07.03" beside "09:00-12:00" may be those hours on each of those days.
        row.may_be_daily = index in read["start_time"][1] and len(later) > 1
        _give_years(row, headings[index].year or year)
        row.notified = _notice(row)
        rows.append(row)
    return rows


def _joined(*moments: Moment) -> Moment:
    """One moment from the first date and the first time among several."""
    dated = timed = NOTHING
    for moment in reversed(moments):
        dated = moment if moment.day else dated
        timed = moment if moment.time is not None else timed
    return dated if dated is timed else dated._replace(time=timed.time, offset=timed.offset)


def _roles(table: Table, key: str) -> set[Role]:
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


def _read_column(table: Table, key: str, reader: MomentReader, headings: list[Heading]) -> _Column:
    if key not in table.positions:
        return [NOTHING] * len(table.rows), {}
    cells = without_dittos(table.column(key))
    role: Role = "time" if "time" in _roles(table, key) else "date"
    moments, span_ends = _read_cells(cells, reader, role)
    for index, moment in enumerate(moments):
        if key == "date" and moment.day is None and moment.time is not None:
            moments[index] = _UNREADABLE
        elif moment is _UNREADABLE:
            moments[index] = _from_bare_number(cells[index], role, headings[index])
    timed = [moment.time for moment in moments if moment.time is not None]
    if key in ("end", "notified") and len(timed) >= _FEWEST_MIDNIGHTS and not any(timed):
        # An export pads every date with 00:00.
        moments = [m._replace(time=None, offset=None) if m.day else m for m in moments]
    return moments, span_ends


def _read_cells(cells: list[Any], reader: MomentReader, role: Role) -> _Column:
    moments, span_ends = [], {}
    read_span = lru_cache(maxsize=None)(reader.read_span)
    for index, cell in enumerate(cells):
        moment = NOTHING if cell is None else reader.read(cell, role)
        span: Span | None = None if moment else read_span(cell, role)
        if span:
            moment, span_ends[index] = span
        moments.append(moment or _UNREADABLE)
    return moments, span_ends


def _from_bare_number(cell: object, role: Role, heading: Heading) -> Moment:
    """An hour in a column of times, or a day under the name of its month."""
    text = str(cell).removesuffix(".0")
    if re.fullmatch(r"\d\d?", text):
        if role == "time" and int(text) <= 24:
            return Moment(None, timedelta(hours=int(text)))
        if role == "date" and heading.month:
            return MomentReader([], None).read(f"{text}.{heading.month:02}.", role) or _UNREADABLE
    return _UNREADABLE


def _durations_as_spans(table: Table) -> list[Any]:
    """Under "Тривалість" some write 10:00-16:00."""
    key = next((key for key in HOURS_IN if key in table.positions), "")
    return [cell if str(cell).count(":") == 2 else None for cell in table.column(key)]


def _give_years(row: StatedTimes, year: int | None) -> None:
    """A start takes the year of its end, or of its heading. The rest lie near the start."""
    if row.start.lacks_year:
        if row.end.day and not row.end.lacks_year:
            row.start = _near(row.start, row.end.day)
        else:
            row.start, row.took_a_year = _in_year(row.start, year), True
    if row.end.lacks_year:
        row.end = _near(row.end, row.start.day) if row.start.day else _in_year(row.end, year)
    if row.notified.lacks_year:
        row.notified = _near(row.notified, row.start.day)
    if row.rivals:
        row.rivals = [_near(m, row.start.day) if m.lacks_year else m for m in row.rivals]


def _notice(row: StatedTimes) -> Moment:
    """A time alone is on the day of the start. A notice half a year before it is a slip."""
    notified, start = row.notified, row.start
    if notified.day is None and notified.time and start.time and notified.time >= start.time:
        return notified._replace(day=start.day)
    if notified.day and start.day and start.day - notified.day > _HALF_A_YEAR:
        row.has_unreadable_cell = True
        return NOTHING
    return notified


def _in_year(moment: Moment, year: int | None) -> Moment:
    try:
        day = moment.day.replace(year=year) if moment.day and year else None
    except ValueError:
        day = None
    return moment._replace(day=day, lacks_year=False) if day else NOTHING


def _near(moment: Moment, anchor: datetime | None) -> Moment:
    for year in (anchor.year, anchor.year + 1, anchor.year - 1) if anchor else ():
        placed = _in_year(moment, year)
        if anchor and placed.day and abs(placed.day - anchor) <= _HALF_A_YEAR:
            return placed
    return NOTHING


def _sample(table: Table, position: int, reader: MomentReader, role: Role) -> list[Moment]:
    """The moments among a column's first cells."""
    cells = [cell for cell in table.cells_at(position) if cell is not None][:_SAMPLE_ROWS]
    # A plain number, such as an ID, may look like a spreadsheet's date.
    worded = [c for c in cells if not isinstance(c, float) and not str(c).isdigit()]
    return [moment for moment in _read_cells(worded, reader, role)[0] if moment is not _UNREADABLE]


def _adopt_unnamed_times(table: Table, reader: MomentReader) -> None:
    """One merged header often covers a date and, beside it, a time."""
    for key, time_key in (("start", "start_time"), ("date", "start_time"), ("end", "end_time")):
        if key not in table.positions or time_key in table.positions:
            continue
        position = table.positions[key] + 1
        if table.unread.get(position) != column_letters(position):
            continue
        moments = _sample(table, position, reader, "time")
        if moments and not any(moment.day for moment in moments):
            table.adopt(position, time_key)


def _rival_columns(table: Table, reader: MomentReader, account: Account) -> list[list[Moment]]:
    """Unread columns that may hold the true start or end. One of durations stops every pass."""
    columns, rivals = columns_of("log"), []
    # Where the end has no date, or only a guessed header, any column of times may be the true one.
    ends = [table.headers[key] for key in ("end", "end_time") if key in table.positions]
    is_guessed = any(columns.exact(header) is None and columns.loose(header) for header in ends)
    is_unsure = is_guessed or ("end_time" in table.positions and "end" not in table.positions)
    for position, header in list(table.unread.items()):
        stem = columns.hinted(header)
        if _may_be_duration(table, position, stem):
            account.unread("log", table.place, "account.column_like", header=header, key="duration")
            del table.unread[position]
            continue
        if stem == "count" and not set(table.cells_at(position)) <= {None, "0", "1", 0, 1}:
            account.unread("log", table.place, "account.counts", header=header)
            del table.unread[position]
            continue
        is_suspect = stem in (None, "date") and (is_unsure or header == column_letters(position))
        if stem not in ("start", "end") and not is_suspect:
            continue
        role: Role = "time" if names("time", header) and not names("date", header) else "date"
        if _sample(table, position, reader, role):
            moments, span_ends = _read_cells(table.cells_at(position), reader, role)
            rivals.append([span_ends.get(index, m) for index, m in enumerate(moments)])
            account.enter("doubtful", table.place, "account.rival_times", header=header)
            del table.unread[position]
    return rivals


def _moments_in_notes(table: Table, reader: MomentReader) -> dict[int, list[Moment]]:
    """By row, the dates and times in remarks such as "воду дали 04.03 о 18:30"."""
    found: dict[int, list[Moment]] = {}
    columns = [table.column("cause"), *map(table.cells_at, table.unread)]
    for index, cells in enumerate(zip(*columns, strict=True)):
        for cell in cells:
            texts = _MOMENT_IN_TEXT.findall(cell) if isinstance(cell, str) else None
            if texts and columns_of("log").hinted(cell) in ("start", "end", "duration"):
                moments = (reader.read(text, "date") for text in texts)
                found.setdefault(index, []).extend(filter(None, moments))
    return found


def _may_be_duration(table: Table, position: int, stem: str | None) -> bool:
    header = table.unread[position]
    units = columns_of("log").quantities["duration"]
    is_beside = any(table.positions.get(key) == position - 1 for key in HOURS_IN)
    has_unit = stem not in ("notified", "subscribers") and bool(units.unit_ending(normal(header)))
    if not (stem == "duration" or has_unit or (is_beside and header == column_letters(position))):
        return False
    cells = [cell for cell in table.cells_at(position) if cell is not None][:_SAMPLE_ROWS]
    amounts = [c for c in cells if is_figure(c) or str(c)[0].isdigit()]
    # In Russian "Год" is the year.
    return any(
        not isinstance(c, date) and not re.match(r"20\d\d|\d+\.\d+\.", str(c)) for c in amounts
    )
