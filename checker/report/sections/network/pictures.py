"""The maps of a network, and the charts of its supply by pressure."""

import math
from typing import NamedTuple

from checker.model.details import NetworkDetails
from checker.model.result import Result
from checker.report.drawing.charts import Chart, probability_chart
from checker.report.drawing.map_labels import LabelRequest
from checker.report.drawing.network_map import MARKER_OUTLINES, MapDrawing, NetworkMap
from checker.report.figures import figures_in_season, system_figures
from checker.report.findings import VERDICTS, limit_to_draw
from checker.report.sections.network.tables import weak_pipes
from checker.report.wording import ReportWording

_MOST_WEAK_PIPES_MARKED = 5
_MOST_SEASONS_CHARTED = 4
_CHARTED_PROBABILITIES = ("design_supply_probability", "minimum_supply_probability")


class ZoneMap(NamedTuple):
    """A map of the reliability zones, captioned with its season or as the whole year."""

    caption: str
    drawing: MapDrawing


def verdict_map(words: ReportWording, network_map: NetworkMap) -> MapDrawing:
    """Draw each consumer by its worst verdict, and mark the failing and the weakest pipes."""
    result = words.result
    weakest_pipes = weak_pipes(words)[:_MOST_WEAK_PIPES_MARKED]
    link_styles = {}
    for finding in result.findings:
        if finding.subject == "pipe" and finding.id and finding.verdict == "fail":
            link_styles[finding.id] = "failing_pipe"
    for name in weakest_pipes:
        link_styles[name] = "weak_pipe"

    to_label = []
    weakest_consumer = system_figures(result).get("weakest_consumer")
    if weakest_consumer:
        to_label.append(LabelRequest("node", weakest_consumer))
    to_label += [LabelRequest("pipe", name) for name in weakest_pipes]

    drawing = network_map.draw(consumer_styles(result), link_styles)
    network_map.annotate(drawing, to_label)
    return drawing


def consumer_styles(result: Result) -> dict[str, str]:
    """Return each consumer's worst verdict, or "unjudged" where no rule applies to it."""
    styles = dict.fromkeys(result.indicators["consumer"], "unjudged")
    # From the best verdict to the worst, so that a worse one overwrites a better one.
    for verdict in reversed(VERDICTS):
        if verdict not in MARKER_OUTLINES:
            continue
        for finding in result.findings:
            if finding.verdict == verdict and finding.subject == "consumer" and finding.id:
                styles[finding.id] = verdict
    return styles


def zone_maps(words: ReportWording, network_map: NetworkMap) -> list[ZoneMap]:
    """Draw each consumer by its reliability zone, over the year and then in each season."""
    maps = []
    for season in (None, *network_map.network.season_days):
        zones = {}
        for name, figures in words.result.indicators["consumer"].items():
            zone = figures_in_season(figures, season).get("reliability_zone")
            if zone:
                zones[name] = zone
        if zones:
            caption = words.plain(season if season else words("whole_year"))
            maps.append(ZoneMap(caption, network_map.draw(node_styles=zones, link_styles={})))
    return maps


def supply_charts(words: ReportWording, *, are_read: bool) -> list[Chart]:
    """Return those charts of Kⱼ and Pⱼ whose figure a rule reads, or else the others."""
    network = words.result.network
    if network is None:
        return []
    consumers = words.result.indicators["consumer"]
    charts = []
    for indicator in _CHARTED_PROBABILITIES:
        is_known = any(indicator in figures for figures in consumers.values())
        if is_known and words.is_read(indicator) == are_read:
            charts.append(_supply_chart(words, network, indicator))
    return charts


def _supply_chart(words: ReportWording, network: NetworkDetails, indicator: str) -> Chart:
    """Return one probability by consumer, over the year and in the worst seasons."""
    consumers = words.result.indicators["consumer"]
    names = [name for name, figures in consumers.items() if indicator in figures]
    names.sort(key=lambda name: consumers[name][indicator])

    by_season = {}
    for season in network.season_days:
        by_season[season] = [
            figures_in_season(consumers[name], season).get(indicator, math.nan) for name in names
        ]
    ranked_seasons = sorted(by_season, key=lambda season: sum(by_season[season]))
    worst_seasons = ranked_seasons[:_MOST_SEASONS_CHARTED]

    series = {words("whole_year"): [consumers[name][indicator] for name in names]}
    series |= {season: values for season, values in by_season.items() if season in worst_seasons}
    return probability_chart(
        words,
        caption=words.heading(indicator),
        names=names,
        series=series,
        limit=limit_to_draw(words, "consumer", indicator),
    )
