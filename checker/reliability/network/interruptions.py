"""Each consumer's indicators of the failures in series that interrupt it."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.language.messages import Message
from checker.model.indicators import Bounded, Values
from checker.reliability.failures import SERIES, Failure, series_values
from checker.reliability.network.losses import Losses

RATE, DOWNTIME = 0, 1
NEVER_SERVED: Values = {
    "failure_rate_per_year": math.inf,
    "interruptions_per_month": math.inf,
    "interruption_hours_per_month": math.inf,
    "mtbf_h": 0.0,
    "mean_repair_h": math.inf,
    "availability": 0.0,
    "downtime_ratio": 1.0,
    "failure_free_day_share": 0.0,
    "longest_interruption_h": math.inf,
    "lowest_supply_share": 0.0,
}
_SOME_UNKNOWN = Message("reason.some_repair_times")


class Sums:
    """Each consumer's sum over failures, and what it would be with all rates multiplied."""

    def __init__(
        self, losses: Losses, values: Floats, failures: Sequence[Failure], grows_as: int
    ) -> None:
        self.totals: list[float] = losses.total(values).tolist()
        self._losses, self._values, self._failures, self._grows_as = (
            losses,
            values,
            failures,
            grows_as,
        )

    @cached_property
    def _uneven(self) -> list[tuple[Floats, Callable[[float], tuple[float, float]]]]:
        return [
            (self._losses.total(np.where(self._losses.failure == index, self._values, 0)), f.growth)
            for index, f in enumerate(self._failures)
            if f.growth
        ]

    def scaled(self, consumer: int, factor: float) -> float:
        """The sum at a factor on all failure rates."""
        total = self.totals[consumer] * factor
        for parts, growth in self._uneven:
            if part := float(parts[consumer]):
                total += part * (growth(factor)[self._grows_as] - factor)
        return total


class Interruptions:
    """Section 1's indicators, for a year or for a season taken as if it lasted a year."""

    def __init__(self, losses: Losses, failures: Sequence[Failure]) -> None:
        self.losses, self._failures = losses, failures
        self.rates = Sums(losses, losses.weight, failures, RATE)
        self.hours = Sums(losses, losses.expected, failures, DOWNTIME)
        self.longest: list[float] = longest_single(losses, failures).tolist()

    def values(self, consumer: int) -> Values:
        """The indicators that are known."""
        values = series_values(self.rates.totals[consumer], self.hours.totals[consumer])
        if not math.isnan(self.longest[consumer]):
            values["longest_interruption_h"] = self.longest[consumer]
        elif known_h := self._longest_known[consumer]:
            # One repair of unknown length does not excuse another that is known to be too long.
            values["longest_interruption_h"] = Bounded(known_h, known_h, math.inf, _SOME_UNKNOWN)
        return values

    @cached_property
    def _longest_known(self) -> list[float]:
        known = self.losses.where(~np.isnan(self.losses.amount))
        longest: list[float] = longest_single(known, self._failures).tolist()
        return longest

    def response(self, consumer: int, indicator: str) -> Callable[[float], float] | None:
        """An indicator as a function of a factor on all failure rates."""
        if indicator not in SERIES:
            return None
        formula, rate, hours = SERIES[indicator], self.rates.scaled, self.hours.scaled
        return lambda factor: formula(rate(consumer, factor), hours(consumer, factor))


def longest_single(losses: Losses, failures: Sequence[Failure]) -> Floats:
    """Each consumer's longest loss among the failures of one element."""
    single = np.array([failure.single for failure in failures], bool)
    return losses.largest(np.where(single[losses.failure], losses.amount, 0))
