"""Parts in series, and groups of working and reserve units (Naimanov and Gosteva).

A part fails at the rate λ and is repaired in the time T. A *unit*, such as a pump with its motor
and valves, is parts in series: it is down when any of them is. A *group* has n working and m
reserve units, and is down when more than m of them are. Units fail independently, so the number
that are down follows the binomial distribution.

Everything is computed as a chance of being down, which keeps its digits near an availability of 1.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.model.details import PartFigures

# Far below any chance that matters, so that a root is found to all its digits.
_ROOT_TOLERANCE = 1e-30
_MOST_ROOT_STEPS = 500


def series_rate_per_h(parts: Sequence[PartFigures]) -> float:
    """Return the failure rate of parts in series: Σλ."""
    return sum(part.count * part.failure_rate_per_h for part in parts)


def series_unavailability(parts: Sequence[PartFigures]) -> float:
    """Return the share of time for which parts in series are down: 1 − Π 1 / (1 + λT)."""
    # A part that never fails is left out, since its repair time may be unknown.
    logarithms = (
        part.count * math.log1p(part.failure_rate_per_h * part.repair_time_h)
        for part in parts
        if part.failure_rate_per_h
    )
    return -math.expm1(-sum(logarithms))


def scaled_parts(parts: Sequence[PartFigures], factor: float) -> list[PartFigures]:
    """Return the parts with their failure rates multiplied by a factor."""
    return [replace(part, failure_rate_per_h=part.failure_rate_per_h * factor) for part in parts]


def either(first: float, second: float) -> float:
    """Return the chance that at least one of two independent things is down."""
    return first + second - first * second


@dataclass(frozen=True)
class Group:
    """A group of n working and m reserve units, all alike. Idle units fail like working ones."""

    unit: Sequence[PartFigures]
    working: int
    reserve: int

    @property
    def unavailability(self) -> float:
        """The share of time for which the group is down.

        With K as a unit's availability, it is 1 − Σ C(n+m, i) · Kⁱ · (1 − K)^(n+m−i) over
        i = n … n+m.
        """
        return self._chance_group_down(series_unavailability(self.unit))

    def unreliability(self, hours: float) -> float:
        """Return the chance that the group fails within some hours, if no unit is repaired.

        The formula is that of `unavailability`, with P = exp(−t · Σλ) in place of K.
        """
        return self._chance_group_down(-math.expm1(-hours * series_rate_per_h(self.unit)))

    @property
    def failure_rate_per_h(self) -> float:
        """The failures of the whole group in an hour of its work.

        The group fails when one of the n working units does while no spare is left.
        """
        return self.working * series_rate_per_h(self.unit) * self._chance_of_no_spare()

    @property
    def downtime_odds(self) -> float:
        """The hours down for each hour of work. That is the rate times the group's repair time."""
        down = self.unavailability
        return math.inf if down == 1 else down / (1 - down)

    def scaled(self, factor: float) -> "Group":
        """Return the group with every failure rate multiplied by a factor."""
        return replace(self, unit=scaled_parts(self.unit, factor))

    def longest_interval_h(self, least_reliability: float) -> float:
        """Return the time at which the group's reliability P(t) falls to a limit.

        Brent's method finds the chance of a unit's failing at which the group reaches the limit.
        The time follows from that chance = 1 − exp(−t · Σλ).
        """
        # Only pump sizing needs scipy, so a check does not wait for it to load.
        from scipy.optimize import brentq

        rate = series_rate_per_h(self.unit)
        if rate == 0 or least_reliability <= 0:
            return math.inf
        if least_reliability >= 1:
            return 0.0

        def excess(unit_down: float) -> float:
            return self._chance_group_down(unit_down) - (1 - least_reliability)

        unit_down = brentq(excess, 0.0, 1.0, xtol=_ROOT_TOLERANCE, maxiter=_MOST_ROOT_STEPS)
        return -math.log1p(-unit_down) / rate if unit_down < 1 else math.inf

    def _chance_exactly_down(self, down: int, unit_down: float) -> float:
        """Return the chance that exactly `down` units are down, given each one's chance."""
        units = self.working + self.reserve
        return math.comb(units, down) * unit_down**down * (1 - unit_down) ** (units - down)

    def _chance_group_down(self, unit_down: float) -> float:
        """Return the chance that more units are down than the reserve, given each one's chance."""
        too_many = range(self.reserve + 1, self.working + self.reserve + 1)
        chance = sum(self._chance_exactly_down(down, unit_down) for down in too_many)
        return min(chance, 1.0)

    def _chance_of_no_spare(self) -> float:
        """Return the chance that a working group has no spare unit left.

        That is C(n+m, n) · Kⁿ · (1 − K)^m / availability.
        """
        if self.reserve == 0:
            return 1.0
        unit_down = series_unavailability(self.unit)
        availability = sum(
            self._chance_exactly_down(down, unit_down) for down in range(self.reserve + 1)
        )
        if not availability:
            return 1.0
        return self._chance_exactly_down(self.reserve, unit_down) / availability
