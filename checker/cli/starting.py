"""The commands that help to start a project: `init` and `schema`."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.console import explained, show
from checker.cli.options import LanguageParameter
from checker.language.messages import say
from checker.writing.schema import json_schema


class SchemaName(StrEnum):
    """The kinds of file that have a JSON Schema."""

    PROJECT = "project"
    RULESET = "ruleset"
    RESULT = "result"


def init(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER")],
    model: Annotated[
        Path | None, typer.Option("--from", metavar="MODEL.inp", help="Start from an EPANET model.")
    ] = None,
    workbook: Annotated[
        bool, typer.Option("--workbook", help="Write a workbook, not YAML.")
    ] = False,
    lang: LanguageParameter = None,
) -> None:
    """Write a starter project that `check` accepts as it stands."""
    from checker.writing.starter import write_starter

    with explained(lang) as language_choice:
        written = write_starter(folder, model, workbook, language_choice.language)
        show(say(language_choice.language, "cli.started", path=str(written)))


def schema(document: SchemaName) -> None:
    """Print a JSON Schema, for an editor to complete and validate files."""
    show(json.dumps(json_schema(document.value), indent=1))
