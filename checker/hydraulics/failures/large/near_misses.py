"""Finds whom a run leaves so little head that lower tanks would interrupt them for longer.

Friction and a sunken tank may together take a consumer's water for hours, where either alone leaves
it a few centimetres. A sketch is too rough to show that, and the probes have the tanks as usual. So
each run's heads are lowered, as if the tanks were at the least levels seen from any start.
"""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.failures.in_time.runs import FailureRun
from checker.hydraulics.failures.large.spells import hours_so_far

# Harm from a tank that sinks further than this is plain enough for the sketch.
_MOST_LOWERING_M = 1.5
# In (step, tank).
_TANK_AXIS = 1


class NearMisses(NamedTuple):
    """By consumer: its longest interruption at the lowered heads, and when that would end."""

    hours: Floats
    ends_s: Integers


def find_near_misses(
    runs: list[FailureRun],
    least_level_m: Floats,
    influence: Floats,
    thresholds_m: Floats,
    is_followed: Flags,
) -> NearMisses:
    """Lower the heads in the repairs of some runs. `influence` has the shape (tank, consumer)."""
    misses = NearMisses(np.zeros(len(thresholds_m)), np.zeros(len(thresholds_m), np.int64))
    for run in runs:
        count = run.repair_step_count
        spare_m = run.series.heads_m[:count] - thresholds_m
        near = np.flatnonzero(is_followed & (spare_m.min(axis=STEP_AXIS) < _MOST_LOWERING_M))
        sinkings_m = np.clip(run.series.levels_m[:count] - least_level_m, 0, _MOST_LOWERING_M)
        # No head follows the tanks by more than the one that sinks most.
        most_m = sinkings_m.max(axis=_TANK_AXIS, initial=0, keepdims=True)
        is_short = spare_m[:, near] < np.minimum(sinkings_m @ influence[:, near], most_m)

        ends_s = run.series.edges_s[1 : count + 1]
        so_far_h = hours_so_far(run.start_s, ends_s, is_short)
        is_longer = so_far_h.max(axis=STEP_AXIS) > misses.hours[near]
        misses.hours[near[is_longer]] = so_far_h.max(axis=STEP_AXIS)[is_longer]
        misses.ends_s[near[is_longer]] = ends_s[so_far_h.argmax(axis=STEP_AXIS)[is_longer]]
    return misses
