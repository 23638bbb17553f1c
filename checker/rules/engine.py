"""Applies rulesets to a project's indicators, to give its findings and its overall verdict."""

from collections.abc import Sequence

from checker.language.messages import Language
from checker.model.indicators import Indicators
from checker.model.result import Finding, Overall
from checker.rules.applying import RuleApplication
from checker.rules.ruleset import Ruleset


def judge(
    rulesets: Sequence[Ruleset], indicators: Indicators, language: Language | None
) -> list[Finding]:
    """Return the findings of every rule.

    With no language they have only their verdicts and numbers, which is quicker, and is all that
    the search for remedies needs.
    """
    findings = []
    for ruleset in rulesets:
        for rule, criteria in ruleset.rules:
            findings += RuleApplication(ruleset, rule, indicators, language).findings(criteria)
    return findings


def overall(findings: Sequence[Finding]) -> Overall:
    """Return a project's verdict. It passes only if something passed and nothing is unchecked."""
    verdicts = {finding.verdict for finding in findings}
    if "fail" in verdicts:
        return "fail"
    if "pass" in verdicts and "not_checked" not in verdicts:
        return "pass"
    return "incomplete"


def names_read(rulesets: Sequence[Ruleset]) -> set[str]:
    """Return every indicator that some rule reads."""
    names: set[str] = set()
    for ruleset in rulesets:
        if ruleset.when:
            names.update(ruleset.when.names)
        for _, criterion in ruleset.criteria():
            names.update(criterion.reads, criterion.shows)
            if criterion.indicator:
                names.add(criterion.indicator)
    return names
