"""The entry point of the steady method: solves normal operation, and hands failures to workers."""

from dataclasses import replace

import numpy as np

from checker.hydraulics.arrays import Floats, Heads
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.axes import POINT_AXIS, STEP_AXIS
from checker.hydraulics.failures.episodes import StepCycle
from checker.hydraulics.failures.method import FailureBatch, FailureCase
from checker.hydraulics.failures.steady.demand_table import build_demand_tables
from checker.hydraulics.failures.steady.grading import grade_every_point
from checker.hydraulics.failures.steady.shortfall import SteadyShortfall, shortfall_from_grades
from checker.hydraulics.failures.steady.states import solve_intact, solve_steady_failures
from checker.hydraulics.failures.tasks import RememberedTasks, split_into_tasks
from checker.hydraulics.grades import total_share
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import NO_EPISODE, NormalSupply, Outcome, Shortfall
from checker.hydraulics.workers.dispatch import Dispatcher

# Warm starts make the last digits depend on the order of solves. Tasks are therefore cut the same
# way for any number of workers.
CASES_PER_TASK = 48
_INTACT_SOLVES_PER_TASK = 350

# In (table, consumer).
_TABLE_AXIS = 0


class SteadyMethod:
    """A steady model with its intact heads. Making one raises NotConverged if they do not solve."""

    def __init__(self, model: PreparedModel, dispatcher: Dispatcher) -> None:
        timetable = model.timetable
        season_count = len(model.season_factors)
        self._model = model
        self._tables = build_demand_tables(model)
        self._cycle = StepCycle(np.arange(timetable.step_count + 1) * timetable.step_s)
        self._intact_heads_by_table, self.crests = self._solve_intact(dispatcher)
        self.solves = sum(len(heads_m) for heads_m in self._intact_heads_by_table)

        self._intact = self._intact_shortfall().of_everybody(len(model.consumers))
        self.normal = [self._normal_supply(season) for season in range(season_count)]
        shared = (self._tables, self._intact_heads_by_table, self._intact)
        self._tasks = RememberedTasks("solving", solve_steady_failures, model, *shared)

    def solve(
        self, cases: list[FailureCase], dispatcher: Dispatcher, work_per_case: float
    ) -> FailureBatch:
        """Return a batch with the SteadyShortfall of each failure. Raises OverBudget."""
        return self._tasks.run(dispatcher, split_into_tasks(cases, CASES_PER_TASK), work_per_case)

    def outcome(self, answer: SteadyShortfall, repair_h: float | None) -> Outcome:
        """Add the longest episodes to a worker's answer.

        The repair time enters only here, so a new repair time needs no new solve.
        """
        seasons = []
        for season in range(len(self._model.season_factors)):
            seasons.append(self._season_shortfall(answer, season, repair_h))
        outcome = Outcome(seasons, answer.total_share, crests=answer.crests)
        if answer.unsolved_districts is None:
            return outcome
        return replace(outcome, unknown="not_converged", districts=answer.unsolved_districts)

    def peak(self) -> tuple[SnapshotConditions, Floats]:
        """Return the step with the highest mean demand in any season, and its factors of demand."""
        table = max(self._tables, key=lambda table: table.loads[table.top_peak])
        return table.conditions(self._model), table.vectors[table.top_peak]

    def _solve_intact(self, dispatcher: Dispatcher) -> tuple[list[Heads], SiphonCrests]:
        """Return each table's intact free heads, as (vector, consumer), and the broken siphons."""
        tasks = []
        table_of_task = []
        for number, table in enumerate(self._tables):
            vectors = range(len(table.vectors))
            for first in vectors[::_INTACT_SOLVES_PER_TASK]:
                tasks.append((self._model, table, vectors[first : first + _INTACT_SOLVES_PER_TASK]))
                table_of_task.append(number)

        blocks_by_table: list[list[Heads]] = [[] for _ in self._tables]
        all_crests: SiphonCrests = {}
        answers = dispatcher.run("normal", solve_intact, tasks)
        for number, answer in zip(table_of_task, answers, strict=True):
            if answer is None:
                raise NotConverged
            heads_m, crests = answer
            blocks_by_table[number].append(heads_m)
            all_crests |= crests
        return [np.concatenate(blocks) for blocks in blocks_by_table], all_crests

    def _intact_shortfall(self) -> SteadyShortfall:
        required_m = self._model.consumers.required_heads_m
        grades_by_table = []
        for table, heads_m in zip(self._tables, self._intact_heads_by_table, strict=True):
            grades_by_table.append(grade_every_point(table, heads_m, required_m))
        # The total share is not read from here: `_normal_supply` finds it for each season.
        return shortfall_from_grades(self._model, self._tables, grades_by_table, total_share=1.0)

    def _normal_supply(self, season: int) -> NormalSupply:
        """Gather the figures of the intact network in one season."""
        consumers = self._model.consumers
        design_heads_m = []
        design_factors = []
        greatest_heads_m = []
        for table, heads_m in zip(self._tables, self._intact_heads_by_table, strict=True):
            design_points = table.design_points[season]
            design_heads_m.append(heads_m[design_points].astype(float))
            design_factors.append(table.vectors[design_points])
            # The greatest head is taken over all the levels of demand.
            is_in_season = table.weights[season] > 0
            greatest_heads_m.append(heads_m[: table.point_count][is_in_season].max(axis=POINT_AXIS))
        # Both have the shape (step, consumer), at mean demand.
        mean_heads_m = np.concatenate(design_heads_m)
        demands = np.concatenate(design_factors) @ consumers.demands.T

        episodes = self._cycle.normal_episodes(self._intact.grades[season])
        shortfall = Shortfall(
            consumers=np.arange(len(consumers)),
            short=self._intact.short[season],
            interrupted=self._intact.interrupted[season],
            short_error=self._intact.short_error[season],
            interrupted_error=self._intact.interrupted_error[season],
            interruptions=episodes.longest_interruptions,
            reductions=episodes.longest_reductions,
        )
        return NormalSupply(
            shortfall,
            episodes.interruptions_per_year,
            least_head_m=mean_heads_m.min(axis=STEP_AXIS),
            greatest_head_m=np.max(greatest_heads_m, axis=_TABLE_AXIS).astype(float),
            total_share=total_share(mean_heads_m, consumers.required_heads_m, demands),
        )

    def _season_shortfall(
        self, answer: SteadyShortfall, season: int, repair_h: float | None
    ) -> Shortfall:
        """Return one season of a failure's shortfall, with its longest episodes."""
        # Shape (listed consumer, step).
        grades = answer.grades[season]
        interruptions = [NO_EPISODE] * len(answer.consumers)
        reductions = [NO_EPISODE] * len(answer.consumers)
        for place in np.flatnonzero(grades.T.any(axis=STEP_AXIS)).tolist():
            normal_grades = self._intact.grades[season, answer.consumers[place]]
            worst = self._cycle.worst_in_failure(grades[place], normal_grades, repair_h)
            interruptions[place] = worst.interruption
            reductions[place] = worst.reduction
        return Shortfall(
            consumers=answer.consumers,
            short=answer.short[season],
            interrupted=answer.interrupted[season],
            short_error=answer.short_error[season],
            interrupted_error=answer.interrupted_error[season],
            interruptions=interruptions,
            reductions=reductions,
            others_as_normal=answer.others_as_normal,
        )
