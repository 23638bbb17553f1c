"""What the solver needs from either method of solving failures, the steady one or that in time."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.preparing.prepared import Closure, PreparedModel
from checker.hydraulics.results import Extremes, NormalSupply, Outcome
from checker.model.units import HOURS_PER_YEAR, SECONDS_PER_HOUR


class FailureCase(NamedTuple):
    """A failure as a worker is asked to solve it."""

    closure: Closure
    # None where the repair time is not known, or changes no head.
    repair_h: float | None
    # Whether it is a pipe that fails.
    of_pipe: bool
    # False for a group that fails only when several units are down at once.
    single: bool

    @property
    def repair_s(self) -> int:
        """The repair time. One that is not known is harmless only if a year's would be."""
        repair_h = HOURS_PER_YEAR if self.repair_h is None else self.repair_h
        return max(1, round(repair_h * SECONDS_PER_HOUR))


class Unsettled(NamedTuple):
    """The answer for a failure that sifting leaves to be solved, with what it found in passing."""

    by_season: list[Any]


@dataclass
class FailureBatch:
    """What a worker returns for the failures that it was sent."""

    # One for each failure, in the method's own form.
    answers: list[Any]
    # The extremes over the single failures, and over the failures of pipes.
    any_out: Extremes
    pipe_out: Extremes
    solves: int = 0

    @classmethod
    def empty(cls, consumer_count: int) -> "FailureBatch":
        """Return a batch that holds no failure yet."""
        return cls(
            answers=[],
            any_out=Extremes.empty(consumer_count),
            pipe_out=Extremes.empty(consumer_count),
        )

    def include(self, case: FailureCase, extremes: Extremes) -> None:
        """Widen the extremes to cover one more failure."""
        if case.single:
            self.any_out.include(extremes)
        if case.of_pipe:
            self.pipe_out.include(extremes)


class WorkerJob(NamedTuple):
    """A function that workers call, each time for some of the failures."""

    # It takes the shared arguments, then the failures, and then their `Unsettled` if they were sifted.
    function: Callable[..., FailureBatch]
    shared_arguments: tuple[object, ...]
    cases_per_task: int


class FailureMethod(Protocol):
    """A model whose normal operation has been solved, and the way to solve its failures."""

    # By season.
    normal: list[NormalSupply]
    # How many solves normal operation took.
    solves: int
    # The broken siphons of normal operation.
    crests: SiphonCrests

    def sifting(self) -> WorkerJob | None:
        """Return a job that settles failures with no solve, and answers `Unsettled` for the rest."""

    def solving(self, case_count: int) -> WorkerJob:
        """Return the job that solves failures."""

    def in_order(self, cases: list[FailureCase]) -> list[FailureCase]:
        """Return some failures in the order in which they are best solved."""

    def outcome(self, answer: Any, repair_h: float | None) -> Outcome:
        """Put a worker's answer for one failure into the form that both methods share."""

    def peak(self) -> tuple[SnapshotConditions, Floats]:
        """Return the hardest moment of normal operation, and its factor for each demand group."""


def districts_reached(model: PreparedModel, closure: Closure) -> frozenset[int]:
    """Return the districts of the network in which a failure may do harm."""
    if closure.stops_inflows:
        return frozenset(model.districts.tolist())
    nodes = []
    for link in closure.links:
        edge = model.edges[link]
        nodes += [edge.start, edge.end]
    return frozenset(model.districts[nodes].tolist())
