"""Turns the solved states of a network into each consumer's indicators, by Dushin's method.

A consumer gets its figures for each season, and for the year as the mean over the seasons, weighted
by their days. Each figure has bounds where the solver's answer is not exact: slight ones where a
shortcut left runs out, and wide ones where a failure was not solved or a shortage outlasted its
run.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import product

import numpy as np

from checker.hydraulics.results import Extremes
from checker.language.messages import Message
from checker.model.hydraulics import Hydraulics, Season
from checker.model.indicators import Bounded, Subject, Values, known, plain, widened
from checker.model.project import Notes
from checker.model.units import DAYS_PER_YEAR
from checker.reliability.failures import SERIES, Failure, series_values
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.guards import SHORTAGES_IN_FAILURES, keep_from_passing
from checker.reliability.network.interruptions import Interruptions, values_when_never_served
from checker.reliability.network.losses import Losses
from checker.reliability.network.pressure.seasons import (
    NO_FAILURE,
    PROBABILITIES,
    SHORTCUT_REASON,
    SeasonSupply,
)
from checker.reliability.network.pressure.states import SolvedFailures
from checker.reliability.network.supply import Supply

# Below this p₀, states with two failures at once matter, and the method leaves them out.
LEAST_SOUND_INTACT_PROBABILITY = 0.95

_UNFINISHED = Message("reason.unfinished")
_LONGEST_SHORTAGES = ("longest_interruption_h", "longest_reduction_h")
# The indicators whose bounds this module works out. Any other that depends on a failure which was
# not solved, or not followed to its end, may be at its worst.
_BOUNDED_HERE = frozenset(
    (
        *SERIES,
        *PROBABILITIES,
        *_LONGEST_SHORTAGES,
        "lowest_supply_share",
        "section_out_share",
        "section_out_head_m",
    )
)


def supply_by_pressure(
    graph: NetworkGraph,
    failures: Sequence[Failure],
    hydraulics: Hydraulics,
    solved: SolvedFailures,
    notes: Notes,
) -> Supply:
    """Return the indicators that the solved states give, and note what limits them."""
    year = _YearSupply(hydraulics.seasons, [*failures, NO_FAILURE], solved)
    _note_seasons(hydraulics.seasons, notes)
    not_converged = _ids_unsolved_for("not_converged", failures, solved)
    if not_converged:
        notes.warn("warn.unsolved", states=not_converged)
    least = min(season.intact_probability for season in year.seasons)
    if least < LEAST_SOUND_INTACT_PROBABILITY:
        notes.warn("warn.intact_probability", value=least, bound=LEAST_SOUND_INTACT_PROBABILITY)

    return Supply(
        consumers=[year.consumer(index, name) for index, name in enumerate(graph.consumer_ids)],
        failures=year.failures,
        interruptions=year.interruptions.losses,
        conclusive=True,
        shortfalls=year.shortfalls(),
        system=year.system_values(),
        system_periods={
            name: known(intact_probability=season.intact_probability)
            for name, season in year.named_seasons.items()
        },
        unsolved=not_converged,
        not_run=_ids_unsolved_for("no_repair_time", failures, solved),
        solved=solved,
        seasons=year.seasons,
    )


def _note_seasons(seasons: list[Season], notes: Notes) -> None:
    if not seasons:
        notes.assume("assume.one_season")
    factors = {"demand_factor", "failure_factor"}
    if defaulted := [season.name for season in seasons if factors - season.model_fields_set]:
        notes.assume("assume.season_factors", seasons=defaulted)


def _ids_unsolved_for(cause: str, failures: Sequence[Failure], solved: SolvedFailures) -> list[str]:
    """Return the IDs of the elements whose failure has no answer for this cause."""
    ids = [
        failures[index].id for index, outcome in solved.outcomes.items() if outcome.unknown == cause
    ]
    return list(dict.fromkeys(ids))


class _YearSupply:
    """The supply in all the seasons together. A consumer is named by its number."""

    def __init__(
        self, stated_seasons: list[Season], failures: list[Failure], solved: SolvedFailures
    ) -> None:
        self.failures = failures
        self._solved = solved
        seasons = stated_seasons or [Season(name="year", days=DAYS_PER_YEAR)]
        days = sum(season.days for season in seasons)
        # Each season's share of the year.
        self._shares = [season.days / days for season in seasons]
        self.seasons = [
            SeasonSupply(index, season.failure_factor, failures, solved)
            for index, season in enumerate(seasons)
        ]
        # Only the seasons that the project states are reported as periods.
        self.named_seasons = {
            season.name: self.seasons[index] for index, season in enumerate(stated_seasons)
        }
        losses_by_season = [season.interruptions.losses for season in self.seasons]
        self.interruptions = Interruptions(Losses.joined(losses_by_season, self._shares), failures)

        # By consumer: the head that it needs, and its extremes in normal operation in any season.
        normal = solved.solution.normal
        self._required_head_m = list(solved.problem.required_heads_m.values())
        least = np.minimum.reduce([season.least_head_m for season in normal])
        greatest = np.maximum.reduce([season.greatest_head_m for season in normal])
        self._least_head_m: list[float] = least.tolist()
        self._greatest_head_m: list[float] = greatest.tolist()
        # Whom the unsolved failures can reach is the same in every season.
        self._unsolved = self.seasons[0].unsolved

    def shortfalls(self) -> dict[str, Losses]:
        """Return the year's losses behind Kⱼ, Pⱼ and the longest reduction, by indicator."""
        weights = [
            share * season.intact_probability
            for share, season in zip(self._shares, self.seasons, strict=True)
        ]
        shortfalls = {}
        for indicator in PROBABILITIES:
            by_season = [season.shortfalls[indicator] for season in self.seasons]
            shortfalls[indicator] = Losses.joined(by_season, weights)
        reductions = [season.reductions for season in self.seasons]
        shortfalls["longest_reduction_h"] = Losses.joined(reductions, self._shares)
        return shortfalls

    def system_values(self) -> Values:
        """Return p₀, and the least share of its demand that the network gets with one pipe out."""
        supplied_shares = [season.total_share for season in self._solved.solution.normal]
        unsolved_pipes = []
        for index, outcome in self._solved.outcomes.items():
            if self.failures[index].kind == "pipe":
                supplied_shares.append(outcome.total_share)
                if outcome.unknown:
                    unsolved_pipes.append(self.failures[index].id)
        least_share: float | Bounded = min(supplied_shares)
        if unsolved_pipes:
            reason = Message("reason.unsolved", states=unsolved_pipes)
            least_share = widened(least_share, 0.0, reason)
        intact = _weighted_mean(
            self._shares, [season.intact_probability for season in self.seasons]
        )
        return known(intact_probability=intact, section_out_total_share=least_share)

    def consumer(self, consumer: int, consumer_id: str) -> Subject:
        """Return one consumer's indicators, for the year and for each season."""
        by_season = [self._season_values(season, consumer) for season in self.seasons]
        values = self._shortage_values(self.interruptions, self.seasons, self._shares, consumer)
        for indicator in PROBABILITIES:
            if all(indicator in season for season in by_season):
                values[indicator] = self._yearly_mean([season[indicator] for season in by_season])
        values |= self._head_values(consumer)
        values["served"] = all(season.has_water_at_times(consumer) for season in self.seasons)
        if not values["served"]:
            values |= values_when_never_served()

        periods = dict(zip(self.named_seasons, by_season, strict=False))
        subject = Subject(consumer_id, values, periods, partial(self._response, consumer))
        if reason := self._why_incomplete(consumer):
            keep_from_passing(subject, reason, SHORTAGES_IN_FAILURES, already_bounded=_BOUNDED_HERE)
        return subject

    def _why_incomplete(self, consumer: int) -> Message | None:
        """Return why some failure may harm a consumer more than was computed, or None."""
        if reason := self._unsolved.reason(consumer):
            return reason
        for season in self.seasons:
            if (
                consumer in season.unfinished_interruption
                or consumer in season.unfinished_reduction
            ):
                return _UNFINISHED
        return None

    def _yearly_mean(self, by_season: list[Bounded]) -> Bounded:
        return by_season[0]._replace(
            value=_weighted_mean(self._shares, [season.value for season in by_season]),
            low=_weighted_mean(self._shares, [season.low for season in by_season]),
            high=_weighted_mean(self._shares, [season.high for season in by_season]),
        )

    def _season_values(self, season: SeasonSupply, consumer: int) -> Values:
        values = self._shortage_values(season.interruptions, [season], [1.0], consumer)
        if not math.isnan(season.intact_probability):
            for indicator in PROBABILITIES:
                values[indicator] = season.probability(indicator, consumer)
        return values

    def _shortage_values(
        self,
        interruptions: Interruptions,
        seasons: list[SeasonSupply],
        shares: list[float],
        consumer: int,
    ) -> Values:
        """Return the figures of interruptions and reductions over some seasons, with bounds."""
        values = interruptions.values(consumer)
        reductions_h = [season.longest_reduction[consumer] for season in seasons]
        if not any(math.isnan(hours) for hours in reductions_h):
            values["longest_reduction_h"] = max(reductions_h)

        def widen(name: str, worst: float, reason: Message, slight: bool = False) -> None:
            if name in values:
                values[name] = widened(values[name], worst, reason, slight)

        # A failure whose worst start was not searched for may hide a longer shortage.
        extremes = self._solved.solution.any_out
        ceiling_h = float(extremes.reduction_ceiling_h[consumer])
        if ceiling_h > max(reductions_h):
            widen("longest_reduction_h", ceiling_h, SHORTCUT_REASON, slight=True)
        ceiling_h = float(extremes.interruption_ceiling_h[consumer])
        if ceiling_h > interruptions.longest[consumer]:
            widen("longest_interruption_h", ceiling_h, SHORTCUT_REASON, slight=True)

        # A shortage that outlasted its run may go on for any time.
        for season in seasons:
            if consumer in season.unfinished_interruption:
                widen("longest_interruption_h", math.inf, _UNFINISHED)
            if consumer in season.unfinished_reduction:
                widen("longest_reduction_h", math.inf, _UNFINISHED)

        # At worst, each unsolved failure that can reach the consumer interrupts it.
        if reason := self._unsolved.reason(consumer):
            unsolved = [season.unsolved for season in seasons]
            rates = [float(harm.rate_per_year[consumer]) for harm in unsolved]
            hours = [float(harm.hours_per_year[consumer]) for harm in unsolved]
            least_rate = interruptions.rates.totals[consumer]
            least_hours = interruptions.hours.totals[consumer]
            most_rate = least_rate + _weighted_mean(shares, rates)
            most_hours = least_hours + _weighted_mean(shares, hours)
            # A mean is at its extremes when only one of its two sums has grown.
            for sums in product((least_rate, most_rate), (least_hours, most_hours)):
                for name, extreme in series_values(*sums).items():
                    widen(name, extreme, reason)
            longest_h = max(float(harm.longest_h[consumer]) for harm in unsolved)
            for name in _LONGEST_SHORTAGES:
                if name in values:
                    widen(name, max(longest_h, plain(values[name])), reason)
        return values

    def _head_values(self, consumer: int) -> Values:
        """Return the indicators of a consumer's free head, in normal operation and in failures."""
        solution = self._solved.solution
        required_m = self._required_head_m[consumer]

        def supplied_share(head_m: float) -> float:
            """Return the share of its demand that the consumer draws at a head."""
            return math.sqrt(min(max(head_m / required_m, 0), 1))

        any_unsolved = self._unsolved.reached_by_single[consumer]
        pipe_unsolved = self._unsolved.reached_by_pipe[consumer]
        in_any_failure = partial(self._at_least_head, consumer, solution.any_out, any_unsolved)
        with_a_pipe_out = partial(self._at_least_head, consumer, solution.pipe_out, pipe_unsolved)
        return {
            "required_head_m": required_m,
            "least_free_head_m": self._least_head_m[consumer],
            "greatest_free_head_m": self._greatest_head_m[consumer],
            "lowest_supply_share": in_any_failure(supplied_share),
            "section_out_share": with_a_pipe_out(supplied_share),
            "section_out_head_m": with_a_pipe_out(lambda head_m: head_m),
        }

    def _at_least_head(
        self, consumer: int, heads: Extremes, is_unsolved: bool, figure: Callable[[float], float]
    ) -> float | Bounded:
        """Return a figure of the consumer's least head in a set of failures, with its bounds."""
        least_head_m = min(float(heads.least_head_m[consumer]), self._least_head_m[consumer])
        # The runs that a shortcut left out may have gone as low as the floor.
        floor_m = min(float(heads.head_floor_m[consumer]), least_head_m)
        value = widened(figure(least_head_m), figure(floor_m), SHORTCUT_REASON, slight=True)
        seen_m = min(float(heads.head_ceiling_m[consumer]), self._least_head_m[consumer])
        value = widened(value, figure(seen_m), SHORTCUT_REASON, slight=True)
        reason = self._unsolved.reason(consumer)
        if reason and is_unsolved:
            return widened(value, figure(-math.inf), reason)
        return value

    def _response(
        self, consumer: int, indicator: str, period: str | None
    ) -> Callable[[float], float] | None:
        """Return an indicator as a function of a factor on all failure rates, if it is one."""
        if period:
            season = self.named_seasons[period]
            if indicator in PROBABILITIES:
                return partial(season.scaled_probability, indicator, consumer)
            return season.interruptions.response(consumer, indicator)
        if indicator in PROBABILITIES:
            return partial(self._scaled_probability, indicator, consumer)
        return self.interruptions.response(consumer, indicator)

    def _scaled_probability(self, indicator: str, consumer: int, factor: float) -> float:
        by_season = [
            season.scaled_probability(indicator, consumer, factor) for season in self.seasons
        ]
        return _weighted_mean(self._shares, by_season)


def _weighted_mean(shares: Sequence[float], values: Sequence[float]) -> float:
    return sum(share * value for share, value in zip(shares, values, strict=True))
