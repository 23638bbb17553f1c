"""The demands of a steady model: season × step × level, sorted and boxed for the shortcuts."""

from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.failures.levels import LEVEL_WEIGHTS, MEAN_LEVEL, level_factors
from checker.hydraulics.preparing.prepared import PreparedModel

_HEAD_LOSS_EXPONENT = 1.85
_DIGITS = 12


@dataclass(frozen=True)
class Regime:
    """The steps of the cycle that share their reservoir heads, with their demands in rising order.

    A demand is a vector with a factor for each group. The first `points` rows of `vectors` are the
    method's own; the rest are corners of boxes around runs of them.
    """

    steps: list[int]
    points: int
    vectors: Floats
    # Grows with total demand as head loss does.
    load: Floats
    # By season and point.
    weights: Floats
    # By season and step: the point of the level z = 0. `is_design` marks all of those.
    design_points: Integers
    is_design: Flags
    # By season.
    peaks: list[list[int]]
    # A run of points, first to last, has these lowest and highest corners, or else its own ends.
    corners: dict[tuple[int, int], tuple[int, int]]
    first_split: int

    def split(self, first: int, last: int) -> int:
        """The point at which a run is cut in two."""
        whole = (first, last) == (0, self.points - 1)
        return self.first_split if whole else (first + last) // 2


def regimes_of(model: PreparedModel) -> list[Regime]:
    """One regime, unless the head of a reservoir follows a pattern."""
    alike: dict[tuple[float, ...], list[int]] = {}
    for step in range(model.timetable.step_count):
        patterns = model.timetable.other_patterns.values()
        heads = tuple(factors[step % len(factors)] for factors in patterns)
        alike.setdefault(heads, []).append(step)
    return [_regime(model, steps) for steps in alike.values()]


def _regime(model: PreparedModel, steps: list[int]) -> Regime:
    timetable, totals = model.timetable, model.total_demands
    factors = np.array([timetable.factors_at(step * timetable.step_s) for step in steps])
    scales = np.outer(model.season_factors, level_factors(model.demand_cv))
    # By season, step, level and group. An inflow has no season or level.
    vectors = factors[None, :, None, :] * np.where(timetable.is_inflow, 1, scales[:, None, :, None])
    season_count, _, level_count, group_count = vectors.shape
    flat = np.round(vectors, _DIGITS).reshape(-1, group_count)
    keyed = np.column_stack([(flat * totals).sum(axis=1), flat])
    unique, inverse = np.unique(keyed, axis=0, return_inverse=True)
    points, point_of = unique[:, 1:], inverse.reshape(season_count, len(steps), level_count)
    shares = np.tile(LEVEL_WEIGHTS / timetable.step_count, len(steps))
    weights = np.array([np.bincount(own.ravel(), shares, len(points)) for own in point_of], float)
    design_points = point_of[:, :, MEAN_LEVEL]
    peaks = [highest(points, own.tolist()) for own in design_points]
    peak = max(map(max, peaks))
    first_split = peak if 0 < peak < len(points) - 1 else (len(points) - 1) // 2
    all_vectors, corners = _boxes(points, first_split)
    total = all_vectors @ totals
    return Regime(
        steps=steps,
        points=len(points),
        vectors=all_vectors,
        load=np.sign(total) * np.abs(total) ** _HEAD_LOSS_EXPONENT,
        weights=weights,
        design_points=design_points,
        is_design=np.isin(np.arange(len(points)), design_points),
        peaks=peaks,
        corners=corners,
        first_split=first_split,
    )


def highest(vectors: Floats, candidates: list[int]) -> list[int]:
    """The candidates that no other exceeds in every pattern. Heads are lowest at one of them."""
    kept: list[int] = []
    for point in sorted(set(candidates), reverse=True):
        if not any((vectors[other] >= vectors[point]).all() for other in kept):
            kept.append(point)
    return kept


def _boxes(
    points: Floats, first_split: int
) -> tuple[Floats, dict[tuple[int, int], tuple[int, int]]]:
    corners: dict[tuple[int, int], tuple[int, int]] = {}
    if (np.diff(points, axis=0) >= 0).all():
        return points, corners
    numbers = {tuple(vector): index for index, vector in enumerate(points.tolist())}
    runs = [(0, len(points) - 1)]
    for first, last in runs:
        box = points[first : last + 1]
        low, high = (
            numbers.setdefault(tuple(corner.tolist()), len(numbers))
            for corner in (box.min(axis=0), box.max(axis=0))
        )
        if last - first > 1:
            corners[first, last] = low, high
            middle = first_split if len(runs) == 1 else (first + last) // 2
            runs += [(first, middle), (middle, last)]
    return np.array(list(numbers)), corners
