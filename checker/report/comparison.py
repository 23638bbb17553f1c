"""Variants or years, each against the first."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic_core import to_json

from checker.model.result import Finding, FindingKey, Overall, Result, Verdict


class Shift(NamedTuple):
    """One finding in the first variant and in another. It may be absent from either."""

    before: Finding | None
    after: Finding | None


@dataclass
class Variant:
    """What a variant changed."""

    name: str
    verdict: Overall
    counts: Counter[Verdict]
    mended: list[Shift]
    broken: list[Shift]


@dataclass
class Comparison:
    """Results with what each changed."""

    results: Sequence[Result]
    variants: list[Variant]

    def as_json(self) -> bytes:
        """The changes and the indicators of each variant."""

        def listed(shifts: list[Shift]) -> list[dict[str, Any]]:
            return [shift._asdict() for shift in shifts]

        variants = [
            vars(variant)
            | {"mended": listed(variant.mended), "broken": listed(variant.broken)}
            | {"indicators": result.indicators, "inputs": result.inputs}
            for variant, result in zip(self.variants, self.results, strict=True)
        ]
        return to_json({"format": 1, "variants": variants}, inf_nan_mode="null") + b"\n"


def comparison_of(results: Sequence[Result], paths: Sequence[str]) -> Comparison:
    """Variants that share a name are told apart by their year, or by their path."""
    names = [result.name for result in results]
    years = [str(result.operations.year) if result.operations else "" for result in results]
    if len(set(names)) < len(names):
        details = years if len(set(years)) == len(years) else paths
        names = [f"{name} ({detail})" for name, detail in zip(names, details, strict=True)]
    first = _by_key(results[0])
    variants = []
    for name, result in zip(names, results, strict=True):
        own = _by_key(result)
        shifts = [Shift(first.get(key), own.get(key)) for key in first | own]
        variants.append(
            Variant(
                name,
                result.verdict,
                Counter(finding.verdict for finding in result.findings),
                [shift for shift in shifts if _is_mended(shift, result)],
                [shift for shift in shifts if _is_broken(shift)],
            )
        )
    return Comparison(results, variants)


def _by_key(result: Result) -> dict[FindingKey, Finding]:
    """A month is matched with the same month of another year."""
    year = str(result.operations.year) if result.operations else ""
    return {
        (
            f.ruleset,
            f.rule,
            f.subject,
            f.id,
            f.period and f"in {f.period.removeprefix(year)}",
            f.indicator,
        ): f
        for f in result.findings
    }


def _is_mended(shift: Shift, result: Result) -> bool:
    """A failure that is gone because its ruleset or its subject was dropped is not mended."""
    before, after = shift
    if before is None or before.verdict != "fail":
        return False
    if after is not None:
        return after.verdict in ("pass", "not_applicable")
    applied = any(ruleset.id == before.ruleset for ruleset in result.rulesets)
    return applied and before.id in result.indicators.get(before.subject, {})


def _is_broken(shift: Shift) -> bool:
    before, after = shift
    was = before.verdict if before else None
    return after is not None and (
        (after.verdict == "fail" and was != "fail")
        or (after.verdict == "not_checked" and was == "pass")
    )
