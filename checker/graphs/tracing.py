"""Traces flow back from where it is used to where it came from.

The method is proportional sharing: flows mix fully at a vertex, so whatever leaves the vertex came
in by each edge in proportion to that edge's flow. Vertices are taken in topological order against
the flow, which puts each vertex after all those that it feeds.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from checker.graphs.reach import Edge


class _Inflow(NamedTuple):
    """A positive flow that enters a vertex by one edge."""

    edge_index: int
    upstream: int
    flow: float


def shares_carried(
    edges: Sequence[Edge], flows: Sequence[float], ends: Sequence[int]
) -> list[float]:
    """Return, for each edge, how much of the supply of the vertices `ends` passes through it.

    Each of `ends` counts as 1, so an edge that carries the whole supply of two of them gets 2.
    A flow is positive from an edge's start to its end. Flow that goes round a loop, as through a
    pump and its bypass, is left untraced, and so is everything upstream of that loop.
    """
    inflows: defaultdict[int, list[_Inflow]] = defaultdict(list)
    for index, (edge, flow) in enumerate(zip(edges, flows, strict=True)):
        if flow:
            upstream, downstream = edge.ends if flow > 0 else (edge.end, edge.start)
            inflows[downstream].append(_Inflow(index, upstream, abs(flow)))

    share_at: defaultdict[int, float] = defaultdict(float, dict.fromkeys(ends, 1.0))
    shares = [0.0] * len(edges)
    for vertex in _downstream_first(inflows):
        entering = inflows.get(vertex, [])
        total_flow = sum(inflow.flow for inflow in entering)
        for inflow in entering:
            share = share_at[vertex] * inflow.flow / total_flow
            shares[inflow.edge_index] = share
            share_at[inflow.upstream] += share
    return shares


def _downstream_first(inflows: Mapping[int, Sequence[_Inflow]]) -> Iterator[int]:
    """Yield each vertex after all those that it feeds, leaving out those on or above a loop."""
    import networkx as nx

    against_flow = nx.DiGraph()
    for vertex, entering in inflows.items():
        against_flow.add_edges_from((vertex, inflow.upstream) for inflow in entering)
    # networkx yields every vertex that can be ordered before it reports a loop.
    with suppress(nx.NetworkXUnfeasible):
        yield from nx.topological_sort(against_flow)
