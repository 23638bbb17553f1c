"""The `network` section of a project."""

from typing import Annotated, Literal, Self, get_args

from pydantic import BeforeValidator, Field, PrivateAttr, model_validator

from checker.language.messages import Message
from checker.model.base import TABLE, Strict, Text
from checker.model.epanet import EpanetModel
from checker.model.problems import Fault, suggestion
from checker.model.spelling import phrases_of
from checker.model.units import HOURS_PER_YEAR, METRES_PER_KM
from checker.model.values import (
    Count,
    Diameter,
    Flag,
    Hours,
    Id,
    Listed,
    NonNegative,
    Number,
    Positive,
    PositiveCount,
    one_of,
    to_text,
)

Role = Annotated[Literal["main", "distribution"], BeforeValidator(one_of("role"))]
PipeStatus = Literal["open", "closed", "check_valve"]
_HOURLY_RATE = ("failure_rate_per_km_h", "failure_rate_per_km_year", HOURS_PER_YEAR)


def to_status(value: object) -> str:
    """Read whether a pipe is in service, in any of the catalogue's words."""
    text = to_text(value)
    meanings = phrases_of("status").found_in(text)
    if len(meanings) != 1 or "doubtful" in meanings:
        hint = suggestion(text, get_args(PipeStatus))
        raise Fault("error.unknown_value", value=text, hint=hint)
    return meanings.pop()


class Material(Strict):
    """A failure law: failures per km a year = coefficient · (diameter in mm) ^ exponent."""

    coefficient: NonNegative = Field(description="Failures per km a year, at an exponent of 0")
    exponent: Annotated[Number, Field(ge=-5, le=5)] = Field(0, description="Power of the diameter")
    name: Text | None = Field(None, description="What reports call it")
    source: Text | None = Field(None, description="Where the figures come from")
    spellings: list[Id] = Field([], description="Other names that tables use for it")

    @property
    def formula(self) -> Message:
        """The law in words."""
        key = "term.power_law" if self.exponent else "term.constant_law"
        return Message(key, coefficient=self.coefficient, exponent=self.exponent)

    def rate(self, diameter_mm: float | None) -> float | None:
        """Return failures per km a year, or None where the law needs a diameter and has none."""
        if self.exponent == 0:
            return self.coefficient
        return None if diameter_mm is None else self.coefficient * diameter_mm**self.exponent


class PipeDefaults(Strict):
    """What a pipe may state for itself, or take from its network."""

    material: Id | None = Field(None, description="A name from the catalogue or from `materials`")
    failure_rate_per_km_year: NonNegative | None = Field(
        None, description="Wins over the material's law"
    )
    failure_rate_per_km_h: NonNegative | None = Field(None, description="The same, per hour")
    repair_time_h: Hours | None = Field(None, description="Time to clear a failure")
    depth_m: Positive | None = Field(None, description="Laying depth")
    roughness: Positive | None = Field(
        None, description="Hazen–Williams C, for a pipe table. Default: 100"
    )


class Pipe(PipeDefaults):
    """A row of the pipe table. Beside an EPANET model it holds only what the model lacks."""

    other_units = (_HOURLY_RATE, ("length_m", "length_km", 1 / METRES_PER_KM))

    id: Id = Field("", description='Default: "from-to"')
    start: Id | None = Field(None, alias="from", description="A node")
    end: Id | None = Field(None, alias="to", description="A node")
    diameter_mm: Diameter | None = Field(None, description="Also `Ду100` or `110x6,6`")
    length_km: Positive | None = Field(None, description="Length")
    length_m: Positive | None = Field(None, description="The same, in metres")
    year: Count | None = Field(None, description="Year of laying")
    role: Role | None = Field(None, description="A `main` is never counted as a dead end")
    industrial_break_allowed: Flag | None = Field(
        None, description="It feeds only industry, which can bear a break for its repair time"
    )
    status: Annotated[PipeStatus, BeforeValidator(to_status)] | None = Field(
        None,
        description="`open`, `closed`, or `check_valve` to pass water only from `from` to `to`",
    )


class Node(Strict):
    """A row of the node table."""

    other_units = (("demand_m3_per_h", "demand_l_per_s", 1 / 3.6),)

    id: Id = Field(description="As in the pipe table")
    elevation_m: Number | None = Field(None, description="Ground level")
    demand_l_per_s: NonNegative | None = Field(None, description="Mean demand")
    demand_m3_per_h: NonNegative | None = Field(None, description="The same, in m³/h")
    head_m: Number | None = Field(None, description="For a source: its water level above datum")
    x: Number | None = Field(None, description="For the map")
    y: Number | None = Field(None, description="For the map")


