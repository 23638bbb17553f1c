"""What `check`, `improve` and `compare` print."""

from checker.model.result import Remedy, Result
from checker.report.comparison.tables import describe_differing_facts
from checker.report.comparison.variants import Variant, VariantComparison
from checker.report.conclusion import (
    alternative_sentence,
    cost_sentence,
    counts_of_requirements,
    counts_text,
    event_sentences,
    headline,
    lacking_inputs,
    plan_heading,
    plan_sentences,
    side_effects,
    verdict_sentence,
)
from checker.report.findings import group_by_rule
from checker.report.wording import ReportWording

_MOST_CAUSES = 4
_MOST_EVENTS = 3
_MOST_LACKING = 3
_MOST_WARNINGS = 6


def check_summary(result: Result) -> str:
    """Return the story of the report's first page: the verdict, its causes, and what to build."""
    words = ReportWording(result)
    groups = group_by_rule(result)
    verdict_line = f"{words.plain(result.name)}: {headline(words, groups).upper()}"
    lines = [verdict_line, verdict_sentence(words, groups)]
    lines += [f"  {basis}: {text}" for basis, text in counts_of_requirements(words, groups).items()]
    lines += [f"! {warning}" for warning in result.warnings[:_MOST_WARNINGS]]
    if len(result.warnings) > _MOST_WARNINGS:
        lines.append("! " + words("more_warnings", count=len(result.warnings) - _MOST_WARNINGS))

    if result.causes:
        lines += ["", f"{words('what_is_wrong')}:", *_cause_lines(words)]
    if result.plan.steps:
        lines += ["", f"{plan_heading(words)}: {plan_sentences(words)}"]
        lines.append(f"  {cost_sentence(words)} {result.plan.outcome}")
    if alternative := alternative_sentence(words):
        lines.append(f"  {alternative}")
    if result.plan.cut_short:
        lines.append("  " + words("cut_short"))

    if events := event_sentences(words, _MOST_EVENTS):
        lines += ["", f"{words('events')}:"]
        lines += [f"  {sentence}" for sentence in events]
    if lacking := lacking_inputs(words, groups):
        lines += ["", f"{words('term.not_checked')}:"]
        lines += [f"  {sentence}" for sentence in lacking[:_MOST_LACKING]]
        if len(lacking) > _MOST_LACKING:
            lines.append("  " + words("more_unchecked"))
    if result.assumptions:
        lines += ["", words("cli.notes", count=len(result.assumptions))]
    return "\n".join(lines)


def _cause_lines(words: ReportWording) -> list[str]:
    causes = words.result.causes
    lines = []
    remedies_told = set()
    for number, cause in enumerate(causes[:_MOST_CAUSES], start=1):
        sentences = [cause.fault, cause.effect]
        # The works of the plan are told after the causes, all together.
        if not cause.steps and cause.remedy not in remedies_told:
            remedies_told.add(cause.remedy)
            sentences.append(cause.remedy)
        lines.append(f"  {number}. {' '.join(filter(None, sentences))}")
    if len(causes) > _MOST_CAUSES:
        lines.append("  " + words("more_causes", count=len(causes) - _MOST_CAUSES))
    return lines


def _verdict_line(words: ReportWording, name: str, verdict: str) -> str:
    verdict_name = words(f"term.{verdict}").upper()
    return f"{words.plain(name)}: {verdict_name}"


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
    if result.plan.steps:
        lines.append(f"{cost_sentence(words)} {result.plan.outcome}")
    lines.append(words("plan_note"))
    return "\n".join(lines)


def _remedy_lines(words: ReportWording, number: int, remedy: Remedy) -> list[str]:
    cost = f"{words('quantity' if remedy.cost is None else 'cost')}: {words.cost(remedy)}"
    failures_left = words("failures_remaining", count=remedy.failures_left)
    lines = [f"{number}. {remedy.description}", f"   {cost}. {failures_left}"]
    lines += [f"   {effect}" for effect in side_effects(words, remedy)]
    if remedy.last_resort:
        lines.append("   " + words("last_resort"))
    return lines


def comparison_summary(comparison: VariantComparison) -> str:
    """Return each variant's verdict, and how much it mended and broke against the base."""
    base = comparison.results[0]
    words = ReportWording(base)
    lines = []
    for variant, result in comparison.variants_with_results():
        verdict_line = _verdict_line(words, variant.name, variant.verdict)
        lines.append(f"{verdict_line} ({counts_text(words, variant.counts)})")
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
