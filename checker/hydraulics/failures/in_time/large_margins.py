"""Widens the margins of a large model to what its consumers and tanks can really bear.

In a city somebody is always interrupted at some hour, or some tank always runs dry. With no margin
at all for them, every failure would need a search.
"""

from dataclasses import replace

import numpy as np

from checker.hydraulics.arrays import Floats, Integers
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.failures.axes import CONSUMER_AXIS, STEP_AXIS
from checker.hydraulics.failures.episodes import StepCycle
from checker.hydraulics.failures.in_time.margins import (
    LEAST_INFLUENCE,
    NEGLIGIBLE_LEVEL_M,
    NEGLIGIBLE_M,
    SupplyMargins,
)
from checker.hydraulics.failures.in_time.series import RunSeries
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.preparing.prepared import INTACT, PreparedModel
from checker.model.units import SECONDS_PER_HOUR

# A failure that lengthens an interruption of normal operation by no more than this needs no run.
TOLERATED_H = 0.1
# A tank may lose this share of the water that it holds below its lowest usual level.
_HARMLESS_SHARE = 0.6
# A consumer with this share of its required head is well clear of an interruption.
CLEAR_SHARE = 0.75
_TRIED_FALLS_M = NEGLIGIBLE_M * 1.5 ** np.arange(1, 16)


def widen_margins(model: PreparedModel, series: RunSeries, margins: SupplyMargins) -> SupplyMargins:
    """Give a margin to those whom normal operation interrupts, and to tanks that it runs dry."""
    safe_fall_m = np.maximum(margins.safe_fall_m, NEGLIGIBLE_M)
    thresholds_m = interruption_heads(model.consumers.required_heads_m)
    cycle = StepCycle(series.edges_s)
    is_interrupted_at_times = np.isinf(safe_fall_m) & np.isfinite(margins.unnoticed_fall_m)
    for consumer in np.flatnonzero(is_interrupted_at_times).tolist():
        spare_m = series.heads_m[:, consumer] - thresholds_m[consumer]
        safe_fall_m[consumer] = _tolerated_fall_m(cycle, spare_m)

    # Both have the shape (step, tank).
    rises_m = np.diff(series.levels_m, axis=STEP_AXIS)
    rises_m_per_h = rises_m / np.diff(series.edges_s)[:, np.newaxis] * SECONDS_PER_HOUR
    soon_drawn_m = TOLERATED_H * np.maximum(-rises_m_per_h, 0).mean(axis=STEP_AXIS)
    # A tank that is shut off every day for being low is as good as dry then.
    is_shed = margins.lowest_level_m <= [tank.shedding_level_m for tank in model.tanks]
    usable_depth_m = np.where(is_shed, 0, margins.usable_depth_m)
    by_depth_m = np.maximum(_HARMLESS_SHARE * usable_depth_m, soon_drawn_m)
    by_heads_m = safe_fall_m / np.maximum(margins.influence, LEAST_INFLUENCE)
    deficit_m = np.minimum(by_depth_m, by_heads_m.min(axis=CONSUMER_AXIS))
    return replace(
        margins,
        safe_fall_m=safe_fall_m,
        usable_depth_m=usable_depth_m,
        harmless_deficit_m=np.maximum(deficit_m, NEGLIGIBLE_LEVEL_M),
    )


def find_needing_no_tank(
    snapshots: Snapshots, probes: list[SnapshotConditions], demand_factor: float
) -> Integers:
    """Return the consumers who are far from interrupted at every probe, even with empty tanks.

    No failure can leave them interrupted once it is repaired.
    """
    model = snapshots.model
    # With such controls, empty tanks lead to states that a steady solve does not show.
    is_known = not (model.watched_nodes or model.watched_links)
    is_known &= not any(tank.cut_out_levels_m for tank in model.tanks)
    is_supplied = np.full(len(model.consumers), is_known)
    empty_m = tuple(tank.min_level_m for tank in model.tanks)
    for moment in probes:
        if not is_supplied.any():
            break
        factors = model.timetable.factors_at(moment.time_s, demand_factor)
        try:
            heads_m = snapshots.free_heads(INTACT, moment._replace(levels_m=empty_m), factors)
        except NotConverged:
            heads_m = np.zeros(len(is_supplied))
        is_supplied &= heads_m >= CLEAR_SHARE * model.consumers.required_heads_m
    # A siphon that breaks only here is no finding, but its water cannot be counted on.
    is_supplied[list(snapshots.project.siphons.take_crests())] = False
    return np.flatnonzero(is_supplied)


def _tolerated_fall_m(cycle: StepCycle, spare_m: Floats) -> float:
    """Return how far a head may fall, at all steps, before its longest interruption grows."""

    def longest_h(fall_m: float) -> float:
        return max((interval.hours for interval in cycle.intervals(spare_m < fall_m)), default=0)

    allowed_h = longest_h(0) + TOLERATED_H
    tolerated_m = NEGLIGIBLE_M
    for fall_m in _TRIED_FALLS_M.tolist():
        if longest_h(fall_m) > allowed_h:
            break
        tolerated_m = fall_m
    return tolerated_m
