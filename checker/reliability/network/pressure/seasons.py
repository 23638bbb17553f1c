"""Dushin's Kⱼ and Pⱼ, and the interruptions and reductions, of one season."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.results import Episode, Shortfall
from checker.language.messages import Message
from checker.model.indicators import Bounded
from checker.model.units import HOURS_PER_YEAR
from checker.reliability.failures import Failure
from checker.reliability.network.interruptions import DOWNTIME, Interruptions, Sums, longest_single
from checker.reliability.network.losses import Losses
from checker.reliability.network.pressure.states import SolvedFailures
from checker.reliability.network.pressure.unsolved import Unsolved

DESIGN_SUPPLY, MINIMUM_SUPPLY = "design_supply_probability", "minimum_supply_probability"
# Each indicator from its Σ pₛ · a or Σ pₛ · b.
PROBABILITIES: dict[str, Callable[[float], float]] = {
    DESIGN_SUPPLY: lambda shortfall: 1 - shortfall,
    MINIMUM_SUPPLY: lambda shortfall: math.exp(-shortfall),
}
# The intact network is listed last among the failures. No factor on failure rates changes it.
INTACT = Failure("intact", "", math.nan, math.nan, growth=lambda _: (1.0, 1.0))
SHORTCUTS = Message("reason.interpolated")


class SeasonSupply:
    """State i has the probability uᵢ · p₀, with uᵢ = ωᵢ · Tᵢ and p₀ = 1 / (1 + Σuᵢ)."""

    def __init__(
        self,
        season: int,
        failure_factor: float,
        failures: Sequence[Failure],
        solved: SolvedFailures,
    ) -> None:
        self.normal = solved.solution.normal[season]
        self.unsolved = Unsolved(failures, solved, season, failure_factor)
        self._failures = failures
        # An entry for each state and each consumer that is short in it.
        states = {index: outcome.seasons[season] for index, outcome in solved.outcomes.items()}
        states[len(failures) - 1] = self.normal.shortfall
        self._shortfalls = list(states.values())
        self._states = np.repeat(list(states), [len(state.consumers) for state in states.values()])
        self._consumers = np.concatenate([state.consumers for state in states.values()])
        self._everyone = self.normal.shortfall.consumers

        rates = np.array([failure.rate_per_year for failure in failures[:-1]]) * failure_factor
        repairs_h = np.array([failure.repair_h for failure in failures[:-1]])
        odds = np.where(rates == 0, 0, rates * repairs_h / HOURS_PER_YEAR)
        self._total_odds = float(odds.sum())
        self._uneven = [
            (float(u), f.growth) for u, f in zip(odds, failures, strict=False) if f.growth
        ]
        self.intact_probability = 1 / (1 + self._total_odds)

        self.shortfalls: dict[str, Losses] = {}
        self._sums: dict[str, Sums] = {}
        self._errors: dict[str, list[float]] = {}
        weights = np.append(odds, 1.0)[self._states]
        self._add_probability(DESIGN_SUPPLY, weights, lambda s: (s.short, s.short_error))
        self._add_probability(
            MINIMUM_SUPPLY, weights, lambda s: (s.interrupted, s.interrupted_error)
        )

        weights = np.append(rates, 1.0)[self._states]
        reductions = [episode for state in self._shortfalls for episode in state.reductions]
        self.reductions = self._losses(weights, _hours(reductions))
        self.longest_reduction: list[float] = longest_single(self.reductions, failures).tolist()
        interruptions = [episode for state in self._shortfalls for episode in state.interruptions]
        # The interruptions of normal operation come as often as the cycle brings them.
        weights = np.append(weights[: -len(self._everyone)], self.normal.interruptions_per_year)
        self.interruptions = Interruptions(self._losses(weights, _hours(interruptions)), failures)
        # The consumers with an episode that outlasted its run.
        self.unfinished_interruption = self._unfinished(interruptions)
        self.unfinished_reduction = self._unfinished(reductions)

    def _add_probability(
        self,
        indicator: str,
        weights: Floats,
        shares_of: Callable[[Shortfall], tuple[Floats, Floats]],
    ) -> None:
        shares, errors = map(np.concatenate, zip(*map(shares_of, self._shortfalls), strict=True))
        losses = self.shortfalls[indicator] = self._losses(weights, shares)
        self._sums[indicator] = Sums(losses, losses.expected, self._failures, DOWNTIME)
        by_consumer = np.bincount(self._consumers, weights * errors, len(self._everyone))
        self._errors[indicator] = by_consumer.tolist()

    def _losses(self, weights: Floats, amounts: Floats) -> Losses:
        consumers = self._consumers
        losses = Losses(self._everyone, self._states, consumers, consumers + 1, weights, amounts)
        return losses.where(amounts != 0)

    def _unfinished(self, episodes: list[Episode]) -> set[int]:
        entries = [entry for entry, episode in enumerate(episodes) if episode.unfinished]
        return {
            int(self._consumers[entry])
            for entry in entries
            if self._failures[self._states[entry]].single
        }

    def probability(self, indicator: str, consumer: int) -> Bounded:
        """Kⱼ or Pⱼ, with the bounds that unsolved states and the shortcuts leave."""
        total, error = self._sums[indicator].totals[consumer], self._errors[indicator][consumer]
        formula, intact = PROBABILITIES[indicator], self.intact_probability
        reason = self.unsolved.reason(consumer)
        unsolved_odds = (
            float(self.unsolved.hours_per_year[consumer]) / HOURS_PER_YEAR if reason else 0
        )
        return Bounded(
            formula(min(total * intact, 1)),
            formula(min((total + error + unsolved_odds) * intact, 1)),
            formula(min(max(total - error, 0) * intact, 1)),
            reason or SHORTCUTS,
            slight=reason is None,
        )

    def scaled_probability(self, indicator: str, consumer: int, factor: float) -> float:
        """Kⱼ or Pⱼ at a factor on all failure rates."""
        odds = self._total_odds * factor
        odds += sum(part * (growth(factor)[DOWNTIME] - factor) for part, growth in self._uneven)
        return PROBABILITIES[indicator](self._sums[indicator].scaled(consumer, factor) / (1 + odds))


def _hours(episodes: list[Episode]) -> Floats:
    return np.array([episode.hours for episode in episodes], float)
