"""The linear estimate of a closed pipe, against EPANET's own solve of it."""

import numpy as np
import pytest
from support import real_model

import checker
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.gradients import GradientReader
from checker.hydraulics.engine.project import opened_project
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.failures.sensitivity import LinearNetwork
from checker.hydraulics.preparing.prepared import INTACT, Closure
from checker.hydraulics.solver import HydraulicProblem
from checker.model.project import Notes


def prepared(shop, name):
    stated = {"file": str(real_model(name)), "failure_rate_per_km_year": 1, "repair_time_h": 8}
    project = checker.load_project(shop.project(network=stated, hydraulics={"required_head_m": 10}))
    model = project.network.model
    drawing = [node for node, demands in model.demands.items() if any(base for base, _ in demands)]
    problem = HydraulicProblem(model, project.hydraulics, dict.fromkeys(drawing, 10))
    return problem.prepared(Notes()).model


# By Hazen-Williams in US units, by Darcy-Weisbach, and with pressure valves.
@pytest.mark.parametrize("name", ["Net3", "Balerma", "L-TOWN"])
def test_a_sure_estimate_holds_the_true_fall_in_head(shop, name):
    model = prepared(shop, name)
    connectivity = Connectivity(model)
    levels_m = tuple((tank.min_level_m + tank.max_level_m) / 2 for tank in model.tanks)
    moment = SnapshotConditions(0, levels_m, model.first_statuses)
    factors = model.timetable.factors_at(0)
    special = {*model.switched, *model.regulators}
    links = range(len(model.edges))
    pipes = [link for link in links if link not in special and not model.edges[link].one_way]
    with opened_project(model) as project:
        snapshots = Snapshots(project, connectivity)
        intact_m = snapshots.free_heads(INTACT, moment, factors)
        # In a repair of one second, no tank moves.
        network = LinearNetwork(model, GradientReader(project).read(), repair_s=1)
        heads_m, _, is_unsure = network.close(np.array(pipes))
        largest_change_m = 0
        for place in np.flatnonzero(~is_unsure):
            closure = Closure(frozenset([pipes[place]]))
            assert not connectivity.always_cut_off(closure).any()
            changes_m = snapshots.free_heads(closure, moment, factors) - intact_m
            least_m = heads_m.likely[:, place] - heads_m.error[:, place]
            assert (changes_m >= least_m - 0.05 - 0.1 * np.abs(changes_m).max()).all()
            largest_change_m = max(largest_change_m, np.abs(changes_m).max())
    assert (~is_unsure).sum() > 15
    assert largest_change_m > 1
