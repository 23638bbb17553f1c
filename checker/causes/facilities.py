"""The causes that lie in facilities."""

from collections import defaultdict
from collections.abc import Sequence

from checker import catalogue
from checker.assessment.assessor import Assessment
from checker.causes.draft import LEAST_SHARE, CauseDraft, against_limit, worst_reasons
from checker.language.messages import Message
from checker.model.result import Finding
from checker.reliability.facilities import Equipment
from checker.reliability.failures import SERIES, counts_failures_only


def facility_fault(equipment: Equipment, is_critical: bool, is_unreliable: bool) -> Message:
    """Say what is wrong with a facility, given whether one failure of it breaks a limit."""
    facility = equipment.facility
    if not is_critical:
        key = "cause.unreliable_facility" if is_unreliable else "cause.facility"
    elif equipment.group.reserve:
        key = "cause.shared_part"
    elif facility.reserve:
        key = "cause.false_reserve"
    elif facility.reserve is None and max(facility.lines or 1, len(facility.tanks_m3 or ())) > 1:
        key = "cause.unstated_reserve"
    else:
        key = "cause.single_main" if facility.kind == "main" else "cause.no_reserve"
    return Message(key, facility=facility.id)


def facility_causes(
    assessment: Assessment, findings: Sequence[Finding], of_network: Sequence[CauseDraft]
) -> list[CauseDraft]:
    """Return a cause for each facility at fault, or add to the one that the network gave it."""
    own: defaultdict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        if finding.subject == "facility":
            own[finding.id or ""].append(finding)
    known = {draft.elements[0]: draft for draft in of_network if draft.kind == "facility"}
    has_network = assessment.analysis.network is not None
    summed = {} if has_network else _behind_system_sums(assessment.analysis.equipment, findings)

    drafts = []
    for equipment in assessment.analysis.equipment:
        name = equipment.facility.id
        if name in known:
            known[name].findings += own[name]
            known[name].effects += worst_reasons(own[name])
            continue
        critical = assessment.critical.facilities.get(name, [])
        all_findings = [*critical, *own[name], *summed.get(name, [])]
        if not all_findings:
            continue
        effects = worst_reasons(own[name])
        if critical:
            effects.insert(0, _whole_system_stops(equipment, critical))
        elif not has_network:
            effects.append(Message("cause.in_series"))
        for reason in worst_reasons(summed.get(name, []))[:1]:
            effects.append(Message("cause.system_figure", reason=reason))
        is_unreliable = all(map(_is_on_reliability, all_findings))
        fault = facility_fault(equipment, bool(critical), is_unreliable)
        feeds = equipment.facility.feeds
        nodes = [feeds] if feeds and has_network else []
        draft = CauseDraft("facility", fault, effects, [name], all_findings, nodes=nodes)
        if critical:
            draft.extent = len(critical)
            draft.critical = {("facility", name)}
        drafts.append(draft)
    return drafts


def _is_on_reliability(finding: Finding) -> bool:
    indicator = catalogue.indicators()[finding.indicator or ""]
    return indicator.key in SERIES or indicator.type == "probability"


def _whole_system_stops(equipment: Equipment, findings: list[Finding]) -> Message:
    longest_h = max(failure.repair_h for failure in equipment.failures() if failure.single)
    limit_h = min(finding.limit for finding in findings if isinstance(finding.limit, int | float))
    return Message("cause.system_stops", **against_limit(longest_h, limit_h))


def _behind_system_sums(
    equipment: Sequence[Equipment], findings: Sequence[Finding]
) -> dict[str, list[Finding]]:
    """Give each finding on a sum over facilities in series to those with a large share of it."""
    behind: defaultdict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        if finding.subject != "system" or finding.indicator not in SERIES:
            continue
        counts_only = counts_failures_only(finding.indicator or "")
        parts = {}
        for item in equipment:
            rate = sum(failure.rate_per_year for failure in item.failures())
            parts[item.facility.id] = rate if counts_only else item.unavailability
        for name, part in parts.items():
            if part >= min(LEAST_SHARE * sum(parts.values()), max(parts.values())):
                behind[name].append(finding)
    return behind
