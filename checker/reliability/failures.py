"""A failure, and the indicators of failures in series (Matiash, Novokhatnii and Kostenko)."""

import math
from collections.abc import Callable
from typing import NamedTuple

from checker.model.details import ElementKind
from checker.model.indicators import Values
from checker.model.units import DAYS_PER_YEAR, HOURS_PER_YEAR, MONTHS_PER_YEAR


class Failure(NamedTuple):
    """One way to lose water. A figure that the project does not give is NaN."""

    kind: ElementKind
    id: str
    rate_per_year: float
    repair_h: float
    # The source that a facility feeds, or None for all of them.
    feeds: str | None = None
    # False for a group that fails only when several units are down at once.
    single: bool = True
    # Where they are not in proportion: how its rate and its downtime grow with all rates.
    growth: Callable[[float], tuple[float, float]] | None = None

    @property
    def can_happen(self) -> bool:
        """A pipe or pump with a rate of 0 never fails. A facility lists only what can."""
        return self.rate_per_year != 0 or self.kind == "facility"


# Each is a function of interruptions a year, and of hours without water a year.
SERIES: dict[str, Callable[[float, float], float]] = {
    "failure_rate_per_year": lambda rate, _: rate,
    "interruptions_per_month": lambda rate, _: rate / MONTHS_PER_YEAR,
    "interruption_hours_per_month": lambda _, hours: hours / MONTHS_PER_YEAR,
    "mtbf_h": lambda rate, _: HOURS_PER_YEAR / rate if rate else math.inf,
    "mean_repair_h": lambda rate, hours: hours / rate if rate else 0.0,
    "availability": lambda _, hours: HOURS_PER_YEAR / (HOURS_PER_YEAR + hours),
    "downtime_ratio": lambda _, hours: 1 / (1 + HOURS_PER_YEAR / hours) if hours else 0.0,
    "failure_free_day_share": lambda rate, _: max(1 - rate / DAYS_PER_YEAR, 0.0),
}


def series_values(rate_per_year: float, hours_per_year: float) -> Values:
    """The indicators that are known."""
    return {
        name: value
        for name, formula in SERIES.items()
        if (value := formula(rate_per_year, hours_per_year)) == value
    }
