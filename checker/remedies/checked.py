"""A change that has been checked, and what it did to the findings."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from checker import catalogue
from checker.assessment.assessor import Assessment
from checker.model.indicators import plain
from checker.model.result import Figure, Finding, FindingKey, Scalar
from checker.remedies.change import Change

# A failure counts for 1 and up to this much more, by how far it is from its limit.
_SHORTFALL_WEIGHT = 0.5
_UNCHECKED_WEIGHT = 0.25
# Warm starts move the last digits of a hydraulic figure.
_UNCHANGED = 1e-6


@dataclass
class Trial:
    """The keys are of the findings before the change."""

    change: Change
    after: Assessment
    mended: list[FindingKey] = field(default_factory=list)
    worsened: list[FindingKey] = field(default_factory=list)
    new_problems: list[Finding] = field(default_factory=list)
    gain: float = 0.0
    least: bool = True


def shortfall(finding: Finding) -> float:
    """How far a value is from its limit, from 0 to 1. Probabilities go by their distance from 1."""
    value, limit = finding.value, finding.limit
    if (
        not isinstance(value, int | float)
        or not isinstance(limit, int | float)
        or math.isinf(value)
    ):
        return 1.0
    if catalogue.indicators()[finding.indicator or ""].type == "probability":
        value, limit = 1 - value, 1 - limit
    return abs(value - limit) / (abs(value) + abs(limit) or 1)


def badness(findings: Iterable[Finding]) -> float:
    """What a plan tries to bring to zero."""
    return sum(
        1 + _SHORTFALL_WEIGHT * shortfall(finding)
        if finding.verdict == "fail"
        else _UNCHECKED_WEIGHT
        for finding in findings
        if finding.verdict in ("fail", "not_checked")
    )


def compare(change: Change, before: Assessment, after: Assessment) -> Trial:
    """A finding is mended if it passes or no longer applies, never by becoming unchecked."""
    trial = Trial(change, after, gain=badness(before.findings) - badness(after.findings))
    subjects = {
        (kind, s.id) for kind, all_of in after.analysis.indicators.subjects.items() for s in all_of
    }
    for key, old in before.by_key.items():
        new = after.by_key.get(key)
        verdict = new.verdict if new else "not_applicable"
        if old.verdict != "fail":
            if verdict in ("fail", "not_checked") and verdict != old.verdict:
                trial.worsened.append(key)
        elif verdict in ("pass", "not_applicable") and (old.subject, old.id) in subjects:
            trial.mended.append(key)
        elif new and verdict == "fail" and shortfall(new) > shortfall(old) + _UNCHANGED:
            trial.worsened.append(key)
    trial.new_problems = [
        finding
        for key, finding in after.by_key.items()
        if key not in before.by_key and finding.verdict in ("fail", "not_checked")
    ]
    return trial


def value_in(
    assessment: Assessment, subject: str, name: str, period: str | None, indicator: str
) -> Scalar:
    """An indicator's value in one check."""
    for kind, subjects in assessment.analysis.indicators.subjects.items():
        for candidate in subjects if kind == subject else ():
            if candidate.id == name:
                values = candidate.periods.get(period, {}) if period else candidate.values
                value: Scalar = plain(values.get(indicator))
                return value
    return None


def figure_of(finding: Finding, after: Assessment) -> Figure:
    """A finding's value before and after."""
    where = (finding.subject, finding.id or "", finding.period, finding.indicator or "")
    return Figure(*where, finding.value, value_in(after, *where), finding.limit)
