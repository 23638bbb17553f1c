"""Cuts failures into tasks for the workers, and remembers the batch that each task gave."""

from collections.abc import Callable, Sequence

from checker.hydraulics.failures.method import FailureBatch, FailureCase
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.workers.dispatch import Dispatcher, Stage, work_of

# The cases that one worker is sent at once.
WorkerTask = tuple[FailureCase, ...]


def split_into_tasks(cases: Sequence[FailureCase], task_size: int) -> list[WorkerTask]:
    """Split some cases into tasks.

    Pipes get tasks of their own, so that their answers still serve after a change of facilities.
    """
    pipe_cases = tuple(case for case in cases if case.of_pipe)
    other_cases = tuple(case for case in cases if not case.of_pipe)
    tasks = []
    for group in (pipe_cases, other_cases):
        for first in range(0, len(group), task_size):
            tasks.append(group[first : first + task_size])
    return tasks


class RememberedTasks:
    """A function that workers call with a model, some more arguments, and a task."""

    def __init__(
        self,
        stage: Stage,
        function: Callable[..., FailureBatch],
        model: PreparedModel,
        *arguments: object,
    ) -> None:
        self._stage = stage
        self._function = function
        self._model = model
        self._arguments = arguments
        self._batches: dict[WorkerTask, FailureBatch] = {}

    def run(
        self, dispatcher: Dispatcher, tasks: list[WorkerTask], work_per_case: float
    ) -> FailureBatch:
        """Run the tasks that are new, and return one batch for all. Raises OverBudget."""
        new_tasks = [task for task in tasks if task not in self._batches]
        if new_tasks:
            sizes = [len(task) for task in new_tasks]
            dispatcher.require(sum(sizes) * work_per_case)
            arguments = [(self._model, *self._arguments, task) for task in new_tasks]
            batches = dispatcher.run(self._stage, self._function, arguments, sizes)
            self._batches.update(zip(new_tasks, batches, strict=True))
            solves = sum(batch.solves for batch in batches)
            dispatcher.work += work_of(solves, self._model.node_count)

        joined = FailureBatch.empty(len(self._model.consumers))
        for task in tasks:
            batch = self._batches[task]
            joined.answers |= batch.answers
            joined.any_out.include(batch.any_out)
            joined.pipe_out.include(batch.pipe_out)
        return joined
