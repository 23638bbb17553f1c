"""The centre of equal reliability of a tree (Matiash, Novokhatnii and Kostenko)."""

import math

from checker.language.numbers import same_but_for_noise
from checker.model.details import Centre
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.graph.segments import links_around


def centre_of(graph: NetworkGraph) -> tuple[Centre | None, str] | None:
    """The midpoint of the heaviest path, and the node with the least ω to its farthest consumer.

    The grid is a tree with one source. None where a pipe's ω is not known.
    """
    if any(math.isnan(link.rate_per_year) for link in graph.links):
        return None
    around = links_around(graph)
    # With no demands, today's source is a consumer as soon as the well stands elsewhere.
    ends = graph.consumers + (graph.sources if graph.demands_m3_per_h is None else [])
    from_source, _ = _sums_from(graph.sources[0], graph, around)
    ends = [node for node in ends if node in from_source]
    if not ends:
        return None
    first = max(ends, key=from_source.__getitem__)
    from_first, came_by = _sums_from(first, graph, around)
    last = max(ends, key=from_first.__getitem__)
    half, node = from_first[last] / 2, last
    if half == 0:
        return None, graph.nodes[last]
    while True:
        link = graph.links[came_by[node]]
        nearer = link.edge.start + link.edge.end - node
        if from_first[nearer] < half:
            break
        node = nearer
    along = (half - from_first[nearer]) / link.rate_per_year
    best = nearer if along <= 0.5 else node
    if same_but_for_noise(
        max(from_first[best], from_first[last] - from_first[best]), from_source[first]
    ):
        best = graph.sources[0]
    from_start = along if nearer == link.edge.start else 1 - along
    centre = Centre(link.id, graph.nodes[link.edge.start], from_start * link.length_km)
    return centre, graph.nodes[best]


def _sums_from(
    origin: int, graph: NetworkGraph, around: list[list[int]]
) -> tuple[dict[int, float], dict[int, int]]:
    """Σω from a node to every other, and the last link on the way."""
    sums, came_by, queue = {origin: 0.0}, {}, [origin]
    for node in queue:
        for index in around[node]:
            link = graph.links[index]
            other = link.edge.start + link.edge.end - node
            if link.usable and other not in sums:
                sums[other], came_by[other] = sums[node] + link.rate_per_year, index
                queue.append(other)
    return sums, came_by
