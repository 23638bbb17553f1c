"""Writes a project as a folder that holds everything it needs: tables, model, log and rulesets."""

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

# The tables that go into CSV files, by their section of the project.
_LONG_TABLES = {
    "network": ("pipes", "nodes", "towers", "pumps", "consumers", "valves"),
    "fire": ("hydrants",),
    "operations": ("inventory",),
}
_FORMULA_STARTS = ("=", "+", "-", "@")


def write_project(
    project: Project, rulesets: Mapping[str, Sequence[Path]], folder: Path, inputs: Collection[Path]
) -> Path:
    """Write a project into a folder, and return the path of its project.yaml.

    `rulesets` gives, for each ruleset that the project names, the user's own files that it is made
    of. A shipped ruleset has none. No file among `inputs` is overwritten.
    """
    stated = project.model_dump(
        mode="json",
        by_alias=True,
        exclude_unset=True,
        exclude_none=True,
        exclude={"operations": {"log"}},
    )
    # `tree` becomes project.yaml. Each step adds files, and names them in the tree.
    tree: dict[str, Any] = {"format": FORMAT, "name": project.name} | stated
    files: dict[str, bytes] = {}
    _move_tables_to_files(tree, files)
    if project.network and project.network.model:
        tree["network"]["file"] = "model.inp"
        files["model.inp"] = model_bytes(project.network.model)
    if project.operations:
        tree["operations"]["log"] = _copy_log(project.origin.log_source, files)
    tree["rulesets"] = _copy_rulesets(rulesets, files)
    files["project.yaml"] = yaml.safe_dump(tree, allow_unicode=True, sort_keys=False).encode()

    for name in files:
        refuse_inputs(folder / name, inputs)
    replace_folder(folder, files)
    return folder / "project.yaml"


def _move_tables_to_files(tree: dict[str, Any], files: dict[str, bytes]) -> None:
    """Replace each long table in the tree by the name of a CSV file, which is added to `files`."""
    for section, tables in _LONG_TABLES.items():
        for table in tables:
            rows = tree.get(section, {}).pop(table, None)
            if rows:
                tree[section][table] = f"{table}.csv"
                files[f"{table}.csv"] = _csv_bytes(rows)


def _csv_bytes(rows: list[dict[str, Any]]) -> bytes:
    """Return a table as CSV, with a column for each key that any row has."""
    columns: dict[str, None] = {}
    for row in rows:
        columns |= dict.fromkeys(row)
    text = io.StringIO()
    writer = csv.DictWriter(text, list(columns))
    writer.writeheader()
    for row in rows:
        writer.writerow({key: _escape_formula(cell) for key, cell in row.items()})
    # Excel needs the byte-order mark to take the file for UTF-8.
    return text.getvalue().encode("utf-8-sig")


def _escape_formula(cell: object) -> object:
    """Put a tab before text that a spreadsheet would run as a formula. Our reader trims it off."""
    if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS):
        return f"\t{cell}"
    return cell


def _copy_log(source: dict[str, Any] | list[dict[str, Any]], files: dict[str, bytes]) -> object:
    """Add the log's file to `files`, and return the value of `operations.log`.

    The file is copied as it is, so that its rows keep their numbers. Rows that were typed into the
    project itself stay there.
    """
    if isinstance(source, list):
        return source
    name = f"log{source['file'].suffix}"
    files[name] = source["file"].read_bytes()
    settings = {key: value for key, value in source.items() if value}
    return settings | {"file": name}


def _copy_rulesets(rulesets: Mapping[str, Sequence[Path]], files: dict[str, bytes]) -> list[str]:
    """Add the user's ruleset files to `files`, and return the value of `rulesets`.

    A ruleset's own file comes first in its list, and then those that it extends. The copies keep
    their places relative to one another, so that `extends` still finds them.
    """
    names = []
    for number, (name, paths) in enumerate(rulesets.items(), 1):
        if not paths:
            names.append(name)
            continue
        root = os.path.commonpath([path.parent for path in paths])
        copies = [f"rulesets/{number}/{path.relative_to(root).as_posix()}" for path in paths]
        for copy, path in zip(copies, paths, strict=True):
            files[copy] = path.read_bytes()
        names.append(copies[0])
    return names
