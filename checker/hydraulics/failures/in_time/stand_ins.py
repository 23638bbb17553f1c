"""Chooses a few steps of the window to stand in for all the others.

Two steps are alike if they have much the same demands, and the same arrangement of links and tanks.
Each new stand-in is the step that is least like any chosen so far, so no odd hour is left without.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Integers
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.failures.in_time.probes import arrangement
from checker.hydraulics.failures.in_time.series import RunSeries
from checker.hydraulics.preparing.prepared import PreparedModel

# One link or tank in another state counts as much as this share of the peak demand.
_DEMAND_SHARE_PER_STATE = 0.15
# With more links and tanks that ever change than this, each counts for less.
_FEW_CHANGING_STATES = 8
# In (step, group) and (step, link or tank).
_FEATURE_AXIS = 1


class StandIns(NamedTuple):
    """Some steps of the window, and for every step the place of the one that stands in for it."""

    steps: list[int]
    place_by_step: Integers

    def weights(self, series: RunSeries) -> Floats:
        """Return the share of the window's time that each stands for."""
        lengths_s = np.diff(series.edges_s)
        return np.bincount(self.place_by_step, lengths_s / lengths_s.sum(), len(self.steps)).astype(
            float
        )


def choose_stand_ins(
    model: PreparedModel, series: RunSeries, first_steps: Sequence[int], count: int
) -> StandIns:
    """Return all of `first_steps`, and as many more as make up `count` and are not just alike."""
    demands = np.abs(model.timetable.factors_over(series.edges_s[:-1]) * model.total_demands)
    demands /= max(demands.sum(axis=_FEATURE_AXIS).max(), np.finfo(float).tiny)
    states = _changing_states(model, series)
    state_weight = _DEMAND_SHARE_PER_STATE / max(
        1, states.shape[_FEATURE_AXIS] / _FEW_CHANGING_STATES
    )

    steps: list[int] = []
    place_by_step = np.zeros(len(series.moments), np.int64)
    least_distances = np.full(len(series.moments), np.inf)
    while len(steps) < len(first_steps) or (len(steps) < count and least_distances.any()):
        is_given = len(steps) < len(first_steps)
        step = first_steps[len(steps)] if is_given else int(least_distances.argmax())
        distances = np.abs(demands - demands[step]).sum(axis=_FEATURE_AXIS)
        distances += state_weight * (states != states[step]).sum(axis=_FEATURE_AXIS)
        place_by_step[distances < least_distances] = len(steps)
        np.minimum(least_distances, distances, out=least_distances)
        steps.append(step)
    return StandIns(steps, place_by_step)


def _changing_states(model: PreparedModel, series: RunSeries) -> Integers:
    """Return a number for the state of each link or tank that ever changes, at each step."""
    numbers: dict[object, int] = {}
    rows = []
    for moment in series.moments:
        rows.append(
            [numbers.setdefault(state, len(numbers)) for state in arrangement(model, moment)]
        )
    states = np.array(rows, np.int64)
    return states[:, (states != states[0]).any(axis=STEP_AXIS)]
