"""The most that a zone's rows can mean, where some have more than one reading.

Each row has a window within which it lies. A row of uncertain length fills its window. One whose
length is known and whose place is not, such as a date with a duration, floats: it may add its
length to any day or event that its window touches. Each figure is bounded on its own, so no one
reading need reach them all.
"""

import math
from collections import defaultdict
from collections.abc import Iterator

from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR
from checker.reliability.log.calendar import Year
from checker.reliability.log.months import Month, empty_months
from checker.reliability.log.outages import JoinedOutage, joined, outside
from checker.reliability.log.zone_rows import Window, ZoneRows

# A floating row with a longer window is allowed for by the month, and not day by day.
_SHORT_WINDOW_S = 7 * SECONDS_PER_DAY


def worst_months(rows: ZoneRows, year: Year) -> list[Month] | None:
    """None where every row has one reading."""
    windows = [*rows.certain, *rows.possible]
    exact = [window for window in rows.certain if _is_exact(window)]
    if len(exact) == len(windows):
        return None
    months, doubtful = empty_months(), set(map(id, windows)) - set(map(id, exact))
    for window in (window for window in windows if id(window) in doubtful):
        for index in year.months_between(window.first, window.last):
            months[index].open_rows.append(window.row)
    interruptions = [window for window in windows if not window.row.reduction]
    reductions = [w for w in windows if w.row.reduction or "ambiguous_kind" in w.row.defects]
    _count(months, rows, year)
    _add_hours(months, interruptions, year)
    sure = joined(window.row for window in exact if not window.row.reduction)
    _add_reduced_hours(months, reductions, sure, year)
    for cluster in _clusters(interruptions):
        for index, hours in _longest(cluster, doubtful, year).items():
            months[index].longest_h = max(months[index].longest_h, hours)
            # A row of the next month may lengthen an event of this one.
            months[index].open_rows += [w.row for w in cluster if id(w) in doubtful]
    for cluster in _clusters(reductions):
        for index, hours in _longest(cluster, doubtful, year).items():
            months[index].longest_reduction_h = max(months[index].longest_reduction_h, hours)
            months[index].open_rows += [w.row for w in cluster if id(w) in doubtful]
    return months


def _is_exact(window: Window) -> bool:
    row = window.row
    is_placed = (window.first, window.last) == (row.start, row.end) and not window.is_unbounded
    return is_placed and "ambiguous_kind" not in row.defects


def _starting_months(window: Window, year: Year) -> range:
    """A row that began before the year belongs to its first month."""
    return year.months_between(window.first, max(window.last_start, year.start) + 1)


def _count(months: list[Month], rows: ZoneRows, year: Year) -> None:
    """There are most events where each row is as short as it can be, and apart from the rest."""
    fixed: list[Window] = []
    loose = list(rows.possible)
    for window in rows.certain:
        row = window.row
        reaches_year = max(row.end or 0, (row.start or 0) + 1) > year.start
        is_fixed = window.first == window.last_start and "ambiguous_kind" not in row.defects
        (fixed if is_fixed and reaches_year else loose).append(window)
    outages = joined(window.row for window in fixed if not window.row.reduction)
    for outage in outages:
        if (index := year.month_of_event(outage.start, outage.end)) is not None:
            months[index].starts += 1
    for window in (w for w in (*rows.certain, *rows.possible) if "daily" in w.row.defects):
        for day, _ in list(year.split(window.first, window.last))[1:]:
            months[year.month_of_day[day]].starts += 1
    for number, window in enumerate(loose):
        is_inside = any(s.start <= window.first and window.last_start <= s.end for s in outages)
        if window.touches(year) and not window.row.reduction and not is_inside:
            for index in _starting_months(window, year):
                months[index].possible_starts.add(number)


def _filled(windows: list[Window]) -> list[JoinedOutage]:
    """The time that the windows take, but for those that float."""
    outages: list[JoinedOutage] = []
    for window in sorted((w for w in windows if not w.floats), key=lambda w: w.first):
        if outages and window.first <= outages[-1].end:
            outages[-1].end = max(outages[-1].end, window.last)
        else:
            outages.append(JoinedOutage(window.first, window.last, []))
    return outages


def _floating(windows: list[Window], year: Year) -> Iterator[tuple[int, int, float]]:
    """Each month with a row's number, and the seconds that the row may add to the month."""
    for number, window in enumerate(windows):
        if window.is_unbounded and window.touches(year):
            yield from ((index, number, math.inf) for index in _starting_months(window, year))
        elif window.floats:
            months = year.months_between(window.first, window.last)
            yield from ((index, number, window.seconds) for index in months)


def _add_hours(months: list[Month], windows: list[Window], year: Year) -> None:
    for outage in _filled(windows):
        for day, seconds in year.split(outage.start, outage.end):
            months[year.month_of_day[day]].seconds_by_day[day] += seconds
    for index, number, seconds in _floating(windows, year):
        months[index].floating_seconds[number] = seconds
    by_day: defaultdict[int, float] = defaultdict(float)
    by_month: defaultdict[int, float] = defaultdict(float)
    for window in (window for window in windows if window.floats):
        if window.last - window.first > _SHORT_WINDOW_S:
            for index in year.months_between(window.first, window.last):
                by_month[index] += window.seconds
        else:
            for day, seconds in year.split(window.first, window.last):
                by_day[day] += min(seconds, window.seconds)
    for day, seconds in by_day.items():
        month = months[year.month_of_day[day]]
        most = seconds + month.seconds_by_day.get(day, 0)
        month.most_in_a_day_s = max(month.most_in_a_day_s, most)
    for index, month in enumerate(months):
        most = max([month.most_in_a_day_s, *month.seconds_by_day.values()]) + by_month[index]
        month.most_in_a_day_s = min(most, SECONDS_PER_DAY)


def _add_reduced_hours(
    months: list[Month], windows: list[Window], interruptions: list[JoinedOutage], year: Year
) -> None:
    for start, end in outside(_filled(windows), interruptions):
        for day, seconds in year.split(start, end):
            months[year.month_of_day[day]].reduced_seconds += seconds
    for index, number, seconds in _floating(windows, year):
        months[index].floating_reduced_seconds[number] = seconds


def _longest(cluster: list[Window], doubtful: set[int], year: Year) -> dict[int, float]:
    """The most hours of an event that starts in a cluster, by the month in which it may start."""
    floating = [window.seconds for window in cluster if window.floats]
    filled = sorted((outage.end - outage.start for outage in _filled(cluster)), reverse=True)
    # Each floating row can join two events into one.
    total = sum(floating) + sum(filled[: len(floating) + 1])
    end = max(window.last for window in cluster)
    last_unbounded = max((w.last_start for w in cluster if w.is_unbounded), default=-math.inf)
    longest: dict[int, float] = {}
    covered_until = -math.inf
    for window in cluster if end > year.start else ():
        # No event starts while another is sure to be going on.
        if window.last_start > covered_until:
            seconds = math.inf if window.first <= last_unbounded else min(total, end - window.first)
            for index in _starting_months(window, year):
                longest[index] = max(longest.get(index, 0.0), seconds / SECONDS_PER_HOUR)
        if id(window) not in doubtful:
            covered_until = max(covered_until, window.last)
    return longest


def _clusters(windows: list[Window]) -> list[list[Window]]:
    """Windows that overlap or touch, in order of time."""
    clusters: list[list[Window]] = []
    end = -math.inf
    for window in sorted(windows, key=lambda window: window.first):
        if window.first > end:
            clusters.append([])
        clusters[-1].append(window)
        end = max(end, window.last)
    return clusters
