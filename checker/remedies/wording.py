"""Puts a checked remedy into the words and figures that a reader is given."""

import math
from collections import defaultdict

from checker import catalogue
from checker.assessment.assessor import Assessment, Assessor
from checker.language.messages import Language, Message, in_words, say
from checker.model.indicators import SYSTEM, SubjectKind, plain
from checker.model.result import Figure, Finding, FindingKey, Plan, Remedy, Scalar, Work
from checker.remedies.budget import SearchBudget
from checker.remedies.candidate import WorkItem
from checker.remedies.checked import CheckedRemedy, evaded_findings, single_feeds_left
from checker.remedies.costs import PriceList
from checker.remedies.kinds import DEFINITIONS
from checker.remedies.laying import too_long_sentence, too_long_to_double
from checker.remedies.plan.steps import PlanDraft
from checker.remedies.scoring import distance_from_limit
from checker.rules.reasons import format_value_and_limit, is_spelt_out, with_unit

_MOST_FIGURES = 3


class RemedyWording:
    """Describes remedies in one language. `start` is the project's own assessment."""

    def __init__(self, assessor: Assessor, start: Assessment, language: Language) -> None:
        self._assessor = assessor
        self._start = start
        self._language = language
        self._prices = PriceList(start.project.remedies.prices)

    def describe(self, remedy: CheckedRemedy) -> Remedy:
        """Return a remedy as the result holds it."""
        start, language = self._start, self._language
        candidate = remedy.candidate
        figures = _figures_to_quote(remedy, language)
        sentences = [candidate.description, *(figure_sentence(one, language) for one in figures)]
        # A remedy may mend what an earlier one of the plan broke, which is no fix of the project.
        fixes = [
            position
            for position in _positions_in(start, remedy.mended)
            if start.findings[position].verdict == "fail"
        ]
        return Remedy(
            action=candidate.kind,
            description=" ".join(in_words(sentence, language) for sentence in sentences),
            fixes=fixes,
            worsens=_positions_in(start, remedy.worsened),
            new_problems=self._new_problem_sentences(remedy.new_problems),
            elements=list(candidate.elements),
            figures=figures,
            quantities=candidate.quantities,
            cost=self._prices.cost(candidate.works),
            failures_left=len(remedy.after.failing),
            least=remedy.is_least_size,
            works=[self._describe_work(item) for item in candidate.works],
            summary=(candidate.summary or candidate.description).render(language),
            is_works=DEFINITIONS[remedy.kind].practice_in is None,
            last_resort=remedy.is_last_resort,
        )

    def describe_plan(self, plan: PlanDraft, budget: SearchBudget) -> Plan:
        """Put a plan into words, each step against the variant that the one before it left."""
        steps = [self.describe(step) for step in plan.steps]
        return Plan(
            steps=steps,
            rechecks=budget.rechecks,
            cut_short=budget.cut_short,
            currency=self._start.project.remedies.currency,
            verdict=plan.end.verdict if steps else None,
            outcome=self._outcome(plan) if steps else "",
        )

    def _describe_work(self, item: WorkItem) -> Work:
        return Work(
            description=item.description.render(self._language),
            quantities=item.quantities,
            cost=self._prices.cost([item]),
            elements=list(item.elements),
            nodes=list(item.nodes),
            laying=item.laying,
            diameter_mm=item.diameter_mm,
        )

    def _outcome(self, plan: PlanDraft) -> str:
        """Say what fails or cannot be checked once a plan is carried out, and what it rests on."""
        end = plan.end
        failing = {(finding.ruleset, finding.rule) for finding in end.failing}
        unchecked = {
            (finding.ruleset, finding.rule)
            for finding in end.findings
            if finding.verdict == "not_checked"
        }
        sentences = [Message("remedy.outcome_met")]
        if failing:
            sentences = [Message("remedy.outcome_failing", count=len(failing))]
        if unchecked - failing:
            sentences.append(Message("remedy.outcome_unchecked", count=len(unchecked - failing)))
        if evaded_findings(plan.start, end):
            single_feeds = sorted(single_feeds_left(plan.start, end))
            sentences.append(Message("remedy.outcome_single_feeds", names=single_feeds))
        if end.project.hydraulics is None and any(step.kind == "close_ring" for step in plan.steps):
            sentences.append(Message("remedy.outcome_by_connection"))
        sentences += self._why_last_resort(plan)
        return " ".join(sentence.render(self._language) for sentence in sentences)

    def _why_last_resort(self, plan: PlanDraft) -> list[Message]:
        """Say that no works would do for some step, and name a bound that stood in their way."""
        steps = [step for step in plan.steps if step.is_last_resort]
        if not steps:
            return []
        sentences = [Message("remedy.outcome_last_resort")]
        before = steps[0].before
        pipe_ids = [name for kind, name in before.critical.burdens if kind == "pipe"]
        if pipe_ids and (too_long := too_long_to_double(before, pipe_ids)):
            sentences.append(too_long_sentence(before.project, too_long))
        return sentences

    def _new_problem_sentences(self, new_problems: list[Finding]) -> list[str]:
        alike: defaultdict[tuple[str, str, str], list[Finding]] = defaultdict(list)
        for finding in new_problems:
            alike[finding.ruleset, finding.rule, finding.verdict].append(finding)
        return [
            say(
                self._language,
                f"remedy.new_{findings[0].verdict}",
                requirement=self._assessor.name_requirement(findings[0]),
                count=len(findings),
            )
            for findings in alike.values()
        ]


