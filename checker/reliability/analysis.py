"""Computes every indicator of a project: its facilities, its network and its outage log."""

from collections.abc import Collection
from dataclasses import dataclass, field

from checker.catalogue import Materials
from checker.hydraulics.solver import Solver
from checker.model.details import EventDetails
from checker.model.fire import Fire
from checker.model.indicators import Indicators, Subject
from checker.model.project import Notes, Project
from checker.reliability.events import analyse_events
from checker.reliability.facilities import Equipment, equipment_of, facility_subject
from checker.reliability.fire.facts import add_fire_facts
from checker.reliability.fire.heads import FireAnalysis, add_fire_heads
from checker.reliability.fire.layout import add_hydrants_to_pipes, hydrant_nodes
from checker.reliability.log.analysis import LogAnalysis
from checker.reliability.network.analysis import NetworkAnalysis, analyse_network
from checker.reliability.network.graph.building import build_graph
from checker.reliability.network.graph.pipe_rates import PipeRates
from checker.reliability.system import (
    add_facilities_in_series,
    add_facts,
    add_unread,
    add_weakest_block,
)

# Stands among the wanted indicators for all those of named events.
EVENTS = "events"


@dataclass
class Analysis:
    """The indicators, and the working that reports and remedies draw on."""

    indicators: Indicators
    notes: Notes
    equipment: list[Equipment]
    network: NetworkAnalysis | None
    fire: FireAnalysis | None = None
    events: list[EventDetails] = field(default_factory=list)


def analyse(
    project: Project,
    solver: Solver,
    log: LogAnalysis | None = None,
    wanted: Collection[str] | None = None,
) -> Analysis:
    """Compute the design's indicators, and join the log's to them.

    With `wanted`, costly indicators that it does not name are left out.
    """
    analysis = analyse_facilities(project)
    indicators = analysis.indicators
    if project.network:
        measured = log.details.rates if log and project.network.measured_rates else []
        rates = PipeRates(project.network, Materials(project.materials), measured)
        graph = build_graph(project.network, rates, analysis.notes)
        if project.fire:
            graph.hydrants = hydrant_nodes(project.fire, project.network, graph, analysis.notes)
        analysis.network = analyse_network(
            project, graph, analysis.equipment, solver, indicators, analysis.notes, wanted
        )
        if project.fire:
            _add_fires(analysis, project.fire, analysis.network, solver, wanted)
    if project.events and (wanted is None or EVENTS in wanted):
        events = analyse_events(project, analysis.network, solver, analysis.notes)
        indicators.subjects["event"] = [event.subject for event in events]
        analysis.events = [event.details for event in events]
    add_weakest_block(indicators)
    if log:
        indicators.subjects["zone"] = log.zones
        indicators.system.periods |= log.system_periods
        indicators.period_kinds |= log.period_kinds
    return analysis


def _add_fires(
    analysis: Analysis,
    fire: Fire,
    network: NetworkAnalysis,
    solver: Solver,
    wanted: Collection[str] | None,
) -> None:
    """Add the hydrants, with their heads in a fire where the network has been solved."""
    graph, indicators = network.graph, analysis.indicators
    hydrants = [Subject(graph.nodes[node], {}) for node in graph.hydrants]
    if not hydrants:
        return
    indicators.subjects["hydrant"] = hydrants
    pipes = indicators.subjects["pipe"]
    add_hydrants_to_pipes(pipes, fire, graph, network.topology, network.segments)
    if solved := network.supply.solved:
        wants_flow = wanted is None or "available_fire_flow_l_per_s" in wanted
        scenarios = solver.scenarios(solved.problem)
        analysis.fire = add_fire_heads(
            hydrants, indicators.system, fire, solved, scenarios, wants_flow, analysis.notes
        )


def analyse_facilities(project: Project) -> Analysis:
    """Compute the indicators of the facilities. With no network, they are the whole system."""
    indicators = Indicators()
    notes = Notes()
    add_facts(indicators, project)
    add_fire_facts(indicators, project, notes)
    add_unread(indicators, project)
    equipment = [equipment_of(facility, notes) for facility in project.facilities]
    if equipment:
        indicators.subjects["facility"] = [
            facility_subject(item, project.category) for item in equipment
        ]
    if equipment and not project.network:
        add_facilities_in_series(indicators, equipment)
        if any(facility.feeds for facility in project.facilities):
            notes.assume("assume.feeds_without_network")
    return Analysis(indicators, notes, equipment, network=None)
