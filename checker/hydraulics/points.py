"""The method's demands: season × hour × level, sorted and boxed for the shortcuts."""

from collections.abc import Sequence

import numpy as np

from checker.hydraulics.scenario import Floats, Integers, Regime, Setting
from checker.model.units import HOURS_PER_DAY

LEVELS = np.arange(-9, 10) / 3
LEVEL_WEIGHTS = np.exp(-(LEVELS**2) / 2) / np.exp(-(LEVELS**2) / 2).sum()
_HEAD_LOSS_EXPONENT = 1.85
_DIGITS = 12


class Demands:
    """Hourly factors by pattern. An inflow has a negative factor, and no season or level."""

    def __init__(
        self, factors: Floats, totals: Floats, is_inflow: Sequence[bool], seasons: Floats, cv: float
    ) -> None:
        levels = np.maximum(0, 1 + cv * LEVELS)
        scale = seasons[:, None, None, None] * levels[None, None, :, None]
        # By season, hour, level and pattern.
        self._vectors = np.round(factors[None, :, None, :] * np.where(is_inflow, 1, scale), _DIGITS)
        self._totals = totals

    def regime(
        self,
        hours: list[int],
        settings: dict[int, Setting],
        reservoir_heads: dict[int, float],
        run_hour: float | None,
    ) -> Regime:
        """The points of some hours."""
        vectors = self._vectors[:, hours]
        seasons, _, levels, patterns = vectors.shape
        flat = vectors.reshape(-1, patterns)
        keyed = np.column_stack([(flat * self._totals).sum(axis=1), flat])
        unique, inverse = np.unique(keyed, axis=0, return_inverse=True)
        points, point_of = unique[:, 1:], inverse.reshape(seasons, len(hours), levels)
        weights = np.zeros((seasons, len(points)))
        hour_bits: Integers = np.zeros((seasons, len(points)), np.int64)
        for season in range(seasons):
            shares = np.tile(LEVEL_WEIGHTS / HOURS_PER_DAY, len(hours))
            weights[season] = np.bincount(point_of[season].ravel(), shares, len(points))
            np.add.at(hour_bits[season], point_of[season, :, levels // 2], 1 << np.array(hours))
        peaks = [highest(points, np.flatnonzero(bits).tolist()) for bits in hour_bits]
        peak = max(map(max, peaks))
        first_split = peak if 0 < peak < len(points) - 1 else (len(points) - 1) // 2
        all_vectors, corners = _boxes(points, first_split)
        total = all_vectors @ self._totals
        return Regime(
            settings=settings,
            reservoir_heads=reservoir_heads,
            run_hour=run_hour,
            hour_count=len(hours),
            points=len(points),
            vectors=all_vectors,
            load=np.sign(total) * np.abs(total) ** _HEAD_LOSS_EXPONENT,
            weights=weights,
            hour_bits=hour_bits,
            mean_vectors=vectors[:, :, levels // 2].mean(axis=1),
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
