"""The entry point: solves a model's failures on a pool, and remembers what it has solved."""

import hashlib
import math
import pickle
from collections import OrderedDict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.failures.bottlenecks import head_lost_by_link
from checker.hydraulics.failures.in_time.method import MethodInTime
from checker.hydraulics.failures.method import Batch, Case, Method
from checker.hydraulics.failures.steady.method import SteadyMethod
from checker.hydraulics.preparing.numbering import Preparation, prepare
from checker.hydraulics.preparing.prepared import Closure, PreparedModel
from checker.hydraulics.results import Extremes, Shutdown, Solution
from checker.hydraulics.workers.pool import Pool, Progress
from checker.model.epanet import EpanetModel
from checker.model.hydraulics import Hydraulics
from checker.model.project import Notes

_KEPT_MODELS = 3
# The Python around a solve costs about as much as solving this many nodes.
_NODES_PER_CALL = 300


class OverBudget(Exception):
    """A solve was refused because it would take more than the allowance."""


@dataclass(frozen=True)
class HydraulicProblem:
    """A model, and what a project asks of it. Consumers are numbered as in `required_heads_m`."""

    model: EpanetModel
    hydraulics: Hydraulics
    required_heads_m: Mapping[str, float]

    def prepared(self, notes: Notes) -> Preparation:
        """The model as workers solve it."""
        return prepare(self.model, self.hydraulics, self.required_heads_m, notes)


@dataclass
class _Solved:
    # None where normal operation did not converge.
    method: Method | None
    batches: dict[tuple[Case, ...], Batch] = field(default_factory=dict)


class Solver:
    """A remedy that leaves the hydraulics alone is checked again with no new solve."""

    def __init__(self, pool: Callable[[], Pool], progress: Progress | None = None) -> None:
        self._pool = pool
        self.progress = progress
        self._solved: OrderedDict[bytes, _Solved] = OrderedDict()
        # Counted in solves of one node, which is the same on every machine.
        self.work = 0
        self.allowance = math.inf
        self._work_per_case = 0.0

    def solve(
        self, problem: HydraulicProblem, shutdowns: Sequence[Shutdown], notes: Notes
    ) -> Solution | None:
        """Who is short of water in each shutdown. None if the intact model does not converge."""
        preparation = problem.prepared(notes)
        model = preparation.model
        cases = [_case(preparation, shutdown) for shutdown in shutdowns]
        work_before = self.work
        solved = self._with_normal_operation(model, len(cases))
        method = solved.method
        if method is None:
            return None
        tasks = _tasks(cases, method.batch_size(len(cases)))
        if missing := [task for task in tasks if task not in solved.batches]:
            case_count = sum(map(len, missing))
            self._check_allowance(case_count)
            solved.batches |= zip(missing, self._batches(model, method, missing), strict=True)
            self._work_per_case = self._work_per_case or (self.work - work_before) / case_count

        answers: dict[Case, object] = {}
        any_out, pipe_out = (Extremes.of_nothing(len(model.consumers)) for _ in range(2))
        for task in tasks:
            batch = solved.batches[task]
            answers |= dict(zip(task, batch.answers, strict=True))
            any_out.include(batch.any_out)
            pipe_out.include(batch.pipe_out)
        outcomes = [
            method.outcome(answers[case], _known(shutdown.repair_h))
            for case, shutdown in zip(cases, shutdowns, strict=True)
        ]
        timetable = model.timetable
        return Solution(
            *(method.normal, outcomes, any_out, pipe_out, model.districts[model.consumers.nodes]),
            *(model.in_time, timetable.clock_start_s, timetable.cycle_s),
        )

    def bottlenecks(
        self, problem: HydraulicProblem, weights: Mapping[Shutdown, float], consumers: list[int]
    ) -> dict[str, float]:
        """By link, how much of some consumers' head it takes at the peak of some shutdowns."""
        preparation = problem.prepared(Notes())
        model = preparation.model
        # Whatever is found must be checked again, which takes every case.
        self._check_allowance(len(model.edges))
        method = self._with_normal_operation(model, len(model.edges)).method
        assert method is not None
        by_closure: dict[Closure, float] = {}
        for shutdown, weight in weights.items():
            closure = preparation.closure(shutdown)
            by_closure[closure] = by_closure.get(closure, 0) + weight
        task = (model, *method.peak(), by_closure, consumers)
        (scores,) = self._pool().map(head_lost_by_link, [task])
        return {name: float(scores[link]) for name, link in preparation.link_numbers.items()}

    def _check_allowance(self, case_count: int) -> None:
        if case_count * self._work_per_case > self.allowance:
            raise OverBudget

    def _with_normal_operation(self, model: PreparedModel, case_count: int) -> _Solved:
        key = hashlib.sha256(pickle.dumps(model)).digest()
        if key not in self._solved:
            self._check_allowance(case_count)
            self._report(0, case_count)
            try:
                method: Method = (MethodInTime if model.in_time else SteadyMethod)(
                    model, self._pool()
                )
            except NotConverged:
                self._solved[key] = _Solved(None)
            else:
                self._solved[key] = _Solved(method)
                self._count(model, method.solves)
        self._solved.move_to_end(key)
        while len(self._solved) > _KEPT_MODELS:
            self._solved.popitem(last=False)
        return self._solved[key]

    def _batches(
        self, model: PreparedModel, method: Method, tasks: list[tuple[Case, ...]]
    ) -> list[Batch]:
        done, total = 0, sum(map(len, tasks))

        def on_done(index: int) -> None:
            nonlocal done
            done += len(tasks[index])
            self._report(done, total)

        function, arguments = method.task()
        batches = self._pool().map(function, [(*arguments, task) for task in tasks], on_done)
        self._count(model, sum(batch.solves for batch in batches))
        return batches

    def _count(self, model: PreparedModel, solves: int) -> None:
        self.work += solves * (model.node_count + _NODES_PER_CALL)

    def _report(self, done: int, total: int) -> None:
        if self.progress:
            self.progress(done, total)


def _known(hours: float) -> float | None:
    return None if math.isnan(hours) else hours


def _case(preparation: Preparation, shutdown: Shutdown) -> Case:
    # In a steady model, the length of a repair changes no head.
    repair_h = _known(shutdown.repair_h) if preparation.model.in_time else None
    return Case(preparation.closure(shutdown), repair_h, shutdown.of_pipe, shutdown.single)


def _tasks(cases: Sequence[Case], size: int) -> list[tuple[Case, ...]]:
    """Pipes are kept apart, so that a change of facilities leaves their batches as they are."""
    tasks = []
    for of_pipe in (True, False):
        alike = tuple(dict.fromkeys(case for case in cases if case.of_pipe == of_pipe))
        tasks += [alike[first : first + size] for first in range(0, len(alike), size)]
    return tasks
