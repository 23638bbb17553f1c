"""Other people's models and cases, where they are beside the checkout."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from support import findings, public_data, vodonorm

import checker

CASES = (
    "village",
    "six-blocks",
    "ring-cast-iron",
    "ring-polyethylene",
    "valve-segments",
    "modena",
    "kl",
    "two-required-heads",
    "water-tower",
    "epanet-traps",
    "epanet-cp1251",
    "outage-log",
    "kitchener",
)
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


def differences(case, monkeypatch):
    monkeypatch.setenv("VODONORM", f"'{Path(sys.executable).as_posix()}' -m checker")
    arguments = [sys.executable, public_data("check-case"), public_data(f"cases/{case}")]
    return subprocess.run(arguments, capture_output=True, text=True).stdout.splitlines()


@pytest.mark.parametrize("case", CASES)
def test_case_holds(case, monkeypatch):
    assert differences(case, monkeypatch) == ["1 of 1 cases hold"]


def test_the_moved_well_differs_at_most_in_the_misplaced_repair_time(monkeypatch):
    """The case gives consumer 16 the time of consumer 17. See docs/validation.md."""
    *faults, summary = differences("village-well-moved", monkeypatch)
    assert "of 1 cases hold" in summary
    assert all("/consumer/16/mean_repair_h is 10.787" in fault for fault in faults)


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

    before = failures(public_data(f"cases/{case}"))
    assert (
        vodonorm("improve", public_data(f"cases/{case}"), "-o", tmp_path / "better").exit_code == 0
    )
    (tmp_path / "r.json").unlink()
    assert before > 0
    assert failures(tmp_path / "better") <= share_left * before
