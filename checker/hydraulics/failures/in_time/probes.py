"""Chooses the few moments of normal operation at which each failure is first tried."""

from collections import Counter

import numpy as np

from checker.hydraulics.engine.project import AT_LIMIT_M
from checker.hydraulics.failures.in_time.trace import Trace
from checker.hydraulics.preparing.prepared import PreparedModel

# With more arrangements than this, only each state of each link and tank is sure to be tried.
_MOST_ARRANGEMENTS = 64
_MOMENTS_OF_LEAST_HEAD = 3


def probe_steps(model: PreparedModel, trace: Trace) -> list[int]:
    """The steps with the least heads, the peaks of demand, and every arrangement at its busiest."""
    least_head_counts = Counter(trace.heads_m.argmin(axis=0).tolist())
    steps = [step for step, _ in least_head_counts.most_common(_MOMENTS_OF_LEAST_HEAD)]

    factors = model.timetable.factors_over(trace.edges_s[:-1])
    demand = factors @ model.total_demands
    stored_m3 = trace.levels_m[:-1] @ np.array([tank.area_m2 for tank in model.tanks])
    busiest_first = np.lexsort((stored_m3, -demand))
    steps += [int(busiest_first[0]), int(busiest_first[-1])]
    for group_factors in np.abs(factors).T:
        if group_factors.max() > group_factors[steps].max():
            steps.append(int(busiest_first[group_factors[busiest_first].argmax()]))

    busiest_of: dict[tuple[object, ...], int] = {}
    for step in busiest_first.tolist():
        busiest_of.setdefault(_arrangement(model, trace, step), step)
    tried: set[tuple[int, object]] = set()
    for arrangement, step in busiest_of.items():
        states = set(enumerate(arrangement))
        if len(busiest_of) <= _MOST_ARRANGEMENTS or not states <= tried:
            steps.append(step)
            tried |= states
    return list(dict.fromkeys(steps))


def _arrangement(model: PreparedModel, trace: Trace, step: int) -> tuple[object, ...]:
    """The state of each switched link, and whether each tank is empty, full or in between."""
    moment = trace.moments[step]
    limits = [
        (level_m <= tank.min_level_m + AT_LIMIT_M, level_m >= tank.max_level_m - AT_LIMIT_M)
        for tank, level_m in zip(model.tanks, moment.levels_m, strict=True)
    ]
    return (*moment.statuses, *limits)
