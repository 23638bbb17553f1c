"""Supply judged by pressure, for each consumer and season (Dushin)."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from checker.hydraulics.results import LONGEST_UNSEEN_REDUCTION_H, Extremes
from checker.language.messages import Message
from checker.model.hydraulics import Hydraulics, Season
from checker.model.indicators import Bounded, Subject, Values, known, plain, widened
from checker.model.project import Notes
from checker.model.units import DAYS_PER_YEAR
from checker.reliability.failures import Failure, series_values
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.interruptions import NEVER_SERVED, Interruptions
from checker.reliability.network.losses import Losses
from checker.reliability.network.pressure.seasons import (
    INTACT,
    PROBABILITIES,
    SHORTCUTS,
    SeasonSupply,
)
from checker.reliability.network.pressure.states import SolvedFailures
from checker.reliability.network.supply import Supply

# Below this p₀, states with two failures at once matter, and the method leaves them out.
LEAST_SOUND_INTACT_PROBABILITY = 0.95

_UNFINISHED = Message("reason.unfinished")


def by_pressure(
    graph: NetworkGraph,
    failures: Sequence[Failure],
    hydraulics: Hydraulics,
    solved: SolvedFailures,
    notes: Notes,
) -> Supply:
    """The indicators that the solved states give."""
    if not hydraulics.seasons:
        notes.assume("assume.one_season")
    elif defaulted := [s.name for s in hydraulics.seasons if len(s.model_fields_set) < 4]:
        notes.assume("assume.season_factors", seasons=defaulted)
    year = _Year(hydraulics.seasons, [*failures, INTACT], solved)
    unsolved = _ids_of(failures, solved, "not_converged")
    if unsolved:
        notes.warn("warn.unsolved", states=unsolved)
    least = min(season.intact_probability for season in year.seasons)
    if least < LEAST_SOUND_INTACT_PROBABILITY:
        notes.warn("warn.intact_probability", value=least, bound=LEAST_SOUND_INTACT_PROBABILITY)
    weights = [
        share * s.intact_probability for share, s in zip(year.shares, year.seasons, strict=True)
    ]
    shortfalls = {
        indicator: Losses.joined([season.shortfalls[indicator] for season in year.seasons], weights)
        for indicator in PROBABILITIES
    }
    shortfalls["longest_reduction_h"] = Losses.joined(
        [season.reductions for season in year.seasons], year.shares
    )
    return Supply(
        [year.consumer(index, name) for index, name in enumerate(graph.consumer_ids)],
        year.failures,
        year.interruptions.losses,
        conclusive=True,
        shortfalls=shortfalls,
        system=year.system(),
        system_periods={
            name: known(intact_probability=season.intact_probability)
            for name, season in year.named.items()
        },
        unsolved=unsolved,
        not_run=_ids_of(failures, solved, "no_repair_time"),
        solved=solved,
    )


def _ids_of(failures: Sequence[Failure], solved: SolvedFailures, unknown: str) -> list[str]:
    ids = [failures[i].id for i, outcome in solved.outcomes.items() if outcome.unknown == unknown]
    return list(dict.fromkeys(ids))


class _Year:
    """The seasons together."""

    def __init__(
        self, seasons: list[Season], failures: list[Failure], solved: SolvedFailures
    ) -> None:
        self.failures, self._solved = failures, solved
        stated = seasons or [Season(name="year", days=DAYS_PER_YEAR)]
        self.shares = [season.days / sum(s.days for s in stated) for season in stated]
        self.seasons = [
            SeasonSupply(index, season.failure_factor, failures, solved)
            for index, season in enumerate(stated)
        ]
        self.named = {s.name: supply for s, supply in zip(seasons, self.seasons, strict=False)}
        losses = Losses.joined([s.interruptions.losses for s in self.seasons], self.shares)
        self.interruptions = Interruptions(losses, failures)
        normal = solved.solution.normal
        self._required_m = list(solved.problem.required_heads_m.values())
        self._least_m: list[float] = np.min([s.least_head_m for s in normal], axis=0).tolist()
        self._greatest_m: list[float] = np.max([s.greatest_head_m for s in normal], axis=0).tolist()
        # Whom the unsolved failures can reach is the same in every season.
        self._unsolved = self.seasons[0].unsolved

    def system(self) -> Values:
        """The figures of the whole network."""
        solved = self._solved
        of_pipes = {i: o for i, o in solved.outcomes.items() if self.failures[i].kind == "pipe"}
        shares = [season.total_share for season in solved.solution.normal]
        least: float | Bounded = min(shares + [o.total_share for o in of_pipes.values()])
        if unknown := [self.failures[i].id for i, outcome in of_pipes.items() if outcome.unknown]:
            least = widened(least, 0.0, Message("reason.unsolved", states=unknown))
        intact = _mean(self.shares, [season.intact_probability for season in self.seasons])
        return known(intact_probability=intact, section_out_total_share=least)

    def consumer(self, index: int, name: str) -> Subject:
        """One consumer's indicators, for the year and for each season."""
        seasons = [self._season(season, index) for season in self.seasons]
        values = self._series(self.interruptions, self.seasons, self.shares, index)
        for indicator in PROBABILITIES:
            if all(indicator in season for season in seasons):
                parts: list[Bounded] = [season[indicator] for season in seasons]
                values[indicator] = parts[0]._replace(
                    value=_mean(self.shares, [part.value for part in parts]),
                    low=_mean(self.shares, [part.low for part in parts]),
                    high=_mean(self.shares, [part.high for part in parts]),
                )
        values |= self._heads(index)
        usual = (season.normal.shortfall.interruptions[index] for season in self.seasons)
        values["served"] = all(math.isfinite(episode.hours) for episode in usual)
        if not values["served"]:
            values |= NEVER_SERVED | {"lowest_supply_share": values["lowest_supply_share"]}
        periods = dict(zip(self.named, seasons, strict=False))
        return Subject(name, values, periods, partial(self._response, index))

    def _season(self, season: SeasonSupply, index: int) -> Values:
        values = self._series(season.interruptions, [season], [1.0], index)
        if not math.isnan(season.intact_probability):
            values |= {name: season.probability(name, index) for name in PROBABILITIES}
        return values

    def _series(
        self, series: Interruptions, seasons: list[SeasonSupply], shares: list[float], index: int
    ) -> Values:
        """The figures of interruptions and reductions over some seasons, with their bounds."""
        reductions_h = [season.longest_reduction[index] for season in seasons]
        values = series.values(index)
        if not any(map(math.isnan, reductions_h)):
            values["longest_reduction_h"] = max(reductions_h)

        def widen(name: str, worst: float, reason: Message, slight: bool = False) -> None:
            if name in values:
                values[name] = widened(values[name], worst, reason, slight)

        # A failure whose worst start was not searched for may hide a longer reduction.
        head_floor_m = self._solved.solution.any_out.head_floor_m[index]
        if (
            head_floor_m < self._required_m[index]
            and max(reductions_h) < LONGEST_UNSEEN_REDUCTION_H
        ):
            widen("longest_reduction_h", LONGEST_UNSEEN_REDUCTION_H, SHORTCUTS, slight=True)
        ceiling_h = float(self._solved.solution.any_out.interruption_ceiling_h[index])
        if ceiling_h > series.longest[index]:
            widen("longest_interruption_h", ceiling_h, SHORTCUTS, slight=True)
        for season in seasons:
            if index in season.unfinished_interruption:
                widen("longest_interruption_h", math.inf, _UNFINISHED)
            if index in season.unfinished_reduction:
                widen("longest_reduction_h", math.inf, _UNFINISHED)
        if reason := self._unsolved.reason(index):
            more_rate = _mean(shares, [float(s.unsolved.rate_per_year[index]) for s in seasons])
            more_hours = _mean(shares, [float(s.unsolved.hours_per_year[index]) for s in seasons])
            rate, hours = series.rates.totals[index], series.hours.totals[index]
            for name, worst in series_values(rate + more_rate, hours + more_hours).items():
                widen(name, worst, reason)
            longest_h = max(float(season.unsolved.longest_h[index]) for season in seasons)
            for name in values.keys() & {"longest_interruption_h", "longest_reduction_h"}:
                widen(name, max(longest_h, plain(values[name])), reason)
        return values

    def _heads(self, index: int) -> Values:
        solution, required_m = self._solved.solution, self._required_m[index]

        def share(head_m: float) -> float:
            return math.sqrt(min(max(head_m / required_m, 0), 1))

        def least(
            heads: Extremes, figure: Callable[[float], float], is_unsolved: bool
        ) -> float | Bounded:
            least_head_m = min(float(heads.least_head_m[index]), self._least_m[index])
            floor_m = min(float(heads.head_floor_m[index]), least_head_m)
            value = widened(figure(least_head_m), figure(floor_m), SHORTCUTS, slight=True)
            reason = self._unsolved.reason(index)
            return widened(value, figure(-math.inf), reason) if reason and is_unsolved else value

        by_single, by_pipe = self._unsolved.by_single[index], self._unsolved.by_pipe[index]
        return {
            "required_head_m": required_m,
            "least_free_head_m": self._least_m[index],
            "greatest_free_head_m": self._greatest_m[index],
            "lowest_supply_share": least(solution.any_out, share, by_single),
            "section_out_share": least(solution.pipe_out, share, by_pipe),
            "section_out_head_m": least(solution.pipe_out, float, by_pipe),
        }

    def _response(
        self, index: int, indicator: str, period: str | None
    ) -> Callable[[float], float] | None:
        if indicator not in PROBABILITIES:
            series = self.named[period].interruptions if period else self.interruptions
            return series.response(index, indicator)
        if period:
            return partial(self.named[period].scaled_probability, indicator, index)
        return lambda factor: _mean(
            self.shares, [s.scaled_probability(indicator, index, factor) for s in self.seasons]
        )


def _mean(shares: Sequence[float], values: Sequence[float]) -> float:
    return sum(share * value for share, value in zip(shares, values, strict=True))
