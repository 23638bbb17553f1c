"""Finding the table that a project names: its file, its sheet and its header."""

from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

from pydantic import Field

from checker.model.base import Strict
from checker.model.problems import InputError, Place, suggestion
from checker.model.project import Origin
from checker.model.values import Id
from checker.reading import limits
from checker.reading.delimited import read_delimited
from checker.reading.headers import TITLE_ROWS, Header, find_header, normal, vocabulary
from checker.reading.spreadsheet import Cells, is_spreadsheet, read_spreadsheet
from checker.reading.table import Table, make_table
from checker.reading.text import decode, read_bytes


class TableFile(Strict):
    """A table in a file."""

    file: str = Field(description="CSV, xlsx, xls or ods, relative to the project")
    sheet: Id | None = Field(None, description="Default: the only sheet that fits")
    columns: dict[str, Id] = Field({}, description="Our column names, and the file's headers")


def beside(folder: Path, name: str) -> Path:
    """A path that a file names, which may have been typed with backslashes."""
    return folder / (PureWindowsPath(name).as_posix() if "\\" in name else name)


def sheet_kind(name: str) -> str | None:
    """The table that a sheet's name stands for."""
    for kind, titles in vocabulary()["sheets"].items():
        if normal(name) in map(normal, (kind, *titles.values())):
            return str(kind)
    return None


class TableFiles:
    """Reads tables, and opens each workbook once."""

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self._workbooks: dict[Path, dict[str, Cells]] = {}

    def workbook(self, path: Path, content: bytes) -> dict[str, Cells]:
        """The sheets of a workbook."""
        if path not in self._workbooks:
            self._workbooks[path] = read_spreadsheet(content, path)
        return self._workbooks[path]

    def read(self, reference: TableFile, kind: str) -> Table:
        """Read a table that must have rows."""
        path = beside(self.origin.folder, reference.file)
        content = read_bytes(path, self.origin)
        named = reference.columns
        if is_spreadsheet(content):
            sheets = self.workbook(path, content)
            name = _choose_sheet(sheets, reference, kind, path)
            table = self.sheet(sheets[name], kind, Place(str(path), sheet=name), named)
        else:
            place = Place(str(path))
            text, _ = decode(content, path, self.origin)
            cells, delimiter = read_delimited(
                text, place, lambda r: header_of(r, kind, named).score
            )
            header = header_of(cells, kind, named)
            table = make_table(cells, header, kind, named, place, self.origin.notes, delimiter)
        if not table.rows:
            raise InputError.at(table.place, "error.empty_table")
        return table

    def sheet(self, cells: Cells, kind: str, place: Place, named: Mapping[str, str]) -> Table:
        """Read a sheet, which may have only its header."""
        header = header_of(cells, kind, named)
        return make_table(list(cells), header, kind, named, place, self.origin.notes)


def header_of(cells: Cells, kind: str, named: Mapping[str, str]) -> Header:
    """The header of a sheet that holds a kind of table."""
    return find_header([row[: limits.COLUMNS] for row in cells[:TITLE_ROWS]], kind, named)


def _choose_sheet(sheets: dict[str, Cells], reference: TableFile, kind: str, path: Path) -> str:
    if reference.sheet is not None:
        for name in sheets:
            if name.strip().casefold() == reference.sheet.casefold():
                return name
        hint = suggestion(reference.sheet, sheets)
        raise InputError.at(Place(str(path)), "error.no_sheet", name=reference.sheet, hint=hint)
    if not sheets:
        raise InputError.at(Place(str(path)), "error.empty_table")
    scores = {
        name: header_of(cells, kind, reference.columns).score for name, cells in sheets.items()
    }
    best = max(scores.values())
    named = [name for name in sheets if sheet_kind(name) == kind]
    alike = [n for n, score in scores.items() if score >= max(1, best - 1) and not sheet_kind(n)]
    # A log is often continued on a second sheet, whose rows must not be lost.
    fitting = named + alike if kind == "log" else named or alike
    fitting = fitting or [name for name, score in scores.items() if score == best > 0]
    if len(fitting) > 1:
        raise InputError.at(Place(str(path)), "error.which_sheet", names=fitting)
    return fitting[0] if fitting else next(iter(sheets))
