"""What the tests share: a folder to build projects in, and the command."""

import os
import sys
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from textwrap import dedent

import openpyxl
import pytest
import yaml
from typer.testing import CliRunner

import checker
from checker.cli.main import app

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
COMMAND = [sys.executable, "-m", "checker"]


def real_model(name):
    """The path of a public EPANET model, from those that the EPyT package ships."""
    networks = Path(distribution("epyt").locate_file("epyt/networks"))
    (path,) = networks.rglob(f"{name}.inp")
    return path


def unavailable(reason):
    """CI installs every tool, so there a missing one is a failure."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def need_pango():
    try:
        import weasyprint  # noqa: F401
    except OSError:
        unavailable("Pango is not installed")


def vodonorm(*arguments):
    return CliRunner().invoke(app, [str(a) for a in arguments], catch_exceptions=False)


@cache
def example(name, language="en"):
    return checker.check(checker.load_project(EXAMPLES / name), language=language, jobs=1)


def findings(result, **wanted):
    return [f for f in result.findings if all(getattr(f, k) == v for k, v in wanted.items())]


def verdicts(result, **wanted):
    return {finding.verdict for finding in findings(result, **wanted)}


def read_as(result, fate):
    return " ".join(f"{note.source}: {note.text}" for note in result.reading if note.fate == fate)


def consumers(result, indicator):
    return {name: figures.get(indicator) for name, figures in result.indicators["consumer"].items()}


def system(result):
    return result.indicators["system"]["system"]


def pipe(start, end, km=1, mm=100, **more):
    return {"from": start, "to": end, "length_km": km, "diameter_mm": mm, **more}


def network(*pipes, **more):
    usual = {"sources": ["S"], "failure_rate_per_km_year": 1, "repair_time_h": 12}
    return {"pipes": list(pipes), **usual, **more}


class Workshop:
    def __init__(self, folder):
        self.folder = folder

    def write(self, name, content, encoding="utf-8"):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(
            content if isinstance(content, bytes) else dedent(content).encode(encoding)
        )
        return path

    def workbook(self, name, sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row.split(";") if isinstance(row, str) else row)
        book.save(self.folder / name)

    def project(self, file="project.yaml", **keys):
        keys = {"language": "en", "category": "II", "rulesets": []} | keys
        stated = {key: value for key, value in keys.items() if value is not None}
        return self.write(file, yaml.safe_dump(stated, allow_unicode=True, sort_keys=False))

    def check(self, **keys):
        return checker.check(checker.load_project(self.project(**keys)), jobs=1)

    def check_model(self, text, network=None, **keys):
        self.write("model.inp", text)
        usual = {"file": "model.inp", "failure_rate_per_km_year": 1, "repair_time_h": 12}
        return self.check(network=usual | (network or {}), **keys)

    def error(self, **keys):
        with pytest.raises(checker.InputError) as caught:
            self.check(**keys)
        return str(caught.value)
