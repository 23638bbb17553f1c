"""Orders measures into a plan. It is greedy, so it is cheap but not proved optimal."""

from contextlib import suppress

from checker.assessment.assessor import Assessment
from checker.hydraulics.solver import OverBudget
from checker.remedies.costs import best_value
from checker.remedies.search import Search
from checker.remedies.trial import Trial

MOST_STEPS = 25
_WORTH_A_STEP = 1e-3
# Later steps may name the pipes that these lay.
_LAYS_PIPES = ("close_ring", "double_main")


def plan_steps(search: Search, start: Assessment, first_trials: list[Trial]) -> list[Trial]:
    """At each step take what gains most for its cost, then drop the steps that proved needless."""
    steps: list[Trial] = []
    trials, variant = first_trials, start
    while len(steps) < MOST_STEPS:
        useful = [trial for trial in trials if trial.gain > _WORTH_A_STEP]
        mending = [trial for trial in useful if len(trial.after.failing) < len(variant.failing)]
        if not useful:
            break
        # Where no measure mends anything alone, one may still prepare the way for the next.
        steps.append(best_value(mending or useful, start.project.remedies.prices))
        variant = steps[-1].after
        trials = list(search.trials(variant))
    failures = [len(start.failing), *(len(step.after.failing) for step in steps)]
    steps = steps[: failures.index(min(failures))]
    with suppress(OverBudget):
        for index in reversed(range(len(steps) - 1)):
            steps = _without(index, steps, search, start) or steps
    return steps


def _without(
    index: int, steps: list[Trial], search: Search, start: Assessment
) -> list[Trial] | None:
    """The plan without one step, if the others do as well."""
    action, later = steps[index].change.action, steps[index + 1 :]
    if action in _LAYS_PIPES or any(step.change.action == action for step in later):
        return None
    shorter = steps[:index]
    for step in later:
        shorter.append(search.budget.try_out(step.change, shorter[-1].after if shorter else start))
        shorter[-1].least = step.least
    return shorter if _left(shorter[-1]) <= _left(steps[-1]) else None


def _left(step: Trial) -> set[object]:
    return {(f.key, f.verdict) for f in step.after.findings if f.verdict in ("fail", "not_checked")}
