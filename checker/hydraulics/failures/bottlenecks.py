"""Finds where the head of some consumers is lost, for choosing the pipes to enlarge.

Each failure is solved once, at the peak of demand. The consumers' water is traced back along the
flows, which gives the share of it that passed through each link. A link's score is its head loss
times that share, in a weighted sum over the failures.
"""

import numpy as np

from checker.graphs.tracing import shares_carried
from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.preparing.prepared import Closure, PreparedModel


def head_lost_by_link(
    model: PreparedModel,
    peak: SnapshotConditions,
    factors: Floats,
    weights: dict[Closure, float],
    consumers: list[int],
) -> Floats:
    """Return each link's score. A failure that does not converge adds nothing. Runs in a worker."""
    connectivity = Connectivity(model)
    standby = Standby(model, connectivity, sometimes_idle=())
    links = list(range(len(model.edges)))
    start_nodes, end_nodes = model.link_ends
    consumer_nodes = model.consumers.nodes[consumers].tolist()

    scores = np.zeros(len(links))
    with opened_project(model) as project:
        snapshots = Snapshots(project, connectivity)
        for closure, weight in weights.items():
            conditions, _ = standby.take_over(closure, peak)
            try:
                snapshots.free_heads(closure, conditions, factors)
            except NotConverged:
                continue
            heads_m = snapshots.node_heads()
            flows = snapshots.flows(links)
            # The head is NaN where no water reaches, and nothing is lost there.
            losses_m = np.nan_to_num(np.abs(heads_m[start_nodes] - heads_m[end_nodes]))
            carried = shares_carried(model.edges, flows.tolist(), consumer_nodes)
            scores += weight * losses_m * carried
    return scores
