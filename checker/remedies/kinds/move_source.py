"""Move the well of a branched network to the centre of equal reliability."""

from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.network import Consumer
from checker.model.project import Project
from checker.remedies.candidate import CandidateRemedy, RemedySizes, WorkItem
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import network_of, with_network


def propose(context: RemedyContext) -> Iterator[RemedySizes[str]]:
    """Offer the best node for the source, if the source is not there already.

    Only a network of plain tables, without hydraulics, can be checked so: the water level of a well
    that is not yet drilled is not known.
    """
    network = context.project.network
    if network is None or network.model is not None or network.pumps or context.project.hydraulics:
        return
    best_node = context.system_values.get("best_source_node")
    if best_node is not None and best_node not in network.sources:
        yield RemedySizes([str(best_node)], partial(_move_source, network.sources[0]))


def _move_source(old_node: str, new_node: str) -> CandidateRemedy:
    description = Message("remedy.move_source", before=old_node, node=new_node)
    return CandidateRemedy(
        kind="move_source",
        description=description,
        apply=partial(_with_source_at, node=new_node),
        elements=[new_node],
        quantities={"source": 1},
        items=[WorkItem(description, {"source": 1}, elements=[new_node], nodes=[new_node])],
    )


def _with_source_at(project: Project, node: str) -> Project:
    """Make a node the only source, and have the facilities feed it."""
    network = network_of(project)
    consumers = list(network.consumers)
    # With no demands every node but a source is a consumer, so this one must be listed to stay.
    has_demands = any(row.demand_l_per_s for row in network.nodes)
    is_listed = any(consumer.id == node for consumer in consumers)
    if not has_demands and not is_listed:
        consumers.append(Consumer(id=node))
    facilities = [
        facility.with_changes(feeds=node) if facility.feeds else facility
        for facility in project.facilities
    ]
    moved = with_network(project, sources=[node], consumers=consumers)
    return moved.with_changes(facilities=facilities)


# A better site for the well is worth knowing of whenever consumers fail, even if it mends nothing.
DEFINITION = RemedyDefinition(
    kind="move_source",
    propose=propose,
    tried_for_any_consumer=True,
    always_reported=True,
    headline_indicator="mtbf_h",
)
