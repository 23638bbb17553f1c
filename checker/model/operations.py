"""The `operations` section of a project."""

from dataclasses import dataclass
from typing import Annotated, Literal, Self
from zoneinfo import ZoneInfo

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    SkipValidation,
    WithJsonSchema,
    model_validator,
)

from checker.model.base import TABLE, Strict
from checker.model.problems import Fault
from checker.model.units import METRES_PER_KM
from checker.model.values import (
    Count,
    Day,
    Id,
    Listed,
    NonNegative,
    PositiveCount,
    to_diameter,
)

FIRST_YEAR, LAST_YEAR = 1900, 2200

Defect = Literal[
    "no_start",
    "no_end",
    "no_time",
    "no_start_time",
    "end_before_start",
    "duration_differs",
    "duplicate",
    "no_zone",
    "unknown_pipe",
    "unreadable_cell",
    "clock_change",
    "zero_diameter",
    "zero_length",
    "repeated_pipe",
]


@dataclass(slots=True)
class Event:
    """A row of the outage log. Times are seconds since 1970 on a clock with no daylight saving."""

    row: int
    start: float | None
    end: float | None
    zone: str | None = None
    reduction: bool = False
    planned: bool = False
    subscribers: int | None = None
    pipe: str | None = None
    notified: float | None = None
    note: str | None = None
    defects: tuple[Defect, ...] = ()

    @property
    def open_ended(self) -> bool:
        """Whether it may have lasted longer than the log shows."""
        return self.end is None or "no_time" in self.defects


class Asset(Strict):
    """A row of the pipe inventory."""

    other_units = (("length_m", "length_km", 1 / METRES_PER_KM),)

    id: Id = Field(description="As in the log's `pipe` column")
    length_km: NonNegative | None = Field(None, description="Length")
    length_m: NonNegative | None = Field(None, description="The same, in metres")
    diameter_mm: Annotated[float, Field(ge=0), BeforeValidator(to_diameter)] | None = Field(
        None, description="0 or empty where it is not known"
    )
    material: Id | None = Field(None, description="Any name")


class Zone(Strict):
    """A district, street or building."""

    id: Id = Field(description="As in the log's `zone` column")
    subscribers: PositiveCount | None = Field(None, description="All its subscribers")


def _known_time_zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise Fault("error.time_zone", value=name) from None
    return name


class LogSettings(Strict):
    """What must be known before the log can be read."""

    time_zone: Annotated[Id, AfterValidator(_known_time_zone)] | None = Field(
        None, description="Such as Europe/Kyiv. Makes daylight saving and offsets right"
    )
    date_format: Id | None = Field(
        None, description="`day_first`, `month_first`, or a pattern such as `%d/%m/%Y %H:%M`"
    )


class Operations(LogSettings):
    """A dispatcher's log, and what it is measured against."""

    log: Annotated[
        SkipValidation[list[Event]],
        WithJsonSchema({"type": "array", "items": {"type": "object"}}),
    ] = Field(description="The outage log", json_schema_extra=TABLE)
    year: Annotated[Count, Field(ge=FIRST_YEAR, le=LAST_YEAR)] | None = Field(
        None, description="The year to check. Default: the last one in the log"
    )
    inventory: list[Asset] = Field([], description="Default: the network", json_schema_extra=TABLE)
    zones: list[Zone] = Field(
        [], description="Lists zones that had no outage too", json_schema_extra=TABLE
    )
    subscribers: PositiveCount | None = Field(
        None, description="In the whole system. Default: the sum over `zones`"
    )
    log_from: Day | None = Field(None, description="The first day that the log covers")
    log_to: Day | None = Field(None, description="The last day that the log covers")
    holidays: Annotated[list[Day], Listed] = Field(
        [], description="Days from Monday to Friday that are not working days"
    )

    @model_validator(mode="after")
    def _span_runs_forward(self) -> Self:
        for day in (self.log_from, self.log_to):
            if day and not FIRST_YEAR <= day.year <= LAST_YEAR:
                raise Fault("error.not_a_date", value=day.isoformat())
        if self.log_from and self.log_to and self.log_to < self.log_from:
            raise Fault("error.span_backwards", first="log_from", second="log_to")
        return self
