"""Finds the consumers that normal operation may leave without water in ways that were not counted.

There are two such ways. By pressure, a tank may still be falling when the simulation ends. By
connection, which knows nothing of time, a link may be shut for part of the day.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from checker.hydraulics.results import DEEPEST_VACUUM_M
from checker.language.messages import Message
from checker.model.epanet import EpanetModel
from checker.model.hydraulics import Hydraulics
from checker.model.indicators import Subject
from checker.model.project import Notes
from checker.model.units import SECONDS_PER_DAY
from checker.reliability.network.connection.cut_off import Connection
from checker.reliability.network.graph.network_graph import NetworkGraph, reach_over
from checker.reliability.network.guards import keep_from_passing
from checker.reliability.network.pressure.states import SolvedFailures


def guard_emptying_tanks(
    consumers: list[Subject], hydraulics: Hydraulics, solved: SolvedFailures, notes: Notes
) -> None:
    """Warn of the tanks that run dry with no failure, and pass nobody on one that still falls."""
    tank_ids = list(solved.problem.model.tanks)
    for season, normal in enumerate(solved.solution.normal):
        warnings = []
        for tank in normal.unregulated_tanks:
            warnings.append(Message("warn.tank_unregulated", tank=tank_ids[tank]))
        still_falling = []
        for emptying in normal.emptying_tanks:
            tank_id = tank_ids[emptying.tank]
            if emptying.seen:
                warnings.append(Message("warn.tank_empties", tank=tank_id, day=emptying.day))
            else:
                warnings.append(Message("warn.tank_will_empty", tank=tank_id, day=emptying.day))
                still_falling.append(tank_id)

        for warning in warnings:
            if hydraulics.seasons:
                notes.warn(
                    "warn.in_season", season=hydraulics.seasons[season].name, warning=warning
                )
            else:
                notes.warnings.append(warning)
        for index in normal.unsettled.tolist():
            keep_from_passing(consumers[index], Message("reason.tank_falling", tanks=still_falling))


def doubt_of_normal_operation(solved: SolvedFailures) -> Message | None:
    """Return why normal operation may be worse than was run, for what is solved around it."""
    solution = solved.solution
    tank_ids = list(solved.problem.model.tanks)
    falling: dict[str, None] = {}
    for normal in solution.normal:
        falling |= {tank_ids[one.tank]: None for one in normal.emptying_tanks if not one.seen}
    if falling:
        return Message("reason.tank_falling", tanks=list(falling))
    for crest in solution.crests_in_normal_operation.values():
        return Message("reason.siphon", node=solution.crest_ids[crest], depth=DEEPEST_VACUUM_M)
    return None


def name_moment(solved: SolvedFailures, season: int, time_s: int) -> tuple[str | None, str]:
    """Return a moment's season, if the project has seasons, and its time of day."""
    seasons = solved.problem.hydraulics.seasons
    minutes = (solved.solution.clock_start_s + time_s) % SECONDS_PER_DAY // 60
    return seasons[season].name if seasons else None, f"{minutes // 60:02}:{minutes % 60:02}"


def guard_scheduled_links(
    consumers: list[Subject],
    graph: NetworkGraph,
    model: EpanetModel,
    connection_of: Callable[[NetworkGraph], Connection],
    notes: Notes,
) -> None:
    """Pass nobody who loses their path to water, or their spare path, while a link is shut."""
    shut = {graph.link_numbers[link_id] for link_id in _links_shut_at_times(model)}
    if not shut:
        return
    reach = reach_over(graph.links, len(graph.nodes), graph.sources + graph.tanks)
    nodes_at_risk = reach.cut_off(shut)
    # A resting pump can be started when it is needed, so it still counts as a spare path.
    shut_lines = {index for index in shut if graph.links[index].kind != "pump"}
    if shut_lines:
        nodes_at_risk |= _nodes_with_fewer_paths(graph, shut_lines, connection_of)

    guarded = []
    for consumer, node in zip(consumers, graph.consumers, strict=True):
        if node in nodes_at_risk:
            keep_from_passing(consumer, Message("reason.scheduled"))
            guarded.append(consumer.id)
    if guarded:
        notes.warn("warn.scheduled", consumers=guarded)


def _links_shut_at_times(model: EpanetModel) -> set[str]:
    """Return the IDs of the links that a timetable, a zero flow or a zero speed stops."""
    link_ids = set(model.schedule.links_shut_by_time)
    for valve in model.valves.values():
        if valve.valve_type == "FCV" and _is_zero(valve.setting):
            link_ids.add(valve.id)
    for pump in model.pumps.values():
        if pump.speed_pattern and min(model.patterns[pump.speed_pattern]) <= 0:
            link_ids.add(pump.id)
    return link_ids


def _is_zero(setting: str) -> bool:
    """Tell whether a valve's setting, which may also be a word such as OPEN, is the number 0."""
    return not setting[:1].isalpha() and float(setting) == 0


def _nodes_with_fewer_paths(
    graph: NetworkGraph, shut: set[int], connection_of: Callable[[NetworkGraph], Connection]
) -> set[int]:
    """Return the consumers' nodes that more failures cut off while these links are shut."""
    links = list(graph.links)
    for index in shut:
        links[index] = replace(links[index], usable=False)
    usual_counts = connection_of(graph).losses.count_by_consumer()
    counts_while_shut = connection_of(replace(graph, links=links)).losses.count_by_consumer()
    exposed = np.flatnonzero(counts_while_shut > usual_counts).tolist()
    return {graph.consumers[consumer] for consumer in exposed}
