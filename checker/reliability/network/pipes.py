"""Computes each pipe's own indicators, and what its failures cost the consumers."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.language.messages import Message
from checker.model.indicators import Bounded, Subject, Values, known, widened
from checker.model.units import HOURS_PER_YEAR
from checker.reliability.failures import Failure
from checker.reliability.network.graph.network_graph import Link, NetworkGraph
from checker.reliability.network.supply import Supply

# Each is a function of the pipe's failures a year and of its repair time in hours.
_FORMULAS: dict[str, Callable[[float, float], float]] = {
    "failure_rate_per_year": lambda rate, _: rate,
    "reliability": lambda rate, _: math.exp(-rate),
    "availability": lambda rate, hours: 1 / (1 + rate * hours / HOURS_PER_YEAR),
}


class _HarmByFailure(NamedTuple):
    """What each failure costs the consumers that have water in normal operation."""

    longest_interruption_h: list[float]
    consumer_hours_per_year: list[float]
    # NaN where the project gives no demands.
    lost_supply_m3_per_year: list[float]


def pipe_subjects(graph: NetworkGraph, supply: Supply, dead_ends: set[int]) -> list[Subject]:
    """Return each pipe with its indicators, in the order of the graph's links."""
    harm = _harm_by_failure(graph, supply)
    unsolved = {*supply.unsolved, *supply.not_run}
    subjects = []
    for index, failure in enumerate(supply.failures):
        if failure.kind != "pipe":
            continue
        number = graph.link_numbers[failure.id]
        link = graph.links[number]
        own_figures = {
            name: formula(link.rate_per_year, link.repair_h) for name, formula in _FORMULAS.items()
        }
        values = known(
            length_km=link.length_km,
            diameter_mm=link.diameter_mm,
            material=link.material,
            year=link.year,
            depth_m=link.depth_m,
            is_main=link.is_main,
            industrial_break_allowed=link.industrial_break_allowed,
            is_dead_end=number in dead_ends,
            repair_time_h=link.repair_h,
            **own_figures,
            longest_interruption_h=_as_far_as_known(
                harm.longest_interruption_h[index], failure, unsolved, supply.conclusive
            ),
            consumer_hours_per_year=harm.consumer_hours_per_year[index],
            lost_supply_m3_per_year=harm.lost_supply_m3_per_year[index],
        )
        if failure.id in unsolved:
            _mark_harm_as_lower_bound(values, Message("reason.unsolved", states=[failure.id]))
        elif supply.why_understated and failure.can_happen:
            _mark_harm_as_lower_bound(values, supply.why_understated)
        subjects.append(Subject(link.id, values, response=partial(_response, link)))
    return subjects


def _harm_by_failure(graph: NetworkGraph, supply: Supply) -> _HarmByFailure:
    """Sum the consumers' interruptions by the failure that causes them."""
    failure_count = len(supply.failures)
    is_served = [consumer.values.get("served", True) for consumer in supply.consumers]
    # A consumer that has no water anyway loses nothing in a failure.
    consumer_weights = np.where(is_served, 1.0, 0.0)
    consumers_reached = supply.interruptions.reaching(consumer_weights)
    does_harm = consumers_reached > 0
    losses = supply.interruptions.where(does_harm)

    consumer_hours = losses.by_failure(
        losses.expected * consumers_reached[does_harm], failure_count
    )
    volumes_m3 = np.full(failure_count, math.nan)
    if graph.demands_m3_per_h is not None:
        demand_reached = losses.reaching(consumer_weights * graph.demands_m3_per_h)
        volumes_m3 = losses.by_failure(losses.expected * demand_reached, failure_count)
    longest_h = np.zeros(failure_count)
    with np.errstate(invalid="ignore"):
        np.maximum.at(longest_h, losses.failure, losses.amount)
    return _HarmByFailure(longest_h.tolist(), consumer_hours.tolist(), volumes_m3.tolist())


def _mark_harm_as_lower_bound(values: Values, reason: Message) -> None:
    """Keep a pipe from passing on the harm that its failure is known to do so far."""
    for name in _HarmByFailure._fields:
        if name in values:
            values[name] = widened(values[name], math.inf, reason)


def _as_far_as_known(
    hours: float, failure: Failure, unsolved: set[str], is_conclusive: bool
) -> float | Bounded | None:
    """Return a pipe's longest interruption as a figure, as a lower bound, or as unknown (None)."""
    if failure.id in unsolved:
        if hours > 0:
            return widened(hours, math.inf, Message("reason.unsolved", states=[failure.id]))
        return None
    if hours == 0 and failure.can_happen and not is_conclusive:
        # By connection, a failure that cuts nobody off may still starve somebody.
        return None
    return hours


def _response(link: Link, indicator: str, _period: str | None) -> Callable[[float], float] | None:
    """Return a pipe's indicator as a function of a factor on its failure rate, if it is one."""
    if indicator not in _FORMULAS:
        return None
    return lambda factor: _FORMULAS[indicator](link.rate_per_year * factor, link.repair_h)
