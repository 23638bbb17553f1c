"""Weighs the solved states of one season into Dushin's Kⱼ and Pⱼ, and into its shortages.

The network is in one state at a time: intact, or with one element down. The odds of state i are
uᵢ = ωᵢ · Tᵢ, its failure rate times its repair time. So the network is intact with the probability
p₀ = 1 / (1 + Σuᵢ), and is in state i with pᵢ = uᵢ · p₀.

For each state and consumer j the solver gives two shares of time: a, in which the consumer gets
less than its design supply, and b, in which it is interrupted. Then the probability of design
supply is Kⱼ = 1 − Σ pᵢ · a, and the probability of minimum supply is Pⱼ = exp(−Σ pᵢ · b).
"""

import math
from collections.abc import Callable, Sequence

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.results import Episode, hours_of
from checker.language.messages import Message
from checker.model.indicators import Bounded
from checker.model.units import HOURS_PER_YEAR
from checker.reliability.failures import Failure, Growth, GrowthLaw
from checker.reliability.network.interruptions import (
    Interruptions,
    ScalableSums,
    longest_of_single_failures,
)
from checker.reliability.network.losses import Losses
from checker.reliability.network.pressure.states import SolvedFailures
from checker.reliability.network.pressure.unsolved import UnsolvedHarm

DESIGN_SUPPLY = "design_supply_probability"
MINIMUM_SUPPLY = "minimum_supply_probability"
# Each indicator as a function of its sum, Σ pᵢ · a or Σ pᵢ · b.
PROBABILITIES: dict[str, Callable[[float], float]] = {
    DESIGN_SUPPLY: lambda shortfall: 1 - shortfall,
    MINIMUM_SUPPLY: lambda shortfall: math.exp(-shortfall),
}
# The intact network is listed last among the failures. No factor on failure rates changes it.
NO_FAILURE = Failure("intact", "", math.nan, math.nan, growth=lambda _: Growth(1.0, 1.0))
SHORTCUT_REASON = Message("reason.interpolated")


