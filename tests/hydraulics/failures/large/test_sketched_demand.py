"""A sketch moves demands to other nodes, and must not starve them there."""

import pytest
from support import consumers

STREET = 6


def town_below_a_tower(junctions="", outlet="[PIPES]\noutlet foot s0 100 200 120", more=""):
    """The main loses 2.12 m, so the tower holds 5 m. Those 393 m³ last 9.1 h at 12 l/s."""
    houses = "\n".join(f"s{house} 0 2" for house in range(STREET))
    street = "\n".join(f"p{house} s{house - 1} s{house} 50 200 120" for house in range(1, STREET))
    return f"""
[JUNCTIONS]\nfoot 53.5 0\n{houses}\n{junctions}\n[RESERVOIRS]\nR 57.12\n[TANKS]\nT 50 5 0 6 10 0
[PIPES]\nmain R T 2000 200 120\nleg T foot 10 200 120\n{street}\n{outlet}\n{more}
[OPTIONS]\nUnits LPS
"""


@pytest.mark.parametrize(
    ("model", "own_heads"),
    [
        (town_below_a_tower(more="[EMITTERS]\nfoot 0.001"), []),
        (
            town_below_a_tower(
                "low 48.5 0", "[PIPES]\noutlet low s0 100 200 120\n[VALVES]\nV foot low 200 PRV 1 0"
            ),
            [],
        ),
        (town_below_a_tower(), [{"id": "s0", "required_head_m": 2}]),
    ],
    ids=["an emitter on the hill", "a valve on the hill", "one who needs little head"],
)
def test_the_tower_still_runs_dry(shop, as_a_city, model, own_heads):
    """The town draws up to 5 % less as its head falls, and so has water a little longer."""
    rates = [{"id": pipe, "failure_rate_per_km_year": 0} for pipe in ("leg", "outlet")]
    result = shop.check_model(
        model,
        {"repair_time_h": 24, "consumers": own_heads, "pipes": rates},
        hydraulics={"required_head_m": 54, "demand_cv": 0},
        rulesets=[],
    )
    assert 14 < consumers(result, "longest_interruption_h")["s0"] < 24 - 9.1 + 0.3
