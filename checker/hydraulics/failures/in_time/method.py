"""The entry point of the method in time: finds normal operation, and hands failures to workers."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.in_time.level_solver import DemandLevelSolver
from checker.hydraulics.failures.in_time.normal import NormalOperation, find_normal_operation
from checker.hydraulics.failures.in_time.run_set import FailureRunSet
from checker.hydraulics.failures.in_time.runs import FailureRunner
from checker.hydraulics.failures.in_time.screening import screen_failures
from checker.hydraulics.failures.in_time.season_effect import SeasonEffect, SeasonEffectFinder
from checker.hydraulics.failures.in_time.starts import FailureStarts
from checker.hydraulics.failures.method import FailureBatch, FailureCase, districts_reached
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import Extremes, Outcome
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

    def batch_size(self, case_count: int) -> int:
        """Return how many failures to send a worker at once."""
        return min(case_count // _TASKS_WANTED + 1, _MOST_CASES_PER_TASK)

    def task(self) -> tuple[Callable[..., FailureBatch], tuple[object, ...]]:
        """Return the function that a worker calls, and its arguments before the failures."""
        return solve_failures_in_time, (self._model, self._operations)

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

    effects_by_season = []
    for normal in operations:
        effects, solves, crests = _solve_season(model, connectivity, normal, cases, cut_off_by_case)
        effects_by_season.append(effects)
        batch.solves += solves
        batch.crests |= crests

    for number, case in enumerate(cases):
        case_effects = [effects[number] for effects in effects_by_season]
        extremes = Extremes.empty(len(model.consumers))
        for effect in case_effects:
            extremes.include(effect.extremes)
        batch.add(case, _join_seasons(model, case, case_effects), extremes)
    return batch


def _solve_season(
    model: PreparedModel,
    connectivity: Connectivity,
    normal: NormalOperation,
    cases: Sequence[FailureCase],
    cut_off_by_case: list[Flags],
) -> tuple[list[SeasonEffect], int, SiphonCrests]:
    """Return each failure's effect in one season, the solves made, and the broken siphons."""
    standby = Standby(model, connectivity, normal.links_ever(model.switched, is_open=False))
    starts = FailureStarts(model, normal)
    # Runs need the model's controls and steady solves must not have them, so each has a project.
    with opened_project(model) as run_project, opened_project(model) as steady_project:
        snapshots = Snapshots(steady_project, connectivity)
        simulation = Simulation(run_project, connectivity, normal.demand_factor)
        runner = FailureRunner(simulation, standby, normal)
        level_solver = DemandLevelSolver(snapshots, normal.demand_factor)

        closures = [case.closure for case in cases]
        first_effects = screen_failures(snapshots, standby, normal, closures, cut_off_by_case)
        effects = []
        for case, first_effect, cut_off in zip(cases, first_effects, cut_off_by_case, strict=True):
            runs = FailureRunSet(runner, level_solver, case)
            effects.append(SeasonEffectFinder(runs, starts, first_effect, cut_off).find())
        solves = run_project.solves + steady_project.solves
        return effects, solves, run_project.siphons.crests | steady_project.siphons.crests


def _join_seasons(model: PreparedModel, case: FailureCase, effects: list[SeasonEffect]) -> Outcome:
    """Return a failure's outcome, which is unknown if its effect in any season is."""
    seasons = [effect.shortfall for effect in effects]
    total_share = min(effect.total_share for effect in effects)
    for effect in effects:
        if effect.unknown:
            return Outcome(
                seasons, total_share, effect.unknown, districts_reached(model, case.closure)
            )
    return Outcome(seasons, total_share)
