"""Variants or years, each against the first."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from pydantic_core import to_json

from checker.model.indicators import SubjectKind
from checker.model.result import Finding, FindingKey, Overall, Result, Verdict

# The ruleset that every check applies, and lists only when it fails.
_BASELINE = "vodonorm"
# A variant that lacks some of these is easier to pass.
REMOVABLE: tuple[SubjectKind, ...] = ("facility", "consumer", "zone")
_STATED_FACTS = ("category", "population", "fire_fighting", "service", "disinfection")


class Shift(NamedTuple):
    """One finding in the first variant and in another. It may be absent from either."""

    before: Finding | None
    after: Finding | None


@dataclass
class Fact:
    """Something that decides what is asked of an object, in the first variant and in another."""

    key: str
    before: Any
    after: Any


@dataclass
class Variant:
    """What a variant changed."""

    name: str
    verdict: Overall
    counts: Counter[Verdict]
    mended: list[Shift]
    broken: list[Shift]
    # Failures that are gone because less is asked, and not because the object is better.
    relaxed: list[Shift]
    differing_facts: list[Fact]


@dataclass
class VariantComparison:
    """Results with what each changed."""

    results: Sequence[Result]
    variants: list[Variant]

    def as_json(self) -> bytes:
        """The changes and the indicators of each variant."""

        def listed(shifts: list[Shift]) -> list[dict[str, Any]]:
            return [shift._asdict() for shift in shifts]

        variants = [
            vars(variant)
            | {key: listed(getattr(variant, key)) for key in ("mended", "broken", "relaxed")}
            | {"indicators": result.indicators, "inputs": result.inputs}
            for variant, result in zip(self.variants, self.results, strict=True)
        ]
        return to_json({"format": 1, "variants": variants}, inf_nan_mode="null") + b"\n"


def comparison_of(results: Sequence[Result], paths: Sequence[str]) -> VariantComparison:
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
        facts = _differing_facts(results[0], result)
        gone = [shift for shift in shifts if _is_gone(shift)]
        outcomes = [_is_mended(shift, result, facts) for shift in gone]
        variants.append(
            Variant(
                name,
                result.verdict,
                Counter(finding.verdict for finding in result.findings),
                [shift for shift, is_mended in zip(gone, outcomes, strict=True) if is_mended],
                [shift for shift in shifts if _is_broken(shift)],
                [shift for shift, is_mended in zip(gone, outcomes, strict=True) if not is_mended],
                facts,
            )
        )
    return VariantComparison(results, variants)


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


def _differing_facts(first: Result, other: Result) -> list[Fact]:
    before, after = _facts(first), _facts(other)
    facts = [Fact(key, before[key], after[key]) for key in before if before[key] != after[key]]
    for kind in REMOVABLE:
        kept = other.indicators.get(kind, {})
        if removed := [name for name in first.indicators.get(kind, {}) if name not in kept]:
            facts.append(Fact(kind, removed, None))
    return facts


def _facts(result: Result) -> dict[str, Any]:
    system = result.indicators["system"]["system"]
    applied = sorted(ruleset.id for ruleset in result.rulesets if ruleset.id != _BASELINE)
    return {key: system.get(key) for key in _STATED_FACTS} | {"rulesets": applied}


def _is_gone(shift: Shift) -> bool:
    before, after = shift
    has_failed = before is not None and before.verdict == "fail"
    return has_failed and (after is None or after.verdict in ("pass", "not_applicable"))


def _is_mended(shift: Shift, result: Result, facts: list[Fact]) -> bool:
    """A failure is mended if the same subject would now meet the old limit.

    A better design may also change a limit or end a rule, as a ring ends those on dead ends. That
    counts only where no fact of the project has changed.
    """
    before, after = shift
    assert before is not None
    figures = result.indicators.get(before.subject, {}).get(before.id or "")
    applied = [_BASELINE, *(ruleset.id for ruleset in result.rulesets)]
    if figures is None or before.ruleset not in applied:
        return False
    if before.ruleset == _BASELINE:
        return figures.get("served") is True
    if after is not None and after.verdict == "pass":
        if after.limit == before.limit:
            return True
        margin = replace(after, limit=before.limit).margin
        if margin is not None and margin >= 0:
            return True
        if after.value == before.value:
            return False
    elif not before.period:
        margin = replace(before, value=figures.get(before.indicator or "")).margin
        if margin is not None and margin >= 0:
            return True
    return not any(fact.key in _STATED_FACTS for fact in facts)


def _is_broken(shift: Shift) -> bool:
    before, after = shift
    was = before.verdict if before else None
    return after is not None and (
        (after.verdict == "fail" and was != "fail")
        or (after.verdict == "not_checked" and was == "pass")
    )
