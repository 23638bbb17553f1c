"""All the indicators of a network, from the methods beside this file."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from checker.hydraulics.solver import Solver
from checker.language.messages import Message
from checker.model.details import Centre
from checker.model.indicators import Indicators, Subject, known
from checker.model.network import Network
from checker.model.project import Notes, Project
from checker.reliability.facilities import Equipment
from checker.reliability.failures import Failure
from checker.reliability.network.connection.centre import centre_of
from checker.reliability.network.connection.cut_off import cut_off_by, link_failures
from checker.reliability.network.connection.parametric import parametric_reliability
from checker.reliability.network.connection.probability import connection_probabilities
from checker.reliability.network.doubts import (
    doubt_by_schedule,
    keep_from_passing,
    note_emptying_tanks,
)
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.graph.segments import Segment, segments_of
from checker.reliability.network.graph.topology import Topology
from checker.reliability.network.lines_out import add_lines_out
from checker.reliability.network.pipes import pipe_subjects
from checker.reliability.network.pressure.consumers import by_pressure
from checker.reliability.network.pressure.states import solve_failures
from checker.reliability.network.supply import Supply, by_connection
from checker.reliability.network.weakest import add_weakest


@dataclass
class NetworkAnalysis:
    """The working behind a network's indicators."""

    graph: NetworkGraph
    topology: Topology
    segments: dict[int, Segment]
    supply: Supply
    centre: Centre | None


def analyse_network(
    project: Project,
    graph: NetworkGraph,
    equipment: list[Equipment],
    solver: Solver,
    indicators: Indicators,
    notes: Notes,
    wanted: Collection[str] | None,
) -> NetworkAnalysis:
    """Add the consumers, the pipes and the network's figures to the indicators."""
    assert project.network is not None
    _note_sources(project, graph, notes)
    topology, segments = Topology(graph), segments_of(project.network, graph)
    failures = link_failures(graph) + [failure for item in equipment for failure in item.failures()]
    is_tree = not topology.is_looped and not graph.tanks
    supply = _supply(project, graph, segments, failures, is_tree, solver, notes)
    add_lines_out(supply, equipment)
    if idle := [failure.id for failure in failures if not failure.can_happen]:
        notes.assume("assume.never_fail", elements=idle)
    pipes = pipe_subjects(graph, supply, topology.dead_ends)
    indicators.subjects |= {"consumer": supply.consumers, "pipe": pipes}
    indicators.period_kinds |= dict.fromkeys(supply.system_periods, "season")
    system = indicators.system
    system.periods |= supply.system_periods
    system.values |= supply.system | known(
        is_looped=topology.is_looped,
        length_km=math.fsum(link.length_km for link in graph.links),
        model_pumps=sum(link.kind == "pump" for link in graph.links),
        dead_end_pipes=len(topology.dead_ends),
        main_pipes=sum(link.is_main for link in graph.links),
        longest_pipe_repair_h=float(
            np.max([0, *(x.repair_h for x in graph.links if x.kind == "pipe")])
        ),
    )
    if graph.demands_m3_per_h is not None:
        system.values.setdefault("mean_demand_m3_per_h", sum(graph.demands_m3_per_h))
    add_weakest(system, supply)
    centre = centre_of(graph) if is_tree and len(graph.sources) == 1 else None
    if centre:
        system.values["best_source_node"] = centre[1]
    if wanted is None or any(name.startswith("parametric") for name in wanted):
        by_pipe, product = parametric_reliability(graph)
        system.values |= product
        for pipe in pipes:
            pipe.values |= by_pipe[graph.link_numbers[pipe.id]]
    if wanted is None or any(name.startswith("connection_probability") for name in wanted):
        _add_connection_probabilities(system, supply.consumers, graph, topology)
    return NetworkAnalysis(graph, topology, segments, supply, centre[0] if centre else None)


def _supply(
    project: Project,
    graph: NetworkGraph,
    segments: dict[int, Segment],
    failures: list[Failure],
    is_tree: bool,
    solver: Solver,
    notes: Notes,
) -> Supply:
    network, hydraulics = project.network, project.hydraulics
    if network is None or hydraulics is None:
        if is_tree:
            notes.assume("assume.tree_by_connection")
        else:
            notes.warn("warn.connection_alone")
        if set(graph.tanks) - set(graph.sources):
            notes.assume("assume.tanks_ignored")
        supply = by_connection(graph, failures, cut_off_by(graph, segments, failures), is_tree)
        if lone_tanks := [graph.nodes[tank] for tank in graph.tanks if tank in graph.sources]:
            notes.warn("warn.tanks_as_sources", tanks=lone_tanks)
        if network and network.model:
            connection_of = partial(cut_off_by, segments=segments, failures=failures)
            doubt_by_schedule(supply.consumers, graph, network.model, connection_of, notes)
        return supply
    solved = solve_failures(network, hydraulics, graph, segments, failures, solver, notes)
    if solved is None:
        notes.warn("warn.intact_unsolved")
        return _best_case(network, graph, segments, failures)
    supply = by_pressure(graph, failures, hydraulics, solved, notes)
    note_emptying_tanks(supply.consumers, hydraulics, solved, notes)
    return supply


def _best_case(
    network: Network, graph: NetworkGraph, segments: dict[int, Segment], failures: list[Failure]
) -> Supply:
    """With no heads, all that is certain is who would be cut off even if no tank ever ran dry."""
    inflows = [graph.numbers[name] for name in network.model.inflows] if network.model else []
    graph = replace(graph, sources=list(dict.fromkeys([*graph.sources, *graph.tanks, *inflows])))
    connection = cut_off_by(graph, segments, failures)
    if graph.tanks:
        of_links = np.array([failure.kind != "facility" for failure in failures], bool)
        losses = connection.losses.where(of_links[connection.losses.failure])
        connection = replace(connection, losses=losses)
    supply = by_connection(graph, failures, connection, is_tree=False)
    for consumer in supply.consumers:
        if consumer.values["served"]:
            del consumer.values["served"]
            consumer.response = None
            keep_from_passing(consumer, Message("reason.intact_unsolved"))
    supply.unsolved = list(dict.fromkeys(failure.id for failure in failures))
    return supply


def _note_sources(project: Project, graph: NetworkGraph, notes: Notes) -> None:
    assert project.network is not None
    common = [facility.id for facility in project.facilities if facility.feeds is None]
    fed = {facility.feeds for facility in project.facilities}
    if common and len(graph.sources) > 1:
        notes.assume("assume.common_facilities", facilities=common)
    if not common and (
        bare := [graph.nodes[s] for s in graph.sources if graph.nodes[s] not in fed]
    ):
        notes.assume("assume.perfect_sources", sources=bare)
    if project.network.valves is None and not project.network.valves_from_model:
        notes.assume("assume.valves_at_both_ends")


def _add_connection_probabilities(
    system: Subject, consumers: list[Subject], graph: NetworkGraph, topology: Topology
) -> None:
    if ranges := connection_probabilities(graph, topology):
        system.values |= ranges[1].values()
        for consumer, chance in zip(consumers, ranges[0], strict=True):
            consumer.values |= chance.values()
