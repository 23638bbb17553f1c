"""Parses the places that a log's cell names: zones, towns, streets and houses.

Each place gets a key that is the same however it was typed, so that "вул. Миру, буд. 5" and
"Миру 5" are one house. The words for streets, towns and so on are in `catalogues/words.yaml`.
"""

import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from checker.model.spelling import folded, lower_as_seen, phrase_pattern, tidied, word_lists
from checker.model.values import LONGEST_ID

# A house's number: "5", "5а", "5-б" or "12/2".
_HOUSE = r"""
    \d+
    (?: [ ]? -? [ ]? [^\W\d_] (?![\w.]) )?  # One letter, but not the start of a word.
    (?: [/\\] \d+ \w? )?                    # A second number after a slash.
"""
# The house, or the range of houses, that ends a text: the "5а" or the "1-15" after "вул. Миру, ".
_HOUSE_AT_END = re.compile(
    rf"(?<!\d) (?P<house> {_HOUSE} (?: [ ]? [-–—] [ ]? {_HOUSE} )? ) [\s.)]* $", re.VERBOSE
)
# The spaces and hyphens that "5 - а" has and "5а" has not. The hyphen of "1-15" is not matched.
_PADDING_IN_HOUSE = re.compile(r"[ -]+(?=\D)| ")
# A name that is only a number, folded: the "5" or "5 й" that is left of "5-й мікрорайон".
_NUMBER_AS_NAME = re.compile(r"\s*(?P<number>\d+)(?: (?:й|ий|ой))?\s*")
_MOST_WORDS_IN_A_HEADING = 3


class PlaceKey(NamedTuple):
    """A place in the form in which places are compared."""

    # The folded words of its name, without those such as "вул." or "район".
    words: tuple[str, ...]
    # The number of its house, or a range such as "1-15". A numbered zone has its number here.
    house: str = ""


@dataclass
class PlaceMention:
    """A place as one cell names it."""

    key: PlaceKey
    # The name to show.
    text: str
    is_street: bool = False
    # Whether it is marked as a town or a village, as "м. Полтава" and "с. Іванівка" are.
    is_settlement: bool = False

    def within(self, surrounding: "PlaceMention") -> "PlaceMention":
        """Return this place, told from its namesakes by the town or district that it is in."""
        key = self.key._replace(words=(*surrounding.key.words, *self.key.words))
        return PlaceMention(key, f"{surrounding.text}, {self.text}", self.is_street)


class PlaceListItem(NamedTuple):
    """One item of a cell that lists places."""

    text: str
    follows_comma: bool


@cache
def _place_words(*topics: str) -> re.Pattern[str]:
    """Return a pattern for the catalogue's words on some topics, such as "street" or "town"."""
    words = []
    for topic in topics:
        words += word_lists("places")[topic]
    return re.compile(phrase_pattern(words))


@cache
def _street_types() -> dict[str, re.Pattern[str]]:
    """Return a pattern for the spellings of each type of street, such as "lane" or "avenue"."""
    types = word_lists("places")["street_types"]
    return {name: re.compile(phrase_pattern(words)) for name, words in types.items()}


@cache
def _list_separator() -> re.Pattern[str]:
    """Return a pattern for what stands between the items of a list, as its only group."""
    words_for_and = "|".join(word_lists("places")["and"])
    separators = [
        r"[,;+&|\n]",
        # A slash separates, unless it has a digit or a lone letter on both sides: "12/2", "ж/м".
        r"(?<![\d])(?<!\b\w)[/\\]",
        r"[/\\](?!\d)(?!\w\b)",
        rf" (?:{words_for_and}) ",
    ]
    outside_brackets = r"(?![^(]*\))"
    return re.compile(f"({'|'.join(separators)}){outside_brackets}")


@cache
def _worded_house_range() -> re.Pattern[str]:
    """Return a pattern for "з 1 по 21" or "від №1 до буд. 21", with the two numbers as groups."""
    words_for_from = "|".join(word_lists("moments")["before"])
    words_for_to = "|".join(word_lists("moments")["until"])
    house = r"(?:[^\W\d]{1,3}\. ?|№ ?)?(\d+\w?)"
    return re.compile(rf"\b(?:{words_for_from}) {house} (?:{words_for_to}) {house}", re.IGNORECASE)


def split_place_list(cell: str) -> list[PlaceListItem]:
    """Split a cell at its commas, slashes and the like. Items with no letter or digit go."""
    # The pieces are texts and separators by turns.
    pieces = _list_separator().split(cell)
    texts = pieces[::2]
    separators_before = ["", *pieces[1::2]]
    items = [
        PlaceListItem(tidied(text), follows_comma=separator == ",")
        for text, separator in zip(texts, separators_before, strict=True)
    ]
    return [item for item in items if folded(item.text)]


def parse_places(cell: str) -> list[PlaceMention]:
    """Return each place in a cell.

    Not every item of a list is a place of its own: "Миру, 5, 7" is two houses, and
    "м. Київ, вул. Миру" is one street.
    """
    with_plain_ranges = _worded_house_range().sub(r" \1-\2", cell)
    items = [item for item in split_place_list(with_plain_ranges) if not _is_flat(item.text)]
    mentions = _attach_houses_to_streets(items)
    # Without a town, only commas alone suggest an address that narrows down, and not a list.
    has_only_commas = all(item.follows_comma for item in items[1:])
    if has_only_commas or any(mention.is_settlement for mention in mentions):
        mentions = _attach_streets_to_settlements(mentions)
    if len(mentions) == 1:
        mentions[0].text = tidied(cell)[:LONGEST_ID]
    return mentions


