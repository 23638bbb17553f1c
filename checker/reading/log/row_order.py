"""Uses the order of a log's rows where a date is missing, or where a year looks mistyped.

A log is usually kept in order of time, so a row's neighbours show roughly when it was. No row is
moved. A row with no date only gets narrower bounds, and one with an odd year gets a second start.
"""

from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise

from checker.model.clock import Clock
from checker.model.operations import Event
from checker.model.units import DAYS_PER_YEAR, SECONDS_PER_DAY

# In a log that is less orderly than this, a row's neighbours say nothing of it.
_LEAST_SHARE_IN_ORDER = 0.8
# A mistyped year may run over this many rows. As many on each side are a row's neighbours.
_MOST_ROWS_IN_A_SLIP = 3
_FEWEST_NEIGHBOURS_IN_USUAL_YEAR = 2
# Rows that are further apart than this, a little under half a year, may differ by a slip.
_SUSPECT_JUMP_S = (DAYS_PER_YEAR - 45) * SECONDS_PER_DAY / 2
# A corrected start must be this many times nearer to its neighbours than the typed one.
_TIMES_NEARER = 4
_DECEMBER = 12


def learn_from_order(events: list[Event], clock: Clock) -> None:
    """Bound the events that have no date, and mark those whose year may be mistyped."""
    dated = [event for event in events if event.start is not None]
    starts = [event.start for event in events if event.start is not None]
    jumps = [later - earlier for earlier, later in pairwise(starts)]
    # Within a day, rows may stand in any order.
    backward_jumps = len([jump for jump in jumps if jump < -SECONDS_PER_DAY])
    forward_jumps = len([jump for jump in jumps if jump > SECONDS_PER_DAY])
    if forward_jumps and not backward_jumps:
        _bound_undated_by_neighbours(events)

    # The log may run either way. One slip puts one jump out of order, which is always allowed,
    # since in a short log it is a large share.
    allowed_out_of_order = max(1, (1 - _LEAST_SHARE_IN_ORDER) * len(jumps))
    is_orderly = min(backward_jumps, forward_jumps) <= allowed_out_of_order
    if is_orderly and any(abs(jump) > _SUSPECT_JUMP_S for jump in jumps):
        _mark_odd_years(dated, starts, clock)
        may_run_forward = backward_jumps == 1 or forward_jumps > backward_jumps
        if may_run_forward:
            _mark_opening_december(dated, starts, clock)


def _bound_undated_by_neighbours(events: list[Event]) -> None:
    """Put each event that has a length but no date between the dated events around it.

    A dispatcher may type the date only once for all of a day's rows.
    """
    undated: list[Event] = []
    previous_start: float | None = None
    previous_sheet: str | None = None
    for event in events:
        if event.start is None:
            if event.most_seconds:
                undated.append(event)
            continue
        if previous_start is not None and previous_sheet == event.sheet:
            for between in undated:
                between.earliest = previous_start - SECONDS_PER_DAY
                between.latest = event.start + SECONDS_PER_DAY + (between.most_seconds or 0)
        undated = []
        previous_start = event.start
        previous_sheet = event.sheet


def _mark_opening_december(dated: list[Event], starts: list[float], clock: Clock) -> None:
    """Mark the December rows at the head of a year's log, which may be of the year before."""
    for event, start in zip(dated[:_MOST_ROWS_IN_A_SLIP], starts, strict=False):
        wall_time = clock.wall(start)
        if wall_time.month != _DECEMBER or start - min(starts) < _SUSPECT_JUMP_S:
            return
        if event.likely_start is None:
            event.likely_start = clock.seconds(wall_time.replace(year=wall_time.year - 1))
            event.defects += ("odd_year",)


def _mark_odd_years(dated: list[Event], starts: list[float], clock: Clock) -> None:
    """Give a row such as 14.01.2024, among those of January 2025, a likely start in their year."""
    years = [clock.wall(start).year for start in starts]
    for index, event in enumerate(dated):
        neighbours = _neighbour_indices(index, len(dated))
        neighbour_years = [years[neighbour] for neighbour in neighbours]
        usual_year = max(set(neighbour_years), key=neighbour_years.count, default=None)
        if usual_year is None or usual_year == years[index]:
            continue
        usual_starts = [starts[other] for other in neighbours if years[other] == usual_year]
        if len(usual_starts) < max(_FEWEST_NEIGHBOURS_IN_USUAL_YEAR, len(neighbours) / 2):
            continue
        # The usual year may have no 29 February.
        with suppress(ValueError):
            likely_start = clock.seconds(clock.wall(starts[index]).replace(year=usual_year))
            # At the turn of a year the typed start is the nearer one, and so is no slip.
            typed_distance = _distance_to_nearest(starts[index], usual_starts)
            if _TIMES_NEARER * _distance_to_nearest(likely_start, usual_starts) < typed_distance:
                event.likely_start = likely_start
                event.defects += ("odd_year",)


def _neighbour_indices(index: int, row_count: int) -> list[int]:
    before = range(max(0, index - _MOST_ROWS_IN_A_SLIP), index)
    after = range(index + 1, min(row_count, index + _MOST_ROWS_IN_A_SLIP + 1))
    return [*before, *after]


def _distance_to_nearest(start: float, others: Sequence[float]) -> float:
    return min(abs(start - other) for other in others)
