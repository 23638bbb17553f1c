"""What a release promises: its files open, and programs written against it keep working.

The files in `frozen/` are never edited. A new format gets a folder of its own. Each JSON file in
`frozen/format-1` was written by the release at commit dfa27ed, from the inputs beside it.
"""

import inspect
import json
from html import unescape
from operator import itemgetter
from pathlib import Path

import pytest
import typer
from support import vodonorm

import checker
from checker.cli.main import app
from checker.reading.yaml.ruleset_files import shipped_rulesets
from checker.rules.loading import load_ruleset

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


@pytest.mark.parametrize("sample", [".", "every-verdict", "csv"])
def test_a_stored_result_opens_whole(sample):
    content = (FROZEN / sample / "result.json").read_bytes()
    reopened = json.loads(checker.Result.model_validate_json(content).as_json())
    assert list(differences(json.loads(content), reopened, skipped=())) == []


@pytest.mark.parametrize("sample", [".", "every-verdict", "csv"])
def test_a_stored_result_gives_a_report_with_its_failures_and_its_plan(sample, tmp_path):
    result = checker.Result.model_validate_json((FROZEN / sample / "result.json").read_bytes())
    for ending in ("html", "xlsx"):
        checker.write_report(result, tmp_path / f"r.{ending}")
    first_page = unescape((tmp_path / "r.html").read_text("utf-8")).split("</section>")[0]
    failing = [finding for finding in result.findings if finding.verdict == "fail"]
    assert any(finding.reason in first_page for finding in failing)
    assert all(step.description[:40] in first_page for step in result.plan.steps[:1])


# Sentences may be reworded, and a shipped ruleset's file may change with its wording.
WORDING = ("reason", "clause", "sha256")


def differences(stored, fresh, skipped=WORDING, path=""):
    """Yield each stored value that is missing or has changed. Keys may have been added."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key, value in stored.items():
            if key not in fresh:
                yield f"{path}/{key} is missing"
            elif key not in skipped:
                yield from differences(value, fresh[key], skipped, f"{path}/{key}")
    elif isinstance(stored, list) and isinstance(fresh, list) and len(stored) == len(fresh):
        for position, (old, new) in enumerate(zip(stored, fresh, strict=True)):
            yield from differences(old, new, skipped, f"{path}/{position}")
    elif fresh != (pytest.approx(stored, rel=1e-7) if isinstance(stored, float) else stored):
        yield f"{path} was {stored!r}, and is {fresh!r}"


def figures_and_findings(result):
    """What a result has computed. Findings go by their keys, since rules may be added."""
    key = itemgetter("ruleset", "rule", "subject", "id", "period", "indicator")
    computed = ("verdict", "indicators", "blocks", "network", "operations")
    findings = {key(finding): finding for finding in result["findings"]}
    return {name: result[name] for name in computed} | {"findings": findings}


@pytest.mark.parametrize("sample", ["every-verdict", "csv"])
def test_a_stored_project_gives_the_numbers_of_its_stored_result(sample):
    stored = json.loads((FROZEN / sample / "result.json").read_bytes())
    fresh = json.loads(checker.check(checker.load_project(FROZEN / sample)).as_json())
    # Which quantities a plan has depends on the works that are chosen.
    lost = keys_in(stored) - keys_in(fresh)
    assert [key for key in lost if not key.startswith("/plan/steps/quantities/")] == []
    assert list(differences(figures_and_findings(stored), figures_and_findings(fresh))) == []


def test_the_stored_findings_have_every_verdict():
    stored = json.loads((FROZEN / "every-verdict/result.json").read_bytes())
    verdicts = {finding["verdict"] for finding in stored["findings"]}
    assert verdicts == {"pass", "fail", "not_checked", "not_applicable", "manual"}


def test_compare_gives_its_stored_json(tmp_path):
    variants = [FROZEN / "every-verdict", FROZEN / "compare/quicker.yaml"]
    assert vodonorm("compare", *variants, "-o", tmp_path / "c.json").exit_code == 0
    stored = json.loads((FROZEN / "compare/comparison.json").read_bytes())
    fresh = json.loads((tmp_path / "c.json").read_bytes())
    # The variant's repairs of 5 h are shorter than SP 31.13330 lets a design assume.
    quicker = fresh["variants"][1]
    assert {change["after"]["rule"] for change in quicker["broken"]} == {"least-clearing-time"}
    quicker |= {"verdict": stored["variants"][1]["verdict"], "broken": []}
    assert list(differences(stored, fresh, skipped=(*WORDING, "counts"))) == []
    # Rules may be added, but none that leaves a stored project unchecked.
    for old, new in zip(stored["variants"], fresh["variants"], strict=True):
        assert all(new["counts"][verdict] >= count for verdict, count in old["counts"].items())
        assert new["counts"].get("not_checked") == old["counts"].get("not_checked")


def test_pumps_gives_its_stored_json():
    station = "--working 3 --failure-rate-per-h 1.45e-4 --repair-time-h 60 --interval-h 720"
    run = vodonorm("pumps", *station.split(), "--ruleset", "naimanov-ua", "--json")
    stored = json.loads((FROZEN / "pumps/sizing.json").read_bytes())
    assert list(differences(stored, json.loads(run.stdout))) == []


def test_every_released_ruleset_and_rule_keeps_its_id():
    for name, rule_ids in json.loads((FROZEN / "rule-ids.json").read_bytes()).items():
        ruleset = load_ruleset(shipped_rulesets()[name])
        assert ruleset.id == name
        assert {rule.id for rule in ruleset.written.rules} >= set(rule_ids), name


def test_a_project_keeps_its_released_way_of_making_a_changed_copy():
    project = checker.load_project(FROZEN / "every-verdict")
    assert (project.but(category="III").category, project.category) == ("III", "II")


def test_a_stored_workbook_and_ruleset_open():
    result = checker.check(checker.load_project(FROZEN / "project.xlsx"))
    # 400 m of 100 mm cast iron.
    assert result.indicators["consumer"]["2"]["failure_rate_per_year"] == pytest.approx(
        0.4 * 693.3 * 100**-1.25
    )
    assert vodonorm("rules", "test", FROZEN / "ruleset.yaml").exit_code == 0
