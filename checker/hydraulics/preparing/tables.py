"""Builds an EPANET model of a network that was given as tables."""

import math
from collections.abc import Iterator

from checker.hydraulics.preparing.solver_text import MADE_ID_PREFIX, NO_MINOR_LOSS
from checker.model.epanet import EpanetModel, Line, made_line
from checker.model.epanet_schedule import Control, LevelTrigger, LinkAction, Schedule
from checker.model.network import Network, Tower
from checker.model.project import Notes
from checker.model.units import METRES_PER_KM

DEFAULT_ROUGHNESS = 100.0
_EPANET_STATUSES = {None: "OPEN", "open": "OPEN", "closed": "CLOSED", "check_valve": "CV"}
# The pipe from a reservoir to its source node is so short and wide that it loses no head.
_FEED_LENGTH_M = 1
_FEED_DIAMETER_MM = 1000
_FEED_ROUGHNESS = 140


def source_feed_id(source: str) -> str:
    """Return the ID of the reservoir behind a source node, and of the pipe between the two."""
    return f"{MADE_ID_PREFIX}feed {source}"


def model_of_tables(network: Network, notes: Notes) -> EpanetModel:
    """Build the EPANET model of a network.

    Each source becomes a junction that a reservoir feeds, so that water from other sources can
    still pass through that node when the source fails.
    """
    nodes = {node.id: node for node in network.nodes}
    tower_ids = {tower.id for tower in network.towers}
    pumps = network.pumps
    if pumps:
        notes.assume("assume.pump_curve")
    if tower_ids:
        notes.assume("assume.tower_shape")
    controls = tuple(_level_controls(network))
    sections = {
        "OPTIONS": [made_line("UNITS", "LPS")],
        "JUNCTIONS": [
            made_line(node.id, _or_zero(node.elevation_m), _or_zero(node.demand_l_per_s))
            for node in network.nodes
            if node.id not in tower_ids
        ],
        "RESERVOIRS": [
            made_line(source_feed_id(name), nodes[name].head_m) for name in network.sources
        ],
        "TANKS": [
            _tank_line(tower, _or_zero(nodes[tower.id].elevation_m)) for tower in network.towers
        ],
        "PIPES": _pipe_lines(network, notes),
        # Each pump has a curve of one point, under the pump's own ID.
        "CURVES": [made_line(pump.id, pump.flow_l_per_s, pump.head_m) for pump in pumps],
        "PUMPS": [made_line(pump.id, pump.start, pump.end, "HEAD", pump.id) for pump in pumps],
        "STATUS": [made_line(pump.id, "CLOSED") for pump in pumps if pump.standby],
        "CONTROLS": [_control_line(control) for control in controls],
    }
    return EpanetModel(
        sections={section: tuple(lines) for section, lines in sections.items()},
        schedule=Schedule(controls=controls),
    )


def _or_zero(value: float | None) -> float:
    return value if value else 0


def _pipe_lines(network: Network, notes: Notes) -> list[Line]:
    """Return the lines of [PIPES]: the network's pipes, and then the feed of each source."""
    default_roughness = network.roughness if network.roughness else DEFAULT_ROUGHNESS
    if network.roughness is None and any(pipe.roughness is None for pipe in network.pipes):
        notes.assume("assume.roughness", value=default_roughness)
    lines = []
    for pipe in network.pipes:
        length_m = _or_zero(pipe.length_km) * METRES_PER_KM
        roughness = pipe.roughness if pipe.roughness else default_roughness
        size = (length_m, pipe.diameter_mm, roughness)
        status = _EPANET_STATUSES[pipe.status]
        lines.append(made_line(pipe.id, pipe.start, pipe.end, *size, NO_MINOR_LOSS, status))
    feed_size = (_FEED_LENGTH_M, _FEED_DIAMETER_MM, _FEED_ROUGHNESS)
    for source in network.sources:
        pipe_id = reservoir_id = source_feed_id(source)
        lines.append(made_line(pipe_id, reservoir_id, source, *feed_size))
    return lines


def _tank_line(tower: Tower, ground_m: float) -> Line:
    """Write a tower as a cylinder that starts full. Levels are measured from the ground."""
    depth_m = tower.max_level_m - tower.min_level_m
    diameter_m = math.sqrt(4 * tower.volume_m3 / math.pi / depth_m)
    initial_level_m = tower.max_level_m
    levels_m = (initial_level_m, tower.min_level_m, tower.max_level_m)
    return made_line(tower.id, ground_m, *levels_m, diameter_m)


def _level_controls(network: Network) -> Iterator[Control]:
    """Yield the controls that start and stop pumps by the level of a tower."""
    for pump in network.pumps:
        if pump.tower is None or pump.on_level_m is None or pump.off_level_m is None:
            continue
        when_low = LevelTrigger(pump.tower, pump.on_level_m, above=False)
        yield Control(actions=(LinkAction(pump.id, closes=False),), levels=(when_low,))
        when_high = LevelTrigger(pump.tower, pump.off_level_m, above=True)
        yield Control(actions=(LinkAction(pump.id, closes=True),), levels=(when_high,))


def _control_line(control: Control) -> Line:
    """Write a control with one action and one level as a line of [CONTROLS]."""
    (action,) = control.actions
    (trigger,) = control.levels
    status = "CLOSED" if action.closes else "OPEN"
    side = "ABOVE" if trigger.above else "BELOW"
    return made_line("LINK", action.link, status, "IF", "NODE", trigger.tank, side, trigger.level_m)
