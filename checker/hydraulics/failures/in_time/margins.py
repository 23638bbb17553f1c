"""How much head and stored water normal operation has to spare. The shortcuts are judged by it."""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.failures.in_time.trace import Trace
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.preparing.prepared import INTACT, PreparedModel

# A change of head or level under this is within the accuracy of a run.
NEGLIGIBLE_M = 0.02

_LARGEST_HARMLESS_DEFICIT_M = 0.25
_PHASE_S = 1800
_TRIAL_CHANGE_M = 0.5


@dataclass(frozen=True)
class Margins:
    """Each is half of the true margin or less, since the shortcuts see only some moments."""

    # By consumer: a fall in head that changes nothing, and one that is far from an interruption.
    # The second is infinite for a consumer that normal operation already interrupts.
    unnoticed_fall_m: Floats
    safe_fall_m: Floats
    # By tank and consumer: how far a head falls with a tank's level.
    influence: Floats
    # By tank: its least level in normal operation, and how far that is from running dry.
    lowest_level_m: Floats
    reserve_m: Floats
    # By tank: so much less water than usual leads to no interruption later.
    harmless_deficit_m: Floats
    # By half-hour of the cycle, and tank: the least level at that point of any cycle.
    _usual_levels_m: Floats
    _cycle_s: int

    def usual_levels_m(self, time_s: int) -> Floats:
        """The least that the tanks hold at this point of the cycle, in normal operation."""
        phases = len(self._usual_levels_m)
        before, part = divmod(time_s % self._cycle_s * phases, self._cycle_s)
        first_m, last_m = self._usual_levels_m[before], self._usual_levels_m[(before + 1) % phases]
        levels_m: Floats = first_m + (last_m - first_m) * part / self._cycle_s
        return levels_m


def margins_of(
    model: PreparedModel, trace: Trace, least_top_m: Floats, influence: Floats
) -> Margins:
    """`least_top_m` holds each consumer's least head at the top level of demand."""
    required_m = model.consumers.required_heads_m
    least_m, interruption_m = trace.heads_m.min(axis=0), interruption_heads(required_m)
    is_interrupted = least_m <= interruption_m
    safe_fall_m = np.where(is_interrupted, np.inf, (least_m - interruption_m) / 2)

    # A consumer that is already short at high demands notices only a fall that is not small beside
    # the one that those demands cause.
    unnoticed_m = np.maximum((least_top_m - required_m) / 2, (least_m - least_top_m) / 10)
    to_reduction_m = np.where(least_m > required_m, (least_m - required_m) / 2, np.inf)
    unnoticed_m = np.maximum(np.minimum(unnoticed_m, to_reduction_m), NEGLIGIBLE_M)
    unnoticed_m = np.where(is_interrupted, NEGLIGIBLE_M, np.minimum(unnoticed_m, safe_fall_m))
    # Nothing can make matters worse for a consumer that never has water.
    unnoticed_m[trace.heads_m.max(axis=0) < interruption_m] = np.inf

    lowest_m = trace.levels_m.min(axis=0)
    reserves_m = np.array([tank.usable_depth_m(lowest_m[n]) for n, tank in enumerate(model.tanks)])
    bearable_m = np.where(is_interrupted, unnoticed_m, safe_fall_m) / np.maximum(influence, 1e-9)
    deficit_m = np.minimum(reserves_m / 4, bearable_m.min(axis=1))
    return Margins(
        unnoticed_m,
        safe_fall_m,
        influence,
        lowest_m,
        reserves_m,
        np.clip(deficit_m, NEGLIGIBLE_M / 4, _LARGEST_HARMLESS_DEFICIT_M),
        _usual_levels_m(model, trace),
        model.timetable.cycle_s,
    )


def tank_influence(
    snapshots: Snapshots, probes: list[SnapshotConditions], demand_factor: float
) -> Floats:
    """By tank and consumer: the most that a head moves for a metre of level, at some moments."""
    model = snapshots.model
    influence = np.full((len(model.tanks), len(model.consumers)), np.nan)
    for moment in probes:
        factors = model.timetable.factors_at(moment.time_s, demand_factor)
        with suppress(NotConverged):
            heads_m = snapshots.free_heads(INTACT, moment, factors)
            for number, tank in enumerate(model.tanks):
                levels_m = list(moment.levels_m)
                change_m = min(_TRIAL_CHANGE_M, (levels_m[number] - tank.min_level_m) / 2)
                if change_m > NEGLIGIBLE_M:
                    levels_m[number] -= change_m
                    lowered = moment._replace(levels_m=tuple(levels_m))
                    moved_m = np.abs(heads_m - snapshots.free_heads(INTACT, lowered, factors))
                    influence[number] = np.fmax(influence[number], moved_m / change_m)
    # Where it could not be tried, a head may follow the level in full.
    return np.where(influence < 1, influence, 1.0)


def _usual_levels_m(model: PreparedModel, trace: Trace) -> Floats:
    cycle_s = model.timetable.cycle_s
    phases = max(1, cycle_s // _PHASE_S)
    cycle_starts_s = np.arange(trace.edges_s[0], trace.edges_s[-1], cycle_s)
    times_s = cycle_starts_s[:, None] + np.arange(phases) * cycle_s / phases
    usual_m = np.zeros((phases, len(model.tanks)))
    for tank, levels_m in enumerate(trace.levels_m.T):
        usual_m[:, tank] = np.interp(times_s, trace.edges_s, levels_m).min(axis=0)
    return usual_m
