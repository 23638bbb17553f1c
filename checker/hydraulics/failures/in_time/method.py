"""The method of runs in time, as the solver sees it."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.in_time.normal import NormalOperation, normal_operation
from checker.hydraulics.failures.in_time.runs import Runner, links_ever
from checker.hydraulics.failures.in_time.screening import first_effects
from checker.hydraulics.failures.in_time.shares import LevelSolver
from checker.hydraulics.failures.in_time.starts import Starts
from checker.hydraulics.failures.in_time.study import SeasonEffect, Study
from checker.hydraulics.failures.method import Batch, Case, districts_reached
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import Extremes, Outcome
from checker.hydraulics.workers.pool import Pool

# Failures differ a hundredfold in cost, so there are many small tasks. They are cut the same way
# for any number of workers, since warm starts make the last digits depend on the order of solves.
_TASKS_WANTED = 16
_MOST_CASES_PER_TASK = 24


class MethodInTime:
    """A model with its normal operation. Making one raises NotConverged if that does not."""

    def __init__(self, model: PreparedModel, pool: Pool) -> None:
        self._model = model
        # Seasons that differ only in their failure rates are solved once.
        factors = list(dict.fromkeys(model.season_factors))
        self._operations: list[NormalOperation] = []
        for operation in pool.map(normal_operation, [(model, factor) for factor in factors]):
            if operation is None:
                raise NotConverged
            self._operations.append(operation)
        self._of_season = [factors.index(factor) for factor in model.season_factors]
        self.normal = [self._operations[index].supply for index in self._of_season]
        self.solves = sum(operation.solves for operation in self._operations)

    def batch_size(self, case_count: int) -> int:
        """How many cases to send a worker at once."""
        return min(case_count // _TASKS_WANTED + 1, _MOST_CASES_PER_TASK)

    def task(self) -> tuple[Callable[..., Batch], tuple[object, ...]]:
        """What a worker calls, and its arguments before the cases."""
        return study_cases, (self._model, self._operations)

    def outcome(self, answer: Outcome, repair_h: float | None) -> Outcome:
        """A worker's answer, with a shortfall for every season."""
        seasons = [answer.seasons[index] for index in self._of_season]
        return replace(answer, seasons=seasons)

    def peak(self) -> tuple[SnapshotConditions, Floats]:
        """The moment at which most consumers have their least head, in the busiest season."""
        operation = max(self._operations, key=lambda operation: operation.demand_factor)
        moment = operation.probes[0]
        return moment, self._model.timetable.factors_at(moment.time_s, operation.demand_factor)


def study_cases(
    model: PreparedModel, operations: list[NormalOperation], cases: Sequence[Case]
) -> Batch:
    """The outcome of each failure. Runs in a worker."""
    batch, connectivity = Batch.empty(len(model.consumers)), Connectivity(model)
    cut_off = [connectivity.always_cut_off(case.closure) for case in cases]
    by_season = []
    for operation in operations:
        effects, solves = _study_season(model, connectivity, operation, cases, cut_off)
        by_season.append(effects)
        batch.solves += solves
    for case, *effects in zip(cases, *by_season, strict=True):
        extremes = Extremes.of_nothing(len(model.consumers))
        for effect in effects:
            extremes.include(effect.extremes)
        seasons = [effect.shortfall for effect in effects]
        total_share = min(effect.total_share for effect in effects)
        outcome = Outcome(seasons, total_share)
        if unknown := next((effect.unknown for effect in effects if effect.unknown), None):
            outcome = Outcome(seasons, total_share, unknown, districts_reached(model, case.closure))
        batch.add(case, outcome, extremes)
    return batch


def _study_season(
    model: PreparedModel,
    connectivity: Connectivity,
    normal: NormalOperation,
    cases: Sequence[Case],
    cut_off: list[Flags],
) -> tuple[list[SeasonEffect], int]:
    """Each case's effect, and the number of solves that they took."""
    standby = Standby(model, connectivity, links_ever(model.switched, normal, is_open=False))
    starts = Starts(model, normal)
    with opened_project(model) as running, opened_project(model) as steady:
        snapshots = Snapshots(steady, connectivity)
        runner = Runner(Simulation(running, connectivity, normal.demand_factor), standby, normal)
        levels = LevelSolver(snapshots, normal.demand_factor)
        first = first_effects(snapshots, standby, normal, [case.closure for case in cases], cut_off)
        effects = [
            Study(runner, levels, starts, case, is_cut, effect).effect()
            for case, is_cut, effect in zip(cases, cut_off, first, strict=True)
        ]
        return effects, running.solves + steady.solves
