"""Enters in the account what became of a table's columns and rows."""

from functools import cache

from checker.language.messages import Message
from checker.model.account import Account, Section
from checker.model.network import to_status
from checker.model.problems import Fault, Place
from checker.model.spelling import phrases_of
from checker.reading.columns import columns_of
from checker.reading.table import Table, is_figure
from checker.reading.table_layout import Layout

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
_ONLY_FOR_HYDRAULICS = ("required_head", "storeys", "roughness", "elevation")
# A second column of these may be the one that counts.
_GRAVE = ("repair_time", "failure_rate")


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
        Message("account.column_as", header=table.headers[key], key=key)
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
    stems = {columns.stems[key] for key in table.positions}
    for position, header in list(table.unread.items()):
        stem = columns.hinted(header)
        if rows := _rows_out_of_service(table, position, is_status=stem == "status"):
            account.unread(section, table.place, "account.status_words", header=header, rows=rows)
        elif stem and _may_count(table, position, stem, stems):
            touched: Section = "hydraulics" if stem in _ONLY_FOR_HYDRAULICS else section
            account.unread(touched, table.place, "account.column_like", header=header, key=stem)
        else:
            continue
        del table.unread[position]
    enter_table(table, kind, account)


def _may_count(table: Table, position: int, stem: str, stems_read: set[str]) -> bool:
    """Whether an unread column whose header points to a key could change a verdict."""
    if stem == "status" or (stem in stems_read and stem not in _GRAVE):
        return False
    if stem in ("material", "feeds", "from", "to"):
        return True
    return any(is_figure(cell) or str(cell)[0].isdigit() for cell in table.cells_at(position))


def _rows_out_of_service(table: Table, position: int, is_status: bool) -> list[int]:
    """The rows that an unread column calls closed. In a status column, any that it leaves open."""

    @cache
    def is_doubtful(cell: object) -> bool:
        if is_status:
            return phrases_of("status").found_in(str(cell).removesuffix(".0")) != {"open"}
        words = "".join(letter for letter in str(cell) if not letter.isdigit())
        return isinstance(cell, str) and "closed" in phrases_of("status").found_in(words)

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
