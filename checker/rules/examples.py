"""Runs the examples that a ruleset carries."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from checker import catalogue
from checker.model.indicators import Values
from checker.model.problems import Fault, InputError, Problem, suggestion
from checker.model.result import Verdict
from checker.model.values import to_category, to_flag, to_hours, to_text
from checker.rules.decision import decide, terms_of
from checker.rules.ruleset import Criterion, Ruleset


@dataclass(frozen=True)
class ExampleOutcome:
    """An example's expected verdict, and the one that the rule gave."""

    rule: str
    criterion: Criterion
    values: Values
    expected: Verdict
    got: Verdict


def run_examples(ruleset: Ruleset) -> Iterator[ExampleOutcome]:
    """Judge each example by the code that judges a project."""
    for rule, criterion in ruleset.criteria():
        try:
            cases = list(_cases(criterion))
        except Fault as fault:
            raise InputError([Problem(criterion.place.at("examples"), fault.message)]) from None
        for values, expected in cases:
            terms = terms_of(criterion, values, ruleset.tables)
            got: Verdict = "not_applicable"
            if terms.applies is not False:
                got = decide(criterion, terms, values.get(criterion.indicator or ""))[0]
            yield ExampleOutcome(rule.id, criterion, values, expected, got)


def _cases(criterion: Criterion) -> Iterator[tuple[Values, Verdict]]:
    for example in criterion.examples:
        given = {name: _typed(name, value) for name, value in example.given.items()}
        outcomes: dict[Verdict, Any] = {"pass": example.passes, "fail": example.fails}
        stated = {verdict: value for verdict, value in outcomes.items() if value is not None}
        if (stated and criterion.indicator is None) or not (stated or example.verdict):
            raise Fault("error.example")
        for verdict, value in stated.items():
            yield (
                given | {criterion.indicator or "": _typed(criterion.indicator or "", value)},
                verdict,
            )
        if example.verdict:
            yield given, example.verdict


def _typed(name: str, value: object) -> Any:
    known = catalogue.indicators()
    if name not in known:
        raise Fault(
            "error.unknown_indicator", value=name, hint=suggestion(name, known, or_list=False)
        )
    if known[name].type == "list":
        return tuple(map(to_hours, value if isinstance(value, list) else [value]))
    readers = {"flag": to_flag, "word": to_category if name == "category" else to_text}
    return readers.get(known[name].type, to_hours)(value)
