"""Who is cut off from every source by each failure.

One search for each failure would take hours in a city, so all are answered from one dominator tree
(see `graphs/dominators.py`). The network is first redrawn so that everything that can fail is a
vertex: each link, each valve segment, and the feed of each source. A failure then removes one
vertex, and cuts off exactly the consumers that this vertex dominates.

With the consumers sorted in the order of the dominator tree, those of any one failure stand side by
side. Such a *run* is stored as its two ends, however many consumers it holds.
"""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.graphs.dominators import dominator_tree
from checker.graphs.reach import UNREACHED, Edge, Reach
from checker.reliability.failures import Failure
from checker.reliability.network.graph.network_graph import Link, NetworkGraph
from checker.reliability.network.graph.segments import Segment, links_around
from checker.reliability.network.losses import Losses


@dataclass(frozen=True)
class Connection:
    """The consumers that the intact network reaches, and those that each failure cuts off."""

    served: NDArray[np.bool_]
    losses: Losses


class _CutOffRun(NamedTuple):
    """A failure, by its index, cuts off the consumers at `start:stop` in the tree's order."""

    failure: int
    start: int
    stop: int


def link_failures(graph: NetworkGraph) -> list[Failure]:
    """Return the failure of each pipe and pump."""
    return [
        Failure(link.kind, link.id, link.rate_per_year, link.repair_h)
        for link in graph.links
        if link.kind != "valve"
    ]


def cut_off_by(
    graph: NetworkGraph, segments: dict[int, Segment], failures: Sequence[Failure]
) -> Connection:
    """Find the consumers that the intact network serves, and those that each failure cuts off."""
    flow_edges = [_flow_edge(link, graph) for link in graph.links]
    # As one vertex, a segment would let water back through a one-way link inside it. The few
    # segments that have such a link stay as they are, and each gets a search of its own.
    unmerged = {
        segment for index, segment in segments.items() if not _is_two_way(flow_edges[index])
    }
    elements = _ElementGraph(graph, merged=set(segments.values()) - unmerged)
    tree = dominator_tree(elements.successors(flow_edges), elements.root)

    tree_numbers = np.array(
        [tree.first[elements.vertex_of_node[node]] for node in graph.consumers], np.int64
    )
    consumer_order = np.argsort(tree_numbers, kind="stable")
    sorted_numbers = tree_numbers[consumer_order].tolist()
    search = _SegmentSearch(graph, flow_edges, consumer_order) if unmerged else None

    runs_from_tree = []
    runs_from_search = []
    for index, failure in enumerate(failures):
        # A pump has valves of its own, so only a pipe shuts its segment.
        if search and failure.kind == "pipe":
            segment = segments.get(graph.link_numbers[failure.id])
            if segment is not None and segment in unmerged:
                for run in search.runs_cut_off(segment):
                    runs_from_search.append(_CutOffRun(index, run.start, run.stop))
                continue
        removed = elements.vertex_removed_by(failure)
        if removed is None or tree.first[removed] == UNREACHED:
            continue
        # The tree numbers all vertices, but a run counts only the consumers among them.
        start = bisect_left(sorted_numbers, tree.first[removed])
        stop = bisect_left(sorted_numbers, tree.stop[removed])
        if start < stop:
            runs_from_tree.append(_CutOffRun(index, start, stop))

    losses = _as_losses(runs_from_tree + runs_from_search, consumer_order, failures)
    return Connection(served=tree_numbers != UNREACHED, losses=losses)


def _flow_edge(link: Link, graph: NetworkGraph) -> Edge | None:
    """Return the ways in which a link can carry water towards a consumer, or None if it cannot.

    Water that enters a reservoir goes no further, so a link only ever leads out of one.
    """
    if not link.usable:
        return None
    start, end, one_way = link.edge
    if end in graph.reservoirs:
        if one_way or start in graph.reservoirs:
            return None
        return Edge(end, start, one_way=True)
    if start in graph.reservoirs:
        return Edge(start, end, one_way=True)
    return link.edge


def _is_two_way(edge: Edge | None) -> bool:
    return edge is not None and not edge.one_way


def _as_losses(
    runs: Sequence[_CutOffRun], consumer_order: NDArray[np.int64], failures: Sequence[Failure]
) -> Losses:
    """Put the runs into arrays, each run with the rate and the repair time of its failure."""
    failure_indices = np.array([run.failure for run in runs], np.int64)
    rates_per_year = np.array([failure.rate_per_year for failure in failures], float)
    repairs_h = np.array([failure.repair_h for failure in failures], float)
    return Losses(
        order=consumer_order,
        failure=failure_indices,
        start=np.array([run.start for run in runs], np.int64),
        stop=np.array([run.stop for run in runs], np.int64),
        weight=rates_per_year[failure_indices],
        amount=repairs_h[failure_indices],
    )


