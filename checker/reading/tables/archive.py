"""A look inside a zipped workbook, before the reader lays it all out in memory."""

import io
import re
import zipfile
from pathlib import PurePosixPath
from typing import NamedTuple
from xml.etree import ElementTree
from xml.parsers import expat

from checker.model.problems import InputError, Place
from checker.reading import limits

SpoiltCell = tuple[int, int, str]
Merge = tuple[tuple[int, int], tuple[int, int]]


class Oddities(NamedTuple):
    """What the reader does not report, by sheet."""

    # Cells that hold no usable value.
    spoilt: dict[str, list[SpoiltCell]]
    merged: dict[str, list[Merge]]
    # Cells that show a time of 00:00. The reader returns them as bare dates.
    midnights: dict[str, list[tuple[int, int]]]


_REFERENCE = rb"<(?:\w+:)?c\s[^<>]{0,200}?\br=[\"']([A-Z]+)(\d+)[\"']"
_FILLED_CELL = re.compile(_REFERENCE + rb"[^<>]{0,200}(?<!/)>")
# The reader returns both of these as empty, and an empty cell would take a default.
_ERROR_CELL = re.compile(_REFERENCE + rb"[^<>]{0,200}?\bt=\"e\"")
_UNCALCULATED_CELL = re.compile(
    _REFERENCE
    + rb"(?![^<>]{0,200}t=\"str\")[^<>]{0,200}><f[^<>]{0,200}>[^<]*</f>(?:<v ?/>|<v></v>)?</c>"
)
_WHOLE_NUMBER_CELL = re.compile(
    _REFERENCE + rb"[^<>]{0,200}?\bs=\"(\d+)\"[^<>]{0,200}>(?:<f[^<]*</f>)?<v>\d+(?:\.0)?</v>"
)
_BUILT_IN_DATE_AND_TIME = "22"


