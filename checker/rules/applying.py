"""Applies one rule to every subject and period of a project."""

from collections.abc import Iterator, Sequence
from typing import Any

from checker import catalogue
from checker.language.messages import Language, Message
from checker.model.indicators import Indicators, Subject, Values, plain
from checker.model.result import Finding
from checker.model.ruleset import Rule
from checker.rules.decision import (
    EvaluatedCriterion,
    deciding_limit,
    evaluate_condition,
    evaluate_criterion,
    evaluate_if_certain,
)
from checker.rules.finding_writer import FindingWriter, WordedVerdict, set_numbers
from checker.rules.flip_factor import flip_factor
from checker.rules.ruleset import Criterion, RefundFormula, Ruleset

# The section of a project that gives each kind of subject.
_SECTION_BY_SUBJECT = {
    "zone": "`operations`",
    "facility": "`facilities`",
    "consumer": "`network`",
    "pipe": "`network`",
    "hydrant": "`fire`",
    "event": "`events`",
}
# A facility may have a stricter category than its project.
_FACTS_OF_A_FACILITY = ("category", "category_number")
_FULL_REFUND_PERCENT = 100.0


class RuleApplication:
    """One rule, applied to one project. With no language, reasons and extras are left out."""

    def __init__(
        self, ruleset: Ruleset, rule: Rule, indicators: Indicators, language: Language | None
    ) -> None:
        self._ruleset = ruleset
        self._indicators = indicators
        self._language = language
        # Facts are those of the system's values that a rule on any subject may read.
        traits = catalogue.indicators()
        self._facts = {
            name: value
            for name, value in indicators.system.values.items()
            if traits[name].everywhere
        }
        self._writer = FindingWriter(ruleset, rule, self._facts, language)

    def findings(self, criteria: list[Criterion]) -> list[Finding]:
        """Return the rule's findings. A rule that applies to nothing has one, which says why."""
        out_of_scope = self._out_of_scope(criteria[0])
        findings: list[Finding] = []
        if out_of_scope is None:
            for criterion in criteria:
                findings += self._apply_criterion(criterion)
        if findings:
            return findings
        for criterion in criteria:
            answer = criterion.answer
            # The auditor may have seen what the project does not describe.
            if answer and answer.verdict and not answer.only:
                return [self._writer.auditors_whole_finding(criterion)]
        return [out_of_scope or self._explain_no_findings(criteria)]

    def _out_of_scope(self, criterion: Criterion) -> Finding | None:
        """Return the rule's one finding, unless the whole ruleset is known to apply."""
        ruleset = self._ruleset
        if ruleset.when is None:
            return None
        applies = evaluate_condition(ruleset.when, self._indicators.system.values, ruleset.tables)
        if isinstance(applies, Message):
            return self._writer.whole_rule_finding(criterion, "not_checked", applies)
        if applies:
            return None
        reason = self._writer.quote_condition("reason.condition", ruleset.when)
        return self._writer.whole_rule_finding(criterion, "not_applicable", reason)

    # A finding for each subject.

    def _apply_criterion(self, criterion: Criterion) -> Iterator[Finding]:
        """Yield a finding for each subject and period to which a criterion applies.

        This loop runs for every pipe of a city. Thousands of subjects share what the criterion
        reads of them, and many share their value too, so both stages of a verdict are cached.
        """
        traits = catalogue.indicators()
        facts = self._facts
        indicator = criterion.indicator or ""
        own_facts = _FACTS_OF_A_FACILITY if criterion.subject == "facility" else ()
        own_names = [
            name for name in criterion.reads if not traits[name].everywhere or name in own_facts
        ]
        evaluations: dict[tuple[Any, ...], EvaluatedCriterion] = {}
        verdicts: dict[tuple[Any, ...], WordedVerdict] = {}

        for subject, period, values in self._subjects_and_periods(criterion):
            # What a period does not have, such as a diameter, is read from the subject itself.
            own_values = tuple([values.get(name, subject.values.get(name)) for name in own_names])
            if own_values not in evaluations:
                read = {name: facts.get(name) for name in criterion.reads}
                stated = zip(own_names, own_values, strict=True)
                read.update((name, value) for name, value in stated if value is not None)
                evaluations[own_values] = evaluate_criterion(criterion, read, self._ruleset.tables)
            evaluated = evaluations[own_values]
            if evaluated.applies is False:
                continue

            value = values.get(indicator, facts.get(indicator))
            if evaluated.limit is None:
                yield self._writer.manual_finding(criterion, subject.id, period, facts | values)
                continue
            if (evaluated, value) not in verdicts:
                verdicts[evaluated, value] = self._writer.worded_verdict(
                    criterion, evaluated, value
                )
            verdict, reason = verdicts[evaluated, value]
            # Nothing passes while input that could change it was not read.
            if verdict == "pass" and (unread := self._unread_input(criterion, period)):
                verdict = "not_checked"
                reason = unread

            finding = self._writer.new_finding(criterion, subject.id, period, verdict, reason)
            set_numbers(finding, value, deciding_limit(evaluated.limit, verdict))
            if criterion.answer and criterion.answer.limit is not None:
                self._writer.mark_as_auditors(finding, criterion)
            if self._language and verdict in ("pass", "fail"):
                _set_flip_factor(finding, subject)
                if criterion.refund and verdict == "fail":
                    finding.refund_percent = self._refund_percent(criterion.refund, finding, values)
            yield finding

    def _subjects_and_periods(
        self, criterion: Criterion
    ) -> Iterator[tuple[Subject, str | None, Values]]:
        """Yield each subject with each period (None for the whole) and its values in it."""
        period_kinds = self._indicators.period_kinds
        periods = [name for name, kind in period_kinds.items() if kind in criterion.periods]
        # A project with no seasons has one, which is its whole year.
        year_is_only_season = "season" in criterion.periods and not periods
        takes_whole = "whole" in criterion.periods or year_is_only_season
        subjects = self._indicators.subjects.get(criterion.subject, [])
        if criterion.answer or criterion.answered_elsewhere:
            subjects = [subject for subject in subjects if criterion.is_for(subject.id)]
        for subject in subjects:
            if takes_whole:
                yield subject, None, subject.values
            for period in periods:
                yield subject, period, subject.periods.get(period, {})

    def _unread_input(self, criterion: Criterion, period: str | None) -> str | None:
        """Say which input that could change a finding was not read, if any."""
        reason = self._indicators.unread_for(criterion.subject, period)
        if reason is None:
            return None
        return reason.render(self._language or "en")

    def _refund_percent(
        self, refund: RefundFormula, finding: Finding, values: Values
    ) -> float | None:
        """Return what a failing finding takes off the charge, if that can be worked out."""
        readable = {name: plain(value) for name, value in (self._facts | values).items()}
        readable.update(value=finding.value, limit=finding.limit)
        excess_units = evaluate_if_certain(refund.units, readable, self._ruleset.tables)
        if not isinstance(excess_units, int | float):
            return None
        return min(_FULL_REFUND_PERCENT, refund.percent * excess_units)

    # One finding for a rule that applies to nothing.

    def _explain_no_findings(self, criteria: list[Criterion]) -> Finding:
        """Say in one finding that the rule's condition never held, or that it had no subject."""
        # Every project has a system, so that says nothing if the rule has other subjects too.
        apart_from_system = [criterion for criterion in criteria if criterion.subject != "system"]
        considered = apart_from_system if apart_from_system else criteria
        with_subjects = [criterion for criterion in considered if self._has_subjects(criterion)]
        if with_subjects and with_subjects[0].when:
            reason = self._writer.quote_condition("reason.condition", with_subjects[0].when)
            return self._writer.whole_rule_finding(with_subjects[0], "not_applicable", reason)

        first = criteria[0]
        if first.limit is None or first.manual_without:
            return self._manual_with_no_subject(first)
        subject_kinds = list(dict.fromkeys(criterion.subject for criterion in apart_from_system))
        if subject_kinds == ["pipe"] and "pipe" in self._indicators.subjects:
            return self._writer.whole_rule_finding(
                first, "not_applicable", Message("reason.no_pipes")
            )
        if not subject_kinds:
            # The system can lack only periods, and these come from a log, as zones do.
            subject_kinds = ["zone"]
        return self._writer.whole_rule_finding(
            first, "not_checked", _no_subject_reason(subject_kinds)
        )

    def _manual_with_no_subject(self, criterion: Criterion) -> Finding:
        """Leave an entry to the auditor, unless the facts alone show that it does not apply."""
        when = criterion.when
        if when and evaluate_condition(when, self._facts, self._ruleset.tables) is False:
            reason = self._writer.quote_condition("reason.condition", when)
            return self._writer.whole_rule_finding(criterion, "not_applicable", reason)
        finding = self._writer.whole_rule_finding(criterion, "manual", Message("reason.manual"))
        finding.comparison = None
        return finding

    def _has_subjects(self, criterion: Criterion) -> bool:
        return next(self._subjects_and_periods(criterion), None) is not None


def _set_flip_factor(finding: Finding, subject: Subject) -> None:
    """Give a finding the factor on all failure rates at which its verdict would change, if any."""
    if subject.response is None:
        return
    indicator = finding.indicator or ""
    value_at = subject.response(indicator, finding.period)
    if value_at and isinstance(finding.limit, int | float):
        is_probability = catalogue.indicators()[indicator].type == "probability"
        finding.flip_factor = flip_factor(value_at, finding.limit, is_probability)


def _no_subject_reason(subject_kinds: Sequence[str]) -> Message:
    """Name the sections of a project, any one of which would give a rule a subject."""
    first, *others = dict.fromkeys(_SECTION_BY_SUBJECT[kind] for kind in subject_kinds)
    needs: str | Message = first
    for section in others:
        needs = Message("reason.either", first=needs, second=section)
    return Message("reason.no_subject", needs=needs)
