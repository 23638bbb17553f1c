"""Measures failure rates, repair times and seasonal factors over all the years of a log.

Pipes are grouped by material and class of diameter. A group's failure rate is its breaks divided
by its km-years: the sum, over its pipes, of each length times the years for which that pipe was
observed. Breaks are taken to come as a Poisson process, and the rate has the exact (Garwood)
confidence interval of a Poisson count.
"""

import math
from bisect import bisect_left
from calendar import monthrange
from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date
from functools import cache
from statistics import fmean, median
from typing import NamedTuple

from checker.catalogue import Materials
from checker.model.details import MeasuredRate, MonthFactor
from checker.model.operations import Asset, Event
from checker.model.project import Notes
from checker.model.units import DAYS_PER_YEAR, MONTHS_PER_YEAR, SECONDS_PER_HOUR
from checker.reliability.log.coverage import LogCoverage
from checker.reliability.log.inventory import PipeInventory

# The upper limit of each class of diameter. The first class is of the pipes whose diameter is not
# known, and one more class lies above the last limit.
DIAMETER_CLASSES_MM = (0.0, 100.0, 200.0, 300.0, 500.0)
CONFIDENCE = 0.95
_UNKNOWN_MATERIAL = "?"
# A year with less than this share of the median year's rows was not really logged.
_SPARSE_SHARE = 0.1
# With this many rows in a mean year, a year with none is a gap or follows a mistyped date.
_ROWS_THAT_RULE_OUT_NONE = 5


class DatedRow(NamedTuple):
    """A row of the log, with the calendar day under which it is filed."""

    day: date
    row: Event


class _PipeClass(NamedTuple):
    """A material and a class of diameter, whose pipes share one measured rate."""

    material: str
    # An index into DIAMETER_CLASSES_MM, or one past its end.
    diameter_class: int

    @property
    def above_mm(self) -> float | None:
        """The lower limit of diameter, or None if the diameter is not known."""
        if self.diameter_class == 0:
            return None
        return DIAMETER_CLASSES_MM[self.diameter_class - 1]

    @property
    def up_to_mm(self) -> float | None:
        """The upper limit of diameter, or None if there is none or the diameter is not known."""
        if 0 < self.diameter_class < len(DIAMETER_CLASSES_MM):
            return DIAMETER_CLASSES_MM[self.diameter_class]
        return None


class ObservedDays:
    """The days over which breaks are counted.

    They run from the first day that the log covers to the last, without the years that have too
    few rows to have been logged. `row_days` holds the day on which each row starts.
    """

    def __init__(self, row_days: Sequence[date], coverage: LogCoverage, notes: Notes) -> None:
        self._first = coverage.first
        self._last = coverage.last
        rows_by_year = Counter(day.year for day in row_days if self._first <= day <= self._last)
        fewest_rows = _fewest_rows_in_a_logged_year(rows_by_year)
        all_years = range(self._first.year, self._last.year + 1)
        self._years = {year for year in all_years if rows_by_year[year] >= fewest_rows}
        if sparse_years := [str(year) for year in all_years if year not in self._years]:
            notes.assume("assume.sparse_years", years=sparse_years)

        # For each month of the year, from January: how many of its days were observed in all the
        # years together, and how many whole months they make.
        self.days_by_month = [0] * MONTHS_PER_YEAR
        self.whole_months_by_month = [0.0] * MONTHS_PER_YEAR
        for year in sorted(self._years):
            for index, month in enumerate(range(1, MONTHS_PER_YEAR + 1)):
                _, days_in_month = monthrange(year, month)
                days = self._count_days(date(year, month, 1), date(year, month, days_in_month))
                self.days_by_month[index] += days
                self.whole_months_by_month[index] += days / days_in_month

    def __contains__(self, day: date) -> bool:
        return day.year in self._years and self._first <= day <= self._last

    def years_since(self, laying_date: date | None) -> float:
        """Return the years for which a pipe was observed: all of them if its date is not known."""
        days = 0
        for year in self._years:
            first = max(date(year, 1, 1), laying_date or date.min)
            days += self._count_days(first, date(year, 12, 31))
        return days / DAYS_PER_YEAR

    def _count_days(self, first: date, last: date) -> int:
        """Return how many of the days from `first` to `last` lie between the log's two ends."""
        return max(0, (min(self._last, last) - max(self._first, first)).days + 1)


def _fewest_rows_in_a_logged_year(rows_by_year: Counter[int]) -> float:
    """Return how many rows a year needs to count as logged. A quiet log's years need none."""
    if not rows_by_year:
        return 0
    fewest = _SPARSE_SHARE * median(rows_by_year.values())
    if fewest >= 1:
        return fewest
    return 1 if fmean(rows_by_year.values()) >= _ROWS_THAT_RULE_OUT_NONE else 0


