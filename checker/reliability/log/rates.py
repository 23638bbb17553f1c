"""Failure rates, repair times and seasonal factors, measured over all the years of a log."""

import math
from bisect import bisect_left
from calendar import monthrange
from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date
from functools import cache
from statistics import fmean, median

from checker.catalogue import Materials
from checker.model.details import MeasuredRate, MonthFactor
from checker.model.operations import Asset, Event
from checker.model.project import Notes
from checker.model.units import DAYS_PER_YEAR, MONTHS_PER_YEAR, SECONDS_PER_HOUR
from checker.reliability.log.coverage import Coverage
from checker.reliability.log.inventory import Inventory

DIAMETER_CLASSES_MM = (0.0, 100.0, 200.0, 300.0, 500.0)
CONFIDENCE = 0.95
_UNKNOWN = "?"
# A year with less than this share of a usual year's rows was not really logged.
_SPARSE_SHARE = 0.1
# With this many rows in a usual year, a year with none is a gap or follows a mistyped date.
_ROWS_THAT_RULE_OUT_NONE = 5

Dated = tuple[date, Event]


class Exposure:
    """The days over which breaks are counted: those covered, less the years not logged."""

    def __init__(self, days: Sequence[date], coverage: Coverage, notes: Notes) -> None:
        self._first, self._last = coverage.first, coverage.last
        counts = Counter(day.year for day in days if self._first <= day <= self._last)
        years = range(self._first.year, self._last.year + 1)
        least = _SPARSE_SHARE * median(counts.values()) if counts else 0
        if counts and fmean(counts.values()) >= _ROWS_THAT_RULE_OUT_NONE:
            least = max(least, 1)
        self._years = {year for year in years if least < 1 or counts[year] >= least}
        if sparse := [str(year) for year in years if year not in self._years]:
            notes.assume("assume.sparse_years", years=sparse)
        self.days = [0] * MONTHS_PER_YEAR
        self.months = [0.0] * MONTHS_PER_YEAR
        for year in sorted(self._years):
            for month in range(MONTHS_PER_YEAR):
                length = monthrange(year, month + 1)[1]
                first = max(self._first, date(year, month + 1, 1))
                inside = max(0, (min(self._last, date(year, month + 1, length)) - first).days + 1)
                self.days[month] += inside
                self.months[month] += inside / length

    def years_since(self, laid: date | None) -> float:
        """For how long a pipe that was laid on a day has been watched."""
        days = 0
        for year in self._years:
            first = max(self._first, date(year, 1, 1), laid or date.min)
            days += max(0, (min(self._last, date(year, 12, 31)) - first).days + 1)
        return days / DAYS_PER_YEAR

    def __contains__(self, day: date) -> bool:
        return day.year in self._years and self._first <= day <= self._last


def month_factors(breaks: Sequence[Dated], exposure: Exposure) -> list[MonthFactor]:
    """Each month's mean, and its breaks a day over those of the whole year."""
    counts = Counter(day.month - 1 for day, _ in breaks)
    return [
        MonthFactor(
            month + 1,
            counts[month] / exposure.months[month] if days else None,
            counts[month] / days * sum(exposure.days) / len(breaks) if days and breaks else None,
        )
        for month, days in enumerate(exposure.days)
    ]


def poisson_interval(count: int) -> tuple[float, float]:
    """The exact (Garwood) interval of a Poisson mean."""
    from scipy.special import gammaincinv

    tail = (1 - CONFIDENCE) / 2
    return float(gammaincinv(count, tail)) if count else 0.0, float(
        gammaincinv(count + 1, 1 - tail)
    )


def measured_rates(
    breaks: Sequence[Dated], inventory: Inventory, exposure: Exposure, materials: Materials
) -> list[MeasuredRate]:
    """By material and class of diameter. A pipe counts its years, and breaks, since it was laid."""
    years_since = cache(exposure.years_since)
    members: defaultdict[tuple[str, int], list[Asset]] = defaultdict(list)
    for asset in inventory.assets:
        members[_class_of(asset)].append(asset)
    rows: defaultdict[tuple[str, int], list[Event]] = defaultdict(list)
    for day, row in breaks:
        if (broken := inventory.find(row.pipe)) and not inventory.predates_pipe(row.pipe, day):
            rows[_class_of(broken)].append(row)
    # With no break on any listed pipe, the log does not name pipes, and says nothing of rates.
    if not any(inventory.find(row.pipe) for _, row in breaks):
        return []
    rates = []
    for (material, size), pipes in sorted(members.items()):
        length, found = sum(pipe.length_km or 0 for pipe in pipes), rows[material, size]
        km_years = sum((pipe.length_km or 0) * years_since(pipe.year) for pipe in pipes)
        if not km_years:
            continue
        repairs = [
            (row.end - row.start) / SECONDS_PER_HOUR
            for row in found
            if row.end is not None and row.start is not None and not row.open_ended
        ]
        low, high = poisson_interval(len(found))
        rates.append(
            MeasuredRate(
                material=material,
                diameter_above_mm=DIAMETER_CLASSES_MM[size - 1] if size else None,
                diameter_up_to_mm=DIAMETER_CLASSES_MM[size]
                if 0 < size < len(DIAMETER_CLASSES_MM)
                else None,
                length_km=length,
                breaks=len(found),
                failure_rate_per_km_year=len(found) / km_years,
                low=low / km_years,
                high=high / km_years,
                catalogue_rate_per_km_year=_catalogue_rate(pipes, material, materials),
                timed_repairs=len(repairs),
                mean_repair_h=fmean(repairs) if repairs else None,
            )
        )
    return rates


def _class_of(asset: Asset) -> tuple[str, int]:
    return asset.material or _UNKNOWN, bisect_left(DIAMETER_CLASSES_MM, asset.diameter_mm or 0)


def _catalogue_rate(pipes: Sequence[Asset], material: str, materials: Materials) -> float | None:
    """The material's law, averaged over the pipes' lengths."""
    if material not in materials.laws:
        return None
    rates = [materials.laws[material].rate(pipe.diameter_mm or None) for pipe in pipes]
    mean = fmean([math.nan if r is None else r for r in rates], [p.length_km or 0 for p in pipes])
    return None if math.isnan(mean) else mean
