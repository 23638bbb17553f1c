"""Works out what the engine must know about a model's tanks and pumps."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from checker.hydraulics.preparing.prepared import PreparedPump, Tank
from checker.model.epanet import FLOW_UNITS, EpanetModel, ModelPump, ModelTank
from checker.model.epanet_schedule import Control, LevelTrigger
from checker.model.epanet_stations import stations

# A tank starts this far above its stop level, so that its controls are sure to act at once. The
# first statuses of its pumps then play no part either.
_ABOVE_STOP_LEVEL_M = 0.01
# The head that is assumed for a pump that is given by its power alone.
_NOMINAL_PUMP_HEAD_M = 50
_KILOWATTS_PER_HORSEPOWER = 0.7457
_GRAVITY_M_PER_S2 = 9.81
_LITRES_PER_M3 = 1000


class _DutyPoint(NamedTuple):
    flow_l_per_s: float
    head_m: float


def prepare_tanks(
    model: EpanetModel, node_numbers: Mapping[str, int], link_numbers: Mapping[str, int]
) -> list[Tank]:
    """Return the model's tanks, each with what its level controls."""
    link_counts = Counter(link.start for link in model.links.values())
    link_counts.update(link.end for link in model.links.values())
    tanks = []
    for tank in model.tanks.values():
        switched_links: set[int] = set()
        cut_out_levels_m = []
        shedding_level_m = 0.0
        for control, trigger in _level_controls_of_tank(model, tank):
            switched_links.update(link_numbers[action.link] for action in control.actions)
            if _may_close_below_level(control, trigger):
                cut_out_levels_m.append(trigger.level_m)
            if _closes_below_level(control, trigger):
                shedding_level_m = max(shedding_level_m, trigger.level_m)
        tanks.append(
            Tank(
                node=node_numbers[tank.id],
                bottom_m=tank.elevation_m,
                min_level_m=tank.min_level_m,
                max_level_m=tank.max_level_m,
                first_level_m=_first_level_m(model, tank),
                area_m2=model.area_m2(tank),
                flow_through=link_counts[tank.id] > 1,
                switches=frozenset(sorted(switched_links)),
                cut_out_levels_m=tuple(cut_out_levels_m),
                shedding_level_m=shedding_level_m,
            )
        )
    return tanks


def _level_controls_of_tank(
    model: EpanetModel, tank: ModelTank
) -> Iterator[tuple[Control, LevelTrigger]]:
    """Yield each control that reads a tank's level, once for each level that it names."""
    for control in model.schedule.controls:
        for trigger in control.levels:
            if trigger.tank == tank.id:
                yield control, trigger


def _may_close_below_level(control: Control, trigger: LevelTrigger) -> bool:
    if control.is_rule:
        # A rule may do anything on either side of its level, through ELSE.
        return True
    (action,) = control.actions
    return action.closes and not trigger.above


def _closes_below_level(control: Control, trigger: LevelTrigger) -> bool:
    """Say whether a low level closes some link. A link's second action is taken to follow ELSE."""
    closings_by_link: dict[str, list[bool]] = {}
    for action in control.actions:
        closings_by_link.setdefault(action.link, []).append(action.closes)
    if trigger.above:
        return [False, True] in closings_by_link.values()
    return any(closings[0] for closings in closings_by_link.values())


def _first_level_m(model: EpanetModel, tank: ModelTank) -> float:
    """Return the level at which a tank begins the start-up of normal operation.

    A tank that starts and stops its own filling begins at its stop level, whatever the file says.
    Its cycle would otherwise remember the initial level for ever, as a shift against the clock.
    Any other tank begins at its initial level, and forgets it in the start-up.
    """
    opened_when_low: set[str] = set()
    closing_levels_m: dict[str, float] = {}
    for control, trigger in _level_controls_of_tank(model, tank):
        for action in control.actions:
            if trigger.above and action.closes:
                closing_levels_m[action.link] = trigger.level_m
            elif not trigger.above and not action.closes:
                opened_when_low.add(action.link)
    stop_levels_m = [
        level_m for link, level_m in closing_levels_m.items() if link in opened_when_low
    ]
    if not stop_levels_m:
        return tank.initial_level_m
    level_m = max(stop_levels_m) + _ABOVE_STOP_LEVEL_M
    return min(max(level_m, tank.min_level_m), tank.max_level_m)


def prepare_pumps(model: EpanetModel, link_numbers: Mapping[str, int]) -> dict[int, PreparedPump]:
    """Return the pumps by the number of their link, each with its duty point and station."""
    pumps = {}
    for name, station in stations(model).items():
        duty_point = _duty_point(model, model.pumps[name])
        pumps[link_numbers[name]] = PreparedPump(
            flow_l_per_s=duty_point.flow_l_per_s,
            head_m=duty_point.head_m,
            mates=[link_numbers[mate] for mate in station.mates],
            pipework=frozenset(sorted(link_numbers[link] for link in station.pipework)),
        )
    return pumps


def _duty_point(model: EpanetModel, pump: ModelPump) -> _DutyPoint:
    """Return the point of a pump's curve at which it gives most power, or else a nominal point."""
    if pump.curve:
        flow, head = max(model.curves[pump.curve], key=math.prod)
        return _DutyPoint(flow * FLOW_UNITS[model.flow_unit], head * model.metres)
    power = pump.power if pump.power else 0
    is_metric = model.metres == 1
    kilowatts = power if is_metric else power * _KILOWATTS_PER_HORSEPOWER
    flow_l_per_s = _LITRES_PER_M3 * kilowatts / _GRAVITY_M_PER_S2 / _NOMINAL_PUMP_HEAD_M
    return _DutyPoint(flow_l_per_s, _NOMINAL_PUMP_HEAD_M)
