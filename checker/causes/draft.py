"""A cause before it is put into words, and the sentences that several kinds of cause share."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.assessment.critical import ElementKey
from checker.language.durations import Duration
from checker.language.messages import Message
from checker.language.periods import PeriodName
from checker.model.details import FailureCourse
from checker.model.result import CauseKind, Finding
from checker.reliability.log.zone_rows import zone_name
from checker.remedies.scoring import distance_from_limit

# A part of a sum is named as a cause from this share on. The largest part always is.
LEAST_SHARE = 0.25
_MOST_NAMED = 6
_MOST_REASONS = 4


@dataclass
class CauseDraft:
    """A cause. `result.RootCause` explains the fields that both have."""

    kind: CauseKind
    fault: Message
    # Sentences. One that is text already is a finding's reason.
    effects: list[Message | str]
    elements: list[str]
    findings: list[Finding]
    # Ranks causes of one sort: the consumers that suffer, or a log's hours without water.
    extent: float = 0.0
    links: list[str] = field(default_factory=list)
    nodes: list[str] = field(default_factory=list)
    consumers: list[str] = field(default_factory=list)
    # Its failures that break a limit each on its own.
    critical: set[ElementKey] = field(default_factory=set)
    # Its pipes that may have no second line, for their length.
    too_long: list[str] = field(default_factory=list)
    course: FailureCourse | None = None
    # What to do about a past period, which no plan can mend.
    advice: list[Message] = field(default_factory=list)


def some_of(names: Sequence[object]) -> object:
    """Return the first few of some names, for a blank in a sentence."""
    if len(names) <= _MOST_NAMED + 1:
        return list(names)
    left_out = len(names) - _MOST_NAMED
    return Message("term.and_more", items=list(names[:_MOST_NAMED]), count=left_out)


def against_limit(hours: float, limit_h: float) -> dict[str, Duration]:
    """Return the blanks `hours` and `limit`, of which neither is rounded across the other."""
    return {"hours": Duration(hours, against=limit_h), "limit": Duration(limit_h, against=hours)}


def worst_reasons(findings: Sequence[Finding]) -> list[Message | str]:
    """Return the reason of each indicator's worst finding, those of binding limits first."""
    ranked = sorted(findings, key=lambda one: (one.basis != "binding", -distance_from_limit(one)))
    reasons: dict[str | None, Message | str] = {}
    for finding in ranked:
        reasons.setdefault(finding.indicator, finding.reason)
    return list(reasons.values())[:_MOST_REASONS]


def subject_and_reason(finding: Finding) -> Message | str:
    """Return a finding's reason, after its subject and its period where it has them."""
    about: list[object] = []
    if finding.subject == "zone":
        about.append(zone_name(finding.id or ""))
    elif finding.subject != "system":
        about.append(Message(f"term.of_{finding.subject}", id=finding.id))
    if finding.period:
        about.append(PeriodName(finding.period))
    if not about:
        return finding.reason
    return Message("cause.worst", subject=about, reason=finding.reason)
