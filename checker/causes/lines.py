"""Tells whether a pipe is the only line between two parts of a network, and what lies beyond it."""

from typing import NamedTuple

from checker.graphs.components import component_labels
from checker.graphs.loops import SearchTree
from checker.graphs.reach import Edge
from checker.reliability.network.graph.network_graph import NetworkGraph


class FarSide(NamedTuple):
    """What a single line parts from a consumer. Nodes are given by number."""

    sources: list[int]
    tanks: list[int]
    has_consumers: bool


class SingleLines:
    """The bridges of a network whose sources are kept apart.

    The check itself merges them, and so takes the only line from each of two sources for a ring.
    """

    def __init__(self, graph: NetworkGraph) -> None:
        self._graph = graph
        root = len(graph.nodes)
        edges = {number: link.edge for number, link in enumerate(graph.links) if link.usable}
        self._systems = component_labels(root, (edge.ends for edge in edges.values()))
        # One made-up edge joins each separate system to the root.
        for node in set(self._systems):
            edges[len(graph.links) + node] = Edge(root, node, False)
        self._tree = SearchTree(root + 1, edges, root)
        self._sizes = self._tree.sums_below([1] * (root + 1))
        self._vertex_below = {
            block.edges[0]: block.vertices[0] for block in self._tree.blocks if block.is_bridge
        }

    def __contains__(self, link: int) -> bool:
        return link in self._vertex_below

    def parts(self, link: int, first: int, second: int) -> bool:
        """Tell whether a single line is the only way between two nodes."""
        top = self._vertex_below[link]
        if not self._systems[first] == self._systems[second] == self._systems[top]:
            return False
        return self._is_below(first, top) != self._is_below(second, top)

    def _is_below(self, node: int, top: int) -> bool:
        return 0 <= self._tree.number[node] - self._tree.number[top] < self._sizes[top]

    def far_side(self, link: int, node: int) -> FarSide:
        """Return what lies on the other side of a single line from a node."""
        graph = self._graph

        def is_far(other: int) -> bool:
            return self.parts(link, node, other)

        return FarSide(
            sources=list(filter(is_far, graph.sources)),
            tanks=list(filter(is_far, graph.tanks)),
            has_consumers=any(map(is_far, graph.consumers)),
        )
