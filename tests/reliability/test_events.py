"""Named events, against hand calculations."""

import math

import pytest
from support import findings, network, pipe, verdicts

import checker
from checker.report.terminal.summary import check_summary

# The tower holds 50.27 m³ a metre, and its pump starts 1 m above its least level.
TOWER = """[JUNCTIONS]
A 100 5 {pattern}
[RESERVOIRS]
R 95
[TANKS]
T 125 4.5 0.5 5 8 0
[PIPES]
P1 T A 100 100 130
P2 T A 100 100 130
[PUMPS]
PU R T HEAD C
SPARE R T HEAD C
[STATUS]
SPARE Closed
[CURVES]
C 14 35
[CONTROLS]
LINK PU OPEN IF NODE T BELOW 1.5
LINK PU CLOSED IF NODE T ABOVE 4.8
[OPTIONS]
Units LPS
"""
HOLDS_H = math.pi * 16 / 18
STEADY = """[JUNCTIONS]
A 100 5 day
B 90 0.01
[RESERVOIRS]
R 130
[PIPES]
Wide R A 1000 200 130
Narrow R A 1000 80 130
Spur A B 10 100 130
[PATTERNS]
day 1 1 1 1 1 1 3 3 3 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1
[OPTIONS]
Units LPS
"""
RULESET = """
id: own
title: Own
basis: binding
provenance: text
rules:
  - {{id: holds, clause: "1", requirement: Holds., subject: event, when: name == 'Cut',
     indicator: supply_holds_h, at_least: {hours}, remedies: [add_storage]}}
"""
NEVER_FAILS = {"failure_rate_per_km_year": 0, "pump_failure_rate_per_h": 0}


def check(shop, model, *events, **keys):
    events = [{"name": "Cut"} | event for event in events]
    keys = {"hydraulics": {"required_head_m": 14}} | keys
    return shop.check_model(model, NEVER_FAILS, events=events, **keys)


def figures(result, name="Cut"):
    event = result.indicators["event"][name]
    return event["supply_holds_h"], event["longest_interruption_h"], event["consumers_interrupted"]


def test_a_standby_takes_over_unless_the_event_takes_it_too(shop):
    result = check(
        shop,
        TOWER.format(pattern=""),
        {"pumps": "all", "hours": 8},
        {"name": "One pump", "out": ["PU"], "hours": 8},
        {"name": "Both pipes", "out": ["P1", "P2"], "hours": "2:30"},
    )
    assert figures(result) == pytest.approx((HOLDS_H, 8 - HOLDS_H, 1), abs=0.1)
    assert figures(result, "One pump") == (math.inf, 0, 0)
    assert figures(result, "Both pipes") == pytest.approx((0, 2.5, 1))
    course = result.events[0].course
    assert min(course.levels_m["T"]) == pytest.approx(0.5, abs=0.01)
    assert (course.consumers_supplied[0], min(course.consumers_supplied)) == (1, 0)


def test_a_steady_model_is_interrupted_only_through_its_peak(shop):
    """With the wide pipe out, 70 % of 15 L/s would lose 60 m in the narrow one, and 5 L/s 15 m."""
    result = check(shop, STEADY, {"out": ["Wide"], "hours": 8})
    assert figures(result) == pytest.approx((0, 3, 1), abs=0.01)


def test_a_power_cut_stops_stations_that_are_facilities(shop):
    station = {"id": "Lift", "kind": "pump_station", "failure_rate_per_h": 0, "repair_time_h": 1}
    result = check(shop, STEADY, {"pumps": "all", "hours": 4}, facilities=[station])
    assert figures(result) == pytest.approx((0, 4, 2))


def test_an_event_is_judged_only_by_a_rule_on_it(shop):
    result = check(
        shop, TOWER.format(pattern=""), {"pumps": "all", "hours": 30}, rulesets=["kmu-630"]
    )
    assert result.verdict == "pass"
    assert findings(result, subject="event") == []
    assert "the verdict does not cover it: Cut" in check_summary(result)


@pytest.mark.parametrize(("limit_h", "verdict"), [(2, "pass"), (2.5, "not_checked")])
def test_a_short_event_shows_nothing_of_a_longer_one(shop, limit_h, verdict):
    shop.write("own.yaml", RULESET.format(hours=limit_h))
    result = check(
        shop, TOWER.format(pattern=""), {"pumps": "all", "hours": 2}, rulesets=["own.yaml"]
    )
    assert verdicts(result) == {verdict}


