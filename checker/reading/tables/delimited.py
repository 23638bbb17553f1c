"""The cells of a text table."""

import csv
import io
from collections.abc import Callable, Iterator
from itertools import islice

from checker.model.problems import InputError, Place
from checker.reading import limits
from checker.reading.tables.headers import TITLE_ROWS
from checker.reading.tables.spreadsheet import Cells

_DELIMITERS = ",;\t|"
# Added after the text. A quote that is still open takes it in.
_LAST_ROW = "\x01"
_SAMPLE_CHARACTERS = 100_000


def read_delimited(text: str, place: Place, score: Callable[[Cells], int]) -> tuple[Cells, str]:
    """The rows and their delimiter: the one under which the header makes most sense."""
    if "\0" in text:
        raise InputError.at(place, "error.not_text")
    sample = text[:_SAMPLE_CHARACTERS]

    def merit(delimiter: str) -> tuple[int, int]:
        try:
            rows = [row[: limits.COLUMNS] for row in islice(_rows(sample, delimiter), TITLE_ROWS)]
        except csv.Error:
            return -1, 0
        return score(rows), sample.partition("\n")[0].count(delimiter)

    delimiter = max((mark for mark in _DELIMITERS if mark in sample), key=merit, default=",")
    if text.count("\n") > limits.ROWS or text.count(delimiter) > limits.CELLS:
        raise InputError.at(place, "error.table_too_large", rows=limits.ROWS, cells=limits.CELLS)
    rows: Cells = []
    try:
        rows.extend(_rows(f"{text}\n{_LAST_ROW}", delimiter))
    except csv.Error:
        key = "error.open_quote" if '"' in text else "error.too_long"
        row = Place(place.file, row=len(rows) + 1)
        raise InputError.at(row, key, most=csv.field_size_limit()) from None
    if rows.pop() != [_LAST_ROW]:
        raise InputError.at(Place(place.file, row=len(rows) + 1), "error.open_quote")
    if '"' in text:
        _refuse_swallowed_rows(rows, delimiter, place)
    return rows, delimiter


def _rows(text: str, delimiter: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")


def _refuse_swallowed_rows(rows: Cells, delimiter: str, place: Place) -> None:
    """A quote that is never closed takes the rows after it into one cell."""
    width = max(map(len, rows[:TITLE_ROWS]))
    for number, row in enumerate(rows, 1):
        for cell in row:
            later_lines = cell.partition("\n")[2]
            if later_lines and later_lines.count(delimiter) >= max(1, (width + 1) // 2):
                raise InputError.at(Place(place.file, row=number), "error.open_quote")
