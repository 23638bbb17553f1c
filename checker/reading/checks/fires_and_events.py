"""Finds the hydrants, and the elements of named events, that the project does not have."""

from collections.abc import Iterator

from checker.language.messages import Message
from checker.model.fire import Hydrant
from checker.model.network import Network
from checker.model.problems import suggestion
from checker.model.project import Project
from checker.reading.checks.key_faults import KeyFault, key_needs_another, repeated_ids
from checker.reading.network_names import element_ids, node_ids

# Finding the nearest known name is slow, so only this many unknown ones get a hint.
_MOST_HINTS = 10


def fire_and_event_faults(project: Project) -> Iterator[KeyFault]:
    """Yield the faults of the sections `fire` and `events`."""
    if project.fire and project.fire.hydrants:
        if project.network is None:
            yield key_needs_another(("fire",), "hydrants", needed="network")
        else:
            yield from _hydrant_faults(project.fire.hydrants, project.network)
    if project.events:
        yield from _event_faults(project)


def _hydrant_faults(hydrants: list[Hydrant], network: Network) -> Iterator[KeyFault]:
    path = ("fire", "hydrants")
    yield from repeated_ids(path, [hydrant.id for hydrant in hydrants])
    if network.file is not None and network.model is None:
        # The model could not be read, and has faults of its own.
        return
    nodes = set(node_ids(network))
    if network.model:
        stores = {*network.model.tanks, *network.model.reservoirs}
    else:
        stores = {tower.id for tower in network.towers}
    unknown_count = 0
    for index, hydrant in enumerate(hydrants):
        if hydrant.id in stores:
            yield KeyFault((*path, index, "id"), Message("error.hydrant_at_tank", value=hydrant.id))
        elif hydrant.id not in nodes:
            unknown_count += 1
            has_hint = unknown_count <= _MOST_HINTS
            hint = suggestion(hydrant.id, sorted(nodes), or_list=False) if has_hint else ""
            message = Message("error.no_such_hydrant", value=hydrant.id, hint=hint)
            yield KeyFault((*path, index, "id"), message)


def _event_faults(project: Project) -> Iterator[KeyFault]:
    yield from repeated_ids(("events",), [event.name for event in project.events], key="name")
    elements = set(element_ids(project))
    network = project.network
    has_pumps = any(facility.has_pumps for facility in project.facilities) or bool(
        network and (network.model.pumps if network.model else network.pumps)
    )
    for index, event in enumerate(project.events):
        if event.pumps and not has_pumps:
            yield KeyFault(("events", index, "pumps"), Message("error.no_pumps_to_stop"))
        unknown = [name for name in event.out if name not in elements]
        for name in unknown[:_MOST_HINTS]:
            hint = suggestion(name, sorted(elements), or_list=False)
            message = Message("error.no_such_element", value=name, hint=hint)
            yield KeyFault(("events", index, "out"), message)
