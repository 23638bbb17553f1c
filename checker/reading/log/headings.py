"""What a heading says of the rows under it: "Січень 2025", "II квартал" or "Гаряча вода"."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from checker.language.messages import LANGUAGES
from checker.model.spelling import folded, phrase_pattern, phrases_of, word_lists
from checker.reading.log.places import names_a_place
from checker.reading.tables.table import Table

_YEAR = re.compile(r"\b(?:19|20)\d\d\b")
_FULL_DATE = re.compile(r"\d\d?\W{1,2}(?:\d\d?|[^\W\d]{3,})\W\d{4}|\d{4}-\d\d-\d\d")
_ORDINAL = re.compile(r"\b(?:[1-4]|[іv]{1,3})\b(?: (?:й|ий|е|ше|ге|ое)\b)?")


class Heading(NamedTuple):
    """`is_whole` is true if the text says nothing else, and so is no row of the log."""

    year: int | None = None
    month: int | None = None
    service: str | None = None
    is_whole: bool = False
    # The words that named the service.
    text: str = ""
    planning: frozenset[str] = frozenset()
    # Such as "с. Іванівка".
    place: str | None = None


@cache
def month_numbers() -> dict[str, int]:
    """Each month's number by its names, folded."""
    from babel.dates import get_month_names

    return {
        folded(name): number
        for language in LANGUAGES
        for width in ("wide", "abbreviated")
        for context in ("format", "stand-alone")
        for number, name in get_month_names(width, context, language).items()
    }


@lru_cache(maxsize=1000)
def heading_in(text: str, has_zones: bool = True, is_name: bool = False) -> Heading:
    """Read a line inside a log, a title, or a sheet's name. With no zones, it may name a place."""
    # The date on which a form was signed says nothing of its rows.
    words = re.sub(r"(?<=\d{4})(?=[^\W\d])", " ", folded(_FULL_DATE.sub(" date ", text)))
    years = set(_YEAR.findall(words))
    year = int(years.pop()) if len(years) == 1 else None
    rest = _YEAR.sub("", words)
    rest = re.sub(phrase_pattern(word_lists("moments")["heading"]), "", rest)
    months = {month_numbers()[word] for word in rest.split() if word in month_numbers()}
    rest = " ".join(word for word in rest.split() if word not in month_numbers())
    part_of_year = phrase_pattern(word_lists("phrases")["row"]["part_of_year"])
    is_part = bool(re.search(part_of_year, rest))
    if is_part:
        rest = _ORDINAL.sub("", re.sub(part_of_year, "", rest))
    services = phrases_of("service").whole(phrases_of("planning").other_words(rest))
    planning = phrases_of("planning").whole(phrases_of("service").other_words(rest))
    place = text if not has_zones and not services and names_a_place(text) else None
    is_dated = bool(year or months or is_part) and not rest.strip()
    is_whole = is_dated or bool(services or planning or place)
    if not is_whole and not is_name and not re.search(_title_word(), words):
        year = None
    return Heading(
        year,
        months.pop() if len(months) == 1 else None,
        next(iter(services)) if len(services) == 1 else None,
        is_whole=is_whole,
        text=text,
        planning=frozenset(planning),
        place=place,
    )


def _title_word() -> str:
    """A title gives the year of its rows only as in "Журнал за 2025 рік"."""
    return phrase_pattern(word_lists("moments")["title"])


def _year_under(heading: Heading, before: Heading, year_checked: int | None) -> int | None:
    """After "Грудень 2024", a bare "Січень" is of the next year."""
    if heading.year and (heading.is_whole or before.year is None):
        return heading.year
    is_new_year = (heading.month or 13) < (before.month or 0)
    if before.year and is_new_year and before.year < (year_checked or before.year + 1):
        return before.year + 1
    return before.year


def headings_by_row(table: Table, year_checked: int | None) -> list[Heading]:
    """What the sheet's name and the headings above each row say of it."""
    has_zones = "zone" in table.positions or "address" in table.positions
    of_sheet = current = heading_in(table.place.sheet or "", has_zones, is_name=True)
    pending, found = table.headings[::-1], []
    for row, _ in table.rows:
        while pending and pending[-1][0] <= row:
            heading = heading_in(pending.pop()[1], has_zones)
            # A service holds only until the next heading, so that no row of ours is lost under it.
            named = heading if heading.service else of_sheet
            current = named._replace(
                year=_year_under(heading, current, year_checked),
                month=heading.month or current.month,
                planning=heading.planning or of_sheet.planning,
                place=heading.place or current.place,
            )
        found.append(current)
    return found
