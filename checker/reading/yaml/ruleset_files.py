"""From a ruleset's ID or path to its file."""

from pathlib import Path

from checker.model.problems import InputError, Place, suggestion
from checker.reading.tables.files import beside
from checker.resources import RULESETS


def shipped_rulesets() -> dict[str, Path]:
    """The rulesets that come with the program."""
    return {path.stem: path for path in sorted(RULESETS.glob("*.yaml"))}


def find_ruleset(name: str, folder: Path, place: Place) -> Path:
    """The file of an ID, or of a path from a folder."""
    shipped = shipped_rulesets()
    if name.lower() in shipped:
        return shipped[name.lower()]
    if name.lower().endswith((".yaml", ".yml")) or "/" in name or "\\" in name:
        return beside(folder, name)
    raise InputError.at(place, "error.unknown_ruleset", value=name, hint=suggestion(name, shipped))
