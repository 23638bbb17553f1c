"""Makes the findings of one rule, and puts their reasons into words."""

from typing import Any, NamedTuple

from checker import catalogue
from checker.language.messages import Language, Message, in_words
from checker.model.indicators import SYSTEM, Bounded, Values, plain
from checker.model.result import Finding, Verdict
from checker.model.ruleset import Rule
from checker.rules.decision import (
    EvaluatedCriterion,
    decide,
    deciding_limit,
)
from checker.rules.expressions import Expression
from checker.rules.reasons import (
    answer_reason,
    comparison_reason,
    limit_reason,
    manual_reason,
    shown_values,
)
from checker.rules.ruleset import Criterion, Ruleset
from checker.rules.spoken import spoken


class WordedVerdict(NamedTuple):
    """A verdict, with its reason in the reader's language."""

    verdict: Verdict
    reason: str


class FindingWriter:
    """With no language, it gives findings no reasons."""

    def __init__(
        self, ruleset: Ruleset, rule: Rule, facts: Values, language: Language | None
    ) -> None:
        self._ruleset = ruleset
        self._rule = rule
        self._facts = facts
        self._language = language
        self._clause = in_words(rule.clause, language or "en")

    def new_finding(
        self,
        criterion: Criterion,
        subject_id: str | None,
        period: str | None,
        verdict: Verdict,
        reason: str,
    ) -> Finding:
        """Return a finding of this rule, as yet without its numbers."""
        value = None
        limit = None
        # In the order of Finding's fields. Keywords would slow the loop over a city's pipes.
        return Finding(
            self._ruleset.id,
            self._rule.id,
            self._clause,
            self._rule.basis,
            criterion.subject,
            subject_id,
            period,
            criterion.indicator,
            value,
            limit,
            verdict,
            reason,
            criterion.comparison,
        )

    def worded_verdict(
        self, criterion: Criterion, evaluated: EvaluatedCriterion, value: Any
    ) -> WordedVerdict:
        """Decide on one value, and put the reason into words."""
        verdict, reason = decide(criterion, evaluated, value)
        language = self._language
        if language is None:
            return WordedVerdict(verdict, "")

        indicator, comparison, limit = criterion.indicator, criterion.comparison, evaluated.limit
        assert indicator is not None and comparison is not None
        if verdict == "not_applicable" and criterion.unless:
            words = self.quote_condition("reason.excused", criterion.unless).render(language)
        elif reason:
            words = reason.render(language)
            is_known = comparison != "equals" and not isinstance(limit, Message)
            if is_known and catalogue.indicators()[indicator].is_chosen:
                known_limit = limit if value is None else plain(limit)
                words += " " + limit_reason(indicator, comparison, known_limit, language)
        else:
            limit = deciding_limit(limit, verdict)
            words = comparison_reason(
                verdict, indicator, comparison, value=value, limit=limit, language=language
            )
        return WordedVerdict(verdict, words)

    def manual_finding(
        self, criterion: Criterion, subject_id: str, period: str | None, values: Values
    ) -> Finding:
        """Return the finding of a manual entry, which is open or has the auditor's verdict."""
        answer = criterion.answer
        verdict: Verdict = answer.verdict if answer and answer.verdict else "manual"
        sentences = []
        if self._language:
            if verdict == "manual":
                lacking = [name for name in criterion.manual_without if values.get(name) is None]
                sentences.append(manual_reason(lacking, self._language))
            sentences += shown_values(criterion.shows, values, self._language)
        finding = self.new_finding(criterion, subject_id, period, verdict, " ".join(sentences))
        finding.comparison = None
        set_numbers(finding, values.get(criterion.indicator or ""), limit=None)
        if verdict != "manual":
            self.mark_as_auditors(finding, criterion)
        return finding

    def mark_as_auditors(self, finding: Finding, criterion: Criterion) -> None:
        """Say in a finding that its limit or its verdict is not the ruleset's."""
        answer = criterion.answer
        assert answer is not None
        finding.by_auditor = "verdict" if answer.verdict else "limit"
        finding.clause = answer.clause or finding.clause
        finding.auditors_note = answer.note
        if self._language:
            finding.reason = f"{finding.reason} {answer_reason(answer, self._language)}".strip()

    def auditors_whole_finding(self, criterion: Criterion) -> Finding:
        """Return the auditor's verdict on a rule that has no subject."""
        assert criterion.answer is not None and criterion.answer.verdict is not None
        subject_id = SYSTEM if criterion.subject == "system" else None
        finding = self.new_finding(criterion, subject_id, None, criterion.answer.verdict, "")
        finding.comparison = None
        self.mark_as_auditors(finding, criterion)
        return finding

    def whole_rule_finding(
        self, criterion: Criterion, verdict: Verdict, reason: Message
    ) -> Finding:
        """Return the one finding of a rule that has no subject."""
        subject_id = SYSTEM if criterion.subject == "system" else None
        words = reason.render(self._language) if self._language else ""
        return self.new_finding(criterion, subject_id, period=None, verdict=verdict, reason=words)

    def quote_condition(self, key: str, condition: Expression) -> Message:
        """Return a sentence that gives a rule's condition in words."""
        # A re-check for a remedy has no language, and gives no reasons.
        language = self._language
        words = spoken(condition, self._facts, self._ruleset.tables, language) if language else ""
        return Message(key, condition=words)


def set_numbers(finding: Finding, value: Any, limit: Any) -> None:
    """Give a finding its limit, its value and the value's bounds, where each may be shown."""
    if not isinstance(limit, Message):
        finding.limit = limit
    plain_value = plain(value)
    # The value of an unchecked finding is not to be relied on, and a list has no one value.
    if finding.verdict != "not_checked" and not isinstance(plain_value, tuple):
        finding.value = plain_value
    if isinstance(value, Bounded) and not value.slight and value.low < value.high:
        finding.bounds = (value.low, value.high)
