"""The verdict of one criterion on one subject.

It is reached in two stages. `evaluate_criterion` works out whether the criterion applies, what its
limit is and whether its exception holds. `decide` then holds the subject's value against that.

A value may be missing, or `Bounded`: known only to lie in a range. A verdict of pass or fail is
given only if it holds at both ends of every range. Whatever cannot be worked out is replaced by a
Message that says why, and that becomes the reason of a `not_checked` finding.
"""

from collections.abc import Mapping
from itertools import product
from typing import Any, NamedTuple

from checker import catalogue
from checker.language.messages import Message
from checker.model.indicators import Bounded, Values, plain
from checker.model.result import Comparison, Verdict
from checker.rules.expressions import (
    Expression,
    MissingValue,
    NameLookup,
    UndefinedExpression,
    equal,
)
from checker.rules.limits import RuleLimit, evaluate_limit, names_in
from checker.rules.ruleset import Criterion

# Each bounded indicator doubles the combinations to try. With more, a limit counts as uncertain.
_MOST_BOUNDED_INDICATORS = 5


class EvaluatedCriterion(NamedTuple):
    """What a criterion asks of one subject. A Message says why a part could not be worked out."""

    # Whether its `when` holds.
    applies: bool | Message
    # A number, a flag or a word. None if the criterion does not apply, or is manual.
    limit: Any
    # Whether its `unless` holds.
    excused: bool | Message


class RuleDecision(NamedTuple):
    """A verdict, with its reason where that is more than the value against the limit."""

    verdict: Verdict
    reason: Message | None = None


_PASS = RuleDecision("pass")
_FAIL = RuleDecision("fail")


def evaluate_criterion(
    criterion: Criterion, values: Values, tables: Mapping[str, RuleLimit]
) -> EvaluatedCriterion:
    """Work out a criterion's condition, limit and exception from the values that they read."""
    applies: bool | Message = True
    if criterion.when:
        applies = evaluate_condition(criterion.when, values, tables)
    if applies is False or criterion.limit is None:
        return EvaluatedCriterion(applies, limit=None, excused=False)

    limit = evaluate_if_certain(criterion.limit, values, tables)
    if criterion.comparison != "equals" and not isinstance(limit, int | float | Message):
        limit = Message("reason.undefined", expression=str(limit))

    excused: bool | Message = False
    if criterion.unless:
        excused = evaluate_condition(criterion.unless, values, tables)
    return EvaluatedCriterion(applies, limit, excused)


def decide(criterion: Criterion, evaluated: EvaluatedCriterion, value: Any) -> RuleDecision:
    """Return the verdict on a subject's value, under a criterion that applies or may apply."""
    if criterion.limit is None:
        return RuleDecision("manual")
    decision = _decide_without_exception(criterion, evaluated, value)
    if decision.verdict == "pass":
        return decision
    # The exception matters only to a value that is not shown to meet the limit.
    if evaluated.excused is True:
        return RuleDecision("not_applicable")
    if decision.verdict == "fail" and isinstance(evaluated.excused, Message):
        return RuleDecision("not_checked", evaluated.excused)
    return decision


def _decide_without_exception(
    criterion: Criterion, evaluated: EvaluatedCriterion, value: Any
) -> RuleDecision:
    """Return pass, fail or not_checked, as if the criterion had no `unless`."""
    if isinstance(evaluated.applies, Message):
        return RuleDecision("not_checked", evaluated.applies)
    if isinstance(evaluated.limit, Message):
        return RuleDecision("not_checked", evaluated.limit)
    plain_value = plain(value)
    is_nan = plain_value != plain_value
    if value is None or is_nan:
        return RuleDecision("not_checked", _missing_indicator_reason(criterion.indicator or ""))

    meets_limit = _meets(plain_value, criterion.comparison, evaluated.limit)
    if isinstance(value, Bounded):
        for end in (value.low, value.high):
            if _meets(end, criterion.comparison, evaluated.limit) != meets_limit:
                # The limit lies within the value's range.
                return RuleDecision("not_checked", value.reason)
    return _PASS if meets_limit else _FAIL


