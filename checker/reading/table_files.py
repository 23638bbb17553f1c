"""Finds the tables that a project names, and accounts for every sheet of their workbooks."""

from dataclasses import dataclass, field, replace
from pathlib import Path, PureWindowsPath
from typing import Annotated

from pydantic import BeforeValidator, Field

from checker.model.account import Fate
from checker.model.base import Strict
from checker.model.problems import InputError, Place
from checker.model.project import Origin
from checker.model.values import Id
from checker.reading.delimited import read_delimited
from checker.reading.headers import HeaderFinder
from checker.reading.selection import select_rows
from checker.reading.sheets import (
    Sheets,
    fitting_sheets,
    is_like,
    may_hold_rows,
    named_sheets,
    repeats,
    sheet_kind,
)
from checker.reading.spreadsheet import Cells, has_comments, is_spreadsheet, read_spreadsheet
from checker.reading.table import Table
from checker.reading.table_account import SECTIONS, enter_design_table, enter_other_rows
from checker.reading.table_layout import Layout, lay_out
from checker.reading.text import decode, read_bytes

# With this many known columns, a sheet of any name is taken for a table that the project lacks.
_COLUMNS_OF_ANOTHER_TABLE = 3
_Names = Annotated[
    list[Id], BeforeValidator(lambda value: value if isinstance(value, list) else [value])
]


class TableFile(Strict):
    """A table in a file."""

    file: str = Field(description="CSV, xlsx, xls or ods, relative to the project")
    sheet: _Names = Field([], description="One name or a list. Default: every sheet that fits")
    columns: dict[str, Id] = Field({}, description="Our column names, and the file's headers")
    where: dict[str, _Names] = Field(
        {}, description="Headers, each with the value or values of the rows to read"
    )


def beside(folder: Path, name: str) -> Path:
    """A path that a file names, which may have been typed with backslashes."""
    return folder / (PureWindowsPath(name).as_posix() if "\\" in name else name)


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