def _attach_houses_to_streets(items: list[PlaceListItem]) -> list[PlaceMention]:
    """Parse a list's items, taking each bare number as a house in the street named before it."""
    mentions: list[PlaceMention] = []
    street: PlaceMention | None = None
    for item in items:
        mention = parse_place(item.text)
        if street is None or not _is_bare_house_number(mention, item.text):
            mentions.append(mention)
            street = mention
            continue
        if street.key.house:
            # In "Миру 3, 5" the street came with a house of its own.
            street_name = _HOUSE_AT_END.sub("", street.text).rstrip(" ,")
        else:
            # In "Миру, 5" the house is meant, and not the whole street as well.
            street_name = street.text
            if mentions[-1] is street:
                mentions.pop()
        key = PlaceKey(street.key.words, mention.key.house)
        text = f"{street_name}, {item.text}".lstrip(", ")
        mentions.append(PlaceMention(key, text, is_street=bool(key.words)))
    return mentions


def _attach_streets_to_settlements(mentions: list[PlaceMention]) -> list[PlaceMention]:
    """Take a town or a district before a street as where the street is, and not as an item."""
    placed: list[PlaceMention] = []
    surrounding: PlaceMention | None = None
    for mention, following in zip(mentions, [*mentions[1:], None], strict=True):
        is_area = not mention.is_street and not mention.key.house
        if is_area and following and (following.is_street or mention.is_settlement):
            if following.is_settlement:
                # In "с. Іванівка, с. Лука" the first village is an item after all.
                surrounding = None
                placed.append(mention)
            else:
                surrounding = mention
        elif surrounding:
            placed.append(mention.within(surrounding))
        else:
            placed.append(mention)
    return placed


def parse_place(text: str) -> PlaceMention:
    """Parse a text that names one place."""
    # Part the house's number from the name.
    address = _without_flat(lower_as_seen(text))
    number = _HOUSE_AT_END.search(address)
    typed_name = address[: number.start()] if number else address
    house = _tidy_house_number(number["house"]) if number else ""
    name = folded(typed_name)

    # Drop the words that do not say which place it is. A type of street does say so, and is kept
    # in one spelling.
    is_street = bool(_place_words("street").search(name))
    words = _place_words("street", "area", "remark").sub("", name)
    for street_type, spellings in _street_types().items():
        words, replacements = spellings.subn(street_type, words)
        if replacements:
            is_street = True
    # A lone "С" or "Б" is the name of a zone, and not the mark of a village or of a house.
    if len(words.split()) > 1:
        words = re.sub(rf"^\s*{_place_words('town', 'village').pattern}", "", words)
    if house and (len(words.strip()) > 1 or "." in typed_name):
        words = re.sub(rf"{_place_words('house').pattern}\s*$", "", words)

    # "5-й мікрорайон" gets the same key as "мікрорайон 5".
    if not house and (numbered := _NUMBER_AS_NAME.fullmatch(words)):
        words = ""
        house = numbered["number"]
    key = PlaceKey(tuple(words.split()), house)
    if not key.words and not key.house:
        # Every word was dropped, as from a zone that is called "Район".
        key = PlaceKey((name or text,))
    return PlaceMention(key, text[:LONGEST_ID], is_street, _is_settlement(name))


def names_a_place(text: str) -> bool:
    """Return whether a text is a short name of a place: "с. Іванівка" or "Північний район"."""
    name = folded(text)
    starts_with_mark = bool(_place_words("town", "village", "street").match(name))
    is_marked = starts_with_mark or bool(_place_words("area").search(name))
    return is_marked and 1 < len(name.split()) <= _MOST_WORDS_IN_A_HEADING


def _without_flat(address: str) -> str:
    """Cut an address off before its flat or entrance, as before ", кв. 12"."""
    found = _place_words("inside_house").search(address)
    if found and found.start() > 0:
        return address[: found.start()].rstrip(" ,")
    return address


def _tidy_house_number(number: str) -> str:
    """Return "5 - а" as "5а", and "1 – 15" as "1-15"."""
    return _PADDING_IN_HOUSE.sub("", re.sub("[–—]", "-", number))


def _is_settlement(name: str) -> bool:
    """Return whether a folded name is that of a town or a village, with its mark before it."""
    if len(name.split()) < 2:
        return False
    # "м-н", a district, starts as "м.", a town, does.
    is_town = bool(_place_words("town").match(name)) and not _place_words("area").match(name)
    return is_town or bool(_place_words("village").match(name))


def _is_bare_house_number(mention: PlaceMention, text: str) -> bool:
    """Return whether an item of a list is such as "5" or "буд. 5", and not "зона 5"."""
    is_only_a_number = bool(mention.key.house) and not mention.key.words
    return is_only_a_number and not _place_words("area").search(folded(text))


def _is_flat(text: str) -> bool:
    """Return whether an item of a list is a part of a house, such as "кв. 12" or "під'їзд 2"."""
    return bool(_place_words("inside_house").match(folded(text))) and any(map(str.isdigit, text))
