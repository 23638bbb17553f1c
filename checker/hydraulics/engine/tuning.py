"""Finds the settings with which EPANET's warm starts converge soonest on a large model.

When statuses are judged decides how many trials a switching takes, by a third or more, and no one
choice suits every model. Trials are counted and not timed, so the choice is the same everywhere.
"""

import math
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import (
    WARM_START,
    NotConverged,
    SolverSettings,
    opened_project,
)
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.model.units import SECONDS_PER_HOUR

# The limit on the error in heads stays, so the one on the change of flows may be looser.
# Judging statuses at every trial is no choice: it can leave a sustaining valve supplying a pocket.
_ALTERNATIVE = WARM_START._replace(accuracy=0.01, last_check=0)
# A trial run ends after so many hours or so many solves.
_MOST_HOURS = 48
_ENOUGH_SOLVES = 100
_HOURS_AT_A_TIME = 6
# An alternative must take no more than this share of the trials, and give the same heads.
_WORTHWHILE_SHARE = 0.85
_SAME_HEAD_M = 0.1


class _TrialRun(NamedTuple):
    trials: float
    hours: int
    # Shape (stretch of the run, consumer): the heads at the start of each stretch.
    heads_m: Floats


def quickest_warm_start(
    model: PreparedModel, connectivity: Connectivity, demand_factor: float
) -> SolverSettings:
    """Run the first hours of a model with two choices of settings, and return the better."""
    usual = _trial_run(model, connectivity, demand_factor, WARM_START, hours=None)
    if not math.isfinite(usual.trials):
        return WARM_START
    other = _trial_run(model, connectivity, demand_factor, _ALTERNATIVE, usual.hours)
    is_quicker = other.trials < _WORTHWHILE_SHARE * usual.trials
    if is_quicker and np.abs(other.heads_m - usual.heads_m).max() < _SAME_HEAD_M:
        return _ALTERNATIVE
    return WARM_START


def _trial_run(
    model: PreparedModel,
    connectivity: Connectivity,
    demand_factor: float,
    settings: SolverSettings,
    hours: int | None,
) -> _TrialRun:
    """Run for some hours, or until that has shown enough. Trials are infinite if it fails."""
    heads_m = []
    hours_run = 0
    with opened_project(model, settings) as project:
        simulation = Simulation(project, connectivity, demand_factor)
        simulation.start(simulation.first_moment())
        while hours_run < (hours or _MOST_HOURS) and (hours or project.solves < _ENOUGH_SOLVES):
            hours_run += _HOURS_AT_A_TIME
            try:
                first_step, *_ = simulation.run(hours_run * SECONDS_PER_HOUR)
            except NotConverged:
                return _TrialRun(math.inf, hours_run, np.zeros(0))
            heads_m.append(first_step.free_heads_m)
        return _TrialRun(project.toolkit.trials, hours_run, np.array(heads_m))
