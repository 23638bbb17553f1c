"""Runs one failure from one start again, to show its course in a chart."""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.season_tools import opened_season
from checker.hydraulics.failures.method import FailureCase
from checker.hydraulics.grades import supply_shares
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.model.units import SECONDS_PER_HOUR

# How long the tanks are watched as they refill.
_AFTER_REPAIR_S = 6 * SECONDS_PER_HOUR
_MOMENTS = 240


class RunCourse(NamedTuple):
    """A run at evenly spaced moments."""

    hours: Floats
    # Shape (moment, tank). The second holds the levels of normal operation.
    levels_m: Floats
    usual_levels_m: Floats
    # Of one consumer's demand.
    supply_shares: Floats


def run_course(
    model: PreparedModel, normal: NormalOperation, case: FailureCase, start_s: int, consumer: int
) -> RunCourse | None:
    """Return the course of a failure, or None if it does not converge. Runs in a worker."""
    with opened_season(model, Connectivity(model), normal) as tools:
        try:
            run = tools.runner.run(case.closure, start_s, case.repair_s, lambda _: _AFTER_REPAIR_S)
        except NotConverged:
            return None
    series = run.series
    times_s = np.linspace(run.start_s, series.edges_s[-1] - 1, _MOMENTS).astype(int)
    steps = np.searchsorted(series.edges_s, times_s, side="right") - 1
    levels_m = [np.interp(times_s, series.edges_s, of_tank) for of_tank in series.levels_m.T]
    required_m = model.consumers.required_heads_m[consumer]
    return RunCourse(
        hours=(times_s - run.start_s) / SECONDS_PER_HOUR,
        levels_m=np.column_stack(levels_m),
        usual_levels_m=normal.levels_at(times_s),
        supply_shares=supply_shares(series.heads_m[steps, consumer], required_m),
    )
