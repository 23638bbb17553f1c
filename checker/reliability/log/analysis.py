"""Computes all the indicators of an outage log, by running this package's modules in turn."""

import heapq
import math
from dataclasses import dataclass
from datetime import date
from typing import Any

from checker.catalogue import Materials
from checker.model.clock import Clock
from checker.model.details import DefectiveRows, LogDetails, MeasuredRate, Outage
from checker.model.indicators import PeriodKind, Subject, Values
from checker.model.operations import Event, Operations
from checker.model.project import Notes, Project
from checker.model.units import SECONDS_PER_DAY
from checker.reliability.log.accidents import longest_accidents_h
from checker.reliability.log.calendar import CheckedYear
from checker.reliability.log.coverage import LogCoverage, find_coverage
from checker.reliability.log.headline import headline_figures
from checker.reliability.log.history import (
    list_defective_rows,
    list_repeated_pipes,
    summarise_years,
)
from checker.reliability.log.inventory import build_inventory
from checker.reliability.log.notices import notice_values
from checker.reliability.log.outages import JoinedOutage
from checker.reliability.log.rates import DatedRow, ObservedDays, measure_rates, month_factors
from checker.reliability.log.subscribers import subscribers_by_zone, zone_means_per_subscriber
from checker.reliability.log.system import form_13_lines, system_values_by_period
from checker.reliability.log.windows import RowWindow, open_row_reach_s, windows_near_year
from checker.reliability.log.zone_rows import (
    NO_ZONE,
    WHOLE_SYSTEM,
    ZoneRows,
    group_by_starting_month,
    group_by_zone,
    rows_starting_in,
)
from checker.reliability.log.zones import ZoneYear

# The report lists this many of the year's longest outages.
_LONGEST_LISTED = 20


@dataclass
class LogAnalysis:
    """The indicators that a log shows, and the working behind them."""

    zones: list[Subject]
    # Both are by the period's name, such as "2025-01", "2025-Q1" or "2025".
    system_periods: dict[str, Values]
    period_kinds: dict[str, PeriodKind]
    details: LogDetails
    year: CheckedYear
    # Each zone's interruptions that touch the year, and its reductions near the year.
    outages: dict[str, list[JoinedOutage]]
    reductions: dict[str, list[JoinedOutage]]
    notes: Notes

    def outages_in(
        self, zone: str, period_name: str, reductions: bool = False
    ) -> list[JoinedOutage]:
        """Return a zone's interruptions, or its reductions, that touch one period."""
        period = next(period for period in self.year.periods if period.name == period_name)
        return [
            outage
            for outage in (self.reductions if reductions else self.outages)[zone]
            if outage.start < period.end and outage.end >= period.start
        ]


