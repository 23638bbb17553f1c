"""Finds which hydrants lie on dead ends, and how many each repair cuts off."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from checker.language.messages import Message
from checker.model.fire import Fire
from checker.model.indicators import Bounded, Subject, widened
from checker.model.network import Network
from checker.model.project import Notes
from checker.model.units import METRES_PER_KM
from checker.reliability.network.connection.cut_off import cut_off_by, link_failures
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.graph.segments import Segment
from checker.reliability.network.graph.topology import Topology


def hydrant_nodes(fire: Fire, network: Network, graph: NetworkGraph, notes: Notes) -> list[int]:
    """Return the nodes of the hydrants: those that the project lists, or else every junction."""
    if fire.hydrants:
        return [graph.numbers[hydrant.id] for hydrant in fire.hydrants]
    notes.assume("assume.every_junction")
    if network.model:
        return [
            graph.numbers[one.id] for one in network.model.nodes.values() if one.kind == "junction"
        ]
    stores = {*graph.sources, *graph.tanks}
    return [node for node in range(len(graph.nodes)) if node not in stores]


def add_hydrants_to_pipes(
    pipes: list[Subject],
    fire: Fire,
    graph: NetworkGraph,
    topology: Topology,
    segments: dict[int, Segment],
) -> None:
    """Give each pipe the figures of the hydrants that depend on it."""
    reserves_m3 = {graph.numbers[one.id]: one.reserve_m3 or 0.0 for one in fire.hydrants or []}
    on_dead_ends = _dead_end_values(graph, topology, reserves_m3)
    cut_off = _hydrants_cut_off(graph, segments)
    despite_tanks = cut_off
    if graph.tanks:
        sources = list(dict.fromkeys([*graph.sources, *graph.tanks]))
        despite_tanks = _hydrants_cut_off(replace(graph, sources=sources), segments)
    reason = Message("reason.only_from_tank")
    behind_one_way = _fed_one_way(graph, topology)
    for pipe in pipes:
        number = graph.link_numbers[pipe.id]
        if pipe.values["is_main"]:
            pipe.values["hydrants_beyond"] = 0
        pipe.values |= on_dead_ends.get(number, {})
        if count := behind_one_way.get(pipe.id):
            doubt = Message("reason.one_way_ring")
            pipe.values["is_dead_end"] = Bounded(False, False, True, doubt, slight=True)
            pipe.values["hydrants_beyond"] = count
        pipe.values["hydrants_cut_off"] = widened(despite_tanks[pipe.id], cut_off[pipe.id], reason)


def _fed_one_way(graph: NetworkGraph, topology: Topology) -> dict[str, int]:
    """Count the hydrants that a pipe of a ring alone feeds, as no water comes the other way."""
    if not any(link.edge.one_way for link in graph.links):
        return {}
    sources = list(dict.fromkeys([*graph.sources, *graph.tanks]))
    counts = _hydrants_cut_off(replace(graph, sources=sources), segments={})
    return {
        name: count
        for name, count in counts.items()
        if count and graph.link_numbers[name] not in topology.bridges
    }


def _hydrants_cut_off(graph: NetworkGraph, segments: dict[int, Segment]) -> dict[str, int]:
    """Count the hydrants that lose their way to every source while each link is repaired."""
    failures = link_failures(graph)
    connection = cut_off_by(replace(graph, consumers=graph.hydrants), segments, failures)
    losses = connection.losses
    counts = losses.by_failure(losses.reaching(np.ones(len(graph.hydrants))), len(failures))
    return {failure.id: round(count) for failure, count in zip(failures, counts, strict=True)}


def _dead_end_values(
    graph: NetworkGraph, topology: Topology, reserves_m3: Mapping[int, float]
) -> dict[int, dict[str, float]]:
    """Return the indicators of each dead end, by link. A main with hydrants may be one here."""
    tree = topology.tree
    from_ring_m = dict.fromkeys(tree.order, 0.0)
    for vertex in tree.order[1:]:
        from_ring_m[vertex] = from_ring_m[tree.parent[vertex]]
        if tree.parent_edge[vertex] in topology.branches:
            from_ring_m[vertex] += graph.links[tree.parent_edge[vertex]].length_km * METRES_PER_KM

    # By vertex, of the hydrants at or beyond it: how many, the farthest, and the least reserve.
    counts = dict.fromkeys(tree.order, 0)
    farthest_m = dict.fromkeys(tree.order, 0.0)
    least_reserves_m3: dict[int, float] = {}
    hydrants = set(graph.hydrants)
    values = {}
    for vertex in reversed(tree.order[1:]):
        if vertex in hydrants:
            counts[vertex] += 1
            farthest_m[vertex] = max(farthest_m[vertex], from_ring_m[vertex])
            # Only a reserve at the very end serves the whole dead end.
            least_reserves_m3.setdefault(vertex, reserves_m3.get(vertex, 0.0))
        if tree.parent_edge[vertex] in topology.branches:
            own: dict[str, float] = {"hydrants_beyond": counts[vertex]}
            if counts[vertex]:
                own["fire_dead_end_m"] = farthest_m[vertex]
                own["dead_end_reserve_m3"] = least_reserves_m3[vertex]
            values[tree.parent_edge[vertex]] = own
        if counts[vertex]:
            parent, reserve_m3 = tree.parent[vertex], least_reserves_m3[vertex]
            counts[parent] += counts[vertex]
            farthest_m[parent] = max(farthest_m[parent], farthest_m[vertex])
            least_reserves_m3[parent] = min(least_reserves_m3.get(parent, reserve_m3), reserve_m3)
    return values
