"""The `remedies` section of a project: what may be proposed, and what it costs."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, field_validator

from checker.model.base import Strict
from checker.model.problems import Fault
from checker.model.values import (
    Count,
    Diameter,
    Hours,
    Id,
    Listed,
    Positive,
    to_diameter,
    to_number,
)

# Each has a module of the same name in `checker/remedies/kinds`.
RemedyKind = Literal[
    "add_reserve",
    "add_lines",
    "shorten_interval",
    "shorten_repair",
    "move_source",
    "replace_pipes",
    "enlarge_pipes",
    "close_ring",
    "double_main",
    "add_valves",
    "add_storage",
]
# What remedies are counted and priced in. Each needs its effort in `checker/remedies/costs.py`, and
# its name, `quantity_...`, under `term` in each file of `templates/translations`.
Quantity = Literal[
    "pipe_km",
    "unit",
    "line",
    "main",
    "valve",
    "storage_m3",
    "tower",
    "source",
    "repair_h",
    "overhaul_per_year",
]
DEFAULT_DIAMETERS_MM = (50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 500, 600, 800, 1000)


def _to_price(value: object) -> float | dict[float, float]:
    """Read one price, or a price for each diameter."""
    if not isinstance(value, dict):
        return _to_amount(value)
    if not value:
        raise Fault("error.empty")
    prices: dict[float, float] = {}
    for written, price in value.items():
        # YAML reads {100: 2,5} as a price of 2 and a key "5".
        if price is None:
            raise Fault("error.diameter_without_price", diameter=written)
        diameter_mm = to_diameter(written)
        if diameter_mm <= 0:
            raise Fault("error.must_exceed", value=written, bound=0)
        if diameter_mm in prices:
            raise Fault("error.diameter_priced_twice", diameter=diameter_mm)
        prices[diameter_mm] = _to_amount(price)
    return prices


def _to_amount(value: object) -> float:
    amount = to_number(value)
    if amount < 0:
        raise Fault("error.at_least", value=value, bound=0)
    return amount


Price = Annotated[float | dict[float, float], BeforeValidator(_to_price)]


class Bounds(Strict):
    """How far remedies may go, and what they cost."""

    shortest_repair_h: Hours = Field(6.0, description="No repair is made shorter than this")
    shortest_interval_h: Hours = Field(168.0, description="Nor any repair interval")
    most_added_units: Annotated[Count, Field(le=50)] = Field(
        4, description="Pumps, wells or lines added to a facility"
    )
    diameters_mm: Annotated[list[Diameter], Listed] = Field(
        [float(size) for size in DEFAULT_DIAMETERS_MM], min_length=1, description="Sizes on sale"
    )
    longest_new_link_m: Positive = Field(1000.0, description="For a ring or a second line")
    largest_storage_m3: Positive = Field(10000.0, description="Volume added at one site")
    material: Id = Field("ductile_iron", description="Of replaced and new pipes")
    exclude: Annotated[list[RemedyKind], Listed] = Field(
        [], description="Kinds of remedy that are ruled out"
    )
    prices: dict[Quantity, Price] = Field(
        {}, description="The price of one of each quantity. `pipe_km` may have one by diameter"
    )
    currency: Id | None = Field(None, description="Printed after costs")

    @field_validator("prices")
    @classmethod
    def _only_pipes_by_diameter(cls, prices: dict[Quantity, Price]) -> dict[Quantity, Price]:
        for quantity, price in prices.items():
            if isinstance(price, dict) and quantity != "pipe_km":
                raise Fault("error.price_by_diameter", key=quantity)
        return prices
