"""Enters in the account the sheets of a workbook that no table was read from.

A sheet that may hold rows of one of the project's tables is entered as unread, so that the findings
which those rows could change do not pass.
"""

from collections.abc import Collection

from checker.model.account import Account, Fate
from checker.model.problems import InputError, Place
from checker.reading.tables.account import AFFECTED_SECTION
from checker.reading.tables.headers import HeaderFinder
from checker.reading.tables.open_workbook import OpenWorkbook, TakenTable
from checker.reading.tables.sheets import is_variant_of, kind_named_by, may_hold_rows

# With this many known columns, a sheet of any name is taken for a table that the project lacks.
_COLUMNS_OF_ANOTHER_TABLE = 3
_KINDS_ONLY_IN_A_PROJECT_WORKBOOK = ("settings", "parts")
# Their columns are too common to show what a sheet holds.
_KINDS_KNOWN_ONLY_BY_NAME = ("hydrants", "events", "manual_checks")


def account_for_other_sheets(
    book: OpenWorkbook, kinds_read: Collection[str], account: Account
) -> None:
    """Enter every sheet that was not read. `kinds_read` holds the tables that the project has."""
    for name in book.sheets:
        if name not in book.accounted_for and account.is_ignored(name):
            account.enter("set_aside", book.place_of(name), "account.sheet_set_aside")
    for name in book.left_over_sheets(account):
        place = book.place_of(name)
        resembled = _resembled_table(book, name, kinds_read, account)
        if resembled is None:
            # A sheet of the project's own workbook was probably meant to be read.
            fate: Fate = "doubtful" if book.is_project else "left_out"
            account.enter(fate, place, "account.other_sheet")
            continue
        kind = resembled.finder.kind
        if kind != "log" and _holds_a_variant(book, name, resembled):
            account.enter("doubtful", place, "account.variant_sheet")
        else:
            account.unread(AFFECTED_SECTION[kind], place, "account.sheet_like", table=kind)
    if book.has_comments:
        account.enter("left_out", Place(str(book.path)), "account.comments")


def _resembled_table(
    book: OpenWorkbook, name: str, kinds_read: Collection[str], account: Account
) -> TakenTable | None:
    """Return the table whose rows a sheet may hold. It has no parts if the project lacks it."""
    cells = book.sheets[name]
    lacking = _lacking_tables_like(book, name, kinds_read, account)
    # A sheet whose name stands for a table can hold no other.
    named_kind = kind_named_by(name)
    taken = [table for table in book.taken if named_kind in (None, table.finder.kind)]
    taken.sort(key=lambda table: table.finder.find(cells).score, reverse=True)
    # A sheet with the header of a table that was read is that table, whatever else it resembles.
    candidates = [*lacking, *taken]
    if taken:
        closest = taken[0].finder
        if closest.fits(closest.find(cells)):
            candidates = [*taken, *lacking]
    for table in candidates:
        if may_hold_rows(cells, table.finder.narrowed_to(cells)):
            return table
    return None


def _lacking_tables_like(
    book: OpenWorkbook, name: str, kinds_read: Collection[str], account: Account
) -> list[TakenTable]:
    """Return the tables that the project lacks, and that a sheet's name or header points to."""
    named_kind = kind_named_by(name)
    tables = []
    for kind in AFFECTED_SECTION:
        if kind in kinds_read:
            continue
        if kind in _KINDS_ONLY_IN_A_PROJECT_WORKBOOK and not book.is_project:
            continue
        finder = HeaderFinder(kind, {}, account)
        if named_kind is None and kind not in _KINDS_KNOWN_ONLY_BY_NAME:
            header = finder.find(book.sheets[name])
            is_like = finder.fits(header, least_score=_COLUMNS_OF_ANOTHER_TABLE)
        else:
            is_like = named_kind == kind
        if is_like:
            tables.append(TakenTable(finder, parts=[]))
    return tables


def _holds_a_variant(book: OpenWorkbook, name: str, table: TakenTable) -> bool:
    """Return whether a sheet holds another variant of a table that has been read."""
    try:
        layout = book.lay_out_further_sheet(name, table.finder)
    except InputError:
        return False
    return is_variant_of(layout.tables[0], table.parts)
