"""Gives the system the facts of fire fighting that a project states."""

import math

from checker.language.messages import Message
from checker.model.fire import Fire
from checker.model.indicators import Bounded, Indicators, known
from checker.model.project import Notes, Project


def add_fire_facts(indicators: Indicators, project: Project, notes: Notes) -> None:
    """Add the design fires and the reserves. A fact that may be either way is a range."""
    fire = project.fire or Fire()
    values = indicators.system.values
    values["may_serve_fires"] = project.fire_fighting is not False or project.fire is not None
    values |= known(
        fire_flow_l_per_s=fire.flow_l_per_s,
        storeys=_storeys(project, fire),
        resistant_buildings=fire.resistant_buildings,
        rural=_either_way(fire.rural, Message("reason.rural")),
        extra_fire_tanks=fire.extra_tanks,
        fire_reserve_m3=_reserve_m3(project, fire, notes),
        fire_refill_m3_per_h=fire.refill_m3_per_h,
        fire_refill_time_h=fire.refill_time_h,
        tower_fire_reserve_m3=fire.tower_reserve_m3,
        has_tower=_has_tower(project, fire),
    )
    if project.fire is None:
        return

    values["fires"] = fire.fires or 1
    if fire.fires is None:
        notes.assume("assume.one_fire")
    if fire.resistant_buildings is None:
        indicators.assumed["resistant_buildings"] = Message("assume.not_resistant")
    if fire.refill_m3_per_h is None:
        indicators.assumed["fire_refill_m3_per_h"] = Message("assume.no_refill")
    if project.fire_fighting is None:
        values["fire_fighting"] = True
        notes.assume("assume.fire_fighting")
    elif not project.fire_fighting:
        contradiction = Message("warn.fire_contradicts")
        values["fire_fighting"] = _either_way(None, contradiction)
        notes.warnings.append(contradiction)
    if project.hydraulics is None and fire.flow_l_per_s:
        notes.warn("warn.fire_needs_hydraulics")


def _either_way(flag: bool | None, reason: Message) -> bool | Bounded:
    return Bounded(False, False, True, reason, slight=True) if flag is None else flag


def _reserve_m3(project: Project, fire: Fire, notes: Notes) -> float | Bounded | None:
    """Return the stated fire volume, or a range if the tanks that are described hold less."""
    held_m3 = [sum(facility.tanks_m3) for facility in project.facilities if facility.tanks_m3]
    if fire.reserve_m3 is None or not held_m3 or sum(held_m3) >= fire.reserve_m3:
        return fire.reserve_m3
    conflict = Message("warn.reserve_exceeds_tanks", stated=fire.reserve_m3, held=sum(held_m3))
    notes.warnings.append(conflict)
    return Bounded.towards(fire.reserve_m3, sum(held_m3), conflict)


def _storeys(project: Project, fire: Fire) -> int | Bounded:
    """Return the storeys of the tallest buildings, or the least that they can be."""
    hydraulics = project.hydraulics
    consumers = project.network.consumers if project.network else []
    stated = [fire.storeys, hydraulics.storeys if hydraulics else None]
    stated += [consumer.storeys for consumer in consumers]
    tallest = max(filter(None, stated), default=1)
    is_head_in_metres = any(consumer.required_head_m for consumer in consumers)
    if fire.storeys or (hydraulics and hydraulics.storeys and not is_head_in_metres):
        return tallest
    return Bounded(tallest, tallest, math.inf, Message("reason.storeys"))


def _has_tower(project: Project, fire: Fire) -> bool | None:
    network = project.network
    if fire.tower_reserve_m3 is not None:
        return True
    if network is None:
        return None
    return bool(network.model.tanks if network.model else network.towers)
