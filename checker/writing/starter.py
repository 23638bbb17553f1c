"""A starter project, as commented YAML or as a workbook."""

from pathlib import Path
from typing import Any

from checker.language.messages import Language, Message, say
from checker.model.problems import OutputError
from checker.model.project import FORMAT, Origin
from checker.reading.epanet.model_file import read_model
from checker.resources import TEMPLATES
from checker.writing.files import write_whole
from checker.writing.starter_workbook import starter_workbook

_MODEL = "model.inp"
_PIPES = [
    {"from": "1", "to": "2", "diameter_mm": 100, "length_m": 400},
    {"from": "2", "to": "3", "diameter_mm": 80, "length_m": 250},
    {"from": "2", "to": "4", "diameter_mm": 80, "length_m": 300},
]


def write_starter(folder: Path, model: Path | None, as_workbook: bool, language: Language) -> Path:
    """Returns the project's file. No file that exists is overwritten."""
    files: dict[str, bytes] = {}
    if model:
        read_model(model, Origin())
        files[_MODEL] = model.read_bytes()
    settings: dict[str, Any] = {
        "format": FORMAT,
        "name": say(language, "starter.sample_name"),
        "language": language,
        "category": "III",
        "fire_fighting": False,
        "rulesets": "sp-31.13330" if language == "ru" else "dbn-v.2.5-74",
        "network.file" if model else "network.sources": _MODEL if model else "1",
        "network.material": "cast_iron",
        "network.repair_time_h": 12,
    }
    name = "project.xlsx" if as_workbook else "project.yaml"
    if as_workbook:
        files[name] = starter_workbook(settings, {} if model else {"pipes": _PIPES}, language)
    else:
        files[name] = _commented_yaml(settings, language).encode()
        if not model:
            rows = [list(_PIPES[0]), *(list(map(str, pipe.values())) for pipe in _PIPES)]
            files["pipes.csv"] = "".join(f"{','.join(row)}\n" for row in rows).encode()
    if model and (folder / _MODEL).is_file() and model.samefile(folder / _MODEL):
        del files[_MODEL]
    for file in (*files, "project.yaml", "project.xlsx"):
        if (folder / file).exists():
            raise OutputError(Message("error.already_there", path=str(folder / file)))
    for file, content in files.items():
        write_whole(folder / file, content)
    return folder / name


def _commented_yaml(settings: dict[str, Any], language: Language) -> str:
    from jinja2 import StrictUndefined, Template

    source = (TEMPLATES / "starter.yaml.j2").read_text("utf-8")
    template = Template(
        source, trim_blocks=True, keep_trailing_newline=True, undefined=StrictUndefined
    )
    return str(template.render(settings=settings, t=lambda key: say(language, f"starter.{key}")))
