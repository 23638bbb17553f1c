"""Each pipe's own indicators, and what its failures cost the consumers."""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from checker.language.messages import Message
from checker.model.indicators import Bounded, Subject, known, widened
from checker.model.units import HOURS_PER_YEAR
from checker.reliability.network.graph.network_graph import Link, NetworkGraph
from checker.reliability.network.supply import Supply

# Each is a function of failures a year and of the repair time.
_FORMULAS: dict[str, Callable[[float, float], float]] = {
    "failure_rate_per_year": lambda rate, _: rate,
    "reliability": lambda rate, _: math.exp(-rate),
    "availability": lambda rate, hours: 1 / (1 + rate * hours / HOURS_PER_YEAR),
}


def pipe_subjects(graph: NetworkGraph, supply: Supply, dead_ends: set[int]) -> list[Subject]:
    """In the order of the grid's links."""
    losses, count = supply.interruptions, len(supply.failures)
    served = np.array([consumer.values.get("served", True) for consumer in supply.consumers], float)
    affected = losses.reaching(served)
    losses = losses.where(affected > 0)
    consumer_hours = losses.by_failure(losses.expected * affected[affected > 0], count).tolist()
    volumes = [math.nan] * count
    if graph.demands_m3_per_h is not None:
        demand = losses.reaching(served * graph.demands_m3_per_h)
        volumes = losses.by_failure(losses.expected * demand, count).tolist()
    longest = np.zeros(count)
    with np.errstate(invalid="ignore"):
        np.maximum.at(longest, losses.failure, losses.amount)
    unsolved = {*supply.unsolved, *supply.not_run}
    subjects = []
    for index, (failure, hours) in enumerate(zip(supply.failures, longest.tolist(), strict=True)):
        if failure.kind != "pipe":
            continue
        number = graph.link_numbers[failure.id]
        link = graph.links[number]
        # By connection, a failure that cuts nobody off may still starve somebody.
        longest_h: float | Bounded | None = hours
        if link.id in unsolved:
            reason = Message("reason.unsolved", states=[link.id])
            longest_h = widened(hours, math.inf, reason) if hours > 0 else None
        elif hours == 0 and failure.can_happen and not supply.conclusive:
            longest_h = None
        values = known(
            length_km=link.length_km,
            diameter_mm=link.diameter_mm,
            material=link.material,
            year=link.year,
            depth_m=link.depth_m,
            is_main=link.is_main,
            is_dead_end=number in dead_ends,
            repair_time_h=link.repair_h,
            **{name: of(link.rate_per_year, link.repair_h) for name, of in _FORMULAS.items()},
            longest_interruption_h=longest_h,
            consumer_hours_per_year=consumer_hours[index],
            lost_supply_m3_per_year=volumes[index],
        )
        subjects.append(Subject(link.id, values, response=partial(_response, link)))
    return subjects


def _response(link: Link, indicator: str, _: str | None) -> Callable[[float], float] | None:
    if indicator not in _FORMULAS:
        return None
    return lambda factor: _FORMULAS[indicator](link.rate_per_year * factor, link.repair_h)
