"""A model and a project's settings to the numbered model that workers solve."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from checker.graphs.components import component_labels
from checker.graphs.reach import Edge
from checker.hydraulics.arrays import Integers
from checker.hydraulics.preparing.prepared import (
    CLOSED,
    OPEN,
    Closure,
    Consumers,
    LinkState,
    PreparedModel,
    PreparedPump,
    Stub,
    Tank,
)
from checker.hydraulics.preparing.pressure_driven import (
    SPILLWAY,
    check_valve_of,
    grouped_demands,
    pressure_driven,
)
from checker.hydraulics.preparing.solver_text import SolverText
from checker.hydraulics.preparing.timetable import timetable_of
from checker.hydraulics.results import Shutdown
from checker.model.epanet import (
    FLOW_UNITS,
    PRESSURE_VALVES,
    EpanetModel,
    ModelLink,
    ModelPump,
    ModelTank,
)
from checker.model.epanet_stations import stations
from checker.model.hydraulics import DEFAULT_DEMAND_CV, Hydraulics
from checker.model.project import Notes

# With more steps than this, the steady method's table of heads would not fit in memory.
_MOST_STEADY_STEPS = 1000
_NOMINAL_PUMP_HEAD_M = 50
_KILOWATTS_PER_HORSEPOWER = 0.7457
_GRAVITY_M_PER_S2 = 9.81


@dataclass(frozen=True)
class Preparation:
    """A prepared model, and the numbers that it gives to the links."""

    model: PreparedModel
    link_numbers: dict[str, int]

    def closure(self, shutdown: Shutdown) -> Closure:
        """A shutdown in numbers. A pipe's check valve is a link of its own, which stays open."""
        links = frozenset(sorted(self.link_numbers[name] for name in shutdown.links))
        return Closure(links, shutdown.stops_inflows and bool(self.model.timetable.is_inflow.any()))


def prepare(
    original: EpanetModel, hydraulics: Hydraulics, required_heads: Mapping[str, float], notes: Notes
) -> Preparation:
    """Consumers are numbered in the order of `required_heads`."""
    demands = grouped_demands(original, one_pattern=hydraulics.hourly_factors is not None)
    groups = list(dict.fromkeys(group for sums in demands.values() for group in sums))
    timetable = timetable_of(original, groups, hydraulics.hourly_factors, notes)
    if hydraulics.hourly_factors is None and not any(group.pattern for group in groups):
        notes.assume("assume.flat_demand")
    if hydraulics.demand_cv is None:
        notes.assume("assume.demand_cv", value=DEFAULT_DEMAND_CV)

    rebuilt = pressure_driven(original, demands, groups, timetable, required_heads)
    model, stubs = rebuilt.model, rebuilt.stubs
    nodes = {name: number for number, name in enumerate(model.nodes)}
    links = {name: number for number, name in enumerate(model.links)}
    group_numbers = {group: number for number, group in enumerate(groups)}
    base_demands = {}
    for name, sums in demands.items():
        if sums:
            own = [(group_numbers[group], base) for group, base in sums.items()]
            base_demands[nodes[stubs.get(name, name)]] = own
    consumers = Consumers(
        nodes=np.array([nodes[name] for name in required_heads]),
        elevations_m=np.array([model.nodes[name].elevation_m for name in required_heads]),
        required_heads_m=np.array(list(required_heads.values())),
        demands=np.array(
            [[demands.get(name, {}).get(g, 0.0) for g in groups] for name in required_heads]
        ),
    )
    lowest = min(required_heads.values())
    controls = model.schedule.controls
    watched_links = {name for control in controls for name in control.links}
    watched_links |= {check_valve_of(name) for name in watched_links} & links.keys()
    has_schedule = any(pump.speed_pattern for pump in model.pumps.values())
    prepared = PreparedModel(
        text=SolverText(model).text,
        metres=model.metres,
        litres_per_s=FLOW_UNITS[model.flow_unit],
        node_count=len(nodes),
        edges=[Edge(nodes[x.start], nodes[x.end], x.one_way) for x in model.links.values()],
        first_states=[_first_state(link) for link in model.links.values()],
        switched=sorted(links[name] for name in {*model.pumps, *model.schedule.controlled_links}),
        closed_by_time=sorted(links[name] for name in _closed_by_time(model)),
        pressure_valves=frozenset(
            links[valve.id]
            for valve in model.valves.values()
            if valve.valve_type in PRESSURE_VALVES
        ),
        regulators=frozenset(
            links[valve.id] for valve in model.valves.values() if valve.valve_type != "GPV"
        ),
        pumps=_pumps(original, links),
        reservoirs=[nodes[name] for name in model.reservoirs if name != SPILLWAY],
        tanks=_tanks(model, nodes, links),
        watched_nodes=sorted({nodes[name] for control in controls for name in control.nodes}),
        watched_links=sorted(links[name] for name in watched_links),
        districts=_districts(model, nodes),
        consumers=consumers,
        stubs=[
            Stub(links[stubs[name]], consumer, head - lowest)
            for consumer, (name, head) in enumerate(required_heads.items())
            if name in stubs
        ],
        base_demands=base_demands,
        timetable=timetable,
        in_time=bool(model.tanks or controls or has_schedule)
        or timetable.step_count > _MOST_STEADY_STEPS,
        proportional=len(groups) == 1 and _has_only_pipes_from_one_source(model),
        season_factors=[season.demand_factor for season in hydraulics.seasons] or [1.0],
        demand_cv=DEFAULT_DEMAND_CV if hydraulics.demand_cv is None else hydraulics.demand_cv,
        full_loop=hydraulics.full_loop,
    )
    return Preparation(prepared, links)


