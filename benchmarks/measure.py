"""Times a process, and watches the memory of it and of its workers."""

import subprocess
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

EXAMPLES = Path(__file__).parent.parent / "examples"
_POLL_S = 0.05


@dataclass
class Run:
    """`memory_mb` holds, for each moment sampled, the size of the largest process."""

    seconds: float
    memory_mb: list[float]


def timed(command: Sequence[object]) -> Run:
    """Run a command that must end with a verdict."""
    start, samples = time.perf_counter(), [0.0]
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL) as process:
        while True:
            with suppress(subprocess.TimeoutExpired):
                process.wait(_POLL_S)
                break
            with suppress(psutil.Error):
                parent = psutil.Process(process.pid)
                samples.append(
                    max(p.memory_info().rss for p in (parent, *parent.children())) / 2**20
                )
    if process.returncode not in (0, 1, 3):
        sys.exit(f"{command} ended with status {process.returncode}")
    return Run(time.perf_counter() - start, samples)


def check(project: Path, output: Path, *options: object) -> Run:
    """The whole `vodonorm check`."""
    return timed([sys.executable, "-m", "checker", "check", project, "-o", output, *options])


def best(runs: Sequence[Run]) -> Run:
    """The least disturbed of several runs."""
    return min(runs, key=lambda run: run.seconds)


def print_growth(name: str, small: Run, large: Run) -> None:
    """What ten times the input costs."""
    print(
        f"{name}: {small.seconds:.2f} s, then {large.seconds:.2f} s, "
        f"{large.seconds / small.seconds:.1f} times; peak {max(large.memory_mb):.0f} MB"
    )
