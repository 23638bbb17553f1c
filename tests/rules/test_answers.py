"""The auditor's answers to manual entries, and rules that are manual for want of a key."""

import openpyxl
import pytest
from support import findings, network, pipe, verdicts, vodonorm

import checker

DBN = "dbn-v.2.5-74"
SP = "sp-31.13330"
FIGURES = {"failure_rate_per_h": 1e-4, "repair_time_h": 4}
STATIONS = [
    {"id": "A", "kind": "pump_station", "working": 2, "reserve": 1, **FIGURES},
    {"id": "B", "kind": "pump_station", "working": 8, "reserve": 2, **FIGURES},
]
PUMPED = """[JUNCTIONS]
S 100 0
A 100 1
[RESERVOIRS]
R 100
[PIPES]
P S A 100 100 120
[PUMPS]
U1 R S HEAD C
U2 R S HEAD C
U3 R S HEAD C
[CURVES]
C 1 30
[OPTIONS]
Units LPS
"""


def keys(*answers, ruleset=DBN, **more):
    rows = [{"ruleset": ruleset} | answer for answer in answers]
    usual = {"fire_fighting": False, "rulesets": [ruleset], "facilities": STATIONS}
    return usual | {"manual_checks": rows} | more


def by_subject(result, rule):
    return {finding.id: finding.verdict for finding in findings(result, rule=rule)}


def page_of(shop, result):
    checker.write_report(result, shop.folder / "r.html")
    return (shop.folder / "r.html").read_text("utf-8")


def test_a_limit_is_judged_like_any_rule_and_marked_as_the_auditors(shop):
    answer = {"rule": "reserve-pumps", "limit": 2, "clause": "8.10", "note": "My copy"}
    result = shop.check(**keys(answer))
    failing, passing = findings(result, rule="reserve-pumps")
    assert (failing.verdict, failing.limit, failing.clause) == ("fail", 2, "8.10")
    assert (passing.verdict, passing.by_auditor) == ("pass", "limit")
    assert [(step.action, step.failures_left) for step in result.plan.steps] == [("add_reserve", 0)]
    page = page_of(shop, result)
    assert "auditor&#39;s own limit" in page
    assert "My copy" in page


@pytest.mark.parametrize(
    ("rule", "met", "missed"),
    [
        ("category", "II", "I"),
        ("station-lines", 2, 3),
        ("pressure-lines", 1, 2),
        ("repair-time", "12:00", "11 год 59 хв"),
        ("emergency-storage", 300, 301),
        ("free-head", 29, 30),
        ("greatest-head", 31, 29),
        ("reserve-wells", 1, 2),
        ("fire-flow", 5, 6),
        ("fire-count", 1, 2),
        ("fire-head", 29, 30),
    ],
)
def test_each_entry_takes_its_limit_on_the_right_figure_and_side(shop, rule, met, missed):
    """The source stands 30 m above the consumer, and the pipe loses under a metre."""
    never = {"failure_rate_per_h": 0, "repair_time_h": 4}
    facilities = [
        {"id": "Lift", "kind": "pump_station", "suction_lines": 2, "pressure_lines": 1, **never},
        {"id": "Wells", "kind": "intake", "working": 2, "reserve": 1, **never},
        {"id": "Main", "kind": "main", "emergency_storage_m3": 300, **never},
    ]
    nodes = [{"id": "S", "head_m": 130}, {"id": "A", "elevation_m": 100, "demand_l_per_s": 1}]
    more = {
        "facilities": facilities,
        "network": network(pipe("S", "A", km=0.05), nodes=nodes),
        "hydraulics": {"required_head_m": 14},
        "fire": {"flow_l_per_s": 5},
        "fire_fighting": True,
    }
    assert verdicts(shop.check(**keys({"rule": rule, "limit": met}, **more)), rule=rule) == {"pass"}
    result = shop.check(**keys({"rule": rule, "limit": missed}, **more))
    assert "fail" in verdicts(result, rule=rule)
    assert rule in page_of(shop, result)


def test_a_models_pumps_are_not_taken_for_its_reserve(shop):
    result = shop.check_model(
        PUMPED, **keys({"rule": "reserve-pumps", "limit": 1}, facilities=None)
    )
    assert verdicts(result, rule="reserve-pumps") == {"not_checked"}


def test_answers_may_be_for_some_subjects_only(shop):
    for_a = {"rule": "reserve-pumps", "limit": 1, "only": ["A"]}
    assert by_subject(shop.check(**keys(for_a)), "reserve-pumps") == {"A": "pass", "B": "manual"}
    result = shop.check(**keys(for_a, {"rule": "reserve-pumps", "limit": 3}))
    assert by_subject(result, "reserve-pumps") == {"A": "pass", "B": "fail"}


@pytest.mark.parametrize(
    "rule", ["category", "reserve-pumps", "reserve-wells", "free-head", "fire-head"]
)
def test_the_auditors_fail_fails_the_project_even_with_no_subject(shop, rule):
    answer = {"rule": rule, "verdict": "не відповідає", "note": "Seen on site"}
    result = shop.check(**keys(answer))
    assert result.verdict == "fail"
    assert [cause.kind for cause in result.causes] == ["auditor"]
    assert "Seen on site" in result.causes[0].description
    assert result.plan.steps == []
    assert "auditor&#39;s own verdict" in page_of(shop, result)


