"""Estimates the first effect of each pipe's closing, by sensitivity and with no solve of its own.

A pipe is estimated at the probe where its closing would change the heads most. If its flow ever
turns, it is estimated at the worst probe of each direction. The greater effect stands for all.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Integers
from checker.hydraulics.engine.gradients import GradientReader, SolvedState
from checker.hydraulics.engine.snapshots import Snapshots
from checker.hydraulics.failures.axes import PROBE_AXIS
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.large.forecast import Disturbance
from checker.hydraulics.failures.sensitivity import LinearNetwork
from checker.hydraulics.preparing.prepared import INTACT, Closure, PreparedModel

# So many pipes are estimated at once. More would not fit the processor's cache.
_PIPES_AT_ONCE = 16
# The flow in the other direction is left out if it changes the heads by less than this.
_NEGLIGIBLE_CHANGE_M = 0.005


class Clues(NamedTuple):
    """What sensitivity has shown of a failure that it could not settle in one season."""

    # By probe: about how much the head across the failed links would change.
    changes_m: Floats | None = None
    # By tank: the most that its level may stray. None where the estimate was unsure.
    strays_m: Floats | None = None


def states_at_probes(snapshots: Snapshots, normal: NormalOperation) -> list[SolvedState]:
    """Solve the intact network at each probe. Raises NotConverged."""
    reader = GradientReader(snapshots.project)
    states = []
    for moment in normal.probes:
        factors = snapshots.model.timetable.factors_at(moment.time_s, normal.demand_factor)
        snapshots.free_heads(INTACT, moment, factors)
        states.append(reader.read())
    return states


class PipeEstimator:
    """Estimates pipes that take a given time to repair, from the states at the probes."""

    def __init__(self, model: PreparedModel, states: list[SolvedState], repair_s: int) -> None:
        self._model = model
        self._networks = [LinearNetwork(model, state, repair_s) for state in states]
        # Shape (probe, link).
        self._changes_m = np.array([network.rough_head_changes_m() for network in self._networks])

    def changes_by_probe_m(self, closure: Closure) -> Floats | None:
        """Return about how much a failure changes the heads at each probe, if that can be told."""
        links = sorted(closure.links)
        if closure.stops_inflows or not links:
            return None
        changes_m: Floats = self._changes_m[:, links]
        return changes_m[:, 0].copy() if len(links) == 1 else np.abs(changes_m).sum(axis=-1)

    def estimate(self, pipes: Integers) -> Iterator[tuple[int, Disturbance | None]]:
        """Yield each pipe with its disturbance, or with None if that is unsure, in any order."""
        changes_m = self._changes_m[:, pipes]
        worst = np.abs(changes_m).argmax(axis=PROBE_AXIS)
        turned_m = -changes_m * np.sign(changes_m[worst, np.arange(len(pipes))])
        ever_turns = turned_m.max(axis=PROBE_AXIS) > _NEGLIGIBLE_CHANGE_M
        second = np.where(ever_turns, turned_m.argmax(axis=PROBE_AXIS), worst)

        for probes in sorted(set(zip(worst.tolist(), second.tolist(), strict=True))):
            alike = pipes[(worst == probes[0]) & (second == probes[1])]
            for first in range(0, len(alike), _PIPES_AT_ONCE):
                yield from self._estimate_at(set(probes), alike[first : first + _PIPES_AT_ONCE])

    def _estimate_at(
        self, probes: set[int], pipes: Integers
    ) -> Iterator[tuple[int, Disturbance | None]]:
        # Shape (consumer or tank, pipe).
        falls_m = np.zeros((len(self._model.consumers), len(pipes)))
        most_falls_m = np.zeros_like(falls_m)
        strays_m = np.zeros((len(self._model.tanks), len(pipes)))
        hold_ups_m = np.zeros_like(strays_m)
        is_unsure = np.zeros(len(pipes), bool)
        for probe in sorted(probes):
            heads_m, levels_m, unsure = self._networks[probe].close(pipes)
            np.maximum(falls_m, -heads_m.likely, out=falls_m)
            np.maximum(most_falls_m, heads_m.error - heads_m.likely, out=most_falls_m)
            np.maximum(strays_m, levels_m.largest, out=strays_m)
            np.maximum(hold_ups_m, levels_m.likely, out=hold_ups_m)
            is_unsure |= unsure
        # Each row is read several times, so it is worth putting its items side by side.
        falls_m = falls_m.T.copy()
        most_falls_m = most_falls_m.T.copy()
        for place, pipe in enumerate(pipes.tolist()):
            row = slice(place, place + 1)
            # A tank that rises at these probes may sink at others, and by as much.
            stray_m = strays_m[:, place]
            disturbance = Disturbance(
                falls_m[row], most_falls_m[row], stray_m, hold_ups_m[:, place], sinkings_m=stray_m
            )
            yield pipe, None if is_unsure[place] else disturbance
