"""The `facilities` section of a project."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.model.base import TABLE, OtherUnits, Strict
from checker.model.problems import Fault
from checker.model.units import HOURS_PER_YEAR, METRES_PER_KM
from checker.model.values import (
    Category,
    Count,
    Diameter,
    Flag,
    Hours,
    Id,
    Listed,
    NonNegative,
    Positive,
    PositiveCount,
    Share,
    one_of,
)

MOST_UNITS = 500
DEFAULT_REPAIR_INTERVAL_H = 720.0
SIDE_BLOCKS = ("suction", "pressure", "electrical", "building")

FacilityKind = Literal["intake", "pump_station", "main", "treatment", "storage", "network"]
Kind = Annotated[FacilityKind, BeforeValidator(one_of("facility"))]
_YEARLY_RATE = ("failure_rate_per_year", "failure_rate_per_h", 1 / HOURS_PER_YEAR)


class Repairable(Strict):
    """Something that fails at a steady rate and is repaired."""

    other_units: ClassVar[OtherUnits] = (_YEARLY_RATE,)

    part: Id | None = Field(None, description="A catalogue entry, for the figures not given")
    failure_rate_per_h: NonNegative | None = Field(None, description="λ")
    failure_rate_per_year: NonNegative | None = Field(None, description="The same, per year")
    repair_time_h: Hours | None = Field(None, description="Time to restore it")


class Part(Repairable):
    """One of several parts in series."""

    name: Id | None = Field(None, description="What reports call it")
    count: Annotated[PositiveCount, Field(le=MOST_UNITS)] = Field(1, description="How many")


Parts = Annotated[
    list[Part],
    BeforeValidator(
        lambda value: [value] if isinstance(value, dict) else value,
        json_schema_input_type=Part | list[Part],
    ),
]


class Facility(Repairable):
    """A block of the system: one unit, or a group of working and reserve units."""

    other_units = (_YEARLY_RATE, ("repair_section_m", "repair_section_km", 1 / METRES_PER_KM))

    id: Id = Field(description="Its name")
    kind: Kind = Field(description="Decides which rules apply")
    feeds: Id | None = Field(None, description="Its source node. Default: every source")
    unit: list[Part] = Field(
        [], description="The parts of one unit, in series", json_schema_extra=TABLE
    )
    working: Annotated[PositiveCount, Field(le=MOST_UNITS)] | None = Field(
        None, description="Units that must run"
    )
    reserve: Annotated[Count, Field(le=MOST_UNITS)] | None = Field(
        None, description="Installed reserve units"
    )
    repair_interval_h: Hours | None = Field(
        None, description=f"Time between overhauls. Default: {DEFAULT_REPAIR_INTERVAL_H:g}"
    )
    suction: Parts = Field([], description="Parts in series with the group")
    pressure: Parts = Field([], description="The same")
    electrical: Parts = Field([], description="The same")
    building: Parts = Field([], description="The same")
    in_store: Count | None = Field(None, description="Station: spare units in store")
    suction_lines: PositiveCount | None = Field(None, description="Station: suction lines")
    pressure_lines: PositiveCount | None = Field(None, description="Station: pressure lines")
    single_unit_justified: Flag | None = Field(
        None, description="Station: the design justifies one working unit"
    )
    one_suction_line_out_share: Share | None = Field(
        None, description="Station: share of its flow that is left with one suction line out"
    )
    delivery_pipelines: PositiveCount | None = Field(
        None, description="Station: pipelines through which it feeds"
    )
    backup_power_share: Share | None = Field(
        None, description="Station: share of its nominal output that backup power keeps"
    )
    feeds_fire_network: Flag | None = Field(
        None, description="Station: it pumps straight into a network that serves fire fighting"
    )
    cuts_fire_supply: Flag | None = Field(None, description="Its failure can cut the fire supply")
    own_category: Category | None = Field(
        None, description="If not the project's. The stricter of the two sets its limits"
    )
    surface_intake: Flag = Field(False, description="Intake: it has no wells")
    lines: PositiveCount | None = Field(None, description="Main: parallel lines")
    diameter_mm: Diameter | None = Field(None, description="Main: diameter")
    depth_m: Positive | None = Field(None, description="Main: laying depth")
    repair_section_km: Positive | None = Field(None, description="Main: longest repair section")
    repair_section_m: Positive | None = Field(None, description="The same, in metres")
    long_section_justified: Flag | None = Field(
        None, description="Main: the design justifies a longer repair section"
    )
    crosses_river: Flag | None = Field(None, description="Main: it is, or has, a river crossing")
    one_line_out_share: Share | None = Field(
        None, description="Main: share of supply left with one line out"
    )
    emergency_storage_m3: NonNegative | None = Field(
        None, description="Main: emergency volume downstream"
    )
    smaller_storage_justified: Flag | None = Field(
        None, description="Main: the design reduces that volume, since there are several sources"
    )
    storage_refill_time_h: Hours | None = Field(
        None, description="Main: time to restore that volume"
    )
    tanks_m3: Annotated[list[NonNegative], Listed] | None = Field(
        None, min_length=1, description="Storage: fire and emergency volume in each tank"
    )
    required_volume_m3: Positive | None = Field(
        None, description="Storage: fire and emergency volume needed. Default: all that is held"
    )
    structural_failure_probability: Share | None = Field(
        None, description="From the structural design"
    )

    @model_validator(mode="after")
    def _described_one_way(self) -> Self:
        for key in ("part", "failure_rate_per_h", "repair_time_h"):
            if self.unit and getattr(self, key) is not None:
                raise Fault("error.both_keys", first="unit", second=key)
        if self.reserve and self.working is None:
            raise Fault("error.needs_key", key="reserve", needed="working")
        return self

    @property
    def has_pumps(self) -> bool:
        """Whether it stops when all pumps do. A surface intake may work by gravity."""
        return self.kind == "pump_station" or (self.kind == "intake" and not self.surface_intake)
