"""The longest interruption and reduction in a cycle that repeats, for the worst start of a repair.

It serves wherever the grades during a failure do not depend on when it began: in a steady model,
and for a consumer that a failure cuts off outright.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Integers
from checker.hydraulics.grades import INTERRUPTED, REDUCED, Grades
from checker.hydraulics.results import NO_EPISODE, Episode
from checker.model.units import SECONDS_PER_HOUR

_KEPT_ANSWERS = 20_000


class Span(NamedTuple):
    """A stretch of time, in seconds."""

    begins_s: float
    ends_s: float

    @property
    def hours(self) -> float:
        """Its length."""
        return (self.ends_s - self.begins_s) / SECONDS_PER_HOUR


class Cycle:
    """Steps of time that repeat. `edges_s` holds the start of each, and the end of the last."""

    def __init__(self, edges_s: Integers) -> None:
        self._edges_s = edges_s
        self.length_s = int(edges_s[-1] - edges_s[0])
        # Many consumers share their grades, which are therefore given as bytes.
        self.worst_in_failure = lru_cache(_KEPT_ANSWERS)(self._worst_in_failure)

    def spans(self, marked: Flags) -> list[Span]:
        """The unbroken runs of marked steps. One that covers the whole cycle never ends."""
        if marked.all():
            return [Span(float(self._edges_s[0]), math.inf)]
        changes = np.flatnonzero(np.diff(marked, prepend=False, append=False))
        times_s = self._edges_s[changes].tolist()
        spans = [Span(*pair) for pair in zip(times_s[::2], times_s[1::2], strict=True)]
        if marked[0] and marked[-1]:
            first = spans.pop(0)
            spans[-1] = Span(spans[-1].begins_s, first.ends_s + self.length_s)
        return spans

    def longest(self, marked: Flags) -> Episode:
        """The longest run of marked steps, as an episode of normal operation."""
        if not marked.any():
            return NO_EPISODE
        span = max(self.spans(marked), key=lambda span: span.hours)
        return Episode(span.hours, span.begins_s, span.begins_s)

    def _worst_in_failure(
        self, failed_grades: bytes, normal_grades: bytes, repair_h: float | None
    ) -> tuple[Episode, Episode]:
        """One consumer's interruption and reduction. With no repair time, their length is NaN."""
        failed: Grades = np.frombuffer(failed_grades, np.int8)
        normal: Grades = np.frombuffer(normal_grades, np.int8)
        interruption = self._worst(failed >= INTERRUPTED, normal >= INTERRUPTED, repair_h)
        if not (failed == REDUCED).any():
            return interruption, NO_EPISODE
        return interruption, self._worst(failed >= REDUCED, normal >= REDUCED, repair_h)

    def _worst(self, failed: Flags, normal: Flags, repair_h: float | None) -> Episode:
        if not failed.any():
            return NO_EPISODE
        if repair_h is None:
            return Episode(math.nan)
        if not normal.any() or not (failed & ~normal).any():
            longest = self.longest(failed)
            return longest._replace(hours=min(longest.hours, repair_h))
        # The shortage of the failure joins any of normal operation that it touches.
        repair_s = repair_h * SECONDS_PER_HOUR
        usual, together = self.spans(normal), self.spans(failed | normal)
        starts_s = [span.begins_s for span in together] + [span.ends_s for span in usual]
        starts_s += [span.begins_s - repair_s for span in usual]
        worst = NO_EPISODE
        for start_s in starts_s:
            if during := self.span_at(start_s, together):
                before = self.span_at(start_s, usual)
                ends_s = min(start_s + repair_s, during.ends_s)
                after = self.span_at(ends_s, usual)
                whole = Span(
                    before.begins_s if before else start_s, after.ends_s if after else ends_s
                )
                if whole.hours > worst.hours:
                    worst = Episode(whole.hours, whole.begins_s, start_s)
        return worst

    def span_at(self, time_s: float, spans: list[Span]) -> Span | None:
        """The span that holds or touches a time, moved to that time's own round of the cycle."""
        for span in spans:
            shift_s = (time_s - span.begins_s) // self.length_s * self.length_s
            if time_s <= span.ends_s + shift_s:
                return Span(span.begins_s + shift_s, span.ends_s + shift_s)
        return None
