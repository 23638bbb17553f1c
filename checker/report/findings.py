"""Groups, counts and ranks a result's findings, so that a report can show the worst first."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import get_args

from checker.model.result import Finding, Result, RulesetSummary, RuleSummary, Verdict
from checker.remedies.scoring import distance_from_limit
from checker.report.wording import ReportWording

# From the worst to the best.
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)


def worst_first(finding: Finding) -> tuple[int, float]:
    """Return a sort key that ranks findings by verdict, and then by distance from the limit.

    The failure that misses its limit by most comes first, as does the pass that is nearest to it.
    """
    rank = VERDICTS.index(finding.verdict)
    if finding.verdict == "fail":
        return rank, -distance_from_limit(finding)
    if finding.verdict == "pass":
        return rank, distance_from_limit(finding)
    return rank, 0


@dataclass
class RuleFindings:
    """All the findings of one rule."""

    ruleset: RulesetSummary
    rule: RuleSummary
    findings: list[Finding]

    @cached_property
    def ranked(self) -> list[Finding]:
        """The findings, the worst first."""
        return sorted(self.findings, key=worst_first)

    @cached_property
    def worst(self) -> Finding:
        """The worst finding, whose verdict and numbers a report shows for the whole rule."""
        return min(self.findings, key=worst_first)

    @cached_property
    def counts(self) -> dict[Verdict, int]:
        """The number of findings with each verdict that occurs, the worst verdict first."""
        counts = Counter(finding.verdict for finding in self.findings)
        return {verdict: counts[verdict] for verdict in VERDICTS if counts[verdict]}

    @cached_property
    def answered(self) -> list[Finding]:
        """The findings whose limit or verdict is the auditor's own."""
        return [finding for finding in self.findings if finding.by_auditor]

    def subjects_with(self, *verdicts: Verdict) -> int:
        """Count the subjects that have one of some verdicts, in any period."""
        return len({(one.subject, one.id) for one in self.findings if one.verdict in verdicts})


def group_by_rule(result: Result) -> list[RuleFindings]:
    """Return the findings of each rule that has any, in the order of the rulesets."""
    groups = {}
    for ruleset in result.rulesets:
        for rule in ruleset.rules:
            groups[ruleset.id, rule.id] = RuleFindings(ruleset, rule, findings=[])
    for finding in result.findings:
        groups[finding.ruleset, finding.rule].findings.append(finding)
    return [group for group in groups.values() if group.findings]


def requirements_by_basis(groups: list[RuleFindings]) -> dict[str, Counter[Verdict]]:
    """Count the requirements by their worst verdict, for binding limits and for derived limits."""
    counts: dict[str, Counter[Verdict]] = {"binding": Counter(), "derived": Counter()}
    for group in groups:
        counts[group.rule.basis][group.worst.verdict] += 1
    return counts


def rules_with_verdict(groups: list[RuleFindings], verdict: Verdict) -> list[RuleFindings]:
    """Return the rules whose worst verdict is this one: binding rules first, then the worst."""
    chosen = [group for group in groups if group.worst.verdict == verdict]
    chosen.sort(key=lambda group: (group.rule.basis != "binding", worst_first(group.worst)))
    return chosen


def counts_by_basis(result: Result) -> dict[str, Counter[Verdict]]:
    """Count the findings of each verdict, for binding limits and for derived limits."""
    counts: dict[str, Counter[Verdict]] = {"binding": Counter(), "derived": Counter()}
    for finding in result.findings:
        counts[finding.basis][finding.verdict] += 1
    return counts


def worst_finding_on(
    words: ReportWording, kind: str, indicator: str, name: str | None = None
) -> Finding | None:
    """Return the worst finding that sets a limit on an indicator.

    `name` picks one subject. Without it, all the subjects of the kind are searched.
    """
    findings = (
        finding
        for finding in words.findings_on(kind, indicator)
        if finding.limit is not None and (name is None or finding.id == name)
    )
    return min(findings, key=worst_first, default=None)


def limit_to_draw(
    words: ReportWording, kind: str, indicator: str, name: str | None = None
) -> float | None:
    """Return the limit that a chart of an indicator shows: the worst finding's, if a number."""
    finding = worst_finding_on(words, kind, indicator, name)
    if finding and isinstance(finding.limit, float):
        return finding.limit
    return None
