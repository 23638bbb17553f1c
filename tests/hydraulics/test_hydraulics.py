"""Dushin's method, against hand calculations, with each way in which EPANET misleads."""

import math

import pytest
from support import consumers, findings, network, pipe, system, verdicts

from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.snapshots import Snapshots

STEADY = {"required_head_m": 10, "demand_cv": 0}
HOURLY = [0.4] * 6 + [1.4] * 3 + [1.0] * 9 + [1.6] * 2 + [0.8] * 4
LINE = """
    [JUNCTIONS]
    J1 10 5
    J2 10 5
    J3 30 0
    J4 0 5
    [RESERVOIRS]
    R 60
    [PIPES]
    P1 R J1 1000 300 120
    P2 J1 J2 1000 300 120
    P3 J2 J3 1000 300 120 0 {third}
    P4 J3 J4 1000 300 120
    {more}
    [OPTIONS]
    Units LPS
"""
# With the wide pipe out, the narrow one cannot carry the demand.
TWINS = """
    [JUNCTIONS]
    J 0 10
    [RESERVOIRS]
    R 30
    [PIPES]
    wide R J 1000 300 120
    narrow R J 2000 50 120
    {more}
    [OPTIONS]
    Units LPS
"""


def hazen_williams(flow_l_per_s, length_m, diameter_mm, roughness=120):
    return (
        10.667
        * length_m
        * (flow_l_per_s / 1000 / roughness) ** 1.852
        / (diameter_mm / 1000) ** 4.871
    )


def head_by_halving(demand, required, available, loss):
    low, high = 0, available
    for _ in range(60):
        head = (low + high) / 2
        flow = demand * min(1, math.sqrt(head / required))
        low, high = (head, high) if available - loss(flow) > head else (low, head)
    return low


@pytest.mark.parametrize("full_loop", [False, True])
def test_probabilities_agree_with_a_hand_calculation(shop, full_loop):
    """The house's low required head puts the flats behind a stub."""
    nodes = [
        {"id": "S", "head_m": 45},
        {"id": "flats", "elevation_m": 0, "demand_l_per_s": 8},
        {"id": "house", "elevation_m": 0, "demand_l_per_s": 0.1},
    ]
    seasons = [
        {"name": "winter", "days": 265, "demand_factor": 0.9, "failure_factor": 0.5},
        {"name": "summer", "days": 100, "demand_factor": 1.3, "failure_factor": 2},
    ]
    result = shop.check(
        network=network(
            pipe("S", "flats"),
            pipe("S", "house"),
            nodes=nodes,
            roughness=120,
            consumers=[{"id": "flats", "storeys": 6}],
        ),
        hydraulics={
            "storeys": 1,
            "first_storey_head_m": 10,
            "head_per_storey_m": 4,
            "demand_cv": 0.2,
        }
        | {"hourly_factors": HOURLY, "seasons": seasons, "full_loop": full_loop},
    )
    levels = [(step / 3, math.exp(-((step / 3) ** 2) / 2)) for step in range(-9, 10)]
    total, year = 24 * sum(weight for _, weight in levels), 0
    for season in seasons:
        short = deprived = 0
        for factor in HOURLY:
            for z, weight in levels:
                demand = 8 * season["demand_factor"] * factor * (1 + 0.2 * z)
                head = head_by_halving(demand, 30, 45, lambda flow: hazen_williams(flow, 1000, 100))
                short += weight / total * (head < 30)
                deprived += weight / total * (head < 0.49 * 30)
        odds = season["failure_factor"] * 12 / 8760
        figures = result.indicators["consumer"]["flats"]["periods"][season["name"]]
        minimum = math.exp(-(deprived * (1 + odds) + odds) / (1 + 2 * odds))
        assert 1 - figures["design_supply_probability"] == pytest.approx(
            (short * (1 + odds) + odds) / (1 + 2 * odds), rel=2e-3
        )
        assert 1 - figures["minimum_supply_probability"] == pytest.approx(1 - minimum, rel=2e-3)
        year += minimum * season["days"] / 365
    assert 1 - consumers(result, "minimum_supply_probability")["flats"] == pytest.approx(
        1 - year, rel=2e-3
    )
    peak = head_by_halving(8 * 1.3 * 1.6, 30, 45, lambda flow: hazen_williams(flow, 1000, 100))
    assert consumers(result, "least_free_head_m")["flats"] == pytest.approx(peak, abs=0.02)


