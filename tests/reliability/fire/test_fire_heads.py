"""Heads and flows in a fire, against hand calculations and the plain method."""

import math
from itertools import combinations

import pytest
from plain_fires import least_heads
from support import findings, system, verdicts, vodonorm
from villages import DAY, town, village

import checker
from checker.hydraulics.fire import method
from checker.hydraulics.solver import Solver
from checker.hydraulics.workers.pool import local_pool
from checker.model.indicators import plain
from checker.reliability.analysis import analyse

ONE_PIPE = """[JUNCTIONS]
A 100 2
{junctions}
[RESERVOIRS]
R 140
[PIPES]
P R A 1000 100 120
{more}
[OPTIONS]
Units LPS
"""
NO_REMEDIES = {"exclude": ["enlarge_pipes", "close_ring", "double_main"]}
NETWORK = {"file": "model.inp", "failure_rate_per_km_year": 0, "repair_time_h": 6}


def loss_m(flow_l_per_s, length_m=1000, diameter_m=0.1):
    """Hazen-Williams, with C = 120."""
    return 10.667 * length_m * (flow_l_per_s / 1000 / 120) ** 1.852 / diameter_m**4.871


def check(shop, model, fire, **keys):
    keys = {"hydraulics": {"required_head_m": 14}, "remedies": NO_REMEDIES} | keys
    return shop.check_model(model, NETWORK, fire=fire, **keys)


def one_pipe(junctions="", more=""):
    return ONE_PIPE.format(junctions=junctions, more=more)


def analysed(shop, model, fire):
    shop.write("model.inp", model)
    network = NETWORK | {"pump_failure_rate_per_h": 0}
    path = shop.project(network=network, hydraulics={"required_head_m": 14}, fire=fire)
    return analyse(checker.load_project(path), Solver(lambda: local_pool(1)))


def test_one_pipe_by_hand(shop):
    seasons = [
        {"name": "winter", "days": 300, "demand_factor": 0.5},
        {"name": "summer", "days": 65, "demand_factor": 1.5},
    ]
    hydraulics = {
        "required_head_m": 35,
        "hourly_factors": [1] * 20 + [2, 1, 1, 1],
        "seasons": seasons,
    }
    fire = {"flow_l_per_s": 10, "residual_head_m": 10}
    result = check(shop, one_pipe(), fire, hydraulics=hydraulics)
    hydrant = result.indicators["hydrant"]["A"]
    # The consumer keeps its whole 2 · 2 · 1.5 L/s, although it lacks head.
    assert hydrant["fire_head_m"] == pytest.approx(40 - loss_m(16), abs=0.05)
    assert loss_m(6 + hydrant["available_fire_flow_l_per_s"]) == pytest.approx(30, abs=0.15)
    assert (result.fire.worst_set.season, result.fire.worst_set.at) == ("summer", "20:00")
    assert system(result)["peak_demand_m3_per_h"] == pytest.approx(6 * 3.6)


def test_us_units(shop):
    model = "[JUNCTIONS]\nA 0 0.001\n[RESERVOIRS]\nR 100\n[PIPES]\nP R A 1000 4 120\n"
    result = check(shop, model, {"flow_l_per_s": 10})
    expected_m = 30.48 - loss_m(10, 304.8, 0.1016)
    assert system(result)["fire_head_m"] == pytest.approx(expected_m, abs=0.02)


def test_a_high_consumer_elsewhere_sets_the_head(shop):
    model = one_pipe("Hill 120 0.001", "Up A Hill 10 100 120")
    result = check(shop, model, {"flow_l_per_s": 5, "hydrants": ["A"]})
    assert system(result)["fire_head_m"] == pytest.approx(20 - loss_m(7), abs=0.05)
    assert result.fire.cases["A"].node == "Hill"


def test_a_hydrant_behind_a_closed_pipe_has_no_head_and_no_flow(shop):
    model = one_pipe("B 90 0", "Shut A B 10 100 120 0 Closed")
    fire = {"flow_l_per_s": 5, "hydrants": ["A", "B"], "residual_head_m": 0}
    hydrants = check(shop, model, fire).indicators["hydrant"]
    assert hydrants["B"] == {"fire_head_m": 0, "available_fire_flow_l_per_s": 0}
    assert hydrants["A"]["fire_head_m"] == pytest.approx(40 - loss_m(7), abs=0.05)


def test_a_fire_that_breaks_a_siphon_does_not_pass(shop):
    model = """[JUNCTIONS]
Crest 138 0
A 60 1
[RESERVOIRS]
R 140
[PIPES]
Up R Crest 1000 100 120
Down Crest A 10 100 120
[OPTIONS]
Units LPS
"""
    fire = {"flow_l_per_s": 10, "hydrants": ["A"]}
    result = check(shop, model, fire, rulesets=["sp-8.13130"])
    assert 2 - loss_m(11) < -10
    assert verdicts(result, rule="fire-head") == {"not_checked"}


