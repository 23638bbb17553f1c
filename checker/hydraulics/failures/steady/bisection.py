"""Grades a failure at every point of a demand table, by adaptive bisection.

Heads fall as any demand rises. So the failure is solved at the two corners of the box around a
range of points (see `demand_table`), and a consumer with the same grade at both has that grade
throughout the range.

For any other consumer, the head that the failure takes away, its *loss*, is interpolated between
the corners, linearly in the load. The loss is subtracted from the intact network's heads, which are
known at every point. The error of that estimate is judged by how well the enclosing box predicted
the losses at this box's corners. The consumer is *settled* if the error leaves few points
uncertain. The range is then halved for the consumers that are not settled, until only its ends are
left.

Only consumers that are short at the very highest demand are followed. `rows` always numbers
consumers by their place in that list, which is their row in the result.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Heads, Integers
from checker.hydraulics.failures.axes import POINT_AXIS
from checker.hydraulics.failures.steady.demand_table import BoxCorners, DemandTable, PointRange
from checker.hydraulics.failures.steady.grading import (
    THRESHOLD_GRADES,
    PointGrades,
    uncertain_weight,
    zero_error_bounds,
)
from checker.hydraulics.grades import FULL, INTERRUPTED, grade

# The largest error bound of a consumer's share of time short or interrupted, relative to the share.
_ALLOWED_RELATIVE_ERROR = 0.03
# A failure of a large model is a rare state. Its bound may be this many times the intact network's
# share of time, and a small share besides, which is about one more level of demand.
_ALLOWED_TIMES_INTACT = 2
_SMALL_SHARE = 0.005
# Halving a box quarters the error of interpolation. To be safe, half of it is assumed to remain.
_ERROR_KEPT = 0.5
# This share of the change in loss across a box is added to the error, in case the error happens to
# vanish at the points where it was measured.
_ERROR_FLOOR = 0.05
# A range of more than a few points is halved at once if the error is over this share of the fall in
# head across it, since interpolation would not settle it.
_HOPELESS_ERROR = 0.1
_FEW_POINTS = 16
_SOLVER_ACCURACY_M = 0.02

# In (corner, row), where the low corner comes first.
_CORNER_AXIS = 0
# In (season, row).
_SEASON_AXIS = 0


class _DemandBox(NamedTuple):
    """A range of points that is still to be graded."""

    points: PointRange
    corners: BoxCorners
    # The corners of the box that it was cut from. None for the first boxes.
    parent_corners: BoxCorners | None


class BoxBisection:
    """Grades one failure at the points of one table.

    `intact_heads_m` has the shape (vector, consumer). `heads_at` gives the failure's free heads at
    a vector of the table, and must cache them, since it is asked for each many times. A large model
    gives `intact_shares`: for each threshold, the shares of time as (season, consumer).
    """

    def __init__(
        self,
        table: DemandTable,
        intact_heads_m: Heads,
        required_m: Floats,
        heads_at: Callable[[int], Floats],
        intact_shares: dict[int, Floats] | None = None,
    ) -> None:
        self._table = table
        self._intact_heads_m = intact_heads_m
        self._heads_at = heads_at
        self._intact_shares = intact_shares
        highest_demand = table.corners_around(table.all_points).high
        self._consumers = np.flatnonzero(grade(heads_at(highest_demand), required_m))
        self._required_m = required_m[self._consumers]
        # Shape (row, point). Every grade is FULL until a box says otherwise.
        self._grades = np.zeros((len(self._consumers), table.point_count), np.int8)
        self._error_bounds = zero_error_bounds(table, len(self._consumers))

    def run(self) -> PointGrades:
        """Halve the boxes until every consumer is settled at every point."""
        # A stack of boxes with their unsettled rows. The highest demands are on top.
        pending: list[tuple[_DemandBox, Integers]] = []
        if len(self._consumers):
            all_rows = np.arange(len(self._consumers))
            for points in self._first_ranges():
                pending.append((self._box_around(points, parent_corners=None), all_rows))
        while pending:
            box, rows = pending.pop()
            unsettled = self._settle(box, rows)
            if len(unsettled):
                for half in box.points.halves():
                    pending.append((self._box_around(half, box.corners), unsettled))
        return PointGrades(self._consumers, self._grades, self._error_bounds)

    def _first_ranges(self) -> tuple[PointRange, ...]:
        all_points = self._table.all_points
        if all_points.has_inner_points:
            return all_points.cut_at(self._table.first_cut)
        return (all_points,)

    def _box_around(self, points: PointRange, parent_corners: BoxCorners | None) -> _DemandBox:
        return _DemandBox(points, self._table.corners_around(points), parent_corners)

    def _settle(self, box: _DemandBox, rows: Integers) -> Integers:
        """Fill in the grades that a box decides, and return the rows that it does not decide."""
        points, corners = box.points, box.corners
        worst = grade(self._failed_heads_m(corners.high, rows), self._required_m[rows])
        if not points.has_inner_points:
            best = grade(self._failed_heads_m(corners.low, rows), self._required_m[rows])
            self._grades[rows, points.first] = best
            self._grades[rows, points.last] = worst
            return np.zeros(0, np.int64)

        # If nobody is short at the high corner, the low one need not be solved.
        is_short = worst > FULL
        rows = np.compress(is_short, rows)
        worst = np.compress(is_short, worst)
        if not len(rows):
            return rows

        best = grade(self._failed_heads_m(corners.low, rows), self._required_m[rows])
        has_one_grade = best == worst
        self._grades[rows[has_one_grade], points.as_slice] = worst[has_one_grade, np.newaxis]
        rows = np.compress(~has_one_grade, rows)
        if not len(rows):
            return rows

        error_m = self._loss_error_m(box, rows)
        fall_m = self._failed_heads_m(corners.low, rows) - self._failed_heads_m(corners.high, rows)
        is_long = points.last - points.first > _FEW_POINTS
        if is_long and (error_m > _HOPELESS_ERROR * fall_m).any():
            return rows
        return self._settle_by_interpolation(box, rows, error_m)

    def _settle_by_interpolation(
        self, box: _DemandBox, rows: Integers, loss_error_m: Floats
    ) -> Integers:
        """Fill in the grades that interpolation gives well enough, and return the other rows."""
        table = self._table
        in_box = box.points.as_slice
        required_m = self._required_m[rows]
        heads_m, bend_error_m = self._estimate_heads(box, rows)
        error_m = np.tile(loss_error_m + bend_error_m, (len(heads_m), 1))
        if self._intact_shares:
            # Among many consumers, one is always near a threshold. So an error is dropped where no
            # solve could do better: within the solver's own accuracy, and at the solved ends.
            error_m[error_m < _SOLVER_ACCURACY_M] = 0
            if box.corners == tuple(box.points):
                error_m[[0, -1]] = 0

        # Grades of the shape (point, row). No head can lie beyond those at the corners.
        highest_m = self._failed_heads_m(box.corners.low, rows)
        lowest_m = self._failed_heads_m(box.corners.high, rows)
        worst = grade(np.maximum(heads_m - error_m, lowest_m), required_m)
        best = grade(np.minimum(heads_m + error_m, highest_m), required_m)
        likely = np.clip(grade(heads_m, required_m), best, np.maximum(best, worst))

        # Interruptions are timed at the design points, so none may stay uncertain there.
        maybe_interrupted = (worst == INTERRUPTED) & (best < INTERRUPTED)
        is_settled = ~maybe_interrupted[table.is_design[in_box]].any(axis=POINT_AXIS)

        # Each error bound must stay small beside its share of time. Boxes are taken from the top
        # down, so the share is known from this box's first point upwards.
        grades_upwards = np.concatenate([likely, self._grades[rows, in_box.stop :].T])
        added_bounds = {}
        for threshold in THRESHOLD_GRADES:
            added = uncertain_weight(table.weights[:, in_box], best, worst, threshold)
            added_bounds[threshold] = added
            if added.any():
                shares = table.weights[:, in_box.start :] @ (grades_upwards >= threshold)
                bounds = self._error_bounds[threshold][:, rows] + added
                allowed = _ALLOWED_RELATIVE_ERROR * shares
                if self._intact_shares:
                    intact = self._intact_shares[threshold][:, self._consumers[rows]]
                    allowed = np.maximum(allowed, _ALLOWED_TIMES_INTACT * intact + _SMALL_SHARE)
                is_settled &= (bounds <= allowed).all(axis=_SEASON_AXIS)

        settled = rows[is_settled]
        self._grades[settled, in_box] = likely[:, is_settled].T
        for threshold, added in added_bounds.items():
            self._error_bounds[threshold][:, settled] += added[:, is_settled]
        unsettled: Integers = rows[~is_settled]
        return unsettled

    def _estimate_heads(self, box: _DemandBox, rows: Integers) -> tuple[Floats, Floats]:
        """Return the failure's heads in a box, as (point, row), and each row's error from bends.

        A bend is how far the intact heads stray from the straight line between the corners. The
        estimate inherits it, but a failure that moves the heads far need not have the same bend.
        """
        in_box = box.points.as_slice
        loads = self._table.loads[in_box]
        intact_m = self._intact_heads_m[in_box, self._consumers[rows]]
        corner_intact_m, corner_losses_m = self._intact_heads_and_losses(box.corners, rows)
        heads_m = intact_m - self._interpolate(box.corners, corner_losses_m, loads)

        straight_m = self._interpolate(box.corners, corner_intact_m, loads)
        bend_m = np.abs(intact_m - straight_m).max(axis=POINT_AXIS)
        largest_loss_m = np.abs(corner_losses_m).max(axis=_CORNER_AXIS)
        return heads_m, np.minimum(bend_m, largest_loss_m)

    def _loss_error_m(self, box: _DemandBox, rows: Integers) -> Floats:
        """Estimate how far out each row's interpolated loss may be, anywhere in a box."""
        _, losses_m = self._intact_heads_and_losses(box.corners, rows)
        low_loss_m, high_loss_m = losses_m
        change_m: Floats = np.abs(high_loss_m - low_loss_m)
        if box.parent_corners is None:
            # Nothing has tested the interpolation yet, so the whole loss may be error.
            largest_m: Floats = np.abs(losses_m).max(axis=_CORNER_AXIS)
            return np.maximum(largest_m, change_m)

        # See by how much the enclosing box missed the losses at this box's corners.
        _, parent_losses_m = self._intact_heads_and_losses(box.parent_corners, rows)
        corner_loads = self._table.loads[list(box.corners)]
        missed_m = self._interpolate(box.parent_corners, parent_losses_m, corner_loads) - losses_m

        # With several patterns, total demand alone does not fix the loss. The patterns differ the
        # more, the further the corners lie beyond the ends of the range.
        unexplained_m = change_m * min(1, _ERROR_FLOOR + 2 * self._share_beyond_range(box))
        error_m: Floats = _ERROR_KEPT * np.abs(missed_m).max(axis=_CORNER_AXIS) + unexplained_m
        return error_m

    def _share_beyond_range(self, box: _DemandBox) -> float:
        """Return the share of the loads between a box's corners that its points do not cover."""
        loads = self._table.loads
        low_load, high_load = loads[box.corners.low], loads[box.corners.high]
        if high_load <= low_load:
            return 1
        covered = loads[box.points.last] - loads[box.points.first]
        return float(1 - covered / (high_load - low_load))

    def _interpolate(self, corners: BoxCorners, corner_values: Floats, loads: Floats) -> Floats:
        """Interpolate values of the shape (corner, row) at some loads, giving (load, row)."""
        low_load, high_load = self._table.loads[list(corners)]
        if high_load > low_load:
            fractions = (loads - low_load) / (high_load - low_load)
        else:
            fractions = np.full(len(loads), 0.5)
        at_low, at_high = corner_values
        values: Floats = at_low + fractions[:, np.newaxis] * (at_high - at_low)
        return values

    def _intact_heads_and_losses(
        self, corners: BoxCorners, rows: Integers
    ) -> tuple[Floats, Floats]:
        """Return the intact heads and the failure's losses, both in the shape (corner, row)."""
        index = np.ix_(np.array(corners), self._consumers[rows])
        intact_m = self._intact_heads_m[index].astype(float)
        failed_m = [self._failed_heads_m(corner, rows) for corner in corners]
        return intact_m, intact_m - failed_m

    def _failed_heads_m(self, vector: int, rows: Integers) -> Floats:
        return self._heads_at(vector)[self._consumers[rows]]
