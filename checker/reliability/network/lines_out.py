"""Adds the reduced supply that a main leaves its consumers while one of its lines is repaired.

The network's methods know only whether a facility works or not. A main of several lines may also
state `one_line_out_share`, and that reduction is laid over the consumers' indicators here.
"""

import math
from collections.abc import Sequence

import numpy as np

from checker.language.messages import Message
from checker.model.indicators import Bounded, Values, transformed
from checker.reliability.facilities import Equipment, Reduction
from checker.reliability.network.guards import keep_from_passing
from checker.reliability.network.pressure.seasons import DESIGN_SUPPLY
from checker.reliability.network.supply import Supply

_OTHER_REDUCTIONS = Message("reason.other_reductions")
# The indicators that `_apply_reduction` works out. Any other that a reduction worsens cannot pass.
_WORKED_OUT = ("longest_reduction_h", "lowest_supply_share", DESIGN_SUPPLY)


def add_lines_out(supply: Supply, equipment: Sequence[Equipment]) -> None:
    """Apply each main's reduction to every consumer that the loss of that main would reach."""
    for item in equipment:
        reduction = item.reduction
        if reduction is None:
            continue
        for index in consumers_that_depend_on(item.facility.id, supply):
            consumer = supply.consumers[index]
            for values in (consumer.values, *consumer.periods.values()):
                _apply_reduction(values, reduction)
            keep_from_passing(consumer, _OTHER_REDUCTIONS, ["reductions"], _WORKED_OUT)


def consumers_that_depend_on(facility_id: str, supply: Supply) -> list[int]:
    """Return the consumers that are short of water while a facility is wholly down."""
    is_own_failure = np.array(
        [failure.kind == "facility" and failure.id == facility_id for failure in supply.failures]
    )
    is_reached = np.zeros(len(supply.consumers), bool)
    for losses in (supply.interruptions, *supply.shortfalls.values()):
        is_reached |= losses.of_failures(is_own_failure).count_by_consumer() > 0
    consumers: list[int] = np.flatnonzero(is_reached).tolist()
    return consumers


def _apply_reduction(values: Values, reduction: Reduction) -> None:
    """Worsen one consumer's figures for one period by a main's reduction."""
    if math.isnan(reduction.hours):
        values.pop("longest_reduction_h", None)
    elif "longest_reduction_h" in values:
        values["longest_reduction_h"] = transformed(
            values["longest_reduction_h"], lambda hours: max(hours, reduction.hours)
        )
    else:
        # Without hydraulics nothing is known of a ring's other reductions.
        values["longest_reduction_h"] = Bounded.towards(
            reduction.hours, math.inf, _OTHER_REDUCTIONS
        )
    if "lowest_supply_share" in values:
        values["lowest_supply_share"] = transformed(
            values["lowest_supply_share"], lambda share: min(share, reduction.share)
        )
    if DESIGN_SUPPLY in values:
        values[DESIGN_SUPPLY] = transformed(
            values[DESIGN_SUPPLY], lambda probability: probability * (1 - reduction.probability)
        )
