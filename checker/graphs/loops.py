"""A graph with directions ignored: its blocks, its bridges and the pairs of edges that cut it."""

import random
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from checker.graphs.dominators import UNREACHED
from checker.graphs.reach import Edge

# Two different sets of loops get the same label about once in 2¹²⁸ pairs.
_LABEL_BITS = 128


@dataclass
class BiconnectedBlock:
    """Edges that share loops. Every path from the root comes in through `entry`."""

    entry: int
    vertices: list[int] = field(default_factory=list)
    edges: list[int] = field(default_factory=list)


class SearchTree:
    """A depth-first tree of all that is joined to a root."""

    def __init__(self, count: int, edges: Mapping[int, Edge], root: int) -> None:
        neighbours: list[list[tuple[int, int]]] = [[] for _ in range(count)]
        for index, (start, end, _) in edges.items():
            if start != end:
                neighbours[start].append((end, index))
                neighbours[end].append((start, index))
        self.order: list[int] = []
        self.number = [UNREACHED] * count
        self.parent = [UNREACHED] * count
        self.parent_edge = [UNREACHED] * count
        # Each edge outside the tree, with its lower and its upper end.
        self.back_edges: list[tuple[int, int, int]] = []
        stack = [(root, UNREACHED, UNREACHED)]
        while stack:
            vertex, parent, edge = stack.pop()
            if self.number[vertex] != UNREACHED:
                continue
            self.number[vertex] = len(self.order)
            self.order.append(vertex)
            self.parent[vertex], self.parent_edge[vertex] = parent, edge
            for neighbour, index in neighbours[vertex]:
                if self.number[neighbour] == UNREACHED:
                    stack.append((neighbour, vertex, index))
                elif index != edge:
                    self.back_edges.append((index, vertex, neighbour))

    def sums_below(self, weights: Sequence[float]) -> list[float]:
        """The total weight at and below each vertex."""
        sums = list(weights)
        for vertex in reversed(self.order[1:]):
            sums[self.parent[vertex]] += sums[vertex]
        return sums

    def blocks(self) -> list[BiconnectedBlock]:
        """Biconnected blocks, each after the one that holds its entry. A bridge is a block."""
        highest = list(self.number)
        for _, lower, upper in self.back_edges:
            highest[lower] = min(highest[lower], self.number[upper])
        for vertex in reversed(self.order[1:]):
            highest[self.parent[vertex]] = min(highest[self.parent[vertex]], highest[vertex])
        blocks: list[BiconnectedBlock] = []
        block_of: dict[int, BiconnectedBlock] = {}
        for vertex in self.order[1:]:
            parent = self.parent[vertex]
            if highest[vertex] >= self.number[parent]:
                blocks.append(BiconnectedBlock(parent))
                block_of[vertex] = blocks[-1]
            else:
                block_of[vertex] = block_of[parent]
            block_of[vertex].vertices.append(vertex)
            block_of[vertex].edges.append(self.parent_edge[vertex])
        for index, lower, _ in self.back_edges:
            block_of[lower].edges.append(index)
        return blocks

    def cut_classes(self) -> list[list[tuple[int, int]]]:
        """Sets of edges that lie on exactly the same loops, so that any two of a set are a cut.

        Each edge comes with the vertex below it in the tree, or UNREACHED.
        """
        generator = random.Random(0)
        labels = [0] * len(self.number)
        classes: dict[int, list[tuple[int, int]]] = {}
        for index, lower, upper in self.back_edges:
            label = generator.getrandbits(_LABEL_BITS)
            labels[lower] ^= label
            labels[upper] ^= label
            classes[label] = [(index, UNREACHED)]
        for vertex in reversed(self.order[1:]):
            if labels[vertex]:
                labels[self.parent[vertex]] ^= labels[vertex]
                classes.setdefault(labels[vertex], []).append((self.parent_edge[vertex], vertex))
        return [members for members in classes.values() if len(members) > 1]
