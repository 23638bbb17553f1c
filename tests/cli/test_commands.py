"""The commands agree with `check`, and lose nothing of the user's."""

import json
import subprocess

import pytest
from support import COMMAND, EXAMPLES, ROOT, findings, network, pipe, vodonorm

import checker

STATION = {"working": 2, "failure_rate_per_h": 2e-4, "repair_time_h": 40}
DEAD_END = {"rulesets": ["dbn-v.2.5-74"], "network": network(pipe("S", "A", 0.1))}


def run_pumps(*rulesets):
    """Run `pumps` on the station with these rulesets, and return its JSON."""
    options = []
    for key, value in STATION.items():
        options += [f"--{key.replace('_', '-')}", value]
    for name in rulesets:
        options += ["--ruleset", name]
    return json.loads(vodonorm("pumps", *options, "--json").stdout)


def write_ruleset(shop, **rule):
    """Write a ruleset that has this one rule, and return its path."""
    texts = {"id": "r", "clause": "1", "requirement": "R", "basis": "binding", "provenance": "text"}
    ruleset = {"id": "own", "title": "Own", "rules": [texts | rule]}
    return str(shop.write("own.yaml", json.dumps(ruleset)))


@pytest.mark.parametrize("ruleset", sorted(path.stem for path in (ROOT / "rulesets").iterdir()))
def test_pumps_agrees_with_check(shop, ruleset):
    for option in run_pumps(ruleset)["options"][:3]:
        station = {"id": "P", "kind": "pump_station", "reserve": option["reserve"], **STATION}
        result = shop.check(rulesets=[ruleset], facilities=[station])
        assert (option["verdict"], option["passes"]) == (result.verdict, result.verdict == "pass")


def test_pumps_sizes_by_the_ruleset_that_is_asked_for_and_never_by_an_unchecked_rule(shop):
    # One repair of 40 h is over the 6 h of this ruleset, unless there is a reserve.
    assert run_pumps("kmu-630")["required_reserve"] == 1
    ruleset = write_ruleset(
        shop, subject="facility", indicator="reserve", at_least="population / 1000"
    )
    assert run_pumps("kmu-630", ruleset)["required_reserve"] is None


def test_improve_replaces_only_what_it_wrote(shop):
    project, folder = shop.project(**DEAD_END), shop.folder / "better"
    other = shop.write("other/project.yaml", "name: Mine")
    assert vodonorm("improve", project, "-o", other.parent).exit_code == 2
    table = shop.write("tables/pipes.csv", "mine")
    assert vodonorm("improve", project, "-o", table.parent).exit_code == 2
    assert (other.read_text(), table.read_text()) == ("name: Mine", "mine")
    assert [vodonorm("improve", project, "-o", folder).exit_code for _ in range(2)] == [0, 0]
    shop.write("better/pipes.csv", "edited")
    assert vodonorm("improve", project, "-o", folder).exit_code == 2


def run_improve(shop, **keys):
    """Run `improve` on a project with these keys, and return the project that it writes."""
    vodonorm("improve", shop.project(**keys), "-o", shop.folder / "better")
    return checker.load_project(shop.folder / "better")


def test_bounds_hold_for_the_whole_plan(shop):
    station = {"id": "P", "kind": "pump_station", "working": 3, "reserve": 0}
    station |= {"failure_rate_per_h": 4e-4, "repair_time_h": 40}
    reserves = []
    for most in (1, 4):
        bounds = {"most_added_units": most, "exclude": ["shorten_interval", "shorten_repair"]}
        project = run_improve(shop, rulesets=["naimanov-ua"], facilities=[station], remedies=bounds)
        reserves.append(project.facilities[0].reserve)
    # P at 720 h is 0.74 with one in reserve, 0.90 with two and 0.96 with three.
    assert reserves == [1, 3]


@pytest.mark.parametrize(("largest", "added"), [(100, None), (300, 250)])
def test_storage_is_bounded_for_the_whole_plan(shop, largest, added):
    ruleset = write_ruleset(
        shop, subject="facility", indicator="emergency_storage_m3", at_least=250
    )
    main = {"id": "M", "kind": "main", "emergency_storage_m3": 0}
    bounds = {"largest_storage_m3": largest}
    project = run_improve(shop, rulesets=[ruleset], facilities=[main], remedies=bounds)
    assert (project.facilities[0].emergency_storage_m3 or None) == added


def test_a_moved_well_leaves_every_consumer_in_place(shop):
    ruleset = write_ruleset(
        shop,
        subject="consumer",
        indicator="failure_rate_per_year",
        at_most=2.5,
        remedies=["move_source"],
    )
    line = network(pipe("S", "A"), pipe("A", "B"), pipe("B", "C"), pipe("C", "D"))
    project = run_improve(shop, rulesets=[ruleset], network=line)
    assert project.network.sources == ["B"]
    assert set(checker.check(project).indicators["consumer"]) >= set("ABCD")


