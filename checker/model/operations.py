"""The `operations` section of a project: an outage log, its zones and its pipe inventory."""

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

# A date outside these years is taken for a mistake.
FIRST_YEAR = 1900
LAST_YEAR = 2200

# What may be missing, wrong or ambiguous in a row of the log or of the inventory. The report's
# words for each are under `term.defect_...` in the translations.
Defect = Literal[
    "no_start",
    "no_end",
    "no_time",  # The end is a date with no time of day.
    "no_start_time",  # The start is a date with no time of day.
    "end_before_start",
    "duration_differs",  # The duration disagrees with the start and the end.
    "duplicate",
    "no_zone",  # It may have reached any zone.
    "unknown_pipe",
    "unreadable_cell",
    "clock_change",  # A time falls in the hour when the clocks change.
    "zero_diameter",
    "zero_length",
    "repeated_pipe",
    "similar_zone",  # It may have reached zones that are named like its own.
    "ambiguous_kind",  # It may be an interruption, a reduction or neither.
    "ambiguous_planning",
    "ambiguous_duration",
    "rival_time",  # Another column or a remark gives another start or end.
    "unknown_service",  # It may be of another service, such as hot water.
    "cancelled",
    "unread_sheet",  # It is on a sheet that the project does not name.
    "odd_year",  # Its year differs from that of the rows around it.
    "before_laying",  # It came before its pipe was laid.
    "no_notice_time",
    "moved_year",  # It is a copy of an `odd_year` row, in the likely year.
    "daily",  # It may have come again on later days.
    "unknown_fault",  # Its cell of `fault` names no one party.
]
# Whose fault an accident is, and the classes in which the regulator counts breaks.
FaultClass = Literal["force_majeure", "others_fault", "own_fault"]
BreakClass = Literal["planned_with_notice", "planned_without_notice"] | FaultClass
# A row with one of these may be no outage at all.
_MAY_NOT_COUNT: frozenset[Defect] = frozenset(
    ("unknown_service", "cancelled", "unread_sheet", "moved_year")
)


@dataclass(slots=True)
class Event:
    """A row of the outage log. Times are seconds since 1970 on a clock with no daylight saving.

    `start` and `end` are the least that the row can mean, and are None where they are not known.
    The fields from `similar_zones` to `likely_start` are set only where the row can mean more.
    """

    # The row's number in its file.
    row: int
    start: float | None
    end: float | None
    # The first zone that the row names. With none, and no `no_zone` defect, it is in every zone.
    zone: str | None = None
    # Whether supply was only reduced, and not interrupted.
    reduction: bool = False
    planned: bool = False
    subscribers: int | None = None
    pipe: str | None = None
    # When subscribers were told. For a date with no time, this is the last second of that day.
    notified: float | None = None
    # The row's address and cause, for showing.
    note: str | None = None
    defects: tuple[Defect, ...] = ()
    # Set where the log stands on several sheets.
    sheet: str | None = None
    # The zones that the row names after the first.
    more_zones: tuple[str, ...] = ()
    # Other zones that the outage may have reached, such as those with a similar name.
    similar_zones: tuple[str, ...] = ()
    # The earliest possible start and the latest possible end. Either may be infinite.
    earliest: float | None = None
    latest: float | None = None
    # The longest that it may have lasted, where that is less than from `earliest` to `latest`.
    most_seconds: float | None = None
    # The start of the day of notice, where the notice has no time of day.
    notified_earliest: float | None = None
    # The start in the year of the rows around it, where its own year looks mistyped.
    likely_start: float | None = None
    # The row's unread cells. They tell apart two rows of one date that have no time of day.
    other_cells: tuple[object, ...] = ()
    # None where the row does not say.
    fault: FaultClass | None = None

    @property
    def zones(self) -> tuple[str, ...]:
        """All the zones that the row names."""
        return () if self.zone is None else (self.zone, *self.more_zones)

    @property
    def label(self) -> str:
        """The row's number as a message shows it, after its sheet's name if there are several."""
        return f"{self.sheet}!{self.row}" if self.sheet else str(self.row)

    @property
    def is_untimed(self) -> bool:
        """Whether the start is a date with no time of day."""
        return "no_start_time" in self.defects

    @property
    def dated(self) -> float | None:
        """A moment within the day under which the row is filed, or None if it has no date.

        For a start with no time of day, `start` itself may be the midnight that ends that day.
        """
        return self.earliest if self.is_untimed and self.earliest else self.start

    @property
    def seconds(self) -> float:
        """The least that the outage lasted, which is 0 if its start or end is not known."""
        return 0.0 if self.start is None or self.end is None else self.end - self.start

    @property
    def open_ended(self) -> bool:
        """Whether the outage may have lasted longer than from `start` to `end`."""
        if self.most_seconds is not None:
            return self.most_seconds > self.seconds
        return self.end is None or self.earliest is not None or self.latest is not None

    @property
    def counts_for_certain(self) -> bool:
        """Whether the row is known to be an outage of this system."""
        return not self.defects or _MAY_NOT_COUNT.isdisjoint(self.defects)


# "2019-05-14", and anything after it.
_YEAR_FIRST_DATE = re.compile(r"(?P<year>\d{4})[-/.](?P<month>\d\d)[-/.](?P<day>\d\d)")
# "14.05.2019", and anything after it.
_DAY_FIRST_DATE = re.compile(r"(?P<day>\d\d?)\.(?P<month>\d\d)\.(?P<year>\d{4})")
# "1975", "до 1975 р.", "05.1975" or "5/6/1975", of which only the year is taken.
_YEAR_IN_TEXT = re.compile(r"\D*(?:\d\d?[-/.]){0,2}(?P<year>(?:18|19|20)\d\d)\D*")


def _to_laying_date(value: object) -> date | None:
    """Return the day on which a pipe was laid, or None if its cell holds no date and no year.

    A bare year is taken from 1 January.
    """
    if isinstance(value, date):
        return date(value.year, value.month, value.day)
    text = str(value).strip().removesuffix(".0")
    with suppress(ValueError):
        for pattern in (_YEAR_FIRST_DATE, _DAY_FIRST_DATE):
            if found := pattern.match(text):
                return date(int(found["year"]), int(found["month"]), int(found["day"]))
        if found := _YEAR_IN_TEXT.fullmatch(text):
            return date(int(found["year"]), 1, 1)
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
    year: Annotated[date | None, BeforeValidator(_to_laying_date)] = Field(
        None, description="The year or the date of laying. Only what came after it is counted"
    )


class Zone(Strict):
    """A district, street or building."""

    id: Id = Field(description="As in the log's `zone` column")
    subscribers: PositiveCount | None = Field(None, description="All its subscribers")


def _check_time_zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise Fault("error.time_zone", value=name) from None
    return name


class LogSettings(Strict):
    """The settings that must be known before the log can be read."""

    year: Annotated[Count, Field(ge=FIRST_YEAR, le=LAST_YEAR)] | None = Field(
        None, description="The year to check. Default: the last one in the log"
    )
    time_zone: Annotated[Id, AfterValidator(_check_time_zone)] | None = Field(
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
    def _check_covered_days(self) -> Self:
        """Refuse a `log_from` or `log_to` that is implausible, or a pair in the wrong order."""
        for day in (self.log_from, self.log_to):
            if day and not FIRST_YEAR <= day.year <= LAST_YEAR:
                raise Fault("error.not_a_date", value=day.isoformat())
        if self.log_from and self.log_to and self.log_to < self.log_from:
            raise Fault("error.span_backwards", first="log_from", second="log_to")
        return self
