"""Which row of a sheet is the header, and what each of its columns means."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import zip_longest
from typing import Any

from checker.language.messages import Message
from checker.resources import CATALOGUES, shipped_yaml

TITLE_ROWS = 50
_LONGEST_HEADER = 120
_LOOK_ALIKES = str.maketrans("ё³іє", "е3iе", "'’ʼ`")


def vocabulary() -> Any:
    """The catalogue of headers, units and sheet names."""
    return shipped_yaml(CATALOGUES / "columns.yaml")


def normal(text: object) -> str:
    """Words alone, in lower case."""
    spelt = str(text)[:_LONGEST_HEADER].casefold().translate(_LOOK_ALIKES)
    return " ".join(re.findall(r"[^\W_]+", spelt))


class Columns:
    """The headers that one kind of table may have."""

    def __init__(self, table: str) -> None:
        self.keys_by_header: dict[str, str] = {}
        self.measured: dict[str, tuple[str, dict[str, str]]] = {}
        self.keys: list[str] = []
        for stem, entry in vocabulary()["tables"][table].items():
            if isinstance(entry, list):
                self.keys.append(stem)
                self.keys_by_header |= {normal(name): stem for name in (stem, *entry)}
                continue
            units = vocabulary()["units"][entry["units"]]
            self.keys += [f"{stem}_{ending}" for ending in units]
            keys = {normal(u): f"{stem}_{ending}" for ending in units for u in units[ending]}
            if "default" in entry:
                keys[""] = f"{stem}_{entry['default']}"
            self.measured |= {normal(name): (stem, keys) for name in (stem, *entry["names"])}

    def key(self, header: str) -> str | None:
        """Our name for a column."""
        words = normal(header)
        if words in self.keys_by_header:
            return self.keys_by_header[words]
        for unit, (_, keys) in self._quantities(words):
            # A symbol may stand between the name and the unit: "Довжина L, км".
            after_symbol = re.sub(r"^[^\W\d]{1,2}\d? (?=.)", "", unit)
            if key := keys.get(unit) or keys.get(after_symbol):
                return key
        return None

    def unit_fault(self, header: str) -> tuple[str, Message] | None:
        """The quantity that a header names without a usable unit, and what to ask."""
        for unit, (stem, keys) in self._quantities(normal(header)):
            choices = [key for key in self.keys if key in keys.values()]
            if "год" in unit.split() and stem == "failure_rate":
                return stem, Message("error.hour_or_year", keys=choices)
            return stem, Message("error.unknown_unit" if unit else "error.no_unit", keys=choices)
        return None

    def _quantities(self, words: str) -> list[tuple[str, tuple[str, dict[str, str]]]]:
        parts = words.split()
        names = (" ".join(parts[:count]) for count in range(len(parts), 0, -1))
        return [(words[len(n) + 1 :], self.measured[n]) for n in names if n in self.measured]


@cache
def columns_of(table: str) -> Columns:
    """The headers of a kind of table."""
    return Columns(table)


@dataclass
class Header:
    """A header of one or two rows. `keys` and `texts` are by the column's position."""

    last_row: int
    texts: list[str]
    keys: dict[int, str] = field(default_factory=dict)

    @property
    def score(self) -> int:
        """How many different columns were understood."""
        return len(set(self.keys.values()))


def find_header(rows: Sequence[Sequence[Any]], table: str, named: Mapping[str, str]) -> Header:
    """The first row, or pair of rows, in which most columns are understood."""
    columns = columns_of(table)
    chosen = {normal(header) or header: key for key, header in named.items()}

    def read(last_row: int, spellings: list[list[str]]) -> Header:
        header = Header(last_row, [choices[0] for choices in spellings])
        for position, choices in enumerate(spellings):
            for text in filter(None, choices):
                key = chosen.get(normal(text) or text)
                if key is None and (key := columns.key(text)) and _replaced(key, named):
                    key = None
                if key:
                    header.keys[position], header.texts[position] = key, text
                    break
        return header

    texts = [[str(cell).strip() for cell in row] for row in rows[:TITLE_ROWS]]
    best = Header(0, next(filter(any, texts), []))
    for index, row in enumerate(texts):
        header = read(index, [[text] for text in row])
        if index + 1 < len(texts) and sum(map(bool, row)) > 1 and _is_wording(texts[index + 1]):
            stacked = read(index + 1, _stacked(row, texts[index + 1]))
            header = stacked if stacked.score > header.score else header
        best = header if header.score > best.score else best
    return best


def _replaced(key: str, named: Mapping[str, str]) -> bool:
    """Whether the project names another column for this, in any unit."""
    return any(re.sub("_k?m$", "", key) == re.sub("_k?m$", "", other) for other in named)


def _is_wording(row: list[str]) -> bool:
    return not any(re.fullmatch(r"[-\d.,:/ ]+", text) for text in row)


def _stacked(upper: list[str], lower: list[str]) -> list[list[str]]:
    """Ways to read each column of a two-row header. A merged title covers the cells after it."""
    spellings = []
    title = ""
    for top, bottom in zip_longest(upper, lower, fillvalue=""):
        title = top or title
        if bottom and bottom != top:
            spellings.append([f"{title} {bottom}", f"{bottom} {title}", bottom])
        else:
            spellings.append([top])
    return spellings
