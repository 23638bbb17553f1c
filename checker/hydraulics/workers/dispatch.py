"""Hands tasks to the workers, reports their progress, and keeps count of the work."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Literal

from checker.hydraulics.workers.pool import Pool, TaskResult

# Normal operation, the sifting of failures that need no solve, and the solving of the others.
Stage = Literal["normal", "sifting", "solving", "fires", "events"]
# A function that is told the stage, how much of its work is done, and how much there is in all.
Progress = Callable[[Stage, int, int], None]

# The Python around a solve costs about as much as solving this many nodes.
_NODES_PER_CALL = 300


class OverBudget(Exception):
    """A solve was refused because it would take more work than the solver's allowance."""


def work_of(solves: float, node_count: int) -> float:
    """Return the work of some solves of a model. It is the same on every machine."""
    return solves * (node_count + _NODES_PER_CALL)


class Dispatcher:
    """The workers, as the methods see them."""

    def __init__(self, pool: Callable[[], Pool], progress: Progress | None) -> None:
        self._get_pool = pool
        self._progress = progress
        # The work done so far, and the most that one more request may be expected to take.
        self.work = 0.0
        self.allowance = math.inf
        self._first_work: dict[Stage, float] = {}

    def require(self, expected_work: float) -> None:
        """Raise OverBudget unless so much work is allowed."""
        if expected_work > self.allowance:
            raise OverBudget

    @contextmanager
    def repeated(self, stage: Stage) -> Iterator[None]:
        """Enclose work that every variant of a model repeats. Raises OverBudget.

        It is expected to take as much as it did the first time.
        """
        self.require(self._first_work.get(stage, 0))
        work_before = self.work
        yield
        self._first_work.setdefault(stage, self.work - work_before)

    def run(
        self,
        stage: Stage | None,
        task: Callable[..., TaskResult],
        arguments: Sequence[tuple[object, ...]],
        sizes: Sequence[int] | None = None,
    ) -> list[TaskResult]:
        """Run a task for each tuple of arguments. `sizes` are their parts in the progress."""
        if not arguments:
            return []
        parts = sizes if sizes else [1] * len(arguments)
        done = 0

        def report() -> None:
            if stage and self._progress:
                self._progress(stage, done, sum(parts))

        def on_done(task_index: int) -> None:
            nonlocal done
            done += parts[task_index]
            report()

        report()
        return self._get_pool().map(task, arguments, on_done)
