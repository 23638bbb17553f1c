"""Which sheets of a workbook hold a table, and what the others may be."""

import re
from collections.abc import Iterable
from itertools import takewhile
from pathlib import Path

from checker.model.problems import InputError, Place, suggestion
from checker.model.spelling import phrases_of
from checker.reading.tables.columns import columns_of, normal, vocabulary
from checker.reading.tables.headers import TITLE_ROWS, Header, HeaderFinder
from checker.reading.tables.spreadsheet import Cells
from checker.reading.tables.table import Table, holds_data, is_date, tidy_row

Sheets = dict[str, Cells]

_TIMED_KEYS = ("date", "start", "start_time", "end", "end_time")
_A_DATE_OR_TIME = re.compile(r"\d[.:/-]\d\d|\d{5}|\d [^\W\d]{3}")


def sheet_kind(name: str) -> str | None:
    """The table that a sheet's name stands for."""
    return next((kind for kind, title in _titles() if normal(name) == title), None)


def _titles() -> list[tuple[str, str]]:
    return [
        (kind, normal(title))
        for kind, titles in vocabulary()["sheets"].items()
        for title in (kind, *titles.values())
    ]


def continues(name: str, kind: str) -> bool:
    """Whether a sheet is named like "Труби 2"."""
    return any(own == kind and normal(name).startswith(f"{title} ") for own, title in _titles())


def named_sheets(sheets: Sheets, names: Iterable[str], path: Path) -> list[str]:
    """The sheets that a project names, as the workbook spells them."""
    found = []
    for wanted in names:
        alike = [name for name in sheets if normal(name) == normal(wanted)]
        if not alike:
            hint = suggestion(wanted, sheets)
            raise InputError.at(Place(str(path)), "error.no_sheet", name=wanted, hint=hint)
        found.append(wanted if wanted in alike else alike[0])
    return list(dict.fromkeys(found))


def fitting_sheets(sheets: Sheets, finder: HeaderFinder) -> list[str]:
    """The sheets that hold a table, the surest first. There is one unless all are ignored."""
    kind = finder.kind
    headers = {
        name: finder.find(cells)
        for name, cells in sheets.items()
        if not finder.account.is_ignored(name)
    }
    titled = [name for name in headers if sheet_kind(name) == kind]
    untitled = [name for name in headers if sheet_kind(name) is None]
    candidates = titled or [name for name in untitled if headers[name].score] or list(headers)
    if not candidates:
        return []
    surest = max(candidates, key=lambda name: headers[name].score)
    others = []
    for name in (*titled, *untitled):
        # Beside a sheet that is named for a table of the design, the others may be anything.
        may_join = kind == "log" or not titled or name in titled or continues(name, kind)
        is_retired = kind != "log" and phrases_of("status").found_in(name) - {"open"}
        is_alike = is_like(sheets[name], headers[surest], finder)
        if name != surest and may_join and is_alike and not is_retired:
            others.append(name)
    return [surest, *others]


def is_like(cells: Cells, surest: Header, finder: HeaderFinder) -> bool:
    """Whether a sheet may hold more of the table that has a header."""
    header = finder.find(cells)
    if finder.kind == "log" and not _has_times(cells, header):
        return False
    stems = columns_of(finder.kind).stems
    telling = set(vocabulary()["telling"].get(finder.kind, []))
    own, usual = ({stems[key] for key in each.keys} & telling for each in (header, surest))
    return own == usual and finder.fits(header, min(2, surest.score))


def _has_times(cells: Cells, header: Header) -> bool:
    """A table of pipes has "Від" and "До" too, with nodes under them."""
    positions = [i for i, meaning in header.meanings.items() if meaning.key in _TIMED_KEYS]
    rows = cells[header.last_row + 1 :][: 4 * TITLE_ROWS]
    filled = [row[i] for row in rows for i in positions if i < len(row) and row[i] != ""]
    return not filled or any(_A_DATE_OR_TIME.search(str(cell)) for cell in filled)


def repeats(table: Table, others: Iterable[Table]) -> bool:
    """Whether most of a table's rows name things that others name too, as a variant's would."""
    own = _identities(table)
    known = {identity for other in others for identity in _identities(other)}
    return bool(own) and 2 * sum(identity in known for identity in own) >= len(own)


def _identities(table: Table) -> list[frozenset[str]]:
    present = table.positions.keys()
    keys = present & {"from", "to", "pipe", "node", "facility"} or present & {"id", "name", "part"}
    return [
        frozenset(normal(cells[table.positions[key]]).removesuffix(" 0") for key in keys)
        for _, cells in table.rows
    ]


def may_hold_rows(cells: Cells, finder: HeaderFinder) -> bool:
    """Whether a sheet that was not read looks as if it had rows of this kind of table."""
    rows = [row for row in map(tidy_row, cells[: 4 * TITLE_ROWS]) if row.count(None) < len(row)]
    if not any(map(holds_data, rows)):
        return finder.fits(finder.find(cells)) and len(rows) > 1
    if finder.kind == "log" and any(holds_data(row) and any(map(is_date, row)) for row in rows):
        return True
    header = finder.find(cells)
    if finder.kind == "log":
        return finder.fits(header) and _has_times(cells, header)
    if finder.fits(header):
        return True
    above = takewhile(lambda row: not holds_data(row), rows)
    headers = [row for row in above if len(row) - row.count(None) > 1]
    hinted = {columns_of(finder.kind).hinted(str(cell)) for row in headers for cell in row if cell}
    return not headers or not hinted.isdisjoint(("from", "to", "repair_time", "failure_rate"))
