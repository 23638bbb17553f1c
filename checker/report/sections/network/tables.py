"""The figures of the whole network, and the tables of its consumers and pipes."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from checker.language.messages import Message
from checker.model.details import Cause, NetworkDetails
from checker.model.units import METRES_PER_KM
from checker.report.figures import SubjectFigures, system_figures
from checker.report.table import ReportTable, indicator_table
from checker.report.wording import ReportWording

_SYSTEM_ROWS = (
    "length_km",
    "weakest_consumer",
    "availability",
    "mtbf_h",
    "mean_repair_h",
    "best_source_node",
    "intact_probability",
    "section_out_total_share",
)
_CONNECTION_COLUMNS = (
    "connection_probability",
    "connection_probability_lower",
    "connection_probability_upper",
)
_LOOPED_SYSTEM_ROWS = (
    *_CONNECTION_COLUMNS,
    "parametric_reliability",
    "parametric_reliability_unweighted",
    "parametric_reliability_squared",
)
_CONSUMER_COLUMNS = (
    "failure_rate_per_year",
    "mtbf_h",
    "mean_repair_h",
    "availability",
    "downtime_ratio",
    "longest_interruption_h",
)
_PRESSURE_COLUMNS = (
    "design_supply_probability",
    "minimum_supply_probability",
    "reliability_zone",
    "lowest_supply_share",
    "least_free_head_m",
    "greatest_free_head_m",
)
_PIPE_COLUMNS = ("length_km", "diameter_mm", "material", "failure_rate_per_year")
_WEAK_PIPE_COLUMNS = (*_PIPE_COLUMNS, "consumer_hours_per_year", "lost_supply_m3_per_year")


class _MinimalCutRow(NamedTuple):
    pipes: list[str]
    size: int
    # None where a pipe's availability is not known.
    share_of_time_all_out: float | None


def network_facts(words: ReportWording, *, are_read: bool) -> list[tuple[str, str]]:
    """Return the names and values of the whole network's figures that rules read, or the others."""
    network = words.result.network
    if network is None:
        return []
    system = system_figures(words.result)
    indicators = list(_SYSTEM_ROWS)
    if system.get("is_looped"):
        indicators += _LOOPED_SYSTEM_ROWS

    rows = [(words("method"), words(f"method_{network.method}"))] if are_read else []
    for indicator in indicators:
        # The network's size is part of saying what was checked.
        is_wanted = words.is_read(indicator) or indicator == "length_km"
        if indicator in system and is_wanted == are_read:
            rows.append((words.label(indicator), words.value_or_range(indicator, system)))
    if network.centre and not are_read:
        centre = network.centre
        metres = round(METRES_PER_KM * centre.distance_km)
        place = words("centre_at", pipe=centre.pipe, node=centre.node, metres=metres)
        rows.append((words("centre"), place))
    return rows


def weak_pipes(words: ReportWording) -> list[str]:
    """Return the pipes whose failures cost water, the costliest first.

    Where the network has no demands, the cost is counted in consumer-hours without water.
    """
    losses = {}
    for name, figures in words.result.indicators.get("pipe", {}).items():
        consumer_hours = figures.get("consumer_hours_per_year", 0)
        loss = figures.get("lost_supply_m3_per_year", consumer_hours)
        if loss:
            losses[name] = loss
    return sorted(losses, key=lambda name: -losses[name])


def network_tables(words: ReportWording) -> list[ReportTable]:
    """Return the tables of consumers and of pipes, leaving out those with no rows."""
    network = words.result.network
    if network is None:
        return []
    tables = [*_consumer_tables(words, network), *_pipe_tables(words, network)]
    return [table for table in tables if table.rows]


