"""Reads the dates and times that come as numbers, or as a spreadsheet's own date cells.

A number pair is a cell such as 16.01 or 8.30: two numbers with a point or a comma between them. It
may be a day and a month, or an hour and a minute, and a spreadsheet may store it as a decimal.
"""

import re
from calendar import monthrange
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta

from checker.model.clock import EPOCH
from checker.model.operations import FIRST_YEAR
from checker.model.units import MONTHS_PER_YEAR, SECONDS_PER_DAY
from checker.reading.log.time_values import PLACEHOLDER_YEAR, DateOrTime, Moment

NUMBER_PAIR = re.compile(r"(\d\d?)[.,](\d\d)")
_LONGEST_PAIR = len("31.12")

# A spreadsheet counts days from this one. The counts that are taken for dates span 1927 to 2173.
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_LEAST_SPREADSHEET_DAYS = 10_000
_MOST_SPREADSHEET_DAYS = 100_000
# A spreadsheet stores a typed 24:00 as the start of its second day.
_SPREADSHEET_24_00 = datetime(1900, 1, 1)
# Seconds since 1970, from 1989 on. A smaller number may be a date with no marks, such as 20250114.
_LEAST_UNIX_SECONDS = 6e8
_MOST_UNIX_SECONDS = 7e9


def as_number_pair(cell: object) -> str | None:
    """Return the text of a cell that is a number pair, or None for any other cell."""
    if isinstance(cell, float):
        has_two_decimals = 1 <= cell < 32 and cell % 1 != 0 and round(cell, 2) == cell
        return f"{cell:.2f}" if has_two_decimals else None
    if isinstance(cell, str) and len(cell) <= _LONGEST_PAIR and NUMBER_PAIR.fullmatch(cell):
        return cell
    return None


def roles_shown_by_pairs(cells: Iterable[object]) -> set[DateOrTime]:
    """Return whether a column holds dates, times or both, going by its number pairs.

    Only a pair with one reading counts: 25.01 must be a date, and 14.30 must be a time.
    """
    roles: set[DateOrTime] = set()
    for pair in filter(None, map(as_number_pair, cells)):
        readings = _pair_readings(pair)
        if len(readings) == 1:
            roles.update(readings)
    return roles


def read_number_pair(pair: str, role: DateOrTime) -> Moment | None:
    """Read a number pair as its column's role says if that is possible, and else the other way."""
    readings = _pair_readings(pair)
    if role in readings:
        return readings[role]
    return next(iter(readings.values()), None)


def _pair_readings(pair: str) -> dict[DateOrTime, Moment]:
    """Return the valid readings of a number pair: as a time, as a date, both or neither."""
    first, second = map(int, re.split("[.,]", pair))
    readings: dict[DateOrTime, Moment] = {}
    if second < 60 and (first, second) <= (24, 0):
        readings["time"] = Moment(None, timedelta(hours=first, minutes=second))
    if 1 <= second <= MONTHS_PER_YEAR:
        _, days_in_month = monthrange(PLACEHOLDER_YEAR, second)
        if 1 <= first <= days_in_month:
            day = datetime(PLACEHOLDER_YEAR, month=second, day=first)
            readings["date"] = Moment(day, None, lacks_year=True)
    return readings


def read_spreadsheet_cell(cell: object) -> Moment | None:
    """Return the moment in a cell that is not text, or None if it holds no moment."""
    if isinstance(cell, datetime):
        if cell == _SPREADSHEET_24_00:
            return Moment(None, timedelta(days=1))
        return split_day_and_time(cell) if cell.year > FIRST_YEAR else None
    if isinstance(cell, date):
        return Moment(datetime(cell.year, cell.month, cell.day), None)
    if isinstance(cell, time):
        return Moment(None, split_day_and_time(datetime.combine(_SPREADSHEET_EPOCH, cell)).time)
    if isinstance(cell, timedelta):
        return Moment(None, cell) if timedelta(0) <= cell <= timedelta(days=1) else None
    if isinstance(cell, int | float):
        return read_number_as_moment(cell)
    return None


def read_number_as_moment(number: float) -> Moment | None:
    """Read a spreadsheet's count of days, or a database's seconds or milliseconds since 1970."""
    if 0 <= number < 1:
        # A fraction of a day is a time with no date.
        return Moment(None, timedelta(seconds=round(number * SECONDS_PER_DAY)))
    if _LEAST_SPREADSHEET_DAYS <= number <= _MOST_SPREADSHEET_DAYS:
        moment = split_day_and_time(_SPREADSHEET_EPOCH + timedelta(days=number))
        is_date_alone = number == int(number)
        return moment._replace(time=None) if is_date_alone else moment
    for seconds in (number, number / 1000):
        if _LEAST_UNIX_SECONDS <= seconds <= _MOST_UNIX_SECONDS:
            in_utc = split_day_and_time(EPOCH + timedelta(seconds=seconds))
            return in_utc._replace(offset=timedelta(0))
    return None


def split_day_and_time(value: datetime) -> Moment:
    """Return a datetime as its day and its time of day, to the nearest second."""
    # A spreadsheet stores a time as a fraction of a day, which may fall just short of a second.
    rounded = (value + timedelta(milliseconds=500)).replace(microsecond=0)
    day = datetime(rounded.year, rounded.month, rounded.day)
    return Moment(day, rounded - day)
