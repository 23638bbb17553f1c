"""Refuses numbers that can be read in two ways, and brings columns to the units of their keys.

The comma or point in 1,250 or 1.250 may be a decimal mark, or may part the thousands. Such a number
is read as a decimal fraction only where nothing around it points to thousands.
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from statistics import median
from typing import Any, NamedTuple

from checker.language.messages import Message
from checker.model.problems import Fault, Problem
from checker.model.values import to_diameter, to_number
from checker.reading.located import LocatedDict
from checker.reading.tables.columns import ColumnMeaning, columns_of, vocabulary
from checker.reading.tables.headers import Header, HeaderFinder
from checker.reading.tables.table import Table

_NOT_NUMERIC = frozenset(
    ("id", "from", "to", "pipe", "node", "name", "zone", "address", "cause", "feeds", "facility")
)
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}(?P<mark>[.,])\d{3}")
_DECIMAL = re.compile(r"-?[\d ]*\d(?P<mark>[.,])\d+")


class _AmbiguousCell(NamedTuple):
    """A cell such as 1,250. `mark` is its comma or point."""

    row_number: int
    key: str
    text: str
    mark: str


class _TextSetting(NamedTuple):
    """A key of the project whose value is text, with the mapping that holds the key."""

    holder: LocatedDict
    key: str
    text: str


def ambiguous_numbers(table: Table, delimiter: str | None) -> list[Problem]:
    """Report the cells such as 1,250 whose mark the table does not show to be a decimal one."""
    ambiguous = []
    # The marks of numbers such as 0,5 or 12.75, which can only be fractions.
    decimal_marks = set()
    keys_with_hundreds = set()
    for key in sorted(table.positions.keys() - _NOT_NUMERIC):
        for (number, _), cell in zip(table.rows, table.column(key), strict=True):
            if not isinstance(cell, str):
                continue
            if found := _THOUSANDS_OR_DECIMAL.fullmatch(cell):
                ambiguous.append(_AmbiguousCell(number, key, cell, found["mark"]))
            elif found := _DECIMAL.fullmatch(cell):
                decimal_marks.add(found["mark"])
            elif len(cell) > 2 and cell.isdigit():
                keys_with_hundreds.add(key)

    def is_fraction(cell: _AmbiguousCell) -> bool:
        if decimal_marks:
            return cell.mark in decimal_marks
        if delimiter == ",":
            return cell.mark == "."
        # Beside 500, the cell 1.250 may well be 1250.
        return cell.key not in keys_with_hundreds

    problems = []
    for cell in ambiguous:
        if not is_fraction(cell):
            message = Message("error.ambiguous_number", value=cell.text)
            problems.append(Problem(table.place_of(cell.row_number, cell.key), message))
    return problems


def ambiguous_settings(tree: LocatedDict) -> list[Problem]:
    """Report the values such as 8,760 under those keys of a project that are usually large."""
    settings = [setting for setting in _text_settings(tree) if setting.key in vocabulary()["large"]]
    decimal_marks = set()
    for setting in settings:
        found = _DECIMAL.fullmatch(setting.text)
        if found and not _THOUSANDS_OR_DECIMAL.fullmatch(setting.text):
            decimal_marks.add(found["mark"])
    problems = []
    for holder, key, text in settings:
        found = _THOUSANDS_OR_DECIMAL.fullmatch(text)
        if not found or found["mark"] in decimal_marks:
            continue
        # A point is YAML's own decimal mark, but nobody types a fraction with a last zero.
        if found["mark"] == "," or text.endswith("0"):
            message = Message("error.ambiguous_number", value=text)
            problems.append(Problem(holder.place_of(key), message))
    return problems


def _text_settings(node: Any) -> Iterator[_TextSetting]:
    """Yield each key in a tree that has text for its value. Rows from a table file are left out."""
    if isinstance(node, list):
        for item in node:
            yield from _text_settings(item)
    elif isinstance(node, LocatedDict) and node.headers is None:
        for key, value in node.items():
            if isinstance(value, str):
                yield _TextSetting(node, key, value)
            else:
                yield from _text_settings(value)


def convert_units(table: Table, header: Header, finder: HeaderFinder) -> None:
    """Bring the cells of each column to the unit of the column's key."""
    for position, meaning in header.meanings.items():
        if meaning.key in finder.named_columns:
            meaning = _settle_unit_of_named_column(table, meaning.key, finder)
        if meaning.factor == 1:
            continue
        for _, cells in table.rows:
            if cells[position] is None:
                continue
            # A cell that is no plain number names its own unit, or is refused later.
            with suppress(Fault):
                converted = to_number(cells[position]) * meaning.factor
                # Twelve digits drop the noise of the product, so that 0.15 m is just 150 mm.
                cells[position] = float(f"{converted:.12g}")


def _settle_unit_of_named_column(table: Table, key: str, finder: HeaderFinder) -> ColumnMeaning:
    """Decide the unit of a column whose header names one unit, and whose key in `columns` another.

    The header wins, and the table's column takes the key of that unit. The user's key wins if only
    its unit gives usual sizes, or if another column has the header's key already.
    """
    header = table.headers[key]
    by_key = ColumnMeaning(key)
    by_header = columns_of(finder.kind).meaning_by_unit(header, key)
    if by_header is None or by_header == by_key:
        return by_key
    cells = table.column(key)
    header_is_wrong = not _has_usual_sizes(cells, by_header) and _has_usual_sizes(cells, by_key)
    changes_key = by_header.key != key
    account = finder.account
    if header_is_wrong or (changes_key and by_header.key in table.positions):
        account.enter("doubtful", table.place, "account.unit_of_key", header=header, key=key)
        return by_key
    if changes_key:
        account.enter("doubtful", table.place, "account.unit_of_header", header=header, key=key)
        table.positions[by_header.key] = table.positions.pop(key)
        table.headers[by_header.key] = table.headers.pop(key)
    return by_header


def _has_usual_sizes(cells: Iterable[Any], meaning: ColumnMeaning) -> bool:
    """Return whether a column's median is in the catalogue's usual range, if there is one."""
    sizes = []
    for cell in cells:
        with suppress(Fault):
            # This reads a plain number as well as a size such as "Ду100".
            sizes.append(to_diameter(cell) * meaning.factor)
    if not sizes or meaning.key not in vocabulary()["usual"]:
        return True
    low, high = map(float, vocabulary()["usual"][meaning.key])
    return low <= median(sizes) <= high
