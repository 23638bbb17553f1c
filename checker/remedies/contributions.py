"""Traces failing findings back to the failures, pipes and facilities that cause them.

A consumer that fails a rule has a shortfall: the water, or the hours, that all failures together
are expected to take from it. A failure's contribution is its share of that shortfall, summed over
the failing consumers and their indicators. Each consumer thus hands out a total of 1 for each
indicator, whatever its size. Contributions only decide what is tried first, never a verdict.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker import catalogue
from checker.hydraulics.arrays import Floats
from checker.model.indicators import plain
from checker.model.result import Finding
from checker.reliability.facilities import Equipment
from checker.reliability.network.analysis import NetworkAnalysis
from checker.reliability.network.causes import losses_behind
from checker.reliability.network.graph.network_graph import Link

# Finite stand-ins, which keep every share a number. A failure whose rate is not known still
# contributes a little, and so does one that is expected to take nothing.
_ENDLESS_LOSS = 1e9
_UNKNOWN_LOSS = 1e-9
_LEAST_LOSS = 1e-12
_LEAST_SHORTFALL = 1e-9


class PipeContribution(NamedTuple):
    """A pipe, and how much it contributes to the failing findings."""

    link: Link
    contribution: float


def find_failing_consumers(
    network: NetworkAnalysis, findings: Sequence[Finding], weakest_consumer: str | None
) -> dict[str, list[int]]:
    """Return, by indicator, the numbers of the consumers that fail or make the system fail."""
    numbers = {name: number for number, name in enumerate(network.graph.consumer_ids)}
    failing: defaultdict[str, list[int]] = defaultdict(list)
    for finding in findings:
        indicator = finding.indicator or ""
        if finding.subject == "consumer" and finding.id:
            failing[indicator].append(numbers[finding.id])
        elif finding.subject == "system":
            system_takes = catalogue.indicators()[indicator].system_takes
            if system_takes == "total":
                failing[indicator] += numbers.values()
            elif past_limit := _consumers_past_limit(network, finding):
                failing[indicator] += past_limit
            elif system_takes == "weakest_consumer" and weakest_consumer:
                failing[indicator].append(numbers[weakest_consumer])
    return dict(failing)


def _consumers_past_limit(network: NetworkAnalysis, system_finding: Finding) -> list[int]:
    """Return the consumers whose own value is past the limit that the system fails.

    All of them must be mended, or the next worst would give the system its figure.
    """
    if system_finding.period is not None:
        return []
    past_limit = []
    for number, consumer in enumerate(network.supply.consumers):
        value = plain(consumer.values.get(system_finding.indicator or ""))
        margin = replace(system_finding, value=value).margin
        if margin is not None and margin < 0:
            past_limit.append(number)
    return past_limit


def sum_contributions(
    network: NetworkAnalysis, failing_consumers: Mapping[str, list[int]]
) -> Floats:
    """Return each failure's contribution, in the order of `network.supply.failures`."""
    supply = network.supply
    contributions = np.zeros(len(supply.failures))
    for indicator, consumers in failing_consumers.items():
        losses = losses_behind(supply, indicator)
        if catalogue.indicators()[indicator].of_one_failure:
            # A group with a reserve stops only when several of its units are down at once.
            is_single = np.array([failure.single for failure in supply.failures])
            losses = losses.where(is_single[losses.failure])

        # By entry of `losses`: what one failure takes from each of a run of consumers.
        expected = np.nan_to_num(losses.expected, nan=_UNKNOWN_LOSS, posinf=_ENDLESS_LOSS)
        expected = expected + _LEAST_LOSS
        # By consumer: the weight that turns a loss into a share. It is 0 for those that pass.
        shortfalls = losses.total(expected)
        weights = np.zeros(len(supply.consumers))
        weights[consumers] = 1 / np.maximum(shortfalls[consumers], _LEAST_SHORTFALL)

        shares = expected * losses.reaching(weights)
        contributions += losses.by_failure(shares, len(contributions))
    return contributions


def rank_pipes(
    network: NetworkAnalysis, findings: Sequence[Finding], contributions: Floats
) -> list[PipeContribution]:
    """Return the pipes that contribute to the findings, the most for their length first."""
    graph = network.graph
    by_pipe: dict[str, float] = {}
    for failure, contribution in zip(network.supply.failures, contributions.tolist(), strict=True):
        if failure.kind == "pipe":
            by_pipe[failure.id] = contribution

    # A pipe's own failing finding counts as much as a consumer's whole shortfall.
    for finding in findings:
        if finding.subject == "pipe":
            by_pipe[finding.id or ""] += 1
    # A rule fails on this fact where a network with dead ends serves fire fighting.
    if any(finding.indicator == "fire_fighting" for finding in findings):
        for link_number in network.topology.dead_ends:
            by_pipe[graph.links[link_number].id] += 1

    pipes = [
        PipeContribution(graph.links[graph.link_numbers[pipe_id]], contribution)
        for pipe_id, contribution in by_pipe.items()
        if contribution > 0
    ]
    return sorted(pipes, key=lambda pipe: -pipe.contribution / pipe.link.length_km)


def facilities_behind_system(
    equipment: Sequence[Equipment], system_findings: Sequence[Finding]
) -> set[str]:
    """Return the IDs of the facilities that contribute to a system without a network.

    They are in series, so all do. But if every finding is on the worst single failure, only the
    facilities that one failure can stop contribute.
    """
    if not system_findings:
        return set()
    indicators = [catalogue.indicators()[finding.indicator or ""] for finding in system_findings]
    if not all(indicator.of_one_failure for indicator in indicators):
        return {item.facility.id for item in equipment}
    stopped_by_one_failure: set[str] = set()
    for item in equipment:
        stopped_by_one_failure.update(failure.id for failure in item.failures() if failure.single)
    return stopped_by_one_failure