def before_and_after(finding: Finding, after: Assessment) -> Figure:
    """Return a finding's value together with the value that it has in a later variant."""
    subject_id = finding.id or ""
    indicator = finding.indicator or ""
    return Figure(
        subject=finding.subject,
        id=subject_id,
        period=finding.period,
        indicator=indicator,
        before=finding.value,
        after=_value_in(after, indicator, finding.subject, subject_id, period=finding.period),
        limit=finding.limit,
    )


def has_changed(figure: Figure, language: Language) -> bool:
    """Tell whether a reader would see a figure's two values as known, and as different."""
    # An endless time is worth telling of, but an endless rate only stands for "never served".
    is_endless_rate = figure.before == math.inf and not is_spelt_out(figure.indicator)
    if figure.after is None or is_endless_rate:
        return False
    return _as_text(figure, figure.before, language) != _as_text(figure, figure.after, language)


def _as_text(figure: Figure, value: Scalar, language: Language) -> str:
    number = format_value_and_limit(figure.indicator, value, figure.limit, language).value
    return with_unit(number, figure.indicator, language)


def figure_sentence(figure: Figure, language: Language) -> str:
    """Say how an indicator goes from one value to another."""
    subject = Message(f"term.of_{figure.subject}", id=figure.id)
    return say(
        language,
        "remedy.figure",
        indicator=catalogue.indicators()[figure.indicator].name,
        subject=[subject, figure.period] if figure.period else subject,
        before=_as_text(figure, figure.before, language),
        after=_as_text(figure, figure.after, language),
    )


def _figures_to_quote(remedy: CheckedRemedy, language: Language) -> list[Figure]:
    """Return a few figures that show what a remedy mends or, failing that, what it improves."""
    before = remedy.before
    if remedy.mended:
        findings = [before.by_key[key] for key in remedy.mended]
    else:
        findings = [finding for finding in before.failing if _fails_by_less(finding, remedy.after)]

    figures = []
    if headline := DEFINITIONS[remedy.kind].headline_indicator:
        figures.append(_system_figure(headline, before, remedy.after))
    for finding in _worst_of_each_indicator(findings)[:_MOST_FIGURES]:
        figure = before_and_after(finding, remedy.after)
        # A rule may cease to apply with its figure no better, and that figure shows nothing.
        later = remedy.after.by_key.get(finding.key)
        if later is not None and later.verdict != "not_applicable":
            figures.append(figure)
    return [figure for figure in figures if has_changed(figure, language)]


def _fails_by_less(finding: Finding, after: Assessment) -> bool:
    later = after.by_key.get(finding.key)
    if later is None or later.verdict != "fail":
        return False
    return distance_from_limit(later) < distance_from_limit(finding)


def _worst_of_each_indicator(findings: list[Finding]) -> list[Finding]:
    """Return each indicator's finding that is farthest from its limit, the farthest first."""
    worst: dict[str | None, Finding] = {}
    for finding in sorted(findings, key=distance_from_limit, reverse=True):
        worst.setdefault(finding.indicator, finding)
    return list(worst.values())


def _system_figure(indicator: str, before: Assessment, after: Assessment) -> Figure:
    return Figure(
        subject="system",
        id=SYSTEM,
        period=None,
        indicator=indicator,
        before=_value_in(before, indicator, "system", SYSTEM),
        after=_value_in(after, indicator, "system", SYSTEM),
    )


def _value_in(
    assessment: Assessment,
    indicator: str,
    subject_kind: SubjectKind,
    subject_id: str,
    period: str | None = None,
) -> Scalar:
    """Return a subject's value of an indicator, or None if there is no such subject or value."""
    for subject in assessment.analysis.indicators.subjects.get(subject_kind, []):
        if subject.id == subject_id:
            values = subject.periods.get(period, {}) if period else subject.values
            value: Scalar = plain(values.get(indicator))
            return value
    return None


def _positions_in(assessment: Assessment, keys: list[FindingKey]) -> list[int]:
    """Return the positions of those of the findings that an assessment has."""
    return [assessment.positions[key] for key in keys if key in assessment.positions]
