"""The cells of an xlsx, xls or ods file."""

import io
from pathlib import Path
from typing import Any

from checker.model.problems import InputError, Place
from checker.reading.archive import inspect_archive

Cells = list[list[Any]]

ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_spreadsheet(content: bytes) -> bool:
    """Whether the bytes are a workbook, whatever the file is called."""
    return content.startswith((_ZIP, _COMPOUND_FILE))


def read_spreadsheet(content: bytes, path: Path) -> dict[str, Cells]:
    """The rows of every sheet, from cell A1."""
    from python_calamine import CalamineWorkbook

    place = Place(str(path))
    try:
        spoilt, merged = inspect_archive(content, place) if content.startswith(_ZIP) else ({}, {})
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = {}
        for name in workbook.sheet_names:
            sheet = workbook.get_sheet_by_name(name)
            cells: Cells = sheet.to_python(skip_empty_area=False)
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
