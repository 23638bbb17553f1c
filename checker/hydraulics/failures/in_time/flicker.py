"""Averages out the flicker of heads that EPANET makes at a tank's limits, or with a hunting pump.

While water passes through an empty tank, EPANET shuts its outlets for a step, lets it fill a
little, and drains it again. At a full tank it does the same with the inlet, where a float valve
would throttle, and likewise with a *hunting* pump, whose control undoes itself. One such shutting
and opening is a *turn*. Consumers see two supplies alternately, which would cut one long
interruption into many short ones.

What they really get is the mean supply over whole turns. So their heads are replaced by the steady
head that would deliver as much water. Every public function here changes `heads_m` in place, and
that array has the shape (step, consumer).
"""

from itertools import pairwise

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.project import AT_LIMIT_M
from checker.hydraulics.engine.simulation import TimeStep
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.grades import INTERRUPTED, grade, supply_shares
from checker.hydraulics.preparing.prepared import PreparedModel

# A consumer whose supply moves by less than this share of its demand when a tank's links shut does
# not depend on those links.
_SHARE_NOISE = 1e-3
# A longer turn is no flicker. At a full tank, the inlet is then taken as open throughout.
_LONGEST_AVERAGED_TURN_S = 3 * FINE_STEP_S


def average_at_empty_tanks(
    steps: list[TimeStep], heads_m: Floats, required_m: Floats
) -> dict[int, Flags]:
    """Average the heads of the consumers that get only what an empty tank passes on.

    Return which consumers those are, for each step that was averaged.
    """
    groups, lone_fillings = _group_filling_turns(steps)
    rationed: dict[int, Flags] = {}
    for group in groups:
        in_group = slice(group.start, group.stop)
        dependent = _who_depends_on_filling(steps[in_group], heads_m[in_group], required_m)
        lengths_s = np.array([step.length_s for step in steps[in_group]])
        heads_m[in_group, dependent] = _heads_of_mean_supply(
            heads_m[in_group, dependent], required_m[dependent], lengths_s
        )
        rationed |= dict.fromkeys(group, dependent)

    # A filling step that begins no whole turn is a mere artefact, and takes a neighbour's heads.
    for step in lone_fillings:
        if step - 1 in rationed:
            dependent = rationed[step - 1]
            rationed[step] = dependent
            heads_m[step, dependent] = heads_m[step - 1, dependent]
        elif step + 1 < len(steps):
            heads_m[step] = np.maximum(heads_m[step], heads_m[step + 1])
    return rationed


def average_at_full_tanks(model: PreparedModel, steps: list[TimeStep], heads_m: Floats) -> None:
    """Average the heads of the consumers that lose supply while a full tank's inlet is open."""
    required_m = model.consumers.required_heads_m
    if (heads_m >= required_m).all():
        return
    for number, tank in enumerate(model.tanks):
        if not tank.flow_through:
            continue
        full_m = tank.max_level_m - AT_LIMIT_M
        at_top = [i for i, step in enumerate(steps) if step.moment.levels_m[number] >= full_m]
        # A turn begins at a step with the inlet shut, and lasts until the tank is full again.
        for shut, stop in pairwise([*at_top, len(steps)]):
            if shut + 1 == stop or steps[shut].rises_m_per_s[number] >= 0:
                continue
            while_shut, when_open = supply_shares(heads_m[shut : shut + 2], required_m)
            dependent = when_open < while_shut - _SHARE_NOISE
            if not dependent.any():
                continue
            lengths_s = np.array([step.length_s for step in steps[shut:stop]])
            if stop < len(steps) and lengths_s.sum() <= _LONGEST_AVERAGED_TURN_S:
                heads_m[shut:stop, dependent] = _heads_of_mean_supply(
                    heads_m[shut:stop, dependent], required_m[dependent], lengths_s
                )
            else:
                heads_m[shut, dependent] = heads_m[shut + 1, dependent]


