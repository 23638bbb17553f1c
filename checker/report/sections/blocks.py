"""The section that shows the system as blocks in series: each facility, and then the network."""

from dataclasses import dataclass, field
from typing import NamedTuple

from checker.model.details import Block
from checker.model.result import Finding
from checker.report.drawing.charts import Chart, reliability_chart
from checker.report.figures import system_figures
from checker.report.findings import limit_to_draw, worst_finding_on
from checker.report.table import ReportTable, indicator_table
from checker.report.wording import ReportWording

_FACILITY_COLUMNS = (
    "kind",
    "failure_rate_per_year",
    "mean_repair_h",
    "availability",
    "reliability",
    "repair_interval_h",
)
_MOST_BLOCKS_DRAWN = 60
_MOST_STATION_CHARTS = 8


@dataclass
class DiagramBlock:
    """One block of the block diagram, as text."""

    name: str
    detail: str
    availability: str
    # The worst finding on the block's availability, if a rule sets a limit on it.
    finding: Finding | None
    is_weakest: bool
    # The numbers of the causes that lie in it.
    causes: list[int] = field(default_factory=list)


class DiagramChain(NamedTuple):
    """One row of the block diagram. Its title is empty where it is the only row."""

    title: str
    blocks: list[DiagramBlock]


def block_chains(words: ReportWording) -> list[DiagramChain]:
    """Return the block diagram: a chain for each source, and last the chain that all share."""
    result = words.result
    # By the source node that the blocks feed. Those under None are common to all sources.
    chains: dict[str | None, list[DiagramBlock]] = {}
    for block in result.blocks[:_MOST_BLOCKS_DRAWN]:
        chains.setdefault(block.feeds, []).append(_facility_block(words, block))
    network_blocks = [_network_block(words)] if result.network and chains else []

    if len(chains) == 1:
        [blocks] = chains.values()
        return [DiagramChain(title="", blocks=blocks + network_blocks)]

    if network_blocks:
        chains.setdefault(None, []).extend(network_blocks)
    diagram = []
    for source in sorted(chains, key=lambda source: source is None):
        title = words("chain_of", node=source) if source else words("chain_common")
        diagram.append(DiagramChain(title, chains[source]))
    return diagram


def _facility_block(words: ReportWording, block: Block) -> DiagramBlock:
    """Return a facility's block, with its kind and its working and reserve units."""
    figures = words.result.indicators["facility"][block.id]
    detail = words.value("kind", figures["kind"])
    if "working" in figures:
        detail += f", {block.working} + {block.reserve}"
    return DiagramBlock(
        name=block.id,
        detail=detail,
        availability=words.value_or_range("availability", figures),
        finding=worst_finding_on(words, "facility", "availability", name=block.id),
        is_weakest=system_figures(words.result).get("weakest_block") == block.id,
        causes=[
            number
            for number, cause in enumerate(words.result.causes, start=1)
            if cause.kind == "facility" and block.id in cause.elements
        ],
    )


def _network_block(words: ReportWording) -> DiagramBlock:
    system = system_figures(words.result)
    return DiagramBlock(
        name=words("term.word_network"),
        detail=words("modelled"),
        availability=words.value_or_range("network_availability", system),
        finding=worst_finding_on(words, "system", "network_availability"),
        is_weakest=system.get("weakest_block") == "network",
    )


def facility_tables(words: ReportWording) -> list[ReportTable]:
    """Return the table of the facilities' figures, or no table if there are no facilities."""
    facilities = words.result.indicators.get("facility", {})
    if not facilities:
        return []
    table = indicator_table(
        words,
        title=words("facilities"),
        first_header=words("term.facility"),
        subjects=facilities.items(),
        indicators=_FACILITY_COLUMNS,
    )
    return [table]


def station_charts(words: ReportWording) -> list[Chart]:
    """Return a chart of P(t) for each of the least reliable pump stations, the worst first."""
    facilities = words.result.indicators.get("facility", {})
    stations = [
        block
        for block in words.result.blocks
        if block.reliability_curve and facilities[block.id]["kind"] == "pump_station"
    ]
    stations.sort(key=lambda station: facilities[station.id]["reliability"])
    charts = []
    for station in stations[:_MOST_STATION_CHARTS]:
        caption = words(
            "station_curve", name=station.id, working=station.working, reserve=station.reserve
        )
        chart = reliability_chart(
            words,
            caption=caption,
            curve=station.reliability_curve,
            limit=limit_to_draw(words, "facility", "reliability", name=station.id),
            repair_interval_h=facilities[station.id]["repair_interval_h"],
        )
        charts.append(chart)
    return charts
