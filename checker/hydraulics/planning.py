"""A model and a project's settings to the scenario that workers solve."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from checker.graphs.reach import Edge
from checker.hydraulics.controls import read_controls
from checker.hydraulics.day import Day, Hour
from checker.hydraulics.points import Demands
from checker.hydraulics.rehearsal import rehearsal_text
from checker.hydraulics.rigging import Rig, rig
from checker.hydraulics.scenario import Scenario, Setting, Stub, Switch, Tank
from checker.hydraulics.solver_text import SolverText
from checker.hydraulics.stations import station_mates
from checker.model.epanet import FLOW_UNITS, EpanetModel, ModelLink, is_closed
from checker.model.hydraulics import DEFAULT_DEMAND_CV, Hydraulics
from checker.model.project import Notes


@dataclass(frozen=True)
class Plan:
    """A scenario, and the numbers that it gives to the model's links."""

    scenario: Scenario
    links: dict[str, int]


def plan(
    model: EpanetModel, hydraulics: Hydraulics, required_heads: Mapping[str, float], notes: Notes
) -> Plan:
    """Consumers are numbered in the order of `required_heads`."""
    controls = read_controls(model)
    rigged = rig(model, controls, required_heads, hydraulics.hourly_factors is not None)
    built = rigged.model
    nodes = {name: index for index, name in enumerate(built.nodes)}
    links = {name: index for index, name in enumerate(built.links)}
    day = Day(model, own_demands=hydraulics.hourly_factors is None)
    demands = _demands(rigged, day, hydraulics, notes)
    alike: dict[Hour, list[int]] = {}
    for number, hour in enumerate(day.hours(controls)):
        alike.setdefault(hour, []).append(number)
    regimes = [
        demands.regime(
            numbers,
            {links[name]: _setting(built.links[name], text) for name, text in hour.settings},
            {nodes[name]: head for name, head in hour.reservoir_heads},
            hour.run_hour,
        )
        for hour, numbers in alike.items()
    ]
    switches: dict[str, list[Switch]] = {"junction": [], "tank": [], "reservoir": []}
    for link, text, node, below, threshold in controls.on_nodes:
        switch = Switch(
            links[link], _setting(built.links[link], text), nodes[node], below, threshold
        )
        switches[built.nodes[node].kind].append(switch)
    # Such controls can make a head rise with demand, and the shortcuts rest on its falling.
    reactive = bool(switches["junction"] or controls.rules)
    if reactive:
        notes.assume("assume.reactive_controls")
    own_numbers = {name: index for index, name in enumerate(model.nodes)}
    lowest = min(required_heads.values())
    scenario = Scenario(
        text=SolverText(built).text,
        metres=built.metres,
        litres_per_s=FLOW_UNITS[built.flow_unit],
        node_count=len(nodes),
        edges=[Edge(nodes[x.start], nodes[x.end], x.one_way) for x in built.links.values()],
        settings=[
            None if link.kind == "pipe" and link.one_way else _setting(link, link.setting)
            for link in built.links.values()
        ],
        reservoirs=[nodes[node.id] for node in built.nodes.values() if node.kind == "reservoir"],
        tanks={
            nodes[node.id]: Tank(float(node.line.words[2]), float(node.line.words[3]))
            for node in built.nodes.values()
            if node.kind == "tank"
        },
        level_switches=switches["tank"],
        pressure_switches=switches["junction"],
        rule_links=sorted({links[link] for rule in controls.rules for link, _ in rule.actions}),
        station_mates={
            links[pump]: [links[mate] for mate in mates]
            for pump, mates in station_mates(model).items()
        },
        base_demands={
            nodes[rigged.stubs.get(name, name)]: list(sums.values())
            for name, sums in rigged.demands.items()
            if sums
        },
        consumer_nodes=np.array([nodes[name] for name in required_heads]),
        elevations_m=np.array([built.nodes[name].elevation_m for name in required_heads]),
        required_heads_m=np.array(list(required_heads.values())),
        demands=np.array(
            [[rigged.demands[name].get(g, 0.0) for g in rigged.groups] for name in required_heads]
        ),
        stubs=[
            Stub(links[rigged.stubs[name]], consumer, head - lowest)
            for consumer, (name, head) in enumerate(required_heads.items())
            if name in rigged.stubs
        ],
        regimes=regimes,
        season_count=max(1, len(hydraulics.seasons)),
        full_loop=hydraulics.full_loop or reactive,
        proportional=_is_proportional(rigged),
        rehearsal=rehearsal_text(model, controls, hydraulics),
        rehearsal_nodes=np.array([own_numbers[name] for name in required_heads]),
    )
    return Plan(scenario, links)


def _is_proportional(rigged: Rig) -> bool:
    model = rigged.model
    sources = sum(node.kind != "junction" for node in model.nodes.values())
    bending = ("TANKS", "PUMPS", "VALVES", "EMITTERS", "LEAKAGE")
    return sources == len(rigged.groups) == 1 and not any(map(model.lines, bending))


def _setting(link: ModelLink, text: str) -> Setting:
    if text == "ACTIVE":
        text = link.setting
    if is_closed(link.kind, text):
        return Setting(False)
    return Setting(True, None if link.kind == "pipe" or text[0].isalpha() else float(text))


def _demands(rigged: Rig, day: Day, hydraulics: Hydraulics, notes: Notes) -> Demands:
    given = hydraulics.hourly_factors
    if given is None and not any(group.pattern for group in rigged.groups):
        notes.assume("assume.flat_demand")
    elif given is None and day.days > 1:
        notes.assume("assume.peak_day", day=day.number + 1, days=day.days)
    if hydraulics.demand_cv is None:
        notes.assume("assume.demand_cv", value=DEFAULT_DEMAND_CV)
    factors = [
        -day.factors(pattern) if is_inflow else np.array(given or day.factors(pattern))
        for pattern, is_inflow in rigged.groups
    ]
    totals = dict.fromkeys(rigged.groups, 0.0)
    for sums in rigged.demands.values():
        for group, base in sums.items():
            totals[group] += base
    return Demands(
        np.column_stack(factors),
        np.array(list(totals.values())),
        [group.is_inflow for group in rigged.groups],
        np.array([season.demand_factor for season in hydraulics.seasons] or [1.0]),
        DEFAULT_DEMAND_CV if hydraulics.demand_cv is None else hydraulics.demand_cv,
    )
