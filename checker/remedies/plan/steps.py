"""A plan as the search holds it, and how two plans are compared."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.assessment.assessor import Assessment
from checker.model.remedies import RemedyKind
from checker.remedies.checked import CheckedRemedy, unmended_findings
from checker.remedies.costs import PriceList
from checker.remedies.kinds import DEFINITIONS

MOST_STEPS = 25


class PlanRank(NamedTuple):
    """Plans compare field by field, and the least is the best."""

    unmended: int
    failing: int
    last_resorts: int
    falls_short_of_pass: bool
    cost: float


@dataclass(frozen=True)
class PlanDraft:
    """The project as it stands, and the remedies that are applied to it in turn."""

    start: Assessment
    steps: tuple[CheckedRemedy, ...] = ()

    @property
    def end(self) -> Assessment:
        """The variant that the last step leaves."""
        return self.steps[-1].after if self.steps else self.start

    @property
    def prices(self) -> PriceList:
        """The project's prices."""
        return PriceList(self.start.project.remedies.prices)

    @property
    def rank(self) -> PlanRank:
        """How good the plan is."""
        return PlanRank(
            unmended=len(unmended_findings(self.start, self.end)),
            failing=len(self.end.failing),
            last_resorts=sum(step.is_last_resort for step in self.steps),
            falls_short_of_pass=self.end.verdict != "pass",
            cost=sum(self.prices.estimate(step.candidate.works) for step in self.steps),
        )

    def then(self, step: CheckedRemedy) -> "PlanDraft":
        """Return the plan with one more step."""
        return PlanDraft(self.start, (*self.steps, step))

    def trimmed(self) -> "PlanDraft":
        """Return the shortest beginning of the plan that leaves the fewest findings unmended."""
        beginnings = [PlanDraft(self.start, self.steps[:n]) for n in range(len(self.steps) + 1)]
        best = min(beginnings, key=lambda plan: plan.rank[:2])
        # To turn failures into unchecked findings is no plan by itself.
        return best if any(step.mended for step in best.steps) else beginnings[0]


def kinds_for_plan(start: Assessment) -> list[RemedyKind]:
    """Return the kinds of works, and the changes of practice that the project has priced."""
    prices = start.project.remedies.prices
    return [
        kind
        for kind, definition in DEFINITIONS.items()
        if definition.practice_in is None or definition.practice_in in prices
    ]
