"""An EPANET model of a network that was given as tables."""

from checker.hydraulics.solver_text import MADE, made_line
from checker.model.epanet import EpanetModel
from checker.model.network import Network
from checker.model.project import Notes
from checker.model.units import METRES_PER_KM

DEFAULT_ROUGHNESS = 100.0
_FEED_PIPE = (1, 1000, 140)


def feed_of(source: str) -> str:
    """The reservoir behind a source node, and the pipe between them."""
    return f"{MADE}feed {source}"


def model_of_tables(network: Network, notes: Notes) -> EpanetModel:
    """Each source is a junction fed by a reservoir, so that water can pass it when it fails."""
    default = network.roughness or DEFAULT_ROUGHNESS
    if network.roughness is None and any(pipe.roughness is None for pipe in network.pipes):
        notes.assume("assume.roughness", value=default)
    heads = {node.id: node.head_m for node in network.nodes}
    pipes = [
        made_line(
            pipe.id,
            pipe.start,
            pipe.end,
            (pipe.length_km or 0) * METRES_PER_KM,
            pipe.diameter_mm,
            pipe.roughness or default,
        )
        for pipe in network.pipes
    ]
    pipes += [
        made_line(feed_of(name), feed_of(name), name, *_FEED_PIPE) for name in network.sources
    ]
    sections = {
        "OPTIONS": [made_line("UNITS", "LPS")],
        "JUNCTIONS": [
            made_line(node.id, node.elevation_m or 0, node.demand_l_per_s or 0)
            for node in network.nodes
        ],
        "RESERVOIRS": [made_line(feed_of(name), heads[name]) for name in network.sources],
        "PIPES": pipes,
    }
    return EpanetModel({name: tuple(lines) for name, lines in sections.items()})
