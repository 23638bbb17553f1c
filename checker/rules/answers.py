"""Puts the auditor's answers into the manual entries of rulesets.

An entry that is given a limit becomes a rule like any other. One that is given a verdict keeps it
for its findings. An answer may be for only some subjects, and the others then stay as they were.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker import catalogue
from checker.language.messages import Message
from checker.model.manual_checks import ManualCheck
from checker.model.problems import Fault, InputError, Place, Problem, suggestion
from checker.model.project import Notes, Project
from checker.model.result import Finding
from checker.model.values import (
    CATEGORY_NUMBERS,
    to_category,
    to_hours,
    to_number,
    to_share,
    to_whole,
)
from checker.reading.yaml.ruleset_files import shipped_rulesets
from checker.rules.loading import load_ruleset
from checker.rules.ruleset import CompiledRule, Criterion, Ruleset


class _Answer(NamedTuple):
    """A row of `manual_checks`, with its place in the project."""

    row: ManualCheck
    place: Place


def with_answers(
    rulesets: Sequence[Ruleset], project: Project, are_replaced: bool, notes: Notes
) -> list[Ruleset]:
    """Return the rulesets with the project's answers in them. Raises InputError.

    `are_replaced` says that they are not the project's own, so an answer may be for none of them.
    """
    applied = {ruleset.id: ruleset for ruleset in rulesets}
    by_rule: defaultdict[tuple[str, str], list[_Answer]] = defaultdict(list)
    problems: list[Problem] = []
    for answer in _answers_of(project):
        row = answer.row
        try:
            ruleset = applied.get(row.ruleset) or _other_ruleset(answer, applied, are_replaced)
            if ruleset:
                _check_answer(answer, ruleset, by_rule[row.ruleset, row.rule])
        except InputError as error:
            problems += error.problems
            continue
        if row.is_answered and row.ruleset in applied:
            by_rule[row.ruleset, row.rule].append(answer)
        elif row.is_answered:
            notes.warn("warn.answer_not_applied", ruleset=row.ruleset, rule=row.rule)
        elif row.clause or row.note:
            notes.warn("warn.answer_left_open", ruleset=row.ruleset, rule=row.rule)
    if problems:
        raise InputError(problems)
    return [
        replace(one, rules=[_answered(rule, by_rule[one.id, rule.rule.id]) for rule in one.rules])
        for one in rulesets
    ]


def refuse_idle_answers(
    project: Project, rulesets: Sequence[Ruleset], findings: Sequence[Finding]
) -> None:
    """Raise InputError for an answer that reached no finding, and would be lost unseen."""
    applied = {ruleset.id for ruleset in rulesets}
    problems = []
    for row, place in _answers_of(project):
        if not row.is_answered or row.ruleset not in applied:
            continue
        of_rule = [one for one in findings if (one.ruleset, one.rule) == (row.ruleset, row.rule)]
        subject_ids = list(dict.fromkeys(one.id for one in of_rule if one.id))
        for name in row.only:
            if name not in subject_ids:
                hint = suggestion(name, subject_ids)
                message = Message("error.no_such_subject", value=name, rule=row.rule, hint=hint)
                problems.append(Problem(place.at("only"), message))
        own = [one for one in of_rule if one.id in row.only or not row.only]
        if row.verdict and own and not any(one.by_auditor for one in own):
            message = Message("error.judged_by_keys", rule=row.rule)
            problems.append(Problem(place.at("verdict"), message))
    if problems:
        raise InputError(problems)


def _answers_of(project: Project) -> Iterator[_Answer]:
    places = project.origin.answer_places
    for position, row in enumerate(project.manual_checks):
        # A program may have added rows that stand in no file.
        yield _Answer(row, places[position] if position < len(places) else Place("manual_checks"))


def _other_ruleset(
    answer: _Answer, applied: dict[str, Ruleset], are_replaced: bool
) -> Ruleset | None:
    """Return the ruleset of an answer that is not applied, if it can be found."""
    name = answer.row.ruleset
    if name in shipped_rulesets():
        return load_ruleset(shipped_rulesets()[name])
    if are_replaced:
        return None
    hint = suggestion(name, applied)
    raise InputError.at(answer.place.at("ruleset"), "error.unknown_value", value=name, hint=hint)


def _check_answer(answer: _Answer, ruleset: Ruleset, earlier: list[_Answer]) -> None:
    """Refuse an answer that its rule cannot take, or that repeats an earlier one."""
    row, place = answer
    rules = {compiled.rule.id: compiled for compiled in ruleset.rules}
    if row.rule not in rules:
        hint = suggestion(row.rule, [name for name, one in rules.items() if one.may_be_manual])
        raise InputError.at(
            place.at("rule"), "error.unknown_rule", value=row.rule, ruleset=ruleset.id, hint=hint
        )
    compiled = rules[row.rule]
    if not compiled.may_be_manual:
        raise InputError.at(place.at("rule"), "error.not_manual", rule=row.rule)
    if row.limit is not None:
        if not compiled.rule.manual or compiled.rule.limit_is is None:
            raise InputError.at(place.at("limit"), "error.takes_no_limit", rule=row.rule)
        for criterion in compiled.criteria:
            _read_limit(answer, criterion)
    for other in earlier if row.is_answered else ():
        if set(row.only) & set(other.row.only) or not (row.only or other.row.only):
            raise InputError.at(place.at("rule"), "error.answered_twice", rule=row.rule)


def _read_limit(answer: _Answer, criterion: Criterion) -> float:
    """Read a limit in the way in which its indicator's values are typed."""
    indicator = catalogue.indicators()[criterion.limit_on or ""]
    written = answer.row.limit
    try:
        if indicator.is_category:
            return float(CATEGORY_NUMBERS[to_category(written)])
        if indicator.is_share or indicator.type == "probability":
            limit = to_share(written)
            if limit > 1:
                raise Fault("error.at_most", value=limit, bound=1)
        elif indicator.is_count:
            limit = float(to_whole(written))
        else:
            limit = to_hours(written) if indicator.unit == "h" else to_number(written)
        if limit < 0:
            raise Fault("error.at_least", value=limit, bound=0)
    except Fault as fault:
        raise InputError([Problem(answer.place.at("limit"), fault.message)]) from None
    return limit


def _answered(compiled: CompiledRule, answers: list[_Answer]) -> CompiledRule:
    """Return a rule with its criteria repeated for each answer, and for the subjects with none."""
    if not answers:
        return compiled
    singled_out = frozenset(name for answer in answers for name in answer.row.only)
    criteria = []
    if all(answer.row.only for answer in answers):
        criteria += [replace(one, answered_elsewhere=singled_out) for one in compiled.criteria]
    for answer in sorted(answers, key=lambda answer: bool(answer.row.only)):
        for criterion in compiled.criteria:
            changed = replace(criterion, answer=answer.row, answered_elsewhere=singled_out)
            if answer.row.limit is not None:
                changed = replace(
                    changed,
                    indicator=criterion.limit_on,
                    comparison=compiled.rule.limit_is,
                    limit=_read_limit(answer, criterion),
                )
            criteria.append(changed)
    return compiled._replace(criteria=criteria)