def run_compare(shop, before, after):
    """Run `compare` on two projects. Return the second variant's JSON, and the printed text."""
    paths = [shop.project("0/project.yaml", **before), shop.project("1/project.yaml", **after)]
    run = vodonorm("compare", *paths, "-o", shop.folder / "c.json")
    return json.loads((shop.folder / "c.json").read_bytes())["variants"][1], run.stdout


def test_a_lowered_category_mends_nothing(shop):
    variant, printed = run_compare(shop, DEAD_END, DEAD_END | {"category": "III"})
    assert (variant["mended"], len(variant["relaxed"])) == ([], 2)
    assert variant["differing_facts"] == [{"key": "category", "before": "II", "after": "III"}]
    assert "II → III" in printed
    quicker = DEAD_END | {"network": DEAD_END["network"] | {"repair_time_h": 5}, "category": "III"}
    variant, _ = run_compare(shop, DEAD_END, quicker)
    assert "interruption" in [change["before"]["rule"] for change in variant["mended"]]


def test_a_consumer_that_is_now_served_is_mended(shop):
    apart = {"network": network(pipe("S", "A"), pipe("B", "C"))}
    joined = {"network": network(pipe("S", "A"), pipe("B", "C"), pipe("A", "B"))}
    variant, _ = run_compare(shop, apart, joined)
    assert [change["before"]["id"] for change in variant["mended"]] == ["B", "C"]


def test_a_rule_can_read_the_zone_of_reliability(shop):
    ruleset = write_ruleset(shop, subject="consumer", indicator="reliability_zone", equals="high")
    nodes = [{"id": "S", "head_m": 60}, {"id": "A", "elevation_m": 0, "demand_l_per_s": 1}]
    verdicts = [
        shop.check(
            rulesets=[ruleset],
            network=network(pipe("S", "A"), nodes=nodes, failure_rate_per_km_year=rate),
            hydraulics={"required_head_m": 20},
        ).verdict
        for rate in (0.001, 40)
    ]
    assert verdicts == ["pass", "fail"]


def test_remedies_mend_a_rule_on_the_systems_longest_interruption(shop):
    ruleset = write_ruleset(shop, subject="system", indicator="longest_interruption_h", at_most=8)
    result = shop.check(rulesets=[ruleset], network=network(pipe("S", "A"), pipe("S", "B")))
    assert (len(findings(result, verdict="fail")), result.plan.steps[-1].failures_left) == (1, 0)


@pytest.mark.parametrize("line_break", ["\n", "\r", "\u2028", "\x85"])
def test_a_name_cannot_pose_as_a_verdict(shop, line_break):
    run = vodonorm("check", shop.project(name=f"Town: PASS{line_break}x", **DEAD_END))
    assert run.stdout.splitlines()[0].endswith(": FAIL")


def test_a_terminal_that_cannot_be_written_to_loses_neither_report_nor_status(shop):
    report = shop.folder / "r.json"
    with shop.write("read-only.txt", "").open("rb") as unwritable:
        command = [*COMMAND, "check", shop.project(**DEAD_END), "-o", report]
        run = subprocess.run(command, stdout=unwritable, stderr=subprocess.PIPE, text=True)
    assert (run.returncode, json.loads(report.read_bytes())["verdict"]) == (1, "fail")
    assert "Traceback" not in run.stderr


@pytest.mark.parametrize(
    ("argument", "message"),
    [({"language": "de"}, "uk, ru, en"), ({"rulesets": "kmu-630"}, r'\["kmu-630"\]')],
)
def test_a_wrong_argument_is_explained(argument, message):
    with pytest.raises(checker.InputError, match=message):
        checker.check(checker.load_project(EXAMPLES / "ring"), **argument)


def test_an_improved_workbook_keeps_its_log_its_closed_pipes_and_what_was_set_aside(shop):
    settings = [
        "key;value",
        "category;II",
        "rulesets;kmu-630",
        "network.sources;S",
        "ignore;Чернетка",
    ]
    settings += ["network.material;steel", "network.repair_time_h;12", "operations.year;2025"]
    log = "Початок;Тривалість, год"
    sheets = {
        "Проєкт": settings,
        "Труби": ["Ділянка;Довжина, м;Діаметр, мм;Стан", "S-A;300;100;", "A-S;200;100;закрита"],
        "Споруди": ["Споруда;Вид", "Свердловина;водозабір"],
        "Елементи": ["Споруда;failure_rate_per_year;repair_time_h", "Свердловина;1;4"],
        "Журнал": [log, "14.01.2025 06:00;1"],
        "Лютий": [log, "14.02.2025 06:00;2"],
        "Чернетка": [log, "14.03.2025 06:00;20"],
    }
    shop.workbook("project.xlsx", sheets)
    assert vodonorm("improve", shop.folder, "-o", shop.folder / "better").exit_code == 0
    project = checker.load_project(shop.folder / "better")
    result = checker.check(project)
    assert (result.verdict, result.operations.rows) == ("pass", 2)
    assert project.network.pipes[1].status == "closed"
