"""Lay a second line, as large as the first, beside a main or beside pipes of the network."""

from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.facility import Facility
from checker.remedies.candidate import CandidateRemedy, RemedySizes
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import with_facility
from checker.remedies.laying import lay_pipes, pipes_to_protect, second_line


def propose(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    """Offer one more line for a main with no reserve, and a second line for ever more pipes."""
    for equipment in context.contributing_facilities:
        facility = equipment.facility
        if facility.kind == "main" and not facility.reserve and context.units_left(facility.id) > 0:
            yield RemedySizes([1], partial(_double_facility, facility))

    if context.contributing_pipes:
        context.require_new_solve()
    lines = {}
    links = []
    for link, _ in context.contributing_pipes:
        if line := second_line(context, link):
            lines[link.id] = line
            links.append(link)
    protected = pipes_to_protect(context, links)
    in_order = [lines[link.id] for link in protected.links]
    yield RemedySizes(protected.counts, lambda count: lay_pipes(context, in_order[:count]))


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


DEFINITION = RemedyDefinition(kind="double_main", propose=propose, uses_new_material=True)
