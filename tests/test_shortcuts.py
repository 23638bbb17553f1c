"""The shortcuts against the full loop, and a reused project against a fresh one."""

import numpy as np
import pytest
from support import EXAMPLES, network, pipe, public_data

import checker
from checker.hydraulics.pool import local_pool
from checker.hydraulics.solver import Solver
from checker.reliability.analysis import analyse


def supply_of(project, full_loop):
    project = project.but(hydraulics=project.hydraulics.but(full_loop=full_loop))
    return analyse(project, Solver(lambda: local_pool(1))).network.supply


def assert_agreement(quick, full):
    assert quick.unsolved == full.unsolved == []
    for one, other in zip(quick.consumers, full.consumers, strict=True):
        for name in ("design_supply_probability", "minimum_supply_probability"):
            exact = other.values[name].value
            assert one.values[name].value == pytest.approx(exact, abs=2e-6 + 0.02 * (1 - exact))
        for name in ("longest_interruption_h", "lowest_supply_share"):
            assert one.values[name] == pytest.approx(other.values[name], abs=0.02)


def public_model(shop, name, head):
    network = {
        "file": str(public_data(f"networks/{name}.inp")),
        "failure_rate_per_km_year": 0.5,
        "repair_time_h": 12,
    }
    return checker.load_project(shop.project(network=network, hydraulics={"required_head_m": head}))


def test_town():
    project = checker.load_project(EXAMPLES / "town")
    assert_agreement(supply_of(project, False), supply_of(project, True))


def test_a_grid_with_one_source_that_is_short_at_the_highest_demands(shop):
    steps = [(x, y, x + dx, y + 1 - dx) for x in range(5) for y in range(5) for dx in (0, 1)]
    pipes = [pipe(f"{a}{b}", f"{c}{d}", 0.3, 150) for a, b, c, d in steps if max(c, d) < 5]
    nodes = [
        {"id": f"{x}{y}", "elevation_m": x, "demand_l_per_s": 2} for x in range(5) for y in range(5)
    ]
    nodes[0] = {"id": "00", "head_m": 40}
    hydraulics = {"required_head_m": 22, "hourly_factors": [0.6 + hour / 40 for hour in range(24)]}
    path = shop.project(network=network(*pipes, sources=["00"], nodes=nodes), hydraulics=hydraulics)
    quick = supply_of(checker.load_project(path), False)
    assert quick.solved.plan.scenario.proportional
    assert 0 < quick.solved.solution.intact.shares.max() < 0.05
    assert_agreement(quick, supply_of(checker.load_project(path), True))


def test_net3(shop):
    project = public_model(shop, "Net3", 28)
    assert_agreement(supply_of(project, False), supply_of(project, True))


def test_a_sample_of_c_town(shop, monkeypatch):
    from checker.reliability.network import analysis

    every = analysis.link_failures
    monkeypatch.setattr(analysis, "link_failures", lambda grid: every(grid)[::16])
    project = public_model(shop, "C-Town", 25)
    assert_agreement(supply_of(project, False), supply_of(project, True))


def test_a_reused_project_does_not_drift(monkeypatch):
    from checker.hydraulics import solver

    project = checker.load_project(EXAMPLES / "town")
    reused = supply_of(project, False)
    monkeypatch.setattr(solver, "_STATES_PER_TASK", 1)
    fresh = supply_of(project, False)
    assert_agreement(reused, fresh)
    heads = [supply.solved.solution.least_head_m for supply in (reused, fresh)]
    assert np.abs(heads[0] - heads[1]).max() < 0.02
