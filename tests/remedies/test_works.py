"""A plan is made of works: which it takes, how it prices them, and how close to the cheapest."""

import math
import random
from itertools import combinations

import networkx as nx
import pytest
from remedy_support import only
from support import example, findings, network, pipe, vodonorm

import checker

PUMPED = """
[JUNCTIONS]
J 0 {demand}
[RESERVOIRS]
R 0
[PUMPS]
Pump R J HEAD c
[CURVES]
c {flow} {head}
[OPTIONS]
Units {units}
"""
LONG_LINE = """
[JUNCTIONS]
J 0 {demand}
[RESERVOIRS]
R {head}
[PIPES]
Line R J {length} {diameter} 120
[COORDINATES]
R 0 0
J 3000 0
[OPTIONS]
Units {units}
"""


def actions(result):
    return [step.action for step in result.plan.steps]


def improved(shop):
    assert (
        vodonorm("improve", shop.folder / "project.yaml", "-o", shop.folder / "out").exit_code == 0
    )
    return checker.load_project(shop.folder / "out")


def test_the_village_needs_two_works_of_which_neither_mends_anything_alone():
    result = example("village")
    assert actions(result) == ["add_reserve", "double_main"]
    assert result.plan.steps[-1].failures_left == 0
    assert result.remedies[0].action == "shorten_repair"
    # Its new rings cannot be checked without heads, and the plan must not hide that.
    assert result.plan.verdict == "incomplete"
    assert "not yet a pass" in result.plan.outcome


def test_a_shorter_repair_is_planned_only_where_no_works_will_do(shop):
    result = shop.check(
        rulesets=["kmu-630"], network=network(pipe("S", "A", 0.4), pipe("S", "B", 3))
    )
    works, repair = result.plan.steps
    assert (works.action, works.elements) == ("double_main", ["S-A"])
    assert (repair.action, repair.elements, repair.last_resort) == ("shorten_repair", ["S-B"], True)


def test_pipes_are_priced_by_diameter(shop):
    pipes = [pipe("S", "A", 0.5, 100), pipe("S", "B", 0.2, 125), pipe("S", "C", 0.1, 300)]
    prices = {"prices": {"pipe_km": {100: 10, "Ду150": 30}}}
    result = shop.check(rulesets=["kmu-630"], network=network(*pipes), remedies=prices)
    (step,) = result.plan.steps
    costs = {work.diameter_mm: work.cost for work in step.works}
    assert costs == {100: pytest.approx(5), 125: pytest.approx(6), 300: None}
    assert step.cost is None
    assert any("125 mm is priced as 150 mm" in text for text in result.assumptions)
    assert improved(shop).remedies.prices == {"pipe_km": {100: 10, 150: 30}}


@pytest.mark.parametrize(
    ("prices", "words"),
    [
        ({"valve": {100: 1}}, "only `pipe_km`"),
        ({"pipe_km": {100: 1, "Ду100": 2}}, "two prices"),
        ({"pipe_km": {100: -1}}, "at least 0"),
        ({"pipe_km": {"wide": 1}}, "wide"),
        ({"pipe_km": {100: None}}, "has no price"),
    ],
)
def test_bad_prices(shop, prices, words):
    message = shop.error(remedies={"prices": prices})
    assert "prices" in message
    assert words in message


def least_ring_pipe_m(tree, points):
    """Try every way of protecting the first pipe that is left, and then the rest."""
    links = []
    for first, second in combinations(tree, 2):
        path = nx.shortest_path(tree, first, second)
        links.append(
            (math.dist(points[first], points[second]), set(map(frozenset, nx.utils.pairwise(path))))
        )

    def least(left):
        if not left:
            return 0
        return min(m + least([p for p in left if p not in on]) for m, on in links if left[0] in on)

    return least([frozenset(edge) for edge in tree.edges])


@pytest.mark.parametrize("seed", range(6))
def test_rings_take_the_least_pipe(shop, seed):
    generator = random.Random(seed)
    points = [(generator.uniform(0, 700), generator.uniform(0, 700)) for _ in range(8)]
    tree = nx.Graph((generator.randrange(node), node) for node in range(1, 8))
    pipes = [pipe(a, b, math.dist(points[a], points[b]) / 1000) for a, b in tree.edges]
    nodes = [{"id": node, "x": x, "y": y} for node, (x, y) in enumerate(points)]
    result = shop.check(rulesets=["kmu-630"], network=network(*pipes, sources=[0], nodes=nodes))
    planned_m = 1000 * sum(step.quantities["pipe_km"] for step in result.plan.steps)
    assert 0.999 <= planned_m / least_ring_pipe_m(tree, points) <= 1.01
    assert result.plan.steps[-1].failures_left == 0


def test_a_ring_does_not_bypass_a_pump(shop):
    model = "[JUNCTIONS]\nA 0 1\nB 0 1\nC 0 1\n[RESERVOIRS]\nR 30\n[PUMPS]\nU A B HEAD c\n"
    model += "[CURVES]\nc 2 30\n[PIPES]\nP1 R A 100 100 120\nP2 B C 300 100 120\n"
    model += "[COORDINATES]\nR 0 0\nA 100 0\nB 300 10\nC 0 10\n[OPTIONS]\nUnits LPS"
    result = shop.check_model(model, {"pump_repair_time_h": 1}, rulesets=["kmu-630"])
    assert actions(result) == ["double_main"]


def test_a_new_pipe_comes_with_the_valves_that_it_needs(shop):
    stated = network(pipe("S", "A", 0.5), valves=[{"pipe": "S-A", "node": "S"}])
    (step,) = shop.check(rulesets=["kmu-630"], network=stated).plan.steps
    assert (step.quantities, step.failures_left) == ({"pipe_km": 0.5, "valve": 1}, 0)