class TableFiles:
    """Reads tables, and opens each workbook once."""

    def __init__(self, origin: Origin) -> None:
        self.origin, self._account = origin, origin.account
        self._workbooks: dict[Path, Workbook] = {}
        self._kinds_read: set[str] = set()

    def workbook(self, path: Path, content: bytes) -> Workbook:
        """The workbook in a file."""
        if path.resolve() not in self._workbooks:
            self._workbooks[path.resolve()] = Workbook(
                path, read_spreadsheet(content, path), has_comments(content)
            )
        return self._workbooks[path.resolve()]

    def read(self, reference: TableFile, kind: str) -> list[Table]:
        """The parts of a table: one for each sheet and header. There are none if it has no rows."""
        path = beside(self.origin.folder, reference.file)
        content = read_bytes(path, self.origin)
        finder = HeaderFinder(kind, reference.columns, self._account)
        if is_spreadsheet(content):
            tables = self._read_sheets(self.workbook(path, content), reference, finder)
        else:
            place = Place(str(path))
            text, _ = decode(content, path, self.origin)
            cells, delimiter = read_delimited(text, place, lambda rows: finder.find(rows).score)
            tables = self._accept(lay_out(cells, finder, place, delimiter), reference, kind)
        if tables:
            self._kinds_read.add(kind)
        return tables

    def has_inline(self, kind: str) -> None:
        """Learn that the project gives a table in its own file."""
        self._kinds_read.add(kind)

    def _accept(self, layout: Layout, reference: TableFile, kind: str) -> list[Table]:
        tables = [table for table in layout.tables if table.rows]
        enter_other_rows(layout, kind, layout.tables[0].place, self._account)
        for table in tables:
            select_rows(table, reference.where, self._account)
            if kind != "log" and table.rows:
                enter_design_table(table, kind, self._account)
        return [table for table in tables if table.rows]

    def _read_sheets(
        self, book: Workbook, reference: TableFile, finder: HeaderFinder
    ) -> list[Table]:
        names = named_sheets(book.sheets, reference.sheet, book.path)
        names = names or fitting_sheets(book.sheets, finder)
        if not names:
            return []
        surest, *others = names
        layouts = {surest: lay_out(book.sheets[surest], finder, book.place_of(surest), None)}
        for name in others:
            if reference.sheet:
                layouts[name] = _further_sheet(book, name, finder)
            elif layout := self._joining_sheet(book, name, finder, layouts):
                layouts[name] = layout
        tables = []
        for name in (name for name in book.sheets if name in layouts):
            tables += self._accept(layouts[name], reference, finder.kind)
        if len(layouts) > 1 and not reference.sheet and finder.kind != "log":
            place = Place(str(book.path))
            self._account.enter("doubtful", place, "account.sheets_joined", names=list(layouts))
        book.accounted_for.update(layouts)
        book.taken.append((finder, tables))
        return tables

    def _joining_sheet(
        self, book: Workbook, name: str, finder: HeaderFinder, layouts: dict[str, Layout]
    ) -> Layout | None:
        """A sheet that nobody named, if it can be read and is no variant of those before it."""
        try:
            layout = _further_sheet(book, name, finder)
        except InputError:
            return None
        earlier = [table for other in layouts.values() for table in other.tables]
        if finder.kind == "log" or not repeats(layout.tables[0], earlier):
            return layout
        if sheet_kind(next(iter(layouts))) == finder.kind:
            return None
        raise InputError.at(Place(str(book.path)), "error.which_sheet", names=[*layouts, name])

    def logs_beside(self, reference: TableFile) -> list[Table]:
        """The logs on the sheets that `sheet` leaves out. Their rows may count, or may not."""
        book = self._workbooks.get(beside(self.origin.folder, reference.file).resolve())
        if book is None or not reference.sheet:
            return []
        finder, tables = HeaderFinder("log", reference.columns, self._account), []
        surest = finder.find(book.sheets[named_sheets(book.sheets, reference.sheet, book.path)[0]])
        for name, cells in self._left_over(book):
            if not is_like(cells, surest, finder):
                continue
            try:
                found = self._accept(_further_sheet(book, name, finder), reference, "log")
            except InputError:
                continue
            if found:
                self._account.enter("doubtful", book.place_of(name), "account.log_beside")
            book.accounted_for.add(name)
            tables += found
        return tables

    def _left_over(self, book: Workbook) -> list[tuple[str, Cells]]:
        return [
            (name, cells)
            for name, cells in book.sheets.items()
            if name not in book.accounted_for
            and not self._account.is_ignored(name)
            and any(str(cell).strip() for row in cells for cell in row)
        ]

    def account_for_sheets(self) -> None:
        """Name every sheet that holds anything and was not read. Call it after the last table."""
        for book in self._workbooks.values():
            for name in book.sheets:
                if name not in book.accounted_for and self._account.is_ignored(name):
                    self._account.enter("set_aside", book.place_of(name), "account.sheet_set_aside")
            for name, cells in self._left_over(book):
                self._account_for_sheet(book, name, cells)
            if book.has_comments:
                self._account.enter("left_out", Place(str(book.path)), "account.comments")

    def _account_for_sheet(self, book: Workbook, name: str, cells: Cells) -> None:
        place, titled = book.place_of(name), sheet_kind(name)
        suspects = [] if titled in self._kinds_read else list(book.taken)
        if titled and titled != "settings" and titled not in self._kinds_read:
            suspects = [(HeaderFinder(titled, {}, self._account), [])]
        for finder, tables in suspects:
            if not may_hold_rows(cells, _finder_for(cells, finder)):
                continue
            if finder.kind != "log" and _is_variant(book, name, finder, tables):
                self._account.enter("doubtful", place, "account.variant_sheet")
            else:
                section = SECTIONS[finder.kind]
                self._account.unread(section, place, "account.sheet_like", table=finder.kind)
            return
        for kind in (kind for kind in SECTIONS if kind not in self._kinds_read and not titled):
            finder = HeaderFinder(kind, {}, self._account)
            is_known = finder.fits(finder.find(cells), _COLUMNS_OF_ANOTHER_TABLE)
            if is_known and may_hold_rows(cells, finder):
                self._account.unread(SECTIONS[kind], place, "account.sheet_like", table=kind)
                return
        # A sheet of the project's own workbook was probably meant to be read.
        fate: Fate = "doubtful" if book.is_project else "left_out"
        self._account.enter(fate, place, "account.other_sheet")


def _finder_for(cells: Cells, finder: HeaderFinder) -> HeaderFinder:
    """A further sheet need not have every column that `columns` names."""
    found = finder.find(cells).keys
    return replace(finder, named={key: text for key, text in finder.named.items() if key in found})


def _further_sheet(book: Workbook, name: str, finder: HeaderFinder) -> Layout:
    cells = book.sheets[name]
    return lay_out(cells, _finder_for(cells, finder), book.place_of(name), None)


def _is_variant(book: Workbook, name: str, finder: HeaderFinder, tables: list[Table]) -> bool:
    try:
        return repeats(_further_sheet(book, name, finder).tables[0], tables)
    except InputError:
        return False
