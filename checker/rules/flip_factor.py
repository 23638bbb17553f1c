"""The flip factor: the factor on all failure rates at which a value would reach its limit.

The unknown is the factor's logarithm, called the *exponent* here. Most indicators are close to a
power of the rates, so on logarithmic scales they are nearly straight lines, and the secant method
finds the root in one to a few steps. Where it does not, bisection takes over.

The solver is our own because it runs for every finding: with scipy's, the whole check of a large
network is much slower. `benchmarks/libraries.py` measures by how much.
"""

import math
from collections.abc import Callable

# The factor is sought from 10⁻⁶ to 10⁶.
LARGEST_EXPONENT = math.log(1e6)
_SECANT_STEPS = 8
_BISECTION_STEPS = 40
# On the logarithmic scale, so it is a relative error.
_TOLERANCE = 1e-9


def flip_factor(
    value_at: Callable[[float], float], limit: float, is_probability: bool
) -> float | None:
    """Return the factor on all failure rates at which a value reaches its limit.

    `value_at` gives the value at any factor. Return None where no factor from 10⁻⁶ to 10⁶ changes
    the verdict.
    """
    try:
        exponent = _solve_by_secants(value_at, limit, is_probability)
    except (ArithmeticError, ValueError):
        # A value had no logarithm, as 0 has none, or it did not move with the rates.
        exponent = None
    if exponent is None:
        exponent = _solve_by_bisection(value_at, limit)
    return None if exponent is None else math.exp(exponent)


def on_log_scale(value: float, is_probability: bool) -> float:
    """Return the logarithm of a value, or for a probability that of the odds against it.

    A probability stays near 1, whereas the odds against it grow nearly in proportion to the rates.
    """
    return math.log(1 / value - 1 if is_probability else value)


def _solve_by_secants(
    value_at: Callable[[float], float], limit: float, is_probability: bool
) -> float | None:
    """Return the exponent, or None if the steps leave the range or do not settle."""
    target = on_log_scale(limit, is_probability)
    last_exponent = 0.0
    last_miss = on_log_scale(value_at(1.0), is_probability) - target
    # The first guess is exact for a value that is in proportion to the rates.
    exponent = -last_miss
    for _ in range(_SECANT_STEPS):
        if abs(exponent) > LARGEST_EXPONENT:
            return None
        miss = on_log_scale(value_at(math.exp(exponent)), is_probability) - target
        if abs(miss) < _TOLERANCE:
            return exponent
        correction = miss * (exponent - last_exponent) / (miss - last_miss)
        last_exponent = exponent
        last_miss = miss
        exponent -= correction
    return None


def _solve_by_bisection(value_at: Callable[[float], float], limit: float) -> float | None:
    """Return the exponent, or None if the value is on one side of its limit over the range."""

    def is_above_limit(exponent: float) -> bool:
        return value_at(math.exp(exponent)) > limit

    # The root stays between an exponent that keeps the verdict and one that flips it.
    keeping = 0.0
    starts_above = is_above_limit(keeping)
    if is_above_limit(LARGEST_EXPONENT) != starts_above:
        flipping = LARGEST_EXPONENT
    elif is_above_limit(-LARGEST_EXPONENT) != starts_above:
        flipping = -LARGEST_EXPONENT
    else:
        return None
    for _ in range(_BISECTION_STEPS):
        middle = (keeping + flipping) / 2
        if is_above_limit(middle) == starts_above:
            keeping = middle
        else:
            flipping = middle
    return keeping
