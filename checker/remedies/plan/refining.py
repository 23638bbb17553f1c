"""Makes a plan cheaper: by dropping a step, by shrinking one, and by swapping one for others.

A change is kept only if the changed plan has been checked, and leaves nothing more to fail or
unchecked. Each function returns the best plan so far when the budget runs out.
"""

from collections.abc import Sequence

from checker.assessment.assessor import Assessment
from checker.hydraulics.workers.dispatch import OverBudget
from checker.model.remedies import RemedyKind
from checker.remedies.candidate import CandidateRemedy, WorkItem
from checker.remedies.checked import CheckedRemedy, compare_findings, unmended_findings
from checker.remedies.plan.drafts import continued_greedily
from checker.remedies.plan.steps import PlanDraft, kinds_for_plan
from checker.remedies.search import RemedySearch

# A step of more works than this is a set cover, or too long to try each work of.
_MOST_WORKS_TRIED = 40
_MOST_SWAPS = 6
_LEAST_SAVING = 0.001


def without_needless_steps(search: RemedySearch, plan: PlanDraft) -> PlanDraft:
    """Drop each step that the later ones make needless. The last is needed by a trimmed plan."""
    try:
        # Going backwards keeps the positions still to be tried valid.
        for position in reversed(range(len(plan.steps) - 1)):
            if not _may_change(plan, position):
                continue
            later = [step.candidate for step in plan.steps[position + 1 :]]
            end = search.budget.assess(later, plan.steps[position].before)
            if _is_as_good(plan, end):
                plan = _rechecked(search, plan, position, None, end)
    except OverBudget:
        search.budget.cut_short = True
    return plan


def with_steps_shrunk(search: RemedySearch, plan: PlanDraft) -> PlanDraft:
    """Drop the single works that a plan can do without, the dearest of each step first."""
    for position in range(len(plan.steps)):
        candidate = plan.steps[position].candidate
        is_lone_cover = len(plan.steps) == 1 and candidate.kind == "close_ring"
        is_too_long = len(candidate.works) > _MOST_WORKS_TRIED
        if candidate.without and _may_change(plan, position) and not (is_lone_cover or is_too_long):
            plan = _with_step_shrunk(search, plan, position)
    return plan


def _with_step_shrunk(search: RemedySearch, plan: PlanDraft, position: int) -> PlanDraft:
    candidate = plan.steps[position].candidate
    before = plan.steps[position].before
    later = [step.candidate for step in plan.steps[position + 1 :]]
    prices = plan.prices
    has_storage = any(step.kind == "add_storage" for step in plan.steps)
    end = None
    try:
        for work in sorted(candidate.works, key=lambda work: -prices.estimate([work])):
            if len(candidate.works) == 1 or candidate.without is None:
                break
            if not has_storage and _is_sole_protection(before, candidate, work):
                continue
            smaller = candidate.without(list(candidate.works).index(work))
            tried = search.budget.assess([smaller, *later], before)
            if _is_as_good(plan, tried):
                candidate, end = smaller, tried
    except OverBudget:
        search.budget.cut_short = True
    return plan if end is None else _rechecked(search, plan, position, candidate, end)


def with_steps_swapped(search: RemedySearch, plan: PlanDraft) -> PlanDraft:
    """Take out each step in turn, with any that build on it, and mend afresh what they mended.

    They may come back smaller or as one, or others may take their place.
    """
    kinds = kinds_for_plan(plan.start)
    try:
        for _ in range(_MOST_SWAPS):
            for position in range(len(plan.steps)):
                if plan.steps[position].is_last_resort:
                    continue
                better = _with_step_swapped(search, plan, position, kinds)
                if better:
                    plan = without_needless_steps(search, better)
                    break
            else:
                break
    except OverBudget:
        search.budget.cut_short = True
    return plan


