"""The working of a log's worst month."""

from checker.reliability.log.zones import REDUCTION_WEIGHT
from checker.report.sections.calculation.sheet import Sheet, Working
from checker.report.sections.log import month_periods
from checker.report.words import Words


def worst_month(words: Words, year: int) -> Working:
    """The zone and month with the lowest availability."""
    months = (
        (name, period, zone["periods"][period])
        for name, zone in words.result.indicators["zone"].items()
        for period in month_periods(year)
    )
    name, period, figures = min(
        months, key=lambda month: (month[2]["availability"], -month[2]["interruptions"])
    )
    sheet = Sheet(words, words("worst_month", subject=words.subject("zone", name, period)), figures)
    daily = [words.plain(hours) for hours in figures["daily_interruption_h"]] or ["0"]
    sheet.put("interruption_hours", " + ".join(daily))
    sheet.put("max_daily_interruption_h", "max")
    sheet.put(
        "availability",
        "Kг = 1 − ({off} + {weight} · {reduced}) / {hours}",
        off=figures["interruption_hours"],
        weight=REDUCTION_WEIGHT,
        reduced=figures["reduction_hours"],
        hours=figures["period_hours"],
    )
    sheet.put(
        "failure_free_day_share",
        "P = 1 − {count} / {days}",
        count=figures["interruptions"],
        days=figures["period_days"],
    )
    return sheet.working
