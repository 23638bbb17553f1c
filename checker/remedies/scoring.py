"""Scores findings, so that the search can tell which of two variants is better."""

import math
from collections.abc import Iterable

from checker import catalogue
from checker.model.result import Finding, Verdict

# The verdicts that keep a project from passing.
PROBLEM_VERDICTS: tuple[Verdict, ...] = ("fail", "not_checked")

_DISTANCE_WEIGHT = 0.5
_UNCHECKED_PENALTY = 0.25


def distance_from_limit(finding: Finding) -> float:
    """Return how far a finding's value is from its limit, on a scale from 0 to about 1.

    It is |value − limit| / (|value| + |limit|). Probabilities all lie close to 1, so their
    complements are compared. A flag, a word and an infinite value count as 1. That formula gives 1
    for any negative value too, so a negative head goes a little further, the lower it is.
    """
    value, limit = finding.value, finding.limit
    if not isinstance(value, int | float) or not isinstance(limit, int | float):
        return 1.0
    if math.isinf(value):
        return 1.0
    if catalogue.indicators()[finding.indicator or ""].type == "probability":
        value = 1 - value
        limit = 1 - limit
    scale = abs(value) + abs(limit)
    if value < 0 < limit:
        return 1 + _DISTANCE_WEIGHT * -value / scale
    return abs(value - limit) / scale if scale else 0.0


def total_penalty(findings: Iterable[Finding]) -> float:
    """Return the score that a plan tries to bring to zero.

    A failing finding counts from 1 to 1.5, by its distance from the limit, so that a remedy gains
    even by coming closer. A finding that could not be checked counts 0.25.
    """
    return sum(_penalty(finding) for finding in findings if finding.verdict in PROBLEM_VERDICTS)


def _penalty(finding: Finding) -> float:
    if finding.verdict == "fail":
        return 1 + _DISTANCE_WEIGHT * distance_from_limit(finding)
    return _UNCHECKED_PENALTY
