"""The reduced supply that a main leaves its consumers while one of its lines is repaired."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from checker.language.messages import Message
from checker.model.indicators import Bounded, Values
from checker.reliability.facilities import Equipment, Reduction
from checker.reliability.network.pressure.seasons import DESIGN_SUPPLY
from checker.reliability.network.supply import Supply

_RING = Message("reason.other_reductions")


def add_lines_out(supply: Supply, equipment: Sequence[Equipment]) -> None:
    """It reaches every consumer that the loss of the whole main leaves short of water."""
    for item in equipment:
        if (reduction := item.reduction) is None:
            continue
        own = [f.kind == "facility" and f.id == item.facility.id for f in supply.failures]
        reached = np.zeros(len(supply.consumers), bool)
        for losses in (supply.interruptions, *supply.shortfalls.values()):
            reached |= losses.total(np.array(own, float)[losses.failure]) > 0
        for index in np.flatnonzero(reached).tolist():
            consumer = supply.consumers[index]
            for values in (consumer.values, *consumer.periods.values()):
                _reduce(values, reduction)


def _reduce(values: Values, reduction: Reduction) -> None:
    if math.isnan(reduction.hours):
        values.pop("longest_reduction_h", None)
    elif "longest_reduction_h" in values:
        values["longest_reduction_h"] = _at_each_end(
            values["longest_reduction_h"], lambda hours: max(hours, reduction.hours)
        )
    else:
        # Without hydraulics nothing is known of a ring's other reductions.
        values["longest_reduction_h"] = Bounded(reduction.hours, reduction.hours, math.inf, _RING)
    if "lowest_supply_share" in values:
        values["lowest_supply_share"] = _at_each_end(
            values["lowest_supply_share"], lambda share: min(share, reduction.share)
        )
    if DESIGN_SUPPLY in values:
        values[DESIGN_SUPPLY] = _at_each_end(
            values[DESIGN_SUPPLY], lambda chance: chance * (1 - reduction.probability)
        )


def _at_each_end(value: float | Bounded, change: Callable[[float], float]) -> float | Bounded:
    if isinstance(value, Bounded):
        return value._replace(
            value=change(value.value), low=change(value.low), high=change(value.high)
        )
    return change(value)
