"""The shortcuts against the full loop, and a reused project against a fresh one."""

import numpy as np
import pytest
from support import EXAMPLES, network, pipe, real_model
from villages import REQUIRED_HEAD_M, village

import checker
from checker.hydraulics.failures.steady import method as steady_method
from checker.hydraulics.solver import Solver
from checker.hydraulics.workers.pool import local_pool
from checker.model.indicators import plain
from checker.model.project import Notes
from checker.reliability.analysis import analyse
from checker.reliability.network import analysis

PROBABILITIES = ("design_supply_probability", "minimum_supply_probability")


def supply_of(project, full_loop):
    project = project.with_changes(hydraulics=project.hydraulics.with_changes(full_loop=full_loop))
    return analyse(project, Solver(lambda: local_pool(1))).network.supply


def assert_agreement(quick, full, share=0.02, hours=0.02):
    """`share` is of 1 − each probability."""
    assert quick.unsolved == full.unsolved == []
    for one, other in zip(quick.consumers, full.consumers, strict=True):
        for name in PROBABILITIES:
            exact = other.values[name].value
            assert one.values[name].value == pytest.approx(exact, abs=2e-6 + share * (1 - exact))
        for name, within in (("longest_interruption_h", hours), ("lowest_supply_share", 0.02)):
            assert plain(one.values[name]) == pytest.approx(plain(other.values[name]), abs=within)


def assert_agreement_in_time(project):
    assert_agreement(supply_of(project, False), supply_of(project, True), share=0.1, hours=0.3)


def only_every(monkeypatch, nth):
    every = analysis.link_failures
    monkeypatch.setattr(analysis, "link_failures", lambda graph: every(graph)[::nth])


@pytest.fixture
def steady_grid(shop):
    """A grid with one source, which is short of water at the highest demands."""
    steps = [(x, y, x + dx, y + 1 - dx) for x in range(5) for y in range(5) for dx in (0, 1)]
    pipes = [pipe(f"{a}{b}", f"{c}{d}", 0.3, 150) for a, b, c, d in steps if max(c, d) < 5]
    nodes = [
        {"id": f"{x}{y}", "elevation_m": x, "demand_l_per_s": 2} for x in range(5) for y in range(5)
    ]
    nodes[0] = {"id": "00", "head_m": 40}
    hydraulics = {"required_head_m": 22, "hourly_factors": [0.6 + hour / 40 for hour in range(24)]}
    path = shop.project(network=network(*pipes, sources=["00"], nodes=nodes), hydraulics=hydraulics)
    return checker.load_project(path)


def test_a_steady_grid(steady_grid):
    quick = supply_of(steady_grid, False)
    assert quick.solved.problem.prepared(Notes()).model.proportional
    assert 0 < quick.solved.solution.normal[0].shortfall.short.max() < 0.05
    assert_agreement(quick, supply_of(steady_grid, True))


def test_a_reused_project_does_not_drift(steady_grid, monkeypatch):
    reused = supply_of(steady_grid, False)
    monkeypatch.setattr(steady_method, "CASES_PER_TASK", 1)
    fresh = supply_of(steady_grid, False)
    assert_agreement(reused, fresh)
    heads = [supply.solved.solution.any_out.least_head_m for supply in (reused, fresh)]
    assert np.abs(heads[0] - heads[1]).max() < 0.02


def test_a_sample_of_the_town(monkeypatch):
    only_every(monkeypatch, 12)
    assert_agreement_in_time(checker.load_project(EXAMPLES / "town"))


@pytest.mark.parametrize("seed", [5, 7])
def test_a_village(shop, seed):
    drawn = village(seed)
    shop.write("model.inp", drawn.model())
    stated = {"file": "model.inp", "failure_rate_per_km_year": 1, "repair_time_h": drawn.repair_h}
    path = shop.project(network=stated, hydraulics={"required_head_m": REQUIRED_HEAD_M})
    assert_agreement_in_time(checker.load_project(path))


def test_a_sample_of_net3(shop, monkeypatch):
    only_every(monkeypatch, 20)
    stated = {
        "file": str(real_model("Net3")),
        "failure_rate_per_km_year": 0.5,
        "repair_time_h": 12,
    }
    path = shop.project(network=stated, hydraulics={"required_head_m": 28})
    assert_agreement_in_time(checker.load_project(path))
