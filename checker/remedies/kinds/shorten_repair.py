"""Shorten the repair of the elements that lie behind a failure."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from checker.language.messages import Message
from checker.model.facility import SIDE_BLOCKS
from checker.model.project import Project
from checker.model.result import Finding
from checker.reliability.facilities import Equipment
from checker.reliability.network.graph.network_graph import Link
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import with_facility, with_network, with_pipes

_LONGEST_USEFUL_H = 8760


def propose(context: Context) -> Iterator[Ladder[float]]:
    """One measure for each failing facility, and one for all that the rest depends on."""
    for item in context.blamed_facilities:
        if targets := context.on("facility", item.facility.id):
            yield _ladder(context, targets, [], [item])
    if targets := [finding for finding in context.targets if finding.subject != "facility"]:
        rest = Context(context.assessment, targets, context.solver)
        yield _ladder(context, targets, _blamed_links(rest), rest.blamed_facilities)


def _blamed_links(context: Context) -> list[Link]:
    if context.network is None:
        return []
    graph = context.network.graph
    failures = zip(context.network.supply.failures, context.blame, strict=True)
    pumps = [
        graph.links[graph.link_numbers[f.id]] for f, share in failures if f.kind == "pump" and share
    ]
    pipes = {link.id for link, _ in context.blamed_pipes}
    return [link for link in graph.links if link.id in pipes] + pumps


def _times(item: Equipment) -> list[float]:
    return [part.repair_time_h for part in item.parts]


def _ladder(
    context: Context, targets: Sequence[Finding], links: list[Link], equipment: list[Equipment]
) -> Ladder[float]:
    """Whole hours, and any limit in hours that lies between them."""
    times = [link.repair_h for link in links] + [t for item in equipment for t in _times(item)]
    shortest = context.bounds.shortest_repair_h
    longest = max((time for time in times if not math.isnan(time)), default=0)
    limits = {
        f.limit for f in targets if str(f.indicator).endswith("_h") and isinstance(f.limit, float)
    }
    hours = {shortest, *limits, *map(float, range(math.ceil(min(longest, _LONGEST_USEFUL_H))))}
    sizes = sorted((size for size in hours if shortest <= size < longest), reverse=True)
    return Ladder(sizes, partial(_change, links, equipment))


def _change(links: list[Link], equipment: list[Equipment], hours: float) -> Change:
    links = [link for link in links if link.repair_h > hours]
    equipment = [item for item in equipment if any(time > hours for time in _times(item))]
    pipes = [link.id for link in links if link.kind == "pipe"]
    facilities = [item.facility.id for item in equipment]
    has_pumps = len(pipes) < len(links)

    def apply(project: Project) -> Project:
        for item in equipment:
            project = _with_shorter_repairs(project, item, hours)
        if has_pumps:
            project = with_network(project, pump_repair_time_h=hours)
        return (
            with_pipes(project, {name: {"repair_time_h": hours} for name in pipes})
            if pipes
            else project
        )

    where = [
        *[Message("remedy.facilities", names=facilities)] * bool(facilities),
        *[Message("remedy.pumps")] * has_pumps,
        *[Message("remedy.pipes", names=pipes)] * bool(pipes),
    ]
    longest = max(
        [link.repair_h for link in links] + [t for i in equipment for t in _times(i) if t > hours]
    )
    description = Message("remedy.shorten_repair", hours=hours, before=longest, where=where)
    elements = facilities + [link.id for link in links]
    return Change("shorten_repair", description, apply, elements, {"repair_h": longest - hours})


def _with_shorter_repairs(project: Project, item: Equipment, hours: float) -> Project:
    facility = next(f for f in project.facilities if f.id == item.facility.id)
    changes: dict[str, object] = {}
    for block in ("unit", *SIDE_BLOCKS):
        times = [p.repair_time_h for p in item.parts if p.block == block]
        if parts := getattr(facility, block):
            pairs = zip(parts, times, strict=True)
            changes[block] = [
                p.with_changes(repair_time_h=hours) if t > hours else p for p, t in pairs
            ]
        elif times and times[0] > hours:
            changes["repair_time_h"] = hours
    return with_facility(project, facility.id, **changes)
