"""The limits that rulesets state, for uses other than judging a subject, such as sizing pumps."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.model.indicators import Values
from checker.model.ruleset import Rule
from checker.rules.decision import EvaluatedCriterion, evaluate_condition, evaluate_criterion
from checker.rules.ruleset import Criterion, Ruleset


class StatedLimit(NamedTuple):
    """What one rule asks of a subject."""

    ruleset: Ruleset
    rule: Rule
    criterion: Criterion
    evaluated: EvaluatedCriterion


def limits_on(subject: str, values: Values, rulesets: Sequence[Ruleset]) -> Iterator[StatedLimit]:
    """Yield what each rule asks of a kind of subject with these values and facts.

    A rule is left out only if it is known not to apply.
    """
    for ruleset in rulesets:
        if ruleset.when and evaluate_condition(ruleset.when, values, ruleset.tables) is False:
            continue
        for rule, criterion in ruleset.criteria():
            if criterion.subject != subject:
                continue
            read = {name: values.get(name) for name in criterion.reads}
            evaluated = evaluate_criterion(criterion, read, ruleset.tables)
            if evaluated.applies is not False:
                yield StatedLimit(ruleset, rule, criterion, evaluated)


def strictest_floor(
    subject: str, indicator: str, values: Values, rulesets: Sequence[Ruleset]
) -> float | None:
    """Return the highest `at_least` limit on an indicator, or None if none can be worked out."""
    floors = []
    for stated in limits_on(subject, values, rulesets):
        criterion = stated.criterion
        is_floor = criterion.indicator == indicator and criterion.comparison == "at_least"
        if is_floor and isinstance(stated.evaluated.limit, int | float):
            floors.append(float(stated.evaluated.limit))
    return max(floors, default=None)
