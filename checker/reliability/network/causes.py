"""Finds the failures that contribute most to a consumer's shortage of water."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from checker import catalogue
from checker.catalogue import Shortage
from checker.hydraulics.arrays import Floats
from checker.model.details import Cause, ElementKind, Term
from checker.reliability.failures import Failure
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.losses import Losses
from checker.reliability.network.pressure.seasons import DESIGN_SUPPLY
from checker.reliability.network.supply import Supply

MOST_CAUSES = 5
_MOST_LONGEST_TERMS = 6
# A facility has several failures, which are joined into one cause.
_FAILURES_CONSIDERED = 4 * MOST_CAUSES
# An endless shortage counts as this long, so that its share of a total is a number.
_ENDLESS = 1e300
# A failure may worsen these and interrupt nobody, so every failure that lowers supply is a cause.
_SHORTAGES_OF_HEAD: tuple[Shortage, ...] = ("reductions", "pipe_repairs", "normal_operation")


def losses_behind(supply: Supply, indicator: str) -> Losses:
    """Return the losses that best explain a consumer's value of an indicator."""
    entry = catalogue.indicators().get(indicator)
    if entry is None:
        return supply.interruptions
    if entry.explained_by:
        return supply.shortfalls.get(entry.explained_by, supply.interruptions)
    if indicator in supply.shortfalls:
        return supply.shortfalls[indicator]
    if entry.depends_on in _SHORTAGES_OF_HEAD:
        return supply.shortfalls.get(DESIGN_SUPPLY, supply.interruptions)
    return supply.interruptions


def failures_that_interrupt(consumer: int, supply: Supply) -> list[Term]:
    """Return the failures that interrupt a consumer, those that cost it most hours a year first."""
    losses = supply.interruptions.of_consumer(consumer)
    rates = losses.by_failure(losses.weight, len(supply.failures))
    hours_per_year = losses.by_failure(losses.expected, len(supply.failures))
    interrupting = np.flatnonzero(rates > 0)
    worst_first = interrupting[np.argsort(-hours_per_year[interrupting], kind="stable")]
    terms = []
    for index in worst_first.tolist():
        failure = supply.failures[index]
        hours_each = float(hours_per_year[index] / rates[index])
        terms.append(Term(failure.kind, failure.id, float(rates[index]), hours_each))
    return terms


def longest_interruptions(supply: Supply) -> tuple[int, list[Term]] | None:
    """Return the consumer with the longest interruption, and the failures that give its longest."""
    is_single = np.array([failure.single for failure in supply.failures], bool)
    losses = supply.interruptions.of_failures(is_single)
    if not len(losses.amount) or np.isnan(losses.amount).any():
        return None
    consumer = int(losses.largest(losses.amount).argmax())
    own = losses.of_consumer(consumer)
    terms: dict[tuple[ElementKind, str], Term] = {}
    for entry in np.argsort(-own.amount, kind="stable").tolist():
        failure = supply.failures[own.failure[entry]]
        term = Term(failure.kind, failure.id, float(own.weight[entry]), float(own.amount[entry]))
        # A failure has an entry for each season, and the first is its longest.
        terms.setdefault((failure.kind, failure.id), term)
        if len(terms) == _MOST_LONGEST_TERMS:
            break
    return consumer, list(terms.values())


def causes_of_shortfalls(
    graph: NetworkGraph, supply: Supply, failing: Mapping[str, set[str]]
) -> dict[str, dict[str, list[Cause]]]:
    """Return the main causes of each failing value, by consumer and then by indicator.

    `failing` gives, for each indicator, the IDs of the consumers that fail on it.
    """
    causes: defaultdict[str, dict[str, list[Cause]]] = defaultdict(dict)
    for indicator, failing_ids in failing.items():
        losses = losses_behind(supply, indicator)
        # Losses by pressure have one consumer to an entry. Where even the intact network was not
        # solved, the losses are by connection, have many to an entry, and explain no shortfall.
        if not (losses.stop - losses.start == 1).all():
            continue
        # Sorted by consumer, each one's entries lie between two of `first_entries`.
        by_consumer = np.argsort(losses.start, kind="stable")
        entry_failures = losses.failure[by_consumer]
        entry_losses = np.minimum(losses.expected[by_consumer], _ENDLESS)
        positions = np.arange(len(graph.consumers) + 1)
        first_entries = np.searchsorted(losses.start[by_consumer], positions)
        for position, consumer in enumerate(losses.order.tolist()):
            consumer_id = graph.consumer_ids[consumer]
            if consumer_id not in failing_ids:
                continue
            own = slice(first_entries[position], first_entries[position + 1])
            contributions = np.bincount(entry_failures[own], entry_losses[own]).astype(float)
            if main_causes := _largest_contributions(contributions, supply.failures):
                causes[consumer_id][indicator] = main_causes
    return dict(causes)


def _largest_contributions(contributions: Floats, failures: Sequence[Failure]) -> list[Cause]:
    """Return the elements with the largest shares of a loss that is given by failure."""
    total = contributions.sum()
    shares: defaultdict[tuple[ElementKind, str], float] = defaultdict(float)
    for index in np.argsort(-contributions, kind="stable")[:_FAILURES_CONSIDERED].tolist():
        if contributions[index] > 0 and total > 0:
            failure = failures[index]
            shares[failure.kind, failure.id] += float(contributions[index] / total)
    causes = [Cause(kind, element_id, share) for (kind, element_id), share in shares.items()]
    causes.sort(key=lambda cause: -cause.share)
    return causes[:MOST_CAUSES]
