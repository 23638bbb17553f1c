"""Two ways to draft a plan.

The direct way works as a designer would: it protects against each critical failure, and then mends
what is left with the first works that do. It needs few checks. The greedy way compares all the
kinds at each step and takes what gains most for its cost, which needs many.
"""

from collections.abc import Callable, Collection, Sequence

from checker import catalogue
from checker.assessment.assessor import Assessment
from checker.assessment.critical import is_of_one_failure
from checker.hydraulics.workers.dispatch import OverBudget
from checker.model.remedies import RemedyKind
from checker.model.result import Finding
from checker.reliability.fire.heads import is_on_a_fire
from checker.remedies.checked import CheckedRemedy
from checker.remedies.kinds import DEFINITIONS
from checker.remedies.plan.steps import MOST_STEPS, PlanDraft, kinds_for_plan
from checker.remedies.search import RemedySearch

# The order in which the direct way tries works: against single faults, and then against sums.
_AGAINST_FAULTS: tuple[RemedyKind, ...] = (
    "add_reserve",
    "add_lines",
    "close_ring",
    "double_main",
    "add_valves",
    "enlarge_pipes",
    "add_storage",
)
_AGAINST_SUMS: tuple[RemedyKind, ...] = (
    "enlarge_pipes",
    "replace_pipes",
    "add_reserve",
    "close_ring",
    "double_main",
    "add_valves",
    "add_storage",
)
_MOST_ROUNDS = 3
# Stands in for the cost of a free remedy, so that a gain can be divided by it.
_LEAST_COST = 1e-9


def direct_draft(search: RemedySearch, start: Assessment) -> PlanDraft:
    """Return a plan that takes the first works which help."""
    plan = PlanDraft(start)
    if _fails_when_intact(start):
        # Until the intact network has head enough, any failure seems to be critical.
        plan = _take_what_helps(search, plan, ["enlarge_pipes"], _is_single_fault)
    for kinds, is_target in ((_AGAINST_FAULTS, _is_single_fault), (_AGAINST_SUMS, _is_any)):
        for _ in range(_MOST_ROUNDS):
            step_count = len(plan.steps)
            plan = _take_what_helps(search, plan, kinds, is_target)
            if len(plan.steps) == step_count:
                break
    return plan


def _fails_when_intact(start: Assessment) -> bool:
    network = start.analysis.network
    if network is None or network.supply.solved is None:
        return False
    intact = len(network.supply.failures) - 1
    return any(intact in breach.losses.failure for breach in start.critical.breaches)


def _is_single_fault(finding: Finding) -> bool:
    """Tell whether a finding names its own cure, as one on a sum over all failures does not."""
    is_fact = finding.indicator is None or catalogue.indicators()[finding.indicator].type == "flag"
    is_of_one_case = (
        finding.subject == "event" or is_on_a_fire(finding) or is_of_one_failure(finding)
    )
    return is_fact or finding.subject in ("pipe", "facility") or is_of_one_case


def _is_any(_: Finding) -> bool:
    return True


def _take_what_helps(
    search: RemedySearch,
    plan: PlanDraft,
    kinds: Sequence[RemedyKind],
    is_target: Callable[[Finding], bool],
) -> PlanDraft:
    """Try each kind once, and keep every remedy that mends a finding or a critical failure."""
    for kind in kinds:
        targets = list(filter(is_target, plan.end.failing))
        try:
            for offered in search.offers(kind, plan.end, targets):
                if len(plan.steps) == MOST_STEPS or not any(map(is_target, plan.end.failing)):
                    return plan
                remedy = search.at_least_size(offered, plan.end, with_relief=True)
                if remedy is None or remedy.is_unsized:
                    continue
                change = len(remedy.after.failing) - len(plan.end.failing)
                if (remedy.mended and change < 0) or (remedy.relief > 0 and change <= 0):
                    plan = plan.then(remedy)
        except OverBudget:
            search.give_up(kind)
    return plan


def continued_greedily(
    search: RemedySearch,
    plan: PlanDraft,
    kinds: Collection[RemedyKind],
    first_choices: Sequence[CheckedRemedy] | None = None,
    most_cost: float | None = None,
) -> PlanDraft:
    """Take the most cost-effective remedy again and again, until none helps.

    `first_choices` are remedies that have been found for the plan's end already. It stops early
    once the plan costs more than `most_cost`.
    """
    prices = plan.prices

    def gain_per_cost(remedy: CheckedRemedy) -> float:
        gain = remedy.gain if remedy.gain > 0 else remedy.relief
        return gain / max(prices.estimate(remedy.candidate.works), _LEAST_COST)

    choices = first_choices
    while len(plan.steps) < MOST_STEPS and plan.end.failing:
        if most_cost is not None and plan.rank.cost >= most_cost:
            break
        if choices is None:
            choices = search.find_remedies(plan.end, kinds)
        useful = [one for one in choices if one.kind in kinds and one.helps and not one.is_unsized]
        mending = [remedy for remedy in useful if len(remedy.after.failing) < len(plan.end.failing)]
        relieving = [remedy for remedy in useful if remedy.relief > 0]
        if not useful:
            break
        # Where no remedy mends anything alone, one may still prepare the way for the next.
        plan = plan.then(max(mending or relieving or useful, key=gain_per_cost))
        choices = None
    return plan


def with_last_resorts(search: RemedySearch, plan: PlanDraft) -> PlanDraft:
    """Add unpriced changes of practice, for the findings that no works mend.

    A search that was cut short has not shown that, unless a finding's rule allows no works.
    """
    works = set(kinds_for_plan(plan.start))
    allowed_works = works.difference(plan.start.project.remedies.exclude)
    practices = [kind for kind in DEFINITIONS if kind not in works]
    was_cut_short = search.budget.cut_short

    def is_beyond_works(finding: Finding) -> bool:
        return not was_cut_short or allowed_works.isdisjoint(search.kinds_for(finding))

    step_count = len(plan.steps)
    # An interval is the lighter demand of the two, and is listed last.
    plan = _take_what_helps(search, plan, practices[::-1], is_beyond_works)
    for step in plan.steps[step_count:]:
        step.is_last_resort = True
    return plan
