"""Dates and times as a dispatcher types them."""

import re
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from functools import cache
from typing import NamedTuple

from checker.language.messages import LANGUAGES
from checker.model.operations import FIRST_YEAR, LAST_YEAR
from checker.model.problems import Fault

_TIME = (
    r"(?P<hour>\d{1,2})[:.-](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:[.,]\d+)?)?"
    r"\s*(?P<half>[ap]m)?\s*(?P<offset>z|utc|[-+]\d\d(?::?\d\d)?)?"
)
_DATE = r"(?P<a>\d{1,4})(?P<mark>[./-]) ?(?P<b>\d{1,2})(?P=mark) ?(?P<c>\d{1,4})(?: ?[рг])?\.?"
_MOMENT = re.compile(rf"{_DATE}(?:[t\s,]+{_TIME})?", re.ASCII)
_TIME_ALONE = re.compile(_TIME, re.ASCII)
_DAY_THEN_NAME = re.compile(r"(\d{1,2})[ -]([^\W\d]{3,})\.?,?[ -](\d{4}|\d\d)\b")
_NAME_THEN_DAY = re.compile(r"([^\W\d]{3,})\.? (\d{1,2}),? (\d{4})\b")
_SERIAL_EPOCH = datetime(1899, 12, 30)
_SERIAL_DAYS = (10_000, 100_000)
_CENTURY_PIVOT = 70
_LONGEST = 60
_ORDERS = {"day_first": True, "month_first": False}


class Moment(NamedTuple):
    """What one cell says. Either part may be absent."""

    day: datetime | None
    time: timedelta | None
    offset: timedelta | None = None


class MomentReader:
    """Reads the cells of a log's date columns, once their order of day and month is settled."""

    def __init__(self, cells: Iterable[object], date_format: str | None) -> None:
        self.pattern = date_format if date_format and "%" in date_format else None
        if date_format is None:
            self.day_first = _settle_order(cells)
        elif date_format in _ORDERS:
            self.day_first = _ORDERS[date_format]
        else:
            letters = re.sub("[^dm]", "", date_format.lower().replace("д", "d").replace("м", "m"))
            if len(set(letters)) < 2:
                raise Fault("error.date_format", value=date_format)
            self.day_first = letters[0] == "d"

    def read(self, cell: object) -> Moment | None:
        """The moment in a cell, or None where there is none to be read."""
        try:
            moment = self._text(cell) if isinstance(cell, str) else _from_spreadsheet(cell)
        except (ValueError, OverflowError):
            return None
        if moment and moment.day and not FIRST_YEAR <= moment.day.year <= LAST_YEAR:
            return None
        return moment

    def _text(self, cell: str) -> Moment | None:
        if self.pattern:
            try:
                exact = datetime.strptime(cell, self.pattern)
            except (ValueError, re.error):
                pass
            else:
                day, clock, _ = _split(exact.replace(tzinfo=None))
                has_time = re.search("%[HI]", self.pattern)
                return Moment(day, clock if has_time else None, exact.utcoffset())
        text = " ".join(cell[:_LONGEST].lower().split())
        if found := _MOMENT.fullmatch(text) or _MOMENT.fullmatch(_with_month_number(text)):
            return Moment(self._day(found), *(_clock(found) if found["hour"] else (None, None)))
        if found := _TIME_ALONE.fullmatch(text):
            return Moment(None, *_clock(found))
        return _from_serial(float(text.replace(",", ".")))

    def _day(self, found: re.Match[str]) -> datetime:
        first, second, third = int(found["a"]), int(found["b"]), int(found["c"])
        if len(found["a"]) == 4:
            return datetime(first, second, third)
        if len(found["c"]) == 2:
            third += 2000 if third < _CENTURY_PIVOT else 1900
        if found["mark"] == "." or self.day_first:
            return datetime(third, second, first)
        return datetime(third, first, second)


def _settle_order(cells: Iterable[object]) -> bool:
    """Whether 01/02/2025 has its day first, going by the dates that can be read only one way."""
    proofs: dict[bool, str] = {}
    doubtful = None
    order = re.compile(r"(\d{1,2})[/-] ?(\d{1,2})[/-] ?\d\d")
    for cell in cells:
        if isinstance(cell, str) and (found := order.match(cell)):
            first, second = int(found[1]), int(found[2])
            if (first > 12) != (second > 12):
                proofs.setdefault(first > 12, cell)
            elif first != second:
                doubtful = doubtful or cell
    if len(proofs) > 1:
        raise Fault("error.date_orders_mixed", first=proofs[True], second=proofs[False])
    if doubtful and not proofs:
        raise Fault("error.date_order", value=doubtful)
    return next(iter(proofs), True)


def _clock(found: re.Match[str]) -> tuple[timedelta, timedelta | None]:
    hour, minute, second = int(found["hour"]), int(found["minute"]), int(found["second"] or 0)
    if found["half"] and hour <= 12:
        hour = hour % 12 + 12 * (found["half"] == "pm")
    if max(minute, second) > 59 or (hour, minute, second) > (24, 0, 0):
        raise ValueError(found[0])
    offset = None
    if zone := found["offset"]:
        digits = zone[1:].replace(":", "") if zone[0] in "+-" else "00"
        offset = timedelta(hours=int(digits[:2]), minutes=int(digits[2:] or 0))
        offset = -offset if zone[0] == "-" else offset
    return timedelta(seconds=3600 * hour + 60 * minute + second), offset


@cache
def _month_numbers() -> dict[str, int]:
    from babel.dates import get_month_names

    return {
        name.lower().rstrip("."): number
        for language in LANGUAGES
        for width in ("wide", "abbreviated")
        for context in ("format", "stand-alone")
        for number, name in get_month_names(width, context, language).items()
    }


def _with_month_number(text: str) -> str:
    if found := _DAY_THEN_NAME.match(text):
        day, name, year = found.groups()
    elif found := _NAME_THEN_DAY.match(text):
        name, day, year = found.groups()
    else:
        return text
    return f"{day}.{_month_numbers().get(name, 0)}.{year}{text[found.end() :]}"


def _split(moment: datetime) -> Moment:
    # A spreadsheet stores a time as a fraction of a day, which may fall just short of a second.
    moment = (moment + timedelta(milliseconds=500)).replace(microsecond=0)
    day = datetime(moment.year, moment.month, moment.day)
    return Moment(day, moment - day)


def _from_spreadsheet(cell: object) -> Moment | None:
    if isinstance(cell, datetime):
        return _split(cell)
    if isinstance(cell, date):
        return Moment(datetime(cell.year, cell.month, cell.day), None)
    if isinstance(cell, time):
        return Moment(None, _split(datetime.combine(_SERIAL_EPOCH, cell)).time)
    if isinstance(cell, timedelta):
        return Moment(None, cell) if timedelta(0) <= cell <= timedelta(days=1) else None
    return _from_serial(cell) if isinstance(cell, float) else None


def _from_serial(days: float) -> Moment | None:
    if 0 <= days < 1:
        return Moment(None, timedelta(seconds=round(days * 86400)))
    if not _SERIAL_DAYS[0] <= days <= _SERIAL_DAYS[1]:
        return None
    moment = _split(_SERIAL_EPOCH + timedelta(days=days))
    return moment._replace(time=None) if days.is_integer() else moment
