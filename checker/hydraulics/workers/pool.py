"""Runs tasks in other processes, here or on a Dask cluster. A lost worker is an error."""

import gc
import os
import time
import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, CancelledError, Future, wait
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

from checker.hydraulics.workers.signals import interrupts_held, tie_to_parent
from checker.language.messages import Message
from checker.model.problems import SolverError

TaskResult = TypeVar("TaskResult")

_POLL_S = 0.5
# A local worker ends when it has been idle this long.
_IDLE_WORKER_S = 30
# How long to wait for a Dask scheduler to answer, or to have a worker.
_DASK_TIMEOUT_S = 10
# Each task carries a copy of the model, so few are sent ahead, to spare memory.
_TASKS_SENT_PER_WORKER = 2
# A worker makes many short-lived objects, and collects garbage only after this many.
_GARBAGE_COLLECTION_THRESHOLD = 50_000
# The workers fill the cores, so numpy must start no threads of its own.
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


@dataclass
class Pool:
    """Worker processes, with the means to send them tasks, to watch them and to stop them."""

    submit: Callable[..., Future[Any]]
    # How many tasks can run at once.
    width: int
    # Stops the workers, after an error or Ctrl-C.
    abort: Callable[[], None] = lambda: None
    # Called while no task finishes. It raises an error if none ever will.
    check_health: Callable[[], None] = lambda: None
    # The exceptions which mean that a worker has died.
    lost_worker_errors: tuple[type[BaseException], ...] = (BrokenExecutor,)

    def map(
        self,
        task: Callable[..., TaskResult],
        arguments: Sequence[tuple[object, ...]],
        on_done: Callable[[int], None] = lambda _: None,
    ) -> list[TaskResult]:
        """Run a task once for each tuple of arguments, and return the answers in the same order.

        `on_done` is called with the index of each task as it finishes.
        """
        answers: dict[int, TaskResult] = {}
        running: dict[Future[TaskResult], int] = {}
        try:
            while len(answers) < len(arguments):
                sent_count = len(answers) + len(running)
                most_sent = len(answers) + _TASKS_SENT_PER_WORKER * self.width
                for index in range(sent_count, min(len(arguments), most_sent)):
                    running[self.submit(task, *arguments[index])] = index
                finished, _ = wait(running, timeout=_POLL_S, return_when=FIRST_COMPLETED)
                if not finished:
                    self.check_health()
                for future in finished:
                    index = running.pop(future)
                    answers[index] = future.result()
                    on_done(index)
        except BaseException as error:
            self.abort()
            if isinstance(error, self.lost_worker_errors):
                raise SolverError(Message("error.worker_lost")) from None
            raise
        return [answers[index] for index in range(len(arguments))]


def _prepare_worker(parent_id: int) -> None:
    tie_to_parent(parent_id)
    gc.set_threshold(_GARBAGE_COLLECTION_THRESHOLD)


def local_pool(jobs: int | None) -> Pool:
    """Return a pool of `jobs` processes on this machine, by default one for each core.

    They outlive one check, so that the next starts at once.
    """
    from loky import cpu_count, get_reusable_executor

    # An idle worker may retire just as work arrives. loky starts another, and nothing is lost.
    warnings.filterwarnings("ignore", "A worker stopped while some jobs")
    # So may one that a large model has made grow.
    warnings.filterwarnings("ignore", "A worker was restarted while some jobs")
    width = jobs if jobs else cpu_count()
    with interrupts_held():
        executor = get_reusable_executor(
            width,
            timeout=_IDLE_WORKER_S,
            initializer=_prepare_worker,
            initargs=(os.getpid(),),
            env=_ONE_THREAD,
        )

    def submit(task: Callable[..., TaskResult], *arguments: object) -> Future[TaskResult]:
        with interrupts_held():
            future: Future[TaskResult] = executor.submit(task, *arguments)
        return future

    def abort() -> None:
        with interrupts_held():
            executor.shutdown(kill_workers=True)

    return Pool(submit, width, abort)


@contextmanager
def dask_pool(address: str) -> Iterator[Pool]:
    """Connect to a Dask scheduler, and yield its workers as a pool.

    Tasks carry all their data, so the workers need no shared disk.
    """
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise SolverError(Message("error.no_dask")) from None
    try:
        client = Client(address, timeout=_DASK_TIMEOUT_S, set_as_default=False)
    except (OSError, ValueError) as error:
        raise SolverError(
            Message("error.no_scheduler", address=address, cause=str(error))
        ) from None
    workers_last_seen = time.monotonic()

    def check_health() -> None:
        nonlocal workers_last_seen
        if client.status == "running" and client.nthreads():
            workers_last_seen = time.monotonic()
        elif time.monotonic() - workers_last_seen > _DASK_TIMEOUT_S:
            raise SolverError(Message("error.no_workers", address=address))

    with client:
        yield Pool(
            submit=client.get_executor(pure=False).submit,
            width=max(1, sum(client.nthreads().values())),
            check_health=check_health,
            lost_worker_errors=(KilledWorker, CancelledError, OSError),
        )


@contextmanager
def pool_for(jobs: int | None, scheduler: str | None) -> Iterator[Callable[[], Pool]]:
    """Yield a function that returns the pool that a user asked for.

    Nothing starts until that function is called, so a check with nothing to solve needs no workers.
    """
    with ExitStack() as stack:
        if scheduler is None:
            yield lambda: local_pool(jobs)
        else:
            yield cache(lambda: stack.enter_context(dask_pool(scheduler)))
