"""What a result says of the rulesets that were applied."""

from collections.abc import Sequence
from datetime import date

from checker.language.messages import Language, in_words
from checker.model.project import Notes
from checker.model.result import RulesetSummary, RuleSummary
from checker.rules.ruleset import Ruleset


def summarise(ruleset: Ruleset, language: Language) -> RulesetSummary:
    """A ruleset's words in one language."""
    written = ruleset.written
    return RulesetSummary(
        id=written.id,
        title=in_words(written.title, language),
        in_force_from=written.in_force_from,
        repealed_from=written.repealed_from,
        notice=in_words(written.notice, language) if written.notice else None,
        rules=[
            RuleSummary(
                rule.id,
                in_words(rule.clause, language),
                in_words(rule.requirement, language),
                rule.basis,
                rule.provenance,
                in_words(rule.note, language) if rule.note else None,
            )
            for rule in written.rules
        ],
    )


def warn_of_dates(rulesets: Sequence[Ruleset], today: date, notes: Notes) -> None:
    """A norm out of its dates is still applied, since users cite it, but never silently."""
    for written in (ruleset.written for ruleset in rulesets):
        if written.repealed_from and written.repealed_from <= today:
            notes.warn("warn.repealed", title=written.title, day=written.repealed_from)
        if written.in_force_from and today < written.in_force_from:
            notes.warn("warn.not_in_force", title=written.title, day=written.in_force_from)
