"""Bounds the longest reduction where a repair may join two shortages of normal operation.

The hydraulic methods join a failure's reductions to those of normal operation. Two things escape
them: a failure that only interrupts, and so bridges the time between two normal reductions; and a
main with one line out, which is not in the model. Either lasts at most its own time, with the
longest normal shortage at each end.
"""

from collections.abc import Sequence

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.results import hours_of
from checker.language.messages import Message
from checker.model.indicators import Values, plain, widened
from checker.reliability.facilities import Equipment
from checker.reliability.network.lines_out import consumers_that_depend_on
from checker.reliability.network.supply import Supply

_MAY_JOIN = Message("reason.joined_reduction")


def bound_joined_reductions(supply: Supply, equipment: Sequence[Equipment]) -> None:
    """Keep a consumer from passing on a limit that such a joined reduction could break."""
    if supply.solved is None:
        return
    normal_reduction_h = np.zeros(len(supply.consumers))
    normal_shortage_h = np.zeros(len(supply.consumers))
    for normal in supply.solved.solution.normal:
        reductions_h = hours_of(normal.shortfall.reductions)
        interruptions_h = hours_of(normal.shortfall.interruptions)
        normal_reduction_h = np.maximum(normal_reduction_h, reductions_h)
        normal_shortage_h = np.maximum(normal_shortage_h, np.maximum(reductions_h, interruptions_h))

    # With no normal reduction to join, an interruption is only an interruption.
    bridging_h = np.where(normal_reduction_h > 0, _longest_interrupting_failure_h(supply), 0)
    for item in equipment:
        if item.reduction:
            behind_main = consumers_that_depend_on(item.facility.id, supply)
            bridging_h[behind_main] = np.maximum(bridging_h[behind_main], item.reduction.hours)
    bridging_h[np.isnan(bridging_h)] = np.inf

    may_join = (bridging_h > 0) & (normal_shortage_h > 0)
    for index in np.flatnonzero(may_join).tolist():
        consumer = supply.consumers[index]
        joined_h = float(bridging_h[index] + 2 * normal_shortage_h[index])
        for values in (consumer.values, *consumer.periods.values()):
            _allow_for(values, joined_h)


def _longest_interrupting_failure_h(supply: Supply) -> Floats:
    """Return, by consumer, the longest time over which one failure may keep interrupting it.

    Short interruptions may fill every gap between normal reductions, until the repair is over.
    """
    losses = supply.interruptions
    repairs_h = np.array([failure.repair_h for failure in supply.failures])
    is_single = np.array([failure.single for failure in supply.failures], bool)
    # The intact network has no repair time, and `fmax` then takes the interruption's length.
    spans_h = np.fmax(losses.amount, repairs_h[losses.failure])
    return losses.largest(np.where(is_single[losses.failure] & (losses.amount != 0), spans_h, 0))


def _allow_for(values: Values, joined_h: float) -> None:
    longest_h = values.get("longest_reduction_h")
    if longest_h is not None and joined_h > plain(longest_h):
        values["longest_reduction_h"] = widened(longest_h, joined_h, _MAY_JOIN, slight=True)
