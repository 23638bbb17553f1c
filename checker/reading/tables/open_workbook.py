"""A workbook while its tables are read, and the account of the sheets that are left over."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from pathlib import Path

from checker.model.account import Account, Fate
from checker.model.problems import InputError, Place
from checker.reading.tables.account import SECTIONS
from checker.reading.tables.headers import HeaderFinder
from checker.reading.tables.layout import Layout, lay_out
from checker.reading.tables.sheets import (
    Sheets,
    may_hold_rows,
    repeats,
    sheet_kind,
)
from checker.reading.tables.spreadsheet import Cells
from checker.reading.tables.table import Table

# With this many known columns, a sheet of any name is taken for a table that the project lacks.
_COLUMNS_OF_ANOTHER_TABLE = 3


@dataclass
class Workbook:
    """An open workbook, and what has been taken from it."""

    path: Path
    sheets: Sheets
    has_comments: bool
    is_project: bool = False
    accounted_for: set[str] = field(default_factory=set)
    taken: list[tuple[HeaderFinder, list[Table]]] = field(default_factory=list)

    def place_of(self, sheet: str) -> Place:
        """The place of a sheet."""
        return Place(str(self.path), sheet=sheet)

    def lay_out_further(self, sheet: str, finder: HeaderFinder) -> Layout:
        """Read a sheet that need not have every column that `columns` names."""
        cells = self.sheets[sheet]
        return lay_out(cells, _finder_for(cells, finder), self.place_of(sheet), None)

    def left_over(self, account: Account) -> list[str]:
        """The sheets that hold anything, and have been neither read nor set aside."""
        return [
            name
            for name, cells in self.sheets.items()
            if name not in self.accounted_for
            and not account.is_ignored(name)
            and any(str(cell).strip() for row in cells for cell in row)
        ]


def account_for_sheets(book: Workbook, kinds_read: Collection[str], account: Account) -> None:
    """Name every sheet that was not read. `kinds_read` holds the tables that the project has."""
    for name in book.sheets:
        if name not in book.accounted_for and account.is_ignored(name):
            account.enter("set_aside", book.place_of(name), "account.sheet_set_aside")
    for name in book.left_over(account):
        place = book.place_of(name)
        finder, tables = _table_like(book, name, kinds_read, account) or (None, [])
        if finder is None:
            # A sheet of the project's own workbook was probably meant to be read.
            fate: Fate = "doubtful" if book.is_project else "left_out"
            account.enter(fate, place, "account.other_sheet")
        elif finder.kind != "log" and _is_variant(book, name, finder, tables):
            account.enter("doubtful", place, "account.variant_sheet")
        else:
            account.unread(SECTIONS[finder.kind], place, "account.sheet_like", table=finder.kind)
    if book.has_comments:
        account.enter("left_out", Place(str(book.path)), "account.comments")


def _table_like(
    book: Workbook, name: str, kinds_read: Collection[str], account: Account
) -> tuple[HeaderFinder, list[Table]] | None:
    """The kind of table whose rows a sheet may hold, with what has been read of that table."""
    cells, titled = book.sheets[name], sheet_kind(name)
    # Only a project's own workbook can give settings or parts.
    kinds = [kind for kind in SECTIONS if book.is_project or kind not in ("settings", "parts")]
    lacking = [
        HeaderFinder(kind, {}, account)
        for kind in kinds
        if kind not in kinds_read and titled in (None, kind)
    ]
    suspects: list[tuple[HeaderFinder, list[Table]]] = [
        (finder, [])
        for finder in lacking
        if titled or finder.fits(finder.find(cells), _COLUMNS_OF_ANOTHER_TABLE)
    ]
    # A sheet that repeats a table of the workbook is that, whatever else it resembles.
    taken = [(finder, tables) for finder, tables in book.taken if titled in (None, finder.kind)]
    taken.sort(key=lambda item: -item[0].find(cells).score)
    is_alike = bool(taken) and taken[0][0].fits(taken[0][0].find(cells))
    for finder, tables in [*taken, *suspects] if is_alike else [*suspects, *taken]:
        if may_hold_rows(cells, _finder_for(cells, finder)):
            return finder, tables
    return None


def _finder_for(cells: Cells, finder: HeaderFinder) -> HeaderFinder:
    found = finder.find(cells).keys
    return replace(finder, named={key: text for key, text in finder.named.items() if key in found})


def _is_variant(book: Workbook, name: str, finder: HeaderFinder, tables: list[Table]) -> bool:
    try:
        return repeats(book.lay_out_further(name, finder).tables[0], tables)
    except InputError:
        return False
