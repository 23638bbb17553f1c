"""The centre of equal reliability of a tree (Matiash, Novokhatnii and Kostenko).

The distance between two nodes is here Σω, the sum of the failure rates on the path between them.
The centre is the point from which the farthest consumer is nearest, and so the best place for the
source. It is the midpoint of the *heaviest path*, which joins the two consumers farthest apart.

Two searches find that path. In a tree, the consumer farthest from any node is one of its ends, and
the consumer farthest from that end is the other.
"""

import math
from typing import NamedTuple

from checker.language.numbers import same_but_for_noise
from checker.model.details import Centre
from checker.reliability.network.graph.network_graph import NetworkGraph


class BestSourcePlace(NamedTuple):
    """Where the source of a tree would best stand."""

    # None if no pipe between the consumers ever fails.
    centre: Centre | None
    # The node with the least Σω to its farthest consumer.
    node_id: str


def find_centre(graph: NetworkGraph) -> BestSourcePlace | None:
    """Find the centre of a network that is a tree with one source, and the best node near it.

    Return None if a pipe's ω is not known, or if the source is joined to no consumer.
    """
    import networkx as nx

    if any(math.isnan(link.rate_per_year) for link in graph.links):
        return None
    source = graph.sources[0]
    tree = nx.Graph()
    tree.add_node(source)
    for link in graph.links:
        if link.usable:
            tree.add_edge(*link.edge.ends, weight=link.rate_per_year, link=link)

    from_source = nx.single_source_dijkstra_path_length(tree, source)
    consumers = [node for node in _consumers_after_moving_source(graph) if node in from_source]
    if not consumers:
        return None
    first = max(consumers, key=from_source.__getitem__)
    predecessors, from_first = nx.dijkstra_predecessor_and_distance(tree, first)
    last = max(consumers, key=from_first.__getitem__)
    half = from_first[last] / 2
    if half == 0:
        return BestSourcePlace(None, graph.nodes[last])

    # Walk back from the last end to the link that holds the midpoint.
    farther = last
    nearer = predecessors[farther][0]
    while from_first[nearer] >= half:
        farther = nearer
        nearer = predecessors[farther][0]
    link = tree.edges[nearer, farther]["link"]
    share_from_nearer = (half - from_first[nearer]) / link.rate_per_year

    best = nearer if share_from_nearer <= 0.5 else farther
    worst_from_best = max(from_first[best], from_first[last] - from_first[best])
    if same_but_for_noise(worst_from_best, from_source[first]):
        # The source stands as well as it could, so no move is suggested.
        best = source

    share_from_start = share_from_nearer if nearer == link.edge.start else 1 - share_from_nearer
    centre = Centre(link.id, graph.nodes[link.edge.start], share_from_start * link.length_km)
    return BestSourcePlace(centre, graph.nodes[best])


def _consumers_after_moving_source(graph: NetworkGraph) -> list[int]:
    """With no demands given, every node consumes: so would the source's, once the well has left."""
    if graph.demands_m3_per_h is None:
        return graph.consumers + graph.sources
    return graph.consumers
