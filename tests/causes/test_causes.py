"""Which causes a project is given, and what each says. Every figure is worked out by hand."""

import json
from typing import get_args

import pytest
from support import EXAMPLES, example, network, pipe

import checker
from checker.model.remedies import RemedyKind

WELL = {"id": "Well", "kind": "intake", "failure_rate_per_h": 1e-4, "repair_time_h": 10}
NO_REMEDIES = {"exclude": list(get_args(RemedyKind))}
# 144 m³ between the levels feed 36 m³/h for 4 h. The source keeps the tank full.
TANK_MODEL = """
[JUNCTIONS]
J 0 10
[RESERVOIRS]
R 60
[TANKS]
T 30 4 0 4 6.77 0
[PIPES]
Feed R J 500 200 120
Riser T J 10 200 120
[OPTIONS]
Units LPS
"""


def causes_by_kind(result):
    failing = {i for i, finding in enumerate(result.findings) if finding.verdict == "fail"}
    assert {position for cause in result.causes for position in cause.findings} == failing
    return {cause.kind: cause for cause in result.causes}


def subjects(result, cause):
    return {result.findings[position].id for position in cause.findings}


@pytest.mark.parametrize("name", sorted(p.name for p in EXAMPLES.iterdir() if p.name != "town"))
def test_an_example_has_a_cause_for_every_failure_and_reopens(name):
    result = example(name)
    causes_by_kind(result)
    stored = json.loads(result.as_json())
    assert all(
        {"description", "elements", "findings"} <= cause.keys() for cause in stored["causes"]
    )
    assert checker.Result.model_validate_json(result.as_json()).causes == result.causes


def test_only_failures_that_last_too_long_are_causes(shop):
    pipes = [
        pipe("S", "A", repair_time_h=4),
        pipe("A", "B", repair_time_h=7.8),
        pipe("A", "C", repair_time_h=6),
    ]
    result = shop.check(rulesets=["kmu-630"], network=network(*pipes))
    (cause,) = result.causes
    assert (cause.kind, cause.elements, subjects(result, cause)) == ("dead_ends", ["A-B"], {"B"})
    assert "1 consumer has no water for up to 7 h 48 min, against a limit of 6 h" in cause.effect
    assert "second line beside pipe A-B (1000 m of 100 mm)" in cause.remedy
    assert cause.steps == [0]


def test_a_feed_main_a_dead_end_and_a_well_are_three_causes(shop):
    ring = [pipe("A", "B"), pipe("B", "C"), pipe("C", "A")]
    result = shop.check(
        rulesets=["kmu-630"],
        network=network(pipe("S", "A"), *ring, pipe("C", "D")),
        facilities=[WELL | {"feeds": "S"}],
    )
    causes = causes_by_kind(result)
    assert {kind: cause.elements for kind, cause in causes.items()} == {
        "single_line": ["S-A"],
        "facility": ["Well"],
        "dead_ends": ["C-D"],
    }
    assert result.causes[-1].kind == "dead_ends"
    assert "only one line from the source “Well”" in causes["single_line"].fault
    assert subjects(result, causes["dead_ends"]) == {"D"}
    assert "reserve well" in causes["facility"].remedy
    assert "second line" not in causes["facility"].remedy


def test_a_sum_is_laid_to_its_large_parts(shop):
    """The well is off 87.6 h a year, and the pipe 12 h. Category III allows 142 h, and II 70 h."""
    result = shop.check(
        rulesets=["naimanov-ua"],
        network=network(pipe("S", "A")),
        facilities=[WELL | {"failure_rate_per_h": 1e-3}],
        remedies=NO_REMEDIES,
    )
    (cause,) = result.causes
    assert cause.elements == ["Well"]
    assert "88 % of what consumer A loses" in cause.effect


def test_too_few_valves(shop):
    ring = [pipe("S", "A"), pipe("A", "B"), pipe("B", "S")]
    valves = [{"pipe": "S-A", "node": "S"}, {"pipe": "B-S", "node": "S"}]
    result = shop.check(rulesets=["kmu-630"], network=network(*ring, valves=valves))
    assert list(causes_by_kind(result)) == ["few_valves"]
    assert {step.action for step in result.plan.steps} == {"add_valves"}


def test_those_who_never_have_water_come_first(shop):
    result = shop.check(rulesets=["kmu-630"], network=network(pipe("S", "A"), pipe("X", "Y")))
    assert list(causes_by_kind(result)) == ["unserved", "dead_ends"]
    assert result.causes[0].elements == ["X", "Y"]


def test_a_stated_fact_is_its_own_cause(shop):
    result = shop.check(rulesets=["sp-31.13330"], category="III", population=60000)
    assert list(causes_by_kind(result)) == ["other"]
    assert "SP 31.13330" in result.causes[0].fault