class SeasonSupply:
    """The consumers' supply in one season. `failures` ends with `NO_FAILURE`."""

    def __init__(
        self,
        season: int,
        failure_factor: float,
        failures: Sequence[Failure],
        solved: SolvedFailures,
    ) -> None:
        self._normal = solved.solution.normal[season]
        self._failures = failures
        self.failure_factor = failure_factor
        self.unsolved = UnsolvedHarm(failures, solved, season, failure_factor)

        # There is an entry for each state and each consumer that is short in it. The intact state
        # comes last, and has an entry for every consumer.
        states = {index: outcome.seasons[season] for index, outcome in solved.outcomes.items()}
        states[len(failures) - 1] = self._normal.shortfall
        shortfalls = list(states.values())
        entry_counts = [len(state.consumers) for state in shortfalls]
        self._entry_states = np.repeat(list(states), entry_counts)
        self._entry_consumers = np.concatenate([state.consumers for state in shortfalls])
        self._all_consumers = self._normal.shortfall.consumers

        # The odds of each state, and p₀.
        of_elements = failures[:-1]
        rates = np.array([failure.rate_per_year for failure in of_elements]) * failure_factor
        repairs_h = np.array([failure.repair_h for failure in of_elements])
        odds = np.where(rates == 0, 0, rates * repairs_h / HOURS_PER_YEAR)
        self._total_odds = float(odds.sum())
        self.intact_probability = 1 / (1 + self._total_odds)
        self._odds_with_own_growth: list[tuple[float, GrowthLaw]] = [
            (float(odds[index]), failure.growth)
            for index, failure in enumerate(of_elements)
            if failure.growth
        ]

        # Σ uᵢ · a and Σ uᵢ · b, by indicator, where the intact state has the odds 1.
        self.shortfalls: dict[str, Losses] = {}
        self._sums: dict[str, ScalableSums] = {}
        self._error_bounds: dict[str, list[float]] = {}
        entry_odds = np.append(odds, 1.0)[self._entry_states]
        # By consumer: the odds of the failures that leave it just as normal operation does.
        as_normal = np.zeros(len(failures), bool)
        as_normal[list(states)] = [state.others_as_normal for state in shortfalls]
        listed_odds = np.where(as_normal[self._entry_states], entry_odds, 0)
        listed_odds = np.bincount(self._entry_consumers, listed_odds, len(self._all_consumers))
        self._odds_as_normal = np.maximum(odds[as_normal[:-1]].sum() - listed_odds, 0)
        self._sums_as_normal: dict[str, list[float]] = {}
        self._sum_shares(
            DESIGN_SUPPLY,
            entry_odds,
            shares=np.concatenate([state.short for state in shortfalls]),
            error_bounds=np.concatenate([state.short_error for state in shortfalls]),
        )
        self._sum_shares(
            MINIMUM_SUPPLY,
            entry_odds,
            shares=np.concatenate([state.interrupted for state in shortfalls]),
            error_bounds=np.concatenate([state.interrupted_error for state in shortfalls]),
        )

        # Each entry's longest reduction and longest interruption.
        reductions: list[Episode] = []
        interruptions: list[Episode] = []
        for state in shortfalls:
            reductions += state.reductions
            interruptions += state.interruptions
        entry_rates = np.append(rates, 1.0)[self._entry_states]
        self.reductions = self._losses(entry_rates, hours_of(reductions))
        longest_reduction = longest_of_single_failures(self.reductions, failures)
        self.longest_reduction: list[float] = longest_reduction.tolist()
        # The interruptions of normal operation come as often as the model's cycle brings them.
        rates_in_failures = entry_rates[: -len(self._all_consumers)]
        entry_rates = np.append(rates_in_failures, self._normal.interruptions_per_year)
        losses = self._losses(entry_rates, hours_of(interruptions))
        self.interruptions = Interruptions(losses, failures)
        self.unfinished_interruption = self._consumers_with_unfinished(interruptions)
        self.unfinished_reduction = self._consumers_with_unfinished(reductions)

    def _sum_shares(
        self, indicator: str, entry_odds: Floats, shares: Floats, error_bounds: Floats
    ) -> None:
        """Sum by consumer the entries' shares of time, and their error bounds, times their odds."""
        losses = self._losses(entry_odds, shares)
        self.shortfalls[indicator] = losses
        self._sums[indicator] = ScalableSums(
            losses, losses.expected, self._failures, grows_as="downtime"
        )
        by_consumer = np.bincount(
            self._entry_consumers, entry_odds * error_bounds, minlength=len(self._all_consumers)
        )
        intact = slice(-len(self._all_consumers), None)
        self._sums_as_normal[indicator] = (self._odds_as_normal * shares[intact]).tolist()
        by_consumer += self._odds_as_normal * error_bounds[intact]
        self._error_bounds[indicator] = by_consumer.tolist()

    def _losses(self, weights: Floats, amounts: Floats) -> Losses:
        """Return the entries in which something is lost, each as a run of one consumer."""
        losses = Losses(
            order=self._all_consumers,
            failure=self._entry_states,
            start=self._entry_consumers,
            stop=self._entry_consumers + 1,
            weight=weights,
            amount=amounts,
        )
        return losses.where(amounts != 0)

    def _consumers_with_unfinished(self, episodes: list[Episode]) -> set[int]:
        """Return the consumers whose shortage in some single failure outlasted its run."""
        consumers = set()
        for entry, episode in enumerate(episodes):
            if episode.unfinished and self._failures[self._entry_states[entry]].single:
                consumers.add(int(self._entry_consumers[entry]))
        return consumers

    def has_water_at_times(self, consumer: int) -> bool:
        """Tell whether normal operation ever supplies a consumer in this season."""
        return math.isfinite(self._normal.shortfall.interruptions[consumer].hours)

    def sum_of_odds(self, indicator: str, consumer: int) -> float:
        """Return a consumer's Σ uᵢ · a for Kⱼ, or its Σ uᵢ · b for Pⱼ."""
        return self._sums[indicator].totals[consumer] + self._sums_as_normal[indicator][consumer]

    def probability(self, indicator: str, consumer: int) -> Bounded:
        """Return Kⱼ or Pⱼ, with the bounds that unsolved states and the shortcuts leave."""
        total = self.sum_of_odds(indicator, consumer)
        error_bound = self._error_bounds[indicator][consumer]
        reason = self.unsolved.reason(consumer)
        unsolved_odds = 0.0
        if reason:
            unsolved_odds = float(self.unsolved.hours_per_year[consumer]) / HOURS_PER_YEAR

        def probability_at(sum_of_odds: float) -> float:
            return PROBABILITIES[indicator](min(sum_of_odds * self.intact_probability, 1))

        return Bounded(
            value=probability_at(total),
            low=probability_at(total + error_bound + unsolved_odds),
            high=probability_at(max(total - error_bound, 0)),
            reason=reason or SHORTCUT_REASON,
            slight=reason is None,
        )

    def scaled_probability(self, indicator: str, consumer: int, factor: float) -> float:
        """Return Kⱼ or Pⱼ with all failure rates multiplied by `factor`."""
        total_odds = self._total_odds * factor
        total_odds += sum(
            odds * (growth(factor).downtime - factor) for odds, growth in self._odds_with_own_growth
        )
        total = self._sums[indicator].scaled(consumer, factor)
        total += factor * self._sums_as_normal[indicator][consumer]
        return PROBABILITIES[indicator](total / (1 + total_odds))
