"""The system's figures, which are those of its weakest consumer."""

import math
from collections.abc import Callable

import numpy as np

from checker.model.indicators import Bounded, Subject, plain
from checker.model.units import HOURS_PER_YEAR
from checker.reliability.failures import SERIES
from checker.reliability.network.supply import Supply

_WORST_OF_CONSUMERS = {
    "longest_interruption_h": max,
    "longest_reduction_h": max,
    "least_free_head_m": min,
    "greatest_free_head_m": max,
}


def add_weakest(system: Subject, supply: Supply) -> None:
    """Also the network's availability as one block, without the facilities."""
    consumers = supply.consumers
    unserved = [consumer for consumer in consumers if consumer.values.get("served") is False]
    for name, worst in _WORST_OF_CONSUMERS.items():
        if consumers and all(name in consumer.values for consumer in consumers):
            extreme = worst((consumer.values[name] for consumer in consumers), key=plain)
            system.values[name] = _as_doubtful_as_any(extreme, name, consumers)
    if not unserved and not (consumers and all("availability" in c.values for c in consumers)):
        return
    weakest = min(
        unserved or consumers, key=lambda consumer: plain(consumer.values["availability"])
    )
    system.values |= {
        name: _as_doubtful_as_any(weakest.values[name], name, consumers)
        for name in SERIES
        if name in weakest.values
    }
    system.values["weakest_consumer"] = weakest.id
    losses = supply.interruptions
    in_network = np.array([failure.kind != "facility" for failure in supply.failures], bool)
    hours = losses.total(np.where(in_network[losses.failure], losses.expected, 0)).max()
    odds = math.inf if unserved else float(hours) / HOURS_PER_YEAR
    own: float | Bounded = 1 / (1 + odds)
    availabilities = (consumer.values.get("availability") for consumer in consumers)
    if doubts := [value for value in availabilities if isinstance(value, Bounded)]:
        own = min(doubts, key=lambda doubt: doubt.low)._replace(
            value=1 / (1 + odds), high=1 / (1 + odds)
        )
    system.values["network_availability"] = own

    def response(indicator: str, period: str | None) -> Callable[[float], float] | None:
        if indicator == "network_availability":
            return lambda factor: 1 / (1 + factor * odds)
        return weakest.response(indicator, period) if weakest.response else None

    system.response = response


def _as_doubtful_as_any(
    own: float | Bounded, name: str, consumers: list[Subject]
) -> float | Bounded:
    """A consumer whose figure is in doubt may be weaker than the one that seems weakest."""
    doubts = [v for consumer in consumers if isinstance(v := consumer.values.get(name), Bounded)]
    if not doubts:
        return own
    value = plain(own)
    low = min([value, *(doubt.low for doubt in doubts if doubt.low < doubt.value)])
    high = max([value, *(doubt.high for doubt in doubts if doubt.high > doubt.value)])
    gravest = min(doubts, key=lambda doubt: doubt.slight)
    return Bounded(value, low, high, gravest.reason, gravest.slight)
