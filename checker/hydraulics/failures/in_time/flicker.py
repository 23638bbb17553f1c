"""Averages out the flicker of heads that EPANET makes at a tank's limits, or with a hunting pump.

While water passes through an empty tank, EPANET shuts its outlets for a step, lets it fill a
little, and drains it again. At a full tank it does the same with the inlet, where a float valve
would throttle, and with a pump whose control undoes itself. Consumers see two supplies in turn,
which would cut one long interruption into many short ones. What they really get is the mean over
such rounds.
"""

from itertools import pairwise

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.project import AT_LIMIT_M
from checker.hydraulics.engine.simulation import TimeStep
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.grades import INTERRUPTED, grade, supply_shares
from checker.hydraulics.preparing.prepared import PreparedModel

# A consumer whose share moves by less than this when a tank's links shut does not depend on them.
_SHARE_NOISE = 1e-3
# A longer round is no flicker. At a full tank, the inlet is then taken as open throughout.
_LONGEST_AVERAGED_ROUND_S = 3 * FINE_STEP_S


def average_at_full_tanks(model: PreparedModel, steps: list[TimeStep], heads_m: Floats) -> None:
    """Put the means into `heads_m`, for those who lose supply while a full tank's inlet is open."""
    required_m = model.consumers.required_heads_m
    if (heads_m >= required_m).all():
        return
    for number, tank in enumerate(model.tanks):
        if not tank.flow_through:
            continue
        full_m = tank.max_level_m - AT_LIMIT_M
        at_top = [i for i, step in enumerate(steps) if step.moment.levels_m[number] >= full_m]
        for shut, stop in pairwise([*at_top, len(steps)]):
            if shut + 1 == stop or steps[shut].rises[number] >= 0:
                continue
            before, after = supply_shares(heads_m[shut : shut + 2], required_m)
            dependent = after < before - _SHARE_NOISE
            if not dependent.any():
                continue
            lengths_s = np.array([step.length_s for step in steps[shut:stop]])
            if stop < len(steps) and lengths_s.sum() <= _LONGEST_AVERAGED_ROUND_S:
                heads_m[shut:stop, dependent] = _heads_of_mean_supply(
                    heads_m[shut:stop, dependent], required_m[dependent], lengths_s
                )
            else:
                heads_m[shut, dependent] = heads_m[shut + 1, dependent]


def average_hunting(edges_s: Integers, heads_m: Floats, required_m: Floats) -> None:
    """Where water comes and goes within minutes, again and again, lower `heads_m` to the mean."""
    interrupted = grade(heads_m, required_m) == INTERRUPTED
    begins = interrupted[1:] & ~interrupted[:-1]
    lengths_s = np.diff(edges_s)
    for consumer in np.flatnonzero(begins.sum(axis=0) > 2).tolist():
        firsts = np.flatnonzero(begins[:, consumer]) + 1
        is_short = np.diff(edges_s[firsts]) <= _LONGEST_AVERAGED_ROUND_S
        has_short_neighbour = np.append(is_short[1:], False) | np.append(False, is_short[:-1])
        for turn in np.flatnonzero(is_short & has_short_neighbour).tolist():
            steps = slice(firsts[turn], firsts[turn + 1])
            mean_m = _heads_of_mean_supply(
                heads_m[steps, consumer], required_m[consumer], lengths_s[steps]
            )
            heads_m[steps, consumer] = np.minimum(heads_m[steps, consumer], mean_m)


def bridge_short_returns(edges_s: Integers, heads_m: Floats, required_m: Floats) -> None:
    """Water that is back for no longer than a step, such as a tank's last drops, ends nothing."""
    interrupted = grade(heads_m, required_m) == INTERRUPTED
    changes = interrupted[1:] != interrupted[:-1]
    for consumer in np.flatnonzero(changes.sum(axis=0) > 1).tolist():
        for first, stop in pairwise((np.flatnonzero(changes[:, consumer]) + 1).tolist()):
            if not interrupted[first, consumer] and edges_s[stop] - edges_s[first] <= FINE_STEP_S:
                heads_m[first:stop, consumer] = heads_m[[first - 1, stop], consumer].max()


def average_at_empty_tanks(
    steps: list[TimeStep], heads_m: Floats, required_m: Floats
) -> dict[int, Flags]:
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
        heads_m[first:stop, dependent] = _heads_of_mean_supply(
            heads_m[first:stop, dependent], required_m[dependent], lengths_s
        )
        rationed |= dict.fromkeys(range(first, stop), dependent)
    # A round that never ends in an empty tank again leaves its shut step as a mere artefact.
    for index in unfinished:
        if index - 1 in rationed:
            dependent = rationed[index] = rationed[index - 1]
            heads_m[index, dependent] = heads_m[index - 1, dependent]
        elif index + 1 < len(steps):
            heads_m[index] = np.maximum(heads_m[index], heads_m[index + 1])
    return rationed


def _heads_of_mean_supply(heads_m: Floats, required_m: Floats, lengths_s: Integers) -> Floats:
    """The steady heads that would deliver as much water as some steps do."""
    mean_shares = lengths_s @ supply_shares(heads_m, required_m) / lengths_s.sum()
    steady_m: Floats = required_m * mean_shares**2
    return steady_m


def _slices_of_rounds(steps: list[TimeStep]) -> tuple[list[tuple[int, int]], list[int]]:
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


def _is_short(steps: list[TimeStep], first: int, stop: int) -> bool:
    return steps[stop].moment.time_s - steps[first].moment.time_s < FINE_STEP_S
