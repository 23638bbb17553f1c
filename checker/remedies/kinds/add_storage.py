"""Add emergency storage: behind a main, in another or a larger tank, or in a new tower."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.facility import Facility
from checker.model.project import Project
from checker.remedies.candidate import CandidateRemedy, RemedySizes, WorkItem
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import network_of, with_facility, with_model, with_network
from checker.remedies.new_tower import build_tower, find_tower_site

_VOLUME_INCREMENT_M3 = 10
_COARSE_GROWTH = 1.3
_MOST_COARSE_SIZES = 100
_MOST_TANKS_TRIED = 3
# The position of the diameter in a line of an EPANET model's [TANKS] section.
_TANK_DIAMETER = 5


def propose(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    """Offer volumes in m³: at facilities, at the network's own tanks, and at a new site."""
    yield from _at_facilities(context)
    yield from _at_network_tanks(context)
    yield from _at_new_site(context)


def _at_facilities(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    for facility in context.project.facilities:
        volumes = _volumes(context, facility.id)
        failing = context.failing_indicators(facility.id)
        if "emergency_storage_m3" in failing:
            yield RemedySizes(volumes, partial(_store_behind_main, facility))
        if "tanks" in failing or "one_tank_out_share" in failing:
            yield RemedySizes(volumes, partial(_build_another_tank, facility))


def _at_network_tanks(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    """Offer larger towers and tanks. Only hydraulics can show what they do for consumers."""
    network = context.project.network
    is_needed = context.failing_consumers or context.targets_on("event")
    if not network or not context.project.hydraulics or not is_needed:
        return
    context.require_new_solve()
    # A tower that the plan itself builds was given its size then.
    new_nodes = context.assessment.new_nodes
    towers = [tower for tower in network.towers if tower.id not in new_nodes]
    for tower in towers[:_MOST_TANKS_TRIED]:
        volumes = _coarse_volumes(context, tower.id)
        yield RemedySizes(volumes, partial(_enlarge_tank, _with_larger_tower, tower.id))
    if not network.model:
        return
    cylinders = [
        tank
        for tank in network.model.tanks.values()
        if tank.volume_curve is None
        and tank.max_level_m > tank.min_level_m
        and tank.id not in new_nodes
    ]
    for tank in cylinders[:_MOST_TANKS_TRIED]:
        volumes = _coarse_volumes(context, tank.id)
        yield RemedySizes(volumes, partial(_enlarge_tank, _with_wider_tank, tank.id))


def _at_new_site(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    solved = context.network.supply.solved if context.network else None
    if solved is None or not context.failing_consumers:
        return
    context.require_new_solve(in_time=True)
    if site := find_tower_site(context):
        volumes = _coarse_volumes(context, site.node)
        useful_count = bisect_left(volumes, site.largest_useful_m3) + 1
        yield RemedySizes(volumes[:useful_count], partial(build_tower, site))


def _volumes(context: RemedyContext, site_id: str) -> range:
    """Return every multiple of 10 m³ that may still be added at a site."""
    return range(_VOLUME_INCREMENT_M3, context.storage_left_m3(site_id) + 1, _VOLUME_INCREMENT_M3)


def _coarse_volumes(context: RemedyContext, site_id: str) -> list[int]:
    """Return volumes that grow by about a third, since each check solves the whole model again."""
    volumes = _volumes(context, site_id)
    chosen = set()
    for power in range(_MOST_COARSE_SIZES):
        increments = _COARSE_GROWTH**power
        if increments > len(volumes):
            break
        chosen.add(volumes[int(increments) - 1])
    return sorted(chosen)


def _store_behind_main(facility: Facility, volume_m3: int) -> CandidateRemedy:
    """Return the remedy that adds to the storage which supplies water while a main is repaired."""
    total_m3 = (facility.emergency_storage_m3 or 0) + volume_m3
    return CandidateRemedy(
        kind="add_storage",
        description=Message(
            "remedy.add_emergency_storage", facility=facility.id, volume=volume_m3, total=total_m3
        ),
        apply=partial(with_facility, facility_id=facility.id, emergency_storage_m3=total_m3),
        elements=[facility.id],
        quantities={"storage_m3": volume_m3},
    )


def _build_another_tank(facility: Facility, volume_m3: int) -> CandidateRemedy:
    """Return the remedy that adds one tank to a facility."""
    tanks_m3 = facility.tanks_m3 or []
    # An unstated required volume is that of all the tanks. It must not grow with the new one.
    required_m3 = facility.required_volume_m3
    if not required_m3:
        required_m3 = sum(tanks_m3) or None
    return CandidateRemedy(
        kind="add_storage",
        description=Message("remedy.add_tank", facility=facility.id, volume=volume_m3),
        apply=partial(
            with_facility,
            facility_id=facility.id,
            tanks_m3=[*tanks_m3, float(volume_m3)],
            required_volume_m3=required_m3,
        ),
        elements=[facility.id],
        quantities={"storage_m3": volume_m3},
    )


def _enlarge_tank(
    with_more_volume: Callable[[Project, str, int], Project], tank_id: str, volume_m3: int
) -> CandidateRemedy:
    description = Message("remedy.enlarge_tank", tank=tank_id, volume=volume_m3)
    return CandidateRemedy(
        kind="add_storage",
        description=description,
        apply=lambda project: with_more_volume(project, tank_id, volume_m3),
        elements=[tank_id],
        quantities={"storage_m3": volume_m3},
        items=[WorkItem(description, {"storage_m3": volume_m3}, [tank_id], nodes=[tank_id])],
    )


def _with_larger_tower(project: Project, tower_id: str, added_m3: int) -> Project:
    towers = [
        tower.with_changes(volume_m3=tower.volume_m3 + added_m3) if tower.id == tower_id else tower
        for tower in network_of(project).towers
    ]
    return with_network(project, towers=towers)


def _with_wider_tank(project: Project, tank_id: str, added_m3: int) -> Project:
    """Widen a model's cylindrical tank, so that it holds more between the same levels."""
    model = network_of(project).model
    assert model is not None
    tank = model.tanks[tank_id]
    depth_m = tank.max_level_m - tank.min_level_m
    diameter_m = math.sqrt(tank.diameter_m**2 + 4 * added_m3 / (math.pi * depth_m))
    # In the model's units, and rounded up so that the tank gains no less than is claimed.
    diameter = math.ceil(diameter_m / model.metres * 1e4) / 1e4
    widened = tank.line.with_word(_TANK_DIAMETER, f"{diameter:.4f}")
    lines = [widened if line == tank.line else line for line in model.sections["TANKS"]]
    return with_model(project, model.with_lines("TANKS", lines))


DEFINITION = RemedyDefinition(kind="add_storage", propose=propose)
