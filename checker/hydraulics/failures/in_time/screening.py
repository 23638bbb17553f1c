"""Tries failures by steady solves at a few moments, to see which of them need a run in time."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.grades import total_share
from checker.hydraulics.preparing.prepared import INTACT, Closure

_NEGLIGIBLE_FLOW_L_PER_S = 0.01


@dataclass
class FirstEffect:
    """What a failure does at once, before any tank has moved. Each figure is the worst one seen."""

    # By consumer.
    least_head_m: Floats
    fall_m: Floats
    # By tank: the change in how fast its level moves, in metres a second.
    rise_change: Floats
    # By probe: the largest fall as a share of what would go unnoticed, or the like for a tank.
    strengths: Floats
    total_share: float = 1.0
    # A probe did not converge, or the failure changes something that a control reads.
    unpredictable: bool = False


@dataclass(frozen=True)
class _Reading:
    heads_m: Floats
    rises: Floats
    watched_heads_m: Floats
    watched_flows: Floats


def first_effects(
    snapshots: Snapshots,
    standby: Standby,
    normal: NormalOperation,
    closures: Sequence[Closure],
    cut_off: Sequence[Flags],
) -> list[FirstEffect]:
    """`cut_off` holds, for each failure, the consumers whose fate the graph has settled."""
    model, margins = snapshots.model, normal.margins
    consumers = model.consumers
    effects = [
        FirstEffect(
            np.full(len(consumers), np.inf),
            np.zeros(len(consumers)),
            np.zeros(len(model.tanks)),
            np.zeros(len(normal.probes)),
            unpredictable=not closure.links.isdisjoint(model.watched_links),
        )
        for closure in closures
    ]
    # All the failures are tried at one moment before the next, so that each solve starts close.
    for probe, moment in enumerate(normal.probes):
        factors = model.timetable.factors_at(moment.time_s, normal.demand_factor)
        demands = consumers.demands @ factors
        intact = _read(snapshots, INTACT, moment, factors)
        for closure, effect, is_cut in zip(closures, effects, cut_off, strict=True):
            failed = _read(snapshots, closure, standby.take_over(closure, moment)[0], factors)
            if intact is None or failed is None:
                effect.unpredictable = True
                continue
            fall_m = np.where(is_cut, 0, intact.heads_m - failed.heads_m)
            rise_change = np.abs(failed.rises - intact.rises)
            np.minimum(effect.least_head_m, failed.heads_m, out=effect.least_head_m)
            np.maximum(effect.fall_m, fall_m, out=effect.fall_m)
            np.maximum(effect.rise_change, rise_change, out=effect.rise_change)
            effect.strengths[probe] = max(
                (fall_m / margins.unnoticed_fall_m).max(),
                (3600 * rise_change / margins.harmless_deficit_m).max(initial=0),
            )
            share = total_share(failed.heads_m, consumers.required_heads_m, demands)
            effect.total_share = min(effect.total_share, share)
            effect.unpredictable |= _controls_see_a_change(intact, failed)
    return effects


def _read(
    snapshots: Snapshots, closure: Closure, moment: SnapshotConditions, factors: Floats
) -> _Reading | None:
    model = snapshots.model
    try:
        heads_m = snapshots.free_heads(closure, moment, factors)
    except NotConverged:
        return None
    watched_m = snapshots.node_heads()[model.watched_nodes] if model.watched_nodes else np.zeros(0)
    rises = np.array(snapshots.project.tank_rises())
    return _Reading(heads_m, rises, watched_m, snapshots.flows(model.watched_links))


def _controls_see_a_change(intact: _Reading, failed: _Reading) -> bool:
    if not len(intact.watched_heads_m) and not len(intact.watched_flows):
        return False
    same_heads = np.allclose(
        intact.watched_heads_m, failed.watched_heads_m, rtol=0, atol=NEGLIGIBLE_M, equal_nan=True
    )
    same_flows = np.allclose(
        intact.watched_flows, failed.watched_flows, rtol=1e-3, atol=_NEGLIGIBLE_FLOW_L_PER_S
    )
    return not (same_heads and same_flows)
