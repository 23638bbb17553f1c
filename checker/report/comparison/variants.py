"""Finds what each variant, or year, changed against the first one, which is called the base.

A failure of the base is *mended* in a variant whose object has become good enough. It is only
*relaxed* if it is gone because less is asked: the category was lowered, say, or the consumer was
left out. A finding is *broken* if it newly fails, or if it passed and can no longer be checked.

The fields of `FindingChange`, `DifferingFact` and `Variant` are the keys of the JSON output.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from pydantic_core import to_json

from checker import catalogue
from checker.model.indicators import SubjectKind
from checker.model.result import Finding, FindingKey, Overall, Result, Verdict
from checker.report.figures import system_figures

# Every check applies `catalogues/baseline.yaml`, but a result lists it only when it fails.
_BASELINE_RULESET = "vodonorm"
# A variant that lacks some subjects of these kinds is easier to pass.
REMOVABLE_KINDS: tuple[SubjectKind, ...] = ("facility", "consumer", "zone", "hydrant", "event")


@dataclass
class FindingChange:
    """One finding in the base and in another variant. It may be absent from either."""

    before: Finding | None
    after: Finding | None


@dataclass
class DifferingFact:
    """A difference between the base and a variant in what is asked of the object.

    `key` is a stated fact, or "rulesets", or one of `REMOVABLE_KINDS`. For the last, `before`
    lists the subjects that the variant lacks, and `after` is None.
    """

    key: str
    before: Any
    after: Any


@dataclass
class Variant:
    """One variant's verdict, and what it changed against the base."""

    name: str
    verdict: Overall
    counts: Counter[Verdict]
    mended: list[FindingChange]
    broken: list[FindingChange]
    relaxed: list[FindingChange]
    differing_facts: list[DifferingFact]


@dataclass
class VariantComparison:
    """The compared results, and a `Variant` for each. The base comes first in both."""

    results: Sequence[Result]
    variants: list[Variant]

    def variants_with_results(self) -> list[tuple[Variant, Result]]:
        """Pair each variant with its result."""
        return list(zip(self.variants, self.results, strict=True))

    def as_json(self) -> bytes:
        """Return the changes, the indicators and the input files of each variant as JSON."""
        variants = [
            vars(variant) | {"indicators": result.indicators, "inputs": result.inputs}
            for variant, result in self.variants_with_results()
        ]
        return to_json({"format": 1, "variants": variants}, inf_nan_mode="null") + b"\n"


def compare_results(results: Sequence[Result], paths: Sequence[str]) -> VariantComparison:
    """Compare each result with the first. `paths` are those of the projects, in the same order."""
    base = results[0]
    names = _distinct_names(results, paths)
    variants = [
        _compare_with_base(base, result, name) for name, result in zip(names, results, strict=True)
    ]
    return VariantComparison(results, variants)


def _distinct_names(results: Sequence[Result], paths: Sequence[str]) -> list[str]:
    """Return the projects' names. If any two are alike, add the years, or else the paths."""
    names = [result.name for result in results]
    if len(set(names)) == len(names):
        return names
    years = [_log_year(result) for result in results]
    details = years if len(set(years)) == len(years) else paths
    return [f"{name} ({detail})" for name, detail in zip(names, details, strict=True)]


def _log_year(result: Result) -> str:
    return str(result.operations.year) if result.operations else ""


def _compare_with_base(base: Result, result: Result, name: str) -> Variant:
    """Match a result's findings with the base's, and sort out those whose verdict changed."""
    variant = Variant(
        name=name,
        verdict=result.verdict,
        counts=Counter(finding.verdict for finding in result.findings),
        mended=[],
        broken=[],
        relaxed=[],
        differing_facts=_differing_facts(base, result),
    )
    base_findings = _findings_by_key(base)
    findings = _findings_by_key(result)
    for key in base_findings | findings:
        change = FindingChange(before=base_findings.get(key), after=findings.get(key))
        if _is_broken(change):
            variant.broken.append(change)
        elif _failure_is_gone(change):
            if _is_mended(change, result, variant.differing_facts):
                variant.mended.append(change)
            else:
                variant.relaxed.append(change)
    return variant


