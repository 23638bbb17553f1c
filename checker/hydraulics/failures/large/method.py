"""The entry point for a large model that runs in time: sifts its failures, and solves the rest."""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.failures.in_time.method import MethodInTime
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.large.reuse import (
    adapt_normal_operation,
    find_level_pairs,
    find_untouched,
)
from checker.hydraulics.failures.large.sifting import (
    SOLVES_PER_SIFTED_CASE,
    Unsettled,
    sift_failures,
)
from checker.hydraulics.failures.large.solving import SolvedFailure, solve_unsettled_failures
from checker.hydraulics.failures.method import FailureBatch, FailureCase
from checker.hydraulics.failures.tasks import RememberedTasks, split_into_tasks
from checker.hydraulics.preparing.numbering import Preparation
from checker.hydraulics.preparing.prepared import Closure
from checker.hydraulics.workers.dispatch import Dispatcher, work_of

# Each task first solves and factorises the intact network, so there are few of them for sifting.
_CASES_PER_SIFTING_TASK = 1000
_CASES_PER_COMPARING_TASK = 200
_CASES_PER_TASK = 40
_SOLVES_PER_IMPRINT = 2


class _FullyRunModel(NamedTuple):
    """A model whose normal operation was run, and not adapted from that of another."""

    preparation: Preparation
    operations: list[NormalOperation]


class LargeModelMethod(MethodInTime):
    """A large model with its normal operation, and the answers that it has or may take over."""

    def __init__(
        self,
        preparation: Preparation,
        operations: list[NormalOperation],
        earlier: "LargeModelMethod | None" = None,
    ) -> None:
        super().__init__(preparation.model, operations)
        self._preparation = preparation
        self._origin: _FullyRunModel = (
            earlier._origin if earlier else _FullyRunModel(preparation, operations)
        )
        self._sifting = RememberedTasks("sifting", sift_failures, self._model, operations)
        self._solved: dict[FailureCase, SolvedFailure] = {}
        # The answers of the model before a change, which hold here only once they are compared.
        self._inherited: dict[FailureCase, SolvedFailure] = {}
        if earlier:
            for case, solved in (earlier._inherited | earlier._solved).items():
                self._inherited[self._renumbered(case, earlier._preparation)] = solved
        # The mean over the failures that have been solved.
        self._solves_per_case: float = earlier._solves_per_case if earlier else 0.0

    def adapted_to(
        self, preparation: Preparation, dispatcher: Dispatcher
    ) -> "LargeModelMethod | None":
        """Return the method for a changed model, if the change has left normal operation alone."""
        before, operations = self._origin
        if not preparation.differs_only_in_pipes(before):
            return None
        tasks = [(before.model, preparation.model, normal) for normal in operations]
        adapted = dispatcher.run("normal", adapt_normal_operation, tasks)
        kept = [normal for normal in adapted if normal is not None]
        if len(kept) < len(adapted):
            return None
        return LargeModelMethod(preparation, kept, earlier=self)

    def level_pairs(self, pairs: list[tuple[str, str]], dispatcher: Dispatcher) -> list[bool]:
        """Say of each pair of nodes whether a pipe between them would change no head."""
        numbers = self._preparation.node_numbers
        numbered = np.array([[numbers[first], numbers[second]] for first, second in pairs])
        task = (self._model, self.operations, numbered)
        (is_level,) = dispatcher.run(None, find_level_pairs, [task])
        return list(is_level.tolist())

    def solve(
        self, cases: list[FailureCase], dispatcher: Dispatcher, work_per_case: float
    ) -> FailureBatch:
        """Return a batch with the Outcome of each failure. Raises OverBudget."""
        # A failure that needed solving will need it with another repair time too.
        hard = {case.closure for case in self._solved}
        changed = [case for case in cases if case.closure in hard and case not in self._solved]
        dispatcher.require(self._work(len(changed) * self._solves_per_case))

        tasks = split_into_tasks(cases, _CASES_PER_SIFTING_TASK)
        batch = self._sifting.run(dispatcher, tasks, self._work(SOLVES_PER_SIFTED_CASE))
        unsettled = {
            case: answer for case, answer in batch.answers.items() if isinstance(answer, Unsettled)
        }
        self._take_over([case for case in unsettled if case in self._inherited], dispatcher)
        self._solve_new({c: unsettled[c] for c in unsettled if c not in self._solved}, dispatcher)
        for case in unsettled:
            batch.answers[case] = self._solved[case].outcome
            batch.include(case, self._solved[case].extremes)
        return batch

    def _take_over(self, cases: list[FailureCase], dispatcher: Dispatcher) -> None:
        """Keep those of the inherited answers that the change has not touched."""
        inherited = {case: self._inherited.pop(case) for case in cases}
        comparable = [case for case in cases if inherited[case].imprints]
        tasks = split_into_tasks(comparable, _CASES_PER_COMPARING_TASK)
        arguments = [
            (self._model, self.operations, task, [inherited[case].imprints for case in task])
            for task in tasks
        ]
        answers = dispatcher.run("sifting", find_untouched, arguments)
        dispatcher.work += self._work(_SOLVES_PER_IMPRINT * len(comparable) * len(self.operations))
        for task, untouched in zip(tasks, answers, strict=True):
            for case, is_untouched in zip(task, untouched, strict=True):
                if is_untouched:
                    self._solved[case] = inherited[case]

    def _solve_new(self, unsettled: dict[FailureCase, Unsettled], dispatcher: Dispatcher) -> None:
        if not unsettled:
            return
        dispatcher.require(self._work(len(unsettled) * self._solves_per_case))
        tasks = split_into_tasks(self._neighbours_together(list(unsettled)), _CASES_PER_TASK)
        # The dearest go first, so that no worker is left with one of them at the end.
        tasks.sort(key=lambda task: -sum(unsettled[case].is_unsure for case in task))
        arguments = [
            (self._model, self.operations, {case: unsettled[case] for case in task})
            for task in tasks
        ]
        sizes = [len(task) for task in tasks]
        batches = dispatcher.run("solving", solve_unsettled_failures, arguments, sizes)
        solves = sum(batch.solves for batch in batches)
        dispatcher.work += self._work(solves)
        self._solves_per_case = self._solves_per_case or solves / len(unsettled)
        for batch in batches:
            self._solved |= batch.answers

    def _neighbours_together(self, cases: list[FailureCase]) -> list[FailureCase]:
        """Put the failures in the order of a walk through them, so that neighbours share a task."""
        import networkx as nx

        edges = self._model.edges
        ends = {case: edges[min(case.closure.links, default=0)].ends for case in cases}
        walk = nx.dfs_preorder_nodes(nx.Graph(list(ends.values())))
        places = {node: place for place, node in enumerate(walk)}
        return sorted(cases, key=lambda case: max(places[node] for node in ends[case]))

    def _renumbered(self, case: FailureCase, before: Preparation) -> FailureCase:
        """Return a failure of the model before a change, in this one's numbers."""
        numbers = self._preparation.link_numbers
        # A link that is gone gets a number that no failure has.
        links = (numbers.get(before.link_ids[link], -1) for link in case.closure.links)
        return case._replace(closure=Closure(frozenset(links), case.closure.stops_inflows))

    def _work(self, solves: float) -> float:
        return work_of(solves, self._model.node_count)
