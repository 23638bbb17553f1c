"""Matiash, Novokhatnii and Kostenko's method, against their figures 6 and 7."""

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import EXAMPLES, consumers, example, findings, network, pipe, system, verdicts

import checker

# The well's node, the consumer, and the printed times between failures and to repair. Figure 7
# has only nine repair times in our copy; the lost one is among the last two.
DIRECTIONS = [
    ("1", "3", 1600.83, 10.93),
    ("1", "5", 1492.55, 11.01),
    ("1", "7", 1217.36, 11.19),
    ("1", "9", 1164.62, 11.22),
    ("1", "11", 1225.03, 11.18),
    ("1", "12", 1307.02, 11.13),
    ("1", "14", 1590.59, 10.94),
    ("1", "16", 1426.31, 11.05),
    ("1", "17", 1436.22, 11.04),
    ("4", "1", 2062.75, 10.63),
    ("4", "3", 1442.73, 11.04),
    ("4", "5", 1929.74, 10.71),
    ("4", "7", 1493.30, 11.01),
    ("4", "9", 1414.71, 11.06),
    ("4", "11", 1504.86, 11.00),
    ("4", "12", 1630.50, 10.91),
    ("4", "14", 2096.84, 10.60),
    # By hand from the printed time: 12 − 2 · 3.33·10⁻⁴ · 1820.43 = 10.788.
    ("4", "16", 1820.43, 10.79),
    ("4", "17", 1836.61, 10.78),
]


@pytest.mark.parametrize(("well", "consumer", "mtbf_h", "repair_h"), DIRECTIONS)
def test_printed_direction(well, consumer, mtbf_h, repair_h):
    project = checker.load_project(EXAMPLES / "village")
    project.network.sources = [well]
    figures = checker.check(project, rulesets=[]).indicators["consumer"][consumer]
    assert figures["mtbf_h"] == pytest.approx(mtbf_h, abs=0.02)
    assert figures["mean_repair_h"] == pytest.approx(repair_h, abs=0.006)


def test_village_verdicts():
    result = example("village")
    assert (system(result)["weakest_consumer"], system(result)["best_source_node"]) == ("9", "4")
    assert system(result)["availability"] == pytest.approx(0.9905, abs=5e-5)
    assert system(result)["downtime_ratio"] == pytest.approx(0.0095, abs=5e-5)
    assert verdicts(result, ruleset="dbn-v.2.5-74") == {"pass", "manual", "not_applicable"}
    assert verdicts(result, rule="daily-interruption") == {"fail"}
    assert "repealed" in result.warnings[0]


def test_centre_is_the_midpoint_of_the_heaviest_path(shop):
    result = shop.check(network=network(pipe("S", "A", 1), pipe("A", "B", 4), pipe("A", "C", 2)))
    centre = result.network.centre
    assert (centre.pipe, centre.node, centre.distance_km) == ("A-B", "A", pytest.approx(1))


@given(st.lists(st.tuples(st.integers(0, 50), st.integers(1, 20)), min_size=1, max_size=10))
def test_best_node_has_the_least_rate_to_its_farthest_consumer(shop, branches):
    pipes = [pipe(str(up % (i + 1)), str(i + 1), km) for i, (up, km) in enumerate(branches)]
    tree = nx.Graph([(p["from"], p["to"], {"weight": p["length_km"]}) for p in pipes])
    farthest = nx.eccentricity(tree, weight="weight")
    best = system(shop.check(network=network(*pipes, sources=["0"])))["best_source_node"]
    assert farthest[best] == min(farthest.values())


def test_long_chain_needs_no_recursion(shop):
    rows = "".join(f"{i},{i + 1},100,10\n" for i in range(3000))
    shop.write("pipes.csv", f"from,to,diameter_mm,length_m\n{rows}")
    result = shop.check(network=network(sources=[0]) | {"pipes": "pipes.csv"})
    assert consumers(result, "failure_rate_per_year")["3000"] == pytest.approx(30)
    assert system(result)["best_source_node"] == "1500"


def test_a_pipes_own_figures_win_and_a_project_overrides_a_law(shop):
    pipes = [
        pipe("S", "A"),
        pipe("S", "B", material="ПЕ"),
        pipe("S", "C", failure_rate_per_km_year=7),
    ]
    result = shop.check(
        network={"pipes": pipes, "sources": ["S"], "material": "steel", "repair_time_h": 8},
        materials={"polyethylene": {"coefficient": 0.05}},
    )
    expected = {"A": 117.3 * 100**-0.81, "B": 0.05, "C": 7}
    assert consumers(result, "failure_rate_per_year") == pytest.approx(expected)
    assert any("steel" in note and "Matiash" in note for note in result.assumptions)


@pytest.mark.parametrize(
    ("lacking", "rule", "named"),
    [
        ("failure_rate_per_km_year", "monthly-interruptions", "failure_rate_per_km_year"),
        ("repair_time_h", "daily-interruption", "repair_time_h"),
    ],
)
def test_missing_data_is_not_checked(shop, lacking, rule, named):
    stated = network(pipe("S", "A"), repair_time_h=4)
    del stated[lacking]
    result = shop.check(network=stated, rulesets=["kmu-630"])
    (finding,) = findings(result, rule=rule)
    assert (result.verdict, finding.verdict, finding.value) == ("incomplete", "not_checked", None)
    assert named in finding.reason


@pytest.mark.parametrize("rulesets", [[], ["kmu-630"], ["dbn-v.1.2-14"]])
def test_a_consumer_that_no_source_reaches_fails_under_any_norm(shop, rulesets):
    result = shop.check(network=network(pipe("S", "A"), pipe("X", "Y")), rulesets=rulesets)
    assert [f.id for f in findings(result, rule="served", verdict="fail")] == ["X", "Y"]
    assert (result.verdict, system(result)["availability"]) == ("fail", 0)