def _findings_by_key(result: Result) -> dict[FindingKey, Finding]:
    """Index the findings by a key with no year in it, so that May matches May of another year."""
    year = _log_year(result)
    findings: dict[FindingKey, Finding] = {}
    for finding in result.findings:
        period = finding.period
        if period:
            period = f"in {period.removeprefix(year)}"
        key = finding.ruleset, finding.rule, finding.subject, finding.id, period, finding.indicator
        findings[key] = finding
    return findings


def _differing_facts(base: Result, result: Result) -> list[DifferingFact]:
    """Return the facts and rulesets that differ from the base's, and the subjects left out."""
    before = _facts_and_rulesets(base)
    after = _facts_and_rulesets(result)
    differing = [
        DifferingFact(key, before[key], after[key]) for key in before if before[key] != after[key]
    ]
    for kind in REMOVABLE_KINDS:
        kept = result.indicators.get(kind, {})
        removed = [name for name in base.indicators.get(kind, {}) if name not in kept]
        if removed:
            differing.append(DifferingFact(kind, before=removed, after=None))
    return differing


def _facts_that_set_limits() -> list[str]:
    """Return the facts that a project states outright, and that decide what the norms ask of it."""
    return [key for key, indicator in catalogue.indicators().items() if indicator.sets_limits]


def _facts_and_rulesets(result: Result) -> dict[str, Any]:
    system = system_figures(result)
    rulesets = sorted(ruleset.id for ruleset in result.rulesets if ruleset.id != _BASELINE_RULESET)
    return {key: system.get(key) for key in _facts_that_set_limits()} | {"rulesets": rulesets}


def _is_broken(change: FindingChange) -> bool:
    """Return whether a finding newly fails, or passed and can no longer be checked."""
    if change.after is None:
        return False
    verdict_before = change.before.verdict if change.before else None
    if change.after.verdict == "fail":
        return verdict_before != "fail"
    return change.after.verdict == "not_checked" and verdict_before == "pass"


def _failure_is_gone(change: FindingChange) -> bool:
    """Return whether a failure of the base passes in the variant, or does not arise there."""
    if change.before is None or change.before.verdict != "fail":
        return False
    return change.after is None or change.after.verdict in ("pass", "not_applicable")


def _is_mended(change: FindingChange, result: Result, differing: list[DifferingFact]) -> bool:
    """Return whether a failure is gone because the object is better, and not because less is asked.

    It is mended if the same subject meets the base's limit in the variant. A better design may also
    change a limit or end a rule, as a ring ends the rules on dead ends. That counts only where no
    stated fact of the project has changed.
    """
    before, after = change.before, change.after
    assert before is not None

    # Leaving out the subject, or the ruleset, mends nothing.
    figures = result.indicators.get(before.subject, {}).get(before.id or "")
    applied_rulesets = [_BASELINE_RULESET, *(ruleset.id for ruleset in result.rulesets)]
    if figures is None or before.ruleset not in applied_rulesets:
        return False

    # The baseline ruleset asks only that each consumer is served, and gives no finding if it is.
    if before.ruleset == _BASELINE_RULESET:
        return figures.get("served") is True

    if after is not None and after.verdict == "pass":
        if after.limit == before.limit or _meets_limit(replace(after, limit=before.limit)):
            return True
        if after.value == before.value:
            # Only the limit has moved.
            return False
    elif not before.period:
        # The rule no longer applies, but the subject still has a value to hold against the limit.
        value_in_variant = figures.get(before.indicator or "")
        if _meets_limit(replace(before, value=value_in_variant)):
            return True
    return not any(fact.key in _facts_that_set_limits() for fact in differing)


def _meets_limit(finding: Finding) -> bool:
    margin = finding.margin
    return margin is not None and margin >= 0
