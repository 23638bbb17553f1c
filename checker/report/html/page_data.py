"""What the page's script needs in order to search all findings and to describe any node or pipe."""

from collections.abc import Sequence
from typing import Any

from checker.model.indicators import SubjectKind
from checker.report.drawing.network_map import NetworkMap
from checker.report.groups import VERDICTS, RuleGroup
from checker.report.words import Words

# Past these, the worst are kept and the page says so.
MOST_FINDINGS = 60_000
MOST_ELEMENTS = 40_000
_FIGURES = {
    "consumer": (
        *("availability", "mtbf_h", "longest_interruption_h", "design_supply_probability"),
        *("minimum_supply_probability", "least_free_head_m", "reliability_zone"),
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


class _Texts:
    """Each text is sent once, and named by its number."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}

    def __call__(self, text: str) -> int:
        return self.numbers.setdefault(text, len(self.numbers))


def page_data(
    words: Words, groups: Sequence[RuleGroup], network_map: NetworkMap | None
) -> dict[str, Any]:
    """A finding is [verdict, subject, value, limit, margin, reason, flip, refund, element]."""
    texts, elements = _Texts(), {}
    nodes: list[list[Any]] = []
    links: list[list[Any]] = []
    if network_map and len(network_map.network.links) <= MOST_ELEMENTS:
        network = network_map.network
        number = {node.id: index for index, node in enumerate(network.nodes)}
        for node in network.nodes:
            elements["consumer", node.id] = len(nodes)
            nodes.append(
                [node.id, *network_map.places[node.id], _figures(words, "consumer", node.id, texts)]
            )
        for link in network.links:
            elements[link.kind, link.id] = len(nodes) + len(links)
            links.append(
                [
                    link.id,
                    number[link.start],
                    number[link.end],
                    _figures(words, "pipe", link.id, texts),
                ]
            )
    kept = _fair_share([len(group.findings) for group in groups])
    rules = [
        [
            [
                VERDICTS.index(f.verdict),
                texts(words.subject(f.subject, f.id, f.period)),
                *map(
                    texts,
                    (*words.numbers(f), f.reason, words.flip(f), words.refund(f)),
                ),
                elements.get((f.subject, f.id or ""), -1),
            ]
            for f in group.ranked[:kept]
        ]
        for group in groups
    ]
    return {
        "texts": list(texts.numbers),
        "verdicts": [[verdict, words.verdict(verdict)] for verdict in VERDICTS],
        "headings": {
            kind: [words.heading(name) for name in names] for kind, names in _FIGURES.items()
        },
        "rules": rules,
        "nodes": nodes,
        "links": links,
        "words": {
            key: words(key) for key in ("node", "link", "shown", "no_findings", "not_on_map")
        },
    }


def _fair_share(sizes: list[int]) -> int:
    """The most findings that each rule may have, so that all together stay within the limit."""
    left = MOST_FINDINGS
    for index, size in enumerate(sorted(sizes)):
        if size * (len(sizes) - index) > left:
            return left // (len(sizes) - index)
        left -= size
    return max(sizes, default=0)


def _figures(words: Words, kind: SubjectKind, name: str, texts: _Texts) -> list[int]:
    figures = words.result.indicators.get(kind, {}).get(name)
    if figures is None:
        return []
    return [texts(words.figure(key, figures)) if key in figures else -1 for key in _FIGURES[kind]]
