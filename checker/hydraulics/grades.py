"""How well a consumer is supplied at a given free head."""

import numpy as np
from numpy.typing import NDArray

from checker.hydraulics.arrays import Floats, Heads

# The method's own line between a reduction and an interruption: 70 % of demand.
INTERRUPTION_SHARE = 0.7
# In rising order, so that a grade of at least REDUCED means "short of water".
FULL, REDUCED, INTERRUPTED = 0, 1, 2
Grades = NDArray[np.int8]

# Below a threshold by less than this is the solver's noise.
_HEAD_NOISE_M = 1e-6


def interruption_heads(required_m: Floats) -> Floats:
    """The heads below which supply counts as interrupted."""
    return required_m * INTERRUPTION_SHARE**2


def grade(heads_m: Floats | Heads, required_m: Floats) -> Grades:
    """FULL, REDUCED or INTERRUPTED for each head."""
    interrupted = heads_m < interruption_heads(required_m) - _HEAD_NOISE_M
    grades: Grades = (heads_m < required_m - _HEAD_NOISE_M).astype(np.int8) + interrupted
    return grades


def supply_shares(heads_m: Floats, required_m: Floats) -> Floats:
    """The share of its demand that each consumer gets: √(h / H), from 0 to 1."""
    shares: Floats = np.sqrt(np.clip(heads_m / required_m, 0, 1))
    return shares


def total_share(heads_m: Floats, required_m: Floats, demands: Floats) -> float:
    """The share of all demand that is met. Given a row for each of several moments, the least."""
    demands = np.maximum(demands, 0)
    missing = (demands * (1 - supply_shares(heads_m, required_m))).sum(axis=-1)
    return 1 - float(np.max(missing / np.maximum(demands.sum(axis=-1), 1e-300)))
