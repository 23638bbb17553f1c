"""Lines of arithmetic on one subject."""

from dataclasses import dataclass, field
from typing import Any

from checker import catalogue
from checker.report.table import ReportTable
from checker.report.words import Words

_MOST_FACTORS = 12


@dataclass
class Working:
    """Lines of arithmetic, each after the name of what it gives."""

    title: str
    lines: list[tuple[str, str]] = field(default_factory=list)
    table: ReportTable | None = None


class Sheet:
    """Writes the lines of one subject."""

    def __init__(self, words: Words, title: str, figures: dict[str, Any]) -> None:
        self.working, self._words, self._figures = Working(title), words, figures

    def put(self, name: str, formula: str, **numbers: object) -> None:
        """`name` is an indicator, whose value ends the line, or a key of the report's words."""
        words = self._words
        text = formula.format_map({key: words.plain(number) for key, number in numbers.items()})
        if name in catalogue.indicators():
            value = words.value(name, self._figures.get(name))
            if name in self._figures.get("bounds", ()):
                value = words("end_of_range", value=value, range=words.figure(name, self._figures))
            self.working.lines.append((words.heading(name), f"{text} = {value}"))
        else:
            self.working.lines.append((words(name), text))


def product_of(factors: list[str]) -> str:
    """The first factors of a product."""
    return " · ".join(factors[:_MOST_FACTORS] + ["…"] * (len(factors) > _MOST_FACTORS))
