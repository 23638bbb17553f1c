"""Finds the remarks that make a row ambiguous, such as "щодня" or "без води 14 год".

A remark is never read as a fact. It only widens the range of what its row may mean.
"""

import re
from contextlib import suppress
from functools import lru_cache

from checker.model.operations import Event
from checker.model.problems import Fault
from checker.model.spelling import phrases_of
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR
from checker.model.values import to_hours, to_number
from checker.reading.log.cells import add_defect_once
from checker.reading.tables.table import Table

# "12.06"
_DAY_AND_MONTH = re.compile(r"\d\d?\.\d\d")
# "14 год" or "1,5доби"
_NUMBER_AND_WORD = re.compile(r"\d[\d.,]* ?[^\W\d]+")
# A remark of repeats, or of a longer outage, is taken to reach this far past its row's end.
_REMARK_REACH_S = 31 * SECONDS_PER_DAY
# A deeper fall in supply is an interruption.
_DEEPEST_REDUCTION_PERCENT = 30


def read_remarks(table: Table, events: list[Event]) -> None:
    """Widen what each event may mean by the text in its row's unread cells and in its cause."""
    for position, header in table.unread.items():
        for event, cell in zip(events, table.cells_at(position), strict=True):
            if isinstance(cell, str):
                _apply_remark(event, cell)
            if event.reduction and cell is not None and "%" in f"{header}{cell}":
                _apply_percentage(event, cell)
    for event, cell in zip(events, table.column("cause"), strict=True):
        if isinstance(cell, str):
            _apply_remark(event, cell)


@lru_cache(maxsize=10_000)
def _meanings_of_remark(text: str) -> set[str]:
    return phrases_of("remark").found_in(text) | phrases_of("progress").found_in(text)


def _apply_remark(event: Event, text: str) -> None:
    """Mark an event whose remark says that it did not happen, was deeper, or went on longer."""
    meanings = _meanings_of_remark(text)
    if "no_shutoff" in meanings:
        add_defect_once(event, "cancelled")
    if "no_water" in meanings and event.reduction:
        _mark_as_possible_interruption(event)

    # A remark that is beside the point is about something else, such as relaying the asphalt.
    if event.end is None or "beside_the_point" in meanings:
        return
    names_longer_time = (
        "no_water" in meanings and _longest_hours_named(text) * SECONDS_PER_HOUR > event.seconds + 1
    )
    names_other_days = "also" in meanings and bool(_DAY_AND_MONTH.search(text))
    if names_longer_time or "more" in meanings or names_other_days:
        event.latest = max(event.latest or 0, event.end + _REMARK_REACH_S)
        event.most_seconds = None
        add_defect_once(event, "daily")


def _longest_hours_named(text: str) -> float:
    """Return the longest time that a text names, such as "14 год", or 0 if it names none."""
    hours = [0.0]
    for amount in _NUMBER_AND_WORD.findall(text):
        with suppress(Fault):
            hours.append(to_hours(amount))
    return max(hours)


def _apply_percentage(event: Event, cell: object) -> None:
    """Mark a reduction whose percentage may mean an interruption.

    The percentage may be the supply that was lost. If it is 0, it may be the supply that was left.
    """
    with suppress(Fault):
        percent = to_number(str(cell).removesuffix("%"))
        if percent > _DEEPEST_REDUCTION_PERCENT or percent == 0:
            _mark_as_possible_interruption(event)


def _mark_as_possible_interruption(event: Event) -> None:
    event.reduction = False
    add_defect_once(event, "ambiguous_kind")
