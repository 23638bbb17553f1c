"""Reads from a row's words what kind of outage it was, whether it was planned, and its progress.

The phrases and their meanings are in `catalogues/words.yaml`.
"""

import math
from contextlib import suppress
from functools import cache, lru_cache
from typing import cast

from checker.model.operations import Event, FaultClass
from checker.model.problems import Fault
from checker.model.spelling import phrases_of
from checker.model.units import SECONDS_PER_HOUR
from checker.model.values import one_of, to_flag
from checker.reading.log.cells import (
    NO_MEANINGS,
    CellMeanings,
    add_defect_once,
    fill_dittos,
    find_meanings,
)
from checker.reading.log.headings import LogHeading
from checker.reading.tables.table import Table

# These meanings settle whether a row was planned. The others only hint: "damage" at an accident,
# and "either" at work that is usually planned, such as flushing.
_DECISIVE_MEANINGS = frozenset(("planned", "unplanned"))
# Subscribers may be told of a leak some hours before the main is shut for it.
_HOURS_TO_SHUT_A_LEAK = 6


def _meanings_in_column(table: Table, key: str, topic: str) -> list[CellMeanings]:
    """Return what each cell of a column says on one of the catalogue's topics."""
    return find_meanings(fill_dittos(table.column(key)), phrases_of(topic).found_in)


def read_kinds(table: Table, events: list[Event]) -> None:
    """Mark the events that are reductions of supply, and those that may be.

    A word that is not known leaves an event an interruption, which is the worse kind.
    """
    cells = fill_dittos(table.column("kind"))
    kinds_by_row = _meanings_in_column(table, "kind", topic="kind")
    # A column headed "Вид" may hold "планове" or "ГВП" in place of a kind.
    planning_by_row = _meanings_in_column(table, "kind", topic="planning")
    services_by_row = _meanings_in_column(table, "kind", topic="service")
    for event, cell, kinds, planning, services in zip(
        events, cells, kinds_by_row, planning_by_row, services_by_row, strict=True
    ):
        # "Зниження тиску до нуля" is no reduction, and any other unknown word may say the same.
        if kinds == {"reduction"} and not _has_unknown_words(cell):
            event.reduction = True
        elif kinds - {"interruption"}:
            event.defects += ("ambiguous_kind",)
        elif cell is not None and not (kinds or planning or services):
            add_defect_once(event, "unreadable_cell")


@cache
def _has_unknown_words(cell: object) -> bool:
    """Return whether a cell has any words besides those for a kind and for planning."""
    return bool(phrases_of("planning").other_words(phrases_of("kind").other_words(cell)))


def read_planning(table: Table, events: list[Event], headings: list[LogHeading]) -> None:
    """Mark the events that are planned work, and those that may be.

    The `planned` column decides, then `kind`, then `cause`, then the heading. Where none of them
    does, a hint in any column, or a notice given before the start, makes the row ambiguous.
    """
    deciding_columns = [
        [_read_planned_cell(cell) for cell in fill_dittos(table.column("planned"))],
        _meanings_in_column(table, "kind", topic="planning"),
        _meanings_in_column(table, "cause", topic="planning"),
        [heading.planning for heading in headings],
    ]
    find_planning = phrases_of("planning").found_in
    unread_columns = [
        find_meanings(table.cells_at(position), find_planning) for position in table.unread
    ]
    if "fault" in table.positions:
        unread_columns.append(find_meanings(table.column("fault"), find_planning))
    for index, event in enumerate(events):
        deciding_cells = [column[index] for column in deciding_columns]
        stated = _first_decisive(deciding_cells)
        if len(stated) == 1:
            event.planned = "planned" in stated
            continue
        is_contradictory = len(stated) > 1
        hints = set().union(*deciding_cells, *(column[index] for column in unread_columns))
        if is_contradictory or _may_be_planned(event, hints):
            event.defects += ("ambiguous_planning",)


@cache
def _read_planned_cell(cell: object) -> CellMeanings:
    """Read a cell of the `planned` column: yes or no, a letter such as "П", or a phrase."""
    if cell is None:
        return NO_MEANINGS
    with suppress(Fault):
        return frozenset(["planned" if to_flag(cell) else "unplanned"])
    with suppress(Fault):
        return frozenset([one_of("planning")(cell)])
    meanings = phrases_of("planning").found_in(cell)
    return frozenset(meanings) if meanings else frozenset(["either"])


def _first_decisive(cells: list[CellMeanings]) -> CellMeanings:
    """Return "planned", "unplanned" or both, from the first of the cells that says either."""
    for meanings in cells:
        if decisive := meanings & _DECISIVE_MEANINGS:
            return decisive
    return NO_MEANINGS


def _may_be_planned(event: Event, hints: set[str]) -> bool:
    """Return whether a row's words or its early notice suggest planned work."""
    if "planned" in hints:
        return True
    if "damage" in hints:
        return _hours_of_notice(event) > _HOURS_TO_SHUT_A_LEAK
    return "either" in hints or _hours_of_notice(event) > 0


def _hours_of_notice(event: Event) -> float:
    """Return how long before its start an event was announced, or 0 if that is not known."""
    start = event.earliest or event.start
    if start is None or event.notified is None:
        return 0.0
    return (start - event.notified) / SECONDS_PER_HOUR


def read_faults(table: Table, events: list[Event]) -> None:
    """Say whose fault each event was, where `fault`, or else `cause`, plainly names one party."""
    for key in ("cause", "fault"):
        if key not in table.positions:
            continue
        for event, cell in zip(events, fill_dittos(table.column(key)), strict=True):
            if cell is None:
                continue
            fault = _party_named_by(cell)
            if fault or key == "fault":
                event.fault = fault
            if fault is None and key == "fault":
                add_defect_once(event, "unknown_fault")


@lru_cache(maxsize=1000)
def _party_named_by(cell: object) -> FaultClass | None:
    """Return the party that a cell names and nothing else. Any other word may be a denial."""
    phrases = phrases_of("fault")
    named = phrases.found_in(cell) - {"neutral"}
    if len(named) != 1 or phrases.other_words(cell):
        return None
    return cast(FaultClass, named.pop())


def read_progress(table: Table, events: list[Event]) -> None:
    """Mark the events that the `status` column shows as cancelled or as still open.

    A cancelled event may not count, and an open one may end later than its row says.
    """
    if "status" not in table.positions or table.positions["status"] in table.selected_by:
        return
    progress_by_row = _meanings_in_column(table, "status", topic="progress")
    for event, progress in zip(events, progress_by_row, strict=True):
        if "cancelled" in progress:
            event.defects += ("cancelled",)
        elif "ongoing" in progress:
            event.latest = math.inf
            event.most_seconds = None
            add_defect_once(event, "no_end")
