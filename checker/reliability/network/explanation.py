"""What a report shows of a network besides its indicators: its map, cuts and causes."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.model.details import Cause, ElementKind, MapLink, MapNode, NetworkDetails, Term
from checker.model.project import Notes, Project
from checker.reliability.failures import Failure
from checker.reliability.network.analysis import NetworkAnalysis
from checker.reliability.network.connection.cut_off import cut_off_by, link_failures
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.graph.topology import MOST_LINKS_FOR_ONE_WAY_CUTS
from checker.reliability.network.losses import Losses
from checker.reliability.network.pressure.worst_failures import worst_failures
from checker.reliability.network.supply import Supply

MOST_CAUSES = 5


def network_details(
    project: Project,
    network: NetworkAnalysis,
    weakest: str | None,
    failing: Mapping[str, set[str]],
    notes: Notes,
) -> NetworkDetails:
    """`failing` names, for each indicator, the consumers that fail on it."""
    graph, supply, hydraulics = network.graph, network.supply, project.hydraulics
    cuts = network.topology.cuts(_lone_cuts(network, by_connection=hydraulics is None))
    if not cuts.complete:
        notes.assume("assume.cuts_two_way", most=MOST_LINKS_FOR_ONE_WAY_CUTS)
    stories = {}
    if supply.solved:
        stories = worst_failures(supply.solved, supply.failures, set().union(*failing.values()))
    return NetworkDetails(
        method="pressure" if hydraulics else "connection",
        nodes=_map_nodes(graph),
        links=[
            MapLink(x.id, x.kind, graph.nodes[x.edge.start], graph.nodes[x.edge.end])
            for x in graph.links
        ],
        weakest_terms=_terms(supply, graph.consumer_ids.index(weakest)) if weakest else [],
        centre=network.centre,
        minimal_cuts=cuts.listed,
        two_pipe_cut_count=cuts.pair_count,
        causes=_causes(graph, supply, failing) if hydraulics else {},
        unsolved_states=supply.unsolved,
        worst_failures=stories,
        season_days={season.name: season.days for season in hydraulics.seasons}
        if hydraulics
        else {},
    )


def _map_nodes(graph: NetworkGraph) -> list[MapNode]:
    nodes = [
        MapNode(name, "junction", *graph.coordinates.get(index, (None, None)))
        for index, name in enumerate(graph.nodes)
    ]
    for source in graph.sources:
        nodes[source].kind = "source"
    for tank in graph.tanks:
        nodes[tank].kind = "tank"
    return nodes


def _lone_cuts(network: NetworkAnalysis, by_connection: bool) -> set[int]:
    """Pipes whose own loss, with no segment round them, cuts off a consumer."""
    graph = network.graph
    failures, losses = network.supply.failures, network.supply.interruptions
    if network.segments or not by_connection or not all(f.can_happen for f in failures):
        failures = link_failures(graph)
        losses = cut_off_by(graph, {}, failures).losses
    cutting = (failures[index] for index in np.unique(losses.failure).tolist())
    return {graph.link_numbers[failure.id] for failure in cutting if failure.kind == "pipe"}


def _terms(supply: Supply, consumer: int) -> list[Term]:
    losses, count = supply.interruptions.of_consumer(consumer), len(supply.failures)
    rates, hours = (
        losses.by_failure(losses.weight, count),
        losses.by_failure(losses.expected, count),
    )
    return [
        Term(
            supply.failures[i].kind,
            supply.failures[i].id,
            float(rates[i]),
            float(hours[i] / rates[i]),
        )
        for i in np.flatnonzero(rates > 0)[np.argsort(-hours[rates > 0], kind="stable")].tolist()
    ]


def losses_behind(supply: Supply, indicator: str) -> Losses:
    """The losses that best explain an indicator. Low heads go with the shortfall of Kⱼ."""
    if indicator in supply.shortfalls:
        return supply.shortfalls[indicator]
    if "head" in indicator or "_out_" in indicator:
        return supply.shortfalls.get("design_supply_probability", supply.interruptions)
    return supply.interruptions


def _causes(
    graph: NetworkGraph, supply: Supply, failing: Mapping[str, set[str]]
) -> dict[str, dict[str, list[Cause]]]:
    causes: defaultdict[str, dict[str, list[Cause]]] = defaultdict(dict)
    for indicator, names in failing.items():
        losses = losses_behind(supply, indicator)
        if not (losses.stop - losses.start == 1).all():
            continue
        order = np.argsort(losses.start, kind="stable")
        which, expected = losses.failure[order], np.minimum(losses.expected[order], 1e300)
        bounds = np.searchsorted(losses.start[order], np.arange(len(graph.consumers) + 1))
        for position, consumer in enumerate(losses.order.tolist()):
            if graph.consumer_ids[consumer] in names:
                run = slice(bounds[position], bounds[position + 1])
                if top := _largest_shares(
                    np.bincount(which[run], expected[run]).astype(float), supply.failures
                ):
                    causes[graph.consumer_ids[consumer]][indicator] = top
    return dict(causes)


def _largest_shares(by_failure: Floats, failures: Sequence[Failure]) -> list[Cause]:
    total = by_failure.sum()
    shares: defaultdict[tuple[ElementKind, str], float] = defaultdict(float)
    for index in np.argsort(-by_failure, kind="stable")[: 4 * MOST_CAUSES].tolist():
        if by_failure[index] > 0 and total > 0:
            shares[failures[index].kind, failures[index].id] += float(by_failure[index] / total)
    ranked = sorted(shares.items(), key=lambda item: -item[1])[:MOST_CAUSES]
    return [Cause(kind, name, share) for (kind, name), share in ranked]
