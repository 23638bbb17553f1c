"""Replaces each table that a project names by its rows."""

from pathlib import Path
from typing import Any

from checker.language.messages import Message
from checker.model.operations import Event, LogSettings, Zone
from checker.model.problems import InputError, Place, Problem, suggestion
from checker.reading.headers import columns_of
from checker.reading.located import LocatedDict
from checker.reading.log import read_log
from checker.reading.table import Table
from checker.reading.table_files import TableFile, TableFiles
from checker.reading.validation import keys_of, validate
from checker.reading.workbook import SECTION_OF


def read_tables(tree: LocatedDict, files: TableFiles, problems: list[Problem]) -> None:
    """Read all the tables, so that the faults of all are known at once."""
    for kind, section in SECTION_OF.items():
        holder = tree.get(section) if section else tree
        if kind != "log" and isinstance(holder, LocatedDict):
            _read_into(holder, kind, files, problems)
    for facility in tree["facilities"] if isinstance(tree.get("facilities"), list) else []:
        if isinstance(facility, LocatedDict):
            _read_into(facility, "unit", files, problems)
    operations = tree.get("operations")
    if isinstance(operations, LocatedDict) and "log" in operations:
        try:
            operations["log"] = _events(operations, files, problems)
        except InputError as error:
            problems += error.problems
            operations["log"] = []


def _read_into(holder: LocatedDict, kind: str, files: TableFiles, problems: list[Problem]) -> None:
    if isinstance(holder.get(kind), str | LocatedDict):
        try:
            holder[kind] = _table_in_file(holder, kind, files).records()
        except InputError as error:
            problems += error.problems
            del holder[kind]
    elif holder.get(kind) == [] and kind in ("pipes", "valves", "unit"):
        problems.append(Problem(holder.place_of(kind), Message("error.empty_table")))


def _table_in_file(holder: LocatedDict, kind: str, files: TableFiles) -> Table:
    given = holder[kind]
    if isinstance(given, str):
        return files.read(TableFile(file=given), kind)
    problems: list[Problem] = []
    reference = validate(TableFile, given, problems)
    if reference is not None:
        problems += _unknown_keys(given.get("columns", {}), kind)
    if reference is None or problems:
        raise InputError(problems)
    return files.read(reference, kind)


def _unknown_keys(row: Any, kind: str) -> list[Problem]:
    known = columns_of(kind).keys
    return [
        Problem(row.place_of(key), Message("error.unknown_key", hint=suggestion(key, known)))
        for key in row
        if key not in known
    ]


def _events(operations: LocatedDict, files: TableFiles, problems: list[Problem]) -> list[Event]:
    given = operations["log"]
    if isinstance(given, str | LocatedDict | Table):
        columns = given.get("columns") if isinstance(given, LocatedDict) else None
        given = given if isinstance(given, Table) else _table_in_file(operations, "log", files)
        source = {"file": Path(given.place.file).resolve(), "sheet": given.place.sheet}
        files.origin.log_source = source | {"columns": dict(columns or {})}
    else:
        rows, given = given, _inline_log(given, operations.place_of("log"))
        files.origin.log_source = [dict(row) for row in rows]
    stated = LocatedDict(operations.place)
    stated.update({key: operations[key] for key in keys_of(LogSettings) if key in operations})
    # Faults in the settings and the zones are reported when the whole project is validated.
    settings = validate(LogSettings, stated, [])
    rows = operations["zones"] if isinstance(operations.get("zones"), list) else []
    zones = [validate(Zone, row, []) for row in rows if isinstance(row, LocatedDict)]
    if settings is None:
        return []
    return read_log(given, settings, list(filter(None, zones)), files.origin.notes)


def _inline_log(rows: Any, place: Place) -> Table:
    if not rows:
        raise InputError.at(place, "error.empty_table")
    if not isinstance(rows, list) or not all(isinstance(row, LocatedDict) for row in rows):
        raise InputError.at(place, "error.expected_mapping")
    problems = [problem for row in rows for problem in _unknown_keys(row, "log")]
    problems += [
        Problem(row.place_of(key), Message("error.expected_text"))
        for row in rows
        for key, cell in row.items()
        if not isinstance(cell, str | None)
    ]
    if problems:
        raise InputError(problems)
    keys = list(dict.fromkeys(["start", *(key for row in rows for key in row)]))
    cells = [(row.place.line, [row.get(key) or None for key in keys]) for row in rows]
    return Table(Place(place.file), {}, {key: i for i, key in enumerate(keys)}, cells)
