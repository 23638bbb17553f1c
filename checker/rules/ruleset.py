"""A ruleset that has been read and checked."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from checker.model.indicators import PeriodKind, SubjectKind
from checker.model.problems import Place
from checker.model.result import Comparison
from checker.model.ruleset import Example, Rule, RulesetFile
from checker.rules.expressions import Expression
from checker.rules.limits import Limit


@dataclass(frozen=True)
class Criterion:
    """A rule on one kind of subject, ready to be applied. A manual entry has no limit."""

    subject: SubjectKind
    periods: list[PeriodKind]
    when: Expression | None
    indicator: str | None
    comparison: Comparison | None
    limit: Limit | None
    unless: Expression | None
    refund: tuple[float, Expression] | None
    # None stands for every measure.
    remedies: list[str] | None
    # Every indicator that the condition, the limit and the exception read, through tables too.
    reads: tuple[str, ...]
    # What a manual entry prints.
    shows: list[str]
    examples: list[Example]
    place: Place


@dataclass(frozen=True)
class Ruleset:
    """The file's own words, with its rules compiled and its ancestors merged in."""

    written: RulesetFile
    when: Expression | None
    tables: dict[str, Limit]
    rules: list[tuple[Rule, list[Criterion]]]
    # The file, then those that it extends, each with its hash.
    files: dict[Path, str]

    @property
    def id(self) -> str:
        """Its name in findings."""
        return self.written.id

    def criteria(self) -> Iterator[tuple[Rule, Criterion]]:
        """Every criterion, with its rule."""
        return ((rule, criterion) for rule, criteria in self.rules for criterion in criteria)
