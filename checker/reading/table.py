"""A table of any file type, as rows under our column names."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from checker.language.messages import Message
from checker.model.problems import InputError, Place, Problem
from checker.model.project import Notes
from checker.reading import limits
from checker.reading.headers import Header, columns_of, normal, vocabulary
from checker.reading.located import LocatedDict
from checker.reading.spreadsheet import Cells

_BLANKS = frozenset(("", "-", "–", "—"))
_NOT_NUMERIC = frozenset(
    ("id", "from", "to", "pipe", "node", "name", "zone", "address", "cause", "feeds", "facility")
)
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DECIMAL = re.compile(r"-?[\d ]*\d([.,])\d+")


@dataclass
class Table:
    """The rows below a header, each with its number in the file."""

    place: Place
    headers: dict[str, str]
    positions: dict[str, int]
    rows: list[tuple[int, list[Any]]]
    # The headers that were not understood, by position.
    unread: dict[int, str] = field(default_factory=dict)

    def column(self, key: str) -> list[Any]:
        """The cells of a column, with None for an empty one."""
        if key not in self.positions:
            return [None] * len(self.rows)
        position = self.positions[key]
        return [cells[position] for _, cells in self.rows]

    def place_of(self, row: int, key: str) -> Place:
        """The place of a cell."""
        return replace(self.place, row=row, key=self.headers.get(key, key))

    def records(self) -> list[LocatedDict]:
        """Each row as a mapping without its empty cells."""
        records = []
        for number, cells in self.rows:
            record = LocatedDict(
                Place(self.place.file, None, self.place.sheet, number), self.headers
            )
            for key, position in self.positions.items():
                if cells[position] is not None:
                    record[key] = cells[position]
            records.append(record)
        return records


def make_table(
    cells: Cells,
    header: Header,
    kind: str,
    named: Mapping[str, str],
    place: Place,
    notes: Notes,
    delimiter: str | None = None,
) -> Table:
    """Check a header, and take the rows that hold data."""
    if not any(str(cell).strip() for row in cells for cell in row):
        raise InputError.at(place, "error.empty_table")
    problems = _header_problems(header, kind, named, replace(place, row=header.last_row + 1))
    if problems:
        raise InputError(problems)
    name = " / ".join(filter(None, (Path(place.file).name, place.sheet)))
    unread = {i: text for i, text in enumerate(header.texts) if text and i not in header.keys}
    if unread:
        notes.assume("assume.unread_columns", file=name, headers=list(unread.values()))
    table = Table(
        place,
        {key: header.texts[position] for position, key in header.keys.items()},
        {key: position for position, key in header.keys.items()},
        [],
        unread,
    )
    if "length_m" in table.headers:
        # A length is kept in km, and a fault in it is shown under the header that the file has.
        table.headers.setdefault("length_km", table.headers["length_m"])
    skipped = _take_rows(table, cells, header, problems, spilling_is_fault=delimiter is not None)
    if skipped:
        notes.assume("assume.skipped_rows", file=name, rows=skipped)
    problems += _ambiguous_numbers(table, delimiter)
    if problems:
        raise InputError(problems[: limits.PROBLEMS])
    return table


def _header_problems(
    header: Header, kind: str, named: Mapping[str, str], place: Place
) -> list[Problem]:
    columns, found = columns_of(kind), list(header.keys.values())
    texts = [text for text in header.texts if text]
    problems = [
        Problem(place, Message("error.named_column_absent", header=text, headers=texts))
        for key, text in named.items()
        if key not in found
    ]
    for key in dict.fromkeys(key for key in found if found.count(key) > 1):
        twins = [header.texts[position] for position, k in header.keys.items() if k == key]
        problems.append(Problem(place, Message("error.repeated_column", key=key, headers=twins)))
    for position, text in enumerate(header.texts):
        if position in header.keys or not text or not found:
            continue
        if fault := columns.unit_fault(text):
            if not any(key.startswith(fault[0]) for key in found):
                problems.append(Problem(place.at(text), fault[1]))
        elif meant := _misspelt_key(text, kind, found):
            problems.append(Problem(place.at(text), Message("error.misspelt_column", key=meant)))
    if not problems:
        problems = [
            Problem(place, Message("error.column_absent", keys=choices, headers=texts))
            for choices in vocabulary()["required"][kind]
            if not set(choices) & set(found)
        ]
    return problems


def _misspelt_key(text: str, kind: str, found: list[str]) -> str | None:
    """A column that would be passed over, and so replaced by a default, for a slip of the pen."""
    columns = columns_of(kind)
    spellings = dict(columns.keys_by_header)
    for name, (_, keys) in columns.measured.items():
        spellings |= {f"{name} {unit}".strip(): key for unit, key in keys.items()}
    near = get_close_matches(normal(text), spellings, n=1, cutoff=0.87)
    return spellings[near[0]] if near and spellings[near[0]] not in found else None


def _take_rows(
    table: Table, cells: Cells, header: Header, problems: list[Problem], *, spilling_is_fault: bool
) -> list[int]:
    """Fill the table, and return the numbers of rows that are totals or repeat the header."""
    width = max(position for position, text in enumerate(header.texts) if text) + 1
    width = len(header.texts) if any(not text for text in header.texts[: width - 1]) else width
    totals = {normal(word) for word in vocabulary()["totals"]}
    initials = tuple({word[0] for word in vocabulary()["totals"]})
    header_row = _tidy(cells[header.last_row], width)
    skipped = []
    for number in range(header.last_row + 2, len(cells) + 1):
        row = _tidy(cells[number - 1], width)
        cells[number - 1] = []
        first = next((cell for cell in row if cell is not None), None)
        if first is None:
            continue
        sums_up = (
            isinstance(first, str)
            and first.lower().startswith(initials)
            and normal(first).partition(" ")[0] in totals
            and (None in row or number >= len(cells) - 1)
            and not any(_is_a_date(cell) for cell in row[1:])
        )
        if sums_up or row == header_row or (not table.rows and _numbers_the_columns(row)):
            skipped.append(number)
        elif spilling_is_fault and any(cell is not None for cell in row[width:]):
            problems.append(Problem(replace(table.place, row=number), Message("error.extra_cells")))
        else:
            table.rows.append((number, row))
    return skipped


def _is_a_date(cell: object) -> bool:
    return isinstance(cell, date) or bool(re.match(r"\d+([./-])\d+\1\d+", str(cell)))


def _tidy(row: list[Any], width: int) -> list[Any]:
    stripped = (cell.strip() if isinstance(cell, str) else cell for cell in row)
    tidy = [None if cell in _BLANKS else cell for cell in stripped]
    return tidy + [None] * (width - len(tidy))


def _numbers_the_columns(row: list[Any]) -> bool:
    """Printed forms put 1, 2, 3, … under the header."""
    filled = [str(cell).removesuffix(".0") for cell in row if cell is not None]
    return len(filled) > 3 and filled == [str(number + 1) for number in range(len(filled))]


def _ambiguous_numbers(table: Table, delimiter: str | None) -> list[Problem]:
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
