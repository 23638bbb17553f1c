"""Where the head of some consumers is lost, for choosing the pipes to enlarge."""

from contextlib import suppress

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
    """Each link's head loss times its share in the consumers' water, summed over some failures."""
    scores, connectivity = np.zeros(len(model.edges)), Connectivity(model)
    standby = Standby(model, connectivity, sometimes_idle=())
    starts, ends = np.array([edge[:2] for edge in model.edges]).T
    nodes = model.consumers.nodes[consumers].tolist()
    with opened_project(model) as project:
        snapshots = Snapshots(project, connectivity)
        for closure, weight in weights.items():
            with suppress(NotConverged):
                snapshots.free_heads(closure, standby.take_over(closure, peak)[0], factors)
                heads, flows = snapshots.node_heads(), snapshots.flows(list(range(len(scores))))
                losses = np.nan_to_num(np.abs(heads[starts] - heads[ends]))
                scores += weight * losses * shares_carried(model.edges, flows.tolist(), nodes)
    return scores
