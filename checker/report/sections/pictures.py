"""Which maps and charts a result gets."""

import math
from collections.abc import Iterator
from typing import Any

from checker.report.drawing import charts
from checker.report.drawing.network_map import OUTLINES, Drawing, NetworkMap
from checker.report.groups import VERDICTS
from checker.report.sections.blocks import strictest_limit
from checker.report.sections.log import month_names, month_periods
from checker.report.sections.network import weak_pipes
from checker.report.words import Words

WEAK_PIPES_MARKED = 5
_MOST_STATION_CHARTS = 8
_MOST_SEASON_LINES = 4
_MOST_YEARS = 30
_MONTHLY = ("interruption_hours", "max_daily_interruption_h", "interruptions")


def verdict_map(words: Words, network_map: NetworkMap) -> Drawing:
    """Consumers by their worst verdict, with failing and weak pipes."""
    result = words.result
    nodes = dict.fromkeys(result.indicators["consumer"], "unjudged")
    weak = weak_pipes(words)[:WEAK_PIPES_MARKED]
    links = {
        f.id: "failing_pipe"
        for f in result.findings
        if f.subject == "pipe" and f.id and f.verdict == "fail"
    }
    for verdict in reversed([verdict for verdict in VERDICTS if verdict in OUTLINES]):
        judged = (f.id for f in result.findings if f.verdict == verdict and f.subject == "consumer")
        nodes |= dict.fromkeys(filter(None, judged), verdict)
    weakest = result.indicators["system"]["system"].get("weakest_consumer")
    named = [("node", weakest)] if weakest else []
    named += [("pipe", name) for name in weak]
    return network_map.draw(nodes, links | dict.fromkeys(weak, "weak_pipe"), named)


def zone_maps(words: Words, network_map: NetworkMap) -> list[tuple[str, Drawing]]:
    """The zones over the year, and in each season."""
    consumers = words.result.indicators["consumer"]
    maps = []
    for season in (None, *network_map.network.season_days):
        zones = {
            name: zone
            for name, figures in consumers.items()
            if (zone := _in_period(figures, season).get("reliability_zone"))
        }
        drawing = network_map.draw(zones, {}, [])
        drawing.labels = []
        maps += [(words.plain(season or words("whole_year")), drawing)] if zones else []
    return maps


def _in_period(figures: dict[str, Any], period: str | None) -> dict[str, Any]:
    return figures.get("periods", {}).get(period, {}) if period else figures


def supply_charts(words: Words) -> list[charts.Chart]:
    """Kⱼ and Pⱼ by consumer and season, against their limits."""
    network, drawn = words.result.network, []
    for indicator in ("design_supply_probability", "minimum_supply_probability") if network else ():
        consumers = [
            item for item in words.result.indicators["consumer"].items() if indicator in item[1]
        ]
        consumers.sort(key=lambda item: item[1][indicator])
        if not consumers or network is None:
            continue
        seasons = {
            season: [
                _in_period(figures, season).get(indicator, math.nan) for _, figures in consumers
            ]
            for season in network.season_days
        }
        worst = sorted(seasons, key=lambda season: sum(seasons[season]))[:_MOST_SEASON_LINES]
        series = {words("whole_year"): [figures[indicator] for _, figures in consumers]}
        series |= {season: values for season, values in seasons.items() if season in worst}
        limit, names = (
            strictest_limit(words, "consumer", None, indicator),
            [name for name, _ in consumers],
        )
        drawn.append(
            charts.probability_chart(words, words.heading(indicator), names, series, limit)
        )
    return drawn


def station_charts(words: Words) -> list[charts.Chart]:
    """P(t) of each pump station, the least reliable first where there are many."""
    facilities = words.result.indicators.get("facility", {})
    stations = [
        b
        for b in words.result.blocks
        if b.reliability_curve and facilities[b.id]["kind"] == "pump_station"
    ]
    stations.sort(key=lambda block: facilities[block.id]["reliability"])
    return [
        charts.reliability_chart(
            words,
            words("station_curve", name=block.id, working=block.working, reserve=block.reserve),
            block.reliability_curve,
            strictest_limit(words, "facility", block.id, "reliability"),
            facilities[block.id]["repair_interval_h"],
        )
        for block in stations[:_MOST_STATION_CHARTS]
    ]


def log_charts(words: Words) -> Iterator[charts.Chart]:
    """Hours and counts by month against the limits, and this year against earlier ones."""
    log = words.result.operations
    if log is None:
        return
    zones, periods = words.result.indicators["zone"].values(), month_periods(log.year)
    for indicator in _MONTHLY:
        by_month = [[zone["periods"][period][indicator] for zone in zones] for period in periods]
        series = {words("worst_zone"): [max(values) for values in by_month]}
        if len(zones) > 1:
            series[words("mean_zone")] = [sum(values) / len(values) for values in by_month]
        limits = {
            f"{words('limit_is', value=f.limit)} ({words.plain(f.ruleset)[:24]})": f.limit
            for f in words.by_indicator.get(("zone", indicator), [])
            if f.period == periods[0] and isinstance(f.limit, float)
        }
        is_open = any(
            indicator in zone["periods"][period].get("bounds", ())
            for zone in zones
            for period in periods
        )
        heading = words.heading(indicator)
        yield charts.bar_chart(
            words,
            words("least_shown", heading=heading) if is_open else heading,
            month_names(words),
            series,
            dict(list(limits.items())[:4]),
        )
    if years := [year for year in log.years if year.year <= log.year][-_MOST_YEARS:-1]:
        shown = [year for year in log.years if years[0].year <= year.year <= log.year]
        series = {
            words("breaks"): [y.breaks for y in shown],
            words("planned"): [y.planned for y in shown],
        }
        yield charts.bar_chart(
            words, words("years_chart"), [str(y.year) for y in shown], series, {}
        )
