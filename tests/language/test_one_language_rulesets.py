"""A ruleset that is written in one language works in every other."""

import json
from html import unescape
from itertools import permutations

import openpyxl
import pytest
import yaml
from support import network, pipe, vodonorm

FIELDS = ("title", "notice", "clause", "requirement", "note")
OWN_WORD = {"en": "Local", "uk": "Місцеве", "ru": "Местное"}
STATION = {
    "id": "lift",
    "kind": "pump_station",
    "working": 2,
    "reserve": 0,
    "failure_rate_per_h": 1e-4,
    "repair_time_h": 10,
}


@pytest.fixture(params=list(permutations(OWN_WORD, 2)), ids="-read-in-".join)
def languages(request):
    return request.param


@pytest.fixture
def asked(languages):
    return languages[1]


@pytest.fixture
def texts(languages):
    """The ruleset's only text for each field."""
    return {field: f"{OWN_WORD[languages[0]]}-{field}" for field in FIELDS}


@pytest.fixture(params=["alone", "extends-own", "extends-shipped", "changes-shipped-rule"])
def ruleset(request, shop, languages, texts):
    """The file of a ruleset with one rule of its own, which `STATION` fails."""
    written = {field: {languages[0]: text} for field, text in texts.items()}
    rule = {
        "id": "local-reserve",
        "clause": written["clause"],
        "requirement": written["requirement"],
        "note": written["note"],
        "basis": "binding",
        "provenance": "text",
        "subject": "facility",
        "indicator": "reserve",
        "at_least": 1,
        "examples": [{"passes": 1, "fails": 0}],
    }
    tree = {"id": "local", "title": written["title"], "notice": written["notice"], "rules": [rule]}
    if request.param == "extends-own":
        shop.write("parent.yaml", yaml.safe_dump(tree | {"id": "parent"}))
        tree = {"id": "local", "title": written["title"], "extends": "../parent.yaml"}
    elif request.param == "extends-shipped":
        tree["extends"] = "naimanov-ua"
    elif request.param == "changes-shipped-rule":
        # None of the inherited rule's texts, in any language, may outlive its limit.
        tree["extends"] = "naimanov-ua"
        rule.update(id="monthly-availability", period="whole", also=[])
    return shop.write("rulesets/local.yaml", yaml.safe_dump(tree))


def write_project(shop, ruleset, file="project.yaml"):
    return shop.project(
        file, rulesets=[str(ruleset)], network=network(pipe("S", "A")), facilities=[STATION]
    )


def workbook_text(path):
    cells = []
    for sheet in openpyxl.load_workbook(path):
        for row in sheet.values:
            cells += [str(cell) for cell in row]
    return " ".join(cells)


def test_check(shop, ruleset, texts, asked):
    report = shop.folder / "report"
    outputs = ["-o", f"{report}.json", "-o", f"{report}.html", "-o", f"{report}.xlsx"]
    run = vodonorm("check", write_project(shop, ruleset), "--lang", asked, "--jobs", 1, *outputs)
    assert run.exit_code == 1, run.output
    result = json.loads(report.with_suffix(".json").read_text("utf-8"))
    assert result["language"] == asked
    for text in texts.values():
        assert text in json.dumps(result["rulesets"], ensure_ascii=False)
        assert text in report.with_suffix(".html").read_text("utf-8")
    assert texts["clause"] in workbook_text(report.with_suffix(".xlsx"))


def test_rules_list(ruleset, texts, asked, monkeypatch):
    # The command lists only the rulesets that come with the program, so this one is put there.
    monkeypatch.setattr("checker.cli.rules.shipped_rulesets", lambda: {str(ruleset): ruleset})
    run = vodonorm("rules", "list", "--lang", asked)
    assert run.exit_code == 0, run.output
    assert texts["title"] in run.stdout


def test_rules_show(ruleset, texts, asked):
    run = vodonorm("rules", "show", ruleset, "--lang", asked)
    assert run.exit_code == 0, run.output
    assert [text for text in texts.values() if text not in run.stdout] == []


def test_rules_test(ruleset, asked):
    run = vodonorm("rules", "test", ruleset, "--lang", asked)
    assert run.exit_code == 0, run.output


def test_pumps(ruleset, texts, asked):
    group = ["--working", 2, "--failure-rate-per-h", 1e-4, "--repair-time-h", 10]
    run = vodonorm("pumps", *group, "--ruleset", ruleset, "--lang", asked)
    assert run.exit_code == 0, run.output
    assert texts["clause"] in run.stdout


def test_compare(shop, ruleset, texts, asked):
    variants = [write_project(shop, ruleset, file) for file in ("before.yaml", "after.yaml")]
    page = shop.folder / "compared.html"
    outputs = ["-o", page, "-o", page.with_suffix(".xlsx"), "-o", page.with_suffix(".json")]
    run = vodonorm("compare", *variants, "--lang", asked, "--jobs", 1, *outputs)
    assert run.exit_code == 0, run.output
    assert texts["requirement"] in unescape(page.read_text("utf-8"))
    assert texts["requirement"] in workbook_text(page.with_suffix(".xlsx"))
