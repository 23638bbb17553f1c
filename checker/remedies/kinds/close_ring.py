"""Close dead ends into rings with new pipes.

A new pipe runs straight from the tip of a dead end to one of the nodes nearest to it, so every
node needs coordinates. It makes a ring with the path that joins its two ends in the network's
spanning tree, and the dead-end pipes on that path can then be fed from both sides. The pipes are
chosen greedily, as in weighted set cover: each in turn is the one that puts the most contribution
on a ring for its length, not counting what earlier ones have put on a ring.
"""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import compress
from statistics import median
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.language.messages import Message
from checker.model.units import METRES_PER_KM
from checker.reliability.network.analysis import NetworkAnalysis
from checker.remedies.candidate import CandidateRemedy, RemedySizes
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import NewPipe, with_new_pipes

_MOST_TIPS = 60
_NEIGHBOURS_TRIED = 8
_LENGTH_INCREMENT_M = 10


class _RingClosure(NamedTuple):
    """A place where a new pipe could close a ring. Nodes and links are given by number."""

    tip: int
    neighbour: int
    length_km: float
    # The contributing dead-end pipes that would lie on the ring.
    looped_links: list[int]


def propose(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    """Offer the best new pipe, then the best two, and so on."""
    network = context.network
    if network is None or len(network.graph.coordinates) < len(network.graph.nodes):
        return
    graph = network.graph

    # Of the pipes in dead ends, by link number.
    contributions = {}
    for link, contribution in context.contributing_pipes:
        link_number = graph.link_numbers[link.id]
        if link_number in network.topology.dead_ends:
            contributions[link_number] = contribution
    if not contributions:
        return

    possible = list(_possible_closures(network, contributions, context.bounds.longest_new_link_m))
    if solved := network.supply.solved:
        pairs = [(graph.nodes[each.tip], graph.nodes[each.neighbour]) for each in possible]
        possible = list(compress(possible, context.solver.affordable_pipes(solved.problem, pairs)))
    pipes = []
    for closure in _choose_closures(possible, contributions):
        last_pipe = graph.links[network.topology.tree.parent_edge[closure.tip]]
        start = graph.nodes[closure.tip]
        end = graph.nodes[closure.neighbour]
        pipes.append(context.new_pipe(start, end, closure.length_km, like=last_pipe))
    yield RemedySizes(range(1, len(pipes) + 1), lambda count: _close_rings(pipes[:count]))


def _possible_closures(
    network: NetworkAnalysis, contributions: Mapping[int, float], longest_m: float
) -> Iterator[_RingClosure]:
    """Yield the pipes that could join the tip of a dead end to a node near it."""
    graph = network.graph
    tree = network.topology.tree
    # Shape: (nodes, 2), with each node's x and y in the units of the drawing.
    points = np.array([graph.coordinates[node] for node in range(len(graph.nodes))])
    metres_per_unit = _drawing_scale(network, points)
    if metres_per_unit is None:
        return
    storage_nodes = {*graph.reservoirs, *graph.tanks}
    tips = [tip for tip in _dead_end_tips(network, contributions) if tip not in storage_nodes]

    for tip in tips[:_MOST_TIPS]:
        x_offsets, y_offsets = (points - points[tip]).T
        distances_m = np.hypot(x_offsets, y_offsets) * metres_per_unit
        # One more is taken, because the tip itself is among the nearest.
        nearest = np.argsort(distances_m, kind="stable")[: _NEIGHBOURS_TRIED + 1]
        for neighbour in nearest.tolist():
            increments = max(1, math.ceil(distances_m[neighbour] / _LENGTH_INCREMENT_M))
            length_m = _LENGTH_INCREMENT_M * increments
            if neighbour in storage_nodes or length_m > longest_m:
                continue
            # In the tree, all sources are one vertex.
            vertex = network.topology.vertex[neighbour]
            is_already_joined = vertex in (tip, tree.parent[tip])
            is_reached_by_water = tree.number[vertex] >= 0
            if is_already_joined or not is_reached_by_water:
                continue
            looped = [link for link in _tree_path(network, tip, vertex) if link in contributions]
            yield _RingClosure(tip, neighbour, length_m / METRES_PER_KM, looped)


def _drawing_scale(network: NetworkAnalysis, points: Floats) -> float | None:
    """Return the metres in one unit of the coordinates, as the median over the pipes."""
    km_per_unit = []
    for link in network.graph.links:
        if link.kind == "pipe":
            drawn_length = math.dist(points[link.edge.start], points[link.edge.end])
            if drawn_length:
                km_per_unit.append(link.length_km / drawn_length)
    if not km_per_unit:
        return None
    return median(km_per_unit) * METRES_PER_KM


def _dead_end_tips(network: NetworkAnalysis, contributions: Mapping[int, float]) -> list[int]:
    """Return the nodes at which the contributing dead ends stop.

    The tip whose last pipe contributes most comes first.
    """
    tree = network.topology.tree
    # The first vertex is the root, which no pipe feeds.
    on_dead_ends = [node for node in tree.order[1:] if tree.parent_edge[node] in contributions]
    feeding_others = {tree.parent[node] for node in on_dead_ends}
    tips = [node for node in on_dead_ends if node not in feeding_others]
    return sorted(tips, key=lambda tip: -contributions[tree.parent_edge[tip]])


def _tree_path(network: NetworkAnalysis, first: int, second: int) -> Iterator[int]:
    """Yield the numbers of the links between two vertices of the spanning tree."""
    tree = network.topology.tree
    while first != second:
        # Climb from the vertex with the higher number, which cannot be the other's ancestor.
        if tree.number[first] < tree.number[second]:
            first, second = second, first
        yield tree.parent_edge[first]
        first = tree.parent[first]


def _choose_closures(
    possible: list[_RingClosure], contributions: Mapping[int, float]
) -> Iterator[_RingClosure]:
    """Yield the best closure again and again, until none puts another pipe on a ring."""
    if not possible:
        return
    not_yet_looped = dict(contributions)

    def gain_per_km(closure: _RingClosure) -> float:
        return sum(not_yet_looped[link] for link in closure.looped_links) / closure.length_km

    while True:
        best = max(possible, key=gain_per_km)
        if not any(not_yet_looped[link] for link in best.looped_links):
            return
        for link in best.looped_links:
            not_yet_looped[link] = 0.0
        yield best


def _close_rings(pipes: list[NewPipe]) -> CandidateRemedy:
    """Return the remedy that lays these pipes."""
    links = [
        Message(
            "remedy.link",
            start=pipe.start,
            end=pipe.end,
            metres=pipe.length_km * METRES_PER_KM,
            diameter=pipe.diameter_mm,
        )
        for pipe in pipes
    ]
    return CandidateRemedy(
        kind="close_ring",
        description=Message("remedy.close_ring", links=links),
        apply=partial(with_new_pipes, pipes=pipes),
        elements=[f"{pipe.start}-{pipe.end}" for pipe in pipes],
        quantities={"pipe_km": sum(pipe.length_km for pipe in pipes)},
    )


DEFINITION = RemedyDefinition(
    kind="close_ring", propose=propose, lays_pipes=True, uses_new_material=True
)
