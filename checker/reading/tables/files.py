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
from checker.reading.tables.layout import SheetLayout, lay_out
from checker.reading.tables.open_workbook import OpenWorkbook, TakenTable
from checker.reading.tables.other_sheets import account_for_other_sheets
from checker.reading.tables.selection import select_rows
from checker.reading.tables.sheets import (
    fitting_sheets,
    is_variant_of,
    kind_named_by,
    may_continue_table,
    named_sheets,
)
from checker.reading.tables.spreadsheet import has_comments, is_spreadsheet, read_spreadsheet
from checker.reading.tables.table import Table
from checker.reading.text import decode, read_bytes

_OneOrMoreNames = Annotated[
    list[Id], BeforeValidator(lambda value: value if isinstance(value, list) else [value])
]


class TableFile(Strict):
    """A table in a file."""

    file: str = Field(description="CSV, xlsx, xls or ods, relative to the project")
    sheet: _OneOrMoreNames = Field(
        [], description="One name or a list. Default: every sheet that fits"
    )
    columns: dict[str, Id] = Field({}, description="Our column names, and the file's headers")
    where: dict[str, _OneOrMoreNames] = Field(
        {}, description="Headers, each with the value or values of the rows to read"
    )


def path_in(folder: Path, name: str) -> Path:
    """Return the path of a file that is named relative to a folder, with either kind of slash."""
    if "\\" in name:
        name = PureWindowsPath(name).as_posix()
    return folder / name


class TableFiles:
    """Reads the tables of one project, and opens each workbook once."""

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self._account = origin.account
        self._workbooks: dict[Path, OpenWorkbook] = {}
        self._kinds_read: set[str] = set()

    def workbook(self, path: Path, content: bytes) -> OpenWorkbook:
        """Return the workbook in a file, and open it if this is its first use."""
        resolved = path.resolve()
        if resolved not in self._workbooks:
            sheets = read_spreadsheet(content, path)
            self._workbooks[resolved] = OpenWorkbook(path, sheets, has_comments(content))
        return self._workbooks[resolved]

    def read(self, reference: TableFile, kind: str) -> list[Table]:
        """Read a table, and return one part for each sheet and header that has rows under it."""
        path = path_in(self.origin.folder, reference.file)
        content = read_bytes(path, self.origin)
        finder = HeaderFinder(kind, reference.columns, self._account)
        if is_spreadsheet(content):
            tables = self._read_sheets(self.workbook(path, content), reference, finder)
        else:
            place = Place(str(path))
            text = decode(content, path, self.origin).text
            cells, delimiter = read_delimited(text, place, finder)
            layout = lay_out(cells, finder, place, delimiter)
            tables = self._take_tables(layout, reference, kind)
        if tables:
            self._kinds_read.add(kind)
        return tables

    def note_inline_table(self, kind: str) -> None:
        """Record that the project file holds a table itself, so that the table is not missed."""
        self._kinds_read.add(kind)

    def read_unnamed_logs(self, reference: TableFile) -> list[Table]:
        """Read the logs on the sheets that `sheet` leaves out. Their rows may or may not count."""
        book = self._workbooks.get(path_in(self.origin.folder, reference.file).resolve())
        if book is None or not reference.sheet:
            return []
        finder = HeaderFinder("log", reference.columns, self._account)
        main_sheet = named_sheets(book.sheets, reference.sheet, book.path)[0]
        main_header = finder.find(book.sheets[main_sheet])
        tables = []
        for name in book.left_over_sheets(self._account):
            if not may_continue_table(book.sheets[name], main_header, finder):
                continue
            try:
                layout = book.lay_out_further_sheet(name, finder)
                found = self._take_tables(layout, reference, "log")
            except InputError:
                # The sheet stays among those left over, which `close` accounts for.
                continue
            if found:
                self._account.enter("doubtful", book.place_of(name), "account.log_beside")
            book.accounted_for.add(name)
            tables += found
        return tables

    def close(self) -> None:
        """Account for the sheets that no table was read from."""
        for book in self._workbooks.values():
            account_for_other_sheets(book, self._kinds_read, self._account)

    def _take_tables(self, layout: SheetLayout, reference: TableFile, kind: str) -> list[Table]:
        """Apply `where` to a sheet's tables, account for them, and return those with rows left."""
        tables = [table for table in layout.tables if table.rows]
        enter_other_rows(layout, kind, layout.tables[0].place, self._account)
        for table in tables:
            select_rows(table, reference.where, self._account)
            # The log's reader accounts for the log's columns itself.
            if kind != "log" and table.rows:
                enter_design_table(table, kind, self._account)
        return [table for table in tables if table.rows]

    def _read_sheets(
        self, book: OpenWorkbook, reference: TableFile, finder: HeaderFinder
    ) -> list[Table]:
        """Read a table from the sheets that the project names, or else from all that fit."""
        layouts = _lay_out_sheets(book, reference, finder)
        if not layouts:
            return []
        tables = []
        # The rows keep the workbook's order, whichever sheet is the main one.
        for name in book.sheets:
            if name in layouts:
                tables += self._take_tables(layouts[name], reference, finder.kind)
        if len(layouts) > 1 and not reference.sheet and finder.kind != "log":
            place = Place(str(book.path))
            self._account.enter("doubtful", place, "account.sheets_joined", names=list(layouts))
        book.accounted_for.update(layouts)
        book.taken.append(TakenTable(finder, tables))
        return tables


def _lay_out_sheets(
    book: OpenWorkbook, reference: TableFile, finder: HeaderFinder
) -> dict[str, SheetLayout]:
    """Return the layout of each sheet that holds a part of a table, with the main sheet first."""
    if reference.sheet:
        names = named_sheets(book.sheets, reference.sheet, book.path)
    else:
        names = fitting_sheets(book.sheets, finder)
    if not names:
        return {}
    main_sheet, *further_sheets = names
    layouts = {main_sheet: lay_out(book.sheets[main_sheet], finder, book.place_of(main_sheet))}
    for name in further_sheets:
        if reference.sheet:
            layouts[name] = book.lay_out_further_sheet(name, finder)
        elif layout := _lay_out_unnamed_sheet(book, name, finder, layouts):
            layouts[name] = layout
    return layouts


def _lay_out_unnamed_sheet(
    book: OpenWorkbook, name: str, finder: HeaderFinder, earlier: dict[str, SheetLayout]
) -> SheetLayout | None:
    """Return the layout of a sheet that the project does not name, if it continues the table.

    A sheet that cannot be read does not continue the table, nor does a variant of the earlier
    sheets: two variants of a design, once joined, would look like a network with doubled pipes.
    """
    try:
        layout = book.lay_out_further_sheet(name, finder)
    except InputError:
        return None
    earlier_tables = []
    for earlier_layout in earlier.values():
        earlier_tables += earlier_layout.tables
    if finder.kind == "log" or not is_variant_of(layout.tables[0], earlier_tables):
        return layout
    # Of several variants, the one on a sheet named like "Pipes" wins. Otherwise the user chooses.
    main_sheet = next(iter(earlier))
    if kind_named_by(main_sheet) == finder.kind:
        return None
    raise InputError.at(Place(str(book.path)), "error.which_sheet", names=[*earlier, name])
