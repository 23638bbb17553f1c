"""Move the well of a branched network to the centre of equal reliability."""

from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.project import Project
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import with_network


def propose(context: Context) -> Iterator[Ladder[str]]:
    """Only without hydraulics: the water level of a well that is not yet drilled is not known."""
    project = context.project
    best = context.assessment.analysis.indicators.system.values.get("best_source_node")
    network = project.network
    if (
        network
        and network.model is None
        and not network.pumps
        and not project.hydraulics
        and best not in (None, *network.sources)
    ):
        yield Ladder([str(best)], partial(_change, network.sources[0]), advisory=True)


def _change(source: str, node: str) -> Change:
    def apply(project: Project) -> Project:
        facilities = [f.but(feeds=node) if f.feeds else f for f in project.facilities]
        return with_network(project, sources=[node]).but(facilities=facilities)

    description = Message("remedy.move_source", before=source, node=node)
    return Change("move_source", description, apply, [node], {"source": 1})
