"""Lay a second line beside a main, or beside the pipes with most blame."""

from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.facility import Facility
from checker.model.units import METRES_PER_KM
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import NewPipe, network_of, with_facility, with_new_pipes


def propose(context: Context) -> Iterator[Ladder[int]]:
    """A second line is as large as the first."""
    for facility in (item.facility for item in context.blamed_facilities):
        if facility.kind == "main" and not facility.reserve and context.units_left(facility.id) > 0:
            yield Ladder([1], partial(_of_facility, facility))
    if network := context.network:
        nodes, model = network.graph.nodes, network_of(context.project).model
        # A twin would run while the control keeps its pipe shut.
        controlled = model.schedule.controlled_links if model else frozenset()
        pipes = [
            context.new_pipe(nodes[link.edge.start], nodes[link.edge.end], link.length_km, link)
            for link, _ in context.blamed_pipes
            if link.usable
            and link.id not in controlled
            and link.length_km * METRES_PER_KM <= context.bounds.longest_new_link_m
        ]
        yield Ladder(range(1, len(pipes) + 1), lambda count: _of_pipes(pipes[:count]))


def _of_facility(facility: Facility, count: int) -> Change:
    lines = facility.lines and max(facility.lines, facility.working or 1) + count
    return Change(
        "double_main",
        Message("remedy.double_facility", facility=facility.id),
        partial(
            with_facility,
            name=facility.id,
            working=facility.working or 1,
            reserve=count,
            lines=lines,
        ),
        [facility.id],
        {"main": count},
    )


def _of_pipes(pipes: list[NewPipe]) -> Change:
    names, length_km = [pipe.like for pipe in pipes], sum(pipe.length_km for pipe in pipes)
    return Change(
        "double_main",
        Message("remedy.double_pipes", pipes=names, km=length_km),
        partial(with_new_pipes, pipes=pipes),
        names,
        {"pipe_km": length_km},
    )
