"""Finds each consumer's worst start from runs that cover a day, or the whole cycle, end to end.

Where tanks play little part, who is interrupted at some time does not depend on when the failure
began. The repairs of a few runs then show all that time, and every other start is the same grades
cut at other times, and joined to the normal interruptions that they touch.
"""

import math
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.runs import FailureRun
from checker.hydraulics.grades import INTERRUPTED
from checker.hydraulics.results import Episode
from checker.model.units import SECONDS_PER_HOUR


class _Stretches(NamedTuple):
    """At each edge between slices: how many marked slices run on from it, and lead up to it."""

    ahead: Integers
    behind: Integers


class Cover(NamedTuple):
    """Starts at even intervals, whose repairs together cover a span of time that repeats."""

    first_s: int
    span_s: int
    run_count: int

    @property
    def interval_s(self) -> int:
        """The time from each start to the next."""
        return math.ceil(self.span_s / self.run_count)

    @property
    def starts_s(self) -> list[int]:
        """The starts."""
        return [self.first_s + number * self.interval_s for number in range(self.run_count)]


def stitch_interruptions(
    normal: NormalOperation, cover: Cover, runs: list[FailureRun], repair_s: int
) -> dict[int, Episode]:
    """Return the longest interruption of each consumer that the runs of a cover interrupt."""
    first_s = cover.first_s
    # Time is cut into slices of one fine step.
    middles_s = np.arange(FINE_STEP_S // 2, cover.span_s, FINE_STEP_S)
    run_numbers, into_run_s = np.divmod(middles_s, cover.interval_s)
    in_runs = []
    for number, run in enumerate(runs):
        times_s = run.start_s + into_run_s[run_numbers == number]
        in_runs.append(run.series.grades[np.searchsorted(run.series.edges_s, times_s, "right") - 1])
    failed = np.concatenate(in_runs) == INTERRUPTED
    usual = normal.grades_at(first_s + middles_s) == INTERRUPTED
    # One slice more is only a normal interruption that is timed a little differently.
    is_worse = (failed & ~usual).sum(axis=STEP_AXIS) > usual.any(axis=STEP_AXIS)
    consumers = np.flatnonzero(is_worse)
    if not len(consumers):
        return {}

    repair = min(max(round(repair_s / FINE_STEP_S), 1), len(middles_s))
    begins, lengths = longest_by_start(failed[:, consumers], usual[:, consumers], repair)
    worst_starts = lengths.argmax(axis=STEP_AXIS)
    episodes = {}
    for place, (consumer, start) in enumerate(zip(consumers.tolist(), worst_starts, strict=True)):
        episodes[consumer] = Episode(
            hours=float(lengths[start, place] * FINE_STEP_S / SECONDS_PER_HOUR),
            begins_s=float(first_s + begins[start, place] * FINE_STEP_S),
            failure_starts_s=float(first_s + start * FINE_STEP_S),
        )
    return episodes


def longest_by_start(failed: Flags, usual: Flags, repair: int) -> tuple[Floats, Floats]:
    """Return where the longest interruption from each start begins, and its length, in slices.

    It begins with the repair or ends with it, since any other start can be moved until it does.
    """
    starts = np.arange(len(failed))
    ends = (starts + repair) % len(failed)
    in_failure = _stretches(failed)
    normally = _stretches(usual)

    from_start = np.minimum(in_failure.ahead, repair)
    joined_before = np.where(from_start > 0, normally.behind, 0)
    to_end = np.minimum(in_failure.behind[ends], repair)
    joined_after = np.where(to_end > 0, normally.ahead[ends], 0)
    at_start = joined_before + from_start + np.where(from_start == repair, joined_after, 0)
    at_end = to_end + joined_after

    column = starts[:, np.newaxis]
    begins = np.where(at_start >= at_end, column - joined_before, column + repair - to_end)
    return begins, np.maximum(at_start, at_end)


def _stretches(marked: Flags) -> _Stretches:
    """Measure the stretches of marked slices in a span that repeats. None is longer than it."""
    count = len(marked)
    twice = np.concatenate([marked, marked])
    behind = np.roll(_counts_so_far(twice)[count:], 1, axis=STEP_AXIS)
    ahead = _counts_so_far(twice[::-1])[::-1][:count]
    return _Stretches(np.minimum(ahead, count), np.minimum(behind, count))


def _counts_so_far(marked: Flags) -> Integers:
    """Count the marked slices in a row, up to and including each."""
    numbers = np.arange(1, len(marked) + 1)[:, np.newaxis]
    counts: Integers = numbers - np.maximum.accumulate(np.where(marked, 0, numbers), axis=STEP_AXIS)
    return counts
