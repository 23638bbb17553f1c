"""Lists the moments of normal operation at which a fire may leave the least head."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.preparing.prepared import PreparedModel

# Of moments whose levels lie in one band of this height, only the lowest is kept.
_BAND_M = 0.001
_REACTING_BAND_M = 0.25


class FireMoment(NamedTuple):
    """The network at one moment of one season, with the factor of each group of demands."""

    conditions: SnapshotConditions
    factors: Floats
    season: int


def fire_moments(model: PreparedModel, operations: Sequence[NormalOperation]) -> list[FireMoment]:
    """Return the moments that no other is worse than in every way, the busiest first.

    Heads fall as demands rise and as levels fall. So of two moments with the same statuses, one
    with no less demand and no more water in any tank stands for the other. That does not hold where
    a fire may start a pump, which it does less readily at a low demand. Nor does `full_loop` use
    it. A steady model has no operations.
    """
    band_m = _REACTING_BAND_M if model.reacting_links and not model.full_loop else _BAND_M
    alike: defaultdict[Hashable, dict[bytes, FireMoment]] = defaultdict(dict)
    for moment in _moments_in_time(model, operations) if operations else _steady_moments(model):
        step = moment.conditions.time_s // model.timetable.step_s
        patterns = model.timetable.other_patterns.values()
        key = (moment.conditions.statuses, *(pattern[step % len(pattern)] for pattern in patterns))
        bands = np.floor(np.divide(moment.conditions.levels_m, band_m))
        same = np.append(moment.factors, bands).tobytes()
        if same not in alike[key] or _burdens(moment).sum() > _burdens(alike[key][same]).sum():
            alike[key][same] = moment

    keeps_all = model.full_loop or bool(model.reacting_links)
    moments: list[FireMoment] = []
    for group in alike.values():
        moments += group.values() if keeps_all else _not_outdone(list(group.values()))
    return sorted(moments, key=lambda moment: -float(moment.factors @ model.total_demands))


def peak_demand_l_per_s(model: PreparedModel) -> float:
    """Return the greatest demand of the whole network in any season."""
    timetable = model.timetable
    times_s = np.arange(timetable.step_count) * timetable.step_s
    factors = timetable.factors_over(times_s, max(model.season_factors))
    return float((np.maximum(factors, 0) @ model.total_demands).max()) * model.litres_per_s


def _steady_moments(model: PreparedModel) -> Iterator[FireMoment]:
    timetable = model.timetable
    for season, demand_factor in enumerate(model.season_factors):
        for step in range(timetable.step_count):
            time_s = step * timetable.step_s
            conditions = SnapshotConditions(time_s, (), model.first_statuses)
            yield FireMoment(conditions, timetable.factors_at(time_s, demand_factor), season)


def _moments_in_time(
    model: PreparedModel, operations: Sequence[NormalOperation]
) -> Iterator[FireMoment]:
    """Yield each step with the lowest levels in it, which a falling tank has at its very end."""
    for normal in operations:
        season = model.season_factors.index(normal.demand_factor)
        lowest_m = np.minimum(normal.levels_m[:-1], normal.levels_m[1:]).tolist()
        for conditions, levels_m in zip(normal.moments, lowest_m, strict=True):
            factors = model.timetable.factors_at(conditions.time_s, normal.demand_factor)
            yield FireMoment(conditions._replace(levels_m=tuple(levels_m)), factors, season)


def _burdens(moment: FireMoment) -> Floats:
    """Return the figures of a moment, signed so that a greater one lowers the heads."""
    return np.append(moment.factors, np.negative(moment.conditions.levels_m))


def _not_outdone(moments: list[FireMoment]) -> list[FireMoment]:
    burdens = np.array([_burdens(moment) for moment in moments])
    kept: list[int] = []
    # Only a moment with a greater sum can outdo another.
    for place in np.argsort(-burdens.sum(axis=1), kind="stable").tolist():
        if not (burdens[kept] >= burdens[place]).all(axis=1).any():
            kept.append(place)
    return [moments[place] for place in kept]
