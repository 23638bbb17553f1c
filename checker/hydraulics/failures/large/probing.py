"""Solves a large model's failures at the probes that say most, and fills in the others.

Sensitivity has ranked the probes by how much the head across the failed links would change. The
worst few are solved, with some more from the whole ranking. The effect at any other probe is
interpolated between its neighbours in the ranking.
"""

from collections.abc import Sequence

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.snapshots import Snapshots
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.axes import PROBE_AXIS
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.screening import FirstEffect, screen_failures
from checker.hydraulics.failures.large.forecast import Disturbance
from checker.hydraulics.failures.large.sifting import Clues
from checker.hydraulics.failures.levels import MEAN_LEVEL
from checker.hydraulics.preparing.prepared import Closure

# A failure is solved at this many probes over the number of nodes, and at no fewer than the second.
_PROBE_WORK = 10_000
_FEWEST_PROBES = 8
_WORST_PROBES = 3


def probe_failures(
    snapshots: Snapshots,
    standby: Standby,
    normal: NormalOperation,
    closures: Sequence[Closure],
    cut_off_by_closure: Sequence[Flags],
    clues_by_closure: Sequence[Clues],
    level: int = MEAN_LEVEL,
) -> list[FirstEffect]:
    """Return the first effect of each failure, at one level of demand."""
    count = max(_PROBE_WORK // snapshots.model.node_count, _FEWEST_PROBES)
    all_probes = list(range(len(normal.probes)))
    chosen = [
        all_probes if clues.changes_m is None else _choose_probes(clues.changes_m, count)
        for clues in clues_by_closure
    ]
    effects = screen_failures(
        snapshots, standby, normal, closures, cut_off_by_closure, chosen, level
    )
    for effect, probes, clues in zip(effects, chosen, clues_by_closure, strict=True):
        if clues.changes_m is not None and len(probes) < len(all_probes):
            parts = _interpolation(clues.changes_m, probes)
            effect.falls_m = parts @ effect.falls_m[probes]
            effect.rise_changes_m_per_s = parts @ effect.rise_changes_m_per_s[probes]
    return effects


def disturbance_of(effect: FirstEffect, clues: Clues, repair_s: int) -> Disturbance:
    """Carry a first effect on to the end of the repair."""
    strays_m = effect.rise_change_m_per_s * repair_s
    sinkings_m = (-effect.rise_changes_m_per_s).max(axis=PROBE_AXIS, initial=0) * repair_s
    if clues.strays_m is not None:
        # Sensitivity knows that tanks level each other out, and has none of the solver's noise.
        strays_m = np.minimum(strays_m, clues.strays_m)
        sinkings_m = np.minimum(sinkings_m, clues.strays_m)
    return Disturbance(effect.falls_m, effect.falls_m, strays_m, sinkings_m)


def _choose_probes(changes_m: Floats, count: int) -> list[int]:
    """Return the probes to solve, in rising order of their changes."""
    ranking = np.argsort(changes_m, kind="stable")
    worst = np.argsort(-np.abs(changes_m), kind="stable")[:_WORST_PROBES]
    # At the first probe most consumers have their least head.
    chosen = {0, *worst.tolist()}
    places = np.linspace(0, len(ranking) - 1, count - _WORST_PROBES).round().astype(int)
    chosen.update(ranking[places].tolist())
    return [probe for probe in ranking.tolist() if probe in chosen]


def _interpolation(changes_m: Floats, solved: list[int]) -> Floats:
    """Return the part that each solved probe has in every probe, as (probe, solved probe)."""
    alone = np.eye(len(solved))
    parts = np.array([np.interp(changes_m, changes_m[solved], row) for row in alone]).T
    parts[solved] = alone
    return parts