@pytest.mark.parametrize(
    ("third", "more"),
    [
        ("Open", ""),
        ("CV", ""),
        ("Open", "[EMITTERS]\nJ3 1"),
        ("Open", "[CONTROLS]\nLINK P2 OPEN IF NODE J1 ABOVE 1"),
        ("Open", "[CONTROLS]\nLINK P2 OPEN AT TIME 0"),
        ("Open", "[RULES]\nRULE 1\nIF JUNCTION J1 PRESSURE > 1\nTHEN PIPE P2 STATUS IS OPEN"),
        ("Open", "[OPTIONS]\nPressure KPA\nSpecific Gravity 1.4"),
    ],
    ids=["cut off", "check valve", "emitter", "control", "timer", "rule", "kPa"],
)
def test_nothing_supplies_a_consumer_that_is_cut_off(shop, third, more):
    result = shop.check_model(LINE.format(third=third, more=more), hydraulics=STEADY)
    assert consumers(result, "failure_rate_per_year") == pytest.approx({"J1": 1, "J2": 2, "J4": 4})
    assert consumers(result, "least_free_head_m")["J1"] == pytest.approx(50, abs=0.5)
    assert result.network.unsolved_states == []


@pytest.mark.parametrize(
    "more",
    [
        "",
        "[CONTROLS]\nLINK wide OPEN IF NODE J BELOW 20",
        "[RULES]\nRULE 1\nIF JUNCTION J PRESSURE < 20\nTHEN PIPE wide STATUS IS OPEN",
        "[OPTIONS]\nPressure KPA\nSpecific Gravity 1.4\nDemand Model PDA\nRequired Pressure 0.1",
    ],
    ids=["plain", "control", "rule", "own pressure limits"],
)
def test_a_starved_consumer_is_interrupted_though_it_is_connected(shop, more):
    result = shop.check_model(TWINS.format(more=more), hydraulics=STEADY, rulesets=["sp-31.13330"])
    head = head_by_halving(10, 10, 30, lambda flow: hazen_williams(flow, 2000, 50))
    figures = result.indicators["consumer"]["J"]
    assert figures["lowest_supply_share"] == pytest.approx(math.sqrt(head / 10), rel=0.01)
    assert (figures["failure_rate_per_year"], figures["longest_interruption_h"]) == (1, 12)
    for rule in (
        "interruption",
        "reduction-depth",
        "section-out-total",
        "section-out-worst",
        "section-out-head",
    ):
        assert verdicts(result, rule=rule) == {"fail"}
    assert verdicts(result, rule="least-head") == verdicts(result, rule="greatest-head") == {"pass"}
    (cause,) = result.network.causes["J"]["longest_interruption_h"]
    assert (cause.id, cause.share) == ("wide", 1)


def test_us_units_give_the_same_heads(shop):
    model = f"[JUNCTIONS]\nJ 0 {10 / 0.0630902}\n[RESERVOIRS]\nR {30 / 0.3048}\n"
    model += f"[PIPES]\nP R J {1000 / 0.3048} 4 120"
    result = shop.check_model(model, hydraulics={"required_head_m": 5})
    assert consumers(result, "least_free_head_m")["J"] == pytest.approx(
        30 - hazen_williams(10, 1000, 101.6), abs=0.03
    )
    assert any("US units" in note for note in result.assumptions)


def test_the_models_pattern_sets_the_longest_run(shop):
    """The narrow pipe carries the night's demand, so only the five busy hours are interrupted."""
    pattern = " ".join(["1"] * 2 + ["0.05"] * 19 + ["1"] * 3)
    result = shop.check_model(TWINS.format(more=f"[PATTERNS]\n1 {pattern}"), hydraulics=STEADY)
    assert consumers(result, "longest_interruption_h") == {"J": 5}


