"""Reads a project that is kept in one workbook, into the tree that its YAML file would give.

The settings sheet has a row for each key, written with dots: `network.repair_time_h`. Each other
sheet holds one table.
"""

from collections.abc import Iterable
from typing import Any

from checker.language.messages import Message
from checker.model.account import Account
from checker.model.facility import SIDE_BLOCKS
from checker.model.problems import Fault, InputError, Place, Problem, suggestion
from checker.model.values import to_names, to_text
from checker.reading.located import LocatedDict
from checker.reading.tables.columns import columns_of, vocabulary
from checker.reading.tables.files import TableFile, TableFiles
from checker.reading.tables.headers import HeaderFinder
from checker.reading.tables.open_workbook import OpenWorkbook
from checker.reading.tables.sheets import (
    fitting_sheets,
    is_named_as_continuation,
    kind_named_by,
    may_hold_rows,
)
from checker.reading.tables.table import count_filled, tidy_row

# The key of a project under which each kind of table stands. None is the top level.
PARENT_KEY = {
    "pipes": "network",
    "nodes": "network",
    "towers": "network",
    "pumps": "network",
    "consumers": "network",
    "valves": "network",
    "facilities": None,
    "seasons": "hydraulics",
    "log": "operations",
    "inventory": "operations",
    "zones": "operations",
    "hydrants": "fire",
    "events": None,
    "manual_checks": None,
}
# A sheet named Towers or Pumps may be the user's own notes. It is a table if it has one of these.
_TELLING_COLUMNS = {
    "towers": {"min_level_m", "max_level_m"},
    "pumps": {"from", "to"},
    "events": {"pumps", "out"},
    "manual_checks": {"rule"},
}


def read_workbook(book: OpenWorkbook, files: TableFiles, problems: list[Problem]) -> LocatedDict:
    """Return the settings as nested keys, with each filled table naming this workbook."""
    book.is_project = True
    account = files.origin.account
    settings_sheet = _find_settings_sheet(book)
    tree = LocatedDict(book.place_of(settings_sheet))
    reference = TableFile(file=book.path.name, sheet=[settings_sheet])
    for row in _read_records(reference, "settings", files, problems):
        if "value" in row:
            _set_dotted_key(tree, str(row.get("key", "")), row["value"], row.place, problems)
            _enter_relabelled_unit(row, account)
    account.ignore(to_names(tree.get("ignore")))
    for kind, parent_key in PARENT_KEY.items():
        sheet = _first_filled_sheet(book, HeaderFinder(kind, {}, account))
        # With no fire, a list of hydrants is the user's own, and the account names it as unread.
        if sheet and (kind != "hydrants" or "fire" in tree):
            # Only `file` is set, since the settings may have given the table `columns` or `where`.
            key = f"{parent_key}.{kind}.file" if parent_key else f"{kind}.file"
            _set_dotted_key(tree, key, book.path.name, book.place_of(sheet), problems)
    return tree


def attach_parts(
    book: OpenWorkbook, tree: LocatedDict, files: TableFiles, problems: list[Problem]
) -> None:
    """Put the rows of the parts sheet into their facilities, once those have been read."""
    if _first_filled_sheet(book, HeaderFinder("parts", {}, files.origin.account)):
        for part in _read_records(TableFile(file=book.path.name), "parts", files, problems):
            _attach_part(part, tree.get("facilities"), problems)


def _find_settings_sheet(book: OpenWorkbook) -> str:
    """Return the name of the settings sheet, and refuse a workbook with none or with several."""
    place = Place(str(book.path))
    found = [name for name in book.sheets if kind_named_by(name) == "settings"]
    if not found:
        usual_names = list(vocabulary()["sheets"]["settings"].values())
        raise InputError.at(place, "error.no_settings_sheet", names=usual_names)
    if len(found) > 1:
        raise InputError.at(place, "error.which_sheet", names=found)
    return found[0]


