"""Dates and times as a dispatcher types them."""

import re
from calendar import monthrange
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from functools import cache
from typing import Literal, NamedTuple

from checker.model.clock import EPOCH
from checker.model.operations import FIRST_YEAR, LAST_YEAR
from checker.model.problems import Fault
from checker.model.spelling import folded, tidied, word_lists
from checker.model.values import time_unit
from checker.reading.log.headings import month_numbers

_TIME = (
    r"(?P<hour>\d{1,2})[:.,-](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:(?<=:\d\d)[.,]\d+)?)?"
    r"\s*(?P<half>[ap]m)?\s*(?P<offset>z|utc|[-+]\d\d(?::?\d\d)?)?"
)
_DATE = r"(?P<a>\d{1,4})(?P<mark>[./,-]) ?(?P<b>\d{1,2})(?P=mark) ?(?P<c>\d{1,4})\.?"
_MOMENT = re.compile(rf"{_DATE}(?:(?P<joint>[t\s,]+){_TIME})?", re.ASCII)
_YEARLESS = re.compile(rf"(?P<a>\d\d?)[.,](?P<b>\d\d)\.?(?:[\s,]+{_TIME})?", re.ASCII)
_TIME_ALONE = re.compile(_TIME.replace("[:.,-]", "[:.-]"), re.ASCII)
_TIME_THEN_DATE = re.compile(r"(\d\d?:\d\d)[\s,]+(\d\d?[./]\d\d(?:[./]\d+)?)\.?")
_PAIR = re.compile(r"(\d\d?)[.,](\d\d)")
_DAY_THEN_NAME = re.compile(r"\b(\d{1,2})[ -]([^\W\d]{3,})\.?(?:,?[ -](\d{4}|\d\d)\b(?![:.]\d))?")
_NAME_THEN_DAY = re.compile(r"([^\W\d]{3,})\.? (\d{1,2}),? (\d{4})\b")
_SPELT_TIME = re.compile(
    r"(?<![\d.])(\d\d?)(?:[:.](\d\d))? ?([^\W\d]+)\.?(?: ?(\d\d) ?[^\W\d]*\.?)?$"
)
_SERIAL_EPOCH = datetime(1899, 12, 30)
_SERIAL_DAYS = (10_000, 100_000)
# Seconds since 1970, from 1989 on. Earlier ones would look like a date with no marks.
_UNIX_SECONDS = (6e8, 7e9)
_CENTURY_PIVOT = 70
_LONGEST = 80
_ORDERS = {"day_first": True, "month_first": False}
# A date with no year has this one until its own is known. It is a leap year.
_ANY_YEAR = 2000

# What a column holds, and so whether 10.05 in it is a day or a time.
Role = Literal["date", "time"]


class Moment(NamedTuple):
    """What one cell says. Either part may be absent."""

    day: datetime | None
    time: timedelta | None
    offset: timedelta | None = None
    lacks_year: bool = False


