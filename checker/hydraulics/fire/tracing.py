"""Finds where fires lose their head, for choosing the pipes to enlarge and the rings to close."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.graphs.tracing import shares_carried
from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.fire.hydrants import WorstFire
from checker.hydraulics.fire.moments import FireMoment
from checker.hydraulics.fire.states import opened_for_fires
from checker.hydraulics.preparing.prepared import PreparedModel


class FireTrace(NamedTuple):
    """One set of fires at its worst moment."""

    least_head_m: float
    # By link: its head loss, times the share that it carries of the lowest node's water.
    scores: Floats
    # By node: its head above the datum, and what the fires take of it. NaN where no water reaches.
    heads_m: Floats
    falls_m: Floats


def trace_fires(
    model: PreparedModel, moments: Sequence[FireMoment], fires: Sequence[tuple[WorstFire, float]]
) -> list[FireTrace | None]:
    """Trace each set at its own flow. None stands for no convergence. Runs in a worker."""
    starts, ends = model.link_ends
    traces: list[FireTrace | None] = []
    with opened_for_fires(model, moments) as states:
        for fire, flow_l_per_s in fires:
            try:
                heads = states.burning(fire.moment, fire.hydrants, flow_l_per_s)
            except NotConverged:
                traces.append(None)
                continue
            heads_m = heads.free_m + states.elevations_m
            flows = states.snapshots.flows(list(range(len(model.edges))))
            lowest = int(heads.nodes[heads.counted_m.argmin()])
            carried = shares_carried(model.edges, flows.tolist(), [lowest])
            losses_m = np.nan_to_num(np.abs(heads_m[starts] - heads_m[ends]))
            falls_m = states.usual(fire.moment).free_m - heads.free_m
            least_m = float(heads.counted_m.min())
            traces.append(FireTrace(least_m, losses_m * carried, heads_m, falls_m))
    return traces
