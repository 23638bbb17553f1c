"""Writes the sample project of `vodonorm init`, as commented YAML or as a workbook."""

from functools import partial
from pathlib import Path
from typing import Any

from checker.language.messages import Language, Message, say
from checker.model.problems import OutputError
from checker.model.project import FORMAT, Origin
from checker.reading.epanet.model_file import read_model
from checker.resources import TEMPLATES
from checker.writing.files import write_whole
from checker.writing.open_entries import open_entries
from checker.writing.starter_workbook import explain_key, starter_workbook

_MODEL_FILE = "model.inp"
_YAML_FILE = "project.yaml"
_WORKBOOK_FILE = "project.xlsx"
_SAMPLE_PIPES = [
    {"from": "1", "to": "2", "diameter_mm": 100, "length_m": 400},
    {"from": "2", "to": "3", "diameter_mm": 80, "length_m": 250},
    {"from": "2", "to": "4", "diameter_mm": 80, "length_m": 300},
]


def write_starter(folder: Path, model: Path | None, as_workbook: bool, language: Language) -> Path:
    """Write a sample project, and return the path of its main file. No file is overwritten.

    Its network is a copy of the EPANET model if one is given, and three sample pipes if not.
    """
    files: dict[str, bytes] = {}
    if model:
        # This refuses a faulty model before anything is written.
        read_model(model, Origin())
        copy = folder / _MODEL_FILE
        is_in_place = copy.is_file() and model.samefile(copy)
        if not is_in_place:
            files[_MODEL_FILE] = model.read_bytes()

    settings = _sample_settings(language, has_model=model is not None)
    entries = open_entries(settings["rulesets"], language)
    if as_workbook:
        project_file = _WORKBOOK_FILE
        tables: dict[str, list[dict[str, Any]]] = {"manual_checks": entries}
        if not model:
            tables["pipes"] = _SAMPLE_PIPES
        files[project_file] = starter_workbook(settings, tables, language)
    else:
        project_file = _YAML_FILE
        files[project_file] = _commented_yaml(settings, entries, language).encode()
        if not model:
            files["pipes.csv"] = _sample_pipes_csv().encode()

    # A project in the other form stands in the way too, since a folder is read as one project.
    for name in (*files, _YAML_FILE, _WORKBOOK_FILE):
        if (folder / name).exists():
            raise OutputError(Message("error.already_there", path=str(folder / name)))
    for name, content in files.items():
        write_whole(folder / name, content)
    return folder / project_file


def _sample_settings(language: Language, has_model: bool) -> dict[str, Any]:
    """Return the sample's values by their dotted keys."""
    settings = {
        "format": FORMAT,
        "name": say(language, "starter.sample_name"),
        "language": language,
        "category": "III",
        "fire_fighting": False,
        "rulesets": say(language, "starter.sample_ruleset"),
        "network.material": "cast_iron",
        "network.repair_time_h": 12,
    }
    if has_model:
        settings["network.file"] = _MODEL_FILE
    else:
        settings["network.sources"] = "1"
    return settings


def _sample_pipes_csv() -> str:
    lines = [",".join(_SAMPLE_PIPES[0].keys())]
    for pipe in _SAMPLE_PIPES:
        lines.append(",".join(str(cell) for cell in pipe.values()))
    return "\n".join(lines) + "\n"


def _commented_yaml(
    settings: dict[str, Any], entries: list[dict[str, str]], language: Language
) -> str:
    from jinja2 import StrictUndefined, Template

    source = (TEMPLATES / "starter.yaml.j2").read_text("utf-8")
    template = Template(
        source, trim_blocks=True, keep_trailing_newline=True, undefined=StrictUndefined
    )
    explain = partial(explain_key, language)
    return str(template.render(settings=settings, open_entries=entries, explain=explain))
