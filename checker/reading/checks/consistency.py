"""Finds the faults that show only when the parts of a project are compared with each other."""

from collections.abc import Iterator

from checker import catalogue
from checker.language.messages import Message
from checker.model.facility import SIDE_BLOCKS, Repairable
from checker.model.network import Network
from checker.model.problems import suggestion
from checker.model.project import Project
from checker.reading.checks.fires_and_events import fire_and_event_faults
from checker.reading.checks.hydraulic_inputs import hydraulic_input_faults
from checker.reading.checks.key_faults import KeyFault, KeyPath, key_needs_another, repeated_ids
from checker.reading.checks.network_tables import network_faults

# Finding the nearest known name is slow, so only this many unknown materials get a hint.
_MOST_MATERIAL_HINTS = 100


def find_inconsistencies(project: Project) -> Iterator[KeyFault]:
    """Yield every fault of a project whose values are each valid alone."""
    yield from _unknown_materials(project)
    yield from _facility_faults(project)
    network = project.network
    if network:
        yield from network_faults(network)
        if network.measured_rates and project.operations is None:
            yield key_needs_another(("network",), "measured_rates", needed="operations")
    if project.hydraulics:
        if network is None:
            yield key_needs_another((), "hydraulics", needed="network")
        else:
            yield from hydraulic_input_faults(project.hydraulics, network)
    yield from fire_and_event_faults(project)
    if project.operations:
        zone_ids = [zone.id for zone in project.operations.zones]
        yield from repeated_ids(("operations", "zones"), zone_ids)


def _unknown_materials(project: Project) -> Iterator[KeyFault]:
    """Yield a fault for each material whose failure law is needed and is not known."""
    materials = catalogue.Materials(project.materials)
    needed = _needed_materials(project)
    unknown = {name for name in set(needed.values()) if name and not materials.key(name)}
    known_names = list(materials.laws)
    for law in materials.laws.values():
        if law.name:
            known_names += law.name.values()
    hints = {
        name: suggestion(name, known_names, or_list=False)
        for name in sorted(unknown)[:_MOST_MATERIAL_HINTS]
    }
    for path, name in needed.items():
        if name in unknown:
            message = Message("error.unknown_material", value=name, hint=hints.get(name, ""))
            yield KeyFault(path, message)


def _needed_materials(project: Project) -> dict[KeyPath, str | None]:
    """Return each material that must have a failure law, by the path of the key that names it."""
    needed: dict[KeyPath, str | None] = {("remedies", "material"): project.remedies.material}
    network = project.network
    if network is None:
        return needed
    # A pipe that has a failure rate from elsewhere needs no law, so its material may be any word.
    if network.failure_rate_per_km_year is None and not network.measured_rates:
        for index, pipe in enumerate(network.pipes):
            if pipe.failure_rate_per_km_year is None:
                needed["network", "pipes", index, "material"] = pipe.material
    needed["network", "material"] = network.material
    return needed


def _facility_faults(project: Project) -> Iterator[KeyFault]:
    """Yield the repeated IDs and unknown parts of facilities, and each `feeds` with no source."""
    yield from repeated_ids(("facilities",), [facility.id for facility in project.facilities])
    sources = _source_ids(project.network) if project.network else None
    for index, facility in enumerate(project.facilities):
        path = ("facilities", index)
        yield from _unknown_part(path, facility)
        for block in ("unit", *SIDE_BLOCKS):
            for part_index, part in enumerate(getattr(facility, block)):
                yield from _unknown_part((*path, block, part_index), part)
        if facility.feeds is not None and sources is not None and facility.feeds not in sources:
            message = Message("error.not_a_source", value=facility.feeds, sources=sources)
            yield KeyFault((*path, "feeds"), message)


def _unknown_part(path: KeyPath, item: Repairable) -> Iterator[KeyFault]:
    if item.part is not None and item.part not in catalogue.parts():
        hint = suggestion(item.part, catalogue.parts())
        yield KeyFault((*path, "part"), Message("error.unknown_value", value=item.part, hint=hint))


def _source_ids(network: Network) -> list[str]:
    """Return the nodes that a facility may feed. In a model, these are reservoirs and tanks."""
    if network.model is None:
        return network.sources
    return [node.id for node in network.model.nodes.values() if node.kind != "junction"]
