"""Finds the file of a ruleset from its ID or its path."""

from pathlib import Path

from checker.model.problems import InputError, Place, suggestion
from checker.reading.tables.files import path_in
from checker.resources import RULESETS


def shipped_rulesets() -> dict[str, Path]:
    """Return the file of each ruleset that comes with the program, by its ID."""
    return {path.stem: path for path in sorted(RULESETS.glob("*.yaml"))}


def find_ruleset(name: str, folder: Path, place: Place) -> Path:
    """Return the file of a ruleset that is named by a shipped ID, or by a path from a folder."""
    shipped = shipped_rulesets()
    if name.lower() in shipped:
        return shipped[name.lower()]
    if name.lower().endswith((".yaml", ".yml")) or "/" in name or "\\" in name:
        return path_in(folder, name)
    raise InputError.at(place, "error.unknown_ruleset", value=name, hint=suggestion(name, shipped))
