"""All the indicators of an outage log, from the methods beside this file."""

import heapq
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from checker.catalogue import Materials
from checker.model.clock import Clock
from checker.model.details import LogDetails, Outage
from checker.model.indicators import Bounded, PeriodKind, Subject, Values, plain
from checker.model.operations import Event, Operations
from checker.model.project import Notes, Project
from checker.model.units import MONTHS_PER_YEAR
from checker.reliability.log.calendar import NOT_COVERED, Period, Year, coverage
from checker.reliability.log.history import defective_rows, repeated_pipes, year_summaries
from checker.reliability.log.inventory import inventory_of
from checker.reliability.log.notices import notice_values
from checker.reliability.log.rates import Exposure, measured_rates, month_factors
from checker.reliability.log.spells import Spell
from checker.reliability.log.subscribers import per_subscriber
from checker.reliability.log.zones import months_of, period_values

WHOLE_SYSTEM, NO_ZONE = "all", "?"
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
    spells: dict[str, list[Spell]]
    notes: Notes


def analyse_log(project: Project, today: date) -> LogAnalysis | None:
    """Analyse the project's log, if it has one."""
    operations, notes = project.operations, Notes()
    if operations is None:
        return None
    clock = Clock(operations.time_zone)
    dated = [(clock.wall(row.start).date(), row) for row in operations.log if row.start is not None]
    days = [day for day, _ in dated]
    covered = coverage(operations, days, today, notes)
    year = _year_to_check(operations, days, covered, clock, notes)
    materials = Materials(project.materials)
    inventory = inventory_of(project, materials)
    zones, spells = _zones(operations, year, notes)
    breaks = [(day, row) for day, row in dated if not row.planned]
    exposure = Exposure(days, covered, notes)
    exposed = [(day, row) for day, row in breaks if day in exposure]
    rates = measured_rates(exposed, inventory.assets, exposure, materials)
    if rates and (unplaced := len(exposed) - sum(rate.breaks for rate in rates)):
        notes.warn("warn.breaks_without_pipe", count=unplaced, total=len(exposed))
    if project.network and project.network.measured_rates and not rates:
        notes.warn("warn.no_measured_rates")
    defects = defective_rows(operations.log, inventory)
    if faulty := {row for group in defects if group.table == "log" for row in group.rows}:
        notes.warn("warn.defective_rows", count=len(faulty), total=len(operations.log))
    in_year = ((zone, s) for zone in spells for s in spells[zone] if s.start >= year.start)
    longest = heapq.nlargest(LONGEST_LISTED, in_year, key=lambda item: item[1].hours)
    details = LogDetails(
        year=year.number,
        rows=len(operations.log),
        rows_in_year=sum(day.year == year.number for day in days),
        covered_from=covered[0],
        covered_to=covered[1],
        longest=[outage_of(zone, spell, clock) for zone, spell in longest if spell.hours],
        years=year_summaries(dated, covered),
        months=month_factors(exposed, exposure),
        rates=rates,
        repeated_pipes=repeated_pipes(breaks, year.number),
        defects=defects,
    )
    system = _system_periods(operations, year, zones, inventory.length_km)
    kinds = {period.name: period.kind for period in year.periods}
    return LogAnalysis(zones, system, kinds, details, year, spells, notes)


def outage_of(zone: str, spell: Spell, clock: Clock) -> Outage:
    """A spell as a report shows it."""
    return Outage(
        zone,
        clock.wall(spell.start),
        spell.hours,
        [row.row for row in spell.rows],
        list(dict.fromkeys(row.pipe for row in spell.rows if row.pipe)),
        next((row.note for row in spell.rows if row.note), None),
    )


def _year_to_check(
    operations: Operations, days: list[date], covered: tuple[date, date], clock: Clock, notes: Notes
) -> Year:
    number = operations.year or max(days).year
    if operations.year is None:
        notes.assume("assume.year", year=str(number))
    # A year with no row is more likely missing from the file than free of outages.
    vouched_for = operations.log_from is not None and operations.log_to is not None
    logged = vouched_for or any(day.year == number for day in days)
    year = Year(number, clock, covered if logged else None)
    if gaps := [p.name for p in year.periods if p.kind == "month" and not p.covered]:
        notes.warn("warn.months_not_covered", months=gaps)
    return year


