"""Sorts the rows of a sheet into headers, data, totals, headings and remarks."""

import re
from dataclasses import dataclass, field, replace

from checker.language.messages import Message
from checker.model.problems import InputError, Place, Problem
from checker.model.spelling import phrases_of
from checker.reading import limits
from checker.reading.log.headings import heading_in
from checker.reading.tables.columns import columns_of
from checker.reading.tables.headers import Header, HeaderFinder
from checker.reading.tables.numbers import ambiguous_numbers, convert_units
from checker.reading.tables.spreadsheet import Cells
from checker.reading.tables.table import Row, Table, column_letters, holds_data, is_date, tidy_row

_DATED_KEYS = ("date", "start")


@dataclass
class Layout:
    """A sheet's tables, one for each different header on it, and the rows that are in none."""

    tables: list[Table] = field(default_factory=list)
    # Totals, repeated headers, headings and signatures.
    skipped_rows: list[int] = field(default_factory=list)
    # Rows above the first header: its title, and any that look like data.
    title_rows: list[int] = field(default_factory=list)
    stray_rows: list[int] = field(default_factory=list)
    set_aside_columns: list[str] = field(default_factory=list)


def lay_out(cells: Cells, finder: HeaderFinder, place: Place, delimiter: str | None) -> Layout:
    """Read a sheet or a text table. A delimiter is given for the latter."""
    if not any(str(cell).strip() for row in cells for cell in row):
        raise InputError.at(place, "error.empty_table")
    header: Header | None = finder.find(cells)
    assert header is not None
    # The fullest header need not be the first: columns are often added during the year.
    while finder.fits(earlier := finder.find(cells[: header.first_row])):
        if not any(map(holds_data, cells[earlier.last_row + 1 : header.first_row])):
            break
        header = earlier
    layout, titles = Layout(), []
    for number, row in enumerate(cells[: header.first_row], 1):
        if holds_data(row) or _states_a_default(row, finder.kind):
            layout.stray_rows.append(number)
        elif text := _text_of(tidy_row(row)):
            layout.title_rows.append(number)
            titles.append((number, text))
    while header is not None:
        header = _BlockReader(cells, header, finder, place, layout).read(delimiter)
    if finder.kind == "log":
        layout.tables[0].headings[:0] = titles
    return layout


