"""Worker processes, here and on a Dask cluster on loopback."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import psutil
import pytest
from support import COMMAND, EXAMPLES, example, vodonorm

import checker
from checker.hydraulics.workers import pool


def tower(**options):
    return checker.check(checker.load_project(EXAMPLES / "tower"), language="en", **options)


def test_any_number_of_jobs_gives_the_same_result():
    assert tower(jobs=3).as_json() == example("tower").as_json()


def test_dask_gives_the_same_result_and_a_cluster_with_no_workers_is_an_error(monkeypatch):
    from distributed import LocalCluster

    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **options) as cluster:
        assert tower(scheduler=cluster.scheduler_address).as_json() == example("tower").as_json()
        cluster.scale(0)
        while cluster.scheduler.workers:
            time.sleep(0.1)
        monkeypatch.setattr(pool, "_PATIENCE_S", 2)
        run = vodonorm(
            "check", EXAMPLES / "tower", "--lang", "en", "--scheduler", cluster.scheduler_address
        )
    assert (run.exit_code, "no workers" in run.stderr) == (4, True)


@pytest.fixture
def long_check(shop):
    """A running check that has minutes of work left, with its workers."""
    if sys.platform == "win32":
        pytest.skip("needs process groups")
    size = 30
    nodes = [f"{x}_{y} 0 0.1" for x in range(size) for y in range(size)]
    steps = [(x, y, x + dx, y + 1 - dx) for x in range(size) for y in range(size) for dx in (0, 1)]
    pipes = [
        f"p{i} {a}_{b} {c}_{d} 100 150 120"
        for i, (a, b, c, d) in enumerate(steps)
        if max(c, d) < size
    ]
    sections = [
        "[JUNCTIONS]",
        *nodes,
        "[RESERVOIRS]",
        "R 50",
        "[PIPES]",
        "in R 0_0 10 400 120",
        *pipes,
    ]
    shop.write("model.inp", "\n".join([*sections, "[OPTIONS]", "Units LPS"]))
    hydraulics = {
        "required_head_m": 10,
        "full_loop": True,
        "hourly_factors": [1 + h / 97 for h in range(24)],
    }
    project = shop.project(
        network={"file": "model.inp", "material": "steel", "repair_time_h": 8},
        hydraulics=hydraulics,
    )
    arguments = [*COMMAND, "check", project, "--jobs", "2", "-o", shop.folder / "result.json"]
    with subprocess.Popen(
        arguments,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        # Tests that were started in the background would pass on their deafness to Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            workers = []
            while len(workers) < 2 and process.poll() is None:
                time.sleep(0.2)
                workers = [
                    c for c in psutil.Process(process.pid).children() if c.cpu_times().user > 1
                ]
            yield process, workers
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)


def test_a_worker_that_dies_is_an_error_and_no_result(long_check, shop):
    process, workers = long_check
    workers[0].kill()
    _, errors = process.communicate(timeout=120)
    assert (process.returncode, "there is no result" in errors, "Traceback" in errors) == (
        4,
        True,
        False,
    )
    assert not (shop.folder / "result.json").exists()


def have_ended(workers):
    deadline = time.monotonic() + 30
    while time.monotonic() < deadline:
        with suppress(psutil.NoSuchProcess):
            if not any(worker.is_running() and worker.status() != "zombie" for worker in workers):
                return True
        time.sleep(0.1)
    return False


@pytest.mark.parametrize("presses", [1, 40])
def test_ctrl_c_stops_cleanly(long_check, presses):
    process, workers = long_check
    for _ in range(presses):
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGINT)
            time.sleep(0.005)
    _, errors = process.communicate(timeout=120)
    assert (process.returncode, errors.strip()) == (130, "Stopped. Nothing more was written.")
    assert have_ended(workers)


def test_workers_end_when_their_parent_is_killed(long_check):
    process, workers = long_check
    process.kill()
    assert have_ended(workers)
