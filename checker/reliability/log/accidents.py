"""Finds the longest accident of each month in a zone.

Rows that are not planned work make one accident where they overlap or touch, whether they stop the
supply or only reduce it. An accident belongs to the month in which it starts.
"""

import math
from operator import attrgetter

from checker.model.indicators import Bounded
from checker.model.operations import Event
from checker.model.units import MONTHS_PER_YEAR, SECONDS_PER_HOUR
from checker.reliability.log.ambiguity import NOT_COVERED, ambiguous_rows_reason
from checker.reliability.log.calendar import CheckedYear
from checker.reliability.log.notices import select_rows
from checker.reliability.log.outages import join_rows
from checker.reliability.log.windows import RowWindow
from checker.reliability.log.zone_rows import ZoneRows


def longest_accidents_h(rows: ZoneRows, year: CheckedYear) -> list[float | Bounded]:
    """Return each month's figure, as a range where the log leaves it open."""
    accidents = select_rows(rows, planned=False)
    least_h = [0.0] * MONTHS_PER_YEAR
    for outage in join_rows(window.row for window in accidents.certain):
        month = year.month_of_outage(outage.dated, outage.end)
        if month is not None:
            least_h[month] = max(least_h[month], outage.hours)

    most_h = least_h.copy()
    open_rows: list[list[Event]] = [[] for _ in range(MONTHS_PER_YEAR)]
    possible = {id(window) for window in accidents.possible}
    for chain in _chains([*accidents.certain, *accidents.possible]):
        doubtful = [one.row for one in chain if id(one) in possible or one.row.open_ended]
        if not doubtful:
            continue
        hours = _most_hours(chain)
        for month in _months_of_starts(chain, year):
            if hours > least_h[month]:
                most_h[month] = max(most_h[month], hours)
                open_rows[month] += doubtful

    values: list[float | Bounded] = []
    for period, least, most, ambiguous in zip(year.months, least_h, most_h, open_rows, strict=True):
        if not period.is_covered:
            values.append(Bounded.towards(least, math.inf, NOT_COVERED))
        elif ambiguous:
            values.append(Bounded.towards(least, most, ambiguous_rows_reason(ambiguous)))
        else:
            values.append(least)
    return values


def _chains(windows: list[RowWindow]) -> list[list[RowWindow]]:
    """Group the rows that may touch each other on some reading."""
    chains: list[list[RowWindow]] = []
    end = -math.inf
    for window in sorted(windows, key=attrgetter("earliest_start")):
        if window.earliest_start > end:
            chains.append([])
        chains[-1].append(window)
        end = max(end, window.latest_end)
    return chains


def _most_hours(chain: list[RowWindow]) -> float:
    if any(window.has_unknown_length for window in chain):
        return math.inf
    span_s = max(window.latest_end for window in chain) - chain[0].earliest_start
    return min(span_s, sum(window.most_seconds for window in chain)) / SECONDS_PER_HOUR


def _months_of_starts(chain: list[RowWindow], year: CheckedYear) -> set[int]:
    """Return the months in which an accident of a chain may start. An earlier one is January's."""
    months: set[int] = set()
    for window in chain:
        months.update(year.months_between(window.earliest_start, window.latest_start + 1))
    if chain[0].earliest_start < year.start < max(window.latest_end for window in chain):
        months.add(0)
    return months
