"""A ruleset that has been read and checked, and is ready to be applied."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from checker.language.messages import Language
from checker.model.indicators import PeriodKind, SubjectKind
from checker.model.manual_checks import ManualCheck
from checker.model.problems import Place
from checker.model.remedies import RemedyKind
from checker.model.result import Comparison
from checker.model.ruleset import Example, Rule, RulesetFile
from checker.rules.expressions import Expression
from checker.rules.limits import RuleLimit


class RefundFormula(NamedTuple):
    """What a failing finding takes off the charge: so many percent for each unit in excess."""

    percent: float
    units: Expression


@dataclass(frozen=True, kw_only=True)
class Criterion:
    """A rule on one kind of subject, ready to be applied.

    The criterion of a manual rule has no comparison and no limit, and may have no indicator.
    """

    subject: SubjectKind
    periods: list[PeriodKind]
    # The condition under which it applies.
    when: Expression | None
    indicator: str | None
    comparison: Comparison | None
    limit: RuleLimit | None
    # The exception under which a value past the limit is allowed.
    unless: Expression | None
    refund: RefundFormula | None
    # The kinds of remedy to try. None stands for every kind.
    remedies: list[RemedyKind] | None
    # Every indicator that the condition, the limit and the exception read, through tables too.
    reads: tuple[str, ...]
    # The indicators that a manual finding prints.
    shows: list[str]
    examples: list[Example]
    place: Place
    # While any of these indicators is not known, the criterion is manual.
    manual_without: tuple[str, ...] = ()
    # The indicator that an auditor's limit is held against.
    limit_on: str | None = None
    # The auditor's answer to a manual entry, and the subjects that other answers are for.
    answer: ManualCheck | None = None
    answered_elsewhere: frozenset[str] = frozenset()

    def is_for(self, subject_id: str) -> bool:
        """Tell whether it takes a subject, where the answers to its rule share them out."""
        if self.answer and self.answer.only:
            return subject_id in self.answer.only
        return subject_id not in self.answered_elsewhere


class CompiledRule(NamedTuple):
    """A rule as it is written, with its own criterion and one for each entry of its `also`."""

    rule: Rule
    criteria: list[Criterion]

    @property
    def may_be_manual(self) -> bool:
        """Whether it is a manual entry, always or for want of some key."""
        return self.rule.manual or any(criterion.manual_without for criterion in self.criteria)


@dataclass(frozen=True)
class Ruleset:
    """A ruleset with its ancestors merged in and its rules compiled."""

    written: RulesetFile
    # No rule applies unless this holds.
    when: Expression | None
    # Named limits, which expressions may use.
    tables: dict[str, RuleLimit]
    rules: list[CompiledRule]
    # The file, then those that it extends, each with its hash.
    files: dict[Path, str]

    @property
    def id(self) -> str:
        """The ruleset's name in findings."""
        return self.written.id

    @property
    def short_title(self) -> dict[Language, str]:
        """The ruleset's name in tables and sentences."""
        return self.written.short_title or self.written.title

    def criteria(self) -> Iterator[tuple[Rule, Criterion]]:
        """Yield every criterion, with its rule."""
        for rule, criteria in self.rules:
            for criterion in criteria:
                yield rule, criterion
