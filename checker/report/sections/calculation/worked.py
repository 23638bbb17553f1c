"""A worked calculation: lines of formulas with one subject's numbers put in."""

from typing import NamedTuple

from checker import catalogue
from checker.language.durations import LONG_H
from checker.report.figures import SubjectFigures, has_bounds
from checker.report.table import ReportTable
from checker.report.wording import ReportWording

_MOST_FACTORS = 12


class CalculationLine(NamedTuple):
    """The name of a quantity, and the arithmetic that gives it."""

    name: str
    arithmetic: str


class WorkedCalculation:
    """The arithmetic behind one subject's figures, which may follow a table of its inputs.

    A formula is given as text with `{blanks}`, and with a keyword argument to fill each blank.
    """

    def __init__(self, words: ReportWording, title: str, figures: SubjectFigures) -> None:
        self.title = title
        self.table: ReportTable | None = None
        self.lines: list[CalculationLine] = []
        # Whether some applied rule reads one of its figures.
        self.is_read = False
        self._words = words
        self._figures = figures

    def add_indicator(self, indicator: str, formula: str, **numbers: object) -> None:
        """Add the line for one of the subject's figures. It ends with the value in the result."""
        words = self._words
        self.is_read |= words.is_read(indicator)
        number = self._figures.get(indicator)
        value = words.value(indicator, number)
        is_time = catalogue.indicators()[indicator].unit == "h"
        if is_time and isinstance(number, float) and number >= LONG_H:
            # A sentence rounds a long time to the hour, which is too coarse to check a formula by.
            value = words.plain(number)
            name = words.heading(indicator)
        else:
            name = words.label(indicator)
        if has_bounds(self._figures, indicator):
            whole_range = words.value_or_range(indicator, self._figures)
            value = words("end_of_range", value=value, range=whole_range)
        arithmetic = f"{self._fill(formula, numbers)} = {value}"
        self.lines.append(CalculationLine(name, arithmetic))

    def add_step(self, name: str, formula: str, **numbers: object) -> None:
        """Add a line for a quantity that is not an indicator. The formula must show its value."""
        self.lines.append(CalculationLine(name, self._fill(formula, numbers)))

    def _fill(self, formula: str, numbers: dict[str, object]) -> str:
        texts = {blank: self._words.plain(number) for blank, number in numbers.items()}
        return formula.format_map(texts)


def product_text(factors: list[str]) -> str:
    """Return factors as a product, cut short with "…" where there are many."""
    shown = factors[:_MOST_FACTORS]
    if len(factors) > _MOST_FACTORS:
        shown.append("…")
    return " · ".join(shown)
