"""Replace the pipes that cause most harm for their length with a better material."""

from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.reliability.network.graph.network_graph import Link
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import with_pipes


def propose(context: Context) -> Iterator[Ladder[int]]:
    """Diameter and roughness stay as they are, so no head changes."""
    better = [
        (link, rate)
        for link, _ in context.blamed_pipes
        if (rate := context.new_pipe_rate(link.diameter_mm)) is not None
        and rate * link.length_km < link.rate_per_year
    ]
    yield Ladder(range(1, len(better) + 1), lambda count: _change(context, better[:count]))


def _change(context: Context, pipes: list[tuple[Link, float]]) -> Change:
    names, length_km = [link.id for link, _ in pipes], sum(link.length_km for link, _ in pipes)
    material = context.new_material
    columns = {
        link.id: {"material": material, "failure_rate_per_km_year": rate, "year": None}
        for link, rate in pipes
    }
    title = context.materials.title(material)
    return Change(
        "replace_pipes",
        Message(
            "remedy.replace_pipes", pipes=names, count=len(names), km=length_km, material=title
        ),
        partial(with_pipes, changes=columns),
        names,
        {"pipe_km": length_km},
    )
