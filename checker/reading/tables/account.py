"""Enters in the account what became of a table's columns and rows."""

import re
from contextlib import suppress
from functools import cache

from checker.language.messages import Message
from checker.model.account import Account, Section
from checker.model.network import to_status
from checker.model.problems import Fault, Place
from checker.model.spelling import phrases_of
from checker.model.values import time_unit, to_flag
from checker.reading.tables.columns import columns_of
from checker.reading.tables.layout import Layout
from checker.reading.tables.table import Table, is_date, is_figure

# Each kind of table, and the part of a project that it describes.
SECTIONS: dict[str, Section] = {
    "pipes": "network",
    "nodes": "network",
    "towers": "network",
    "pumps": "network",
    "valves": "network",
    "consumers": "hydraulics",
    "seasons": "hydraulics",
    "facilities": "facilities",
    "unit": "facilities",
    "parts": "facilities",
    "log": "log",
    "zones": "inventory",
    "inventory": "inventory",
    "settings": "network",
}
_ONLY_FOR_HYDRAULICS = ("required_head", "storeys", "roughness", "elevation", "demand")
_STATUSES = ("status", "in_service")
# A second column of these may be the one that counts.
_GRAVE = ("repair_time", "failure_rate", "demand")


def enter_other_rows(layout: Layout, kind: str, place: Place, account: Account) -> None:
    """The rows of a sheet that are in no table, and the columns that the user set aside."""
    if layout.title_rows:
        account.enter("left_out", place, "account.title_rows", rows=layout.title_rows)
    if layout.skipped_rows:
        account.enter("left_out", place, "account.skipped_rows", rows=layout.skipped_rows)
    if layout.stray_rows:
        account.unread(SECTIONS[kind], place, "account.stray_rows", rows=layout.stray_rows)
    if headers := list(dict.fromkeys(layout.set_aside_columns)):
        account.enter("set_aside", place, "account.columns_set_aside", headers=headers)


def enter_table(table: Table, kind: str, account: Account) -> None:
    """Which columns were read as what, and which are left."""
    pairs = [
        Message("account.column", key=key)
        if table.headers[key] == key
        else Message("account.column_as", header=table.headers[key], key=key)
        for key in sorted(table.positions, key=table.positions.__getitem__)
    ]
    # A list in a message is cut short, and these must all be shown.
    columns = pairs[0]
    for pair in pairs[1:]:
        columns = Message("account.and_next", first=columns, next=pair)
    account.enter(
        "used", table.place, "account.table", table=kind, count=len(table.rows), columns=columns
    )
    if table.unread:
        headers = list(table.unread.values())
        account.enter("left_out", table.place, "account.other_columns", headers=headers)


def enter_design_table(table: Table, kind: str, account: Account) -> None:
    """Any table but the log, whose reader knows more of what its columns may mean."""
    columns, section = columns_of(kind), SECTIONS[kind]
    if "status" in table.positions:
        _blank_unknown_statuses(table, account)
    for number, heading in table.headings:
        has_figures = columns.hinted(heading) in _GRAVE and re.search(r"\d", heading)
        if has_figures or "closed" in _statuses_in(heading):
            account.unread(section, table.place, "account.status_heading", text=heading, row=number)
    stems = {columns.stems[key] for key in table.positions}
    for position, header in list(table.unread.items()):
        stem, about = columns.hinted(header), phrases_of("remark").found_in(header)
        if "beside_the_point" in about and stem not in _GRAVE:
            continue
        if "run_time" not in about:
            stem = stem or columns.hinted_by_unit(header)
        if _names_units_of_time(table, position) and "repair_time" in stems:
            stem = "repair_time"
        if rows := _rows_out_of_service(table, position, is_status=stem in _STATUSES):
            account.unread(section, table.place, "account.status_words", header=header, rows=rows)
        elif stem and _may_count(table, position, stem, stems):
            touched: Section = "hydraulics" if stem in _ONLY_FOR_HYDRAULICS else section
            touched = "network" if stem == "category" else touched
            account.unread(touched, table.place, "account.column_like", header=header, key=stem)
        else:
            continue
        del table.unread[position]
    enter_table(table, kind, account)


def _may_count(table: Table, position: int, stem: str, stems_read: set[str]) -> bool:
    """Whether an unread column whose header points to a key could change a verdict."""
    if stem in _STATUSES or (stem in stems_read and stem not in _GRAVE):
        return False
    if stem in ("material", "feeds", "from", "to", "category"):
        return True
    cells = [cell for cell in table.cells_at(position) if cell is not None]
    # In Russian "год" is the year.
    if (
        all(re.fullmatch(r"(19|20)\d\d(\.0)?", str(cell)) for cell in cells)
        and stem == "repair_time"
    ):
        return False
    amounts = [cell for cell in cells if is_figure(cell) or str(cell)[0].isdigit()]
    return any(not is_date(cell) for cell in amounts) or _names_units_of_time(table, position)


def _names_units_of_time(table: Table, position: int) -> bool:
    """Whether a column says "доби" or "хв" of the figures in another."""
    words = {str(cell).rstrip(".") for cell in table.cells_at(position) if cell is not None}
    return any(len(word) > 1 and time_unit(word) in ("days", "minutes") for word in words)


def _statuses_in(cell: object) -> set[str]:
    """Outside a column of statuses, 0 and 1 are not among them."""
    return phrases_of("status").found_in(re.sub(r"\d", "", str(cell)))


def _rows_out_of_service(table: Table, position: int, is_status: bool) -> list[int]:
    """The rows that an unread column calls closed. In a status column, any that it leaves open."""

    @cache
    def is_doubtful(cell: object) -> bool:
        return _statuses_in(cell) != {"open"} if is_status else "closed" in _statuses_in(cell)

    answers = set(table.cells_at(position))
    with suppress(Fault):
        # One yes or no for every row cannot mean that they are all out of service.
        if is_status and len(answers) == 1 and len(table.rows) > 1:
            to_flag(answers.pop())
            return []
    filled = ((number, row[position]) for number, row in table.rows if row[position] is not None)
    return [number for number, cell in filled if is_doubtful(cell)]


def _blank_unknown_statuses(table: Table, account: Account) -> None:
    """Such a pipe is computed as open, which is the best case."""
    position, unknown = table.positions["status"], {}
    for number, cells in table.rows:
        try:
            cells[position] = None if cells[position] is None else to_status(cells[position])
        except Fault:
            unknown[number], cells[position] = str(cells[position]), None
    if unknown:
        account.unread(
            "network",
            table.place,
            "account.unknown_status",
            header=table.headers["status"],
            words=list(dict.fromkeys(unknown.values())),
            rows=list(unknown),
        )
