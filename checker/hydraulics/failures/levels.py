"""Dushin's 19 levels of demand around its mean, and each consumer's grade at each of them.

Demand is taken to be normally distributed. A level multiplies it by 1 + cv · z, where z goes from
−3 to 3 standard deviations, and has the weight exp(−z²/2).

The grades are found by bisection. Heads fall as demand rises, so if two levels give everybody the
same grades, no level between them need be solved. Otherwise the range is cut in two, until it is
narrow enough for the heads to be interpolated.
"""

from collections.abc import Callable

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.grades import FULL, Grades, grade

# The value of z at each level.
LEVELS = np.arange(-9, 10) / 3
LEVEL_WEIGHTS = np.exp(-(LEVELS**2) / 2) / np.exp(-(LEVELS**2) / 2).sum()
BOTTOM_LEVEL = 0
MEAN_LEVEL = len(LEVELS) // 2
TOP_LEVEL = len(LEVELS) - 1

# Head loss grows with demand to about this power.
HEAD_LOSS_EXPONENT = 1.85

# A gap is how many levels apart two solves may be, with the heads between them interpolated.
SOLVE_EVERY_LEVEL = 0
# This gap interpolates nothing, but still skips the levels between two with the same grades.
GAP_OF_ONE_LEVEL = 1
GAP_OF_ONE_DEVIATION = 3


def level_factors(demand_cv: float) -> Floats:
    """Return the factor by which each level multiplies demand."""
    factors: Floats = np.maximum(0, 1 + demand_cv * LEVELS)
    return factors


def grades_by_level(heads_at: Callable[[int], Floats], required_m: Floats, gap: int) -> Grades:
    """Return the grades, in the shape (level, consumer), from as few solves as the gap allows.

    `heads_at` gives the free heads at a level. It is asked for some levels more than once.
    """
    if gap == SOLVE_EVERY_LEVEL:
        return grade(np.array([heads_at(level) for level in range(len(LEVELS))]), required_m)

    grades = np.zeros((len(LEVELS), len(required_m)), np.int8)
    ranges = [(MEAN_LEVEL, TOP_LEVEL)]
    # Whoever is not short at the mean is not short below it, and whoever is cut off stays so.
    # The lower levels are therefore solved only if somebody else is left.
    mean_heads_m = heads_at(MEAN_LEVEL)
    mean_grades = grade(mean_heads_m, required_m)
    grades[:MEAN_LEVEL] = mean_grades
    if ((mean_grades != FULL) & (mean_heads_m != 0)).any():
        ranges.append((BOTTOM_LEVEL, MEAN_LEVEL))

    while ranges:
        low, high = ranges.pop()
        low_heads_m = heads_at(low)
        high_heads_m = heads_at(high)
        low_grades = grade(low_heads_m, required_m)
        if np.array_equal(low_grades, grade(high_heads_m, required_m)):
            grades[low : high + 1] = low_grades
        elif high - low <= gap:
            fractions = np.linspace(0, 1, high - low + 1)[:, np.newaxis]
            heads_m = low_heads_m + fractions * (high_heads_m - low_heads_m)
            grades[low : high + 1] = grade(heads_m, required_m)
        else:
            # Cut near the middle, at a whole number of gaps from the lower end.
            middle = low + gap * max(1, (high - low) // gap // 2)
            ranges += [(low, middle), (middle, high)]
    return grades
