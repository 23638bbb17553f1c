"""The charts of an outage log."""

from checker.model.details import LogDetails, YearSummary
from checker.report.drawing.charts import Chart, bar_chart
from checker.report.figures import has_bounds
from checker.report.sections.log.months import month_names, month_periods
from checker.report.wording import ReportWording

_CHARTED_BY_MONTH = ("interruption_hours", "max_daily_interruption_h", "interruptions")
_MOST_LIMIT_LINES = 4
_LONGEST_RULESET_NAME = 32
_MOST_YEARS = 30


def log_charts(words: ReportWording) -> list[Chart]:
    """Return the hours and counts by month against their limits, and the breaks by year."""
    log = words.result.operations
    if log is None:
        return []
    charts = [_monthly_chart(words, log, indicator) for indicator in _CHARTED_BY_MONTH]
    years = [totals for totals in log.years if totals.year <= log.year][-_MOST_YEARS:]
    if len(years) > 1:
        charts.append(_years_chart(words, years))
    return charts


def _monthly_chart(words: ReportWording, log: LogDetails, indicator: str) -> Chart:
    """Return an indicator by month, in the worst zone and as the mean of all zones."""
    zones = words.result.indicators["zone"].values()
    months = month_periods(log.year)
    highest = []
    means = []
    is_inexact = False
    for month in months:
        zones_in_month = [zone["periods"][month] for zone in zones]
        values = [figures[indicator] for figures in zones_in_month]
        highest.append(max(values))
        means.append(sum(values) / len(values))
        if any(has_bounds(figures, indicator) for figures in zones_in_month):
            is_inexact = True

    series = {words("worst_zone"): highest}
    if len(zones) > 1:
        series[words("mean_zone")] = means
    caption = words.heading(indicator)
    if is_inexact:
        caption = words("least_shown", heading=caption)
    return bar_chart(
        words,
        caption=caption,
        names=month_names(words),
        series=series,
        # January's limits are drawn across the whole year.
        limits=_labelled_limits(words, indicator, months[0]),
    )


def _labelled_limits(words: ReportWording, indicator: str, month: str) -> dict[str, float]:
    """Return the first few limits on the zones in a month, by a label that names the ruleset."""
    limits = {}
    for finding in words.findings_on("zone", indicator):
        if finding.period == month and isinstance(finding.limit, float):
            ruleset = words.norm(finding.ruleset)[:_LONGEST_RULESET_NAME]
            limits[f"{words('limit_is', value=finding.limit)} ({ruleset})"] = finding.limit
    return dict(list(limits.items())[:_MOST_LIMIT_LINES])


def _years_chart(words: ReportWording, years: list[YearSummary]) -> Chart:
    series = {
        words("breaks"): [totals.breaks for totals in years],
        words("planned"): [totals.planned for totals in years],
    }
    names = [str(totals.year) for totals in years]
    return bar_chart(words, caption=words("years_chart"), names=names, series=series, limits={})
