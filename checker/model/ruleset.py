"""A ruleset as it is written in its file."""

from typing import Annotated, Any, Literal

from pydantic import Field, WithJsonSchema

from checker.model.base import Strict, Text
from checker.model.indicators import PeriodKind, SubjectKind
from checker.model.project import Format
from checker.model.remedies import RemedyKind
from checker.model.result import Basis, Comparison, Provenance
from checker.model.values import Category, Day, Flag, Id, Listed, NonNegative

MOST_RULES = 1000

WrittenLimit = Annotated[Any, WithJsonSchema({"type": ["number", "string", "boolean", "object"]})]


class Example(Strict):
    """Values that a rule must pass and fail, or the verdict that it must give."""

    given: dict[str, Any] = Field({}, description="Other indicators and facts")
    passes: Any = Field(None, description="A value of the rule's indicator")
    fails: Any = Field(None, description="A value of the rule's indicator")
    verdict: Literal["not_applicable", "not_checked", "manual"] | None = Field(
        None, description="Expected from `given` alone"
    )


class Refund(Strict):
    """What a failure takes off the charge."""

    percent: NonNegative = Field(description="For each unit in excess")
    units: str = Field(description="An expression, which may also use `value` and `limit`")


class Check(Strict):
    """How a requirement is checked on one kind of subject."""

    subject: SubjectKind = Field(description="What it is checked on")
    when: str | None = Field(None, description="It applies only where this expression holds")
    indicator: Id | None = Field(None, description="What is held against the limit")
    at_most: WrittenLimit = Field(None, description="A limit")
    at_least: WrittenLimit = Field(None, description="A limit")
    equals: WrittenLimit = Field(None, description="A limit, for a flag or a word")
    unless: str | None = Field(
        None, description="A value past the limit is allowed where this holds"
    )
    manual_without: Annotated[list[Id], Listed] = Field(
        [], description="It is a manual entry for as long as any of these indicators is not known"
    )
    limit_on: Id | None = Field(
        None, description="Manual entry: what the auditor's limit is on. Default: `indicator`"
    )
    period: Annotated[list[PeriodKind], Listed] = Field(
        ["whole"], min_length=1, description="One kind of period, or a list"
    )
    refund: Refund | None = Field(None, description="`percent` and `units`")
    remedies: Annotated[list[RemedyKind], Listed] | None = Field(
        None, description="The remedies to try. Default: all"
    )
    examples: list[Example] = Field([], description="Run by `vodonorm rules test`")


class Rule(Check):
    """One requirement of a norm."""

    id: Id = Field(description="Its name in findings")
    clause: Text = Field(description="Where the norm states it")
    requirement: Text = Field(description="The requirement in a sentence")
    requirement_in: dict[Category, Text] = Field(
        {}, description="By category, the sentence that a report prints in its place"
    )
    basis: Basis = Field(description="The norm says so, or researchers derived it")
    provenance: Provenance = Field(description="Read in the norm, or taken from another source")
    note: Text | None = Field(None, description="Printed under the rule")
    manual: Flag = Field(False, description="It has no limit, and the auditor compares")
    limit_is: Comparison | None = Field(
        None, description="Manual entry: `at_least`, `at_most` or `equals`, if it may take a limit"
    )
    shows: Annotated[list[Id], Listed] = Field([], description="More indicators for a manual entry")
    also: list[Check] = Field([], description="The same requirement on other subjects")

    def requirement_for(self, category: Category | None) -> Text:
        """Return the requirement as it stands for a category."""
        return self.requirement_in.get(category, self.requirement) if category else self.requirement


class RulesetFile(Strict):
    """The limits of one document."""

    format: Format = Field(1, description="Version of the file format")
    id: Id = Field(description="Its name in findings")
    title: Text = Field(description="The document's name")
    short_title: Text | None = Field(None, description="For tables and sentences. Default: `title`")
    extends: str | None = Field(None, description="A ruleset's ID, or a path")
    in_force_from: Day | None = Field(None, description="A date")
    repealed_from: Day | None = Field(None, description="A date")
    notice: Text | None = Field(None, description="Printed wherever the ruleset is listed")
    when: str | None = Field(None, description="No rule applies unless this holds")
    basis: Basis | None = Field(None, description="For rules that state none")
    provenance: Provenance | None = Field(None, description="For rules that state none")
    tables: dict[str, WrittenLimit] = Field({}, description="Named limits that expressions may use")
    rules: list[Rule] = Field([], max_length=MOST_RULES, description="The rules")
