"""All the indicators of an outage log, from the methods beside this file."""

import heapq
import math
from dataclasses import dataclass
from datetime import date

from checker.catalogue import Materials
from checker.model.clock import Clock
from checker.model.details import LogDetails, Outage
from checker.model.indicators import Bounded, PeriodKind, Subject, Values, plain
from checker.model.operations import Operations
from checker.model.project import Notes, Project
from checker.model.units import SECONDS_PER_DAY
from checker.reliability.log.calendar import Year
from checker.reliability.log.coverage import Coverage, coverage_of
from checker.reliability.log.history import defective_rows, repeated_pipes, year_summaries
from checker.reliability.log.inventory import inventory_of
from checker.reliability.log.notices import breaks_and_planned, notice_values
from checker.reliability.log.outages import JoinedOutage
from checker.reliability.log.rates import Dated, Exposure, measured_rates, month_factors
from checker.reliability.log.subscribers import per_subscriber, sizes_in_system, sizes_in_zone
from checker.reliability.log.zone_rows import (
    NO_ZONE,
    WHOLE_SYSTEM,
    Window,
    reach_of,
    rows_by_zone,
    rows_of_system,
    starting_by_month,
    starting_in,
    windows_in,
)
from checker.reliability.log.zones import ZoneYear

LONGEST_LISTED = 20


@dataclass
class LogAnalysis:
    """The zones' indicators, and the working behind them."""

    zones: list[Subject]
    system_periods: dict[str, Values]
    period_kinds: dict[str, PeriodKind]
    details: LogDetails
    year: Year
    # Each zone's interruptions that touch the year.
    outages: dict[str, list[JoinedOutage]]
    notes: Notes


def analyse_log(project: Project, today: date) -> LogAnalysis | None:
    """Analyse the project's log, if it has one."""
    operations, notes = project.operations, Notes()
    if operations is None:
        return None
    clock = Clock(operations.time_zone)
    rows = [row for row in operations.log if "unread_sheet" not in row.defects]
    dated = [(clock.wall(row.dated).date(), row) for row in rows if row.dated is not None]
    days = [day for day, _ in dated]
    coverage = coverage_of(operations, days, today, notes)
    year = _year_to_check(operations, days, coverage, clock, notes)
    _warn_of_stray_dates(operations, dated, today, notes)
    materials = Materials(project.materials)
    inventory = inventory_of(project, materials)
    windows = windows_in(year, operations.log)
    zones, outages = _zones(operations, windows, year, notes)
    breaks = [(day, row) for day, row in dated if not row.planned]
    exposure = Exposure(days, coverage, notes)
    exposed = [(day, row) for day, row in breaks if day in exposure]
    rates = measured_rates(exposed, inventory, exposure, materials)
    earlier = [row for day, row in exposed if inventory.predates_pipe(row.pipe, day)]
    if rates and (unplaced := len(exposed) - len(earlier) - sum(rate.breaks for rate in rates)):
        notes.warn("warn.breaks_without_pipe", count=unplaced, total=len(exposed))
    if project.network and project.network.measured_rates and not rates:
        notes.warn("warn.no_measured_rates")
    defects = defective_rows(rows, inventory, earlier)
    if faulty := {(g.sheet, row) for g in defects if g.table == "log" for row in g.rows}:
        notes.warn("warn.defective_rows", count=len(faulty), total=len(rows))
    in_year = ((zone, outage) for zone in outages for outage in outages[zone])
    longest = heapq.nlargest(LONGEST_LISTED, in_year, key=lambda item: item[1].hours)
    details = LogDetails(
        year=year.number,
        rows=len(rows),
        rows_in_year=sum(day.year == year.number for day in days),
        covered_from=coverage.first,
        covered_to=coverage.last,
        longest=[outage_of(zone, outage, clock) for zone, outage in longest if outage.hours],
        years=year_summaries(dated, coverage),
        months=month_factors(exposed, exposure),
        rates=rates,
        repeated_pipes=repeated_pipes(breaks, year.number),
        defects=defects,
    )
    system = _system_periods(operations, windows, year, zones, inventory.length_km)
    kinds = {period.name: period.kind for period in year.periods}
    return LogAnalysis(zones, system, kinds, details, year, outages, notes)


def outage_of(zone: str, outage: JoinedOutage, clock: Clock) -> Outage:
    """A spell as a report shows it."""
    return Outage(
        zone,
        clock.wall(outage.rows[0].dated or outage.start),
        outage.hours,
        [row.row for row in outage.rows],
        list(dict.fromkeys(row.pipe for row in outage.rows if row.pipe)),
        next((row.note for row in outage.rows if row.note), None),
        sheet=outage.rows[0].sheet,
        is_timed=not outage.rows[0].is_untimed,
        may_be_longer=any(row.open_ended for row in outage.rows),
    )


