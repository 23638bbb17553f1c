"""Consumers that normal operation may leave without water in ways that were not counted."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from checker.language.messages import Message
from checker.model.epanet import EpanetModel
from checker.model.hydraulics import Hydraulics
from checker.model.indicators import Subject, widened
from checker.model.project import Notes
from checker.reliability.network.connection.cut_off import Connection
from checker.reliability.network.graph.network_graph import NetworkGraph, reach_over
from checker.reliability.network.interruptions import NEVER_SERVED
from checker.reliability.network.pressure.states import SolvedFailures

_WORST = NEVER_SERVED | {
    "longest_reduction_h": math.inf,
    "design_supply_probability": 0.0,
    "minimum_supply_probability": 0.0,
    "least_free_head_m": -math.inf,
    "section_out_head_m": -math.inf,
    "section_out_share": 0.0,
}


def note_emptying_tanks(
    consumers: list[Subject], hydraulics: Hydraulics, solved: SolvedFailures, notes: Notes
) -> None:
    """Name the tanks that run dry with no failure. Nothing passes on one that is still falling."""
    tanks = list(solved.problem.model.tanks)
    for season, normal in enumerate(solved.solution.normal):
        messages = [
            Message("warn.tank_unregulated", tank=tanks[t]) for t in normal.unregulated_tanks
        ]
        for emptying in normal.emptying_tanks:
            key = "warn.tank_empties" if emptying.seen else "warn.tank_will_empty"
            messages.append(Message(key, tank=tanks[emptying.tank], day=emptying.day))
        for message in messages:
            if hydraulics.seasons:
                name = hydraulics.seasons[season].name
                message = Message("warn.in_season", season=name, warning=message)
            notes.warnings.append(message)
        falling = [tanks[emptying.tank] for emptying in normal.emptying_tanks if not emptying.seen]
        for index in normal.unsettled.tolist():
            keep_from_passing(consumers[index], Message("reason.tank_falling", tanks=falling))


def doubt_by_schedule(
    consumers: list[Subject],
    graph: NetworkGraph,
    model: EpanetModel,
    connection_of: Callable[[NetworkGraph], Connection],
    notes: Notes,
) -> None:
    """Without hydraulics: those who lose their way to water, or its spare, while a link is shut."""
    names = set(model.schedule.links_shut_by_time)
    names |= {v.id for v in model.valves.values() if v.valve_type == "FCV" and _is_zero(v.setting)}
    for pump in model.pumps.values():
        if pump.speed_pattern and min(model.patterns[pump.speed_pattern]) <= 0:
            names.add(pump.id)
    if not names:
        return
    shut = {graph.link_numbers[name] for name in names}
    cut = reach_over(graph.links, len(graph.nodes), graph.sources + graph.tanks).cut_off(shut)
    if lines := {index for index in shut if graph.links[index].kind != "pump"}:
        links = [replace(x, usable=x.usable and i not in lines) for i, x in enumerate(graph.links)]
        usual, then = (connection_of(g).losses for g in (graph, replace(graph, links=links)))
        exposed = then.total(np.ones(len(then.failure))) > usual.total(np.ones(len(usual.failure)))
        cut |= {graph.consumers[index] for index in np.flatnonzero(exposed).tolist()}
    doubted = [
        consumer for consumer, node in zip(consumers, graph.consumers, strict=True) if node in cut
    ]
    for consumer in doubted:
        keep_from_passing(consumer, Message("reason.scheduled"))
    if doubted:
        notes.warn("warn.scheduled", consumers=[consumer.id for consumer in doubted])


def _is_zero(setting: str) -> bool:
    return not setting[:1].isalpha() and float(setting) == 0


def keep_from_passing(consumer: Subject, reason: Message) -> None:
    """Its figures stand as the best case, so it can still fail but cannot pass."""
    for values in (consumer.values, *consumer.periods.values()):
        for name in values.keys() & _WORST.keys():
            values[name] = widened(values[name], _WORST[name], reason)
