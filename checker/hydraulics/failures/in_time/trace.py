"""The steps of a run as arrays, with the flicker of heads averaged out."""

from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.simulation import TimeStep
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.in_time.flicker import (
    average_at_empty_tanks,
    average_at_full_tanks,
    average_hunting,
    bridge_short_returns,
)
from checker.hydraulics.grades import Grades, grade, total_share
from checker.hydraulics.preparing.prepared import PreparedModel


@dataclass(frozen=True)
class Trace:
    """A run. Its arrays are by step, and then by consumer or tank."""

    moments: list[SnapshotConditions]
    # These two have one more row, for the end of the last step.
    edges_s: Integers
    levels_m: Floats
    heads_m: Floats
    grades: Grades
    # For the steps that were averaged: the consumers that get only what an empty tank passes on.
    rationed: dict[int, Flags]

    def step_at(self, time_s: float) -> int:
        """The step that holds a time."""
        return int(np.searchsorted(self.edges_s, time_s, side="right")) - 1

    def least_total_share(self, model: PreparedModel, demand_factor: float) -> float:
        """The least share of the whole network's demand that is met."""
        steps = np.flatnonzero(self.grades.any(axis=1))
        if not len(steps):
            return 1.0
        factors = model.timetable.factors_over(self.edges_s[steps], demand_factor)
        consumers = model.consumers
        demands = factors @ consumers.demands.T
        return total_share(self.heads_m[steps], consumers.required_heads_m, demands)


def trace_of(model: PreparedModel, steps: list[TimeStep], end: SnapshotConditions) -> Trace:
    """`end` is the state after the last step."""
    moments = [step.moment for step in steps]
    edges_s = np.array([moment.time_s for moment in (*moments, end)])
    levels_m = np.array([moment.levels_m for moment in (*moments, end)])
    heads_m = np.array([step.free_heads_m for step in steps])
    required_m = model.consumers.required_heads_m
    rationed = average_at_empty_tanks(steps, heads_m, required_m)
    average_at_full_tanks(model, steps, heads_m)
    average_hunting(edges_s, heads_m, required_m)
    bridge_short_returns(edges_s, heads_m, required_m)
    return Trace(moments, edges_s, levels_m, heads_m, grade(heads_m, required_m), rationed)
