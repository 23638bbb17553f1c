"""Parts in series, and groups of working and reserve units (Naimanov and Gosteva).

Everything is computed as a chance of being down, which keeps its digits near an availability of 1.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.model.details import PartFigures


def series_rate_per_h(parts: Sequence[PartFigures]) -> float:
    """Σλ."""
    return sum(part.count * part.failure_rate_per_h for part in parts)


def series_unavailability(parts: Sequence[PartFigures]) -> float:
    """1 − Π 1 / (1 + λT)."""
    logs = (
        p.count * math.log1p(p.failure_rate_per_h * p.repair_time_h)
        for p in parts
        if p.failure_rate_per_h
    )
    return -math.expm1(-sum(logs))


def either(first: float, second: float) -> float:
    """The chance that at least one of two independent things is down."""
    return first + second - first * second


def _exactly(down: int, units: int, chance: float) -> float:
    return math.comb(units, down) * chance**down * (1 - chance) ** (units - down)


@dataclass(frozen=True)
class Group:
    """n working and m reserve units of the same parts. Idle units fail like working ones."""

    unit: Sequence[PartFigures]
    working: int
    reserve: int

    def _too_many_down(self, chance: float) -> float:
        units = self.working + self.reserve
        tail = sum(_exactly(down, units, chance) for down in range(self.reserve + 1, units + 1))
        return min(tail, 1.0)

    @property
    def unavailability(self) -> float:
        """1 − Σ C(n+m, i) · Kⁱ · (1 − K)^(n+m−i) over i = n … n+m."""
        return self._too_many_down(series_unavailability(self.unit))

    def unreliability(self, hours: float) -> float:
        """The same sum with P = exp(−t · Σλ) in place of K."""
        return self._too_many_down(-math.expm1(-hours * series_rate_per_h(self.unit)))

    def _chance_of_no_spare(self) -> float:
        """Given that the group works: C(n+m, n) · Kⁿ · (1 − K)^m / availability."""
        if self.reserve == 0:
            return 1.0
        units, chance = self.working + self.reserve, series_unavailability(self.unit)
        available = sum(_exactly(down, units, chance) for down in range(self.reserve + 1))
        return _exactly(self.reserve, units, chance) / available if available else 1.0

    @property
    def failure_rate_per_h(self) -> float:
        """Failures of the whole group in an hour of its work."""
        return self.working * series_rate_per_h(self.unit) * self._chance_of_no_spare()

    @property
    def downtime_odds(self) -> float:
        """Hours down for each hour of work: the rate times the matching repair time."""
        down = self.unavailability
        return math.inf if down == 1 else down / (1 - down)

    def scaled(self, factor: float) -> "Group":
        """The group with every failure rate multiplied."""
        return replace(self, unit=scaled_parts(self.unit, factor))

    def longest_interval_h(self, least_reliability: float) -> float:
        """The time at which the group's P falls to a limit."""
        rate = series_rate_per_h(self.unit)
        if rate == 0 or least_reliability <= 0:
            return math.inf
        # Halving needs no import, and scipy.optimize takes longer to load than a village to check.
        low, high = 0.0, 1.0
        for _ in range(200):
            middle = (low + high) / 2
            low, high = (
                (middle, high)
                if self._too_many_down(middle) <= 1 - least_reliability
                else (low, middle)
            )
        return -math.log1p(-low) / rate if low < 1 else math.inf


def scaled_parts(parts: Sequence[PartFigures], factor: float) -> list[PartFigures]:
    """Parts with their failure rates multiplied."""
    return [replace(part, failure_rate_per_h=part.failure_rate_per_h * factor) for part in parts]
