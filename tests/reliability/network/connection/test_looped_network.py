"""Connection on any graph, against networkx and against listing every state."""

import math
import random
from itertools import combinations, product

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import EXAMPLES, consumers, example, findings, network, pipe, system, verdicts

import checker
from checker.reliability.network.connection import probability

JUNCTIONS = [f"J{number}" for number in range(5)]
SOURCES = ["R0", "R1"]
ENDS = st.lists(st.sampled_from(JUNCTIONS + SOURCES), min_size=2, max_size=2, unique=True)
# A link is its ends, its status, and whether it has a valve at each end.
LINKS = st.lists(
    st.tuples(
        ENDS,
        st.sampled_from(["Open"] * 5 + ["CV", "CV", "Closed"]),
        st.tuples(st.booleans(), st.booleans()),
    ),
    min_size=2,
    max_size=9,
)


def model_of(links):
    """Return an EPANET model in which pipe i is 100 · (i + 1) m long."""
    pipes = [
        f"P{i} {a} {b} {100 * (i + 1)} 100 100 0 {status}"
        for i, ((a, b), status, _) in enumerate(links)
    ]
    nodes = [
        "[JUNCTIONS]",
        *(f"{j} 0 1" for j in JUNCTIONS),
        "[RESERVOIRS]",
        *(f"{s} 50" for s in SOURCES),
    ]
    return "\n".join([*nodes, "[PIPES]", *pipes, "[OPTIONS]", "Units LPS"])


def reached(links, lost_pipes=(), lost_nodes=()):
    """Return the junctions that keep a path to a source, by a plain search."""
    graph = nx.DiGraph([("root", source) for source in SOURCES])
    for index, ((a, b), status, _) in enumerate(links):
        if index not in lost_pipes and status != "Closed":
            graph.add_edge(a, b)
            if status != "CV":
                graph.add_edge(b, a)
    graph.remove_edges_from([(a, b) for a, b in graph.edges if b in SOURCES and a != "root"])
    graph.remove_nodes_from(lost_nodes)
    return nx.descendants(graph, "root") & set(JUNCTIONS)


def segment_of(links, failed):
    """Return the pipes (by index) and the nodes (by name) that are shut with a failed pipe."""
    graph = nx.Graph()
    graph.add_node(failed)
    for index, (ends, status, valves) in enumerate(links):
        graph.add_edges_from(
            (index, end)
            for end, v in zip(ends, valves, strict=True)
            if not v and status != "Closed"
        )
    return nx.node_connected_component(graph, failed)


@given(LINKS, st.booleans())
def test_each_failure_cuts_off_what_networkx_finds(shop, links, with_valves):
    valves = [
        {"pipe": f"P{index}", "node": end}
        for index, (ends, _, placed) in enumerate(links)
        for end, has_valve in zip(ends, placed, strict=True)
        if has_valve
    ]
    with_valves = with_valves and bool(valves)
    result = shop.check_model(model_of(links), {"valves": valves} if with_valves else {})
    expected = {name: 0 if name in reached(links) else math.inf for name in JUNCTIONS}
    for index in range(len(links)):
        shut = segment_of(links, index) if with_valves else {index}
        for name in reached(links) - reached(links, shut, shut):
            expected[name] += 0.1 * (index + 1)
    assert consumers(result, "failure_rate_per_year") == pytest.approx(expected)


def enumerated(links):
    """Return each junction's chance of being reached, and that of all, by listing every state."""
    chances = dict.fromkeys(JUNCTIONS, 0.0)
    everyone = 0.0
    holds = [math.exp(-0.1 * (index + 1)) for index in range(len(links))]
    for state in product((True, False), repeat=len(links)):
        chance = math.prod(p if up else 1 - p for p, up in zip(holds, state, strict=True))
        joined = reached(links, {index for index, up in enumerate(state) if not up})
        if len(joined) == len(JUNCTIONS):
            everyone += chance
        for name in joined:
            chances[name] += chance
    return chances, everyone


def random_links(seed):
    """Return a random tree with a few more links. Hypothesis seldom draws a connected network."""
    generator = random.Random(seed)
    nodes = ["R0", *JUNCTIONS]
    ends = [(generator.choice(nodes[:i]), nodes[i]) for i in range(1, len(nodes))]
    ends += [generator.sample([*nodes, "R1"], 2) for _ in range(generator.randint(1, 4))]
    return [
        (pair, "CV" if seed % 2 and generator.random() < 0.3 else "Open", None) for pair in ends
    ]


