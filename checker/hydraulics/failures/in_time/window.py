"""The window of normal operation: every regime in which the intact model can settle, end to end.

Most models have one regime. But a pump that levels switch may lock on to the clock in several ways,
filling its tower by night in one and by day in another. And a tank whose inflow is fixed at the
demand stays wherever it starts. So the start-up is repeated from other states, and what it finds is
added to the window.
"""

import math
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.in_time.start_up import Regime, StartUp, switching_tanks
from checker.hydraulics.failures.in_time.trace import Trace, trace_of
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import EmptyingTank
from checker.model.units import SECONDS_PER_DAY

_SHIFTS_AGAINST_CLOCK = 8
_MOST_REGIMES = 4
# A lowered tank keeps this much at its lowest, so that it does not run dry only for that.
_LEFT_IN_TANK_M = 0.05
# Each of several regimes is repeated to this length, so that few runs cross from one into another.
_SHORTEST_STRETCH_S = 7 * SECONDS_PER_DAY


@dataclass(frozen=True)
class Window:
    """Normal operation, and the tanks that run dry in it or will."""

    trace: Trace
    # Whether the model repeats each of its regimes exactly. If not, it is a sample.
    repeats: bool
    emptying_tanks: list[EmptyingTank]
    # Those that do not come back to their level when they have been drawn down.
    unregulated_tanks: list[int]


def window_of(simulation: Simulation) -> Window:
    """Raises NotConverged if any step does."""
    model = simulation.model
    first = StartUp(simulation).settle(simulation.first_moment())
    assert first is not None
    regimes, unregulated = [first], set(first.rising_tanks)
    switching = switching_tanks(model, first.steps)
    is_affordable = model.is_small or first.repeats or len(switching) <= 1
    if is_affordable and all(each.seen for each in first.emptying_tanks):
        others = [number for number in range(len(model.tanks)) if number not in switching]
        if low := _regime_from_low_tanks(simulation, first, others):
            regimes.append(low)
            unregulated.update(first.tanks_below_range(low.end, others))
        if switching and model.timetable.step_count > 1:
            _add_regimes_from_other_hours(simulation, regimes)
    emptying = {each.tank: each for regime in reversed(regimes) for each in regime.emptying_tanks}
    repeats = all(regime.repeats for regime in regimes)
    return Window(_joined(model, regimes), repeats, list(emptying.values()), sorted(unregulated))


def _regime_from_low_tanks(
    simulation: Simulation, first: Regime, tanks: list[int]
) -> Regime | None:
    """What follows if some tanks start nearly empty. None if they fill up again."""
    start = first.round_starts[0]
    lowest_m = np.min([step.moment.levels_m for step in first.steps], axis=0)
    levels_m = list(start.levels_m)
    for tank in tanks:
        spare_m = simulation.model.tanks[tank].usable_depth_m(lowest_m[tank]) - _LEFT_IN_TANK_M
        levels_m[tank] -= max(float(spare_m), 0)
    lowered = SnapshotConditions(0, tuple(levels_m), start.statuses)

    def are_back(moment: SnapshotConditions) -> bool:
        return not first.tanks_below_range(moment, tanks)

    return None if are_back(lowered) else StartUp(simulation).settle(lowered, are_back)


def _add_regimes_from_other_hours(simulation: Simulation, regimes: list[Regime]) -> None:
    """Start the run in the states that the first regime has at other hours of the day."""
    first = regimes[0]

    def is_known(moment: SnapshotConditions) -> bool:
        return any(regime.holds(moment) for regime in regimes)

    for shift in range(1, _SHIFTS_AGAINST_CLOCK):
        time_s = first.round_starts[0].time_s + SECONDS_PER_DAY * shift // _SHIFTS_AGAINST_CLOCK
        step = next(step for step in first.steps if step.moment.time_s + step.length_s > time_s)
        if regime := StartUp(simulation).settle(step.moment._replace(time_s=0), is_known):
            regimes.append(regime)
            # Where pumps drift, every beginning gives just another sample.
            if len(regimes) == _MOST_REGIMES or not (regime.repeats or first.repeats):
                return


def _joined(model: PreparedModel, regimes: list[Regime]) -> Trace:
    """Each regime lasts whole cycles, so the next one begins at the right point of the cycle."""
    if len(regimes) == 1:
        return trace_of(model, regimes[0].steps, regimes[0].end)
    steps, time_s = [], regimes[0].steps[0].moment.time_s
    for regime in regimes:
        length_s = regime.end.time_s - regime.steps[0].moment.time_s
        for step in regime.steps * math.ceil(_SHORTEST_STRETCH_S / length_s):
            steps.append(step._replace(moment=step.moment._replace(time_s=time_s)))
            time_s += step.length_s
    return trace_of(model, steps, regimes[-1].end._replace(time_s=time_s))
