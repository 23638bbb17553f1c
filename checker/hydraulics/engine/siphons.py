"""Finds the consumers whose water EPANET has led over a height that it could not climb.

A pipe that rises above the head of its water is a siphon. The atmosphere can push water about 10 m
up one, and beyond that the flow breaks. EPANET knows no such limit, and shows full supply beyond a
ridge at any negative pressure. So after each solve, the flow is followed down from every junction
that is under a deeper vacuum than that. Flows are taken to mix fully at each node, which gives the
share of its water that came that way.

A consumer's own junction is not watched, because its own findings show it dry. Nor is a vacuum
followed into a pump: a well's pump is often drawn at the surface, far above its water.
"""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.codes import LinkValue, NodeValue
from checker.hydraulics.engine.toolkit import Toolkit
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import DEEPEST_VACUUM_M

# By consumer: the junction at the top of a broken siphon that its water crossed.
SiphonCrests = dict[int, int]

# A smaller flow may be the solver's noise, or a leak through a closed link.
_NEGLIGIBLE_L_PER_S = 0.001
# A node that gets no more than this share of its water across a siphon does not depend on it.
_TRACE_SHARE = 0.01
_NO_CREST = -1


class _Flows(NamedTuple):
    """For each link that carries water: the nodes that it comes from and goes to, and its flow."""

    upstream: Integers
    downstream: Integers
    flows: Floats


class SiphonWatch:
    """Looks at each solve of one open project, and keeps in `crests` what it has found so far."""

    def __init__(self, toolkit: Toolkit, model: PreparedModel) -> None:
        self.crests: SiphonCrests = {}
        # The nodes that lay downstream of a crest when the water was last traced.
        self._below = np.zeros(model.node_count, bool)
        self._toolkit = toolkit
        self._model = model
        self._tank_nodes = np.array([tank.node for tank in model.tanks], np.int64)
        self._pump_inlets = np.array([model.edges[pump].start for pump in model.pumps], np.int64)

        # No water passes through a junction with one link.
        is_watched = np.bincount(np.concatenate(model.link_ends), minlength=model.node_count) > 1
        # A junction with a demand is a consumer, or else a source.
        is_watched[[*model.consumers.nodes, *model.base_demands]] = False
        is_watched[[*self._tank_nodes, *model.reservoirs, *self._pump_inlets]] = False
        self._watched = np.flatnonzero(is_watched)
        elevations = toolkit.all_node_values(NodeValue.ELEVATION)
        self._breaking_heads = elevations - DEEPEST_VACUUM_M / model.metres

    def spare_heads(self, node_heads: Floats) -> Floats:
        """Return how far each head may fall before a siphon breaks there, in the model's unit."""
        spare = np.full(len(node_heads), np.inf)
        spare[self._watched] = (node_heads - self._breaking_heads)[self._watched]
        # One that has broken already has been named.
        return np.where(spare > 0, spare, np.inf)

    def broken(self, node_heads: Floats) -> Integers:
        """Return the junctions under too deep a vacuum, given heads in the model's unit."""
        crests: Integers = self._watched[(node_heads < self._breaking_heads)[self._watched]]
        return crests

    def take_crests(self) -> SiphonCrests:
        """Return what has been found, and begin afresh."""
        crests = self.crests
        self.crests = {}
        return crests

    def look(self, node_heads: Floats, cut_off_consumers: Flags) -> None:
        """Take in the last solve, whose heads are given in the model's unit."""
        is_broken = node_heads < self._breaking_heads
        crests = self._watched[is_broken[self._watched]]
        if not len(crests):
            return
        flows = self._flows(is_broken)
        crests = np.intersect1d(crests, flows.upstream)
        if not len(crests):
            return

        model = self._model
        consumers = model.consumers
        free_heads_m = node_heads[consumers.nodes] * model.metres - consumers.elevations_m
        # One who is interrupted even with that water has gained nothing by it.
        is_supplied = free_heads_m >= interruption_heads(consumers.required_heads_m)
        if self._can_add_nobody(flows, crests, is_supplied):
            return
        crest_by_node, self._below = _crests_that_feed(flows, crests, node_heads)
        crest_by_consumer = np.where(
            is_supplied & ~cut_off_consumers, crest_by_node[consumers.nodes], _NO_CREST
        )
        for tank_node in self._tank_nodes[crest_by_node[self._tank_nodes] != _NO_CREST].tolist():
            # What enters a tank now may go to anybody in its district later.
            crest_by_consumer[model.consumers_near([tank_node])] = crest_by_node[tank_node]
        fed = np.flatnonzero(crest_by_consumer != _NO_CREST)
        found = zip(fed.tolist(), crest_by_consumer[fed].tolist(), strict=True)
        self.crests = dict(found) | self.crests

    def _can_add_nobody(self, flows: _Flows, crests: Integers, is_supplied: Flags) -> bool:
        """Say whether the water stays where it was last traced, and all there have been found."""
        below = self._below
        if not below[crests].all() or below[self._tank_nodes].any():
            return False
        if (below[flows.upstream] & ~below[flows.downstream]).any():
            return False
        reached = np.flatnonzero(below[self._model.consumers.nodes] & is_supplied)
        return self.crests.keys() >= set(reached.tolist())

    def _flows(self, is_broken: Flags) -> _Flows:
        """Return the flows of the last solve that may carry a broken siphon's water on."""
        model = self._model
        starts, ends = model.link_ends
        flows = self._toolkit.all_link_values(LinkValue.FLOW) * model.litres_per_s
        upstream = np.where(flows > 0, starts, ends)
        downstream = np.where(flows > 0, ends, starts)
        takes_none = np.zeros(model.node_count, bool)
        takes_none[model.reservoirs] = True
        takes_none[self._pump_inlets] |= is_broken[self._pump_inlets]
        kept = (np.abs(flows) > _NEGLIGIBLE_L_PER_S) & ~takes_none[downstream]
        return _Flows(upstream[kept], downstream[kept], np.abs(flows[kept]))


