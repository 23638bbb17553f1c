"""Spreads heads that were solved at a few of Dushin's levels of demand over all nineteen.

Between two solved levels, a head is taken to move as head loss does. A large model uses this where
`levels.grades_by_level` would need solves that it cannot afford.

In every array of heads here, the first axis is that of levels and the last is that of consumers.
"""

import numpy as np

from checker.hydraulics.arrays import Floats, Heads
from checker.hydraulics.failures.levels import (
    BOTTOM_LEVEL,
    HEAD_LOSS_EXPONENT,
    LEVEL_WEIGHTS,
    LEVELS,
    MEAN_LEVEL,
    TOP_LEVEL,
    level_factors,
)
from checker.hydraulics.grades import HEAD_NOISE_M, interruption_heads

# These are 3 and 1 standard deviations below the mean, the mean, and 1.7 and 3 above it.
SOLVED_LEVELS = (BOTTOM_LEVEL, MEAN_LEVEL - 3, MEAN_LEVEL, MEAN_LEVEL + 5, TOP_LEVEL)
SOLVED_MEAN = SOLVED_LEVELS.index(MEAN_LEVEL)
LEVEL_AXIS = 0


class LevelSpread:
    """The levels of demand of one coefficient of variation."""

    def __init__(self, demand_cv: float) -> None:
        losses = level_factors(demand_cv) ** HEAD_LOSS_EXPONENT
        solved = list(SOLVED_LEVELS)
        # By solved level: head loss there, as a multiple of that at mean demand.
        self.loss_factors = losses[solved]
        # Shape (level, solved level): the part that each solved head has in each head.
        positions = losses if (np.diff(self.loss_factors) > 0).all() else LEVELS
        parts = [np.interp(positions, positions[solved], alone) for alone in np.eye(len(solved))]
        self._parts = np.array(parts).T

    def shares(self, heads_m: Floats | Heads, required_m: Floats, weights: Floats) -> Floats:
        """Return the shares of time short and interrupted, in the shape (share, consumer).

        The heads are (solved level, moment, consumer), and each moment has a weight.
        """
        at_every_level_m = np.tensordot(self._parts, heads_m, axes=1)
        point_weights = np.outer(LEVEL_WEIGHTS, weights).ravel()
        by_point_m = at_every_level_m.reshape(len(point_weights), len(required_m))
        thresholds_m = (required_m, interruption_heads(required_m))
        return np.array(
            [point_weights @ (by_point_m < each - HEAD_NOISE_M) for each in thresholds_m]
        )
