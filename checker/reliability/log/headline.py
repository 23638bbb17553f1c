"""Picks the figures with which an annual report opens."""

from typing import Any

from checker.model.indicators import Bounded, Subject, Values, plain, with_bounds_apart

_OF_SYSTEM = (
    "breaks",
    "breaks_per_km_year",
    "planned_outages",
    "interruptions",
    "interruption_hours",
    "unplanned_minutes_per_subscriber",
)
# The indicators that are taken from the worst zone, each with the way to find it.
_OF_WORST_ZONE = {"longest_interruption_h": max, "availability": min}


def headline_figures(year: str, system: Values, zones: list[Subject]) -> dict[str, Any]:
    """Return a year's main indicators, as a result holds a subject's."""
    values = {name: system[name] for name in _OF_SYSTEM if name in system}
    for name, worst_of in _OF_WORST_ZONE.items():
        in_zones = [zone.periods[year][name] for zone in zones]
        if not in_zones:
            continue
        values[name] = worst_of(map(plain, in_zones))
        if ranges := [value for value in in_zones if isinstance(value, Bounded)]:
            exact = [value for value in in_zones if not isinstance(value, Bounded)]
            low = worst_of([*exact, *(one.low for one in ranges)])
            high = worst_of([*exact, *(one.high for one in ranges)])
            if low != high:
                values[name] = Bounded(values[name], low, high, ranges[0].reason)
    return with_bounds_apart(values)
