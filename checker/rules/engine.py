"""Applies rulesets to indicators."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any

from checker import catalogue
from checker.language.messages import Language, Message, in_words
from checker.model.indicators import Bounded, Indicators, Subject, Values, plain
from checker.model.result import Finding, Overall, Verdict
from checker.model.ruleset import Rule
from checker.rules.decision import Terms, decide, terms_of, truth, worked_out
from checker.rules.expressions import Expression
from checker.rules.flip_factor import flip_factor
from checker.rules.reasons import comparison_reason, manual_reason
from checker.rules.ruleset import Criterion, Ruleset
from checker.rules.spoken import spoken


def judge(
    rulesets: Sequence[Ruleset], indicators: Indicators, language: Language | None
) -> list[Finding]:
    """The findings of every rule. With no language they have only their verdicts and numbers."""
    return [
        finding
        for ruleset in rulesets
        for rule, criteria in ruleset.rules
        for finding in _Application(ruleset, rule, indicators, language).findings(criteria)
    ]


def overall(findings: Sequence[Finding]) -> Overall:
    """A project passes only if something was checked, and nothing was left unchecked."""
    verdicts = {finding.verdict for finding in findings}
    if "fail" in verdicts:
        return "fail"
    return "pass" if "pass" in verdicts and "not_checked" not in verdicts else "incomplete"


def names_read(rulesets: Sequence[Ruleset]) -> set[str]:
    """Every indicator that some rule reads."""
    names = {name for ruleset in rulesets if ruleset.when for name in ruleset.when.names}
    for _, criterion in (pair for ruleset in rulesets for pair in ruleset.criteria()):
        names.update(criterion.reads, criterion.shows)
    return names


def _no_subject(kinds: Sequence[str]) -> Message:
    sections = {"zone": "`operations`", "facility": "`facilities`"}
    needs: list[object] = list(dict.fromkeys(sections.get(kind, "`network`") for kind in kinds))
    either = reduce(
        lambda first, second: Message("reason.either", first=first, second=second), needs
    )
    return Message("reason.no_subject", needs=either)


class _Application:
    """One rule on one project."""

    def __init__(
        self, ruleset: Ruleset, rule: Rule, indicators: Indicators, language: Language | None
    ) -> None:
        self._ruleset, self._rule, self._indicators, self._language = (
            ruleset,
            rule,
            indicators,
            language,
        )
        self._clause = in_words(rule.clause, language or "en")
        known, system = catalogue.indicators(), indicators.system.values
        self._facts = {name: value for name, value in system.items() if known[name].everywhere}

    def findings(self, criteria: list[Criterion]) -> list[Finding]:
        """A rule that applies to nothing still has one finding, which says why."""
        ruleset, first = self._ruleset, criteria[0]
        if ruleset.when:
            applies = truth(ruleset.when, self._indicators.system.values, ruleset.tables)
            if isinstance(applies, Message):
                return [self._lone(first, "not_checked", applies)]
            if not applies:
                return [
                    self._lone(
                        first,
                        "not_applicable",
                        self._about("reason.condition", ruleset.when),
                    )
                ]
        if findings := [finding for criterion in criteria for finding in self._of(criterion)]:
            return findings
        kinds = list(dict.fromkeys(c.subject for c in criteria if c.subject != "system"))
        tried = [c for c in criteria if (c.subject in kinds or not kinds) and any(self._cases(c))]
        if tried and tried[0].when:
            return [
                self._lone(
                    tried[0],
                    "not_applicable",
                    self._about("reason.condition", tried[0].when),
                )
            ]
        if self._rule.manual:
            return [self._lone(first, "manual", Message("reason.manual"))]
        if kinds == ["pipe"] and "pipe" in self._indicators.subjects:
            return [self._lone(first, "not_applicable", Message("reason.no_pipes"))]
        return [self._lone(first, "not_checked", _no_subject(kinds or ["zone"]))]

    def _about(self, key: str, condition: Expression) -> Message:
        words = spoken(condition, self._facts, self._ruleset.tables, self._language or "en")
        return Message(key, condition=words)

    def _lone(self, criterion: Criterion, verdict: Verdict, reason: Message) -> Finding:
        name = "system" if criterion.subject == "system" else None
        words = reason.render(self._language) if self._language else ""
        return self._finding(criterion, name, None, None, None, verdict, words)

    def _finding(
        self,
        criterion: Criterion,
        name: str | None,
        period: str | None,
        value: Any,
        limit: Any,
        verdict: Verdict,
        reason: str,
    ) -> Finding:
        return Finding(
            self._ruleset.id,
            self._rule.id,
            self._clause,
            self._rule.basis,
            criterion.subject,
            name,
            period,
            criterion.indicator,
            value,
            limit,
            verdict,
            reason,
            criterion.comparison,
        )

    def _cases(self, criterion: Criterion) -> Iterator[tuple[Subject, str | None, Values]]:
        kinds = self._indicators.period_kinds
        periods = [name for name, kind in kinds.items() if kind in criterion.periods]
        # A project with no seasons has one, which is its whole year.
        whole = "whole" in criterion.periods or ("season" in criterion.periods and not periods)
        for subject in self._indicators.subjects.get(criterion.subject, []):
            if whole:
                yield subject, None, subject.values
            for period in periods:
                yield subject, period, subject.periods.get(period, {})

    def _of(self, criterion: Criterion) -> Iterator[Finding]:
        known, facts, tables = catalogue.indicators(), self._facts, self._ruleset.tables
        indicator = criterion.indicator or ""
        local = [name for name in criterion.reads if not known[name].everywhere]
        # Thousands of subjects share their terms, and many share their value too.
        terms_by_reading: dict[tuple[Any, ...], Terms] = {}
        outcomes: dict[tuple[Any, ...], tuple[Verdict, str]] = {}
        for subject, period, values in self._cases(criterion):
            reading = tuple([values.get(name, subject.values.get(name)) for name in local])
            if reading not in terms_by_reading:
                read = {name: facts.get(name) for name in criterion.reads} | dict(
                    zip(local, reading, strict=True)
                )
                terms_by_reading[reading] = terms_of(criterion, read, tables)
            terms = terms_by_reading[reading]
            if terms.applies is False:
                continue
            value = values.get(indicator, facts.get(indicator))
            case = (terms, value, subject.id if self._rule.manual else None)
            if case not in outcomes:
                outcomes[case] = self._outcome(criterion, terms, value, facts | values)
            verdict, reason = outcomes[case]
            if verdict == "pass" and (unread := self._unread(criterion, period)):
                verdict, reason = "not_checked", unread
            limit = None if isinstance(terms.limit, Message) else terms.limit
            shown = (
                None
                if verdict == "not_checked" or isinstance(plain(value), tuple)
                else plain(value)
            )
            finding = self._finding(criterion, subject.id, period, shown, limit, verdict, reason)
            if isinstance(value, Bounded) and not value.slight and value.low < value.high:
                finding.bounds = value.low, value.high
            if self._language and verdict in ("pass", "fail"):
                self._add_extras(finding, criterion, subject, values)
            yield finding

    def _unread(self, criterion: Criterion, period: str | None) -> str | None:
        """Why a finding that would pass does not, if input that could change it was not read."""
        reason = self._indicators.unread_for(criterion.subject, period)
        if reason is None:
            return None
        return reason.render(self._language or "en")

    def _outcome(
        self, criterion: Criterion, terms: Terms, value: Any, values: Values
    ) -> tuple[Verdict, str]:
        verdict, reason = decide(criterion, terms, value)
        language, indicator = self._language, criterion.indicator
        if language is None:
            return verdict, ""
        if verdict == "not_applicable" and criterion.unless:
            reason = self._about("reason.excused", criterion.unless)
        if reason:
            return verdict, reason.render(language)
        if indicator and criterion.comparison:
            return verdict, comparison_reason(
                verdict, indicator, criterion.comparison, value, terms.limit, language
            )
        return verdict, manual_reason(criterion.shows, values, language)

    def _add_extras(
        self, finding: Finding, criterion: Criterion, subject: Subject, values: Values
    ) -> None:
        indicator, limit = criterion.indicator or "", finding.limit
        value_at = subject.response and subject.response(indicator, finding.period)
        if value_at and isinstance(limit, int | float):
            is_probability = catalogue.indicators()[indicator].type == "probability"
            finding.flip_factor = flip_factor(value_at, limit, is_probability)
        if criterion.refund and finding.verdict == "fail":
            percent, units = criterion.refund
            known = {name: plain(value) for name, value in (self._facts | values).items()}
            excess = worked_out(
                units, known | {"value": finding.value, "limit": limit}, self._ruleset.tables
            )
            if isinstance(excess, int | float):
                finding.refund_percent = min(100.0, percent * excess)
