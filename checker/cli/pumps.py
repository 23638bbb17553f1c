"""The `pumps` command, which sizes one pump group with no project."""

import json
import math
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer

from checker.assessment.pump_sizing import PumpGroup, size_pumps
from checker.cli.console import explained, show
from checker.cli.options import LanguageParameter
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
    lang: LanguageParameter = None,
) -> None:
    """Size the reserve and the repair interval of one pump group."""
    with explained(lang) as language_choice:
        language = language_choice.language
        group = _read_pump_group(
            working=working,
            failure_rate_per_h=failure_rate_per_h,
            repair_time_h=repair_time_h,
            interval_h=interval_h,
            category=category,
        )
        asked_rulesets = load_rulesets(rulesets or [], Path(), Place("--ruleset"))
        default_rulesets = load_rulesets([DEFAULT_RULESET], Path(), Place("--ruleset"))
        sizing = size_pumps(group, asked_rulesets, default_rulesets, language)
        if as_json:
            show(json.dumps(asdict(sizing, dict_factory=_infinity_as_null), indent=1))
        else:
            show(pump_table(sizing, language))


def _read_pump_group(**options: str) -> PumpGroup:
    """Read the options as a project's values are read, so that an error names its option."""
    given = LocatedDict(Place("vodonorm pumps"))
    for key, text in options.items():
        given.put(key, text, Place(f"--{key.replace('_', '-')}"))
    problems: list[Problem] = []
    group = validate(PumpGroup, given, problems)
    if group is None:
        raise InputError(problems)
    return group


def _infinity_as_null(fields: list[tuple[str, Any]]) -> dict[str, Any]:
    """Return a dataclass's fields as a dictionary for strict JSON, which has no infinity."""
    return {name: None if value == math.inf else value for name, value in fields}
