"""Finds the plan, and the remedies that would help each on its own."""

from typing import NamedTuple

from checker.assessment.assessor import Assessment
from checker.remedies.checked import CheckedRemedy
from checker.remedies.kinds import DEFINITIONS
from checker.remedies.plan.drafts import continued_greedily, direct_draft, with_last_resorts
from checker.remedies.plan.refining import (
    with_steps_shrunk,
    with_steps_swapped,
    without_needless_steps,
)
from checker.remedies.plan.steps import PlanDraft, kinds_for_plan
from checker.remedies.search import RemedySearch


class PlanAndAlternatives(NamedTuple):
    """The best plan found, and the remedies that were checked alone on the project as it stands."""

    plan: PlanDraft
    alternatives: list[CheckedRemedy]


def make_plan(search: RemedySearch, start: Assessment) -> PlanAndAlternatives:
    """Search in the order of need, since the budget may run out at any point."""
    practices = [kind for kind, definition in DEFINITIONS.items() if definition.practice_in]
    works = [kind for kind in DEFINITIONS if kind not in practices]
    kinds = kinds_for_plan(start)
    alternatives = search.find_remedies(start, practices)
    # Only a search for works that was cut short matters to what a plan may take.
    practices_cut_short, search.budget.cut_short = search.budget.cut_short, False

    direct = direct_draft(search, start)
    if not direct.end.failing:
        search.budget.cut_back()
    plan = _finished(search, continued_greedily(search, direct, kinds))

    # What is left of a city's budget would only find the same works again.
    if not (search.budget.cut_short and _is_large_model(start)):
        alternatives += search.find_remedies(start, works)
        plan = _improved(search, plan, alternatives)

    first = direct.steps[0] if direct.steps else None
    if first and all(remedy.kind != first.kind for remedy in alternatives):
        alternatives.append(first)
    search.budget.cut_short |= practices_cut_short
    return PlanAndAlternatives(plan, alternatives)


def _is_large_model(start: Assessment) -> bool:
    solved = start.analysis.network.supply.solved if start.analysis.network else None
    return bool(solved and solved.solution.in_time and solved.solution.is_large)


def _improved(search: RemedySearch, plan: PlanDraft, singles: list[CheckedRemedy]) -> PlanDraft:
    """Set a greedy plan against one that has been found, and try swaps on the better."""
    greedy = continued_greedily(search, PlanDraft(plan.start), kinds_for_plan(plan.start), singles)
    if _descriptions(greedy) != _descriptions(plan):
        plan = min(plan, _finished(search, greedy), key=lambda draft: draft.rank)
    # A plan of one step has just been set against every other remedy.
    if len(plan.steps) > 1:
        plan = with_steps_shrunk(search, with_steps_swapped(search, plan))
    return plan


def _finished(search: RemedySearch, draft: PlanDraft) -> PlanDraft:
    plan = with_last_resorts(search, draft).trimmed()
    return with_steps_shrunk(search, without_needless_steps(search, plan))


def _descriptions(plan: PlanDraft) -> list[object]:
    return [step.candidate.description for step in plan.steps]
