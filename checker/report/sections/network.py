"""The network's facts and tables."""

import math
from collections.abc import Iterator
from typing import Any

from checker.language.messages import Message
from checker.model.details import NetworkDetails
from checker.report.table import ReportTable, indicator_table
from checker.report.words import Words

_SYSTEM_FIGURES = (
    "length_km",
    "weakest_consumer",
    "availability",
    "mtbf_h",
    "mean_repair_h",
    "best_source_node",
    *("intact_probability", "section_out_total_share"),
)
_RING_FIGURES = (
    *("connection_probability", "connection_probability_lower", "connection_probability_upper"),
    "parametric_reliability",
    "parametric_reliability_unweighted",
    "parametric_reliability_squared",
)
_SERIES = (
    "failure_rate_per_year",
    "mtbf_h",
    "mean_repair_h",
    "availability",
    "downtime_ratio",
    "longest_interruption_h",
)
_PRESSURE = (
    "design_supply_probability",
    "minimum_supply_probability",
    "reliability_zone",
    "lowest_supply_share",
    *("least_free_head_m", "greatest_free_head_m"),
)
_PIPE = ("length_km", "diameter_mm", "material", "failure_rate_per_year")


def facts(words: Words) -> list[tuple[str, str]]:
    """The figures of the whole network, each with its name."""
    result, network = words.result, words.result.network
    if network is None:
        return []
    system = result.indicators["system"]["system"]
    names = _SYSTEM_FIGURES + _RING_FIGURES * bool(system.get("is_looped"))
    rows = [(words("method"), words(f"method_{network.method}"))]
    rows += [(words.heading(name), words.figure(name, system)) for name in names if name in system]
    if centre := network.centre:
        where = words(
            "centre_at", pipe=centre.pipe, node=centre.node, metres=1000 * centre.distance_km
        )
        rows.append((words("centre"), where))
    return rows


def weak_pipes(words: Words) -> list[str]:
    """Pipes by the water that their failures cost, or by consumer-hours with no demands."""
    pipes = words.result.indicators.get("pipe", {})
    losses = {
        name: figures.get("lost_supply_m3_per_year", figures.get("consumer_hours_per_year", 0))
        for name, figures in pipes.items()
    }
    return sorted((name for name in losses if losses[name]), key=lambda name: -losses[name])


def tables(words: Words) -> list[ReportTable]:
    """Consumers, weak pipes, dead ends, cuts and causes."""
    network = words.result.network
    return [table for table in _tables(words, network) if table.rows] if network else []


def _tables(words: Words, network: NetworkDetails) -> Iterator[ReportTable]:
    indicators = words.result.indicators
    consumers, pipes = indicators["consumer"].items(), indicators["pipe"]
    consumer, pipe = words("term.consumer"), words("term.pipe")
    ranked = sorted(consumers, key=lambda item: item[1].get("availability", 1))
    looped = indicators["system"]["system"].get("is_looped")
    yield indicator_table(words, words("consumers"), consumer, ranked, _SERIES)
    if network.method == "pressure":
        ranked = sorted(consumers, key=lambda item: item[1].get("minimum_supply_probability", 1))
        yield indicator_table(words, words("by_pressure"), consumer, ranked, _PRESSURE)
        yield causes(words, network, [name for name, _ in ranked])
    elif looped:
        ranked = sorted(
            consumers, key=lambda item: [item[1].get(key, 1) for key in _RING_FIGURES[:2]]
        )
        yield indicator_table(
            words,
            words("connection"),
            consumer,
            ranked,
            _RING_FIGURES[:3],
            words("connection_note"),
        )
    weak = ((name, pipes[name]) for name in weak_pipes(words))
    yield indicator_table(
        words,
        words("weak_pipes"),
        pipe,
        weak,
        (*_PIPE, "consumer_hours_per_year", "lost_supply_m3_per_year"),
    )
    if looped:
        dead = [item for item in pipes.items() if item[1].get("is_dead_end")]
        dead.sort(key=lambda item: -item[1].get("diameter_mm", 0))
        yield indicator_table(words, words("dead_ends"), pipe, dead, _PIPE)
        yield cuts(words, network)


def cuts(words: Words, network: NetworkDetails) -> ReportTable:
    """The minimal cuts, the likeliest first."""
    pipes = words.result.indicators["pipe"]
    rows: list[list[Any]] = []
    for cut in network.minimal_cuts:
        chance = math.prod(1 - pipes[name].get("availability", math.nan) for name in cut)
        rows.append([cut, len(cut), None if math.isnan(chance) else chance])
    rows.sort(key=lambda row: -(row[2] or 0))
    single = sum(len(cut) == 1 for cut in network.minimal_cuts)
    note = words("cuts_note", single=single, double=network.two_pipe_cut_count)
    return ReportTable(
        words("cuts"), [words("pipes"), words("cut_size"), words("cut_chance")], rows, note
    )


def causes(words: Words, network: NetworkDetails, order: list[str]) -> ReportTable:
    """For each failing consumer, the failures behind it and their shares."""
    rows = []
    for name in order:
        explained: dict[str, list[str]] = {}
        for indicator, found in network.causes.get(name, {}).items():
            shares = [
                Message(
                    "report.share",
                    what=words.subject(cause.kind, cause.id),
                    percent=float(f"{100 * cause.share:.2g}"),
                )
                for cause in found
            ]
            explained.setdefault(words.plain(shares), []).append(words.heading(indicator))
        rows += [[name, "; ".join(headings), text] for text, headings in explained.items()]
    return ReportTable(
        words("causes"), [words("term.consumer"), words("indicator"), words("cause_shares")], rows
    )
