"""Orders remedies into a plan: a list in which each is checked on top of those before it.

The method is greedy, so the plan is cheap to find but is not proved optimal. It takes the remedy
that gains most for its cost, searches again on the variant that this leaves, and repeats. It then
cuts the plan where the fewest findings fail, and tries to do without each remedy in turn.
"""

from contextlib import suppress

from checker.assessment.assessor import Assessment
from checker.hydraulics.workers.dispatch import OverBudget
from checker.model.result import FindingKey, Verdict
from checker.remedies.checked import CheckedRemedy
from checker.remedies.costs import most_cost_effective
from checker.remedies.kinds import DEFINITIONS
from checker.remedies.scoring import PROBLEM_VERDICTS
from checker.remedies.search import RemedySearch

MOST_REMEDIES_IN_PLAN = 25
_LEAST_USEFUL_GAIN = 1e-3


def make_plan(
    search: RemedySearch, start: Assessment, single_remedies: list[CheckedRemedy]
) -> list[CheckedRemedy]:
    """Return the plan. `single_remedies` are those that the search has found for `start`."""
    plan = _choose_greedily(search, start, single_remedies)
    plan = _cut_at_fewest_failures(plan, start)
    return _drop_needless_remedies(plan, search, start)


def _choose_greedily(
    search: RemedySearch, start: Assessment, single_remedies: list[CheckedRemedy]
) -> list[CheckedRemedy]:
    """Take the most cost-effective remedy again and again, until none gains anything."""
    plan: list[CheckedRemedy] = []
    variant = start
    choices = single_remedies
    while len(plan) < MOST_REMEDIES_IN_PLAN:
        useful = [remedy for remedy in choices if remedy.gain > _LEAST_USEFUL_GAIN]
        if not useful:
            break
        mending = [remedy for remedy in useful if len(remedy.after.failing) < len(variant.failing)]
        # Where no remedy mends anything alone, one may still prepare the way for the next.
        chosen = most_cost_effective(mending if mending else useful, start.project.remedies.prices)
        plan.append(chosen)
        variant = chosen.after
        choices = search.find_remedies(variant)
    return plan


def _cut_at_fewest_failures(plan: list[CheckedRemedy], start: Assessment) -> list[CheckedRemedy]:
    """Return the shortest beginning of a plan that leaves the fewest findings failing."""
    # Entry n is the number that fail after the first n remedies.
    failing_counts = [len(start.failing), *(len(remedy.after.failing) for remedy in plan)]
    best_length = failing_counts.index(min(failing_counts))
    return plan[:best_length]


def _drop_needless_remedies(
    plan: list[CheckedRemedy], search: RemedySearch, start: Assessment
) -> list[CheckedRemedy]:
    """Drop each remedy that the later ones make needless, for as long as the budget lasts."""
    with suppress(OverBudget):
        # Going backwards keeps the positions still to be tried valid. The last remedy is needed.
        for position in reversed(range(len(plan) - 1)):
            if not _may_be_dropped(plan, position):
                continue
            shorter = _recheck_without(plan, position, search, start)
            if _problems_left(shorter) <= _problems_left(plan):
                plan = shorter
    return plan


def _may_be_dropped(plan: list[CheckedRemedy], position: int) -> bool:
    """Tell whether the later remedies would still be what they say without this one.

    They may name the pipes that it lays, and one of the same kind may be sized on top of it.
    """
    kind = plan[position].kind
    if DEFINITIONS[kind].lays_pipes:
        return False
    return all(later.kind != kind for later in plan[position + 1 :])


def _recheck_without(
    plan: list[CheckedRemedy], position: int, search: RemedySearch, start: Assessment
) -> list[CheckedRemedy]:
    """Return the plan without one remedy, with the later ones checked again at the same sizes."""
    shorter = plan[:position]
    for later in plan[position + 1 :]:
        before = shorter[-1].after if shorter else start
        rechecked = search.budget.check(later.candidate, before)
        rechecked.is_least_size = later.is_least_size
        shorter.append(rechecked)
    return shorter


def _problems_left(plan: list[CheckedRemedy]) -> set[tuple[FindingKey, Verdict]]:
    """Return the findings that fail, or cannot be checked, at the end of a plan."""
    return {
        (finding.key, finding.verdict)
        for finding in plan[-1].after.findings
        if finding.verdict in PROBLEM_VERDICTS
    }
