"""A table that both a page and a workbook can show."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from checker.model.result import Finding
from checker.report.figures import SubjectFigures
from checker.report.wording import ReportWording


class IndicatorCell(NamedTuple):
    """A cell that shows one of a subject's figures, or its range.

    A page rounds the figure so that it stays on its side of a limit. A workbook keeps every digit.
    """

    indicator: str
    figures: SubjectFigures


class Money(float):
    """A cell that a page shows with its thousands parted. In a workbook it stays a number."""


class FormattedCell(NamedTuple):
    """A cell as a page shows it."""

    text: str
    # True if any cell of the column holds a number, so that the whole column is aligned alike.
    in_number_column: bool


@dataclass
class ReportTable:
    """A table whose cells are plain values or `IndicatorCell`s.

    A page shows only the first rows, so the rows that matter most must come first.
    """

    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[Any]]
    note: str = ""

    def formatted_rows(self, words: ReportWording, most_rows: int) -> list[list[FormattedCell]]:
        """Return the first rows as a page shows them."""
        rows = self.rows[:most_rows]
        has_numbers = [any(map(_is_number, column)) for column in zip(*rows, strict=True)]
        formatted = []
        for row in rows:
            texts = [_cell_text(words, cell) for cell in row]
            formatted.append(list(map(FormattedCell, texts, has_numbers)))
        return formatted


def _is_number(cell: Any) -> bool:
    value = cell.figures.get(cell.indicator) if isinstance(cell, IndicatorCell) else cell
    return isinstance(value, int | float)


def _cell_text(words: ReportWording, cell: Any) -> str:
    if isinstance(cell, IndicatorCell):
        return words.value_or_range(cell.indicator, cell.figures)
    if isinstance(cell, Money):
        return words.amount(cell)
    return words.plain(cell)


def finding_value_cell(finding: Finding) -> IndicatorCell:
    """Return a cell that shows a finding's value, or its range."""
    indicator = finding.indicator or "served"
    bounds = {indicator: finding.bounds} if finding.bounds else {}
    return IndicatorCell(indicator, {indicator: finding.value, "bounds": bounds})


def indicator_table(
    words: ReportWording,
    *,
    title: str,
    first_header: str,
    subjects: Iterable[tuple[str, SubjectFigures]],
    indicators: Sequence[str],
    note: str = "",
) -> ReportTable:
    """Return a table with a row for each subject, which is given as its name and its figures.

    An indicator that none of the subjects has gets no column.
    """
    subjects = list(subjects)
    columns = []
    for indicator in indicators:
        if any(indicator in figures for _, figures in subjects):
            columns.append(indicator)
    rows = []
    for name, figures in subjects:
        cells = [IndicatorCell(indicator, figures) for indicator in columns]
        rows.append([name, *cells])
    headers = [first_header, *map(words.label, columns)]
    return ReportTable(title, headers, rows, note)
