"""Turns a model and a project's settings into the numbered model that workers solve.

Nodes and links are numbered in the order of the rebuilt model's lines, which is EPANET's own order.

Sets are filled in sorted order. The solver knows a model by a hash of its pickled form, and equal
models must give equal bytes.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from checker.graphs.components import component_labels
from checker.graphs.reach import Edge
from checker.hydraulics.arrays import Integers
from checker.hydraulics.preparing.prepared import (
    CLOSED,
    OPEN,
    BaseDemands,
    Closure,
    Consumers,
    LinkState,
    PreparedModel,
    Stub,
)
from checker.hydraulics.preparing.pressure_driven import (
    SPILLWAY,
    GroupedDemands,
    check_valve_id,
    group_demands,
    make_pressure_driven,
)
from checker.hydraulics.preparing.series_pipes import first_pipes_of_series
from checker.hydraulics.preparing.solver_text import SolverText
from checker.hydraulics.preparing.tanks_and_pumps import prepare_pumps, prepare_tanks
from checker.hydraulics.preparing.timetable import DemandGroup, Timetable, build_timetable
from checker.hydraulics.results import Shutdown
from checker.model.epanet import FLOW_UNITS, PRESSURE_VALVES, EpanetModel, ModelLink
from checker.model.epanet_schedule import Control
from checker.model.hydraulics import DEFAULT_DEMAND_CV, Hydraulics
from checker.model.project import Notes

# With more steps than this, the steady method's table of heads would not fit in memory.
_MOST_STEADY_STEPS = 1000
_SECTIONS_BUT_PIPES = (
    *("JUNCTIONS", "RESERVOIRS", "TANKS", "PUMPS", "VALVES", "DEMANDS", "EMITTERS", "LEAKAGE"),
    *("STATUS", "PATTERNS", "CURVES", "CONTROLS", "RULES", "TIMES", "OPTIONS"),
)


@dataclass(frozen=True)
class Preparation:
    """A prepared model, and the numbers that it gives to the links and the nodes."""

    model: PreparedModel
    link_numbers: dict[str, int]
    # By number. An ID that the rebuilding made ends with that of the link or node that it serves.
    node_ids: list[str]
    # By link: another whose failure is just the same, or else the link itself.
    same_failures: Sequence[int]
    # The words of the lines that shape the hydraulics, in every section but that of the pipes.
    other_lines: list[Sequence[str]]

    @cached_property
    def link_ids(self) -> list[str]:
        """The ID of each link, by number."""
        return list(self.link_numbers)

    @cached_property
    def node_numbers(self) -> dict[str, int]:
        """The number of each node, by ID."""
        return {name: number for number, name in enumerate(self.node_ids)}

    def differs_only_in_pipes(self, other: "Preparation") -> bool:
        """Say whether two models are the same but for the plain pipes between their nodes."""
        return self._all_but_pipes() == other._all_but_pipes()

    def _all_but_pipes(self) -> tuple[object, ...]:
        model = self.model
        return (
            self.node_ids,
            self.other_lines,
            model.consumers.nodes.tolist(),
            model.consumers.required_heads_m.tolist(),
            [self.link_ids[link] for link in model.switched],
            [tank.flow_through for tank in model.tanks],
            (model.timetable.demand_factors, model.season_factors, model.demand_cv),
        )

    def closure(self, shutdown: Shutdown) -> Closure:
        """Put a shutdown into numbers. A pipe's check valve is a separate link, and stays open."""
        links = frozenset(sorted(self.link_numbers[name] for name in shutdown.links))
        if len(links) == 1:
            links = frozenset(self.same_failures[link] for link in links)
        stops_inflows = shutdown.stops_inflows and bool(self.model.timetable.is_inflow.any())
        return Closure(links, stops_inflows)


