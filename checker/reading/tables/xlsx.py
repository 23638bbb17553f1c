"""Checks the size of an xlsx workbook, and finds the cells that calamine reads wrongly.

The XML of a sheet may be very large, so it is searched with regular expressions and not parsed.
A cell looks like `<c r="B7" s="3" t="e"><f>A7/0</f><v>#DIV/0!</v></c>`, where `r` is its
reference, `s` the number of its style, `t` its type, `f` its formula and `v` its saved value.
"""

import re
from pathlib import PurePosixPath
from xml.etree import ElementTree

from checker.model.problems import Place
from checker.reading.tables.archive import (
    UNCALCULATED_TEXT,
    CellCorrections,
    CellPosition,
    SpoiltCell,
    check_extent,
)

_REFERENCE = rb"<(?:\w+:)?c\s[^<>]{0,200}?\br=[\"'](?P<letters>[A-Z]+)(?P<row>\d+)[\"']"
# The tag of an empty cell closes itself.
_FILLED_CELL = re.compile(_REFERENCE + rb"[^<>]{0,200}(?<!/)>")
_ERROR_CELL = re.compile(_REFERENCE + rb"[^<>]{0,200}?\bt=\"e\"")
# This is a formula with no saved value. One of type "str" may rightly give an empty text.
_UNCALCULATED_CELL = re.compile(
    _REFERENCE
    + rb"(?![^<>]{0,200}t=\"str\")[^<>]{0,200}><f[^<>]{0,200}>[^<]*</f>(?:<v ?/>|<v></v>)?</c>"
)
# A date and time is stored as a count of days, so a whole number stands for midnight.
_WHOLE_NUMBER_CELL = re.compile(
    _REFERENCE
    + rb"[^<>]{0,200}?\bs=\"(?P<style>\d+)\"[^<>]{0,200}>(?:<f[^<]*</f>)?<v>\d+(?:\.0)?</v>"
)
# The ID of Excel's own number format "m/d/yy h:mm".
_BUILT_IN_DATE_AND_TIME = "22"


def inspect_xlsx(members: dict[str, bytes], place: Place) -> dict[str, CellCorrections]:
    """Refuse a workbook that is too large, and return the corrections for each sheet."""
    timed_styles = _styles_with_a_time(members.get("xl/styles.xml"))
    corrections = {}
    total_cells = 0
    for name, xml in _xml_by_sheet(members).items():
        # Cells need not carry a reference, so the number of their tags is limited as well.
        check_extent(place, rows=xml.count(b"<row"), cells=xml.count(b"<c>") + xml.count(b"<c "))
        rows, columns = _filled_extent(xml)
        total_cells += rows * columns
        check_extent(place, rows, total_cells)
        corrections[name] = CellCorrections(
            spoilt=_find_spoilt_cells(xml), midnights=_find_midnights(xml, timed_styles)
        )
    return corrections


def _xml_by_sheet(members: dict[str, bytes]) -> dict[str, bytes]:
    """Return each sheet's XML. The workbook names a sheet's file through a table of links."""
    links = ElementTree.fromstring(members["xl/_rels/workbook.xml.rels"])
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    sheets = {}
    for sheet in ElementTree.fromstring(members["xl/workbook.xml"]).iterfind(".//{*}sheet"):
        link_id = next(value for key, value in sheet.items() if key.endswith("}id"))
        member = str(PurePosixPath("xl", targets[link_id])).lstrip("/")
        sheets[sheet.get("name", "")] = members.get(member, b"")
    return sheets


def _filled_extent(xml: bytes) -> tuple[int, int]:
    """Return the rows and columns of the rectangle from A1 that holds every filled cell."""
    rows = 0
    column_names = set()
    for cell in _FILLED_CELL.finditer(xml):
        letters, row_number = cell.groups()
        column_names.add(letters)
        rows = max(rows, int(row_number))
    return rows, max(map(_column_number, column_names), default=0)


def _find_spoilt_cells(xml: bytes) -> list[SpoiltCell]:
    """Return the cells that hold an error, and the formulas that were never calculated."""
    spoilt = []
    # The plain searches spare most sheets the slower regular expressions.
    if b't="e"' in xml:
        for cell in _ERROR_CELL.finditer(xml):
            spoilt.append(SpoiltCell(*_position_of(cell), text="#N/A"))
    if b"</f>" in xml:
        for cell in _UNCALCULATED_CELL.finditer(xml):
            spoilt.append(SpoiltCell(*_position_of(cell), text=UNCALCULATED_TEXT))
    return spoilt


def _styles_with_a_time(styles_xml: bytes | None) -> set[bytes]:
    """Return the numbers of the cell styles whose format shows hours."""
    if styles_xml is None:
        return set()
    tree = ElementTree.fromstring(styles_xml)
    timed_formats = {_BUILT_IN_DATE_AND_TIME}
    for number_format in tree.iterfind("{*}numFmts/{*}numFmt"):
        # An "h" in quotes or brackets is no hour of the day.
        code = re.sub(r'"[^"]*"|\[[^]]*\]', "", number_format.get("formatCode", ""))
        if "h" in code.lower():
            timed_formats.add(number_format.get("numFmtId", ""))
    styles = enumerate(tree.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % index for index, style in styles if style.get("numFmtId") in timed_formats}


def _find_midnights(xml: bytes, timed_styles: set[bytes]) -> list[CellPosition]:
    if not timed_styles:
        return []
    cells = _WHOLE_NUMBER_CELL.finditer(xml)
    return [_position_of(cell) for cell in cells if cell["style"] in timed_styles]


def _position_of(cell: re.Match[bytes]) -> CellPosition:
    return CellPosition(row=int(cell["row"]) - 1, column=_column_number(cell["letters"]) - 1)


def _column_number(letters: bytes) -> int:
    """Return a column's number, counted from 1: A is 1, and AA is 27."""
    number = 0
    for code in letters:
        number = 26 * number + code - ord("A") + 1
    return number
