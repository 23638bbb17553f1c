"""The causes that lie in a network: in its pipes and pumps, its sources, or its heads."""

import math
from collections.abc import Sequence

import numpy as np

from checker import catalogue
from checker.assessment.assessor import Assessment, Assessor
from checker.assessment.critical import Breach, consumers_past_limit, is_of_one_failure
from checker.causes.draft import CauseDraft, against_limit, some_of, subject_and_reason
from checker.causes.episodes import TellingShortage, course_of, telling_shortage
from checker.causes.faults import closed_ways_round, describe_fault
from checker.causes.groups import FailureGroup, FailureGrouping, GroupKey
from checker.language.durations import Duration
from checker.language.messages import Message
from checker.model.indicators import plain
from checker.model.result import Finding
from checker.reliability.network.analysis import NetworkAnalysis
from checker.remedies.contributions import pipes_at_fault
from checker.remedies.laying import too_long_to_double
from checker.remedies.scoring import distance_from_limit

# Each chart takes a run of the model, and a report shows no more.
_MOST_CHARTS = 6
_MOST_CHARTS_OF_CITY = 2


def network_causes(
    assessor: Assessor, assessment: Assessment, findings: Sequence[Finding]
) -> list[CauseDraft]:
    """Return the causes that the network's failures and its shape give to some findings."""
    network = assessment.analysis.network
    if network is None or not findings:
        return []
    grouping = FailureGrouping(network, assessment.critical.breaches)
    _assign_findings(assessor, assessment, grouping, findings)

    drafts: list[CauseDraft] = []
    solved = network.supply.solved
    runs_left = _MOST_CHARTS_OF_CITY if solved and solved.solution.is_large else _MOST_CHARTS
    for group in sorted(grouping.groups.values(), key=lambda group: -len(group.consumers)):
        draft, telling = _draft(assessment, grouping, group)
        # A dead end is simply cut off, whatever the tanks do.
        if telling and solved and runs_left and draft.kind != "dead_ends":
            draft.course = course_of(solved, telling, assessor.solver)
            runs_left -= 1
        drafts.append(draft)
    return drafts


def _assign_findings(
    assessor: Assessor,
    assessment: Assessment,
    grouping: FailureGrouping,
    findings: Sequence[Finding],
) -> None:
    network = grouping.network
    consumers = network.supply.consumers
    numbers = {consumer.id: number for number, consumer in enumerate(consumers)}
    is_served = np.array([one.values.get("served") is not False for one in consumers], float)
    dead_ends = {network.graph.links[number].id for number in network.topology.dead_ends}

    others = []
    for finding in findings:
        indicator = catalogue.indicators()[finding.indicator or ""]
        about = [numbers[finding.id or ""]] if finding.subject == "consumer" else []
        is_about_shortage = indicator.depends_on != "no_shortage" and bool(
            about or (finding.subject == "system" and indicator.system_takes)
        )
        is_about_shape = "close_ring" in (assessor.remedies_named(finding) or []) and (
            finding.id in dead_ends if finding.subject == "pipe" else indicator.type == "flag"
        )
        if is_about_shortage and not (is_served[about] if about else is_served).all():
            group = grouping.group(GroupKey("unserved"))
            about = about or np.flatnonzero(is_served == 0).tolist()
        elif is_about_shortage and indicator.depends_on == "normal_operation":
            group = grouping.group(GroupKey("low_head"))
            about = about or consumers_past_limit(network, finding)
        elif is_about_shape and dead_ends:
            group = grouping.group(GroupKey("dead_ends"))
        else:
            others.append(finding)
            continue
        group.findings[finding.key] = finding
        group.consumers.update(about)

    for breach in assessment.critical.breaches:
        grouping.add_breach(breach, is_served)
    weakest = assessment.analysis.indicators.system.values.get("weakest_consumer")
    grouping.add_sums(others, weakest)


def _draft(
    assessment: Assessment, grouping: FailureGrouping, group: FailureGroup
) -> tuple[CauseDraft, TellingShortage | None]:
    """Return a group's cause, and the shortage that a chart of it would show."""
    network, kind = grouping.network, group.key.kind
    graph, supply = network.graph, network.supply
    findings = list(group.findings.values())
    consumer_ids = [graph.consumer_ids[number] for number in sorted(group.consumers)]
    failures = _worst_failures_first(grouping, group)

    links = [supply.failures[i].id for i in failures if supply.failures[i].kind in ("pipe", "pump")]
    if kind == "dead_ends":
        links += pipes_at_fault(network, findings)
    links = list(dict.fromkeys(links))

    telling = None
    if failures and kind != "frequent_breaks":
        telling = telling_shortage(supply, failures[0], group.consumers)
    draft = CauseDraft(
        kind=kind,
        fault=describe_fault(assessment, grouping, group, links),
        effects=_effects(network, group, telling, is_of_one=len(links) <= 1),
        elements=links or consumer_ids,
        findings=findings,
        extent=math.inf if kind == "unserved" else len(consumer_ids),
        links=links,
        nodes=[] if links else consumer_ids,
        consumers=consumer_ids,
    )
    if group.breaches:
        draft.critical = {(supply.failures[i].kind, supply.failures[i].id) for i in failures}
    if kind != "frequent_breaks":
        draft.too_long = too_long_to_double(assessment, links)
    if kind == "single_line" and (closed := closed_ways_round(grouping, links)):
        draft.effects.append(Message("cause.closed_way", names=some_of(closed)))
    if kind == "facility":
        feeds = supply.failures[failures[0]].feeds
        draft.elements = [group.key.name]
        draft.nodes = [feeds] if feeds else [graph.nodes[source] for source in graph.sources]
    return draft, telling


