"""An EPANET model of a network that was given as tables."""

import math

from checker.hydraulics.preparing.solver_text import MADE
from checker.model.epanet import EpanetModel, Line, made_line
from checker.model.epanet_schedule import Control, LevelTrigger, LinkAction, Schedule
from checker.model.network import Network, Tower
from checker.model.project import Notes
from checker.model.units import METRES_PER_KM

DEFAULT_ROUGHNESS = 100.0
_STATUSES = {None: "OPEN", "open": "OPEN", "closed": "CLOSED", "check_valve": "CV"}
_FEED_PIPE = (1, 1000, 140)


def feed_of(source: str) -> str:
    """The reservoir behind a source node, and the pipe between them."""
    return f"{MADE}feed {source}"


def model_of_tables(network: Network, notes: Notes) -> EpanetModel:
    """Each source is a junction fed by a reservoir, so that water can pass it when it fails."""
    nodes = {node.id: node for node in network.nodes}
    towers = {tower.id for tower in network.towers}
    pumps = network.pumps
    if pumps:
        notes.assume("assume.pump_curve")
    if towers:
        notes.assume("assume.tower_shape")
    control_lines, controls = _level_controls(network)
    sections = {
        "OPTIONS": [made_line("UNITS", "LPS")],
        "JUNCTIONS": [
            made_line(node.id, node.elevation_m or 0, node.demand_l_per_s or 0)
            for node in network.nodes
            if node.id not in towers
        ],
        "RESERVOIRS": [made_line(feed_of(name), nodes[name].head_m) for name in network.sources],
        "TANKS": [_tank(tower, nodes[tower.id].elevation_m or 0) for tower in network.towers],
        "PIPES": _pipes(network, notes),
        "CURVES": [made_line(pump.id, pump.flow_l_per_s, pump.head_m) for pump in pumps],
        "PUMPS": [made_line(pump.id, pump.start, pump.end, "HEAD", pump.id) for pump in pumps],
        "STATUS": [made_line(pump.id, "CLOSED") for pump in pumps if pump.standby],
        "CONTROLS": control_lines,
    }
    lines = {name: tuple(section) for name, section in sections.items()}
    return EpanetModel(lines, schedule=Schedule(controls=tuple(controls)))


def _pipes(network: Network, notes: Notes) -> list[Line]:
    default = network.roughness or DEFAULT_ROUGHNESS
    if network.roughness is None and any(pipe.roughness is None for pipe in network.pipes):
        notes.assume("assume.roughness", value=default)
    lines = []
    for pipe in network.pipes:
        size = ((pipe.length_km or 0) * METRES_PER_KM, pipe.diameter_mm, pipe.roughness or default)
        lines.append(made_line(pipe.id, pipe.start, pipe.end, *size, 0, _STATUSES[pipe.status]))
    for name in network.sources:
        lines.append(made_line(feed_of(name), feed_of(name), name, *_FEED_PIPE))
    return lines


def _tank(tower: Tower, ground_m: float) -> Line:
    """An upright cylinder that starts full. Its levels are heights above the ground."""
    diameter_m = math.sqrt(4 * tower.volume_m3 / math.pi / (tower.max_level_m - tower.min_level_m))
    levels_m = (tower.max_level_m, tower.min_level_m, tower.max_level_m)
    return made_line(tower.id, ground_m, *levels_m, diameter_m)


def _level_controls(network: Network) -> tuple[list[Line], list[Control]]:
    """The lines of [CONTROLS] that switch pumps by a tower's level, and what they say."""
    lines, controls = [], []
    for pump in network.pumps:
        if pump.tower is None or pump.on_level_m is None or pump.off_level_m is None:
            continue
        for stops, level_m in ((False, pump.on_level_m), (True, pump.off_level_m)):
            status, side = ("CLOSED", "ABOVE") if stops else ("OPEN", "BELOW")
            lines.append(
                made_line("LINK", pump.id, status, "IF", "NODE", pump.tower, side, level_m)
            )
            trigger = LevelTrigger(pump.tower, level_m, above=stops)
            controls.append(Control((LinkAction(pump.id, stops),), levels=(trigger,)))
    return lines, controls
