"""The causes that lie in fires and in named events."""

from collections import defaultdict
from collections.abc import Sequence

from checker.assessment.assessor import Assessment
from checker.causes.draft import CauseDraft, some_of, subject_and_reason, worst_reasons
from checker.language.durations import Duration
from checker.language.messages import Message
from checker.model.details import FireCase
from checker.model.result import Finding
from checker.reliability.fire.heads import is_on_a_fire
from checker.remedies.scoring import distance_from_limit


def fire_causes(assessment: Assessment, findings: Sequence[Finding]) -> list[CauseDraft]:
    """Return a cause for the fires that take too much head, and one for head that is low anyway."""
    analysis = assessment.analysis.fire
    if analysis is None:
        return []
    details = analysis.details
    by_fault: defaultdict[str, list[tuple[Finding, FireCase | None]]] = defaultdict(list)
    for finding in filter(is_on_a_fire, findings):
        is_single = finding.subject == "hydrant"
        case = details.cases.get(finding.id or "") if is_single else details.worst_set
        needed_m = finding.limit if finding.indicator == "fire_head_m" else None
        is_low_anyway = case and isinstance(needed_m, float) and case.usual_head_m < needed_m
        by_fault["low_anyway" if is_low_anyway else "takes_head"].append((finding, case))
    return [_fire_cause(assessment, fault, found) for fault, found in by_fault.items()]


def _fire_cause(
    assessment: Assessment, fault: str, found: list[tuple[Finding, FireCase | None]]
) -> CauseDraft:
    assert assessment.analysis.network is not None
    found.sort(key=lambda pair: (pair[0].subject != "hydrant", -distance_from_limit(pair[0])))
    worst, worst_case = found[0]
    cases = [case for _, case in found if case]
    singles = list(dict.fromkeys(one.id or "" for one, _ in found if one.subject == "hydrant"))
    hydrants = singles or (worst_case.hydrants if worst_case else [])
    lowest = list(dict.fromkeys(case.node for case in cases))

    effects: list[Message | str] = [subject_and_reason(worst)]
    if fault == "low_anyway":
        sentence = Message("cause.fire_low_anyway", names=some_of(lowest))
    elif singles:
        sentence = Message("cause.fire", count=len(singles), names=some_of(singles))
        if worst_case and worst.indicator == "fire_head_m":
            effects = [
                Message("cause.fire_lowest", id=worst.id, node=worst_case.node),
                worst.reason,
            ]
    else:
        sentence = Message("cause.fires_at_once", count=len(hydrants), names=hydrants)
    last, last_case = found[-1]
    if singles and last.subject == "system" and last_case and len(last_case.hydrants) > 1:
        effects.append(Message("cause.worst_set", names=last_case.hydrants, reason=last.reason))
    consumer_ids = set(assessment.analysis.network.graph.consumer_ids)
    return CauseDraft(
        "fire",
        sentence,
        effects,
        elements=hydrants,
        findings=[finding for finding, _ in found],
        extent=len(hydrants),
        nodes=lowest if fault == "low_anyway" else hydrants,
        consumers=[node for node in lowest if node in consumer_ids],
    )


def event_causes(assessment: Assessment, findings: Sequence[Finding]) -> list[CauseDraft]:
    """Return a cause for each named event that fails a rule."""
    hours = {event.name: event.hours for event in assessment.project.events}
    drafts = []
    for event in assessment.analysis.events:
        own = [one for one in findings if one.subject == "event" and one.id == event.name]
        if not own:
            continue
        fault = Message("cause.event", name=event.name, hours=Duration(hours[event.name]))
        effects = worst_reasons(own)
        if event.consumers:
            count, names = len(event.consumers), some_of(event.consumers)
            effects.append(Message("cause.event_consumers", count=count, names=names))
        draft = CauseDraft("event", fault, effects, event.out, own, extent=len(event.consumers))
        draft.nodes = draft.consumers = event.consumers
        drafts.append(draft)
    return drafts
