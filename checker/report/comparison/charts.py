"""The charts of a comparison, each with one series for every variant."""

import math
from collections.abc import Iterator

from checker.model.indicators import SubjectKind
from checker.report.comparison.variants import VariantComparison
from checker.report.drawing.charts import Chart, bar_chart, probability_chart
from checker.report.figures import system_figures
from checker.report.findings import limit_to_draw
from checker.report.sections.log.months import month_names, month_periods
from checker.report.wording import ReportWording

_CHARTED_KINDS: tuple[SubjectKind, ...] = ("consumer", "facility")
_CHARTED_BY_SUBJECT = ("availability", "design_supply_probability", "minimum_supply_probability")
_CHARTED_BY_MONTH = ("breaks", "interruption_hours")


def comparison_charts(words: ReportWording, comparison: VariantComparison) -> list[Chart]:
    """Return the charts by consumer and by facility, and then those by month of the log."""
    charts: list[Chart] = []
    for kind in _CHARTED_KINDS:
        charts += _charts_by_subject(words, comparison, kind)
    charts += _charts_by_month(words, comparison)
    return charts


def _charts_by_subject(
    words: ReportWording, comparison: VariantComparison, kind: SubjectKind
) -> Iterator[Chart]:
    """Yield a chart of each probability, over the base's subjects from its worst to its best."""
    base_subjects = comparison.results[0].indicators.get(kind, {})
    for indicator in _CHARTED_BY_SUBJECT:
        names = [name for name, figures in base_subjects.items() if indicator in figures]
        if not names:
            continue
        names.sort(key=lambda name: base_subjects[name][indicator])
        series = {}
        for variant, result in comparison.variants_with_results():
            subjects = result.indicators.get(kind, {})
            series[variant.name] = [
                subjects.get(name, {}).get(indicator, math.nan) for name in names
            ]
        kind_name = words(f"sheet_{kind}").lower()
        yield probability_chart(
            words,
            caption=f"{words.heading(indicator)}: {kind_name}",
            names=names,
            series=series,
            limit=limit_to_draw(words, kind, indicator),
        )


def _charts_by_month(words: ReportWording, comparison: VariantComparison) -> Iterator[Chart]:
    """Yield the system's monthly figures, for the variants that have a log."""
    results = {variant.name: result for variant, result in comparison.variants_with_results()}
    for indicator in _CHARTED_BY_MONTH:
        series = {}
        for name, result in results.items():
            if result.operations:
                by_period = system_figures(result)["periods"]
                months = month_periods(result.operations.year)
                series[name] = [by_period[month][indicator] for month in months]
        if series:
            yield bar_chart(
                words,
                caption=words.heading(indicator),
                names=month_names(words),
                series=series,
                limits={},
            )
