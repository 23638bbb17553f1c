"""Reads what a heading says of the rows under it, as "Січень 2025" or "Гаряча вода" does.

A heading is a line of text inside a log, a title above it, or the name of its sheet. Words are
compared in folded form: in lower case, with no punctuation (see `model.spelling.folded`).
"""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from checker.language.messages import LANGUAGES
from checker.model.spelling import folded, phrase_pattern, phrases_of, word_lists
from checker.reading.log.places import names_a_place
from checker.reading.tables.table import Table

_YEAR = re.compile(r"\b(?:19|20)\d\d\b")
# The point between the year and the letter in "2025р".
_AFTER_UNSPACED_YEAR = re.compile(r"(?<=\d{4})(?=[^\W\d])")
# "01.01.2026", "«1» січня 2026" or "2026-01-01".
_FULL_DATE = re.compile(r"\d\d?\W{1,2}(?:\d\d?|[^\W\d]{3,})\W\d{4}|\d{4}-\d\d-\d\d")
# The number of a quarter or of a half-year, folded: "2", "2 й" or "іv".
_ORDINAL = re.compile(r"\b(?:[1-4]|[іv]{1,3})\b(?: (?:й|ий|е|ше|ге|ое)\b)?")


class LogHeading(NamedTuple):
    """What a heading says of the rows under it."""

    year: int | None = None
    month: int | None = None
    service: str | None = None
    # Whether the whole text was understood as a heading, so that its line is no row of the log.
    is_whole: bool = False
    # The heading as it was typed, to quote where it leaves out another service's rows.
    text: str = ""
    # The meanings of its words about planning, such as {"planned"}.
    planning: frozenset[str] = frozenset()
    # Such as "с. Іванівка".
    place: str | None = None


class _HeadingDates(NamedTuple):
    """The calendar words of a heading, and the words that are left without them."""

    year: int | None
    months: set[int]
    # Whether it names a quarter or a half-year.
    names_part_of_year: bool
    other_words: str


@cache
def month_numbers() -> dict[str, int]:
    """Return each month's number by its folded names, full and short, in all our languages."""
    from babel.dates import get_month_names

    numbers = {}
    for language in LANGUAGES:
        for width in ("wide", "abbreviated"):
            # These are the forms in "14 січня" and in "Січень".
            for context in ("format", "stand-alone"):
                for number, name in get_month_names(width, context, language).items():
                    numbers[folded(name)] = number
    return numbers


@lru_cache(maxsize=1000)
def heading_in(text: str, has_zones: bool = True, is_sheet_name: bool = False) -> LogHeading:
    """Read a text as a heading. It can name a place only in a log with no column of zones."""
    # The date on which a form was signed says nothing of its rows. A word takes its place, so that
    # the text does not pass for a whole heading.
    words = folded(_FULL_DATE.sub(" date ", text))
    words = _AFTER_UNSPACED_YEAR.sub(" ", words)
    dates = _take_out_dates(words)

    # What is left may name a service, or planned work, or both.
    service_phrases = phrases_of("service")
    planning_phrases = phrases_of("planning")
    services = service_phrases.whole(planning_phrases.other_words(dates.other_words))
    planning = planning_phrases.whole(service_phrases.other_words(dates.other_words))
    is_place = not has_zones and not services and names_a_place(text)

    names_a_period = bool(dates.year or dates.months or dates.names_part_of_year)
    is_only_a_period = names_a_period and not dates.other_words.strip()
    is_whole = is_only_a_period or bool(services or planning) or is_place
    year_applies = is_whole or is_sheet_name or _is_title_of_a_period(words)
    return LogHeading(
        year=dates.year if year_applies else None,
        month=next(iter(dates.months)) if len(dates.months) == 1 else None,
        service=next(iter(services)) if len(services) == 1 else None,
        is_whole=is_whole,
        text=text,
        planning=frozenset(planning),
        place=text if is_place else None,
    )


def _take_out_dates(words: str) -> _HeadingDates:
    """Separate the year, months and quarter in a folded text from its other words."""
    years = set(_YEAR.findall(words))
    year = int(years.pop()) if len(years) == 1 else None
    words = _YEAR.sub("", words)
    # These are words such as "рік" and "місяць".
    words = re.sub(phrase_pattern(word_lists("moments")["heading"]), "", words)

    months = {month_numbers()[word] for word in words.split() if word in month_numbers()}
    words = " ".join(word for word in words.split() if word not in month_numbers())

    part_of_year = phrase_pattern(word_lists("phrases")["row"]["part_of_year"])
    names_part_of_year = bool(re.search(part_of_year, words))
    if names_part_of_year:
        words = _ORDINAL.sub("", re.sub(part_of_year, "", words))
    return _HeadingDates(year, months, names_part_of_year, words)


def _is_title_of_a_period(words: str) -> bool:
    """Return whether a title is like "Журнал за 2025 рік", and not like "Наказ 2019 року"."""
    return bool(re.search(phrase_pattern(word_lists("moments")["title"]), words))


def headings_by_row(table: Table, year_checked: int | None) -> list[LogHeading]:
    """Return, for each row, all that its sheet's name and the headings above it say of it."""
    has_zones = "zone" in table.positions or "address" in table.positions
    sheet_heading = heading_in(table.place.sheet or "", has_zones, is_sheet_name=True)
    in_force = sheet_heading
    heading_rows = [row_number for row_number, _ in table.headings]
    next_heading = 0
    by_row = []
    for row_number, _ in table.rows:
        while next_heading < len(heading_rows) and heading_rows[next_heading] <= row_number:
            _, text = table.headings[next_heading]
            next_heading += 1
            heading = heading_in(text, has_zones)
            # A service holds only until the next heading, so that no row of the project's own
            # service is lost under it. A year, a month or a place holds until another is named.
            naming_service = heading if heading.service else sheet_heading
            in_force = naming_service._replace(
                year=_year_under(heading, in_force, year_checked),
                month=heading.month or in_force.month,
                planning=heading.planning or sheet_heading.planning,
                place=heading.place or in_force.place,
            )
        by_row.append(in_force)
    return by_row


def _year_under(heading: LogHeading, previous: LogHeading, year_checked: int | None) -> int | None:
    """Return the year of the rows under a heading, given what was in force above it.

    After "Грудень 2024", a bare "Січень" is of 2025, unless that is past the year under check.
    """
    if heading.year and (heading.is_whole or previous.year is None):
        return heading.year
    if previous.year and heading.month and previous.month and heading.month < previous.month:
        may_advance = year_checked is None or previous.year < year_checked
        if may_advance:
            return previous.year + 1
    return previous.year
