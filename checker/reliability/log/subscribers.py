"""The mean duration and number of interruptions per subscriber: Σ tᵢnᵢ / n and Σ nᵢ / n."""

import math
from collections.abc import Callable, Mapping

from checker.model.indicators import Bounded, Values
from checker.model.operations import Event
from checker.reliability.log.calendar import NOT_COVERED
from checker.reliability.log.zone_rows import ZoneRows, open_rows_reason

# The fewest and the most subscribers that a row reached.
Sizes = Callable[[Event], tuple[float, float]]


def sizes_in_system(zone_sizes: Mapping[str, int], total: int | None) -> Sizes:
    """A row with no number of its own takes its whole zones."""

    def sizes(row: Event) -> tuple[float, float]:
        if row.subscribers is not None:
            return row.subscribers, row.subscribers
        known = sum(zone_sizes.get(zone, 0) for zone in row.zones)
        if "no_zone" in row.defects or not all(zone in zone_sizes for zone in row.zones):
            return known, math.inf
        if row.zones:
            return known, known
        return (total, total) if zone_sizes and total else (0, math.inf)

    return sizes


def sizes_in_zone(total: int | None) -> Sizes:
    """A row's number may be spread over its zones in any way."""

    def sizes(row: Event) -> tuple[float, float]:
        if row.subscribers is None:
            return total or 0, total or 0
        if len(row.zones) == 1:
            return row.subscribers, row.subscribers
        return 0, min(row.subscribers, total or 0)

    return sizes


def per_subscriber(rows: ZoneRows, total: int | None, sizes: Sizes, covered: bool) -> Values:
    """Planned and unplanned apart."""
    if total is None:
        return {}
    values: Values = {}
    for prefix, planned in (("planned", True), ("unplanned", False)):
        count, minutes = _Sum(), _Sum()
        for windows, are_certain in ((rows.certain, True), (rows.possible, False)):
            for window in windows:
                row = window.row
                is_other = row.planned != planned and "ambiguous_planning" not in row.defects
                if is_other or row.reduction or "duplicate" in row.defects:
                    continue
                fewest, most = sizes(row)
                if not are_certain or {"ambiguous_planning", "ambiguous_kind"} & set(row.defects):
                    fewest = 0
                longest = math.inf if window.is_unbounded else window.seconds
                count.add(row, fewest, most)
                minutes.add(row, fewest * row.seconds / 60, most and most * longest / 60)
        values[f"{prefix}_interruptions_per_subscriber"] = count.over(total, covered)
        values[f"{prefix}_minutes_per_subscriber"] = minutes.over(total, covered)
    return values


class _Sum:
    """A sum over rows, some of whose terms are ranges."""

    def __init__(self) -> None:
        self._least = self._most = 0.0
        self._open_rows: list[Event] = []

    def add(self, row: Event, least: float, most: float) -> None:
        self._least, self._most = self._least + least, self._most + most
        if not math.isclose(least, most):
            self._open_rows.append(row)

    def over(self, total: int, covered: bool) -> float | Bounded:
        least = self._least / total
        if not covered:
            return Bounded(least, least, math.inf, NOT_COVERED)
        if not self._open_rows:
            return least
        return Bounded(least, least, self._most / total, open_rows_reason(self._open_rows))
