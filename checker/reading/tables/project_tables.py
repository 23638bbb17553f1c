"""Replaces each table that a project names by its rows, and the log by its events."""

from pathlib import Path
from typing import Any

from checker.language.messages import Message
from checker.model.operations import Event, LogSettings, Zone
from checker.model.problems import InputError, Place, Problem, suggestion
from checker.reading.located import LocatedDict
from checker.reading.log.events import LogContext, read_log
from checker.reading.tables.columns import columns_of
from checker.reading.tables.files import TableFile, TableFiles, path_in
from checker.reading.tables.project_workbook import PARENT_KEY
from checker.reading.tables.table import Table
from checker.reading.validation import keys_of, validate

_KINDS_THAT_NEED_ROWS = ("pipes", "valves", "unit")
_KINDS_OFTEN_OF_ONE_ROW = ("events", "manual_checks")


def read_tables(tree: LocatedDict, files: TableFiles, problems: list[Problem]) -> None:
    """Read every table into its place in the project's tree.

    A table that cannot be read adds to `problems`, so that the user learns all the faults at once.
    """
    for kind, parent_key in PARENT_KEY.items():
        holder = tree.get(parent_key) if parent_key else tree
        if kind != "log" and isinstance(holder, LocatedDict):
            _replace_by_rows(holder, kind, files, problems)
    facilities = tree.get("facilities")
    if isinstance(facilities, list):
        for facility in facilities:
            if isinstance(facility, LocatedDict):
                _replace_by_rows(facility, "unit", files, problems)
    # The log comes last, since its reader needs the zones.
    operations = tree.get("operations")
    if isinstance(operations, LocatedDict) and "log" in operations:
        try:
            operations["log"] = _read_events(operations, files, tree.get("service"))
        except InputError as error:
            problems += error.problems
            operations["log"] = []


def _replace_by_rows(
    holder: LocatedDict, kind: str, files: TableFiles, problems: list[Problem]
) -> None:
    """Replace `holder[kind]` by the rows of the file that it names. Inline rows are kept."""
    if kind not in holder:
        return
    given = holder[kind]
    if kind in _KINDS_OFTEN_OF_ONE_ROW and isinstance(given, LocatedDict) and "file" not in given:
        given = holder[kind] = [given]
    if isinstance(given, str | LocatedDict):
        try:
            records = []
            for table in _read_table_file(_to_reference(given, kind), kind, files):
                records += table.records()
            holder[kind] = records
        except InputError as error:
            problems += error.problems
            del holder[kind]
    elif given == [] and kind in _KINDS_THAT_NEED_ROWS:
        problems.append(Problem(holder.place_of(kind), Message("error.empty_table")))
    else:
        files.note_inline_table(kind)


def _to_reference(given: str | LocatedDict, kind: str) -> TableFile:
    """Check how a project names a table's file: by its path alone, or by a mapping with `file`."""
    if isinstance(given, str):
        return TableFile(file=given)
    problems: list[Problem] = []
    reference = validate(TableFile, given, problems)
    if reference is not None:
        problems += _unknown_column_keys(given.get("columns", {}), kind)
    if reference is None or problems:
        raise InputError(problems)
    return reference


def _read_table_file(reference: TableFile, kind: str, files: TableFiles) -> list[Table]:
    """Return the parts of a table, and refuse a table that has no rows."""
    tables = files.read(reference, kind)
    if not tables:
        file = str(path_in(files.origin.folder, reference.file))
        place = Place(file, sheet=reference.sheet[0] if reference.sheet else None)
        key = "error.none_selected" if reference.where else "error.empty_table"
        raise InputError.at(place, key)
    return tables


def _unknown_column_keys(mapping: Any, kind: str) -> list[Problem]:
    """Report each key of a mapping that is no column of this kind of table."""
    known = columns_of(kind).keys
    return [
        Problem(mapping.place_of(key), Message("error.unknown_key", hint=suggestion(key, known)))
        for key in mapping
        if key not in known
    ]


def _read_events(operations: LocatedDict, files: TableFiles, service: object) -> list[Event]:
    """Read the log, from a file or from the project itself, and record where it came from."""
    given = operations["log"]
    origin = files.origin
    if isinstance(given, str | LocatedDict):
        reference = _to_reference(given, "log")
        tables = _read_table_file(reference, "log", files)
        unnamed_tables = files.read_unnamed_logs(reference)
        origin.log_source = reference.model_dump() | {"file": Path(tables[0].place.file).resolve()}
    else:
        tables = [_inline_log_table(given, operations.place_of("log"))]
        unnamed_tables = []
        origin.log_source = [dict(row) for row in given]
    settings = _valid_log_settings(operations)
    zone_ids = _valid_zone_ids(operations)
    if settings is None:
        return []
    return read_log(tables, unnamed_tables, LogContext.of(settings, zone_ids, service, origin))


def _valid_log_settings(operations: LocatedDict) -> LogSettings | None:
    """Return the log's settings, or None. Their faults are reported with the whole project's."""
    stated = LocatedDict(operations.place)
    stated.update({key: operations[key] for key in keys_of(LogSettings) if key in operations})
    return validate(LogSettings, stated, problems=[])


def _valid_zone_ids(operations: LocatedDict) -> list[str]:
    """Return the IDs of the valid zones. The others are reported with the whole project."""
    rows = operations.get("zones")
    if not isinstance(rows, list):
        return []
    zones = [validate(Zone, row, problems=[]) for row in rows if isinstance(row, LocatedDict)]
    return [zone.id for zone in zones if zone is not None]


def _inline_log_table(rows: Any, place: Place) -> Table:
    """Make a table of a log that is written in the project file. Lines stand for row numbers."""
    _check_inline_log(rows, place)
    # A log must have a column of starts, even if no row fills it.
    positions = {"start": 0}
    for row in rows:
        for key in row:
            positions.setdefault(key, len(positions))
    numbered_rows = []
    for row in rows:
        cells = [row.get(key) or None for key in positions]
        numbered_rows.append((row.place.line, cells))
    headers = {key: key for key in positions}
    return Table(Place(place.file), headers, positions, numbered_rows)


def _check_inline_log(rows: Any, place: Place) -> None:
    """Refuse an inline log unless it is a list of mappings from the log's keys to text."""
    if not rows:
        raise InputError.at(place, "error.empty_table")
    if not isinstance(rows, list) or not all(isinstance(row, LocatedDict) for row in rows):
        raise InputError.at(place, "error.expected_mapping")
    problems = []
    for row in rows:
        problems += _unknown_column_keys(row, "log")
    for row in rows:
        for key, cell in row.items():
            if not isinstance(cell, str | None):
                problems.append(Problem(row.place_of(key), Message("error.expected_text")))
    if problems:
        raise InputError(problems)
