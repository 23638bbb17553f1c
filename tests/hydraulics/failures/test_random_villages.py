"""Properties of the runs in time, on seeded random villages."""

import pytest
from plain_method import INTACT
from support import consumers
from villages import REQUIRED_HEAD_M, by_plain_method, village

# No remedy is sought, since only the verdicts matter here.
NO_REMEDIES = {
    "exclude": [
        "shorten_repair",
        "add_storage",
        "add_valves",
        "close_ring",
        "double_main",
        "enlarge_pipes",
        "replace_pipes",
    ]
}


def all_verdicts(result):
    return [(finding.key, finding.verdict) for finding in result.findings]


def check(shop, drawn, initial_level_m):
    return shop.check_model(
        drawn.model(initial_level_m),
        {"repair_time_h": drawn.repair_h, "pump_repair_time_h": drawn.repair_h},
        hydraulics={"required_head_m": REQUIRED_HEAD_M, "demand_cv": 0},
        rulesets=["dbn-v.2.5-74", "dushin"],
        remedies=NO_REMEDIES,
    )


@pytest.mark.parametrize("seed", range(8))
def test_no_interruption_is_much_shorter_than_by_the_plain_method(shop, seed):
    """The plain method runs every failure from each hour of one day, with no shortcut."""
    drawn = village(seed, most_streets=2)
    result = check(shop, drawn, 3.0)
    truth = by_plain_method(drawn, shop.folder / "model.inp")
    assert truth.unconverged == 0
    ours = consumers(result, "longest_interruption_h")
    for name, (hours, _, _) in truth.worst().items():
        # The plain method starts only on the hours of one day, so it may miss the worst start.
        assert hours - 0.3 <= ours[name] <= hours + 1.5
    if not any(truth.longest_h[INTACT].values()):
        for name, figures in result.indicators["pipe"].items():
            assert figures["longest_interruption_h"] >= max(truth.longest_h[name].values()) - 0.3


@pytest.mark.parametrize("seed", range(8, 16))
def test_a_tanks_initial_level_changes_no_verdict(shop, seed):
    drawn = village(seed)
    low, high = (check(shop, drawn, level_m) for level_m in (0.6, 5.0))
    assert all_verdicts(low) == all_verdicts(high)
    assert consumers(low, "longest_interruption_h") == pytest.approx(
        consumers(high, "longest_interruption_h"), abs=0.1
    )
