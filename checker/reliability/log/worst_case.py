"""Finds the most that a zone's rows can mean, where some of them have more than one reading.

The method bounds each figure by intervals, and does not try the readings one by one. Each row has
a window within which it lies (see `windows`). The terms are these:

- An exact row is certain, has one reading, and fills its window. Any other row is ambiguous.
- A floating row has a known length but no known place, as a date with a duration has. It may add
  its length to any day, or to any outage, that its window touches.
- A row that does not float is taken to fill its whole window.
- A cluster is a run of windows that overlap or touch. No outage reaches beyond its cluster.

Each figure is bounded on its own, so no one reading of the log need reach all the bounds.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR
from checker.reliability.log.calendar import CheckedYear
from checker.reliability.log.months import MonthOutages, empty_months
from checker.reliability.log.outages import JoinedOutage, join_rows, parts_outside
from checker.reliability.log.windows import RowWindow
from checker.reliability.log.zone_rows import ZoneRows

# A floating row with a longer window is allowed for by the month, and not day by day.
_SHORT_WINDOW_S = 7 * SECONDS_PER_DAY


class _FloatingTime(NamedTuple):
    """The time that a row with no fixed place may add to one month."""

    month: int
    # It is the same for the row in every month.
    row_key: int
    seconds: float


def worst_case_months(rows: ZoneRows, year: CheckedYear) -> list[MonthOutages] | None:
    """Return the most that each month may hold, or None if every row is exact."""
    windows = [*rows.certain, *rows.possible]
    exact = [window for window in rows.certain if _is_exact(window)]
    if len(exact) == len(windows):
        return None
    # A window is known by its identity, since a row cannot be hashed.
    exact_ids = {id(window) for window in exact}
    # A row of ambiguous kind is in both of these lists.
    interruptions = [window for window in windows if not window.row.reduction]
    reductions = [
        window
        for window in windows
        if window.row.reduction or "ambiguous_kind" in window.row.defects
    ]

    months = empty_months()
    for window in windows:
        if id(window) not in exact_ids:
            for month in year.months_between(window.earliest_start, window.latest_end):
                months[month].ambiguous_rows.append(window.row)
    _count_interruptions(months, rows, year)
    _add_interrupted_time(months, interruptions, year)
    _set_worst_days(months, interruptions, year)
    exact_interruptions = join_rows(window.row for window in exact if not window.row.reduction)
    _add_reduced_time(months, reductions, exact_interruptions, year)
    for month, hours in _longest_by_month(months, interruptions, exact_ids, year).items():
        months[month].longest_interruption_h = hours
    for month, hours in _longest_by_month(months, reductions, exact_ids, year).items():
        months[month].longest_reduction_h = hours
    return months


def _is_exact(window: RowWindow) -> bool:
    """Return whether a certain row has only one reading of its times and its kind."""
    row = window.row
    fills_window = window.earliest_start == row.start and window.latest_end == row.end
    return fills_window and not window.has_unknown_length and "ambiguous_kind" not in row.defects


def _starting_months(window: RowWindow, year: CheckedYear) -> range:
    """Return the months in which a row may start. One that began before the year has January."""
    return year.months_between(window.earliest_start, max(window.latest_start, year.start) + 1)


def _count_interruptions(months: list[MonthOutages], rows: ZoneRows, year: CheckedYear) -> None:
    """Count the most interruptions that may start in each month.

    There are most where each row is as short as it can be, and stands apart from the others.
    """
    fixed: list[RowWindow] = []
    movable = list(rows.possible)
    for window in rows.certain:
        if _has_fixed_start(window, year):
            fixed.append(window)
        else:
            movable.append(window)

    # Rows with a fixed start are joined as they stand.
    outages = join_rows(window.row for window in fixed if not window.row.reduction)
    for outage in outages:
        month = year.month_of_outage(outage.start, outage.end)
        if month is not None:
            months[month].interruptions += 1

    # A row that may have come daily adds one on each day of its window after the first.
    for window in (*rows.certain, *rows.possible):
        if "daily" in window.row.defects:
            days = list(year.split_at_midnights(window.earliest_start, window.latest_end))
            for later_day in days[1:]:
                months[later_day.month].interruptions += 1

    # Any other row may be one more interruption, unless it must start during one of those above.
    for row_key, window in enumerate(movable):
        if window.row.reduction or not window.touches(year):
            continue
        starts_inside_outage = any(
            outage.start <= window.earliest_start and window.latest_start <= outage.end
            for outage in outages
        )
        if not starts_inside_outage:
            for possible_month in _starting_months(window, year):
                months[possible_month].possible_interruptions.add(row_key)


def _has_fixed_start(window: RowWindow, year: CheckedYear) -> bool:
    """Return whether a certain row has one start and one kind, and lasts past the year's start."""
    row = window.row
    if window.earliest_start != window.latest_start or "ambiguous_kind" in row.defects:
        return False
    # A row with no end, or of no length, takes one second.
    least_end = max(row.end or 0, (row.start or 0) + 1)
    return least_end > year.start


def _join_filled_windows(windows: list[RowWindow]) -> list[JoinedOutage]:
    """Return the outages that the rows make if each fills its window, without floating rows."""
    filling = [window for window in windows if not window.is_floating]
    outages: list[JoinedOutage] = []
    for window in sorted(filling, key=lambda window: window.earliest_start):
        if outages and window.earliest_start <= outages[-1].end:
            outages[-1].end = max(outages[-1].end, window.latest_end)
        else:
            outages.append(JoinedOutage(window.earliest_start, window.latest_end, rows=[]))
    return outages


