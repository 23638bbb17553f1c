"""Chooses the probes: the few moments of normal operation at which each failure is first tried.

They are the moments of least head, the peaks of demand, and the busiest moment of each
*arrangement*. An arrangement is the state of every switched link, together with which tanks are
empty or full. A pipe that is idle in one arrangement may carry the whole supply in another.
"""

from collections import Counter
from collections.abc import Hashable

import numpy as np

from checker.hydraulics.engine.project import AT_LIMIT_M
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.failures.in_time.series import RunSeries
from checker.hydraulics.preparing.prepared import PreparedModel

# With more arrangements than this, only each state of each link and tank is sure to be tried.
_MOST_ARRANGEMENTS = 64
_MOMENTS_OF_LEAST_HEAD = 3


def choose_probe_steps(model: PreparedModel, series: RunSeries) -> list[int]:
    """Return the steps to probe. At the first, most consumers have their least head."""
    least_head_counts = Counter(series.heads_m.argmin(axis=STEP_AXIS).tolist())
    steps = [step for step, _ in least_head_counts.most_common(_MOMENTS_OF_LEAST_HEAD)]

    # Add the busiest step and the quietest. Of equal demands, that with less in store is busier.
    # The factors have the shape (step, group).
    factors = model.timetable.factors_over(series.edges_s[:-1])
    total_demands = factors @ model.total_demands
    stored_m3 = series.levels_m[:-1] @ np.array([tank.area_m2 for tank in model.tanks])
    busiest_first = np.lexsort((stored_m3, -total_demands))
    steps += [int(busiest_first[0]), int(busiest_first[-1])]

    # Add the peak of each group of demands, unless it is among the steps already.
    for group_factors in np.abs(factors).T:
        if group_factors.max() > group_factors[steps].max():
            steps.append(int(busiest_first[group_factors[busiest_first].argmax()]))

    steps += _steps_of_arrangements(model, series, busiest_first.tolist())
    return list(dict.fromkeys(steps))


def _steps_of_arrangements(
    model: PreparedModel, series: RunSeries, busiest_first: list[int]
) -> list[int]:
    """Return the busiest step of each arrangement, or of enough to show every single state."""
    busiest_step: dict[tuple[Hashable, ...], int] = {}
    for step in busiest_first:
        busiest_step.setdefault(arrangement(model, series.moments[step]), step)
    if len(busiest_step) <= _MOST_ARRANGEMENTS:
        return list(busiest_step.values())

    steps = []
    # Each is a link's or a tank's place in the arrangement, with its state.
    states_seen: set[tuple[int, Hashable]] = set()
    for all_states, step in busiest_step.items():
        states = set(enumerate(all_states))
        if not states <= states_seen:
            steps.append(step)
            states_seen |= states
    return steps


def arrangement(model: PreparedModel, moment: SnapshotConditions) -> tuple[Hashable, ...]:
    """Return the state of each switched link, and then whether each tank is empty or full."""
    tank_states = []
    for tank, level_m in zip(model.tanks, moment.levels_m, strict=True):
        is_empty = level_m <= tank.min_level_m + AT_LIMIT_M
        is_full = level_m >= tank.max_level_m - AT_LIMIT_M
        tank_states.append((is_empty, is_full))
    return (*moment.statuses, *tank_states)