def test_a_failing_event_has_a_cause_and_more_storage_mends_it(shop):
    shop.write("own.yaml", RULESET.format(hours=4))
    keys = {"rulesets": ["own.yaml"], "remedies": {"largest_storage_m3": 400}}
    result = check(shop, TOWER.format(pattern=""), {"pumps": "all", "hours": 8}, **keys)
    assert [(cause.kind, cause.consumers) for cause in result.causes] == [("event", ["A"])]
    assert (result.plan.steps[0].action, result.plan.verdict) == ("add_storage", "pass")
    reopened = checker.Result.model_validate_json(result.as_json())
    checker.write_report(reopened, shop.folder / "r.html")
    page = (shop.folder / "r.html").read_text("utf-8")
    assert "supply holds for 2 h 4" in page
    assert "Consumers with water" in page


def test_by_connection_only_what_is_certain_is_given(shop):
    ring = network(pipe("S", "A"), pipe("A", "B"), pipe("B", "S"), pipe("B", "C"))
    events = [
        {"name": "Cut", "out": ["B-C"], "hours": 5},
        {"name": "Ring", "out": ["S-A"], "hours": 5},
    ]
    result = shop.check(network=ring, events=events)
    assert figures(result) == (0, 5, 1)
    assert result.indicators["event"]["Cut"]["bounds"] == {"consumers_interrupted": [1, 3]}
    assert "supply_holds_h" not in result.indicators["event"]["Ring"]


@pytest.mark.parametrize(
    ("event", "said"),
    [
        ({"out": ["S-B"], "hours": 1}, "no link or facility “S-B”"),
        ({"pumps": "all", "hours": 1}, "no pump"),
        ({"hours": 1}, "an event needs"),
        ({"out": ["S-A"], "hours": 0}, "hours"),
        ({"out": ["S-A"], "hours": -8}, "hours"),
    ],
)
def test_a_faulty_event_is_refused_with_its_place(shop, event, said):
    error = shop.error(network=network(pipe("S", "A")), events=[{"name": "Cut"} | event])
    assert said in error
    assert "project.yaml, line" in error


DRIFTING = """[JUNCTIONS]
A 0 3 D
B 5 4 D
C 8 2 E
[RESERVOIRS]
R 0
[TANKS]
T 28 3 0.5 6 9 0
[PIPES]
P2 A B 600 150 110
P3 B C 500 125 110
P4 C A 800 100 110
P6 T B 700 150 110
[PUMPS]
PU R A HEAD K
[CURVES]
K 16 40
[PATTERNS]
D .5 .5 .5 .5 .5 .8 1 1.6 1.5 1.2 1 1 1 1 1 1 1.2 1.4 1.6 1.5 1.2 1 .7 .5
E 2 1 0.3 0.3 1 1
[CONTROLS]
LINK PU OPEN IF NODE T BELOW 2
LINK PU CLOSED IF NODE T ABOVE 5.5
[OPTIONS]
Units LPS
"""
# At its pump's starting level the tower holds 95.4 m³. From 18:00, 54.7 m³ go in an hour, and then
# 45 m³ an hour. The pump drifts against the clock, and starts at 18:00 once in some weeks.
DRIFTING_HOLDS_H = 1 + (95.4 - 54.7) / 45


def test_a_drifting_towers_low_level_may_meet_the_peak(shop):
    result = check(shop, DRIFTING, {"pumps": "all", "hours": 2.2})
    assert figures(result) == pytest.approx((DRIFTING_HOLDS_H, 2.2 - DRIFTING_HOLDS_H, 3), abs=0.06)


def test_a_single_failure_does_not_pass_on_a_window_that_lacks_that_meeting(shop):
    rule = "{id: gap, clause: '1', requirement: Gap., subject: consumer, remedies: [],"
    rule += " indicator: longest_interruption_h, at_most: 0.15}"
    shop.write(
        "own.yaml", f"{{id: own, title: Own, basis: binding, provenance: text, rules: [{rule}]}}"
    )
    failing_pump = NEVER_FAILS | {"pump_failure_rate_per_h": 1e-4, "pump_repair_time_h": 2.2}
    keys = {"hydraulics": {"required_head_m": 14}, "rulesets": ["own.yaml"]}
    assert "pass" not in verdicts(shop.check_model(DRIFTING, failing_pump, **keys))
