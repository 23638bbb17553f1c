"""Every claim of a remedy, confirmed by a check from scratch."""

import random
import shutil

import pytest
from remedy_support import only
from support import EXAMPLES, findings, network, pipe, vodonorm

import checker
from checker.assessment.assessor import Assessor
from checker.hydraulics.solver import Solver
from checker.hydraulics.workers.pool import local_pool
from checker.model.problems import Place
from checker.remedies.budget import SearchBudget
from checker.remedies.search import RemedySearch
from checker.rules.loading import load_rulesets
from checker.writing.project_folder import write_project


def from_scratch(path):
    return checker.check(checker.load_project(path), jobs=1)


def failing(result):
    return {finding.key for finding in findings(result, verdict="fail")}


def random_project(seed):
    """Return a small network and a station, some with valves and some with hydraulics."""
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
            "demand_l_per_s": 0 if i == 0 else 3,
        }
        for i in range(count)
    ]
    nodes[0]["head_m"] = 40
    valves = [{"pipe": row["id"], "node": row["from"]} for row in pipes]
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


def what_is_asked(project):
    """Return what no remedy may change: the norms, and all of a node but a source's level."""
    towers = {tower.id for tower in project.network.towers}
    nodes = [n.model_dump(exclude={"head_m"}) for n in project.network.nodes if n.id not in towers]
    return project.category, project.rulesets, nodes


@pytest.mark.parametrize("seed", range(8))
def test_every_claimed_fix_holds_from_scratch(shop, seed):
    project = checker.load_project(shop.project(**random_project(seed)))
    rulesets = load_rulesets(project.rulesets, shop.folder, Place(""))
    assessor = Assessor(rulesets, Solver(lambda: local_pool(1)), None)
    start = assessor.assess(project)
    search = RemedySearch(assessor, SearchBudget(assessor, start, thorough=True))
    remedies = search.find_remedies(start)
    assert any(remedy.mended for remedy in remedies)
    for remedy in remedies:
        changed = remedy.after.project
        assert what_is_asked(changed) == what_is_asked(project)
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
        assert {verdicts.get(key, "not_applicable") for key in remedy.mended} <= {
            "pass",
            "not_applicable",
        }
        assert failing(result) == {finding.key for finding in remedy.after.failing}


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
