"""Decides which sheets of a workbook hold a table.

A table may go on over several sheets. Its *main sheet* is the one that fits it best, or the first
that the project names, and the others are compared with that one.
"""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from checker.model.problems import InputError, Place, suggestion
from checker.model.spelling import phrases_of
from checker.reading.tables.columns import columns_of, comparable, vocabulary
from checker.reading.tables.headers import (
    FEWEST_KNOWN_COLUMNS,
    HEADER_SEARCH_ROWS,
    Header,
    HeaderFinder,
)
from checker.reading.tables.table import (
    Row,
    SheetCells,
    Table,
    count_filled,
    holds_data,
    is_date,
    tidy_row,
)

CellsBySheet = dict[str, SheetCells]

# A sheet is judged by this many of its rows.
_SAMPLE_ROWS = 4 * HEADER_SEARCH_ROWS
_TIMED_KEYS = ("date", "start", "start_time", "end", "end_time")
# Such as "14.01" or "6:30", a spreadsheet's count of days, or "14 січ".
_A_DATE_OR_TIME = re.compile(r"\d[.:/-]\d\d|\d{5}|\d [^\W\d]{3}")
# A header that hints at one of these shows that a sheet may describe the design.
_DESIGN_STEMS = ("from", "to", "repair_time", "failure_rate")


def kind_named_by(sheet_name: str) -> str | None:
    """Return the kind of table that a sheet's name stands for, such as `pipes` for "Труби"."""
    for kind, title in _usual_titles():
        if comparable(sheet_name) == title:
            return kind
    return None


def is_named_as_continuation(sheet_name: str, kind: str) -> bool:
    """Return whether a sheet's name is the usual one with more words after it, as "Труби 2" is."""
    for titled_kind, title in _usual_titles():
        if titled_kind == kind and comparable(sheet_name).startswith(f"{title} "):
            return True
    return False


def _usual_titles() -> Iterator[tuple[str, str]]:
    """Yield each kind of table with each name that its sheet usually has, in any language."""
    for kind, titles in vocabulary()["sheets"].items():
        # A sheet that is called "Events" is more likely a log.
        for title in titles.values() if kind == "events" else (kind, *titles.values()):
            yield kind, comparable(title)


def named_sheets(sheets: CellsBySheet, names: Iterable[str], path: Path) -> list[str]:
    """Return the sheets that a project names, each once and as the workbook writes its name."""
    found = []
    for wanted in names:
        alike = [name for name in sheets if comparable(name) == comparable(wanted)]
        if not alike:
            hint = suggestion(wanted, sheets)
            raise InputError.at(Place(str(path)), "error.no_sheet", name=wanted, hint=hint)
        found.append(wanted if wanted in alike else alike[0])
    return list(dict.fromkeys(found))


def fitting_sheets(sheets: CellsBySheet, finder: HeaderFinder) -> list[str]:
    """Return the sheets that seem to hold a table, with the main sheet first.

    There is a main sheet even if none fits, so that the user is told what its header lacks.
    The list is empty only if the user has set every sheet aside.
    """
    kind = finder.kind
    headers = {
        name: finder.find(cells)
        for name, cells in sheets.items()
        if not finder.account.is_ignored(name)
    }
    if not headers:
        return []
    # A sheet is titled if its name stands for this table, and untitled if it stands for none.
    titled = [name for name in headers if kind_named_by(name) == kind]
    untitled = [name for name in headers if kind_named_by(name) is None]
    untitled_with_known_columns = [name for name in untitled if headers[name].score]
    if titled:
        candidates = titled
    elif untitled_with_known_columns:
        candidates = untitled_with_known_columns
    else:
        candidates = list(headers)
    main_sheet = max(candidates, key=lambda name: headers[name].score)

    fitting = [main_sheet]
    for name in (*titled, *untitled):
        if name == main_sheet or not _name_allows_joining(name, kind, titled):
            continue
        if may_continue_table(sheets[name], headers[main_sheet], finder):
            fitting.append(name)
    return fitting