def _year_to_check(
    operations: Operations, days: list[date], coverage: Coverage, clock: Clock, notes: Notes
) -> Year:
    years = sorted({day.year for day in days})
    number = operations.year or years[-1]
    if operations.year is None:
        notes.assume("assume.year", year=str(number))
        if len(years) > 1:
            notes.warn("warn.other_years", year=str(number), years=list(map(str, years[:-1])))
    # A year with no row is more likely missing from the file than free of outages.
    vouched_for = operations.log_from is not None and operations.log_to is not None
    year = Year(number, clock, coverage if vouched_for or number in years else None)
    if gaps := [p.name for p in year.periods if p.kind == "month" and not p.covered]:
        notes.warn("warn.months_not_covered", months=gaps)
    return year


def _warn_of_stray_dates(
    operations: Operations, dated: list[Dated], today: date, notes: Notes
) -> None:
    """A row in the future, or outside the span that the log is said to cover, may be mistyped."""
    first, last = operations.log_from or date.min, min(operations.log_to or today, today)
    if strays := [row.label for day, row in dated if not first <= day <= last]:
        notes.warn("warn.stray_dates", rows=strays)


def _zone_sizes(operations: Operations) -> dict[str, int]:
    return {zone.id: zone.subscribers for zone in operations.zones if zone.subscribers}


def _zones(
    operations: Operations, windows: list[Window], year: Year, notes: Notes
) -> tuple[list[Subject], dict[str, list[JoinedOutage]]]:
    listed, sizes = [zone.id for zone in operations.zones], _zone_sizes(operations)
    rows_of = rows_by_zone(operations.log, windows, listed, year)
    if listed and (unlisted := sorted(rows_of.keys() - {*listed, NO_ZONE, WHOLE_SYSTEM})):
        notes.warn("warn.unlisted_zones", zones=unlisted)
    _note_defaults(operations, windows, notes)
    zones, outages = [], {}
    for name, rows in rows_of.items():
        zone_year, periods = ZoneYear(rows, year), {}
        outages[name] = [
            outage
            for outage in zone_year.interruptions
            if year.month_of_event(outage.dated, outage.end) is not None
        ]
        by_month, size = starting_by_month(rows, year), sizes.get(name)
        for period in year.periods:
            starting = starting_in(by_month, period)
            values = periods[period.name] = zone_year.values(period)
            values |= per_subscriber(starting, size, sizes_in_zone(size), period.covered)
            if period.kind == "month":
                values |= notice_values(starting, period, year.clock, operations.holidays)
        zones.append(Subject(name, {}, periods))
    return zones, outages


def _note_defaults(operations: Operations, windows: list[Window], notes: Notes) -> None:
    log = operations.log
    if any(row.notified is not None for row in log) and not operations.holidays:
        notes.assume("assume.working_days")
    if _zone_sizes(operations) and any(row.subscribers is None for row in log):
        notes.assume("assume.whole_zone")
    if any(row.start is not None and row.end is None for row in log):
        notes.assume("assume.open_rows", days=math.ceil(reach_of(log) / SECONDS_PER_DAY))
    if any(window.row.is_untimed and window.row.most_seconds for window in windows):
        notes.assume("assume.hours_on_their_date")


def _system_periods(
    operations: Operations,
    windows: list[Window],
    year: Year,
    zones: list[Subject],
    length_km: float,
) -> dict[str, Values]:
    sizes, by_month = _zone_sizes(operations), starting_by_month(rows_of_system(windows), year)
    all_sized = sizes and all(zone.id in sizes for zone in zones if zone.id != NO_ZONE)
    total = operations.subscribers or (sum(sizes.values()) if all_sized else None)
    periods = {}
    for period in year.periods:
        rows = starting_in(by_month, period)
        breaks, planned = breaks_and_planned(rows, period)
        values: Values = {"breaks": breaks, "planned_outages": planned}
        if length_km:
            km_years = length_km * period.days / year.periods[-1].days
            values["breaks_per_km_year"] = _divided(breaks, km_years)
        for name in ("interruptions", "interruption_hours", "reduction_hours"):
            values[name] = _total([zone.periods[period.name][name] for zone in zones])
        reached = sizes_in_system(sizes, total)
        periods[period.name] = values | per_subscriber(rows, total, reached, period.covered)
    return periods


def _divided(value: float | Bounded, by: float) -> float | Bounded:
    if isinstance(value, Bounded):
        return Bounded(value.value / by, value.low / by, value.high / by, value.reason)
    return value / by


def _total(parts: list[float | Bounded]) -> float | Bounded:
    least: float = sum(map(plain, parts))
    doubtful = [part for part in parts if isinstance(part, Bounded)]
    if not doubtful:
        return least
    more = sum(part.high - part.value for part in doubtful)
    return Bounded(least, least, least + more, doubtful[0].reason)
