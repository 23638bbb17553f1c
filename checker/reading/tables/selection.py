"""Keeps the rows of a table that a project's `where` selects."""

from collections import Counter
from collections.abc import Mapping, Sequence
from difflib import get_close_matches

from checker.language.messages import Message
from checker.model.account import Account
from checker.model.problems import InputError
from checker.reading.tables.columns import comparable
from checker.reading.tables.table import Table

# Two values that are at least this alike, on difflib's scale from 0 to 1, may differ by a slip.
_SLIP_SIMILARITY = 0.8


def select_rows(table: Table, where: Mapping[str, Sequence[str]], account: Account) -> None:
    """Remove from a table the rows that `where` does not ask for, and account for them."""
    for header, values in where.items():
        position = _find_column(header, table)
        wanted = set(map(comparable, values))
        removed = _remove_other_rows(table, position, wanted)
        table.unread.pop(position, None)
        table.selected_by.add(position)
        if removed:
            counts = [
                Message("account.value_in_rows", word=text, count=count)
                for text, count in removed.items()
            ]
            account.enter("set_aside", table.place, "account.where", header=header, values=counts)
        near = [text for text in removed if _is_nearly_wanted(comparable(text), wanted)]
        if near:
            account.enter("doubtful", table.place, "account.where_near", header=header, words=near)


def _remove_other_rows(table: Table, position: int, wanted: set[str]) -> Counter[str]:
    """Remove the rows with an unwanted value in a column, and count them by that value.

    A row whose cell is empty is kept, since nothing says that it belongs elsewhere.
    """
    kept = []
    removed: Counter[str] = Counter()
    for number, cells in table.rows:
        cell = cells[position]
        # A spreadsheet gives the number 5 as 5.0.
        text = "" if cell is None else str(cell).removesuffix(".0")
        if not text or comparable(text) in wanted:
            kept.append((number, cells))
        else:
            removed[text] += 1
    table.rows = kept
    return removed


def _is_nearly_wanted(value: str, wanted: set[str]) -> bool:
    """Return whether a value holds a wanted one among its words, or differs from one by a slip."""
    if any(f" {text} " in f" {value} " for text in wanted):
        return True
    # "District 2" is no slip for "District 1".
    if any(map(str.isdigit, value)):
        return False
    return bool(get_close_matches(value, wanted, cutoff=_SLIP_SIMILARITY))


def _find_column(name: str, table: Table) -> int:
    """Return the position of the column that `where` names, by its header or else by our key."""
    headers = {table.positions[key]: table.headers[key] for key in table.positions} | table.unread
    for position, header in headers.items():
        if comparable(header) == comparable(name):
            return position
    if name in table.positions:
        return table.positions[name]
    present = [headers[position] for position in sorted(headers)]
    raise InputError.at(table.place, "error.where_column_absent", header=name, headers=present)
