"""Rewrites in figures a date or a time that was typed with words. All text is in lower case."""

import re
from functools import cache

from checker.model.spelling import folded, tidied, word_lists
from checker.model.values import time_unit
from checker.reading.log.headings import month_numbers

# "january 14, 2025". In these patterns, [^\W\d] is a letter of any alphabet.
_MONTH_NAME_THEN_DAY = re.compile(r"(?P<month>[^\W\d]{3,})\.? (?P<day>\d{1,2}),? (?P<year>\d{4})\b")
# "14 січня", "14 січ. 2025" or "14-jan-25".
_DAY_THEN_MONTH_NAME = re.compile(
    r"""
    \b (?P<day>\d{1,2}) [ -] (?P<month>[^\W\d]{3,}) \.?
    (?:
        ,? [ -] (?P<year>\d{4}|\d\d) \b
        (?![:.]\d)  # The 06 in "14 січня 06:30" is no year.
    )?
    """,
    re.VERBOSE,
)
# "6 год", "6.30 год." or "6 год 30 хв", at the end of a text.
_TIME_WITH_UNITS = re.compile(
    r"""
    (?<![\d.]) (?P<hour>\d\d?) (?: [:.] (?P<minute>\d\d) )?
    [ ]? (?P<unit>[^\W\d]+) \.?
    (?: [ ]? (?P<minute_after_unit>\d\d) [ ]? [^\W\d]* \.? )?
    $
    """,
    re.VERBOSE,
)
# "06:30 14.01.2025" or "06:30, 14.01".
_TIME_THEN_DATE = re.compile(r"(?P<time>\d\d?:\d\d)[\s,]+(?P<date>\d\d?[./]\d\d(?:[./]\d+)?)\.?")


def rewrite_in_figures(text: str) -> str:
    """Return a text such as "14 січня 2025 р. о 6 год 30 хв" as "14.01.2025 6:30"."""
    text = strip_filler_words(tidied(text))
    text = _replace_month_name(text)
    text = _replace_time_units(text)
    if found := _TIME_THEN_DATE.fullmatch(text):
        return f"{found['date']} {found['time']}"
    return text


def strip_filler_words(text: str) -> str:
    """Return a text without the words that go with a date or a time, such as "з" and "року"."""
    return " ".join(_filler_words().sub(" ", text).split())


@cache
def _filler_words() -> re.Pattern[str]:
    words = word_lists("moments")
    prepositions = "|".join([*words["before"], *words["until"]])
    words_for_year = "|".join(words["year"])
    alternatives = [
        rf"(?:^| )(?:{prepositions})(?= \d)",  # The "о" in "о 6:30".
        rf"(?<=[. ]\d{{4}}) ?(?:{words_for_year})\b\.?",  # The "року" in "14.01.2025 року".
        r"(?<=\.\d\d) ?[рг]\.",  # The "р." in "14.01.25 р.".
    ]
    return re.compile("|".join(alternatives))


def _replace_month_name(text: str) -> str:
    """Rewrite "14 січня 2025" or "january 14, 2025" in a text as "14.01.2025"."""
    if found := _MONTH_NAME_THEN_DAY.match(text):
        text = f"{found['day']} {found['month']} {found['year']}{text[found.end() :]}"
    found = _DAY_THEN_MONTH_NAME.search(text)
    if found is None:
        return text
    month = month_numbers().get(folded(found["month"]))
    if month is None:
        return text
    figures = f"{found['day']}.{month:02}"
    if found["year"]:
        figures += f".{found['year']}"
    return text[: found.start()] + figures + text[found.end() :]


def _replace_time_units(text: str) -> str:
    """Rewrite "6 год 30 хв" at the end of a text as "6:30"."""
    found = _TIME_WITH_UNITS.search(text)
    if found is None or time_unit(found["unit"]) != "hours":
        return text
    minute = found["minute"] or found["minute_after_unit"] or "00"
    return f"{text[: found.start()]}{found['hour']}:{minute}"
