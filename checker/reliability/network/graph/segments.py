"""What a repair shuts: everything up to the nearest valves."""

from collections import defaultdict
from dataclasses import dataclass, field

from checker.model.network import Network
from checker.reliability.network.graph.network_graph import NetworkGraph


@dataclass(eq=False)
class Segment:
    """Links and nodes that no valve parts."""

    links: list[int] = field(default_factory=list)
    nodes: list[int] = field(default_factory=list)


def segments_of(network: Network, graph: NetworkGraph) -> dict[int, Segment]:
    """The segment of each link that shares one. Any other link is shut on its own."""
    if network.valves is None and not network.valves_from_model:
        return {}
    valves = {(graph.link_numbers[v.pipe], graph.numbers[v.node]) for v in network.valves or []}
    open_at: defaultdict[int, list[int]] = defaultdict(list)
    for index, link in enumerate(graph.links):
        if link.usable and not (network.valves_from_model and link.kind == "valve"):
            for node in link.edge[:2]:
                if (index, node) not in valves:
                    open_at[node].append(index)
    segments: dict[int, Segment] = {}
    placed: set[int] = set()
    for first in list(open_at):
        if first in placed:
            continue
        segment = Segment(nodes=[first])
        placed.add(first)
        for node in segment.nodes:
            for index in open_at[node]:
                if index not in segments:
                    segments[index] = segment
                    segment.links.append(index)
                for end in graph.links[index].edge[:2]:
                    if end not in placed and (index, end) not in valves:
                        placed.add(end)
                        segment.nodes.append(end)
    return segments


def links_around(graph: NetworkGraph) -> list[list[int]]:
    """The links at each node."""
    around: list[list[int]] = [[] for _ in graph.nodes]
    for index, link in enumerate(graph.links):
        around[link.edge.start].append(index)
        around[link.edge.end].append(index)
    return around
