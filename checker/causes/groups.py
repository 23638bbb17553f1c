"""Sorts a network's failures into groups, and gives each group the findings that it causes.

A finding on the worst single failure goes to every group that holds a critical failure of its
consumer. One on a sum over all failures goes to the groups with a large share of that sum.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker import catalogue
from checker.assessment.critical import (
    Breach,
    consumers_past_limit,
    critical_counts,
    is_of_one_failure,
)
from checker.causes.draft import LEAST_SHARE
from checker.causes.lines import SingleLines
from checker.graphs.components import component_labels
from checker.hydraulics.arrays import Floats, Integers
from checker.model.result import CauseKind, Finding, FindingKey
from checker.reliability.failures import counts_failures_only
from checker.reliability.network.analysis import NetworkAnalysis
from checker.reliability.network.causes import losses_behind
from checker.reliability.network.losses import Losses
from checker.remedies.scoring import distance_from_limit

# Past this many, the runs of critical pipes that harm fewest are told as one cause.
_MOST_RUNS_OF_PIPES = 30
_ENDLESS_LOSS = 1e9


class GroupKey(NamedTuple):
    """A kind of cause, and the element that tells one such cause from another, if any does."""

    kind: CauseKind
    name: str = ""


class PartOfSum(NamedTuple):
    """A group's share of the shortfall behind one finding."""

    finding: Finding
    consumer: int
    share: float


@dataclass
class FailureGroup:
    """Failures that are told as one cause."""

    key: GroupKey
    findings: dict[FindingKey, Finding] = field(default_factory=dict)
    # The numbers of the consumers that it makes fail.
    consumers: set[int] = field(default_factory=set)
    # Each holds only the group's own losses, and marks only the consumers that they reach.
    breaches: list[Breach] = field(default_factory=list)
    # By failure number: what it takes from the consumers that fail on a sum.
    summed: defaultdict[int, float] = field(default_factory=lambda: defaultdict(float))
    worst_part: PartOfSum | None = None


