"""A rule's limit on its own, for uses other than judging a subject."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.model.indicators import Values
from checker.model.ruleset import Rule
from checker.rules.decision import Terms, terms_of, truth
from checker.rules.ruleset import Criterion, Ruleset


class StatedLimit(NamedTuple):
    """What one rule asks of a subject."""

    ruleset: Ruleset
    rule: Rule
    criterion: Criterion
    terms: Terms


def limits_on(subject: str, values: Values, rulesets: Sequence[Ruleset]) -> Iterator[StatedLimit]:
    """Each rule that may apply to a subject with these values and facts."""
    for ruleset in rulesets:
        if ruleset.when and truth(ruleset.when, values, ruleset.tables) is False:
            continue
        for rule, criterion in ruleset.criteria():
            if criterion.subject == subject:
                read = {name: values.get(name) for name in criterion.reads}
                terms = terms_of(criterion, read, ruleset.tables)
                if terms.applies is not False:
                    yield StatedLimit(ruleset, rule, criterion, terms)


def strictest_floor(
    subject: str, indicator: str, values: Values, rulesets: Sequence[Ruleset]
) -> float | None:
    """The highest lower limit that is known on an indicator."""
    limits = [
        float(demand.terms.limit)
        for demand in limits_on(subject, values, rulesets)
        if (demand.criterion.indicator, demand.criterion.comparison) == (indicator, "at_least")
        and isinstance(demand.terms.limit, int | float)
    ]
    return max(limits, default=None)