def _crests_that_feed(
    flows: _Flows, crests: Integers, node_heads: Floats
) -> tuple[Integers, Flags]:
    """Return for each node the nearest crest above it, if over a trace of its water crossed any.

    The nodes that get any such water at all are marked in a second array.
    """
    from scipy import sparse
    from scipy.sparse.csgraph import dijkstra
    from scipy.sparse.linalg import spsolve

    node_count = len(node_heads)
    ways = sparse.csr_matrix(
        (np.ones(len(flows.flows)), (flows.upstream, flows.downstream)), (node_count, node_count)
    )
    distances, _, nearest = dijkstra(ways, indices=crests, min_only=True, return_predecessors=True)
    # Water runs downhill, so in this order the equations are nearly solved as they stand.
    below = np.flatnonzero(np.isfinite(distances))
    below = below[np.argsort(-node_heads[below], kind="stable")]
    places = np.zeros(node_count, np.int64)
    places[below] = np.arange(len(below))

    # A node's share is the mean of the shares of its inflows, and a crest's is 1.
    inflows = np.bincount(flows.downstream, flows.flows, node_count)
    mixes = np.isfinite(distances[flows.upstream]) & (distances[flows.downstream] > 0)
    into = flows.downstream[mixes]
    entries = (flows.flows[mixes] / inflows[into], (places[into], places[flows.upstream[mixes]]))
    mixing = sparse.csc_matrix(entries, (len(below), len(below)))
    equations = sparse.identity(len(below), format="csc") - mixing
    shares = spsolve(equations, (distances[below] == 0).astype(float), permc_spec="NATURAL")

    crest_by_node = np.full(node_count, _NO_CREST)
    fed = below[shares > _TRACE_SHARE]
    crest_by_node[fed] = nearest[fed]
    return crest_by_node, np.isfinite(distances)
