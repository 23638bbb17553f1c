"""The steps of a run as arrays, with the supply through an empty tank averaged.

While water passes through an empty tank, EPANET shuts its outlets for a step, lets it fill a
little, and drains it again. Consumers beyond it see all or nothing in turn. What they really get is
the mean over such rounds.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.simulation import Step
from checker.hydraulics.engine.snapshots import Moment
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.grades import Grades, grade, supply_shares, total_share
from checker.hydraulics.preparing.prepared import PreparedModel

# A consumer whose share falls by less than this when the outlets shut does not depend on them.
_SHARE_NOISE = 1e-3


@dataclass(frozen=True)
class Trace:
    """A run. Its arrays are by step, and then by consumer or tank."""

    moments: list[Moment]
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


def trace_of(model: PreparedModel, steps: list[Step], end: Moment) -> Trace:
    """`end` is the state after the last step."""
    moments = [step.moment for step in steps]
    edges_s = np.array([moment.time_s for moment in (*moments, end)])
    levels_m = np.array([moment.levels_m for moment in (*moments, end)])
    heads_m = np.array([step.free_heads_m for step in steps])
    required_m = model.consumers.required_heads_m
    rationed = _average_rounds(steps, heads_m, required_m)
    return Trace(moments, edges_s, levels_m, heads_m, grade(heads_m, required_m), rationed)


def _average_rounds(steps: list[Step], heads_m: Floats, required_m: Floats) -> dict[int, Flags]:
    """Put the means into `heads_m`, and return whom they concern at each step."""
    slices, unfinished = _slices_of_rounds(steps)
    rationed: dict[int, Flags] = {}
    for first, stop in slices:
        shares = supply_shares(heads_m[first:stop], required_m)
        lengths_s = np.array([step.length_s for step in steps[first:stop]])
        dependent = np.zeros(len(required_m), bool)
        for place in range(stop - first):
            if steps[first + place].filling:
                neighbours = shares[max(place - 1, 0) : place + 2].max(axis=0)
                dependent |= shares[place] < neighbours - _SHARE_NOISE
        means = lengths_s @ shares[:, dependent] / lengths_s.sum()
        heads_m[first:stop, dependent] = required_m[dependent] * means**2
        rationed |= dict.fromkeys(range(first, stop), dependent)
    # A round that never ends in an empty tank again leaves its shut step as a mere artefact.
    for index in unfinished:
        if index - 1 in rationed:
            dependent = rationed[index] = rationed[index - 1]
            heads_m[index, dependent] = heads_m[index - 1, dependent]
        elif index + 1 < len(steps):
            heads_m[index] = np.maximum(heads_m[index], heads_m[index + 1])
    return rationed


def _slices_of_rounds(steps: list[Step]) -> tuple[list[tuple[int, int]], list[int]]:
    """Runs of whole rounds, each of about five minutes, and the steps that begin no whole round."""
    fillings = [index for index, step in enumerate(steps) if step.filling]
    slices: list[tuple[int, int]] = []
    unfinished = fillings[-1:]
    for first, stop in pairwise(fillings):
        tanks = steps[first].filling
        between = steps[first + 1 : stop]
        if not all(any(step.rises[tank] < 0 for tank in tanks) for step in between):
            unfinished.append(first)
        elif slices and slices[-1][1] == first and _is_short(steps, *slices[-1]):
            slices[-1] = (slices[-1][0], stop)
        else:
            slices.append((first, stop))
    whole: list[tuple[int, int]] = []
    for first, stop in slices:
        if whole and whole[-1][1] == first and _is_short(steps, first, stop):
            whole[-1] = (whole[-1][0], stop)
        else:
            whole.append((first, stop))
    return whole, sorted(unfinished)


def _is_short(steps: list[Step], first: int, stop: int) -> bool:
    return steps[stop].moment.time_s - steps[first].moment.time_s < FINE_STEP_S
