"""Measures how much head and stored water normal operation has to spare.

A *margin* is a consumer's least head above a threshold, or a tank's water below its lowest normal
level. The shortcuts see a failure only at some moments, so they are allowed half of the true margin
or less. Tanks and consumers are linked by the *influence*: how far a consumer's head falls for each
metre that a tank's level falls. It is found by finite differences, at the probes.
"""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.failures.axes import CONSUMER_AXIS, STEP_AXIS
from checker.hydraulics.failures.in_time.series import RunSeries
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.preparing.prepared import INTACT, PreparedModel

# A change of head or level under this is within the accuracy of a run.
NEGLIGIBLE_M = 0.02
# The least fall in a tank's level that is told apart from none.
NEGLIGIBLE_LEVEL_M = NEGLIGIBLE_M / 4

_LARGEST_HARMLESS_DEFICIT_M = 0.25
# The usual levels are kept at points of the cycle, called phases, about this far apart.
_PHASE_S = 1800
# To find a tank's influence, its level is lowered by up to this.
_LOWERING_M = 0.5
_LARGE_MODEL_INFLUENCE_PROBES = 8
# An influence of 0 cannot be divided by.
LEAST_INFLUENCE = 1e-9
# In (cycle, phase).
_CYCLE_AXIS = 0


@dataclass(frozen=True)
class SupplyMargins:
    """How far heads and levels may fall in a failure before a shortcut stops being safe."""

    # By consumer: a fall in head that changes none of its figures.
    unnoticed_fall_m: Floats
    # By consumer: a fall in head that is still far from an interruption. It is infinite for a
    # consumer that normal operation already interrupts.
    safe_fall_m: Floats
    # Shape (tank, consumer), from 0 to 1.
    influence: Floats
    # By tank: its least level in normal operation, and how far that is from running dry.
    lowest_level_m: Floats
    usable_depth_m: Floats
    # By tank: a level this much lower than usual leads to no interruption later.
    harmless_deficit_m: Floats
    # Shape (phase, tank): the least level at that point of any cycle in the window.
    phase_levels_m: Floats
    cycle_s: int

    def usual_levels_m(self, time_s: int) -> Floats:
        """Return the least levels that the tanks normally have at this point of the cycle."""
        phase_count = len(self.phase_levels_m)
        phase, remainder = divmod(time_s % self.cycle_s * phase_count, self.cycle_s)
        before_m = self.phase_levels_m[phase]
        after_m = self.phase_levels_m[(phase + 1) % phase_count]
        levels_m: Floats = before_m + (after_m - before_m) * remainder / self.cycle_s
        return levels_m


def find_margins(
    model: PreparedModel, series: RunSeries, least_top_head_m: Floats, influence: Floats
) -> SupplyMargins:
    """Return the margins of a window. `least_top_head_m` is at the top level of demand."""
    required_m = model.consumers.required_heads_m
    interruption_m = interruption_heads(required_m)
    least_head_m = series.heads_m.min(axis=STEP_AXIS)
    is_interrupted = least_head_m <= interruption_m
    safe_fall_m = np.where(is_interrupted, np.inf, (least_head_m - interruption_m) / 2)

    unnoticed_m = _fall_keeping_full_supply_m(required_m, least_head_m, least_top_head_m)
    unnoticed_m = np.where(is_interrupted, NEGLIGIBLE_M, np.minimum(unnoticed_m, safe_fall_m))
    # Nothing can make matters worse for a consumer that is always interrupted.
    unnoticed_m[series.heads_m.max(axis=STEP_AXIS) < interruption_m] = np.inf

    lowest_level_m = series.levels_m.min(axis=STEP_AXIS)
    tanks_and_lows = zip(model.tanks, lowest_level_m, strict=True)
    usable_depth_m = np.array([tank.usable_depth_m(low_m) for tank, low_m in tanks_and_lows])
    # Shape (tank, consumer): the fall in level that would use up the consumer's margin.
    bearable_fall_m = np.where(is_interrupted, unnoticed_m, safe_fall_m)
    bearable_deficit_m = bearable_fall_m / np.maximum(influence, LEAST_INFLUENCE)
    # A harmless deficit also leaves the tank at least three quarters of its usable depth.
    deficit_m = np.minimum(usable_depth_m / 4, bearable_deficit_m.min(axis=CONSUMER_AXIS))

    return SupplyMargins(
        unnoticed_fall_m=unnoticed_m,
        safe_fall_m=safe_fall_m,
        influence=influence,
        lowest_level_m=lowest_level_m,
        usable_depth_m=usable_depth_m,
        harmless_deficit_m=np.clip(deficit_m, NEGLIGIBLE_LEVEL_M, _LARGEST_HARMLESS_DEFICIT_M),
        phase_levels_m=_least_levels_by_phase_m(model, series),
        cycle_s=model.timetable.cycle_s,
    )


