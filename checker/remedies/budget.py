"""Limits the search by counting work, not time, so that its result is the same on any machine.

The unit of work is about what one finding takes. A check has two parts. Its fixed work (indicators
and findings) is estimated once, and taken to be the same for every variant. Its hydraulic work is
counted by the solver, and is nothing for a variant whose hydraulic model has already been solved.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from checker.assessment.assessor import Assessment, Assessor
from checker.hydraulics.workers.dispatch import OverBudget
from checker.remedies.candidate import CandidateRemedy
from checker.remedies.checked import CheckedRemedy, compare_findings

# `check` gives a small project a fixed budget, and a large one a share of its own check's work.
LARGE_CHECK = 80_000
SMALL_CHECK_BUDGET = 250_000
LARGE_CHECK_SHARE = 0.1

# `improve` is thorough. It gets this budget, or the work of this many checks if that is more.
THOROUGH_BUDGET = 8_000_000
THOROUGH_CHECKS = 20

# A large network with no hydraulics gets a second check, for its works, up to this much in all.
TWO_CHECKS_BUDGET = 600_000

# With extended-period simulation even a village is large, and every remedy must be simulated
# again. A model that is not a city's gets the work of enough checks for a plan, within these.
CHECKS_IN_TIME = 12
LEAST_BUDGET_IN_TIME = 1_500_000
MOST_BUDGET_IN_TIME = 14_000_000
THOROUGH_CHECKS_IN_TIME = 60

# What the parts of a check take, in units of work.
_UNITS_PER_CHECK = 200
_UNITS_PER_SET_OF_VALUES = 3
_LOSS_ENTRIES_PER_UNIT = 8
_SOLVED_NODES_PER_UNIT = 25
_CREDIT = 1e12


class SearchBudget:
    """Checks candidate remedies until the work allowed is spent."""

    def __init__(self, assessor: Assessor, start: Assessment, thorough: bool) -> None:
        self._assessor = assessor
        self._polishing_work = SMALL_CHECK_BUDGET
        if _is_small_model_in_time(start):
            self._polishing_work = LEAST_BUDGET_IN_TIME
        self._thorough = thorough
        self._fixed_work = _estimate_fixed_work(start)
        self._work_left = self._work_allowed(start, thorough)
        # How many variants have been checked.
        self.rechecks = 0
        # The search sets this when it leaves something untried for lack of budget.
        self.cut_short = False
        self._limit_solver()

    @property
    def is_spent(self) -> bool:
        """Whether too little is left even for a check that solves nothing."""
        return self._work_left < self._fixed_work

    def check(self, candidate: CandidateRemedy, before: Assessment) -> CheckedRemedy:
        """Apply a remedy to a copy of a variant, and check the copy. Raises OverBudget."""
        return compare_findings(candidate, before, self.assess([candidate], before))

    def assess(self, candidates: Sequence[CandidateRemedy], before: Assessment) -> Assessment:
        """Apply several remedies in turn, and check only the last variant. Raises OverBudget."""
        if not candidates:
            return before
        if self.is_spent:
            raise OverBudget
        project, added = before.project, before.added
        for candidate in candidates:
            project = candidate.apply(project)
            added = candidate.totals_after(added)
        dispatcher = self._assessor.solver.dispatcher
        solved_before = dispatcher.work
        try:
            after = self._assessor.assess(project)
        finally:
            self._work_left -= (dispatcher.work - solved_before) / _SOLVED_NODES_PER_UNIT
            self._limit_solver()
        after.added = added
        _mark_new_elements(after, before)

        self._work_left -= self._fixed_work
        self.rechecks += 1
        self._limit_solver()
        return after

    def cut_back(self) -> None:
        """Leave `check` only a little for polishing, once it has a plan that mends everything."""
        if not self._thorough:
            self._work_left = min(self._work_left, self._polishing_work)
            self._limit_solver()

    @contextmanager
    def on_credit(self) -> Iterator[None]:
        """Allow checks that must be made whatever they take. They are still paid for."""
        self._work_left += _CREDIT
        self._limit_solver()
        try:
            yield
        finally:
            self._work_left -= _CREDIT
            self._limit_solver()

    def _work_allowed(self, start: Assessment, thorough: bool) -> float:
        """Return the whole budget, which depends on the work of the project's own check."""
        hydraulic_work = self._assessor.solver.dispatcher.work / _SOLVED_NODES_PER_UNIT
        first_check = self._fixed_work + hydraulic_work
        if _is_small_model_in_time(start) and first_check < MOST_BUDGET_IN_TIME / 2:
            usual = min(
                max(LEAST_BUDGET_IN_TIME, CHECKS_IN_TIME * first_check), MOST_BUDGET_IN_TIME
            )
            if thorough:
                return max(THOROUGH_BUDGET, usual * THOROUGH_CHECKS_IN_TIME / CHECKS_IN_TIME)
            return usual
        if thorough:
            return max(THOROUGH_BUDGET, THOROUGH_CHECKS * first_check)
        if first_check < LARGE_CHECK:
            # A new tower has a steady model run in time.
            return LEAST_BUDGET_IN_TIME if hydraulic_work else SMALL_CHECK_BUDGET
        if not hydraulic_work and 2 * first_check < TWO_CHECKS_BUDGET:
            return max(SMALL_CHECK_BUDGET, 2 * first_check)
        # One check that solves nothing is always allowed. It writes no reasons and no output, so
        # it takes less than the project's own.
        return max(LARGE_CHECK_SHARE * first_check, self._fixed_work)

    def _limit_solver(self) -> None:
        """Make the solver refuse a model that the next check could not pay for."""
        left_for_solving = self._work_left - self._fixed_work
        self._assessor.solver.dispatcher.allowance = left_for_solving * _SOLVED_NODES_PER_UNIT


def _mark_new_elements(after: Assessment, before: Assessment) -> None:
    if after.analysis.network is None or before.analysis.network is None:
        return
    new, old = after.analysis.network.graph, before.analysis.network.graph
    after.new_links = before.new_links | (new.link_numbers.keys() - old.link_numbers.keys())
    after.new_nodes = before.new_nodes | (new.numbers.keys() - old.numbers.keys())


def _is_small_model_in_time(assessment: Assessment) -> bool:
    network = assessment.analysis.network
    solved = network.supply.solved if network else None
    return bool(solved and solved.solution.in_time and not solved.solution.is_large)


def _estimate_fixed_work(assessment: Assessment) -> float:
    """Return the work of a check apart from its hydraulic solves."""
    # A subject has one set of values of its own, and one for each period.
    sets_of_values = 0
    for subjects in assessment.analysis.indicators.subjects.values():
        sets_of_values += sum(1 + len(subject.periods) for subject in subjects)

    loss_entries = 0
    if network := assessment.analysis.network:
        loss_entries = sum(len(losses.failure) for losses in network.supply.shortfalls.values())

    return (
        _UNITS_PER_CHECK
        + len(assessment.findings)
        + _UNITS_PER_SET_OF_VALUES * sets_of_values
        + loss_entries / _LOSS_ENTRIES_PER_UNIT
    )