def _name_allows_joining(sheet_name: str, kind: str, titled: list[str]) -> bool:
    """Return whether a sheet's name lets it be joined to the main sheet of a table."""
    if kind == "log":
        return True
    # A sheet with a name such as "Демонтовані" lists what is out of service.
    if phrases_of("status").found_in(sheet_name) - {"open"}:
        return False
    # Beside a sheet that is named for a design table, the others may be anything.
    return not titled or sheet_name in titled or is_named_as_continuation(sheet_name, kind)


def may_continue_table(cells: SheetCells, main_header: Header, finder: HeaderFinder) -> bool:
    """Return whether a sheet's header is enough like the main sheet's to go on with its table."""
    header = finder.find(cells)
    if finder.kind == "log" and not _has_times(cells, header):
        return False
    if _telling_stems(header, finder.kind) != _telling_stems(main_header, finder.kind):
        return False
    return finder.fits(header, least_score=min(FEWEST_KNOWN_COLUMNS, main_header.score))


def _telling_stems(header: Header, kind: str) -> set[str]:
    """Return which of the columns that all the sheets of a table must share are in a header."""
    stems = columns_of(kind).stems
    telling = set(vocabulary()["telling"].get(kind, []))
    return {stems[key] for key in header.keys} & telling


def _has_times(cells: SheetCells, header: Header) -> bool:
    """Return whether the columns that are headed as times hold any time, or are all empty.

    The headers alone do not show a log: a table of pipes has "Від" and "До" too, over its nodes.
    """
    positions = [
        position for position, meaning in header.meanings.items() if meaning.key in _TIMED_KEYS
    ]
    first_index = header.last_row + 1
    filled = []
    for row in cells[first_index : first_index + _SAMPLE_ROWS]:
        for position in positions:
            if position < len(row) and row[position] != "":
                filled.append(row[position])
    return not filled or any(_A_DATE_OR_TIME.search(str(cell)) for cell in filled)


def is_variant_of(table: Table, others: Iterable[Table]) -> bool:
    """Return whether half or more of a table's rows list things that other tables list too.

    Such a table is another variant of the design, and not a continuation of those tables.
    """
    identities = _row_identities(table)
    known = set()
    for other in others:
        known.update(_row_identities(other))
    repeated = [identity for identity in identities if identity in known]
    return bool(identities) and 2 * len(repeated) >= len(identities)


def _row_identities(table: Table) -> list[frozenset[str]]:
    """Return for each row the names that say what it lists, such as the two ends of a pipe."""
    keys = table.positions.keys() & {"from", "to", "pipe", "node", "facility"}
    if not keys:
        keys = table.positions.keys() & {"id", "name", "part"}
    positions = [table.positions[key] for key in keys]
    identities = []
    for _, cells in table.rows:
        # A spreadsheet gives the node 5 as 5.0, whose words are "5 0".
        row_names = frozenset(
            comparable(cells[position]).removesuffix(" 0") for position in positions
        )
        identities.append(row_names)
    return identities


def may_hold_rows(cells: SheetCells, finder: HeaderFinder) -> bool:
    """Return whether a sheet that was not read looks as if it had rows of a kind of table."""
    rows = [row for row in map(tidy_row, cells[:_SAMPLE_ROWS]) if count_filled(row)]
    data_rows = [row for row in rows if holds_data(row)]
    if not data_rows:
        # A table of words alone, as one of valves may be, shows only by its header.
        return finder.fits(finder.find(cells)) and len(rows) > 1
    if finder.kind == "log":
        for row in data_rows:
            if any(map(is_date, row)):
                return True
        header = finder.find(cells)
        return finder.fits(header) and _has_times(cells, header)
    return finder.fits(finder.find(cells)) or _may_be_design_data(rows, finder.kind)


def _may_be_design_data(rows: list[Row], kind: str) -> bool:
    """Return whether a sheet's data has no header at all, or a header that hints at the design."""
    header_cells = []
    for row in rows:
        if holds_data(row):
            break
        # A row with one cell is a title.
        if count_filled(row) > 1:
            header_cells += row
    if not header_cells:
        return True
    columns = columns_of(kind)
    return any(columns.hinted(str(cell)) in _DESIGN_STEMS for cell in header_cells if cell)
