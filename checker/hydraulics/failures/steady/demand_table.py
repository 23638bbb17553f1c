"""Lists the demands at which a steady model is judged, in the order that the shortcuts need.

A *vector* holds one factor for each group of demands. Every season, step and level of demand gives
a vector, and the distinct ones are the *points*. They are sorted by total demand.

With one pattern, every factor rises from each point to the next, so the heads in a range of points
lie between those at its two ends. With several patterns that is not so. A range is then enclosed in
a *box*, whose low and high *corners* have the least and the greatest factor of every group in the
range. The heads lie between those at the corners. Corners are listed for every range that
`bisection` can reach, so that the intact network is solved at them beforehand.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.axes import POINT_AXIS
from checker.hydraulics.failures.levels import (
    HEAD_LOSS_EXPONENT,
    LEVEL_WEIGHTS,
    MEAN_LEVEL,
    level_factors,
)
from checker.hydraulics.preparing.prepared import PreparedModel

# Vectors that agree to this many decimals are one point.
_SAME_POINT_DECIMALS = 12
# In (point, group).
_GROUP_AXIS = 1


class PointRange(NamedTuple):
    """The points from `first` to `last`, both included."""

    first: int
    last: int

    @property
    def as_slice(self) -> slice:
        """The range as an index into an axis of points."""
        return slice(self.first, self.last + 1)

    @property
    def has_inner_points(self) -> bool:
        """Whether any point lies between the two ends."""
        return self.last - self.first > 1

    def cut_at(self, point: int) -> tuple["PointRange", "PointRange"]:
        """Return the lower and the upper part. Both include the point."""
        return PointRange(self.first, point), PointRange(point, self.last)

    def halves(self) -> tuple["PointRange", "PointRange"]:
        """Return the lower and the upper half. Both include the middle point."""
        return self.cut_at((self.first + self.last) // 2)


class BoxCorners(NamedTuple):
    """The two vectors between which a range of points lies, by their rows in the table."""

    low: int
    high: int


@dataclass(frozen=True)
class DemandTable:
    """The demands of those steps of the cycle at which the reservoirs have the same heads."""

    steps: list[int]
    point_count: int
    # Shape (vector, group). The points come first, and then the corners that are not points.
    vectors: Floats
    # Shape (vector,): total demand to the power 1.85, so that head loss is about linear in it.
    loads: Floats
    # Shape (season, point): the share of the season's time that is spent at each point.
    weights: Floats
    # Shape (season, step): the design points, which are those at the mean level of demand.
    design_points: Integers
    # Shape (point,).
    is_design: Flags
    # The design points at which the heads may be lowest.
    peaks_by_season: list[list[int]]
    # Empty where the ends of every range are its corners.
    corners: dict[PointRange, BoxCorners]
    # The point at which bisection first cuts the whole range.
    first_cut: int

    @property
    def all_points(self) -> PointRange:
        """The range of all the points."""
        return PointRange(0, self.point_count - 1)

    @property
    def top_peak(self) -> int:
        """The design point with the greatest total demand, in any season."""
        return _top_peak(self.peaks_by_season)

    def peaks_of_year(self) -> list[int]:
        """Return the design points at which the heads may be lowest, over all the seasons."""
        candidates = []
        for peaks in self.peaks_by_season:
            candidates += peaks
        return _find_peaks(self.vectors, candidates)

    def corners_around(self, points: PointRange) -> BoxCorners:
        """Return the corners of the box that encloses a range of points."""
        return self.corners.get(points, BoxCorners(points.first, points.last))

    def conditions(self, model: PreparedModel) -> SnapshotConditions:
        """Return a moment at which the reservoirs have this table's heads."""
        time_s = self.steps[0] * model.timetable.step_s
        return SnapshotConditions(time_s, (), model.first_statuses)


def build_demand_tables(model: PreparedModel) -> list[DemandTable]:
    """Return a table for each set of reservoir heads: only one, unless a head follows a pattern."""
    head_patterns = model.timetable.other_patterns.values()
    steps_by_heads: dict[tuple[float, ...], list[int]] = {}
    for step in range(model.timetable.step_count):
        head_factors = tuple(pattern[step % len(pattern)] for pattern in head_patterns)
        steps_by_heads.setdefault(head_factors, []).append(step)
    return [_build_table(model, steps) for steps in steps_by_heads.values()]


