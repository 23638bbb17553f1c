"""Keeps, for each consumer and tank, the worst that the runs of one failure have shown."""

import math

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.project import AT_LIMIT_M
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.runs import FailureRun
from checker.hydraulics.grades import FULL, INTERRUPTED, REDUCED
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import Episode
from checker.model.units import SECONDS_PER_HOUR


class Worst:
    """The worst so far. Episodes are by consumer, and only for those that have one."""

    def __init__(self, model: PreparedModel, normal: NormalOperation) -> None:
        self._model, self._normal = model, normal
        self.interruptions: dict[int, Episode] = {}
        self.reductions: dict[int, Episode] = {}
        self.total_share = 1.0
        # How long after a repair somebody who never is in normal operation was still interrupted.
        self.short_after_repair_s = 0
        self.least_head_m = np.full(len(model.consumers), np.inf)
        self.least_level_m = np.full(len(model.tanks), np.inf)
        # The starts of the runs that showed those.
        self.least_head_start_s = np.zeros(len(model.consumers), np.int64)
        self.least_level_start_s = np.zeros(len(model.tanks), np.int64)

    def add(self, run: FailureRun) -> None:
        """Count one more run."""
        trace = run.trace
        for least, starts_s, values in (
            (self.least_head_m, self.least_head_start_s, trace.heads_m),
            (self.least_level_m, self.least_level_start_s, trace.levels_m),
        ):
            in_run = values.min(axis=0)
            starts_s[in_run < least] = run.start_s
            np.minimum(least, in_run, out=least)
        if not (trace.grades > FULL).any():
            return
        share = trace.least_total_share(self._model, self._normal.demand_factor)
        self.total_share = min(self.total_share, share)
        newly_interrupted = (trace.grades == INTERRUPTED) & (run.normal_grades < INTERRUPTED)
        never_usually = self._normal.supply.interruptions_per_year == 0
        late_steps = np.flatnonzero(newly_interrupted[:, never_usually].any(axis=1))
        if len(late_steps):
            late_s = int(trace.edges_s[late_steps[-1] + 1] - trace.edges_s[run.repair_steps])
            self.short_after_repair_s = max(self.short_after_repair_s, late_s)
        self._add_episodes(self.interruptions, run, INTERRUPTED, newly_interrupted)
        newly_reduced = (trace.grades == REDUCED) & (run.normal_grades == FULL)
        self._add_episodes(self.reductions, run, REDUCED, newly_reduced)

    def _add_episodes(
        self, worst: dict[int, Episode], run: FailureRun, least_grade: int, new: Flags
    ) -> None:
        """Find each consumer's longest unbroken time at a grade that has some `new` time in it."""
        consumers = np.flatnonzero(new.any(axis=0))
        if not len(consumers):
            return
        edges_s = run.trace.edges_s
        marked = run.trace.grades[:, consumers] >= least_grade
        before_s, after_s = self._joined_s(consumers, least_grade, run)
        # By step and consumer: since when it has been short, and how much of that time is new.
        since_s = np.maximum.accumulate(np.where(marked, edges_s[0] - before_s, edges_s[1:, None]))
        lengths_s = edges_s[1:, None] - since_s
        lengths_s[-1] += after_s * marked[-1]
        all_new_s = np.cumsum(new[:, consumers] * np.diff(edges_s)[:, None], axis=0)
        new_s: Floats = all_new_s - np.maximum.accumulate(np.where(marked, 0, all_new_s))
        # A shortage of normal operation that only ends a step later is not the failure's doing.
        counts = (new_s > FINE_STEP_S) | (new_s == lengths_s)
        if least_grade == REDUCED:
            counts |= new_s > 0
        lengths_s = np.where(counts, lengths_s, 0)
        for place, step in enumerate(lengths_s.argmax(axis=0).tolist()):
            consumer = int(consumers[place])
            hours = float(lengths_s[step, place]) / SECONDS_PER_HOUR
            unfinished = bool(run.unfinished[consumer] and marked[-1, place])
            earlier = worst.get(consumer, Episode())
            if hours > earlier.hours:
                begins_s = float(since_s[step, place])
                tank, empties_s = self._tank_behind(run, begins_s, float(edges_s[step]))
                worst[consumer] = Episode(
                    hours, begins_s, run.start_s, tank, empties_s, unfinished or earlier.unfinished
                )
            elif unfinished:
                worst[consumer] = earlier._replace(unfinished=True)

    def _joined_s(
        self, consumers: Integers, least_grade: int, run: FailureRun
    ) -> tuple[Floats, Floats]:
        """How long normal operation has left each short before a run, and does so after it."""
        normal, edges_s = self._normal, run.trace.edges_s
        before_s, after_s = np.zeros(len(consumers)), np.zeros(len(consumers))
        start_s, end_s = int(edges_s[0]), int(edges_s[-1])
        at_ends = normal.grades[normal.steps_at(np.array([start_s - 1, end_s]))][:, consumers]
        for place in np.flatnonzero((at_ends >= least_grade).any(axis=0)).tolist():
            spans = normal.shortages(int(consumers[place]), least_grade)
            if math.isinf(spans[0].ends_s):
                continue
            if before := normal.cycle.span_at(start_s, spans):
                before_s[place] = start_s - before.begins_s
            if after := normal.cycle.span_at(end_s, spans):
                after_s[place] = after.ends_s - end_s
        return before_s, after_s

    def _tank_behind(
        self, run: FailureRun, begins_s: float, last_step_s: float
    ) -> tuple[int | None, float]:
        """The tank that this run had last emptied when a shortage began, and when it did."""
        trace, found, empties_s = run.trace, None, 0.0
        # The mean through an empty tank is taken over some minutes, and may run ahead of it.
        stop = trace.step_at(min(begins_s + FINE_STEP_S, last_step_s)) + 1
        for number, tank in enumerate(self._model.tanks):
            is_empty = trace.levels_m[:stop, number] <= tank.min_level_m + AT_LIMIT_M
            if is_empty.any() and not is_empty[0] and trace.edges_s[is_empty.argmax()] > empties_s:
                found, empties_s = number, float(trace.edges_s[is_empty.argmax()])
        return found, empties_s
