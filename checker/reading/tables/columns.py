"""Works out what a column's header means, from the words in `catalogues/columns.yaml`.

A header is matched in three ways, each less sure than the one before:

- `exact`: the catalogue lists the header, or lists its name and its unit. The column is read.
- `loose`: the header has a *hint*, which is a word that points to a stem. Its other words are a
  unit and *fillers*, such as "total", which change nothing. The column is read if its key is free.
- `hinted`: the header has a hint among unknown words. The column is not read, but the account may
  keep what the column could change from passing.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

from checker.language.messages import Message
from checker.model.spelling import folded, phrase_pattern
from checker.resources import CATALOGUES, shipped_yaml

_LONGEST_HEADER = 120
# Two headers that are at least this alike, on difflib's scale from 0 to 1, differ by a slip.
_SLIP_SIMILARITY = 0.87


def vocabulary() -> Any:
    """Return the catalogue of headers, units and sheet names."""
    return shipped_yaml(CATALOGUES / "columns.yaml")


def comparable(text: object) -> str:
    """Return the words of a header or a name without case or punctuation, for comparing."""
    return folded(str(text)[:_LONGEST_HEADER])


def has_word_for(topic: str, header: str) -> bool:
    """Return whether a header has a word for a topic, which is `date` or `time`."""
    return bool(re.search(phrase_pattern(vocabulary()["fillers"][topic]), comparable(header)))


class ColumnMeaning(NamedTuple):
    """Our key for a column, and the factor that brings the column's cells to that key's unit."""

    key: str
    factor: float = 1.0


class HeaderUnitFault(NamedTuple):
    """The stem that a header names without a usable unit, and what to ask the user."""

    stem: str
    message: Message


@dataclass(frozen=True)
class ColumnQuantity:
    """Something that a column gives in one of several units, such as a length."""

    stem: str
    # What the column means under each way of writing a unit. "" stands for a header with no unit.
    units: dict[str, ColumnMeaning]

    def unit_ending(self, words: str) -> str:
        """Return the longest unit that a header's words end with, or "" if there is none."""
        endings = [unit for unit in self.units if f" {words}".endswith(f" {unit}")]
        return max(endings, key=len, default="")


