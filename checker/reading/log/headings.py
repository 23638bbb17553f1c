"""What a heading says of the rows under it: "Січень 2025", "II квартал" or "Гаряча вода"."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from checker.language.messages import LANGUAGES
from checker.model.spelling import folded, phrase_pattern, phrases_of, word_lists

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
def heading_in(text: str) -> Heading:
    """Read a line inside a log, a title, or a sheet's name."""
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
    services = phrases_of("service").whole(rest)
    says_something = bool(year or months or is_part or services)
    return Heading(
        year,
        months.pop() if len(months) == 1 else None,
        next(iter(services)) if len(services) == 1 else None,
        is_whole=says_something and (bool(services) or not rest.strip()),
        text=text,
    )


def headings_by_row(
    sheet: str | None, headings: list[tuple[int, str]], rows: list[int]
) -> list[Heading]:
    """What the sheet's name and the headings above each row say of it."""
    of_sheet = current = heading_in(sheet or "")
    pending, found = headings[::-1], []
    for row in rows:
        while pending and pending[-1][0] < row:
            heading = heading_in(pending.pop()[1])
            # A service holds only until the next heading, so that no row of ours is lost under it.
            named = heading if heading.service else of_sheet
            current = named._replace(
                year=heading.year or current.year, month=heading.month or current.month
            )
        found.append(current)
    return found
