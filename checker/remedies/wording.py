"""A checked measure as a reader is told of it."""

from collections import Counter

from checker import catalogue
from checker.assessment.assessor import Assessment
from checker.language.messages import Language, Message, in_words, say
from checker.model.indicators import SYSTEM
from checker.model.result import Figure, Finding, Remedy
from checker.remedies.costs import cost_of
from checker.remedies.trial import Trial, figure_of, shortfall, value_in
from checker.rules.reasons import against, with_unit

_MOST_FIGURES = 3


def figure_sentence(figure: Figure, language: Language) -> str:
    """One indicator before and after."""
    before, after = (
        with_unit(against(value, figure.limit, language)[0], figure.indicator, language)
        for value in (figure.before, figure.after)
    )
    subject = Message(f"term.of_{figure.subject}", id=figure.id)
    return say(
        language,
        "remedy.figure",
        indicator=catalogue.indicators()[figure.indicator].name,
        subject=[subject, figure.period] if figure.period else subject,
        before=before,
        after=after,
    )


def worst_of_each_indicator(findings: list[Finding]) -> list[Finding]:
    """The findings to quote."""
    worst: dict[str | None, Finding] = {}
    for finding in sorted(findings, key=shortfall, reverse=True):
        worst.setdefault(finding.indicator, finding)
    return list(worst.values())[:_MOST_FIGURES]


def remedy_of(trial: Trial, before: Assessment, start: Assessment, language: Language) -> Remedy:
    """`before` is what the measure was applied to, and `start` what its positions refer to."""
    mended = [before.by_key[key] for key in trial.mended]
    quoted = mended or [f for f in before.failing if _has_improved(f, trial.after)]
    figures = [figure_of(finding, trial.after) for finding in worst_of_each_indicator(quoted)]
    figures = [figure for figure in figures if figure.before != figure.after]
    if trial.change.action == "move_source":
        where = (SYSTEM, SYSTEM, None, "mtbf_h")
        values = (value_in(before, *where), value_in(trial.after, *where))
        figures.insert(0, Figure("system", SYSTEM, None, "mtbf_h", *values))
    fixes, worsens = (
        [start.positions[key] for key in keys if key in start.positions]
        for keys in (trial.mended, trial.worsened)
    )
    new = Counter((f.ruleset, f.rule, f.verdict) for f in trial.new_problems)
    sentences = [trial.change.description, *(figure_sentence(f, language) for f in figures)]
    return Remedy(
        action=trial.change.action,
        description=" ".join(in_words(sentence, language) for sentence in sentences),
        fixes=[position for position in fixes if start.findings[position].verdict == "fail"],
        worsens=worsens,
        new_problems=[
            say(language, f"remedy.new_{verdict}", ruleset=ruleset, rule=rule, count=count)
            for (ruleset, rule, verdict), count in new.items()
        ],
        elements=list(trial.change.elements),
        figures=figures,
        quantities=trial.change.quantities,
        cost=cost_of(trial.change.quantities, start.project.remedies.prices),
        failures_left=len(trial.after.failing),
        least=trial.least,
    )


def _has_improved(finding: Finding, after: Assessment) -> bool:
    later = after.by_key.get(finding.key)
    return later is not None and later.verdict == "fail" and shortfall(later) < shortfall(finding)
