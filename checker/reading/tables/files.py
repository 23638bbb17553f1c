"""Reads the tables that a project names, from text files and from the sheets of workbooks."""

from pathlib import Path, PureWindowsPath
from typing import Annotated

from pydantic import BeforeValidator, Field

from checker.model.base import Strict
from checker.model.problems import InputError, Place
from checker.model.project import Origin
from checker.model.values import Id
from checker.reading.tables.account import enter_design_table, enter_other_rows
from checker.reading.tables.delimited import read_delimited
from checker.reading.tables.headers import HeaderFinder
from checker.reading.tables.layout import Layout, lay_out
from checker.reading.tables.open_workbook import Workbook, account_for_sheets
from checker.reading.tables.selection import select_rows
from checker.reading.tables.sheets import (
    fitting_sheets,
    is_like,
    named_sheets,
    repeats,
    sheet_kind,
)
from checker.reading.tables.spreadsheet import has_comments, is_spreadsheet, read_spreadsheet
from checker.reading.tables.table import Table
from checker.reading.text import decode, read_bytes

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
                layouts[name] = book.lay_out_further(name, finder)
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
            layout = book.lay_out_further(name, finder)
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
        for name in book.left_over(self._account):
            if not is_like(book.sheets[name], surest, finder):
                continue
            try:
                found = self._accept(book.lay_out_further(name, finder), reference, "log")
            except InputError:
                continue
            if found:
                self._account.enter("doubtful", book.place_of(name), "account.log_beside")
            book.accounted_for.add(name)
            tables += found
        return tables

    def close(self) -> None:
        """Account for the sheets that no table was read from."""
        for book in self._workbooks.values():
            account_for_sheets(book, self._kinds_read, self._account)
