"""Enters in the account what became of a table's columns and rows.

A column or a heading that was not read is entered as `unread` if it could change a verdict. The
findings on its section of the project then do not pass.
"""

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
from checker.reading.tables.layout import SheetLayout
from checker.reading.tables.table import Table, is_date, is_figure

# For each kind of table, the section whose findings cannot pass if part of the table is unread.
AFFECTED_SECTION: dict[str, Section] = {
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
    "hydrants": "fire",
    "events": "events",
    "manual_checks": "manual_checks",
}
# Any other column of these may hold a verdict, or more that is out of service.
_KINDS_WITH_NO_SPARE_COLUMNS = ("events", "manual_checks")
_HYDRAULIC_STEMS = ("required_head", "storeys", "roughness", "elevation", "demand")
_STATUS_STEMS = ("status", "in_service")
# Verdicts rest on these so directly that even a second column of one may be the one that counts.
_DECISIVE_STEMS = ("repair_time", "failure_rate", "demand")
# The cells of these are names or words, so a column may count though it holds no figure.
_WORDED_STEMS = ("material", "feeds", "from", "to", "category")
_CALENDAR_YEAR = re.compile(r"(19|20)\d\d(\.0)?")


def enter_other_rows(layout: SheetLayout, kind: str, place: Place, account: Account) -> None:
    """Enter the rows of a sheet that are in no table, and the columns that the user set aside."""
    if layout.title_rows:
        account.enter("left_out", place, "account.title_rows", rows=layout.title_rows)
    if layout.skipped_rows:
        account.enter("left_out", place, "account.skipped_rows", rows=layout.skipped_rows)
    if layout.stray_rows:
        account.unread(AFFECTED_SECTION[kind], place, "account.stray_rows", rows=layout.stray_rows)
    if layout.set_aside_columns:
        headers = list(dict.fromkeys(layout.set_aside_columns))
        account.enter("set_aside", place, "account.columns_set_aside", headers=headers)


def enter_table(table: Table, kind: str, account: Account) -> None:
    """Enter which column of a table was read as which key, and which columns were not needed."""
    descriptions = []
    for key in sorted(table.positions, key=lambda key: table.positions[key]):
        if table.headers[key] == key:
            descriptions.append(Message("account.column", key=key))
        else:
            descriptions.append(Message("account.column_as", header=table.headers[key], key=key))
    # A list in a message is cut short. These must all be shown, so they are chained instead.
    columns = descriptions[0]
    for description in descriptions[1:]:
        columns = Message("account.and_next", first=columns, next=description)
    account.enter(
        "used", table.place, "account.table", table=kind, count=len(table.rows), columns=columns
    )
    if table.unread:
        headers = list(table.unread.values())
        account.enter("left_out", table.place, "account.other_columns", headers=headers)


def enter_design_table(table: Table, kind: str, account: Account) -> None:
    """Enter any table but the log, with each unread part of it that could change a verdict."""
    if "status" in table.positions:
        _blank_unknown_statuses(table, account)
    _enter_headings_that_may_count(table, kind, account)
    _enter_columns_that_may_count(table, kind, account)
    if kind in _KINDS_WITH_NO_SPARE_COLUMNS:
        for header in table.unread.values():
            account.unread(
                AFFECTED_SECTION[kind], table.place, "account.unknown_column", header=header
            )
        table.unread.clear()
    enter_table(table, kind, account)


def _blank_unknown_statuses(table: Table, account: Account) -> None:
    """Read the column of statuses, and empty each cell that is not understood.

    A pipe with no status is computed as open. That is the best case, so the cell is entered as
    unread.
    """
    position = table.positions["status"]
    unknown_by_row = {}
    for number, cells in table.rows:
        if cells[position] is None:
            continue
        try:
            cells[position] = to_status(cells[position])
        except Fault:
            unknown_by_row[number] = str(cells[position])
            cells[position] = None
    if unknown_by_row:
        account.unread(
            "network",
            table.place,
            "account.unknown_status",
            header=table.headers["status"],
            words=list(dict.fromkeys(unknown_by_row.values())),
            rows=list(unknown_by_row),
        )


