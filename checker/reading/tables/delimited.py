"""Splits a text table, such as a CSV file, into cells."""

import csv
import io
from collections.abc import Iterator
from itertools import islice

from checker.model.problems import InputError, Place
from checker.reading import limits
from checker.reading.tables.headers import HEADER_SEARCH_ROWS, HeaderFinder
from checker.reading.tables.table import SheetCells

_DELIMITERS = ",;\t|"
# This row is added after the text. If it does not come back as a row, a quote was left open.
_SENTINEL_ROW = "\x01"
_SAMPLE_CHARACTERS = 100_000


def read_delimited(text: str, place: Place, finder: HeaderFinder) -> tuple[SheetCells, str]:
    """Return the rows of a text table, and the delimiter that parts its cells."""
    if "\0" in text:
        raise InputError.at(place, "error.not_text")
    delimiter = _choose_delimiter(text[:_SAMPLE_CHARACTERS], finder)
    if text.count("\n") > limits.ROWS or text.count(delimiter) > limits.CELLS:
        raise InputError.at(place, "error.table_too_large", rows=limits.ROWS, cells=limits.CELLS)
    rows: SheetCells = []
    try:
        # `extend` keeps the rows before an error, and their count gives the error's row.
        rows.extend(_split_rows(f"{text}\n{_SENTINEL_ROW}", delimiter))
    except csv.Error:
        key = "error.open_quote" if '"' in text else "error.too_long"
        row_place = Place(place.file, row=len(rows) + 1)
        raise InputError.at(row_place, key, most=csv.field_size_limit()) from None
    if rows.pop() != [_SENTINEL_ROW]:
        raise InputError.at(Place(place.file, row=len(rows) + 1), "error.open_quote")
    if '"' in text:
        _refuse_swallowed_rows(rows, delimiter, place)
    return rows, delimiter


def _choose_delimiter(sample: str, finder: HeaderFinder) -> str:
    """Return the delimiter under which the most headers are understood.

    A tie goes to the delimiter that is commonest in the first line.
    """
    first_line = sample.partition("\n")[0]

    def rank(delimiter: str) -> tuple[int, int]:
        try:
            first_rows = islice(_split_rows(sample, delimiter), HEADER_SEARCH_ROWS)
            rows = [row[: limits.COLUMNS] for row in first_rows]
        except csv.Error:
            return -1, 0
        return finder.find(rows).score, first_line.count(delimiter)

    present = [delimiter for delimiter in _DELIMITERS if delimiter in sample]
    return max(present, key=rank, default=",")


def _split_rows(text: str, delimiter: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")


def _refuse_swallowed_rows(rows: SheetCells, delimiter: str, place: Place) -> None:
    """Refuse a table in which a stray quote has taken the rows after it into one cell.

    Such a cell has several lines, and those after the first hold half a row's delimiters or more.
    """
    width = max(map(len, rows[:HEADER_SEARCH_ROWS]))
    half_a_row = max(1, (width + 1) // 2)
    for number, row in enumerate(rows, 1):
        for cell in row:
            _, _, later_lines = cell.partition("\n")
            if later_lines and later_lines.count(delimiter) >= half_a_row:
                raise InputError.at(Place(place.file, row=number), "error.open_quote")
