"""What the solver needs from either method of solving failures, the steady one or that in time."""

from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.preparing.prepared import Closure, PreparedModel
from checker.hydraulics.results import Extremes, NormalSupply, Outcome
from checker.hydraulics.workers.dispatch import Dispatcher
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


@dataclass
class FailureBatch:
    """What a worker returns for the failures that it was sent."""

    # In the method's own form.
    answers: dict[FailureCase, Any]
    # The extremes over the single failures, and over the failures of pipes.
    any_out: Extremes
    pipe_out: Extremes
    solves: int = 0

    @classmethod
    def empty(cls, consumer_count: int) -> "FailureBatch":
        """Return a batch that holds no failure yet."""
        return cls(
            answers={},
            any_out=Extremes.empty(consumer_count),
            pipe_out=Extremes.empty(consumer_count),
        )

    def include(self, case: FailureCase, extremes: Extremes) -> None:
        """Widen the extremes to cover one more failure."""
        if case.single:
            self.any_out.include(extremes)
        if case.of_pipe:
            self.pipe_out.include(extremes)


class FailureMethod(Protocol):
    """A model whose normal operation has been solved, and the way to solve its failures."""

    # By season.
    normal: list[NormalSupply]
    # How many solves normal operation took.
    solves: int
    # The broken siphons of normal operation.
    crests: SiphonCrests

    def solve(
        self, cases: list[FailureCase], dispatcher: Dispatcher, work_per_case: float
    ) -> FailureBatch:
        """Return one batch for some distinct failures. Raises OverBudget.

        `work_per_case` is what a failure took on average when the project was first checked.
        """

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
