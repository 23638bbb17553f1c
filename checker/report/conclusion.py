"""The conclusion in a few sentences, which the first page and the terminal both give."""

from collections import Counter

from checker.language.durations import Duration
from checker.model.details import EventDetails
from checker.model.result import Remedy, Result, Verdict, Work
from checker.remedies.works import summarise_works
from checker.report.findings import (
    VERDICTS,
    RuleFindings,
    requirements_by_basis,
    rules_with_verdict,
)
from checker.report.wording import ReportWording

_LONGEST_PLAN = 800


def headline(words: ReportWording, groups: list[RuleFindings]) -> str:
    """Return the overall verdict. A pass says so if it leaves manual entries open."""
    verdict = words.result.verdict
    manual = sum("manual" in group.counts for group in groups)
    if verdict == "pass" and manual:
        return words("pass_with_manual", count=manual)
    return words(f"term.{verdict}")


def event_sentences(words: ReportWording, most: int) -> list[str]:
    """Tell of the first few named events, and say so if the verdict does not cover them."""
    result = words.result
    sentences = [event_sentence(words, event) for event in result.events[:most]]
    judged = {finding.id for finding in result.findings if finding.subject == "event"}
    if len(result.events) > most:
        sentences.append(words("more_events", count=len(result.events) - most))
    if unjudged := [event.name for event in result.events if event.name not in judged]:
        sentences.append(words("events_unjudged", names=unjudged))
    return sentences


def event_sentence(words: ReportWording, event: EventDetails) -> str:
    """Say how long supply holds in a named event, and who is then without water."""
    figures = words.result.indicators["event"][event.name]
    about = {"name": event.name, "hours": Duration(figures["event_hours"])}
    if "consumers_interrupted" not in figures:
        return words("event_unknown", **about)
    count = figures["consumers_interrupted"]
    is_least = "consumers_interrupted" in figures.get("bounds", {})
    if not count:
        return words("event_perhaps_harmless" if is_least else "event_harmless", **about)
    sentence = words(
        "event_holds" if figures["supply_holds_h"] else "event_fails_at_once",
        holds=Duration(figures["supply_holds_h"]),
        count=count,
        longest=words.value_or_range("longest_interruption_h", figures),
        **about,
    )
    return f"{sentence} {words('event_may_be_worse')}" if is_least else sentence


def verdict_sentence(words: ReportWording, groups: list[RuleFindings]) -> str:
    """Count the requirements that are not met, that lack data, and that are left to the auditor."""
    counts = Counter(group.worst.verdict for group in groups)
    checked = counts["fail"] + counts["pass"]
    if counts["fail"]:
        clauses = [words("requirements_failed", count=counts["fail"], total=checked)]
    elif checked:
        clauses = [words("requirements_met", total=checked)]
    else:
        clauses = [words("requirements_none")]
    if counts["not_checked"]:
        clauses.append(words("requirements_unchecked", count=counts["not_checked"]))
    if manual := sum("manual" in group.counts for group in groups):
        clauses.append(words("requirements_manual", count=manual))
    sentence = "; ".join(clauses) + "."
    if answered := sum(bool(group.answered) for group in groups):
        sentence += " " + words("requirements_answered", count=answered)
    if words.result.verdict == "incomplete":
        return f"{sentence} {words('not_a_pass')}"
    return sentence


def counts_of_requirements(
    words: ReportWording, groups: list[RuleFindings], is_brief: bool = False
) -> dict[str, str]:
    """Return the counts of requirements by verdict, under the names of the two bases."""
    texts = {}
    for basis, counts in requirements_by_basis(groups).items():
        if is_brief:
            del counts["not_applicable"]
        if counts:
            texts[words(f"{basis}_limits")] = counts_text(words, counts, with_zero=not is_brief)
    return texts


def counts_text(words: ReportWording, counts: Counter[Verdict], with_zero: bool = True) -> str:
    """Return the count of each verdict that occurs. `with_zero` counts manual checks even at 0."""
    parts = []
    for verdict in VERDICTS:
        if counts[verdict] or (verdict == "manual" and with_zero):
            verdict_name = words(f"term.{verdict}").lower()
            parts.append(f"{verdict_name}: {counts[verdict]}")
    return ", ".join(parts)


