"""EPANET carries water over any ridge. Nobody may pass on water that could not have crossed it."""

import pytest
from support import findings

# A has a direct pipe, and a spare route over the hill. B has two pipes of its own.
RING_OVER_A_HILL = """
    [JUNCTIONS]
    A 0 2
    B 0 2
    Hill {hill_m} 0
    [RESERVOIRS]
    R 30
    [PIPES]
    direct R A 500 100 120
    up R Hill 500 {up_mm} 120
    down Hill A 300 100 120
    b1 R B 500 100 120
    b2 R B 500 100 120
    {more}
    [OPTIONS]
    Units LPS
"""
# A control that changes nothing, but has the model run in time.
IN_TIME = "[CONTROLS]\n    LINK b1 OPEN AT CLOCKTIME 6 AM"
WELL = """
    [JUNCTIONS]
    Inlet 0 0
    Suction 0 0
    A 0 2
    [RESERVOIRS]
    Aquifer -40
    [PIPES]
    screen Aquifer Inlet 10 100 120
    riser Inlet Suction 10 100 120
    [PUMPS]
    pump Suction A HEAD curve
    [CURVES]
    curve 2 70
    [OPTIONS]
    Units LPS
"""


def check(shop, model, ruleset="dbn-v.2.5-74"):
    return shop.check_model(
        model, hydraulics={"required_head_m": 5, "demand_cv": 0}, rulesets=[ruleset]
    )


@pytest.mark.parametrize("more", ["", IN_TIME], ids=["steady", "in time"])
@pytest.mark.parametrize(
    ("hill_m", "up_mm", "verdict"),
    [
        (20, 100, "pass"),
        # About 5.6 m of vacuum, which a siphon bears.
        (35, 100, "pass"),
        (45, 100, "not_checked"),
        # The hill is below the source. But with the direct pipe out, 2 l/s lose 16.4 m on the way
        # up (Hazen-Williams), which leaves 30 - 16.4 - 28 = -14.4 m.
        (28, 50, "not_checked"),
    ],
)
def test_a_spare_route_over_a_hill(shop, hill_m, up_mm, more, verdict):
    result = check(shop, RING_OVER_A_HILL.format(hill_m=hill_m, up_mm=up_mm, more=more))
    verdicts = {finding.id: finding.verdict for finding in findings(result, rule="interruption")}
    assert verdicts == {"A": verdict, "B": "pass"}
    is_named = any("vacuum" in warning and "Hill" in warning for warning in result.warnings)
    assert is_named == (verdict == "not_checked")


def test_a_wells_pump_may_be_drawn_at_the_surface(shop):
    result = check(shop, WELL)
    assert result.indicators["consumer"]["A"]["least_free_head_m"] == pytest.approx(30, abs=0.1)
    assert not any("vacuum" in warning for warning in result.warnings)


def test_a_trickle_over_the_hill_is_not_relied_on(shop):
    # A second direct pipe leaves the 10 mm route over the hill about 0.2 % of A's 10 l/s.
    model = RING_OVER_A_HILL.format(hill_m=45, up_mm=10, more="twin R A 500 100 120")
    result = check(shop, model.replace("A 0 2", "A 0 10"))
    assert [finding.verdict for finding in findings(result, rule="interruption")] == ["pass"] * 2


def test_a_single_house_beyond_the_hill(shop):
    model = RING_OVER_A_HILL.format(hill_m=45, up_mm=100, more="").replace("A 0 2", "A 0 0.005")
    (finding,) = findings(check(shop, model), rule="interruption", id="A")
    assert finding.verdict == "not_checked"


def test_a_booster_beyond_the_hill_does_not_help(shop):
    model = WELL.replace("Inlet 0 0", "Inlet 45 0").replace("Aquifer -40", "Aquifer 15")
    assert any("vacuum" in warning for warning in check(shop, model).warnings)


def test_a_spring_may_run_freely_downhill(shop):
    spring = "spring Spring A 100 100 120\n    [JUNCTIONS]\n    Spring 80 -1"
    result = check(shop, RING_OVER_A_HILL.format(hill_m=0, up_mm=100, more=spring))
    assert not any("vacuum" in warning for warning in result.warnings)


def test_a_pipe_does_not_pass_as_harmless_on_a_broken_siphon(shop):
    shop.write(
        "own.yaml",
        """
        id: own
        title: Own
        basis: derived
        provenance: text
        rules:
          - {id: r, clause: "1", requirement: R, subject: pipe, at_most: 6, remedies: [],
             indicator: longest_interruption_h}
        """,
    )
    result = check(shop, RING_OVER_A_HILL.format(hill_m=45, up_mm=100, more=""), "own.yaml")
    (finding,) = findings(result, rule="r", id="direct")
    assert finding.verdict == "not_checked"


def test_a_tower_that_is_filled_over_the_hill_passes_nobody(shop):
    model = """
        [JUNCTIONS]
        A 0 2
        Hill 60 0
        [RESERVOIRS]
        R 40
        [TANKS]
        T 20 4 0 5 20
        [PIPES]
        up R Hill 500 100 120
        down Hill T 500 100 120
        a1 T A 100 100 120
        a2 T A 100 100 120
        [OPTIONS]
        Units LPS
    """
    (finding,) = findings(check(shop, model), rule="interruption")
    assert finding.verdict == "not_checked"


@pytest.mark.parametrize("more", ["", IN_TIME], ids=["steady", "in time"])
def test_a_siphon_in_one_rare_failure_does_no_more_than_that_failure_can(shop, more):
    """The direct pipe is out for 6 h a year, and Kⱼ may lose 10 days."""
    model = RING_OVER_A_HILL.format(hill_m=28, up_mm=50, more=more)
    (finding,) = findings(check(shop, model, "dushin"), rule="design-supply", id="A")
    assert finding.verdict == "pass"
