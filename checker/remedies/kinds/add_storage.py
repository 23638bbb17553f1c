"""Add emergency storage: at the end of a main, as another tank, or in a network's tank."""

import math
from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.epanet import ModelTank
from checker.model.facility import Facility
from checker.model.project import Project
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import network_of, with_facility, with_model, with_network

_STEP_M3 = 10
_MOST_TANKS_TRIED = 3


def propose(context: Context) -> Iterator[Ladder[int]]:
    """Volumes in steps of 10 m³."""
    for facility in context.project.facilities:
        volumes = _volumes(context, facility.id)
        indicators = {finding.indicator for finding in context.on("facility", facility.id)}
        if "emergency_storage_m3" in indicators:
            yield Ladder(volumes, partial(_behind_main, facility))
        if indicators & {"tanks", "one_tank_out_share"}:
            yield Ladder(volumes, partial(_another_tank, facility))
    network = context.project.network
    if network and context.project.hydraulics and context.failing_consumers:
        for tower in network.towers[:_MOST_TANKS_TRIED]:
            yield Ladder(_coarse_volumes(context, tower.id), partial(_larger_tower, tower.id))
        tanks = [
            tank
            for tank in (network.model.tanks.values() if network.model else ())
            if tank.volume_curve is None and tank.max_level_m > tank.min_level_m
        ]
        for tank in tanks[:_MOST_TANKS_TRIED]:
            yield Ladder(_coarse_volumes(context, tank.id), partial(_wider_tank, tank))


def _volumes(context: Context, site: str) -> range:
    return range(_STEP_M3, context.storage_left_m3(site) + 1, _STEP_M3)


def _coarse_volumes(context: Context, site: str) -> list[int]:
    """Each trial solves the whole model again, so the sizes grow by about a third."""
    volumes = _volumes(context, site)
    return sorted({volumes[int(1.3**i) - 1] for i in range(100) if 1.3**i <= len(volumes)})


def _behind_main(facility: Facility, volume: int) -> Change:
    total = (facility.emergency_storage_m3 or 0) + volume
    return Change(
        "add_storage",
        Message("remedy.add_emergency_storage", facility=facility.id, volume=volume, total=total),
        partial(with_facility, name=facility.id, emergency_storage_m3=total),
        [facility.id],
        {"storage_m3": volume},
    )


def _another_tank(facility: Facility, volume: int) -> Change:
    tanks = facility.tanks_m3 or []
    needed = facility.required_volume_m3 or sum(tanks) or None
    return Change(
        "add_storage",
        Message("remedy.add_tank", facility=facility.id, volume=volume),
        partial(
            with_facility,
            name=facility.id,
            tanks_m3=[*tanks, float(volume)],
            required_volume_m3=needed,
        ),
        [facility.id],
        {"storage_m3": volume},
    )


def _larger_tower(name: str, volume: int) -> Change:
    def apply(project: Project) -> Project:
        towers = [
            tower.with_changes(volume_m3=tower.volume_m3 + volume) if tower.id == name else tower
            for tower in network_of(project).towers
        ]
        return with_network(project, towers=towers)

    description = Message("remedy.enlarge_tank", tank=name, volume=volume)
    return Change("add_storage", description, apply, [name], {"storage_m3": volume})


def _wider_tank(tank: ModelTank, volume: int) -> Change:
    def apply(project: Project) -> Project:
        model = network_of(project).model
        assert model is not None
        now = model.tanks[tank.id]
        line, depth_m = now.line, now.max_level_m - now.min_level_m
        wider = math.sqrt(now.diameter_m**2 + 4 * volume / (math.pi * depth_m)) / model.metres
        changed = line.with_word(5, f"{math.ceil(wider * 1e4) / 1e4:.4f}")
        lines = [changed if other == line else other for other in model.sections["TANKS"]]
        return with_model(project, model.with_lines("TANKS", lines))

    description = Message("remedy.enlarge_tank", tank=tank.id, volume=volume)
    return Change("add_storage", description, apply, [tank.id], {"storage_m3": volume})