def inspect_archive(content: bytes, place: Place) -> Oddities:
    """Refuse a workbook past the limits."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
            most = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise InputError.at(place, "error.unpacked_too_large", most=most)
        # Unpacking checks the stated sizes against the checksums.
        members = {name: archive.read(name) for name in archive.namelist()}
    if "content.xml" in members:
        return _OpenDocumentReader(place).read(members["content.xml"])
    cells = 0
    spoilt, midnights = {}, {}
    timed_styles = _styles_with_a_time(members.get("xl/styles.xml"))
    for name, xml in _excel_sheets(members).items():
        rows, columns = _excel_extent(xml, place)
        cells += rows * columns
        _check_extent(place, rows, cells)
        spoilt[name] = _cells_like(_ERROR_CELL, xml, "#N/A") if b't="e"' in xml else []
        spoilt[name] += _cells_like(_UNCALCULATED_CELL, xml, "=?") if b"</f>" in xml else []
        midnights[name] = _midnights(xml, timed_styles)
    return Oddities(spoilt, {}, midnights)


def _styles_with_a_time(styles: bytes | None) -> set[bytes]:
    """The numbers of the cell styles whose format shows hours."""
    if styles is None:
        return set()
    tree = ElementTree.fromstring(styles)
    timed = {_BUILT_IN_DATE_AND_TIME}
    for number_format in tree.iterfind("{*}numFmts/{*}numFmt"):
        if "h" in re.sub(r'"[^"]*"|\[[^]]*\]', "", number_format.get("formatCode", "")).lower():
            timed.add(number_format.get("numFmtId", ""))
    listed = enumerate(tree.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % index for index, style in listed if style.get("numFmtId") in timed}


def _midnights(xml: bytes, timed_styles: set[bytes]) -> list[tuple[int, int]]:
    cells = _WHOLE_NUMBER_CELL.finditer(xml) if timed_styles else ()
    return [(int(c[2]) - 1, _column_number(c[1]) - 1) for c in cells if c[3] in timed_styles]


def _check_extent(place: Place, rows: int, cells: int) -> None:
    if rows > limits.ROWS or cells > limits.CELLS:
        raise InputError.at(place, "error.table_too_large", rows=limits.ROWS, cells=limits.CELLS)


def _excel_sheets(members: dict[str, bytes]) -> dict[str, bytes]:
    links = ElementTree.fromstring(members["xl/_rels/workbook.xml.rels"])
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    sheets = {}
    for sheet in ElementTree.fromstring(members["xl/workbook.xml"]).iterfind(".//{*}sheet"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        member = str(PurePosixPath("xl", targets[link])).lstrip("/")
        sheets[sheet.get("name", "")] = members.get(member, b"")
    return sheets


def _excel_extent(xml: bytes, place: Place) -> tuple[int, int]:
    # Cells need not carry a reference, so their number is limited as well.
    _check_extent(place, xml.count(b"<row"), xml.count(b"<c>") + xml.count(b"<c "))
    rows = 0
    letters = set()
    for cell in _FILLED_CELL.finditer(xml):
        letters.add(cell[1])
        rows = max(rows, int(cell[2]))
    return rows, max(map(_column_number, letters), default=0)


def _column_number(letters: bytes) -> int:
    return sum((code - ord("A") + 1) * 26**power for power, code in enumerate(reversed(letters)))


def _cells_like(pattern: re.Pattern[bytes], xml: bytes, text: str) -> list[SpoiltCell]:
    return [(int(c[2]) - 1, _column_number(c[1]) - 1, text) for c in pattern.finditer(xml)]


class _OpenDocumentReader:
    """Follows repeated rows and cells, which let a tiny file describe a vast sheet."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.earlier_cells = self.row = self.column = self.rows = self.columns = 0
        self.sheet = ""
        self.oddities = Oddities({}, {}, {})
        self._row_repeats = 1
        # The cell that is being read: its attributes, its first column and its text.
        self._cell: dict[str, str] = {}
        self._first_column, self._text = 0, ""

    def read(self, xml: bytes) -> Oddities:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._element
        parser.CharacterDataHandler = self._add_text
        parser.EndElementHandler = self._end_element
        parser.Parse(xml, True)
        return self.oddities

    def _add_text(self, text: str) -> None:
        self._text = (self._text + text)[:100]

    def _end_element(self, tag: str) -> None:
        if not tag.endswith("table-cell"):
            return
        cell, text = self._cell, self._text.strip()
        is_error = cell.get("calcext:value-type") == "error" or (
            "table:formula" in cell and text.startswith(("#", "Err:"))
        )
        is_uncalculated = "table:formula" in cell and "office:value-type" not in cell and not text
        is_midnight = "office:date-value" in cell and bool(re.search(r"\b(0?0|12):00", text))
        if not (is_error or is_uncalculated or is_midnight):
            return
        self._extend()
        for row in range(self.row - self._row_repeats, self.row):
            for column in range(self._first_column, self.column):
                if is_error or is_uncalculated:
                    spoilt = (row, column, text or "=?")
                    self.oddities.spoilt.setdefault(self.sheet, []).append(spoilt)
                else:
                    self.oddities.midnights.setdefault(self.sheet, []).append((row, column))

    def _extend(self) -> None:
        self.rows, self.columns = self.row, max(self.columns, self.column)
        _check_extent(self.place, self.rows, self.earlier_cells + self.rows * self.columns)

    def _element(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self.earlier_cells += self.rows * self.columns
            self.row = self.rows = self.columns = 0
            self.sheet = attributes.get("table:name", "")
        elif tag == "table:table-row":
            self._row_repeats = int(attributes.get("table:number-rows-repeated", 1))
            self.row += self._row_repeats
            self.column = 0
        elif tag.endswith("table-cell"):
            self._cell, self._first_column, self._text = attributes, self.column, ""
            self.column += int(attributes.get("table:number-columns-repeated", 1))
            if (span := int(attributes.get("table:number-rows-spanned", 1))) > 1:
                row, column = self.row - 1, self.column - 1
                self.oddities.merged.setdefault(self.sheet, []).append(
                    ((row, column), (row + span - 1, column))
                )
            if any(key.startswith("office:") for key in attributes):
                self._extend()
