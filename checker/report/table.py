"""A table that a page and a workbook both show."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from checker.model.result import Finding
from checker.report.words import Words


class NumberCell(NamedTuple):
    """A cell with an indicator's value. A page rounds it against limits; a workbook does not."""

    indicator: str
    figures: Mapping[str, Any]


def figure_of(finding: Finding) -> NumberCell:
    """A finding's value as a cell."""
    indicator = finding.indicator or "served"
    bounds = {indicator: finding.bounds} if finding.bounds else {}
    return NumberCell(indicator, {indicator: finding.value, "bounds": bounds})


@dataclass
class ReportTable:
    """Rows hold plain values, the most telling row first."""

    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[Any]]
    note: str = ""

    def text_rows(self, words: Words, most: int) -> list[list[tuple[str, bool]]]:
        """The first rows as text, each cell with whether its column holds numbers."""
        rows = [[_cell(value, words) for value in row] for row in self.rows[:most]]
        numeric = [any(is_number for _, is_number in column) for column in zip(*rows, strict=True)]
        return [
            [(text, flag) for (text, _), flag in zip(row, numeric, strict=True)] for row in rows
        ]


def _cell(value: Any, words: Words) -> tuple[str, bool]:
    if isinstance(value, NumberCell):
        is_number = isinstance(value.figures.get(value.indicator), int | float)
        return words.figure(*value), is_number
    return words.plain(value), isinstance(value, int | float)


def indicator_table(
    words: Words,
    title: str,
    first_header: str,
    subjects: Iterable[tuple[str, Mapping[str, Any]]],
    indicators: Sequence[str],
    note: str = "",
) -> ReportTable:
    """A row for each subject, and a column for each indicator that any of them has."""
    listed = list(subjects)
    columns = [name for name in indicators if any(name in figures for _, figures in listed)]
    rows = [
        [name, *(NumberCell(column, figures) for column in columns)] for name, figures in listed
    ]
    return ReportTable(title, [first_header, *map(words.heading, columns)], rows, note)
