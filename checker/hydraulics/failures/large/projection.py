"""Projects each consumer's longest interruption over all the starts, from what has been seen.

Where tanks play little part, who is interrupted at some time does not depend on when the failure
began. So the window is marked with the times at which the failure interrupts each consumer. Where
the repair of some run has covered a time, that is *seen*. Elsewhere it is *guessed*, by lowering
the normal heads as far as the probes show. Any start then cuts a repair's length out of those
marks, and joins it to the normal interruptions that it touches.
"""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.axes import CONSUMER_AXIS, PROBE_AXIS, STEP_AXIS
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.runs import FailureRun
from checker.hydraulics.failures.in_time.starts import FailureStarts
from checker.hydraulics.failures.large.spells import Spells, longest_spells
from checker.hydraulics.failures.level_spread import SOLVED_MEAN
from checker.hydraulics.grades import INTERRUPTED
from checker.hydraulics.results import Episode
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR

# The window is a cycle, so this much of its beginning is put after its end once more.
_OVERLAP_S = 2 * SECONDS_PER_DAY
# A start is worth a run if it would lengthen an interruption by more than this.
_NOTABLE_H = 0.2
# In weighing starts, no one consumer's gain counts for more than this.
_WEIGHTIEST_GAIN_H = 2.0


class Promise(NamedTuple):
    """A start, with the consumers whose interruptions it would lengthen, and to what hours."""

    start_s: int
    consumers: Integers
    hours: Floats

    def broken_for(self, found_h: Floats) -> Integers:
        """Return those of the consumers for whom notably fewer hours have been found."""
        return self.consumers[self.hours > found_h[self.consumers] + _NOTABLE_H]


class _SeenRepair(NamedTuple):
    # Shape (edge,) and (step, consumer).
    edges_s: Integers
    is_interrupted: Flags
    # The times by which it can be moved, to where normal operation is just the same.
    shifts_s: list[int]


