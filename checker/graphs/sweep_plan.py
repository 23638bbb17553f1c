"""Orders the edges for the sweep of `sweep.py`, and tells beforehand what the sweep will cost.

At any point of a sweep, a vertex is *open* if some of its edges have been taken and some have not.
The sweep's cost grows steeply with the number of open vertices, so the edges are put in an order
that keeps that number low. Each open vertex holds a *slot*, a small number that passes to another
vertex once this one has closed. The root holds slot 0 throughout.
"""

import heapq
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.graphs.reach import Edge, FallibleEdge

# The states that n open vertices can be in, if all edges are two-way, by n. They are the ways to
# part those vertices and the root into connected groups, which the Bell numbers count.
_STATE_COUNTS = (1, 2, 5, 15, 52, 203, 877, 4140, 21147)
SLOT_COUNT = len(_STATE_COUNTS)
ROOT_SLOT = 0


class ClosingVertex(NamedTuple):
    """A vertex whose last edge is being taken, and the slot that it gives up."""

    vertex: int
    slot: int


@dataclass(frozen=True)
class SweepStep:
    """The taking of one edge."""

    # The ends of this edge are slots, not vertices.
    edge: Edge
    failure_chance: float
    closing: tuple[ClosingVertex, ...]
    # The vertices that are open after the step, not counting the root.
    open_count: int


def plan_sweep(edges: Sequence[FallibleEdge], root: int) -> list[SweepStep] | None:
    """Return the steps of a sweep over some edges, or None if it would run out of slots."""
    edges_left: Counter[int] = Counter()
    for edge, _ in edges:
        edges_left.update(edge.ends)
    slots = {root: ROOT_SLOT}
    # A heap, so that the lowest free slot is used first.
    free_slots = list(range(ROOT_SLOT + 1, SLOT_COUNT))

    steps = []
    for edge, failure_chance in _order_edges(edges, root):
        for vertex in edge.ends:
            if vertex not in slots:
                if not free_slots:
                    return None
                slots[vertex] = heapq.heappop(free_slots)
            edges_left[vertex] -= 1
        between_slots = Edge(slots[edge.start], slots[edge.end], edge.one_way)

        closing = []
        for vertex in edge.ends:
            if vertex != root and edges_left[vertex] == 0:
                slot = slots.pop(vertex)
                closing.append(ClosingVertex(vertex, slot))
                heapq.heappush(free_slots, slot)
        open_count = len(slots) - 1
        steps.append(SweepStep(between_slots, failure_chance, tuple(closing), open_count))
    return steps


def estimated_states(steps: Sequence[SweepStep]) -> int:
    """Return about how many states a sweep will visit. One-way edges can add more."""
    return sum(_STATE_COUNTS[step.open_count] for step in steps)


class _SweepCandidate(NamedTuple):
    """A vertex that could be taken next. The fields are in the order that ranks candidates."""

    # How many more edges would dangle after taking the vertex than before.
    growth: int
    # Of equal candidates, the one that has waited longest goes first.
    offered_at: int
    vertex: int


def _order_edges(edges: Sequence[FallibleEdge], root: int) -> list[FallibleEdge]:
    """Order the edges so that few vertices are open at once.

    The order is greedy. A region grows from the root, one vertex at a time, and an edge is listed
    when both its ends are inside. An edge *dangles* while only one end is. The next vertex is
    always the one that leaves the fewest edges dangling.
    """
    edges_at: defaultdict[int, list[FallibleEdge]] = defaultdict(list)
    for fallible in edges:
        for vertex in fallible.edge.ends:
            edges_at[vertex].append(fallible)
    growth = {vertex: len(touching) for vertex, touching in edges_at.items()}

    region: set[int] = set()
    candidates = [_SweepCandidate(growth=0, offered_at=0, vertex=root)]
    ordered = []
    while candidates:
        vertex = heapq.heappop(candidates).vertex
        if vertex in region:
            continue
        region.add(vertex)
        for fallible in edges_at[vertex]:
            neighbour = fallible.edge.other_end(vertex)
            if neighbour in region:
                ordered.append(fallible)
            else:
                # Taking the neighbour would end this edge's dangling (−1), not start it (+1).
                growth[neighbour] -= 2
                candidate = _SweepCandidate(growth[neighbour], len(region), neighbour)
                heapq.heappush(candidates, candidate)
    return ordered
