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
from dataclasses import dataclass

from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.failures.bottlenecks import head_lost_by_link
from checker.hydraulics.failures.in_time.course import RunCourse
from checker.hydraulics.failures.in_time.method import MethodInTime, find_operations
from checker.hydraulics.failures.large.method import LargeModelMethod
from checker.hydraulics.failures.method import FailureCase, FailureMethod
from checker.hydraulics.failures.steady.method import SteadyMethod
from checker.hydraulics.preparing.numbering import Preparation, prepare
from checker.hydraulics.preparing.prepared import Closure
from checker.hydraulics.preparing.solver_text import MADE_ID_PREFIX
from checker.hydraulics.results import Shutdown, Solution
from checker.hydraulics.scenarios import Scenarios
from checker.hydraulics.workers.dispatch import Dispatcher, OverBudget, Progress, work_of
from checker.hydraulics.workers.pool import Pool
from checker.model.epanet import EpanetModel
from checker.model.hydraulics import Hydraulics
from checker.model.project import Notes

_KEPT_MODELS = 3
# About how many times more a failure takes in time than as steady states.
_RUNS_COST_MORE = 20


@dataclass(frozen=True)
class HydraulicProblem:
    """A model, and what a project asks of it. Consumers are numbered as in `required_heads_m`."""

    model: EpanetModel
    hydraulics: Hydraulics
    required_heads_m: Mapping[str, float]

    def prepared(self, notes: Notes) -> Preparation:
        """Return the model in the form in which workers solve it."""
        return prepare(self.model, self.hydraulics, self.required_heads_m, notes)


