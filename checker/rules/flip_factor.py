"""The factor on all failure rates at which a value would reach its limit."""

import math
from collections.abc import Callable

_WIDEST = math.log(1e6)
_SECANT_STEPS = 8
_HALVINGS = 40
_CLOSE = 1e-9


def flip_factor(
    value_at: Callable[[float], float], limit: float, is_probability: bool
) -> float | None:
    """None where no factor from 10⁻⁶ to 10⁶ changes the verdict."""

    def size(value: float) -> float:
        # The odds against a probability grow nearly in proportion to the rates.
        return math.log(1 / value - 1 if is_probability else value)

    try:
        target = size(limit)
        last, last_miss = 0.0, size(value_at(1.0)) - target
        trial = -last_miss
        for _ in range(_SECANT_STEPS):
            if abs(trial) > _WIDEST:
                break
            miss = size(value_at(math.exp(trial))) - target
            if abs(miss) < _CLOSE:
                return math.exp(trial)
            last, last_miss, trial = trial, miss, trial - miss * (trial - last) / (miss - last_miss)
    except (ArithmeticError, ValueError):
        pass
    return _by_halving(lambda exponent: value_at(math.exp(exponent)) > limit)


def _by_halving(is_above: Callable[[float], bool]) -> float | None:
    near, now = 0.0, is_above(0.0)
    far = next((end for end in (_WIDEST, -_WIDEST) if is_above(end) != now), None)
    if far is None:
        return None
    for _ in range(_HALVINGS):
        middle = (near + far) / 2
        near, far = (middle, far) if is_above(middle) == now else (near, middle)
    return math.exp(near)
