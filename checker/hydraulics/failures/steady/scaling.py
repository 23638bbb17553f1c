"""Grades a mild failure from its one solve at the peak hour.

With one source, one pattern and no regulating valve, all flows grow in proportion to demand, so the
head that a failure takes away grows as the load does. Only a shortage bends that.
"""

import numpy as np

from checker.hydraulics.arrays import Floats, Heads
from checker.hydraulics.failures.steady.points import Regime
from checker.hydraulics.failures.steady.sampling import Grading
from checker.hydraulics.grades import INTERRUPTED, REDUCED, grade

# The scaled loss is taken to be out by at most this share of itself.
_ERROR = 0.3
# The weight in doubt, as a share of the consumer's a or b in the intact network, which outweighs
# all the failures together.
_DOUBT_SHARE = 0.1


def graded_by_scaling(
    regime: Regime, intact: Heads, required: Floats, peak: int, peak_heads: Floats
) -> Grading | None:
    """None where a consumer is short at the peak, or the error could matter."""
    if grade(peak_heads, required).any() or regime.load[peak] <= 0:
        return None
    growth = regime.load[peak:] / regime.load[peak]
    loss = intact[peak] - peak_heads
    lowest = intact[-1] - growth[-1] * (loss + _ERROR * np.abs(loss))
    consumers = np.flatnonzero(grade(lowest, required))
    above, needed, weights = intact[peak:, consumers], required[consumers], regime.weights[:, peak:]
    heads = above - growth[:, None] * loss[consumers]
    error = _ERROR * growth[:, None] * np.abs(loss[consumers])
    error[0] = 0
    worst, best, usual = (grade(values, needed) for values in (heads - error, heads + error, above))
    doubt = np.array(
        [weights @ ((worst >= level) & (best < level)) for level in (REDUCED, INTERRUPTED)]
    )
    if (
        doubt > _DOUBT_SHARE * np.array([weights @ (usual >= x) for x in (REDUCED, INTERRUPTED)])
    ).any():
        return None
    grades = np.zeros((len(consumers), regime.points), np.int8)
    grades[:, peak:] = grade(heads, needed).T
    return Grading(consumers, grades, doubt)
