"""What the words in a log's row say: which service, what kind of outage, and whether planned."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from typing import Any

from checker.model.account import Account
from checker.model.operations import Event
from checker.model.problems import Fault
from checker.model.spelling import phrases_of
from checker.model.units import SECONDS_PER_HOUR
from checker.model.values import one_of, to_flag
from checker.reading.log.headings import Heading
from checker.reading.log.places import without_dittos
from checker.reading.tables.columns import columns_of
from checker.reading.tables.table import Table

# These may also be why the water was off.
_MAY_BE_A_CAUSE = frozenset(("power", "gas"))
_DECIDING = frozenset(("planned", "unplanned"))
# Subscribers may be told of a leak some hours before the main is shut for it.
_HOURS_TO_SHUT_A_LEAK = 6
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
    services = _meanings(cells, phrases_of("service").found_in)
    alone = _meanings(cells, phrases_of("service").whole)
    may_be_causes = _may_be_causes(table, position, any(own in found for found in alone))
    if position in table.selected_by:
        return [True] * len(events)
    kept, others = [], defaultdict[str, list[int]](list)
    for event, (_, row), cell, found, whole, heading in zip(
        events, table.rows, cells, services, alone, headings, strict=True
    ):
        if cell is None and heading.service:
            cell, found = heading.text, frozenset([heading.service])
            whole = found
        # A cell with unknown words beside another service's name may name ours as well.
        is_other = bool(whole) and own not in found
        is_other = is_other and not found <= may_be_causes and not _tells_of_cold_water(row, own)
        if is_other:
            others[str(cell)].append(event.row)
        elif own not in found and (found or (is_named and cell is not None)):
            event.defects += ("unknown_service",)
        kept.append(not is_other)
    for word, rows in others.items():
        account.enter("doubtful", table.place, "account.other_service", word=word, rows=rows)
    return kept


def _may_be_causes(table: Table, position: int | None, names_ours: bool) -> frozenset[str]:
    """The services whose name in a column may say why the water was off, or whose crew came."""
    key = "service" if "service" in table.positions else "kind"
    header = table.headers.get(key, "")
    about = phrases_of("header").found_in(header)
    if position is None or key == "kind":
        return _NO_WORDS if names_ours and "cause" not in about else _MAY_BE_A_CAUSE
    if columns_of("log").hinted(header) == "service" or "networks" in about:
        return _NO_WORDS
    return _MAY_BE_A_CAUSE | {"sewerage"}


def _tells_of_cold_water(row: list[Any], own: str) -> bool:
    texts = (cell for cell in row if isinstance(cell, str))
    return own == "water" and any("cold_water" in phrases_of("remark").found_in(t) for t in texts)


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
        # "Зниження тиску до нуля" is no reduction, and any other unknown word may say the same.
        if kinds == {"reduction"} and not _other_words(cell):
            event.reduction = True
        elif kinds - {"interruption"}:
            event.defects += ("ambiguous_kind",)
        elif cell is not None and not kinds and not any(more):
            add_unreadable(event)


@cache
def _other_words(cell: object) -> str:
    return phrases_of("planning").other_words(phrases_of("kind").other_words(cell))


def read_planning(table: Table, events: list[Event], headings: list[Heading]) -> None:
    """`planned` decides, then `kind`, `cause` and the heading. Any other column can raise doubt."""
    stated = [_planning_flag(cell) for cell in without_dittos(table.column("planned"))]
    sources = [stated, _found(table, "kind", "planning"), _found(table, "cause", "planning")]
    sources.append([heading.planning for heading in headings])
    find = phrases_of("planning").found_in
    notes = [_meanings(table.cells_at(position), find) for position in table.unread]
    for index, event in enumerate(events):
        words = [source[index] for source in sources]
        said = next((found & _DECIDING for found in words if found & _DECIDING), _NO_WORDS)
        hints = set().union(*words, *(note[index] for note in notes))
        is_foretold = _notice_hours(event) > (_HOURS_TO_SHUT_A_LEAK if "damage" in hints else 0)
        is_usually_planned = "either" in hints and "damage" not in hints
        if len(said) == 1:
            event.planned = "planned" in said
        elif said or "planned" in hints or is_usually_planned or is_foretold:
            event.defects += ("ambiguous_planning",)


@cache
def _planning_flag(cell: object) -> frozenset[str]:
    if cell is None:
        return _NO_WORDS
    with suppress(Fault):
        return frozenset(["planned" if to_flag(cell) else "unplanned"])
    with suppress(Fault):
        return frozenset([one_of("planning")(cell)])
    return frozenset(phrases_of("planning").found_in(cell) or ["either"])


def _notice_hours(event: Event) -> float:
    """How long before its start a row was announced. An accident seldom is."""
    start = event.earliest or event.start
    if start is None or event.notified is None:
        return 0.0
    return (start - event.notified) / SECONDS_PER_HOUR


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
