"""The `operations` section of a project."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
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
    "similar_zone",
    "ambiguous_kind",
    "ambiguous_planning",
    "ambiguous_duration",
    "rival_time",
    "unknown_service",
    "cancelled",
    "unread_sheet",
    "odd_year",
    "before_laying",
    "no_notice_time",
    "moved_year",
    "daily",
]
# A row with one of these may be no outage at all.
_MAY_NOT_COUNT: frozenset[Defect] = frozenset(
    ("unknown_service", "cancelled", "unread_sheet", "moved_year")
)


@dataclass(slots=True)
class Event:
    """A row of the outage log. Times are seconds since 1970 on a clock with no daylight saving.

    `start` and `end` are the least that the row can mean. The fields after `defects` are set only
    where it can mean more.
    """

    row: int
    start: float | None
    end: float | None
    # The first zone that it names. It names none if it reached the whole system.
    zone: str | None = None
    reduction: bool = False
    planned: bool = False
    subscribers: int | None = None
    pipe: str | None = None
    notified: float | None = None
    note: str | None = None
    defects: tuple[Defect, ...] = ()
    # Set where the log stands on several sheets.
    sheet: str | None = None
    more_zones: tuple[str, ...] = ()
    # Zones whose names are so like its own that it may be theirs too.
    similar_zones: tuple[str, ...] = ()
    earliest: float | None = None
    latest: float | None = None
    # The longest that it lasted, where that is less than from `earliest` to `latest`.
    most_seconds: float | None = None
    notified_earliest: float | None = None
    # Its start, if its year is a slip for that of the rows around it.
    likely_start: float | None = None
    # Its unread cells, where it has no time of day to tell it from another row.
    other_cells: tuple[object, ...] = ()

    @property
    def zones(self) -> tuple[str, ...]:
        """Every zone that it names."""
        return () if self.zone is None else (self.zone, *self.more_zones)

    @property
    def label(self) -> str:
        """Its row, and its sheet where there are several."""
        return f"{self.sheet}!{self.row}" if self.sheet else str(self.row)

    @property
    def is_untimed(self) -> bool:
        """Whether its start is a date with no time of day."""
        return "no_start_time" in self.defects

    @property
    def dated(self) -> float | None:
        """A moment of the day that it is filed under."""
        return self.earliest if self.is_untimed and self.earliest else self.start

    @property
    def seconds(self) -> float:
        """The least that it lasted."""
        return 0.0 if self.start is None or self.end is None else self.end - self.start

    @property
    def open_ended(self) -> bool:
        """Whether it may have lasted longer than from `start` to `end`."""
        if self.most_seconds is not None:
            return self.most_seconds > self.seconds
        return self.end is None or self.earliest is not None or self.latest is not None

    @property
    def counts_for_certain(self) -> bool:
        """Whether it is known to be an outage of this system."""
        return not self.defects or _MAY_NOT_COUNT.isdisjoint(self.defects)


def _to_laying(value: object) -> date | None:
    """A year, taken from its first day, or a date. A cell that is neither says nothing."""
    if isinstance(value, date):
        return date(value.year, value.month, value.day)
    text = str(value).strip().removesuffix(".0")
    with suppress(ValueError):
        if found := re.match(r"(\d{4})[-/.](\d\d)[-/.](\d\d)", text):
            return date(int(found[1]), int(found[2]), int(found[3]))
        if found := re.match(r"(\d\d?)\.(\d\d)\.(\d{4})", text):
            return date(int(found[3]), int(found[2]), int(found[1]))
        if found := re.fullmatch(r"\D*(?:\d\d?[-/.]){0,2}((?:18|19|20)\d\d)\D*", text):
            return date(int(found[1]), 1, 1)
    return None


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
    year: Annotated[date | None, BeforeValidator(_to_laying)] = Field(
        None, description="The year or the date of laying. Only what came after it is counted"
    )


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

    year: Annotated[Count, Field(ge=FIRST_YEAR, le=LAST_YEAR)] | None = Field(
        None, description="The year to check. Default: the last one in the log"
    )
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