def prepare(
    original: EpanetModel,
    hydraulics: Hydraulics,
    required_heads_m: Mapping[str, float],
    notes: Notes,
) -> Preparation:
    """Rebuild a model to be driven by pressure, and number it.

    Consumers are numbered in the order of `required_heads_m`.
    """
    demands = group_demands(original, one_pattern=hydraulics.hourly_factors is not None)
    groups = _distinct_groups(demands)
    timetable = build_timetable(original, groups, hydraulics.hourly_factors, notes)
    if hydraulics.hourly_factors is None and not any(group.pattern for group in groups):
        notes.assume("assume.flat_demand")
    demand_cv = hydraulics.demand_cv
    if demand_cv is None:
        demand_cv = DEFAULT_DEMAND_CV
        notes.assume("assume.demand_cv", value=DEFAULT_DEMAND_CV)
    season_factors = [season.demand_factor for season in hydraulics.seasons]

    rebuilt = make_pressure_driven(original, demands, groups, timetable, required_heads_m)
    model = rebuilt.model
    node_numbers = {name: number for number, name in enumerate(model.nodes)}
    link_numbers = {name: number for number, name in enumerate(model.links)}
    switched_links = {*model.pumps, *model.schedule.controlled_links}
    valves = model.valves.values()
    prepared = PreparedModel(
        text=SolverText(model).text,
        metres=model.metres,
        litres_per_s=FLOW_UNITS[model.flow_unit],
        node_count=len(node_numbers),
        edges=[
            Edge(node_numbers[link.start], node_numbers[link.end], link.one_way)
            for link in model.links.values()
        ],
        first_states=[_first_state(link) for link in model.links.values()],
        switched=sorted(link_numbers[name] for name in switched_links),
        closed_by_time=sorted(link_numbers[name] for name in _links_closed_by_time(model)),
        pressure_valves=frozenset(
            link_numbers[valve.id] for valve in valves if valve.valve_type in PRESSURE_VALVES
        ),
        regulators=frozenset(
            link_numbers[valve.id] for valve in valves if valve.valve_type != "GPV"
        ),
        # Stations are found in the model as drawn, without the pipes that the rebuilding adds.
        pumps=prepare_pumps(original, link_numbers),
        reservoirs=[node_numbers[name] for name in model.reservoirs if name != SPILLWAY],
        tanks=prepare_tanks(model, node_numbers, link_numbers),
        watched_nodes=sorted(node_numbers[name] for name in _watched_nodes(model)),
        watched_links=sorted(link_numbers[name] for name in _watched_links(model)),
        watched_flows=sorted(link_numbers[name] for name in _watched_flows(model)),
        districts=_label_districts(model, node_numbers),
        consumers=_number_consumers(model, required_heads_m, demands, groups, node_numbers),
        stubs=_number_stubs(rebuilt.stubs, required_heads_m, link_numbers),
        base_demands=_number_demands(demands, groups, rebuilt.stubs, node_numbers),
        timetable=timetable,
        in_time=_needs_runs_in_time(model, timetable),
        proportional=len(groups) == 1 and _has_only_pipes_from_one_source(model),
        season_factors=season_factors if season_factors else [1.0],
        demand_cv=demand_cv,
        full_loop=hydraulics.full_loop,
        reacting_links=frozenset(sorted(link_numbers[name] for name in _reacting_links(model))),
    )
    same_failures: Sequence[int] = range(len(link_numbers))
    if prepared.is_large and not model.lines("EMITTERS") and not model.lines("LEAKAGE"):
        same_failures = first_pipes_of_series(prepared)
    other_lines: list[Sequence[str]] = []
    for section in _SECTIONS_BUT_PIPES:
        other_lines += [line.words for line in model.lines(section)]
    return Preparation(prepared, link_numbers, list(node_numbers), same_failures, other_lines)


def _distinct_groups(demands: GroupedDemands) -> list[DemandGroup]:
    """Return the groups of demands, in the order in which they first appear."""
    return list(dict.fromkeys(chain.from_iterable(demands.values())))


def _number_consumers(
    model: EpanetModel,
    required_heads_m: Mapping[str, float],
    demands: GroupedDemands,
    groups: list[DemandGroup],
    node_numbers: Mapping[str, int],
) -> Consumers:
    """Gather the consumers' nodes, elevations, required heads and demands into arrays."""
    demand_rows = []
    for name in required_heads_m:
        by_group = demands.get(name, {})
        demand_rows.append([by_group.get(group, 0.0) for group in groups])
    return Consumers(
        nodes=np.array([node_numbers[name] for name in required_heads_m]),
        elevations_m=np.array([model.nodes[name].elevation_m for name in required_heads_m]),
        required_heads_m=np.array(list(required_heads_m.values())),
        demands=np.array(demand_rows),
    )


def _number_stubs(
    stub_ids: Mapping[str, str],
    required_heads_m: Mapping[str, float],
    link_numbers: Mapping[str, int],
) -> list[Stub]:
    """Return the stubs, each with the head that its consumer needs above the least required one."""
    least_head_m = min(required_heads_m.values())
    stubs = []
    for consumer, (name, head_m) in enumerate(required_heads_m.items()):
        if name in stub_ids:
            stubs.append(Stub(link_numbers[stub_ids[name]], consumer, head_m - least_head_m))
    return stubs


