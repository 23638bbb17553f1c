"""Finds which row of a sheet is the header, and which of our keys each of its columns has.

Each row near the top is tried as a header, both alone and stacked on the row below it. Its *score*
is the number of different columns that are understood, and the first row with the best score wins.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import Any

from checker.model.account import Account
from checker.reading import limits
from checker.reading.tables.columns import ColumnMeaning, columns_of, comparable, vocabulary

# The header is looked for in this many rows at the top of a sheet.
HEADER_SEARCH_ROWS = 50
# A row with fewer known columns is not taken as a sign that a sheet holds a table.
FEWEST_KNOWN_COLUMNS = 2


@dataclass
class Header:
    """A table's header of one or two rows, and what its columns mean."""

    # Both are counted from 0. They are equal for a header of one row.
    first_row: int
    last_row: int
    # These three are by the column's position.
    texts: list[str]
    meanings: dict[int, ColumnMeaning] = field(default_factory=dict)
    # The columns that the user has ignored, or has replaced by another in `columns`.
    set_aside: set[int] = field(default_factory=set)

    @property
    def keys(self) -> list[str]:
        """The keys of the columns that were understood."""
        return [meaning.key for meaning in self.meanings.values()]

    @property
    def score(self) -> int:
        """The number of different columns that were understood."""
        return len(set(self.keys))


