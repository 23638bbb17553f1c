"""Gives the system its figures from those of its consumers.

A network is as reliable as its weakest consumer, the one with the lowest availability. The
`system_takes` trait in the catalogue says which indicators the system takes from that consumer, and
for which it takes the worst value of any.
"""

import math
from collections.abc import Callable

import numpy as np

from checker import catalogue
from checker.model.indicators import Bounded, Subject, plain
from checker.model.units import HOURS_PER_YEAR
from checker.reliability.network.supply import Supply


def add_system_figures(system: Subject, supply: Supply) -> None:
    """Add the figures that follow from the consumers', and the network's own availability."""
    consumers = supply.consumers
    if not consumers:
        return
    _add_worst_values(system, consumers)

    unserved = [consumer for consumer in consumers if consumer.values.get("served") is False]
    if not unserved and not _all_have("availability", consumers):
        return
    weakest = min(
        unserved or consumers, key=lambda consumer: plain(consumer.values["availability"])
    )
    for name, indicator in catalogue.indicators().items():
        if indicator.system_takes == "weakest_consumer" and name in weakest.values:
            system.values[name] = _with_everyones_bounds(weakest.values[name], name, consumers)
    system.values["weakest_consumer"] = weakest.id

    downtime_odds = math.inf if unserved else _network_downtime_odds(supply)
    system.values["network_availability"] = _network_availability(downtime_odds, consumers)

    def response(indicator: str, period: str | None) -> Callable[[float], float] | None:
        if indicator == "network_availability":
            return lambda factor: 1 / (1 + factor * downtime_odds)
        return weakest.response(indicator, period) if weakest.response else None

    system.response = response


def _all_have(name: str, consumers: list[Subject]) -> bool:
    return all(name in consumer.values for consumer in consumers)


def _add_worst_values(system: Subject, consumers: list[Subject]) -> None:
    """Give the system the worst value of any consumer, where every consumer's is known."""
    for name, indicator in catalogue.indicators().items():
        if indicator.system_takes == "worst_value" and _all_have(name, consumers):
            worst_of = max if indicator.worse == "higher" else min
            worst = worst_of((consumer.values[name] for consumer in consumers), key=plain)
            system.values[name] = _with_everyones_bounds(worst, name, consumers)


def _network_downtime_odds(supply: Supply) -> float:
    """Return the worst consumer's hours without water for each hour with it, facilities aside."""
    losses = supply.interruptions
    is_in_network = np.array([failure.kind != "facility" for failure in supply.failures], bool)
    hours_per_year = losses.total(np.where(is_in_network[losses.failure], losses.expected, 0))
    return float(hours_per_year.max()) / HOURS_PER_YEAR


def _network_availability(downtime_odds: float, consumers: list[Subject]) -> float | Bounded:
    """Return the availability of the network as one block. It may be as low as any consumer's."""
    availability = 1 / (1 + downtime_odds)
    uncertain = _bounded_values("availability", consumers)
    if not uncertain:
        return availability
    lowest = min(uncertain, key=lambda bounded: bounded.low)
    return lowest._replace(value=availability, high=availability)


def _bounded_values(name: str, consumers: list[Subject]) -> list[Bounded]:
    values = [consumer.values.get(name) for consumer in consumers]
    return [value for value in values if isinstance(value, Bounded)]


def _with_everyones_bounds(
    chosen: float | Bounded, name: str, consumers: list[Subject]
) -> float | Bounded:
    """Widen one consumer's value by the bounds of all.

    A consumer whose figure is uncertain may be weaker than the one that seems weakest.
    """
    uncertain = _bounded_values(name, consumers)
    if not uncertain:
        return chosen
    value = low = high = plain(chosen)
    for bounded in uncertain:
        if bounded.low < bounded.value:
            low = min(low, bounded.low)
        if bounded.high > bounded.value:
            high = max(high, bounded.high)
    # A reader is told a real reason in preference to a hairline band from interpolation.
    gravest = next((bounded for bounded in uncertain if not bounded.slight), uncertain[0])
    return Bounded(value, low, high, gravest.reason, gravest.slight)
