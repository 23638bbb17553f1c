"""The grades of one state of the network at every point of a demand table, with error bounds.

A shortcut estimates some heads. Where an estimate is so near a threshold that the grade could lie
on either side, the point is uncertain. The error bound of a share of time is the summed weight of
its uncertain points.
"""

from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Floats, Heads, Integers
from checker.hydraulics.failures.axes import POINT_AXIS
from checker.hydraulics.failures.steady.demand_table import DemandTable
from checker.hydraulics.grades import INTERRUPTED, REDUCED, Grades, grade

# Dushin's a (the share of time short of the design supply) counts the first grade and worse, and
# Dushin's b (the share of time interrupted) counts the second.
THRESHOLD_GRADES = (REDUCED, INTERRUPTED)


@dataclass
class PointGrades:
    """The grades of the consumers that may be short at some point. All others are always FULL."""

    consumers: Integers
    # Shape (listed consumer, point).
    grades: Grades
    # For each of THRESHOLD_GRADES, in the shape (season, listed consumer).
    error_bounds: dict[int, Floats]


def zero_error_bounds(table: DemandTable, consumer_count: int) -> dict[int, Floats]:
    """Return the error bounds of grades that are all certain."""
    shape = (len(table.weights), consumer_count)
    return {threshold: np.zeros(shape) for threshold in THRESHOLD_GRADES}


def uncertain_weight(weights: Floats, best: Grades, worst: Grades, threshold: int) -> Floats:
    """Sum the weights of the points at which a grade may lie on either side of a threshold.

    The weights have the shape (season, point), the best and worst possible grades have
    (point, consumer), and the result has (season, consumer).
    """
    summed: Floats = weights @ ((worst >= threshold) & (best < threshold))
    return summed


def grade_every_point(
    table: DemandTable, heads_m: Floats | Heads, required_m: Floats
) -> PointGrades:
    """Grade a state that has been solved at every point. The heads are (vector, consumer)."""
    grades = grade(heads_m[: table.point_count], required_m)
    consumers = np.flatnonzero(grades.any(axis=POINT_AXIS))
    return PointGrades(consumers, grades.T[consumers], zero_error_bounds(table, len(consumers)))
