"""What a heading says of the rows under it: "Січень 2025", "II квартал" or "Гаряча вода"."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from checker.language.messages import LANGUAGES
from checker.model.spelling import folded, phrase_pattern, phrases_of, word_lists
from checker.reading.log.places import names_a_place
from checker.reading.table import Table

_YEAR = re.compile(r"\b(?:19|20)\d\d\b")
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
def heading_in(text: str, has_zones: bool = True) -> Heading:
    """Read a line inside a log, a title, or a sheet's name. With no zones, it may name a place."""
    words = re.sub(r"(?<=\d{4})(?=[^\W\d])", " ", folded(text))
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
    return Heading(
        year,
        months.pop() if len(months) == 1 else None,
        next(iter(services)) if len(services) == 1 else None,
        is_whole=is_dated or bool(services or planning or place),
        text=text,
        planning=frozenset(planning),
        place=place,
    )


def headings_by_row(table: Table) -> list[Heading]:
    """What the sheet's name and the headings above each row say of it."""
    has_zones = "zone" in table.positions or "address" in table.positions
    of_sheet = current = heading_in(table.place.sheet or "", has_zones)
    pending, found = table.headings[::-1], []
    for row, _ in table.rows:
        while pending and pending[-1][0] <= row:
            heading = heading_in(pending.pop()[1], has_zones)
            # A service holds only until the next heading, so that no row of ours is lost under it.
            named = heading if heading.service else of_sheet
            current = named._replace(
                year=heading.year or current.year,
                month=heading.month or current.month,
                planning=heading.planning or of_sheet.planning,
                place=heading.place or current.place,
            )
        found.append(current)
    return found
