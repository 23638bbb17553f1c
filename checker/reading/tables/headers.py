"""Which row of a sheet is the header, and which of our keys each of its columns has."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any

from checker.model.account import Account
from checker.reading import limits
from checker.reading.tables.columns import Meaning, columns_of, normal, vocabulary

TITLE_ROWS = 50


@dataclass
class Header:
    """A header of one or two rows. Its other fields are by the column's position."""

    first_row: int
    last_row: int
    texts: list[str]
    meanings: dict[int, Meaning] = field(default_factory=dict)
    # The columns that the user has ignored, or has replaced by another in `columns`.
    set_aside: set[int] = field(default_factory=set)

    @property
    def keys(self) -> list[str]:
        """The keys of the columns that were understood."""
        return [meaning.key for meaning in self.meanings.values()]

    @property
    def score(self) -> int:
        """How many different columns were understood."""
        return len(set(self.keys))


@dataclass(frozen=True)
class HeaderFinder:
    """Finds the header of one kind of table. `named` maps our keys to the user's headers."""

    kind: str
    named: Mapping[str, str]
    account: Account

    def find(self, rows: Sequence[Sequence[Any]]) -> Header:
        """The first row, or pair of rows, in which most columns are understood."""
        texts = [[str(cell).strip() for cell in row[: limits.COLUMNS]] for row in rows[:TITLE_ROWS]]
        best = Header(0, 0, next(filter(any, texts), []))
        for index, row in enumerate(texts):
            header = self._read(index, index, [[text] for text in row])
            below = texts[index + 1] if index + 1 < len(texts) else None
            if below is not None and sum(map(bool, row)) > 1 and _is_wording(below):
                stacked = self._read(index, index + 1, _stacked(row, below))
                lower = self._read(index + 1, index + 1, [[text] for text in below])
                gains = stacked.score > header.score or (
                    self.kind == "log" and stacked.score == header.score and _spans(row, below)
                )
                header = stacked if gains and stacked.score > lower.score else header
            best = header if header.score > best.score else best
        return best

    def lacking(self, header: Header) -> list[list[str]]:
        """For each column that the table needs and the header lacks, the keys that would do."""
        needed: list[list[str]] = vocabulary()["required"][self.kind]
        return [choices for choices in needed if not set(choices) & set(header.keys)]

    def fits(self, header: Header, least_score: int = 2) -> bool:
        """Whether a header is that of this kind of table."""
        return header.score >= least_score and not self.lacking(header)

    def _read(self, first_row: int, last_row: int, spellings: list[list[str]]) -> Header:
        """Each column has its header in one or more ways of reading it."""
        header = Header(first_row, last_row, [choices[0] for choices in spellings])
        unknown = []
        for position, choices in enumerate(spellings):
            worded = [text for text in choices if text]
            if any(self.account.is_ignored(text) for text in worded):
                header.set_aside.add(position)
            elif worded and not self._read_listed(header, position, worded):
                unknown.append(position)
        for position in unknown:
            if any(map(str.isalpha, header.texts[position])):
                self._read_loosely(header, position)
        return header

    def _read_listed(self, header: Header, position: int, choices: list[str]) -> bool:
        columns = columns_of(self.kind)
        chosen = {normal(text) or text: key for key, text in self.named.items()}
        for text in choices:
            if key := chosen.get(normal(text) or text):
                header.meanings[position], header.texts[position] = Meaning(key), text
                return True
            if meaning := columns.exact(text):
                header.texts[position] = text
                if self._is_replaced(meaning.key):
                    header.set_aside.add(position)
                else:
                    header.meanings[position] = meaning
                return True
        return False

    def _read_loosely(self, header: Header, position: int) -> None:
        columns, text = columns_of(self.kind), header.texts[position]
        meaning = columns.loose(text)
        before = header.meanings.get(position - 1)
        if meaning is None and before and columns.stems[before.key] == "duration":
            # "Тривалість, год" and then "хв".
            meaning = columns.quantities["duration"].units.get(normal(text))
        if meaning is None or meaning.key in header.keys or self._is_replaced(meaning.key):
            return
        stem = columns.stems[meaning.key]
        if stem == "duration" or stem not in [columns.stems[key] for key in header.keys]:
            header.meanings[position] = meaning

    def _is_replaced(self, key: str) -> bool:
        """Whether the project names another column for this. A duration may take several."""
        stems = columns_of(self.kind).stems
        if stems[key] == "duration":
            return key in self.named
        return any(stems[key] == stems[other] for other in self.named)


def _is_wording(row: list[str]) -> bool:
    return not any(re.fullmatch(r"[-\d.,:/ ]+", text) for text in row)


def _spans(upper: list[str], lower: list[str]) -> bool:
    """Whether a title covers several headers below it, as "Кінець" does "план" and "факт"."""
    has_digits = any(letter.isdigit() for text in lower for letter in text)
    pairs = zip_longest(upper, lower, fillvalue="")
    return not has_digits and any(bottom and not top for top, bottom in pairs)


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
