"""An indicator that is added to the catalogue is guarded against false passes by its traits."""

import pytest
from pydantic import ValidationError
from support import findings, network, pipe

from checker import catalogue
from checker.reliability.failures import SERIES
from checker.reliability.network import interruptions
from checker.reliability.network.pressure import consumers

LINE = """
    [JUNCTIONS]
    A 0 1
    [RESERVOIRS]
    S 50
    [PIPES]
    p S A 1000 200 120
    [OPTIONS]
    Units LPS
"""
NIGHT_CLOSURE = """
    [CONTROLS]
    LINK p CLOSED AT CLOCKTIME 10 PM
    LINK p OPEN AT CLOCKTIME 6 AM
"""
NAME = catalogue.CatalogueName("indicators.trial", {"en": "Trial"})
ENTRY = {"key": "trial", "of": ["consumer"], "name": NAME, "needs": "network"}


@pytest.fixture
def declare(shop, monkeypatch):
    """Add the indicator `trial` to the catalogue, and write a ruleset that wants at most 100."""

    def forget_cached_traits():
        catalogue.worst_values.cache_clear()
        interruptions.values_when_never_served.cache_clear()

    def add(**traits):
        entry = ENTRY | {"worse": "higher", "worst": "inf"} | traits
        monkeypatch.setitem(catalogue.indicators(), "trial", catalogue.Indicator(**entry))
        forget_cached_traits()
        shop.write(
            "own.yaml",
            """
            id: own
            title: Own
            basis: derived
            provenance: text
            rules:
              - {id: r, clause: "1", requirement: R, subject: consumer, indicator: trial,
                 at_most: 100, remedies: []}
            """,
        )

    yield add
    forget_cached_traits()


@pytest.fixture
def computed_by_pressure(monkeypatch):
    """Give `trial` the value 1, with no bounds, as a developer who forgot them would."""
    head_values = consumers._YearSupply._head_values
    monkeypatch.setattr(
        consumers._YearSupply,
        "_head_values",
        lambda year, consumer: head_values(year, consumer) | {"trial": 1.0},
    )


def verdict(result):
    (finding,) = findings(result, rule="r", id="A")
    return finding.verdict


@pytest.mark.parametrize(
    ("traits", "missing"),
    [({}, "depends_on"), ({"depends_on": "interruptions", "worse": "higher"}, "worst")],
)
def test_a_consumers_number_is_refused_without_its_guards(traits, missing):
    with pytest.raises(ValidationError, match=missing):
        catalogue.Indicator(**ENTRY, **traits)


def test_a_formula_of_interruptions_reaches_consumers_and_the_system(shop, declare, monkeypatch):
    declare(of=["consumer", "system"], depends_on="interruptions", system_takes="weakest_consumer")
    monkeypatch.setitem(SERIES, "trial", lambda rate, hours: hours)
    pipes = pipe("S", "A"), pipe("A", "B", km=9)
    result = shop.check(network=network(*pipes), rulesets=["own.yaml"])
    # 1 and 10 failures a year, of 12 h each.
    assert [(f.id, f.value, f.verdict) for f in result.findings] == [
        ("A", 12, "pass"),
        ("B", 120, "fail"),
    ]
    assert result.indicators["system"]["system"]["trial"] == 120


@pytest.mark.parametrize(("controls", "expected"), [("", "pass"), (NIGHT_CLOSURE, "not_checked")])
def test_a_link_that_is_shut_at_night_keeps_it_from_passing(
    shop, declare, monkeypatch, controls, expected
):
    declare(depends_on="interruptions")
    monkeypatch.setitem(SERIES, "trial", lambda rate, hours: hours)
    assert verdict(shop.check_model(LINE + controls, rulesets=["own.yaml"])) == expected


@pytest.mark.parametrize(
    ("depends_on", "repair_h", "expected"),
    [
        ("reductions", 12, "pass"),
        ("reductions", None, "not_checked"),
        ("normal_operation", None, "pass"),
    ],
)
@pytest.mark.usefixtures("computed_by_pressure")
def test_a_failure_that_was_not_run_keeps_it_from_passing(
    shop, declare, depends_on, repair_h, expected
):
    declare(depends_on=depends_on)
    tank = "[TANKS]\nT 45 4 0 5 10\n[PIPES]\nq A T 100 200 120\n"
    result = shop.check_model(
        LINE + tank,
        network={"repair_time_h": repair_h},
        hydraulics={"required_head_m": 10, "demand_cv": 0},
        rulesets=["own.yaml"],
    )
    assert verdict(result) == expected


@pytest.mark.parametrize(("share", "expected"), [(1, "pass"), (0.8, "not_checked")])
@pytest.mark.usefixtures("computed_by_pressure")
def test_a_main_with_a_line_out_keeps_it_from_passing(shop, declare, share, expected):
    declare(depends_on="reductions")
    main = {"id": "main", "kind": "main", "working": 1, "reserve": 1, "one_line_out_share": share}
    result = shop.check_model(
        LINE,
        facilities=[main | {"failure_rate_per_h": 1e-4, "repair_time_h": 12}],
        hydraulics={"required_head_m": 10},
        rulesets=["own.yaml"],
    )
    assert verdict(result) == expected
