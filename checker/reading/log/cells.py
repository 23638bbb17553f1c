"""Helpers for reading a log's columns of words, and for marking the rows that have defects."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from checker.model.operations import Defect, Event
from checker.model.spelling import word_lists

# The meanings of the known phrases in one cell, such as {"planned"} or {"water", "sewerage"}.
CellMeanings = frozenset[str]
NO_MEANINGS: CellMeanings = frozenset()

_LONGEST_DITTO = 11


def fill_dittos(cells: list[Any]) -> list[Any]:
    """Return a column with each ditto, such as "-//-" or "те саме", replaced by the cell above."""
    dittos = set(word_lists("places")["ditto"])
    filled = []
    previous = None
    for cell in cells:
        is_short_text = isinstance(cell, str) and len(cell) <= _LONGEST_DITTO
        is_ditto = is_short_text and cell.strip("-–— ").lower() in dittos
        if not is_ditto:
            previous = cell
        filled.append(previous)
    return filled


def find_meanings(cells: Sequence[Any], find: Callable[[Any], set[str]]) -> list[CellMeanings]:
    """Return the meanings that `find` sees in each cell. Each distinct text is searched once."""
    find_once = cache(lambda text: frozenset(find(text)))
    return [find_once(cell) if isinstance(cell, str) else NO_MEANINGS for cell in cells]


def add_defect_once(event: Event, defect: Defect) -> None:
    """Give an event a defect, unless it has that defect already."""
    if defect not in event.defects:
        event.defects += (defect,)