def _enter_headings_that_may_count(table: Table, kind: str, account: Account) -> None:
    """Enter as unread each heading that calls rows closed, or gives them a decisive figure."""
    section = AFFECTED_SECTION[kind]
    for number, heading in table.headings:
        is_decisive = columns_of(kind).hinted(heading) in _DECISIVE_STEMS
        gives_a_figure = is_decisive and bool(re.search(r"\d", heading))
        if gives_a_figure or "closed" in _statuses_in(heading):
            account.unread(section, table.place, "account.status_heading", text=heading, row=number)


def _enter_columns_that_may_count(table: Table, kind: str, account: Account) -> None:
    """Enter as unread each column with no key that could change a verdict.

    These columns are taken out of `table.unread`, so those that stay there are not needed.
    """
    columns = columns_of(kind)
    stems_read = {columns.stems[key] for key in table.positions}
    for position, header in list(table.unread.items()):
        stem = columns.hinted(header)
        topics = phrases_of("remark").found_in(header)
        if "beside_the_point" in topics and stem not in _DECISIVE_STEMS:
            continue
        # A header in hours may give a repair time, unless it says that they are hours of running.
        if stem is None and "run_time" not in topics:
            stem = columns.hinted_by_unit(header)
        if _names_units_of_time(table, position) and "repair_time" in stems_read:
            stem = "repair_time"

        rows = _rows_perhaps_closed(table, position, is_status_column=stem in _STATUS_STEMS)
        if rows:
            section = AFFECTED_SECTION[kind]
            account.unread(section, table.place, "account.status_words", header=header, rows=rows)
            del table.unread[position]
        elif stem and _could_change_a_verdict(table, position, stem, stems_read):
            section = _section_affected_by_column(stem, kind)
            account.unread(section, table.place, "account.column_like", header=header, key=stem)
            del table.unread[position]


def _section_affected_by_column(stem: str, kind: str) -> Section:
    if stem == "category":
        return "network"
    if stem in _HYDRAULIC_STEMS:
        return "hydraulics"
    return AFFECTED_SECTION[kind]


def _could_change_a_verdict(table: Table, position: int, stem: str, stems_read: set[str]) -> bool:
    """Return whether an unread column whose header points to a stem could change a verdict."""
    # A column of statuses counts only by its rows, which `_rows_perhaps_closed` looks at.
    if stem in _STATUS_STEMS:
        return False
    if stem in stems_read and stem not in _DECISIVE_STEMS:
        return False
    if stem in _WORDED_STEMS:
        return True
    cells = [cell for cell in table.cells_at(position) if cell is not None]
    # The header "Год" looks like hours in Ukrainian, but in Russian it is the year.
    if stem == "repair_time" and all(_CALENDAR_YEAR.fullmatch(str(cell)) for cell in cells):
        return False
    amounts = [cell for cell in cells if is_figure(cell) or str(cell)[0].isdigit()]
    return any(not is_date(cell) for cell in amounts) or _names_units_of_time(table, position)


def _names_units_of_time(table: Table, position: int) -> bool:
    """Return whether a column holds "доби" or "хв", as the unit of the figures in another."""
    words = {str(cell).rstrip(".") for cell in table.cells_at(position) if cell is not None}
    return any(len(word) > 1 and time_unit(word) in ("days", "minutes") for word in words)


def _statuses_in(cell: object) -> set[str]:
    """Return the statuses that a text names in words. Here 0 and 1 are not taken for statuses."""
    return phrases_of("status").found_in(re.sub(r"\d", "", str(cell)))


def _rows_perhaps_closed(table: Table, position: int, is_status_column: bool) -> list[int]:
    """Return the numbers of the rows that an unread column may put out of service.

    In a column that is headed as a status, these are all the filled rows that do not plainly say
    "open". In any other column, they are the rows that say "closed".
    """
    if is_status_column and _is_one_flag_throughout(table, position):
        # One yes or no for every row cannot mean that they are all out of service.
        return []

    @cache
    def may_be_closed(cell: object) -> bool:
        if is_status_column:
            return _statuses_in(cell) != {"open"}
        return "closed" in _statuses_in(cell)

    return [
        number
        for number, cells in table.rows
        if cells[position] is not None and may_be_closed(cells[position])
    ]


def _is_one_flag_throughout(table: Table, position: int) -> bool:
    """Return whether a column of several rows has the same yes or no in all of them."""
    values = set(table.cells_at(position))
    if len(values) == 1 and len(table.rows) > 1:
        with suppress(Fault):
            to_flag(values.pop())
            return True
    return False
