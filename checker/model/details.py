"""The parts of a result that explain its indicators: what the pictures and tables are made of."""

import math
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, WithJsonSchema

from checker.model.operations import BreakClass, Defect

ElementKind = Literal["pipe", "pump", "facility", "intact"]
# JSON holds an endless or an unknown figure as null, which is read back as unknown.
StoredFigure = Annotated[
    float,
    BeforeValidator(lambda value: math.nan if value is None else value),
    WithJsonSchema({"type": ["number", "null"]}),
]


@dataclass(slots=True)
class MapNode:
    """A node. It has no coordinates where the project gives none."""

    id: str
    kind: Literal["junction", "source", "tank"]
    x: float | None
    y: float | None


@dataclass(slots=True)
class MapLink:
    """A pipe, pump or valve."""

    id: str
    kind: Literal["pipe", "pump", "valve"]
    start: str
    end: str


@dataclass(slots=True)
class Term:
    """One of the failures in series that interrupt a consumer."""

    kind: ElementKind
    id: str
    failure_rate_per_year: StoredFigure
    hours: StoredFigure


@dataclass(slots=True)
class StateTerm:
    """One state of the network, as it enters a consumer's Kⱼ and Pⱼ. The intact has no rate."""

    kind: ElementKind
    id: str
    failure_rate_per_year: float | None
    repair_h: float | None
    # Its probability over that of the intact network.
    odds: float
    # Dushin's a and b: the shares of its time in which the consumer is short, and is interrupted.
    short: float
    interrupted: float


@dataclass
class SupplyWorking:
    """The inputs from which one consumer's Kⱼ and Pⱼ follow in one season."""

    consumer: str
    season: str | None
    # Σ ωᵢTᵢ over the failures of each kind of element.
    repair_hours_per_year: dict[ElementKind, float]
    terms: list[StateTerm]
    # Σ odds · a and Σ odds · b over the states that are not listed.
    other_short: float
    other_interrupted: float


@dataclass(slots=True)
class Cause:
    """A failure, or the intact network, and its share of a consumer's shortfall."""

    kind: ElementKind
    id: str
    share: float


@dataclass(slots=True)
class WorstFailure:
    """What happens to a consumer in its worst failure, from that failure's worst start.

    Its kind is `intact` where no failure is worse than normal operation. Hours count from the
    start. Supply fails at a negative hour where it had already failed in normal operation.
    """

    kind: ElementKind
    id: str
    season: str | None
    shortage: Literal["interruption", "reduction"]
    # The time of day, and the day of the model's cycle where that is longer than a day.
    starts_at: str
    day: int | None
    repair_h: float | None
    supply_fails_after_h: float
    # None where it does not return, or had not when the run ended.
    water_returns_after_h: float | None
    tank: str | None = None
    tank_empties_after_h: float | None = None


@dataclass
class FailureCourse:
    """A tank's level and one consumer's supply through a failure. The lists are by moment."""

    tank: str
    consumer: str
    failure: WorstFailure
    min_level_m: float
    # Since the failure began.
    hours: list[float]
    levels_m: list[float]
    # Of the consumer's demand.
    supply_shares: list[float]


@dataclass(slots=True)
class Centre:
    """The centre of equal reliability, as a distance along a pipe from one of its nodes."""

    pipe: str
    node: str
    distance_km: float


@dataclass
class NetworkDetails:
    """The shape of a network, and its weak points."""

    method: Literal["connection", "pressure"]
    nodes: list[MapNode]
    links: list[MapLink]
    weakest_terms: list[Term] = field(default_factory=list)
    centre: Centre | None = None
    minimal_cuts: list[list[str]] = field(default_factory=list)
    two_pipe_cut_count: int = 0
    # Consumer, then indicator.
    causes: dict[str, dict[str, list[Cause]]] = field(default_factory=dict)
    unsolved_states: list[str] = field(default_factory=list)
    # By failing consumer.
    worst_failures: dict[str, WorstFailure] = field(default_factory=dict)
    season_days: dict[str, float] = field(default_factory=dict)
    # The consumer with the longest interruption, and the longest that each failure gives it.
    longest_interrupted: str | None = None
    longest_terms: list[Term] = field(default_factory=list)
    # Of the consumers with the lowest Kⱼ and the lowest Pⱼ.
    workings: list[SupplyWorking] = field(default_factory=list)


