"""The steady method, as the solver sees it."""

from collections.abc import Callable

import numpy as np

from checker.hydraulics.arrays import Floats, Heads
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.episodes import Cycle
from checker.hydraulics.failures.method import Batch, normal_episodes
from checker.hydraulics.failures.steady.points import regimes_of
from checker.hydraulics.failures.steady.sampling import grade_all
from checker.hydraulics.failures.steady.states import (
    SteadyState,
    intact_heads,
    moment_of,
    solve_cases,
    state_of,
)
from checker.hydraulics.grades import total_share
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import NO_EPISODE, NormalSupply, Outcome, Shortfall
from checker.hydraulics.workers.pool import Pool

# Warm starts make the last digits depend on the order of solves. Tasks are therefore cut the same
# way for any number of workers.
CASES_PER_TASK = 48
_INTACT_SOLVES_PER_TASK = 350


class SteadyMethod:
    """A steady model with its intact heads. Making one raises NotConverged if they do not."""

    def __init__(self, model: PreparedModel, pool: Pool) -> None:
        self._model, self._regimes = model, regimes_of(model)
        timetable = model.timetable
        self._cycle = Cycle(np.arange(timetable.step_count + 1) * timetable.step_s)
        self._intact = self._solve_intact(pool)
        self.solves = sum(map(len, self._intact))
        required = model.consumers.required_heads_m
        pairs = zip(self._regimes, self._intact, strict=True)
        state = state_of(model, self._regimes, [grade_all(r, h, required) for r, h in pairs], 1.0)
        # By season, consumer and step.
        self._normal_grades = np.zeros(
            (len(model.season_factors), len(required), timetable.step_count), np.int8
        )
        self._normal_grades[:, state.consumers] = state.grades
        self.normal = [self._normal(state, season) for season in range(len(model.season_factors))]

    def _solve_intact(self, pool: Pool) -> list[Heads]:
        """For each regime, the heads by vector and consumer."""
        owners, tasks = [], []
        for number, regime in enumerate(self._regimes):
            rows = range(len(regime.vectors))
            for start in rows[::_INTACT_SOLVES_PER_TASK]:
                owners.append(number)
                tasks.append((self._model, regime, rows[start : start + _INTACT_SOLVES_PER_TASK]))
        blocks: list[list[Heads]] = [[] for _ in self._regimes]
        for number, heads in zip(owners, pool.map(intact_heads, tasks), strict=True):
            if heads is None:
                raise NotConverged
            blocks[number].append(heads)
        return [np.concatenate(block) for block in blocks]

    def _normal(self, state: SteadyState, season: int) -> NormalSupply:
        consumers = self._model.consumers
        design_heads, factors, greatest = [], [], []
        for regime, heads in zip(self._regimes, self._intact, strict=True):
            design_heads.append(heads[regime.design_points[season]].astype(float))
            factors.append(regime.vectors[regime.design_points[season]])
            greatest.append(heads[: regime.points][regime.weights[season] > 0].max(axis=0))
        at_mean, demands = (
            np.concatenate(design_heads),
            np.concatenate(factors) @ consumers.demands.T,
        )
        short, interrupted, no_error = (np.zeros(len(consumers)) for _ in range(3))
        short[state.consumers] = state.short[season]
        interrupted[state.consumers] = state.interrupted[season]
        interruptions, reductions, per_year = normal_episodes(
            self._cycle, self._normal_grades[season]
        )
        everyone = np.arange(len(consumers))
        return NormalSupply(
            Shortfall(everyone, short, interrupted, no_error, no_error, interruptions, reductions),
            per_year,
            least_head_m=at_mean.min(axis=0),
            greatest_head_m=np.max(greatest, axis=0).astype(float),
            total_share=total_share(at_mean, consumers.required_heads_m, demands),
        )

    def batch_size(self, case_count: int) -> int:
        """How many cases to send a worker at once."""
        return CASES_PER_TASK

    def task(self) -> tuple[Callable[..., Batch], tuple[object, ...]]:
        """What a worker calls, and its arguments before the cases."""
        return solve_cases, (self._model, self._regimes, self._intact)

    def outcome(self, answer: SteadyState, repair_h: float | None) -> Outcome:
        """The repair time enters only here, so a new one needs no new solve."""
        seasons = []
        for season, grades in enumerate(answer.grades):
            interruptions = [NO_EPISODE] * len(answer.consumers)
            reductions = interruptions.copy()
            for place in np.flatnonzero(grades.any(axis=1)).tolist():
                normal = self._normal_grades[season, answer.consumers[place]]
                interruptions[place], reductions[place] = self._cycle.worst_in_failure(
                    grades[place].tobytes(), normal.tobytes(), repair_h
                )
            shares = (
                answer.short,
                answer.interrupted,
                answer.short_error,
                answer.interrupted_error,
            )
            short, interrupted, short_error, interrupted_error = (own[season] for own in shares)
            seasons.append(
                Shortfall(
                    *(answer.consumers, short, interrupted, short_error, interrupted_error),
                    *(interruptions, reductions),
                )
            )
        if answer.unsolved_districts is None:
            return Outcome(seasons, answer.total_share)
        return Outcome(seasons, answer.total_share, "not_converged", answer.unsolved_districts)

    def peak(self) -> tuple[SnapshotConditions, Floats]:
        """The step with the highest mean demand, in any season."""
        regime = max(self._regimes, key=lambda regime: regime.load[max(map(max, regime.peaks))])
        return moment_of(self._model, regime), regime.vectors[max(map(max, regime.peaks))]
