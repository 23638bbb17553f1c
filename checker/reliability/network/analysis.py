"""Computes all the indicators of a network, by calling the methods beside this file in turn."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from checker import catalogue
from checker.catalogue import CostlyMethod
from checker.hydraulics.solver import Solver
from checker.language.messages import Message
from checker.model.details import Centre
from checker.model.indicators import Indicators, Subject, Values, known
from checker.model.network import Network
from checker.model.project import Notes, Project
from checker.reliability.facilities import Equipment
from checker.reliability.failures import Failure
from checker.reliability.network.connection.centre import find_centre
from checker.reliability.network.connection.cut_off import cut_off_by, link_failures
from checker.reliability.network.connection.parametric import parametric_reliability
from checker.reliability.network.connection.probability import connection_probabilities
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.graph.segments import Segment, find_segments
from checker.reliability.network.graph.topology import Topology
from checker.reliability.network.guards import keep_from_passing
from checker.reliability.network.joined_reductions import bound_joined_reductions
from checker.reliability.network.lines_out import add_lines_out
from checker.reliability.network.normal_operation import guard_emptying_tanks, guard_scheduled_links
from checker.reliability.network.pipes import pipe_subjects
from checker.reliability.network.pressure.consumers import supply_by_pressure
from checker.reliability.network.pressure.siphons import guard_broken_siphons
from checker.reliability.network.pressure.states import solve_failures
from checker.reliability.network.supply import Supply, supply_by_connection
from checker.reliability.network.weakest import add_system_figures


@dataclass
class NetworkAnalysis:
    """The working behind a network's indicators, which reports and remedies draw on."""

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
    """Add the consumers, the pipes and the network's own figures to the indicators.

    With `wanted`, the costly indicators that it does not name are left out.
    """
    network = project.network
    assert network is not None
    _note_sources(project, network, graph, notes)
    topology = Topology(graph)
    segments = find_segments(network, graph)
    is_tree = not topology.is_looped and not graph.tanks
    failures = link_failures(graph)
    for item in equipment:
        failures += item.failures()

    # Who loses water in each failure, and so each consumer's indicators.
    if project.hydraulics is None:
        supply = _judge_by_connection(network, graph, segments, failures, is_tree, notes)
    else:
        supply = _judge_by_pressure(project, graph, segments, failures, solver, notes)
    add_lines_out(supply, equipment)
    bound_joined_reductions(supply, equipment)
    if never_fail := [failure.id for failure in failures if not failure.can_happen]:
        notes.assume("assume.never_fail", elements=never_fail)
    pipes = pipe_subjects(graph, supply, topology.dead_ends)
    indicators.subjects["consumer"] = supply.consumers
    indicators.subjects["pipe"] = pipes

    # The system's indicators.
    system = indicators.system
    indicators.period_kinds |= dict.fromkeys(supply.system_periods, "season")
    system.periods |= supply.system_periods
    system.values |= supply.system | _network_facts(graph, topology)
    if graph.demands_m3_per_h is not None:
        system.values.setdefault("mean_demand_m3_per_h", sum(graph.demands_m3_per_h))
    add_system_figures(system, supply)
    centre = None
    if is_tree and len(graph.sources) == 1 and (found := find_centre(graph)):
        centre, system.values["best_source_node"] = found

    if _is_wanted("parametric", wanted):
        _add_parametric_reliability(system, pipes, graph)
    if _is_wanted("connection_probability", wanted):
        _add_connection_probabilities(system, supply.consumers, graph, topology)
    return NetworkAnalysis(graph, topology, segments, supply, centre)


def _judge_by_connection(
    network: Network,
    graph: NetworkGraph,
    segments: dict[int, Segment],
    failures: list[Failure],
    is_tree: bool,
    notes: Notes,
) -> Supply:
    """Find the supply with no hydraulics, and note what that leaves unknown."""
    if is_tree:
        notes.assume("assume.tree_by_connection")
    else:
        notes.warn("warn.connection_alone")
    if set(graph.tanks) - set(graph.sources):
        notes.assume("assume.tanks_ignored")
    if lone_tanks := [graph.nodes[tank] for tank in graph.tanks if tank in graph.sources]:
        notes.warn("warn.tanks_as_sources", tanks=lone_tanks)
    connection_of = partial(cut_off_by, segments=segments, failures=failures)
    supply = supply_by_connection(graph, failures, connection_of(graph), is_tree)
    if network.model:
        guard_scheduled_links(supply.consumers, graph, network.model, connection_of, notes)
    return supply


