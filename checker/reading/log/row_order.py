"""What the order of a log's rows says of those whose date is missing, or whose year is a slip."""

from contextlib import suppress
from itertools import pairwise

from checker.model.clock import Clock
from checker.model.operations import Event
from checker.model.units import DAYS_PER_YEAR, MONTHS_PER_YEAR, SECONDS_PER_DAY

# In a log that is less orderly than this, a row's neighbours say nothing of it.
_LEAST_SHARE_IN_ORDER = 0.8
_MOST_ROWS_IN_A_SLIP = 3
_NEARLY_A_YEAR_S = (DAYS_PER_YEAR - 45) * SECONDS_PER_DAY


def learn_from_order(events: list[Event], clock: Clock) -> None:
    """It can only widen or narrow a doubt. No row is moved."""
    dated = [event for event in events if event.start is not None]
    starts = [event.start or 0.0 for event in dated]
    steps = [later - earlier for earlier, later in pairwise(starts)]
    falling = sum(step < -SECONDS_PER_DAY for step in steps)
    rising = sum(step > SECONDS_PER_DAY for step in steps)
    if rising and not falling:
        _place_between_neighbours(events)
    # One slip puts one step out of order, which in a short log is a large share.
    is_orderly = min(falling, rising) <= max(1, (1 - _LEAST_SHARE_IN_ORDER) * len(steps))
    if is_orderly and any(abs(step) > _NEARLY_A_YEAR_S / 2 for step in steps):
        _mark_odd_years(dated, starts, clock)
        if falling == 1 or rising > falling:
            _mark_opening_december(dated, starts, clock)


def _place_between_neighbours(events: list[Event]) -> None:
    """A dispatcher types the date once for a day's rows. They lie before the next date."""
    pending: list[Event] = []
    previous: Event | None = None
    for event in events:
        if event.start is None:
            if previous and event.most_seconds:
                pending.append(event)
            continue
        for blank in pending if previous and previous.sheet == event.sheet else ():
            assert previous is not None and previous.start is not None
            blank.earliest = previous.start - SECONDS_PER_DAY
            blank.latest = event.start + SECONDS_PER_DAY + (blank.most_seconds or 0)
        pending, previous = [], event


def _mark_opening_december(dated: list[Event], starts: list[float], clock: Clock) -> None:
    """A December row at the head of a year's log may be of the year before."""
    for event, start in zip(dated[:_MOST_ROWS_IN_A_SLIP], starts, strict=False):
        wall = clock.wall(start)
        if wall.month != MONTHS_PER_YEAR or start - min(starts) < _NEARLY_A_YEAR_S / 2:
            return
        if event.likely_start is None:
            event.likely_start = clock.seconds(wall.replace(year=wall.year - 1))
            event.defects += ("odd_year",)


def _mark_odd_years(dated: list[Event], starts: list[float], clock: Clock) -> None:
    """Give a row such as 14.01.2024, among those of January 2025, its start in their year."""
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
