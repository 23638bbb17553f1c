"""Edges, and the vertices that sources reach over them.

A root is added in front of the sources, with an edge to each. One breadth-first search from that
root then finds what any source reaches.
"""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

# Stands in a list by vertex for a number that the vertex lacks, as when no search came to it.
UNREACHED = -1
_ROOT = "root"


class Edge(NamedTuple):
    """An edge between two vertices. A one-way edge leads only from `start` to `end`."""

    start: int
    end: int
    one_way: bool = False

    @property
    def ends(self) -> tuple[int, int]:
        """The start and the end."""
        return self.start, self.end

    @property
    def directions(self) -> list[tuple[int, int]]:
        """The ways in which the edge can be passed, each from its *tail* to its *head*."""
        if self.one_way or self.start == self.end:
            return [(self.start, self.end)]
        return [(self.start, self.end), (self.end, self.start)]

    def other_end(self, vertex: int) -> int:
        """Return the end that is not `vertex`."""
        return self.end if vertex == self.start else self.start


class FallibleEdge(NamedTuple):
    """An edge that fails with some chance, independently of all others."""

    edge: Edge
    failure_chance: float


class Reach:
    """The vertices that some sources reach over the edges that are not closed.

    An edge is named by its index in `edges`. One instance must not be shared between threads.
    """

    def __init__(
        self, count: int, edges: Sequence[Edge], closed: Collection[int], sources: Iterable[int]
    ) -> None:
        import networkx as nx

        self._open_edges = {index: edge for index, edge in enumerate(edges) if index not in closed}
        self._graph = nx.MultiDiGraph()
        self._graph.add_node(_ROOT)
        for source in sources:
            self._graph.add_edge(_ROOT, source)
        self._add_edges(self._open_edges)
        self.unreached = frozenset(range(count)).difference(self._search())
        self._reached = set(range(count)) - self.unreached

    def cut_off(self, removed: Collection[int]) -> set[int]:
        """Return the vertices that are reached, but would not be without some edges."""
        # The edges are taken out and put back, because searching a view of the graph that hides
        # them, such as `nx.restricted_view`, is many times slower.
        taken_out = [index for index in set(removed) if index in self._open_edges]
        for index in taken_out:
            for tail, head in self._open_edges[index].directions:
                self._graph.remove_edge(tail, head, key=index)
        still_reached = self._search()
        self._add_edges(taken_out)
        return self._reached.difference(still_reached)

    def _add_edges(self, indices: Iterable[int]) -> None:
        for index in indices:
            for tail, head in self._open_edges[index].directions:
                self._graph.add_edge(tail, head, key=index)

    def _search(self) -> Collection[int]:
        """Return the vertices that the root reaches in the graph as it stands."""
        import networkx as nx

        # This search is faster than `nx.descendants`. The distances are not used.
        distances: dict[int, int] = nx.single_source_shortest_path_length(self._graph, _ROOT)
        return distances
