"""Runs the examples that a ruleset carries, as `vodonorm rules test` does."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from checker import catalogue
from checker.model.indicators import Values
from checker.model.problems import Fault, InputError, Problem, suggestion
from checker.model.result import Verdict
from checker.model.ruleset import Example
from checker.model.values import to_category, to_flag, to_hours, to_text
from checker.rules.decision import decide, evaluate_criterion
from checker.rules.ruleset import Criterion, Ruleset


@dataclass(frozen=True)
class ExampleOutcome:
    """An example's expected verdict, and the one that the rule gave."""

    rule: str
    criterion: Criterion
    values: Values
    expected: Verdict
    got: Verdict


class _ExampleCase(NamedTuple):
    """A set of values, and the verdict that they must get."""

    values: Values
    expected: Verdict


def run_examples(ruleset: Ruleset) -> Iterator[ExampleOutcome]:
    """Judge each example by the code that judges a project. Raises InputError for a faulty one."""
    for rule, criterion in ruleset.criteria():
        cases: list[_ExampleCase] = []
        try:
            for example in criterion.examples:
                cases += _cases_in(example, criterion.indicator)
        except Fault as fault:
            raise InputError([Problem(criterion.place.at("examples"), fault.message)]) from None
        for values, expected in cases:
            got = _verdict_on(values, criterion, ruleset)
            yield ExampleOutcome(rule.id, criterion, values, expected, got)


def _verdict_on(values: Values, criterion: Criterion, ruleset: Ruleset) -> Verdict:
    evaluated = evaluate_criterion(criterion, values, ruleset.tables)
    if evaluated.applies is False:
        return "not_applicable"
    return decide(criterion, evaluated, values.get(criterion.indicator or "")).verdict


def _cases_in(example: Example, indicator: str | None) -> list[_ExampleCase]:
    """Return a case for each of `passes`, `fails` and `verdict` that an example states."""
    given = {name: _read_value(name, written) for name, written in example.given.items()}

    def with_value(written: object) -> Values:
        if indicator is None:
            raise Fault("error.example")
        return given | {indicator: _read_value(indicator, written)}

    cases = []
    if example.passes is not None:
        cases.append(_ExampleCase(with_value(example.passes), "pass"))
    if example.fails is not None:
        cases.append(_ExampleCase(with_value(example.fails), "fail"))
    if example.verdict:
        cases.append(_ExampleCase(given, example.verdict))
    if not cases:
        raise Fault("error.example")
    return cases


def _read_value(name: str, written: object) -> Any:
    """Read an indicator's value from YAML, by the indicator's type."""
    indicators = catalogue.indicators()
    if name not in indicators:
        hint = suggestion(name, indicators, or_list=False)
        raise Fault("error.unknown_indicator", value=name, hint=hint)
    value_type = indicators[name].type
    if value_type == "flag":
        return to_flag(written)
    if value_type == "word":
        return to_category(written) if name == "category" else to_text(written)
    # `to_hours` reads any plain number, and also a duration such as `3:30`.
    if value_type == "list":
        items = written if isinstance(written, list) else [written]
        return tuple(to_hours(item) for item in items)
    return to_hours(written)
