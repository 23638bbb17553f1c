"""Finds where a new pipe could close a ring.

A new pipe runs straight between two nodes that have coordinates. It makes a ring with the path that
joins its ends in the network's spanning tree, and every bridge on that path (a pipe that lies on no
ring) can then be fed from both sides.
"""

import math
from collections.abc import Collection, Iterator
from statistics import median
from typing import NamedTuple

import numpy as np

from checker.graphs.components import component_labels
from checker.graphs.reach import UNREACHED
from checker.model.units import METRES_PER_KM
from checker.reliability.network.analysis import NetworkAnalysis
from checker.reliability.network.graph.network_graph import NetworkGraph

# Each node is tried with this many of the nearest. A large network takes fewer.
_MOST_NEIGHBOURS = 40
_FEWEST_NEIGHBOURS = 8
_PAIRS_WANTED = 12_000
# Rounding in the drawing's scale must not add a metre.
_LENGTH_NOISE_M = 0.05


class NodePair(NamedTuple):
    """Two nodes, by number, that a new pipe could join."""

    first: int
    second: int
    length_km: float


class RingSite(NamedTuple):
    """A pair of nodes, and the bridges that a pipe between them would put on a ring."""

    pair: NodePair
    # Link numbers, from each end of the new pipe inwards. Either list may be empty.
    from_first: list[int]
    from_second: list[int]


def drawing_scale(graph: NetworkGraph) -> float | None:
    """Return the metres in one unit of the coordinates, as the median over the pipes."""
    points = graph.coordinates
    km_per_unit = []
    for link in graph.links:
        start, end = link.edge.ends
        if link.kind == "pipe" and start in points and end in points:
            drawn_length = math.dist(points[start], points[end])
            if drawn_length:
                km_per_unit.append(link.length_km / drawn_length)
    return median(km_per_unit) * METRES_PER_KM if km_per_unit else None


def nearby_pairs(
    network: NetworkAnalysis, controlled: Collection[str], longest_m: float
) -> list[NodePair]:
    """Return the near pairs of nodes in one pressure zone that no pipe joins, shortest first."""
    from scipy.spatial import KDTree

    graph, topology = network.graph, network.topology
    metres_per_unit = drawing_scale(graph)
    tanks = set(graph.tanks)
    nodes = [
        node
        for node in sorted(graph.coordinates)
        if node not in tanks and topology.tree.number[topology.vertex[node]] != UNREACHED
    ]
    if metres_per_unit is None or len(nodes) < 2:
        return []
    points = np.array([graph.coordinates[node] for node in nodes]) * metres_per_unit
    wanted = min(max(_PAIRS_WANTED // len(nodes), _FEWEST_NEIGHBOURS), _MOST_NEIGHBOURS)
    # One more is taken, because the node itself is among the nearest.
    distances_m, neighbours = KDTree(points).query(points, min(wanted + 1, len(nodes)))

    zones = _pressure_zones(network, controlled)
    joined = {tuple(sorted(link.edge.ends)) for link in graph.links}
    lengths_m = {}
    for node, distances, others in zip(nodes, distances_m, neighbours.tolist(), strict=True):
        for distance_m, other in zip(distances, others, strict=True):
            first, second = sorted((node, nodes[other]))
            length_m = max(1, math.ceil(distance_m - _LENGTH_NOISE_M))
            is_new = first != second and (first, second) not in joined
            if is_new and length_m <= longest_m and zones[first] == zones[second]:
                lengths_m[first, second] = length_m
    shortest_first = sorted(lengths_m, key=lambda ends: (lengths_m[ends], ends))
    return [NodePair(*ends, lengths_m[ends] / METRES_PER_KM) for ends in shortest_first]


def _pressure_zones(network: NetworkAnalysis, controlled: Collection[str]) -> list[int]:
    """Label each node with its zone. A pipe between two zones would bypass a pump or a valve."""
    topology = network.topology
    plain_pipes = []
    for number, edge in topology.edges.items():
        link = network.graph.links[number]
        if link.kind == "pipe" and not edge.one_way and link.id not in controlled:
            plain_pipes.append(edge.ends)
    labels = component_labels(len(topology.vertex), plain_pipes)
    return [labels[vertex] for vertex in topology.vertex]


def ring_sites(
    network: NetworkAnalysis, pairs: list[NodePair], bridges: Collection[int]
) -> Iterator[RingSite]:
    """Yield the shortest of some pairs for each set of these bridges that a ring can take in."""
    topology = network.topology
    tree = topology.tree
    # Each vertex stands for the one just below the nearest of the bridges above it.
    heads = list(range(len(topology.vertex)))
    for vertex in tree.order[1:]:
        if tree.parent_edge[vertex] not in bridges:
            heads[vertex] = heads[tree.parent[vertex]]

    seen = set()
    for pair in pairs:
        first, second = heads[topology.vertex[pair.first]], heads[topology.vertex[pair.second]]
        if first == second or frozenset((first, second)) in seen:
            continue
        seen.add(frozenset((first, second)))
        site = RingSite(pair, [], [])
        while first != second:
            # Climb from the vertex with the higher number, which cannot be the other's ancestor.
            if tree.number[first] > tree.number[second]:
                site.from_first.append(tree.parent_edge[first])
                first = heads[tree.parent[first]]
            else:
                site.from_second.append(tree.parent_edge[second])
                second = heads[tree.parent[second]]
        yield site
