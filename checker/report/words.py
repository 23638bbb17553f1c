"""A result's subjects, indicators and values as its reader should see them."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property, partial
from typing import Any

from checker import catalogue
from checker.language.messages import Message, in_words, say
from checker.language.numbers import format_against, same_but_for_noise
from checker.model.result import Finding, Remedy, Result
from checker.reliability.log.zone_rows import NO_ZONE, WHOLE_SYSTEM
from checker.rules.reasons import against, span, with_unit

# Colour is never the only sign of a verdict.
SIGNS = {
    "pass": "✓",
    "fail": "✗",
    "not_checked": "?",
    "incomplete": "?",
    "manual": "✎",
    "not_applicable": "–",
}
COMPARISON_SIGNS = {"at_most": "≤ ", "at_least": "≥ ", "equals": "", None: ""}
FRAGILE_FACTOR = 1.5


class Words:
    """Speaks the language of one result."""

    def __init__(self, result: Result) -> None:
        self.result, self.language = result, result.language
        self._materials = catalogue.Materials({})

    def __call__(self, key: str, /, **values: object) -> str:
        """A translation. A key with no topic is the report's own."""
        return say(self.language, key if "." in key else f"report.{key}", **values)

    def plain(self, value: object) -> str:
        """Any value."""
        return in_words(value, self.language)

    def verdict(self, verdict: str) -> str:
        """A verdict with its sign."""
        return f"{SIGNS[verdict]} {self(f'term.{verdict}')}"

    def zone(self, name: str) -> str:
        """A zone's name, or what stands for none."""
        stand_ins = {WHOLE_SYSTEM: "term.whole_system", NO_ZONE: "term.no_zone"}
        return self(stand_ins[name]) if name in stand_ins else self.plain(name)

    def subject(self, kind: str, name: str | None, period: str | None = None) -> str:
        """Such as "consumer 9, summer"."""
        if name is None:
            return "—"
        words = self.zone(name) if kind == "zone" else self(f"term.of_{kind}", id=name)
        return f"{words}, {self.plain(period)}" if period else words

    def heading(self, indicator: str) -> str:
        """An indicator's name with its unit."""
        entry = catalogue.indicators()[indicator]
        name = entry.name[self.language]
        return f"{name}, {self(f'term.unit_{entry.unit}')}" if entry.unit else name

    def material(self, key: str) -> str:
        """A material's name."""
        return self.plain(self._materials.title(key))

    @cached_property
    def by_indicator(self) -> dict[tuple[str, str | None], list[Finding]]:
        """The findings on each kind of subject and indicator."""
        findings: defaultdict[tuple[str, str | None], list[Finding]] = defaultdict(list)
        for finding in self.result.findings:
            findings[finding.subject, finding.indicator].append(finding)
        return dict(findings)

    @cached_property
    def _limits(self) -> dict[str | None, list[float]]:
        limits: defaultdict[str | None, set[float]] = defaultdict(set)
        for finding in self.result.findings:
            if isinstance(finding.limit, int | float):
                limits[finding.indicator].add(finding.limit)
        return {indicator: sorted(values) for indicator, values in limits.items()}

    def value(self, indicator: str, value: Any) -> str:
        """An indicator's value, never rounded across a limit that some rule sets on it."""
        if isinstance(value, float) and (limits := self._limits.get(indicator)):
            place = bisect_left(limits, value)
            nearest = min(
                limits[max(0, place - 1) : place + 1], key=lambda limit: abs(limit - value)
            )
            return format_against(value, nearest, self.language)[0]
        if isinstance(value, str):
            if value in catalogue.indicators()[indicator].words:
                return self(f"term.word_{value}")
            if indicator == "material":
                return self.material(value)
        return self.plain(value)

    def figure(self, indicator: str, figures: Mapping[str, Any]) -> str:
        """One of a subject's figures, or its range where it is not known exactly."""
        if bounds := figures.get("bounds", {}).get(indicator):
            return span(bounds[0], bounds[1], partial(self.value, indicator))
        return self.value(indicator, figures.get(indicator))

    def numbers(self, finding: Finding) -> tuple[str, str, str]:
        """A finding's value, limit and margin."""
        indicator, margin = finding.indicator or "", finding.margin
        value, limit = against(finding.value, finding.limit, self.language)
        if finding.bounds:
            value = span(*finding.bounds, lambda end: against(end, finding.limit, self.language)[0])
            margin = None
        if finding.value is not None or finding.bounds:
            value = with_unit(
                self.value(indicator, finding.value) if isinstance(finding.value, str) else value,
                indicator,
                self.language,
            )
        if finding.limit is not None:
            limit = COMPARISON_SIGNS[finding.comparison] + with_unit(
                limit, indicator, self.language
            )
        if (
            margin is None
            or not isinstance(finding.value, int | float)
            or not isinstance(finding.limit, int | float)
        ):
            return value, limit, "—"
        if same_but_for_noise(finding.value, finding.limit):
            return value, limit, "0"
        return value, limit, ("+" if margin > 0 else "−") + self.plain(float(f"{abs(margin):.3g}"))

    def refund(self, finding: Finding) -> str:
        """A refund on a value that is a range is the least that is due."""
        mark = "≥ " if finding.bounds and finding.refund_percent else ""
        return mark + self.plain(finding.refund_percent)

    def flip(self, finding: Finding) -> str:
        """The factor on all failure rates that would change a verdict. A near one is marked."""
        factor = finding.flip_factor
        if factor is None:
            return "—"
        mark = " !" if 1 / FRAGILE_FACTOR < factor < FRAGILE_FACTOR else ""
        return f"×{self.plain(float(f'{factor:.3g}'))}{mark}"

    def cost(self, remedy: Remedy) -> str:
        """A remedy's cost, or else its quantities."""
        amounts = [
            Message(f"term.quantity_{name}", amount=a) for name, a in remedy.quantities.items()
        ]
        if remedy.cost is None:
            return self.plain(amounts)
        return f"{self.money(remedy.cost)} ({self.plain(amounts)})"

    def money(self, amount: float) -> str:
        """A sum, with the project's currency."""
        from babel.numbers import format_decimal

        digits = format_decimal(round(amount, 0 if amount >= 100 else 2), locale=self.language)
        return f"{digits} {self.plain(self.result.plan.currency or '')}".strip()
