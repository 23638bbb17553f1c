"""The connected components of a graph: the sets of vertices that edges join together."""

from collections.abc import Iterable


def component_labels(count: int, pairs: Iterable[tuple[int, int]]) -> list[int]:
    """Label each of `count` vertices with the lowest vertex of its component.

    Each pair is the two ends of an edge. A vertex with no edge is its own label.
    """
    import networkx as nx

    graph = nx.Graph()
    graph.add_edges_from(pairs)
    labels = list(range(count))
    for component in nx.connected_components(graph):
        lowest = min(component)
        for vertex in component:
            labels[vertex] = lowest
    return labels
