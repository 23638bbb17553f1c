"""The stretch of settled operation that a start-up ends in, and how often tanks switch links."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.hydraulics.engine.simulation import TimeStep
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import EmptyingTank

# A start-up whose levels come this near to those of a known operation has joined that operation.
_SAME_OPERATION_M = 0.05
# In (round, tank).
_ROUND_AXIS = 0


@dataclass(frozen=True)
class SettledOperation:
    """One way in which the intact model runs once it has settled.

    It lasts whole rounds. A round is the shortest whole number of cycles that lasts a day or more.
    """

    steps: list[TimeStep]
    # The state after the last step.
    end: SnapshotConditions
    round_starts: list[SnapshotConditions]
    # Whether the model repeats these steps exactly. If not, they are a sample.
    repeats: bool
    # The tanks that run dry in these steps, or will later.
    emptying_tanks: list[EmptyingTank]
    # The tanks that were still filling up when the start-up was given up.
    rising_tanks: Sequence[int] = ()

    def tanks_below_range(self, moment: SnapshotConditions, tanks: list[int]) -> list[int]:
        """Return those of some tanks that hold less at a moment than at the start of any round."""
        least_m = np.min([start.levels_m for start in self.round_starts], axis=_ROUND_AXIS)
        return [tank for tank in tanks if moment.levels_m[tank] < least_m[tank] - _SAME_OPERATION_M]

    def has_round_starting_like(self, moment: SnapshotConditions) -> bool:
        """Return whether one of the rounds starts with a moment's statuses, and near its levels."""
        return any(
            start.statuses == moment.statuses
            and np.allclose(start.levels_m, moment.levels_m, rtol=0, atol=_SAME_OPERATION_M)
            for start in self.round_starts
        )


def switching_tanks(model: PreparedModel, steps: list[TimeStep]) -> set[int]:
    """Return the tanks whose levels control a link that changes its state during some steps."""
    counts = count_switchings(model, [step.moment for step in steps])
    return {tank for tank, count in enumerate(counts) if count}


def count_switchings(model: PreparedModel, moments: list[SnapshotConditions]) -> list[int]:
    """Count, for each tank, how often the links that its level controls change their states."""
    changes_by_link: Counter[int] = Counter()
    for before, after in pairwise(moment.statuses for moment in moments):
        if before != after:
            states = zip(model.switched, before, after, strict=True)
            changes_by_link.update(link for link, old, new in states if old != new)
    counts = []
    for tank in model.tanks:
        counts.append(sum(changes_by_link[link] for link in tank.switches))
    return counts