class KnownColumns:
    """The columns that one kind of table may have, and the headers by which they are known."""

    def __init__(self, kind: str) -> None:
        self.keys: list[str] = []
        # The stem of each key.
        self.stems: dict[str, str] = {}
        # The columns that have a unit, by stem.
        self.quantities: dict[str, ColumnQuantity] = {}
        self._kind = kind
        self._keys_by_header: dict[str, str] = {}
        self._quantities_by_name: dict[str, ColumnQuantity] = {}
        for stem, entry in vocabulary()["tables"][kind].items():
            # The catalogue gives a column with no unit as a plain list of its headers.
            if isinstance(entry, list):
                self._add_plain_column(stem, entry)
            else:
                self._add_quantity(stem, entry)
        self._hints_by_unit = vocabulary()["hints_by_unit"].get(kind, {})
        self._cached_listed_meaning = lru_cache(maxsize=2000)(self._look_up)

    def exact(self, header: str) -> ColumnMeaning | None:
        """Return the meaning of a header that the catalogue lists."""
        return self._cached_listed_meaning(header)

    def loose(self, header: str) -> ColumnMeaning | None:
        """Return the meaning of a header that is made of a hint, fillers and a unit alone."""
        stem = self.hinted(header)
        # Several headers in one cell show that the wrong delimiter is being tried.
        if stem is None or re.search(r"[;|\t]", header):
            return None
        words = comparable(header)
        meaning = ColumnMeaning(stem) if stem in self.keys else None
        if quantity := self.quantities.get(stem):
            unit = quantity.unit_ending(words)
            meaning = quantity.units.get(unit)
            words = words.removesuffix(unit)
        unknown_words = self._fillers.sub("", self._hints[stem].sub("", words))
        if unknown_words.strip():
            return None
        # "Час початку" holds a time of day, and "Дата і час початку" the whole start.
        if (
            f"{stem}_time" in self.keys
            and has_word_for("time", header)
            and not has_word_for("date", header)
        ):
            return ColumnMeaning(f"{stem}_time")
        return meaning

    def hinted(self, header: str) -> str | None:
        """Return the first stem that some word of a header points to."""
        words = comparable(header)
        for stem, hint in self._hints.items():
            if hint.search(words):
                return stem
        return None

    def hinted_by_unit(self, header: str) -> str | None:
        """Return the stem that the unit at a header's end points to, as hours do to a repair."""
        for unit_list, stem in self._hints_by_unit.items():
            if _build_quantity(stem, unit_list).unit_ending(comparable(header)):
                return str(stem)
        return None

    def meaning_by_unit(self, header: str, key: str) -> ColumnMeaning | None:
        """Return what a column of a key's quantity means in the unit that its header ends with."""
        quantity = self.quantities.get(self.stems[key])
        if quantity is None:
            return None
        unit = quantity.unit_ending(comparable(header))
        return quantity.units[unit] if unit else None

    def unit_fault(self, header: str) -> HeaderUnitFault | None:
        """Return what is wrong with the unit of an unlisted header that starts with a quantity."""
        for quantity, unit in self._leading_quantities(comparable(header)):
            # "год" is an hour in Ukrainian and a year in Russian.
            if "год" in unit.split() and quantity.stem == "failure_rate":
                message_key = "error.hour_or_year"
            elif unit:
                message_key = "error.unknown_unit"
            else:
                message_key = "error.no_unit"
            choices = [key for key in self.keys if self.stems[key] == quantity.stem]
            return HeaderUnitFault(quantity.stem, Message(message_key, keys=choices))
        return None

    def key_of_misspelt(self, header: str) -> str | None:
        """Return the key of a listed header that differs from this one by a slip of the pen."""
        listed = dict(self._keys_by_header)
        for name, quantity in self._quantities_by_name.items():
            for unit, meaning in quantity.units.items():
                listed[f"{name} {unit}".strip()] = meaning.key
        near = get_close_matches(comparable(header), listed, n=1, cutoff=_SLIP_SIMILARITY)
        return listed[near[0]] if near else None

    def _add_plain_column(self, key: str, headers: list[str]) -> None:
        self.keys.append(key)
        self.stems[key] = key
        for header in (key, *headers):
            self._keys_by_header[comparable(header)] = key

    def _add_quantity(self, stem: str, entry: dict[str, Any]) -> None:
        """Add a column that has a key for each of its units, such as `length_m` and `length_km`."""
        for ending in vocabulary()["units"][entry["units"]]:
            key = f"{stem}_{ending}"
            self.keys.append(key)
            self.stems[key] = stem
        quantity = _build_quantity(stem, entry["units"], entry.get("default"))
        self.quantities[stem] = quantity
        for name in (stem, *entry["names"]):
            self._quantities_by_name[comparable(name)] = quantity

    @cached_property
    def _hints(self) -> dict[str, re.Pattern[str]]:
        hints = vocabulary()["hints"].get(self._kind, {})
        return {stem: re.compile(phrase_pattern(words)) for stem, words in hints.items()}

    @cached_property
    def _fillers(self) -> re.Pattern[str]:
        fillers = vocabulary()["fillers"]
        words = [*fillers["all"], *fillers["time"], *fillers["date"], *fillers.get(self._kind, [])]
        return re.compile(phrase_pattern(words))

    def _look_up(self, header: str) -> ColumnMeaning | None:
        """Look a header up as a whole, and then as the name of a quantity followed by a unit."""
        words = comparable(header)
        if words in self._keys_by_header:
            return ColumnMeaning(self._keys_by_header[words])
        for quantity, unit in self._leading_quantities(words):
            if unit in quantity.units:
                return quantity.units[unit]
            # A symbol may stand between the name and the unit: "Довжина L, км".
            after_symbol = re.sub(r"^[^\W\d]{1,2}\d? (?=.)", "", unit)
            if after_symbol in quantity.units:
                return quantity.units[after_symbol]
        return None

    def _leading_quantities(self, words: str) -> Iterator[tuple[ColumnQuantity, str]]:
        """Yield each quantity whose name starts a header, with the words after that name.

        The quantity with the longest name comes first.
        """
        parts = words.split()
        for count in range(len(parts), 0, -1):
            if quantity := self._quantities_by_name.get(" ".join(parts[:count])):
                yield quantity, " ".join(parts[count:])


def _build_quantity(stem: str, unit_list: str, default_ending: str | None = None) -> ColumnQuantity:
    """Build a quantity from one of the catalogue's lists of units, such as `length` or `hours`."""
    spellings_by_ending = vocabulary()["units"][unit_list]
    units: dict[str, ColumnMeaning] = {}
    # A unit that no key has, such as feet, is converted to the first unit of the list.
    first_key = f"{stem}_{next(iter(spellings_by_ending))}"
    for other_unit in vocabulary()["other_units"].get(unit_list, []):
        for spelling in other_unit["names"]:
            units[comparable(spelling)] = ColumnMeaning(first_key, float(other_unit["times"]))
    for ending, spellings in spellings_by_ending.items():
        for spelling in spellings:
            units[comparable(spelling)] = ColumnMeaning(f"{stem}_{ending}")
    if default_ending is not None:
        units[""] = ColumnMeaning(f"{stem}_{default_ending}")
    return ColumnQuantity(stem, units)


@cache
def columns_of(kind: str) -> KnownColumns:
    """Return the columns that a kind of table may have."""
    return KnownColumns(kind)