def _number_demands(
    demands: GroupedDemands,
    groups: list[DemandGroup],
    stub_ids: Mapping[str, str],
    node_numbers: Mapping[str, int],
) -> dict[int, BaseDemands]:
    """Return the base demands by the node that draws them: the junction, or the end of its stub."""
    group_numbers = {group: number for number, group in enumerate(groups)}
    by_node = {}
    for junction, by_group in demands.items():
        if by_group:
            node = node_numbers[stub_ids.get(junction, junction)]
            by_node[node] = {group_numbers[group]: base for group, base in by_group.items()}
    return by_node


def _first_state(link: ModelLink) -> LinkState | None:
    """Return a link's state at the start, or None for a check valve."""
    if link.kind == "pipe" and link.one_way:
        return None
    if link.starts_closed:
        return CLOSED
    is_number = not link.setting[0].isalpha()
    if is_number:
        return LinkState(open=True, setting=float(link.setting))
    if link.kind == "pump":
        # An open pump runs at its full speed.
        return LinkState(open=True, setting=1.0)
    return OPEN


def _links_closed_by_time(model: EpanetModel) -> set[str]:
    """Return the links that a timed control closes by an order that EPANET may drop."""
    links = set()
    for control in model.schedule.controls:
        for action in control.actions:
            # A simple control stops a pump by its speed, and that order is never dropped.
            stops_by_speed = not control.is_rule and action.link in model.pumps
            if control.reads_time and action.closes and not stops_by_speed:
                links.add(action.link)
    return links


def _watched_nodes(model: EpanetModel) -> set[str]:
    """Return the nodes of which a control reads anything but a tank's level."""
    return set(chain.from_iterable(control.nodes for control in model.schedule.controls))


def _watched_links(model: EpanetModel) -> set[str]:
    """Return the links that a control reads, with the check valves that were split off them."""
    links = set(chain.from_iterable(control.links for control in model.schedule.controls))
    check_valves = {check_valve_id(name) for name in links} & model.links.keys()
    return links | check_valves


def _watched_flows(model: EpanetModel) -> set[str]:
    """Return the links whose flow a rule reads."""
    return set(chain.from_iterable(control.flows for control in model.schedule.controls))


def _reacting_links(model: EpanetModel) -> set[str]:
    """Return the links that a control switches by a pressure, a flow, a demand or a status."""
    links: set[str] = set()
    for control in model.schedule.controls:
        if control.nodes or control.links or control.reads_total_demand:
            links.update(action.link for action in control.actions)
    return links


def _needs_runs_in_time(model: EpanetModel, timetable: Timetable) -> bool:
    """Say whether the model remembers the past, or has too many steps for steady states."""
    if model.tanks or model.schedule.controls:
        return True
    if any(pump.speed_pattern for pump in model.pumps.values()):
        return True
    return timetable.step_count > _MOST_STEADY_STEPS


def _has_only_pipes_from_one_source(model: EpanetModel) -> bool:
    other_sections = ("TANKS", "PUMPS", "VALVES", "EMITTERS", "LEAKAGE")
    return len(model.reservoirs) == 1 and not any(map(model.lines, other_sections))


def _label_districts(model: EpanetModel, node_numbers: Mapping[str, int]) -> Integers:
    """Return each node's district.

    Nodes share a district if links or controls tie them together, other than through a reservoir.
    """
    ties = [(link.start, link.end) for link in model.links.values()]
    for control in model.schedule.controls:
        nodes = [node for node in _nodes_of_control(model, control) if node not in model.reservoirs]
        ties += [(nodes[0], node) for node in nodes]
    numbered_ties = [
        (node_numbers[first], node_numbers[second])
        for first, second in ties
        if first not in model.reservoirs and second not in model.reservoirs
    ]
    return np.array(component_labels(len(node_numbers), numbered_ties))


def _nodes_of_control(model: EpanetModel, control: Control) -> list[str]:
    """Return the nodes that a control reads, and the ends of the links that it reads or sets."""
    nodes = list(control.nodes)
    nodes += [trigger.tank for trigger in control.levels]
    switched_links = [action.link for action in control.actions]
    for name in (*control.links, *switched_links):
        nodes += [model.links[name].start, model.links[name].end]
    return nodes
