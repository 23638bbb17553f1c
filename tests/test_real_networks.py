"""Public EPANET models of real towns. Each folder in `public_cases` names one, but has no copy."""

import json
import shutil

import pytest
import yaml
from case_runner import OWN_CASES, faults_of
from support import ROOT, findings, real_model, vodonorm

import checker

CASES = sorted((ROOT / "tests/public_cases").iterdir())
MODELS = (
    "Net3",
    "KL",
    "L-TOWN",
    "exnet-3",
    "ky10",
    "Balerma",
    "MICROPOLIS_v1",
    "Richmond_standard",
    "BWSN_Network_1",
    "Battle of the Calibration Networks System",
)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_case_holds(case, tmp_path):
    folder = shutil.copytree(case, tmp_path / case.name)
    model = yaml.safe_load((folder / "project.yaml").read_bytes())["network"]["file"]
    shutil.copy(real_model(model.removesuffix(".inp")), folder)
    assert faults_of(folder, tmp_path) == []


@pytest.mark.parametrize("name", MODELS)
def test_model_gives_a_report_with_a_map(shop, name):
    stated = {"file": str(real_model(name)), "material": "steel", "repair_time_h": 6}
    result = shop.check(network=stated, rulesets=["kmu-630"])
    checker.write_report(result, shop.folder / "r.html")
    assert '<svg id="map"' in (shop.folder / "r.html").read_text("utf-8")
    assert findings(result, rule="served") == []


def failures_before_and_after_improving(project, scratch):
    def failures(folder):
        vodonorm("check", folder, "-o", scratch / "r.json")
        result = json.loads((scratch / "r.json").read_bytes())
        (scratch / "r.json").unlink()
        return len([finding for finding in result["findings"] if finding["verdict"] == "fail"])

    assert vodonorm("improve", project, "-o", scratch / "better").exit_code == 0
    return failures(project), failures(scratch / "better")


@pytest.mark.parametrize("case", ["village", "six-blocks"])
def test_improve_mends_all_of_a_published_design(tmp_path, case):
    before, after = failures_before_and_after_improving(OWN_CASES / case, tmp_path)
    assert before > after == 0


def test_improve_mends_most_of_a_real_network_judged_by_pressure(shop):
    project = shop.project(
        category="I",
        rulesets=["dushin"],
        network={
            "file": str(real_model("foss_poly_1")),
            "failure_rate_per_km_year": 0.5,
            "repair_time_h": 8,
        },
        hydraulics={"required_head_m": 40, "demand_cv": 0.1},
    )
    before, after = failures_before_and_after_improving(project, shop.folder)
    assert before > 0
    assert after <= before / 2
