"""A network's loops, dead ends and minimal cuts.

All the sources are merged into one vertex, the *root*. A line between two sources is then a loop,
as it should be: its consumers are fed from both sides. A *minimal cut* is a set of pipes whose loss
cuts off a consumer, while the loss of only some of them does not. `graphs/loops.py` explains the
search tree, the blocks and the cut classes that are used here.
"""

import math
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, islice
from typing import NamedTuple

from checker.graphs.loops import BiconnectedBlock, CutClassMember, SearchTree
from checker.graphs.reach import Edge
from checker.reliability.network.graph.network_graph import NetworkGraph, reach_over

MOST_LISTED_PAIRS = 10_000
MOST_LINKS_FOR_ONE_WAY_CUTS = 150


@dataclass(frozen=True)
class MinimalCuts:
    """The minimal cuts of one and of two pipes."""

    # The IDs of each cut's pipes. Single pipes come first. A long list of pairs is cut short.
    listed: list[list[str]]
    pair_count: int
    # False where one-way links may add pairs that were not looked for.
    complete: bool


class _TwoPipeCuts(NamedTuple):
    """Cuts of two pipes, as link numbers. `total` also counts those that are not listed."""

    listed: list[tuple[int, int]]
    total: int


class Topology:
    """The usable links of a network, as a graph with all the sources merged into one root."""

    def __init__(self, graph: NetworkGraph) -> None:
        self._graph = graph
        self.root = len(graph.nodes)
        self._vertex_count = self.root + 1
        # The vertex of each node: the root for a source, and otherwise the node's own number.
        self.vertex = list(range(self._vertex_count))
        for source in graph.sources:
            self.vertex[source] = self.root
        # The edge of each usable link, by link number.
        self.edges = {
            index: Edge(self.vertex[link.edge.start], self.vertex[link.edge.end], link.edge.one_way)
            for index, link in enumerate(graph.links)
            if link.usable
        }
        self.tree = SearchTree(self._vertex_count, self.edges, self.root)
        self.blocks: list[BiconnectedBlock] = self.tree.blocks
        self.is_looped = bool(self.tree.back_edges)

    @cached_property
    def consumers_below(self) -> list[int]:
        """The number of consumers at or below each vertex of the search tree."""
        counts = [0] * self._vertex_count
        for node in self._graph.consumers:
            counts[self.vertex[node]] += 1
        return self.tree.sums_below(counts)

    @cached_property
    def dead_ends(self) -> set[int]:
        """The pipes that alone feed consumers or hydrants and have no ring beyond, except mains."""
        return {number for number in self.branches if not self._graph.links[number].is_main}

    @cached_property
    def branches(self) -> set[int]:
        """The dead ends, with the mains that would be ones."""
        users_at = [0] * self._vertex_count
        for node in (*self._graph.consumers, *self._graph.hydrants):
            users_at[self.vertex[node]] += 1
        users_below = self.tree.sums_below(users_at)
        looped_blocks_at = [0] * self._vertex_count
        for block in self.blocks:
            if not block.is_bridge and not self._is_twin_pipes(block):
                looped_blocks_at[block.entry] += 1
        looped_blocks_below = self.tree.sums_below(looped_blocks_at)

        branches = set()
        for block in self.blocks:
            if not block.is_bridge:
                continue
            (index,) = block.edges
            (far_end,) = block.vertices
            link = self._graph.links[index]
            feeds_only_branches = users_below[far_end] and not looped_blocks_below[far_end]
            if feeds_only_branches and link.kind == "pipe":
                branches.add(index)
        return branches

    @cached_property
    def bridges(self) -> set[int]:
        """The links that lie on no loop."""
        return {block.edges[0] for block in self.blocks if block.is_bridge}

    def _is_twin_pipes(self, block: BiconnectedBlock) -> bool:
        """Tell whether a block is only pipes side by side, which make no ring of a branch."""
        links = self._graph.links
        return len(block.vertices) == 1 and all(links[edge].kind == "pipe" for edge in block.edges)

    def cuts(self, single_cuts: set[int]) -> MinimalCuts:
        """Return the cuts of one and of two pipes, given the pipes that are a cut on their own.

        The loops tell the pairs quickly, but ignore directions. So in a small network with one-way
        links, every pair is tried instead.
        """
        links = self._graph.links
        pipes = [i for i in self.edges if links[i].kind == "pipe" and i not in single_cuts]
        # A one-way link out of a source changes nothing, since no path needs to enter one.
        directions_matter = any(
            edge.one_way and edge.start != self.root for edge in self.edges.values()
        )
        if directions_matter and len(links) <= MOST_LINKS_FOR_ONE_WAY_CUTS:
            pairs = self._pairs_by_trial(pipes)
            complete = True
        else:
            pairs = self._pairs_by_loops(set(pipes))
            complete = not directions_matter

        listed = [[links[index].id] for index in sorted(single_cuts)]
        for first, second in sorted(sorted(pair) for pair in pairs.listed):
            listed.append([links[first].id, links[second].id])
        return MinimalCuts(listed, pairs.total, complete)

    def _pairs_by_loops(self, pipes: Collection[int]) -> _TwoPipeCuts:
        """Find the pairs among `pipes` that cut off a consumer, taking all links as two-way.

        The edges of a cut class lie along one path down the tree, and any two of them cut off what
        is between them. That holds a consumer unless both have the same number of consumers below.
        """
        listed: list[tuple[int, int]] = []
        total = 0
        for members in self.tree.cut_classes():
            below = {
                member.edge_index: self._consumers_below_edge(member)
                for member in members
                if member.edge_index in pipes
            }
            # A long ring has millions of pairs, so they are counted without being listed.
            harmless_pairs = sum(math.comb(size, 2) for size in Counter(below.values()).values())
            cutting_pairs = math.comb(len(below), 2) - harmless_pairs
            if cutting_pairs:
                total += cutting_pairs
                cutting = ((a, b) for a, b in combinations(below, 2) if below[a] != below[b])
                listed += islice(cutting, MOST_LISTED_PAIRS - len(listed))
        return _TwoPipeCuts(listed, total)

    def _consumers_below_edge(self, member: CutClassMember) -> int:
        if member.vertex_below is None:
            return 0
        return self.consumers_below[member.vertex_below]

    def _pairs_by_trial(self, pipes: Collection[int]) -> _TwoPipeCuts:
        """Find the pairs among `pipes` that cut off a consumer, by removing each pair in turn."""
        graph = self._graph
        reach = reach_over(graph.links, len(graph.nodes), graph.sources)
        consumers = set(graph.consumers)
        pairs = [pair for pair in combinations(pipes, 2) if reach.cut_off(pair) & consumers]
        return _TwoPipeCuts(pairs, len(pairs))