@pytest.mark.parametrize("hydraulics", [None, {"required_head_m": 20}])
@pytest.mark.parametrize(
    "sizes",
    [
        {"units": "LPS", "demand": 5, "flow": 10, "head": 40},
        {"units": "GPM", "demand": 80, "flow": 160, "head": 130},
    ],
)
def test_a_pump_gets_a_standby(shop, sizes, hydraulics):
    stated = {"pump_repair_time_h": 12, "pump_failure_rate_per_h": 1e-4}
    result = shop.check_model(
        PUMPED.format(**sizes), stated, rulesets=["kmu-630"], hydraulics=hydraulics
    )
    assert (actions(result), result.causes[0].fault) == (
        ["add_reserve"],
        "Pump “Pump” has no standby.",
    )
    better = improved(shop)
    assert [pump.starts_closed for pump in better.network.model.pumps.values()] == [False, True]
    assert findings(checker.check(better, jobs=1), verdict="fail") == []


@pytest.mark.parametrize(
    "sizes",
    [
        {"units": "LPS", "demand": 5, "head": 50, "length": 3000, "diameter": 150},
        {"units": "GPM", "demand": 79.25, "head": 164, "length": 9843, "diameter": 6},
    ],
)
def test_a_line_too_long_to_double_gets_a_tower(shop, sizes):
    """To cut 12 h to 6 h at 18 m³/h takes 108 m³. Sizes on offer grow by about a third."""
    result = shop.check_model(
        LONG_LINE.format(**sizes), rulesets=["kmu-630"], hydraulics={"required_head_m": 20}
    )
    (step,) = result.plan.steps
    assert step.quantities["tower"] == 1
    assert 108 <= step.quantities["storage_m3"] <= 108 * 1.35
    better = improved(shop)
    (tank,) = better.network.model.tanks.values()
    volume_m3 = better.network.model.area_m2(tank) * (tank.max_level_m - tank.min_level_m)
    assert volume_m3 == pytest.approx(step.quantities["storage_m3"], rel=1e-3)
    assert checker.check(better, jobs=1).verdict == "pass"


def test_a_mixed_plan_swaps_a_dear_work_for_a_cheap_one(shop):
    """A tower for B's 1.8 m³/h costs 20, and a second line to it 900. For A it is 1,080 to 100."""
    nodes = [
        {"id": "S", "head_m": 50},
        {"id": "A", "elevation_m": 0, "demand_l_per_s": 50},
        {"id": "B", "elevation_m": 0, "demand_l_per_s": 0.5},
    ]
    shop.project(
        rulesets=["kmu-630"],
        network=network(pipe("S", "A", 0.1, 300), pipe("S", "B", 0.9), nodes=nodes),
        hydraulics={"required_head_m": 20, "demand_cv": 0},
        remedies={"prices": {"pipe_km": 1000, "storage_m3": 1}},
    )
    result = checker.check(checker.load_project(shop.folder), jobs=1)
    assert sum(step.cost for step in result.plan.steps) == pytest.approx(120)
    assert result.plan.verdict == "pass"


def test_no_figure_is_cited_that_does_not_change(shop):
    """Moving the well leaves the mean time between failures as it was, to the hour."""
    pipes = [pipe("S", "A", 0.00001), pipe("A", "B", 1), pipe("A", "C", 1)]
    result = shop.check(rulesets=["kmu-630"], network=network(*pipes), remedies=only("move_source"))
    (remedy,) = result.remedies
    assert "between failures" not in remedy.description


BRANCH = [pipe("S", "A", 0.9, 300), pipe("A", "B", 0.8, 200), pipe("B", "C", 0.01)]


def test_twin_pipes_at_its_tip_leave_a_branch_a_dead_end(shop):
    stated = network(*BRANCH, pipe("B", "C", 0.01), repair_time_h=5)
    result = shop.check(rulesets=["dbn-v.2.5-74"], network=stated)
    assert {f.id for f in findings(result, rule="branch-diameter", verdict="fail")} == {
        "S-A",
        "A-B",
    }


@pytest.mark.parametrize("longest_m", [1000, 850])
def test_a_short_ring_at_the_tip_does_not_mend_the_dead_end_before_it(shop, longest_m):
    places = {"S": (0, 0), "A": (900, 0), "B": (1700, 0), "C": (1710, 0), "D": (1700, 10)}
    result = shop.check(
        rulesets=["dbn-v.2.5-74"],
        fire_fighting=True,
        network=network(
            *BRANCH,
            pipe("B", "D", 0.01),
            nodes=[{"id": name, "x": x, "y": y} for name, (x, y) in places.items()],
            repair_time_h=5,
        ),
        remedies={"longest_new_link_m": longest_m},
    )
    protected = {
        name for step in result.plan.steps for work in step.works for name in work.elements
    }
    fixed = {result.findings[i].id for step in result.plan.steps for i in step.fixes}
    if longest_m > 900:
        assert protected == {"S-A", "A-B", "B-C", "B-D"}
    else:
        assert fixed == {"A-B"}
        assert "still only one feed through S-A" in result.plan.outcome


def test_works_are_kept_where_they_leave_another_finding_unchecked(shop):
    """The second line meets the 4 h limit. With it, the depth of a reduction needs heads."""
    well = {"id": "Well", "kind": "intake", "failure_rate_per_h": 1e-4, "repair_time_h": 10}
    result = shop.check(
        rulesets=["dbn-v.2.5-74", "rf-354"],
        network=network(pipe("S", "A", 0.2), repair_time_h=5),
        facilities=[well],
    )
    assert (actions(result), result.plan.verdict) == (["add_reserve", "double_main"], "incomplete")