def test_a_tank_is_followed_through_the_failure(shop):
    result = shop.check_model(
        TANK_MODEL, rulesets=["kmu-630"], hydraulics={"required_head_m": 10}, remedies=NO_REMEDIES
    )
    cause = causes_by_kind(result)["single_line"]
    assert "runs dry 4 h after the failure" in cause.effect
    assert "for up to 8 h, against a limit of 6 h" in cause.effect
    course = cause.course
    for hours, level_m, share in zip(
        course.hours, course.levels_m, course.supply_shares, strict=True
    ):
        if hours < 11.9:
            assert level_m == pytest.approx(max(4 - hours, 0), abs=0.03)
        if abs(hours - 4) > 0.1 and abs(hours - 12) > 0.1:
            assert share == (0 if 4 < hours < 12 else 1)


def test_low_head_with_nothing_broken_is_not_laid_to_the_pipes(shop):
    nodes = [{"id": "S", "head_m": 8}, {"id": "A", "elevation_m": 0, "demand_l_per_s": 0.01}]
    result = shop.check(
        rulesets=["dushin"],
        network=network(pipe("S", "A", 0.01), nodes=nodes),
        hydraulics={"required_head_m": 10},
    )
    (cause,) = result.causes
    assert (cause.kind, cause.elements) == ("low_head", ["A"])
    assert "as little as 8 m, and needs 10 m" in cause.effect
    assert "No works" in cause.remedy


def test_a_log_is_told_by_its_outages_and_its_pipes(shop):
    def row(start, hours, zone, broken):
        return {"start": start, "duration_h": hours, "zone": zone, "pipe": broken}

    log = [
        row("2024-03-01 08:00", 9.5, "North", "p1"),
        row("2024-05-01 08:00", 1, "North", "p1"),
        row("2024-06-01 08:00", 1, "South", "p2"),
        row("2024-07-01 08:00", 1, "South", "p2"),
        row("2023-06-01 08:00", 2, "South", "p2"),
    ]
    covered = {"log_from": "2023-01-01", "log_to": "2024-12-31"}
    result = shop.check(rulesets=["kmu-630"], operations={"log": log, "year": 2024, **covered})
    causes = causes_by_kind(result)
    assert causes["outages"].fault == "North: an outage on 2024-03-01 08:00 lasted 9 h 30 min."
    assert causes["repeated_breaks"].elements == ["p1"]
    years = result.operations.headline
    assert [(years[y]["breaks"], years[y]["interruption_hours"]) for y in ("2023", "2024")] == [
        (1, 2),
        (4, 12.5),
    ]


def test_a_log_tells_planned_work_a_reduction_and_an_outage_over_two_months_apart(shop):
    log = [
        {"start": "2024-03-05 08:00", "duration_h": 12, "zone": "A", "planned": "yes"},
        {"start": "2024-05-05 08:00", "duration_h": 480, "zone": "B", "kind": "reduction"},
        {"start": "2024-08-31 16:00", "duration_h": 16, "zone": "C"},
    ]
    result = shop.check(rulesets=["kmu-630", "dbn-v.2.5-74"], operations={"log": log})
    causes_by_kind(result)
    assert sorted(cause.fault for cause in result.causes) == [
        "A: a planned shut-off on 2024-03-05 08:00 lasted 12 h.",
        "B: from 2024-05-05 08:00, supply was reduced for 480 h.",
        "C: an outage on 2024-08-31 16:00 lasted 16 h.",
    ]


def test_a_main_of_two_lines_is_not_said_to_have_one(shop):
    main = WELL | {"kind": "main", "lines": 2}
    (cause,) = shop.check(rulesets=["kmu-630"], facilities=[main]).causes
    assert "states no `reserve`" in cause.fault


def test_one_who_never_has_enough_is_told_so_and_the_result_reopens(shop):
    nodes = [{"id": "S", "head_m": 4}, {"id": "A", "elevation_m": 0, "demand_l_per_s": 0.01}]
    result = shop.check(
        rulesets=["dushin"],
        network=network(pipe("S", "A", 0.01), nodes=nodes),
        hydraulics={"required_head_m": 10},
    )
    assert (
        "never gets 70 % of its water: A. Consumer A has as little as 4 m"
        in result.causes[0].description
    )
    checker.write_report(
        checker.Result.model_validate_json(result.as_json()), shop.folder / "r.html"
    )


def test_a_cause_is_not_given_the_works_of_another(shop):
    """The line is too long to double. The well's reserve mends nothing of it."""
    result = shop.check(rulesets=["kmu-630"], network=network(pipe("S", "A", 3)), facilities=[WELL])
    causes = causes_by_kind(result)
    assert "reserve well" in causes["facility"].remedy
    assert "reserve well" not in causes["dead_ends"].remedy
    assert "at most 1000 m long" in causes["dead_ends"].remedy
