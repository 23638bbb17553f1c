"""A sketch against hand calculations, and against the model that it is drawn from."""

import numpy as np
import pytest
from villages import town

import checker
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import opened_project
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.preparing.numbering import prepare
from checker.hydraulics.preparing.prepared import Closure
from checker.hydraulics.sketch.drawing import draw_sketch
from checker.hydraulics.sketch.running import SketchSimulation
from checker.hydraulics.sketch.skeleton import Conduit, reduce_to_skeleton
from checker.model.project import Notes

N = 1.852


def test_pipes_in_series_add_their_resistances_and_in_parallel_their_capacities():
    """Resistances of 1 and 3 lead from 0 through 2 to 1, beside one of 4. Node 3 is a dead end."""
    pipes = [(0, 2, 1), (2, 1, 3), (0, 1, 4), (2, 3, 5)]
    conduits = [Conduit(start, end, resistance ** (-1 / N)) for start, end, resistance in pipes]
    skeleton = reduce_to_skeleton(4, conduits, kept={0, 1})
    assert skeleton.nodes == [0, 1]
    assert skeleton.conduits == [(0, 1, pytest.approx(2 * 4 ** (-1 / N)))]
    assert skeleton.weights[2:] == pytest.approx(np.array([[0.75, 0.25]] * 2))


def test_a_star_of_three_keeps_its_capacity_from_one_end_to_the_others():
    """The whole flow passes one pipe, and half of it each of the other two."""
    skeleton = reduce_to_skeleton(4, [Conduit(3, end, 1) for end in range(3)], kept={0, 1, 2})
    from_first = sum(capacity for start, _, capacity in skeleton.conduits if start == 0)
    assert from_first == pytest.approx((1 + 0.5**N) ** (-1 / N))


ODD_PARTS = """[JUNCTIONS]
lone 100 0.1
lone2 100 0.1
[PIPES]
shut 3_3 lone 50 100 120 0 Closed
beyond lone lone2 50 100 120
twin 4_4 4_5 120 100 120 5
oneway 9_9 10_10 170 100 120 CV
[STATUS]
6_6-6_7 Closed
[EMITTERS]
5_5 0.05
lone2 0.05
[RULES]
RULE 1
IF JUNCTION 8_2 PRESSURE BELOW 1
THEN PIPE 2_8-2_9 STATUS IS CLOSED"""

MODELS = {
    "plain": town(),
    "odd parts": town(more=ODD_PARTS),
    "Darcy-Weisbach": town(more="Headloss D-W").replace(" 120\n", " 0.5\n"),
    "Chezy-Manning": town(more="Headloss C-M").replace(" 120\n", " 0.012\n"),
}


@pytest.mark.parametrize("failed", ["main", "13_14-14_14"])
@pytest.mark.parametrize("kind", MODELS)
def test_its_tower_follows_that_of_the_whole_model(shop, kind, failed):
    shop.write("model.inp", MODELS[kind])
    network = {"file": "model.inp", "failure_rate_per_km_year": 1, "repair_time_h": 12}
    project = checker.load_project(
        shop.project(network=network, hydraulics={"required_head_m": 20})
    )
    drawn = project.network.model
    preparation = prepare(drawn, project.hydraulics, dict.fromkeys(drawn.demands, 20), Notes())
    closure = Closure(frozenset([preparation.link_numbers[failed]]))

    with opened_project(preparation.model) as whole:
        sketch = draw_sketch(whole, closure.links, np.full(len(drawn.demands), 25))
        simulation = Simulation(whole, Connectivity(preparation.model), 1)
        first = simulation.first_moment()
        simulation.start(first, closure)
        simulation.run(5 * 3600)
        (true_m,) = whole.tank_levels()
    with opened_project(sketch.model) as small:
        simulation = SketchSimulation(small, Connectivity(sketch.model), 1)
        simulation.start(first, sketch.closure(closure))
        simulation.run_roughly(5 * 3600)
        (sketched_m,) = small.tank_levels()
    assert sketch.model.node_count < preparation.model.node_count / 2
    assert abs(true_m - first.levels_m[0]) > 0.5
    assert sketched_m == pytest.approx(true_m, abs=0.15)
