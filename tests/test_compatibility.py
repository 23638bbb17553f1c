"""What a release promises: its files open, and programs written against it keep working.

The files in `frozen/` are never edited. A new format gets a folder of its own.
"""

import inspect
import json
from pathlib import Path

import pytest
import typer
from support import vodonorm

import checker
from checker.cli.main import app

FROZEN = Path(__file__).parent / "frozen/format-1"
OPTIONS = {
    "check": "-o --output --lang --ruleset --jobs --scheduler",
    "improve": "-o --output --lang --jobs --scheduler",
    "compare": "-o --output --lang --ruleset --jobs --scheduler",
    "pumps": "--working --failure-rate-per-h --repair-time-h --interval-h "
    "--category --ruleset --json --lang",
    "init": "--from --workbook --lang",
    "schema": "",
    "rules list": "--lang",
    "rules show": "--lang",
    "rules test": "--lang",
}


@pytest.mark.parametrize("name", OPTIONS)
def test_commands_keep_their_flags(name):
    command = typer.main.get_command(app)
    for word in name.split():
        command = command.commands[word]
    assert {flag for parameter in command.params for flag in parameter.opts} >= set(
        OPTIONS[name].split()
    )


def test_the_api_keeps_its_names_and_arguments():
    types = {"Project", "Result", "Finding", "Remedy", "InputError", "OutputError", "SolverError"}
    arguments = {
        "load_project": ["path"],
        "check": ["project", "rulesets", "language", "jobs", "scheduler"],
        "write_report": ["result", "path"],
    }
    assert set(checker.__all__) >= types | arguments.keys()
    assert all(inspect.isclass(getattr(checker, name)) for name in types)
    for name, expected in arguments.items():
        assert (
            list(inspect.signature(getattr(checker, name)).parameters)[: len(expected)] == expected
        )


def keys_in(value, path=""):
    if isinstance(value, dict):
        return {path} | {
            key for name, item in value.items() for key in keys_in(item, f"{path}/{name}")
        }
    return (
        {key for item in value for key in keys_in(item, path)}
        if isinstance(value, list)
        else {path}
    )


def test_a_stored_project_gives_every_key_and_verdict_of_its_stored_result():
    stored = json.loads((FROZEN / "result.json").read_bytes())
    fresh = json.loads(checker.check(checker.load_project(FROZEN / "project.yaml")).as_json())
    assert keys_in(stored) <= keys_in(fresh)
    verdicts = [
        {(f["rule"], f["id"], f["period"], f["verdict"]) for f in r["findings"]}
        for r in (stored, fresh)
    ]
    assert verdicts[0] == verdicts[1]


def test_a_stored_result_opens_whole():
    content = (FROZEN / "result.json").read_bytes()
    assert keys_in(json.loads(content)) <= keys_in(
        json.loads(checker.Result.model_validate_json(content).as_json())
    )


def test_a_stored_workbook_and_ruleset_open():
    result = checker.check(checker.load_project(FROZEN / "project.xlsx"))
    # 400 m of 100 mm cast iron.
    assert result.indicators["consumer"]["2"]["failure_rate_per_year"] == pytest.approx(
        0.4 * 693.3 * 100**-1.25
    )
    assert vodonorm("rules", "test", FROZEN / "ruleset.yaml").exit_code == 0
