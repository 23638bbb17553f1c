"""The shortcuts against the full loop, and a reused project against a fresh one."""

import numpy as np
import pytest
from support import EXAMPLES, public_data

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
