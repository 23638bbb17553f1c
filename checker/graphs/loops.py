"""The loops of a graph, with directions ignored: its blocks, and the pairs of edges that cut it.

Everything is read from one depth-first search from a root. The edges by which the search first
enters each vertex form a tree, pictured with the root at the top. Every other edge is a *back
edge*: it joins a vertex to one of its own ancestors, and so closes one loop with the tree's path
between the two.

A *bridge* is an edge on no loop, so its loss alone splits the graph. A *block* (a biconnected
component) is either a bridge, or a largest set of edges of which any two share a loop. Blocks touch
only at single vertices, and hang from one another like the branches of a tree.

networkx makes the search and finds the blocks. It has nothing that lists the cuts of two edges,
which `SearchTree.cut_classes` finds by labelling each edge with the loops that it lies on
(Pritchard and Thurimella, "Fast computation of small cuts via cycle space sampling").
"""

import random
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.graphs.reach import UNREACHED, Edge

# Two different sets of loops get the same label about once in 2¹²⁸ pairs.
_LABEL_BITS = 128


@dataclass
class BiconnectedBlock:
    """A bridge, or a largest set of edges of which any two share a loop."""

    # The vertex through which every path from the root comes in.
    entry: int
    # The other vertices, in the order of the search.
    vertices: list[int]
    # The tree edge above each of `vertices`, and then the back edges.
    edges: list[int]

    @property
    def is_bridge(self) -> bool:
        """Whether the block is one edge that lies on no loop."""
        return len(self.edges) == 1


class BackEdge(NamedTuple):
    """An edge outside the search tree. It joins the vertex `lower` to its ancestor `upper`."""

    edge_index: int
    lower: int
    upper: int


class CutClassMember(NamedTuple):
    """An edge of a cut class, with the vertex just below it in the tree. A back edge has none."""

    edge_index: int
    vertex_below: int | None


class SearchTree:
    """The depth-first tree of everything that is joined to a root, with its back edges and blocks.

    `order` lists the vertices as the search first meets them, so a parent comes before its
    children. `number` (the place in `order`), `parent` and `parent_edge` are indexed by vertex, and
    hold UNREACHED where there is none. Each of `blocks` comes after the one that holds its entry.
    """

    def __init__(self, count: int, edges: Mapping[int, Edge], root: int) -> None:
        import networkx as nx

        # The search tries the last edge of a vertex first. That fixes the order of a block's edges,
        # and so the last digits of what is summed over them. Of parallel edges, the graph holds
        # only the last, and the others become back edges.
        graph = nx.Graph()
        graph.add_node(root)
        for index, edge in reversed(list(edges.items())):
            if edge.start != edge.end and not graph.has_edge(edge.start, edge.end):
                graph.add_edge(edge.start, edge.end, index=index)

        self.order = [root]
        self.number = [UNREACHED] * count
        self.parent = [UNREACHED] * count
        self.parent_edge = [UNREACHED] * count
        self.number[root] = 0
        for parent, vertex in nx.dfs_edges(graph, root):
            self.number[vertex] = len(self.order)
            self.order.append(vertex)
            self.parent[vertex] = parent
            self.parent_edge[vertex] = graph.get_edge_data(parent, vertex)["index"]
        self.back_edges = self._find_back_edges(edges)
        self.blocks = self._arrange_blocks(nx.biconnected_components(graph))

    def _find_back_edges(self, edges: Mapping[int, Edge]) -> list[BackEdge]:
        """Return the edges that close loops, in the order in which the search met their lower ends.

        An edge from a vertex to itself is no loop here, since no path needs it.
        """
        tree_edges = set(self.parent_edge)
        back_edges = []
        for index, edge in edges.items():
            if index in tree_edges or edge.start == edge.end:
                continue
            if self.number[edge.start] != UNREACHED:
                upper, lower = sorted(edge.ends, key=self.number.__getitem__)
                back_edges.append(BackEdge(index, lower, upper))
        return sorted(back_edges, key=lambda back_edge: self.number[back_edge.lower])

    def _arrange_blocks(self, components: Iterable[set[int]]) -> list[BiconnectedBlock]:
        """Turn sets of vertices into blocks, with everything in the order of the search."""
        blocks = []
        # An entry is shared between blocks, but each vertex is below the entry in only one.
        block_of: dict[int, BiconnectedBlock] = {}
        for component in components:
            entry, *vertices = sorted(component, key=self.number.__getitem__)
            if self.number[entry] == UNREACHED:
                continue
            block = BiconnectedBlock(entry, vertices, [self.parent_edge[v] for v in vertices])
            blocks.append(block)
            for vertex in vertices:
                block_of[vertex] = block
        for back_edge in self.back_edges:
            block_of[back_edge.lower].edges.append(back_edge.edge_index)
        return sorted(blocks, key=lambda block: self.number[block.vertices[0]])

    def sums_below(self, counts: Sequence[int]) -> list[int]:
        """Return, for each vertex, the sum of its own count and those of all vertices below it."""
        sums = list(counts)
        for vertex in reversed(self.order[1:]):
            sums[self.parent[vertex]] += sums[vertex]
        return sums

    def cut_classes(self) -> list[list[CutClassMember]]:
        """Return the sets of edges in which any two, lost together, split the graph.

        Two edges that are not bridges do so exactly when they lie on the same loops, like two
        pipes of a simple ring. To compare sets of loops cheaply, each back edge gives its loop a
        random label, and an edge's label is the exclusive or (XOR) of those of its loops.
        """
        generator = random.Random(0)
        labels = [0] * len(self.number)
        members_by_label: dict[int, list[CutClassMember]] = {}
        # Mark both ends of each loop's path through the tree.
        for back_edge in self.back_edges:
            label = generator.getrandbits(_LABEL_BITS)
            labels[back_edge.lower] ^= label
            labels[back_edge.upper] ^= label
            members_by_label[label] = [CutClassMember(back_edge.edge_index, None)]
        # Carry the marks up from the leaves. A loop's two marks cancel at its upper end, so what is
        # left at a vertex is the label of the tree edge above it. A bridge is left with 0.
        for vertex in reversed(self.order[1:]):
            label = labels[vertex]
            if label:
                labels[self.parent[vertex]] ^= label
                member = CutClassMember(self.parent_edge[vertex], vertex)
                members_by_label.setdefault(label, []).append(member)
        return [members for members in members_by_label.values() if len(members) > 1]
