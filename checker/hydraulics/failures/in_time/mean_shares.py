"""Averages a failure's shares of time short and interrupted over runs from evenly spread starts.

These are Dushin's a (the share of time short of the design supply) and b (the share of time
interrupted), as shares of the repair time. The mean is stratified: the cycle is cut into *slots* of
about an hour, and every slot counts alike, however often the runs happen to cover it.

Each step of a repair counts with its grade at mean demand, which costs no solve. The other levels
of demand are solved at only a few *samples* in each slot. What they add to the count at mean
demand, or take from it, is averaged as a correction. Last, the time short after the repair is
added, as far as it exceeds that of normal operation.
"""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.failures.in_time.level_solver import (
    SHARE_COUNT,
    DemandLevelSolver,
    weighted_shares,
)
from checker.hydraulics.failures.in_time.runs import FailureRun
from checker.hydraulics.failures.in_time.starts import GOLDEN_SHARE
from checker.hydraulics.failures.levels import GAP_OF_ONE_DEVIATION, SOLVE_EVERY_LEVEL
from checker.hydraulics.preparing.prepared import Closure, PreparedModel
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR

_MOST_SLOTS = 168
# In (slot, share, consumer).
_SLOT_AXIS = 0


class ShortageShares(NamedTuple):
    """By consumer: the shares of time short of the design supply, and interrupted."""

    short: Floats
    interrupted: Floats


class MeanShares:
    """The sums over the runs of one failure from which its two shares follow."""

    def __init__(
        self,
        model: PreparedModel,
        level_solver: DemandLevelSolver,
        closure: Closure,
        samples_per_day: int,
    ) -> None:
        self._model = model
        self._level_solver = level_solver
        self._closure = closure
        self._cycle_s = model.timetable.cycle_s

        shortest_slot_s = min(model.timetable.step_s, SECONDS_PER_HOUR)
        slot_count = max(1, min(self._cycle_s // shortest_slot_s, _MOST_SLOTS))
        # A cycle of less than a day gets a whole day's samples.
        all_samples = samples_per_day * max(self._cycle_s, SECONDS_PER_DAY) // SECONDS_PER_DAY
        if model.is_large:
            slot_count = min(slot_count, all_samples)
        self._slot_count = slot_count
        self._samples_per_slot = max(1, all_samples // slot_count)

        # By slot: the time that repairs have spent in it, their visits to it, and its samples.
        self._covered_s = np.zeros(slot_count)
        self._visits = np.zeros(slot_count)
        self._samples = np.zeros(slot_count)
        # Shape (slot, share, consumer): the time short at mean demand, and the summed corrections.
        self._short_at_mean_s = np.zeros((slot_count, SHARE_COUNT, len(model.consumers)))
        self._corrections = np.zeros_like(self._short_at_mean_s)
        # Shape (share, consumer): the time short after the repairs, less that of normal operation.
        self._short_after_repair_s = np.zeros((SHARE_COUNT, len(model.consumers)))

    def add(self, run: FailureRun, run_count: int) -> None:
        """Add one of `run_count` runs to the sums."""
        series = run.series
        repair = slice(run.repair_step_count)
        recovery = slice(run.repair_step_count, None)
        lengths_s = np.diff(series.edges_s).astype(float)
        slot_of_step = series.edges_s[repair] % self._cycle_s * self._slot_count // self._cycle_s
        self._covered_s += np.bincount(slot_of_step, lengths_s[repair], self._slot_count)

        if series.grades.any():
            for slot in np.unique(slot_of_step).tolist():
                steps = np.flatnonzero(slot_of_step == slot)
                self._short_at_mean_s[slot] += weighted_shares(
                    lengths_s[steps], series.grades[steps]
                )
            # Water that is missed after the repair is missed through the failure too.
            recovery_s = lengths_s[recovery]
            self._short_after_repair_s += weighted_shares(recovery_s, series.grades[recovery])
            self._short_after_repair_s -= weighted_shares(recovery_s, run.normal_grades[recovery])
        if self._model.demand_cv > 0:
            self._sample_levels(run, run_count)

    def result(self) -> ShortageShares:
        """Return the two shares of a repair's time."""
        at_mean = _mean_over_slots(self._short_at_mean_s, self._covered_s)
        corrected = at_mean + _mean_over_slots(self._corrections, self._samples)
        # Whoever is short at mean demand is short at the half of the levels above it.
        in_repair = np.clip(corrected, at_mean / 2, 1)
        after_repair = np.maximum(self._short_after_repair_s, 0) / self._covered_s.sum()
        short, interrupted = in_repair + after_repair
        return ShortageShares(short, interrupted)

    def _sample_levels(self, run: FailureRun, run_count: int) -> None:
        """Solve the levels of demand in those slots of a repair that are due for a sample."""
        slot_s = self._cycle_s / self._slot_count
        last_second_s = run.repaired_s - 1
        # How often all the runs together will visit each slot.
        expected_visits = max(run_count * (run.repaired_s - run.start_s) / self._cycle_s, 1)
        # `number` counts slots from time 0, and does not begin again with each cycle.
        for number in range(int(run.start_s // slot_s), int(last_second_s // slot_s) + 1):
            slot = number % self._slot_count
            self._visits[slot] += 1
            if not self._model.full_loop and not self._is_due(slot, expected_visits):
                continue
            self._samples[slot] += 1
            # Each sample falls at another point of its slot, but always within the repair.
            fraction = (number + self._samples[slot]) * GOLDEN_SHARE % 1
            time_s = min(max((number + fraction) * slot_s, run.start_s), last_second_s)
            self._corrections[slot] += self._correction_at(run, time_s)

    def _is_due(self, slot: int, expected_visits: float) -> bool:
        """Return whether a slot has had fewer samples than its visits so far call for."""
        # The offset makes slots take their samples at different visits, so that both early and late
        # hours of a repair are seen.
        offset = slot * GOLDEN_SHARE % 1
        wanted = self._visits[slot] * self._samples_per_slot / expected_visits + offset
        return bool(int(wanted) > self._samples[slot])

    def _correction_at(self, run: FailureRun, time_s: float) -> Floats:
        """Return the shares over all levels less those at mean demand, as (share, consumer)."""
        series = run.series
        step = series.step_at(time_s)
        gap = SOLVE_EVERY_LEVEL if self._model.full_loop else GAP_OF_ONE_DEVIATION
        over_levels = self._level_solver.solve_step(self._closure, series, step, gap).shares
        at_mean = weighted_shares(np.ones(1), series.grades[step : step + 1])
        return over_levels - at_mean


def _mean_over_slots(sums: Floats, amounts: Floats) -> Floats:
    """Divide each slot's sums by its time or its samples, and average over the slots with any."""
    has_any = amounts > 0
    if not has_any.any():
        return np.zeros(sums.shape[1:])
    by_slot = sums[has_any] / amounts[has_any, np.newaxis, np.newaxis]
    means: Floats = by_slot.mean(axis=_SLOT_AXIS)
    return means
