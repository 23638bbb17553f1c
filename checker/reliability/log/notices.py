"""Counts planned work and accidents, and finds how promptly subscribers were told of each.

Planned work is judged by the working days of notice before it starts. An accident is judged by the
hours from its start until the notice.
"""

import math
from collections.abc import Callable, Sequence
from datetime import date
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.language.messages import Message
from checker.model.clock import Clock
from checker.model.indicators import Bounded, Values
from checker.model.operations import Event
from checker.model.units import SECONDS_PER_HOUR
from checker.reliability.log.ambiguity import NOT_COVERED, ambiguous_rows_reason
from checker.reliability.log.calendar import CalendarPeriod
from checker.reliability.log.windows import RowWindow
from checker.reliability.log.zone_rows import ZoneRows


class _RowNotice(NamedTuple):
    """One row's figure of notice. Its two readings differ where a date has no time of day."""

    row: Event
    best: float
    worst: float


def notice_values(
    rows: ZoneRows, month: CalendarPeriod, clock: Clock, holidays: Sequence[date]
) -> Values:
    """Return the counts and the worst notices of the rows that may start in a month."""
    values: Values = {
        "planned_outages": count_rows(rows, month, planned=True),
        "accidents": count_rows(rows, month, planned=False),
    }
    shortest_notice = _worst_notice(
        select_rows(rows, planned=True),
        month,
        measure=partial(_working_days_of_notice, clock=clock, holidays=holidays),
        pick_worst=min,
        worst_conceivable=-math.inf,
    )
    if shortest_notice is not None:
        values["shortest_notice_working_days"] = shortest_notice
    longest_delay = _worst_notice(
        select_rows(rows, planned=False),
        month,
        measure=_hours_of_delay,
        pick_worst=max,
        worst_conceivable=math.inf,
    )
    if longest_delay is not None:
        values["longest_notice_delay_h"] = longest_delay
    return values


def count_rows(rows: ZoneRows, period: CalendarPeriod, *, planned: bool) -> float | Bounded:
    """Count the rows of planned work, or else of accidents. It is a range if some may not count."""
    selected = select_rows(rows, planned=planned)
    least = len(selected.certain)
    # The value that is shown within a range takes each row as it stands.
    counted_as_they_stand = [
        window for window in selected.possible if _counts_as_it_stands(window.row, planned)
    ]
    shown = least + len(counted_as_they_stand)
    if not period.is_covered:
        return Bounded(shown, low=least, high=math.inf, reason=NOT_COVERED)
    if not selected.possible:
        return least
    reason = ambiguous_rows_reason([window.row for window in selected.possible])
    return Bounded(shown, low=least, high=least + len(selected.possible), reason=reason)


def select_rows(rows: ZoneRows, *, planned: bool) -> ZoneRows:
    """Return the rows of planned work, or else of accidents. An ambiguous row may be either."""
    selected = ZoneRows()
    for window, is_certain in rows.with_certainty():
        if "ambiguous_planning" in window.row.defects:
            selected.add(window, is_certain=False)
        elif window.row.planned == planned:
            selected.add(window, is_certain)
    return selected


def _counts_as_it_stands(row: Event, planned: bool) -> bool:
    """Return whether a row counts on its plain reading, even if cancelled or perhaps planned."""
    is_of_this_system = row.counts_for_certain or "cancelled" in row.defects
    return is_of_this_system and row.start is not None and row.planned == planned


def _working_days_of_notice(
    window: RowWindow, clock: Clock, holidays: Sequence[date]
) -> _RowNotice:
    """Return the working days from a row's notice to its start."""
    assert window.row.notified is not None
    notice_day = clock.wall(window.row.notified).date()

    def working_days_until(start: float) -> int:
        return int(np.busday_count(notice_day, clock.wall(start).date(), holidays=holidays))

    return _RowNotice(
        window.row,
        best=working_days_until(window.latest_start),
        worst=working_days_until(window.earliest_start),
    )


def _hours_of_delay(window: RowWindow) -> _RowNotice:
    """Return the hours from a row's start to its notice, which are 0 if the notice came first."""
    row = window.row
    assert row.notified is not None
    earliest_notice = latest_notice = row.notified
    if row.notified_earliest:
        # The notice has only a date, and `notified` is one second short of that day's end.
        earliest_notice = row.notified_earliest
        latest_notice = row.notified + 1
    return _RowNotice(
        row,
        best=max(0.0, (earliest_notice - window.latest_start) / SECONDS_PER_HOUR),
        worst=max(0.0, (latest_notice - window.earliest_start) / SECONDS_PER_HOUR),
    )


def _worst_notice(
    rows: ZoneRows,
    period: CalendarPeriod,
    *,
    measure: Callable[[RowWindow], _RowNotice],
    pick_worst: Callable[[list[float]], float],
    worst_conceivable: float,
) -> float | Bounded | None:
    """Return the worst figure of notice among some rows, or None if no row has a notice.

    The figure ranges from the best readings of the certain rows to the worst readings of all the
    rows. It ranges to `worst_conceivable` if a row has no notice, or the period is not covered.
    """
    notices: list[_RowNotice] = []
    certain_notices: list[_RowNotice] = []
    rows_without_notice: list[str] = []
    for window, is_certain in rows.with_certainty():
        if window.row.notified is None or window.row.start is None:
            rows_without_notice.append(window.row.label)
            continue
        notice = measure(window)
        notices.append(notice)
        if is_certain:
            certain_notices.append(notice)
    if not notices:
        return None

    if certain_notices:
        at_best = pick_worst([notice.best for notice in certain_notices])
    else:
        at_best = notices[0].best

    if rows_without_notice:
        reason = Message("reason.no_notice", rows=rows_without_notice)
        return Bounded.towards(at_best, worst_conceivable, reason)
    if not period.is_covered:
        return Bounded.towards(at_best, worst_conceivable, NOT_COVERED)
    at_worst = pick_worst([notice.worst for notice in notices])
    if at_worst == at_best:
        return at_best
    may_be_worse = [
        notice.row for notice in notices if pick_worst([at_best, notice.worst]) != at_best
    ]
    return Bounded.towards(at_best, at_worst, ambiguous_rows_reason(may_be_worse))
