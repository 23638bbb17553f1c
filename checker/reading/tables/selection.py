"""Keeps the rows of a table that a project's `where` selects."""

from collections import Counter
from collections.abc import Mapping, Sequence
from difflib import get_close_matches

from checker.language.messages import Message
from checker.model.account import Account
from checker.model.problems import InputError
from checker.reading.tables.columns import normal
from checker.reading.tables.table import Table


def select_rows(table: Table, where: Mapping[str, Sequence[str]], account: Account) -> None:
    """A row with an empty cell in the column is kept, since nothing says that it is another's."""
    for name, wanted in where.items():
        position = _position_of(name, table)
        spellings = set(map(normal, wanted))
        kept, others = [], Counter[str]()
        for number, cells in table.rows:
            text = "" if cells[position] is None else str(cells[position]).removesuffix(".0")
            if not text or normal(text) in spellings:
                kept.append((number, cells))
            else:
                others[text] += 1
        table.rows = kept
        table.unread.pop(position, None)
        if others:
            values = [Message("account.value_in_rows", word=v, count=n) for v, n in others.items()]
            account.enter("set_aside", table.place, "account.where", header=name, values=values)
        if near := [text for text in others if _is_near(normal(text), spellings)]:
            account.enter("doubtful", table.place, "account.where_near", header=name, words=near)
        table.selected_by.add(position)


def _is_near(value: str, wanted: set[str]) -> bool:
    """Whether a value holds a wanted one, or differs from it by a slip."""
    if any(f" {text} " in f" {value} " for text in wanted):
        return True
    return not any(map(str.isdigit, value)) and bool(get_close_matches(value, wanted, cutoff=0.8))


def _position_of(name: str, table: Table) -> int:
    headers = {table.positions[key]: table.headers[key] for key in table.positions} | table.unread
    for position, header in headers.items():
        if normal(header) == normal(name):
            return position
    if name in table.positions:
        return table.positions[name]
    found = [headers[position] for position in sorted(headers)]
    raise InputError.at(table.place, "error.where_column_absent", header=name, headers=found)
