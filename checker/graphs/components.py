"""The connected components of a graph, by union and find."""

from collections.abc import Iterable


def component_labels(count: int, pairs: Iterable[tuple[int, int]]) -> list[int]:
    """Label each vertex with the least vertex that it is joined to."""
    parents = list(range(count))

    def root_of(vertex: int) -> int:
        while parents[vertex] != vertex:
            parents[vertex] = parents[parents[vertex]]
            vertex = parents[vertex]
        return vertex

    for first, second in pairs:
        low, high = sorted((root_of(first), root_of(second)))
        parents[high] = low
    return [root_of(vertex) for vertex in range(count)]