def _has_only_pipes_from_one_source(model: EpanetModel) -> bool:
    others = ("TANKS", "PUMPS", "VALVES", "EMITTERS", "LEAKAGE")
    return len(model.reservoirs) == 1 and not any(model.lines(section) for section in others)


def _closed_by_time(model: EpanetModel) -> set[str]:
    """A simple control stops a pump by its speed, so that order is never lost."""
    return {
        action.link
        for control in model.schedule.controls
        for action in control.actions
        if control.reads_time
        and action.closes
        and (control.is_rule or action.link not in model.pumps)
    }


def _first_state(link: ModelLink) -> LinkState | None:
    if link.kind == "pipe" and link.one_way:
        return None
    if link.starts_closed:
        return CLOSED
    if not link.setting[0].isalpha():
        return LinkState(True, float(link.setting))
    return LinkState(True, 1.0) if link.kind == "pump" else OPEN


def _tanks(model: EpanetModel, nodes: dict[str, int], links: dict[str, int]) -> list[Tank]:
    link_counts = Counter(end for link in model.links.values() for end in (link.start, link.end))
    tanks = []
    for tank in model.tanks.values():
        switches: set[int] = set()
        cut_out_levels_m = []
        for control in model.schedule.controls:
            for trigger in control.levels:
                if trigger.tank == tank.id:
                    switches.update(links[action.link] for action in control.actions)
                    # A rule may do anything on either side of its level, through ELSE.
                    if control.is_rule or (control.actions[0].closes and not trigger.above):
                        cut_out_levels_m.append(trigger.level_m)
        tanks.append(
            Tank(
                node=nodes[tank.id],
                bottom_m=tank.elevation_m,
                min_level_m=tank.min_level_m,
                max_level_m=tank.max_level_m,
                first_level_m=_first_level_m(model, tank),
                area_m2=model.area_m2(tank),
                flow_through=link_counts[tank.id] > 1,
                switches=frozenset(sorted(switches)),
                cut_out_levels_m=tuple(cut_out_levels_m),
            )
        )
    return tanks


def _first_level_m(model: EpanetModel, tank: ModelTank) -> float:
    """A tank that keeps itself between two levels starts at the upper one, whatever the file says.

    Its cycle would otherwise remember the initial level for ever, as a shift against the clock.
    Any other tank forgets it in the start-up.
    """
    opened_below: set[str] = set()
    closed_above: dict[str, float] = {}
    for control in model.schedule.controls:
        for trigger in control.levels:
            for action in control.actions if trigger.tank == tank.id else ():
                if trigger.above and action.closes:
                    closed_above[action.link] = trigger.level_m
                elif not trigger.above and not action.closes:
                    opened_below.add(action.link)
    off_levels = [level for link, level in closed_above.items() if link in opened_below]
    if not off_levels:
        return tank.initial_level_m
    # Just above, so that the controls are sure to act, and the first statuses are forgotten too.
    return min(max(max(off_levels) + 0.01, tank.min_level_m), tank.max_level_m)


def _pumps(model: EpanetModel, links: dict[str, int]) -> dict[int, PreparedPump]:
    pumps = {}
    for name, station in stations(model).items():
        mates = [links[mate] for mate in station.mates]
        pipework = frozenset(sorted(links[link] for link in station.pipework))
        pumps[links[name]] = PreparedPump(*_duty_point(model, model.pumps[name]), mates, pipework)
    return pumps


def _duty_point(model: EpanetModel, pump: ModelPump) -> tuple[float, float]:
    """Litres a second and metres: the point of its curve at which it gives most power."""
    if pump.curve:
        flow, head = max(model.curves[pump.curve], key=math.prod)
        return flow * FLOW_UNITS[model.flow_unit], head * model.metres
    kilowatts = (pump.power or 0) * (1 if model.metres == 1 else _KILOWATTS_PER_HORSEPOWER)
    return 1000 * kilowatts / _GRAVITY_M_PER_S2 / _NOMINAL_PUMP_HEAD_M, _NOMINAL_PUMP_HEAD_M


def _districts(model: EpanetModel, nodes: dict[str, int]) -> Integers:
    """Label the nodes that links, or controls, tie together other than through a reservoir."""
    ties = [(link.start, link.end) for link in model.links.values()]
    for control in model.schedule.controls:
        names = [*control.nodes, *(trigger.tank for trigger in control.levels)]
        for name in (*control.links, *(action.link for action in control.actions)):
            names += [model.links[name].start, model.links[name].end]
        names = [name for name in names if name not in model.reservoirs]
        ties += [(names[0], name) for name in names]
    pairs = [
        (nodes[first], nodes[second])
        for first, second in ties
        if first not in model.reservoirs and second not in model.reservoirs
    ]
    return np.array(component_labels(len(nodes), pairs))
