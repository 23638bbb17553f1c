"""Who is cut off by each failure, from one dominator tree."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.graphs.dominators import UNREACHED, dominated
from checker.graphs.reach import Edge, Reach
from checker.reliability.failures import Failure
from checker.reliability.network.graph.network_graph import Link, NetworkGraph
from checker.reliability.network.graph.segments import Segment, links_around
from checker.reliability.network.losses import Losses


@dataclass(frozen=True)
class Connection:
    """The consumers that the intact network reaches, and those that each failure cuts off."""

    served: NDArray[np.bool_]
    losses: Losses


def link_failures(graph: NetworkGraph) -> list[Failure]:
    """The failure of each pipe and pump."""
    return [
        Failure(link.kind, link.id, link.rate_per_year, link.repair_h)
        for link in graph.links
        if link.kind != "valve"
    ]


def flow_edge(link: Link, graph: NetworkGraph) -> Edge | None:
    """The ways in which a link can carry water towards a consumer."""
    start, end, one_way = link.edge
    if not link.usable or (end in graph.reservoirs and (one_way or start in graph.reservoirs)):
        return None
    if end in graph.reservoirs:
        return Edge(end, start, True)
    return Edge(start, end, True) if start in graph.reservoirs else link.edge


def cut_off_by(
    graph: NetworkGraph, segments: dict[int, Segment], failures: Sequence[Failure]
) -> Connection:
    """Nodes, links and the sources' feeds are all vertices, so losing any is losing one vertex."""
    node_count = len(graph.nodes)
    first_feed = node_count + len(graph.links)
    root = first_feed + len(graph.sources)
    edges = [flow_edge(link, graph) for link in graph.links]
    vertex = list(range(root + 1))
    # A segment is one vertex, unless that would let water back through a one-way link in it.
    apart = {segment for index, segment in segments.items() if _is_one_way(edges[index])}
    for segment in set(segments.values()) - apart:
        for element in (*segment.nodes, *(node_count + index for index in segment.links)):
            vertex[element] = segment.nodes[0]
    successors: list[list[int]] = [[] for _ in vertex]
    for feed, source in enumerate(graph.sources, first_feed):
        successors[root].append(feed)
        successors[feed].append(vertex[source])
    for index, edge in enumerate(edges, node_count):
        if edge:
            start, middle, end = vertex[edge.start], vertex[index], vertex[edge.end]
            successors[start].append(middle)
            successors[middle].append(end)
            if not edge.one_way:
                successors[end].append(middle)
                successors[middle].append(start)
    tree = dominated(successors, root)
    numbers = np.array([tree.first[vertex[node]] for node in graph.consumers], np.int64)
    order = np.argsort(numbers, kind="stable")
    feeds = {graph.nodes[source]: feed for feed, source in enumerate(graph.sources, first_feed)}
    # A tank that is no source passes no water while the facility that fills it is down.
    feeds = {graph.nodes[tank]: vertex[tank] for tank in graph.tanks} | feeds
    search = _SegmentSearch(graph, edges, order) if apart else None
    lost: list[tuple[int, int, int]] = []
    searched: list[tuple[int, int, int]] = []
    for index, failure in enumerate(failures):
        if failure.kind == "facility":
            gone = root if failure.feeds is None else feeds.get(failure.feeds)
        else:
            link = graph.link_numbers[failure.id]
            gone = vertex[node_count + link]
            # A pump has valves of its own, so only a pipe shuts its segment.
            if search and failure.kind == "pipe" and segments.get(link) in apart:
                searched += [(index, *run) for run in search.runs(segments[link])]
                continue
        if gone is not None and tree.first[gone] != UNREACHED:
            lost.append((index, tree.first[gone], tree.stop[gone]))
    entries = np.array(lost, np.int64).reshape(-1, 3)
    entries[:, 1:] = np.searchsorted(numbers[order], entries[:, 1:])
    entries = np.concatenate([entries, np.array(searched, np.int64).reshape(-1, 3)])
    which, start, stop = entries[entries[:, 1] < entries[:, 2]].T
    rates = np.array([failure.rate_per_year for failure in failures], float)
    hours = np.array([failure.repair_h for failure in failures], float)
    losses = Losses(order, which, start, stop, rates[which], hours[which])
    return Connection(numbers != UNREACHED, losses)


def _is_one_way(edge: Edge | None) -> bool:
    return edge is None or edge.one_way


class _SegmentSearch:
    """A search for each of the few segments that could not be made one vertex."""

    def __init__(
        self, graph: NetworkGraph, edges: list[Edge | None], order: NDArray[np.int64]
    ) -> None:
        closed = {index for index, edge in enumerate(edges) if edge is None}
        directed = [edge or link.edge for edge, link in zip(edges, graph.links, strict=True)]
        self._reach = Reach(len(graph.nodes), directed, closed, graph.sources)
        self._around = links_around(graph)
        self._positions = {
            graph.consumers[c]: position for position, c in enumerate(order.tolist())
        }
        self._runs: dict[Segment, list[tuple[int, int]]] = {}

    def runs(self, segment: Segment) -> list[tuple[int, int]]:
        if segment not in self._runs:
            shut = {link for node in segment.nodes for link in self._around[node]}
            lost = (self._reach.cut_off(shut) | set(segment.nodes)) - self._reach.unreached
            runs: list[tuple[int, int]] = []
            for position in sorted(
                self._positions[node] for node in lost if node in self._positions
            ):
                joins = bool(runs) and runs[-1][1] == position
                runs.append((runs.pop()[0] if joins else position, position + 1))
            self._runs[segment] = runs
        return self._runs[segment]
