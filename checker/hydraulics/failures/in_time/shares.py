"""Dushin's a and b from runs: the shares of time and of demand levels that a consumer is short.

Runs are made at mean demand. At a moment of a run, the other levels are steady states with the
tanks and statuses of that moment.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.failures.in_time.trace import Trace
from checker.hydraulics.failures.levels import (
    LEVEL_WEIGHTS,
    MEAN_LEVEL,
    TOP_LEVEL,
    grades_by_level,
    level_factors,
)
from checker.hydraulics.grades import INTERRUPTED, REDUCED, Grades
from checker.hydraulics.preparing.prepared import Closure

# Heads are interpolated between levels this far apart, which is one standard deviation.
INTERPOLATED_LEVELS = 3


class Shares(NamedTuple):
    """By consumer: the share under the required head, and the share under 70 % of demand."""

    short: Floats
    interrupted: Floats


def weighted_shares(weights: Floats, grades: Grades) -> Floats:
    """The two shares, as the rows of one array, from grades by step or level and their weights."""
    return np.array([weights @ (grades >= REDUCED), weights @ (grades >= INTERRUPTED)])


class LevelSolver:
    """Solves the levels of demand around moments of runs, in one season."""

    def __init__(self, snapshots: Snapshots, demand_factor: float) -> None:
        self._snapshots, self._model = snapshots, snapshots.model
        self._levels = level_factors(self._model.demand_cv)
        self._demand_factor = demand_factor

    def mean_heads(self, closure: Closure, moment: SnapshotConditions) -> Floats:
        """The free heads at the mean level of demand."""
        factors = self._model.timetable.factors_at(moment.time_s, self._demand_factor)
        return self._snapshots.free_heads(closure, moment, factors)

    def at(self, closure: Closure, trace: Trace, step: int, gap: int) -> tuple[Floats, Floats]:
        """The two shares of the levels at one step, and the heads at the top level."""
        model, moment = self._model, trace.moments[step]
        mean_heads: Floats = trace.heads_m[step]
        rationed = trace.rationed.get(step)
        needs_no_solve = model.demand_cv == 0 or not mean_heads.any()

        @cache
        def heads_at(level: int) -> Floats:
            if level == MEAN_LEVEL or needs_no_solve:
                return mean_heads
            factor = self._levels[level]
            factors = model.timetable.factors_at(moment.time_s, self._demand_factor * factor)
            heads = self._snapshots.free_heads(closure, moment, factors)
            if rationed is not None:
                # The tank passes on the same flow, so the share falls as demand rises.
                heads[rationed] = mean_heads[rationed] / max(factor, 1e-3) ** 2
            return heads

        grades = grades_by_level(heads_at, model.consumers.required_heads_m, gap)
        return weighted_shares(LEVEL_WEIGHTS, grades), heads_at(TOP_LEVEL)