@pytest.mark.parametrize("seed", range(24))
def test_connection_probability_and_cuts_agree_with_every_state(shop, seed, monkeypatch):
    links = random_links(seed)
    chances, everyone = enumerated(links)
    result = shop.check_model(model_of(links))
    assert consumers(result, "connection_probability") == pytest.approx(chances)
    assert system(result)["connection_probability"] == pytest.approx(everyone)

    indices = range(len(links))
    lone = [i for i in indices if reached(links, {i}) != reached(links)]
    pairs = [
        p
        for p in combinations(sorted(set(indices) - set(lone)), 2)
        if reached(links, p) != reached(links)
    ]
    assert result.network.minimal_cuts == [[f"P{i}" for i in cut] for cut in [*zip(lone), *pairs]]

    monkeypatch.setattr(probability, "MOST_STATES", 0)
    bounded = shop.check_model(model_of(links))
    for figures, exact in [
        (system(bounded), everyone),
        *((bounded.indicators["consumer"][j], chances[j]) for j in JUNCTIONS),
    ]:
        low, high = (
            figures.get(f"connection_probability_{end}", figures.get("connection_probability"))
            for end in ("lower", "upper")
        )
        assert low - 1e-12 <= exact <= high + 1e-12


def test_turchynas_ring():
    result = example("ring")
    assert result.indicators["pipe"]["1-2"]["parametric_reliability"] == pytest.approx(
        0.8317, abs=5e-5
    )
    assert system(result)["parametric_reliability"] == pytest.approx(0.0889, abs=5e-5)
    assert system(result)["parametric_reliability_unweighted"] == pytest.approx(0.9040, abs=5e-5)
    assert system(result)["connection_probability"] == pytest.approx(0.333979, abs=5e-7)


def test_turchynas_ring_in_polyethylene():
    project = checker.load_project(EXAMPLES / "ring")
    project.network.material = "polyethylene_turchyna"
    for row in project.network.pipes:
        smaller = {300: 250, 250: 200}.get(row.diameter_mm, row.diameter_mm)
        row.diameter_mm = 125 if row.end == "14" else smaller
    result = checker.check(project)
    assert result.indicators["pipe"]["1-2"]["parametric_reliability"] == pytest.approx(
        0.9937, abs=5e-5
    )
    assert system(result)["parametric_reliability"] == pytest.approx(0.9170, abs=5e-5)
    assert system(result)["parametric_reliability_unweighted"] == pytest.approx(0.999997, abs=5e-7)
    assert system(result)["connection_probability"] == pytest.approx(0.998160, abs=5e-7)


def test_a_ring_without_hydraulics_is_never_a_pass():
    result = example("ring")
    assert result.verdict == "incomplete"
    assert (
        verdicts(result, rule="reduction-time")
        == verdicts(result, rule="reduction-depth")
        == {"not_checked"}
    )
    assert "by connection alone" in result.warnings[0]


def test_dead_ends_and_the_ranking_of_pipes(shop):
    pipes = [
        pipe("S", "A", mm=300),
        pipe("A", "B"),
        pipe("B", "C"),
        pipe("C", "A"),
        pipe("C", "D", 2, 150),
    ]
    nodes = [{"id": name, "demand_m3_per_h": 10} for name in "ABCD"]
    result = shop.check(network=network(*pipes, nodes=nodes), rulesets=["dbn-v.2.5-74"])
    assert [(f.id, f.verdict) for f in findings(result, rule="branch-diameter")] == [
        ("C-D", "fail")
    ]
    lost = {
        name: figures["lost_supply_m3_per_year"]
        for name, figures in result.indicators["pipe"].items()
    }
    assert lost == pytest.approx({"S-A": 480, "A-B": 0, "B-C": 0, "C-A": 0, "C-D": 240})


def test_a_models_own_valves_bound_segments_on_request(shop):
    model = """
        [JUNCTIONS]
        A 0 1
        B 0 0
        C 0 1
        [RESERVOIRS]
        R 50
        [PIPES]
        P1 R A 1000 100 100
        P2 B C 2000 100 100
        P3 B C 4000 100 100
        [VALVES]
        V A B 100 TCV 0
        [OPTIONS]
        Units LPS
    """
    assert consumers(shop.check_model(model), "failure_rate_per_year") == {"A": 1, "C": 1}
    result = shop.check_model(model, {"valves_from_model": True})
    assert consumers(result, "failure_rate_per_year") == {"A": 1, "C": 7}


def test_valves_in_wntrs_layout(shop):
    shop.write("valves.csv", ",link,node\n0,S-A,A\n")
    result = shop.check(network=network(pipe("S", "A"), pipe("A", "B"), valves="valves.csv"))
    assert consumers(result, "failure_rate_per_year") == {"A": 2, "B": 2}
