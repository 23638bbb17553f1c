"""Replace the pipes that contribute most for their length with pipes of a better material.

Diameter and roughness stay as they are, so no head changes.
"""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from checker.language.messages import Message
from checker.reliability.network.graph.network_graph import Link
from checker.remedies.candidate import CandidateRemedy, RemedySizes, all_but
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import with_pipes
from checker.remedies.laying import pipe_size, relaying_work


class _PipeReplacement(NamedTuple):
    """A pipe, and the failure rate that it would have in the new material."""

    link: Link
    rate_per_km_year: float


def propose(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    """Offer to replace one pipe, then two, and so on, of those that would then fail less often."""
    replacements = []
    for link, _ in context.contributing_pipes:
        new_rate = context.new_pipe_rate(link.diameter_mm)
        if new_rate is not None and new_rate * link.length_km < link.rate_per_year:
            replacements.append(_PipeReplacement(link, new_rate))
    counts = range(1, len(replacements) + 1)
    yield RemedySizes(counts, lambda count: _replace(context, replacements[:count]))


def _replace(context: RemedyContext, replacements: list[_PipeReplacement]) -> CandidateRemedy:
    """Return the remedy that lays these pipes anew."""
    material = context.new_material
    changes = {
        link.id: {"material": material, "failure_rate_per_km_year": rate, "year": None}
        for link, rate in replacements
    }
    pipe_ids = list(changes)
    length_km = sum(replacement.link.length_km for replacement in replacements)
    description = Message(
        "remedy.replace_pipes",
        pipes=pipe_ids,
        count=len(pipe_ids),
        km=length_km,
        material=context.materials.title(material),
    )
    assert context.network is not None
    items = []
    for link, _ in replacements:
        work = Message(
            "remedy.work_replace",
            pipe=link.id,
            size=pipe_size(link.length_km, link.diameter_mm),
            material=context.materials.title(material),
        )
        items.append(relaying_work(work, context.network.graph.nodes, link, link.diameter_mm))
    return CandidateRemedy(
        kind="replace_pipes",
        description=description,
        apply=partial(with_pipes, changes=changes),
        elements=pipe_ids,
        quantities={"pipe_km": length_km},
        items=items,
        without=lambda position: _replace(context, all_but(replacements, position)),
    )


DEFINITION = RemedyDefinition(kind="replace_pipes", propose=propose, uses_new_material=True)
