"""Sorts a log's rows by zone: those that count in it for certain, and those that may."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from checker.language.messages import Message
from checker.model.operations import Event
from checker.model.units import MONTHS_PER_YEAR, SECONDS_PER_DAY
from checker.reliability.log.calendar import Period, Year

WHOLE_SYSTEM, NO_ZONE = "all", "?"
# A row with no end is taken to be over within this, or within the log's longest outage.
LEAST_REACH_DAYS = 14
# These leave nothing open.
_HARMLESS = ("duplicate", "unreadable_cell", "clock_change", "moved_year")


class Window(NamedTuple):
    """The time within which a row lies, and the most of it that the row can take."""

    row: Event
    first: float
    last_start: float
    last: float
    seconds: float
    # Whether nothing is known of its length.
    is_unbounded: bool = False

    @property
    def floats(self) -> bool:
        """Whether its length is known better than its place."""
        return self.seconds < self.last - self.first

    def touches(self, year: Year) -> bool:
        """Whether any of it may lie in a year."""
        return self.first < year.end and max(self.last, self.first + 1) > year.start


@dataclass
class ZoneRows:
    """The rows that may touch the year in one zone."""

    certain: list[Window] = field(default_factory=list)
    possible: list[Window] = field(default_factory=list)


def reach_of(log: Sequence[Event]) -> float:
    """For how many seconds a row with no end keeps later months in doubt."""
    longest = max((row.seconds for row in log if row.counts_for_certain), default=0)
    return max(longest, LEAST_REACH_DAYS * SECONDS_PER_DAY)


def windows_in(year: Year, log: Sequence[Event]) -> list[Window]:
    """The rows that may bear on a year."""
    windows, reach = [], reach_of(log)
    for row in log:
        windows.append(_window(row, year, reach))
        if row.likely_start is not None:
            windows.append(_window(_in_its_likely_year(row), year, reach))
    # A row just outside the year may be part of an event that is in it.
    return [w for w in windows if w.first < year.end + reach and w.last > year.start - reach]


def rows_of_system(windows: list[Window]) -> ZoneRows:
    """All the rows, whatever their zones."""
    rows = ZoneRows()
    for window in windows:
        (rows.certain if window.row.counts_for_certain else rows.possible).append(window)
    return rows


def rows_by_zone(
    log: Sequence[Event], windows: list[Window], listed: Sequence[str], year: Year
) -> dict[str, ZoneRows]:
    """Every zone of the project and of the log, with its rows."""
    named = {zone for row in log if "unread_sheet" not in row.defects for zone in row.zones}
    for row in (window.row for window in windows if window.touches(year)):
        named.update(row.zones, row.similar_zones)
    has_zones = bool(named) or any("no_zone" in row.defects for row in log)
    names = [*listed, *sorted(named - set(listed))] if has_zones else []
    zones = {name: ZoneRows() for name in names or [WHOLE_SYSTEM]}
    unplaced = [
        w for w in windows if not w.row.zones and "no_zone" in w.row.defects and w.touches(year)
    ]
    everywhere = list(zones.values())
    for window in windows:
        row = window.row
        is_anywhere = "no_zone" in row.defects
        own = [zones[name] for name in row.zones if name in zones]
        own = own if row.zones or is_anywhere else everywhere
        for zone in own:
            (zone.certain if row.counts_for_certain else zone.possible).append(window)
        if is_anywhere:
            others = [zone for name, zone in zones.items() if name not in row.zones]
        else:
            others = [zones[name] for name in row.similar_zones if name in zones]
        for zone in others:
            zone.possible.append(window)
    if unplaced:
        zones[NO_ZONE] = _unplaced_rows(unplaced, year)
    return zones


def _window(row: Event, year: Year, reach: float) -> Window:
    if row.start is None:
        seconds = row.most_seconds or math.inf
        opens, closes = row.earliest or year.start, min(row.latest or year.end, year.end)
        return Window(row, opens, closes - 1, closes, seconds, math.isinf(seconds))
    first = row.start if row.earliest is None else row.earliest
    last = row.end if row.latest is None else row.latest
    is_unbounded = last is None or math.isinf(last - first)
    first = row.start - reach if math.isinf(first) else first
    if last is None:
        last = max(row.start + reach, year.end_of_month(row.start))
    last = min(last, max(year.end, row.start)) if is_unbounded else last
    last_start = row.start
    if row.is_untimed:
        last_start = min(first + SECONDS_PER_DAY - 1, last)
    return Window(row, first, last_start, last, row.most_seconds or last - first, is_unbounded)


def _in_its_likely_year(row: Event) -> Event:
    assert row.start is not None and row.likely_start is not None
    shift = row.likely_start - row.start

    def moved(moment: float | None) -> float | None:
        # An end or a notice may have been typed with the right year.
        is_near = moment is not None and abs(moment - (row.start or 0)) < abs(shift) / 2
        return moment + shift if moment is not None and is_near else moment

    return replace(
        row,
        start=row.likely_start,
        end=moved(row.end),
        earliest=moved(row.earliest),
        latest=moved(row.latest),
        notified=moved(row.notified),
        notified_earliest=moved(row.notified_earliest),
        likely_start=None,
        defects=(*row.defects, "moved_year"),
    )


def _unplaced_rows(windows: list[Window], year: Year) -> ZoneRows:
    """Rows with no zone may all be in one, but only each month's longest is sure to be."""
    by_month: defaultdict[int | None, list[Window]] = defaultdict(list)
    for window in windows:
        by_month[year.month_of(window.row.start)].append(window)
    rows = ZoneRows()
    for own in by_month.values():
        longest = max(
            own, key=lambda w: (w.row.counts_for_certain, not w.row.reduction, w.row.seconds)
        )
        for window in own:
            is_certain = window is longest and window.row.counts_for_certain
            (rows.certain if is_certain else rows.possible).append(window)
    return rows


def starting_by_month(rows: ZoneRows, year: Year) -> list[ZoneRows]:
    """The rows that start in each month. One with no date may start in any."""
    months = [ZoneRows() for _ in range(MONTHS_PER_YEAR)]
    for windows, are_certain in ((rows.certain, True), (rows.possible, False)):
        for window in windows:
            if window.row.start is None:
                for number in year.months_between(window.first, window.last):
                    months[number].possible.append(window)
            elif (index := year.month_of(window.row.dated)) is not None:
                (months[index].certain if are_certain else months[index].possible).append(window)
    return months


def starting_in(months: list[ZoneRows], period: Period) -> ZoneRows:
    """The rows of a period's months, each once."""
    possible = {id(window): window for index in period.months for window in months[index].possible}
    certain = [window for index in period.months for window in months[index].certain]
    return ZoneRows(certain, list(possible.values()))


def open_rows_reason(rows: Sequence[Event]) -> Message:
    """Names some rows, and what they leave open."""
    ordered = sorted(rows, key=lambda row: (row.sheet or "", row.row))
    defects = dict.fromkeys(d for row in ordered for d in row.defects if d not in _HARMLESS)
    return Message(
        "reason.open_rows",
        rows=list(dict.fromkeys(row.label for row in ordered)),
        defects=[Message(f"reason.row_{name}") for name in defects or ["subscribers"]],
    )
