"""Computes the figures that a log shows of the whole system, in each period."""

from checker.model.details import BreakClassFigures
from checker.model.indicators import Bounded, Subject, Values, plain
from checker.model.operations import Operations
from checker.reliability.log.calendar import CalendarPeriod, CheckedYear
from checker.reliability.log.form_13 import form_13
from checker.reliability.log.notices import count_rows
from checker.reliability.log.subscribers import subscribers_by_zone, system_means_per_subscriber
from checker.reliability.log.windows import RowWindow
from checker.reliability.log.zone_rows import (
    NO_ZONE,
    group_by_starting_month,
    rows_of_whole_system,
    rows_starting_in,
)


def system_values_by_period(
    operations: Operations,
    windows: list[RowWindow],
    year: CheckedYear,
    zones: list[Subject],
    pipe_length_km: float,
) -> dict[str, Values]:
    """Return the system's indicators by the name of each period. `zones` hold their own already."""
    zone_sizes = subscribers_by_zone(operations)
    system_size = operations.subscribers or _sum_of_zone_sizes(zones, zone_sizes)
    rows_by_month = group_by_starting_month(rows_of_whole_system(windows), year)
    values_by_period = {}
    for period in year.periods:
        rows = rows_starting_in(period, rows_by_month)
        breaks = count_rows(rows, period, planned=False)
        values: Values = {
            "breaks": breaks,
            "planned_outages": count_rows(rows, period, planned=True),
        }
        if pipe_length_km:
            km_years = pipe_length_km * period.days / year.days
            values["breaks_per_km_year"] = _divide(breaks, km_years)
        values["interruptions"] = _sum_over_zones(zones, period, "interruptions")
        values["interruption_hours"] = _sum_over_zones(zones, period, "interruption_hours")
        values["reduction_hours"] = _sum_over_zones(zones, period, "reduction_hours")
        values |= system_means_per_subscriber(rows, period, system_size, zone_sizes)
        values_by_period[period.name] = values
    return values_by_period


def form_13_lines(
    operations: Operations,
    windows: list[RowWindow],
    year: CheckedYear,
    zones: list[Subject],
    pipe_length_km: float,
) -> list[BreakClassFigures]:
    """Return the regulator's form for the whole system."""
    zone_sizes = subscribers_by_zone(operations)
    system_size = operations.subscribers or _sum_of_zone_sizes(zones, zone_sizes)
    rows_by_month = group_by_starting_month(rows_of_whole_system(windows), year)
    return list(form_13(rows_by_month, year, system_size, zone_sizes, pipe_length_km))


def _sum_of_zone_sizes(zones: list[Subject], zone_sizes: dict[str, int]) -> int | None:
    """Return the subscribers of all the zones, or None if those of any zone are not known."""
    if zone_sizes and all(zone.id in zone_sizes for zone in zones if zone.id != NO_ZONE):
        return sum(zone_sizes.values())
    return None


def _divide(value: float | Bounded, divisor: float) -> float | Bounded:
    if isinstance(value, Bounded):
        return Bounded(
            value.value / divisor, value.low / divisor, value.high / divisor, value.reason
        )
    return value / divisor


def _sum_over_zones(
    zones: list[Subject], period: CalendarPeriod, indicator: str
) -> float | Bounded:
    """Add up an indicator over the zones. A sum of ranges takes the reason of the first of them."""
    values = [zone.periods[period.name][indicator] for zone in zones]
    least: float = sum(map(plain, values))
    ranges = [value for value in values if isinstance(value, Bounded)]
    if not ranges:
        return least
    possible_excess = sum(bounded.high - bounded.value for bounded in ranges)
    return Bounded(least, low=least, high=least + possible_excess, reason=ranges[0].reason)
