"""Traces failing findings back to the failures, pipes and facilities that cause them.

A consumer that fails a rule has a shortfall: the water, or the hours, that all failures together
are expected to take from it. A failure's contribution is its share of that shortfall, summed over
the failing consumers and their indicators. Each consumer thus hands out a total of 1 for each
indicator, whatever its size. A critical failure, which breaks a limit on its own, contributes 1 for
each consumer that it does so for. Contributions only decide what is tried first, never a verdict.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from checker import catalogue
from checker.assessment.critical import consumers_past_limit
from checker.hydraulics.arrays import Floats
from checker.model.result import Finding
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
            elif past_limit := consumers_past_limit(network, finding):
                failing[indicator] += past_limit
            elif system_takes == "weakest_consumer" and weakest_consumer:
                failing[indicator].append(numbers[weakest_consumer])
    return dict(failing)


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


def is_on_all_dead_ends(finding: Finding) -> bool:
    """Tell whether a finding is that a network with dead ends serves fire fighting."""
    return finding.indicator == "fire_fighting"


def pipes_at_fault(network: NetworkAnalysis, findings: Sequence[Finding]) -> list[str]:
    """Return the pipes that fail a rule themselves, once for each time that they do."""
    pipe_ids = [finding.id or "" for finding in findings if finding.subject == "pipe"]
    if any(map(is_on_all_dead_ends, findings)):
        links = network.graph.links
        pipe_ids += [links[number].id for number in sorted(network.topology.dead_ends)]
    for finding in findings:
        if finding.indicator == "longest_pipe_repair_h" and isinstance(finding.limit, float):
            pipes = (link for link in network.graph.links if link.kind == "pipe")
            pipe_ids += [pipe.id for pipe in pipes if pipe.repair_h > finding.limit]
    return pipe_ids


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
    for pipe_id in pipes_at_fault(network, findings):
        by_pipe[pipe_id] += 1

    pipes = [
        PipeContribution(graph.links[graph.link_numbers[pipe_id]], contribution)
        for pipe_id, contribution in by_pipe.items()
        if contribution > 0
    ]
    return sorted(pipes, key=lambda pipe: -pipe.contribution / pipe.link.length_km)
