"""The `fire` section of a project."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from checker.model.base import TABLE, Strict
from checker.model.values import Flag, Hours, Id, Listed, NonNegative, Positive, PositiveCount

MOST_FIRES = 20


class Hydrant(Strict):
    """A node at which a fire may draw water."""

    id: Id = Field(description="A junction")
    reserve_m3: NonNegative | None = Field(
        None, description="Fire volume in a tank, pond or tower at this end of a dead end"
    )


def _to_row(value: object) -> object:
    """Let a bare ID stand for a row."""
    return value if isinstance(value, dict | Hydrant) else {"id": value}


HydrantRow = Annotated[
    Hydrant, BeforeValidator(_to_row, json_schema_input_type=str | int | Hydrant)
]


class Fire(Strict):
    """The design fires, and the water that is kept for them."""

    flow_l_per_s: Positive | None = Field(None, description="Of each fire")
    fires: Annotated[PositiveCount, Field(le=MOST_FIRES)] | None = Field(
        None, description="At once. Default: 1"
    )
    hydrants: Annotated[list[HydrantRow], Listed] | None = Field(
        None,
        min_length=1,
        description="Node IDs, or a table. Default: every junction",
        json_schema_extra=TABLE,
    )
    residual_head_m: NonNegative | None = Field(
        None, description="For the available flow. Default: the rulesets' least head in a fire"
    )
    storeys: PositiveCount | None = Field(
        None,
        description="Of the tallest buildings. Default: from the required heads, if by storeys",
    )
    resistant_buildings: Flag | None = Field(
        None, description="All are residential or public, of resistance I or II and class C0"
    )
    rural: Flag | None = Field(None, description="The settlement is a rural one")
    reserve_m3: NonNegative | None = Field(None, description="The fire volume kept in tanks")
    refill_m3_per_h: NonNegative | None = Field(
        None, description="What is sure to flow into those tanks during a fire. Default: 0"
    )
    refill_time_h: Hours | None = Field(None, description="Time to restore the fire volume")
    tower_reserve_m3: NonNegative | None = Field(
        None, description="The fire volume kept in the tower. Of several, the least"
    )
    extra_tanks: Flag | None = Field(None, description="There are fire tanks besides those")
