"""Finds what a project with a `hydraulics` section lacks for its heads to be computed."""

from collections.abc import Iterator

from checker.language.messages import Message
from checker.model.epanet import EpanetModel
from checker.model.hydraulics import Hydraulics
from checker.model.network import Network
from checker.reading.checks.key_faults import KeyFault, KeyPath, missing_key, repeated_ids

_HAZEN_WILLIAMS_RANGE = (10, 200)


def hydraulic_input_faults(hydraulics: Hydraulics, network: Network) -> Iterator[KeyFault]:
    """Yield the faults of the `hydraulics` section, and of the network as input to the solver."""
    season_names = [season.name for season in hydraulics.seasons]
    yield from repeated_ids(("hydraulics", "seasons"), season_names, key="name")
    yield from _required_head_faults(hydraulics, network)
    if network.model is None:
        yield from _roughness_faults(network)
        yield from _missing_diameters(network)
        yield from _node_table_faults(network)
    elif not _has_a_demand(network.model):
        yield KeyFault(("hydraulics",), Message("error.no_demand"))


def _required_head_faults(hydraulics: Hydraulics, network: Network) -> Iterator[KeyFault]:
    """Yield the keys that are missing for the required head, given in metres or by storeys."""
    if hydraulics.required_head_m is None and hydraulics.storeys is None:
        yield missing_key(("hydraulics", "required_head_m"))
    if hydraulics.storeys or any(consumer.storeys for consumer in network.consumers):
        for key in ("first_storey_head_m", "head_per_storey_m"):
            if getattr(hydraulics, key) is None:
                message = Message("error.needs_key", key="storeys", needed=key)
                yield KeyFault(("hydraulics", key), message)


def _has_a_demand(model: EpanetModel) -> bool:
    for demands in model.demands.values():
        for demand in demands:
            if demand.base > 0:
                return True
    return False


def _roughness_faults(network: Network) -> Iterator[KeyFault]:
    """Yield each roughness that is no Hazen-Williams coefficient.

    Manning's n, or a roughness in millimetres, would be computed as a pipe that passes nothing.
    """
    low, high = _HAZEN_WILLIAMS_RANGE
    stated: dict[KeyPath, float | None] = {("network", "roughness"): network.roughness}
    for index, pipe in enumerate(network.pipes):
        stated["network", "pipes", index, "roughness"] = pipe.roughness
    for path, roughness in stated.items():
        if roughness is not None and not low <= roughness <= high:
            yield KeyFault(path, Message("error.roughness", value=roughness, low=low, high=high))


def _missing_diameters(network: Network) -> Iterator[KeyFault]:
    for index, pipe in enumerate(network.pipes):
        if pipe.diameter_mm is None:
            yield missing_key(("network", "pipes", index, "diameter_mm"))


def _node_table_faults(network: Network) -> Iterator[KeyFault]:
    """Yield the sources with no head, the other nodes with no elevation, and a lack of demand."""
    path = ("network", "nodes")
    rows = {node.id: node for node in network.nodes}
    names: list[str] = []
    for pipe in network.pipes:
        names += [end for end in (pipe.start, pipe.end) if end]
    for pump in network.pumps:
        names += [pump.start, pump.end]
    names.extend(rows)
    for name in dict.fromkeys(names):
        key = "head_m" if name in network.sources else "elevation_m"
        if name not in rows or getattr(rows[name], key) is None:
            yield KeyFault(path, Message("error.node_needs", value=name, key=key))
    if network.nodes and not any(node.demand_l_per_s for node in network.nodes):
        yield KeyFault(path, Message("error.no_demand"))
