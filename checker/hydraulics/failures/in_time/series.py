"""Puts the steps of a run into arrays, with the flicker of heads averaged out."""

from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.simulation import TimeStep
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.axes import CONSUMER_AXIS
from checker.hydraulics.failures.in_time.flicker import (
    average_at_empty_tanks,
    average_at_full_tanks,
    average_hunting,
    bridge_short_returns,
)
from checker.hydraulics.grades import Grades, grade, total_share
from checker.hydraulics.preparing.prepared import PreparedModel


@dataclass(frozen=True)
class RunSeries:
    """The time series of one run. An *edge* is the start of a step, or the end of the last step."""

    # The state at the start of each step.
    moments: list[SnapshotConditions]
    # Shape (edge,).
    edges_s: Integers
    # Shape (edge, tank).
    levels_m: Floats
    # Shape (step, consumer): the free heads, and their grades.
    heads_m: Floats
    grades: Grades
    # For each step that was averaged at an empty tank: which consumers get only the tank's inflow.
    rationed: dict[int, Flags]

    def step_at(self, time_s: float) -> int:
        """Return the step that holds a time."""
        return int(np.searchsorted(self.edges_s, time_s, side="right")) - 1

    def least_total_share(self, model: PreparedModel, demand_factor: float) -> float:
        """Return the least share of the whole network's demand that is met at any step."""
        short_steps = np.flatnonzero(self.grades.any(axis=CONSUMER_AXIS))
        if not len(short_steps):
            return 1.0
        factors = model.timetable.factors_over(self.edges_s[short_steps], demand_factor)
        demands = factors @ model.consumers.demands.T
        return total_share(self.heads_m[short_steps], model.consumers.required_heads_m, demands)


def build_series(model: PreparedModel, steps: list[TimeStep], end: SnapshotConditions) -> RunSeries:
    """Return the series of some steps. `end` is the state after the last of them."""
    moments = [step.moment for step in steps]
    edges_s = np.array([moment.time_s for moment in (*moments, end)])
    levels_m = np.array([moment.levels_m for moment in (*moments, end)])
    heads_m = np.array([step.free_heads_m for step in steps])

    # Each of these changes `heads_m` in place.
    required_m = model.consumers.required_heads_m
    rationed = average_at_empty_tanks(steps, heads_m, required_m)
    average_at_full_tanks(model, steps, heads_m)
    average_hunting(edges_s, heads_m, required_m)
    bridge_short_returns(edges_s, heads_m, required_m)

    return RunSeries(
        moments=moments,
        edges_s=edges_s,
        levels_m=levels_m,
        heads_m=heads_m,
        grades=grade(heads_m, required_m),
        rationed=rationed,
    )