def _floating_times(windows: list[RowWindow], year: CheckedYear) -> Iterator[_FloatingTime]:
    """Yield the time that each floating row, or row of unknown length, may add to each month."""
    for row_key, window in enumerate(windows):
        if window.has_unknown_length and window.touches(year):
            for month in _starting_months(window, year):
                yield _FloatingTime(month, row_key, math.inf)
        elif window.is_floating:
            for month in year.months_between(window.earliest_start, window.latest_end):
                yield _FloatingTime(month, row_key, window.most_seconds)


def _add_interrupted_time(
    months: list[MonthOutages], interruptions: list[RowWindow], year: CheckedYear
) -> None:
    """Add to each month the most time that it may have been without water."""
    for outage in _join_filled_windows(interruptions):
        for part in year.split_at_midnights(outage.start, outage.end):
            months[part.month].interrupted_s_by_day[part.day_of_year] += part.seconds
    for floating in _floating_times(interruptions, year):
        months[floating.month].floating_interrupted_s[floating.row_key] = floating.seconds


def _set_worst_days(
    months: list[MonthOutages], interruptions: list[RowWindow], year: CheckedYear
) -> None:
    """Set the most time without water in one day of each month.

    The months must already hold the time of the rows that fill their windows.
    """
    floating_s_by_day: defaultdict[int, float] = defaultdict(float)
    floating_s_by_month: defaultdict[int, float] = defaultdict(float)
    for window in interruptions:
        if not window.is_floating:
            continue
        if window.latest_end - window.earliest_start > _SHORT_WINDOW_S:
            for month in year.months_between(window.earliest_start, window.latest_end):
                floating_s_by_month[month] += window.most_seconds
        else:
            for part in year.split_at_midnights(window.earliest_start, window.latest_end):
                floating_s_by_day[part.day_of_year] += min(part.seconds, window.most_seconds)

    # A row with a short window adds to the days that it touches.
    for day, floating_s in floating_s_by_day.items():
        outages = months[year.month_of_day[day]]
        day_s = floating_s + outages.interrupted_s_by_day.get(day, 0)
        outages.worst_day_s = max(outages.worst_day_s, day_s)
    # One with a long window is taken to fall on the day that is already the worst.
    for month, outages in enumerate(months):
        worst_day_s = max([outages.worst_day_s, *outages.interrupted_s_by_day.values()])
        outages.worst_day_s = min(worst_day_s + floating_s_by_month[month], SECONDS_PER_DAY)


def _add_reduced_time(
    months: list[MonthOutages],
    reductions: list[RowWindow],
    exact_interruptions: list[JoinedOutage],
    year: CheckedYear,
) -> None:
    """Add to each month the most time of reduced supply, outside the exact interruptions."""
    for reduction in parts_outside(_join_filled_windows(reductions), exact_interruptions):
        for part in year.split_at_midnights(reduction.start, reduction.end):
            months[part.month].reduced_s += part.seconds
    for floating in _floating_times(reductions, year):
        months[floating.month].floating_reduced_s[floating.row_key] = floating.seconds


def _longest_by_month(
    months: list[MonthOutages], windows: list[RowWindow], exact_ids: set[int], year: CheckedYear
) -> dict[int, float]:
    """Return the most hours of one outage, by the month in which it may start.

    The ambiguous rows that bear on those hours are added to the month's, since a row of the next
    month may lengthen an outage of this one.
    """
    longest_h: dict[int, float] = {}
    for cluster in _find_clusters(windows):
        ambiguous_rows = [window.row for window in cluster if id(window) not in exact_ids]
        for month, hours in _longest_in_cluster(cluster, exact_ids, year).items():
            longest_h[month] = max(longest_h.get(month, 0.0), hours)
            months[month].ambiguous_rows += ambiguous_rows
    return longest_h


def _longest_in_cluster(
    cluster: list[RowWindow], exact_ids: set[int], year: CheckedYear
) -> dict[int, float]:
    """Return the most hours of one outage in a cluster, by the month in which it may start."""
    cluster_end = max(window.latest_end for window in cluster)
    if cluster_end <= year.start:
        return {}
    # Each floating row adds its own length, and can join two outages into one.
    floating_s = [window.most_seconds for window in cluster if window.is_floating]
    filled_s = [outage.end - outage.start for outage in _join_filled_windows(cluster)]
    longest_filled_s = sorted(filled_s, reverse=True)[: len(floating_s) + 1]
    most_joined_s = sum(floating_s) + sum(longest_filled_s)
    # An outage that starts by this moment may run into a row of unknown length.
    last_open_start = max(
        (window.latest_start for window in cluster if window.has_unknown_length), default=-math.inf
    )

    longest_h: dict[int, float] = {}
    exact_until = -math.inf
    for window in cluster:
        # No outage starts while an exact row is going on.
        if window.latest_start > exact_until:
            if window.earliest_start <= last_open_start:
                seconds = math.inf
            else:
                seconds = min(most_joined_s, cluster_end - window.earliest_start)
            for month in _starting_months(window, year):
                longest_h[month] = max(longest_h.get(month, 0.0), seconds / SECONDS_PER_HOUR)
        if id(window) in exact_ids:
            exact_until = max(exact_until, window.latest_end)
    return longest_h


def _find_clusters(windows: list[RowWindow]) -> list[list[RowWindow]]:
    """Group the windows that overlap or touch. Groups and their windows are in order of time."""
    clusters: list[list[RowWindow]] = []
    cluster_end = -math.inf
    for window in sorted(windows, key=lambda window: window.earliest_start):
        if window.earliest_start > cluster_end:
            clusters.append([])
        clusters[-1].append(window)
        cluster_end = max(cluster_end, window.latest_end)
    return clusters
