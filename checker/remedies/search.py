"""Finds the remedies for one variant of a project, each at the least size that works.

A remedy is sized by bisection. Its largest size is checked first, and the findings which that
mends are the goal, with the critical failures that it removes. Bisection then finds the smallest
size that still does all that. It assumes that a larger size mends whatever a smaller one does.
Where that is not so, a smaller size may be missed, but the size that is returned has always been
checked.
"""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from checker.assessment.assessor import Assessment, Assessor
from checker.assessment.critical import is_from_log
from checker.hydraulics.workers.dispatch import OverBudget
from checker.model.remedies import RemedyKind
from checker.model.result import Finding, FindingKey
from checker.remedies.budget import SearchBudget
from checker.remedies.candidate import RemedySizes
from checker.remedies.checked import CheckedRemedy
from checker.remedies.context import RemedyContext
from checker.remedies.kinds import DEFINITIONS

_FEW_SIZES = 8


class RemedySearch:
    """Finds remedies for any variant of one project, all from one budget."""

    def __init__(self, assessor: Assessor, budget: SearchBudget) -> None:
        self.budget = budget
        self._assessor = assessor
        # The budget only shrinks, so a kind that it has once refused is not tried again.
        self._refused: set[RemedyKind] = set()

    def kinds_for(self, finding: Finding) -> list[RemedyKind]:
        """Return the kinds of remedy that a finding's rule names, or all if it does not say.

        A finding from a log has none, because no remedy can change a past year.
        """
        if is_from_log(finding):
            return []
        named = self._assessor.remedies_named(finding)
        return list(DEFINITIONS) if named is None else named

    def find_remedies(
        self,
        variant: Assessment,
        kinds: Collection[RemedyKind] = DEFINITIONS,
        findings: Sequence[Finding] | None = None,
    ) -> list[CheckedRemedy]:
        """Return the remedies of some kinds that do a variant good, each checked on its own.

        They are aimed at `findings`, or else at all that fail.
        """
        found = []
        for kind in DEFINITIONS:
            if kind not in kinds:
                continue
            try:
                # One at a time, to keep those that were found before the budget ran out.
                for offered in self.offers(kind, variant, findings):
                    remedy = self.at_least_size(offered, variant)
                    if remedy and (remedy.helps or DEFINITIONS[kind].always_reported):
                        found.append(remedy)
            except OverBudget:
                # A later kind may need no hydraulic solve, and so still fit the budget.
                self.give_up(kind)
        return found

    def give_up(self, kind: RemedyKind) -> None:
        """Record that the budget would not pay for a kind of remedy."""
        self._refused.add(kind)
        self.budget.cut_short = True

    def offers(
        self, kind: RemedyKind, variant: Assessment, findings: Sequence[Finding] | None = None
    ) -> Iterator[RemedySizes[Any]]:
        """Yield what one kind proposes for some failing findings. Raises OverBudget."""
        excluded = variant.project.remedies.exclude
        failing = variant.failing if findings is None else findings
        targets = [finding for finding in failing if kind in self.kinds_for(finding)]
        named: set[RemedyKind] = set()
        for finding in targets:
            named.update(self.kinds_for(finding))
        if DEFINITIONS[kind].tried_for_any_consumer:
            judged = (finding for finding in failing if finding.by_auditor != "verdict")
            targets += [finding for finding in judged if finding.subject == "consumer"][:1]
        if not targets or kind in excluded:
            return
        if self.budget.is_spent or kind in self._refused:
            raise OverBudget
        context = RemedyContext(variant, targets, self._assessor.solver, named.difference(excluded))
        for offered in DEFINITIONS[kind].propose(context):
            if offered.sizes:
                yield offered

    def at_least_size(
        self, offered: RemedySizes[Any], variant: Assessment, with_relief: bool = False
    ) -> CheckedRemedy | None:
        """Return a remedy at the least size that mends all that its largest does.

        `with_relief`, or where the largest mends nothing, it must also remove the same critical
        failures. If the largest does neither, that size is returned. Raises OverBudget.
        """

        def check_size(position: int) -> CheckedRemedy | None:
            if self.budget.is_spent:
                raise OverBudget
            candidate = offered.candidate_at(offered.sizes[position])
            return self.budget.check(candidate, variant) if candidate else None

        # Positions in `sizes`. The answer lies above `too_small`, and no higher than `enough`.
        too_small = -1
        enough = len(offered.sizes) - 1
        best = check_size(enough)
        if best is None or not (best.mended or best.relief > 0):
            return best
        goal = set(best.mended)
        relief = best.relief if with_relief or not goal else 0
        try:
            while enough - too_small > 1 and not _has_no_margin(best):
                middle = (too_small + enough) // 2
                smaller = check_size(middle)
                if smaller and _does_as_much(smaller, goal, relief):
                    best = smaller
                    enough = middle
                else:
                    too_small = middle
                # A city's assessment is too large to keep through the next check.
                del smaller
        except OverBudget:
            best.is_least_size = False
            best.is_unsized = enough == len(offered.sizes) - 1 and enough - too_small > _FEW_SIZES
            self.budget.cut_short = True
        return best


def _does_as_much(remedy: CheckedRemedy, goal: set[FindingKey], relief: int) -> bool:
    return goal.issubset(remedy.mended) and (relief <= 0 or remedy.relief >= relief)


def _has_no_margin(remedy: CheckedRemedy) -> bool:
    """Tell whether a change of practice meets a limit exactly, so that no smaller one can."""
    if DEFINITIONS[remedy.kind].practice_in is None:
        return False
    mended = (remedy.after.by_key.get(key) for key in remedy.mended)
    return any(finding and finding.verdict == "pass" and finding.margin == 0 for finding in mended)
