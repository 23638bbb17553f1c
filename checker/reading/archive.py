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


_REFERENCE = rb"<(?:\w+:)?c\s[^<>]{0,200}?\br=[\"']([A-Z]+)(\d+)[\"']"
_FILLED_CELL = re.compile(_REFERENCE + rb"[^<>]{0,200}(?<!/)>")
# The reader returns both of these as empty, and an empty cell would take a default.
_ERROR_CELL = re.compile(_REFERENCE + rb"[^<>]{0,200}?\bt=\"e\"")
_UNCALCULATED_CELL = re.compile(
    _REFERENCE
    + rb"(?![^<>]{0,200}t=\"str\")[^<>]{0,200}><f[^<>]{0,200}>[^<]*</f>(?:<v ?/>|<v></v>)?</c>"
)


def inspect_archive(content: bytes, place: Place) -> Oddities:
    """Refuse a workbook past the limits."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
            most = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise InputError.at(place, "error.unpacked_too_large", most=most)
        # Unpacking checks the stated sizes against the checksums.
        members = {name: archive.read(name) for name in archive.namelist()}
    if "content.xml" in members:
        return Oddities({}, _OpenDocumentExtent(place).merges(members["content.xml"]))
    cells = 0
    spoilt = {}
    for name, xml in _excel_sheets(members).items():
        rows, columns = _excel_extent(xml, place)
        cells += rows * columns
        _check_extent(place, rows, cells)
        spoilt[name] = _cells_like(_ERROR_CELL, xml, "#N/A") if b't="e"' in xml else []
        spoilt[name] += _cells_like(_UNCALCULATED_CELL, xml, "=?") if b"</f>" in xml else []
    return Oddities(spoilt, {})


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


class _OpenDocumentExtent:
    """Follows repeated rows and cells, which let a tiny file describe a vast sheet."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.earlier_cells = self.row = self.column = self.rows = self.columns = 0
        self.sheet = ""
        self.merged: dict[str, list[Merge]] = {}

    def merges(self, xml: bytes) -> dict[str, list[Merge]]:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._element
        parser.Parse(xml, True)
        return self.merged

    def _element(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self.earlier_cells += self.rows * self.columns
            self.row = self.rows = self.columns = 0
            self.sheet = attributes.get("table:name", "")
        elif tag == "table:table-row":
            self.row += int(attributes.get("table:number-rows-repeated", 1))
            self.column = 0
        elif tag.endswith("table-cell"):
            self.column += int(attributes.get("table:number-columns-repeated", 1))
            if (span := int(attributes.get("table:number-rows-spanned", 1))) > 1:
                row, column = self.row - 1, self.column - 1
                self.merged.setdefault(self.sheet, []).append(
                    ((row, column), (row + span - 1, column))
                )
            if any(key.startswith("office:") for key in attributes):
                self.rows, self.columns = self.row, max(self.columns, self.column)
                _check_extent(self.place, self.rows, self.earlier_cells + self.rows * self.columns)
