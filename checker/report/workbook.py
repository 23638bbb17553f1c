"""A result or a comparison as a workbook: every row, with real numbers and dates."""

import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime
from typing import Any

import xlsxwriter

from checker.model.result import Result
from checker.report.comparison import VariantComparison
from checker.report.sections import compared, full_tables
from checker.report.table import NumberCell, ReportTable
from checker.report.words import Words

ROWS_PER_SHEET = 1_048_575
_LONGEST_CELL = 32_767
_LONGEST_NAME = 27
_WIDEST_COLUMN = 70


def workbook_bytes(document: Result | VariantComparison) -> bytes:
    """A sheet for each table, with a frozen header and a filter."""
    if isinstance(document, VariantComparison):
        words = Words(document.results[0])
        tables: Iterable[ReportTable] = compared.tables(document, words)
    else:
        words = Words(document)
        tables = full_tables.tables(words)
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as book:
        sheets = _Sheets(book, words)
        for table in tables:
            for start in range(0, len(table.rows), ROWS_PER_SHEET):
                sheets.add(table, table.rows[start : start + ROWS_PER_SHEET])
    return content.getvalue()


class _Sheets:
    def __init__(self, book: Any, words: Words) -> None:
        self._book, self._words = book, words
        self._names: set[str] = set()
        self._header = book.add_format(
            {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#e8eef5"}
        )
        day = "yyyy-mm-dd" if words.language == "en" else "dd.mm.yyyy"
        self._day, self._moment = (
            book.add_format({"num_format": f}) for f in (day, f"{day} hh:mm")
        )

    def _free_names(self, title: str) -> Iterator[str]:
        name = re.sub(r"[\[\]:*?/\\']", " ", title)[:_LONGEST_NAME].strip()
        candidates = (name if number == 1 else f"{name} {number}" for number in range(1, 1000))
        return (candidate for candidate in candidates if candidate.lower() not in self._names)

    def add(self, table: ReportTable, rows: Sequence[Sequence[Any]]) -> None:
        name = next(self._free_names(table.title))
        self._names.add(name.lower())
        sheet = self._book.add_worksheet(name)
        sheet.set_row(0, 48)
        for column, header in enumerate(table.headers):
            texts = (row[column] for row in rows[:200] if isinstance(row[column], str))
            sheet.set_column(column, column, min(_WIDEST_COLUMN, max([15, *map(len, texts)]) + 2))
            sheet.write_string(0, column, header, self._header)
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row):
                self._write(sheet, number, column, value)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(rows), len(table.headers) - 1)

    def _write(self, sheet: Any, row: int, column: int, value: Any) -> None:
        """Text is always written as text, so that no name becomes a formula or a link."""
        if isinstance(value, NumberCell):
            indicator, figures = value
            value = figures.get(indicator)
            if isinstance(value, str) or indicator in figures.get("bounds", ()):
                value = self._words.figure(indicator, figures)
        if value is None:
            return
        if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value):
            sheet.write_number(row, column, value)
        elif isinstance(value, date):
            sheet.write_datetime(
                row, column, value, self._moment if isinstance(value, datetime) else self._day
            )
        else:
            items = value if isinstance(value, list | tuple) else [value]
            text = ", ".join(map(self._words.plain, items))[:_LONGEST_CELL]
            # XlsxWriter takes text of this form for ready-made XML.
            sheet.write_string(row, column, f" {text}" if text.startswith("<r>") else text)
