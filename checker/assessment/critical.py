"""Finds the critical failures: those that break a limit each on its own.

A limit on the longest interruption is broken by every repair that lasts too long, so all of them
must be dealt with before the finding passes. They are what a report names as causes, and what a
plan protects against first. Normal operation counts as a failure here, under the kind `intact`.
Nothing in this module decides a verdict.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker import catalogue
from checker.hydraulics.arrays import Flags, Floats
from checker.model.details import ElementKind
from checker.model.indicators import plain
from checker.model.result import Finding
from checker.reliability.facilities import Equipment
from checker.reliability.failures import Failure
from checker.reliability.network.analysis import NetworkAnalysis
from checker.reliability.network.causes import losses_behind
from checker.reliability.network.losses import Losses
from checker.reliability.network.pressure.seasons import DESIGN_SUPPLY, MINIMUM_SUPPLY
from checker.reliability.network.supply import Supply

# Where normal operation breaks the limit, a failure counts only if it adds more than this.
_CLEARLY_LONGER_H = 1.0
# Shares of time this close to the largest are taken as equal to it.
_AS_LARGE = 0.98

# What fails, by its kind and its ID.
ElementKey = tuple[ElementKind, str]


class Breach(NamedTuple):
    """Some failing findings, and the losses of the critical failures behind them."""

    findings: list[Finding]
    # By consumer: 1 for those that the findings are about, and 0 for the others.
    consumers: Floats
    # Every entry reaches at least one of those consumers.
    losses: Losses
    # Where the losses are hours, the limit that they pass.
    limit_h: float | None


@dataclass
class CriticalFailures:
    """The critical failures of a project."""

    breaches: list[Breach]
    # Those of a system that is only facilities in series, by the facility's ID.
    facilities: dict[str, list[Finding]]
    # The network's failures, which the breaches give by number.
    failures: Sequence[Failure] = ()

    @cached_property
    def burdens(self) -> Counter[ElementKey]:
        """For each element, how many times its failure is critical to a failing subject."""
        burdens: Counter[ElementKey] = Counter()
        by_failure = critical_counts(self.breaches, len(self.failures))
        for index in np.flatnonzero(by_failure).tolist():
            failure = self.failures[index]
            burdens[failure.kind, failure.id] += round(by_failure[index])
        for name, findings in self.facilities.items():
            burdens["facility", name] += len(findings)
        return burdens

    @property
    def burden(self) -> int:
        """The sum of the burdens. Works that help lower it."""
        return self.burdens.total()


def critical_counts(breaches: Sequence[Breach], failure_count: int) -> Floats:
    """Return for each failure how many times it is critical to a consumer."""
    counts = np.zeros(failure_count)
    for breach in breaches:
        counts += breach.losses.by_failure(breach.losses.reaching(breach.consumers), failure_count)
    return counts


def is_of_one_failure(finding: Finding) -> bool:
    """Tell whether a finding is on the worst that any one failure does."""
    return bool(finding.indicator and catalogue.indicators()[finding.indicator].of_one_failure)


def is_from_log(finding: Finding) -> bool:
    """Tell whether a finding is on a past period, and not on the design."""
    return finding.subject == "zone" or (finding.subject == "system" and bool(finding.period))


def find_critical_failures(
    network: NetworkAnalysis | None, equipment: Sequence[Equipment], failing: Sequence[Finding]
) -> CriticalFailures:
    """Return the critical failures behind those of some findings that have any."""
    findings = [
        finding
        for finding in failing
        if finding.subject in ("consumer", "system")
        and is_of_one_failure(finding)
        and not is_from_log(finding)
        and finding.by_auditor != "verdict"
    ]
    if network is None:
        return CriticalFailures([], _critical_facilities(equipment, findings))
    return CriticalFailures(_find_breaches(network, findings), {}, network.supply.failures)


def consumers_past_limit(network: NetworkAnalysis, system_finding: Finding) -> list[int]:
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


def _critical_facilities(
    equipment: Sequence[Equipment], findings: Sequence[Finding]
) -> dict[str, list[Finding]]:
    critical: defaultdict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        limit_h = _limit_h(finding)
        if limit_h is None:
            continue
        for item in equipment:
            if any(failure.single and failure.repair_h > limit_h for failure in item.failures()):
                critical[item.facility.id].append(finding)
    return dict(critical)


def _limit_h(finding: Finding) -> float | None:
    """Return the most hours that a finding allows, if its limit is of that kind."""
    is_time = catalogue.indicators()[finding.indicator or ""].unit == "h"
    if is_time and finding.comparison == "at_most" and isinstance(finding.limit, int | float):
        return float(finding.limit)
    return None


def _find_breaches(network: NetworkAnalysis, findings: Sequence[Finding]) -> list[Breach]:
    """Trace the findings on lengths of time first, since those on depth may follow from them."""
    supply = network.supply
    alike: defaultdict[tuple[object, ...], list[Finding]] = defaultdict(list)
    for finding in findings:
        alike[finding.subject, finding.indicator, finding.limit, finding.comparison].append(finding)

    breaches: list[Breach] = []
    # By consumer: the least limit on the length of an interruption that it fails.
    allowed_h = np.full(len(supply.consumers), math.inf)
    for group in sorted(alike.values(), key=lambda group: _limit_h(group[0]) is None):
        first = group[0]
        indicator = catalogue.indicators()[first.indicator or ""]
        consumers = _consumers_of(network, group)
        limit_h = _limit_h(first)
        if limit_h is not None:
            losses = _longer_than(supply, losses_behind(supply, indicator.key), limit_h)
            if indicator.depends_on == "interruptions":
                allowed_h[consumers > 0] = np.minimum(allowed_h[consumers > 0], limit_h)
            breaches.append(Breach(group, consumers, losses, limit_h))
        elif indicator.system_takes == "total":
            breaches.append(_breach_of_total(supply, group))
        elif indicator.depends_on == "pipe_repairs":
            breaches += _breaches_of_depth(supply, group, consumers, of_pipes=True)
        else:
            breaches += _breaches_of_any_depth(network, group, allowed_h)

    reaching = []
    for breach in breaches:
        losses = breach.losses.where(breach.losses.reaching(breach.consumers) > 0)
        if len(losses.failure):
            reaching.append(breach._replace(losses=losses))
    return reaching


def _consumers_of(network: NetworkAnalysis, findings: Sequence[Finding]) -> Floats:
    """Mark the consumers that some findings on one indicator are about."""
    if findings[0].subject == "system":
        marked = np.zeros(len(network.supply.consumers))
        marked[consumers_past_limit(network, findings[0])] = 1
        return marked
    ids = {finding.id for finding in findings}
    return np.array([name in ids for name in network.graph.consumer_ids], float)


def _is_intact(supply: Supply) -> Flags:
    return np.array([failure.kind == "intact" for failure in supply.failures], bool)


def _of_single_failures(supply: Supply, losses: Losses) -> Losses:
    return losses.of_failures(np.array([failure.single for failure in supply.failures], bool))


def _longer_than(supply: Supply, losses: Losses, limit_h: float) -> Losses:
    """Return the losses of single failures that last longer than a limit."""
    losses = _of_single_failures(supply, losses)
    losses = losses.where(losses.amount > limit_h)
    of_intact = _is_intact(supply)[losses.failure]
    if not of_intact.any():
        return losses
    # Only losses by pressure have the intact network, and each of those is of one consumer.
    usual_h = losses.largest(np.where(of_intact, losses.amount, 0))[losses.order[losses.start]]
    is_worse = (usual_h == 0) | (losses.amount > usual_h + _CLEARLY_LONGER_H)
    return losses.where(of_intact | is_worse)


def _breaches_of_any_depth(
    network: NetworkAnalysis, findings: list[Finding], allowed_h: Floats
) -> list[Breach]:
    """Trace a supply that falls too low in some failure.

    Norms excuse a short interruption. So where a consumer is interrupted for too long, the same
    failures are taken to be behind both findings.
    """
    supply = network.supply
    allowed_by_id = dict(zip(network.graph.consumer_ids, allowed_h.tolist(), strict=True))
    by_allowed_h: defaultdict[float, list[Finding]] = defaultdict(list)
    for finding in findings:
        by_allowed_h[allowed_by_id.get(finding.id or "", math.inf)].append(finding)

    breaches = []
    for limit_h, group in by_allowed_h.items():
        consumers = _consumers_of(network, group)
        if math.isfinite(limit_h):
            losses = _longer_than(supply, supply.interruptions, limit_h)
            breaches.append(Breach(group, consumers, losses, limit_h))
        else:
            breaches += _breaches_of_depth(supply, group, consumers, of_pipes=False)
    return breaches


def _breaches_of_depth(
    supply: Supply, findings: list[Finding], consumers: Floats, of_pipes: bool
) -> list[Breach]:
    """Trace a head or a supply that is too low, to the failures that keep it low for longest.

    The solver keeps the least head over all failures, and not in each, so this is an estimate.
    """
    counted = np.array(
        [
            failure.single and (not of_pipes or failure.kind in ("pipe", "intact"))
            for failure in supply.failures
        ],
        bool,
    )
    if supply.solved is None:
        return [Breach(findings, consumers, supply.interruptions.of_failures(counted), None)]

    breaches = []
    untraced = consumers.copy()
    for indicator in (MINIMUM_SUPPLY, DESIGN_SUPPLY):
        losses = supply.shortfalls[indicator].of_failures(counted)
        consumer_of_entry = losses.order[losses.start]
        largest = losses.largest(losses.amount)
        of_intact = _is_intact(supply)[losses.failure]
        usual = losses.largest(np.where(of_intact, losses.amount, 0))
        is_as_usual = (usual >= _AS_LARGE * largest)[consumer_of_entry]
        is_largest = losses.amount >= _AS_LARGE * largest[consumer_of_entry]
        losses = losses.where(is_largest & (of_intact | ~is_as_usual))
        breaches.append(Breach(findings, untraced * (largest > 0), losses, None))
        untraced = untraced * (largest == 0)
    return breaches


def _breach_of_total(supply: Supply, findings: list[Finding]) -> Breach:
    """Trace the share of all demand that is met, to the pipes whose repair leaves too little."""
    everyone = np.ones(len(supply.consumers))
    limit = findings[0].limit
    is_critical = np.zeros(len(supply.failures), bool)
    if supply.solved and isinstance(limit, int | float):
        if any(season.total_share < limit for season in supply.solved.solution.normal):
            is_critical = _is_intact(supply)
        else:
            for index, outcome in supply.solved.outcomes.items():
                is_pipe = supply.failures[index].kind == "pipe"
                is_critical[index] = is_pipe and outcome.total_share < limit
    losses = supply.shortfalls.get(DESIGN_SUPPLY, supply.interruptions)
    return Breach(findings, everyone, losses.of_failures(is_critical), None)
