"""`pumps`."""

import json
import math
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer

from checker.assessment.pump_sizing import PumpGroup, size_pumps
from checker.cli.console import explained, show
from checker.cli.options import Lang
from checker.model.facility import DEFAULT_REPAIR_INTERVAL_H
from checker.model.problems import InputError, Place, Problem
from checker.reading.located import LocatedDict
from checker.reading.validation import validate
from checker.report.terminal.pump_table import pump_table
from checker.rules.loading import load_rulesets

DEFAULT_RULESET = "naimanov-ua"


def pumps(
    working: Annotated[str, typer.Option(metavar="N", help="Units that must run.")],
    failure_rate_per_h: Annotated[str, typer.Option(metavar="X", help="Of one unit, per hour.")],
    repair_time_h: Annotated[str, typer.Option(metavar="T", help="Of one unit.")],
    interval_h: Annotated[
        str, typer.Option(metavar="T", help="Between overhauls.")
    ] = f"{DEFAULT_REPAIR_INTERVAL_H:g}",
    category: Annotated[str, typer.Option(metavar="I|II|III", help="Category of supply.")] = "II",
    rulesets: Annotated[
        list[str] | None,
        typer.Option(
            "--ruleset", metavar="ID_OR_FILE", help=f"May be repeated. Default: {DEFAULT_RULESET}."
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    lang: Lang = None,
) -> None:
    """Size the reserve and the repair interval of one pump group."""
    with explained(lang) as language_choice:
        given, problems = LocatedDict(Place("vodonorm pumps")), list[Problem]()
        values = (working, failure_rate_per_h, repair_time_h, interval_h, category)
        for key, value in zip(PumpGroup.model_fields, values, strict=True):
            given.put(key, value, Place(f"--{key.replace('_', '-')}"))
        group = validate(PumpGroup, given, problems)
        if group is None:
            raise InputError(problems)
        asked, default = (
            load_rulesets(names, Path(), Place("--ruleset"))
            for names in (rulesets or [], [DEFAULT_RULESET])
        )
        sizing = size_pumps(group, asked, default, language_choice.language)
        show(
            json.dumps(asdict(sizing, dict_factory=_strict), indent=1)
            if as_json
            else pump_table(sizing, language_choice.language)
        )


def _strict(fields: list[tuple[str, Any]]) -> dict[str, Any]:
    return {name: None if value == math.inf else value for name, value in fields}
