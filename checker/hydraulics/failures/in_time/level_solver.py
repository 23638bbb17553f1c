"""Finds at what share of the levels of demand each consumer is short, at one moment of a run.

Runs are made at mean demand. At a moment of a run, the other levels of demand are steady states
with the tanks and statuses of that moment. Their grades are weighed into two shares, whose means
over time are Dushin's a (the share of time short of the design supply) and Dushin's b (the share of
time interrupted). While they are being summed, the two are the rows of one array of the shape
(share, consumer), with the short share first.
"""

from functools import cache, partial
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.failures.in_time.series import RunSeries
from checker.hydraulics.failures.level_spread import SOLVED_LEVELS
from checker.hydraulics.failures.levels import (
    LEVEL_WEIGHTS,
    MEAN_LEVEL,
    TOP_LEVEL,
    grades_by_level,
    level_factors,
)
from checker.hydraulics.grades import INTERRUPTED, REDUCED, Grades
from checker.hydraulics.preparing.prepared import Closure

# The length of the axis `share`.
SHARE_COUNT = 2
# The lowest levels may have no demand at all, which cannot be divided by.
_LEAST_LEVEL_FACTOR = 1e-3


class SolvedLevels(NamedTuple):
    """What the levels of demand give at one moment."""

    # Shape (share, consumer).
    shares: Floats
    # By consumer: the free head at the top level of demand.
    top_heads_m: Floats


def weighted_shares(weights: Floats, grades: Grades) -> Floats:
    """Sum the weights of the steps or levels at which each consumer is short, and interrupted.

    `grades` has the shape (step or level, consumer), and the result has (share, consumer).
    """
    return np.array([weights @ (grades >= REDUCED), weights @ (grades >= INTERRUPTED)])


class DemandLevelSolver:
    """Solves the levels of demand around moments of runs, in one season."""

    def __init__(self, snapshots: Snapshots, demand_factor: float) -> None:
        self._snapshots = snapshots
        self._model = snapshots.model
        self._level_factors = level_factors(self._model.demand_cv)
        self._demand_factor = demand_factor

    def heads_at_level(self, closure: Closure, moment: SnapshotConditions, level: int) -> Floats:
        """Return the free heads at a moment, from one steady solve. Raises NotConverged."""
        scale = self._demand_factor * self._level_factors[level]
        factors = self._model.timetable.factors_at(moment.time_s, scale)
        return self._snapshots.free_heads(closure, moment, factors)

    def solve_step(self, closure: Closure, series: RunSeries, step: int, gap: int) -> SolvedLevels:
        """Grade the levels at one step of a run, with solves up to `gap` levels apart."""
        heads_at = cache(partial(self._heads_at_step, closure, series, step))
        grades = grades_by_level(heads_at, self._model.consumers.required_heads_m, gap)
        return SolvedLevels(weighted_shares(LEVEL_WEIGHTS, grades), heads_at(TOP_LEVEL))

    def solve_few_levels(self, closure: Closure, series: RunSeries, step: int) -> Floats:
        """Return the heads at one step of a run, in the shape (solved level, consumer)."""
        heads_m = [self._heads_at_step(closure, series, step, level) for level in SOLVED_LEVELS]
        return np.array(heads_m)

    def _heads_at_step(self, closure: Closure, series: RunSeries, step: int, level: int) -> Floats:
        mean_heads_m: Floats = series.heads_m[step]
        # All the levels are alike if demand does not vary, or if everybody is cut off.
        if level == MEAN_LEVEL or self._model.demand_cv == 0 or not mean_heads_m.any():
            return mean_heads_m
        heads_m = self.heads_at_level(closure, series.moments[step], level)
        rationed = series.rationed.get(step)
        if rationed is not None:
            # An empty tank passes on the same flow at any demand. So the share supplied, which is
            # √(h / H), falls in inverse proportion to demand.
            divisor = max(self._level_factors[level], _LEAST_LEVEL_FACTOR) ** 2
            heads_m[rationed] = mean_heads_m[rationed] / divisor
        return heads_m
