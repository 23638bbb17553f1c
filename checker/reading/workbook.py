"""A whole project in one workbook, to the tree that its YAML file would give."""

from pathlib import Path
from typing import Any

from checker.language.messages import Message
from checker.model.facility import SIDE_BLOCKS
from checker.model.problems import Fault, InputError, Place, Problem, suggestion
from checker.model.values import to_text
from checker.reading.headers import vocabulary
from checker.reading.located import LocatedDict
from checker.reading.spreadsheet import Cells
from checker.reading.table import Table
from checker.reading.table_files import TableFiles, header_of, sheet_kind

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


def read_workbook(
    sheets: dict[str, Cells], path: Path, files: TableFiles, problems: list[Problem]
) -> LocatedDict:
    """The settings sheet as nested keys, with each filled sheet in its place."""
    names: dict[str, str] = {}
    for name in sheets:
        kind = sheet_kind(name)
        if kind is None or _is_users_own(kind, sheets[name]):
            files.origin.notes.warn("warn.unread_sheet", name=name)
        elif names.setdefault(kind, name) != name:
            raise InputError.at(Place(str(path)), "error.which_sheet", names=[names[kind], name])
    if "settings" not in names:
        titles = list(vocabulary()["sheets"]["settings"].values())
        raise InputError.at(Place(str(path)), "error.no_settings_sheet", names=titles)
    tables: dict[str, Table] = {}
    for kind, name in names.items():
        try:
            if any(sheets[name]):
                tables[kind] = files.sheet(sheets[name], kind, Place(str(path), sheet=name), {})
        except InputError as error:
            problems += error.problems
    tree = LocatedDict(Place(str(path), sheet=names["settings"]))
    for row in tables["settings"].records() if "settings" in tables else []:
        if "value" in row:
            _set(tree, str(row.get("key", "")), row["value"], row.place, problems)
    for kind, section in SECTION_OF.items():
        if kind in tables and tables[kind].rows:
            rows = tables[kind] if kind == "log" else tables[kind].records()
            _set(tree, f"{section}.{kind}" if section else kind, rows, tables[kind].place, problems)
    for part in tables["parts"].records() if "parts" in tables else []:
        _attach(part, tree.get("facilities"), problems)
    return tree


def _is_users_own(kind: str, cells: Cells) -> bool:
    """A sheet named Pumps or Towers may be the user's own notes. Its header tells."""
    if kind not in _TELLING_COLUMNS or not any(cells):
        return False
    return _TELLING_COLUMNS[kind].isdisjoint(header_of(cells, kind, {}).keys.values())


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
