"""Each kind of remedy: that it is registered, and the size that it is given."""

import pkgutil
from typing import get_args

import pytest
from remedy_support import only, station
from support import example, network, pipe

from checker.model.remedies import Quantity, RemedyKind
from checker.remedies import kinds
from checker.remedies.costs import EFFORT
from checker.remedies.kinds import DEFINITIONS

MAIN = {
    "id": "f",
    "kind": "main",
    "lines": 1,
    "diameter_mm": 300,
    "depth_m": 2,
    "failure_rate_per_h": 1e-4,
    "repair_time_h": 5,
}
SPUR = [{"id": name, "x": x, "y": y} for name, x, y in (("S", 0, 0), ("A", 1000, 0), ("B", 0, 300))]


def test_every_kind_has_a_definition():
    assert set(DEFINITIONS) == set(get_args(RemedyKind))


def test_every_module_of_kinds_is_registered_under_its_own_name():
    modules = {module.name for module in pkgutil.iter_modules(kinds.__path__)}
    assert modules == set(DEFINITIONS)
    for kind, definition in DEFINITIONS.items():
        assert definition is getattr(kinds, kind).DEFINITION


def test_every_quantity_has_an_effort():
    assert set(EFFORT) == set(get_args(Quantity))


@pytest.mark.parametrize(
    ("kind", "ruleset", "keys", "expected"),
    [
        # 0.171474 / 2·10⁻⁴ is 857 h, or 35 whole days.
        (
            "shorten_interval",
            "naimanov-ru",
            {"facilities": [station(repair_interval_h=2000)]},
            "to 840 h",
        ),
        (
            "add_reserve",
            "sp-31.13330",
            {"facilities": [station(reserve=0)]},
            "2 working and 1 in reserve",
        ),
        (
            "add_reserve",
            "sp-31.13330",
            {"facilities": [station(working=7, in_store=0)]},
            "1 spare unit for the store of “f”",
        ),
        (
            "add_lines",
            "sp-31.13330",
            {"facilities": [station(suction_lines=1)]},
            "suction lines of “f” to 2",
        ),
        # 0.7 · 101 m³/h · 10 h.
        (
            "add_storage",
            "sp-31.13330",
            {"facilities": [MAIN | {"emergency_storage_m3": 0}], "mean_demand_m3_per_h": 101},
            "Add 710 m³",
        ),
        (
            "add_storage",
            "sp-31.13330",
            {"facilities": [{"id": "f", "kind": "storage", "tanks_m3": [500]}]},
            "with 250 m³",
        ),
        ("add_valves", "sp-31.13330", {"facilities": [MAIN | {"repair_section_km": 7}]}, "into 3"),
        ("double_main", "kmu-630", {"facilities": [MAIN | {"repair_time_h": 9}]}, "one more line"),
        # Kг ≥ 0.991096 allows 78.7 h a year, and there are 10 failures.
        (
            "shorten_repair",
            "naimanov-blocks",
            {"network": network(pipe("S", "A", 10))},
            "from 12 h to 7 h",
        ),
        (
            "replace_pipes",
            "kmu-630",
            {"network": network(pipe("S", "A", 20), pipe("A", "B", failure_rate_per_km_year=9))},
            "1 pipe: A-B",
        ),
        ("double_main", "kmu-630", {"network": network(pipe("S", "A", 0.5))}, "S-A (500 m"),
        (
            "close_ring",
            "kmu-630",
            {"network": network(pipe("S", "A"), pipe("A", "B", 1.044), nodes=SPUR)},
            "B to S (300 m",
        ),
        (
            "add_valves",
            "kmu-630",
            {
                "network": network(
                    pipe("S", "A", repair_time_h=2),
                    pipe("A", "B"),
                    valves=[{"pipe": "S-A", "node": "S"}],
                )
            },
            "1 isolation valve: on A-B at node A",
        ),
    ],
)
def test_each_remedy_is_sized_to_the_least_that_works(shop, kind, ruleset, keys, expected):
    result = shop.check(rulesets=[ruleset], remedies=only(kind), **keys)
    (remedy,) = result.remedies
    assert remedy.action == kind
    assert remedy.fixes
    assert expected in remedy.description


def test_storage_is_added_to_a_models_tank(shop):
    """To cut 12 h to 6 h at 10 L/s takes 216 m³, and the tank holds 144 m³ of its 252 m³.

    So it must be half as large again, by 126 m³. Sizes on offer grow by about a third.
    """
    model = "[JUNCTIONS]\nJ 0 10\n[RESERVOIRS]\nR 33.255\n[TANKS]\nT 30 2.5 0.5 4 9.5746 0\n"
    model += "[PIPES]\nP1 R J 1000 200 120\nP2 T J 100 200 120\n[OPTIONS]\nUnits LPS"
    result = shop.check_model(
        model,
        rulesets=["kmu-630"],
        hydraulics={"required_head_m": 10},
        remedies=only("add_storage"),
    )
    (remedy,) = result.remedies
    assert 126 <= remedy.quantities["storage_m3"] <= 126 * 1.35


def test_moving_the_villages_well():
    (remedy,) = [r for r in example("village").remedies if r.action == "move_source"]
    assert remedy.fixes == []
    assert "to node 4" in remedy.description
    assert "from 1165 h to 1415 h" in remedy.description
    assert (remedy.figures[0].before, remedy.figures[0].after) == pytest.approx(
        (1164.62, 1414.71), abs=0.01
    )
