"""A table of any file type, as rows under our column names."""

import re
from dataclasses import dataclass, field, replace
from datetime import date, time, timedelta
from typing import Any

from checker.model.problems import Place
from checker.reading.located import LocatedDict

_BLANKS = frozenset(("", "-", "–", "—"))
_FIGURES = re.compile(r"[-+]?\d[-–\d.,:/ ]*")
_DATE = re.compile(r"\d+([./-])\d+\1\d+")

Row = list[Any]


@dataclass
class Table:
    """The rows below one header, each with its number in the file."""

    place: Place
    # Both are by our key.
    headers: dict[str, str]
    positions: dict[str, int]
    rows: list[tuple[int, Row]]
    # The headers of the other columns that hold anything, by position.
    unread: dict[int, str] = field(default_factory=dict)
    # Lines of text that say what the rows after them are, such as a month's name.
    headings: list[tuple[int, str]] = field(default_factory=list)
    # The columns whose values the user has chosen with `where`.
    selected_by: set[int] = field(default_factory=set)

    def column(self, key: str) -> list[Any]:
        """The cells of a column, with None for an empty one."""
        if key not in self.positions:
            return [None] * len(self.rows)
        return self.cells_at(self.positions[key])

    def cells_at(self, position: int) -> list[Any]:
        """The same for a column that may have no key."""
        return [cells[position] for _, cells in self.rows]

    def adopt(self, position: int, key: str) -> None:
        """Read an unread column after all, since its cells show what it is."""
        self.positions[key], self.headers[key] = position, self.unread.pop(position)

    def place_of(self, row: int, key: str) -> Place:
        """The place of a cell."""
        return replace(self.place, row=row, key=self.headers.get(key, key))

    def records(self) -> list[LocatedDict]:
        """Each row as a mapping without its empty cells."""
        records = []
        for number, cells in self.rows:
            place = Place(self.place.file, None, self.place.sheet, number)
            record = LocatedDict(place, self.headers)
            for key, position in self.positions.items():
                if cells[position] is not None:
                    record[key] = cells[position]
            records.append(record)
        return records


def tidy_row(row: Row, width: int = 0) -> Row:
    """Cells without their margins, with None for an empty one, and at least `width` of them."""
    stripped = (cell.strip() if isinstance(cell, str) else cell for cell in row)
    tidy = [None if cell in _BLANKS else cell for cell in stripped]
    return tidy + [None] * (width - len(tidy))


def is_figure(cell: object) -> bool:
    """Whether a cell holds a number, a date or a time, and no words."""
    if isinstance(cell, str):
        return bool(_FIGURES.fullmatch(cell))
    return isinstance(cell, int | float | date | time | timedelta)


def is_date(cell: object) -> bool:
    """Whether a cell starts with a date."""
    return isinstance(cell, date) or (isinstance(cell, str) and bool(_DATE.match(cell)))


def holds_data(row: Row) -> bool:
    """Whether a row looks like one of a table, and not like a title or a header."""
    filled = [cell for cell in tidy_row(row) if cell is not None]
    figures = sum(map(is_figure, filled))
    return figures > 1 or (figures == 1 and len(filled) > 2)


def column_letters(position: int) -> str:
    """What a spreadsheet calls a column."""
    quotient, remainder = divmod(position, 26)
    return (column_letters(quotient - 1) if quotient else "") + chr(ord("A") + remainder)
