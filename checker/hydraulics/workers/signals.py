"""Keeps Ctrl-C from leaving workers half started, half stopped, or running with no parent."""

import os
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_PARENT_CHECK_INTERVAL_S = 1


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Put off Ctrl-C until the block ends. A process that starts inside it never hears one."""
    handler = signal.getsignal(signal.SIGINT)
    # Only the main thread may set a handler, and one that Python did not set cannot be put back.
    if handler is None or threading.current_thread() is not threading.main_thread():
        yield
        return
    held: list[int] = []
    signal.signal(signal.SIGINT, lambda number, _: held.append(number))
    try:
        with _interrupts_blocked():
            yield
    finally:
        signal.signal(signal.SIGINT, handler)
    if held:
        signal.raise_signal(signal.SIGINT)


@contextmanager
def _interrupts_blocked() -> Iterator[None]:
    """Block Ctrl-C in this thread, on the systems that allow it.

    A new process inherits the block, and so is safe before it can choose to ignore Ctrl-C.
    """
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    previous_mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, previous_mask)


def tie_to_parent(parent_id: int) -> None:
    """Make this worker leave Ctrl-C to its parent, and end as soon as the parent is gone."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_when_parent_ends, args=(parent_id,), daemon=True).start()


def _exit_when_parent_ends(parent_id: int) -> None:
    import psutil

    with suppress(psutil.NoSuchProcess):
        parent = psutil.Process(parent_id)
        while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
            time.sleep(_PARENT_CHECK_INTERVAL_S)
    os._exit(1)