@pytest.mark.parametrize(
    "schedule",
    [
        "[CONTROLS]\nLINK wide CLOSED AT CLOCKTIME 10 PM\nLINK wide OPEN AT CLOCKTIME 1 AM",
        "[CONTROLS]\nLINK wide CLOSED AT TIME 5\nLINK wide OPEN AT TIME 8",
        "[RULES]\nRULE a\nIF SYSTEM CLOCKTIME >= 5 AM\nAND SYSTEM CLOCKTIME < 8 AM\n"
        "THEN PIPE wide STATUS IS CLOSED\nELSE PIPE wide STATUS IS OPEN",
        "[RULES]\nRULE a\nIF SYSTEM CLOCKTIME = 5 AM\nTHEN PIPE wide STATUS IS CLOSED\n"
        "RULE b\nIF SYSTEM CLOCKTIME = 8 AM\nTHEN PIPE wide STATUS IS OPEN",
    ],
)
def test_time_controls_act_on_their_hours(shop, schedule):
    result = shop.check_model(
        TWINS.format(more=schedule), {"failure_rate_per_km_year": 0}, hydraulics=STEADY
    )
    assert consumers(result, "design_supply_probability")["J"] == pytest.approx(21 / 24)
    assert consumers(result, "failure_rate_per_year")["J"] == pytest.approx(365)


@pytest.mark.parametrize(("repair_h", "interrupted_h"), [(12, 8), (3, 0)])
def test_a_tower_supplies_while_its_water_lasts(shop, repair_h, interrupted_h):
    """At rest it holds 144 m³ above its least level, which is 4 h at 10 L/s."""
    model = """
        [JUNCTIONS]
        J 0 10
        [RESERVOIRS]
        R 33.255
        [TANKS]
        T 30 2.5 0.5 4 9.5746 0
        [PIPES]
        P1 R J 1000 200 120
        P2 T J 100 200 120
        [OPTIONS]
        Units LPS
    """
    result = shop.check_model(model, {"repair_time_h": repair_h}, hydraulics=STEADY)
    assert consumers(result, "longest_interruption_h")["J"] == pytest.approx(
        interrupted_h, abs=0.02
    )
    unchecked = shop.check_model(model, {"repair_time_h": repair_h})
    assert consumers(unchecked, "longest_interruption_h")["J"] == repair_h


@pytest.mark.parametrize("hydraulics", [STEADY, None])
@pytest.mark.parametrize(("second", "rate"), [("B R D HEAD c\n[STATUS]\nB Closed", 1), ("", 3)])
def test_an_idle_pump_stands_in(shop, hydraulics, second, rate):
    model = "[JUNCTIONS]\nD 0\nJ 0 10\n[RESERVOIRS]\nR 0\n[PIPES]\nP D J 1000 200 120\n"
    model += "[CURVES]\nc 10 40\n"
    model += f"[OPTIONS]\nUnits LPS\n[PUMPS]\nA R D HEAD c\n{second}"
    result = shop.check_model(model, {"pump_failure_rate_per_h": 2 / 8760}, hydraulics=hydraulics)
    assert consumers(result, "failure_rate_per_year")["J"] == pytest.approx(rate)


def test_zones(shop):
    """Pⱼ = exp(−ω · 12 / 8760), and category II allows ω = 0.5."""
    lengths = {"high": 0.1, "moderate": 0.5, "low": 2, "transitional": 0.5}
    nodes = [
        {"id": "S", "head_m": 40},
        *({"id": name, "elevation_m": 0, "demand_l_per_s": 1} for name in lengths),
    ]
    stated = network(*(pipe("S", name, km) for name, km in lengths.items()), nodes=nodes)
    steady = consumers(shop.check(network=stated, hydraulics=STEADY), "reliability_zone")
    assert steady == {
        "high": "high",
        "moderate": "moderate",
        "low": "low",
        "transitional": "moderate",
    }
    seasons = [
        {"name": "a", "days": 200, "failure_factor": 0.5},
        {"name": "b", "days": 165, "failure_factor": 2},
    ]
    varying = consumers(
        shop.check(network=stated, hydraulics=STEADY | {"seasons": seasons}), "reliability_zone"
    )
    assert varying == {
        "high": "high",
        "moderate": "transitional",
        "low": "low",
        "transitional": "transitional",
    }


