"""Holds the runs that have been made of one failure in one season, and what they have shown.

Two starts give the same run if they are at the same point of the cycle, with the same statuses and
tank levels. The search may therefore ask for any start, and a state that has been run is skipped.
"""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.connectivity import Statuses
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.in_time.level_solver import DemandLevelSolver
from checker.hydraulics.failures.in_time.mean_shares import MeanShares, ShortageShares
from checker.hydraulics.failures.in_time.runs import FailureRun, FailureRunner
from checker.hydraulics.failures.in_time.worst_of_runs import WorstOfRuns
from checker.hydraulics.failures.method import FailureCase
from checker.model.units import SECONDS_PER_HOUR

_SHORTEST_RECOVERY_S = SECONDS_PER_HOUR
_RECOVERY_FACTOR = 1.25
_SAME_DEFICIT_FACTOR = 1.02
_SAME_LEVEL_M = 0.001


class _StartState(NamedTuple):
    """All that decides the run from a start."""

    time_in_cycle_s: int
    rounded_levels: tuple[int, ...]
    statuses: Statuses


class FailureRunSet:
    """Runs one failure from the starts that it is given. Any run may raise NotConverged."""

    def __init__(
        self, runner: FailureRunner, level_solver: DemandLevelSolver, case: FailureCase
    ) -> None:
        self._runner = runner
        self._level_solver = level_solver
        self.model = runner.model
        self.normal = runner.normal
        self.case = case
        self.repair_s = case.repair_s

        self.worst = WorstOfRuns(self.model, self.normal)
        self.worst_drifted = WorstOfRuns(self.model, self.normal)
        # The shares are those of normal operation until `find_mean_shares` is called.
        normal_shortfall = self.normal.supply.shortfall
        self.shares = ShortageShares(normal_shortfall.short, normal_shortfall.interrupted)
        self._states_run: set[_StartState] = set()
        # By tank: the greatest deficit after which a recovery has been followed in full.
        self._followed_deficit_m = self.normal.margins.harmless_deficit_m

    @property
    def has_runs(self) -> bool:
        """Whether any run has been begun."""
        return bool(self._states_run)

    def run_from(self, start_s: int) -> None:
        """Run the failure from a start, unless a start in the same state has been run."""
        if self._state_at(start_s) not in self._states_run:
            self.run(start_s)

    def find_mean_shares(self, starts_s: list[int], samples_per_day: int) -> None:
        """Run the failure from starts that stand for all, and set `shares` to their mean."""
        self.take_mean_shares(self._runs_from(starts_s), len(starts_s), samples_per_day)

    def _runs_from(self, starts_s: list[int]) -> Iterator[FailureRun]:
        # Runs are large, and starts in the same state come one after another. So only the last
        # run is kept for use again.
        last_state = None
        run = None
        for start_s in starts_s:
            state = self._state_at(start_s)
            if run is None or state != last_state:
                run = self.run(start_s)
                last_state = state
            yield run

    def take_mean_shares(
        self, runs: Iterable[FailureRun], count: int, samples_per_day: int
    ) -> None:
        """Set `shares` to the mean over so many runs, which stand for all."""
        means = MeanShares(self.model, self._level_solver, self.case.closure, samples_per_day)
        for run in runs:
            means.add(run, count)
        self.shares = means.result()

    def run(self, start_s: int) -> FailureRun:
        """Run the failure from a start, and return the run."""
        self._states_run.add(self._state_at(start_s))
        run = self._runner.run(self.case.closure, start_s, self.repair_s, self._recovery_limit_s)
        self.worst.add(run)
        return run

    def run_drifted(self, states: Iterable[SnapshotConditions]) -> None:
        """Run from states that the window lacks. They give only a bound, but in `full_loop`."""
        worst = self.worst if self.model.full_loop else self.worst_drifted
        for state in states:
            worst.add(
                self._runner.run_from(
                    state, self.case.closure, self.repair_s, self._recovery_limit_s
                )
            )

    def _recovery_limit_s(self, deficits_m: Floats) -> float:
        """Return how long after a repair to wait for the tanks, given their deficits at its end.

        A large model waits in full only if some tank is worse off than in any run before. Otherwise
        it waits somewhat longer than any run has yet left somebody interrupted.
        """
        if not self.model.is_large:
            return math.inf
        if (deficits_m > self._followed_deficit_m).any():
            followed_m = _SAME_DEFICIT_FACTOR * deficits_m
            self._followed_deficit_m = np.maximum(self._followed_deficit_m, followed_m)
            return math.inf
        return _SHORTEST_RECOVERY_S + _RECOVERY_FACTOR * self.worst.interrupted_after_repair_s

    def _state_at(self, start_s: int) -> _StartState:
        moment = self.normal.moment_at(start_s)
        rounded_levels = tuple(round(level_m / _SAME_LEVEL_M) for level_m in moment.levels_m)
        return _StartState(start_s % self.model.timetable.cycle_s, rounded_levels, moment.statuses)
