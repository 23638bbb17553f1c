"""The entry point: solves a model's failures on a pool of workers, and remembers the answers.

`Solver.solve` prepares the model, solves its normal operation, and turns each shutdown into a case.
Equal cases are solved once. They go to the workers in tasks of several cases, and each task comes
back as a batch of answers. A large model's cases are sifted first, and only the rest are solved.
"""

import hashlib
import math
import pickle
from collections import OrderedDict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.failures.bottlenecks import head_lost_by_link
from checker.hydraulics.failures.in_time.method import MethodInTime
from checker.hydraulics.failures.large.method import LargeModelMethod
from checker.hydraulics.failures.method import (
    FailureBatch,
    FailureCase,
    FailureMethod,
    Unsettled,
    WorkerJob,
)
from checker.hydraulics.failures.steady.method import SteadyMethod
from checker.hydraulics.preparing.numbering import Preparation, prepare
from checker.hydraulics.preparing.prepared import Closure, PreparedModel
from checker.hydraulics.preparing.solver_text import MADE_ID_PREFIX
from checker.hydraulics.results import Extremes, Shutdown, Solution
from checker.hydraulics.workers.pool import Pool, Progress, Stage
from checker.model.epanet import EpanetModel
from checker.model.hydraulics import Hydraulics
from checker.model.project import Notes

# The cases that one worker is sent at once.
WorkerTask = tuple[FailureCase, ...]

_KEPT_MODELS = 3
# The Python around a solve costs about as much as solving this many nodes.
_NODES_PER_CALL = 300


class OverBudget(Exception):
    """A solve was refused because it would take more work than the solver's allowance."""


@dataclass(frozen=True)
class HydraulicProblem:
    """A model, and what a project asks of it. Consumers are numbered as in `required_heads_m`."""

    model: EpanetModel
    hydraulics: Hydraulics
    required_heads_m: Mapping[str, float]

    def prepared(self, notes: Notes) -> Preparation:
        """Return the model in the form in which workers solve it."""
        return prepare(self.model, self.hydraulics, self.required_heads_m, notes)


@dataclass
class _SolvedModel:
    """What has been solved of one model so far."""

    # It holds normal operation, and is None where that did not converge.
    method: FailureMethod | None
    sifted: dict[WorkerTask, FailureBatch] = field(default_factory=dict)
    solved: dict[WorkerTask, FailureBatch] = field(default_factory=dict)


