"""A network's loops, dead ends and minimal cuts, with all its sources taken as one."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, islice

from checker.graphs.dominators import UNREACHED
from checker.graphs.loops import BiconnectedBlock, SearchTree
from checker.graphs.reach import Edge
from checker.reliability.network.graph.network_graph import NetworkGraph, reach_over

MOST_LISTED_PAIRS = 10_000
MOST_LINKS_FOR_ONE_WAY_CUTS = 150


@dataclass(frozen=True)
class Cuts:
    """Minimal sets of pipes whose loss cuts off a consumer."""

    listed: list[list[str]]
    pair_count: int
    # False where one-way links may add pairs that were not looked for.
    complete: bool


class Topology:
    """The network as a graph with one root."""

    def __init__(self, graph: NetworkGraph) -> None:
        self._graph = graph
        self.root = len(graph.nodes)
        self.vertex = list(range(self.root + 1))
        for source in graph.sources:
            self.vertex[source] = self.root
        self.edges = {
            index: Edge(self.vertex[link.edge.start], self.vertex[link.edge.end], link.edge.one_way)
            for index, link in enumerate(graph.links)
            if link.usable
        }
        self.tree = SearchTree(self.root + 1, self.edges, self.root)
        self.blocks: list[BiconnectedBlock] = self.tree.blocks()
        self.is_looped = bool(self.tree.back_edges)

    @cached_property
    def consumers_below(self) -> list[float]:
        """How many consumers are at or below each vertex of the tree."""
        counts = [0.0] * (self.root + 1)
        for node in self._graph.consumers:
            counts[self.vertex[node]] += 1
        return self.tree.sums_below(counts)

    @cached_property
    def dead_ends(self) -> set[int]:
        """Pipes that alone feed some consumers, with no loop beyond. A main is not one."""
        loop_entries = [0.0] * (self.root + 1)
        for block in self.blocks:
            loop_entries[block.entry] += len(block.edges) > 1
        loops_below, links = self.tree.sums_below(loop_entries), self._graph.links
        return {
            block.edges[0]
            for block in self.blocks
            if len(block.edges) == 1
            and self.consumers_below[block.vertices[0]]
            and not loops_below[block.vertices[0]]
            and links[block.edges[0]].kind == "pipe"
            and not links[block.edges[0]].is_main
        }

    def cuts(self, lone: set[int]) -> Cuts:
        """Cuts of one and two pipes, given the pipes that are a cut on their own."""
        links = self._graph.links
        one_way = any(e.one_way and e.start != self.root for e in self.edges.values())
        searched = one_way and len(links) <= MOST_LINKS_FOR_ONE_WAY_CUTS
        if searched:
            pairs = self._pairs_by_search(lone)
            count = len(pairs)
        else:
            pairs, count = self._pairs_by_loops(lone)
        listed = [(index,) for index in sorted(lone)] + sorted(tuple(sorted(p)) for p in pairs)
        return Cuts([[links[i].id for i in cut] for cut in listed], count, searched or not one_way)

    def _pairs_by_loops(self, lone: set[int]) -> tuple[list[tuple[int, int]], int]:
        pairs: list[tuple[int, int]] = []
        count = 0
        for members in self.tree.cut_classes():
            # Two edges cut off what lies below the one and not below the other.
            levels = {
                index: 0 if below == UNREACHED else self.consumers_below[below]
                for index, below in members
                if self._graph.links[index].kind == "pipe" and index not in lone
            }
            alike = Counter(levels.values()).values()
            count += (len(levels) ** 2 - sum(size**2 for size in alike)) // 2
            cutting = ((a, b) for a, b in combinations(levels, 2) if levels[a] != levels[b])
            pairs += islice(cutting, MOST_LISTED_PAIRS - len(pairs) if len(alike) > 1 else 0)
        return pairs, count

    def _pairs_by_search(self, lone: set[int]) -> list[tuple[int, int]]:
        graph = self._graph
        reach = reach_over(graph.links, len(graph.nodes), graph.sources)
        pipes = [i for i in self.edges if graph.links[i].kind == "pipe" and i not in lone]
        consumers = set(graph.consumers)
        return [pair for pair in combinations(pipes, 2) if reach.cut_off(pair) & consumers]