def _by_month(rows: Sequence[Event], year: Year) -> list[list[Event]]:
    months: list[list[Event]] = [[] for _ in range(MONTHS_PER_YEAR)]
    for row in rows:
        if (month := year.month_of(row.start)) is not None:
            months[month].append(row)
    return months


def _rows_in(months: list[list[Event]], period: Period) -> list[Event]:
    return [row for month in period.months for row in months[month]]


def _zone_sizes(operations: Operations) -> dict[str | None, int]:
    return {zone.id: zone.subscribers for zone in operations.zones if zone.subscribers}


def _zones(
    operations: Operations, year: Year, notes: Notes
) -> tuple[list[Subject], dict[str, list[Spell]]]:
    rows_of: defaultdict[str, list[Event]] = defaultdict(list)
    for row in operations.log:
        rows_of[row.zone or (NO_ZONE if "no_zone" in row.defects else WHOLE_SYSTEM)].append(row)
    listed = [] if WHOLE_SYSTEM in rows_of else [zone.id for zone in operations.zones]
    if listed and (unlisted := sorted(rows_of.keys() - {*listed, NO_ZONE})):
        notes.warn("warn.unlisted_zones", zones=unlisted)
    strays = [
        row
        for row in rows_of.get(NO_ZONE, [])
        if row.start is None or (row.start < year.end and (row.end or row.start) >= year.start)
    ]
    sizes, zones, spells = _zone_sizes(operations), [], {}
    if any(row.notified is not None for row in operations.log) and not operations.holidays:
        notes.assume("assume.working_days")
    if sizes and any(row.subscribers is None for row in operations.log):
        notes.assume("assume.whole_zone")
    for name in dict.fromkeys([*listed, *sorted(rows_of)]):
        months, interruptions = months_of(rows_of[name], [] if name == NO_ZONE else strays, year)
        spells[name] = [s for s in interruptions if s.start < year.end and s.end >= year.start]
        starting, periods = _by_month(rows_of[name], year), {}
        for period in year.periods:
            rows = _rows_in(starting, period)
            values = periods[period.name] = period_values(months, period)
            values |= per_subscriber(rows, sizes.get(name), sizes, period.covered)
            if period.kind == "month":
                values |= notice_values(rows, period, year.clock, operations.holidays)
        zones.append(Subject(name, {}, periods))
    return zones, spells


def _system_periods(
    operations: Operations, year: Year, zones: list[Subject], length_km: float
) -> dict[str, Values]:
    sizes, starting = _zone_sizes(operations), _by_month(operations.log, year)
    all_sized = sizes and all(zone.id in sizes for zone in zones if zone.id != NO_ZONE)
    total = operations.subscribers or (sum(sizes.values()) if all_sized else None)
    periods = {}
    for period in year.periods:
        rows = _rows_in(starting, period)
        values: Values = {"breaks": sum(not row.planned for row in rows)}
        values["planned_outages"] = len(rows) - values["breaks"]
        if length_km:
            share_of_year = period.days / year.periods[-1].days
            values["breaks_per_km_year"] = values["breaks"] / length_km / share_of_year
        if not period.covered:
            values = {name: Bounded(v, v, math.inf, NOT_COVERED) for name, v in values.items()}
        for name in ("interruptions", "interruption_hours", "reduction_hours"):
            parts = [zone.periods[period.name][name] for zone in zones]
            values[name] = seen = sum(map(plain, parts))
            if doubtful := next((part for part in parts if isinstance(part, Bounded)), None):
                values[name] = Bounded(seen, seen, math.inf, doubtful.reason)
        periods[period.name] = values | per_subscriber(rows, total, sizes, period.covered)
    return periods