class RequiredHead(Strict):
    """A free head, given directly or by the height of the buildings."""

    required_head_m: Positive | None = Field(None, description="Free head for full supply")
    storeys: PositiveCount | None = Field(None, description="In place of `required_head_m`")

    @model_validator(mode="after")
    def _given_one_way(self) -> Self:
        if self.required_head_m is not None and self.storeys is not None:
            raise Fault("error.both_keys", first="required_head_m", second="storeys")
        return self


class Consumer(RequiredHead):
    """What differs from the defaults at one consumer."""

    id: Id = Field(description="A node")


class Valve(Strict):
    """An isolation valve on a pipe, next to one of its nodes."""

    pipe: Id = Field(description="The pipe that it stands on")
    node: Id = Field(description="The end that it stands at")


class Tower(Strict):
    """A water tower or tank at a node. Its levels are heights above the ground there."""

    id: Id = Field(description="A node with no demand")
    min_level_m: NonNegative = Field(description="The lowest level that consumers can draw down to")
    max_level_m: Positive = Field(description="The level when it is full")
    volume_m3: Positive = Field(description="The water between those two levels")

    @model_validator(mode="after")
    def _has_depth(self) -> Self:
        if self.max_level_m <= self.min_level_m:
            raise Fault("error.tower_levels")
        return self


class Pump(Strict):
    """A pump between two nodes. It runs all the time, unless a tower's level switches it."""

    other_units = (("flow_m3_per_h", "flow_l_per_s", 1 / 3.6),)

    id: Id = Field(description="Its name")
    start: Id = Field(alias="from", description="The node that it draws from")
    end: Id = Field(alias="to", description="The node that it delivers to")
    flow_l_per_s: Positive | None = Field(None, description="The flow of its duty point")
    flow_m3_per_h: Positive | None = Field(None, description="The same, in m³/h")
    head_m: Positive = Field(description="The head of its duty point")
    tower: Id | None = Field(None, description="The tower whose level switches it")
    on_level_m: NonNegative | None = Field(None, description="It starts at this level of the tower")
    off_level_m: Positive | None = Field(None, description="It stops at this level")
    standby: Flag = Field(False, description="It runs only in place of a pump with the same ends")

    @model_validator(mode="after")
    def _switched_in_full(self) -> Self:
        keys = ("tower", "on_level_m", "off_level_m")
        given = [key for key in keys if getattr(self, key) is not None]
        if given and self.standby:
            raise Fault("error.both_keys", first="standby", second=given[0])
        missing = [key for key in keys if key not in given]
        if given and missing:
            raise Fault("error.needs_key", key=given[0], needed=missing[0])
        return self


class Network(PipeDefaults):
    """Pipes and sources, from tables or from an EPANET model."""

    other_units = (_HOURLY_RATE,)

    file: str | None = Field(None, description="An EPANET model, in place of pipes and sources")
    pipes: list[Pipe] = Field([], description="The pipe table", json_schema_extra=TABLE)
    sources: Annotated[list[Id], Listed] = Field([], description="Nodes where water enters")
    nodes: list[Node] = Field([], description="The node table", json_schema_extra=TABLE)
    towers: list[Tower] = Field([], description="Beside a pipe table", json_schema_extra=TABLE)
    pumps: list[Pump] = Field([], description="Beside a pipe table", json_schema_extra=TABLE)
    consumers: list[Consumer] = Field([], description="Required heads", json_schema_extra=TABLE)
    valves: list[Valve] | None = Field(
        None, description="Default: one at each end of every pipe", json_schema_extra=TABLE
    )
    valves_from_model: Flag = Field(False, description="Isolate at the model's own valve links")
    measured_rates: Flag = Field(False, description="Take failure rates from `operations`")
    pump_failure_rate_per_h: NonNegative | None = Field(
        None, description="For each pump of the network. Default: the catalogue's pump and motor"
    )
    pump_repair_time_h: Hours | None = Field(
        None, description="For each pump of the network. Default: the catalogue's pump and motor"
    )

    _model: EpanetModel | None = PrivateAttr(None)

    @property
    def model(self) -> EpanetModel | None:
        """The EPANET model that `file` names, or None for a network in tables."""
        return self._model

    def with_model(self, model: EpanetModel) -> Self:
        """Return a copy that holds this EPANET model."""
        copy = self.model_copy()
        copy._model = model
        return copy