def lacking_inputs(words: ReportWording, groups: list[RuleFindings]) -> list[str]:
    """Say why requirements were not checked, with those that lack the same input together."""
    by_reason: dict[str, list[RuleFindings]] = {}
    for group in rules_with_verdict(groups, "not_checked"):
        by_reason.setdefault(group.worst.reason, []).append(group)
    sentences = []
    for reason, alike in by_reason.items():
        worst = alike[0].worst
        about = words.requirement(worst)
        if worst.indicator and words.name(worst.indicator) in reason:
            about = words.norm(worst.ruleset)
        subject_count = alike[0].subjects_with("not_checked")
        if len(alike) > 1:
            about = words("and_other_requirements", requirement=about, count=len(alike) - 1)
        elif worst.subject == "consumer" and subject_count > 1:
            about += f" ({words('consumer_count', count=subject_count)})"
        elif worst.id and worst.subject != "system" and alike[0].counts["not_checked"] == 1:
            about += f" ({words.finding_subject(worst)})"
        sentences.append(f"{about}. {reason}")
    return sentences


def works_of(remedy: Remedy) -> list[Work]:
    """Return a remedy's works. One from a result stored without them is a single work."""
    return remedy.works or [Work(remedy.description, remedy.quantities, remedy.cost)]


def planned_works(result: Result) -> list[Work]:
    """Return all the works of the plan, in the order of their numbers."""
    works = []
    for step in result.plan.steps:
        works += works_of(step)
    return works


def builds_anything(result: Result) -> bool:
    """Tell whether the plan has any works, and not only changes of practice."""
    return any(step.is_works for step in result.plan.steps)


def plan_heading(words: ReportWording) -> str:
    """Return the heading over the plan, or over the advice that stands in its place."""
    return words("what_to_build" if builds_anything(words.result) else "what_to_do")


def plan_sentences(words: ReportWording, most_letters: int = _LONGEST_PLAN) -> str:
    """Say what to build, in as many whole sentences as there is room for."""
    works = planned_works(words.result)
    first, *others = map(words.plain, summarise_works(works))
    told = first
    for sentence in others:
        if len(told) + len(sentence) > most_letters:
            return f"{told} {words('works_in_all', count=len(works))}"
        told += f" {sentence}"
    return told


def cost_sentence(words: ReportWording) -> str:
    """Give the plan's cost. A sum that leaves some works out says so."""
    works = planned_works(words.result)
    costs = [work.cost for work in works if work.cost is not None]
    if not costs:
        return words("no_prices")
    if len(costs) < len(works):
        return words("part_cost", cost=words.money(sum(costs)), count=len(works) - len(costs))
    return words("total_cost", cost=words.money(sum(costs)))


def alternative_sentence(words: ReportWording) -> str:
    """Offer the change of practice that mends most, if it mends anything and the plan lacks it."""
    result = words.result
    in_plan = {step.action for step in result.plan.steps}
    practices = [
        remedy
        for remedy in result.remedies
        if not remedy.is_works and remedy.fixes and remedy.action not in in_plan
    ]
    if not practices:
        return ""
    best = max(practices, key=lambda remedy: len(remedy.fixes))
    fixed = set(best.fixes)
    failing: set[tuple[str, str]] = set()
    left: set[tuple[str, str]] = set()
    for position, finding in enumerate(result.findings):
        if finding.verdict == "fail":
            failing.add((finding.ruleset, finding.rule))
            if position not in fixed:
                left.add((finding.ruleset, finding.rule))
    if not left:
        effect = words("alternative_mends_all")
    elif left == failing:
        effect = words("alternative_mends_part")
    else:
        effect = words("alternative_mends", count=len(failing - left), total=len(failing))
    return words("alternative", measure=best.summary, effect=effect)


def side_effects(words: ReportWording, remedy: Remedy) -> list[str]:
    """Return sentences on what a remedy makes worse, and on whether a smaller one may do."""
    sentences = []
    if remedy.worsens:
        findings = [words.result.findings[position] for position in remedy.worsens]
        names = "; ".join(dict.fromkeys(map(words.requirement, findings)))
        is_unchecked = all(finding.verdict != "fail" for finding in findings)
        key = "endangers" if is_unchecked else "worsens"
        sentences.append(f"{words(key, count=len(findings))} {names}.")
    sentences += remedy.new_problems
    if not remedy.least:
        sentences.append(words("not_least"))
    return sentences
