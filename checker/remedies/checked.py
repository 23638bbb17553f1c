"""A remedy that has been checked, and what it did to the findings."""

from dataclasses import dataclass, field

from checker.assessment.assessor import Assessment
from checker.model.remedies import RemedyKind
from checker.model.result import Finding, FindingKey
from checker.remedies.candidate import CandidateRemedy
from checker.remedies.contributions import is_on_all_dead_ends, pipes_at_fault
from checker.remedies.scoring import PROBLEM_VERDICTS, distance_from_limit, total_penalty

# Any new pipe moves every head a little. A figure that fails by under 1 % more is no worse.
_NOTICEABLY_FURTHER = 0.005
_LEAST_USEFUL_GAIN = 1e-3


@dataclass
class CheckedRemedy:
    """A candidate remedy, with the assessment of the variant that it makes."""

    candidate: CandidateRemedy
    before: Assessment
    after: Assessment
    # Findings from before the remedy.
    mended: list[FindingKey] = field(default_factory=list)
    worsened: list[FindingKey] = field(default_factory=list)
    # Findings that exist only after the remedy, and fail or cannot be checked.
    new_problems: list[Finding] = field(default_factory=list)
    # How much it lowers `scoring.total_penalty`.
    gain: float = 0.0
    # True for a change of practice that a plan takes because no works mend its findings.
    is_last_resort: bool = False
    # False where the budget ran out before the smaller sizes were all tried.
    is_least_size: bool = True
    # True where it ran out with the remedy still at the largest of many sizes. No plan takes that.
    is_unsized: bool = False

    @property
    def kind(self) -> RemedyKind:
        """The candidate's kind."""
        return self.candidate.kind

    @property
    def relief(self) -> int:
        """How much it lowers the burden of critical failures.

        Two works may be needed to mend anything, as a reserve well and a second line are. This
        shows that each of them helps.
        """
        return self.before.critical.burden - self.after.critical.burden

    @property
    def helps(self) -> bool:
        """Whether it mends a finding, brings one closer, or removes a critical failure."""
        return bool(self.mended) or self.gain > _LEAST_USEFUL_GAIN or self.relief > 0


def compare_findings(
    candidate: CandidateRemedy, before: Assessment, after: Assessment
) -> CheckedRemedy:
    """Work out which findings a remedy mends, which it worsens, and which it adds.

    A failing finding is mended if it passes or no longer applies. It is not mended by becoming
    unchecked, nor by the loss of its subject, as when a consumer's node becomes the source.
    """
    gain = total_penalty(before.findings) - total_penalty(after.findings)
    remedy = CheckedRemedy(candidate, before, after, gain=gain)
    remaining_subjects = _subjects_in(after)
    evaded = evaded_findings(before, after)
    for key, old in before.by_key.items():
        new = after.by_key.get(key)
        if old.verdict == "fail" and (new is None or new.verdict in ("pass", "not_applicable")):
            if (old.subject, old.id) in remaining_subjects and key not in evaded:
                remedy.mended.append(key)
        elif new is not None and _is_worse(new, old):
            remedy.worsened.append(key)
    remedy.new_problems = [
        finding
        for key, finding in after.by_key.items()
        if key not in before.by_key and finding.verdict in PROBLEM_VERDICTS
    ]
    return remedy


def unmended_findings(start: Assessment, end: Assessment) -> set[FindingKey]:
    """Return the findings that fail in a variant, or have only become unchecked or been evaded."""
    unmended = {finding.key for finding in end.failing} | evaded_findings(start, end)
    for finding in start.failing:
        later = end.by_key.get(finding.key)
        if later is not None and later.verdict == "not_checked":
            unmended.add(finding.key)
    return unmended


def single_feeds_left(before: Assessment, after: Assessment) -> set[str]:
    """Return the dead ends at fault that count as none only because a ring now lies beyond them."""
    old, new = before.analysis.network, after.analysis.network
    if old is None or new is None or after.new_links == before.new_links:
        return set()
    return {
        pipe_id
        for pipe_id in pipes_at_fault(old, before.failing)
        if old.graph.link_numbers[pipe_id] in old.topology.dead_ends
        and new.graph.link_numbers[pipe_id] in new.topology.bridges
        and new.graph.link_numbers[pipe_id] not in new.topology.dead_ends
    }


def evaded_findings(before: Assessment, after: Assessment) -> set[FindingKey]:
    """Return the findings on dead ends that a variant escapes, with the pipe still the only feed.

    A short ring at the tip of a branch does that, and mends nothing.
    """
    single_feeds = single_feeds_left(before, after)
    evaded = set()
    for finding in before.failing if single_feeds else ():
        later = after.by_key.get(finding.key)
        is_on_them = finding.subject == "pipe" and finding.id in single_feeds
        no_longer_applies = later is None or later.verdict == "not_applicable"
        if no_longer_applies and (is_on_them or is_on_all_dead_ends(finding)):
            evaded.add(finding.key)
    return evaded


def _subjects_in(assessment: Assessment) -> set[tuple[str, str]]:
    """Return the kind and the ID of every subject."""
    found: set[tuple[str, str]] = set()
    for kind, subjects in assessment.analysis.indicators.subjects.items():
        found.update((kind, subject.id) for subject in subjects)
    return found


def _is_worse(new: Finding, old: Finding) -> bool:
    """Tell whether a finding has turned into a problem, or fails by more than it did."""
    if old.verdict != "fail":
        return new.verdict in PROBLEM_VERDICTS and new.verdict != old.verdict
    if new.verdict != "fail":
        return False
    return distance_from_limit(new) > distance_from_limit(old) + _NOTICEABLY_FURTHER
