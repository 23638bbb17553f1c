"""Replaces each table that a project names by its rows."""

from pathlib import Path
from typing import Any

from checker.language.messages import Message
from checker.model.operations import Event, LogSettings, Zone
from checker.model.problems import InputError, Place, Problem, suggestion
from checker.reading.located import LocatedDict
from checker.reading.log.events import LogContext, read_log
from checker.reading.tables.columns import columns_of
from checker.reading.tables.files import TableFile, TableFiles, beside
from checker.reading.tables.project_workbook import SECTION_OF
from checker.reading.tables.table import Table
from checker.reading.validation import keys_of, validate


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
            operations["log"] = _events(operations, files, tree.get("service"))
        except InputError as error:
            problems += error.problems
            operations["log"] = []


def _read_into(holder: LocatedDict, kind: str, files: TableFiles, problems: list[Problem]) -> None:
    if isinstance(holder.get(kind), str | LocatedDict):
        try:
            tables = _tables(_reference(holder[kind], kind), kind, files)
            holder[kind] = [record for table in tables for record in table.records()]
        except InputError as error:
            problems += error.problems
            del holder[kind]
    elif holder.get(kind) == [] and kind in ("pipes", "valves", "unit"):
        problems.append(Problem(holder.place_of(kind), Message("error.empty_table")))
    elif kind in holder:
        files.has_inline(kind)


def _reference(given: str | LocatedDict, kind: str) -> TableFile:
    if isinstance(given, str):
        return TableFile(file=given)
    problems: list[Problem] = []
    reference = validate(TableFile, given, problems)
    if reference is not None:
        problems += _unknown_keys(given.get("columns", {}), kind)
    if reference is None or problems:
        raise InputError(problems)
    return reference


def _tables(reference: TableFile, kind: str, files: TableFiles) -> list[Table]:
    tables = files.read(reference, kind)
    if not tables:
        file = str(beside(files.origin.folder, reference.file))
        place = Place(file, sheet=next(iter(reference.sheet), None))
        raise InputError.at(
            place, "error.none_selected" if reference.where else "error.empty_table"
        )
    return tables


def _unknown_keys(row: Any, kind: str) -> list[Problem]:
    known = columns_of(kind).keys
    return [
        Problem(row.place_of(key), Message("error.unknown_key", hint=suggestion(key, known)))
        for key in row
        if key not in known
    ]


def _events(operations: LocatedDict, files: TableFiles, service: object) -> list[Event]:
    given, origin = operations["log"], files.origin
    if isinstance(given, str | LocatedDict):
        reference = _reference(given, "log")
        tables, unnamed = _tables(reference, "log", files), files.logs_beside(reference)
        origin.log_source = reference.model_dump() | {"file": Path(tables[0].place.file).resolve()}
    else:
        tables, unnamed = [_inline_log(given, operations.place_of("log"))], []
        origin.log_source = [dict(row) for row in given]
    stated = LocatedDict(operations.place)
    stated.update({key: operations[key] for key in keys_of(LogSettings) if key in operations})
    # Faults in the settings and the zones are reported when the whole project is validated.
    settings = validate(LogSettings, stated, [])
    rows = operations["zones"] if isinstance(operations.get("zones"), list) else []
    zones = [validate(Zone, row, []) for row in rows if isinstance(row, LocatedDict)]
    if settings is None:
        return []
    context = LogContext.of(settings, [zone.id for zone in zones if zone], service, origin)
    return read_log(tables, unnamed, context)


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
    headers = dict(zip(keys, keys, strict=True))
    return Table(Place(place.file), headers, {key: i for i, key in enumerate(keys)}, cells)
