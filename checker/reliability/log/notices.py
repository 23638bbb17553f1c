"""How early subscribers were told of planned work, and how soon of accidents."""

import math
from collections.abc import Callable, Sequence
from datetime import date

import numpy as np

from checker.language.messages import Message
from checker.model.clock import Clock
from checker.model.indicators import Bounded, Values
from checker.model.units import SECONDS_PER_HOUR
from checker.reliability.log.calendar import NOT_COVERED, Period
from checker.reliability.log.zone_rows import Window, ZoneRows, open_rows_reason

# A row's best and worst reading.
Readings = Callable[[Window], tuple[float, float]]


def notice_values(rows: ZoneRows, period: Period, clock: Clock, holidays: Sequence[date]) -> Values:
    """The worst notice among the rows that may start in a month."""

    def working_days(window: Window) -> tuple[float, float]:
        assert window.row.notified is not None
        told = clock.wall(window.row.notified).date()
        starts = (clock.wall(start).date() for start in (window.last_start, window.first))
        most, least = (int(np.busday_count(told, day, holidays=holidays)) for day in starts)
        return most, least

    planned, accidents = _of_kind(rows, planned=True), _of_kind(rows, planned=False)
    values = {
        "planned_outages": count_of(planned, True, period),
        "accidents": count_of(accidents, False, period),
        "shortest_notice_working_days": _worst(planned, period, working_days, min, -math.inf),
        "longest_notice_delay_h": _worst(accidents, period, _delay_h, max, math.inf),
    }
    return {name: value for name, value in values.items() if value is not None}


def _of_kind(rows: ZoneRows, planned: bool) -> ZoneRows:
    chosen = ZoneRows()
    for windows, are_certain in ((rows.certain, True), (rows.possible, False)):
        for window in windows:
            if "ambiguous_planning" in window.row.defects:
                chosen.possible.append(window)
            elif window.row.planned == planned:
                (chosen.certain if are_certain else chosen.possible).append(window)
    return chosen


def breaks_and_planned(rows: ZoneRows, period: Period) -> tuple[float | Bounded, float | Bounded]:
    """How many rows are accidents, and how many are planned work."""
    accidents, planned = _of_kind(rows, planned=False), _of_kind(rows, planned=True)
    return count_of(accidents, False, period), count_of(planned, True, period)


def count_of(rows: ZoneRows, planned: bool, period: Period) -> float | Bounded:
    """The number of rows, which is a range if some may not count."""
    least = len(rows.certain)
    # A row that is cancelled, or only perhaps planned, still counts by its plain reading.
    usual = least + sum(_is_plainly(window, planned) for window in rows.possible)
    if not period.covered:
        return Bounded(usual, least, math.inf, NOT_COVERED)
    if not rows.possible:
        return least
    reason = open_rows_reason([window.row for window in rows.possible])
    return Bounded(usual, least, least + len(rows.possible), reason)


def _is_plainly(window: Window, planned: bool) -> bool:
    row = window.row
    is_ours = row.counts_for_certain or "cancelled" in row.defects
    return is_ours and row.start is not None and row.planned == planned


def _delay_h(window: Window) -> tuple[float, float]:
    row = window.row
    assert row.notified is not None
    least = (row.notified_earliest or row.notified) - window.last_start
    most = row.notified + (1 if row.notified_earliest else 0) - window.first
    return max(0.0, least / SECONDS_PER_HOUR), max(0.0, most / SECONDS_PER_HOUR)


def _worst(
    rows: ZoneRows,
    period: Period,
    readings: Readings,
    worse: Callable[[list[float]], float],
    unlimited: float,
) -> float | Bounded | None:
    """The worst figure among some rows, from their best readings to their worst."""
    windows = [*rows.certain, *rows.possible]
    told = [w for w in windows if w.row.notified is not None and w.row.start is not None]
    if not told:
        return None
    by_row = {id(window): readings(window) for window in told}
    sure = [by_row[id(window)][0] for window in rows.certain if id(window) in by_row]
    best = worse(sure) if sure else by_row[id(told[0])][0]
    worst = worse([pair[1] for pair in by_row.values()])
    open_rows = [w.row for w in told if worse([best, by_row[id(w)][1]]) != best]
    reason = open_rows_reason(open_rows)
    if silent := [window.row.label for window in windows if id(window) not in by_row]:
        worst, reason = unlimited, Message("reason.no_notice", rows=silent)
    elif not period.covered:
        worst, reason = unlimited, NOT_COVERED
    return best if worst == best else Bounded.towards(best, worst, reason)
