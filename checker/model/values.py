"""Field types that take a value as an engineer types it."""

import math
import re
from collections.abc import Callable, Mapping
from datetime import date, datetime, time, timedelta
from functools import partial
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from checker.model.problems import Fault, suggestion

LARGEST_NUMBER = 1e12
SMALLEST_NUMBER = 1e-30
LONGEST_ID = 200

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[-+]?\d{1,3}([ '.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?", re.ASCII)
_POWER_OF_TEN = re.compile(r"\s*[·*×xх]\s*10\s*\^?\s*(?=[-+]\d)")
_TYPED = str.maketrans("−–\u00a0\u202f\u2009’еE⁻⁰¹²³⁴⁵⁶⁷⁸⁹Е", "--   'ee-0123456789e")
# What a spreadsheet makes of 1-2 when it saves a CSV.
_SHOWN_AS_DATE = re.compile(
    r"\d\d\.\d\d\.20\d\d|\d\d?[.-](jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
    r"|янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек"
    r"|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру)\.?",
    re.IGNORECASE,
)
_CLOCK = re.compile(r"(\d{1,5}):([0-5]\d)(?::([0-5]\d))?")
_HOURS_AND_MINUTES = re.compile(
    r"(?:([\d.,]+)\s*(?:h|hours?|год(?:ин[аи]?)?|ч|час(?:а|ов)?)\.?)?\s*"
    r"(?:([\d.,]+)\s*(?:min|хв|хвилин[аи]?|мин|минут[аы]?)\.?)?"
)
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
    text = _POWER_OF_TEN.sub("e", value.strip()[:LONGEST_ID].translate(_TYPED))
    grouped = _GROUPED.fullmatch(text)
    if grouped and (grouped[1] in " '" or text.count(",") + text.count(".") > 1):
        text = text.replace(grouped[1], "")
    return text.replace(",", ".")


def to_whole(value: object) -> int:
    """Read a count. `12,000` and `12.000` are thousands."""
    if isinstance(value, str) and re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", value):
        value = re.sub("[.,]", "", value)
    number = to_number(value)
    if not number.is_integer():
        raise Fault("error.not_whole", value=str(value))
    return int(number)


def to_hours(value: object) -> float:
    """Read hours from a number, `3:30`, `2 год 30 хв` or a spreadsheet's time cell."""
    if isinstance(value, timedelta):
        return value.total_seconds() / 3600
    if isinstance(value, time):
        return value.hour + value.minute / 60 + value.second / 3600
    if isinstance(value, str) and len(value) < LONGEST_ID:
        text = value.strip().lower()
        if clock := _CLOCK.fullmatch(text):
            return int(clock[1]) + int(clock[2]) / 60 + int(clock[3] or 0) / 3600
        if text and (spelt := _HOURS_AND_MINUTES.fullmatch(text)):
            return to_number(spelt[1] or 0) + to_number(spelt[2] or 0) / 60
    return to_number(value)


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
    if isinstance(value, date | time | timedelta) or (
        isinstance(value, str) and _SHOWN_AS_DATE.fullmatch(value)
    ):
        raise Fault("error.became_a_date", value=value)
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if not isinstance(value, str | int | float) or not str(value).strip():
        raise Fault("error.expected_text")
    if len(str(value)) > LONGEST_ID:
        raise Fault("error.too_long", most=LONGEST_ID)
    return str(value).strip()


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


def one_of(spellings: Mapping[Any, str]) -> Callable[[object], Any]:
    """A reader of a closed list of values. Each has its other spellings, parted by `|`."""
    meanings = {
        word.casefold(): meaning
        for meaning, words in spellings.items()
        for word in (str(meaning), *filter(None, words.split("|")))
    }
    names = [
        str(meaning).lower() if isinstance(meaning, bool) else meaning for meaning in spellings
    ]

    def read(value: object) -> Any:
        word = " ".join(to_text(value).casefold().split())
        if word not in meanings:
            raise Fault("error.unknown_value", value=to_text(value), hint=suggestion(word, names))
        return meanings[word]

    return read


to_flag = one_of({True: "yes|y|1|+|так|да|істина|истина", False: "no|n|0|-|ні|нет|хибність|ложь"})
to_category = one_of({"I": "1|і", "II": "2|іі|іi|iі", "III": "3|ііі"})


def _as_list(value: object, separator: str) -> object:
    """Let one item, or a cell with several, stand for a list."""
    if isinstance(value, str):
        return [item.strip() for item in re.split(separator, value) if item.strip()]
    return value if isinstance(value, list | tuple) else [value]


Listed = BeforeValidator(partial(_as_list, separator=r"[;\n]|,\s"))
Id = Annotated[str, BeforeValidator(to_text)]
Number = Annotated[float, BeforeValidator(to_number)]
Positive = Annotated[float, Field(gt=0), BeforeValidator(to_number)]
NonNegative = Annotated[float, Field(ge=0), BeforeValidator(to_number)]
Share = Annotated[float, Field(ge=0, le=1), BeforeValidator(to_number)]
Count = Annotated[int, Field(ge=0), BeforeValidator(to_whole)]
PositiveCount = Annotated[int, Field(ge=1), BeforeValidator(to_whole)]
Hours = Annotated[float, Field(gt=0), BeforeValidator(to_hours)]
Diameter = Annotated[float, Field(gt=0), BeforeValidator(to_diameter)]
Flag = Annotated[bool, BeforeValidator(to_flag)]
Day = Annotated[date, BeforeValidator(to_day)]
Category = Annotated[Literal["I", "II", "III"], BeforeValidator(to_category)]
