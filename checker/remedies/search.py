"""Sizes each measure that a variant's failing findings name."""

from collections.abc import Iterator
from typing import Any

from checker.assessment.assessor import Assessment, Assessor
from checker.hydraulics.solver import OverBudget
from checker.model.bounds import RemedyKind
from checker.model.result import Finding
from checker.remedies.budget import Budget
from checker.remedies.change import Ladder
from checker.remedies.context import Context
from checker.remedies.kinds import MEASURES
from checker.remedies.trial import Trial


class Search:
    """Finds the measures for any variant of one project."""

    def __init__(self, assessor: Assessor, budget: Budget) -> None:
        self._solver, self.budget = assessor.solver, budget
        self._named = {
            (ruleset.id, rule.id, criterion.subject, criterion.indicator): criterion.remedies
            for ruleset in (assessor.baseline, *assessor.rulesets)
            for rule, criterion in ruleset.criteria()
        }

    def actions_for(self, finding: Finding) -> list[RemedyKind]:
        """The measures that a finding's rule names. None can change a past year."""
        if finding.subject == "zone" or (finding.subject == "system" and finding.period):
            return []
        named = self._named[finding.ruleset, finding.rule, finding.subject, finding.indicator]
        return [action for action in MEASURES if named is None or action in named]

    def trials(self, variant: Assessment) -> Iterator[Trial]:
        """Each measure at its least size that mends all that it can, or else at its largest."""
        targets: dict[RemedyKind, list[Finding]] = {action: [] for action in MEASURES}
        for finding in variant.failing:
            for action in self.actions_for(finding):
                targets[action].append(finding)
        # A better site for the well is worth knowing of whenever consumers fail.
        targets["move_source"] += [f for f in variant.failing if f.subject == "consumer"][:1]
        for action, propose in MEASURES.items():
            if not targets[action] or action in variant.project.remedies.exclude:
                continue
            try:
                if self.budget.spent:
                    raise OverBudget
                for ladder in propose(Context(variant, targets[action], self._solver)):
                    trial = self._sized(ladder, variant) if ladder.sizes else None
                    if trial and (trial.mended or trial.gain > 0 or ladder.advisory):
                        yield trial
            except OverBudget:
                self.budget.cut_short = True

    def _sized(self, ladder: Ladder[Any], variant: Assessment) -> Trial:
        def trial_at(index: int) -> Trial:
            return self.budget.try_out(ladder.change(ladder.sizes[index]), variant)

        too_small, enough = -1, len(ladder.sizes) - 1
        best = trial_at(enough)
        goal = set(best.mended)
        try:
            while goal and enough - too_small > 1:
                middle = (too_small + enough) // 2
                trial = trial_at(middle)
                if goal <= set(trial.mended):
                    best, enough = trial, middle
                else:
                    too_small = middle
        except OverBudget:
            best.least, self.budget.cut_short = False, True
        return best
