"""The verdict of one criterion on one set of values."""

from collections.abc import Callable, Mapping
from itertools import product
from typing import Any, NamedTuple

from checker import catalogue
from checker.language.messages import Message
from checker.model.indicators import Bounded, Values, plain
from checker.model.result import Comparison, Verdict
from checker.rules.expressions import Expression, Lookup, Undefined, Unknown, equal
from checker.rules.limits import Limit, limit_value, names_in
from checker.rules.ruleset import Criterion

_MOST_BOUNDED_NAMES = 5


class Terms(NamedTuple):
    """What a criterion asks of a subject. A Message stands for what could not be worked out."""

    applies: bool | Message
    limit: Any
    excused: bool | Message


def lookup_in(values: Mapping[str, Any], tables: Mapping[str, Limit]) -> Lookup:
    """Finds indicators, and works out each table once."""
    worked: dict[str, Any] = {}

    def lookup(name: str) -> Any:
        if name in tables:
            if name not in worked:
                try:
                    worked[name] = limit_value(tables[name], lookup)
                except Unknown as unknown:
                    worked[name] = unknown
            if isinstance(worked[name], Unknown):
                raise Unknown(worked[name].name)
            return worked[name]
        if values.get(name) is None:
            raise Unknown(name)
        return plain(values[name])

    return lookup


def lacking(name: str) -> Message:
    """Says what to supply."""
    indicator = catalogue.indicators()[name]
    return Message("reason.lacks", indicator=indicator.name, needs=indicator.needs)


def _indicators_in(limit: Limit, tables: Mapping[str, Limit]) -> set[str]:
    """The indicators that a limit reads, directly or through the ruleset's tables."""
    names = names_in(limit)
    for name in names:
        if name in tables:
            names += [inner for inner in names_in(tables[name]) if inner not in names]
    return set(names) - tables.keys()


def worked_out(limit: Limit, values: Values, tables: Mapping[str, Limit]) -> Any:
    """A limit or an expression, if it is the same at both ends of each range it reads."""
    bounded = {name: v for name, v in values.items() if isinstance(v, Bounded)}
    if bounded:
        read = _indicators_in(limit, tables)
        bounded = {name: value for name, value in bounded.items() if name in read}
    try:
        answer = limit_value(limit, lookup_in(values, tables))
        if len(bounded) > _MOST_BOUNDED_NAMES:
            return next(iter(bounded.values())).reason
        for ends in product(*((v.low, v.high) for v in bounded.values())) if bounded else ():
            at_ends = values | dict(zip(bounded, ends, strict=True))
            if limit_value(limit, lookup_in(at_ends, tables)) != answer:
                return next(iter(bounded.values())).reason
    except Unknown as unknown:
        return lacking(unknown.name)
    except (Undefined, TypeError) as undefined:
        return Message("reason.undefined", expression=str(undefined))
    return answer


def truth(condition: Expression, values: Values, tables: Mapping[str, Limit]) -> bool | Message:
    """Whether a condition holds."""
    answer = worked_out(condition, values, tables)
    return answer if isinstance(answer, Message) else bool(answer)


def terms_of(criterion: Criterion, values: Values, tables: Mapping[str, Limit]) -> Terms:
    """`values` holds what the criterion reads."""
    applies = truth(criterion.when, values, tables) if criterion.when else True
    if applies is False or criterion.limit is None:
        return Terms(applies, None, False)
    limit = worked_out(criterion.limit, values, tables)
    if criterion.comparison != "equals" and not isinstance(limit, int | float | Message):
        limit = Message("reason.undefined", expression=str(limit))
    return Terms(
        applies, limit, truth(criterion.unless, values, tables) if criterion.unless else False
    )


def _meets(comparison: Comparison | None, limit: Any) -> Callable[[Any], bool]:
    if comparison == "at_most":
        return lambda value: value <= limit or equal(value, limit)
    if comparison == "at_least":
        return lambda value: value >= limit or equal(value, limit)
    return lambda value: not isinstance(value, tuple) and equal(value, limit)


def decide(criterion: Criterion, terms: Terms, value: Any) -> tuple[Verdict, Message | None]:
    """The verdict, and its reason where that is more than the value against the limit."""
    if criterion.limit is None:
        return "manual", None
    for part in (terms.applies, terms.limit):
        if isinstance(part, Message) and terms.excused is not True:
            return "not_checked", part
    doubt: Message | None = None
    is_known = value is not None and plain(value) == plain(value)
    if not is_known or isinstance(terms.limit, Message) or isinstance(terms.applies, Message):
        doubt = lacking(criterion.indicator or "")
    else:
        meets = _meets(criterion.comparison, terms.limit)
        ends = {meets(end) for end in value[:3]} if isinstance(value, Bounded) else {meets(value)}
        if ends == {True}:
            return "pass", None
        doubt = value.reason if True in ends else None
    if terms.excused is True:
        return "not_applicable", None
    doubt = doubt or (terms.excused if isinstance(terms.excused, Message) else None)
    return ("not_checked", doubt) if doubt else ("fail", None)
