"""Every claim of a remedy, confirmed by a check from scratch."""

import json
import random
import shutil

import pytest
from support import EXAMPLES, example, findings, network, pipe, vodonorm

import checker
from checker.assessment.assessor import Assessor
from checker.hydraulics.solver import Solver
from checker.hydraulics.workers.pool import local_pool
from checker.model.problems import Place
from checker.remedies import budget
from checker.remedies.search import Search
from checker.rules.loading import load_rulesets
from checker.writing.project_folder import write_project


def from_scratch(path):
    return checker.check(checker.load_project(path), jobs=1)


def failing(result):
    return {finding.key for finding in findings(result, verdict="fail")}


def only(action, **bounds):
    from checker.remedies.kinds import MEASURES

    return {"exclude": [other for other in MEASURES if other != action], **bounds}


def random_project(seed):
    generator = random.Random(seed)
    count = generator.randint(3, 6)
    ends = [(generator.randrange(i), i) for i in range(1, count)]
    ends += [generator.sample(range(count), 2) for _ in range(generator.randint(0, 2))]
    pipes = [
        pipe(a, b, generator.uniform(0.2, 1), generator.choice([80, 100, 150]), id=f"p{i}")
        for i, (a, b) in enumerate(ends)
    ]
    nodes = [
        {
            "id": i,
            "x": generator.randrange(900),
            "y": generator.randrange(900),
            "elevation_m": 0,
            "demand_l_per_s": 3 * bool(i),
        }
        for i in range(count)
    ]
    nodes[0]["head_m"] = 40
    valves = [{"pipe": p["id"], "node": p["from"]} for p in pipes]
    lift = {"id": "lift", "kind": "pump_station", "working": 2, "reserve": generator.randint(0, 1)}
    return {
        "category": generator.choice(["I", "II", "III"]),
        "fire_fighting": False,
        "rulesets": generator.sample(
            ["dbn-v.2.5-74", "kmu-630", "naimanov-ua", "naimanov-blocks", "dushin"], 3
        ),
        "network": network(*pipes, sources=[0], nodes=nodes, failure_rate_per_km_year=3)
        | ({"valves": valves} if seed % 3 == 0 else {}),
        "facilities": [lift | {"failure_rate_per_h": 3e-4, "repair_time_h": 30}],
        "hydraulics": {"required_head_m": 25, "demand_cv": 0} if seed % 2 else None,
    }


@pytest.mark.parametrize("seed", range(8))
def test_every_claimed_fix_holds_from_scratch(shop, seed):
    project = checker.load_project(shop.project(**random_project(seed)))
    rulesets = load_rulesets(project.rulesets, shop.folder, Place(""))
    assessor = Assessor(rulesets, Solver(lambda: local_pool(1)), None)
    start = assessor.assess(project)
    trials = list(Search(assessor, budget.Budget(assessor, start, thorough=True)).trials(start))
    assert any(trial.mended for trial in trials)
    for trial in trials:
        changed = trial.after.project
        assert (changed.category, changed.rulesets, changed.network.nodes) == (
            project.category,
            project.rulesets,
            project.network.nodes,
        )
        written = write_project(
            changed, dict.fromkeys(project.rulesets, ()), shop.folder / "changed", []
        )
        result = checker.check(
            checker.load_project(written).with_changes(
                remedies=project.remedies.with_changes(**only(None))
            ),
            jobs=1,
        )
        verdicts = {finding.key: finding.verdict for finding in result.findings}
        assert {verdicts.get(key, "not_applicable") for key in trial.mended} <= {
            "pass",
            "not_applicable",
        }
        assert failing(result) == {finding.key for finding in trial.after.failing}


@pytest.mark.parametrize("name", ["village", "waterworks"])
def test_improve_leaves_no_failure_and_does_not_touch_its_input(tmp_path, name):
    source = shutil.copytree(EXAMPLES / name, tmp_path / "in")
    before = {file: file.read_bytes() for file in source.iterdir()}
    assert vodonorm("improve", source, "-o", tmp_path / "out").exit_code == 0
    assert vodonorm("improve", source, "-o", source).exit_code == 2
    assert {file: file.read_bytes() for file in source.iterdir()} == before
    shutil.rmtree(source)
    assert failing(from_scratch(tmp_path / "out")) == set()


def test_improve_writes_the_model_the_log_and_the_users_rulesets(shop):
    model = "[JUNCTIONS]\nВузол 0 10 ;школа\n[RESERVOIRS]\nR 30\n"
    model += "[PIPES]\nP R Вузол 1000 80 120\n[OPTIONS]\nUnits LPS"
    shop.write("in/model.inp", model, "cp1251")
    shop.write("in/log.csv", "start,end\n2024-01-01 10:00,2024-01-01 11:00")
    shop.write("norms/base.yaml", "id: base\ntitle: Base\nextends: dushin")
    shop.write("in/own.yaml", "id: own\ntitle: Own\nextends: ../norms/base.yaml")
    stated = {"file": "model.inp", "failure_rate_per_km_year": 0.1, "repair_time_h": 6}
    project = shop.project(
        "in/project.yaml",
        rulesets=["own.yaml"],
        network=stated,
        hydraulics={"required_head_m": 20},
        operations={"log": "log.csv"},
    )
    assert vodonorm("improve", project, "-o", shop.folder / "out").exit_code == 0
    for folder in ("in", "norms"):
        shutil.rmtree(shop.folder / folder)
    result = from_scratch(shop.folder / "out")
    # 100 mm loses 22 m at 10 L/s, and 125 mm loses 7.4 m, or 12 m at the top level of demand.
    assert result.indicators["pipe"]["P"]["diameter_mm"] in (125, 150)
    assert (result.verdict, result.operations.rows) == ("pass", 1)
    assert "Вузол\t0\t10\t;школа" in (shop.folder / "out/model.inp").read_text("cp1251")


