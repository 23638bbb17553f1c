"""Finds the shares of normal operation's time in which each consumer is short, and interrupted.

They are means over the window's steps and over the levels of demand. Steps in much the same state
are solved for the levels only once. A large model solves them only at some stand-ins: every other
step keeps its own heads at mean demand, and borrows how far they move at the other levels. Its
steps are long, so its heads are also moved with the tanks through each step.
"""

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.failures.axes import STEP_AXIS, TANK_AXIS
from checker.hydraulics.failures.in_time.level_solver import SHARE_COUNT, DemandLevelSolver
from checker.hydraulics.failures.in_time.series import RunSeries
from checker.hydraulics.failures.in_time.stand_ins import choose_stand_ins
from checker.hydraulics.failures.level_spread import LEVEL_AXIS, SOLVED_MEAN, LevelSpread
from checker.hydraulics.failures.levels import (
    GAP_OF_ONE_DEVIATION,
    GAP_OF_ONE_LEVEL,
    HEAD_LOSS_EXPONENT,
    SOLVE_EVERY_LEVEL,
)
from checker.hydraulics.preparing.prepared import INTACT, PreparedModel

# In a window of more steps than this, levels of demand are interpolated, with this relative error.
_MOST_EXACT_STEPS = 200
_INTERPOLATION_ERROR = 0.02
# Steps whose tank levels agree to this may count as the same state.
_SAME_LEVEL_M = 0.02

# A large model has this many stand-ins times nodes, but no fewer stand-ins than the second figure.
_STAND_IN_WORK = 300_000
_FEWEST_STAND_INS = 80
_STAND_IN_ERROR = 0.1
_LEAST_DEMAND = 1e-9
_POINTS_IN_A_STEP = (1 / 6, 1 / 2, 5 / 6)


class WindowShares(NamedTuple):
    """What the levels of demand give over the whole window. The arrays are by consumer."""

    # Dushin's a and b: the shares of time short of the design supply, and interrupted.
    short: Floats
    interrupted: Floats
    relative_error: float
    # The least free head at the top level of demand.
    least_top_head_m: Floats
    # The least and the greatest free head at mean demand.
    least_head_m: Floats
    greatest_head_m: Floats


def shares_from_every_state(
    model: PreparedModel, series: RunSeries, level_solver: DemandLevelSolver
) -> WindowShares:
    """Return the mean over the window of a small model. Raises NotConverged."""
    relative_error = 0.0
    if model.full_loop:
        gap = SOLVE_EVERY_LEVEL
    elif len(series.moments) <= _MOST_EXACT_STEPS:
        gap = GAP_OF_ONE_LEVEL
    else:
        gap = GAP_OF_ONE_DEVIATION
        if model.demand_cv:
            relative_error = _INTERPOLATION_ERROR

    step_weights = np.diff(series.edges_s) / (series.edges_s[-1] - series.edges_s[0])
    shares = np.zeros((SHARE_COUNT, len(model.consumers)))
    least_top_head_m = np.full(len(model.consumers), np.inf)
    for steps in _group_like_steps(model, series):
        solved = level_solver.solve_step(INTACT, series, steps[0], gap)
        shares += step_weights[steps].sum() * solved.shares
        np.minimum(least_top_head_m, solved.top_heads_m, out=least_top_head_m)
    short, interrupted = shares
    least_m, greatest_m = series.heads_m.min(axis=STEP_AXIS), series.heads_m.max(axis=STEP_AXIS)
    return WindowShares(short, interrupted, relative_error, least_top_head_m, least_m, greatest_m)


def _group_like_steps(model: PreparedModel, series: RunSeries) -> list[list[int]]:
    """Group the steps that have the same demands, statuses and grades, and much the same levels."""
    if model.full_loop:
        return [[step] for step in range(len(series.moments))]
    timetable = model.timetable
    steps_by_state: dict[Hashable, list[int]] = {}
    for step, moment in enumerate(series.moments):
        pattern_step = moment.time_s % timetable.cycle_s // timetable.step_s
        rounded_levels = tuple(round(level_m / _SAME_LEVEL_M) for level_m in moment.levels_m)
        state = (pattern_step, moment.statuses, rounded_levels, series.grades[step].tobytes())
        steps_by_state.setdefault(state, []).append(step)
    return list(steps_by_state.values())


def shares_from_stand_ins(
    model: PreparedModel,
    series: RunSeries,
    level_solver: DemandLevelSolver,
    probe_steps: list[int],
    influence: Floats,
) -> WindowShares:
    """Return the mean over the window of a large model. Raises NotConverged."""
    required_m = model.consumers.required_heads_m
    spread = LevelSpread(model.demand_cv)
    count = max(_STAND_IN_WORK // model.node_count, _FEWEST_STAND_INS)
    stand_ins = choose_stand_ins(model, series, probe_steps, count)
    step_weights = np.diff(series.edges_s) / (series.edges_s[-1] - series.edges_s[0])
    factors = np.maximum(model.timetable.factors_over(series.edges_s[:-1]), 0)
    loads = np.maximum(factors @ model.total_demands, _LEAST_DEMAND) ** HEAD_LOSS_EXPONENT
    # No head moves further than the tanks do.
    influence = influence / np.maximum(influence.sum(axis=TANK_AXIS), 1)
    rises_m = np.diff(series.levels_m, axis=STEP_AXIS)

    shares = np.zeros((SHARE_COUNT, len(required_m)))
    least_top_m, least_m = np.full((2, len(required_m)), np.inf)
    greatest_m = np.full(len(required_m), -np.inf)
    for place, stand_in in enumerate(stand_ins.steps):
        steps = np.flatnonzero(stand_ins.place_by_step == place)
        if not len(steps):
            continue
        # Both have the shape (step, consumer). One who is cut off has no head to move.
        first_m = series.heads_m[steps]
        drifts_m = rises_m[steps] @ influence * (first_m > 0)
        sinkings_m = np.minimum(drifts_m, 0)
        np.minimum(least_m, (first_m + sinkings_m).min(axis=STEP_AXIS), out=least_m)
        np.maximum(
            greatest_m, (first_m + drifts_m - sinkings_m).max(axis=STEP_AXIS), out=greatest_m
        )

        solved_m = level_solver.solve_few_levels(INTACT, series, stand_in)
        # Shape (solved level, 1, consumer), and then (solved level, step, consumer).
        moves_m = (solved_m - solved_m[SOLVED_MEAN])[:, np.newaxis]
        heads_m = first_m + (loads[steps] / loads[stand_in])[:, np.newaxis] * moves_m
        lowest_m = (heads_m.min(axis=LEVEL_AXIS) + sinkings_m).min(axis=STEP_AXIS)
        np.minimum(least_top_m, lowest_m, out=least_top_m)
        short = np.flatnonzero(lowest_m < required_m)
        for fraction in _POINTS_IN_A_STEP:
            then_m = heads_m[..., short] + fraction * drifts_m[:, short]
            weights = step_weights[steps] / len(_POINTS_IN_A_STEP)
            shares[:, short] += spread.shares(then_m, required_m[short], weights)
    short_shares, interrupted_shares = shares
    return WindowShares(
        short_shares, interrupted_shares, _STAND_IN_ERROR, least_top_m, least_m, greatest_m
    )
