"""Doubts that a row's free text raises. A remark is never read as a fact."""

import re
from contextlib import suppress
from functools import lru_cache

from checker.model.operations import Defect, Event
from checker.model.problems import Fault
from checker.model.spelling import phrases_of
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR
from checker.model.values import to_hours, to_number
from checker.reading.tables.table import Table

_A_DATE = re.compile(r"\d\d?\.\d\d")
_AN_AMOUNT = re.compile(r"\d[\d.,]* ?[^\W\d]+")
# A remark of repeats, or of a longer outage, is taken to reach this far.
_REACH_S = 31 * SECONDS_PER_DAY
# A deeper fall in supply is an interruption.
_DEEPEST_REDUCTION_PERCENT = 30


def read_remarks(table: Table, events: list[Event]) -> None:
    """Widen what each row may mean by its cause and by its unread cells."""
    for position, header in table.unread.items():
        for event, cell in zip(events, table.cells_at(position), strict=True):
            if isinstance(cell, str):
                _doubt_by_text(event, cell)
            if event.reduction and cell is not None and "%" in f"{header}{cell}":
                _doubt_by_depth(event, cell)
    for event, cell in zip(events, table.column("cause"), strict=True):
        if isinstance(cell, str):
            _doubt_by_text(event, cell)


@lru_cache(maxsize=10_000)
def _topics(text: str) -> set[str]:
    return phrases_of("remark").found_in(text) | phrases_of("progress").found_in(text)


def _doubt_by_text(event: Event, text: str) -> None:
    topics = _topics(text)
    if "no_shutoff" in topics:
        _add(event, "cancelled")
    if "no_water" in topics and event.reduction:
        event.reduction = False
        _add(event, "ambiguous_kind")
    if event.end is None or "beside_the_point" in topics:
        return
    is_longer = "no_water" in topics and _hours_in(text) * SECONDS_PER_HOUR > event.seconds + 1
    if is_longer or "more" in topics or ("also" in topics and _A_DATE.search(text)):
        event.latest, event.most_seconds = max(event.latest or 0, event.end + _REACH_S), None
        _add(event, "daily")


def _hours_in(text: str) -> float:
    """The longest time that a text names, such as "14 год"."""
    hours = [0.0]
    for amount in _AN_AMOUNT.findall(text):
        with suppress(Fault):
            hours.append(to_hours(amount))
    return max(hours)


def _doubt_by_depth(event: Event, cell: object) -> None:
    """A percentage beside a reduction may say that most of the supply was lost, or none left."""
    with suppress(Fault):
        percent = to_number(str(cell).removesuffix("%"))
        if percent > _DEEPEST_REDUCTION_PERCENT or percent == 0:
            event.reduction = False
            _add(event, "ambiguous_kind")


def _add(event: Event, defect: Defect) -> None:
    if defect not in event.defects:
        event.defects += (defect,)
