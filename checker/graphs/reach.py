"""What a set of edges cuts off, by searching only below them in a tree of shortest paths."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from checker.graphs.dominators import UNREACHED


class Edge(NamedTuple):
    """An edge. A one-way edge leads from `start` to `end`."""

    start: int
    end: int
    one_way: bool = False


class Reach:
    """The vertices that sources reach over the open edges."""

    def __init__(
        self, count: int, edges: Sequence[Edge], closed: Collection[int], sources: Iterable[int]
    ) -> None:
        self._edges = edges
        self._out: list[list[tuple[int, int]]] = [[] for _ in range(count)]
        self._in: list[list[tuple[int, int]]] = [[] for _ in range(count)]
        for index, (start, end, one_way) in enumerate(edges):
            if index not in closed:
                for tail, head in ((start, end),) if one_way else ((start, end), (end, start)):
                    self._out[tail].append((head, index))
                    self._in[head].append((tail, index))
        self._tree_edge = [UNREACHED] * count
        queue = list(dict.fromkeys(sources))
        reached = set(queue)
        for vertex in queue:
            for head, index in self._out[vertex]:
                if head not in reached:
                    reached.add(head)
                    self._tree_edge[head] = index
                    queue.append(head)
        self.unreached = frozenset(range(count)) - reached

    def cut_off(self, removed: Collection[int]) -> set[int]:
        """The vertices that are reached now, and are not once these edges are gone."""
        tree_edge = self._tree_edge
        below = [v for index in removed for v in self._edges[index][:2] if tree_edge[v] == index]
        suspects = set(below)
        for vertex in below:
            for head, index in self._out[vertex]:
                if tree_edge[head] == index and head not in suspects:
                    suspects.add(head)
                    below.append(head)
        rescued = [
            vertex
            for vertex in below
            for tail, index in self._in[vertex]
            if tail not in suspects and index not in removed and tail not in self.unreached
        ]
        suspects.difference_update(rescued)
        for vertex in rescued:
            for head, index in self._out[vertex]:
                if head in suspects and index not in removed:
                    suspects.remove(head)
                    rescued.append(head)
        return suspects
