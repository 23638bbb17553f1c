"""Field types that take a value as an engineer types it."""

import math
import re
from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from functools import cache, partial
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from checker.language.messages import LANGUAGES
from checker.model.problems import Fault, suggestion
from checker.model.spelling import lower_as_seen, tidied, word_lists

LARGEST_NUMBER = 1e12
SMALLEST_NUMBER = 1e-30
LONGEST_ID = 200
_LONGEST_REMARK = 2000

# As in 12, -0.5 or 1e-4.
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?", re.ASCII)
# Thousands parted by one mark, and perhaps decimals after another: 12 000, 1.234,5.
_GROUPED = re.compile(r"[-+]?\d{1,3}([ '.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?", re.ASCII)
# The "·10" of 1,25·10-4.
_POWER_OF_TEN = re.compile(r"\s*[·*×xх]\s*10\s*\^?\s*(?=[-+]\d)")
# Typographic signs, spaces and superscripts, and the Cyrillic е, to their plain forms.
_TYPED = str.maketrans("−–\u00a0\u202f\u2009’еE⁻⁰¹²³⁴⁵⁶⁷⁸⁹Е", "--   'ee-0123456789e")
# As in 3:30 or 26:15:00.
_CLOCK = re.compile(r"(\d{1,5}):([0-5]\d)(?::([0-5]\d))?")
# As in "2 год" or "30 хв.".
_AMOUNT_AND_UNIT = re.compile(r"(\d[\d.,]*)\s*([^\W\d_]+)[.,]?\s*")
_HOURS_IN = {"days": 24.0, "hours": 1.0, "minutes": 1 / 60}
# A spreadsheet shows a time of more than a day as a date this long after its first day.
_FIRST_SPREADSHEET_DAY = datetime(1899, 12, 31)
# As in Ду100, "150 мм", or 110x6,6, which is an outer diameter and a wall.
_DIAMETER = re.compile(
    r"(?:ду|dn|dy|дн|d|д|ø|⌀|ф)?[\s.=]*([\d., ]+?)\s*(?:[xх×*]\s*([\d.,]+))?\s*(?:mm|мм)?"
)


def to_number(value: object) -> float:
    """Read a number with a decimal comma or point, and any usual mark between thousands."""
    if isinstance(value, str):
        text = value if _NUMBER.fullmatch(value) else _plain_digits(value)
        if not _NUMBER.fullmatch(text):
            raise Fault("error.not_a_number", value=value)
        number = float(text)
    elif isinstance(value, int | float) and not isinstance(value, bool):
        number = float(value)
    elif isinstance(value, date):
        raise Fault("error.became_a_date", value=value)
    else:
        raise Fault("error.not_a_number", value=str(value))
    if math.isnan(number):
        raise Fault("error.not_a_number", value=str(value))
    if number and not SMALLEST_NUMBER <= abs(number) <= LARGEST_NUMBER:
        raise Fault("error.out_of_scale", value=str(value))
    return number


def _plain_digits(value: str) -> str:
    """Rewrite a typed number as Python reads one."""
    text = _POWER_OF_TEN.sub("e", value.strip()[:LONGEST_ID].translate(_TYPED))
    grouped = _GROUPED.fullmatch(text)
    if grouped:
        thousands_mark = grouped[1]
        # A comma or a point that stands alone is the decimal mark.
        if thousands_mark in " '" or text.count(",") + text.count(".") > 1:
            text = text.replace(thousands_mark, "")
    return text.replace(",", ".")


def to_share(value: object) -> float:
    """Read a share, as 0.7 or as 70 %."""
    if isinstance(value, str) and value.endswith("%"):
        return to_number(value[:-1]) / 100
    return to_number(value)


def to_whole(value: object) -> int:
    """Read a count. `12,000` and `12.000` are thousands."""
    if isinstance(value, str) and re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", value):
        value = re.sub("[.,]", "", value)
    number = to_number(value)
    if not number.is_integer():
        raise Fault("error.not_whole", value=str(value))
    return int(number)


def to_hours(value: object) -> float:
    """Read hours from a number, `3:30`, `1 доба 2 год 30 хв` or a spreadsheet's time cell."""
    if isinstance(value, datetime) and value.year == 1900 and value.month == 1:
        value -= _FIRST_SPREADSHEET_DAY
    if isinstance(value, timedelta):
        return value.total_seconds() / 3600
    if isinstance(value, time):
        return value.hour + value.minute / 60 + value.second / 3600
    if isinstance(value, str) and len(value) < LONGEST_ID:
        text = value.strip()
        if clock := _CLOCK.fullmatch(text):
            hours, minutes, seconds = clock.groups(default="0")
            return int(hours) + int(minutes) / 60 + int(seconds) / 3600
        if amounts := _amounts_by_time_unit(text):
            return sum(to_number(amount) * _HOURS_IN[unit] for unit, amount in amounts.items())
    return to_number(value)


def _amounts_by_time_unit(text: str) -> dict[str, str]:
    """Split a text such as `2 год 30 хв`. Return nothing if it has other words, or a unit twice."""
    if _AMOUNT_AND_UNIT.sub("", text):
        return {}
    amounts = {}
    for amount, word in _AMOUNT_AND_UNIT.findall(text):
        unit = time_unit(word)
        if unit is None or unit in amounts:
            return {}
        amounts[unit] = amount
    return amounts


