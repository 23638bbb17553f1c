"""Gathers what a report shows of a network besides its indicators: its map, cuts and causes."""

import math
from collections.abc import Mapping

import numpy as np

from checker.model.details import MapLink, MapNode, NetworkDetails
from checker.model.project import Notes, Project
from checker.reliability.network.analysis import NetworkAnalysis
from checker.reliability.network.causes import (
    causes_of_shortfalls,
    failures_that_interrupt,
    longest_interruptions,
)
from checker.reliability.network.connection.cut_off import cut_off_by, link_failures
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.graph.topology import MOST_LINKS_FOR_ONE_WAY_CUTS
from checker.reliability.network.pressure.workings import supply_workings
from checker.reliability.network.pressure.worst_failures import worst_failures


def network_details(
    project: Project,
    network: NetworkAnalysis,
    weakest: str | None,
    failing: Mapping[str, set[str]],
    notes: Notes,
) -> NetworkDetails:
    """Describe a network and its weak points.

    `weakest` is the ID of the weakest consumer. `failing` gives, for each indicator, the IDs of the
    consumers that fail on it.
    """
    graph, supply, hydraulics = network.graph, network.supply, project.hydraulics
    cuts = network.topology.cuts(_one_pipe_cuts(network, by_connection=hydraulics is None))
    if not cuts.complete:
        notes.assume("assume.cuts_two_way", most=MOST_LINKS_FOR_ONE_WAY_CUTS)
    details = NetworkDetails(
        method="pressure" if hydraulics else "connection",
        nodes=_map_nodes(graph),
        links=_map_links(graph),
        centre=network.centre,
        minimal_cuts=cuts.listed,
        two_pipe_cut_count=cuts.pair_count,
        unsolved_states=supply.unsolved,
    )
    if weakest:
        details.weakest_terms = failures_that_interrupt(graph.consumer_ids.index(weakest), supply)
    longest = longest_interruptions(supply)
    # A figure that JSON cannot hold, as that of a consumer who never has water, shows no working.
    if longest and all(math.isfinite(t.hours + t.failure_rate_per_year) for t in longest[1]):
        consumer, details.longest_terms = longest
        details.longest_interrupted = graph.consumer_ids[consumer]
    if hydraulics:
        details.causes = causes_of_shortfalls(graph, supply, failing)
        details.season_days = {season.name: season.days for season in hydraulics.seasons}
    if supply.solved:
        details.workings = supply_workings(supply)
        failing_ids = set().union(*failing.values())
        details.worst_failures = worst_failures(supply.solved, supply.failures, failing_ids)
    return details


def _map_nodes(graph: NetworkGraph) -> list[MapNode]:
    nodes = []
    for number, node_id in enumerate(graph.nodes):
        x, y = graph.coordinates.get(number, (None, None))
        nodes.append(MapNode(node_id, "junction", x, y))
    for source in graph.sources:
        nodes[source].kind = "source"
    for tank in graph.tanks:
        nodes[tank].kind = "tank"
    return nodes


def _map_links(graph: NetworkGraph) -> list[MapLink]:
    return [
        MapLink(link.id, link.kind, graph.nodes[link.edge.start], graph.nodes[link.edge.end])
        for link in graph.links
    ]


def _one_pipe_cuts(network: NetworkAnalysis, by_connection: bool) -> set[int]:
    """Return the pipes whose loss alone, with no segment shut round it, cuts off a consumer."""
    graph, supply = network.graph, network.supply
    all_can_fail = all(failure.can_happen for failure in supply.failures)
    if by_connection and all_can_fail and not network.segments:
        # The consumers' interruptions already answer this very question.
        failures, losses = supply.failures, supply.interruptions
    else:
        failures = link_failures(graph)
        losses = cut_off_by(graph, {}, failures).losses
    cutting = [failures[index] for index in np.unique(losses.failure).tolist()]
    return {graph.link_numbers[failure.id] for failure in cutting if failure.kind == "pipe"}
