"""Dushin's Kⱼ and Pⱼ, and the interruptions, of one season."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from checker.hydraulics.scenario import Floats, Integers, Outcome
from checker.hydraulics.tally import Tally, longest_runs
from checker.language.messages import Message
from checker.model.indicators import Bounded
from checker.model.units import DAYS_PER_YEAR, HOURS_PER_DAY, HOURS_PER_YEAR
from checker.reliability.failures import Failure
from checker.reliability.network.interruptions import DOWNTIME, Interruptions, Sums, longest_single
from checker.reliability.network.losses import Losses

# Each indicator from its Σ pₛ · a or Σ pₛ · b.
PROBABILITIES: dict[str, Callable[[float], float]] = {
    "design_supply_probability": lambda shortfall: 1 - shortfall,
    "minimum_supply_probability": lambda shortfall: math.exp(-shortfall),
}
# The intact network is listed last among the failures. No factor on failure rates changes it.
INTACT = Failure("intact", "", math.nan, math.nan, growth=lambda _: (1.0, 1.0))
_INTERPOLATED = Message("reason.interpolated")


class SeasonSupply:
    """State i has the probability uᵢ · p₀, with uᵢ = ωᵢ · Tᵢ and p₀ = 1 / (1 + Σuᵢ)."""

    def __init__(
        self,
        season: int,
        failure_factor: float,
        failures: Sequence[Failure],
        outcomes: Sequence[Outcome | None],
        intact: Tally,
    ) -> None:
        self._season, self._failures, self._intact = season, failures, intact
        self._solved = [(i, outcome) for i, outcome in enumerate(outcomes) if outcome is not None]
        self._which = _joined([np.full(len(o.consumers), i) for i, o in self._solved])
        self._consumers = _joined([outcome.consumers for _, outcome in self._solved])
        self._everyone = np.arange(intact.shares.shape[2])
        rates = np.array([failure.rate_per_year for failure in failures[:-1]]) * failure_factor
        self._repairs = np.array([failure.repair_h for failure in failures[:-1]])
        self._odds = np.where(rates == 0, 0, rates * self._repairs / HOURS_PER_YEAR)
        self._total_odds = float(self._odds.sum())
        self._uneven = [
            (float(u), f.growth) for u, f in zip(self._odds, failures[:-1], strict=True) if f.growth
        ]
        self.intact_probability = 1 / (1 + self._total_odds)
        unsolved = np.array([outcome is None for outcome in outcomes], bool)
        self._unsolved_odds = float(self._odds[unsolved].sum())
        self.unsolved_rate = float(rates[unsolved].sum())
        self.unsolved_hours = self._unsolved_odds * HOURS_PER_YEAR
        self.shortfalls: dict[str, Losses] = {}
        self._sums: dict[str, tuple[Sums, list[float]]] = {}
        for level, (indicator, field) in enumerate(
            zip(PROBABILITIES, ("short", "deprived"), strict=True)
        ):
            losses = self._losses(
                self._column(field), self._odds, intact.shares[level, season], 1.0
            )
            doubts = self._odds[self._which] * self._column(f"{field}_doubt")
            doubt = np.bincount(self._consumers, doubts, len(self._everyone)).tolist()
            self.shortfalls[indicator] = losses
            self._sums[indicator] = Sums(losses, losses.expected, failures, DOWNTIME), doubt
        short, deprived = intact.hours[:, season]
        self.interruptions = Interruptions(self._interruptions(rates, deprived), failures)
        daily = np.where(short & ~deprived, longest_runs(short), 0)
        self.reductions = self._losses(self._durations("reduction_h"), rates, daily, 1.0)
        self.longest_reduction: list[float] = longest_single(self.reductions, failures).tolist()

    def _column(self, field: str) -> Floats:
        rows = [getattr(outcome, field)[self._season] for _, outcome in self._solved]
        return np.concatenate([np.zeros(0), *rows])

    def _durations(self, field: str) -> Floats:
        runs = self._column(field)
        return np.where(runs > 0, np.minimum(runs, self._repairs[self._which]), 0)

    def _losses(
        self,
        amounts: Floats,
        weights: Floats,
        intact_amounts: Floats,
        intact_weights: Floats | float,
    ) -> Losses:
        """An entry for each failure and consumer with a loss, and for the intact network."""
        consumers = np.concatenate([self._consumers, self._everyone])
        losses = Losses(
            self._everyone,
            np.concatenate([self._which, np.full(len(self._everyone), len(weights))]),
            consumers,
            consumers + 1,
            np.concatenate(
                [weights[self._which], np.broadcast_to(intact_weights, len(self._everyone))]
            ),
            np.concatenate([amounts, intact_amounts]),
        )
        return losses.where(losses.amount != 0)

    def _interruptions(self, rates: Floats, deprived_hours: Integers) -> Losses:
        """A consumer that the intact network leaves under 70 % is interrupted every day."""
        longest = longest_runs(deprived_hours)
        hour_before = (deprived_hours << 1) | (deprived_hours >> (HOURS_PER_DAY - 1))
        spells = np.maximum(np.bitwise_count(deprived_hours & ~hour_before), 1).astype(float)
        return self._losses(
            self._durations("interruption_h"), rates, longest, spells * DAYS_PER_YEAR
        )

    def probability(self, indicator: str, consumer: int, unsolved: Message | None) -> Bounded:
        """Kⱼ or Pⱼ, with the bounds that unsolved states and interpolation leave."""
        (sums, doubts), of = self._sums[indicator], PROBABILITIES[indicator]
        total, doubt, intact = sums.totals[consumer], doubts[consumer], self.intact_probability
        return Bounded(
            of(total * intact),
            of((total + doubt + self._unsolved_odds) * intact),
            of(max(total - doubt, 0) * intact),
            unsolved or _INTERPOLATED,
            slight=unsolved is None,
        )

    def scaled_probability(self, indicator: str, consumer: int, factor: float) -> float:
        """Kⱼ or Pⱼ at a factor on all failure rates."""
        odds = self._total_odds * factor
        odds += sum(part * (growth(factor)[DOWNTIME] - factor) for part, growth in self._uneven)
        return PROBABILITIES[indicator](
            self._sums[indicator][0].scaled(consumer, factor) / (1 + odds)
        )


def _joined(arrays: list[Integers]) -> Integers:
    return np.concatenate([np.zeros(0, np.int64), *arrays])
