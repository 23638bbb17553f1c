"""Finds the consumers whose water EPANET has led over a height that it could not climb.

A pipe that rises above the head of its water is a siphon. The atmosphere can push water about 10 m
up one, and beyond that the flow breaks. EPANET knows no such limit, and shows full supply beyond a
ridge at any negative pressure. So after each solve, the flow is followed down from every junction
that is under a deeper vacuum than that. Flows are taken to mix fully at each node, which gives the
share of its water that came that way.

A consumer's own junction is not watched, because its own findings show it dry. Nor is a vacuum
followed into a pump: a well's pump is often drawn at the surface, far above its water.
"""

from collections.abc import Callable
from functools import cache, partial
from heapq import heapify, heappop, heappush
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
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


class _NodeFlows(NamedTuple):
    """The flows in a node's links."""

    # Each is the node that the water comes from, and its flow.
    inflows: list[tuple[int, float]]
    downstream: list[int]


class SiphonWatch:
    """Looks at each solve of one open project, and keeps in `crests` what it has found so far."""

    def __init__(self, toolkit: Toolkit, model: PreparedModel) -> None:
        self.crests: SiphonCrests = {}
        self._tanks_named: set[int] = set()
        self._toolkit = toolkit
        self._model = model
        self._consumer_at = {node: n for n, node in enumerate(model.consumers.nodes.tolist())}
        self._tank_nodes = {tank.node for tank in model.tanks}
        self._reservoirs = set(model.reservoirs)

        self._links_at: list[list[int]] = [[] for _ in range(model.node_count)]
        for link, edge in enumerate(model.edges):
            self._links_at[edge.start].append(link)
            self._links_at[edge.end].append(link)
        self._pump_inlets = {model.edges[pump].start for pump in model.pumps}

        # No water passes through a junction with one link.
        is_watched = np.array([len(links) > 1 for links in self._links_at])
        # A junction with a demand is a consumer, or else a source.
        is_watched[[*self._consumer_at, *model.base_demands]] = False
        is_watched[[*self._tank_nodes, *self._reservoirs, *self._pump_inlets]] = False
        self._watched = np.flatnonzero(is_watched)
        elevations = toolkit.all_node_values(NodeValue.ELEVATION)
        self._breaking_heads = elevations - DEEPEST_VACUUM_M / model.metres

    def spare_heads(self, node_heads: Floats) -> Floats:
        """Return how far each head may fall before a siphon breaks there, in the model's unit."""
        spare = np.full(len(node_heads), np.inf)
        spare[self._watched] = (node_heads - self._breaking_heads)[self._watched]
        # One that has broken already has been named.
        return np.where(spare > 0, spare, np.inf)

    def take_crests(self) -> SiphonCrests:
        """Return what has been found, and begin afresh."""
        crests = self.crests
        self.crests = {}
        self._tanks_named = set()
        return crests

    def look(self, node_heads: Floats, cut_off_consumers: Flags) -> None:
        """Take in the last solve, whose heads are given in the model's unit."""
        is_broken = (node_heads < self._breaking_heads)[self._watched]
        if not is_broken.any():
            return
        consumers = self._model.consumers
        free_heads_m = node_heads[consumers.nodes] * self._model.metres - consumers.elevations_m
        # One who is interrupted even with that water has gained nothing by it.
        is_supplied = free_heads_m >= interruption_heads(consumers.required_heads_m)
        is_supplied &= ~cut_off_consumers
        link_flows = self._toolkit.all_link_values(LinkValue.FLOW).tolist()
        flows_at = cache(partial(self._flows_at, link_flows))
        for crest in self._watched[is_broken].tolist():
            for node in self._nodes_fed_across(crest, node_heads, flows_at):
                if node in self._tank_nodes:
                    # What enters a tank now may go to anybody in its district later.
                    self._name_district(node, crest)
                elif node in self._consumer_at and is_supplied[self._consumer_at[node]]:
                    self.crests.setdefault(self._consumer_at[node], crest)

    def _name_district(self, tank_node: int, crest: int) -> None:
        if tank_node not in self._tanks_named:
            self._tanks_named.add(tank_node)
            for consumer in self._model.consumers_near([tank_node]).tolist():
                self.crests.setdefault(consumer, crest)

    def _nodes_fed_across(
        self, crest: int, node_heads: Floats, flows_at: Callable[[int], _NodeFlows]
    ) -> list[int]:
        """Return the nodes that get more than a trace of their water by way of a junction."""
        shares = {crest: 1.0}
        # Water runs downhill, so taking the highest head first settles most nodes at one visit.
        waiting = [(-node_heads[node], node) for node in flows_at(crest).downstream]
        heapify(waiting)
        while waiting:
            _, node = heappop(waiting)
            if node in self._pump_inlets and node_heads[node] < self._breaking_heads[node]:
                continue
            flows = flows_at(node)
            across = sum(flow * shares.get(upstream, 0) for upstream, flow in flows.inflows)
            share = across / sum(flow for _, flow in flows.inflows)
            if node in self._reservoirs or share <= shares.get(node, 0) + _TRACE_SHARE:
                continue
            shares[node] = share
            for next_node in flows.downstream:
                heappush(waiting, (-node_heads[next_node], next_node))
        return list(shares)

    def _flows_at(self, link_flows: list[float], node: int) -> _NodeFlows:
        flows = _NodeFlows(inflows=[], downstream=[])
        for link in self._links_at[node]:
            flow = link_flows[link]
            if abs(flow) * self._model.litres_per_s <= _NEGLIGIBLE_L_PER_S:
                continue
            edge = self._model.edges[link]
            upstream, downstream = (edge.start, edge.end) if flow > 0 else (edge.end, edge.start)
            if downstream == node:
                flows.inflows.append((upstream, abs(flow)))
            else:
                flows.downstream.append(downstream)
        return flows
