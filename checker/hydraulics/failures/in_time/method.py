"""The entry point of the method in time: finds normal operation, and hands failures to workers."""

from collections.abc import Sequence
from dataclasses import replace

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.in_time.normal import NormalOperation, find_normal_operation
from checker.hydraulics.failures.in_time.screening import screen_failures
from checker.hydraulics.failures.in_time.season_effect import SeasonEffect, join_seasons
from checker.hydraulics.failures.in_time.season_tools import opened_season
from checker.hydraulics.failures.in_time.stages import SeasonEffectFinder
from checker.hydraulics.failures.method import FailureBatch, FailureCase, WorkerJob
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import Outcome
from checker.hydraulics.workers.pool import Pool

# Failures differ a hundredfold in cost, so there are many small tasks. They are cut the same way
# for any number of workers, since warm starts make the last digits depend on the order of solves.
_TASKS_WANTED = 16
_MOST_CASES_PER_TASK = 24


class MethodInTime:
    """A model with its normal operation. Making one raises NotConverged if that does not solve."""

    def __init__(self, model: PreparedModel, pool: Pool) -> None:
        self._model = model
        # Seasons that differ only in their failure rates share one operation, and are solved once.
        demand_factors = list(dict.fromkeys(model.season_factors))
        self._operation_of_season = [demand_factors.index(each) for each in model.season_factors]
        self._operations: list[NormalOperation] = []
        self.crests: SiphonCrests = {}
        tasks = [(model, demand_factor) for demand_factor in demand_factors]
        for operation in pool.map(find_normal_operation, tasks):
            if operation is None:
                raise NotConverged
            self._operations.append(operation)
            self.crests |= operation.crests
        self.normal = [self._operations[number].supply for number in self._operation_of_season]
        self.solves = sum(operation.solves for operation in self._operations)

    def sifting(self) -> WorkerJob | None:
        """Return no job, since a small model can afford to solve every failure."""
        return None

    def solving(self, case_count: int) -> WorkerJob:
        """Return the job that solves failures."""
        cases_per_task = min(case_count // _TASKS_WANTED + 1, _MOST_CASES_PER_TASK)
        return WorkerJob(solve_failures_in_time, (self._model, self._operations), cases_per_task)

    def in_order(self, cases: list[FailureCase]) -> list[FailureCase]:
        """Return the failures as they are, since none helps with another."""
        return cases

    def outcome(self, answer: Outcome, repair_h: float | None) -> Outcome:
        """Give every season its shortfall. A worker returns one for each factor of demand."""
        seasons = [answer.seasons[number] for number in self._operation_of_season]
        return replace(answer, seasons=seasons)

    def peak(self) -> tuple[SnapshotConditions, Floats]:
        """Return the moment of the busiest season at which most consumers have their least head."""
        busiest = max(self._operations, key=lambda operation: operation.demand_factor)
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
    batch.answers = [join_seasons(model, case, effects[case]) for case in cases]
    return batch
