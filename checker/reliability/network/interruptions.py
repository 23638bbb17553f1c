"""Sums the failures that interrupt each consumer into its indicators.

For one consumer those failures are in series: any one of them stops its water. So their rates add
up to its interruptions a year, and their rates times their hours add up to its hours without water
a year. The formulas of `failures.SERIES` take those two sums.
"""

import math
from collections.abc import Callable, Sequence
from functools import cache, cached_property
from operator import attrgetter
from typing import Literal

import numpy as np

from checker import catalogue
from checker.hydraulics.arrays import Floats
from checker.language.messages import Message
from checker.model.indicators import Bounded, Values
from checker.reliability.failures import SERIES, Failure, GrowthLaw, series_values
from checker.reliability.network.losses import Losses

_SOME_REPAIRS_UNKNOWN = Message("reason.some_repair_times")


@cache
def values_when_never_served() -> Values:
    """Return the indicators of interruptions for a consumer that never has water."""
    indicators = catalogue.indicators()
    return {name: indicators[name].worst for name in (*SERIES, "longest_interruption_h")}


class ScalableSums:
    """Each consumer's sum over failures, and what it would be with all failure rates multiplied.

    Most failures grow in proportion to the factor. A group with a reserve grows faster, by its own
    law, and `grows_as` says whether the summed values follow that law's rate or its downtime.
    """

    def __init__(
        self,
        losses: Losses,
        values: Floats,
        failures: Sequence[Failure],
        grows_as: Literal["rate", "downtime"],
    ) -> None:
        self.totals: list[float] = losses.total(values).tolist()
        self._losses = losses
        self._values = values
        self._failures = failures
        self._factor_in = attrgetter(grows_as)

    @cached_property
    def _parts_with_own_growth(self) -> list[tuple[Floats, GrowthLaw]]:
        """For each failure with a law of its own: its part of each consumer's sum, and the law."""
        parts = []
        for index, failure in enumerate(self._failures):
            if failure.growth:
                own_values = np.where(self._losses.failure == index, self._values, 0)
                parts.append((self._losses.total(own_values), failure.growth))
        return parts

    def scaled(self, consumer: int, factor: float) -> float:
        """Return a consumer's sum with all failure rates multiplied by `factor`."""
        total = self.totals[consumer] * factor
        for part_by_consumer, growth in self._parts_with_own_growth:
            if part := float(part_by_consumer[consumer]):
                total += part * (self._factor_in(growth(factor)) - factor)
        return total


class Interruptions:
    """The consumers' interruptions in a year, or in a season taken as if it lasted a year."""

    def __init__(self, losses: Losses, failures: Sequence[Failure]) -> None:
        self.losses = losses
        self._failures = failures
        # By consumer: interruptions a year, hours without water a year, and the longest one.
        self.rates = ScalableSums(losses, losses.weight, failures, grows_as="rate")
        self.hours = ScalableSums(losses, losses.expected, failures, grows_as="downtime")
        self.longest: list[float] = longest_of_single_failures(losses, failures).tolist()

    def values(self, consumer: int) -> Values:
        """Return a consumer's indicators of interruptions. Those that are unknown are left out."""
        values = series_values(self.rates.totals[consumer], self.hours.totals[consumer])
        if not math.isnan(self.longest[consumer]):
            values["longest_interruption_h"] = self.longest[consumer]
        elif known_h := self._longest_known[consumer]:
            # One repair of unknown length does not excuse another that is known to be too long.
            values["longest_interruption_h"] = Bounded.towards(
                known_h, math.inf, _SOME_REPAIRS_UNKNOWN
            )
        return values

    @cached_property
    def _longest_known(self) -> list[float]:
        """Each consumer's longest interruption among those whose length is known."""
        known = self.losses.where(~np.isnan(self.losses.amount))
        longest: list[float] = longest_of_single_failures(known, self._failures).tolist()
        return longest

    def response(self, consumer: int, indicator: str) -> Callable[[float], float] | None:
        """Return an indicator as a function of a factor on all failure rates, if it is one."""
        if indicator not in SERIES:
            return None
        formula = SERIES[indicator]

        def value_at(factor: float) -> float:
            return formula(self.rates.scaled(consumer, factor), self.hours.scaled(consumer, factor))

        return value_at


def longest_of_single_failures(losses: Losses, failures: Sequence[Failure]) -> Floats:
    """Return each consumer's longest loss among the failures of one element alone."""
    is_single = np.array([failure.single for failure in failures], bool)
    return losses.largest(np.where(is_single[losses.failure], losses.amount, 0))
