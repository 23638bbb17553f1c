"""Screens failures by steady solves at the probes, to see which of them need a run in time.

At each probe the network is solved intact, and then with each failure, with the same tank levels
and demands. The differences are the failure's *first effect*: how far the heads fall, and how much
the tanks' flows change. `margin_check` judges whether that is enough to matter.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M, SupplyMargins
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.grades import total_share
from checker.hydraulics.preparing.prepared import INTACT, Closure
from checker.model.units import SECONDS_PER_HOUR

# A flow that a control reads is unchanged if it moves by no more than the sum of these.
_NEGLIGIBLE_FLOW_L_PER_S = 0.01
_NEGLIGIBLE_FLOW_SHARE = 1e-3


@dataclass
class FirstEffect:
    """What a failure does at once, before any tank has moved. Each figure is the worst one seen."""

    # By consumer. The fall is 0 for those that the failure cuts off outright.
    least_head_m: Floats
    fall_m: Floats
    # By tank: the change in how fast its level moves, in either direction.
    rise_change_m_per_s: Floats
    # By probe: how hard the failure strikes there, in multiples of what would do no harm.
    severities: Floats
    # The least share of the whole network's demand that is met.
    total_share: float = 1.0
    # A probe did not converge, or the failure changes something that a control reads.
    unpredictable: bool = False


@dataclass(frozen=True)
class _ProbeSolution:
    """The steady state at one probe."""

    # By consumer.
    heads_m: Floats
    # By tank.
    rises_m_per_s: Floats
    # At the nodes and in the links that controls read.
    watched_heads_m: Floats
    watched_flows_l_per_s: Floats


def screen_failures(
    snapshots: Snapshots,
    standby: Standby,
    normal: NormalOperation,
    closures: Sequence[Closure],
    cut_off_by_closure: Sequence[Flags],
) -> list[FirstEffect]:
    """Return the first effect of each failure.

    `cut_off_by_closure` marks the consumers that each cuts off outright, as the graph shows.
    """
    model = snapshots.model
    consumers = model.consumers
    effects = [
        FirstEffect(
            least_head_m=np.full(len(consumers), np.inf),
            fall_m=np.zeros(len(consumers)),
            rise_change_m_per_s=np.zeros(len(model.tanks)),
            severities=np.zeros(len(normal.probes)),
            unpredictable=not closure.links.isdisjoint(model.watched_links),
        )
        for closure in closures
    ]
    # All the failures are tried at one moment before the next, so that each solve starts close.
    for probe, moment in enumerate(normal.probes):
        factors = model.timetable.factors_at(moment.time_s, normal.demand_factor)
        demands = consumers.demands @ factors
        intact = _solve_probe(snapshots, INTACT, moment, factors)
        for closure, effect, cut_off in zip(closures, effects, cut_off_by_closure, strict=True):
            with_standby, _ = standby.take_over(closure, moment)
            failed = _solve_probe(snapshots, closure, with_standby, factors)
            if intact is None or failed is None:
                effect.unpredictable = True
                continue
            fall_m = np.where(cut_off, 0, intact.heads_m - failed.heads_m)
            rise_change = np.abs(failed.rises_m_per_s - intact.rises_m_per_s)
            share = total_share(failed.heads_m, consumers.required_heads_m, demands)

            np.minimum(effect.least_head_m, failed.heads_m, out=effect.least_head_m)
            np.maximum(effect.fall_m, fall_m, out=effect.fall_m)
            np.maximum(effect.rise_change_m_per_s, rise_change, out=effect.rise_change_m_per_s)
            effect.severities[probe] = _severity(normal.margins, fall_m, rise_change)
            effect.total_share = min(effect.total_share, share)
            if _controls_see_a_change(intact, failed):
                effect.unpredictable = True
    return effects


def _solve_probe(
    snapshots: Snapshots, closure: Closure, moment: SnapshotConditions, factors: Floats
) -> _ProbeSolution | None:
    """Return the steady state at a moment, or None if it does not converge."""
    model = snapshots.model
    try:
        heads_m = snapshots.free_heads(closure, moment, factors)
    except NotConverged:
        return None
    watched_m = snapshots.node_heads()[model.watched_nodes] if model.watched_nodes else np.zeros(0)
    return _ProbeSolution(
        heads_m=heads_m,
        rises_m_per_s=np.array(snapshots.project.tank_rises()),
        watched_heads_m=watched_m,
        watched_flows_l_per_s=snapshots.flows(model.watched_links),
    )


def _severity(margins: SupplyMargins, fall_m: Floats, rise_change_m_per_s: Floats) -> float:
    """Return the largest fall in head, or change of level in an hour, relative to its margin."""
    of_heads = (fall_m / margins.unnoticed_fall_m).max()
    of_tanks = (SECONDS_PER_HOUR * rise_change_m_per_s / margins.harmless_deficit_m).max(initial=0)
    return float(max(of_heads, of_tanks))


def _controls_see_a_change(intact: _ProbeSolution, failed: _ProbeSolution) -> bool:
    """Return whether a failure moves any head or flow that a control or a rule reads."""
    if not len(intact.watched_heads_m) and not len(intact.watched_flows_l_per_s):
        return False
    same_heads = np.allclose(
        intact.watched_heads_m, failed.watched_heads_m, rtol=0, atol=NEGLIGIBLE_M, equal_nan=True
    )
    same_flows = np.allclose(
        intact.watched_flows_l_per_s,
        failed.watched_flows_l_per_s,
        rtol=_NEGLIGIBLE_FLOW_SHARE,
        atol=_NEGLIGIBLE_FLOW_L_PER_S,
    )
    return not (same_heads and same_flows)
