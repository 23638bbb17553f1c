"""Valve segments: what must be shut, up to the nearest valves, to repair a pipe.

Take both nodes and links as vertices, and join each link to its end nodes except where a valve
stands between them. The segments are the connected components of that graph.
"""

from collections import defaultdict
from dataclasses import dataclass, field

from checker.graphs.components import component_labels
from checker.model.network import Network
from checker.reliability.network.graph.network_graph import NetworkGraph


@dataclass(eq=False)
class Segment:
    """Links and nodes with no valve between them, which a repair shuts together."""

    links: list[int] = field(default_factory=list)
    nodes: list[int] = field(default_factory=list)


def find_segments(network: Network, graph: NetworkGraph) -> dict[int, Segment]:
    """Return the segment of each link, by link number.

    A link with a valve at both ends is shut on its own, and is left out. Where the project says
    nothing of valves, every link is taken to be such a link.
    """
    if network.valves is None and not network.valves_from_model:
        return {}
    nodes_by_link = _ends_without_valve(network, graph)
    # The links are numbered as vertices after the nodes.
    first_link = len(graph.nodes)
    joints = []
    for link, nodes in nodes_by_link.items():
        joints += [(first_link + link, node) for node in nodes]
    labels = component_labels(first_link + len(graph.links), joints)

    by_label: defaultdict[int, Segment] = defaultdict(Segment)
    for node in range(len(graph.nodes)):
        by_label[labels[node]].nodes.append(node)
    segments = {}
    for link in nodes_by_link:
        segments[link] = by_label[labels[first_link + link]]
        segments[link].links.append(link)
    return segments


def _ends_without_valve(network: Network, graph: NetworkGraph) -> dict[int, list[int]]:
    """Return, for each link that has any, the end nodes that no valve parts it from."""
    valves = {
        (graph.link_numbers[valve.pipe], graph.numbers[valve.node])
        for valve in network.valves or []
    }
    nodes_by_link = {}
    for index, link in enumerate(graph.links):
        is_isolating_valve = network.valves_from_model and link.kind == "valve"
        if link.usable and not is_isolating_valve:
            nodes = [node for node in link.edge.ends if (index, node) not in valves]
            if nodes:
                nodes_by_link[index] = nodes
    return nodes_by_link


def links_around(graph: NetworkGraph) -> list[list[int]]:
    """Return the numbers of the links at each node."""
    around: list[list[int]] = [[] for _ in graph.nodes]
    for index, link in enumerate(graph.links):
        around[link.edge.start].append(index)
        around[link.edge.end].append(index)
    return around
