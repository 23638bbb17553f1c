"""Sorts the rows of a sheet into titles, headers, data, headings, totals and remarks."""

import re
from dataclasses import dataclass, field, replace

from checker.language.messages import Message
from checker.model.problems import InputError, Place, Problem
from checker.model.spelling import phrases_of
from checker.reading import limits
from checker.reading.log.headings import heading_in
from checker.reading.tables.columns import columns_of
from checker.reading.tables.header_problems import find_header_problems
from checker.reading.tables.headers import Header, HeaderFinder
from checker.reading.tables.numbers import ambiguous_numbers, convert_units
from checker.reading.tables.table import (
    Row,
    SheetCells,
    Table,
    column_letters,
    count_filled,
    holds_data,
    is_blank_sheet,
    is_date,
    tidy_row,
)

_DATED_KEYS = ("date", "start")
_MOST_CELLS_IN_A_HEADING = 2
# A number of up to three digits, with or without a unit, that ends a text and follows no "№".
_AMOUNT_AT_END = re.compile(r"(?<![\d.№#])\b\d{1,3}([.,]\d+)?( ?[^\W\d]{1,5}\.?)?$")
# Three letters or more, and then another letter after any stop or space, as in "вул. Миру".
_STARTS_WITH_WORDS = re.compile(r"[^\W\d]{3,}[.:]? ?[^\W\d]")


@dataclass
class SheetLayout:
    """A sheet's tables, one for each different header, and the numbers of its other rows."""

    tables: list[Table] = field(default_factory=list)
    # Totals, repeated headers, headings and signatures.
    skipped_rows: list[int] = field(default_factory=list)
    # Above the first header, a row is either a title or, if it looks like data, a stray row.
    title_rows: list[int] = field(default_factory=list)
    stray_rows: list[int] = field(default_factory=list)
    # The headers of the columns that the user has set aside.
    set_aside_columns: list[str] = field(default_factory=list)


def lay_out(
    cells: SheetCells, finder: HeaderFinder, place: Place, delimiter: str | None = None
) -> SheetLayout:
    """Find the tables on a sheet, or in a text file if its delimiter is given."""
    if is_blank_sheet(cells):
        raise InputError.at(place, "error.empty_table")
    layout = SheetLayout()
    first_header = _find_first_header(cells, finder)

    titles = []
    for number, row in enumerate(cells[: first_header.first_row], 1):
        text = _row_text(tidy_row(row))
        if holds_data(row) or _states_a_default(text, finder.kind):
            layout.stray_rows.append(number)
        elif text:
            layout.title_rows.append(number)
            titles.append((number, text))

    header: Header | None = first_header
    while header is not None:
        header_place = replace(place, row=header.last_row + 1)
        if problems := find_header_problems(header, finder, header_place):
            raise InputError(problems)
        reader = _TableReader(cells, header=header, finder=finder, place=place, layout=layout)
        header = reader.read(delimiter)

    if finder.kind == "log":
        # A log's title may give the year or the service of its rows, as a heading does.
        first_table = layout.tables[0]
        first_table.headings = titles + first_table.headings
    return layout


def _find_first_header(cells: SheetCells, finder: HeaderFinder) -> Header:
    """Return the topmost header that has data under it, or else the fullest header.

    The fullest header need not be the first, since columns are often added during the year.
    """
    header = finder.find(cells)
    while True:
        earlier = finder.find(cells[: header.first_row])
        rows_between = cells[earlier.last_row + 1 : header.first_row]
        if not finder.fits(earlier) or not any(map(holds_data, rows_between)):
            return header
        header = earlier


