"""The arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.console import LanguageOption

ProjectParameter = Annotated[
    Path,
    typer.Argument(
        metavar="PROJECT", help="A YAML file, a workbook, or a folder with project.yaml."
    ),
]
LanguageParameter = Annotated[
    LanguageOption | None, typer.Option("--lang", help="Language of messages and reports.")
]
RulesetsParameter = Annotated[
    list[str] | None,
    typer.Option(
        "--ruleset", metavar="ID_OR_FILE", help="Replaces the project's list. May be repeated."
    ),
]
JobsParameter = Annotated[
    int | None,
    typer.Option("--jobs", min=1, max=256, help="Processes for hydraulics. Default: all cores."),
]
SchedulerParameter = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Solve on a Dask scheduler.")
]
