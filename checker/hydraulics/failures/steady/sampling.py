"""Grades every consumer at every demand of a regime, from as few solves as it can.

Heads fall as any demand rises. So a consumer that has one grade at both corners of a box of demands
has it everywhere inside. For the others, a failure's head loss is interpolated and taken off the
intact network's heads, and the box is halved until few points are near enough to a threshold to be
in doubt.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Heads, Integers
from checker.hydraulics.failures.steady.points import Regime
from checker.hydraulics.grades import FULL, INTERRUPTED, REDUCED, Grades, grade

# The weight in doubt that a consumer may have in a state, as a share of its a or b.
_DOUBT_SHARE = 0.03
# Halving a box quarters the error of interpolation. Half of it is assumed to remain.
_ERROR_KEPT = 0.5
# Added in case the error happens to vanish at the point where it was measured.
_ERROR_FLOOR = 0.05
# With an error of this share of the fall in head, a long run will be halved in any case.
_HOPELESS_ERROR = 0.1
_FEW_POINTS = 16


@dataclass
class Grading:
    """The consumers that are ever short, their grades by point, and the weight left in doubt."""

    consumers: Integers
    grades: Grades
    # By threshold (reduced, interrupted), season and consumer.
    doubt: Floats


def grade_all(regime: Regime, heads: Floats | Heads, required: Floats) -> Grading:
    """Grade from the heads at every point."""
    grades = grade(heads[: regime.points], required).T
    consumers = np.flatnonzero(grades.any(axis=1))
    return Grading(consumers, grades[consumers], np.zeros((2, len(regime.weights), len(consumers))))


class _Box(NamedTuple):
    """A run of points, with its corners and those of the box that it was cut from."""

    first: int
    last: int
    corners: tuple[int, int]
    parent: tuple[int, int] | None


class Sampler:
    """Grades one condition in one regime. `heads_at` solves for a row of the regime's vectors."""

    def __init__(
        self, regime: Regime, intact: Heads, required: Floats, heads_at: Callable[[int], Floats]
    ) -> None:
        self._regime, self._intact, self._heads_at = regime, intact, heads_at
        whole = (0, regime.points - 1)
        top = regime.corners.get(whole, whole)[1]
        consumers = np.flatnonzero(grade(heads_at(top), required))
        self._required = required[consumers]
        self._result = Grading(
            consumers,
            np.zeros((len(consumers), regime.points), np.int8),
            np.zeros((2, len(regime.weights), len(consumers))),
        )

    def run(self) -> Grading:
        """Halve boxes until every consumer is settled."""
        regime, rows = self._regime, np.arange(len(self._result.consumers))
        last = regime.points - 1
        # The first cut is at the peak hour, which is solved in any case.
        runs = [(0, last)] if last < 2 else [(0, regime.first_split), (regime.first_split, last)]
        boxes: list[tuple[int, int, Integers, tuple[int, int] | None]]
        boxes = [(*run, rows, None) for run in runs if len(rows)]
        while boxes:
            first, last, rows, parent = boxes.pop()
            corners = regime.corners.get((first, last), (first, last))
            rows = self._settle(_Box(first, last, corners, parent), rows)
            if len(rows):
                middle = regime.split(first, last)
                boxes += [(first, middle, rows, corners), (middle, last, rows, corners)]
        return self._result

    def _heads(self, vector: int, rows: Integers) -> Floats:
        return self._heads_at(vector)[self._result.consumers[rows]]

    def _at_corners(self, corners: tuple[int, int], rows: Integers) -> tuple[Floats, Floats]:
        """The intact heads, and the heads that the failure takes away, by corner and consumer."""
        intact = self._intact[np.ix_(np.array(corners), self._result.consumers[rows])].astype(float)
        return intact, intact - [self._heads(corner, rows) for corner in corners]

    def _between(self, corners: tuple[int, int], ends: Floats, loads: Floats) -> Floats:
        """Values at two corners, interpolated at some loads."""
        least, most = self._regime.load[list(corners)]
        along = (loads - least) / (most - least) if most > least else np.full(len(loads), 0.5)
        values: Floats = ends[0] + along[:, None] * (ends[1] - ends[0])
        return values

    def _error(self, box: _Box, rows: Integers) -> Floats:
        """How far out each consumer's interpolated loss may be."""
        first, last, corners, parent = box
        losses = self._at_corners(corners, rows)[1]
        change: Floats = np.abs(losses[1] - losses[0])
        if parent is None:
            largest: Floats = np.abs(losses).max(axis=0)
            return np.maximum(largest, change)
        loads = self._regime.load[list(corners)]
        missed = self._between(parent, self._at_corners(parent, rows)[1], loads) - losses
        # With several patterns, total demand alone does not fix the loss. They differ the more,
        # the further the corners lie beyond the run's own ends.
        own_span = self._regime.load[last] - self._regime.load[first]
        beyond = 1 - own_span / (loads[1] - loads[0]) if loads[1] > loads[0] else 1
        unexplained = change * min(1, _ERROR_FLOOR + 2 * beyond)
        error: Floats = _ERROR_KEPT * np.abs(missed).max(axis=0) + unexplained
        return error

    def _predicted(
        self, run: slice, corners: tuple[int, int], rows: Integers
    ) -> tuple[Floats, Floats]:
        """The heads by point and consumer, and the error that bends may add to them."""
        intact, loads = self._intact[run, self._result.consumers[rows]], self._regime.load[run]
        intact_ends, losses = self._at_corners(corners, rows)
        # A failure that moves the heads far need not share the bends of the intact network's.
        bend = np.abs(intact - self._between(corners, intact_ends, loads)).max(axis=0)
        return intact - self._between(corners, losses, loads), np.minimum(
            bend, np.abs(losses).max(axis=0)
        )

    def _settle(self, box: _Box, rows: Integers) -> Integers:
        """Fill in the grades that this box decides, and return the rows that it does not."""
        first, last, corners, _ = box
        grades, run = self._result.grades, slice(first, last + 1)
        worst = grade(self._heads(corners[1], rows), self._required[rows])
        if last - first > 1:
            rows, worst = rows[worst > FULL], worst[worst > FULL]
            if not len(rows):
                return rows
        best = grade(self._heads(corners[0], rows), self._required[rows])
        if last - first <= 1:
            grades[rows, first], grades[rows, last] = best, worst
            return rows[:0]
        grades[rows[best == worst], run] = worst[best == worst, None]
        rows = np.compress(best != worst, rows)
        if not len(rows):
            return rows
        error = self._error(box, rows)
        fall = self._heads(corners[0], rows) - self._heads(corners[1], rows)
        if last - first > _FEW_POINTS and (error > _HOPELESS_ERROR * fall).any():
            return rows
        return self._interpolate(run, corners, rows, error)

    def _interpolate(
        self, run: slice, corners: tuple[int, int], rows: Integers, error: Floats
    ) -> Integers:
        regime, result, required = self._regime, self._result, self._required[rows]
        heads, bend = self._predicted(run, corners, rows)
        error = error + bend
        highest, lowest = (self._heads(corner, rows) for corner in corners)
        worst = grade(np.maximum(heads - error, lowest), required)
        best = grade(np.minimum(heads + error, highest), required)
        likely = np.clip(grade(heads, required), best, np.maximum(best, worst))
        # Interruptions are timed at z = 0, so none may stay in doubt there.
        design = regime.is_design[run]
        settled = ~((worst == INTERRUPTED) & (best < INTERRUPTED))[design].any(axis=0)
        # Boxes are taken from the top down, so the grades above this one are known.
        so_far = np.concatenate([likely, result.grades[rows, run.stop :].T])
        doubts = []
        for index, level in enumerate((REDUCED, INTERRUPTED)):
            doubts.append(regime.weights[:, run] @ ((worst >= level) & (best < level)))
            if doubts[-1].any():
                allowed = _DOUBT_SHARE * (regime.weights[:, run.start :] @ (so_far >= level))
                settled &= (result.doubt[index][:, rows] + doubts[-1] <= allowed).all(axis=0)
        result.grades[rows[settled], run] = likely[:, settled].T
        result.doubt[:, :, rows[settled]] += np.array(doubts)[:, :, settled]
        unsettled: Integers = rows[~settled]
        return unsettled