def time_unit(word: str) -> str | None:
    """Return the unit of time that a word names: `days`, `hours`, `minutes`, or None."""
    return _meanings("time_unit").get(lower_as_seen(word))


def names_its_time_unit(cell: object) -> bool:
    """Tell whether a cell with a length of time gives its own unit, and needs no header's."""
    if isinstance(cell, str):
        return ":" in cell or cell.rstrip(".")[-1:].isalpha()
    return isinstance(cell, time | timedelta | datetime)


def to_diameter(value: object) -> float:
    """Read millimetres from a number or `Ду100`. For `110x6,6` take the bore."""
    if isinstance(value, str) and len(value) < LONGEST_ID:
        marked = _DIAMETER.fullmatch(value.strip().lower())
        if marked:
            outer, wall = to_number(marked[1]), to_number(marked[2] or 0)
            if wall and outer <= 2 * wall:
                raise Fault("error.twin_pipes", value=value)
            return outer - 2 * wall
    return to_number(value)


def to_text(value: object) -> str:
    """Read an identifier: `9`, `9.0` from a spreadsheet and `"9"` are the same."""
    if isinstance(value, date | time | timedelta):
        raise Fault("error.became_a_date", value=value)
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if not isinstance(value, str | int | float) or not tidied(str(value)):
        raise Fault("error.expected_text")
    if len(str(value)) > LONGEST_ID:
        raise Fault("error.too_long", most=LONGEST_ID)
    return tidied(str(value))


def to_remark(value: object) -> str:
    """Read a text that may be longer than an identifier."""
    if isinstance(value, list | dict):
        raise Fault("error.expected_text")
    if len(str(value)) > _LONGEST_REMARK:
        raise Fault("error.too_long", most=_LONGEST_REMARK)
    return tidied(str(value))


def to_written_limit(value: object) -> str:
    """Keep a limit as text. A spreadsheet's time cell becomes one that `to_hours` reads."""
    if isinstance(value, time | timedelta):
        return f"{to_hours(value)} h"
    return to_text(value)


def to_day(value: object) -> date:
    """Read a date typed as 2025-12-31 or 31.12.2025."""
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    for pattern in ("%Y-%m-%d", "%d.%m.%Y"):
        try:
            return datetime.strptime(str(value).strip(), pattern).date()
        except ValueError:
            continue
    raise Fault("error.not_a_date", value=str(value))


def _listed_values(topic: str) -> dict[str, list[str]]:
    """Return the values of one of the catalogue's closed lists, each with its other spellings."""
    values: dict[str, list[str]] = word_lists("values")[topic]
    if topic == "language":
        # A language needs only its file. The catalogue may give it other names.
        return {code: values.get(code, []) for code in LANGUAGES}
    return values


@cache
def _meanings(topic: str) -> dict[str, str]:
    """Return the value that each spelling stands for, in one of the catalogue's closed lists."""
    meanings = {}
    for meaning, words in _listed_values(topic).items():
        for word in (meaning, *words):
            meanings[lower_as_seen(word)] = meaning
    return meanings


def one_of(topic: str) -> Callable[[object], Any]:
    """Make a reader of one of the catalogue's closed lists of values, in any of their spellings."""

    def read(value: object) -> str:
        text = to_text(value)
        meaning = _meanings(topic).get(lower_as_seen(text))
        if meaning is None:
            hint = suggestion(text, _listed_values(topic))
            raise Fault("error.unknown_value", value=text, hint=hint)
        return meaning

    return read


def to_flag(value: object) -> bool:
    """Read yes or no."""
    return bool(one_of("flag")(value) == "true")


to_category = one_of("category")
CATEGORY_NUMBERS = {"I": 1, "II": 2, "III": 3}


def _as_list(value: object, separator: str) -> object:
    """Let one item, or a cell with several, stand for a list."""
    if isinstance(value, str):
        return [item.strip() for item in re.split(separator, value) if item.strip()]
    return value if isinstance(value, list | tuple) else [value]


def to_names(value: object) -> list[str]:
    """Read names that may hold commas, as headers do. Several in one cell are parted by `;`."""
    names = [] if value is None else _as_list(value, r"[;\n]")
    assert isinstance(names, list | tuple)
    return [str(name).removesuffix(".0") for name in names]


Listed = BeforeValidator(partial(_as_list, separator=r"[;\n]|,\s"))
Id = Annotated[str, BeforeValidator(to_text)]
Number = Annotated[float, BeforeValidator(to_number)]
Positive = Annotated[float, Field(gt=0), BeforeValidator(to_number)]
NonNegative = Annotated[float, Field(ge=0), BeforeValidator(to_number)]
Share = Annotated[float, Field(ge=0, le=1), BeforeValidator(to_share)]
Count = Annotated[int, Field(ge=0), BeforeValidator(to_whole)]
PositiveCount = Annotated[int, Field(ge=1), BeforeValidator(to_whole)]
Hours = Annotated[float, Field(gt=0), BeforeValidator(to_hours)]
Diameter = Annotated[float, Field(gt=0), BeforeValidator(to_diameter)]
Flag = Annotated[bool, BeforeValidator(to_flag)]
Day = Annotated[date, BeforeValidator(to_day)]
Category = Annotated[Literal["I", "II", "III"], BeforeValidator(to_category)]