class _ElementGraph:
    """The network redrawn so that each failure is the loss of one vertex.

    The vertices are the nodes, then the links, then one feed for each source, and last the root.
    Water goes from the root through a feed to its source, and from node to node through a link.
    All the nodes and links of a merged segment share the vertex of its first node.
    """

    def __init__(self, graph: NetworkGraph, merged: Iterable[Segment]) -> None:
        self._graph = graph
        first_link = len(graph.nodes)
        first_feed = first_link + len(graph.links)
        self.root = first_feed + len(graph.sources)
        self.vertex_of_node = list(range(first_link))
        self._vertex_of_link = list(range(first_link, first_feed))
        self._feeds = range(first_feed, self.root)
        for segment in merged:
            for node in segment.nodes:
                self.vertex_of_node[node] = segment.nodes[0]
            for link in segment.links:
                self._vertex_of_link[link] = segment.nodes[0]

        # The vertex that goes when a facility fails, by the ID of the node that the facility feeds.
        # A tank that is no source passes no water while the facility that fills it is down.
        self._vertex_fed = {graph.nodes[tank]: self.vertex_of_node[tank] for tank in graph.tanks}
        for feed, source in zip(self._feeds, graph.sources, strict=True):
            self._vertex_fed[graph.nodes[source]] = feed

    def successors(self, flow_edges: Sequence[Edge | None]) -> list[list[int]]:
        """Return, for each vertex, the vertices that water can pass to from it."""
        successors: list[list[int]] = [[] for _ in range(self.root + 1)]
        for feed, source in zip(self._feeds, self._graph.sources, strict=True):
            successors[self.root].append(feed)
            successors[feed].append(self.vertex_of_node[source])
        for link_vertex, edge in zip(self._vertex_of_link, flow_edges, strict=True):
            if edge is not None:
                for tail, head in edge.directions:
                    successors[self.vertex_of_node[tail]].append(link_vertex)
                    successors[link_vertex].append(self.vertex_of_node[head])
        return successors

    def vertex_removed_by(self, failure: Failure) -> int | None:
        """Return the vertex that a failure removes. None if it feeds no source and no tank."""
        if failure.kind != "facility":
            return self._vertex_of_link[self._graph.link_numbers[failure.id]]
        if failure.feeds is None:
            # A facility that names no source serves them all.
            return self.root
        return self._vertex_fed.get(failure.feeds)


class _SegmentSearch:
    """Searches for what a segment cuts off, where the segment could not be made one vertex."""

    def __init__(
        self,
        graph: NetworkGraph,
        flow_edges: Sequence[Edge | None],
        consumer_order: NDArray[np.int64],
    ) -> None:
        edges = []
        closed = set()
        for index, (link, flow_edge) in enumerate(zip(graph.links, flow_edges, strict=True)):
            if flow_edge is None:
                closed.add(index)
            edges.append(link.edge if flow_edge is None else flow_edge)
        self._reach = Reach(len(graph.nodes), edges, closed, graph.sources)
        self._links_around = links_around(graph)
        self._position_of_node = {
            graph.consumers[consumer]: position
            for position, consumer in enumerate(consumer_order.tolist())
        }
        self._known_runs: dict[Segment, list[range]] = {}

    def runs_cut_off(self, segment: Segment) -> list[range]:
        """Return the runs of consumers that lose their water while a segment is shut."""
        if segment not in self._known_runs:
            shut_links = set()
            for node in segment.nodes:
                shut_links.update(self._links_around[node])
            dry_nodes = self._reach.cut_off(shut_links) | set(segment.nodes)
            dry_consumers = (dry_nodes - self._reach.unreached) & self._position_of_node.keys()
            positions = sorted(self._position_of_node[node] for node in dry_consumers)
            self._known_runs[segment] = _consecutive_runs(positions)
        return self._known_runs[segment]


def _consecutive_runs(positions: Iterable[int]) -> list[range]:
    """Join rising numbers into runs: 1, 2, 5 become `range(1, 3)` and `range(5, 6)`."""
    runs: list[range] = []
    for position in positions:
        if runs and runs[-1].stop == position:
            runs[-1] = range(runs[-1].start, position + 1)
        else:
            runs.append(range(position, position + 1))
    return runs
