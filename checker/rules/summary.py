"""What a result says of the rulesets that were applied."""

from collections.abc import Sequence
from datetime import date

from checker.language.messages import Language, in_words
from checker.model.project import Notes
from checker.model.result import RulesetSummary, RuleSummary
from checker.model.ruleset import Rule
from checker.model.values import Category
from checker.rules.ruleset import Ruleset


def summarise(ruleset: Ruleset, category: Category | None, language: Language) -> RulesetSummary:
    """Return a ruleset's title, dates and rules in one language, and for one category."""
    written = ruleset.written
    return RulesetSummary(
        id=written.id,
        title=in_words(written.title, language),
        in_force_from=written.in_force_from,
        repealed_from=written.repealed_from,
        notice=in_words(written.notice, language) if written.notice else None,
        rules=[_summarise_rule(rule, category, language) for rule in written.rules],
        short_title=in_words(ruleset.short_title, language),
    )


def _summarise_rule(rule: Rule, category: Category | None, language: Language) -> RuleSummary:
    return RuleSummary(
        id=rule.id,
        clause=in_words(rule.clause, language),
        requirement=in_words(rule.requirement_for(category), language),
        basis=rule.basis,
        provenance=rule.provenance,
        note=in_words(rule.note, language) if rule.note else None,
    )


def warn_of_dates(rulesets: Sequence[Ruleset], today: date, notes: Notes) -> None:
    """Warn of each norm that is repealed or not yet in force.

    Such a norm is still applied, since users cite it, but never silently.
    """
    for ruleset in rulesets:
        written = ruleset.written
        if written.repealed_from and written.repealed_from <= today:
            notes.warn("warn.repealed", title=written.title, day=written.repealed_from)
        if written.in_force_from and today < written.in_force_from:
            notes.warn("warn.not_in_force", title=written.title, day=written.in_force_from)
