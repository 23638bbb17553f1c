"""The runs that have been made of one failure in one season, and what they have shown."""

import math

import numpy as np

from checker.hydraulics.failures.in_time.mean_shares import MeanShares
from checker.hydraulics.failures.in_time.runs import FailureRun, Runner
from checker.hydraulics.failures.in_time.shares import LevelSolver, Shares
from checker.hydraulics.failures.in_time.worst import Worst
from checker.hydraulics.grades import INTERRUPTED, grade
from checker.hydraulics.preparing.prepared import Closure
from checker.model.units import SECONDS_PER_HOUR

_SHORTEST_RECOVERY_S = 2 * SECONDS_PER_HOUR
_SAME_LEVEL_M = 0.001


class Trials:
    """Runs a failure from any start, once."""

    def __init__(
        self, runner: Runner, levels: LevelSolver, closure: Closure, repair_s: int
    ) -> None:
        self._runner, self._levels, self._closure = runner, levels, closure
        self.model, self.normal, self.repair_s = runner.model, runner.normal, repair_s
        self.worst = Worst(self.model, self.normal)
        # Those of normal operation, until means are taken.
        usual = self.normal.supply.shortfall
        self.shares = Shares(usual.short, usual.interrupted)
        self._tried: set[object] = set()
        self._recovery_s = math.inf

    @property
    def count(self) -> int:
        """How many starts have been tried."""
        return len(self._tried)

    def run_from(self, start_s: int) -> None:
        """Try a start, unless one in the same state and at the same point of the cycle has been."""
        if self._state_at(start_s) not in self._tried:
            self._run(start_s)

    def interrupted_at_once(self, start_s: int) -> list[int]:
        """Those whom a failure at this moment interrupts straight away, by one steady solve."""
        moment = self._runner.first_moment(self._closure, start_s)
        heads_m = self._levels.mean_heads(self._closure, moment)
        grades = grade(heads_m, self.model.consumers.required_heads_m)
        (usual,) = self.normal.grades[self.normal.steps_at(np.array([start_s]))]
        consumers: list[int] = np.flatnonzero((grades == INTERRUPTED) & (usual < grades)).tolist()
        return consumers

    def take_means(self, starts_s: list[int], samples_a_day: int) -> None:
        """Find the shares of time from starts that stand for all."""
        means = MeanShares(self.model, self._levels, self._closure, samples_a_day)
        runs: dict[object, FailureRun] = {}
        for start_s in starts_s:
            state = self._state_at(start_s)
            # Like states come one after another, so only the last run is kept.
            runs = {state: runs.get(state) or self._run(start_s)}
            means.add(runs[state], len(starts_s))
        self.shares = means.result()

    def shorten_recovery(self) -> None:
        """From now on, follow a recovery for twice as long as any has yet left somebody short."""
        self._recovery_s = _SHORTEST_RECOVERY_S + 2 * self.worst.short_after_repair_s

    def _run(self, start_s: int) -> FailureRun:
        self._tried.add(self._state_at(start_s))
        run = self._runner.run(self._closure, start_s, self.repair_s, self._recovery_s)
        self.worst.add(run)
        if math.isfinite(self._recovery_s):
            self.shorten_recovery()
        return run

    def _state_at(self, start_s: int) -> object:
        moment = self.normal.moment_at(start_s)
        levels = tuple(round(level_m / _SAME_LEVEL_M) for level_m in moment.levels_m)
        return start_s % self.model.timetable.cycle_s, levels, moment.statuses