Span = tuple[Moment, Moment]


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

    def read(self, cell: object, role: Role) -> Moment | None:
        """The moment in a cell, or None where there is none to be read."""
        cell = as_pair(cell) or cell
        try:
            moment = self._text(cell, role) if isinstance(cell, str) else _from_spreadsheet(cell)
        except (ValueError, OverflowError):
            return None
        if moment and moment.day and not FIRST_YEAR <= moment.day.year <= LAST_YEAR:
            return None
        return moment

    def read_span(self, cell: object, role: Role) -> Span | None:
        """The two moments of "10:00-16:00", "з 9 до 16" or "03.03-05.03.2025"."""
        if not isinstance(cell, str) or len(cell) > _LONGEST:
            return None
        text = re.sub("[–—−]", "-", tidied(cell).lower())
        for joint in _joints().finditer(text):
            left, right = text[: joint.start()].strip(), text[joint.end() :].strip()
            last = self._side(right, role if _PAIR.fullmatch(left) else "time")
            if last is None:
                continue
            first = self._side(left, "date" if last.time is None else "time")
            if last.time is None and last.day and re.fullmatch(r"\d\d?", _without_words(left)):
                day = int(_without_words(left))
                is_earlier = 1 <= day <= last.day.day
                first = last._replace(day=last.day.replace(day=day)) if is_earlier else None
            if first:
                return first, last
        return None

    def _side(self, text: str, role: Role) -> Moment | None:
        bare = _without_words(text)
        return self.read(f"{bare}:00" if re.fullmatch(r"(.+ )?\d\d?", bare) else text, role) or (
            self.read(text, role) if " " in bare else None
        )

    def _text(self, cell: str, role: Role) -> Moment | None:
        if self.pattern and (moment := _by_pattern(cell, self.pattern)):
            return moment
        if len(cell) > _LONGEST:
            return None
        text = cell.lower()
        found = _MOMENT.fullmatch(text)
        if found is None:
            text = _in_figures(text)
            found = _MOMENT.fullmatch(text)
        if found:
            return Moment(self._day(found), *_clock(found))
        if _PAIR.fullmatch(text):
            return _from_pair(text, role)
        if found := _YEARLESS.fullmatch(text):
            day = datetime(_ANY_YEAR, int(found["b"]), int(found["a"]))
            return Moment(day, *_clock(found), lacks_year=True)
        if found := _TIME_ALONE.fullmatch(text):
            return Moment(None, *_clock(found))
        return _from_number(float(text.replace(",", ".")))

    def _day(self, found: re.Match[str]) -> datetime:
        first, second, third = int(found["a"]), int(found["b"]), int(found["c"])
        if len(found["a"]) == 4:
            return datetime(first, second, third)
        if len(found["c"]) == 2:
            third += 2000 if third < _CENTURY_PIVOT else 1900
        if found["mark"] in ".," or self.day_first:
            return datetime(third, second, first)
        return datetime(third, first, second)


def as_pair(cell: object) -> str | None:
    """The text of a cell such as 16.01 or 8.30, which a spreadsheet may have taken for a number."""
    if isinstance(cell, float) and 1 <= cell < 32 and cell % 1 and round(cell, 2) == cell:
        return f"{cell:.2f}"
    return cell if isinstance(cell, str) and len(cell) <= 5 and _PAIR.fullmatch(cell) else None


def roles_shown(cells: Iterable[object]) -> set[Role]:
    """What a column holds, going by its cells such as 25.01 or 14.30 that have one reading."""
    roles: set[Role] = set()
    for text in filter(None, map(as_pair, cells)):
        if len(readings := _pair_readings(text)) == 1:
            roles |= set(readings)
    return roles


def _pair_readings(text: str) -> dict[Role, Moment]:
    first, second = map(int, re.split("[.,]", text))
    readings: dict[Role, Moment] = {}
    if second < 60 and (first, second) <= (24, 0):
        readings["time"] = Moment(None, timedelta(hours=first, minutes=second))
    if 1 <= second <= 12 and 1 <= first <= monthrange(_ANY_YEAR, second)[1]:
        readings["date"] = Moment(datetime(_ANY_YEAR, second, first), None, lacks_year=True)
    return readings


def _from_pair(text: str, role: Role) -> Moment | None:
    readings = _pair_readings(text)
    return readings.get(role) or next(iter(readings.values()), None)


def _by_pattern(cell: str, pattern: str) -> Moment | None:
    try:
        exact = datetime.strptime(cell, pattern)
    except (ValueError, re.error):
        return None
    moment = _split(exact.replace(tzinfo=None))
    clock = moment.time if re.search("%[HI]", pattern) else None
    return Moment(moment.day, clock, exact.utcoffset(), lacks_year=not re.search("%[Yy]", pattern))


@cache
def _joints() -> re.Pattern[str]:
    return re.compile(rf"-|\b(?:{'|'.join(word_lists('moments')['until'])})\b")


@cache
def _idle_words() -> re.Pattern[str]:
    words = word_lists("moments")
    before, year = "|".join([*words["before"], *words["until"]]), "|".join(words["year"])
    return re.compile(
        rf"(?:^| )(?:{before})(?= \d)|(?<=[. ]\d{{4}}) ?(?:{year})\b\.?|(?<=\.\d\d) ?[рг]\."
    )


