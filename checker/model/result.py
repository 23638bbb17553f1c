"""The result of a check. Every report is made from it alone."""

from dataclasses import dataclass, field
from datetime import date as Date
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, PrivateAttr

from checker.language.messages import Language
from checker.model.account import Fate
from checker.model.details import (
    Block,
    EventDetails,
    FailureCourse,
    FireDetails,
    LogDetails,
    NetworkDetails,
)
from checker.model.indicators import SubjectKind
from checker.model.remedies import Quantity, RemedyKind

Verdict = Literal["fail", "not_checked", "manual", "pass", "not_applicable"]
Overall = Literal["pass", "fail", "incomplete"]
Basis = Literal["binding", "derived"]
Provenance = Literal["text", "quoted"]
Comparison = Literal["at_most", "at_least", "equals"]
Laying = Literal["ring", "second_line", "relaid"]
CauseKind = Literal[
    "unserved",
    "low_head",
    "dead_ends",
    "single_line",
    "weak_ring",
    "few_valves",
    "frequent_breaks",
    "pump",
    "facility",
    "outages",
    "repeated_breaks",
    "late_notices",
    "fire",
    "event",
    "auditor",
    "other",
]
# What the auditor has entered for a manual entry.
AnswerKind = Literal["limit", "verdict"]
Scalar = bool | int | float | str | None
FindingKey = tuple[str, str, str, str | None, str | None, str | None]


@dataclass(slots=True)
class Finding:
    """The verdict of one rule on one subject. `id` is None where the rule found no subject."""

    ruleset: str
    rule: str
    clause: str
    basis: Basis
    subject: SubjectKind
    id: str | None
    period: str | None
    indicator: str | None
    value: Scalar
    limit: Scalar
    verdict: Verdict
    reason: str
    comparison: Comparison | None = None
    # The factor on all failure rates at which the verdict would change.
    flip_factor: float | None = None
    refund_percent: float | None = None
    # Where the input has several readings: the least and the most that the value may be.
    bounds: tuple[float | None, float | None] | None = None
    by_auditor: AnswerKind | None = None
    auditors_note: str | None = None

    @property
    def key(self) -> FindingKey:
        """What identifies the same finding in the check of another variant."""
        return (self.ruleset, self.rule, self.subject, self.id, self.period, self.indicator)

    @property
    def margin(self) -> float | None:
        """How far the value is on the right side of the limit; negative on the wrong side."""
        if isinstance(self.value, bool | str | None) or isinstance(self.limit, bool | str | None):
            return None
        return self.value - self.limit if self.comparison == "at_least" else self.limit - self.value


@dataclass(slots=True)
class Figure:
    """An indicator before and after a remedy."""

    subject: SubjectKind
    id: str
    period: str | None
    indicator: str
    before: Scalar
    after: Scalar
    limit: Scalar = None


@dataclass
class Work:
    """One line of a table of works, such as a pipe, a valve or a tank."""

    description: str
    quantities: dict[Quantity, float]
    cost: float | None = None
    # What it changes, and what it stands in for during a repair.
    elements: list[str] = field(default_factory=list)
    # Where it is on the map: the two ends of a pipe, one node, or none.
    nodes: list[str] = field(default_factory=list)
    # Only for a pipe.
    laying: Laying | None = None
    diameter_mm: float | None = None


@dataclass
class Remedy:
    """A change to the project that was applied to a copy of it and checked again."""

    action: RemedyKind
    description: str
    # Positions in `findings`.
    fixes: list[int]
    worsens: list[int] = field(default_factory=list)
    # Findings that exist only after the remedy, and do not pass.
    new_problems: list[str] = field(default_factory=list)
    elements: list[str] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    quantities: dict[Quantity, float] = field(default_factory=dict)
    cost: float | None = None
    failures_left: int = 0
    # False where the search stopped before it could try smaller sizes.
    least: bool = True
    works: list[Work] = field(default_factory=list)
    # What it is in a short sentence, with no list of elements.
    summary: str = ""
    # False for a change of practice, such as a shorter repair, in which nothing is built.
    is_works: bool = True
    # True for such a change that is in a plan only because no works mend its findings.
    last_resort: bool = False


@dataclass
class Advice:
    """Words on failing findings that no checked remedy mends."""

    description: str
    findings: list[int]


@dataclass
class Plan:
    """The remedies to carry out, in order. Each was checked on top of those before it."""

    steps: list[Remedy] = field(default_factory=list)
    rechecks: int = 0
    # True where the budget ran out, so `improve` would search further.
    cut_short: bool = False
    currency: str | None = None
    # What the check of the project says with every step carried out, if there are steps.
    verdict: Overall | None = None
    outcome: str = ""


@dataclass
class RootCause:
    """One fault of the design, or of a past period, with the failing findings that it brings."""

    # `fault`, `effect`, `breaks` and `remedy` together.
    description: str
    # The IDs of the pipes, pumps or facilities at fault. Where there are none, those who suffer.
    elements: list[str]
    # Positions in `findings`. A finding may have several causes.
    findings: list[int]
    kind: CauseKind
    fault: str
    effect: str
    breaks: str
    remedy: str
    # Where it is on the map.
    links: list[str] = field(default_factory=list)
    nodes: list[str] = field(default_factory=list)
    consumers: list[str] = field(default_factory=list)
    # Positions in `plan.steps`.
    steps: list[int] = field(default_factory=list)
    course: FailureCourse | None = None


@dataclass
class RuleSummary:
    """What a report says about a rule."""

    id: str
    clause: str
    requirement: str
    basis: Basis
    provenance: Provenance
    note: str | None


@dataclass
class RulesetSummary:
    """What a report says about a ruleset."""

    id: str
    title: str
    in_force_from: Date | None
    repealed_from: Date | None
    notice: str | None
    rules: list[RuleSummary]
    short_title: str = ""


@dataclass
class InputFile:
    """A file that the result depends on."""

    name: str
    sha256: str


@dataclass
class ReadingNote:
    """What became of one part of the input. `source` is its file, with its sheet."""

    source: str
    fate: Fate
    text: str


class Result(BaseModel):
    """A project's verdict, with all that stands behind it."""

    model_config = ConfigDict(defer_build=True, ser_json_inf_nan="null")

    format: Literal[1] = 1
    version: str
    name: str
    date: Date
    language: Language
    verdict: Overall
    indicators: dict[SubjectKind, dict[str, dict[str, Any]]]
    findings: list[Finding]
    remedies: list[Remedy]
    plan: Plan
    advice: list[Advice]
    assumptions: list[str]
    warnings: list[str]
    rulesets: list[RulesetSummary]
    inputs: list[InputFile]
    blocks: list[Block]
    network: NetworkDetails | None
    operations: LogDetails | None
    reading: list[ReadingNote] = []
    # The worst first. Every failing finding is in at least one.
    causes: list[RootCause] = []
    # The indicators that some applied rule reads.
    indicators_read: list[str] = []
    fire: FireDetails | None = None
    events: list[EventDetails] = []

    # Kept out of the JSON, which names no folder of the machine.
    _input_paths: frozenset[Path] = PrivateAttr(frozenset())

    def as_json(self) -> bytes:
        """Return the result as strict JSON in UTF-8, in which an infinite time is null."""
        return self.__pydantic_serializer__.to_json(self) + b"\n"

    @property
    def input_paths(self) -> frozenset[Path]:
        """The files that no report may overwrite."""
        return self._input_paths

    @input_paths.setter
    def input_paths(self, paths: frozenset[Path]) -> None:
        self._input_paths = paths
