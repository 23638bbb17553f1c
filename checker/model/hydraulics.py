"""The `hydraulics` section of a project."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from checker.model.base import TABLE, Strict
from checker.model.network import RequiredHead
from checker.model.problems import Fault
from checker.model.units import DAYS_PER_YEAR, HOURS_PER_DAY
from checker.model.values import Flag, Id, Listed, NonNegative, Positive, Share

MOST_SEASONS = 24
DEFAULT_DEMAND_CV = 0.1
DEFAULT_ZONE_BAND = 0.2


class Season(Strict):
    """A part of the year with its own demand and failure rate."""

    name: Id = Field(description="Its period in findings")
    days: Positive = Field(description="The seasons add up to a year")
    demand_factor: Positive = Field(1.0, description="Multiplies every demand")
    failure_factor: NonNegative = Field(1.0, description="Multiplies every failure rate")


class Hydraulics(RequiredHead):
    """With this section, supply is judged by pressure."""

    first_storey_head_m: Positive | None = Field(None, description="Needed with `storeys`")
    head_per_storey_m: Positive | None = Field(None, description="For each storey above the first")
    demand_cv: Share | None = Field(
        None,
        description=f"Standard deviation of demand over its mean. Default: {DEFAULT_DEMAND_CV}",
    )
    hourly_factors: Annotated[list[NonNegative], Listed] | None = Field(
        None, description="24 numbers from midnight. They replace the model's demand patterns"
    )
    seasons: list[Season] = Field(
        [], max_length=MOST_SEASONS, description="Default: one season", json_schema_extra=TABLE
    )
    zone_band: Share | None = Field(
        None,
        description="The moderate zone: 1 − Pⱼ within this share of 1 − limit. "
        f"Default: {DEFAULT_ZONE_BAND}",
    )
    full_loop: Flag = Field(False, description="Solve every hour and level, with no shortcut")

    @model_validator(mode="after")
    def _covers_a_day_and_a_year(self) -> Self:
        if self.hourly_factors is not None:
            if len(self.hourly_factors) != HOURS_PER_DAY:
                raise Fault("error.hourly_factors", count=len(self.hourly_factors))
            if not any(self.hourly_factors):
                raise Fault("error.no_demand")
        days = sum(season.days for season in self.seasons)
        if self.seasons and not DAYS_PER_YEAR - 0.5 <= days <= DAYS_PER_YEAR + 1:
            raise Fault("error.season_days", days=days)
        return self

    def head_for(self, need: RequiredHead) -> float | None:
        """Return the free head that a consumer, or this section's default, asks for."""
        if need.storeys is None:
            return need.required_head_m
        if self.first_storey_head_m is None or self.head_per_storey_m is None:
            return None
        return self.first_storey_head_m + (need.storeys - 1) * self.head_per_storey_m
