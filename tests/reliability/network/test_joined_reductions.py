"""A repair may join the reductions of normal operation on either side of it."""

import pytest
from support import findings

# The source's level gives A its 14 m for 4 h a day. For the other 20 h it gives 10 m, and so 85 %.
LOW_FOR_MOST_OF_THE_DAY = """
    [JUNCTIONS]
    A 0 2
    [RESERVOIRS]
    R 40 level
    [PIPES]
    p R A 50 200 120
    [PATTERNS]
    level {low} {low} {low} {low} {low} 1
    [TIMES]
    Pattern Timestep 4
    [OPTIONS]
    Units LPS
"""
RULESET = """
    id: own
    title: Own
    basis: derived
    provenance: text
    rules:
      - {{id: r, clause: "1", requirement: R, subject: consumer, indicator: longest_reduction_h,
         at_most: {limit_h}, remedies: []}}
"""


def verdict(shop, limit_h, low=0.25, **keys):
    shop.write("own.yaml", RULESET.format(limit_h=limit_h))
    result = shop.check_model(
        LOW_FOR_MOST_OF_THE_DAY.format(low=low),
        hydraulics={"required_head_m": 14, "demand_cv": 0},
        rulesets=["own.yaml"],
        **keys,
    )
    (finding,) = findings(result, rule="r")
    return finding.verdict


@pytest.mark.parametrize(("limit_h", "expected"), [(19, "fail"), (43, "not_checked"), (45, "pass")])
def test_an_interruption_bridges_two_reductions(shop, limit_h, expected):
    # At worst 20 + 4 + 20 h.
    assert verdict(shop, limit_h, network={"repair_time_h": 4}) == expected


def test_an_interruption_with_nothing_to_join_is_no_reduction(shop):
    assert verdict(shop, 0, low=1, network={"repair_time_h": 4}) == "pass"


@pytest.mark.parametrize(("limit_h", "expected"), [(51, "fail"), (91, "not_checked"), (93, "pass")])
def test_a_main_with_a_line_out_joins_the_reductions_at_its_ends(shop, limit_h, expected):
    # At worst 20 + 52 + 20 h.
    main = {"id": "main", "kind": "main", "working": 1, "reserve": 1, "one_line_out_share": 0.8}
    facilities = [main | {"failure_rate_per_h": 1e-4, "repair_time_h": 52}]
    assert verdict(shop, limit_h, network={"repair_time_h": 1}, facilities=facilities) == expected


def test_nightly_interruptions_join_the_days_reductions_in_a_run_over_time(shop):
    # With p out, water comes only from a second source, whose level stands still for 20 h a day
    # and falls to nothing for the other 4 h. So all 100 h of the repair are short of water.
    second_source = """
        [RESERVOIRS]
        Spare 10 night
        [PIPES]
        spare Spare A 50 200 120 0 CV
        [PATTERNS]
        night 1 1 1 1 1 0.01
        [CONTROLS]
        LINK p OPEN AT CLOCKTIME 6 AM
    """
    shop.write("own.yaml", RULESET.format(limit_h=90))
    result = shop.check_model(
        LOW_FOR_MOST_OF_THE_DAY.format(low=0.25) + second_source,
        network={"repair_time_h": 100},
        hydraulics={"required_head_m": 14, "demand_cv": 0},
        rulesets=["own.yaml"],
    )
    assert result.indicators["consumer"]["A"]["longest_interruption_h"] == pytest.approx(4, abs=0.1)
    (finding,) = findings(result, rule="r")
    assert finding.verdict == "not_checked"
