"""Check the reliability of a water supply against norms. `__all__` is the whole public API."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from checker.model.problems import InputError, OutputError, SolverError
    from checker.model.project import Project
    from checker.model.result import Finding, Remedy, Result
    from checker.pipeline import check
    from checker.reading.project import load_project
    from checker.report.output import write_report

__all__ = [
    "Finding",
    "InputError",
    "OutputError",
    "Project",
    "Remedy",
    "Result",
    "SolverError",
    "check",
    "load_project",
    "write_report",
]

# Imported on first use, so that a solver process loads none of it.
_HOMES = {
    "model.problems": ("InputError", "OutputError", "SolverError"),
    "model.project": ("Project",),
    "model.result": ("Finding", "Remedy", "Result"),
    "pipeline": ("check",),
    "reading.project": ("load_project",),
    "report.output": ("write_report",),
}


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"checker.{module}"), name)
    raise AttributeError(f"module 'checker' has no attribute {name!r}")
