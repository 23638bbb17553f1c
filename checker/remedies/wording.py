"""Puts a checked remedy into the words and figures that a reader is given."""

from collections import Counter

from checker import catalogue
from checker.assessment.assessor import Assessment
from checker.language.messages import Language, Message, in_words, say
from checker.model.indicators import SYSTEM, SubjectKind, plain
from checker.model.result import Figure, Finding, FindingKey, Remedy, Scalar
from checker.remedies.checked import CheckedRemedy
from checker.remedies.costs import total_cost
from checker.remedies.kinds import DEFINITIONS
from checker.remedies.scoring import distance_from_limit
from checker.rules.reasons import format_value_and_limit, with_unit

_MOST_FIGURES = 3


def describe_remedy(
    remedy: CheckedRemedy, before: Assessment, start: Assessment, language: Language
) -> Remedy:
    """Return a remedy as the result holds it.

    `before` is the variant that it was applied to. `start` is the project's own assessment, to
    whose findings `fixes` and `worsens` point. They differ for the later remedies of a plan.
    """
    candidate = remedy.candidate
    figures = _figures_to_quote(remedy, before)
    sentences = [candidate.description, *(figure_sentence(figure, language) for figure in figures)]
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
        new_problems=_new_problem_sentences(remedy.new_problems, language),
        elements=list(candidate.elements),
        figures=figures,
        quantities=candidate.quantities,
        cost=total_cost(candidate.quantities, start.project.remedies.prices),
        failures_left=len(remedy.after.failing),
        least=remedy.is_least_size,
    )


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


def figure_sentence(figure: Figure, language: Language) -> str:
    """Say how an indicator goes from one value to another."""

    def as_text(value: Scalar) -> str:
        number = format_value_and_limit(value, figure.limit, language).value
        return with_unit(number, figure.indicator, language)

    subject = Message(f"term.of_{figure.subject}", id=figure.id)
    return say(
        language,
        "remedy.figure",
        indicator=catalogue.indicators()[figure.indicator].name,
        subject=[subject, figure.period] if figure.period else subject,
        before=as_text(figure.before),
        after=as_text(figure.after),
    )


def _figures_to_quote(remedy: CheckedRemedy, before: Assessment) -> list[Figure]:
    """Return a few figures that show what a remedy mends or, failing that, what it improves."""
    if remedy.mended:
        findings = [before.by_key[key] for key in remedy.mended]
    else:
        findings = [finding for finding in before.failing if _fails_by_less(finding, remedy.after)]

    figures = []
    if headline := DEFINITIONS[remedy.kind].headline_indicator:
        figures.append(_system_figure(headline, before, remedy.after))
    for finding in _worst_of_each_indicator(findings)[:_MOST_FIGURES]:
        figure = before_and_after(finding, remedy.after)
        if figure.before != figure.after:
            figures.append(figure)
    return figures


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


def _new_problem_sentences(new_problems: list[Finding], language: Language) -> list[str]:
    counts = Counter((finding.ruleset, finding.rule, finding.verdict) for finding in new_problems)
    return [
        say(language, f"remedy.new_{verdict}", ruleset=ruleset, rule=rule, count=count)
        for (ruleset, rule, verdict), count in counts.items()
    ]