def _with_step_swapped(
    search: RemedySearch, plan: PlanDraft, position: int, kinds: Sequence[RemedyKind]
) -> PlanDraft | None:
    """Return a cheaper plan without one step, if there is one. Raises OverBudget."""
    rest = PlanDraft(plan.start, plan.steps[:position])
    taken_out = [plan.steps[position]]
    for step in plan.steps[position + 1 :]:
        if any(_builds_on(step, earlier) for earlier in taken_out):
            taken_out.append(step)
        else:
            rest = rest.then(_again(step, search.budget.check(step.candidate, rest.end)))
    choices = search.find_remedies(rest.end, kinds)

    cost = plan.rank.cost
    drafts = [rest.then(remedy) for remedy in choices]
    other_kinds = [kind for kind in kinds if kind != plan.steps[position].kind]
    for allowed in (kinds, other_kinds):
        drafts.append(continued_greedily(search, rest, allowed, choices, most_cost=cost))
    cheaper = [
        draft for draft in drafts if _is_leaner(draft, plan) and _is_as_good(plan, draft.end)
    ]
    return min(cheaper, key=lambda draft: draft.rank, default=None)


def _is_sole_protection(before: Assessment, candidate: CandidateRemedy, work: WorkItem) -> bool:
    """Tell whether a new pipe is plainly needed, which spares a check for each pipe of a tree.

    It is, where nothing else protects a critical pipe whose repair cuts consumers off.
    """
    network = before.analysis.network
    if network is None or work.laying not in ("ring", "second_line"):
        return False
    critical = {name for kind, name in before.critical.burdens if kind == "pipe"}
    if network.supply.solved:
        critical &= {network.graph.links[number].id for number in network.topology.dead_ends}
    alone = critical.intersection(work.elements)
    for other in candidate.works:
        if other is not work:
            alone.difference_update(other.elements)
    return bool(alone)


def _is_leaner(draft: PlanDraft, plan: PlanDraft) -> bool:
    """Tell whether a draft costs less, or as much in fewer steps."""
    margin = _LEAST_SAVING if len(draft.steps) >= len(plan.steps) else -_LEAST_SAVING
    return draft.rank.cost < plan.rank.cost * (1 - margin)


def _may_change(plan: PlanDraft, position: int) -> bool:
    """Tell whether the later steps would still be what they say if this one changed."""
    return not any(_builds_on(later, plan.steps[position]) for later in plan.steps[position + 1 :])


def _builds_on(later: CheckedRemedy, step: CheckedRemedy) -> bool:
    """Tell whether a step may name the pipes that another lays, or is sized on top of it."""
    named = set(later.candidate.elements)
    for work in later.candidate.works:
        named.update(work.elements)
    # New pipes are numbered in turn, so those of any step may be renamed by a change to this one.
    adds_links = step.after.new_links != step.before.new_links
    if adds_links and not named.isdisjoint(later.before.new_links):
        return True
    return later.kind == step.kind and not named.isdisjoint(step.candidate.elements)


def _is_as_good(plan: PlanDraft, end: Assessment) -> bool:
    """Tell whether a variant leaves nothing more to fail or unchecked than a plan does."""
    if not unmended_findings(plan.start, end) <= unmended_findings(plan.start, plan.end):
        return False
    if len(end.failing) > len(plan.end.failing):
        return False
    return _unchecked_count(end) <= _unchecked_count(plan.end)


def _unchecked_count(variant: Assessment) -> int:
    return sum(finding.verdict == "not_checked" for finding in variant.findings)


def _rechecked(
    search: RemedySearch,
    plan: PlanDraft,
    position: int,
    candidate: CandidateRemedy | None,
    end: Assessment,
) -> PlanDraft:
    """Return a plan with one step replaced or dropped, whose `end` has been checked already.

    A report gives the figures after each step, so the variants between are checked too.
    """
    changed = PlanDraft(plan.start, plan.steps[:position])
    remaining = [(step, step.candidate) for step in plan.steps[position + 1 :]]
    if candidate:
        remaining.insert(0, (plan.steps[position], candidate))
    with search.budget.on_credit():
        for step, remedy in remaining[:-1]:
            changed = changed.then(_again(step, search.budget.check(remedy, changed.end)))
    last_step, last_remedy = remaining[-1]
    return changed.then(_again(last_step, compare_findings(last_remedy, changed.end, end)))


def _again(step: CheckedRemedy, rechecked: CheckedRemedy) -> CheckedRemedy:
    """Give a step that was checked again what was known of it besides its findings."""
    rechecked.is_least_size = step.is_least_size
    rechecked.is_last_resort = step.is_last_resort
    return rechecked
