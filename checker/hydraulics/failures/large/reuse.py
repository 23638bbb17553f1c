"""Tells what a change of pipes cannot have touched, so that a remedy's check may keep it.

Normal operation is kept if, at every probe, the tanks' flows are as they were, and any head that
has moved belongs to a consumer who is never near to being short. A failure's answer is kept if, at
two of its probes, the tanks' flows are as they were, and the heads have moved by little beside
their distance from any threshold. These functions run in workers.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Heads, Integers
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.snapshots import Snapshots
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.axes import PROBE_AXIS
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.level_spread import LEVEL_AXIS, LevelSpread
from checker.hydraulics.failures.method import FailureCase
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.preparing.prepared import INTACT, Closure, PreparedModel
from checker.model.units import SECONDS_PER_DAY

# A tank's flow is as it was if a day of the change moves its level by less than the sum of this
# share of its harmless deficit, this share of what its flow moves it by, and this much.
_DEFICIT_SHARE = 0.1
_FLOW_SHARE = 0.01
_SAME_LEVEL_M = 0.05
# A head may rise, or fall, by this share of its distance from the nearest threshold.
_RISE_SHARE = 0.1
_FALL_SHARE = 0.02
# A change of head is taken to be at most this many times what the probes show.
_SAFETY_FACTOR = 2
# A pipe between heads as near as this moves each by about half of it.
_LEVEL_HEADS_M = 2 * NEGLIGIBLE_M
_LITTLE_TO_SPARE_M = 1.0
_NEAR_LINKS = 6


class Imprint(NamedTuple):
    """A state of the network, intact or failed, at some probes."""

    probes: list[int]
    # Shape (probe, consumer) and (probe, tank).
    heads_m: Heads
    rises_m_per_s: Floats
    # The consumers whose water crosses a broken siphon.
    beyond_siphons: frozenset[int]


def take_imprint(
    snapshots: Snapshots,
    standby: Standby,
    normal: NormalOperation,
    closure: Closure,
    probes: list[int],
) -> Imprint | None:
    """Solve a failure at some probes. Return None if that does not converge."""
    heads_m = []
    rises = []
    siphons = snapshots.project.siphons
    siphons.take_crests()
    for probe in probes:
        moment, _ = standby.take_over(closure, normal.probes[probe])
        factors = snapshots.model.timetable.factors_at(moment.time_s, normal.demand_factor)
        try:
            heads_m.append(snapshots.free_heads(closure, moment, factors))
        except NotConverged:
            return None
        rises.append(snapshots.project.tank_rises())
    return Imprint(
        probes, np.array(heads_m, np.float32), np.array(rises), frozenset(siphons.crests)
    )


def adapt_normal_operation(
    before: PreparedModel, model: PreparedModel, normal: NormalOperation
) -> NormalOperation | None:
    """Return the normal operation of a model for a changed one, or None if it has to be run."""
    assert normal.probe_heads is not None
    old = _intact_imprint(before, normal)
    new = _intact_imprint(model, normal)
    if old is None or new is None or not _tanks_agree(old, new, normal):
        return None
    if new.beyond_siphons != old.beyond_siphons:
        return None
    moves_m = (new.heads_m - old.heads_m).astype(float)
    largest_m = np.abs(moves_m).max(axis=PROBE_AXIS)
    loss_factors = LevelSpread(model.demand_cv).loss_factors
    least_m = normal.probe_heads.heads_m.min(axis=LEVEL_AXIS).min(axis=PROBE_AXIS)
    spare_m = least_m - model.consumers.required_heads_m
    is_clear = _SAFETY_FACTOR * loss_factors.max() * largest_m < spare_m
    is_clear &= normal.supply.shortfall.short == 0
    if not (is_clear | (largest_m <= NEGLIGIBLE_M)).all():
        return None

    moves_m[:, ~is_clear] = 0
    falls_m = np.maximum(-moves_m.min(axis=PROBE_AXIS), 0)
    supply = replace(
        normal.supply,
        least_head_m=normal.supply.least_head_m - falls_m,
        greatest_head_m=normal.supply.greatest_head_m + moves_m.max(axis=PROBE_AXIS, initial=0),
    )
    at_levels_m = normal.probe_heads.heads_m + loss_factors[:, np.newaxis, np.newaxis] * moves_m
    return replace(
        normal,
        supply=supply,
        margins=replace(normal.margins, safe_fall_m=normal.margins.safe_fall_m - falls_m / 2),
        probe_heads=normal.probe_heads._replace(heads_m=at_levels_m.astype(np.float32)),
        solves=2 * len(normal.probes),
    )


def find_untouched(
    model: PreparedModel,
    operations: list[NormalOperation],
    cases: Sequence[FailureCase],
    imprints_by_case: Sequence[list[Imprint]],
) -> list[bool]:
    """Say of each failure whether it still leaves the imprints that it did, in every season."""
    connectivity = Connectivity(model)
    required_m = model.consumers.required_heads_m
    untouched = [True] * len(cases)
    for season, normal in enumerate(operations):
        with opened_project(model, normal.warm_start) as project:
            snapshots = Snapshots(project, connectivity)
            standby = Standby(model, connectivity, normal.links_ever(model.switched, is_open=False))
            for number, case in enumerate(cases):
                old = imprints_by_case[number][season]
                new = take_imprint(snapshots, standby, normal, case.closure, old.probes)
                untouched[number] &= (
                    new is not None
                    and _tanks_agree(old, new, normal)
                    and _heads_agree(old, new, required_m)
                    and new.beyond_siphons == old.beyond_siphons
                )
    return untouched


def find_level_pairs(
    model: PreparedModel, operations: list[NormalOperation], pairs: Integers
) -> Flags:
    """Mark the pairs of nodes whose heads are so alike that a pipe between them would change none.

    `pairs` has the shape (pair, end). None may end near a consumer with little head to spare,
    since the least move of that one's head would have normal operation run again.
    """
    is_level = np.ones(len(pairs), bool)
    for normal in operations:
        is_level &= ~_near_tight_consumers(model, normal)[pairs].any(axis=1)
        with opened_project(model, normal.warm_start) as project:
            snapshots = Snapshots(project, Connectivity(model))
            for moment in normal.probes:
                factors = model.timetable.factors_at(moment.time_s, normal.demand_factor)
                with suppress(NotConverged):
                    snapshots.free_heads(INTACT, moment, factors)
                    first_m, second_m = snapshots.node_heads()[pairs].T
                    is_level &= np.abs(first_m - second_m) <= _LEVEL_HEADS_M
    return is_level


def _near_tight_consumers(model: PreparedModel, normal: NormalOperation) -> Flags:
    """Mark the nodes within a few links of a consumer who is ever short, or nearly so."""
    assert normal.probe_heads is not None
    least_m = normal.probe_heads.heads_m.min(axis=LEVEL_AXIS).min(axis=PROBE_AXIS)
    is_tight = least_m - model.consumers.required_heads_m < _LITTLE_TO_SPARE_M
    is_near = np.zeros(model.node_count, bool)
    is_near[model.consumers.nodes[is_tight | (normal.supply.shortfall.short > 0)]] = True
    ends = np.array([edge.ends for edge in model.edges])
    for _ in range(_NEAR_LINKS):
        is_near[ends[is_near[ends].any(axis=1)]] = True
    return is_near


def _intact_imprint(model: PreparedModel, normal: NormalOperation) -> Imprint | None:
    connectivity = Connectivity(model)
    with opened_project(model, normal.warm_start) as project:
        standby = Standby(model, connectivity, sometimes_idle=())
        probes = list(range(len(normal.probes)))
        return take_imprint(Snapshots(project, connectivity), standby, normal, INTACT, probes)


def _tanks_agree(old: Imprint, new: Imprint, normal: NormalOperation) -> bool:
    moved_m = np.abs(new.rises_m_per_s - old.rises_m_per_s) * SECONDS_PER_DAY
    allowed_m = _FLOW_SHARE * np.abs(old.rises_m_per_s) * SECONDS_PER_DAY + _SAME_LEVEL_M
    return bool((moved_m <= allowed_m + _DEFICIT_SHARE * normal.margins.harmless_deficit_m).all())


def _heads_agree(old: Imprint, new: Imprint, required_m: Floats) -> bool:
    moves_m = new.heads_m - old.heads_m
    to_reduction_m = np.abs(old.heads_m - required_m)
    distances_m = np.minimum(to_reduction_m, np.abs(old.heads_m - interruption_heads(required_m)))
    allowed_m = np.where(moves_m > 0, _RISE_SHARE, _FALL_SHARE) * distances_m
    return bool((np.abs(moves_m) <= np.maximum(allowed_m, NEGLIGIBLE_M)).all())