class Solver:
    """Solves hydraulic problems, and keeps the answers for the last few models.

    So a remedy that leaves the hydraulics alone is checked again with no new solve, and one
    that changes a few pipes of a large model keeps all that it has not touched.
    """

    def __init__(self, pool: Callable[[], Pool], progress: Progress | None = None) -> None:
        self.dispatcher = Dispatcher(pool, progress)
        # By a hash of the prepared model. The one that was used last stands last. A method is None
        # where normal operation did not converge.
        self._methods: OrderedDict[bytes, FailureMethod | None] = OrderedDict()
        self._scenarios: dict[FailureMethod, Scenarios] = {}
        # What a request is expected to take. It is measured on the first one.
        self._work_per_case = 0.0
        self._measured_in_time = False

    def solve(
        self, problem: HydraulicProblem, shutdowns: Sequence[Shutdown], notes: Notes
    ) -> Solution | None:
        """Find who is short of water in normal operation and in each shutdown.

        Return None if the intact network does not converge.
        """
        preparation = problem.prepared(notes)
        model = preparation.model
        cases = [_case_for(shutdown, preparation) for shutdown in shutdowns]
        work_before = self.dispatcher.work
        method = self._method_for(preparation, len(cases))
        if method is None:
            return None
        distinct = list(dict.fromkeys(cases))
        batch = method.solve(distinct, self.dispatcher, self._work_per_case)
        if not self._work_per_case and distinct:
            self._work_per_case = (self.dispatcher.work - work_before) / len(distinct)
            self._measured_in_time = model.in_time

        outcomes = [
            method.outcome(batch.answers[case], _repair_h_if_known(shutdown))
            for case, shutdown in zip(cases, shutdowns, strict=True)
        ]
        return Solution(
            normal=method.normal,
            outcomes=outcomes,
            any_out=batch.any_out,
            pipe_out=batch.pipe_out,
            districts=model.districts[model.consumers.nodes],
            in_time=model.in_time,
            is_large=model.is_large,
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
        self.dispatcher.require(case_count * self._work_per_case)
        method = self._method_for(preparation, case_count)
        assert method is not None
        closure_weights: dict[Closure, float] = {}
        for shutdown, weight in weights.items():
            closure = preparation.closure(shutdown)
            closure_weights[closure] = closure_weights.get(closure, 0) + weight
        peak_moment, peak_factors = method.peak()
        arguments = (model, peak_moment, peak_factors, closure_weights, consumers)
        (scores,) = self.dispatcher.run(None, head_lost_by_link, [arguments])
        return {name: float(scores[link]) for name, link in preparation.link_numbers.items()}

    def course(
        self,
        problem: HydraulicProblem,
        shutdown: Shutdown,
        season: int,
        start_s: int,
        consumer: int,
    ) -> RunCourse | None:
        """Return the course of one failure in a model that has tanks, and has been solved."""
        preparation = problem.prepared(Notes())
        method = self._method_for(preparation, case_count=0)
        assert isinstance(method, MethodInTime)
        case = _case_for(shutdown, preparation)
        return method.course(case, season, start_s, consumer, self.dispatcher)

    def scenarios(self, problem: HydraulicProblem) -> Scenarios:
        """Return what solves fires and events in a model whose failures have been solved."""
        preparation = problem.prepared(Notes())
        method = self._method_for(preparation, case_count=0)
        assert method is not None
        if method not in self._scenarios:
            operations = method.operations if isinstance(method, MethodInTime) else []
            self._scenarios[method] = Scenarios(preparation, operations, self.dispatcher)
        return self._scenarios[method]

    def can_solve_again(self, problem: HydraulicProblem, in_time: bool = False) -> bool:
        """Tell whether the allowance will pay for every failure of a changed model.

        With `in_time`, the change is one that needs runs in time, as a new tank does.
        """
        work = len(problem.model.links) * self._work_per_case
        if in_time and not self._measured_in_time:
            work *= _RUNS_COST_MORE
        return work <= self.dispatcher.allowance

    def affordable_pipes(
        self, problem: HydraulicProblem, pairs: list[tuple[str, str]]
    ) -> list[bool]:
        """Say of each pair of nodes whether a model with a new pipe between them could be checked.

        It is for a model that cannot be solved again in full. A large one may still take a pipe
        that leaves normal operation alone. Raises OverBudget.
        """
        preparation = problem.prepared(Notes())
        if not (preparation.model.in_time and preparation.model.is_large):
            raise OverBudget
        method = self._method_for(preparation, len(preparation.model.edges))
        assert isinstance(method, LargeModelMethod)
        return method.level_pairs(pairs, self.dispatcher)

    def _method_for(self, preparation: Preparation, case_count: int) -> FailureMethod | None:
        """Return the method that holds a model's normal operation, or None if that does not solve.

        `case_count` is the number of cases that are to follow.
        """
        key = hashlib.sha256(pickle.dumps(preparation.model)).digest()
        if key not in self._methods:
            method = self._adapted_method(preparation)
            if method is None:
                self.dispatcher.require(case_count * self._work_per_case)
                method = self._new_method(preparation)
            if method is not None:
                self.dispatcher.work += work_of(method.solves, preparation.model.node_count)
            self._methods[key] = method
        self._methods.move_to_end(key)
        while len(self._methods) > _KEPT_MODELS:
            _, dropped = self._methods.popitem(last=False)
            if dropped is not None:
                self._scenarios.pop(dropped, None)
        return self._methods[key]

    def _adapted_method(self, preparation: Preparation) -> FailureMethod | None:
        """Return a method that keeps what a change has left alone of the last large model."""
        for method in reversed(self._methods.values()):
            if isinstance(method, LargeModelMethod):
                return method.adapted_to(preparation, self.dispatcher)
        return None

    def _new_method(self, preparation: Preparation) -> FailureMethod | None:
        """Start the method that suits a model. Return None if the model does not converge."""
        model = preparation.model
        try:
            if not model.in_time:
                return SteadyMethod(model, self.dispatcher)
            operations = find_operations(model, self.dispatcher)
        except NotConverged:
            return None
        if model.is_large:
            return LargeModelMethod(preparation, operations)
        return MethodInTime(model, operations)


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
