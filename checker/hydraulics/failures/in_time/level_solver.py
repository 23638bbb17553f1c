"""Finds at what share of the levels of demand each consumer is short, at one moment of a run.

Runs are made at mean demand. At a moment of a run, the other levels of demand are steady states
with the tanks and statuses of that moment. Their grades are weighed into two shares, whose means
over time are Dushin's a (the share of time short of the design supply) and Dushin's b (the share of
time interrupted). While they are being summed, the two are the rows of one array of the shape
(share, consumer), with the short share first.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.failures.in_time.series import RunSeries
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

    def heads_at_mean_demand(self, closure: Closure, moment: SnapshotConditions) -> Floats:
        """Return the free heads at a moment, from one steady solve. Raises NotConverged."""
        factors = self._model.timetable.factors_at(moment.time_s, self._demand_factor)
        return self._snapshots.free_heads(closure, moment, factors)

    def solve_step(self, closure: Closure, series: RunSeries, step: int, gap: int) -> SolvedLevels:
        """Grade the levels at one step of a run, with solves up to `gap` levels apart."""
        model = self._model
        moment = series.moments[step]
        mean_heads_m: Floats = series.heads_m[step]
        rationed = series.rationed.get(step)
        # All the levels are alike if demand does not vary, or if everybody is cut off.
        levels_are_alike = model.demand_cv == 0 or not mean_heads_m.any()

        @cache
        def heads_at(level: int) -> Floats:
            if level == MEAN_LEVEL or levels_are_alike:
                return mean_heads_m
            level_factor = self._level_factors[level]
            factors = model.timetable.factors_at(moment.time_s, self._demand_factor * level_factor)
            heads_m = self._snapshots.free_heads(closure, moment, factors)
            if rationed is not None:
                # An empty tank passes on the same flow at any demand. So the share supplied, which
                # is √(h / H), falls in inverse proportion to demand.
                divisor = max(level_factor, _LEAST_LEVEL_FACTOR) ** 2
                heads_m[rationed] = mean_heads_m[rationed] / divisor
            return heads_m

        grades = grades_by_level(heads_at, model.consumers.required_heads_m, gap)
        return SolvedLevels(weighted_shares(LEVEL_WEIGHTS, grades), heads_at(TOP_LEVEL))