def _without_words(text: str) -> str:
    return " ".join(_idle_words().sub(" ", text).split())


def _in_figures(text: str) -> str:
    """ "14 січня 2025 р. о 6 год 30 хв" as "14.01.2025 6:30"."""
    text = _without_words(tidied(text))
    if found := _NAME_THEN_DAY.match(text):
        text = f"{found[2]} {found[1]} {found[3]}{text[found.end() :]}"
    found = _DAY_THEN_NAME.search(text)
    if found and (month := month_numbers().get(folded(found[2]))):
        day = ".".join(filter(None, (found[1], f"{month:02}", found[3])))
        text = text[: found.start()] + day + text[found.end() :]
    found = _SPELT_TIME.search(text)
    if found and time_unit(found[3]) == "hours":
        text = f"{text[: found.start()]}{found[1]}:{found[2] or found[4] or '00'}"
    found = _TIME_THEN_DATE.fullmatch(text)
    return f"{found[2]} {found[1]}" if found else text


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


def _clock(found: re.Match[str]) -> tuple[timedelta | None, timedelta | None]:
    """A time of day and its offset from UTC."""
    if found["hour"] is None:
        return None, None
    hour, minute, second = int(found["hour"]), int(found["minute"]), int(found["second"] or 0)
    if found["half"] and hour <= 12:
        hour = hour % 12 + 12 * (found["half"] == "pm")
    if max(minute, second) > 59 or (hour, minute, second) > (24, 0, 0):
        raise ValueError(found[0])
    offset = None
    if zone := found["offset"]:
        # Only a program writes an offset west of UTC. A person's 06:00-14:00 is a range.
        parts = found.groupdict()
        is_iso = len(parts.get("a") or "") == 4 and (parts["joint"] == "t" or found["second"])
        if zone[0] == "-" and not is_iso:
            raise ValueError(found[0])
        digits = zone[1:].replace(":", "") if zone[0] in "+-" else "00"
        offset = timedelta(hours=int(digits[:2]), minutes=int(digits[2:] or 0))
        offset = -offset if zone[0] == "-" else offset
    return timedelta(seconds=3600 * hour + 60 * minute + second), offset


def _split(moment: datetime) -> Moment:
    # A spreadsheet stores a time as a fraction of a day, which may fall just short of a second.
    moment = (moment + timedelta(milliseconds=500)).replace(microsecond=0)
    day = datetime(moment.year, moment.month, moment.day)
    return Moment(day, moment - day)


def _from_spreadsheet(cell: object) -> Moment | None:
    if isinstance(cell, datetime):
        # A spreadsheet stores a typed 24:00 as the start of its second day.
        if cell == datetime(1900, 1, 1):
            return Moment(None, timedelta(days=1))
        return _split(cell) if cell.year > FIRST_YEAR else None
    if isinstance(cell, date):
        return Moment(datetime(cell.year, cell.month, cell.day), None)
    if isinstance(cell, time):
        return Moment(None, _split(datetime.combine(_SERIAL_EPOCH, cell)).time)
    if isinstance(cell, timedelta):
        return Moment(None, cell) if timedelta(0) <= cell <= timedelta(days=1) else None
    return _from_number(cell) if isinstance(cell, int | float) else None


def _from_number(number: float) -> Moment | None:
    """A spreadsheet's count of days, or a database's seconds or milliseconds since 1970."""
    if 0 <= number < 1:
        return Moment(None, timedelta(seconds=round(number * 86400)))
    if _SERIAL_DAYS[0] <= number <= _SERIAL_DAYS[1]:
        moment = _split(_SERIAL_EPOCH + timedelta(days=number))
        return moment._replace(time=None) if number == int(number) else moment
    for seconds in (number, number / 1000):
        if _UNIX_SECONDS[0] <= seconds <= _UNIX_SECONDS[1]:
            return _split(EPOCH + timedelta(seconds=seconds))._replace(offset=timedelta(0))
    return None
