"""Puts a result's subjects, indicators and values into the reader's language."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property, partial
from typing import Any, NamedTuple

from checker import catalogue
from checker.language.durations import Duration
from checker.language.messages import Message, in_words, say
from checker.language.numbers import same_but_for_noise
from checker.language.periods import PeriodName
from checker.model.remedies import Quantity
from checker.model.result import Finding, Remedy, Result
from checker.reliability.log.zone_rows import zone_name
from checker.report.figures import SubjectFigures
from checker.rules.reasons import (
    format_range,
    format_value,
    format_value_and_limit,
    is_spelt_out,
    with_unit,
)

# Colour is never the only sign of a verdict.
VERDICT_SIGNS = {
    "pass": "✓",
    "fail": "✗",
    "not_checked": "?",
    "incomplete": "?",
    "manual": "✎",
    "not_applicable": "–",
}
COMPARISON_SIGNS = {"at_most": "≤ ", "at_least": "≥ ", "equals": "", None: ""}
# A verdict is fragile if it changes when all failure rates move by less than this factor.
FRAGILE_FACTOR = 1.5


class FindingNumbers(NamedTuple):
    """A finding's value, limit and margin, as text."""

    value: str
    limit: str
    margin: str


class ReportWording:
    """A result, with the means to say any part of it in its language.

    `words("cost")` translates a key, and each method formats one kind of thing. The functions that
    build a report take only this object, and read the result as `words.result`.
    """

    def __init__(self, result: Result) -> None:
        self.result = result
        self.language = result.language
        self._materials = catalogue.Materials({})

    def __call__(self, key: str, /, **values: object) -> str:
        """Translate a key, and fill its blanks. A key that names no topic is in topic `report`."""
        full_key = key if "." in key else f"report.{key}"
        return say(self.language, full_key, **values)

    def each(self, *keys: str) -> list[str]:
        """Translate several keys, such as the headers of a table."""
        return [self(key) for key in keys]

    def plain(self, value: object) -> str:
        """Return any number, date, list or name as text, with no control characters."""
        return in_words(value, self.language)

    def verdict(self, verdict: str) -> str:
        """Return a verdict's name after its sign."""
        name = self(f"term.{verdict}")
        return f"{VERDICT_SIGNS[verdict]} {name}"

    def zone(self, name: str) -> str:
        """Return a zone's name, or the words for the whole system or for rows with no zone."""
        return self.plain(zone_name(name))

    def subject(self, kind: str, name: str | None, period: str | None = None) -> str:
        """Return a subject's kind, name and period, such as "consumer 9, summer"."""
        if name is None:
            return "—"
        text = self.zone(name) if kind == "zone" else self(f"term.of_{kind}", id=name)
        return f"{text}, {self.plain(PeriodName(period))}" if period else text

    def finding_subject(self, finding: Finding) -> str:
        """Return the subject and the period that a finding is about."""
        return self.subject(finding.subject, finding.id, finding.period)

    def name(self, indicator: str) -> str:
        """Return an indicator's name."""
        return catalogue.indicators()[indicator].name[self.language]

    def heading(self, indicator: str) -> str:
        """Return an indicator's name with its unit."""
        entry = catalogue.indicators()[indicator]
        name = entry.name[self.language]
        if not entry.unit:
            return name
        unit = self(f"term.unit_{entry.unit}")
        return f"{name}, {unit}"

    def label(self, indicator: str) -> str:
        """Return the heading for what `value` gives, in which a time already has its unit."""
        if is_spelt_out(indicator):
            return self.name(indicator)
        return self.heading(indicator)

    def material(self, key: str) -> str:
        """Return a material's name, or its key if the catalogue does not have it."""
        return self.plain(self._materials.title(key))

    def value(self, indicator: str, value: Any) -> str:
        """Return an indicator's value, never rounded across a limit that some rule sets on it."""
        if isinstance(value, float) and indicator in self._sorted_limits:
            limit = self._nearest_limit(indicator, value)
            return format_value_and_limit(indicator, value, limit, self.language).value
        if isinstance(value, str):
            if value in catalogue.indicators()[indicator].words:
                return self(f"term.word_{value}")
            if indicator == "material":
                return self.material(value)
        return format_value(indicator, value, self.language)

    def value_or_range(self, indicator: str, figures: SubjectFigures) -> str:
        """Return one of a subject's figures, or its range where it is not known exactly."""
        bounds = figures.get("bounds", {}).get(indicator)
        if bounds:
            return format_range(bounds[0], bounds[1], partial(self.value, indicator))
        return self.value(indicator, figures.get(indicator))

    def finding_numbers(self, finding: Finding) -> FindingNumbers:
        """Return a finding's value and limit, with their unit, and the margin between the two."""
        if finding.indicator is None:
            return FindingNumbers("—", "—", "—")
        indicator = finding.indicator
        value, limit = format_value_and_limit(
            indicator, finding.value, finding.limit, self.language
        )
        if isinstance(finding.value, str):
            value = self.value(indicator, finding.value)
        elif finding.bounds:
            value = format_range(*finding.bounds, partial(self._rounded_against_limit, finding))

        if finding.value is not None or finding.bounds:
            value = with_unit(value, indicator, self.language)
        if finding.limit is not None:
            sign = COMPARISON_SIGNS[finding.comparison]
            limit = sign + with_unit(limit, indicator, self.language)
        return FindingNumbers(value, limit, self._margin(finding))

    def refund(self, finding: Finding) -> str:
        """Return the refund in per cent. For a value that is a range, it is the least due."""
        mark = "≥ " if finding.bounds and finding.refund_percent else ""
        return mark + self.plain(finding.refund_percent)

    def flip_factor(self, finding: Finding) -> str:
        """Return the factor on all failure rates that would change a verdict, marked if fragile."""
        factor = finding.flip_factor
        if factor is None:
            return "—"
        mark = " !" if 1 / FRAGILE_FACTOR < factor < FRAGILE_FACTOR else ""
        return f"×{self._three_digits(factor)}{mark}"

    def quantities(self, quantities: Mapping[Quantity, float]) -> str:
        """Return some quantities with their units, as "0.4 km of pipe, 2 valves"."""
        return self.plain(
            [
                Message(
                    f"term.quantity_{name}",
                    amount=Duration(amount) if name == "repair_h" else amount,
                )
                for name, amount in quantities.items()
            ]
        )

    def cost(self, remedy: Remedy) -> str:
        """Return a remedy's quantities, after its cost if that is known."""
        quantities = self.quantities(remedy.quantities)
        if remedy.cost is None:
            return quantities
        return f"{self.money(remedy.cost)} ({quantities})"

    def amount(self, amount: float) -> str:
        """Return a sum of money, with its thousands parted."""
        from babel.numbers import format_decimal

        decimal_places = 0 if amount >= 100 else 2
        return format_decimal(round(float(amount), decimal_places), locale=self.language)

    def money(self, amount: float) -> str:
        """Return a sum of money with the project's currency."""
        currency = self.plain(self.result.plan.currency or "")
        return f"{self.amount(amount)} {currency}".strip()

    def norm(self, ruleset_id: str) -> str:
        """Return the name by which a table or a sentence calls a ruleset."""
        for ruleset in self.result.rulesets:
            if ruleset.id == ruleset_id:
                return ruleset.short_title or ruleset.title
        return self.plain(ruleset_id)

    def requirement(self, finding: Finding) -> str:
        """Return a finding's norm and indicator, by which a sentence names its requirement."""
        if finding.indicator is None:
            return self.norm(finding.ruleset)
        indicator = catalogue.indicators()[finding.indicator].name
        return self("term.requirement", norm=self.norm(finding.ruleset), indicator=indicator)

    def is_read(self, indicator: str) -> bool:
        """Tell whether some applied rule reads an indicator. The others go to the appendix."""
        return indicator in self._indicators_read

    @cached_property
    def _indicators_read(self) -> set[str | None]:
        judged = {indicator for _, indicator in self._findings_by_indicator}
        return judged.union(self.result.indicators_read)

    def findings_on(self, kind: str, indicator: str) -> list[Finding]:
        """Return the findings on one indicator, for all the subjects of one kind."""
        return self._findings_by_indicator.get((kind, indicator), [])

    @cached_property
    def _findings_by_indicator(self) -> dict[tuple[str, str | None], list[Finding]]:
        findings: defaultdict[tuple[str, str | None], list[Finding]] = defaultdict(list)
        for finding in self.result.findings:
            findings[finding.subject, finding.indicator].append(finding)
        return dict(findings)

    @cached_property
    def _sorted_limits(self) -> dict[str | None, list[float]]:
        """The numeric limits that the findings set on each indicator, in rising order."""
        limits: defaultdict[str | None, set[float]] = defaultdict(set)
        for finding in self.result.findings:
            if isinstance(finding.limit, int | float):
                limits[finding.indicator].add(finding.limit)
        return {indicator: sorted(values) for indicator, values in limits.items()}

    def _nearest_limit(self, indicator: str, value: float) -> float:
        limits = self._sorted_limits[indicator]
        position = bisect_left(limits, value)
        below_and_above = limits[max(0, position - 1) : position + 1]
        return min(below_and_above, key=lambda limit: abs(limit - value))

    def _rounded_against_limit(self, finding: Finding, value: float) -> str:
        """Return a value with enough digits to keep it on its side of the finding's limit."""
        indicator = finding.indicator or ""
        return format_value_and_limit(indicator, value, finding.limit, self.language).value

    def _margin(self, finding: Finding) -> str:
        """Return a finding's margin with its sign. A range, a word and a flag have no margin."""
        margin = finding.margin
        if finding.bounds or margin is None:
            return "—"
        if not isinstance(finding.value, int | float) or not isinstance(finding.limit, int | float):
            return "—"
        if same_but_for_noise(finding.value, finding.limit):
            return "0"
        sign = "+" if margin > 0 else "−"
        if is_spelt_out(finding.indicator or ""):
            return sign + format_value(finding.indicator or "", abs(margin), self.language)
        return sign + self._three_digits(abs(margin))

    def _three_digits(self, number: float) -> str:
        return self.plain(float(f"{number:.3g}"))
