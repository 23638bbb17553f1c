"""What a column's header means. The words are in `catalogues/columns.yaml`."""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

from checker.language.messages import Message
from checker.model.spelling import folded, phrase_pattern
from checker.resources import CATALOGUES, shipped_yaml

_LONGEST_HEADER = 120
_NEARLY_THE_SAME = 0.87


def vocabulary() -> Any:
    """The catalogue of headers, units and sheet names."""
    return shipped_yaml(CATALOGUES / "columns.yaml")


def normal(text: object) -> str:
    """A header's words alone, for comparing."""
    return folded(str(text)[:_LONGEST_HEADER])


class Meaning(NamedTuple):
    """Our name for a column, and the factor that brings its cells to that name's unit."""

    key: str
    factor: float = 1.0


@dataclass(frozen=True)
class Quantity:
    """A column that has a unit. `units` is by the unit's spelling, and "" stands for none."""

    stem: str
    units: dict[str, Meaning]

    def unit_ending(self, words: str) -> str:
        """The longest unit that a header ends with, or nothing."""
        endings = [unit for unit in self.units if f" {words}".endswith(f" {unit}")]
        return max(endings, key=len, default="")


class Columns:
    """The headers that one kind of table may have."""

    def __init__(self, table: str) -> None:
        self.keys: list[str] = []
        # The name of each key without its unit.
        self.stems: dict[str, str] = {}
        self.quantities: dict[str, Quantity] = {}
        self._keys_by_header: dict[str, str] = {}
        self._quantities_by_name: dict[str, Quantity] = {}
        for stem, entry in vocabulary()["tables"][table].items():
            if isinstance(entry, list):
                keys = [stem]
                self._keys_by_header |= {normal(name): stem for name in (stem, *entry)}
            else:
                keys = [f"{stem}_{ending}" for ending in vocabulary()["units"][entry["units"]]]
                quantity = self.quantities[stem] = _quantity(stem, entry)
                for name in (stem, *entry["names"]):
                    self._quantities_by_name[normal(name)] = quantity
            self.keys += keys
            self.stems |= dict.fromkeys(keys, stem)
        self._table = table
        self._hints_by_unit = vocabulary()["hints_by_unit"].get(table, {})
        self.exact = lru_cache(maxsize=2000)(self._exact)

    @cached_property
    def _hints(self) -> dict[str, re.Pattern[str]]:
        hints = vocabulary()["hints"].get(self._table, {})
        return {stem: re.compile(phrase_pattern(words)) for stem, words in hints.items()}

    @cached_property
    def _fillers(self) -> re.Pattern[str]:
        fillers = vocabulary()["fillers"]
        usual = [*fillers["all"], *fillers["time"], *fillers["date"], *fillers.get(self._table, [])]
        return re.compile(phrase_pattern(usual))

    def _exact(self, header: str) -> Meaning | None:
        """The meaning of a header that the catalogue lists."""
        words = normal(header)
        if words in self._keys_by_header:
            return Meaning(self._keys_by_header[words])
        for unit, quantity in self._named_quantities(words):
            # A symbol may stand between the name and the unit: "Довжина L, км".
            after_symbol = re.sub(r"^[^\W\d]{1,2}\d? (?=.)", "", unit)
            if meaning := quantity.units.get(unit) or quantity.units.get(after_symbol):
                return meaning
        return None

    def hinted(self, header: str) -> str | None:
        """The stem of the key that some word of a header points to."""
        words = normal(header)
        return next((stem for stem, hint in self._hints.items() if hint.search(words)), None)

    def hinted_by_unit(self, header: str) -> str | None:
        """The stem of the key that the unit at a header's end points to."""
        for units, stem in self._hints_by_unit.items():
            if _quantity(stem, {"units": units}).unit_ending(normal(header)):
                return str(stem)
        return None

    def loose(self, header: str) -> Meaning | None:
        """The meaning of a header that is not listed, but has no word that is unknown."""
        stem, words = self.hinted(header), normal(header)
        # Several headers in one cell show that the wrong delimiter is being tried.
        if stem is None or re.search(r"[;|\t]", header):
            return None
        meaning: Meaning | None = Meaning(stem) if stem in self.keys else None
        if quantity := self.quantities.get(stem):
            unit = quantity.unit_ending(words)
            meaning, words = quantity.units.get(unit), words.removesuffix(unit)
        if self._fillers.sub("", self._hints[stem].sub("", words)).strip():
            return None
        if f"{stem}_time" in self.keys and names("time", header) and not names("date", header):
            return Meaning(f"{stem}_time")
        return meaning

    def by_unit_of(self, header: str, key: str) -> Meaning | None:
        """What a column of this key's quantity means, if its header ends with a unit."""
        quantity = self.quantities.get(self.stems[key])
        unit = quantity.unit_ending(normal(header)) if quantity else ""
        return quantity.units[unit] if quantity and unit else None

    def unit_fault(self, header: str) -> tuple[str, Message] | None:
        """The quantity that a header names without a usable unit, and what to ask."""
        for unit, quantity in self._named_quantities(normal(header)):
            choices = [key for key in self.keys if self.stems[key] == quantity.stem]
            if "год" in unit.split() and quantity.stem == "failure_rate":
                return quantity.stem, Message("error.hour_or_year", keys=choices)
            fault = "error.unknown_unit" if unit else "error.no_unit"
            return quantity.stem, Message(fault, keys=choices)
        return None

    def misspelt(self, header: str) -> str | None:
        """The key of a listed header that differs from this one by a slip of the pen."""
        spellings = dict(self._keys_by_header)
        for name, quantity in self._quantities_by_name.items():
            for unit, meaning in quantity.units.items():
                spellings[f"{name} {unit}".strip()] = meaning.key
        near = get_close_matches(normal(header), spellings, n=1, cutoff=_NEARLY_THE_SAME)
        return spellings[near[0]] if near else None

    def _named_quantities(self, words: str) -> list[tuple[str, Quantity]]:
        """Each quantity whose name starts a header, with the words after it. Longest first."""
        parts, found = words.split(), []
        for count in range(len(parts), 0, -1):
            if quantity := self._quantities_by_name.get(" ".join(parts[:count])):
                found.append((" ".join(parts[count:]), quantity))
        return found


def _quantity(stem: str, entry: Any) -> Quantity:
    own_units = vocabulary()["units"][entry["units"]]
    units: dict[str, Meaning] = {}
    for other in vocabulary()["other_units"].get(entry["units"], []):
        meaning = Meaning(f"{stem}_{next(iter(own_units))}", float(other["times"]))
        units |= {normal(name): meaning for name in other["names"]}
    for ending, spellings in own_units.items():
        units |= {normal(name): Meaning(f"{stem}_{ending}") for name in spellings}
    if "default" in entry:
        units[""] = Meaning(f"{stem}_{entry['default']}")
    return Quantity(stem, units)


def names(topic: str, header: str) -> bool:
    """Whether a header has the word for `date`, or for `time`."""
    return bool(re.search(phrase_pattern(vocabulary()["fillers"][topic]), normal(header)))


@cache
def columns_of(table: str) -> Columns:
    """The headers of a kind of table."""
    return Columns(table)
