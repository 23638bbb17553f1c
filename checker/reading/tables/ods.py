"""Checks the size of an ods workbook, and finds the cells that calamine reads wrongly.

In this format, one row or cell may stand for any number of equal ones. So a tiny file can describe
a vast sheet, and a cell's position is known only by counting from the start of its sheet.
"""

import re
from xml.parsers import expat

from checker.model.problems import Place
from checker.reading.tables.archive import (
    UNCALCULATED_TEXT,
    CellCorrections,
    CellPosition,
    SpoiltCell,
    check_extent,
)

# The file in the archive that holds all the sheets.
ODS_CONTENT = "content.xml"
_LONGEST_CELL_TEXT = 100


def inspect_ods(xml: bytes, place: Place) -> dict[str, CellCorrections]:
    """Refuse a workbook that is too large, and return the corrections for each sheet."""
    inspector = _OdsInspector(place)
    parser = expat.ParserCreate()
    parser.StartElementHandler = inspector.start_element
    parser.CharacterDataHandler = inspector.add_text
    parser.EndElementHandler = inspector.end_element
    parser.Parse(xml, True)
    return inspector.corrections


class _OdsInspector:
    """Follows the XML parser through the sheets, and keeps count of where it is."""

    def __init__(self, place: Place) -> None:
        self.corrections: dict[str, CellCorrections] = {}
        self._place = place
        self._cells_of_earlier_sheets = 0
        # The sheet that is being read, and the rectangle from A1 that holds its filled cells.
        self._sheet = ""
        self._filled_rows = 0
        self._filled_columns = 0
        # With its repeats, the cell that is being read covers the rows and columns up to, but not
        # including, these ends.
        self._row_repeats = 1
        self._end_row = 0
        self._first_column = 0
        self._end_column = 0
        self._cell_attributes: dict[str, str] = {}
        self._cell_text = ""

    def start_element(self, tag: str, attributes: dict[str, str]) -> None:
        """Move on to the next sheet, row or cell."""
        if tag == "table:table":
            self._start_sheet(attributes.get("table:name", ""))
        elif tag == "table:table-row":
            self._row_repeats = int(attributes.get("table:number-rows-repeated", 1))
            self._end_row += self._row_repeats
            self._end_column = 0
        elif tag.endswith("table-cell"):
            self._start_cell(attributes)

    def add_text(self, text: str) -> None:
        """Collect the text that the cell shows."""
        self._cell_text = (self._cell_text + text)[:_LONGEST_CELL_TEXT]

    def end_element(self, tag: str) -> None:
        """Record a finished cell if it holds an error, an uncalculated formula or a midnight."""
        if not tag.endswith("table-cell"):
            return
        attributes = self._cell_attributes
        text = self._cell_text.strip()
        is_formula = "table:formula" in attributes
        is_error = attributes.get("calcext:value-type") == "error" or (
            is_formula and text.startswith(("#", "Err:"))
        )
        is_uncalculated = is_formula and "office:value-type" not in attributes and not text
        is_midnight = "office:date-value" in attributes and bool(re.search(r"\b(0?0|12):00", text))
        if not (is_error or is_uncalculated or is_midnight):
            return
        # The size is checked first, since the loops below visit every repeat.
        self._count_as_filled()
        corrections = self._corrections_of_sheet()
        for row in range(self._end_row - self._row_repeats, self._end_row):
            for column in range(self._first_column, self._end_column):
                if is_error or is_uncalculated:
                    corrections.spoilt.append(SpoiltCell(row, column, text or UNCALCULATED_TEXT))
                else:
                    corrections.midnights.append(CellPosition(row, column))

    def _start_sheet(self, name: str) -> None:
        self._cells_of_earlier_sheets += self._filled_rows * self._filled_columns
        self._sheet = name
        self._filled_rows = 0
        self._filled_columns = 0
        self._end_row = 0

    def _start_cell(self, attributes: dict[str, str]) -> None:
        """Move on to a cell, and record it if it is merged downwards."""
        self._cell_attributes = attributes
        self._cell_text = ""
        self._first_column = self._end_column
        self._end_column += int(attributes.get("table:number-columns-repeated", 1))
        rows_spanned = int(attributes.get("table:number-rows-spanned", 1))
        if rows_spanned > 1:
            top = CellPosition(self._end_row - 1, self._end_column - 1)
            bottom = CellPosition(top.row + rows_spanned - 1, top.column)
            self._corrections_of_sheet().merged.append((top, bottom))
        # Only a cell with a value has an attribute such as "office:value-type".
        if any(name.startswith("office:") for name in attributes):
            self._count_as_filled()

    def _count_as_filled(self) -> None:
        """Extend the filled rectangle to the cell that is being read, and check its size."""
        self._filled_rows = self._end_row
        self._filled_columns = max(self._filled_columns, self._end_column)
        cells = self._cells_of_earlier_sheets + self._filled_rows * self._filled_columns
        check_extent(self._place, self._filled_rows, cells)

    def _corrections_of_sheet(self) -> CellCorrections:
        return self.corrections.setdefault(self._sheet, CellCorrections())