def _worst_failures_first(grouping: FailureGrouping, group: FailureGroup) -> list[int]:
    """Return the numbers of the group's failures that are behind its findings."""
    critical: set[int] = set()
    for breach in group.breaches:
        critical.update(np.unique(breach.losses.failure).tolist())
    return sorted(
        critical or group.summed,
        key=lambda index: (-grouping.burdens[index], -group.summed.get(index, 0), index),
    )


def _effects(
    network: NetworkAnalysis, group: FailureGroup, telling: TellingShortage | None, is_of_one: bool
) -> list[Message | str]:
    """Say who suffers, and how."""
    kind = group.key.kind
    findings = list(group.findings.values())
    effects: list[Message | str] = []
    if kind == "unserved":
        return [_head_sentence(network, group)] if network.supply.solved else []
    if kind == "low_head":
        effects.append(_head_sentence(network, group))
    if telling and telling.described.tank is not None:
        effects.append(_tank_sentence(telling))

    if group.breaches:
        breach = min(group.breaches, key=_telling_order)
        if breach.limit_h is not None:
            effects.append(_hours_sentence(network, breach, kind, is_of_one))
        elif kind != "low_head":
            names = _names_of(network, breach)
            effects.append(Message("cause.too_little", count=len(names), names=_nodes(names)))
            own = [finding for finding in breach.findings if finding.key in group.findings]
            effects.append(subject_and_reason(max(own, key=distance_from_limit)))
    elif group.worst_part and kind != "low_head":
        finding, consumer, share = group.worst_part
        ids = network.graph.consumer_ids
        names = [ids[number] for number in sorted(group.consumers)]
        effects.append(Message("cause.affects", count=len(names), names=_nodes(names)))
        percent = round(100 * share)
        effects.append(Message("cause.part_of_sum", consumer=ids[consumer], percent=percent))
        effects.append(subject_and_reason(finding))

    if kind == "dead_ends":
        for subject in ("pipe", "system"):
            of_shape = [
                finding
                for finding in findings
                if finding.subject == subject
                and not catalogue.indicators()[finding.indicator or ""].system_takes
                and not is_of_one_failure(finding)
            ]
            if of_shape:
                worst = max(of_shape, key=distance_from_limit)
                effects.append(
                    Message(f"cause.dead_end_{subject}", id=worst.id, reason=worst.reason)
                )
    return effects


def _is_on_interruptions(breach: Breach) -> bool:
    """Tell whether a breach's losses are interruptions. Only a limit on reductions gives others."""
    indicator = catalogue.indicators()[breach.findings[0].indicator or ""]
    return indicator.unit != "h" or indicator.depends_on == "interruptions"


def _telling_order(breach: Breach) -> tuple[bool, bool, float]:
    """Rank breaches by how well they tell a cause: hours without water, for the most consumers."""
    return breach.limit_h is None, not _is_on_interruptions(breach), -breach.consumers.sum()


def _nodes(names: list[str]) -> Message:
    return Message("cause.node" if len(names) == 1 else "cause.nodes", names=some_of(names))


def _names_of(network: NetworkAnalysis, breach: Breach) -> list[str]:
    return [network.graph.consumer_ids[i] for i in np.flatnonzero(breach.consumers).tolist()]


def _hours_sentence(
    network: NetworkAnalysis, breach: Breach, kind: str, is_of_one: bool
) -> Message:
    assert breach.limit_h is not None
    names = _names_of(network, breach)
    longest_h = float(breach.losses.amount.max())
    blanks: dict[str, object] = {**against_limit(longest_h, breach.limit_h)}
    is_open_ended = any(
        finding.bounds and finding.bounds[1] in (None, math.inf)
        for finding in breach.findings
        if finding.value == longest_h
    )
    if math.isinf(longest_h):
        blanks["hours"] = Message("cause.without_end")
    else:
        key = "cause.for_at_least" if is_open_ended else "cause.for_up_to"
        blanks["hours"] = Message(key, hours=blanks["hours"])

    if kind == "low_head":
        when = "cause.when_intact"
    else:
        when = "cause.when_repaired" if is_of_one else "cause.when_any_repaired"
    if not _is_on_interruptions(breach):
        key = "cause.reduced"
    elif kind == "dead_ends" or network.supply.solved is None:
        key = "cause.cut_off"
    else:
        key = "cause.interrupted"
    return Message(key, when=Message(when), count=len(names), names=_nodes(names), **blanks)


def _tank_sentence(telling: TellingShortage) -> Message:
    described = telling.described
    empties_h = described.tank_empties_after_h or 0.0
    if described.kind == "intact" or empties_h <= 0:
        return Message("cause.tank_runs_dry", tank=described.tank)
    return Message("cause.tank_lasts", tank=described.tank, hours=Duration(empties_h))


def _head_sentence(network: NetworkAnalysis, group: FailureGroup) -> Message | str:
    """Give the head of the consumer that lacks most, or else the worst finding's own reason."""
    lacking = []
    for number in group.consumers:
        consumer = network.supply.consumers[number]
        least_m = plain(consumer.values.get("least_free_head_m", math.nan))
        required_m = plain(consumer.values.get("required_head_m", math.nan))
        if round(least_m, 1) < required_m:
            lacking.append((least_m - required_m, consumer.id, least_m, required_m))
    if not lacking:
        return subject_and_reason(max(group.findings.values(), key=distance_from_limit))
    _, name, least_m, required_m = min(lacking)
    head_m = round(max(least_m, 0.0), 1)
    return Message("cause.head", consumer=name, head=head_m, required=required_m)
