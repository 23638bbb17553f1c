"""One file adds a language. The tests run a copy of the program with a made-up `pl.yaml`."""

import json
import shutil
import subprocess
import sys
from textwrap import dedent

import openpyxl
import pytest
from support import COMMAND, EXAMPLES, ROOT

# It takes Polish rules for plurals and numbers. Its words are made up, and it lacks most keys.
LANGUAGE_FILE = """
term:
  fail: Xfail
  not_checked: ""
report:
  title: Xtitle
  sheet_findings: Xfindings
warn:
account:
  table: "Xtable {table}: {count} {count|Xone|Xfew|Xmany|Xother}. {columns}"
cli:
  pumps_reserve: Xreserve
starter:
  intro: Xintro
  name: Xname
  header_from: Xfrom
indicators:
  availability: Xavailability
materials:
  cast_iron: Xiron
parts:
  gate_valve: Xvalve
"""
PROJECT = """
category: II
rulesets: [naimanov-ua]
network: {pipes: pipes.csv, sources: [S], material: cast_iron, repair_time_h: 200}
facilities:
  - id: lift
    kind: pump_station
    working: 1
    reserve: 0
    unit: [{part: centrifugal_pump}, {part: gate_valve}]
"""


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    folder = tmp_path_factory.mktemp("program")
    for name in ("checker", "catalogues", "rulesets", "templates"):
        shutil.copytree(ROOT / name, folder / name)
    (folder / "templates/translations/pl.yaml").write_text(LANGUAGE_FILE, "utf-8")
    return folder


def run_in(program, *command):
    """Python looks in the working folder first, so this runs the copy."""
    words = [str(word) for word in command]
    return subprocess.run(words, cwd=program, capture_output=True, text=True, errors="replace")


def vodonorm(program, *arguments, status=0):
    run = run_in(program, *COMMAND, *arguments)
    assert run.returncode == status, run.stdout + run.stderr
    return run.stdout


def test_check_and_its_reports(program, shop):
    project = shop.write("project.yaml", PROJECT)
    shop.write("pipes.csv", "from,to,diameter_mm,length_m\nS,A,100,900\nA,B,100,900\n")
    report = shop.folder / "report"
    outputs = ["-o", f"{report}.html", "-o", f"{report}.xlsx", "-o", f"{report}.json"]
    summary = vodonorm(program, "check", project, "--lang", "pl", *outputs, status=1)
    assert "XFAIL" in summary
    assert "Xavailability: 0," in summary

    page = report.with_suffix(".html").read_text("utf-8")
    for translated in ('lang="pl"', "Xtitle", "2 Xfew", "Xiron", "Xvalve"):
        assert translated in page
    for in_english in ("Requirements", "Not checked", "centrifugal pump", "Naimanov"):
        assert in_english in page
    assert "Xfindings" in openpyxl.load_workbook(report.with_suffix(".xlsx")).sheetnames
    assert json.loads(report.with_suffix(".json").read_text("utf-8"))["language"] == "pl"


def test_an_annual_report(program, tmp_path):
    outputs = ["-o", tmp_path / "report.html", "-o", tmp_path / "report.xlsx"]
    vodonorm(program, "check", EXAMPLES / "annual-report", "--lang", "pl", *outputs, status=1)
    assert "Xtitle" in (tmp_path / "report.html").read_text("utf-8")


def test_rules_show(program):
    shown = vodonorm(program, "rules", "show", "naimanov-ua", "--lang", "pl")
    assert "Xavailability" in shown
    assert "monthly and yearly limits" in shown


def test_pumps(program):
    group = ["--working", 2, "--failure-rate-per-h", 1e-4, "--repair-time-h", 10]
    shown = vodonorm(program, "pumps", *group, "--lang", "pl")
    assert "Xreserve" in shown
    assert "Xavailability" in shown


def test_init(program, tmp_path):
    vodonorm(program, "init", tmp_path, "--lang", "pl")
    starter = (tmp_path / "project.yaml").read_text("utf-8")
    assert starter.startswith("# Xintro\n")
    assert "language: pl  # Language of reports: uk, ru, en or pl\n" in starter


def test_init_translates_a_workbooks_labels_but_not_what_must_be_read_back(program, tmp_path):
    vodonorm(program, "init", tmp_path, "--workbook", "--lang", "pl")
    book = openpyxl.load_workbook(tmp_path / "project.xlsx")
    settings = {key: (label, value) for label, value, key in book["Project"].values}
    assert settings["name"][0] == "Xname"
    assert settings["language"][1] == "pl"
    assert settings["network.material"][1] == "cast iron"
    assert book["Pipes"]["B1"].value == "From"


@pytest.mark.parametrize("options", [[], ["--workbook"]], ids=["yaml", "workbook"])
def test_a_starter_is_checked_in_its_own_language(program, tmp_path, options):
    vodonorm(program, "init", tmp_path, *options, "--lang", "pl")
    run = run_in(program, *COMMAND, "check", tmp_path, "-o", tmp_path / "report.html")
    assert run.stderr == ""
    assert "Xtitle" in (tmp_path / "report.html").read_text("utf-8")


def test_the_language_is_listed_last(program):
    assert "uk|ru|en|pl" in vodonorm(program, "check", "--help")
    schema = json.loads(vodonorm(program, "schema", "project"))
    assert schema["properties"]["language"]["anyOf"][0]["enum"] == ["uk", "ru", "en", "pl"]


def test_a_file_is_read_only_when_its_language_is_asked_for(program):
    script = """
        from checker import catalogue
        from checker.language.messages import say
        from checker.language.translations import read_texts

        catalogue.indicators()["availability"].name["uk"]
        say("uk", "term.quantity_unit", amount=1)
        print(read_texts.cache_info().currsize)
        print(say("pl", "term.quantity_unit", amount=1.5))
        print(catalogue.indicators()["population"].name["pl"])
    """
    run = run_in(program, sys.executable, "-c", dedent(script))
    assert run.stdout.splitlines() == ["1", "1,5 units", "Population"], run.stderr
