"""An indicator that is added to the catalogue is guarded against false passes by its traits."""

from itertools import chain

import pytest
from pydantic import ValidationError
from support import findings, network, pipe

import checker
from checker import catalogue
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.snapshots import Snapshots
from checker.hydraulics.solver import Solver
from checker.hydraulics.workers.pool import local_pool
from checker.model.indicators import Bounded, plain
from checker.reliability.analysis import analyse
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
    [
        ({}, "depends_on"),
        ({"depends_on": "interruptions", "worse": "higher"}, "needs `worse` and `worst`"),
        ({"depends_on": "interruptions", "worse": "higher", "worst": 0}, "`worst` is wrong"),
        ({"depends_on": "reductions", "worse": "lower", "worst": "inf"}, "`worst` is wrong"),
    ],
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


# With the wide pipe out, the narrow one leaves both consumers dry. With the narrow one out, nobody
# notices. The repair times differ, so that a mean over the failures can move either way.
RING_WITH_A_TAIL = """
    [JUNCTIONS]
    A 0 10
    B 5 1
    [RESERVOIRS]
    S 30
    [PIPES]
    wide S A 1000 300 120
    narrow S A 2000 50 120
    tail A B 500 100 120
    [OPTIONS]
    Units LPS
"""
REPAIRS_H = {"wide": 48, "narrow": 1, "tail": 6}


def indicators_with_unsolved(shop, monkeypatch, unsolved_pipes):
    """Return the figures, with their bounds, when the failures of some pipes do not converge."""
    free_heads = Snapshots.free_heads
    numbers = {list(REPAIRS_H).index(name) for name in unsolved_pipes}

    def free_heads_or_not_converged(snapshots, closure, *more):
        if numbers.intersection(closure.links):
            raise NotConverged
        return free_heads(snapshots, closure, *more)

    shop.write("model.inp", RING_WITH_A_TAIL)
    pipes = [{"id": name, "repair_time_h": hours} for name, hours in REPAIRS_H.items()]
    project = shop.project(
        network={"file": "model.inp", "failure_rate_per_km_year": 1, "pipes": pipes},
        hydraulics={"required_head_m": 10, "demand_cv": 0},
    )
    with monkeypatch.context() as patch:
        patch.setattr(Snapshots, "free_heads", free_heads_or_not_converged)
        analysis = analyse(checker.load_project(project), Solver(lambda: local_pool(1)))
    assert sorted(analysis.network.supply.unsolved) == sorted(unsolved_pipes)
    return list(chain.from_iterable(analysis.indicators.subjects.values()))


@pytest.mark.parametrize("unsolved_pipes", [["wide"], ["narrow"], ["wide", "narrow"]])
@pytest.mark.usefixtures("no_workers")
def test_every_true_value_lies_within_its_bounds(shop, monkeypatch, unsolved_pipes):
    """This takes in the whole catalogue, so it fails for a new entry whose traits are wrong."""
    solved = indicators_with_unsolved(shop, monkeypatch, [])
    partly_solved = indicators_with_unsolved(shop, monkeypatch, unsolved_pipes)
    for truth, subject in zip(solved, partly_solved, strict=True):
        for name, value in subject.values.items():
            if catalogue.indicators()[name].type not in ("number", "probability"):
                continue
            true_value = plain(truth.values[name])
            low, high = (value.low, value.high) if isinstance(value, Bounded) else (value, value)
            slack = 1e-6 * abs(true_value)
            assert low - slack <= true_value <= high + slack, (subject.id, name)