class _TableReader:
    """Reads the rows under one header into a table, up to the next header or the sheet's end."""

    def __init__(
        self,
        cells: SheetCells,
        *,
        header: Header,
        finder: HeaderFinder,
        place: Place,
        layout: SheetLayout,
    ) -> None:
        self._cells = cells
        self._header = header
        self._finder = finder
        self._layout = layout
        self._has_zones = "zone" in header.keys or "address" in header.keys
        self._table = Table(place, headers={}, positions={}, rows=[])
        for position, meaning in header.meanings.items():
            self._table.headers[meaning.key] = header.texts[position]
            self._table.positions[meaning.key] = position

    def read(self, delimiter: str | None) -> Header | None:
        """Add the table to the layout, and return the header of the next table on the sheet."""
        table = self._table
        next_header = self._take_rows()
        problems = self._find_extra_cells() if delimiter else []
        problems += ambiguous_numbers(table, delimiter)
        if problems:
            raise InputError(problems[: limits.PROBLEMS])
        self._list_other_columns()
        convert_units(table, self._header, self._finder)
        if "length_m" in table.headers:
            # A length is kept in km, and a fault in it is shown under the header that the file has.
            table.headers.setdefault("length_km", table.headers["length_m"])
        self._layout.tables.append(table)
        return next_header

    def _take_rows(self) -> Header | None:
        """Sort the rows under the header. Stop at a different header, and return that header."""
        cells = self._cells
        header = self._header
        table = self._table
        width = len(header.texts)
        header_rows = [
            tidy_row(row, width) for row in cells[header.first_row : header.last_row + 1]
        ]
        for index in range(header.last_row + 1, len(cells)):
            row = tidy_row(cells[index], width)
            number = index + 1
            first_cell = next((cell for cell in row if cell is not None), None)
            if first_cell is None:
                continue
            # Most rows of data start with a figure, and are spared the slower tests below.
            starts_with_word = isinstance(first_cell, str) and not first_cell[0].isdigit()
            is_repeated_header = row in header_rows
            if starts_with_word and not is_repeated_header:
                next_header = self._header_starting_at(index, row)
                if next_header is not None:
                    return next_header
            if heading := self._heading_text(row):
                table.headings.append((number, heading))
                self._layout.skipped_rows.append(number)
            elif (
                is_repeated_header
                or (starts_with_word and self._is_total_or_remark(first_cell, row, number))
                or (not table.rows and _numbers_the_columns(row))
            ):
                self._layout.skipped_rows.append(number)
            else:
                table.rows.append((number, row))
                if starts_with_word and self._finder.kind == "log" and count_filled(row) == 1:
                    # The row may be a heading that is not understood, which ends the one before it.
                    table.headings.append((number, first_cell))
        return None

    def _header_starting_at(self, index: int, row: Row) -> Header | None:
        """Return the header of one or two rows that starts with this row, if there is one."""
        if any(re.match(r"\d", str(cell)) for cell in row):
            return None
        header = self._finder.find(self._cells[index : index + 2])
        if header.first_row != 0 or not self._finder.fits(header):
            return None
        # A row of data may well hold one or two words that are also headers, so at least half of
        # the cells must be understood.
        filled = [text for text in header.texts if text]
        if 2 * header.score < len(filled):
            return None
        return replace(header, first_row=index, last_row=index + header.last_row)

    def _heading_text(self, row: Row) -> str | None:
        """Return the text of a row that only says what the rows after it are."""
        filled = count_filled(row)
        if filled > _MOST_CELLS_IN_A_HEADING:
            return None
        text = _row_text(row)
        if self._finder.kind == "log":
            is_ignored = filled == 1 and self._finder.account.is_ignored(text)
            is_heading = is_ignored or heading_in(text, has_zones=self._has_zones).is_whole
        else:
            # A pipe needs more than one cell, so a lone "вул. Миру" is no pipe.
            is_phrase = bool(_STARTS_WITH_WORDS.match(text)) and " " in text
            is_phrase_among_pipes = self._finder.kind == "pipes" and filled == 1 and is_phrase
            is_remark = "remark" in phrases_of("row").found_in(text.split()[0])
            is_heading = is_phrase_among_pipes or is_remark
        return text if is_heading else None

    def _is_total_or_remark(self, first_cell: str, row: Row, number: int) -> bool:
        """Return whether a row that starts with a word is a total, a remark or a signature."""
        if any(map(is_date, row[1:])) or re.search(r"\d:\d\d", first_cell):
            return False
        phrases = phrases_of("row")
        if "total" in phrases.found_in(first_cell.split()[0]):
            # In a row that has a date, "Всього міста" is the name of a zone.
            if self._has_a_date(row, first_cell):
                return False
            # A total leaves some cells empty, or else stands in the sheet's last two rows.
            return None in row or number >= len(self._cells) - 1
        # A remark with a date or a time in it may tell of an outage.
        if any(re.match(r"\d|.*\d[.:]\d\d", str(cell)) for cell in row):
            return False
        return "remark" in phrases.found_in(_row_text(row))

    def _has_a_date(self, row: Row, first_cell: str) -> bool:
        """Return whether a column of dates holds a date or a time, other than the first cell."""
        for key, position in self._table.positions.items():
            cell = row[position]
            if key in _DATED_KEYS and cell != first_cell and re.search(r"\d[.:]\d", str(cell)):
                return True
        return False

    def _find_extra_cells(self) -> list[Problem]:
        """Report each row of a text table that is longer than the header.

        The extra cells come from a delimiter inside a value, which has shifted the cells after it.
        """
        texts = self._header.texts
        width = max(position for position, text in enumerate(texts) if text) + 1
        if not all(texts[:width]):
            # A table with unnamed columns in its middle may have some at its end too.
            width = len(texts)
        problems = []
        for number, row in self._table.rows:
            if any(cell is not None for cell in row[width:]):
                place = replace(self._table.place, row=number)
                problems.append(Problem(place, Message("error.extra_cells")))
        return problems

    def _list_other_columns(self) -> None:
        """Pad the rows to one width, and list the filled columns that have no key."""
        table = self._table
        header = self._header
        width = max((len(row) for _, row in table.rows), default=0)
        for _, row in table.rows:
            row.extend([None] * (width - len(row)))
        for position in range(width):
            if position in header.meanings or all(row[position] is None for _, row in table.rows):
                continue
            if position < len(header.texts) and header.texts[position]:
                name = header.texts[position]
            else:
                name = column_letters(position)
            if position in header.set_aside or self._finder.account.is_ignored(name):
                self._layout.set_aside_columns.append(name)
            else:
                table.unread[position] = name


def _states_a_default(text: str, kind: str) -> bool:
    """Return whether a line above a table states a default, as "Час ремонту, год: 36" does."""
    if not _AMOUNT_AT_END.search(text):
        return False
    return columns_of(kind).hinted(text) in ("repair_time", "failure_rate")


def _row_text(row: Row) -> str:
    """Join the filled cells of a tidied row into one text. A spreadsheet's 5.0 becomes 5."""
    return " ".join(str(cell).removesuffix(".0") for cell in row if cell is not None)


def _numbers_the_columns(row: Row) -> bool:
    """Return whether a row reads 1, 2, 3, 4 and so on, as printed forms have under the header."""
    words = _row_text(row).split()
    return len(words) > 3 and words == [str(number) for number in range(1, len(words) + 1)]