def average_hunting(edges_s: Integers, heads_m: Floats, required_m: Floats) -> None:
    """Lower the heads to their mean where water comes and goes within minutes, again and again."""
    interrupted = grade(heads_m, required_m) == INTERRUPTED
    begins = interrupted[1:] & ~interrupted[:-1]
    lengths_s = np.diff(edges_s)
    # A turn lasts from the beginning of one interruption to that of the next. It takes two short
    # turns in a row to count as hunting, and so three beginnings.
    for consumer in np.flatnonzero(begins.sum(axis=STEP_AXIS) > 2).tolist():
        first_steps = np.flatnonzero(begins[:, consumer]) + 1
        is_brief = np.diff(edges_s[first_steps]) <= _LONGEST_AVERAGED_TURN_S
        has_brief_neighbour = np.append(is_brief[1:], False) | np.append(False, is_brief[:-1])
        for turn in np.flatnonzero(is_brief & has_brief_neighbour).tolist():
            steps = slice(first_steps[turn], first_steps[turn + 1])
            mean_m = _heads_of_mean_supply(
                heads_m[steps, consumer], required_m[consumer], lengths_s[steps]
            )
            heads_m[steps, consumer] = np.minimum(heads_m[steps, consumer], mean_m)


def bridge_short_returns(edges_s: Integers, heads_m: Floats, required_m: Floats) -> None:
    """Join two interruptions if water is back for no longer than a fine step between them.

    A tank's last drops give such a return. It takes the higher of the heads on either side.
    """
    interrupted = grade(heads_m, required_m) == INTERRUPTED
    changes = interrupted[1:] != interrupted[:-1]
    for consumer in np.flatnonzero(changes.sum(axis=STEP_AXIS) > 1).tolist():
        changed_steps = (np.flatnonzero(changes[:, consumer]) + 1).tolist()
        for first, stop in pairwise(changed_steps):
            if not interrupted[first, consumer] and edges_s[stop] - edges_s[first] <= FINE_STEP_S:
                heads_m[first:stop, consumer] = heads_m[[first - 1, stop], consumer].max()


def _heads_of_mean_supply(heads_m: Floats, required_m: Floats, lengths_s: Integers) -> Floats:
    """Return the steady heads that would deliver as much water as some steps do."""
    mean_shares = lengths_s @ supply_shares(heads_m, required_m) / lengths_s.sum()
    steady_m: Floats = required_m * mean_shares**2
    return steady_m


def _who_depends_on_filling(steps: list[TimeStep], heads_m: Floats, required_m: Floats) -> Flags:
    """Mark the consumers that get less while an empty tank fills than just before or after."""
    shares = supply_shares(heads_m, required_m)
    dependent = np.zeros(len(required_m), bool)
    for place, step in enumerate(steps):
        if step.filling:
            best_nearby = shares[max(place - 1, 0) : place + 2].max(axis=STEP_AXIS)
            dependent |= shares[place] < best_nearby - _SHARE_NOISE
    return dependent


def _group_filling_turns(steps: list[TimeStep]) -> tuple[list[range], list[int]]:
    """Find the whole turns at empty tanks, and gather them into groups of about five minutes.

    A whole turn is a filling step, followed by steps that drain the tank until the next filling.
    Return the steps of each group, and the filling steps that begin no whole turn.
    """
    fillings = [number for number, step in enumerate(steps) if step.filling]
    # The last filling has no next one.
    lone_fillings = fillings[-1:]
    groups: list[range] = []
    for first, stop in pairwise(fillings):
        tanks = steps[first].filling
        if not all(_any_is_falling(step, tanks) for step in steps[first + 1 : stop]):
            lone_fillings.append(first)
        elif groups and groups[-1].stop == first and _is_brief(steps, groups[-1]):
            groups[-1] = range(groups[-1].start, stop)
        else:
            groups.append(range(first, stop))

    # The last group of an unbroken series may still be brief. It joins the group before it.
    joined: list[range] = []
    for group in groups:
        if joined and joined[-1].stop == group.start and _is_brief(steps, group):
            joined[-1] = range(joined[-1].start, group.stop)
        else:
            joined.append(group)
    return joined, sorted(lone_fillings)


def _any_is_falling(step: TimeStep, tanks: tuple[int, ...]) -> bool:
    return any(step.rises_m_per_s[tank] < 0 for tank in tanks)


def _is_brief(steps: list[TimeStep], group: range) -> bool:
    return steps[group.stop].moment.time_s - steps[group.start].moment.time_s < FINE_STEP_S
