"""Lay a second line, as large as the first, beside a main or beside pipes of the network."""

from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.facility import Facility
from checker.model.units import METRES_PER_KM
from checker.remedies.candidate import CandidateRemedy, RemedySizes
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import NewPipe, network_of, with_facility, with_new_pipes


def propose(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    """Offer one more line for a main with no reserve, and a second line for ever more pipes."""
    for equipment in context.contributing_facilities:
        facility = equipment.facility
        if facility.kind == "main" and not facility.reserve and context.units_left(facility.id) > 0:
            yield RemedySizes([1], partial(_double_facility, facility))
    pipes = _second_lines(context)
    yield RemedySizes(range(1, len(pipes) + 1), lambda count: _double_pipes(pipes[:count]))


def _second_lines(context: RemedyContext) -> list[NewPipe]:
    """Return a second line for each contributing pipe that may have one, the best first."""
    if context.network is None:
        return []
    nodes = context.network.graph.nodes
    model = network_of(context.project).model
    # A second line would carry water while a control keeps the first one shut.
    controlled = model.schedule.controlled_links if model else frozenset()
    pipes = []
    for link, _ in context.contributing_pipes:
        is_short_enough = link.length_km * METRES_PER_KM <= context.bounds.longest_new_link_m
        if link.usable and link.id not in controlled and is_short_enough:
            start = nodes[link.edge.start]
            end = nodes[link.edge.end]
            pipes.append(context.new_pipe(start, end, link.length_km, like=link))
    return pipes


def _double_facility(facility: Facility, count: int) -> CandidateRemedy:
    """Return the remedy that gives reserve lines to a main which is described as a facility."""
    working = facility.working or 1
    # A number of lines that the project does not state stays unstated.
    lines = facility.lines
    if lines:
        lines = max(lines, working) + count
    return CandidateRemedy(
        kind="double_main",
        description=Message("remedy.double_facility", facility=facility.id),
        apply=partial(
            with_facility, facility_id=facility.id, working=working, reserve=count, lines=lines
        ),
        elements=[facility.id],
        quantities={"main": count},
    )


def _double_pipes(pipes: list[NewPipe]) -> CandidateRemedy:
    doubled_ids = [pipe.like for pipe in pipes]
    length_km = sum(pipe.length_km for pipe in pipes)
    return CandidateRemedy(
        kind="double_main",
        description=Message("remedy.double_pipes", pipes=doubled_ids, km=length_km),
        apply=partial(with_new_pipes, pipes=pipes),
        elements=doubled_ids,
        quantities={"pipe_km": length_km},
    )


DEFINITION = RemedyDefinition(
    kind="double_main", propose=propose, lays_pipes=True, uses_new_material=True
)