def analyse_log(project: Project, today: date) -> LogAnalysis | None:
    """Analyse a project's outage log. Return None if the project has none."""
    operations = project.operations
    if operations is None:
        return None
    notes = Notes()
    clock = Clock(operations.time_zone)

    # The rows of a sheet that the project does not name can widen a range, and do nothing else.
    rows = [row for row in operations.log if "unread_sheet" not in row.defects]
    dated_rows = [
        DatedRow(clock.wall(row.dated).date(), row) for row in rows if row.dated is not None
    ]
    days = [dated.day for dated in dated_rows]
    coverage = find_coverage(operations, days, today, notes)
    year = _choose_year(operations, days, coverage, clock, notes)
    _warn_of_stray_dates(operations, dated_rows, today, notes)
    materials = Materials(project.materials)
    inventory = build_inventory(project, materials)

    # The zones are judged on the year under check.
    windows = windows_near_year(operations.log, year)
    listed_zones = [zone.id for zone in operations.zones]
    rows_by_zone = group_by_zone(operations.log, windows, listed_zones, year)
    _warn_of_unlisted_zones(rows_by_zone, listed_zones, notes)
    _note_assumptions(operations, windows, notes)
    zones, outages_by_zone, reductions_by_zone = _analyse_zones(operations, rows_by_zone, year)

    # Failure rates are measured over all the years of the log.
    observed_days = ObservedDays(days, coverage, notes)
    breaks = [dated for dated in dated_rows if not dated.row.planned]
    observed_breaks = [dated for dated in breaks if dated.day in observed_days]
    rates = measure_rates(observed_breaks, inventory, observed_days, materials)
    before_laying = [row for day, row in observed_breaks if inventory.predates_pipe(row.pipe, day)]
    _warn_of_breaks_without_pipe(rates, observed_breaks, before_laying, notes)
    if project.network and project.network.measured_rates and not rates:
        notes.warn("warn.no_measured_rates")

    defects = list_defective_rows(rows, inventory, before_laying)
    _warn_of_defective_rows(defects, len(rows), notes)
    details = LogDetails(
        year=year.number,
        rows=len(rows),
        rows_in_year=len([day for day in days if day.year == year.number]),
        covered_from=coverage.first,
        covered_to=coverage.last,
        longest=_longest_outages(outages_by_zone, clock),
        years=summarise_years(dated_rows, coverage),
        months=month_factors(observed_breaks, observed_days),
        rates=rates,
        repeated_pipes=list_repeated_pipes(breaks, year.number, inventory),
        defects=defects,
        form_13=form_13_lines(operations, windows, year, zones, inventory.length_km),
    )
    system_periods = system_values_by_period(operations, windows, year, zones, inventory.length_km)
    last_year = CheckedYear(year.number - 1, clock, coverage)
    if any(day.year == last_year.number for day in days) or _is_stated(operations, last_year):
        details.headline |= _headline_of(operations, last_year, inventory.length_km)
    name = str(year.number)
    details.headline[name] = headline_figures(name, system_periods[name], zones)
    return LogAnalysis(
        zones=zones,
        system_periods=system_periods,
        period_kinds={period.name: period.kind for period in year.periods},
        details=details,
        year=year,
        outages=outages_by_zone,
        reductions=reductions_by_zone,
        notes=notes,
    )


def _is_stated(operations: Operations, year: CheckedYear) -> bool:
    """Tell whether the project says that the log covers some of a year, rows or no rows."""
    is_coverage_stated = operations.log_from is not None and operations.log_to is not None
    return is_coverage_stated and any(month.is_covered for month in year.months)


def _headline_of(
    operations: Operations, year: CheckedYear, pipe_length_km: float
) -> dict[str, dict[str, Any]]:
    """Compute another year as the year checked is, so that the two can be compared."""
    windows = windows_near_year(operations.log, year)
    listed_zones = [zone.id for zone in operations.zones]
    rows_by_zone = group_by_zone(operations.log, windows, listed_zones, year)
    zones, _, _ = _analyse_zones(operations, rows_by_zone, year)
    system = system_values_by_period(operations, windows, year, zones, pipe_length_km)
    name = str(year.number)
    return {name: headline_figures(name, system[name], zones)}


def outage_of(zone: str, outage: JoinedOutage, clock: Clock) -> Outage:
    """Return a joined outage in the form that a report shows."""
    first_row = outage.rows[0]
    return Outage(
        zone=zone,
        start=clock.wall(first_row.dated or outage.start),
        hours=outage.hours,
        rows=[row.row for row in outage.rows],
        pipes=list(dict.fromkeys(row.pipe for row in outage.rows if row.pipe)),
        note=next((row.note for row in outage.rows if row.note), None),
        sheet=first_row.sheet,
        is_timed=not first_row.is_untimed,
        may_be_longer=any(row.open_ended for row in outage.rows),
    )


def _choose_year(
    operations: Operations, days: list[date], coverage: LogCoverage, clock: Clock, notes: Notes
) -> CheckedYear:
    """Return the year to check: the one that the project states, or else the log's last."""
    logged_years = sorted({day.year for day in days})
    number = operations.year
    if number is None:
        *earlier_years, number = logged_years
        notes.assume("assume.year", year=str(number))
        if earlier_years:
            notes.warn("warn.other_years", year=str(number), years=list(map(str, earlier_years)))

    # A year with no row is more likely missing from the file than free of outages, unless the
    # project states which days the log covers.
    is_coverage_stated = operations.log_from is not None and operations.log_to is not None
    is_logged = is_coverage_stated or number in logged_years
    year = CheckedYear(number, clock, coverage if is_logged else None)
    if uncovered := [month.name for month in year.months if not month.is_covered]:
        notes.warn("warn.months_not_covered", months=uncovered)
    return year


