"""A failure's a and b, as means over the runs from evenly spread starts."""

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.failures.in_time.runs import FailureRun
from checker.hydraulics.failures.in_time.shares import (
    INTERPOLATED_LEVELS,
    LevelSolver,
    Shares,
    weighted_shares,
)
from checker.hydraulics.failures.in_time.starts import GOLDEN_SHARE
from checker.hydraulics.preparing.prepared import Closure, PreparedModel
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR

_MOST_SLOTS = 168


class MeanShares:
    """Sums over runs. The cycle is cut into slots of about an hour, which all count alike.

    Every step counts with its grade at mean demand. The other levels are solved at a few moments
    in each slot, and correct that count by what they add to it or take from it.
    """

    def __init__(
        self, model: PreparedModel, levels: LevelSolver, closure: Closure, samples_a_day: int
    ) -> None:
        self._model, self._levels, self._closure = model, levels, closure
        self._cycle_s = cycle_s = model.timetable.cycle_s
        slot_s = min(model.timetable.step_s, SECONDS_PER_HOUR)
        self._slots = slots = max(1, min(cycle_s // slot_s, _MOST_SLOTS))
        self._samples_wanted = max(
            1, samples_a_day * max(cycle_s, SECONDS_PER_DAY) // SECONDS_PER_DAY // slots
        )
        self._covered_s, self._samples = np.zeros(slots), np.zeros(slots)
        # By slot, then the two shares, then consumer.
        self._at_mean = np.zeros((slots, 2, len(model.consumers)))
        self._corrections = np.zeros_like(self._at_mean)
        self._after_repair = np.zeros((2, len(model.consumers)))
        self._offered = np.zeros(slots)

    def add(self, run: FailureRun, run_count: int) -> None:
        """Count one of `run_count` runs."""
        trace, repair = run.trace, slice(run.repair_steps)
        lengths_s = np.diff(trace.edges_s).astype(float)
        slots = trace.edges_s[repair] % self._cycle_s * self._slots // self._cycle_s
        self._covered_s += np.bincount(slots, lengths_s[repair], self._slots)
        if trace.grades.any():
            for slot in np.unique(slots).tolist():
                steps = np.flatnonzero(slots == slot)
                self._at_mean[slot] += weighted_shares(lengths_s[steps], trace.grades[steps])
            # Water that is lost after the repair is lost through the failure too.
            after = slice(run.repair_steps, None)
            self._after_repair += weighted_shares(lengths_s[after], trace.grades[after])
            self._after_repair -= weighted_shares(lengths_s[after], run.normal_grades[after])
        if self._model.demand_cv > 0:
            self._sample_levels(run, run_count)

    def _sample_levels(self, run: FailureRun, run_count: int) -> None:
        trace, slot_s = run.trace, self._cycle_s / self._slots
        start_s, end_s = run.start_s, int(trace.edges_s[run.repair_steps])
        visits = max(run_count * (end_s - start_s) / self._cycle_s, 1)
        for number in range(int(start_s // slot_s), int((end_s - 1) // slot_s) + 1):
            slot = number % self._slots
            self._offered[slot] += 1
            # Slots take different visits, so that both early and late hours of a repair are seen.
            wanted = self._offered[slot] * self._samples_wanted / visits + slot * GOLDEN_SHARE % 1
            if int(wanted) <= self._samples[slot] and not self._model.full_loop:
                continue
            self._samples[slot] += 1
            within = (number + self._samples[slot]) * GOLDEN_SHARE % 1
            step = trace.step_at(min(max((number + within) * slot_s, start_s), end_s - 1))
            gap = 0 if self._model.full_loop else INTERPOLATED_LEVELS
            of_levels, _ = self._levels.at(self._closure, trace, step, gap)
            at_mean = weighted_shares(np.ones(1), trace.grades[step : step + 1])
            self._corrections[slot] += of_levels - at_mean

    def result(self) -> Shares:
        """The two shares of a repair's time, by consumer."""
        at_mean = _mean_over_slots(self._at_mean, self._covered_s)
        corrected = at_mean + _mean_over_slots(self._corrections, self._samples)
        # Whoever is short at mean demand is short at the half of the levels above it.
        shares = np.clip(corrected, at_mean / 2, 1)
        return Shares(*(shares + np.maximum(self._after_repair, 0) / self._covered_s.sum()))


def _mean_over_slots(sums: Floats, counts: Floats) -> Floats:
    seen = counts > 0
    if not seen.any():
        return np.zeros(sums.shape[1:])
    means: Floats = (sums[seen] / counts[seen, None, None]).mean(axis=0)
    return means
