"""The worked calculation of a log's worst month."""

from typing import NamedTuple

from checker.language.durations import Duration
from checker.model.result import Result
from checker.reliability.log.zones import REDUCTION_WEIGHT
from checker.report.figures import SubjectFigures
from checker.report.sections.calculation.worked import WorkedCalculation
from checker.report.sections.log.months import month_periods
from checker.report.wording import ReportWording


class _ZoneMonthFigures(NamedTuple):
    zone: str
    month: str
    figures: SubjectFigures


def worst_month_calculation(words: ReportWording, year: int) -> WorkedCalculation:
    """Return the hours without water and the availability of the worst zone in its worst month."""
    zone, month, figures = _find_worst_month(words.result, year)
    title = words("worst_month", subject=words.subject("zone", zone, month))
    calculation = WorkedCalculation(words, title, figures)
    daily_hours = [words.plain(Duration(hours)) for hours in figures["daily_interruption_h"]]
    calculation.add_indicator("interruption_hours", " + ".join(daily_hours) if daily_hours else "0")
    calculation.add_indicator("max_daily_interruption_h", f"max({'; '.join(daily_hours) or 0})")
    calculation.add_indicator(
        "availability",
        "Kг = 1 − ({interrupted} + {weight} · {reduced}) / {hours}",
        interrupted=figures["interruption_hours"],
        weight=REDUCTION_WEIGHT,
        reduced=figures["reduction_hours"],
        hours=figures["period_hours"],
    )
    calculation.add_indicator(
        "failure_free_day_share",
        "P = 1 − {count} / {days}",
        count=figures["interruptions"],
        days=figures["period_days"],
    )
    return calculation


def _find_worst_month(result: Result, year: int) -> _ZoneMonthFigures:
    """Return the zone and month with the lowest availability, and then the most interruptions."""
    months = []
    for zone, figures in result.indicators["zone"].items():
        for month in month_periods(year):
            months.append(_ZoneMonthFigures(zone, month, figures["periods"][month]))
    return min(
        months, key=lambda month: (month.figures["availability"], -month.figures["interruptions"])
    )
