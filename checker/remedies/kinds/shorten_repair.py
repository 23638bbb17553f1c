"""Shorten the repair of the pipes, pumps and facilities that contribute to a failing finding."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from checker import catalogue
from checker.language.durations import Duration
from checker.language.messages import Message
from checker.model.facility import SIDE_BLOCKS
from checker.model.project import Project
from checker.model.result import Finding
from checker.reliability.facilities import Equipment
from checker.reliability.network.graph.network_graph import Link
from checker.remedies.candidate import CandidateRemedy, RemedySizes
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import with_facility, with_network, with_pipes

_LONGEST_USEFUL_H = 8760


def propose(context: RemedyContext) -> Iterator[RemedySizes[float]]:
    """Offer ever shorter repair times, in hours.

    Each facility that fails a rule of its own gets a remedy to itself. One more remedy covers all
    that contributes to the other findings.
    """
    shortest_h = context.bounds.shortest_repair_h
    for equipment in context.contributing_facilities:
        if targets := context.targets_on("facility", equipment.facility.id):
            yield _offer_times(targets, shortest_h, links=[], facilities=[equipment])

    other_targets = [finding for finding in context.targets if finding.subject != "facility"]
    if other_targets:
        others = replace(context, targets=other_targets)
        yield _offer_times(
            other_targets,
            shortest_h,
            links=_contributing_links(others),
            facilities=others.contributing_facilities,
        )


def _contributing_links(context: RemedyContext) -> list[Link]:
    """Return the pipes that contribute, in the network's own order, and then the pumps."""
    if context.network is None:
        return []
    graph = context.network.graph
    # The pipes that a plan lays are repaired like any others.
    pipe_ids = {*context.contributing_ids("pipe"), *context.critical_pipe_ids}
    pipes = [link for link in graph.links if link.id in pipe_ids]
    pump_ids = context.contributing_ids("pump")
    pumps = [graph.links[graph.link_numbers[pump_id]] for pump_id in pump_ids]
    return pipes + pumps


def _repair_times(links: list[Link], facilities: list[Equipment]) -> list[float]:
    """Return the repair time of every link and of every part of a facility, where it is known."""
    times = [link.repair_h for link in links]
    for equipment in facilities:
        times += [part.repair_time_h for part in equipment.parts]
    return [time for time in times if not math.isnan(time)]


def _offer_times(
    targets: Sequence[Finding], shortest_h: float, links: list[Link], facilities: list[Equipment]
) -> RemedySizes[float]:
    """Offer the whole hours below the longest present repair, and any limit between them."""
    longest_h = max(_repair_times(links, facilities), default=0)
    limits_h = [
        finding.limit
        for finding in targets
        if catalogue.indicators()[finding.indicator or ""].unit == "h"
        and isinstance(finding.limit, float)
    ]
    whole_hours = map(float, range(math.ceil(min(longest_h, _LONGEST_USEFUL_H))))
    times = {shortest_h, *limits_h, *whole_hours}
    allowed = [time for time in times if shortest_h <= time < longest_h]
    return RemedySizes(sorted(allowed, reverse=True), partial(_shorten_repairs, links, facilities))


def _shorten_repairs(
    links: list[Link], facilities: list[Equipment], hours: float
) -> CandidateRemedy:
    """Return the remedy that cuts every longer repair of these elements to so many hours."""
    slow_links = [link for link in links if link.repair_h > hours]
    slow_facilities = [equipment for equipment in facilities if _has_slow_part(equipment, hours)]
    facility_ids = [equipment.facility.id for equipment in slow_facilities]
    pipe_ids = [link.id for link in slow_links if link.kind == "pipe"]
    has_pumps = any(link.kind != "pipe" for link in slow_links)

    def apply(project: Project) -> Project:
        for equipment in slow_facilities:
            project = _with_quicker_parts(project, equipment, hours)
        if has_pumps:
            # The pumps of a network all share one repair time.
            project = with_network(project, pump_repair_time_h=hours)
        if pipe_ids:
            changes = {pipe_id: {"repair_time_h": hours} for pipe_id in pipe_ids}
            project = with_pipes(project, changes)
        return project

    where = []
    if facility_ids:
        where.append(Message("remedy.facilities", names=facility_ids))
    if has_pumps:
        where.append(Message("remedy.pumps"))
    if pipe_ids:
        where.append(
            Message("remedy.pipe" if len(pipe_ids) == 1 else "remedy.pipes", names=pipe_ids)
        )
    longest_h = max(_repair_times(slow_links, slow_facilities))
    return CandidateRemedy(
        kind="shorten_repair",
        description=Message(
            "remedy.shorten_repair", hours=Duration(hours), before=Duration(longest_h), where=where
        ),
        summary=Message("remedy.repair_within", hours=Duration(hours)) if slow_links else None,
        apply=apply,
        elements=facility_ids + [link.id for link in slow_links],
        quantities={"repair_h": longest_h - hours},
    )


def _has_slow_part(equipment: Equipment, hours: float) -> bool:
    return any(part.repair_time_h > hours for part in equipment.parts)


def _with_quicker_parts(project: Project, equipment: Equipment, hours: float) -> Project:
    """Cut the repair time of each of a facility's parts that takes longer than so many hours."""
    facility_id = equipment.facility.id
    facility = next(stated for stated in project.facilities if stated.id == facility_id)
    changes: dict[str, object] = {}
    for block in ("unit", *SIDE_BLOCKS):
        # A part's time may come from the catalogue, so it is read from the analysis.
        times = [part.repair_time_h for part in equipment.parts if part.block == block]
        if stated_parts := getattr(facility, block):
            changes[block] = [
                part.with_changes(repair_time_h=hours) if time > hours else part
                for part, time in zip(stated_parts, times, strict=True)
            ]
        elif times and times[0] > hours:
            # A facility that lists no parts is one part, with the facility's own repair time.
            changes["repair_time_h"] = hours
    return with_facility(project, facility_id, **changes)


DEFINITION = RemedyDefinition(kind="shorten_repair", propose=propose, practice_in="repair_h")
