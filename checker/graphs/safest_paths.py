"""The safest path from a root to each vertex, when edges fail independently.

A path holds with the product of its edges' chances of holding, so it only gets less safe as it
grows. That is all that Dijkstra's algorithm for shortest paths needs. networkx runs it here on
lengths of our own type, which are "added" by multiplying their chances.

Lengths of −ln(chance) would find paths just as safe. But a street grid has many equally safe paths,
and the choice among them changes `chance_that_paths_hold`. `_PathLength` makes that choice by the
vertices' numbers, where logarithms would leave it to rounding.
"""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.graphs.reach import FallibleEdge


class SafestPath(NamedTuple):
    """The end of the safest path to a vertex. The rest is the safest path to `previous`."""

    # The chance that the whole path holds.
    chance: float
    previous: int
    last_edge_chance: float


@dataclass(order=True, slots=True)
class _PathLength:
    """The length of an edge or a path. The safer is the shorter, then that to the lower vertex."""

    negated_chance: float
    end: int

    def __add__(self, edge: "_PathLength") -> "_PathLength":
        return _PathLength(-(self.negated_chance * edge.negated_chance), edge.end)

    def __radd__(self, zero: int) -> "_PathLength":
        """Start a path with this edge: networkx gives the root the length 0."""
        return self


def safest_paths(edges: Sequence[FallibleEdge], root: int) -> dict[int, SafestPath]:
    """Return the safest path to each vertex that the root reaches, each after its `previous`."""
    import networkx as nx

    # Of parallel edges, only the safest matters. No path returns to the root.
    chances: defaultdict[tuple[int, int], float] = defaultdict(float)
    for edge, failure_chance in edges:
        for tail, head in edge.directions:
            if head != root:
                chances[tail, head] = max(chances[tail, head], 1 - failure_chance)
    graph = nx.DiGraph()
    graph.add_node(root)
    for (tail, head), chance in chances.items():
        graph.add_edge(tail, head, weight=_PathLength(-chance, head))

    # `lengths` lists the vertices in the order in which the search settles them.
    equally_safe_tails, lengths = nx.dijkstra_predecessor_and_distance(graph, root)
    paths = {root: SafestPath(1.0, root, 1.0)}
    for vertex, length in lengths.items():
        if vertex != root:
            # Over an edge that never fails, a vertex that is settled later is an equally safe
            # tail too. Taking that one could make the path run in a circle.
            previous = min(tail for tail in equally_safe_tails[vertex] if tail in paths)
            paths[vertex] = SafestPath(-length.negated_chance, previous, chances[previous, vertex])
    return paths


def chance_that_paths_hold(paths: Mapping[int, SafestPath], targets: Collection[int]) -> float:
    """Return the chance that the safest paths to some vertices all hold at once.

    An edge that several of the paths share counts once. A target with no path is ignored.
    """
    on_paths = set(targets)
    chance = 1.0
    for vertex in reversed(list(paths)):
        if vertex in on_paths:
            on_paths.add(paths[vertex].previous)
            chance *= paths[vertex].last_edge_chance
    return chance