def _meets(value: Any, comparison: Comparison | None, limit: Any) -> bool:
    """Tell whether a plain value meets a limit. Only floating-point noise is forgiven."""
    if comparison == "at_most":
        return bool(value <= limit) or equal(value, limit)
    if comparison == "at_least":
        return bool(value >= limit) or equal(value, limit)
    is_list = isinstance(value, tuple)
    return not is_list and equal(value, limit)


def evaluate_condition(
    condition: Expression, values: Values, tables: Mapping[str, RuleLimit]
) -> bool | Message:
    """Return whether a condition holds, or a Message that says why this is not known."""
    answer = evaluate_if_certain(condition, values, tables)
    return answer if isinstance(answer, Message) else bool(answer)


def evaluate_if_certain(limit: RuleLimit, values: Values, tables: Mapping[str, RuleLimit]) -> Any:
    """Return the value of a limit or an expression, or a Message that says why it is not known.

    If it reads bounded values, it is known only where every combination of their lower and upper
    ends gives the same answer.
    """
    bounded = _bounded_values_read(limit, values, tables)
    try:
        answer = evaluate_limit(limit, _make_lookup(values, tables))
        if bounded and not _is_same_at_all_ends(answer, limit, bounded, values, tables):
            first_bounded = next(iter(bounded.values()))
            return first_bounded.reason
    except MissingValue as missing:
        return _missing_indicator_reason(missing.name)
    except (UndefinedExpression, TypeError) as undefined:
        return Message("reason.undefined", expression=str(undefined))
    return answer


def _bounded_values_read(
    limit: RuleLimit, values: Values, tables: Mapping[str, RuleLimit]
) -> dict[str, Bounded]:
    """Return the bounded values that a limit reads, directly or through the ruleset's tables."""
    bounded = {name: value for name, value in values.items() if isinstance(value, Bounded)}
    if not bounded:
        return {}
    read = set()
    to_visit = names_in(limit)
    while to_visit:
        name = to_visit.pop()
        if name in tables and name not in read:
            to_visit += names_in(tables[name])
        read.add(name)
    return {name: value for name, value in bounded.items() if name in read and name not in tables}


def _is_same_at_all_ends(
    answer: Any,
    limit: RuleLimit,
    bounded: Mapping[str, Bounded],
    values: Values,
    tables: Mapping[str, RuleLimit],
) -> bool:
    """Tell whether a limit gives this answer at every combination of the bounded values' ends."""
    if len(bounded) > _MOST_BOUNDED_INDICATORS:
        return False
    ranges = [(value.low, value.high) for value in bounded.values()]
    for ends in product(*ranges):
        at_ends = values | dict(zip(bounded, ends, strict=True))
        if evaluate_limit(limit, _make_lookup(at_ends, tables)) != answer:
            return False
    return True


def _make_lookup(values: Mapping[str, Any], tables: Mapping[str, RuleLimit]) -> NameLookup:
    """Return a function that finds indicators and tables by name.

    Each table is worked out once, even if that fails. Otherwise tables that each use an earlier one
    several times would take exponential time.
    """
    table_values: dict[str, Any] = {}

    def table_value(name: str) -> Any:
        if name not in table_values:
            try:
                table_values[name] = evaluate_limit(tables[name], lookup)
            except MissingValue as missing:
                table_values[name] = missing
        value = table_values[name]
        if isinstance(value, MissingValue):
            raise MissingValue(value.name)
        return value

    def lookup(name: str) -> Any:
        if name in tables:
            return table_value(name)
        if values.get(name) is None:
            raise MissingValue(name)
        return plain(values[name])

    return lookup


def _missing_indicator_reason(name: str) -> Message:
    """Say which keys the project must give for an indicator to be known."""
    indicator = catalogue.indicators()[name]
    return Message("reason.lacks", indicator=indicator.name, needs=indicator.needs)
