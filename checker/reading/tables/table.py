"""A table from any type of file, as rows under our column keys, and tests of what a cell holds."""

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
# All the rows of a sheet or a text file, as they were read. They may differ in length.
SheetCells = list[Row]


@dataclass
class Table:
    """The rows below one header, and what is known of their columns."""

    place: Place
    # The file's header and the column's position, for the key of each column that is read.
    headers: dict[str, str]
    positions: dict[str, int]
    # Each row's number in the file, and its cells. These are plain pairs, since a log may have
    # 500,000 rows.
    rows: list[tuple[int, Row]]
    # The headers of the other columns that hold anything, by position.
    unread: dict[int, str] = field(default_factory=dict)
    # The row number and text of each line that says what the rows after it are, such as "January".
    headings: list[tuple[int, str]] = field(default_factory=list)
    # The positions of the columns whose values the user has chosen with `where`.
    selected_by: set[int] = field(default_factory=set)

    def column(self, key: str) -> list[Any]:
        """Return the cells of a key's column. They are all None if the table lacks the column."""
        if key not in self.positions:
            return [None] * len(self.rows)
        return self.cells_at(self.positions[key])

    def cells_at(self, position: int) -> list[Any]:
        """Return the cells of the column at a position, with None for an empty cell."""
        return [cells[position] for _, cells in self.rows]

    def adopt(self, position: int, key: str) -> None:
        """Give an unread column a key, once its cells have shown what it holds."""
        self.positions[key] = position
        self.headers[key] = self.unread.pop(position)

    def place_of(self, row: int, key: str) -> Place:
        """Return the place of a cell, under the header that the file gives its column."""
        return replace(self.place, row=row, key=self.headers.get(key, key))

    def records(self) -> list[LocatedDict]:
        """Return each row as a mapping from keys to cells. Empty cells are left out."""
        records = []
        for number, cells in self.rows:
            place = Place(self.place.file, sheet=self.place.sheet, row=number)
            record = LocatedDict(place, self.headers)
            for key, position in self.positions.items():
                if cells[position] is not None:
                    record[key] = cells[position]
            records.append(record)
        return records


def tidy_row(row: Row, width: int = 0) -> Row:
    """Return a row with its text stripped and None in each blank cell, padded to `width` cells."""
    stripped = (cell.strip() if isinstance(cell, str) else cell for cell in row)
    tidy = [None if cell in _BLANKS else cell for cell in stripped]
    return tidy + [None] * (width - len(tidy))


def count_filled(row: Row) -> int:
    """Count the cells that hold anything, in a row that has been tidied."""
    return len(row) - row.count(None)


def is_blank_sheet(cells: SheetCells) -> bool:
    """Return whether a sheet holds nothing but white space."""
    for row in cells:
        for cell in row:
            if str(cell).strip():
                return False
    return True


def is_figure(cell: object) -> bool:
    """Return whether a cell holds a number, a date or a time, and no words."""
    if isinstance(cell, str):
        return bool(_FIGURES.fullmatch(cell))
    return isinstance(cell, int | float | date | time | timedelta)


def is_date(cell: object) -> bool:
    """Return whether a cell starts with a date."""
    return isinstance(cell, date) or (isinstance(cell, str) and bool(_DATE.match(cell)))


def holds_data(row: Row) -> bool:
    """Return whether a row looks like data, and not like a title or a header."""
    filled = [cell for cell in tidy_row(row) if cell is not None]
    figures = sum(map(is_figure, filled))
    # One figure beside one text is more likely a title with its year.
    return figures > 1 or (figures == 1 and len(filled) > 2)


def column_letters(position: int) -> str:
    """Return the name that a spreadsheet gives a column: A for position 0, and AA for 26."""
    quotient, remainder = divmod(position, 26)
    last_letter = chr(ord("A") + remainder)
    if quotient == 0:
        return last_letter
    return column_letters(quotient - 1) + last_letter