def _consumer_tables(words: ReportWording, network: NetworkDetails) -> Iterator[ReportTable]:
    """Yield the consumers' interruptions, and then their supply by pressure or their connection."""
    yield indicator_table(
        words,
        title=words("consumers"),
        first_header=words("term.consumer"),
        subjects=_rank_consumers(words, "availability").items(),
        indicators=_CONSUMER_COLUMNS,
    )
    if network.method == "pressure":
        ranked = _rank_consumers(words, "minimum_supply_probability")
        yield indicator_table(
            words,
            title=words("by_pressure"),
            first_header=words("term.consumer"),
            subjects=ranked.items(),
            indicators=_PRESSURE_COLUMNS,
        )
        yield causes_table(words, network, consumer_names=list(ranked))
    elif system_figures(words.result).get("is_looped"):
        ranked = _rank_consumers(words, "connection_probability", "connection_probability_lower")
        yield indicator_table(
            words,
            title=words("connection"),
            first_header=words("term.consumer"),
            subjects=ranked.items(),
            indicators=_CONNECTION_COLUMNS,
            note=words("connection_note"),
        )


def _rank_consumers(words: ReportWording, *probabilities: str) -> dict[str, SubjectFigures]:
    """Return the consumers, the lowest in these probabilities first. An unknown one counts as 1."""
    consumers = words.result.indicators["consumer"]

    def sort_key(name: str) -> list[float]:
        return [consumers[name].get(probability, 1) for probability in probabilities]

    return {name: consumers[name] for name in sorted(consumers, key=sort_key)}


def _pipe_tables(words: ReportWording, network: NetworkDetails) -> Iterator[ReportTable]:
    """Yield the weak pipes. For a looped network, yield its dead ends and minimal cuts too."""
    pipes = words.result.indicators["pipe"]
    yield indicator_table(
        words,
        title=words("weak_pipes"),
        first_header=words("term.pipe"),
        subjects=[(name, pipes[name]) for name in weak_pipes(words)],
        indicators=_WEAK_PIPE_COLUMNS,
    )
    if not system_figures(words.result).get("is_looped"):
        return
    dead_ends = [name for name, figures in pipes.items() if figures.get("is_dead_end")]
    dead_ends.sort(key=lambda name: -pipes[name].get("diameter_mm", 0))
    yield indicator_table(
        words,
        title=words("dead_ends"),
        first_header=words("term.pipe"),
        subjects=[(name, pipes[name]) for name in dead_ends],
        indicators=_PIPE_COLUMNS,
    )
    yield minimal_cuts_table(words, network)


def minimal_cuts_table(words: ReportWording, network: NetworkDetails) -> ReportTable:
    """Return the smallest sets of pipes whose failure cuts a consumer off, the likeliest first."""
    pipes = words.result.indicators["pipe"]
    rows = []
    for cut in network.minimal_cuts:
        all_out = math.prod(1 - pipes[name].get("availability", math.nan) for name in cut)
        rows.append(_MinimalCutRow(cut, len(cut), None if math.isnan(all_out) else all_out))
    rows.sort(key=lambda row: -(row.share_of_time_all_out or 0))
    one_pipe_cuts = [cut for cut in network.minimal_cuts if len(cut) == 1]
    note = words("cuts_note", single=len(one_pipe_cuts), double=network.two_pipe_cut_count)
    return ReportTable(words("cuts"), words.each("pipes", "cut_size", "cut_chance"), rows, note)


def causes_table(
    words: ReportWording, network: NetworkDetails, consumer_names: list[str]
) -> ReportTable:
    """Return the failures behind each failing consumer's shortfall, with their contributions."""
    rows = []
    for name in consumer_names:
        # Indicators that have the same causes share a row.
        headings_by_causes: dict[str, list[str]] = {}
        for indicator, causes in network.causes.get(name, {}).items():
            causes_text = _describe_causes(words, causes)
            headings_by_causes.setdefault(causes_text, []).append(words.label(indicator))
        for causes_text, headings in headings_by_causes.items():
            rows.append([name, "; ".join(headings), causes_text])
    headers = words.each("term.consumer", "indicator", "cause_shares")
    return ReportTable(words("shortfall_shares"), headers, rows)


def _describe_causes(words: ReportWording, causes: list[Cause]) -> str:
    """Return a list such as "pipe 4-6 (62 %), pipe 2-4 (38 %)"."""
    shares = []
    for cause in causes:
        failure = words.subject(cause.kind, cause.id)
        percent = float(f"{100 * cause.share:.2g}")
        shares.append(Message("report.share", what=failure, percent=percent))
    return words.plain(shares)
