"""Finds the rows of a log whose year may be a slip, as 14.01.2024 is in January 2025."""

from contextlib import suppress
from itertools import pairwise

from checker.model.clock import Clock
from checker.model.operations import Event
from checker.model.units import DAYS_PER_YEAR, SECONDS_PER_DAY

# In a log that is less orderly than this, a row's neighbours say nothing of it.
_LEAST_SHARE_IN_ORDER = 0.8
_MOST_ROWS_IN_A_SLIP = 3
_NEARLY_A_YEAR_S = (DAYS_PER_YEAR - 45) * SECONDS_PER_DAY


def mark_odd_years(events: list[Event], clock: Clock) -> None:
    """Give such a row the start that it would have in the year of the rows around it."""
    dated = [event for event in events if event.start is not None]
    starts = [event.start or 0.0 for event in dated]
    steps = [later - earlier for earlier, later in pairwise(starts)]
    falling = sum(step < 0 for step in steps)
    # One slip puts one step out of order, which in a short log is a large share.
    if min(falling, len(steps) - falling) > max(1, (1 - _LEAST_SHARE_IN_ORDER) * len(steps)):
        return
    if not any(abs(step) > _NEARLY_A_YEAR_S / 2 for step in steps):
        return
    years = [clock.wall(start).year for start in starts]
    for index, event in enumerate(dated):
        around = range(max(0, index - _MOST_ROWS_IN_A_SLIP), index + _MOST_ROWS_IN_A_SLIP + 1)
        others = [i for i in around if i != index and i < len(dated)]
        usual = max({years[i] for i in others}, key=[years[i] for i in others].count, default=None)
        fellows = [starts[i] for i in others if years[i] == usual]
        if usual in (None, years[index]) or len(fellows) < max(2, len(others) / 2):
            continue
        with suppress(ValueError):
            likely = clock.seconds(clock.wall(starts[index]).replace(year=usual or 0))
            if _fits_better(starts[index], likely, fellows):
                event.likely_start = likely
                event.defects += ("odd_year",)


def _fits_better(stated: float, likely: float, fellows: list[float]) -> bool:
    """At the turn of a year the stated start is the nearer to its neighbours."""
    stated_gap, likely_gap = (min(abs(s - other) for other in fellows) for s in (stated, likely))
    return 4 * likely_gap < stated_gap