def test_a_pass_says_in_its_headline_how_many_entries_are_left(shop):
    project = keys(network=network(pipe("S", "A"), repair_time_h=6))
    result = shop.check(**project)
    left = list(dict.fromkeys(finding.rule for finding in findings(result, verdict="manual")))
    headline = f"Pass, with {len(left)} manual entries left"
    assert headline in page_of(shop, result)
    assert vodonorm("check", shop.folder).stdout.splitlines()[0].endswith(headline.upper())

    project["manual_checks"] = [{"ruleset": DBN, "rule": rule, "verdict": "pass"} for rule in left]
    shop.project(**project)
    assert vodonorm("check", shop.folder).stdout.splitlines()[0].endswith(": PASS")


@pytest.mark.parametrize(
    ("answers", "said"),
    [
        ([{"rule": "reserve-pump", "verdict": "pass"}], "reserve-pumps"),
        ([{"rule": "interruption", "verdict": "pass"}], "not a manual entry"),
        ([{"rule": "interruption", "limit": 99}], "not a manual entry"),
        ([{"rule": "category", "verdict": "pass", "ruleset": "dbn"}], "ruleset"),
        ([{"rule": "category", "verdict": "pass", "limit": 2}], "limit"),
        ([{"rule": "category", "verdict": "maybe"}], "verdict"),
        ([{"rule": "reserve-pumps", "limit": "two"}], "two"),
        ([{"rule": "reserve-pumps", "limit": -1}], "limit"),
        ([{"rule": "reserve-wells", "limit": 0.2}], "whole"),
        ([{"rule": "reserve-pumps", "limit": 1, "only": ["C"]}], "“C”"),
        (
            [{"rule": "category", "verdict": "fail"}, {"rule": "category", "verdict": "pass"}],
            "twice",
        ),
    ],
)
def test_a_faulty_answer_is_refused_with_its_place(shop, answers, said):
    error = shop.error(**keys(*answers))
    assert said in error
    assert "project.yaml, line" in error


def test_an_answer_for_a_ruleset_that_is_not_applied_is_warned_of(shop):
    result = shop.check(**keys({"rule": "category", "verdict": "fail"}, rulesets=["kmu-630"]))
    assert any("`category` was not used" in warning for warning in result.warnings)


def test_a_new_rule_is_manual_until_its_key_is_given(shop):
    stations = [STATIONS[0], STATIONS[1] | {"backup_power_share": "50%"}]
    result = shop.check(**keys(ruleset=SP, facilities=stations))
    assert by_subject(result, "backup-power") == {"A": "manual", "B": "fail"}

    # A verdict answers the open entry, and never outweighs a stated key.
    answer = {"rule": "backup-power", "verdict": "pass"}
    result = shop.check(**keys(answer, ruleset=SP, facilities=stations))
    assert by_subject(result, "backup-power") == {"A": "pass", "B": "fail"}
    assert "keys decide it" in shop.error(**keys(answer, ruleset=SP, facilities=stations[1:]))


def test_a_facility_of_a_stricter_category_has_that_ones_limits(shop):
    stations = [
        STATIONS[0] | {"own_category": "I"},
        STATIONS[0] | {"id": "C", "own_category": "III"},
    ]
    result = shop.check(**keys(ruleset=SP, facilities=stations))
    assert [finding.limit for finding in findings(result, rule="reserve-pumps")] == [2, 1]
    assert [finding.limit for finding in findings(result, rule="suction-lines")] == [2, 2]


@pytest.mark.parametrize("language", ["en", "uk"])
def test_a_starter_workbook_lists_the_entries_and_takes_their_answers(shop, language):
    vodonorm("init", shop.folder, "--workbook", "--lang", language)
    book = openpyxl.load_workbook(shop.folder / "project.xlsx")
    *_, hydrants, events, answers = book.worksheets
    rows = {row[1].value: row for row in answers.iter_rows(min_row=2)}
    assert {"category", "free-head", "fire-head"} <= rows.keys()
    rows["repair-time"][3].value, rows["repair-time"][4].value = 8, "12.10"
    rows["category"][5].value, rows["category"][6].value = "Відповідає", "За завданням"
    hydrants.append([3])
    events.append(["Cut", 5, None, "2-3; 2-4"])
    for label, value, key in book.worksheets[0].iter_rows():
        if key.value == "fire.flow_l_per_s":
            assert label.value
            value.value = "7,5"
    book.save(shop.folder / "project.xlsx")

    result = checker.check(checker.load_project(shop.folder), jobs=1)
    (repair,) = findings(result, rule="repair-time")
    assert (repair.verdict, repair.limit, repair.clause) == ("fail", 8, "12.10")
    assert verdicts(result, rule="category") == {"pass"}
    assert findings(result, rule="fire-flow")[0].value == 7.5
    assert list(result.indicators["hydrant"]) == ["3"]
    assert result.events[0].consumers == ["3", "4"]


def test_a_stored_workbook_keeps_its_own_sheets_of_hydrants_and_events(shop):
    sheets = {
        "Project": ["key;value", "category;III", "rulesets;rf-354", "network.sources;S"],
        "Pipes": [
            "from;to;length_m;diameter_mm;repair_time_h;failure_rate_per_km_year",
            "S;A;90;80;2;1",
        ],
        "Гідранти": ["Вузол;Адреса", "ПГ-1;вул. Садова"],
        "Events": ["name;hours", "Meeting;2"],
    }
    shop.workbook("project.xlsx", sheets)
    result = checker.check(checker.load_project(shop.folder), jobs=1)
    assert result.verdict == "pass"
    assert "hydrant" not in result.indicators


def test_a_verdict_under_an_unknown_header_stops_a_pass(shop):
    shop.write("answers.csv", f"ruleset,rule,Result\n{DBN},category,fail\n")
    project = keys(network=network(pipe("S", "A"), repair_time_h=6), manual_checks="answers.csv")
    result = shop.check(**project)
    assert result.verdict == "incomplete"
    assert "Result" in result.warnings[0]
