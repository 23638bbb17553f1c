"""A failure, and the indicators of failures in series (Matiash, Novokhatnii and Kostenko).

Elements are in series when the failure of any one stops the water. Their failure rates ωᵢ then add
up to the interruptions a year, and their ωᵢ · Tᵢ, where Tᵢ is the repair time, to the hours without
water a year. Every indicator here follows from those two sums.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from checker.model.details import ElementKind
from checker.model.indicators import Values
from checker.model.units import DAYS_PER_YEAR, HOURS_PER_YEAR, MONTHS_PER_YEAR


class Growth(NamedTuple):
    """How many times more often a failure happens, and how many times more downtime it brings."""

    rate: float
    downtime: float


# Gives a failure's growth when the failure rates of all elements are multiplied by a factor.
GrowthLaw = Callable[[float], Growth]


class Failure(NamedTuple):
    """One way in which consumers can lose water. A figure that the project does not give is NaN."""

    kind: ElementKind
    id: str
    rate_per_year: float
    repair_h: float
    # The source that a facility feeds, or None for all of them.
    feeds: str | None = None
    # False for a group that fails only when several units are down at once.
    single: bool = True
    # None where the failure grows in proportion to the factor, as all but a group's do.
    growth: GrowthLaw | None = None

    @property
    def can_happen(self) -> bool:
        """False for a pipe or pump with a rate of 0. A facility lists only what can happen."""
        return self.rate_per_year != 0 or self.kind == "facility"


def _mean_repair_h(rate_per_year: float, hours_per_year: float) -> float:
    if rate_per_year:
        return hours_per_year / rate_per_year
    # Hours with no interruptions arise only in a bound, and set no limit to the mean.
    return math.inf if hours_per_year > 0 else 0.0


# Each is a function of the interruptions a year, and of the hours without water a year. A formula
# that is added here reaches consumers, facilities and the system, with its seasons and its bounds.
# The bounds hold only if the formula moves one way with each of the two.
SERIES: dict[str, Callable[[float, float], float]] = {
    "failure_rate_per_year": lambda rate, _: rate,
    "interruptions_per_month": lambda rate, _: rate / MONTHS_PER_YEAR,
    "interruption_hours_per_month": lambda _, hours: hours / MONTHS_PER_YEAR,
    "mtbf_h": lambda rate, _: HOURS_PER_YEAR / rate if rate else math.inf,
    "mean_repair_h": _mean_repair_h,
    "availability": lambda _, hours: HOURS_PER_YEAR / (HOURS_PER_YEAR + hours),
    "downtime_ratio": lambda _, hours: 1 / (1 + HOURS_PER_YEAR / hours) if hours else 0.0,
    "failure_free_day_share": lambda rate, _: max(1 - rate / DAYS_PER_YEAR, 0.0),
}


def counts_failures_only(indicator: str) -> bool:
    """Tell whether an indicator follows from how often water stops, and not from how long."""
    return indicator in SERIES and SERIES[indicator](1, 1) == SERIES[indicator](1, 2)


def series_values(rate_per_year: float, hours_per_year: float) -> Values:
    """Return the indicators of failures in series. One that needs an unknown sum is left out."""
    values = {}
    for name, formula in SERIES.items():
        value = formula(rate_per_year, hours_per_year)
        if not math.isnan(value):
            values[name] = value
    return values
