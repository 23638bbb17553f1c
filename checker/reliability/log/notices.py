"""How early subscribers were told of planned work, and how soon of accidents."""

import math
from collections.abc import Sequence
from datetime import date

import numpy as np

from checker.language.messages import Message
from checker.model.clock import Clock
from checker.model.indicators import Bounded, Values
from checker.model.operations import Event
from checker.model.units import SECONDS_PER_HOUR
from checker.reliability.log.calendar import NOT_COVERED, Period


def notice_values(
    rows: Sequence[Event], period: Period, clock: Clock, holidays: Sequence[date]
) -> Values:
    """The worst notice among the rows that start in a month."""
    planned, accidents = ([row for row in rows if row.planned == flag] for flag in (True, False))
    values: Values = {"planned_outages": len(planned), "accidents": len(accidents)}
    days = [
        int(
            np.busday_count(
                clock.wall(r.notified).date(), clock.wall(r.start).date(), holidays=holidays
            )
        )
        for r in planned
        if r.notified is not None and r.start is not None
    ]
    delays = [
        max(0.0, (row.notified - row.start) / SECONDS_PER_HOUR)
        for row in accidents
        if row.notified is not None and row.start is not None
    ]
    if days:
        reason, least = _doubt(planned, period), min(days)
        values["shortest_notice_working_days"] = (
            Bounded(least, -math.inf, least, reason) if reason else least
        )
    if delays:
        reason, most = _doubt(accidents, period), max(delays)
        values["longest_notice_delay_h"] = Bounded(most, most, math.inf, reason) if reason else most
    if not period.covered:
        for name in ("planned_outages", "accidents"):
            values[name] = Bounded(values[name], values[name], math.inf, NOT_COVERED)
    return values


def _doubt(rows: Sequence[Event], period: Period) -> Message | None:
    if silent := [row.row for row in rows if row.notified is None]:
        return Message("reason.no_notice", rows=silent)
    return None if period.covered else NOT_COVERED
