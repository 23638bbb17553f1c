"""Finds the remedies for one variant of a project, each at the least size that works.

A remedy is sized by bisection. Its largest size is checked first, and the findings which that
mends are the goal. Bisection then finds the smallest size that still mends them all. It assumes
that a larger size mends whatever a smaller one does. Where that is not so, a smaller size may be
missed, but the size that is returned has always been checked.
"""

from collections.abc import Iterator
from typing import Any

from checker.assessment.assessor import Assessment, Assessor
from checker.hydraulics.workers.dispatch import OverBudget
from checker.model.remedies import RemedyKind
from checker.model.result import Finding
from checker.remedies.budget import SearchBudget
from checker.remedies.candidate import RemedySizes
from checker.remedies.checked import CheckedRemedy
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.kinds import DEFINITIONS


class RemedySearch:
    """Finds remedies for any variant of one project, all from one budget."""

    def __init__(self, assessor: Assessor, budget: SearchBudget) -> None:
        self.budget = budget
        self._solver = assessor.solver
        # The kinds that each criterion names, by ruleset, rule, subject and indicator.
        self._named_kinds: dict[tuple[str, str, str, str | None], list[str] | None] = {}
        for ruleset in (assessor.baseline, *assessor.rulesets):
            for rule, criterion in ruleset.criteria():
                key = (ruleset.id, rule.id, criterion.subject, criterion.indicator)
                self._named_kinds[key] = criterion.remedies

    def kinds_for(self, finding: Finding) -> list[RemedyKind]:
        """Return the kinds of remedy that a finding's rule names, or all if it does not say.

        A finding from a log has none, because no remedy can change a past year.
        """
        is_from_log = finding.subject == "zone" or (finding.subject == "system" and finding.period)
        if is_from_log:
            return []
        named = self._named_kinds[finding.ruleset, finding.rule, finding.subject, finding.indicator]
        return [kind for kind in DEFINITIONS if named is None or kind in named]

    def find_remedies(self, variant: Assessment) -> list[CheckedRemedy]:
        """Return the remedies that do a variant some good, each checked on its own."""
        targets = self._targets_by_kind(variant)
        found = []
        for kind, definition in DEFINITIONS.items():
            if not targets[kind] or kind in variant.project.remedies.exclude:
                continue
            try:
                # One at a time, to keep those that were found before the budget ran out.
                for remedy in self._remedies_of_kind(definition, variant, targets[kind]):
                    found.append(remedy)
            except OverBudget:
                # A later kind may need no hydraulic solve, and so still fit the budget.
                self.budget.cut_short = True
        return found

    def _targets_by_kind(self, variant: Assessment) -> dict[RemedyKind, list[Finding]]:
        """Return the failing findings that each kind of remedy is asked to mend."""
        targets: dict[RemedyKind, list[Finding]] = {kind: [] for kind in DEFINITIONS}
        for finding in variant.failing:
            for kind in self.kinds_for(finding):
                targets[kind].append(finding)

        on_consumers = [finding for finding in variant.failing if finding.subject == "consumer"]
        for kind, definition in DEFINITIONS.items():
            if definition.tried_for_any_consumer and on_consumers:
                targets[kind].append(on_consumers[0])
        return targets

    def _remedies_of_kind(
        self, definition: RemedyDefinition, variant: Assessment, targets: list[Finding]
    ) -> Iterator[CheckedRemedy]:
        """Size all that one kind proposes, and yield what is of use. Raises OverBudget."""
        if self.budget.is_spent:
            raise OverBudget
        for offered in definition.propose(RemedyContext(variant, targets, self._solver)):
            if not offered.sizes:
                continue
            remedy = self._at_least_size(offered, variant)
            if remedy.mended or remedy.gain > 0 or definition.always_reported:
                yield remedy

    def _at_least_size(self, offered: RemedySizes[Any], variant: Assessment) -> CheckedRemedy:
        """Return a remedy at the least size that mends all that its largest size does.

        If the largest size mends nothing, that size is returned.
        """

        def check_size(position: int) -> CheckedRemedy:
            return self.budget.check(offered.candidate_at(offered.sizes[position]), variant)

        # Positions in `sizes`. The answer lies above `too_small`, and no higher than `enough`.
        too_small = -1
        enough = len(offered.sizes) - 1
        best = check_size(enough)
        goal = set(best.mended)
        if not goal:
            return best
        try:
            while enough - too_small > 1:
                middle = (too_small + enough) // 2
                smaller = check_size(middle)
                if goal.issubset(smaller.mended):
                    best = smaller
                    enough = middle
                else:
                    too_small = middle
                # A city's assessment is too large to keep through the next check.
                del smaller
        except OverBudget:
            best.is_least_size = False
            self.budget.cut_short = True
        return best