def _judge_by_pressure(
    project: Project,
    graph: NetworkGraph,
    segments: dict[int, Segment],
    failures: list[Failure],
    solver: Solver,
    notes: Notes,
) -> Supply:
    """Find the supply from the heads that EPANET gives in each failure."""
    network, hydraulics = project.network, project.hydraulics
    assert network is not None and hydraulics is not None
    solved = solve_failures(network, hydraulics, graph, segments, failures, solver, notes)
    if solved is None:
        notes.warn("warn.intact_unsolved")
        return _supply_with_no_heads(network, graph, segments, failures)
    supply = supply_by_pressure(graph, failures, hydraulics, solved, notes)
    guard_emptying_tanks(supply.consumers, hydraulics, solved, notes)
    guard_broken_siphons(supply, solved.solution, notes)
    return supply


def _supply_with_no_heads(
    network: Network, graph: NetworkGraph, segments: dict[int, Segment], failures: list[Failure]
) -> Supply:
    """Return the best case, for a network that does not converge even when it is intact.

    All that is certain is who would be cut off even if no tank ever ran dry. Nobody can pass.
    """
    inflows = [graph.numbers[name] for name in network.model.inflows] if network.model else []
    graph = replace(graph, sources=list(dict.fromkeys([*graph.sources, *graph.tanks, *inflows])))
    connection = cut_off_by(graph, segments, failures)
    if graph.tanks:
        # At best, the tanks outlast the repair of any facility.
        is_link = np.array([failure.kind != "facility" for failure in failures], bool)
        connection = replace(connection, losses=connection.losses.of_failures(is_link))
    supply = supply_by_connection(graph, failures, connection, is_tree=False)
    for consumer in supply.consumers:
        if consumer.values["served"]:
            # A path to a source does not show that there is enough head.
            del consumer.values["served"]
            consumer.response = None
            keep_from_passing(consumer, Message("reason.intact_unsolved"))
    supply.unsolved = list(dict.fromkeys(failure.id for failure in failures))
    return supply


def _note_sources(project: Project, network: Network, graph: NetworkGraph, notes: Notes) -> None:
    """List what is assumed of the sources' facilities, and of the valves."""
    feeding_all = [facility.id for facility in project.facilities if facility.feeds is None]
    if feeding_all:
        if len(graph.sources) > 1:
            notes.assume("assume.common_facilities", facilities=feeding_all)
    else:
        fed = {facility.feeds for facility in project.facilities}
        source_ids = [graph.nodes[source] for source in graph.sources]
        if with_no_facility := [name for name in source_ids if name not in fed]:
            notes.assume("assume.perfect_sources", sources=with_no_facility)
    if network.valves is None and not network.valves_from_model:
        notes.assume("assume.valves_at_both_ends")


def _network_facts(graph: NetworkGraph, topology: Topology) -> Values:
    """Return the facts of the network as a whole that rules may read."""
    repairs_h = [link.repair_h for link in graph.links if link.kind == "pipe"]
    return known(
        is_looped=topology.is_looped,
        length_km=math.fsum(link.length_km for link in graph.links),
        model_pumps=len([link for link in graph.links if link.kind == "pump"]),
        dead_end_pipes=len(topology.dead_ends),
        main_pipes=len([link for link in graph.links if link.is_main]),
        # Unlike `max`, `np.max` is NaN, and so unknown, if any one repair time is.
        longest_pipe_repair_h=float(np.max([0, *repairs_h])),
    )


def _is_wanted(method: CostlyMethod, wanted: Collection[str] | None) -> bool:
    """Tell whether any wanted indicator comes from a costly method. None wants them all."""
    if wanted is None:
        return True
    indicators = catalogue.indicators()
    return any(name in indicators and indicators[name].costly_method == method for name in wanted)


def _add_parametric_reliability(system: Subject, pipes: list[Subject], graph: NetworkGraph) -> None:
    by_link, of_system = parametric_reliability(graph)
    system.values |= of_system
    for pipe in pipes:
        pipe.values |= by_link[graph.link_numbers[pipe.id]]


def _add_connection_probabilities(
    system: Subject, consumers: list[Subject], graph: NetworkGraph, topology: Topology
) -> None:
    probabilities = connection_probabilities(graph, topology)
    if probabilities is None:
        return
    by_consumer, of_system = probabilities
    system.values |= of_system.values()
    for consumer, probability in zip(consumers, by_consumer, strict=True):
        consumer.values |= probability.values()
