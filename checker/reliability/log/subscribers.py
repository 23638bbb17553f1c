"""Computes the mean number and the mean duration of interruptions per subscriber.

They are Σ nᵢ / n and Σ tᵢnᵢ / n, where interruption i lasts tᵢ minutes and reaches nᵢ of all the
n subscribers. Planned and unplanned interruptions are added up apart.
"""

import math
from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from checker.model.indicators import Bounded, Values
from checker.model.operations import Event, Operations
from checker.reliability.log.ambiguity import NOT_COVERED, ambiguous_rows_reason
from checker.reliability.log.calendar import CalendarPeriod
from checker.reliability.log.windows import RowWindow
from checker.reliability.log.zone_rows import ZoneRows

_SECONDS_PER_MINUTE = 60


class SubscribersReached(NamedTuple):
    """The fewest and the most subscribers that a row may have reached."""

    fewest: float
    most: float


class SumOverRows:
    """A sum with one term for each row, where a term may be a range."""

    def __init__(self) -> None:
        self._least = 0.0
        self._most = 0.0
        self._ambiguous_rows: list[Event] = []

    def add(self, row: Event, least: float, most: float) -> None:
        """Add one row's term."""
        self._least += least
        self._most += most
        if not math.isclose(least, most):
            self._ambiguous_rows.append(row)

    def per(self, divisor: float, period: CalendarPeriod) -> float | Bounded:
        """Return the sum over a divisor, as a range if it is not known exactly."""
        least = self._least / divisor
        if not period.is_covered:
            return Bounded(least, low=least, high=math.inf, reason=NOT_COVERED)
        if not self._ambiguous_rows:
            return least
        reason = ambiguous_rows_reason(self._ambiguous_rows)
        return Bounded(least, low=least, high=self._most / divisor, reason=reason)


def subscribers_by_zone(operations: Operations) -> dict[str, int]:
    """Return the size, in subscribers, of each zone whose size the project states."""
    return {zone.id: zone.subscribers for zone in operations.zones if zone.subscribers}


def zone_means_per_subscriber(
    rows: ZoneRows, period: CalendarPeriod, zone_size: int | None
) -> Values:
    """Return one zone's means, or none of them if its size is not known."""
    if zone_size is None:
        return {}
    return _means_per_subscriber(rows, period, zone_size, partial(_reached_in_zone, zone_size))


def system_means_per_subscriber(
    rows: ZoneRows, period: CalendarPeriod, system_size: int | None, zone_sizes: Mapping[str, int]
) -> Values:
    """Return the whole system's means, or none of them if its size is not known."""
    if system_size is None:
        return {}
    count_reached = partial(reached_in_system, system_size, zone_sizes)
    return _means_per_subscriber(rows, period, system_size, count_reached)


def _reached_in_zone(zone_size: int, row: Event) -> SubscribersReached:
    """Return how many of one zone's subscribers a row reached: all, unless it gives a number."""
    if row.subscribers is None:
        return SubscribersReached(zone_size, zone_size)
    if len(row.zones) == 1:
        return SubscribersReached(row.subscribers, row.subscribers)
    # The row's number may be spread over its zones in any way.
    return SubscribersReached(0, min(row.subscribers, zone_size))


def reached_in_system(
    system_size: int, zone_sizes: Mapping[str, int], row: Event
) -> SubscribersReached:
    """Return how many subscribers a row reached: its own number, or else all in its zones."""
    if row.subscribers is not None:
        return SubscribersReached(row.subscribers, row.subscribers)
    in_sized_zones = sum(zone_sizes.get(zone, 0) for zone in row.zones)
    if "no_zone" in row.defects or not all(zone in zone_sizes for zone in row.zones):
        return SubscribersReached(in_sized_zones, math.inf)
    if row.zones:
        return SubscribersReached(in_sized_zones, in_sized_zones)
    # The row is of the whole system. Only where zones have sizes is it taken to reach everyone.
    if zone_sizes:
        return SubscribersReached(system_size, system_size)
    return SubscribersReached(0, math.inf)


def _means_per_subscriber(
    rows: ZoneRows,
    period: CalendarPeriod,
    subscribers: int,
    count_reached: Callable[[Event], SubscribersReached],
) -> Values:
    """Return the four means: of number and of minutes, for planned and for unplanned rows."""
    values: Values = {}
    for prefix, planned in (("planned", True), ("unplanned", False)):
        interruptions = SumOverRows()
        minutes = SumOverRows()
        for window, is_certain in rows.with_certainty():
            row = window.row
            if not _may_count(row, planned):
                continue
            is_ambiguous = "ambiguous_planning" in row.defects or "ambiguous_kind" in row.defects
            add_row(
                interruptions, minutes, window, count_reached(row), is_certain and not is_ambiguous
            )
        mean_number = interruptions.per(subscribers, period)
        values[f"{prefix}_interruptions_per_subscriber"] = mean_number
        values[f"{prefix}_minutes_per_subscriber"] = minutes.per(subscribers, period)
    return values


def add_row(
    interruptions: SumOverRows,
    minutes: SumOverRows,
    window: RowWindow,
    reached: SubscribersReached,
    is_certain: bool,
) -> None:
    """Add a row to Σ nᵢ and to Σ tᵢnᵢ. One that may not count adds nothing to their least."""
    row = window.row
    fewest = reached.fewest if is_certain else 0
    interruptions.add(row, fewest, reached.most)
    longest_s = math.inf if window.has_unknown_length else window.most_seconds
    # A row that reached nobody adds nothing, even if its length has no limit.
    most_minutes = reached.most * longest_s / _SECONDS_PER_MINUTE if reached.most else 0
    minutes.add(row, fewest * row.seconds / _SECONDS_PER_MINUTE, most_minutes)


def _may_count(row: Event, planned: bool) -> bool:
    """Return whether a row may be a planned interruption, or else an unplanned one."""
    if row.reduction or "duplicate" in row.defects:
        return False
    return row.planned == planned or "ambiguous_planning" in row.defects
