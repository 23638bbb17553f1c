"""The tables of what a log shows besides indicators: its outages, years, pipes and seasons."""

from checker.language.durations import Duration
from checker.model.details import LogDetails, MeasuredRate
from checker.report.sections.log.months import month_names
from checker.report.table import ReportTable
from checker.report.wording import ReportWording


def history_tables(words: ReportWording, log: LogDetails) -> list[ReportTable]:
    """Return what all the years of the log show together."""
    return [
        _years_table(words, log),
        _repeated_pipes_table(words, log),
        _measured_rates_table(words, log),
        _month_factors_table(words, log),
    ]


def longest_outages_table(words: ReportWording, log: LogDetails) -> ReportTable:
    """Return the longest outages, each with the rows of the log that it comes from."""
    headers = words.each("term.zone", "start", "duration", "rows", "pipes", "event_note")
    rows = [
        [
            words.zone(outage.zone),
            outage.start if outage.is_timed else outage.start.date(),
            f"≥ {words.plain(Duration(outage.hours))}"
            if outage.may_be_longer
            else Duration(outage.hours),
            f"{outage.sheet}: {words.plain(outage.rows)}" if outage.sheet else outage.rows,
            outage.pipes if outage.pipes else None,
            outage.note,
        ]
        for outage in log.longest
    ]
    return ReportTable(words("longest_events"), headers, rows)


def _years_table(words: ReportWording, log: LogDetails) -> ReportTable:
    """Return the totals of each year, the latest first."""
    headers = words.each("year", "breaks", "planned", "known_hours", "unknown_length", "whole_year")
    rows = [
        [
            totals.year,
            totals.breaks,
            totals.planned,
            Duration(totals.known_hours),
            totals.rows_of_unknown_length,
            totals.whole,
        ]
        for totals in reversed(log.years)
    ]
    return ReportTable(words("years"), headers, rows)


def _repeated_pipes_table(words: ReportWording, log: LogDetails) -> ReportTable:
    headers = words.each("term.pipe", "breaks_ever", "breaks_this_year")
    rows = [[pipe.id, pipe.breaks, pipe.breaks_in_year] for pipe in log.repeated_pipes]
    return ReportTable(words("repeated_pipes"), headers, rows)


def _measured_rates_table(words: ReportWording, log: LogDetails) -> ReportTable:
    """Return the failure rate of each material and class of diameter, the most breaks first."""
    headers = words.each(
        "material",
        "diameter_class",
        "length_km",
        "breaks",
        "measured_rate",
        "interval_low",
        "interval_high",
        "catalogue_rate",
        "mean_repair",
    )
    rows = [
        [
            words.material(rate.material),
            _diameter_class(rate),
            rate.length_km,
            rate.breaks,
            rate.failure_rate_per_km_year,
            rate.low,
            rate.high,
            rate.catalogue_rate_per_km_year,
            None if rate.mean_repair_h is None else Duration(rate.mean_repair_h),
        ]
        for rate in sorted(log.rates, key=lambda rate: -rate.breaks)
    ]
    return ReportTable(words("measured_rates"), headers, rows, note=words("rates_note"))


def _diameter_class(rate: MeasuredRate) -> str:
    """Return a class of diameters in mm, such as "≤ 100", "101–200" or "> 400"."""
    above, up_to = rate.diameter_above_mm, rate.diameter_up_to_mm
    if above is None:
        return "?"
    if up_to is None:
        return f"> {above:g}"
    if above == 0:
        return f"≤ {up_to:g}"
    return f"{above + 1:g}–{up_to:g}"


def _month_factors_table(words: ReportWording, log: LogDetails) -> ReportTable:
    headers = words.each("month", "mean_breaks", "failure_factor")
    rows = [
        [name, month.mean_breaks, month.failure_factor]
        for name, month in zip(month_names(words), log.months, strict=True)
    ]
    return ReportTable(words("month_factors"), headers, rows, note=words("factors_note"))
