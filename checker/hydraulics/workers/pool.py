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

from checker.hydraulics.workers.signals import interrupts_held, live_only_for
from checker.language.messages import Message
from checker.model.problems import SolverError

Answer = TypeVar("Answer")
# Called with the work done and the whole of it.
Progress = Callable[[int, int], None]

_POLL_S = 0.5
_IDLE_WORKER_S = 30
_PATIENCE_S = 10
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


@dataclass
class Pool:
    """An executor, with what it takes to watch it and to stop it."""

    submit: Callable[..., Future[Any]]
    width: int
    abort: Callable[[], None] = lambda: None
    check_health: Callable[[], None] = lambda: None
    losses: tuple[type[BaseException], ...] = (BrokenExecutor,)

    def map(
        self,
        task: Callable[..., Answer],
        arguments: Sequence[tuple[object, ...]],
        on_done: Callable[[int], None] = lambda _: None,
    ) -> list[Answer]:
        """The answers in the order of their arguments. Few tasks wait at once, to spare memory."""
        answers: dict[int, Answer] = {}
        running: dict[Future[Answer], int] = {}
        try:
            while len(answers) < len(arguments):
                sent = len(answers) + len(running)
                for index in range(sent, min(len(arguments), len(answers) + 2 * self.width)):
                    running[self.submit(task, *arguments[index])] = index
                finished, _ = wait(running, _POLL_S, FIRST_COMPLETED)
                if not finished:
                    self.check_health()
                for future in finished:
                    index = running.pop(future)
                    answers[index] = future.result()
                    on_done(index)
        except BaseException as error:
            self.abort()
            if isinstance(error, self.losses):
                raise SolverError(Message("error.worker_lost")) from None
            raise
        return [answers[index] for index in range(len(arguments))]


def _prepare_worker(parent_id: int) -> None:
    live_only_for(parent_id)
    gc.set_threshold(50_000)


def local_pool(jobs: int | None) -> Pool:
    """Processes on this machine. They outlive one check, so the next starts at once."""
    from loky import cpu_count, get_reusable_executor

    # An idle worker may retire just as work arrives. loky starts another, and nothing is lost.
    warnings.filterwarnings("ignore", "A worker stopped while some jobs")
    width = jobs or cpu_count()
    with interrupts_held():
        executor = get_reusable_executor(
            width,
            timeout=_IDLE_WORKER_S,
            initializer=_prepare_worker,
            initargs=(os.getpid(),),
            env=_ONE_THREAD,
        )

    def submit(task: Callable[..., Answer], *arguments: object) -> Future[Answer]:
        with interrupts_held():
            future: Future[Answer] = executor.submit(task, *arguments)
        return future

    def abort() -> None:
        with interrupts_held():
            executor.shutdown(kill_workers=True)

    return Pool(submit, width, abort)


@contextmanager
def dask_pool(address: str) -> Iterator[Pool]:
    """The workers of a Dask scheduler. Tasks carry all their data, so they need no shared disk."""
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise SolverError(Message("error.no_dask")) from None
    try:
        client = Client(address, timeout=_PATIENCE_S, set_as_default=False)
    except (OSError, ValueError) as error:
        raise SolverError(
            Message("error.no_scheduler", address=address, cause=str(error))
        ) from None
    last_seen = time.monotonic()

    def check_health() -> None:
        nonlocal last_seen
        if client.status == "running" and client.nthreads():
            last_seen = time.monotonic()
        elif time.monotonic() - last_seen > _PATIENCE_S:
            raise SolverError(Message("error.no_workers", address=address))

    with client:
        yield Pool(
            client.get_executor(pure=False).submit,
            max(1, sum(client.nthreads().values())),
            check_health=check_health,
            losses=(KilledWorker, CancelledError, OSError),
        )


@contextmanager
def pool_for(jobs: int | None, scheduler: str | None) -> Iterator[Callable[[], Pool]]:
    """Gives the pool that a user asked for. Nothing starts until there is something to solve."""
    with ExitStack() as stack:
        if scheduler is None:
            yield lambda: local_pool(jobs)
        else:
            yield cache(lambda: stack.enter_context(dask_pool(scheduler)))
