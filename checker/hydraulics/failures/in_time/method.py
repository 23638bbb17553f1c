"""The entry point of the method in time: finds normal operation, and hands failures to workers."""

from collections.abc import Sequence
from dataclasses import replace

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.in_time.course import RunCourse, run_course
from checker.hydraulics.failures.in_time.normal import NormalOperation, find_normal_operation
from checker.hydraulics.failures.in_time.screening import screen_failures
from checker.hydraulics.failures.in_time.season_effect import SeasonEffect, join_seasons
from checker.hydraulics.failures.in_time.season_tools import opened_season
from checker.hydraulics.failures.in_time.stages import SeasonEffectFinder
from checker.hydraulics.failures.method import FailureBatch, FailureCase
from checker.hydraulics.failures.tasks import RememberedTasks, split_into_tasks
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import Outcome
from checker.hydraulics.workers.dispatch import Dispatcher

# Failures differ a hundredfold in cost, so there are many small tasks. They are cut the same way
# for any number of workers, since warm starts make the last digits depend on the order of solves.
_TASKS_WANTED = 16
_MOST_CASES_PER_TASK = 24


def find_operations(model: PreparedModel, dispatcher: Dispatcher) -> list[NormalOperation]:
    """Run normal operation at each distinct factor of demand. Raises NotConverged.

    Seasons that differ only in their failure rates share one operation.
    """
    tasks = [(model, demand_factor) for demand_factor in dict.fromkeys(model.season_factors)]
    operations = []
    for operation in dispatcher.run("normal", find_normal_operation, tasks):
        if operation is None:
            raise NotConverged
        operations.append(operation)
    return operations


class MethodInTime:
    """A model with its normal operation."""

    def __init__(self, model: PreparedModel, operations: list[NormalOperation]) -> None:
        self._model = model
        self.operations = operations
        demand_factors = [operation.demand_factor for operation in operations]
        self._operation_of_season = [demand_factors.index(each) for each in model.season_factors]
        self.normal = [operations[number].supply for number in self._operation_of_season]
        self.solves = sum(operation.solves for operation in operations)
        self.crests: SiphonCrests = {}
        for operation in operations:
            self.crests |= operation.crests
        self._tasks = RememberedTasks("solving", solve_failures_in_time, model, operations)

    def solve(
        self, cases: list[FailureCase], dispatcher: Dispatcher, work_per_case: float
    ) -> FailureBatch:
        """Return a batch with the Outcome of each failure. Raises OverBudget."""
        task_size = min(len(cases) // _TASKS_WANTED + 1, _MOST_CASES_PER_TASK)
        return self._tasks.run(dispatcher, split_into_tasks(cases, task_size), work_per_case)

    def outcome(self, answer: Outcome, repair_h: float | None) -> Outcome:
        """Give every season its shortfall. A worker returns one for each factor of demand."""
        seasons = [answer.seasons[number] for number in self._operation_of_season]
        return replace(answer, seasons=seasons)

    def course(
        self, case: FailureCase, season: int, start_s: int, consumer: int, dispatcher: Dispatcher
    ) -> RunCourse | None:
        """Run a failure from one start, and return its course for one consumer."""
        normal = self.operations[self._operation_of_season[season]]
        task = (self._model, normal, case, start_s, consumer)
        (course,) = dispatcher.run(None, run_course, [task])
        return course

    def peak(self) -> tuple[SnapshotConditions, Floats]:
        """Return the moment of the busiest season at which most consumers have their least head."""
        busiest = max(self.operations, key=lambda operation: operation.demand_factor)
        moment = busiest.probes[0]
        return moment, self._model.timetable.factors_at(moment.time_s, busiest.demand_factor)


def solve_failures_in_time(
    model: PreparedModel, operations: list[NormalOperation], cases: Sequence[FailureCase]
) -> FailureBatch:
    """Return a batch with the Outcome of each failure. Runs in a worker."""
    batch = FailureBatch.empty(len(model.consumers))
    connectivity = Connectivity(model)
    cut_off_by_case = [connectivity.always_cut_off(case.closure) for case in cases]

    closures = [case.closure for case in cases]
    effects: dict[FailureCase, list[SeasonEffect]] = {case: [] for case in cases}
    for normal in operations:
        with opened_season(model, connectivity, normal) as tools:
            first_effects = screen_failures(
                tools.snapshots, tools.standby, normal, closures, cut_off_by_case
            )
            for case, first, cut_off in zip(cases, first_effects, cut_off_by_case, strict=True):
                effect = SeasonEffectFinder(
                    tools.run_set(case), tools.starts, first, cut_off
                ).find()
                effects[case].append(effect._replace(crests=tools.take_crests() | first.crests))
                batch.include(case, effect.extremes)
            batch.solves += tools.solves
    batch.answers = {case: join_seasons(model, case, effects[case]) for case in cases}
    return batch
