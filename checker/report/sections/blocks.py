"""The system as blocks in series."""

from dataclasses import dataclass

from checker.model.result import Finding
from checker.report.groups import severity
from checker.report.table import ReportTable, indicator_table
from checker.report.words import Words

_FIGURES = (
    "kind",
    "failure_rate_per_year",
    "mean_repair_h",
    "availability",
    "reliability",
    "repair_interval_h",
)
_MOST_BLOCKS = 60


@dataclass
class Box:
    """A block of the diagram."""

    name: str
    detail: str
    availability: str
    limit: str
    verdict: str | None
    is_weakest: bool


def strictest(words: Words, subject: str, name: str | None, indicator: str) -> Finding | None:
    """The worst finding with a limit on one indicator, of one subject or of any."""
    findings = (
        finding
        for finding in words.by_indicator.get((subject, indicator), [])
        if name in (None, finding.id) and finding.limit is not None
    )
    return min(findings, key=severity, default=None)


def strictest_limit(words: Words, subject: str, name: str | None, indicator: str) -> float | None:
    """The limit of that finding, where it is a number."""
    finding = strictest(words, subject, name, indicator)
    return finding.limit if finding and isinstance(finding.limit, float) else None


def _box(words: Words, name: str, detail: str, availability: str, finding: Finding | None) -> Box:
    weakest = words.result.indicators["system"]["system"].get("weakest_block")
    limit = words.numbers(finding)[1] if finding else ""
    return Box(
        name, detail, availability, limit, finding.verdict if finding else None, name == weakest
    )


def chains(words: Words) -> list[tuple[str, list[Box]]]:
    """Each source's own chain, then what all share, each with its title."""
    result = words.result
    rows: dict[str | None, list[Box]] = {}
    for block in result.blocks[:_MOST_BLOCKS]:
        figures = result.indicators["facility"][block.id]
        detail = words.value("kind", figures["kind"])
        detail += f", {block.working} + {block.reserve}" if "working" in figures else ""
        finding = strictest(words, "facility", block.id, "availability")
        box = _box(words, block.id, detail, words.figure("availability", figures), finding)
        rows.setdefault(block.feeds, []).append(box)
    if result.network and rows:
        availability = words.figure("network_availability", result.indicators["system"]["system"])
        finding = strictest(words, "system", None, "network_availability")
        box = _box(words, "network", words("modelled"), availability, finding)
        box.name = words("term.word_network")
        last = next(iter(rows)) if len(rows) == 1 else None
        rows.setdefault(last, []).append(box)
    ordered = sorted(rows.items(), key=lambda row: row[0] is None)
    return [
        (
            ""
            if len(rows) == 1
            else words("chain_of", node=feeds)
            if feeds
            else words("chain_common"),
            boxes,
        )
        for feeds, boxes in ordered
    ]


def tables(words: Words) -> list[ReportTable]:
    """The facilities' figures."""
    facilities = words.result.indicators.get("facility", {})
    table = indicator_table(
        words, words("facilities"), words("term.facility"), facilities.items(), _FIGURES
    )
    return [table] if facilities else []
