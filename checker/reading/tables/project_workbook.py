"""A whole project in one workbook, to the tree that its YAML file would give."""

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
from checker.reading.tables.open_workbook import Workbook
from checker.reading.tables.sheets import continues, fitting_sheets, may_hold_rows, sheet_kind
from checker.reading.tables.spreadsheet import Cells
from checker.reading.tables.table import tidy_row

# Each table's section in a project.
SECTION_OF = {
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
}
_TELLING_COLUMNS = {"towers": {"min_level_m", "max_level_m"}, "pumps": {"from", "to"}}


def read_workbook(book: Workbook, files: TableFiles, problems: list[Problem]) -> LocatedDict:
    """The settings sheet as nested keys, with a reference to each filled sheet in its place."""
    book.is_project, account = True, files.origin.account
    settings = [name for name in book.sheets if sheet_kind(name) == "settings"]
    if len(settings) != 1:
        titles = list(vocabulary()["sheets"]["settings"].values())
        fault = "error.which_sheet" if settings else "error.no_settings_sheet"
        raise InputError.at(Place(str(book.path)), fault, names=settings or titles)
    tree = LocatedDict(book.place_of(settings[0]))
    for row in _records(book, settings, "settings", files, problems):
        if "value" in row:
            _set(tree, str(row.get("key", "")), row["value"], row.place, problems)
            _doubt_relabelled_unit(row, account)
    account.ignore(to_names(tree.get("ignore")))
    for kind, section in SECTION_OF.items():
        if name := _filled_sheet(book, HeaderFinder(kind, {}, account)):
            # The settings may have given the table its `columns` or `where` already.
            key = f"{section}.{kind}.file" if section else f"{kind}.file"
            _set(tree, key, book.path.name, book.place_of(name), problems)
    return tree


def _doubt_relabelled_unit(row: LocatedDict, account: Account) -> None:
    """A user who types "діб" into a setting's label has not changed its key."""
    key, label = str(row.get("key", "")), str(row.get("label", ""))
    by_label = columns_of("pipes").by_unit_of(label, "repair_time_h")
    if key.endswith("time_h") and by_label and by_label.factor != 1:
        account.unread("network", row.place, "account.unit_of_key", header=label, key=key)


def attach_parts(
    book: Workbook, tree: LocatedDict, files: TableFiles, problems: list[Problem]
) -> None:
    """Put the rows of the parts sheet into their facilities, once those have been read."""
    if _filled_sheet(book, HeaderFinder("parts", {}, files.origin.account)):
        for part in _records(book, [], "parts", files, problems):
            _attach(part, tree.get("facilities"), problems)


def _records(
    book: Workbook, sheets: list[str], kind: str, files: TableFiles, problems: list[Problem]
) -> list[LocatedDict]:
    try:
        tables = files.read(TableFile(file=book.path.name, sheet=sheets), kind)
    except InputError as error:
        problems += error.problems
        return []
    return [record for table in tables for record in table.records()]


def _filled_sheet(book: Workbook, finder: HeaderFinder) -> str | None:
    """A sheet of this kind with rows under its header. A table with none is as if absent."""
    kind, filled = finder.kind, []
    # A log often goes on, month by month, on sheets of any name.
    logs = fitting_sheets(book.sheets, finder) if kind == "log" else []
    for name, cells in book.sheets.items():
        if finder.account.is_ignored(name):
            continue
        header = finder.find(cells)
        if sheet_kind(name) == kind:
            # A sheet named Pumps or Towers may be the user's own notes. Its header tells.
            if kind in _TELLING_COLUMNS and _TELLING_COLUMNS[kind].isdisjoint(header.keys):
                continue
            below = (tidy_row(row) for row in cells[header.last_row + 1 :])
            if any(cell is not None for row in below for cell in row):
                filled.append(name)
            else:
                book.accounted_for.add(name)
        elif (name in logs or continues(name, kind)) and _has_rows(cells, finder):
            filled.append(name)
    return filled[0] if filled else None


def _has_rows(cells: Cells, finder: HeaderFinder) -> bool:
    return finder.fits(finder.find(cells)) and may_hold_rows(cells, finder)


def _set(tree: LocatedDict, key: str, value: Any, place: Place, problems: list[Problem]) -> None:
    *sections, last = key.split(".")
    for section in sections:
        if section not in tree:
            tree.put(section, LocatedDict(place), place.at(section))
        if not isinstance(tree[section], LocatedDict):
            last = section
            break
        tree = tree[section]
    if not last:
        problems.append(Problem(place.at("key"), Message("error.missing")))
    elif last in tree:
        first = tree.places[last].row
        problems.append(Problem(place.at(key), Message("error.repeated_key", line=first)))
    else:
        tree.put(last, value, place.at(key))


def _attach(part: LocatedDict, facilities: Any, problems: list[Problem]) -> None:
    """Put a row of the parts sheet into its facility."""
    try:
        rows = facilities if isinstance(facilities, list) else []
        owners = {to_text(row["id"]): row for row in rows if "id" in row}
        owner = to_text(part.pop("facility", None))
    except Fault as fault:
        problems.append(Problem(part.place_of("facility"), fault.message))
        return
    block = str(part.pop("block", "unit")).lower()
    for key, word, known in (("facility", owner, owners), ("block", block, ("unit", *SIDE_BLOCKS))):
        if word not in known:
            message = Message("error.unknown_value", value=word, hint=suggestion(word, known))
            problems.append(Problem(part.place_of(key), message))
            return
    owners[owner].setdefault(block, []).append(part)
