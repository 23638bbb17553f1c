"""What `check`, `improve` and `compare` print."""

from collections import Counter

from checker.model.result import Remedy, Result, Verdict
from checker.report.comparison.tables import describe_differing_facts
from checker.report.comparison.variants import Variant, VariantComparison
from checker.report.findings import (
    VERDICTS,
    RuleFindings,
    counts_by_basis,
    group_by_rule,
    rules_with_verdict,
)
from checker.report.wording import ReportWording

_MOST_RULES_SHOWN = 6


def check_summary(result: Result) -> str:
    """Return the verdict, the counts of findings, the worst rules, and what to do first."""
    words = ReportWording(result)
    lines = [_verdict_line(words, result.name, result.verdict)]
    for basis, counts in counts_by_basis(result).items():
        if counts:
            basis_name = words(f"{basis}_limits")
            lines.append(f"  {basis_name}: {_counts_text(words, counts)}")
    lines += [f"! {warning}" for warning in result.warnings]

    groups = group_by_rule(result)
    lines += _rule_lines(words, groups, "fail")
    lines += _rule_lines(words, groups, "not_checked")

    if result.plan.steps:
        lines += ["", f"{words('do_first')}: {result.plan.steps[0].description}"]
    if result.plan.cut_short:
        lines.append(words("cut_short"))
    if result.assumptions:
        lines += ["", words("cli.notes", count=len(result.assumptions))]
    return "\n".join(lines)


def _verdict_line(words: ReportWording, name: str, verdict: str) -> str:
    verdict_name = words(f"term.{verdict}").upper()
    return f"{words.plain(name)}: {verdict_name}"


def _counts_text(words: ReportWording, counts: Counter[Verdict]) -> str:
    """Return the count of each verdict that occurs. Manual checks are counted even at 0."""
    parts = []
    for verdict in VERDICTS:
        if counts[verdict] or verdict == "manual":
            verdict_name = words(f"term.{verdict}").lower()
            parts.append(f"{verdict_name}: {counts[verdict]}")
    return ", ".join(parts)


def _rule_lines(words: ReportWording, groups: list[RuleFindings], verdict: Verdict) -> list[str]:
    """Return a heading and the worst rules with this verdict, or nothing if no rule has it."""
    rules = rules_with_verdict(groups, verdict)
    if not rules:
        return []
    lines = ["", words(f"term.{verdict}") + ":"]
    for group in rules[:_MOST_RULES_SHOWN]:
        worst = group.worst
        label = words.plain([worst.ruleset, worst.rule])
        if worst.id:
            label += f" ({group.counts[verdict]}); {words.finding_subject(worst)}"
        lines.append(f"  {label}. {worst.reason}")
    if len(rules) > _MOST_RULES_SHOWN:
        lines.append("  " + words("cli.more_rules", count=len(rules) - _MOST_RULES_SHOWN))
    return lines


def plan_summary(result: Result) -> str:
    """Return the plan's remedies with the failures left after each, and advice on the rest."""
    words = ReportWording(result)
    failures = [finding for finding in result.findings if finding.verdict == "fail"]
    if not failures:
        return words("cli.nothing_to_mend")
    lines = [words("failures_now", count=len(failures))]
    for number, remedy in enumerate(result.plan.steps, start=1):
        lines += _remedy_lines(words, number, remedy)

    # A zone's findings come from the log. The past cannot be mended, and one note says so for all.
    for advice in result.advice:
        first_finding = result.findings[advice.findings[0]]
        if first_finding.subject != "zone":
            lines.append(advice.description)
    if any(finding.subject == "zone" for finding in failures):
        lines.append(words("past_note"))
    lines.append(words("plan_note"))
    return "\n".join(lines)


def _remedy_lines(words: ReportWording, number: int, remedy: Remedy) -> list[str]:
    cost = f"{words('cost')}: {words.cost(remedy)}"
    failures_left = words("failures_remaining", count=remedy.failures_left)
    lines = [f"{number}. {remedy.description}", f"   {cost}. {failures_left}"]
    if remedy.worsens:
        lines.append("   " + words("worsens", count=len(remedy.worsens)))
    lines += [f"   {problem}" for problem in remedy.new_problems]
    return lines


def comparison_summary(comparison: VariantComparison) -> str:
    """Return each variant's verdict, and how much it mended and broke against the base."""
    base = comparison.results[0]
    words = ReportWording(base)
    lines = []
    for variant, result in comparison.variants_with_results():
        verdict_line = _verdict_line(words, variant.name, variant.verdict)
        lines.append(f"{verdict_line} ({_counts_text(words, variant.counts)})")
        if result is not base:
            lines += _change_lines(words, variant)
    return "\n".join(lines)


def _change_lines(words: ReportWording, variant: Variant) -> list[str]:
    lines = [
        f"  {words('mended')}: {len(variant.mended)}",
        f"  {words('broken')}: {len(variant.broken)}",
    ]
    if variant.relaxed:
        lines.append(f"  {words('relaxed')}: {len(variant.relaxed)}")
    lines += [f"  ! {fact}" for fact in describe_differing_facts(words, variant)]
    return lines
