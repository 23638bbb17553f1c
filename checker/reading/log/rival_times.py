"""Other starts and ends that a log's rows may have: in unread columns, remarks or readings."""

import re
from datetime import date, timedelta

from checker.model.account import Account
from checker.model.spelling import phrases_of
from checker.reading.log.durations import HOURS_IN
from checker.reading.log.moments import Moment, MomentReader, Role, as_pair
from checker.reading.log.time_columns import (
    NOTHING,
    SAMPLE_ROWS,
    read_cells,
    roles_of,
    sample_of,
)
from checker.reading.tables.columns import columns_of, names, normal
from checker.reading.tables.table import Table, column_letters, is_figure

_MOMENT_IN_TEXT = re.compile(r"(?<![\d.:])\d\d?[.:]\d\d(?:\.\d{2,4})?(?!\d)")
_END_OF_DAY = timedelta(days=1)


def rivals_by_row(table: Table, reader: MomentReader, account: Account) -> dict[int, list[Moment]]:
    """The rival moments of each row that has any, by its place in the table."""
    columns = _rival_columns(table, reader, account)
    pairs = [cell if as_pair(cell) else None for cell in table.column("end")]
    if any(pairs) and len(roles_of(table, "end")) > 1:
        # An end of 15.01 was read as a time, and may be a day.
        days = read_cells(pairs, reader, "date").moments
        columns.append([day._replace(time=_END_OF_DAY) if day.day else NOTHING for day in days])
    rivals = _moments_in_notes(table, reader)
    for column in columns:
        for index, moment in enumerate(column):
            if moment != NOTHING:
                rivals.setdefault(index, []).append(moment)
    return rivals


def _rival_columns(table: Table, reader: MomentReader, account: Account) -> list[list[Moment]]:
    """Unread columns that may hold the true start or end. One of durations stops every pass."""
    columns, rivals = columns_of("log"), []
    # Where the end has no date, or only a guessed header, any column of times may be the true one.
    ends = [table.headers[key] for key in ("end", "end_time") if key in table.positions]
    is_guessed = any(columns.exact(header) is None and columns.loose(header) for header in ends)
    is_unsure = is_guessed or ("end_time" in table.positions and "end" not in table.positions)
    for position, header in list(table.unread.items()):
        stem = columns.hinted(header)
        if _is_beside_the_point(header):
            continue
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
        if sample_of(table, position, reader, role):
            moments, span_ends = read_cells(table.cells_at(position), reader, role)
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
            if not texts or _is_beside_the_point(cell):
                continue
            if columns_of("log").hinted(cell) in ("start", "end", "duration"):
                moments = (reader.read(text, "date") for text in texts)
                found.setdefault(index, []).extend(filter(None, moments))
    return found


def _is_beside_the_point(text: str) -> bool:
    """Whether a text is such as "Дата відновлення асфальту"."""
    return "beside_the_point" in phrases_of("remark").found_in(text)


def _may_be_duration(table: Table, position: int, stem: str | None) -> bool:
    header = table.unread[position]
    units = columns_of("log").quantities["duration"]
    is_beside = any(table.positions.get(key) == position - 1 for key in HOURS_IN)
    # Beside a column of ends, other hours are those of a crew or a machine.
    has_ends = "end" in table.positions or "end_time" in table.positions
    has_unit = stem not in ("notified", "subscribers") and bool(units.unit_ending(normal(header)))
    has_unit = has_unit and not has_ends
    if not (stem == "duration" or has_unit or (is_beside and header == column_letters(position))):
        return False
    cells = [cell for cell in table.cells_at(position) if cell is not None][:SAMPLE_ROWS]
    amounts = [c for c in cells if is_figure(c) or str(c)[0].isdigit()]
    # In Russian "Год" is the year.
    return any(
        not isinstance(c, date) and not re.match(r"20\d\d|\d+\.\d+\.", str(c)) for c in amounts
    )