class FailureGrouping:
    """The groups of one network that cause some finding."""

    def __init__(self, network: NetworkAnalysis, breaches: Sequence[Breach]) -> None:
        self.network = network
        self.groups: dict[GroupKey, FailureGroup] = {}
        self._numbers = {name: number for number, name in enumerate(network.graph.consumer_ids)}
        # By failure: how many times it is critical to a consumer.
        self.burdens = critical_counts(breaches, len(network.supply.failures))
        keys = self._keys_of_failures()
        self._keys = list(dict.fromkeys(keys))
        positions = {key: position for position, key in enumerate(self._keys)}
        self._group_of_failure = np.array([positions[key] for key in keys], int)

    @cached_property
    def single_lines(self) -> SingleLines:
        """The pipes that are the only line between two parts of the network."""
        return SingleLines(self.network.graph)

    def group(self, key: GroupKey) -> FailureGroup:
        """Return a group, which is made if it has had no finding yet."""
        return self.groups.setdefault(key, FailureGroup(key))

    def add_breach(self, breach: Breach, is_wanted: Floats) -> None:
        """Give a breach's findings to the groups of its failures, for the wanted consumers."""
        by_consumer: defaultdict[int | None, list[Finding]] = defaultdict(list)
        for finding in breach.findings:
            is_own = finding.subject == "consumer"
            by_consumer[self._numbers[finding.id or ""] if is_own else None].append(finding)

        for key, losses in self._by_group(breach.losses):
            marked = breach.consumers * is_wanted * (losses.count_by_consumer() > 0)
            consumers = np.flatnonzero(marked).tolist()
            if not consumers:
                continue
            group = self.group(key)
            group.consumers.update(consumers)
            losses = losses.where(losses.reaching(marked) > 0)
            group.breaches.append(breach._replace(consumers=marked, losses=losses))
            for consumer in (None, *consumers):
                group.findings.update((one.key, one) for one in by_consumer.get(consumer, ()))

    def add_sums(self, findings: Sequence[Finding], weakest: str | None) -> None:
        """Give each finding on a sum over failures to the groups with a large share of it."""
        by_indicator: defaultdict[str, list[tuple[Finding, int]]] = defaultdict(list)
        for finding in findings:
            for consumer in self._consumers_summed(finding, weakest):
                by_indicator[finding.indicator or ""].append((finding, consumer))
        for indicator, failing in by_indicator.items():
            self._add_sum(indicator, failing)

    def _consumers_summed(self, finding: Finding, weakest: str | None) -> list[int]:
        """Return the consumers whose sums are behind a finding, or none if it is on no sum."""
        indicator = catalogue.indicators()[finding.indicator or ""]
        is_sum = indicator.depends_on in ("interruptions", "reductions")
        if is_of_one_failure(finding):
            return []
        if finding.subject == "consumer" and is_sum:
            return [self._numbers[finding.id or ""]]
        if finding.subject == "system" and indicator.system_takes == "weakest_consumer" and weakest:
            return consumers_past_limit(self.network, finding) or [self._numbers[weakest]]
        return []

    def _add_sum(self, indicator: str, failing: list[tuple[Finding, int]]) -> None:
        supply = self.network.supply
        losses = losses_behind(supply, indicator)
        if "consumer" not in catalogue.indicators()[indicator].subjects:
            # It is a figure of the network as one block, apart from the facilities.
            losses = losses.of_failures(np.array([f.kind != "facility" for f in supply.failures]))
        consumers = np.array([consumer for _, consumer in failing])
        is_failing = np.zeros(len(supply.consumers))
        is_failing[consumers] = 1

        parts = {}
        for key, own in self._by_group(losses):
            parts[key] = (own, own.total(_summed_values(own, indicator))[consumers])
        totals = np.sum([part for _, part in parts.values()], axis=0)
        largest = np.max([part for _, part in parts.values()], axis=0, initial=0)
        for key, (own, part) in parts.items():
            is_cause = (part > 0) & ((part >= LEAST_SHARE * totals) | (part == largest))
            if not is_cause.any():
                continue
            group = self.group(key)
            for position in np.flatnonzero(is_cause).tolist():
                share = float(part[position] / totals[position])
                _add_part(group, PartOfSum(*failing[position], share))
            taken = _summed_values(own, indicator) * own.reaching(is_failing)
            by_failure = own.by_failure(taken, len(supply.failures))
            for failure in np.flatnonzero(by_failure).tolist():
                group.summed[failure] += float(by_failure[failure] / taken.sum())

    def _by_group(self, losses: Losses) -> Iterator[tuple[GroupKey, Losses]]:
        groups: Integers = self._group_of_failure[losses.failure]
        for position in np.unique(groups).tolist():
            yield self._keys[position], losses.where(groups == position)

    def _keys_of_failures(self) -> list[GroupKey]:
        network = self.network
        graph = network.graph
        dead_ends = self._dead_ends_without_tank()
        keys = []
        # The critical pipes that are not yet in a group: their link numbers, by failure number.
        others = {}
        for index, failure in enumerate(network.supply.failures):
            if failure.kind == "intact":
                keys.append(GroupKey("low_head"))
            elif failure.kind != "pipe":
                keys.append(GroupKey(failure.kind, failure.id))
            elif not self.burdens[index]:
                keys.append(GroupKey("frequent_breaks"))
            elif graph.link_numbers[failure.id] in dead_ends:
                keys.append(GroupKey("dead_ends"))
            elif graph.link_numbers[failure.id] in network.segments:
                keys.append(GroupKey("few_valves"))
            else:
                others[index] = graph.link_numbers[failure.id]
                keys.append(GroupKey("weak_ring"))
        for index, key in self._runs_of_pipes(others).items():
            keys[index] = key
        return keys

    def _dead_ends_without_tank(self) -> set[int]:
        """Return the dead-end pipes, but for those with a tank beyond them, which then feeds it."""
        network = self.network
        dead_ends = network.topology.dead_ends
        if not network.supply.solved or not network.graph.tanks:
            return dead_ends
        tree = network.topology.tree
        tanks = [0] * len(tree.parent)
        for tank in network.graph.tanks:
            tanks[network.topology.vertex[tank]] += 1
        tanks_below = tree.sums_below(tanks)
        return dead_ends - {
            tree.parent_edge[vertex] for vertex in tree.order if tanks_below[vertex]
        }

    def _runs_of_pipes(self, links: dict[int, int]) -> dict[int, GroupKey]:
        """Join critical pipes that touch, and are alike in being a single line or not."""
        graph = self.network.graph
        members: defaultdict[GroupKey, list[int]] = defaultdict(list)
        kinds: dict[CauseKind, bool] = {"single_line": True, "weak_ring": False}
        for kind, is_single in kinds.items():
            alike = {
                i: link for i, link in links.items() if (link in self.single_lines) == is_single
            }
            if not alike:
                continue
            ends = (graph.links[link].edge.ends for link in alike.values())
            labels = component_labels(len(graph.nodes), ends)
            for index, link in alike.items():
                members[GroupKey(kind, str(labels[graph.links[link].edge.start]))].append(index)

        keys: dict[int, GroupKey] = {}
        ranked = sorted(members, key=lambda key: -self.burdens[members[key]].max())
        for rank, key in enumerate(ranked):
            shared = key if rank < _MOST_RUNS_OF_PIPES else GroupKey(key.kind)
            keys |= dict.fromkeys(members[key], shared)
        return keys


def _summed_values(losses: Losses, indicator: str) -> Floats:
    """Return what each entry adds to an indicator: its rate, or its expected loss."""
    values = losses.weight if counts_failures_only(indicator) else losses.expected
    return np.nan_to_num(values, posinf=_ENDLESS_LOSS)


def _add_part(group: FailureGroup, part: PartOfSum) -> None:
    group.findings[part.finding.key] = part.finding
    group.consumers.add(part.consumer)
    worst = group.worst_part
    if worst is None or distance_from_limit(part.finding) > distance_from_limit(worst.finding):
        group.worst_part = part
