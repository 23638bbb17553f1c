"""Reads how long each row of a log says that it lasted."""

import re
from functools import lru_cache, partial
from typing import Any, NamedTuple

from checker.language.messages import Message
from checker.model.problems import Fault, InputError, Problem
from checker.model.units import HOURS_PER_YEAR, SECONDS_PER_HOUR
from checker.model.values import names_its_time_unit, to_hours
from checker.reading.log.time_values import DurationRange
from checker.reading.tables.table import Table

# The columns of duration, from the largest unit to the smallest, with the hours in each unit.
# `duration_clock` is a column whose header names no single unit, such as "Тривалість".
DURATION_UNITS_H = {
    "duration_days": 24.0,
    "duration_h": 1.0,
    "duration_clock": 1.0,
    "duration_min": 1 / 60,
}
_LONGEST_DURATION_H = 100 * HOURS_PER_YEAR
# Two columns that differ by less than this state the same time.
_SAME_WITHIN_H = 1e-3

# "5-7" or "1,5 – 2 год."
_RANGE = re.compile(r"(?P<low>[\d.,]+) ?[-–—] ?(?P<high>[\d.,]+)(?P<unit> ?[^\W\d]*\.?)")
# The two units that end a header such as "Тривалість, год.хв" or "Duration (hh:mm)".
_HOURS_AND_MINUTES_HEADER = re.compile(r"[,(] *\w+[.:, ]+\w")
# "6.75" or "6.125", whose fractions cannot be minutes.
_SURELY_DECIMAL = re.compile(r"\d+[.,]([6-9]\d*|\d{3,})")
# "6.45" or "2,30". These fractions are seldom typed as decimals, and often as minutes.
_ROUND_MINUTES = re.compile(r"\d+[.,](10|15|20|30|40|45)")


class _ColumnHours(NamedTuple):
    """The least and the most hours that one cell adds to its row's duration."""

    least: float
    most: float
    # The hours in one unit of the cell's column.
    unit_h: float


class _DurationFormat(NamedTuple):
    """How to read a number with no unit in one column of durations."""

    key: str
    # Whether the header says that 6.45 is 6 h 45 min.
    fraction_is_minutes: bool
    # Whether the column's cells suggest that it may be.
    fraction_may_be_minutes: bool


def read_durations(table: Table) -> list[DurationRange | None]:
    """Return each row's duration, which may be spread over columns of days, hours and minutes.

    A row has None if it states no duration, or if any of those cells cannot be read.
    """
    keys = [key for key in DURATION_UNITS_H if key in table.positions]
    if not keys:
        return [None] * len(table.rows)
    columns = [_read_column(table, key) for key in keys]
    return [_combine_columns(parts) for parts in zip(*columns, strict=True)]


def _read_column(table: Table, key: str) -> list[_ColumnHours | None]:
    """Read one column of durations. Refuse the log if a number's unit cannot be known."""
    cells = table.column(key)
    header_names_minutes = key == "duration_clock" and bool(
        _HOURS_AND_MINUTES_HEADER.search(table.headers[key])
    )
    column_format = _DurationFormat(
        key,
        fraction_is_minutes=header_names_minutes,
        fraction_may_be_minutes=DURATION_UNITS_H[key] == 1 and _fractions_may_be_minutes(cells),
    )
    read_once = lru_cache(maxsize=None, typed=True)(partial(_read_cell, column_format))
    parts = []
    for (row_number, _), cell in zip(table.rows, cells, strict=True):
        try:
            parts.append(read_once(cell))
        except Fault:
            message = Message("error.no_unit", keys=["duration_h", "duration_min", "duration_days"])
            raise InputError([Problem(table.place_of(row_number, key), message)]) from None
    return parts


def _read_cell(column_format: _DurationFormat, cell: Any) -> _ColumnHours | None:
    """Return the hours in one cell, or None if the cell cannot be read.

    Raise a Fault for a plain number where neither the cell nor its header gives a unit.
    """
    unit_h = DURATION_UNITS_H[column_format.key]
    if cell is None:
        return _ColumnHours(0, 0, unit_h)

    as_range = _RANGE.fullmatch(cell) if isinstance(cell, str) else None
    if as_range:
        ends = [as_range["low"] + as_range["unit"], as_range["high"] + as_range["unit"]]
    else:
        ends = [cell]
    try:
        amounts = [to_hours(end) for end in ends]
    except Fault:
        return None

    if names_its_time_unit(cell):
        return _ColumnHours(min(amounts), max(amounts), unit_h)
    if as_range:
        # Some dispatchers write 6-45 for 6 h 45 min, which also lies within this range.
        return _ColumnHours(min(amounts) * unit_h, max(amounts) * unit_h, unit_h)

    (amount,) = amounts
    hours_if_minutes = int(amount) + amount % 1 * 100 / 60
    if column_format.fraction_is_minutes:
        return _ColumnHours(hours_if_minutes, hours_if_minutes, unit_h)
    if column_format.key == "duration_clock":
        raise Fault("error.no_unit")
    if column_format.fraction_may_be_minutes:
        return _ColumnHours(amount * unit_h, hours_if_minutes, unit_h)
    return _ColumnHours(amount * unit_h, amount * unit_h, unit_h)


def _fractions_may_be_minutes(cells: list[Any]) -> bool:
    """Return whether 6.45 in a column of hours may be 6 h 45 min, going by all of its cells."""
    texts = {f"{cell:g}" if isinstance(cell, float) else str(cell) for cell in cells}
    if any(_SURELY_DECIMAL.fullmatch(text) for text in texts):
        return False
    return any(_ROUND_MINUTES.fullmatch(text) for text in texts)


def _combine_columns(parts: tuple[_ColumnHours | None, ...]) -> DurationRange | None:
    """Return the duration that one row's cells make together, given from the largest unit down.

    The cells may add up, as 6 h and 45 min do, or say one thing twice, as 6.75 h and 405 min do.
    """
    least = most = 0.0
    # The unit of the last column that was not empty.
    larger_unit_h = 0.0
    for part in parts:
        if part is None or part.least < 0:
            return None
        difference = abs(part.least - least)
        is_remainder = part.most < larger_unit_h and difference > _SAME_WITHIN_H
        if not most or not part.most or is_remainder:
            least += part.least
            most += part.most
        elif difference < larger_unit_h:
            # This cell repeats the duration in a finer unit.
            least = part.least
            most = part.most
        else:
            # The cells disagree, as 2 h and 405 min do. Either may be right, or their sum.
            least = min(least, part.least)
            most += part.most
        if part.most:
            larger_unit_h = part.unit_h
    if not 0 < most < _LONGEST_DURATION_H:
        return None
    return DurationRange(least * SECONDS_PER_HOUR, most * SECONDS_PER_HOUR)
