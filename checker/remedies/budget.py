"""Limits the search by counting work, not time, so that its result is the same on any machine."""

from checker.assessment.assessor import Assessment, Assessor
from checker.hydraulics.solver import OverBudget
from checker.remedies.change import Change
from checker.remedies.trial import Trial, compare

# The unit is about the work of one finding. A check that takes more than this is large.
LARGE_CHECK = 80_000
SMALL_CHECK_BUDGET = 250_000
LARGE_CHECK_SHARE = 0.1
THOROUGH_BUDGET = 8_000_000
THOROUGH_CHECKS = 20
# With runs in time even a village is large, and every remedy must be run again. A check of up to
# this size gets a few checks' worth, and `improve` many.
MODEST_CHECK_IN_TIME = 2_000_000
LEAST_BUDGET_IN_TIME = 750_000
CHECKS_IN_TIME, THOROUGH_CHECKS_IN_TIME = 3, 100
_SOLVED_NODES_PER_UNIT = 25
_UNITS_PER_CHECK = 200


class Budget:
    """Checks changes until the work allowed is spent."""

    def __init__(self, assessor: Assessor, first: Assessment, thorough: bool) -> None:
        self._assessor = assessor
        self._unsolved_cost = _cost_without_solves(first)
        whole = self._unsolved_cost + assessor.solver.work / _SOLVED_NODES_PER_UNIT
        network = first.analysis.network
        solved = network.supply.solved if network else None
        if solved and solved.solution.in_time and whole < MODEST_CHECK_IN_TIME:
            self.left = max(LEAST_BUDGET_IN_TIME, CHECKS_IN_TIME * whole)
            if thorough:
                self.left = max(THOROUGH_BUDGET, THOROUGH_CHECKS_IN_TIME * whole)
        elif thorough:
            self.left = max(THOROUGH_BUDGET, THOROUGH_CHECKS * whole)
        elif whole < LARGE_CHECK:
            self.left = SMALL_CHECK_BUDGET
        else:
            # A re-check with no new solve, no reasons and no output is always less than the check.
            self.left = max(LARGE_CHECK_SHARE * whole, self._unsolved_cost)
        self.rechecks = 0
        self.cut_short = False
        self._allow_solves()

    def _allow_solves(self) -> None:
        self._assessor.solver.allowance = (self.left - self._unsolved_cost) * _SOLVED_NODES_PER_UNIT

    @property
    def spent(self) -> bool:
        """Whether not even the cheapest re-check is left."""
        return self.left < self._unsolved_cost

    def try_out(self, change: Change, before: Assessment) -> Trial:
        """Apply a change to a copy, and check the copy. Raises OverBudget."""
        solver = self._assessor.solver
        if self.spent:
            raise OverBudget
        work = solver.work
        after = self._assessor.assess(change.apply(before.project))
        after.added = change.on_top_of(before.added)
        self.left -= self._unsolved_cost + (solver.work - work) / _SOLVED_NODES_PER_UNIT
        self.rechecks += 1
        self._allow_solves()
        return compare(change, before, after)


def _cost_without_solves(assessment: Assessment) -> float:
    subjects = [s for kind in assessment.analysis.indicators.subjects.values() for s in kind]
    periods = sum(len(subject.periods) for subject in subjects)
    network = assessment.analysis.network
    entries = (
        sum(len(losses.failure) for losses in network.supply.shortfalls.values()) if network else 0
    )
    return _UNITS_PER_CHECK + len(assessment.findings) + 3 * (len(subjects) + periods) + entries / 8