@pytest.mark.parametrize(
    "control",
    [
        "[CONTROLS]\nLINK Twin CLOSED IF NODE A BELOW 36",
        "[RULES]\nRULE 1\nIF LINK Twin FLOW ABOVE 4\nTHEN LINK Twin STATUS IS CLOSED",
        "[RULES]\nRULE 1\nIF SYSTEM DEMAND ABOVE 8\nTHEN LINK Twin STATUS IS CLOSED",
    ],
)
def test_a_control_that_the_fire_sets_off_acts(shop, control):
    model = one_pipe(more=f"Twin R A 1000 100 120\n{control}")
    result = check(shop, model, {"flow_l_per_s": 10})
    assert system(result)["fire_head_m"] == pytest.approx(40 - loss_m(12), abs=0.05)


@pytest.mark.parametrize("seed", range(4))
def test_villages_against_the_plain_method(shop, seed):
    hydrants = ["N00", "N01", "N10", "N11"]
    fire = {"flow_l_per_s": 4, "fires": 2, "hydrants": hydrants, "residual_head_m": 5}
    indicators = analysed(shop, village(seed).model(), fire).indicators
    ours = {subject.id: subject.values for subject in indicators.subjects["hydrant"]}
    singles = [((name,), 4) for name in hydrants]
    pairs = [(pair, 4) for pair in combinations(hydrants, 2)]
    at_most = [((name,), ours[name]["available_fire_flow_l_per_s"]) for name in hydrants]
    truth = least_heads(shop.folder / "model.inp", singles + pairs + at_most, 7, warm_up_days=14)

    def assert_agrees(ours_m, truth_m):
        # Our window is longer than the plain method's week, and may hold a slightly worse moment.
        # Where no water reaches, the plain method's head is hugely negative, and ours is 0.
        assert plain(ours_m) <= 0 if truth_m < -10_000 else -0.5 < plain(ours_m) - truth_m < 0.05

    for name, single, greatest in zip(hydrants, singles, at_most, strict=True):
        assert_agrees(ours[name]["fire_head_m"], truth[single])
        has_flow = plain(ours[name]["available_fire_flow_l_per_s"]) > 0
        assert 4.95 < truth[greatest] < 5.6 if has_flow else truth[greatest] < 5
    assert_agrees(indicators.system.values["fire_head_m"], min(truth[pair] for pair in pairs))


@pytest.mark.usefixtures("no_workers")
def test_a_search_of_moments_stays_within_its_bounds(shop, monkeypatch):
    fire = {"flow_l_per_s": 12, "residual_head_m": 10}
    monkeypatch.setattr(method, "_WORK_OF_EVERY_MOMENT", 0)
    # The dead ends have their peak at night, so that few moments stand for others.
    night = "[PATTERNS]\nnight " + " ".join(f"{2 - factor:.2f}" for factor in DAY)
    model = town(side=8, more=night).replace("0.05 day", "0.4 night")
    analysis = analysed(shop, model, fire)
    assert not analysis.fire.details.all_moments_tried
    hydrants = analysis.indicators.subjects["hydrant"][:-8:7]
    fires = [((hydrant.id,), 12) for hydrant in hydrants]
    truth = least_heads(shop.folder / "model.inp", fires, days=3, warm_up_days=14)
    for hydrant, one in zip(hydrants, fires, strict=True):
        head = hydrant.values["fire_head_m"]
        assert truth[one] - 10 < head.low <= truth[one]
        assert head.value == pytest.approx(truth[one], abs=0.3)


@pytest.mark.usefixtures("no_workers")
@pytest.mark.parametrize(("seed", "count"), [(4, 2), (5, 3), (6, 2)])
def test_a_search_of_sets_finds_the_worst_and_says_that_it_searched(shop, monkeypatch, seed, count):
    model = town(side=seed).split("[TANKS]")
    model = model[0].replace("W 95", "W 95\nT 133") + "[PIPES]" + model[1].split("[PIPES]")[1]
    model = "\n".join(line for line in model.split("\n") if not line.startswith("LINK"))
    monkeypatch.setattr(method, "MOST_SETS_TRIED", 0)
    analysis = analysed(shop, model.replace(" day", ""), {"flow_l_per_s": 2, "fires": count})
    names = [hydrant.id for hydrant in analysis.indicators.subjects["hydrant"]]
    truth = least_heads(shop.folder / "model.inp", [(one, 2) for one in combinations(names, count)])
    head = analysis.indicators.system.values["fire_head_m"]
    assert plain(head) == pytest.approx(min(truth.values()), abs=0.05)
    assert "warn.sets_searched" in [warning.key for warning in analysis.notes.warnings]


