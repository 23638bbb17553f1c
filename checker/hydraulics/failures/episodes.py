"""Finds the longest interruption and reduction in a cycle that repeats.

The steps at which a consumer is short of water are joined into intervals, and an interval at the
end of the cycle is joined to one at its beginning. In normal operation, the longest interval is
the answer.

In a failure, the consumer has the failure's grades for the repair time, and its normal grades
before and after. The longest episode then comes from one of a few starts: the failure starts as a
shortage begins, or as a normal shortage ends, or its repair ends as a normal shortage begins. All
of those are tried. This is exact wherever the grades during a failure do not depend on when it
began: in a steady model, and for a consumer that a failure cuts off outright.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.grades import INTERRUPTED, REDUCED, Grades
from checker.hydraulics.results import NO_EPISODE, Episode
from checker.model.units import DAYS_PER_YEAR, SECONDS_PER_DAY, SECONDS_PER_HOUR

_CACHED_ANSWERS = 20_000


class CycleInterval(NamedTuple):
    """An unbroken stretch of time in a cycle. `ends_s` is infinite if it covers the whole cycle."""

    begins_s: float
    ends_s: float

    @property
    def hours(self) -> float:
        """The length of the interval."""
        return (self.ends_s - self.begins_s) / SECONDS_PER_HOUR


class WorstEpisodes(NamedTuple):
    """One consumer's longest interruption and longest reduction in one failure."""

    interruption: Episode
    reduction: Episode


class NormalEpisodes(NamedTuple):
    """The episodes of normal operation. Each field is by consumer."""

    longest_interruptions: list[Episode]
    longest_reductions: list[Episode]
    interruptions_per_year: Floats


class StepCycle:
    """Steps of time that repeat. `edges_s` holds the start of each, and the end of the last."""

    def __init__(self, edges_s: Integers) -> None:
        self._edges_s = edges_s
        self.length_s = int(edges_s[-1] - edges_s[0])
        # Many consumers have the same grades, so the answers are cached.
        self._cached_worst_episodes = lru_cache(_CACHED_ANSWERS)(self._find_worst_episodes)

    def intervals(self, marked: Flags) -> list[CycleInterval]:
        """Return the unbroken runs of marked steps."""
        if marked.all():
            return [CycleInterval(float(self._edges_s[0]), math.inf)]
        changes = np.flatnonzero(np.diff(marked, prepend=False, append=False))
        # The changes are in turn the beginning of an interval and its end.
        times_s = self._edges_s[changes].tolist()
        intervals = [CycleInterval(*pair) for pair in zip(times_s[::2], times_s[1::2], strict=True)]
        if marked[0] and marked[-1]:
            # The last interval goes on into the next cycle.
            first = intervals.pop(0)
            intervals[-1] = CycleInterval(intervals[-1].begins_s, first.ends_s + self.length_s)
        return intervals

    def interval_at(self, time_s: float, intervals: list[CycleInterval]) -> CycleInterval | None:
        """Return the interval that holds or touches a time, moved by whole cycles to that time."""
        for interval in intervals:
            shift_s = (time_s - interval.begins_s) // self.length_s * self.length_s
            if time_s <= interval.ends_s + shift_s:
                return CycleInterval(interval.begins_s + shift_s, interval.ends_s + shift_s)
        return None

    def normal_episodes(self, grades_by_consumer: Grades) -> NormalEpisodes:
        """Return the episodes of normal operation, from grades of the shape (consumer, step)."""
        interruptions = []
        reductions = []
        per_year = []
        for grades in grades_by_consumer:
            is_interrupted = grades == INTERRUPTED
            interruptions.append(self._longest_episode(is_interrupted))
            per_year.append(self._count_per_year(is_interrupted))
            if (grades == REDUCED).any():
                # A reduction's length includes any interruption inside it.
                reductions.append(self._longest_episode(grades >= REDUCED))
            else:
                reductions.append(NO_EPISODE)
        return NormalEpisodes(interruptions, reductions, np.array(per_year, float))

    def worst_in_failure(
        self, failed_grades: Grades, normal_grades: Grades, repair_h: float | None
    ) -> WorstEpisodes:
        """Return one consumer's longest episodes in a failure, over all the failure's starts.

        The grades are by step. With no repair time, the length of an episode is NaN.
        """
        # Unlike arrays, bytes can be the key of a cache.
        return self._cached_worst_episodes(
            failed_grades.tobytes(), normal_grades.tobytes(), repair_h
        )

    def _count_per_year(self, marked: Flags) -> float:
        """Count the intervals of marked steps in a year. An endless one counts once a day."""
        if marked.all():
            return float(DAYS_PER_YEAR)
        if not marked.any():
            return 0.0
        cycles_per_year = DAYS_PER_YEAR * SECONDS_PER_DAY / self.length_s
        return len(self.intervals(marked)) * cycles_per_year

    def _longest_episode(self, marked: Flags) -> Episode:
        """Return the longest run of marked steps, as if a failure had started with it."""
        if not marked.any():
            return NO_EPISODE
        longest = max(self.intervals(marked), key=lambda interval: interval.hours)
        return Episode(longest.hours, longest.begins_s, failure_starts_s=longest.begins_s)

    def _find_worst_episodes(
        self, failed_bytes: bytes, normal_bytes: bytes, repair_h: float | None
    ) -> WorstEpisodes:
        failed: Grades = np.frombuffer(failed_bytes, np.int8)
        normal: Grades = np.frombuffer(normal_bytes, np.int8)
        interruption = self._worst_episode(failed >= INTERRUPTED, normal >= INTERRUPTED, repair_h)
        if not (failed == REDUCED).any():
            return WorstEpisodes(interruption, NO_EPISODE)
        reduction = self._worst_episode(failed >= REDUCED, normal >= REDUCED, repair_h)
        return WorstEpisodes(interruption, reduction)

    def _worst_episode(
        self, short_in_failure: Flags, short_normally: Flags, repair_h: float | None
    ) -> Episode:
        """Return the longest shortage that one repair can bring. The flags are by step."""
        if not short_in_failure.any():
            return NO_EPISODE
        if repair_h is None:
            return Episode(math.nan)
        if short_normally.any() and (short_in_failure & ~short_normally).any():
            return self._worst_joined_episode(short_in_failure, short_normally, repair_h)
        longest = self._longest_episode(short_in_failure)
        return longest._replace(hours=min(longest.hours, repair_h))

    def _worst_joined_episode(
        self, short_in_failure: Flags, short_normally: Flags, repair_h: float
    ) -> Episode:
        """Return the longest shortage of a repair, joined to the normal ones that it touches."""
        repair_s = repair_h * SECONDS_PER_HOUR
        normal_intervals = self.intervals(short_normally)
        failure_intervals = self.intervals(short_in_failure | short_normally)
        starts_s = [interval.begins_s for interval in failure_intervals]
        starts_s += [interval.ends_s for interval in normal_intervals]
        starts_s += [interval.begins_s - repair_s for interval in normal_intervals]

        worst = NO_EPISODE
        for start_s in starts_s:
            during = self.interval_at(start_s, failure_intervals)
            if during is None:
                continue
            ends_s = min(start_s + repair_s, during.ends_s)
            before = self.interval_at(start_s, normal_intervals)
            after = self.interval_at(ends_s, normal_intervals)
            joined = CycleInterval(
                begins_s=before.begins_s if before else start_s,
                ends_s=after.ends_s if after else ends_s,
            )
            if joined.hours > worst.hours:
                worst = Episode(joined.hours, joined.begins_s, failure_starts_s=start_s)
        return worst