@dataclass(slots=True)
class FireCase:
    """Some fires at once, at the moment of normal operation that leaves the least head."""

    hydrants: list[str]
    # The hydrant or the consumer that has that head, and what it has then with no fire.
    node: str
    usual_head_m: float
    season: str | None
    # The time of day. It is None where demand never changes.
    at: str | None


@dataclass
class FireDetails:
    """Where and when fires leave the least head."""

    # By hydrant.
    cases: dict[str, FireCase]
    worst_set: FireCase | None
    # False where a search stood in for trying them all.
    all_sets_tried: bool
    all_moments_tried: bool


@dataclass
class EventCourse:
    """A named event from the start at which supply fails soonest. The lists are by moment."""

    season: str | None
    starts_at: str
    # Since it began.
    hours: list[float]
    # By tank, for those that fall most.
    levels_m: dict[str, list[float]]
    consumers_supplied: list[int]


@dataclass
class EventDetails:
    """What a named event takes out of service, and whom that leaves without water."""

    name: str
    out: list[str]
    consumers: list[str] = field(default_factory=list)
    course: EventCourse | None = None


@dataclass(slots=True)
class PartFigures:
    """A part as it entered the calculation. `block` is `unit`, or a block beside the group."""

    block: str
    name: str
    count: int
    failure_rate_per_h: float
    repair_time_h: float


@dataclass
class Block:
    """A facility as it entered the calculation, with its P(t)."""

    id: str
    feeds: str | None
    working: int
    reserve: int
    parts: list[PartFigures]
    reliability_curve: list[tuple[float, float]] = field(default_factory=list)


@dataclass(slots=True)
class Outage:
    """An event of the log, after overlapping rows were joined."""

    zone: str
    start: datetime
    hours: float
    rows: list[int]
    pipes: list[str]
    note: str | None
    # Of its first row, where the log stands on several.
    sheet: str | None = None
    # False where the log gives only the day on which it started.
    is_timed: bool = True
    # True where `hours` is only the least that it lasted.
    may_be_longer: bool = False


@dataclass(slots=True)
class MeasuredRate:
    """Breaks of one material and class of diameter, with the exact 95 % Poisson interval."""

    material: str
    diameter_above_mm: float | None
    diameter_up_to_mm: float | None
    length_km: float
    breaks: int
    failure_rate_per_km_year: float
    low: float
    high: float
    catalogue_rate_per_km_year: float | None
    timed_repairs: int
    mean_repair_h: float | None


@dataclass(slots=True)
class YearSummary:
    """The totals of one year of the log."""

    year: int
    breaks: int
    planned: int
    known_hours: float
    rows_of_unknown_length: int
    whole: bool


@dataclass(slots=True)
class MonthFactor:
    """Breaks in one month of the year, over all the years of the log."""

    month: int
    mean_breaks: float | None
    failure_factor: float | None


@dataclass(slots=True)
class RepeatedPipe:
    """A pipe that broke more than once."""

    id: str
    breaks: int
    breaks_in_year: int
    # From the inventory.
    length_km: float | None = None
    diameter_mm: float | None = None


@dataclass(slots=True)
class DefectiveRows:
    """The rows of a table that share a defect."""

    table: Literal["log", "inventory"]
    defect: Defect
    rows: list[int]
    sheet: str | None = None


@dataclass(slots=True)
class BreakClassFigures:
    """One line of the regulator's form: a class of breaks in a quarter or in the year."""

    period: str
    break_class: BreakClass | Literal["all"]
    figures: dict[str, Any]


@dataclass
class LogDetails:
    """What an outage log shows besides the zones' indicators."""

    year: int
    rows: int
    rows_in_year: int
    covered_from: date
    covered_to: date
    longest: list[Outage]
    years: list[YearSummary]
    months: list[MonthFactor]
    rates: list[MeasuredRate]
    repeated_pipes: list[RepeatedPipe]
    defects: list[DefectiveRows]
    # By year: the main indicators of the year checked, and of the one before if the log has it.
    headline: dict[str, dict[str, Any]] = field(default_factory=dict)
    form_13: list[BreakClassFigures] = field(default_factory=list)