def find_tank_influence(
    snapshots: Snapshots, probes: list[SnapshotConditions], demand_factor: float
) -> Floats:
    """Return the most that a head moves for a metre of level at any probe, as (tank, consumer)."""
    model = snapshots.model
    # NaN until a tank has been tried.
    influence = np.full((len(model.tanks), len(model.consumers)), np.nan)
    for moment in probes[:_LARGE_MODEL_INFLUENCE_PROBES] if model.is_large else probes:
        factors = model.timetable.factors_at(moment.time_s, demand_factor)
        with suppress(NotConverged):
            heads_m = snapshots.free_heads(INTACT, moment, factors)
            for number, tank in enumerate(model.tanks):
                levels_m = list(moment.levels_m)
                lowering_m = min(_LOWERING_M, (levels_m[number] - tank.min_level_m) / 2)
                if lowering_m <= NEGLIGIBLE_M and model.is_large:
                    # In a city, most heads have nothing to do with an empty tank. Raising it shows.
                    lowering_m = -min(_LOWERING_M, (tank.max_level_m - levels_m[number]) / 2)
                if abs(lowering_m) > NEGLIGIBLE_M:
                    levels_m[number] -= lowering_m
                    lowered = moment._replace(levels_m=tuple(levels_m))
                    moved_m = np.abs(heads_m - snapshots.free_heads(INTACT, lowered, factors))
                    influence[number] = np.fmax(influence[number], moved_m / abs(lowering_m))
    # Where a tank could not be tried, a head may follow its level in full.
    return np.where(influence < 1, influence, 1.0)


def _fall_keeping_full_supply_m(
    required_m: Floats, least_head_m: Floats, least_top_head_m: Floats
) -> Floats:
    """Return, by consumer, a fall in head that adds next to nothing to its time short of water."""
    half_of_spare_head_m = (least_top_head_m - required_m) / 2
    # A consumer that is short at the top level of demand has no head to spare. It is allowed a
    # tenth of the fall that high demand itself causes, which barely adds to its time short.
    tenth_of_demands_fall_m = (least_head_m - least_top_head_m) / 10
    fall_m = np.maximum(half_of_spare_head_m, tenth_of_demands_fall_m)
    # It must not bring on a reduction at mean demand.
    to_reduction_m = np.where(least_head_m > required_m, (least_head_m - required_m) / 2, np.inf)
    limited_m: Floats = np.maximum(np.minimum(fall_m, to_reduction_m), NEGLIGIBLE_M)
    return limited_m


def _least_levels_by_phase_m(model: PreparedModel, series: RunSeries) -> Floats:
    """Return the least levels over all the cycles of the window, in the shape (phase, tank)."""
    cycle_s = model.timetable.cycle_s
    phase_count = max(1, cycle_s // _PHASE_S)
    cycle_starts_s = np.arange(series.edges_s[0], series.edges_s[-1], cycle_s)
    # Shape (cycle, phase).
    times_s = cycle_starts_s[:, np.newaxis] + np.arange(phase_count) * cycle_s / phase_count
    least_m = np.zeros((phase_count, len(model.tanks)))
    for tank, levels_m in enumerate(series.levels_m.T):
        least_m[:, tank] = np.interp(times_s, series.edges_s, levels_m).min(axis=_CYCLE_AXIS)
    return least_m