def test_a_low_intact_probability_is_a_warning(shop):
    result = shop.check_model(
        TWINS.format(more=""), {"failure_rate_per_km_year": 20}, hydraulics=STEADY
    )
    assert system(result)["intact_probability"] == pytest.approx(1 / (1 + 60 * 12 / 8760))
    assert "two failures at once" in result.warnings[-1]


def test_a_state_that_does_not_converge_leaves_verdicts_unchecked(shop, monkeypatch, no_workers):
    solve = Snapshots.free_heads

    def failing_with_the_wide_pipe_out(self, closure, *more):
        if 0 in closure.links:
            raise NotConverged
        return solve(self, closure, *more)

    monkeypatch.setattr(Snapshots, "free_heads", failing_with_the_wide_pipe_out)
    result = shop.check_model(
        TWINS.format(more=""), hydraulics=STEADY, rulesets=["dushin", "kmu-630"]
    )
    assert result.network.unsolved_states == ["wide"]
    assert {f.rule: f.verdict for f in result.findings} == {
        "design-supply": "pass",
        "minimum-supply": "not_checked",
        "daily-interruption": "not_checked",
        "monthly-interruptions": "pass",
    }
    assert "wide" in findings(result, rule="minimum-supply")[0].reason


def test_controls_that_never_settle_leave_everything_unchecked(shop):
    controls = "[CONTROLS]\nLINK wide CLOSED IF NODE J ABOVE 20\nLINK wide OPEN IF NODE J BELOW 10"
    result = shop.check_model(
        TWINS.format(more=controls), hydraulics=STEADY, rulesets=["dushin", "kmu-630"]
    )
    assert verdicts(result) == {"not_checked"}


def test_a_rule_still_acts_on_other_links_when_one_of_its_own_has_failed(shop):
    rule = "[RULES]\nRULE 1\nIF SYSTEM TIME >= 0\nTHEN PIPE wide STATUS IS OPEN\n"
    rule += "AND PIPE spare STATUS IS CLOSED\n[PIPES]\nspare R J 1000 300 120"
    result = shop.check_model(TWINS.format(more=rule), hydraulics=STEADY)
    assert consumers(result, "longest_interruption_h") == {"J": 12}


@pytest.mark.parametrize(
    ("more", "hours"),
    [
        ("[CONTROLS]\nLINK wide CLOSED AT TIME 30\nLINK wide OPEN AT TIME 45", 15 + 2),
        (
            "[RULES]\nRULE a\nIF SYSTEM CLOCKTIME >= 11 PM\nTHEN PIPE wide STATUS IS CLOSED\n"
            "RULE b\nIF SYSTEM CLOCKTIME >= 7 AM\nAND SYSTEM CLOCKTIME < 11 PM\n"
            "THEN PIPE wide STATUS IS OPEN",
            8 + 2,
        ),
        (
            "[STATUS]\nwide Closed\n[TANKS]\nT 30 3 0 4 16 0\n[PIPES]\nriser T J 10 200 120",
            math.inf,
        ),
    ],
    ids=["second day", "latching rule", "tower that empties"],
)
def test_what_only_a_run_over_days_shows_is_a_failure(shop, more, hours):
    """A repair of 2 h may start just as an interruption of normal operation ends."""
    result = shop.check_model(
        TWINS.format(more=more), {"repair_time_h": 2}, hydraulics=STEADY, rulesets=["kmu-630"]
    )
    (finding,) = findings(result, rule="daily-interruption")
    assert (finding.verdict, finding.value) == ("fail", pytest.approx(hours, abs=0.1))


def test_without_hydraulics_a_scheduled_shut_off_is_not_checked(shop):
    model = LINE.format(third="Open", more="[CONTROLS]\nLINK P2 CLOSED AT CLOCKTIME 10 PM")
    result = shop.check_model(model, {"repair_time_h": 2}, rulesets=["kmu-630"])
    judged = {f.id: f.verdict for f in findings(result, rule="daily-interruption")}
    assert judged == {"J1": "pass", "J2": "not_checked", "J4": "not_checked"}
