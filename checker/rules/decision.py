"""The verdict of one criterion on one subject.

It is reached in two stages. `evaluate_criterion` works out whether the criterion applies, what its
limit is and whether its exception holds. `decide` then holds the subject's value against that.

A value may be missing, or `Bounded`: known only to lie in a range. A verdict of pass or fail is
given only if it holds at both ends of every range. Whatever cannot be worked out is replaced by a
Message that says why, and that becomes the reason of a `not_checked` finding.
"""

from collections.abc import Iterator, Mapping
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
    # A number, a flag or a word. None if the criterion does not apply, or is manual. It is Bounded
    # if it follows from a value that is.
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
    is_manual = any(values.get(name) is None for name in criterion.manual_without)
    if applies is False or criterion.limit is None or is_manual:
        return EvaluatedCriterion(applies, limit=None, excused=False)

    limit = evaluate_if_certain(criterion.limit, values, tables)
    if criterion.comparison != "equals":
        if isinstance(limit, Message):
            limit = _range_of_limit(criterion, values, tables) or limit
        elif not isinstance(limit, int | float):
            limit = Message("reason.undefined", expression=str(limit))

    excused: bool | Message = False
    if criterion.unless:
        excused = evaluate_condition(criterion.unless, values, tables)
    return EvaluatedCriterion(applies, limit, excused)


def _range_of_limit(
    criterion: Criterion, values: Values, tables: Mapping[str, RuleLimit]
) -> Bounded | None:
    """Return the range of a limit that reads bounded values, with its strict end as its value."""
    assert criterion.limit is not None
    bounded = _bounded_values_read(criterion.limit, values, tables)
    if not 0 < len(bounded) <= _MOST_BOUNDED_INDICATORS:
        return None
    try:
        limits = list(_at_all_ends(criterion.limit, bounded, values, tables))
    except (MissingValue, UndefinedExpression, TypeError):
        return None
    if not all(isinstance(limit, int | float) for limit in limits):
        return None
    strict = max(limits) if criterion.comparison == "at_least" else min(limits)
    return Bounded(strict, min(limits), max(limits), next(iter(bounded.values())).reason)


def deciding_limit(limit: Any, verdict: Verdict) -> Any:
    """Return the end of a limit's range that a verdict rests on. A failure misses even the mild."""
    if not isinstance(limit, Bounded):
        return limit
    mild = limit.low if limit.value == limit.high else limit.high
    return mild if verdict == "fail" else limit.value


def decide(criterion: Criterion, evaluated: EvaluatedCriterion, value: Any) -> RuleDecision:
    """Return the verdict on a subject's value, under a criterion that applies or may apply."""
    if evaluated.limit is None:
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

    limit = evaluated.limit
    meets_limit = _meets(plain_value, criterion.comparison, plain(limit))
    if isinstance(value, Bounded) or isinstance(limit, Bounded):
        for value_end, limit_end in product(_ends(value), _ends(limit)):
            if _meets(value_end, criterion.comparison, limit_end) != meets_limit:
                # The two ranges overlap.
                uncertain = value if isinstance(value, Bounded) else limit
                return RuleDecision("not_checked", uncertain.reason)
    return _PASS if meets_limit else _FAIL


def _ends(value: Any) -> tuple[Any, ...]:
    return (value.low, value.high) if isinstance(value, Bounded) else (value,)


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
    return all(other == answer for other in _at_all_ends(limit, bounded, values, tables))


def _at_all_ends(
    limit: RuleLimit,
    bounded: Mapping[str, Bounded],
    values: Values,
    tables: Mapping[str, RuleLimit],
) -> Iterator[Any]:
    """Yield a limit's value at each combination of the bounded values' ends."""
    for ends in product(*map(_ends, bounded.values())):
        at_ends = values | dict(zip(bounded, ends, strict=True))
        yield evaluate_limit(limit, _make_lookup(at_ends, tables))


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
        if values.get(name) is not None:
            return plain(values[name])
        indicator = catalogue.indicators().get(name)
        if indicator is None or not indicator.is_claimed:
            raise MissingValue(name)
        return 0

    return lookup


def _missing_indicator_reason(name: str) -> Message:
    """Say which keys the project must give for an indicator to be known."""
    indicator = catalogue.indicators()[name]
    return Message("reason.lacks", indicator=indicator.name, needs=indicator.needs)
