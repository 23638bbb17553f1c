"""Blocks in series and pump groups (Naimanov and Gosteva)."""

import json
import math
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import consumers, findings, network, pipe, system, vodonorm

from checker.model.details import PartFigures
from checker.reliability.groups import Group


def group(working, reserve, rate=1e-3, repair_h=50):
    return Group([PartFigures("unit", "pump", 1, rate, repair_h)], working, reserve)


def station(**keys):
    figures = {"failure_rate_per_h": 1e-3, "repair_time_h": 50}
    return {"id": "lift", "kind": "pump_station", **figures, **keys}


def pumps(*more):
    figures = ("--working", 2, "--failure-rate-per-h", "2e-4", "--repair-time-h", 40)
    return vodonorm("pumps", *figures, *more)


@pytest.mark.parametrize(
    ("working", "reserve", "printed"),
    [
        (1, 1, 0.298674),
        (2, 1, 0.171474),
        (2, 2, 0.322915),
        (3, 2, 0.236912),
        (4, 2, 0.187687),
        (5, 2, 0.155593),
    ],
)
def test_longest_interval(working, reserve, printed):
    assert group(working, reserve).longest_interval_h(28 / 30) * 1e-3 == pytest.approx(
        printed, abs=1e-6
    )


@pytest.mark.parametrize(
    ("category", "whole", "block"),
    [("I", 0.997184, 0.999530), ("II", 0.991096, 0.998510), ("III", 0.984932, 0.997473)],
)
def test_limits_of_a_system_and_of_six_blocks(shop, category, whole, block):
    six = [station(id=f"b{number}", kind="main") for number in range(6)]
    result = shop.check(category=category, rulesets=["naimanov-blocks"], facilities=six)
    assert [f.limit for f in findings(result, rule="system")] == [whole]
    assert [f.limit for f in findings(result, rule="block")] == pytest.approx([block] * 6, abs=5e-7)
    assert system(result)["availability"] == pytest.approx(1.05**-6)


@given(st.integers(1, 4), st.integers(0, 3))
def test_group_agrees_with_listing_every_state(working, reserve):
    up = Fraction(20, 21)
    down = sum(
        math.prod(up if works else 1 - up for works in state)
        for state in product((0, 1), repeat=working + reserve)
        if sum(state) < working
    )
    assert group(working, reserve).unavailability == pytest.approx(float(down), rel=1e-12)


@given(
    st.integers(1, 30),
    st.integers(0, 10),
    st.floats(1e-7, 1e-2),
    st.floats(1, 500),
    st.floats(0.1, 0.99),
)
def test_more_reserve_or_a_shorter_repair_never_lowers_availability(
    working, reserve, rate, hours, share
):
    down = group(working, reserve, rate, hours).unavailability * (1 + 1e-12)
    assert group(working, reserve + 1, rate, hours).unavailability <= down
    assert group(working, reserve, rate, hours * share).unavailability <= down


def test_precision_is_kept_near_one():
    assert group(1, 3, 1e-6, 1).unavailability == pytest.approx(
        (1 / 1_000_001) ** 4, rel=1e-9, abs=0
    )


def test_a_station_joins_the_series_of_its_consumers(shop):
    beside = {"failure_rate_per_year": 1, "repair_time_h": 2}
    result = shop.check(
        network=network(pipe("S", "A")),
        facilities=[station(working=1, reserve=1, electrical=beside)],
    )
    up = 1 / 1.05
    available = 1 - (1 - up) ** 2
    rate = 8760 * 1e-3 * 2 * up * (1 - up) / available
    hours = 8760 * (1 - available) / available
    figures = result.indicators["consumer"]["A"]
    assert figures["failure_rate_per_year"] == pytest.approx(rate + 2)
    assert figures["mean_repair_h"] == pytest.approx((hours + 14) / (rate + 2))
    assert figures["longest_interruption_h"] == 12


def test_with_no_reserve_the_longest_repair_interrupts(shop):
    unit = [{"failure_rate_per_h": 1e-4, "repair_time_h": hours} for hours in (5, 60)]
    lift = {"id": "lift", "kind": "pump_station", "working": 2, "reserve": 0, "unit": unit}
    result = shop.check(network=network(pipe("S", "A")), facilities=[lift])
    assert consumers(result, "longest_interruption_h") == {"A": 60}


def test_each_source_has_its_own_chain(shop):
    wells = [station(id=name, kind="intake", feeds=name) for name in "ST"]
    pipes = (pipe("S", "A"), pipe("T", "B"), pipe("S", "C"), pipe("U", "C"))
    result = shop.check(network=network(*pipes, sources=["S", "T", "U"]), facilities=wells)
    assert consumers(result, "failure_rate_per_year") == pytest.approx({"A": 1, "B": 9.76, "C": 0})


def test_catalogue_figures_are_listed_as_assumptions(shop):
    result = shop.check(
        facilities=[{"id": "p", "kind": "pump_station", "part": "centrifugal_pump"}]
    )
    assert system(result)["availability"] == pytest.approx(21660 / (21660 + 7.825))
    assert sum("Schultz and Parr" in note for note in result.assumptions) == 2


def test_pumps_sizes_the_reserve():
    sizing = json.loads(pumps("--json").stdout)
    survives = math.exp(-2e-4 * 720)
    assert (sizing["required_reserve"], [o["reserve"] for o in sizing["options"]]) == (
        1,
        [0, 1, 2, 3],
    )
    assert sizing["options"][1]["reliability"] == pytest.approx(3 * survives**2 - 2 * survives**3)
    assert sizing["options"][1]["max_repair_interval_h"] == pytest.approx(0.171474 / 2e-4, rel=1e-5)


def test_pumps_applies_a_building_codes_table():
    arguments = ("--ruleset", "sp-31.13330", "--category", "1")
    assert json.loads(pumps(*arguments, "--json").stdout)["required_reserve"] == 2
    assert "10.3, table 24: Reserve units: ≥ 2" in pumps(*arguments).stdout


@pytest.mark.parametrize("flag", ["--working", "--repair-time-h", "--failure-rate-per-h"])
def test_pumps_refuses_zero(flag):
    run = pumps(flag, "0")
    assert (run.exit_code, run.stderr.split(":")[0]) == (2, flag)
