"""Finds the window of normal operation: every way in which the model can settle, end to end.

Most models settle in one way. But a pump that levels switch may lock on to the clock in several,
filling its tower by night in one and by day in another. And a tank whose inflow is fixed at the
demand stays wherever it starts. Initial levels must not decide a verdict, so the start-up is
repeated with the tanks nearly empty, and from other hours of the day. Whatever new operation it
settles in is added to the window.
"""

import math
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.failures.in_time.series import RunSeries, build_series
from checker.hydraulics.failures.in_time.settled import SettledOperation, switching_tanks
from checker.hydraulics.failures.in_time.start_up import StartUp
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import EmptyingTank
from checker.model.units import SECONDS_PER_DAY

# The start-up is tried from this many hours of the day, evenly spaced, counting the first try.
_SHIFTS_AGAINST_CLOCK = 8
_MOST_OPERATIONS = 4
# A lowered tank keeps this much at its lowest, so that the lowering alone does not run it dry.
_LEFT_IN_TANK_M = 0.05
# Each of several operations is repeated to this length, so that few runs cross into the next one.
_SHORTEST_STRETCH_S = 7 * SECONDS_PER_DAY


@dataclass(frozen=True)
class NormalWindow:
    """The steps of normal operation, and the tanks that give cause for a warning."""

    series: RunSeries
    # Whether the model repeats each of its operations exactly. If not, the window is a sample.
    repeats: bool
    # The tanks that run dry with no failure, or will.
    emptying_tanks: list[EmptyingTank]
    # The tanks that do not come back to their level when they have been drawn down.
    unregulated_tanks: list[int]


def find_window(simulation: Simulation) -> NormalWindow:
    """Run the start-ups of one season, and join what they settle in. Raises NotConverged."""
    model = simulation.model
    first = StartUp(simulation).settle(simulation.first_moment())
    assert first is not None
    operations = [first]
    unregulated = set(first.rising_tanks)

    switching = switching_tanks(model, first.steps)
    can_afford_more = model.is_small or first.repeats or len(switching) <= 1
    is_still_falling = any(not emptying.seen for emptying in first.emptying_tanks)
    if can_afford_more and not is_still_falling:
        passive_tanks = [tank for tank in range(len(model.tanks)) if tank not in switching]
        from_low_tanks = _settle_from_low_tanks(simulation, first, passive_tanks)
        if from_low_tanks is not None:
            operations.append(from_low_tanks)
            unregulated.update(first.tanks_below_range(from_low_tanks.end, passive_tanks))
        if switching and model.timetable.step_count > 1:
            _add_operations_from_other_hours(simulation, operations)

    return NormalWindow(
        series=_join_end_to_end(model, operations),
        repeats=all(operation.repeats for operation in operations),
        emptying_tanks=_emptying_tanks(operations),
        unregulated_tanks=sorted(unregulated),
    )


def _settle_from_low_tanks(
    simulation: Simulation, first: SettledOperation, tanks: list[int]
) -> SettledOperation | None:
    """Return what follows if some tanks start nearly empty, or None if they fill up again."""
    start = first.round_starts[0]
    lowest_m = np.min([step.moment.levels_m for step in first.steps], axis=STEP_AXIS)
    levels_m = list(start.levels_m)
    for tank in tanks:
        spare_m = simulation.model.tanks[tank].usable_depth_m(lowest_m[tank]) - _LEFT_IN_TANK_M
        levels_m[tank] -= max(float(spare_m), 0)
    lowered = SnapshotConditions(0, tuple(levels_m), start.statuses)

    def tanks_are_back(moment: SnapshotConditions) -> bool:
        return not first.tanks_below_range(moment, tanks)

    if tanks_are_back(lowered):
        return None
    return StartUp(simulation).settle_again(lowered, tanks_are_back)


def _add_operations_from_other_hours(
    simulation: Simulation, operations: list[SettledOperation]
) -> None:
    """Start the model in the states that its first operation has at other hours of the day."""
    first = operations[0]

    def is_known(moment: SnapshotConditions) -> bool:
        return any(operation.has_round_starting_like(moment) for operation in operations)

    for shift in range(1, _SHIFTS_AGAINST_CLOCK):
        time_s = first.round_starts[0].time_s + SECONDS_PER_DAY * shift // _SHIFTS_AGAINST_CLOCK
        step = next(step for step in first.steps if step.moment.time_s + step.length_s > time_s)
        found = StartUp(simulation).settle_again(step.moment._replace(time_s=0), is_known)
        if found is None:
            continue
        operations.append(found)
        # Where pumps drift, every beginning gives just another sample.
        pumps_drift = not found.repeats and not first.repeats
        if len(operations) == _MOST_OPERATIONS or pumps_drift:
            return


def _emptying_tanks(operations: list[SettledOperation]) -> list[EmptyingTank]:
    """Return each emptying tank once, with its day in the earliest operation that has it."""
    by_tank = {}
    for operation in reversed(operations):
        for emptying in operation.emptying_tanks:
            by_tank[emptying.tank] = emptying
    return list(by_tank.values())


def _join_end_to_end(model: PreparedModel, operations: list[SettledOperation]) -> RunSeries:
    """Put the operations on one axis of time.

    Each lasts whole cycles, so the next one begins at the right point of the cycle.
    """
    first = operations[0]
    if len(operations) == 1:
        return build_series(model, first.steps, first.end)
    steps = []
    time_s = first.steps[0].moment.time_s
    for operation in operations:
        length_s = operation.end.time_s - operation.steps[0].moment.time_s
        repetitions = math.ceil(_SHORTEST_STRETCH_S / length_s)
        for step in operation.steps * repetitions:
            steps.append(step._replace(moment=step.moment._replace(time_s=time_s)))
            time_s += step.length_s
    return build_series(model, steps, operations[-1].end._replace(time_s=time_s))
