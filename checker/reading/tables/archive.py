"""Unpacks a zipped workbook, so that `xlsx` or `ods` can look at its XML before calamine does.

That look has two purposes. Calamine lays each sheet out in memory as a full rectangle, so a
workbook that is too large must be refused first. Calamine also loses some facts about cells, and
these are collected as `CellCorrections`.
"""

import io
import zipfile
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.model.problems import InputError, Place
from checker.reading import limits

# The text that stands for a formula whose result was never saved.
UNCALCULATED_TEXT = "=?"

# The row and column of a range's first cell, and those of its last, as calamine gives them.
MergedRange = tuple[tuple[int, int], tuple[int, int]]


class CellPosition(NamedTuple):
    """The row and column of a cell, both counted from 0."""

    row: int
    column: int


class SpoiltCell(NamedTuple):
    """A cell that holds an error or an uncalculated formula, with the text to show for it."""

    row: int
    column: int
    text: str


@dataclass
class CellCorrections:
    """The facts about one sheet's cells that calamine does not report."""

    # Calamine returns these as empty, and an empty cell would take a default.
    spoilt: list[SpoiltCell] = field(default_factory=list)
    # Calamine reports merged cells itself, except in an ods file.
    merged: list[MergedRange] = field(default_factory=list)
    # Cells that show a time of 00:00. Calamine returns them as bare dates.
    midnights: list[CellPosition] = field(default_factory=list)


def unpack(content: bytes, place: Place) -> dict[str, bytes]:
    """Return the files in a zip archive by name. Refuse an archive that unpacks to too much."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
            most = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise InputError.at(place, "error.unpacked_too_large", most=most)
        # Unpacking checks the stated sizes against the checksums.
        return {name: archive.read(name) for name in archive.namelist()}


def check_extent(place: Place, rows: int, cells: int) -> None:
    """Refuse a workbook that has more rows or cells than the limits allow."""
    if rows > limits.ROWS or cells > limits.CELLS:
        raise InputError.at(place, "error.table_too_large", rows=limits.ROWS, cells=limits.CELLS)