class Projection:
    """The marks of one failure in one season."""

    def __init__(
        self, normal: NormalOperation, starts: FailureStarts, repair_s: int, cut_off: Flags
    ) -> None:
        self._normal = normal
        self._starts = starts
        self._repair_s = repair_s
        self._cut_off = cut_off
        self._seen: list[_SeenRepair] = []
        self._is_seen_worse = np.zeros(len(cut_off), bool)
        # The consumers that are guessed about, and their marks as (normal step, listed consumer).
        self._guessed = np.zeros(0, np.int64)
        self._guesses = np.zeros((len(normal.moments), 0), bool)
        self._is_corrected = np.zeros(len(normal.moments), bool)

    def guess(self, falls_m: Floats, thresholds_m: Floats) -> None:
        """Mark the window by the falls in head, which have the shape (probe, consumer)."""
        normal = self._normal
        assert normal.probe_heads is not None
        most_fall_m = falls_m.max(axis=PROBE_AXIS)
        may_cross = (most_fall_m > 0) & (normal.supply.least_head_m - most_fall_m < thresholds_m)
        consumers = np.flatnonzero(may_cross & ~self._cut_off)
        probes = normal.probe_heads.stand_ins.place_by_step
        spare_m = (normal.probe_heads.heads_m[SOLVED_MEAN][:, consumers])[probes]
        # The heads of those who are ever short are known at every step.
        _, places, among_short = np.intersect1d(consumers, normal.ever_short, return_indices=True)
        spare_m[:, places] = normal.heads_of_short_m[:, among_short]
        spare_m -= thresholds_m[consumers]
        marks = spare_m < falls_m[:, consumers].astype(np.float32)[probes]
        is_worse = (marks & (spare_m >= 0)).any(axis=STEP_AXIS)
        self._guessed = consumers[is_worse]
        self._guesses = marks[:, is_worse]

    def correct(self, step: int, is_interrupted: Flags) -> None:
        """Put the marks that a steady solve has given in place of the guesses at a normal step."""
        time_s = int(self._normal.edges_s[step])
        steps = self._normal.steps_at(time_s + np.array(self._starts.shifts_to_alike_s(time_s)))
        self._guesses[steps] = is_interrupted[self._guessed]
        self._is_corrected[steps] = True

    def uncorrected_steps(self, promise: Promise) -> list[int]:
        """Return the normal steps at which a promise rests on nothing but a guess."""
        normal = self._normal
        times_s = np.arange(promise.start_s, promise.start_s + self._repair_s, FINE_STEP_S)
        steps = np.unique(normal.steps_at(times_s))
        places = np.flatnonzero(np.isin(self._guessed, promise.consumers))
        usual = normal.grades_at(normal.edges_s[steps])[:, self._guessed[places]] == INTERRUPTED
        is_new = (self._guesses[steps][:, places] & ~usual).any(axis=CONSUMER_AXIS)
        uncorrected: list[int] = steps[is_new & ~self._is_corrected[steps]].tolist()
        return uncorrected

    def see(self, run: FailureRun) -> None:
        """Mark the time of a run's repair with what it has shown."""
        count = run.repair_step_count
        is_interrupted = run.series.grades[:count] == INTERRUPTED
        is_worse = is_interrupted & (run.normal_grades[:count] < INTERRUPTED)
        self._is_seen_worse |= is_worse.any(axis=STEP_AXIS) & ~self._cut_off
        shifts_s = self._starts.shifts_to_alike_s(run.start_s)
        shifts_s += [shift_s + self._normal.length_s for shift_s in shifts_s]
        self._seen.append(_SeenRepair(run.series.edges_s[: count + 1], is_interrupted, shifts_s))

    def stitched(self, found_h: Floats) -> dict[int, Episode]:
        """Return the interruptions that follow from what was seen, if over the hours found."""
        spells = self._longest(found_h, with_guesses=False)
        episodes = {}
        for consumer, length_s, begins_s, start_s, _ in zip(
            *map(np.ndarray.tolist, spells), strict=True
        ):
            episodes[consumer] = Episode(length_s / SECONDS_PER_HOUR, begins_s, start_s)
        return episodes

    def guessed_h(self, found_h: Floats) -> Floats:
        """Return by consumer the hours that are still guessed at, if over those found, or 0."""
        spells = self._longest(found_h, with_guesses=True)
        hours = np.zeros(len(found_h))
        hours[spells.columns] = spells.lengths_s / SECONDS_PER_HOUR
        return hours

    def best_promise(self, found_h: Floats, with_guesses: bool) -> Promise | None:
        """Return the start that would add most to the hours found, or None if none adds any."""
        spells = self._longest(found_h, with_guesses)
        if not len(spells.columns):
            return None
        hours = spells.lengths_s / SECONDS_PER_HOUR
        gains_h = np.minimum(hours - found_h[spells.columns], _WEIGHTIEST_GAIN_H)
        # The earliest of a spell's starts leaves the tanks most time to drain before it.
        starts_s = np.unique(spells.earliest_s)[:, np.newaxis]
        shows = (spells.earliest_s <= starts_s) & (starts_s <= spells.latest_s)
        best = int((shows @ gains_h).argmax())
        return Promise(int(starts_s[best, 0]), spells.columns[shows[best]], hours[shows[best]])

    def stop_guessing(self, consumers: Integers) -> None:
        """Forget the guesses about some consumers."""
        is_kept = ~np.isin(self._guessed, consumers)
        self._guessed, self._guesses = self._guessed[is_kept], self._guesses[:, is_kept]

    def _longest(self, found_h: Floats, with_guesses: bool) -> Spells:
        """Return each consumer's longest spell that is over its hours found, and was not run."""
        normal = self._normal
        is_listed = self._is_seen_worse.copy()
        is_listed[self._guessed] |= with_guesses
        consumers = np.flatnonzero(is_listed)
        if not len(consumers):
            return Spells(*[consumers] * len(Spells._fields))

        edges_s = self._edges_s()
        steps = normal.steps_at(edges_s[:-1])
        usual = np.zeros((len(normal.moments), len(consumers)), bool)
        _, places, among_short = np.intersect1d(consumers, normal.ever_short, return_indices=True)
        usual[:, places] = normal.grades_of_short[:, among_short] == INTERRUPTED
        guesses = np.zeros_like(usual)
        if with_guesses:
            guesses[:, np.searchsorted(consumers, self._guessed)] = self._guesses

        failed = guesses[steps]
        # Each is some steps of the grid, and the marks that one repair gives them.
        covered = []
        tried_s = []
        for repair in self._seen:
            marks = repair.is_interrupted[:, consumers]
            for shift_s in repair.shifts_s:
                shifted_s = repair.edges_s + shift_s
                first, stop = np.searchsorted(edges_s[:-1], shifted_s[[0, -1]])
                own_steps = np.searchsorted(shifted_s, edges_s[first:stop], side="right") - 1
                covered.append((slice(first, stop), marks[own_steps]))
                failed[first:stop] = False
                tried_s.append(shifted_s[0])
        for span, marks in covered:
            failed[span] |= marks

        least_s = (found_h[consumers] + _NOTABLE_H) * SECONDS_PER_HOUR
        spells = longest_spells(edges_s, failed, usual[steps], self._repair_s, least_s, tried_s)
        return spells._replace(columns=consumers[spells.columns])

    def _edges_s(self) -> Integers:
        """Return the edges of the steps of normal operation and of every repair, all together."""
        normal_s = self._normal.edges_s
        edges_s = [normal_s, normal_s + self._normal.length_s]
        for repair in self._seen:
            edges_s += [repair.edges_s + shift_s for shift_s in repair.shifts_s]
        all_s: Integers = np.unique(np.concatenate(edges_s))
        last_s = int(normal_s[-1]) + max(_OVERLAP_S, 2 * self._repair_s)
        return all_s[all_s <= last_s]
