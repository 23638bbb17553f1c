"""Finds rival times: other starts and ends that a row may have, besides those that were read.

A rival comes from an unread column of times, from a remark, or from a second reading of the end.
It never replaces the row's own times, and only widens the most that the row can mean.
"""

import re
from datetime import date, timedelta

from checker.model.account import Account
from checker.model.spelling import phrases_of
from checker.reading.log.durations import DURATION_UNITS_H
from checker.reading.log.moments import MomentReader
from checker.reading.log.numeric_moments import as_number_pair
from checker.reading.log.time_columns import (
    first_filled_cells,
    possible_roles,
    read_time_cells,
    sample_moments,
)
from checker.reading.log.time_values import NO_MOMENT, DateOrTime, Moment
from checker.reading.tables.columns import columns_of, comparable, has_word_for
from checker.reading.tables.table import Table, column_letters, is_figure

# "18:30", "04.03" or "04.03.2025", within a longer text.
_MOMENT_IN_TEXT = re.compile(r"(?<![\d.:])\d\d?[.:]\d\d(?:\.\d{2,4})?(?!\d)")
# The start of "2025" or of "14.01.2025".
_YEAR_OR_DATE = re.compile(r"20\d\d|\d+\.\d+\.")
_END_OF_DAY = timedelta(days=1)


def find_rival_times(
    table: Table, reader: MomentReader, account: Account
) -> dict[int, list[Moment]]:
    """Return the rival times of each row that has any, by the row's index in the table."""
    columns = _take_rival_columns(table, reader, account)
    columns.append(_ends_read_as_dates(table, reader))
    rivals = _find_moments_in_remarks(table, reader)
    for column in columns:
        for index, moment in enumerate(column):
            if moment != NO_MOMENT:
                rivals.setdefault(index, []).append(moment)
    return rivals


def _ends_read_as_dates(table: Table, reader: MomentReader) -> list[Moment]:
    """Return the second reading of each end such as 15.01, which was read as a time of day.

    That reading is the end of the day of 15 January. The list is empty if the column is plain.
    """
    pairs = [cell if as_number_pair(cell) else None for cell in table.column("end")]
    if not any(pairs) or len(possible_roles(table, "end")) == 1:
        return []
    dates = read_time_cells(pairs, reader, "date").moments
    return [moment._replace(time=_END_OF_DAY) if moment.day else NO_MOMENT for moment in dates]


def _take_rival_columns(table: Table, reader: MomentReader, account: Account) -> list[list[Moment]]:
    """Return the moments of the unread columns that may hold the true start or end.

    An unread column of durations, or of counts of outages, cannot be allowed for by a range. It is
    entered in the account as unread input, which stops every pass. Any column that is entered
    here leaves `table.unread`.
    """
    is_end_ambiguous = _is_end_column_ambiguous(table)
    rival_columns = []
    for position, header in list(table.unread.items()):
        if _is_beside_the_point(header):
            continue
        hinted_key = columns_of("log").hinted(header)
        # A column with no header goes by its letter.
        may_hold_any_time = is_end_ambiguous or header == column_letters(position)

        if _may_hold_durations(table, position, hinted_key):
            account.unread("log", table.place, "account.column_like", header=header, key="duration")
            del table.unread[position]
        elif hinted_key == "count" and _has_count_above_one(table, position):
            account.unread("log", table.place, "account.counts", header=header)
            del table.unread[position]
        elif hinted_key in ("start", "end") or (hinted_key in (None, "date") and may_hold_any_time):
            moments = _read_rival_column(table, position, reader)
            if moments:
                rival_columns.append(moments)
                account.enter("doubtful", table.place, "account.rival_times", header=header)
                del table.unread[position]
    return rival_columns


def _is_end_column_ambiguous(table: Table) -> bool:
    """Return whether the end has no column for its date, or has a header that was only guessed."""
    if "end_time" in table.positions and "end" not in table.positions:
        return True
    columns = columns_of("log")
    headers = [table.headers[key] for key in ("end", "end_time") if key in table.positions]
    return any(columns.exact(header) is None and columns.loose(header) for header in headers)


def _has_count_above_one(table: Table, position: int) -> bool:
    """Return whether a column of counts holds anything but 0 and 1."""
    return not set(table.cells_at(position)) <= {None, "0", "1", 0, 1}


def _read_rival_column(table: Table, position: int, reader: MomentReader) -> list[Moment]:
    """Return an unread column's moments, or an empty list if its first cells hold none.

    Of a cell that holds a range, the end is returned.
    """
    header = table.unread[position]
    is_time_of_day = has_word_for("time", header) and not has_word_for("date", header)
    role: DateOrTime = "time" if is_time_of_day else "date"
    if not sample_moments(table, position, reader, role):
        return []
    column = read_time_cells(table.cells_at(position), reader, role)
    return [column.range_ends.get(index, moment) for index, moment in enumerate(column.moments)]


def _find_moments_in_remarks(table: Table, reader: MomentReader) -> dict[int, list[Moment]]:
    """Return the dates and times in remarks such as "воду дали 04.03 о 18:30", by row index."""
    moments_by_row: dict[int, list[Moment]] = {}
    columns = [table.column("cause"), *map(table.cells_at, table.unread)]
    for index, cells in enumerate(zip(*columns, strict=True)):
        for cell in cells:
            if not isinstance(cell, str):
                continue
            texts = _MOMENT_IN_TEXT.findall(cell)
            if not texts or _is_beside_the_point(cell):
                continue
            # A remark is about the outage's times if it has the words that their headers have.
            if columns_of("log").hinted(cell) in ("start", "end", "duration"):
                moments = (reader.read(text, "date") for text in texts)
                moments_by_row.setdefault(index, []).extend(filter(None, moments))
    return moments_by_row


def _is_beside_the_point(text: str) -> bool:
    """Return whether a text is not about the outage, as "Дата відновлення асфальту" is not."""
    return "beside_the_point" in phrases_of("remark").found_in(text)


def _may_hold_durations(table: Table, position: int, hinted_key: str | None) -> bool:
    """Return whether an unread column may hold durations, by both its header and its cells."""
    if not _may_head_durations(table, position, hinted_key):
        return False
    for cell in first_filled_cells(table, position):
        is_amount = is_figure(cell) or str(cell)[0].isdigit()
        # "Год" is an hour in Ukrainian but a year in Russian, so it may head years or dates.
        is_year_or_date = isinstance(cell, date) or bool(_YEAR_OR_DATE.match(str(cell)))
        if is_amount and not is_year_or_date:
            return True
    return False


def _may_head_durations(table: Table, position: int, hinted_key: str | None) -> bool:
    """Return whether an unread column's header, or its lack of one, suggests durations."""
    if hinted_key == "duration":
        return True
    header = table.unread[position]
    if header == column_letters(position):
        # One merged header may cover a column of hours and, beside it, one of minutes.
        follows_duration = any(table.positions.get(key) == position - 1 for key in DURATION_UNITS_H)
        if follows_duration:
            return True
    # Beside a column of ends, other hours are those of a crew or a machine.
    has_ends = "end" in table.positions or "end_time" in table.positions
    if has_ends or hinted_key in ("notified", "subscribers"):
        return False
    return bool(columns_of("log").quantities["duration"].unit_ending(comparable(header)))
