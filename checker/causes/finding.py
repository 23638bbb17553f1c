"""Finds a cause for every failing finding, and ranks the causes."""

from collections import defaultdict
from collections.abc import Sequence

from checker.assessment.assessor import Assessment, Assessor
from checker.assessment.critical import is_from_log
from checker.causes.draft import CauseDraft, some_of, subject_and_reason
from checker.causes.facilities import facility_causes
from checker.causes.log import log_causes
from checker.causes.network import network_causes
from checker.causes.scenarios import event_causes, fire_causes
from checker.language.messages import Message
from checker.model.result import Finding, FindingKey
from checker.model.values import Category
from checker.reliability.log.zone_rows import zone_name
from checker.remedies.scoring import distance_from_limit


def find_causes(assessor: Assessor, assessment: Assessment) -> list[CauseDraft]:
    """Return the causes, the worst first. The assessment's findings must have their reasons."""
    computed = [finding for finding in assessment.failing if finding.by_auditor != "verdict"]
    of_design = [finding for finding in computed if not is_from_log(finding)]
    of_past = [finding for finding in computed if is_from_log(finding)]
    drafts = network_causes(assessor, assessment, of_design)
    drafts += facility_causes(assessment, of_design, drafts)
    drafts += fire_causes(assessment, of_design) + event_causes(assessment, of_design)
    if assessor.log:
        drafts += log_causes(assessor.log, of_past)

    explained: set[FindingKey] = set()
    for draft in drafts:
        explained.update(finding.key for finding in draft.findings)
    left = [finding for finding in assessment.failing if finding.key not in explained]
    drafts += _causes_by_rule(assessor, left, assessment.project.category)
    return sorted(drafts, key=_worst_first)


def _worst_first(draft: CauseDraft) -> tuple[bool, bool, bool, float, float]:
    """Rank what breaks a binding limit first, then the design before the past, then by size."""
    is_binding = any(finding.basis == "binding" for finding in draft.findings)
    is_past = is_from_log(draft.findings[0])
    sizes = [-draft.extent, -len(draft.findings)]
    if is_past:
        sizes.reverse()
    return draft.kind != "unserved", not is_binding, is_past, sizes[0], sizes[1]


def _causes_by_rule(
    assessor: Assessor, findings: Sequence[Finding], category: Category | None
) -> list[CauseDraft]:
    """Return a cause for each rule, where a finding is its own explanation, as a stated fact is."""
    alike: defaultdict[tuple[str | None, ...], list[Finding]] = defaultdict(list)
    for finding in findings:
        kind = (finding.subject, finding.indicator, finding.by_auditor)
        alike[finding.ruleset, finding.rule, *kind].append(finding)

    drafts = []
    for group in alike.values():
        group.sort(key=distance_from_limit, reverse=True)
        worst = group[0]
        if worst.by_auditor == "verdict":
            drafts.append(_auditors_cause(assessor, group, category))
            continue
        ids = list(dict.fromkeys(finding.id or "" for finding in group))
        fault = Message(
            f"cause.rule_on_{worst.subject}",
            requirement=assessor.name_requirement(worst),
            names=some_of([zone_name(name) if worst.subject == "zone" else name for name in ids]),
        )
        effects = [_requirement_of(assessor, worst, category), subject_and_reason(worst)]
        draft = CauseDraft("other", fault, effects, ids, group)
        if worst.subject == "pipe":
            draft.links = ids
        elif worst.subject == "consumer":
            draft.nodes = draft.consumers = ids
            draft.extent = len(ids)
        if is_from_log(worst):
            draft.advice = [Message("report.past_note")]
        drafts.append(draft)
    return drafts


def _auditors_cause(
    assessor: Assessor, findings: list[Finding], category: Category | None
) -> CauseDraft:
    """Return the cause of a manual entry that the auditor has failed."""
    first = findings[0]
    fault = Message("cause.auditor", requirement=assessor.name_requirement(first))
    reason = subject_and_reason(first) if first.id else first.reason
    effects = [_requirement_of(assessor, first, category), reason]
    ids = list(dict.fromkeys(finding.id for finding in findings if finding.id))
    return CauseDraft(
        "auditor", fault, effects, ids, findings, advice=[Message("cause.ask_auditor")]
    )


def _requirement_of(assessor: Assessor, finding: Finding, category: Category | None) -> Message:
    ruleset = assessor.ruleset_of(finding)
    rule = next(rule for rule in ruleset.written.rules if rule.id == finding.rule)
    return Message("cause.requirement", text=rule.requirement_for(category))