def _build_table(model: PreparedModel, steps: list[int]) -> DemandTable:
    """Build the table for some steps of the cycle."""
    points, point_numbers = _sort_into_points(_all_vectors(model, steps), model.total_demands)
    point_count = len(points)

    # A point's weight is the sum over the steps and levels that have its demand.
    time_shares = np.tile(LEVEL_WEIGHTS / model.timetable.step_count, len(steps))
    weights = [np.bincount(numbers.ravel(), time_shares, point_count) for numbers in point_numbers]

    design_points = point_numbers[:, :, MEAN_LEVEL]
    peaks_by_season = [_find_peaks(points, of_season.tolist()) for of_season in design_points]
    # The peak is solved in any case, so a cut there costs nothing. It must not be an end.
    first_cut = _top_peak(peaks_by_season)
    if not 0 < first_cut < point_count - 1:
        first_cut = (point_count - 1) // 2

    vectors, corners = _add_corners(points, first_cut)
    total_demands = vectors @ model.total_demands
    return DemandTable(
        steps=steps,
        point_count=point_count,
        vectors=vectors,
        loads=np.sign(total_demands) * np.abs(total_demands) ** HEAD_LOSS_EXPONENT,
        weights=np.array(weights, float),
        design_points=design_points,
        is_design=np.isin(np.arange(point_count), design_points),
        peaks_by_season=peaks_by_season,
        corners=corners,
        first_cut=first_cut,
    )


def _all_vectors(model: PreparedModel, steps: list[int]) -> Floats:
    """Return the factors of demand, in the shape (season, step, level, group)."""
    timetable = model.timetable
    # Shape (step, group).
    pattern_factors = np.array([timetable.factors_at(step * timetable.step_s) for step in steps])
    # Shape (season, level).
    scales = np.outer(model.season_factors, level_factors(model.demand_cv))
    # An inflow has no season or level.
    group_scales = np.where(timetable.is_inflow, 1, scales[:, np.newaxis, :, np.newaxis])
    vectors: Floats = pattern_factors[np.newaxis, :, np.newaxis, :] * group_scales
    return vectors


def _sort_into_points(vectors: Floats, base_demands: Floats) -> tuple[Floats, Integers]:
    """Return the distinct vectors in rising order of total demand, and each vector's place there.

    The first has the shape (point, group), and the second (season, step, level).
    """
    season_count, step_count, level_count, group_count = vectors.shape
    rows = np.round(vectors, _SAME_POINT_DECIMALS).reshape(-1, group_count)
    # np.unique sorts rows by their first column, so the total is put there and then dropped.
    totals = (rows * base_demands).sum(axis=_GROUP_AXIS)
    with_totals, point_numbers = np.unique(
        np.column_stack([totals, rows]), axis=POINT_AXIS, return_inverse=True
    )
    return with_totals[:, 1:], point_numbers.reshape(season_count, step_count, level_count)


def _find_peaks(vectors: Floats, candidates: list[int]) -> list[int]:
    """Return the candidate points that no other exceeds in every group, the highest first.

    Every consumer has its least head at one of them.
    """
    peaks: list[int] = []
    for point in sorted(set(candidates), reverse=True):
        if not any((vectors[peak] >= vectors[point]).all() for peak in peaks):
            peaks.append(point)
    return peaks


def _top_peak(peaks_by_season: list[list[int]]) -> int:
    return max(max(peaks) for peaks in peaks_by_season)


def _add_corners(points: Floats, first_cut: int) -> tuple[Floats, dict[PointRange, BoxCorners]]:
    """Return the points followed by the other corners, and the corners of each range."""
    corners: dict[PointRange, BoxCorners] = {}
    every_factor_rises = (np.diff(points, axis=POINT_AXIS) >= 0).all()
    if every_factor_rises:
        return points, corners

    rows = {tuple(vector): row for row, vector in enumerate(points.tolist())}

    def find_or_add_row(vector: Floats) -> int:
        return rows.setdefault(tuple(vector.tolist()), len(rows))

    all_points = PointRange(0, len(points) - 1)
    # The list grows as it is read, until no range has a point inside it.
    ranges = [all_points]
    for point_range in ranges:
        enclosed = points[point_range.as_slice]
        low = find_or_add_row(enclosed.min(axis=POINT_AXIS))
        high = find_or_add_row(enclosed.max(axis=POINT_AXIS))
        if not point_range.has_inner_points:
            continue
        corners[point_range] = BoxCorners(low, high)
        if point_range == all_points:
            ranges += point_range.cut_at(first_cut)
        else:
            ranges += point_range.halves()
    return np.array(list(rows)), corners
