"""Sorts a log's rows by zone and by month, keeping the certain rows apart from the possible.

A row is certain in a zone if it is known to be an outage there. It is only possible if it may be
no outage at all, such as a cancelled one, or if it may have been elsewhere.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from checker.language.messages import Message
from checker.model.operations import Event
from checker.model.units import MONTHS_PER_YEAR
from checker.reliability.log.calendar import CalendarPeriod, CheckedYear
from checker.reliability.log.windows import RowWindow

# The name of the only zone of a log that has no zones.
WHOLE_SYSTEM = "all"
# The name of an extra zone for the rows that do not say where they were.
NO_ZONE = "?"


@dataclass
class ZoneRows:
    """The rows of one zone, or of the whole system, each with its window."""

    certain: list[RowWindow] = field(default_factory=list)
    possible: list[RowWindow] = field(default_factory=list)

    def add(self, window: RowWindow, is_certain: bool) -> None:
        if is_certain:
            self.certain.append(window)
        else:
            self.possible.append(window)

    def with_certainty(self) -> Iterator[tuple[RowWindow, bool]]:
        """Yield each row's window and whether the row is certain, the certain rows first."""
        for window in self.certain:
            yield window, True
        for window in self.possible:
            yield window, False


def rows_of_whole_system(windows: list[RowWindow]) -> ZoneRows:
    """Return all the rows together, whatever their zones."""
    rows = ZoneRows()
    for window in windows:
        rows.add(window, window.row.counts_for_certain)
    return rows


def group_by_zone(
    log: Sequence[Event], windows: list[RowWindow], listed_zones: Sequence[str], year: CheckedYear
) -> dict[str, ZoneRows]:
    """Return the rows of every zone that the project lists or that the log names."""
    zones = {name: ZoneRows() for name in _list_zone_names(log, windows, listed_zones, year)}
    without_zone = []
    for window in windows:
        row = window.row
        named = row.zones
        may_be_anywhere = "no_zone" in row.defects
        is_of_whole_system = not named and not may_be_anywhere
        for name in zones if is_of_whole_system else named:
            if name in zones:
                zones[name].add(window, row.counts_for_certain)

        if may_be_anywhere:
            maybe_reached = [name for name in zones if name not in named]
        else:
            maybe_reached = [name for name in row.similar_zones if name in zones]
        for name in maybe_reached:
            zones[name].possible.append(window)

        if may_be_anywhere and not named and window.touches(year):
            without_zone.append(window)
    if without_zone:
        zones[NO_ZONE] = _rows_of_unknown_zone(without_zone, year)
    return zones


def _list_zone_names(
    log: Sequence[Event], windows: list[RowWindow], listed_zones: Sequence[str], year: CheckedYear
) -> list[str]:
    """Return the zones to judge: those that the project lists, and then the log's others."""
    named: set[str] = set()
    for row in log:
        if "unread_sheet" not in row.defects:
            named.update(row.zones)
    # A zone that is only possible, or is named only on an unread sheet, matters in this year alone.
    for window in windows:
        if window.touches(year):
            named.update(window.row.zones, window.row.similar_zones)

    log_has_zones = bool(named) or any("no_zone" in row.defects for row in log)
    names = [*listed_zones, *sorted(named - set(listed_zones))]
    return names if log_has_zones and names else [WHOLE_SYSTEM]


def _rows_of_unknown_zone(windows: list[RowWindow], year: CheckedYear) -> ZoneRows:
    """Return the rows that name no zone as the rows of one zone, which is not known.

    They may all be in one zone, or each in its own. So only each month's worst row is certain.
    """

    def severity(window: RowWindow) -> tuple[bool, bool, float]:
        row = window.row
        return row.counts_for_certain, not row.reduction, row.seconds

    windows_by_month: defaultdict[int | None, list[RowWindow]] = defaultdict(list)
    for window in windows:
        windows_by_month[year.month_at(window.row.start)].append(window)
    rows = ZoneRows()
    for month_windows in windows_by_month.values():
        worst = max(month_windows, key=severity)
        for window in month_windows:
            rows.add(window, is_certain=window is worst and window.row.counts_for_certain)
    return rows


def group_by_starting_month(rows: ZoneRows, year: CheckedYear) -> list[ZoneRows]:
    """Return the rows that start in each month. An undated row is possible all over its window."""
    rows_by_month = [ZoneRows() for _ in range(MONTHS_PER_YEAR)]
    for window, is_certain in rows.with_certainty():
        if window.row.start is None:
            for possible_month in year.months_between(window.earliest_start, window.latest_end):
                rows_by_month[possible_month].possible.append(window)
            continue
        month = year.month_at(window.row.dated)
        if month is not None:
            rows_by_month[month].add(window, is_certain)
    return rows_by_month


def rows_starting_in(period: CalendarPeriod, rows_by_month: list[ZoneRows]) -> ZoneRows:
    """Return the rows that start in a period. One that is possible in several months comes once."""
    certain = []
    possible_by_id = {}
    for month in period.months:
        certain += rows_by_month[month].certain
        for window in rows_by_month[month].possible:
            possible_by_id[id(window)] = window
    return ZoneRows(certain, list(possible_by_id.values()))


def zone_name(zone: str) -> Message | str:
    """Return a zone's name, or the words for the whole system or for rows with no zone."""
    special = {WHOLE_SYSTEM: "term.whole_system", NO_ZONE: "term.no_zone"}
    return Message(special[zone]) if zone in special else zone
