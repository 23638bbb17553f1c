"""How well a consumer is supplied at a given free head.

A consumer with the free head h and the required head H gets the share √(h / H) of its demand, and
all of it from h = H up. Its grade is FULL, or REDUCED below 100 % of demand, or INTERRUPTED
below 70 %.

In an array of heads, consumers lie along the last axis. There may be a row for each moment.
"""

import numpy as np
from numpy.typing import NDArray

from checker.hydraulics.arrays import Floats, Heads

# The method's own line between a reduction and an interruption: 70 % of demand.
INTERRUPTION_SHARE = 0.7
# In rising order, so that a grade of at least REDUCED means "short of water".
FULL, REDUCED, INTERRUPTED = 0, 1, 2
Grades = NDArray[np.int8]

_CONSUMER_AXIS = -1
# The solver's noise. A head that misses a threshold by less than this is taken to meet it.
HEAD_NOISE_M = 1e-6
# Stands in for a total demand of zero, as a divisor.
_TINY_DEMAND = 1e-300


def interruption_heads(required_m: Floats) -> Floats:
    """Return the free heads below which supply counts as interrupted."""
    return required_m * INTERRUPTION_SHARE**2


def grade(heads_m: Floats | Heads, required_m: Floats) -> Grades:
    """Return FULL, REDUCED or INTERRUPTED for each free head."""
    is_short = heads_m < required_m - HEAD_NOISE_M
    is_interrupted = heads_m < interruption_heads(required_m) - HEAD_NOISE_M
    # A grade is the number of thresholds that the head is below. Adding is faster than masking.
    grades: Grades = is_short.astype(np.int8) + is_interrupted
    return grades


def supply_shares(heads_m: Floats, required_m: Floats) -> Floats:
    """Return the share of its demand that each consumer gets: √(h / H), from 0 to 1."""
    shares: Floats = np.sqrt(np.clip(heads_m / required_m, 0, 1))
    return shares


def total_share(heads_m: Floats, required_m: Floats, demands: Floats) -> float:
    """Return the share of all demand that is met. For several moments, return the least share."""
    demands = np.maximum(demands, 0)
    deficits = demands * (1 - supply_shares(heads_m, required_m))
    total_deficit = deficits.sum(axis=_CONSUMER_AXIS)
    total_demand = np.maximum(demands.sum(axis=_CONSUMER_AXIS), _TINY_DEMAND)
    return 1 - float(np.max(total_deficit / total_demand))
