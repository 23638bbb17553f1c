"""What the words in a log's row say: which service, what kind of outage, and whether planned."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from checker.model.account import Account
from checker.model.operations import Event
from checker.model.problems import Fault
from checker.model.spelling import phrases_of
from checker.model.values import to_flag
from checker.reading.log.headings import Heading
from checker.reading.log.places import without_dittos
from checker.reading.table import Table

# These may also be why the water was off.
_MAY_BE_A_CAUSE = frozenset(("power", "gas"))
_NO_WORDS: frozenset[str] = frozenset()

Meanings = list[frozenset[str]]


def _meanings(cells: Sequence[Any], find: Callable[[Any], set[str]]) -> Meanings:
    remembered = cache(lambda cell: frozenset(find(cell)))
    return [remembered(cell) if isinstance(cell, str) else _NO_WORDS for cell in cells]


def _found(table: Table, key: str, topic: str) -> Meanings:
    return _meanings(without_dittos(table.column(key)), phrases_of(topic).found_in)


def of_own_service(
    table: Table, events: list[Event], headings: list[Heading], own: str, account: Account
) -> list[bool]:
    """Whether each row may be an outage of the project's service. The others are listed."""
    position = _service_column(table, own)
    cells = [None] * len(events) if position is None else without_dittos(table.cells_at(position))
    is_named = position is not None and position == table.positions.get("service")
    find = phrases_of("service").found_in if is_named else phrases_of("service").whole
    services = _meanings(cells, find)
    lists_services = is_named or any(own in found for found in services)
    if position in table.selected_by:
        return [True] * len(events)
    kept, others = [], defaultdict[str, list[int]](list)
    for event, cell, found, heading in zip(events, cells, services, headings, strict=True):
        if cell is None and heading.service:
            cell, found = heading.text, frozenset([heading.service])
        is_other = bool(found) and own not in found
        is_cause = is_other and found <= _MAY_BE_A_CAUSE and not lists_services
        if is_cause or (is_named and cell is not None and not found):
            event.defects += ("unknown_service",)
        elif is_other:
            others[str(cell)].append(event.row)
        kept.append(is_cause or not is_other)
    for word, rows in others.items():
        account.enter("doubtful", table.place, "account.other_service", word=word, rows=rows)
    return kept


def _service_column(table: Table, own: str) -> int | None:
    """The column that names each row's service, whatever its header."""
    if "service" in table.positions:
        return table.positions["service"]
    for position in table.unread:
        services = _meanings(table.cells_at(position), phrases_of("service").whole)
        named = set().union(*services)
        if own in named and len(named) > 1:
            table.adopt(position, "service")
            return position
    return table.positions.get("kind")


def read_kinds(table: Table, events: list[Event]) -> None:
    """A word that is not known leaves a row an interruption, which is the worse kind."""
    cells = without_dittos(table.column("kind"))
    says_more = [_found(table, "kind", topic) for topic in ("planning", "service")]
    for event, cell, kinds, *more in zip(
        events, cells, _found(table, "kind", "kind"), *says_more, strict=True
    ):
        if kinds == {"reduction"}:
            event.reduction = True
        elif kinds - {"interruption"}:
            event.defects += ("ambiguous_kind",)
        elif cell is not None and not kinds and not any(more):
            add_unreadable(event)


def read_planning(table: Table, events: list[Event]) -> None:
    """The column `planned` decides, then `kind`, then `cause`. Any other column can raise doubt."""
    stated = [_planning_flag(cell) for cell in without_dittos(table.column("planned"))]
    sources = [stated, _found(table, "kind", "planning"), _found(table, "cause", "planning")]
    find = phrases_of("planning").found_in
    notes = [_meanings(table.cells_at(position), find) for position in table.unread]
    for index, event in enumerate(events):
        said = next((source[index] for source in sources if source[index]), _NO_WORDS)
        if said - {"either"} in ({"planned"}, {"unplanned"}):
            event.planned = "planned" in said
        elif said or any(note[index] - {"unplanned"} for note in notes) or _was_foretold(event):
            event.defects += ("ambiguous_planning",)


@cache
def _planning_flag(cell: object) -> frozenset[str]:
    if cell is None:
        return _NO_WORDS
    try:
        return frozenset(["planned" if to_flag(cell) else "unplanned"])
    except Fault:
        return frozenset(phrases_of("planning").found_in(cell) or ["either"])


def _was_foretold(event: Event) -> bool:
    """Notice on an earlier day is seldom that of an accident."""
    start = event.earliest or event.start
    return start is not None and event.notified is not None and start - event.notified > 6 * 3600


def read_progress(table: Table, events: list[Event]) -> None:
    """A row that is still open may end later than it says, and a cancelled one may not count."""
    if "status" not in table.positions or table.positions["status"] in table.selected_by:
        return
    for event, found in zip(events, _found(table, "status", "progress"), strict=True):
        if "cancelled" in found:
            event.defects += ("cancelled",)
        elif "ongoing" in found:
            event.latest, event.most_seconds = float("inf"), None
            if "no_end" not in event.defects:
                event.defects += ("no_end",)


def add_unreadable(event: Event) -> None:
    """Mark a row, once, as having a cell that could not be read."""
    if "unreadable_cell" not in event.defects:
        event.defects += ("unreadable_cell",)
