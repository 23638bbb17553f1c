"""Grades a mild failure at every point, by scaling its one solve at the peak hour.

With one source, one pattern and no regulating valve, all flows grow in proportion to demand. The
head that a failure takes away, its *loss*, then grows as the load does:

    head(point) = intact head(point) − loss(peak) · load(point) / load(peak)

Only a shortage bends that line. So the formula is used if nobody is short at the peak, and then
only the points above the peak need it.
"""

import numpy as np

from checker.hydraulics.arrays import Floats, Heads
from checker.hydraulics.failures.steady.demand_table import DemandTable
from checker.hydraulics.failures.steady.grading import (
    THRESHOLD_GRADES,
    PointGrades,
    uncertain_weight,
)
from checker.hydraulics.grades import grade

# The scaled loss is taken to be out by at most this share of itself.
_LOSS_ERROR_SHARE = 0.3
# The largest error bound of a consumer's share of time short or interrupted, relative to that share
# in the intact network, which outweighs all the failures together.
_ALLOWED_RELATIVE_ERROR = 0.1


def grade_by_scaling(
    table: DemandTable, intact_heads_m: Heads, required_m: Floats, peak: int, peak_heads_m: Floats
) -> PointGrades | None:
    """Return a failure's grades, or None if somebody is short at the peak or the error is large.

    `intact_heads_m` has the shape (point, consumer). `peak_heads_m` are the failure's at `peak`.
    """
    if grade(peak_heads_m, required_m).any() or table.loads[peak] <= 0:
        return None
    growth = table.loads[peak:] / table.loads[peak]
    peak_loss_m = intact_heads_m[peak] - peak_heads_m

    # Keep the consumers that may be short at the last point, where demand is highest.
    largest_loss_m = growth[-1] * (peak_loss_m + _LOSS_ERROR_SHARE * np.abs(peak_loss_m))
    consumers = np.flatnonzero(grade(intact_heads_m[-1] - largest_loss_m, required_m))
    required_m = required_m[consumers]
    peak_loss_m = peak_loss_m[consumers]

    # These have the shape (point from the peak up, listed consumer).
    intact_m = intact_heads_m[peak:, consumers]
    heads_m = intact_m - growth[:, np.newaxis] * peak_loss_m
    error_m = _LOSS_ERROR_SHARE * growth[:, np.newaxis] * np.abs(peak_loss_m)
    error_m[0] = 0  # The peak itself was solved.
    worst = grade(heads_m - error_m, required_m)
    best = grade(heads_m + error_m, required_m)
    intact_grades = grade(intact_m, required_m)

    weights = table.weights[:, peak:]
    error_bounds = {}
    for threshold in THRESHOLD_GRADES:
        error_bounds[threshold] = uncertain_weight(weights, best, worst, threshold)
        intact_shares = weights @ (intact_grades >= threshold)
        if (error_bounds[threshold] > _ALLOWED_RELATIVE_ERROR * intact_shares).any():
            return None

    grades = np.zeros((len(consumers), table.point_count), np.int8)
    grades[:, peak:] = grade(heads_m, required_m).T
    return PointGrades(consumers, grades, error_bounds)