class _BlockReader:
    """Reads the rows under one header."""

    def __init__(
        self, cells: Cells, header: Header, finder: HeaderFinder, place: Place, layout: Layout
    ) -> None:
        self._cells, self._header, self._finder, self._layout = cells, header, finder, layout
        if problems := _header_problems(header, finder, replace(place, row=header.last_row + 1)):
            raise InputError(problems)
        self._table = Table(place, {}, {}, [])
        self._has_zones = not {"zone", "address"}.isdisjoint(header.keys)
        for position, meaning in header.meanings.items():
            self._table.headers[meaning.key] = header.texts[position]
            self._table.positions[meaning.key] = position

    def read(self, delimiter: str | None) -> Header | None:
        """Add the table to the layout. Returns the header of the next table on the sheet."""
        table, header = self._table, self._header
        next_header = self._take_rows()
        problems = self._spilt_rows() if delimiter else []
        problems += ambiguous_numbers(table, delimiter)
        if problems:
            raise InputError(problems[: limits.PROBLEMS])
        self._list_other_columns()
        convert_units(table, header, self._finder)
        if "length_m" in table.headers:
            # A length is kept in km, and a fault in it is shown under the header that the file has.
            table.headers.setdefault("length_km", table.headers["length_m"])
        self._layout.tables.append(table)
        return next_header

    def _take_rows(self) -> Header | None:
        cells, header, table = self._cells, self._header, self._table
        width = len(header.texts)
        header_rows = [
            tidy_row(row, width) for row in cells[header.first_row : header.last_row + 1]
        ]
        for index in range(header.last_row + 1, len(cells)):
            row, number = tidy_row(cells[index], width), index + 1
            first = next((cell for cell in row if cell is not None), None)
            if first is None:
                continue
            is_worded = isinstance(first, str) and not first[0].isdigit()
            if is_worded and (next_header := self._other_header_at(index, row, header_rows)):
                return next_header
            if heading := self._heading(row):
                table.headings.append((number, heading))
                self._layout.skipped_rows.append(number)
            elif (
                row in header_rows
                or (is_worded and self._is_total_or_remark(first, row, number))
                or (not table.rows and _numbers_the_columns(row))
            ):
                self._layout.skipped_rows.append(number)
            else:
                table.rows.append((number, row))
                if is_worded and self._finder.kind == "log" and row.count(None) == len(row) - 1:
                    # It may be a heading that is not understood, which ends the one before it.
                    table.headings.append((number, first))
        return None

    def _other_header_at(self, index: int, row: Row, header_rows: list[Row]) -> Header | None:
        if row in header_rows or any(re.match(r"\d", str(cell)) for cell in row):
            return None
        header = self._finder.find(self._cells[index : index + 2])
        # A row of data may well hold one or two words that are also headers.
        filled = sum(map(bool, header.texts))
        if header.first_row or not self._finder.fits(header) or 2 * header.score < filled:
            return None
        header.first_row, header.last_row = index, index + header.last_row
        return header

    def _heading(self, row: Row) -> str | None:
        """The text of a row that only says what the rows after it are."""
        filled = len(row) - row.count(None)
        if filled > 2:
            return None
        text = _text_of(row)
        if self._finder.kind == "log":
            is_ignored = filled == 1 and self._finder.account.is_ignored(text)
            return (
                text if is_ignored or heading_in(text, has_zones=self._has_zones).is_whole else None
            )
        # A pipe needs more than one cell, so a lone "вул. Миру" is none.
        is_worded = bool(re.match(r"[^\W\d]{3,}[.:]? ?[^\W\d]", text)) and " " in text
        is_heading = self._finder.kind == "pipes" and filled == 1 and is_worded
        is_remark = "remark" in phrases_of("row").found_in(text.split()[0])
        return text if is_heading or is_remark else None

    def _is_total_or_remark(self, first: str, row: Row, number: int) -> bool:
        if any(map(is_date, row[1:])) or re.search(r"\d:\d\d", first):
            return False
        phrases = phrases_of("row")
        if "total" in phrases.found_in(first.split()[0]):
            # "Всього міста" is a zone, where the row has a date.
            dated = [row[i] for key, i in self._table.positions.items() if key in _DATED_KEYS]
            is_dated = any(cell != first and re.search(r"\d[.:]\d", str(cell)) for cell in dated)
            return not is_dated and (None in row or number >= len(self._cells) - 1)
        # A remark with a date or a time in it may tell of an outage.
        if any(re.match(r"\d|.*\d[.:]\d\d", str(cell)) for cell in row):
            return False
        return "remark" in phrases.found_in(_text_of(row))

    def _spilt_rows(self) -> list[Problem]:
        """In a text table, cells past the header come from a delimiter inside a value."""
        texts = self._header.texts
        width = max(position for position, text in enumerate(texts) if text) + 1
        width = width if all(texts[:width]) else len(texts)
        return [
            Problem(replace(self._table.place, row=number), Message("error.extra_cells"))
            for number, row in self._table.rows
            if any(cell is not None for cell in row[width:])
        ]

    def _list_other_columns(self) -> None:
        table, header = self._table, self._header
        width = max((len(row) for _, row in table.rows), default=0)
        for _, row in table.rows:
            row.extend([None] * (width - len(row)))
        for position in range(width):
            if position in header.meanings or all(row[position] is None for _, row in table.rows):
                continue
            text = header.texts[position] if position < len(header.texts) else ""
            name = text or column_letters(position)
            if position in header.set_aside or self._finder.account.is_ignored(name):
                self._layout.set_aside_columns.append(name)
            else:
                table.unread[position] = name


def _states_a_default(row: Row, kind: str) -> bool:
    """Whether a line above a table says something like "Час ремонту, год: 36"."""
    text = _text_of(tidy_row(row))
    has_amount = re.search(r"(?<![\d.№#])\b\d{1,3}([.,]\d+)?( ?[^\W\d]{1,5}\.?)?$", text)
    return bool(has_amount) and columns_of(kind).hinted(text) in ("repair_time", "failure_rate")


def _text_of(row: Row) -> str:
    return " ".join(str(cell).removesuffix(".0") for cell in row if cell is not None)


def _numbers_the_columns(row: Row) -> bool:
    """Printed forms put 1, 2, 3, … under the header."""
    filled = _text_of(row).split()
    return len(filled) > 3 and filled == [str(number + 1) for number in range(len(filled))]


def _header_problems(header: Header, finder: HeaderFinder, place: Place) -> list[Problem]:
    columns, found = columns_of(finder.kind), header.keys
    texts = [text for text in header.texts if text]
    problems = [
        Problem(place, Message("error.named_column_absent", header=text, headers=texts))
        for key, text in finder.named.items()
        if key not in found
    ]
    for key in dict.fromkeys(key for key in found if found.count(key) > 1):
        twins = [header.texts[i] for i, meaning in header.meanings.items() if meaning.key == key]
        problems.append(Problem(place, Message("error.repeated_column", key=key, headers=twins)))
    for position, text in enumerate(header.texts):
        if position in header.meanings or position in header.set_aside or not text or not found:
            continue
        if fault := columns.unit_fault(text):
            # A log that has its ends needs no duration, so it is read without one.
            is_needless = fault[0] == "duration" and not {"end", "end_time"}.isdisjoint(found)
            if not is_needless and fault[0] not in [columns.stems[key] for key in found]:
                problems.append(Problem(place.at(text), fault[1]))
        elif (meant := columns.misspelt(text)) and meant not in found:
            # It would be passed over, and so replaced by a default, for a slip of the pen.
            problems.append(Problem(place.at(text), Message("error.misspelt_column", key=meant)))
    return problems or [
        Problem(place, Message("error.column_absent", keys=choices, headers=texts))
        for choices in finder.lacking(header)
    ]
