"""Harm that comes only through the controls, which no steady solve shows."""

import pytest
from plain_method import INTACT, simulate_failures
from support import consumers
from villages import DAY

PATTERN = "[PATTERNS]\n1 " + " ".join(map(str, DAY)) + "\n[OPTIONS]\nUnits LPS\n"

# With the short pipe out, the pressure at A falls under 30 m at all hours, and Z's booster stops.
SUCTION_RULE = """
[JUNCTIONS]\nA 0 6\nZ 45 2\n[RESERVOIRS]\nR 40
[PIPES]\nshort R A 100 200 120\nlong R A 2000 80 120
[PUMPS]\nbooster A Z HEAD C\n[CURVES]\nC 4 40
[RULES]\nRULE 1\nIF JUNCTION A PRESSURE BELOW 30\nTHEN PUMP booster STATUS IS CLOSED
ELSE PUMP booster STATUS IS OPEN
[OPTIONS]\nUnits LPS
"""
# H has head only while the pump runs. The factory draws 10 of the 11 l/s that drain the tower.
FACTORY = """
[JUNCTIONS]\nH 32 0.1\nA 0 1\nF 0 10\n[RESERVOIRS]\nW 0\n[TANKS]\nT 30 3 0.5 5 8 0
[PIPES]\nm1 H A 600 80 120\nm2 H A 600 80 120\nt1 A T 50 200 120\nt2 A T 50 200 120
factory A F 100 150 120
[PUMPS]\nPU W H HEAD C\n[CURVES]\nC 25 65
[CONTROLS]\nLINK PU OPEN IF NODE T BELOW 3\nLINK PU CLOSED IF NODE T ABOVE 4.5
[OPTIONS]\nUnits LPS
"""
# Z is shut off whenever the tower is under 4.7 m, as it is for a few hours of every day.
SHEDDING = """
[JUNCTIONS]\nJ 0 1\nA 0 6\nB 0 2\nZ 0 1\n[RESERVOIRS]\nR 36\n[TANKS]\nT 30 4 0.3 6 14 0
[PIPES]\nr1 R J 900 150 120\nr2 R J 900 150 120\na J A 300 150 120\nb J B 300 150 120
ab A B 300 150 120\nt1 A T 50 150 120\nt2 B T 50 150 120\nz A Z 100 100 120
[CONTROLS]\nLINK z CLOSED IF NODE T BELOW 4.7\nLINK z OPEN IF NODE T ABOVE 4.8
"""


def check(shop, model, repair_h):
    return shop.check_model(
        model,
        {"repair_time_h": repair_h, "pump_failure_rate_per_h": 0},
        hydraulics={"required_head_m": 20, "demand_cv": 0},
        rulesets=[],
    )


def test_a_rules_harm_counts_in_the_probabilities(shop, as_a_city):
    """The short pipe fails 0.1 times a year, for 20 h."""
    result = check(shop, SUCTION_RULE, repair_h=20)
    assert consumers(result, "longest_interruption_h")["Z"] == pytest.approx(20, abs=0.3)
    lost = 1 - consumers(result, "minimum_supply_probability")["Z"]
    assert lost == pytest.approx(0.1 * 20 / 8760, rel=0.1)


def test_a_dead_end_may_keep_a_pump_off(shop, as_a_city):
    """The 75 m³ between the two levels last 1.9 h, and 19 h with the factory cut off.

    So in a repair of 12 h, 1.1 l/s draw 48 m³. The other 28 m³ then take 0.7 h.
    """
    result = check(shop, FACTORY, repair_h=12)
    assert consumers(result, "longest_interruption_h")["H"] == pytest.approx(12.7, abs=0.3)


def test_a_lower_tower_may_keep_a_district_shut_off_for_longer(shop, as_a_city):
    result = check(shop, SHEDDING + PATTERN, repair_h=24)
    truth = simulate_failures(shop.folder / "model.inp", 20, 24, links=["a"], warm_up_days=14)
    assert truth.longest_h["a"]["Z"] > truth.longest_h[INTACT]["Z"] + 2
    ours_h = result.indicators["pipe"]["a"]["longest_interruption_h"]
    assert ours_h >= truth.longest_h["a"]["Z"] - 0.3