def month_factors(breaks: Sequence[DatedRow], observed_days: ObservedDays) -> list[MonthFactor]:
    """Return the mean number of breaks in each month of the year, and its seasonal factor.

    The factor is the month's breaks per day over the whole year's breaks per day.
    """
    breaks_by_month = Counter(dated.day.month for dated in breaks)
    all_days = sum(observed_days.days_by_month)
    factors = []
    for index, month in enumerate(range(1, MONTHS_PER_YEAR + 1)):
        days = observed_days.days_by_month[index]
        mean_breaks = failure_factor = None
        if days:
            mean_breaks = breaks_by_month[month] / observed_days.whole_months_by_month[index]
            if breaks:
                failure_factor = breaks_by_month[month] / days * all_days / len(breaks)
        factors.append(MonthFactor(month, mean_breaks, failure_factor))
    return factors


def poisson_interval(count: int) -> tuple[float, float]:
    """Return the lower and upper limit of a Poisson mean, given one observed count."""
    from scipy.special import gammaincinv

    tail = (1 - CONFIDENCE) / 2
    low = float(gammaincinv(count, tail)) if count else 0.0
    high = float(gammaincinv(count + 1, 1 - tail))
    return low, high


def measure_rates(
    breaks: Sequence[DatedRow],
    inventory: PipeInventory,
    observed_days: ObservedDays,
    materials: Materials,
) -> list[MeasuredRate]:
    """Return the failure rate and the mean repair time of each material and class of diameter.

    A pipe counts only the years, and the breaks, since it was laid.
    """
    # With no break on any listed pipe, the log does not name pipes, and says nothing of rates.
    if not any(inventory.find(dated.row.pipe) for dated in breaks):
        return []
    pipes_by_class: defaultdict[_PipeClass, list[Asset]] = defaultdict(list)
    for asset in inventory.assets:
        pipes_by_class[_classify(asset)].append(asset)
    breaks_by_class: defaultdict[_PipeClass, list[Event]] = defaultdict(list)
    for day, row in breaks:
        broken_pipe = inventory.find(row.pipe)
        if broken_pipe and not inventory.predates_pipe(row.pipe, day):
            breaks_by_class[_classify(broken_pipe)].append(row)

    years_since = cache(observed_days.years_since)
    rates = []
    for pipe_class, pipes in sorted(pipes_by_class.items()):
        km_years = sum((pipe.length_km or 0) * years_since(pipe.year) for pipe in pipes)
        if not km_years:
            continue
        class_breaks = breaks_by_class[pipe_class]
        repair_hours = _known_repair_hours(class_breaks)
        fewest_breaks, most_breaks = poisson_interval(len(class_breaks))
        rates.append(
            MeasuredRate(
                material=pipe_class.material,
                diameter_above_mm=pipe_class.above_mm,
                diameter_up_to_mm=pipe_class.up_to_mm,
                length_km=sum(pipe.length_km or 0 for pipe in pipes),
                breaks=len(class_breaks),
                failure_rate_per_km_year=len(class_breaks) / km_years,
                low=fewest_breaks / km_years,
                high=most_breaks / km_years,
                catalogue_rate_per_km_year=_catalogue_rate(pipes, pipe_class.material, materials),
                timed_repairs=len(repair_hours),
                mean_repair_h=fmean(repair_hours) if repair_hours else None,
            )
        )
    return rates


def _classify(asset: Asset) -> _PipeClass:
    diameter_class = bisect_left(DIAMETER_CLASSES_MM, asset.diameter_mm or 0)
    return _PipeClass(asset.material or _UNKNOWN_MATERIAL, diameter_class)


def _known_repair_hours(breaks: Sequence[Event]) -> list[float]:
    """Return the length of each break whose length is known exactly."""
    return [
        row.seconds / SECONDS_PER_HOUR
        for row in breaks
        if row.start is not None and row.end is not None and not row.open_ended
    ]


def _catalogue_rate(pipes: Sequence[Asset], material: str, materials: Materials) -> float | None:
    """Return the catalogue's rate for some pipes of one material, averaged over their lengths.

    It is None if the catalogue has no rate for any one of them.
    """
    if material not in materials.laws:
        return None
    rates = []
    for pipe in pipes:
        # A diameter of 0 is one that is not known.
        rate = materials.laws[material].rate(pipe.diameter_mm or None)
        rates.append(math.nan if rate is None else rate)
    mean = fmean(rates, weights=[pipe.length_km or 0 for pipe in pipes])
    return None if math.isnan(mean) else mean
