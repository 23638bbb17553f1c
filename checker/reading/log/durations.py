"""How long each row of a log says that it lasted."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from checker.language.messages import Message
from checker.model.problems import Fault, InputError, Problem
from checker.model.units import HOURS_PER_YEAR, SECONDS_PER_HOUR
from checker.model.values import names_its_time_unit, to_hours
from checker.reading.tables.table import Table

# From the largest unit to the smallest.
HOURS_IN = {"duration_days": 24.0, "duration_h": 1.0, "duration_clock": 1.0, "duration_min": 1 / 60}
_LONGEST_H = 100 * HOURS_PER_YEAR
_FROM_TO = re.compile(r"([\d.,]+) ?[-–—] ?([\d.,]+)( ?[^\W\d]*\.?)")
_TWO_PLACES = re.compile(r"(\d+)[.,](\d\d)")
# As decimals these are seldom typed, and as minutes often.
_ROUND_MINUTES = ("10", "15", "20", "30", "40", "45")


class Duration(NamedTuple):
    """The shortest and the longest reading, in seconds."""

    least: float
    most: float


class _Part(NamedTuple):
    """One column's share of a duration, in hours."""

    least: float
    most: float
    unit: float


def durations(table: Table) -> list[Duration | None]:
    """A row's duration may stand in several columns. It is None if any cannot be read."""
    keys = [key for key in HOURS_IN if key in table.positions]
    if not keys:
        return [None] * len(table.rows)
    columns = [_read_column(table, key) for key in keys]
    return [_joined(parts) for parts in zip(*columns, strict=True)]


def _read_column(table: Table, key: str) -> list[_Part | None]:
    cells, unit = table.column(key), HOURS_IN[key]
    may_be_minutes = unit == 1 and _fractions_may_be_minutes(cells)
    # "Тривалість, год.хв" says how to read 6.45, and "Тривалість" alone does not.
    is_clock = key == "duration_clock" and bool(
        re.search(r"[,(] *\w+[.:, ]+\w", table.headers[key])
    )

    @lru_cache(maxsize=None, typed=True)
    def read(cell: Any) -> _Part | None:
        if cell is None:
            return _Part(0, 0, unit)
        span = _FROM_TO.fullmatch(cell) if isinstance(cell, str) else None
        ends = [span[1] + span[3], span[2] + span[3]] if span else [cell]
        try:
            hours = [to_hours(end) for end in ends]
        except Fault:
            return None
        if names_its_time_unit(cell):
            return _Part(min(hours), max(hours), unit)
        if span:
            # 6-45 is 6 h 45 min to some dispatchers.
            return _Part(min(hours) * unit, max(hours) * unit, unit)
        with_minutes = int(hours[0]) + hours[0] % 1 * 100 / 60
        if is_clock:
            return _Part(with_minutes, with_minutes, unit)
        if key == "duration_clock":
            raise Fault("error.no_unit")
        return _Part(hours[0] * unit, with_minutes if may_be_minutes else hours[0] * unit, unit)

    parts = []
    for (number, _), cell in zip(table.rows, cells, strict=True):
        try:
            parts.append(read(cell))
        except Fault:
            message = Message("error.no_unit", keys=["duration_h", "duration_min", "duration_days"])
            raise InputError([Problem(table.place_of(number, key), message)]) from None
    return parts


def _fractions_may_be_minutes(cells: list[Any]) -> bool:
    """Whether 6.45 in a column of hours may be 6 h 45 min."""
    texts = {f"{cell:g}" if isinstance(cell, float) else str(cell) for cell in cells}
    if any(re.fullmatch(r"\d+[.,]([6-9]\d*|\d{3,})", text) for text in texts):
        return False
    return any((found := _TWO_PLACES.fullmatch(t)) and found[2] in _ROUND_MINUTES for t in texts)


def _joined(parts: tuple[_Part | None, ...]) -> Duration | None:
    """6 h and 45 min add up, but 6.75 h and 405 min say one thing twice."""
    least = most = 0.0
    larger_unit = 0.0
    for part in parts:
        if part is None or part.least < 0:
            return None
        is_remainder = part.most < larger_unit and abs(part.least - least) > 1e-3
        if not most or not part.most or is_remainder:
            least, most = least + part.least, most + part.most
        elif abs(part.least - least) < larger_unit:
            least, most = part.least, part.most
        else:
            least, most = min(least, part.least), most + part.most
        larger_unit = part.unit if part.most else larger_unit
    if not 0 < most < _LONGEST_H:
        return None
    return Duration(least * SECONDS_PER_HOUR, most * SECONDS_PER_HOUR)
