"""Other people's models and cases, where they are beside the checkout."""

import json

import pytest
from case_runner import OWN_CASES, faults_of
from support import findings, public_data, vodonorm

import checker

CASES = ("modena", "kl", "kitchener", "time/net3")
MODELS = (
    "Net3",
    "Net6",
    "ky10",
    "ky24_valved",
    "Modena",
    "Pescara",
    "KL",
    "C-Town",
    "L-Town",
    "Exnet",
)


@pytest.mark.parametrize("case", CASES)
def test_case_holds(case, tmp_path):
    assert faults_of(public_data(f"cases/{case}"), tmp_path) == []


@pytest.mark.parametrize("name", MODELS)
def test_model_gives_a_report_with_a_map(shop, name):
    stated = {
        "file": str(public_data(f"networks/{name}.inp")),
        "material": "steel",
        "repair_time_h": 6,
    }
    result = shop.check(network=stated, rulesets=["kmu-630"])
    checker.write_report(result, shop.folder / "r.html")
    assert '<svg id="map"' in (shop.folder / "r.html").read_text("utf-8")
    assert findings(result, rule="served") == []


@pytest.mark.parametrize(
    ("case", "share_left"), [("village", 0), ("six-blocks", 0), ("modena", 0.5)]
)
def test_improve(tmp_path, case, share_left):
    def failures(project):
        vodonorm("check", project, "-o", tmp_path / "r.json")
        return sum(
            f["verdict"] == "fail"
            for f in json.loads((tmp_path / "r.json").read_bytes())["findings"]
        )

    folder = OWN_CASES / case if (OWN_CASES / case).exists() else public_data(f"cases/{case}")
    before = failures(folder)
    assert vodonorm("improve", folder, "-o", tmp_path / "better").exit_code == 0
    (tmp_path / "r.json").unlink()
    assert before > 0
    assert failures(tmp_path / "better") <= share_left * before
