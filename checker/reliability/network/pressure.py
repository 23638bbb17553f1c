"""Supply judged by pressure, for each consumer and season (Dushin)."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from checker.hydraulics.tally import Tally
from checker.language.messages import Message
from checker.model.hydraulics import Hydraulics, Season
from checker.model.indicators import Bounded, Subject, Values, known
from checker.model.project import Notes
from checker.model.units import DAYS_PER_YEAR, HOURS_PER_DAY
from checker.reliability.failures import Failure, series_values
from checker.reliability.network.grid import Grid
from checker.reliability.network.interruptions import NEVER_SERVED, Interruptions
from checker.reliability.network.losses import Losses
from checker.reliability.network.seasons import INTACT, PROBABILITIES, SeasonSupply
from checker.reliability.network.states import Solved
from checker.reliability.network.supply import Supply

# Below this p₀, states with two failures at once matter, and the method leaves them out.
LEAST_SOUND_INTACT_PROBABILITY = 0.95


def by_pressure(
    grid: Grid, failures: Sequence[Failure], hydraulics: Hydraulics, solved: Solved, notes: Notes
) -> Supply:
    """The indicators that the solved states give."""
    intact = solved.solution.intact
    assert intact is not None
    if not hydraulics.seasons:
        notes.assume("assume.one_season")
    elif defaulted := [s.name for s in hydraulics.seasons if len(s.model_fields_set) < 4]:
        notes.assume("assume.season_factors", seasons=defaulted)
    year = _Year(hydraulics.seasons, [*failures, INTACT], solved, intact)
    if year.unsolved:
        notes.warn("warn.unsolved", states=year.unsolved)
    least = min(season.intact_probability for season in year.seasons)
    if least < LEAST_SOUND_INTACT_PROBABILITY:
        notes.warn("warn.intact_probability", value=least, bound=LEAST_SOUND_INTACT_PROBABILITY)
    shortfalls = {
        indicator: Losses.joined(
            [season.shortfalls[indicator] for season in year.seasons],
            [
                share * s.intact_probability
                for share, s in zip(year.shares, year.seasons, strict=True)
            ],
        )
        for indicator in PROBABILITIES
    }
    shortfalls["longest_reduction_h"] = Losses.joined(
        [s.reductions for s in year.seasons], year.shares
    )
    return Supply(
        [year.consumer(index, name) for index, name in enumerate(grid.consumer_ids)],
        year.failures,
        year.interruptions.losses,
        conclusive=not year.unsolved,
        shortfalls=shortfalls,
        system=year.system(),
        system_periods={
            name: known(intact_probability=season.intact_probability)
            for name, season in year.named.items()
        },
        unsolved=year.unsolved,
        solved=solved,
    )


class _Year:
    """The seasons together."""

    def __init__(
        self, seasons: list[Season], failures: list[Failure], solved: Solved, intact: Tally
    ) -> None:
        self.failures, self._solved, self._intact = failures, solved, intact
        stated = seasons or [Season(name="year", days=DAYS_PER_YEAR)]
        self.shares = [season.days / sum(s.days for s in stated) for season in stated]
        self.seasons = [
            SeasonSupply(index, season.failure_factor, failures, solved.outcomes, intact)
            for index, season in enumerate(stated)
        ]
        self.named = {s.name: supply for s, supply in zip(seasons, self.seasons, strict=False)}
        losses = Losses.joined(
            [season.interruptions.losses for season in self.seasons], self.shares
        )
        self.interruptions = Interruptions(losses, failures)
        unsolved = [f for f, o in zip(failures[:-1], solved.outcomes, strict=True) if o is None]
        self.unsolved = list(dict.fromkeys(failure.id for failure in unsolved))
        self._doubt = Message("reason.unsolved", states=self.unsolved) if unsolved else None
        self._unsolved_h = float(np.max([0, *(f.repair_h for f in unsolved if f.single)]))
        self._unsolved_pipe = any(failure.kind == "pipe" for failure in unsolved)

    def _mean(self, values: Sequence[float]) -> float:
        return sum(share * value for share, value in zip(self.shares, values, strict=True))

    def _at_most(self, value: float, least: float, in_doubt: bool) -> float | Bounded:
        return Bounded(value, least, value, self._doubt) if self._doubt and in_doubt else value

    def system(self) -> Values:
        """The figures of the whole network."""
        outcomes = zip(self.failures[:-1], self._solved.outcomes, strict=True)
        shares = [o.total_share for failure, o in outcomes if o and failure.kind == "pipe"]
        least = min([self._intact.total_share, *shares])
        return known(
            intact_probability=self._mean([season.intact_probability for season in self.seasons]),
            section_out_total_share=self._at_most(least, 0.0, self._unsolved_pipe),
        )

    def consumer(self, index: int, name: str) -> Subject:
        """One consumer's indicators, for the year and for each season."""
        seasons = [self._season(season, index) for season in self.seasons]
        values = self._series(
            self.interruptions,
            index,
            max(season.longest_reduction[index] for season in self.seasons),
            self._mean([season.unsolved_rate for season in self.seasons]),
            self._mean([season.unsolved_hours for season in self.seasons]),
        )
        for indicator in PROBABILITIES:
            if all(indicator in season for season in seasons):
                parts = [season[indicator] for season in seasons]
                means = (self._mean([part[i] for part in parts]) for i in range(3))
                values[indicator] = Bounded._make((*means, *parts[0][3:]))
        values |= self._heads(index)
        values["served"] = not (
            np.bitwise_count(self._intact.hours[1, :, index]) == HOURS_PER_DAY
        ).any()
        if not values["served"]:
            values |= NEVER_SERVED | {"lowest_supply_share": values["lowest_supply_share"]}
        periods = dict(zip(self.named, seasons, strict=False))
        return Subject(name, values, periods, partial(self._response, index))

    def _season(self, season: SeasonSupply, index: int) -> Values:
        values = self._series(
            season.interruptions,
            index,
            season.longest_reduction[index],
            season.unsolved_rate,
            season.unsolved_hours,
        )
        if not math.isnan(season.intact_probability):
            values |= {name: season.probability(name, index, self._doubt) for name in PROBABILITIES}
        return values

    def _series(
        self,
        series: Interruptions,
        index: int,
        reduction_h: float,
        more_rate: float,
        more_hours: float,
    ) -> Values:
        values = series.values(index) | known(longest_reduction_h=reduction_h)
        if self._doubt is None:
            return values
        # At worst, every unsolved failure interrupts this consumer for its whole repair.
        rate, hours = series.rates.totals[index], series.hours.totals[index]
        worst = series_values(rate + more_rate, hours + more_hours)
        for name in values.keys() & {"longest_interruption_h", "longest_reduction_h"}:
            worst |= known(**{name: float(np.maximum(values[name], self._unsolved_h))})
        return {
            name: Bounded.towards(value, worst[name], self._doubt)
            for name, value in values.items()
            if name in worst
        }

    def _heads(self, index: int) -> Values:
        solution, required = (
            self._solved.solution,
            float(self._solved.plan.scenario.required_heads_m[index]),
        )
        any_out = float(solution.least_head_m[index])
        pipe_out = float(solution.least_head_pipe_out_m[index])

        def share(head: float) -> float:
            return math.sqrt(min(max(head / required, 0), 1))

        return {
            "required_head_m": required,
            "least_free_head_m": float(self._intact.least_head_m[index]),
            "greatest_free_head_m": float(solution.greatest_head_m[index]),
            "lowest_supply_share": self._at_most(share(any_out), 0.0, self._unsolved_h != 0),
            "section_out_share": self._at_most(share(pipe_out), 0.0, self._unsolved_pipe),
            "section_out_head_m": self._at_most(pipe_out, -math.inf, self._unsolved_pipe),
        }

    def _response(
        self, index: int, indicator: str, period: str | None
    ) -> Callable[[float], float] | None:
        if indicator not in PROBABILITIES:
            series = self.named[period].interruptions if period else self.interruptions
            return series.response(index, indicator)
        if period:
            return partial(self.named[period].scaled_probability, indicator, index)
        return lambda factor: self._mean(
            [season.scaled_probability(indicator, index, factor) for season in self.seasons]
        )