def _analyse_zones(
    operations: Operations, rows_by_zone: dict[str, ZoneRows], year: CheckedYear
) -> tuple[list[Subject], dict[str, list[JoinedOutage]], dict[str, list[JoinedOutage]]]:
    """Return each zone's indicators in every period, its interruptions and its reductions."""
    zone_sizes = subscribers_by_zone(operations)
    zones = []
    outages_by_zone = {}
    reductions_by_zone = {}
    for name, rows in rows_by_zone.items():
        zone_year = ZoneYear(rows, year)
        outages_by_zone[name] = [
            outage
            for outage in zone_year.interruptions
            if year.month_of_outage(outage.dated, outage.end) is not None
        ]
        reductions_by_zone[name] = zone_year.reductions
        rows_by_month = group_by_starting_month(rows, year)
        accidents_h = longest_accidents_h(rows, year)
        values_by_period = {}
        for period in year.periods:
            starting = rows_starting_in(period, rows_by_month)
            values = zone_year.indicators(period)
            values |= zone_means_per_subscriber(starting, period, zone_sizes.get(name))
            if period.kind == "month":
                values |= notice_values(starting, period, year.clock, operations.holidays)
                values["longest_accident_h"] = accidents_h[period.months.start]
            values_by_period[period.name] = values
        zones.append(Subject(name, values={}, periods=values_by_period))
    return zones, outages_by_zone, reductions_by_zone


def _longest_outages(outages_by_zone: dict[str, list[JoinedOutage]], clock: Clock) -> list[Outage]:
    """Return the longest interruptions of all the zones, without those of no known length."""
    candidates = []
    for zone, outages in outages_by_zone.items():
        for outage in heapq.nlargest(_LONGEST_LISTED, outages, key=lambda outage: outage.hours):
            candidates.append(outage_of(zone, outage, clock))
    longest = heapq.nlargest(_LONGEST_LISTED, candidates, key=lambda outage: outage.hours)
    return [outage for outage in longest if outage.hours]


def _warn_of_stray_dates(
    operations: Operations, dated_rows: list[DatedRow], today: date, notes: Notes
) -> None:
    """Warn of rows in the future, or outside the stated days, since they may be mistyped."""
    first = operations.log_from or date.min
    last = min(operations.log_to or today, today)
    if strays := [row.label for day, row in dated_rows if not first <= day <= last]:
        notes.warn("warn.stray_dates", rows=strays)


def _warn_of_unlisted_zones(
    rows_by_zone: dict[str, ZoneRows], listed_zones: list[str], notes: Notes
) -> None:
    unlisted = sorted(rows_by_zone.keys() - {*listed_zones, NO_ZONE, WHOLE_SYSTEM})
    if listed_zones and unlisted:
        notes.warn("warn.unlisted_zones", zones=unlisted)


def _warn_of_breaks_without_pipe(
    rates: list[MeasuredRate], breaks: list[DatedRow], before_laying: list[Event], notes: Notes
) -> None:
    """Warn of the breaks that no measured rate counts, since the rates are then too low."""
    uncounted = len(breaks) - len(before_laying) - sum(rate.breaks for rate in rates)
    if rates and uncounted:
        notes.warn("warn.breaks_without_pipe", count=uncounted, total=len(breaks))


def _warn_of_defective_rows(defects: list[DefectiveRows], row_count: int, notes: Notes) -> None:
    """Warn of how many rows of the log have any defect."""
    defective: set[tuple[str | None, int]] = set()
    for group in defects:
        if group.table == "log":
            defective.update((group.sheet, row_number) for row_number in group.rows)
    if defective:
        notes.warn("warn.defective_rows", count=len(defective), total=row_count)


def _note_assumptions(operations: Operations, windows: list[RowWindow], notes: Notes) -> None:
    """Tell the user what was assumed where the log or the project is silent."""
    log = operations.log
    if any(row.notified is not None for row in log) and not operations.holidays:
        notes.assume("assume.working_days")
    if subscribers_by_zone(operations) and any(row.subscribers is None for row in log):
        notes.assume("assume.whole_zone")
    if any(row.start is not None and row.end is None for row in log):
        notes.assume("assume.open_rows", days=math.ceil(open_row_reach_s(log) / SECONDS_PER_DAY))
    if any(window.row.is_untimed and window.row.most_seconds for window in windows):
        notes.assume("assume.hours_on_their_date")
