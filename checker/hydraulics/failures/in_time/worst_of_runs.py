"""Keeps, for each consumer and tank, the worst that the runs of one failure have shown.

The longest episode in a run is found for all consumers at once. A running maximum down the steps
gives the time at which each consumer last had water, and so how long it has been short at the end
of each step. A shortage at either end of the run is lengthened by the normal shortage that it
touches. It counts as the failure's doing only if it holds some *new* time: time at which normal
operation would have given a better grade.
"""

import math
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.project import AT_LIMIT_M
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.axes import CONSUMER_AXIS, STEP_AXIS
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.runs import FailureRun
from checker.hydraulics.grades import FULL, INTERRUPTED, REDUCED
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import NO_EPISODE, Episode
from checker.model.units import SECONDS_PER_HOUR

# In (end of the run, listed consumer), where the ends are its start and its finish.
_END_AXIS = 0


class _RunningShortages(NamedTuple):
    """The shortage that is going on at the end of each step. Shapes are (step, listed consumer)."""

    is_short: Flags
    begins_s: Floats
    # 0 where there is no shortage, or it is not the failure's doing.
    lengths_s: Floats


class WorstOfRuns:
    """The worst that one failure has done in the runs so far."""

    def __init__(self, model: PreparedModel, normal: NormalOperation) -> None:
        self._model = model
        self._normal = normal
        # The longest episodes, by consumer, for those that have one.
        self.interruptions: dict[int, Episode] = {}
        self.reductions: dict[int, Episode] = {}
        # The least share of the whole network's demand that is met.
        self.total_share = 1.0
        # The longest that a consumer with no normal interruptions was interrupted after a repair,
        # counted from the end of the repair to the end of the interruption.
        self.interrupted_after_repair_s = 0
        # By consumer and by tank, each with the start of the run that showed it.
        self.least_head_m = np.full(len(model.consumers), np.inf)
        self.least_head_start_s = np.zeros(len(model.consumers), np.int64)
        self.least_level_m = np.full(len(model.tanks), np.inf)
        self.least_level_start_s = np.zeros(len(model.tanks), np.int64)
        # By tank: the most that it has stood below its normal level at the same time.
        self.deficit_m = np.zeros(len(model.tanks))

    def add(self, run: FailureRun) -> None:
        """Take one more run into account."""
        series = run.series
        _keep_least(self.least_head_m, self.least_head_start_s, series.heads_m, run.start_s)
        _keep_least(self.least_level_m, self.least_level_start_s, series.levels_m, run.start_s)
        deficits_m = self._normal.levels_at(series.edges_s) - series.levels_m
        np.maximum(self.deficit_m, deficits_m.max(axis=STEP_AXIS), out=self.deficit_m)
        if not (series.grades > FULL).any():
            return
        share = series.least_total_share(self._model, self._normal.demand_factor)
        self.total_share = min(self.total_share, share)

        # Both have the shape (step, consumer).
        newly_interrupted = (series.grades == INTERRUPTED) & (run.normal_grades < INTERRUPTED)
        newly_reduced = (series.grades == REDUCED) & (run.normal_grades == FULL)
        self._keep_latest_interruption(run, newly_interrupted)
        self._keep_longest(self.interruptions, run, INTERRUPTED, newly_interrupted)
        self._keep_longest(self.reductions, run, REDUCED, newly_reduced)

    def _keep_latest_interruption(self, run: FailureRun, newly_interrupted: Flags) -> None:
        never_normally = self._normal.supply.interruptions_per_year == 0
        steps = np.flatnonzero(newly_interrupted[:, never_normally].any(axis=CONSUMER_AXIS))
        if len(steps):
            after_repair_s = int(run.series.edges_s[steps[-1] + 1]) - run.repaired_s
            self.interrupted_after_repair_s = max(self.interrupted_after_repair_s, after_repair_s)

    def _keep_longest(
        self, longest: dict[int, Episode], run: FailureRun, least_grade: int, is_new: Flags
    ) -> None:
        """Update `longest` with each consumer's longest time in a run at a grade or a worse one."""
        consumers = np.flatnonzero(is_new.any(axis=STEP_AXIS))
        if not len(consumers):
            return
        shortages = self._running_shortages(run, consumers, least_grade, is_new)
        is_short_at_end = shortages.is_short[-1]
        last_steps = shortages.lengths_s.argmax(axis=STEP_AXIS).tolist()
        # Many consumers lose their water at the same step.
        emptied_tank = cache(partial(self._find_emptied_tank, run))
        for place, last_step in enumerate(last_steps):
            consumer = int(consumers[place])
            hours = float(shortages.lengths_s[last_step, place]) / SECONDS_PER_HOUR
            unfinished = bool(run.unfinished[consumer] and is_short_at_end[place])
            earlier = longest.get(consumer, NO_EPISODE)
            if hours > earlier.hours:
                begins_s = float(shortages.begins_s[last_step, place])
                tank, tank_empties_s = emptied_tank(begins_s, last_step)
                longest[consumer] = Episode(
                    hours=hours,
                    begins_s=begins_s,
                    failure_starts_s=run.start_s,
                    tank=tank,
                    tank_empties_s=tank_empties_s,
                    unfinished=unfinished or earlier.unfinished,
                )
            elif unfinished:
                # A shorter shortage that had not ended may yet be the longest.
                longest[consumer] = earlier._replace(unfinished=True)

    def _running_shortages(
        self, run: FailureRun, consumers: Integers, least_grade: int, is_new: Flags
    ) -> _RunningShortages:
        """Find how long some consumers have been at a grade or a worse one, at every step."""
        edges_s = run.series.edges_s
        step_ends_s = edges_s[1:, np.newaxis]
        step_lengths_s = np.diff(edges_s)[:, np.newaxis]
        is_short = run.series.grades[:, consumers] >= least_grade
        before_s, after_s = self._adjoining_normal_shortages_s(run, consumers, least_grade)

        # A shortage began at the end of the last step without one, or else before the run.
        candidates_s = np.where(is_short, edges_s[0] - before_s, step_ends_s)
        begins_s = np.maximum.accumulate(candidates_s, axis=STEP_AXIS)
        lengths_s = step_ends_s - begins_s
        lengths_s[-1] += np.where(is_short[-1], after_s, 0)

        # The new time in a shortage is all the new time so far, less what there was at its start.
        new_so_far_s = np.cumsum(np.where(is_new[:, consumers], step_lengths_s, 0), axis=STEP_AXIS)
        new_before_s = np.maximum.accumulate(np.where(is_short, 0, new_so_far_s), axis=STEP_AXIS)
        new_s = new_so_far_s - new_before_s

        # A normal interruption that merely ends a step later is not the failure's doing. In a
        # reduction, any new time counts.
        is_failures_doing = (new_s > FINE_STEP_S) | (new_s == lengths_s)
        if least_grade == REDUCED:
            is_failures_doing |= new_s > 0
        return _RunningShortages(is_short, begins_s, np.where(is_failures_doing, lengths_s, 0))

    def _adjoining_normal_shortages_s(
        self, run: FailureRun, consumers: Integers, least_grade: int
    ) -> tuple[Floats, Floats]:
        """Return how long normal operation leaves each consumer short before a run, and after."""
        normal = self._normal
        start_s = int(run.series.edges_s[0])
        end_s = int(run.series.edges_s[-1])
        before_s = np.zeros(len(consumers))
        after_s = np.zeros(len(consumers))
        grades_at_ends = normal.grades_at(np.array([start_s - 1, end_s]))[:, consumers]
        for place in np.flatnonzero((grades_at_ends >= least_grade).any(axis=_END_AXIS)).tolist():
            intervals = normal.shortages(int(consumers[place]), least_grade)
            if math.isinf(intervals[0].ends_s):
                # An endless shortage is a figure of normal operation, and is not added here.
                continue
            if before := normal.cycle.interval_at(start_s, intervals):
                before_s[place] = start_s - before.begins_s
            if after := normal.cycle.interval_at(end_s, intervals):
                after_s[place] = after.ends_s - end_s
        return before_s, after_s

    def _find_emptied_tank(
        self, run: FailureRun, begins_s: float, last_step: int
    ) -> tuple[int | None, float]:
        """Return the tank that a run had last emptied when a shortage began, and when it did.

        Return None and 0 if there is none. A tank that was empty from the start does not count.
        """
        series = run.series
        # The mean through an empty tank is taken over some minutes, so the shortage may seem to
        # begin a little before the tank is empty.
        until_s = min(begins_s + FINE_STEP_S, float(series.edges_s[last_step]))
        levels_m = series.levels_m[: series.step_at(until_s) + 1]
        latest_tank = None
        latest_s = 0.0
        for number, tank in enumerate(self._model.tanks):
            is_empty = levels_m[:, number] <= tank.min_level_m + AT_LIMIT_M
            if not is_empty.any() or is_empty[0]:
                continue
            empties_s = float(series.edges_s[is_empty.argmax()])
            if empties_s > latest_s:
                latest_tank = number
                latest_s = empties_s
        return latest_tank, latest_s


def _keep_least(least: Floats, starts_s: Integers, values_by_step: Floats, start_s: int) -> None:
    """Lower `least` to the least values of a run, and put its start in `starts_s` where it wins."""
    least_in_run = values_by_step.min(axis=STEP_AXIS)
    starts_s[least_in_run < least] = start_s
    np.minimum(least, least_in_run, out=least)
