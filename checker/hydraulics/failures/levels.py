"""Dushin's 19 levels of demand around its mean, and a consumer's grade at each of them."""

from collections.abc import Callable

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.grades import Grades, grade

# In standard deviations, from −3 to 3.
LEVELS = np.arange(-9, 10) / 3
LEVEL_WEIGHTS = np.exp(-(LEVELS**2) / 2) / np.exp(-(LEVELS**2) / 2).sum()
MEAN_LEVEL, TOP_LEVEL = len(LEVELS) // 2, len(LEVELS) - 1


def level_factors(demand_cv: float) -> Floats:
    """What each level multiplies demand by."""
    factors: Floats = np.maximum(0, 1 + demand_cv * LEVELS)
    return factors


def grades_by_level(heads_at: Callable[[int], Floats], required_m: Floats, gap: int) -> Grades:
    """Every consumer's grade, by level and consumer, from few calls of `heads_at`.

    Heads fall as demand rises, so between two levels with the same grades nothing need be solved.
    Between levels at most `gap` apart, heads are interpolated. A gap of 0 solves every level.
    """
    if gap == 0:
        return grade(np.array([heads_at(level) for level in range(len(LEVELS))]), required_m)
    grades = np.zeros((len(LEVELS), len(required_m)), np.int8)
    ranges = [(MEAN_LEVEL, TOP_LEVEL)]
    # Whoever is not short at the mean is not short below it, and one who is cut off stays so.
    mean_heads = heads_at(MEAN_LEVEL)
    grades[:MEAN_LEVEL] = grade(mean_heads, required_m)
    if (grades[0].astype(bool) & (mean_heads != 0)).any():
        ranges.append((0, MEAN_LEVEL))
    while ranges:
        low, high = ranges.pop()
        low_heads, high_heads = heads_at(low), heads_at(high)
        low_grades = grade(low_heads, required_m)
        if np.array_equal(low_grades, grade(high_heads, required_m)):
            grades[low : high + 1] = low_grades
        elif high - low <= gap:
            along = np.linspace(0, 1, high - low + 1)[:, None]
            grades[low : high + 1] = grade(low_heads + along * (high_heads - low_heads), required_m)
        else:
            middle = low + gap * max(1, (high - low) // gap // 2)
            ranges += [(low, middle), (middle, high)]
    return grades