def test_moving_the_villages_well():
    (remedy,) = [r for r in example("village").remedies if r.action == "move_source"]
    assert ("to node 4" in remedy.description, remedy.fixes) == (True, [])
    assert "from 1164.62 h to 1414.71 h" in remedy.description


def station(**keys):
    return {
        "id": "f",
        "kind": "pump_station",
        "working": 2,
        "reserve": 1,
        "failure_rate_per_h": 2e-4,
        "repair_time_h": 5,
    } | keys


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


@pytest.mark.parametrize(
    ("action", "ruleset", "keys", "expected"),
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
            "for the store of “f” (1)",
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
            "(1): A-B",
        ),
        ("double_main", "kmu-630", {"network": network(pipe("S", "A", 0.5))}, "0.5 km in all"),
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
            "(1): on A-B at node A",
        ),
    ],
)
def test_each_measure_is_sized_to_the_least_that_works(shop, action, ruleset, keys, expected):
    result = shop.check(rulesets=[ruleset], remedies=only(action), **keys)
    (remedy,) = result.remedies
    assert (remedy.action, bool(remedy.fixes)) == (action, True)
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
    ("hour_price", "action", "cost"), [(1, "shorten_repair", 6), (100, "double_main", 50)]
)
def test_prices_decide_the_plan(shop, hour_price, action, cost):
    prices = {"prices": {"repair_h": hour_price, "pipe_km": 50}}
    (step,) = shop.check(
        rulesets=["kmu-630"], network=network(pipe("S", "A")), remedies=prices
    ).plan.steps
    assert (step.action, step.cost, step.failures_left) == (action, cost, 0)


def test_a_spent_budget_is_reported(shop, monkeypatch):
    monkeypatch.setattr(budget, "LARGE_CHECK", 0)
    result = shop.check(rulesets=["kmu-630"], network=network(pipe("S", "A")))
    assert (result.plan.cut_short, result.plan.rechecks, result.remedies[0].least) == (
        True,
        1,
        False,
    )


@pytest.mark.parametrize("hydraulics", [None, {"required_head_m": 25}])
def test_a_verdict_flips_at_its_factor(shop, hydraulics):
    def checked(factor):
        nodes = [{"id": "S", "head_m": 40}, {"id": "A", "elevation_m": 0, "demand_l_per_s": 1}]
        return shop.check(
            rulesets=["naimanov-ua", "naimanov-blocks", "dushin"],
            network=network(pipe("S", "A"), nodes=nodes, failure_rate_per_km_year=factor),
            facilities=[station(failure_rate_per_h=4e-4 * factor, repair_time_h=40)],
            hydraulics=hydraulics,
            remedies=only(None),
        )

    fragile = [finding for finding in checked(1).findings if finding.flip_factor]
    assert len(fragile) == 13 + 2 * bool(hydraulics)
    for finding in fragile:
        (again,) = [f for f in checked(finding.flip_factor).findings if f.key == finding.key]
        assert again.value == pytest.approx(finding.limit, rel=1e-7)


def test_compare_shows_what_was_mended_and_what_broke(shop):
    first = shop.project(
        "a.yaml",
        rulesets=["kmu-630"],
        network=network(pipe("S", "A"), pipe("S", "B", repair_time_h=2)),
    )
    second = shop.project(
        "b.yaml",
        rulesets=["kmu-630"],
        network=network(pipe("S", "A", repair_time_h=2), pipe("S", "B")),
    )
    outputs = [shop.folder / f"both.{ending}" for ending in ("json", "html", "xlsx")]
    assert (
        vodonorm(
            "compare", first, second, *(part for output in outputs for part in ("-o", output))
        ).exit_code
        == 0
    )
    variant = json.loads(outputs[0].read_bytes())["variants"][1]
    assert [[shift["after"]["id"] for shift in variant[key]] for key in ("mended", "broken")] == [
        ["A"],
        ["B"],
    ]
    assert "Mended: b" in outputs[1].read_text("utf-8")


def test_compare_matches_months_across_years(shop):
    log = [
        {"start": f"{year}-03-01 10:00", "duration_h": hours}
        for year, hours in ((2023, 9), (2024, 1))
    ]
    years = [
        shop.project(f"{y}.yaml", rulesets=["kmu-630"], operations={"log": log, "year": y})
        for y in (2023, 2024)
    ]
    run = vodonorm("compare", *years, "-o", shop.folder / "years.html")
    assert ("Mended: 1" in run.stdout, "Broken: 0" in run.stdout) == (True, True)
