"""The data with which a page's scripts search all findings, and describe any node or pipe.

The scripts are in `templates/scripts`. To keep a city's page small, each text is stored once in
`texts` and named by its number there, and each record is a list that the scripts read by position:

    rules   For each rule, its findings, the worst first. A finding is
            [verdict, subject, value, limit, margin, reason, flip factor, refund, element].
            The verdict is a position in `verdicts`, and the next seven are numbers of texts.
    nodes   [ID, x, y, figures]
    links   [ID, position of the start node, position of the end node, figures]

`element` is a position on the map, which counts the nodes and then the links. `figures` are numbers
of texts, in the order of `headings`. A missing element or figure is -1.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.model.indicators import SubjectKind
from checker.model.result import Finding
from checker.report.drawing.network_map import NetworkMap
from checker.report.findings import VERDICTS, RuleFindings
from checker.report.wording import ReportWording

# Past this, only each rule's worst findings are kept, and the page says so.
MOST_SEARCHABLE_FINDINGS = 60_000
# The map of a larger network is drawn, but a click on it describes nothing.
_MOST_DESCRIBED_LINKS = 40_000
_MISSING = -1

_FIGURES_ON_CLICK = {
    "consumer": (
        "availability",
        "mtbf_h",
        "longest_interruption_h",
        "design_supply_probability",
        "minimum_supply_probability",
        "least_free_head_m",
        "reliability_zone",
    ),
    "pipe": (
        "length_km",
        "diameter_mm",
        "material",
        "failure_rate_per_year",
        "repair_time_h",
        "consumer_hours_per_year",
    ),
}
_KEYS_THAT_SCRIPTS_SAY = ("node", "link", "shown", "no_findings", "not_on_map")


class _NumberedTexts:
    """Gives each distinct text a number, counting from 0."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}

    def number_of(self, text: str) -> int:
        """Return a text's number, which is the next free one if the text is new."""
        return self._numbers.setdefault(text, len(self._numbers))

    def in_order(self) -> list[str]:
        """Return the texts, each at the position of its number."""
        return list(self._numbers)


@dataclass
class _MapRecords:
    """The records of a map's nodes and links."""

    nodes: list[list[Any]] = field(default_factory=list)
    links: list[list[Any]] = field(default_factory=list)
    # The position on the map of each subject, by its kind and its ID.
    positions: dict[tuple[str, str], int] = field(default_factory=dict)


def script_data(
    words: ReportWording, groups: Sequence[RuleFindings], network_map: NetworkMap | None
) -> dict[str, Any]:
    """Return the data that a page embeds as JSON."""
    texts = _NumberedTexts()
    on_map = _MapRecords()
    if network_map and len(network_map.network.links) <= _MOST_DESCRIBED_LINKS:
        on_map = _map_records(words, network_map, texts)

    kept_per_rule = _most_findings_per_rule([len(group.findings) for group in groups])
    rules = []
    for group in groups:
        kept = group.ranked[:kept_per_rule]
        rules.append([_finding_record(words, finding, texts, on_map) for finding in kept])

    return {
        "texts": texts.in_order(),
        "verdicts": [[verdict, words.verdict(verdict)] for verdict in VERDICTS],
        "headings": {
            kind: list(map(words.label, indicators))
            for kind, indicators in _FIGURES_ON_CLICK.items()
        },
        "rules": rules,
        "nodes": on_map.nodes,
        "links": on_map.links,
        "words": {key: words(key) for key in _KEYS_THAT_SCRIPTS_SAY},
    }


def _map_records(
    words: ReportWording, network_map: NetworkMap, texts: _NumberedTexts
) -> _MapRecords:
    """Return a record for each node and each link of the map."""
    network = network_map.network
    records = _MapRecords()
    node_positions = {node.id: position for position, node in enumerate(network.nodes)}
    for position, node in enumerate(network.nodes):
        records.positions["consumer", node.id] = position
        x, y = network_map.places[node.id]
        records.nodes.append([node.id, x, y, _figure_texts(words, "consumer", node.id, texts)])
    for position, link in enumerate(network.links, start=len(network.nodes)):
        records.positions[link.kind, link.id] = position
        start, end = node_positions[link.start], node_positions[link.end]
        records.links.append([link.id, start, end, _figure_texts(words, "pipe", link.id, texts)])
    return records


def _figure_texts(
    words: ReportWording, kind: SubjectKind, name: str, texts: _NumberedTexts
) -> list[int]:
    """Return the numbers of the texts that a click shows. Only consumers and pipes have any."""
    figures = words.result.indicators.get(kind, {}).get(name)
    if figures is None:
        return []
    numbers = []
    for indicator in _FIGURES_ON_CLICK[kind]:
        if indicator in figures:
            numbers.append(texts.number_of(words.value_or_range(indicator, figures)))
        else:
            numbers.append(_MISSING)
    return numbers


def _finding_record(
    words: ReportWording, finding: Finding, texts: _NumberedTexts, on_map: _MapRecords
) -> list[int]:
    """Return a finding as the list that `templates/scripts/data.js` unpacks."""
    value, limit, margin = words.finding_numbers(finding)
    shown = (
        words.finding_subject(finding),
        value,
        limit,
        margin,
        finding.reason,
        words.flip_factor(finding),
        words.refund(finding),
    )
    element = on_map.positions.get((finding.subject, finding.id or ""), _MISSING)
    return [VERDICTS.index(finding.verdict), *map(texts.number_of, shown), element]


def _most_findings_per_rule(finding_counts: list[int]) -> int:
    """Return how many findings each rule may keep, so that all together stay within the limit.

    Rules with few findings keep them all, and the other rules share the room that is left equally.
    """
    room_left = MOST_SEARCHABLE_FINDINGS
    rules_left = len(finding_counts)
    for count in sorted(finding_counts):
        if count * rules_left > room_left:
            return room_left // rules_left
        room_left -= count
        rules_left -= 1
    return max(finding_counts, default=0)
