"""The chance of staying joined to a source for a year, when pipes fail independently."""

import heapq
import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from checker.graphs.reach import Edge
from checker.graphs.sweep import chances_of_loss, effort, plan_sweep
from checker.model.indicators import Values
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.graph.topology import Topology

# For the whole network. The smallest loops are done first.
MOST_STATES = 20_000


class Range(NamedTuple):
    """Bounds on a probability. They are equal where it is exact."""

    low: float
    high: float

    def times(self, other: "Range") -> "Range":
        """Both of two independent things."""
        return Range(self.low * other.low, self.high * other.high)

    def values(self) -> Values:
        """The exact figure, or else bounds that are named as such."""
        if self.low == self.high:
            return {"connection_probability": self.low}
        return {"connection_probability_lower": self.low, "connection_probability_upper": self.high}


_CERTAIN, _IMPOSSIBLE = Range(1.0, 1.0), Range(0.0, 0.0)


def connection_probabilities(
    graph: NetworkGraph, topology: Topology
) -> tuple[list[Range], Range] | None:
    """For each consumer, and for all at once. Blocks are independent, so their chances multiply."""
    failing = [-math.expm1(-x.rate_per_year) if x.kind == "pipe" else 0.0 for x in graph.links]
    if any(map(math.isnan, failing)):
        return None
    within: dict[int, Range] = {}
    system, states_left = _CERTAIN, MOST_STATES
    for block in sorted(topology.blocks, key=lambda block: len(block.edges)):
        edges = [(topology.edges[index], failing[index]) for index in block.edges]
        if len(edges) == 1:
            (edge, failure), (vertex,) = edges[0], block.vertices
            chance = 0.0 if edge.one_way and edge.start == vertex else 1 - failure
            within[vertex] = Range(chance, chance)
            system = system.times(within[vertex]) if topology.consumers_below[vertex] else system
            continue
        needed = _needed(topology, block.vertices)
        exact = None
        steps = plan_sweep(edges, block.entry) if len(edges) <= states_left else None
        if steps and effort(steps) <= states_left:
            exact = chances_of_loss(steps, needed, 4 * states_left)
            states_left -= effort(steps)
        if exact:
            within |= {vertex: Range(1 - loss, 1 - loss) for vertex, loss in exact[0].items()}
            system = system.times(Range(1 - exact[1], 1 - exact[1]))
        else:
            ranges, together = _bounds(edges, block.entry, block.vertices, needed)
            within |= ranges
            system = system.times(together)
    joined = {topology.root: _CERTAIN}
    for block in topology.blocks:
        for vertex in block.vertices:
            joined[vertex] = joined[block.entry].times(within[vertex])
    consumers = [joined.get(topology.vertex[node], _IMPOSSIBLE) for node in graph.consumers]
    return consumers, _IMPOSSIBLE if _IMPOSSIBLE in consumers else system


def _needed(topology: Topology, vertices: list[int]) -> set[int]:
    """A block's vertices that are consumers, or lead to consumers in other blocks."""
    own = {vertex: topology.consumers_below[vertex] for vertex in vertices}
    for vertex in vertices:
        if topology.tree.parent[vertex] in own:
            own[topology.tree.parent[vertex]] -= topology.consumers_below[vertex]
    return {vertex for vertex, count in own.items() if count}


def _bounds(
    edges: Sequence[tuple[Edge, float]], entry: int, vertices: list[int], needed: set[int]
) -> tuple[dict[int, Range], Range]:
    """At least the chance of the safest path; at most the chance that some pipe leads in."""
    leaving: defaultdict[int, list[tuple[int, float]]] = defaultdict(list)
    all_in_fail = dict.fromkeys([entry, *vertices], 1.0)
    for (start, end, one_way), failure in edges:
        for tail, head in ((start, end), (end, start))[: 2 - one_way]:
            leaving[tail].append((head, 1 - failure))
            all_in_fail[head] *= failure
    safest: dict[int, float] = {}
    last_step: dict[int, tuple[int, float]] = {}
    heap = [(-1.0, entry, entry, 1.0)]
    while heap:
        negative, vertex, tail, holds = heapq.heappop(heap)
        if vertex not in safest:
            safest[vertex], last_step[vertex] = -negative, (tail, holds)
            for head, chance in leaving[vertex]:
                if head not in safest:
                    heapq.heappush(heap, (negative * chance, head, vertex, chance))
    ranges = {
        v: Range(safest[v], max(safest[v], 1 - all_in_fail[v])) if v in safest else _IMPOSSIBLE
        for v in vertices
    }
    on_paths, low = set(needed), 1.0
    for vertex in reversed(safest):
        if vertex in on_paths:
            on_paths.add(last_step[vertex][0])
            low *= last_step[vertex][1]
    # Seen from one source, a two-way pipe is as good as two independent one-way pipes.
    return ranges, Range(low, math.prod(1 - all_in_fail[vertex] for vertex in sorted(needed)))
