"""The cells of an xlsx, xls or ods file."""

import io
import re
import zipfile
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Any

from checker.model.problems import InputError, Place
from checker.reading.tables.archive import inspect_archive

Cells = list[list[Any]]

ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_LONG_TIME = re.compile(r"P(?:(\d{1,6})D)?T(\d{1,7})H(?:(\d\d?)M)?(?:([\d.]{1,12})S)?")


def is_spreadsheet(content: bytes) -> bool:
    """Whether the bytes are a workbook, whatever the file is called."""
    return content.startswith((_ZIP, _COMPOUND_FILE))


def has_comments(content: bytes) -> bool:
    """Whether any cell of an xlsx or ods file that has been read has a comment on it."""
    if not content.startswith(_ZIP):
        return False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = archive.namelist()
        if "content.xml" in names:
            return b"<office:annotation" in archive.read("content.xml")
    return any("comment" in name.lower() for name in names)


def read_spreadsheet(content: bytes, path: Path) -> dict[str, Cells]:
    """The rows of every sheet, from cell A1."""
    from python_calamine import CalamineWorkbook

    place = Place(str(path))
    try:
        is_zipped = content.startswith(_ZIP)
        spoilt, merged, midnights = inspect_archive(content, place) if is_zipped else ({}, {}, {})
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = {}
        for name in workbook.sheet_names:
            sheet = workbook.get_sheet_by_name(name)
            cells: Cells = sheet.to_python(skip_empty_area=False)
            _restore_midnights(cells, midnights.get(name, []))
            if b"opendocument" in content[:200]:
                _read_long_times(cells)
            _fill_merged_downwards(cells, sheet.merged_cell_ranges or merged.get(name, []))
            for row, column, text in spoilt.get(name, []):
                _put(cells, row, column, text)
            sheets[name] = cells
    except (InputError, KeyboardInterrupt):
        raise
    # The reader is Rust, and its panics are not Exceptions.
    except BaseException as error:
        raise InputError.at(place, "error.bad_workbook", cause=str(error)[:200]) from None
    return sheets


def _restore_midnights(cells: Cells, places: list[tuple[int, int]]) -> None:
    """A cell that shows 00:00 holds a time. One that shows a date alone does not."""
    for row, column in places:
        if row < len(cells) and column < len(cells[row]) and type(cells[row][column]) is date:
            cells[row][column] = datetime.combine(cells[row][column], time())


def _read_long_times(cells: Cells) -> None:
    """The reader returns an ods time of a day or more as it is stored: PT30H00M00S."""
    for row in cells:
        for column, cell in enumerate(row):
            if isinstance(cell, str) and (found := _LONG_TIME.fullmatch(cell)):
                days, hours, minutes, seconds = (float(part or 0) for part in found.groups())
                row[column] = timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)


def _fill_merged_downwards(cells: Cells, ranges: list[Any]) -> None:
    """A cell merged over several rows speaks for each of them."""
    for (top, column), (bottom, _) in ranges:
        if top < len(cells) and column < len(cells[top]):
            for row in cells[top + 1 : bottom + 1]:
                row[column] = cells[top][column]


def _put(cells: Cells, row: int, column: int, text: str) -> None:
    cells.extend([] for _ in range(row + 1 - len(cells)))
    cells[row].extend([""] * (column + 1 - len(cells[row])))
    cells[row][column] = text
