"""Worker processes, here and on a Dask cluster on loopback."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from itertools import product

import psutil
import pytest
from support import COMMAND, EXAMPLES, example, vodonorm

import checker
from checker.hydraulics.workers import pool


def check_tower(**options):
    return checker.check(checker.load_project(EXAMPLES / "tower"), language="en", **options)


def test_any_number_of_jobs_gives_the_same_result():
    assert check_tower(jobs=3).as_json() == example("tower").as_json()


def test_dask_gives_the_same_result_and_a_cluster_with_no_workers_is_an_error(monkeypatch):
    from distributed import LocalCluster

    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **options) as cluster:
        assert (
            check_tower(scheduler=cluster.scheduler_address).as_json() == example("tower").as_json()
        )
        cluster.scale(0)
        while cluster.scheduler.workers:
            time.sleep(0.1)
        monkeypatch.setattr(pool, "_DASK_TIMEOUT_S", 2)
        run = vodonorm(
            "check", EXAMPLES / "tower", "--lang", "en", "--scheduler", cluster.scheduler_address
        )
    assert run.exit_code == 4
    assert "no workers" in run.stderr


def square_network(size):
    """Return a model of size × size junctions in a lattice, fed at one corner."""
    junctions = []
    pipes = ["in R 0_0 10 400 120"]
    for x, y in product(range(size), repeat=2):
        junctions.append(f"{x}_{y} 0 0.1")
        for next_x, next_y in ((x, y + 1), (x + 1, y)):
            if next_x < size and next_y < size:
                pipes.append(f"p{len(pipes)} {x}_{y} {next_x}_{next_y} 100 150 120")
    nodes = ["[JUNCTIONS]", *junctions, "[RESERVOIRS]", "R 50"]
    return "\n".join([*nodes, "[PIPES]", *pipes, "[OPTIONS]", "Units LPS"])


@pytest.fixture
def long_check(shop):
    """A running check that has minutes of work left, with its workers."""
    if sys.platform == "win32":
        pytest.skip("needs process groups")
    shop.write("model.inp", square_network(size=30))
    hydraulics = {
        "required_head_m": 10,
        "full_loop": True,
        "hourly_factors": [1 + hour / 97 for hour in range(24)],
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
                children = psutil.Process(process.pid).children()
                workers = [child for child in children if child.cpu_times().user > 1]
            yield process, workers
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)


def test_a_worker_that_dies_is_an_error_and_no_result(long_check, shop):
    process, workers = long_check
    workers[0].kill()
    _, errors = process.communicate(timeout=120)
    assert process.returncode == 4
    assert "there is no result" in errors
    assert "Traceback" not in errors
    assert not (shop.folder / "result.json").exists()


def have_ended(workers):
    """Wait for some processes to end, and say whether they did in time."""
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
