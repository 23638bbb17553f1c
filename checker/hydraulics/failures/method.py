"""What the two methods, steady and in time, have in common."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.episodes import Cycle
from checker.hydraulics.grades import INTERRUPTED, REDUCED, Grades
from checker.hydraulics.preparing.prepared import Closure, PreparedModel
from checker.hydraulics.results import NO_EPISODE, Episode, Extremes, NormalSupply, Outcome
from checker.model.units import DAYS_PER_YEAR, SECONDS_PER_DAY


class Case(NamedTuple):
    """A failure to solve. Its repair time is None where it is not known, or does not matter."""

    closure: Closure
    repair_h: float | None
    of_pipe: bool
    single: bool


@dataclass
class Batch:
    """A worker's answer: one for each case, in the method's own form, and their extremes."""

    answers: list[Any]
    any_out: Extremes
    pipe_out: Extremes
    solves: int = 0

    @classmethod
    def empty(cls, consumer_count: int) -> "Batch":
        """A batch with no case yet."""
        return cls([], Extremes.of_nothing(consumer_count), Extremes.of_nothing(consumer_count))

    def add(self, case: Case, answer: object, extremes: Extremes) -> None:
        """Count one more case."""
        self.answers.append(answer)
        if case.single:
            self.any_out.include(extremes)
        if case.of_pipe:
            self.pipe_out.include(extremes)


class Method(Protocol):
    """A model whose normal operation has been solved, and the way to solve its failures."""

    normal: list[NormalSupply]
    solves: int

    def batch_size(self, case_count: int) -> int:
        """How many cases to send a worker at once."""

    def task(self) -> tuple[Callable[..., Batch], tuple[object, ...]]:
        """What a worker calls, and its arguments before the cases."""

    def outcome(self, answer: Any, repair_h: float | None) -> Outcome:
        """A worker's answer in the common form."""

    def peak(self) -> tuple[SnapshotConditions, Floats]:
        """The hardest moment of normal operation, and its factors of demand."""


def districts_reached(model: PreparedModel, closure: Closure) -> frozenset[int]:
    """The parts of the network in which a failure may do harm."""
    if closure.stops_inflows:
        return frozenset(model.districts.tolist())
    nodes = [node for link in closure.links for node in model.edges[link][:2]]
    return frozenset(model.districts[nodes].tolist())


def normal_episodes(
    cycle: Cycle, by_consumer: Grades
) -> tuple[list[Episode], list[Episode], Floats]:
    """Each consumer's longest interruption and reduction, and its interruptions a year."""
    interruptions, reductions, per_year = [], [], []
    cycles_a_year = DAYS_PER_YEAR * SECONDS_PER_DAY / cycle.length_s
    for grades in by_consumer:
        interrupted = grades == INTERRUPTED
        interruptions.append(cycle.longest(interrupted))
        is_reduced = (grades == REDUCED).any()
        reductions.append(cycle.longest(grades >= REDUCED) if is_reduced else NO_EPISODE)
        if interrupted.all():
            per_year.append(float(DAYS_PER_YEAR))
        else:
            per_year.append(
                len(cycle.spans(interrupted)) * cycles_a_year if interrupted.any() else 0
            )
    return interruptions, reductions, np.array(per_year, float)
