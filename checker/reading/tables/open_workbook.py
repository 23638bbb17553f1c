"""Keeps a workbook's sheets while its tables are read, and remembers which are taken."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from checker.model.account import Account
from checker.model.problems import Place
from checker.reading.tables.headers import HeaderFinder
from checker.reading.tables.layout import SheetLayout, lay_out
from checker.reading.tables.sheets import CellsBySheet
from checker.reading.tables.table import Table, is_blank_sheet


class TakenTable(NamedTuple):
    """The parts of one table that were taken from a workbook, and the finder of their headers."""

    finder: HeaderFinder
    parts: list[Table]


@dataclass
class OpenWorkbook:
    """The cells of a workbook, and what has been taken from it so far."""

    path: Path
    sheets: CellsBySheet
    has_comments: bool
    # True if the workbook is the project file, and not a file of tables that the project names.
    is_project: bool = False
    # The sheets that have been read, or need no entry in the account.
    accounted_for: set[str] = field(default_factory=set)
    taken: list[TakenTable] = field(default_factory=list)

    def place_of(self, sheet: str) -> Place:
        """Return the place of a sheet, for messages."""
        return Place(str(self.path), sheet=sheet)

    def lay_out_further_sheet(self, sheet: str, finder: HeaderFinder) -> SheetLayout:
        """Lay out a sheet that, unlike the main one, may lack columns that `columns` names."""
        cells = self.sheets[sheet]
        return lay_out(cells, finder.narrowed_to(cells), self.place_of(sheet))

    def left_over_sheets(self, account: Account) -> list[str]:
        """Return the sheets that hold anything, and have been neither read nor set aside."""
        return [
            name
            for name, cells in self.sheets.items()
            if name not in self.accounted_for
            and not account.is_ignored(name)
            and not is_blank_sheet(cells)
        ]