class Solver:
    """Solves hydraulic problems, and keeps the answers for the last few models.

    So a remedy that leaves the hydraulics alone is checked again with no new solve.
    """

    def __init__(self, pool: Callable[[], Pool], progress: Progress | None = None) -> None:
        self._get_pool = pool
        self.progress = progress
        # By a hash of the prepared model. The one that was used last stands last.
        self._solved_models: OrderedDict[bytes, _SolvedModel] = OrderedDict()
        # The work done so far, counted in solves of one node, which is the same on every machine.
        self.work = 0
        # A request that is expected to take more work than this raises OverBudget.
        self.allowance = math.inf
        # The basis of that estimate. It is measured on the first request.
        self._work_per_case = 0.0

    def solve(
        self, problem: HydraulicProblem, shutdowns: Sequence[Shutdown], notes: Notes
    ) -> Solution | None:
        """Find who is short of water in normal operation and in each shutdown.

        Return None if the intact network does not converge.
        """
        preparation = problem.prepared(notes)
        model = preparation.model
        cases = [_case_for(shutdown, preparation) for shutdown in shutdowns]
        work_before = self.work
        solved = self._recall_or_solve_normal_operation(model, len(cases))
        method = solved.method
        if method is None:
            return None

        distinct = list(dict.fromkeys(cases))
        batches = self._solve_cases(model, solved, distinct)
        if not self._work_per_case and distinct:
            self._work_per_case = (self.work - work_before) / len(distinct)

        # Gather the batches, and put their answers back in the order of the shutdowns.
        answers: dict[FailureCase, object] = {}
        any_out = Extremes.empty(len(model.consumers))
        pipe_out = Extremes.empty(len(model.consumers))
        for task, batch in batches:
            answers.update(zip(task, batch.answers, strict=True))
            any_out.include(batch.any_out)
            pipe_out.include(batch.pipe_out)
        outcomes = [
            method.outcome(answers[case], _repair_h_if_known(shutdown))
            for case, shutdown in zip(cases, shutdowns, strict=True)
        ]
        return Solution(
            normal=method.normal,
            outcomes=outcomes,
            any_out=any_out,
            pipe_out=pipe_out,
            districts=model.districts[model.consumers.nodes],
            in_time=model.in_time,
            clock_start_s=model.timetable.clock_start_s,
            cycle_s=model.timetable.cycle_s,
            crests_in_normal_operation=method.crests,
            crest_ids=_name_crests([method.crests, *(one.crests for one in outcomes)], preparation),
        )

    def bottlenecks(
        self, problem: HydraulicProblem, weights: Mapping[Shutdown, float], consumers: list[int]
    ) -> dict[str, float]:
        """Score each link by the head that some consumers lose in it, at the peak of demand.

        The score is a sum over the shutdowns in `weights`, each with its weight.
        """
        preparation = problem.prepared(Notes())
        model = preparation.model
        # A remedy that follows from the scores must be checked, which takes a case for each link.
        case_count = len(model.edges)
        self._check_allowance(case_count)
        method = self._recall_or_solve_normal_operation(model, case_count).method
        assert method is not None
        closure_weights: dict[Closure, float] = {}
        for shutdown, weight in weights.items():
            closure = preparation.closure(shutdown)
            closure_weights[closure] = closure_weights.get(closure, 0) + weight
        peak_moment, peak_factors = method.peak()
        arguments = (model, peak_moment, peak_factors, closure_weights, consumers)
        (scores,) = self._get_pool().map(head_lost_by_link, [arguments])
        return {name: float(scores[link]) for name, link in preparation.link_numbers.items()}

    def _check_allowance(self, case_count: int) -> None:
        if case_count * self._work_per_case > self.allowance:
            raise OverBudget

    def _recall_or_solve_normal_operation(
        self, model: PreparedModel, case_count: int
    ) -> _SolvedModel:
        """Return what has been solved of a model. For a new model, solve its normal operation.

        `case_count` is the number of cases that are to follow.
        """
        key = hashlib.sha256(pickle.dumps(model)).digest()
        if key not in self._solved_models:
            self._check_allowance(case_count)
            self._report_progress("normal", 0, 1)
            self._solved_models[key] = _SolvedModel(self._solve_normal_operation(model))
        self._solved_models.move_to_end(key)
        while len(self._solved_models) > _KEPT_MODELS:
            self._solved_models.popitem(last=False)
        return self._solved_models[key]

    def _solve_normal_operation(self, model: PreparedModel) -> FailureMethod | None:
        """Start the method that suits a model. Return None if the model does not converge."""
        method_class: Callable[[PreparedModel, Pool], FailureMethod] = SteadyMethod
        if model.in_time:
            method_class = LargeModelMethod if model.is_large else MethodInTime
        try:
            method = method_class(model, self._get_pool())
        except NotConverged:
            return None
        self._count_work(model, method.solves)
        return method

    def _solve_cases(
        self, model: PreparedModel, known: _SolvedModel, cases: list[FailureCase]
    ) -> list[tuple[WorkerTask, FailureBatch]]:
        """Return batches with an answer for every case. A later answer replaces an earlier one."""
        method = known.method
        assert method is not None
        batches = []
        unsettled: dict[FailureCase, Unsettled] = {}
        if sifting := method.sifting():
            tasks = _split_into_tasks(cases, sifting.cases_per_task)
            batches += self._run_tasks(model, "sifting", sifting, tasks, known.sifted, {})
            for task, batch in batches:
                for case, answer in zip(task, batch.answers, strict=True):
                    if isinstance(answer, Unsettled):
                        unsettled[case] = answer
            cases = list(unsettled)
        solving = method.solving(len(cases))
        tasks = _split_into_tasks(method.in_order(cases), solving.cases_per_task)
        return batches + self._run_tasks(model, "solving", solving, tasks, known.solved, unsettled)

    def _run_tasks(
        self,
        model: PreparedModel,
        stage: Stage,
        job: WorkerJob,
        tasks: list[WorkerTask],
        done: dict[WorkerTask, FailureBatch],
        unsettled: Mapping[FailureCase, Unsettled],
    ) -> list[tuple[WorkerTask, FailureBatch]]:
        """Have the workers do those of some tasks that are not done, and return all the batches."""
        new_tasks = [task for task in tasks if task not in done]
        case_count = sum(map(len, new_tasks))
        cases_done = 0

        def on_done(task_index: int) -> None:
            nonlocal cases_done
            cases_done += len(new_tasks[task_index])
            self._report_progress(stage, cases_done, case_count)

        if new_tasks:
            self._check_allowance(case_count)
            self._report_progress(stage, 0, case_count)
            arguments = []
            for task in new_tasks:
                sifted = [[unsettled[case] for case in task]] if unsettled else []
                arguments.append((*job.shared_arguments, task, *sifted))
            batches = self._get_pool().map(job.function, arguments, on_done)
            self._count_work(model, sum(batch.solves for batch in batches))
            done.update(zip(new_tasks, batches, strict=True))
        return [(task, done[task]) for task in tasks]

    def _count_work(self, model: PreparedModel, solves: int) -> None:
        self.work += solves * (model.node_count + _NODES_PER_CALL)

    def _report_progress(self, stage: Stage, done: int, total: int) -> None:
        if self.progress:
            self.progress(stage, done, total)


def _name_crests(all_crests: list[SiphonCrests], preparation: Preparation) -> dict[int, str]:
    nodes: set[int] = set()
    for crests in all_crests:
        nodes.update(crests.values())
    return {node: preparation.node_ids[node].removeprefix(MADE_ID_PREFIX) for node in nodes}


def _repair_h_if_known(shutdown: Shutdown) -> float | None:
    return None if math.isnan(shutdown.repair_h) else shutdown.repair_h


def _case_for(shutdown: Shutdown, preparation: Preparation) -> FailureCase:
    # In a steady model, the length of a repair changes no head.
    repair_h = _repair_h_if_known(shutdown) if preparation.model.in_time else None
    return FailureCase(preparation.closure(shutdown), repair_h, shutdown.of_pipe, shutdown.single)


def _split_into_tasks(cases: Sequence[FailureCase], task_size: int) -> list[WorkerTask]:
    """Split some cases into tasks.

    Pipes get tasks of their own, so that their answers still serve after a change of facilities.
    """
    pipe_cases = tuple(case for case in cases if case.of_pipe)
    other_cases = tuple(case for case in cases if not case.of_pipe)
    tasks = []
    for group in (pipe_cases, other_cases):
        for first in range(0, len(group), task_size):
            tasks.append(group[first : first + task_size])
    return tasks
