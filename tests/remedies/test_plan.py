"""The plan, its prices and its budget, and what is said of the findings that are left."""

import pytest
from remedy_support import only
from support import network, pipe

from checker.remedies import budget


def test_a_remedy_names_what_it_leaves_unchecked(shop):
    result = shop.check(
        rulesets=["snip-2.04.02-84"], network=network(pipe("S", "A")), remedies=only("double_main")
    )
    (remedy,) = result.remedies
    assert [result.findings[i].rule for i in remedy.fixes] == ["interruption"]
    assert [result.findings[i].rule for i in remedy.worsens] == ["reduction-time"]


def test_past_the_bounds_it_says_so_and_gives_the_best(shop):
    result = shop.check(
        rulesets=["rf-354"], network=network(pipe("S", "A")), remedies=only("shorten_repair")
    )
    assert (result.remedies, result.plan.steps) == ([], [])
    assert "within the bounds" in result.advice[0].description
    assert "from 12 h to 6 h" in result.advice[0].description


@pytest.mark.parametrize(
    ("hour_price", "kind", "cost"), [(1, "shorten_repair", 6), (100, "double_main", 50)]
)
def test_prices_decide_the_plan(shop, hour_price, kind, cost):
    prices = {"prices": {"repair_h": hour_price, "pipe_km": 50}}
    (remedy,) = shop.check(
        rulesets=["kmu-630"], network=network(pipe("S", "A")), remedies=prices
    ).plan.steps
    assert (remedy.action, remedy.cost, remedy.failures_left) == (kind, cost, 0)


def test_a_spent_budget_is_reported(shop, monkeypatch):
    monkeypatch.setattr(budget, "LARGE_CHECK", 0)
    monkeypatch.setattr(budget, "TWO_CHECKS_BUDGET", 0)
    result = shop.check(rulesets=["kmu-630"], network=network(pipe("S", "A")))
    assert result.plan.cut_short is True
    assert result.plan.rechecks == 1
    # No works were tried, so it is not known that only a shorter repair would do.
    assert ([remedy.action for remedy in result.remedies], result.plan.steps) == (
        ["shorten_repair"],
        [],
    )
    assert "improve" in result.causes[0].remedy
