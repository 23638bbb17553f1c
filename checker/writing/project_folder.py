"""A project as a folder that stands on its own."""

import csv
import io
import os
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from checker.model.project import FORMAT, Project
from checker.writing.epanet_file import model_bytes
from checker.writing.files import refuse_inputs
from checker.writing.own_folder import replace_folder

_LONG_TABLES = {
    "network": ("pipes", "nodes", "towers", "pumps", "consumers", "valves"),
    "operations": ("inventory",),
}


def write_project(
    project: Project, rulesets: Mapping[str, Sequence[Path]], folder: Path, inputs: Collection[Path]
) -> Path:
    """`rulesets` gives, for each name in the project, the user's own files that it needs."""
    skipped = {"operations": {"log"}}
    stated = project.model_dump(
        mode="json", by_alias=True, exclude_unset=True, exclude_none=True, exclude=skipped
    )
    tree: dict[str, Any] = {"format": FORMAT, "name": project.name} | stated
    files: dict[str, bytes] = {}
    for section, tables in _LONG_TABLES.items():
        for table in tables:
            if rows := tree.get(section, {}).pop(table, None):
                tree[section][table] = f"{table}.csv"
                files[f"{table}.csv"] = _csv_bytes(rows)
    if project.network and project.network.model:
        tree["network"]["file"] = "model.inp"
        files["model.inp"] = model_bytes(project.network.model)
    if project.operations:
        tree["operations"]["log"] = _copied_log(project.origin.log_source, files)
    tree["rulesets"] = _copied_rulesets(rulesets, files)
    files["project.yaml"] = yaml.safe_dump(tree, allow_unicode=True, sort_keys=False).encode()
    for name in files:
        refuse_inputs(folder / name, inputs)
    replace_folder(folder, files)
    return folder / "project.yaml"


def _csv_bytes(rows: list[dict[str, Any]]) -> bytes:
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(key for row in rows for key in row)))
    writer.writeheader()
    # The reader trims cells, and a spreadsheet takes no formula from a cell that starts with a tab.
    writer.writerows({key: _inert(cell) for key, cell in row.items()} for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _inert(cell: object) -> object:
    return f"\t{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@")) else cell


def _copied_log(source: dict[str, Any] | list[dict[str, Any]], files: dict[str, bytes]) -> object:
    """The log is copied as it is, so that its rows keep their numbers."""
    if isinstance(source, list):
        return source
    name = f"log{source['file'].suffix}"
    files[name] = source["file"].read_bytes()
    return {key: value for key, value in source.items() if value} | {"file": name}


def _copied_rulesets(rulesets: Mapping[str, Sequence[Path]], files: dict[str, bytes]) -> list[str]:
    """A file and those that it extends keep their places relative to one another."""
    names = []
    for number, (name, paths) in enumerate(rulesets.items(), 1):
        if not paths:
            names.append(name)
            continue
        root = os.path.commonpath([path.parent for path in paths])
        copies = [f"rulesets/{number}/{path.relative_to(root).as_posix()}" for path in paths]
        files |= {copy: path.read_bytes() for copy, path in zip(copies, paths, strict=True)}
        names.append(copies[0])
    return names
