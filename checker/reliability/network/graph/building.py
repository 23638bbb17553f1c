"""Builds the network graph from a project's tables, or from its EPANET model."""

import math
import re
from typing import NamedTuple

from checker import catalogue
from checker.graphs.reach import Edge
from checker.language.durations import Duration
from checker.model.epanet import FLOW_UNITS, EpanetModel
from checker.model.epanet_stations import never_open
from checker.model.network import Network, Pipe
from checker.model.project import Notes
from checker.model.units import HOURS_PER_YEAR, M3_PER_H_IN_L_PER_S
from checker.reliability.network.graph.network_graph import Link, NetworkGraph, reach_over
from checker.reliability.network.graph.pipe_rates import PipeRates

# The catalogue's parts that make up a pump whose figures the project does not give.
_PUMP_PARTS = ("centrifugal_pump", "multiphase_motor")


class _PumpFigures(NamedTuple):
    """The failure rate and repair time that all the pumps of a network share."""

    rate_per_year: float
    repair_h: float


def build_graph(network: Network, rates: PipeRates, notes: Notes) -> NetworkGraph:
    """Number a network's nodes and links, and give every link its failure rate and repair time."""
    if network.model:
        graph = _graph_of_model(network, network.model, rates, notes)
    else:
        graph = _graph_of_tables(network, rates, notes)
    rates.add_notes(notes)
    pipes = [link for link in graph.links if link.kind == "pipe"]
    if with_no_rate := [pipe.id for pipe in pipes if math.isnan(pipe.rate_per_year)]:
        notes.warn("warn.no_failure_rate", pipes=with_no_rate)
    if with_no_time := [pipe.id for pipe in pipes if math.isnan(pipe.repair_h)]:
        notes.warn("warn.no_repair_time", pipes=with_no_time)
    return graph


def _pipe_link(
    row: Pipe,
    edge: Edge,
    length_km: float,
    diameter_mm: float | None,
    network: Network,
    rates: PipeRates,
) -> Link:
    """Make the link of a pipe. Beside a model, its sizes come from the model and not from `row`."""
    return Link(
        id=row.id,
        kind="pipe",
        edge=edge,
        usable=row.status != "closed",
        length_km=length_km,
        diameter_mm=diameter_mm,
        rate_per_year=rates.rate_per_km_year(row, diameter_mm) * length_km,
        repair_h=rates.repair_h(row, diameter_mm),
        material=rates.material(row),
        depth_m=row.depth_m or network.depth_m,
        year=row.year,
        is_main=row.role == "main",
        industrial_break_allowed=row.industrial_break_allowed,
    )


def _graph_of_tables(network: Network, rates: PipeRates, notes: Notes) -> NetworkGraph:
    """Build the graph of a network that is given as tables of pipes, nodes, pumps and towers."""
    nodes = _node_ids_of_tables(network)
    numbers = {name: index for index, name in enumerate(nodes)}
    links = []
    for row in network.pipes:
        if row.start and row.end and row.length_km:
            edge = Edge(numbers[row.start], numbers[row.end], one_way=row.status == "check_valve")
            links.append(_pipe_link(row, edge, row.length_km, row.diameter_mm, network, rates))
    if network.pumps:
        rate, repair_h = _pump_figures(network, notes)
        for pump in network.pumps:
            edge = Edge(numbers[pump.start], numbers[pump.end], one_way=True)
            links.append(Link(pump.id, "pump", edge, rate_per_year=rate, repair_h=repair_h))

    demands_m3_per_h = {}
    coordinates = {}
    for node in network.nodes:
        if node.demand_l_per_s:
            demands_m3_per_h[node.id] = node.demand_l_per_s * M3_PER_H_IN_L_PER_S
        if node.x is not None and node.y is not None:
            coordinates[numbers[node.id]] = (node.x, node.y)
    consumers = _consumers_of_tables(network, nodes, demands_m3_per_h, notes)
    return NetworkGraph(
        nodes=nodes,
        links=links,
        sources=[numbers[name] for name in network.sources],
        consumers=[numbers[name] for name in consumers],
        demands_m3_per_h=_demands_by_consumer(consumers, demands_m3_per_h),
        tanks=[numbers[tower.id] for tower in network.towers],
        coordinates=coordinates,
    )


def _node_ids_of_tables(network: Network) -> list[str]:
    """Return every node that the tables name, in the order that a reader expects: 2 before 10."""
    names: list[str | None] = []
    for pipe in network.pipes:
        names += [pipe.start, pipe.end]
    for pump in network.pumps:
        names += [pump.start, pump.end]
    names += [node.id for node in network.nodes]
    return sorted([name for name in dict.fromkeys(names) if name], key=_with_padded_numbers)


def _with_padded_numbers(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name)


