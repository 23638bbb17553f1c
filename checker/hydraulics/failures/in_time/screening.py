"""Screens failures by steady solves at the probes, to see which of them need a run in time.

At each probe the network is solved intact, and then with each failure, with the same tank levels
and demands. The differences are the failure's *first effect*: how far the heads fall, and how much
the tanks' flows change. `margin_check` judges whether that is enough to matter.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.axes import PROBE_AXIS
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M, SupplyMargins
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.levels import MEAN_LEVEL, level_factors
from checker.hydraulics.grades import total_share
from checker.hydraulics.preparing.prepared import INTACT, Closure
from checker.model.units import SECONDS_PER_HOUR

# A flow that a control reads is unchanged if it moves by no more than the sum of these.
_NEGLIGIBLE_FLOW_L_PER_S = 0.01
_NEGLIGIBLE_FLOW_SHARE = 1e-3


@dataclass
class FirstEffect:
    """What a failure does at once, before any tank has moved."""

    # By consumer.
    least_head_m: Floats
    # Shape (probe, consumer). The fall is 0 for those that the failure cuts off outright.
    falls_m: Floats
    # Shape (probe, tank): how much faster its level rises.
    rise_changes_m_per_s: Floats
    # By probe: how hard the failure strikes there, in multiples of what would do no harm.
    severities: Floats
    # The least share of the whole network's demand that is met.
    total_share: float = 1.0
    converged: bool = True
    # Whether the failure changes something that a control reads.
    is_seen_by_controls: bool = False
    crests: SiphonCrests = field(default_factory=dict)

    @property
    def unpredictable(self) -> bool:
        """Whether the first effect may say nothing of what follows."""
        return self.is_seen_by_controls or not self.converged

    @cached_property
    def fall_m(self) -> Floats:
        """Each consumer's greatest fall in head."""
        fall_m: Floats = self.falls_m.max(axis=PROBE_AXIS, initial=0)
        return fall_m

    @cached_property
    def rise_change_m_per_s(self) -> Floats:
        """The greatest change in how fast each tank's level moves, in either direction."""
        change: Floats = np.abs(self.rise_changes_m_per_s).max(axis=PROBE_AXIS)
        return change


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
    watched_links_flow: list[bool]


def screen_failures(
    snapshots: Snapshots,
    standby: Standby,
    normal: NormalOperation,
    closures: Sequence[Closure],
    cut_off_by_closure: Sequence[Flags],
    probes_by_closure: Sequence[Collection[int]] | None = None,
    level: int = MEAN_LEVEL,
) -> list[FirstEffect]:
    """Return the first effect of each failure.

    `cut_off_by_closure` marks the consumers that each cuts off outright, as the graph shows. A
    failure is solved at its own `probes_by_closure` if those are given, and else at all.
    """
    model = snapshots.model
    consumers = model.consumers
    effects = [
        FirstEffect(
            least_head_m=np.full(len(consumers), np.inf),
            falls_m=np.zeros((len(normal.probes), len(consumers))),
            rise_changes_m_per_s=np.zeros((len(normal.probes), len(model.tanks))),
            severities=np.zeros(len(normal.probes)),
            is_seen_by_controls=not closure.links.isdisjoint(model.watched_links),
        )
        for closure in closures
    ]
    # All the failures are tried at one moment before the next, so that each solve starts close.
    scale = normal.demand_factor * level_factors(model.demand_cv)[level]
    for probe, moment in enumerate(normal.probes):
        due = [
            number
            for number in range(len(closures))
            if probes_by_closure is None or probe in probes_by_closure[number]
        ]
        if not due:
            continue
        factors = model.timetable.factors_at(moment.time_s, scale)
        demands = consumers.demands @ factors
        intact = _solve_probe(snapshots, INTACT, moment, factors)
        snapshots.project.siphons.take_crests()
        for number in due:
            closure, effect, cut_off = closures[number], effects[number], cut_off_by_closure[number]
            with_standby, _ = standby.take_over(closure, moment)
            failed = _solve_probe(snapshots, closure, with_standby, factors)
            effect.crests = snapshots.project.siphons.take_crests() | effect.crests
            if intact is None or failed is None:
                effect.converged = False
                continue
            fall_m = np.where(cut_off, 0, intact.heads_m - failed.heads_m)
            rise_change = failed.rises_m_per_s - intact.rises_m_per_s
            share = total_share(failed.heads_m, consumers.required_heads_m, demands)

            np.minimum(effect.least_head_m, failed.heads_m, out=effect.least_head_m)
            effect.falls_m[probe] = fall_m
            effect.rise_changes_m_per_s[probe] = rise_change
            effect.severities[probe] = _severity(normal.margins, fall_m, np.abs(rise_change))
            effect.total_share = min(effect.total_share, share)
            if _controls_see_a_change(intact, failed):
                effect.is_seen_by_controls = True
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
        watched_flows_l_per_s=snapshots.flows(model.watched_flows),
        watched_links_flow=(snapshots.flows(model.watched_links) != 0).tolist(),
    )


def _severity(margins: SupplyMargins, fall_m: Floats, rise_change_m_per_s: Floats) -> float:
    """Return the largest fall in head, or change of level in an hour, relative to its margin."""
    of_heads = (fall_m / margins.unnoticed_fall_m).max()
    of_tanks = (SECONDS_PER_HOUR * rise_change_m_per_s / margins.harmless_deficit_m).max(initial=0)
    return float(max(of_heads, of_tanks))


def _controls_see_a_change(intact: _ProbeSolution, failed: _ProbeSolution) -> bool:
    """Return whether a failure changes any head, flow or status that a control or a rule reads."""
    if intact.watched_links_flow != failed.watched_links_flow:
        return True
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
