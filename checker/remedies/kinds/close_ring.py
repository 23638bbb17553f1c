"""Close dead ends into rings. It needs coordinates, to know how long the new links are."""

import math
from collections.abc import Iterator
from functools import partial
from statistics import median

import numpy as np

from checker.language.messages import Message
from checker.model.units import METRES_PER_KM
from checker.reliability.network.analysis import NetworkAnalysis
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import NewPipe, with_new_pipes

_MOST_ENDS = 60
_NEIGHBOURS_TRIED = 8
_STEP_M = 10


def propose(context: Context) -> Iterator[Ladder[int]]:
    """Each link in turn is the one that puts most blame on a ring for its length."""
    network = context.network
    if network is None or len(network.graph.coordinates) < len(network.graph.nodes):
        return
    graph = network.graph
    blame = {
        graph.link_numbers[link.id]: share
        for link, share in context.blamed_pipes
        if graph.link_numbers[link.id] in network.topology.dead_ends
    }
    candidates = (
        list(_candidates(network, blame, context.bounds.longest_new_link_m)) if blame else []
    )
    pipes: list[NewPipe] = []
    while candidates:
        end, other, length_km, closed = max(
            candidates, key=lambda c: sum(blame[i] for i in c[3]) / c[2]
        )
        if not any(blame[index] for index in closed):
            break
        blame |= dict.fromkeys(closed, 0.0)
        like = graph.links[network.topology.tree.parent_edge[end]]
        pipes.append(context.new_pipe(graph.nodes[end], graph.nodes[other], length_km, like))
    yield Ladder(range(1, len(pipes) + 1), lambda count: _change(pipes[:count]))


def _candidates(
    network: NetworkAnalysis, blame: dict[int, float], longest_m: float
) -> Iterator[tuple[int, int, float, list[int]]]:
    """A dead end's last node, a node near it, the distance, and the blamed pipes on that ring."""
    graph, tree = network.graph, network.topology.tree
    points = np.array([graph.coordinates[node] for node in range(len(graph.nodes))])
    drawn = [
        (x.length_km, math.dist(*points[list(x.edge[:2])])) for x in graph.links if x.kind == "pipe"
    ]
    scales = [length_km / distance for length_km, distance in drawn if distance]
    if not scales:
        return
    metres = median(scales) * METRES_PER_KM
    below = [node for node in tree.order[1:] if tree.parent_edge[node] in blame]
    inner = {tree.parent[node] for node in below}
    barred = {*graph.reservoirs, *graph.tanks}
    ends = [node for node in below if node not in inner and node not in barred]
    for end in sorted(ends, key=lambda node: -blame[tree.parent_edge[node]])[:_MOST_ENDS]:
        distances = np.hypot(*(points - points[end]).T) * metres
        for other in np.argsort(distances, kind="stable")[: _NEIGHBOURS_TRIED + 1].tolist():
            length_m = _STEP_M * max(1, math.ceil(distances[other] / _STEP_M))
            vertex = network.topology.vertex[other]
            is_apart = vertex not in (end, tree.parent[end]) and tree.number[vertex] >= 0
            if is_apart and other not in barred and length_m <= longest_m:
                ring = _path(network, end, vertex)
                yield end, other, length_m / METRES_PER_KM, [i for i in ring if i in blame]


def _path(network: NetworkAnalysis, first: int, second: int) -> Iterator[int]:
    tree = network.topology.tree
    while first != second:
        if tree.number[first] < tree.number[second]:
            first, second = second, first
        yield tree.parent_edge[first]
        first = tree.parent[first]


def _change(pipes: list[NewPipe]) -> Change:
    links = [
        Message(
            "remedy.link",
            start=p.start,
            end=p.end,
            metres=p.length_km * METRES_PER_KM,
            diameter=p.diameter_mm,
        )
        for p in pipes
    ]
    return Change(
        "close_ring",
        Message("remedy.close_ring", links=links),
        partial(with_new_pipes, pipes=pipes),
        [f"{pipe.start}-{pipe.end}" for pipe in pipes],
        {"pipe_km": sum(pipe.length_km for pipe in pipes)},
    )
