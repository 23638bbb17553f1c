"""Writes a result or a comparison as a workbook, with every row, and real numbers and dates."""

import io
import math
import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from typing import Any

import xlsxwriter

from checker.model.result import Result
from checker.report.comparison.tables import comparison_tables
from checker.report.comparison.variants import VariantComparison
from checker.report.figures import has_bounds
from checker.report.table import IndicatorCell, ReportTable
from checker.report.wording import ReportWording
from checker.report.workbook.tables import workbook_tables

# Excel's limits, less one row for the header, and less room for a number after a sheet's name.
_ROWS_PER_SHEET = 1_048_575
_LONGEST_CELL = 32_767
_LONGEST_SHEET_NAME = 27
_MOST_SHEETS_OF_ONE_NAME = 999
_FORBIDDEN_IN_SHEET_NAME = re.compile(r"[\[\]:*?/\\']")

_HEADER_ROW = 0
_HEADER_HEIGHT_PT = 48
# A column is as wide as the longest text in its first rows. Widths are in characters.
_ROWS_MEASURED = 200
_SHORTEST_TEXT_WIDTH = 15
_COLUMN_PADDING = 2
_WIDEST_COLUMN = 70


def workbook_bytes(document: Result | VariantComparison) -> bytes:
    """Return an .xlsx file with a sheet for each table that has rows."""
    tables: Iterable[ReportTable]
    if isinstance(document, VariantComparison):
        words = ReportWording(document.results[0])
        tables = comparison_tables(words, document)
    else:
        words = ReportWording(document)
        tables = workbook_tables(words)
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as book:
        writer = _ReportSheetWriter(book, words)
        for table in tables:
            # A table that is too long for one sheet goes on in another.
            for start in range(0, len(table.rows), _ROWS_PER_SHEET):
                writer.add_sheet(table, table.rows[start : start + _ROWS_PER_SHEET])
    return content.getvalue()


class _ReportSheetWriter:
    """Adds tables to an open XlsxWriter workbook."""

    def __init__(self, book: Any, words: ReportWording) -> None:
        self._book = book
        self._words = words
        # In lower case, because Excel ignores case in the names of sheets.
        self._used_names: set[str] = set()
        self._header_format = book.add_format(
            {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#e8eef5"}
        )
        date_pattern = words("term.spreadsheet_date_pattern")
        self._date_format = book.add_format({"num_format": date_pattern})
        self._datetime_format = book.add_format({"num_format": f"{date_pattern} hh:mm"})

    def add_sheet(self, table: ReportTable, rows: Sequence[Sequence[Any]]) -> None:
        """Write some of a table's rows on a new sheet, under a frozen header with a filter."""
        sheet = self._book.add_worksheet(self._claim_sheet_name(table.title))
        sheet.set_row(_HEADER_ROW, _HEADER_HEIGHT_PT)
        for column, header in enumerate(table.headers):
            sheet.set_column(column, column, _column_width(rows, column))
            sheet.write_string(_HEADER_ROW, column, header, self._header_format)
        for row, cells in enumerate(rows, start=_HEADER_ROW + 1):
            for column, cell in enumerate(cells):
                self._write_cell(sheet, row, column, cell)
        sheet.freeze_panes(_HEADER_ROW + 1, 0)
        sheet.autofilter(_HEADER_ROW, 0, len(rows), len(table.headers) - 1)

    def _claim_sheet_name(self, title: str) -> str:
        """Return a title as a name that Excel accepts, with a number if that name is taken."""
        stem = _FORBIDDEN_IN_SHEET_NAME.sub(" ", title)[:_LONGEST_SHEET_NAME].strip()
        numbers = range(1, _MOST_SHEETS_OF_ONE_NAME + 1)
        candidates = (stem if number == 1 else f"{stem} {number}" for number in numbers)
        name = next(name for name in candidates if name.lower() not in self._used_names)
        self._used_names.add(name.lower())
        return name

    def _write_cell(self, sheet: Any, row: int, column: int, value: Any) -> None:
        """Write a value as a number, a date or text. No text can become a formula or a link."""
        if isinstance(value, IndicatorCell):
            indicator, figures = value
            value = figures.get(indicator)
            if isinstance(value, str) or has_bounds(figures, indicator):
                value = self._words.value_or_range(indicator, figures)
        if value is None:
            return
        if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value):
            sheet.write_number(row, column, value)
        elif isinstance(value, datetime):
            sheet.write_datetime(row, column, value, self._datetime_format)
        elif isinstance(value, date):
            sheet.write_datetime(row, column, value, self._date_format)
        else:
            sheet.write_string(row, column, self._cell_text(value))

    def _cell_text(self, value: Any) -> str:
        # The items are joined here because `plain` shows only the first few of a list.
        items = value if isinstance(value, list | tuple) else [value]
        text = ", ".join(map(self._words.plain, items))[:_LONGEST_CELL]
        # XlsxWriter takes text that starts like this for ready-made XML.
        return f" {text}" if text.startswith("<r>") else text


def _column_width(rows: Sequence[Sequence[Any]], column: int) -> int:
    lengths = [len(row[column]) for row in rows[:_ROWS_MEASURED] if isinstance(row[column], str)]
    return min(_WIDEST_COLUMN, max([_SHORTEST_TEXT_WIDTH, *lengths]) + _COLUMN_PADDING)
