"""Numbers in tables: their units, and marks that may be decimal or may part thousands."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from statistics import median
from typing import Any

from checker.language.messages import Message
from checker.model.problems import Fault, Problem
from checker.model.values import to_diameter, to_number
from checker.reading.located import LocatedDict
from checker.reading.tables.columns import Meaning, columns_of, vocabulary
from checker.reading.tables.headers import Header, HeaderFinder
from checker.reading.tables.table import Table

_NOT_NUMERIC = frozenset(
    ("id", "from", "to", "pipe", "node", "name", "zone", "address", "cause", "feeds", "facility")
)
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DECIMAL = re.compile(r"-?[\d ]*\d([.,])\d+")


def ambiguous_numbers(table: Table, delimiter: str | None) -> list[Problem]:
    """Cells such as 1,250, where nothing in the table shows which mark is the decimal one."""
    doubtful, marks, large = [], set(), set()
    for key in sorted(table.positions.keys() - _NOT_NUMERIC):
        for (number, _), cell in zip(table.rows, table.column(key), strict=True):
            if not isinstance(cell, str):
                continue
            if thousands := _THOUSANDS_OR_DECIMAL.fullmatch(cell):
                doubtful.append((number, key, cell, thousands[1]))
            elif decimal := _DECIMAL.fullmatch(cell):
                marks.add(decimal[1])
            elif len(cell) > 2 and cell.isdigit():
                large.add(key)

    def is_decimal(mark: str, key: str) -> bool:
        if marks or delimiter == ",":
            return mark in (marks or ".")
        # Beside 500, the cell 1.250 may well be 1250.
        return key not in large

    return [
        Problem(table.place_of(number, key), Message("error.ambiguous_number", value=cell))
        for number, key, cell, mark in doubtful
        if not is_decimal(mark, key)
    ]


def ambiguous_settings(tree: LocatedDict) -> list[Problem]:
    """The same for the keys of a project, whose values are mostly large."""
    values = list(_text_values(tree))
    marks = {
        decimal[1]
        for _, key, text in values
        if key in vocabulary()["large"]
        and (decimal := _DECIMAL.fullmatch(text))
        and not _THOUSANDS_OR_DECIMAL.fullmatch(text)
    }
    problems = []
    for holder, key, text in values:
        found = _THOUSANDS_OR_DECIMAL.fullmatch(text) if key in vocabulary()["large"] else None
        # A point is YAML's own decimal mark, but nobody types a fraction with a last zero.
        if found and found[1] not in marks and (found[1] == "," or text.endswith("0")):
            message = Message("error.ambiguous_number", value=text)
            problems.append(Problem(holder.place_of(key), message))
    return problems


def _text_values(node: Any) -> Iterator[tuple[LocatedDict, str, str]]:
    """Each key that has text for its value. The rows of a file's table are passed over."""
    if isinstance(node, list):
        for item in node:
            yield from _text_values(item)
    elif isinstance(node, LocatedDict) and node.headers is None:
        for key, value in node.items():
            if isinstance(value, str):
                yield node, key, value
            else:
                yield from _text_values(value)


def convert_units(table: Table, header: Header, finder: HeaderFinder) -> None:
    """Bring each column to the unit of its key."""
    for position, meaning in header.meanings.items():
        if meaning.key in finder.named:
            meaning = _unit_of_named_column(table, meaning.key, finder)
        if meaning.factor == 1:
            continue
        for _, cells in table.rows:
            # A cell that is no plain number names its own unit, or is refused later.
            with suppress(Fault):
                if cells[position] is not None:
                    cells[position] = float(f"{to_number(cells[position]) * meaning.factor:.12g}")


def _unit_of_named_column(table: Table, key: str, finder: HeaderFinder) -> Meaning:
    """A unit in the header wins over the key in `columns`, unless it gives senseless sizes."""
    text = table.headers[key]
    by_header = columns_of(finder.kind).by_unit_of(text, key)
    if by_header is None or by_header == Meaning(key):
        return Meaning(key)
    cells = table.column(key)
    header_is_wrong = not _is_usual(cells, by_header) and _is_usual(cells, Meaning(key))
    if header_is_wrong or (by_header.key != key and by_header.key in table.positions):
        finder.account.enter("doubtful", table.place, "account.unit_of_key", header=text, key=key)
        return Meaning(key)
    if by_header.key != key:
        finder.account.enter(
            "doubtful", table.place, "account.unit_of_header", header=text, key=key
        )
        table.positions[by_header.key] = table.positions.pop(key)
        table.headers[by_header.key] = table.headers.pop(key)
    return by_header


def _is_usual(cells: Iterable[Any], meaning: Meaning) -> bool:
    sizes = []
    for cell in cells:
        with suppress(Fault):
            sizes.append(to_diameter(cell) * meaning.factor)
    if not sizes or meaning.key not in vocabulary()["usual"]:
        return True
    low, high = map(float, vocabulary()["usual"][meaning.key])
    return low <= median(sizes) <= high
