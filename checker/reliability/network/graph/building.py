"""A project's tables, or its EPANET model, to a Grid."""

import math
import re

from checker import catalogue
from checker.graphs.reach import Edge
from checker.model.epanet import FLOW_UNITS, EpanetModel
from checker.model.epanet_stations import never_open
from checker.model.network import Network, Pipe
from checker.model.project import Notes
from checker.model.units import HOURS_PER_YEAR
from checker.reliability.network.graph.network_graph import Link, NetworkGraph, reach_over
from checker.reliability.network.graph.pipe_rates import PipeRates

_PUMP_UNIT = ("centrifugal_pump", "multiphase_motor")
_M3_PER_H_IN_L_PER_S = 3.6


def build_graph(network: Network, rates: PipeRates, notes: Notes) -> NetworkGraph:
    """Number a network, and give every link its figures."""
    model = network.model
    graph = _of_model(network, model, rates, notes) if model else _of_tables(network, rates, notes)
    rates.add_notes(notes)
    pipes = [link for link in graph.links if link.kind == "pipe"]
    if unknown := [pipe.id for pipe in pipes if math.isnan(pipe.rate_per_year)]:
        notes.warn("warn.no_failure_rate", pipes=unknown)
    if unknown := [pipe.id for pipe in pipes if math.isnan(pipe.repair_h)]:
        notes.warn("warn.no_repair_time", pipes=unknown)
    return graph


def _pipe(
    row: Pipe,
    edge: Edge,
    length_km: float,
    diameter: float | None,
    network: Network,
    rates: PipeRates,
) -> Link:
    return Link(
        *(row.id, "pipe", edge, row.status != "closed", length_km, diameter),
        rate_per_year=rates.rate_per_km_year(row, diameter) * length_km,
        repair_h=rates.repair_h(row, diameter),
        material=rates.material(row),
        depth_m=row.depth_m or network.depth_m,
        year=row.year,
        is_main=row.role == "main",
    )


def _natural(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name)


def _of_tables(network: Network, rates: PipeRates, notes: Notes) -> NetworkGraph:
    ends = (end for pipe in network.pipes for end in (pipe.start, pipe.end) if end)
    pump_ends = (end for pump in network.pumps for end in (pump.start, pump.end))
    nodes = sorted(
        dict.fromkeys([*ends, *pump_ends, *(node.id for node in network.nodes)]), key=_natural
    )
    number = {name: index for index, name in enumerate(nodes)}
    links = [
        _pipe(
            row,
            Edge(number[row.start], number[row.end], row.status == "check_valve"),
            row.length_km,
            row.diameter_mm,
            network,
            rates,
        )
        for row in network.pipes
        if row.start and row.end and row.length_km
    ]
    if network.pumps:
        rate, repair_h = _pump_figures(network, notes)
        for pump in network.pumps:
            edge = Edge(number[pump.start], number[pump.end], one_way=True)
            links.append(Link(pump.id, "pump", edge, rate_per_year=rate, repair_h=repair_h))
    flows = {
        n.id: n.demand_l_per_s * _M3_PER_H_IN_L_PER_S for n in network.nodes if n.demand_l_per_s
    }
    supplying = {*network.sources, *(tower.id for tower in network.towers)}
    if flows:
        listed = flows.keys() | {consumer.id for consumer in network.consumers}
        consumers = [name for name in nodes if name in listed]
        if others := [name for name in nodes if name not in listed and name not in supplying]:
            notes.assume("assume.not_consumers", nodes=others)
    else:
        supplying -= {consumer.id for consumer in network.consumers}
        consumers = [name for name in nodes if name not in supplying]
        notes.assume("assume.every_node_consumes")
    return NetworkGraph(
        nodes,
        links,
        [number[name] for name in network.sources],
        [number[name] for name in consumers],
        [flows.get(name, 0.0) for name in consumers] if flows else None,
        tanks=[number[tower.id] for tower in network.towers],
        coordinates={
            number[n.id]: (n.x, n.y) for n in network.nodes if n.x is not None and n.y is not None
        },
    )


def _of_model(network: Network, model: EpanetModel, rates: PipeRates, notes: Notes) -> NetworkGraph:
    number = {name: index for index, name in enumerate(model.nodes)}
    rows, closed = {pipe.id: pipe for pipe in network.pipes}, never_open(model)
    pump_figures = _pump_figures(network, notes) if model.lines("PUMPS") else (0.0, 0.0)
    blank, links = Pipe(), []
    for x in model.links.values():
        edge = Edge(number[x.start], number[x.end], x.one_way)
        if x.kind == "pipe":
            row = rows.get(x.id, blank)
            link = _pipe(row, edge, x.length_km, x.diameter_mm, network, rates)
            link.id = x.id
        else:
            link = Link(x.id, x.kind, edge, diameter_mm=x.diameter_mm)
            if x.kind == "pump":
                link.rate_per_year, link.repair_h = pump_figures
        link.usable = x.id not in closed
        links.append(link)
    if model.lines("VALVES"):
        notes.assume("assume.valves_never_fail")
    flows = _mean_demands(model)
    listed = flows.keys() | {consumer.id for consumer in network.consumers}
    junctions = [node.id for node in model.nodes.values() if node.kind == "junction"]
    consumers = [name for name in junctions if name in listed or not flows]
    if not flows:
        notes.assume("assume.every_node_consumes")
    reservoirs, tanks = (
        [number[node.id] for node in model.nodes.values() if node.kind == kind]
        for kind in ("reservoir", "tank")
    )
    unfed = reach_over(links, len(number), reservoirs).unreached
    lone_tanks = [tank for tank in tanks if tank in unfed]
    nodes = list(model.nodes)
    return NetworkGraph(
        nodes,
        links,
        reservoirs + lone_tanks,
        [number[name] for name in consumers],
        [flows.get(name, 0.0) for name in consumers] if flows else None,
        tanks,
        frozenset(reservoirs),
        {number[name]: point for name, point in model.coordinates.items()},
    )


def _mean_demands(model: EpanetModel) -> dict[str, float]:
    means = {name: sum(factors) / len(factors) for name, factors in model.patterns.items()}
    scale = FLOW_UNITS[model.flow_unit] * _M3_PER_H_IN_L_PER_S
    return {
        name: scale * sum(max(0, d.base * means.get(d.pattern or "", 1.0)) for d in demands)
        for name, demands in model.demands.items()
        if any(demand.base > 0 for demand in demands)
    }


def _pump_figures(network: Network, notes: Notes) -> tuple[float, float]:
    """Failures a year and repair time of a pump."""
    parts = [catalogue.parts()[key] for key in _PUMP_UNIT]
    rate, repair, source = (
        network.pump_failure_rate_per_h,
        network.pump_repair_time_h,
        parts[0].source,
    )
    if rate is None:
        rate = sum(part.failure_rate_per_h for part in parts)
        notes.assume("assume.pump_rate", value=rate, source=source)
    if repair is None:
        repair = max(part.repair_time_h or 0 for part in parts)
        notes.assume("assume.pump_repair", value=repair, source=source)
    return rate * HOURS_PER_YEAR, repair