def test_more_fires_than_hydrants_cannot_pass(shop):
    result = check(shop, one_pipe(), {"flow_l_per_s": 1, "fires": 2}, rulesets=["sp-8.13130"])
    assert verdicts(result, rule="fire-head", subject="hydrant") == {"pass"}
    assert verdicts(result, rule="fire-head", subject="system") == {"not_checked"}


def test_without_hydraulics_no_head_is_judged(shop):
    keys = {"hydraulics": None, "rulesets": ["sp-8.13130"]}
    result = check(shop, one_pipe(), {"flow_l_per_s": 1}, **keys)
    assert verdicts(result, rule="fire-head") == {"not_checked"}


def test_the_residual_head_defaults_to_the_rules_limit_and_says_so(shop):
    result = check(shop, one_pipe(), {"flow_l_per_s": 1}, rulesets=["sp-8.13130"])
    flow = result.indicators["hydrant"]["A"]["available_fire_flow_l_per_s"]
    assert loss_m(2 + flow) == pytest.approx(30, abs=0.15)
    assert any("head of 10 m" in text for text in result.assumptions)
    assert any("Every junction" in text for text in result.assumptions)


def test_dbn_shows_the_computed_head_and_judges_nothing(shop):
    result = check(shop, one_pipe(), {"flow_l_per_s": 30}, rulesets=["dbn-v.2.5-74"])
    (finding,) = findings(result, rule="fire-head", subject="hydrant")
    assert (finding.verdict, finding.limit) == ("manual", None)
    assert finding.value == pytest.approx(40 - loss_m(32), abs=0.3)


@pytest.mark.parametrize("kind", ["enlarge_pipes", "close_ring"])
def test_works_mend_a_fire(shop, kind):
    model = """[JUNCTIONS]
A 100 1
B 100 1
C 100 1
[RESERVOIRS]
R 130
[PIPES]
M R A 100 300 120
P1 A B 500 100 120
P2 B C 500 100 120
[COORDINATES]
R -100 0
A 0 0
B 400 300
C 100 -100
[OPTIONS]
Units LPS
"""
    rule = {"id": "head", "clause": "1", "requirement": "Head.", "subject": "hydrant"}
    rule |= {"indicator": "fire_head_m", "at_least": 10, "remedies": [kind]}
    ruleset = {
        "id": "own",
        "title": "Own",
        "basis": "binding",
        "provenance": "text",
        "rules": [rule],
    }
    shop.write("own.yaml", str(ruleset))
    result = check(shop, model, {"flow_l_per_s": 15}, rulesets=["own.yaml"], remedies={})
    assert {finding.id for finding in findings(result, verdict="fail")} == {"B", "C"}
    assert [cause.kind for cause in result.causes] == ["fire"]
    assert {step.action for step in result.plan.steps} == {kind}

    assert vodonorm("improve", shop.folder, "-o", shop.folder / "better").exit_code == 0
    better = least_heads(shop.folder / "better/model.inp", [(("B",), 15), (("C",), 15)])
    assert min(better.values()) >= 10


BOOSTED = """[JUNCTIONS]
A 100 0
B 100 6 day
[RESERVOIRS]
R 130
High 160
[PIPES]
P R A 1000 100 120
Q A B 400 100 120
Boost High A 300 100 120 0 Closed
[CONTROLS]
LINK Boost OPEN IF NODE A BELOW 15
[PATTERNS]
day 0.01 1
[OPTIONS]
Units LPS
"""


def test_a_fire_at_low_demand_may_not_start_the_booster(shop):
    result = check(shop, BOOSTED, {"flow_l_per_s": 8, "hydrants": ["B"], "residual_head_m": 12})
    assert 30 - loss_m(14) < 15 < 30 - loss_m(8.06)
    hydrant = result.indicators["hydrant"]["B"]
    assert hydrant["fire_head_m"] == pytest.approx(30 - loss_m(8.06, 1400), abs=0.05)
    # No flow up to the available one depends on the booster.
    least, most = hydrant["bounds"]["available_fire_flow_l_per_s"]
    assert loss_m(6 + least, 1400) == pytest.approx(18, abs=0.1)
    assert most == math.inf


def test_a_flow_valve_that_caps_the_fire_gives_no_absurd_head(shop):
    model = one_pipe("B 100 1", "[VALVES]\nV A B 100 FCV 3")
    result = check(shop, model, {"flow_l_per_s": 5, "hydrants": ["B"]}, rulesets=["sp-8.13130"])
    (finding,) = findings(result, rule="fire-head", subject="hydrant")
    assert finding.verdict == "fail"
    assert "cannot deliver" in finding.reason
