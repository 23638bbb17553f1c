"""Reads the cells of an xlsx, xls or ods file with python-calamine, and corrects what it loses."""

import io
import re
import zipfile
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from pathlib import Path

from checker.model.problems import InputError, Place
from checker.reading.tables.archive import (
    CellCorrections,
    CellPosition,
    MergedRange,
    SpoiltCell,
    unpack,
)
from checker.reading.tables.ods import ODS_CONTENT, inspect_ods
from checker.reading.tables.table import SheetCells
from checker.reading.tables.xlsx import inspect_xlsx

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
# An xlsx or ods file starts as a zip archive does, and an xls file as an OLE compound file.
_ZIP_SIGNATURE = b"PK\x03\x04"
_XLS_SIGNATURE = b"\xd0\xcf\x11\xe0"
# An ISO 8601 duration. Its groups are the days, hours, minutes and seconds.
_LONG_TIME = re.compile(r"P(?:(\d{1,6})D)?T(\d{1,7})H(?:(\d\d?)M)?(?:([\d.]{1,12})S)?")


def is_spreadsheet(content: bytes) -> bool:
    """Return whether a file's bytes are a workbook, whatever the file is called."""
    return content.startswith((_ZIP_SIGNATURE, _XLS_SIGNATURE))


def has_comments(content: bytes) -> bool:
    """Return whether any cell of an xlsx or ods file has a comment.

    Call this after `read_spreadsheet`, which refuses an archive that is damaged or too large.
    """
    if not content.startswith(_ZIP_SIGNATURE):
        return False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = archive.namelist()
        if ODS_CONTENT in names:
            return b"<office:annotation" in archive.read(ODS_CONTENT)
    return any("comment" in name.lower() for name in names)


def read_spreadsheet(content: bytes, path: Path) -> dict[str, SheetCells]:
    """Return the rows of every sheet by the sheet's name, starting from cell A1."""
    from python_calamine import CalamineWorkbook

    place = Place(str(path))
    # An ods archive names its media type in its first bytes.
    is_ods = b"opendocument" in content[:200]
    try:
        corrections_by_sheet = _inspect_archive(content, place)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = {}
        for name in workbook.sheet_names:
            sheet = workbook.get_sheet_by_name(name)
            cells: SheetCells = sheet.to_python(skip_empty_area=False)
            corrections = corrections_by_sheet.get(name, CellCorrections())
            _restore_midnights(cells, corrections.midnights)
            if is_ods:
                _convert_long_times(cells)
            if sheet.merged_cell_ranges:
                _fill_merged_downwards(cells, sheet.merged_cell_ranges)
            else:
                _fill_merged_downwards(cells, corrections.merged)
            _restore_spoilt_cells(cells, corrections.spoilt)
            sheets[name] = cells
    except (InputError, KeyboardInterrupt):
        raise
    # Calamine is written in Rust, and its panics are not Exceptions.
    except BaseException as error:
        raise InputError.at(place, "error.bad_workbook", cause=str(error)[:200]) from None
    return sheets


def _inspect_archive(content: bytes, place: Place) -> dict[str, CellCorrections]:
    """Refuse a zipped workbook that is too large, and return the corrections for each sheet."""
    if not content.startswith(_ZIP_SIGNATURE):
        return {}
    members = unpack(content, place)
    if ODS_CONTENT in members:
        return inspect_ods(members[ODS_CONTENT], place)
    return inspect_xlsx(members, place)


def _restore_midnights(cells: SheetCells, midnights: Iterable[CellPosition]) -> None:
    """Give a time to each date that shows 00:00, so that it differs from a date with no time."""
    for row, column in midnights:
        if row < len(cells) and column < len(cells[row]) and type(cells[row][column]) is date:
            cells[row][column] = datetime.combine(cells[row][column], time())


def _convert_long_times(cells: SheetCells) -> None:
    """Convert ods times of a day or more, which calamine returns as text such as PT30H00M00S."""
    for row in cells:
        for column, cell in enumerate(row):
            if isinstance(cell, str) and (found := _LONG_TIME.fullmatch(cell)):
                days, hours, minutes, seconds = map(float, found.groups(default="0"))
                row[column] = timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)


def _fill_merged_downwards(cells: SheetCells, ranges: Iterable[MergedRange]) -> None:
    """Copy the value of a cell that is merged over several rows into each of those rows."""
    for (top, column), (bottom, _) in ranges:
        if top < len(cells) and column < len(cells[top]):
            for row in cells[top + 1 : bottom + 1]:
                row[column] = cells[top][column]


def _restore_spoilt_cells(cells: SheetCells, spoilt: Iterable[SpoiltCell]) -> None:
    """Put text such as #N/A into the cells that calamine left empty, so that they are refused."""
    for row, column, text in spoilt:
        # The cell may lie beyond the last one that calamine found filled.
        cells.extend([] for _ in range(row + 1 - len(cells)))
        cells[row].extend([""] * (column + 1 - len(cells[row])))
        cells[row][column] = text
