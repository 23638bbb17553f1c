"""Computes every indicator of a project: its facilities, its network and its outage log."""

from collections.abc import Collection
from dataclasses import dataclass

from checker.catalogue import Materials
from checker.hydraulics.solver import Solver
from checker.model.indicators import Indicators
from checker.model.project import Notes, Project
from checker.reliability.facilities import Equipment, equipment_of, facility_subject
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


@dataclass
class Analysis:
    """The indicators, and the working that reports and remedies draw on."""

    indicators: Indicators
    notes: Notes
    equipment: list[Equipment]
    network: NetworkAnalysis | None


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
        analysis.network = analyse_network(
            project, graph, analysis.equipment, solver, indicators, analysis.notes, wanted
        )
    add_weakest_block(indicators)
    if log:
        indicators.subjects["zone"] = log.zones
        indicators.system.periods |= log.system_periods
        indicators.period_kinds |= log.period_kinds
    return analysis


def analyse_facilities(project: Project) -> Analysis:
    """Compute the indicators of the facilities. With no network, they are the whole system."""
    indicators = Indicators()
    notes = Notes()
    add_facts(indicators, project)
    add_unread(indicators, project)
    equipment = [equipment_of(facility, notes) for facility in project.facilities]
    if equipment:
        indicators.subjects["facility"] = [facility_subject(item) for item in equipment]
    if equipment and not project.network:
        add_facilities_in_series(indicators, equipment)
        if any(facility.feeds for facility in project.facilities):
            notes.assume("assume.feeds_without_network")
    return Analysis(indicators, notes, equipment, network=None)