@dataclass(frozen=True)
class HeaderFinder:
    """Finds the header of one kind of table."""

    kind: str
    # The project's `columns`: the user's header for each of some keys.
    named_columns: Mapping[str, str]
    account: Account

    def find(self, rows: Sequence[Sequence[Any]]) -> Header:
        """Return the first row, or pair of rows, in which the most columns are understood.

        If none is understood, the header has the texts of the first filled row and a score of 0.
        """
        text_rows = []
        for row in rows[:HEADER_SEARCH_ROWS]:
            text_rows.append([str(cell).strip() for cell in row[: limits.COLUMNS]])
        first_filled_row = next(filter(any, text_rows), [])
        best = Header(first_row=0, last_row=0, texts=first_filled_row)
        for index in range(len(text_rows)):
            header = self._header_starting_at(index, text_rows)
            if header.score > best.score:
                best = header
        return best

    def lacking_columns(self, header: Header) -> list[list[str]]:
        """Return, for each required column that a header lacks, the keys that would do for it."""
        required: list[list[str]] = vocabulary()["required"][self.kind]
        return [choices for choices in required if set(choices).isdisjoint(header.keys)]

    def fits(self, header: Header, least_score: int = FEWEST_KNOWN_COLUMNS) -> bool:
        """Return whether a header is that of this kind of table."""
        return header.score >= least_score and not self.lacking_columns(header)

    def narrowed_to(self, rows: Sequence[Sequence[Any]]) -> "HeaderFinder":
        """Return a copy that expects only those of the named columns that a sheet has."""
        found = self.find(rows).keys
        present = {key: text for key, text in self.named_columns.items() if key in found}
        return replace(self, named_columns=present)

    def _header_starting_at(self, index: int, text_rows: list[list[str]]) -> Header:
        """Read a row as a header, together with the row below if the pair says more than either."""
        upper_row = text_rows[index]
        upper = self._read_one_row(index, upper_row)
        if index + 1 == len(text_rows):
            return upper
        lower_row = text_rows[index + 1]
        # A row with one cell is a title, and a row with a figure is data.
        filled = [text for text in upper_row if text]
        if len(filled) <= 1 or _has_a_figure(lower_row):
            return upper
        stacked = self._read_header(index, index + 1, _stacked_wordings(upper_row, lower_row))
        lower = self._read_one_row(index + 1, lower_row)
        if stacked.score <= lower.score:
            return upper
        if stacked.score > upper.score:
            return stacked
        # In a log, the lower row may tell a planned end from the actual one, and yet add no key.
        is_tie_in_a_log = self.kind == "log" and stacked.score == upper.score
        if is_tie_in_a_log and _has_a_spanning_title(upper_row, lower_row):
            return stacked
        return upper

    def _read_one_row(self, index: int, texts: list[str]) -> Header:
        return self._read_header(index, index, [[text] for text in texts])

    def _read_header(self, first_row: int, last_row: int, wordings: list[list[str]]) -> Header:
        """Work out what each column means, given one or more wordings of each column's header."""
        header = Header(first_row, last_row, texts=[choices[0] for choices in wordings])
        unlisted = []
        for position, choices in enumerate(wordings):
            texts = [text for text in choices if text]
            if not texts:
                continue
            if any(self.account.is_ignored(text) for text in texts):
                header.set_aside.add(position)
            elif not self._read_listed_column(header, position, texts):
                unlisted.append(position)
        # The unlisted columns come last, since they may take only the keys that are still free.
        for position in unlisted:
            if any(map(str.isalpha, header.texts[position])):
                self._read_unlisted_column(header, position)
        return header

    def _read_listed_column(self, header: Header, position: int, texts: list[str]) -> bool:
        """Look a column up in `columns` and then in the catalogue. Return whether it was found."""
        columns = columns_of(self.kind)
        keys_by_header = {_lookup_form(text): key for key, text in self.named_columns.items()}
        for text in texts:
            if key := keys_by_header.get(_lookup_form(text)):
                header.texts[position] = text
                header.meanings[position] = ColumnMeaning(key)
                return True
            if meaning := columns.exact(text):
                header.texts[position] = text
                if self._is_replaced(meaning.key):
                    header.set_aside.add(position)
                else:
                    header.meanings[position] = meaning
                return True
        return False

    def _read_unlisted_column(self, header: Header, position: int) -> None:
        """Give a column the key that its words point to, unless another column has that key."""
        columns = columns_of(self.kind)
        text = header.texts[position]
        meaning = columns.loose(text)
        previous = header.meanings.get(position - 1)
        if meaning is None and previous and columns.stems[previous.key] == "duration":
            # A bare unit goes on with the duration before it: "Тривалість, год" and then "хв".
            meaning = columns.quantities["duration"].units.get(comparable(text))
        if meaning is None or meaning.key in header.keys or self._is_replaced(meaning.key):
            return
        # Only a duration may stand in several columns, each in its own unit.
        stem = columns.stems[meaning.key]
        if stem == "duration" or stem not in [columns.stems[key] for key in header.keys]:
            header.meanings[position] = meaning

    def _is_replaced(self, key: str) -> bool:
        """Return whether the project's `columns` names another column for a key, in any unit.

        A duration may stand in several columns, so only one in the same unit replaces it.
        """
        stems = columns_of(self.kind).stems
        if stems[key] == "duration":
            return key in self.named_columns
        return any(stems[key] == stems[named] for named in self.named_columns)


def _lookup_form(text: str) -> str:
    """Return a header's words for comparing, or the header itself if it has none, as "№" has."""
    return comparable(text) or text


def _has_a_figure(row: list[str]) -> bool:
    return any(re.fullmatch(r"[-\d.,:/ ]+", text) for text in row)


def _has_a_spanning_title(upper_row: list[str], lower_row: list[str]) -> bool:
    """Return whether a title covers several lower headers, as "Кінець" does "план" and "факт"."""
    if any(map(str.isdigit, "".join(lower_row))):
        return False
    pairs = zip_longest(upper_row, lower_row, fillvalue="")
    return any(lower and not upper for upper, lower in pairs)


def _stacked_wordings(upper_row: list[str], lower_row: list[str]) -> list[list[str]]:
    """Return the ways to read each column of a header of two rows, the likeliest first."""
    wordings = []
    title = ""
    for upper, lower in zip_longest(upper_row, lower_row, fillvalue=""):
        # A title that is merged over several columns stands only in the first of them.
        if upper:
            title = upper
        if lower and lower != upper:
            wordings.append([f"{title} {lower}", f"{lower} {title}", lower])
        else:
            wordings.append([upper])
    return wordings