def _read_records(
    reference: TableFile, kind: str, files: TableFiles, problems: list[Problem]
) -> list[LocatedDict]:
    """Return the rows of a table. If it cannot be read, add to `problems` and return none."""
    try:
        tables = files.read(reference, kind)
    except InputError as error:
        problems += error.problems
        return []
    records = []
    for table in tables:
        records += table.records()
    return records


def _enter_relabelled_unit(row: LocatedDict, account: Account) -> None:
    """Enter a time as unread if its label names a unit other than hours.

    A user who types "діб" into a setting's label has not changed the unit of its key.
    """
    key = str(row.get("key", ""))
    label = str(row.get("label", ""))
    # A pipe's repair time stands for any time in hours, since they all have the same units.
    by_label = columns_of("pipes").meaning_by_unit(label, "repair_time_h")
    if key.endswith("time_h") and by_label and by_label.factor != 1:
        account.unread("network", row.place, "account.unit_of_key", header=label, key=key)


def _first_filled_sheet(book: OpenWorkbook, finder: HeaderFinder) -> str | None:
    """Return the first sheet that has rows of a kind of table.

    A sheet that is named for the table and has only its header is marked as accounted for, so a
    starter workbook's empty tables are as if absent.
    """
    kind = finder.kind
    # A log often goes on, month by month, on sheets of any name.
    log_sheets = fitting_sheets(book.sheets, finder) if kind == "log" else []
    filled = []
    for name, cells in book.sheets.items():
        if finder.account.is_ignored(name):
            continue
        header = finder.find(cells)
        if kind_named_by(name) == kind:
            if kind in _TELLING_COLUMNS and _TELLING_COLUMNS[kind].isdisjoint(header.keys):
                continue
            if any(count_filled(tidy_row(row)) for row in cells[header.last_row + 1 :]):
                filled.append(name)
            else:
                book.accounted_for.add(name)
        else:
            may_belong = name in log_sheets or is_named_as_continuation(name, kind)
            if may_belong and finder.fits(header) and may_hold_rows(cells, finder):
                filled.append(name)
    return filled[0] if filled else None


def _set_dotted_key(
    tree: LocatedDict, dotted_key: str, value: Any, place: Place, problems: list[Problem]
) -> None:
    """Set a key such as `network.pipes.file` in a tree. An empty or repeated key is a problem."""
    *parent_keys, key = dotted_key.split(".")
    holder = tree
    for parent_key in parent_keys:
        if parent_key not in holder:
            holder.put(parent_key, LocatedDict(place), place.at(parent_key))
        if not isinstance(holder[parent_key], LocatedDict):
            # The parent has a plain value already, so it is the parent that is repeated.
            key = parent_key
            break
        holder = holder[parent_key]
    if not key:
        problems.append(Problem(place.at("key"), Message("error.missing")))
    elif key in holder:
        message = Message("error.repeated_key", line=holder.places[key].row)
        problems.append(Problem(place.at(dotted_key), message))
    else:
        holder.put(key, value, place.at(dotted_key))


def _attach_part(part: LocatedDict, facilities: Any, problems: list[Problem]) -> None:
    """Put a row of the parts sheet into the facility and the block that the row names."""
    rows = facilities if isinstance(facilities, list) else []
    try:
        facilities_by_id = {to_text(row["id"]): row for row in rows if "id" in row}
        facility_id = to_text(part.pop("facility", None))
    except Fault as fault:
        problems.append(Problem(part.place_of("facility"), fault.message))
        return
    block = str(part.pop("block", "unit")).lower()
    blocks = ("unit", *SIDE_BLOCKS)
    if facility_id not in facilities_by_id:
        problems.append(_unknown_value(part.place_of("facility"), facility_id, facilities_by_id))
    elif block not in blocks:
        problems.append(_unknown_value(part.place_of("block"), block, blocks))
    else:
        facilities_by_id[facility_id].setdefault(block, []).append(part)


def _unknown_value(place: Place, word: str, known: Iterable[str]) -> Problem:
    return Problem(place, Message("error.unknown_value", value=word, hint=suggestion(word, known)))
