"""Findings gathered by rule, the worst first."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import get_args

from checker.model.result import Finding, Result, RulesetSummary, RuleSummary, Verdict
from checker.remedies.trial import shortfall

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)


def severity(finding: Finding) -> tuple[int, float]:
    """Sorts failures by how far they miss, and passes by how nearly."""
    distance = shortfall(finding) if finding.verdict in ("pass", "fail") else 0
    return VERDICTS.index(finding.verdict), -distance if finding.verdict == "fail" else distance


@dataclass
class RuleGroup:
    """All the findings of one rule."""

    ruleset: RulesetSummary
    rule: RuleSummary
    findings: list[Finding]

    @cached_property
    def ranked(self) -> list[Finding]:
        """The worst first."""
        return sorted(self.findings, key=severity)

    @cached_property
    def worst(self) -> Finding:
        """The finding that speaks for the rule."""
        return min(self.findings, key=severity)

    @cached_property
    def counts(self) -> list[tuple[Verdict, int]]:
        """How many findings have each verdict."""
        counts = Counter(finding.verdict for finding in self.findings)
        return [(verdict, counts[verdict]) for verdict in VERDICTS if counts[verdict]]


def by_rule(result: Result) -> list[RuleGroup]:
    """In the order of the rulesets."""
    groups = {
        (ruleset.id, rule.id): RuleGroup(ruleset, rule, [])
        for ruleset in result.rulesets
        for rule in ruleset.rules
    }
    for finding in result.findings:
        groups[finding.ruleset, finding.rule].findings.append(finding)
    return [group for group in groups.values() if group.findings]


def worst_groups(groups: list[RuleGroup], verdict: Verdict) -> list[RuleGroup]:
    """The rules whose worst verdict is this one: binding first, then by how far they miss."""
    chosen = [group for group in groups if group.worst.verdict == verdict]
    return sorted(chosen, key=lambda group: (group.rule.basis != "binding", severity(group.worst)))


def counts_by_basis(result: Result) -> dict[str, Counter[Verdict]]:
    """Findings by verdict, with binding and derived limits apart."""
    counts: dict[str, Counter[Verdict]] = {"binding": Counter(), "derived": Counter()}
    for finding in result.findings:
        counts[finding.basis][finding.verdict] += 1
    return counts