def _consumers_of_tables(
    network: Network, nodes: list[str], demands_m3_per_h: dict[str, float], notes: Notes
) -> list[str]:
    """Return the nodes with a demand, or every node but sources and towers if none has one.

    A node in the project's table of consumers is a consumer in either case.
    """
    listed = {consumer.id for consumer in network.consumers}
    supplying = {*network.sources, *(tower.id for tower in network.towers)}
    if not demands_m3_per_h:
        notes.assume("assume.every_node_consumes")
        return [name for name in nodes if name in listed or name not in supplying]
    consuming = listed | demands_m3_per_h.keys()
    if others := [name for name in nodes if name not in consuming and name not in supplying]:
        notes.assume("assume.not_consumers", nodes=others)
    return [name for name in nodes if name in consuming]


def _graph_of_model(
    network: Network, model: EpanetModel, rates: PipeRates, notes: Notes
) -> NetworkGraph:
    """Build the graph of a network that is given as an EPANET model."""
    numbers = {name: index for index, name in enumerate(model.nodes)}
    links = _links_of_model(network, model, numbers, rates, notes)

    demands_m3_per_h = _mean_demands_m3_per_h(model)
    consumers = [node.id for node in model.nodes.values() if node.kind == "junction"]
    if demands_m3_per_h:
        consuming = demands_m3_per_h.keys() | {consumer.id for consumer in network.consumers}
        consumers = [name for name in consumers if name in consuming]
    else:
        notes.assume("assume.every_node_consumes")

    reservoirs = [numbers[node.id] for node in model.nodes.values() if node.kind == "reservoir"]
    tanks = [numbers[node.id] for node in model.nodes.values() if node.kind == "tank"]
    # A tank counts as a source only where no reservoir can fill it.
    unfed = reach_over(links, len(numbers), reservoirs).unreached
    lone_tanks = [tank for tank in tanks if tank in unfed]
    return NetworkGraph(
        nodes=list(model.nodes),
        links=links,
        sources=reservoirs + lone_tanks,
        consumers=[numbers[name] for name in consumers],
        demands_m3_per_h=_demands_by_consumer(consumers, demands_m3_per_h),
        tanks=tanks,
        reservoirs=frozenset(reservoirs),
        coordinates={numbers[name]: point for name, point in model.coordinates.items()},
    )


def _links_of_model(
    network: Network, model: EpanetModel, numbers: dict[str, int], rates: PipeRates, notes: Notes
) -> list[Link]:
    """Make a link of each pipe, pump and valve, with what the project's pipe table adds to it."""
    rows = {pipe.id: pipe for pipe in network.pipes}
    blank_row = Pipe()
    closed = never_open(model)
    pump_figures = _pump_figures(network, notes) if model.lines("PUMPS") else None
    links = []
    for element in model.links.values():
        edge = Edge(numbers[element.start], numbers[element.end], element.one_way)
        if element.kind == "pipe":
            row = rows.get(element.id, blank_row)
            link = _pipe_link(row, edge, element.length_km, element.diameter_mm, network, rates)
            link.id = element.id
        else:
            link = Link(element.id, element.kind, edge, diameter_mm=element.diameter_mm)
            if element.kind == "pump" and pump_figures:
                link.rate_per_year, link.repair_h = pump_figures
        link.usable = element.id not in closed
        links.append(link)
    if model.lines("VALVES"):
        notes.assume("assume.valves_never_fail")
    return links


def _demands_by_consumer(consumers: list[str], demands: dict[str, float]) -> list[float] | None:
    if not demands:
        return None
    return [demands.get(name, 0.0) for name in consumers]


def _mean_demands_m3_per_h(model: EpanetModel) -> dict[str, float]:
    """Return the mean demand of each junction that has one. An inflow is not counted."""
    mean_factors = {name: sum(factors) / len(factors) for name, factors in model.patterns.items()}
    to_m3_per_h = FLOW_UNITS[model.flow_unit] * M3_PER_H_IN_L_PER_S
    mean_demands = {}
    for junction, demands in model.demands.items():
        if any(demand.base > 0 for demand in demands):
            means = [
                demand.base * mean_factors.get(demand.pattern or "", 1.0) for demand in demands
            ]
            mean_demands[junction] = to_m3_per_h * sum(max(0, mean) for mean in means)
    return mean_demands


def _pump_figures(network: Network, notes: Notes) -> _PumpFigures:
    """Return the project's figures for its pumps, or else those of a catalogue pump and motor."""
    parts = [catalogue.parts()[key] for key in _PUMP_PARTS]
    source = parts[0].source
    rate_per_h = network.pump_failure_rate_per_h
    if rate_per_h is None:
        rate_per_h = sum(part.failure_rate_per_h for part in parts)
        notes.assume("assume.pump_rate", value=rate_per_h, source=source)
    repair_h = network.pump_repair_time_h
    if repair_h is None:
        repair_h = max(part.repair_time_h or 0 for part in parts)
        notes.assume("assume.pump_repair", value=Duration(repair_h), source=source)
    return _PumpFigures(rate_per_h * HOURS_PER_YEAR, repair_h)
