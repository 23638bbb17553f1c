"""Move the well of a branched network to the centre of equal reliability."""

from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.network import Consumer
from checker.model.project import Project
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import network_of, with_network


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
        facilities = [f.with_changes(feeds=node) if f.feeds else f for f in project.facilities]
        network = network_of(project)
        consumers = list(network.consumers)
        # With no demands every node but a source is a consumer, so this one must be listed to stay.
        has_demands = any(row.demand_l_per_s for row in network.nodes)
        if not has_demands and node not in [consumer.id for consumer in consumers]:
            consumers.append(Consumer(id=node))
        return with_network(project, sources=[node], consumers=consumers).with_changes(
            facilities=facilities
        )

    description = Message("remedy.move_source", before=source, node=node)
    return Change("move_source", description, apply, [node], {"source": 1})
