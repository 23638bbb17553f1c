"""The chance of staying joined to a source for a year, when pipes fail independently.

Every path to a consumer crosses the same chain of blocks (see `graphs/loops.py`), and enters each
at the same vertex. Blocks share no pipe, so the consumer's chance is the product of the chances of
getting across each. Each block is therefore worked out alone, from its entry:

- A bridge is crossed if its one pipe holds.
- A block with loops is swept, which is exact (see `graphs/sweep.py`).
- A block that is too large to sweep gets a lower and an upper bound.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from checker.graphs.loops import BiconnectedBlock
from checker.graphs.reach import FallibleEdge
from checker.graphs.safest_paths import chance_that_paths_hold, safest_paths
from checker.graphs.sweep import chances_of_loss
from checker.graphs.sweep_plan import estimated_states, plan_sweep
from checker.model.indicators import Values
from checker.reliability.network.graph.network_graph import Link, NetworkGraph
from checker.reliability.network.graph.topology import Topology

# The states that the sweeps of a whole network may visit, by their estimates.
MOST_STATES = 20_000
# A sweep is given up once it has really visited this many times the states that were left.
_ALLOWED_OVERRUN = 4


class ProbabilityRange(NamedTuple):
    """A lower and an upper bound on a probability. They are equal where it is known exactly."""

    low: float
    high: float

    @classmethod
    def exactly(cls, probability: float) -> "ProbabilityRange":
        """Return the range of a probability that is known exactly."""
        return cls(probability, probability)

    def times(self, other: "ProbabilityRange") -> "ProbabilityRange":
        """Return the chance that this and another, independent, event both happen."""
        return ProbabilityRange(self.low * other.low, self.high * other.high)

    def values(self) -> Values:
        """Return the indicators: the exact probability, or else its two bounds."""
        if self.low == self.high:
            return {"connection_probability": self.low}
        return {"connection_probability_lower": self.low, "connection_probability_upper": self.high}


_CERTAIN = ProbabilityRange.exactly(1.0)
_IMPOSSIBLE = ProbabilityRange.exactly(0.0)


class ConnectionProbabilities(NamedTuple):
    """The chance of staying joined to a source: for each consumer, and for all of them at once."""

    consumers: list[ProbabilityRange]
    system: ProbabilityRange


class _BlockChances(NamedTuple):
    """The chances of getting from a block's entry to each vertex, and to all the needed ones."""

    by_vertex: dict[int, ProbabilityRange]
    all_needed: ProbabilityRange


def connection_probabilities(
    graph: NetworkGraph, topology: Topology
) -> ConnectionProbabilities | None:
    """Return the chances of keeping a path to a source. None if a pipe's rate is not known."""
    failure_chances = [_yearly_failure_chance(link) for link in graph.links]
    if any(map(math.isnan, failure_chances)):
        return None

    from_entry: dict[int, ProbabilityRange] = {}
    system = _CERTAIN
    sweeps = _SweepBudget()
    # The smallest blocks go first, so that the budget makes as many as possible exact.
    for block in sorted(topology.blocks, key=lambda block: len(block.edges)):
        edges = [FallibleEdge(topology.edges[i], failure_chances[i]) for i in block.edges]
        if block.is_bridge:
            chances = _cross_bridge(topology, block, edges[0])
        else:
            needed = _needed_vertices(topology, block)
            chances = sweeps.sweep(block, edges, needed) or _bound_block(block, edges, needed)
        from_entry |= chances.by_vertex
        system = system.times(chances.all_needed)

    # Each block is listed after the one that holds its entry, so one pass multiplies the chains.
    from_source = {topology.root: _CERTAIN}
    for block in topology.blocks:
        for vertex in block.vertices:
            from_source[vertex] = from_source[block.entry].times(from_entry[vertex])
    consumers = [from_source.get(topology.vertex[node], _IMPOSSIBLE) for node in graph.consumers]
    if _IMPOSSIBLE in consumers:
        system = _IMPOSSIBLE
    return ConnectionProbabilities(consumers, system)


def _yearly_failure_chance(link: Link) -> float:
    """Return 1 − exp(−ω · 1 year) for a pipe. Pumps and valves are taken never to fail."""
    return -math.expm1(-link.rate_per_year) if link.kind == "pipe" else 0.0


def _needed_vertices(topology: Topology, block: BiconnectedBlock) -> set[int]:
    """Return a block's vertices that are consumers, or lead to consumers in other blocks."""
    # From the consumers below each vertex, take away those below its children in this block.
    consumer_counts = {vertex: topology.consumers_below[vertex] for vertex in block.vertices}
    for vertex in block.vertices:
        parent = topology.tree.parent[vertex]
        if parent in consumer_counts:
            consumer_counts[parent] -= topology.consumers_below[vertex]
    return {vertex for vertex, count in consumer_counts.items() if count}


def _cross_bridge(
    topology: Topology, block: BiconnectedBlock, bridge: FallibleEdge
) -> _BlockChances:
    """Return the chances of a block that is a single link."""
    (far_end,) = block.vertices
    if bridge.edge.one_way and bridge.edge.start == far_end:
        chance = _IMPOSSIBLE
    else:
        chance = ProbabilityRange.exactly(1 - bridge.failure_chance)
    is_needed = topology.consumers_below[far_end] > 0
    return _BlockChances({far_end: chance}, chance if is_needed else _CERTAIN)


class _SweepBudget:
    """Sweeps the blocks of one network for as long as `MOST_STATES` lasts."""

    def __init__(self) -> None:
        self._states_left = MOST_STATES

    def sweep(
        self, block: BiconnectedBlock, edges: Sequence[FallibleEdge], needed: set[int]
    ) -> _BlockChances | None:
        """Return a block's exact chances, or None if they would cost too much."""
        # Each edge costs at least one state, so a huge block need not even be planned.
        if len(edges) > self._states_left:
            return None
        steps = plan_sweep(edges, block.entry)
        if steps is None or estimated_states(steps) > self._states_left:
            return None
        losses = chances_of_loss(steps, needed, _ALLOWED_OVERRUN * self._states_left)
        self._states_left -= estimated_states(steps)
        if losses is None:
            return None
        by_vertex = {
            vertex: ProbabilityRange.exactly(1 - loss) for vertex, loss in losses.by_vertex.items()
        }
        return _BlockChances(by_vertex, ProbabilityRange.exactly(1 - losses.any_needed))


def _bound_block(
    block: BiconnectedBlock, edges: Sequence[FallibleEdge], needed: set[int]
) -> _BlockChances:
    """Return bounds on the chances of a block that is too large to sweep.

    A vertex is reached at least when its safest path holds, and at most when some pipe that leads
    into it holds.
    """
    paths = safest_paths(edges, block.entry)
    all_inlets_fail = dict.fromkeys([block.entry, *block.vertices], 1.0)
    for edge, failure_chance in edges:
        for _, head in edge.directions:
            all_inlets_fail[head] *= failure_chance

    by_vertex = {}
    for vertex in block.vertices:
        if vertex in paths:
            low = paths[vertex].chance
            by_vertex[vertex] = ProbabilityRange(low, max(low, 1 - all_inlets_fail[vertex]))
        else:
            by_vertex[vertex] = _IMPOSSIBLE
    # Neighbours share pipes, yet their upper bounds may be multiplied: seen from one source, a
    # two-way pipe is as good as two independent one-way pipes.
    high = math.prod(1 - all_inlets_fail[vertex] for vertex in sorted(needed))
    return _BlockChances(by_vertex, ProbabilityRange(chance_that_paths_hold(paths, needed), high))
