"""The places that a log's cell names: zones, streets and houses."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from checker.model.spelling import folded, lower_as_seen, phrase_pattern, tidied, word_lists
from checker.model.values import LONGEST_ID

_HOUSE = r"\d+(?: ?-? ?[^\W\d_](?![\w.]))?(?:[/\\]\d+\w?)?"
_LAST_NUMBER = re.compile(rf"(?<!\d)({_HOUSE}(?: ?[-–—] ?{_HOUSE})?)[\s.)]*$")
# A mark inside brackets, or a slash between digits or single letters, parts nothing.
_SEPARATOR = r"([,;+&|\n]|(?<![\d])(?<!\b\w)[/\\]|[/\\](?!\d)(?!\w\b)|{words})(?![^(]*\))"


class Site(NamedTuple):
    """A place, for comparing: the words of its name, and the number or numbers of its house."""

    words: tuple[str, ...]
    house: str = ""


@dataclass
class Mention:
    """A place as one cell names it."""

    site: Site
    text: str
    is_street: bool = False
    is_town: bool = False

    def within(self, around: "Mention") -> "Mention":
        """The same place, told from its namesakes by the town or district that it is in."""
        site = self.site._replace(words=(*around.site.words, *self.site.words))
        return Mention(site, f"{around.text}, {self.text}", self.is_street)


@cache
def _pattern(*topics: str) -> re.Pattern[str]:
    lists = word_lists("places")
    return re.compile(phrase_pattern(word for topic in topics for word in lists[topic]))


@cache
def _street_types() -> dict[str, re.Pattern[str]]:
    types = word_lists("places")["street_types"]
    return {name: re.compile(phrase_pattern(words)) for name, words in types.items()}


@cache
def _separator() -> re.Pattern[str]:
    words = "|".join(word_lists("places")["and"])
    return re.compile(_SEPARATOR.replace("{words}", rf" (?:{words}) "))


@cache
def _house_range() -> re.Pattern[str]:
    """Such as "з 1 по 21" or "від №1 до №21"."""
    words, house = word_lists("moments"), r"(?:[^\W\d]{1,3}\. ?|№ ?)?(\d+\w?)"
    return re.compile(
        rf"\b(?:{'|'.join(words['before'])}) {house} (?:{'|'.join(words['until'])}) {house}",
        re.IGNORECASE,
    )


def without_dittos(cells: list[Any]) -> list[Any]:
    """A column with each "-//-" or "те саме" replaced by the cell above it."""
    dittos = set(word_lists("places")["ditto"])
    filled, previous = [], None
    for cell in cells:
        is_ditto = isinstance(cell, str) and len(cell) < 12 and cell.strip("-–— ").lower() in dittos
        previous = previous if is_ditto else cell
        filled.append(previous)
    return filled


def parts_of(cell: str) -> list[tuple[str, bool]]:
    """The items of a list, each with whether a comma stands before it."""
    pieces = _separator().split(cell)
    marks = ["", *pieces[1::2]]
    parts = [(tidied(text), mark == ",") for text, mark in zip(pieces[::2], marks, strict=True)]
    return [(text, after_comma) for text, after_comma in parts if folded(text)]


def mentions_in(cell: str) -> list[Mention]:
    """Each place in a cell: "Миру, 5, 7" is two houses, and "м. Київ, вул. Миру" one street."""
    mentions: list[Mention] = []
    street: Mention | None = None
    with_ranges = _house_range().sub(r" \1-\2", cell)
    parts = [part for part in parts_of(with_ranges) if not _is_inside_house(part[0])]
    for text, _ in parts:
        mention = mention_of(text)
        if street and not mention.site.words and mention.site.house and _is_bare_number(text):
            if mentions[-1] is street and not street.site.house:
                mentions.pop()
            name = (
                _LAST_NUMBER.sub("", street.text).rstrip(" ,") if street.site.house else street.text
            )
            site = Site(street.site.words, mention.site.house)
            mentions.append(Mention(site, f"{name}, {text}".lstrip(", "), bool(site.words)))
        else:
            mentions.append(mention)
            street = mention
    mentions = _within_settlements(mentions, commas_only=all(comma for _, comma in parts[1:]))
    if len(mentions) == 1:
        mentions[0].text = tidied(cell)[:LONGEST_ID]
    return mentions


def _within_settlements(mentions: list[Mention], commas_only: bool) -> list[Mention]:
    """A town or a district before a street says where the street is, and is no item of the list."""
    if not commas_only and not any(mention.is_town for mention in mentions):
        return mentions
    placed: list[Mention] = []
    around: Mention | None = None
    for mention, following in zip(mentions, [*mentions[1:], None], strict=True):
        is_around = not mention.is_street and not mention.site.house
        if is_around and following and (following.is_street or mention.is_town):
            if following.is_town:
                around = None
                placed.append(mention)
            else:
                around = mention
            continue
        placed.append(mention.within(around) if around else mention)
    return placed


def mention_of(text: str) -> Mention:
    """One place."""
    lower = lower_as_seen(text)
    inside = _pattern("inside_house").search(lower)
    lower = lower[: inside.start()].rstrip(" ,") if inside and inside.start() else lower
    number = _LAST_NUMBER.search(lower)
    house = re.sub(r"[ -]+(?=\D)| ", "", re.sub("[–—]", "-", number[1])) if number else ""
    name = folded(lower[: number.start()] if number else lower)
    is_street = bool(_pattern("street").search(name))
    is_town = bool(_pattern("town").match(name)) and not _pattern("area").match(name)
    is_settlement = is_town or bool(_pattern("village").match(name))
    words = _pattern("street", "area", "remark").sub("", name)
    for street_type, pattern in _street_types().items():
        words, count = pattern.subn(street_type, words)
        is_street = is_street or count > 0
    # A lone "С" or "Б" is the name of a zone, and not the mark of a village or a house.
    if len(words.split()) > 1:
        words = re.sub(rf"^\s*{_pattern('town', 'village').pattern}", "", words)
    if number and (len(words.strip()) > 1 or "." in lower[: number.start()]):
        words = re.sub(rf"{_pattern('house').pattern}\s*$", "", words)
    if found := re.fullmatch(r"\s*(\d+)(?: (?:й|ий|ой))?\s*", words if not house else ""):
        words, house = "", found[1]
    site = Site(tuple(words.split()), house)
    if site == Site(()):
        site = Site((name or text,))
    return Mention(site, text[:LONGEST_ID], is_street, is_settlement and len(name.split()) > 1)


def names_a_place(text: str) -> bool:
    """Whether a short text is such as "с. Іванівка" or "Північний район"."""
    name = folded(text)
    is_marked = _pattern("town", "village", "street").match(name) or _pattern("area").search(name)
    return bool(is_marked) and 1 < len(name.split()) <= 3


def _is_bare_number(text: str) -> bool:
    """Whether a part is "5" or "буд. 5", and not "зона 5"."""
    return not _pattern("area").search(folded(text))


def _is_inside_house(text: str) -> bool:
    return bool(_pattern("inside_house").match(folded(text))) and any(map(str.isdigit, text))
