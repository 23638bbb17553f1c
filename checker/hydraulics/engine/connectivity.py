"""Which nodes no water can reach. EPANET would show them a pressure, so the graph decides.

Most links are plain and always open. The nodes that they join form a zone, which has water or lacks
it as a whole. Only the few other links, such as pumps, valves and those of tanks, stand between
zones. So the search at each step of a run is over a handful of zones, not over the network.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from checker.graphs.components import component_labels
from checker.graphs.reach import Reach
from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.preparing.prepared import CLOSED, OPEN, Closure, LinkState, PreparedModel

# The states of the model's switched links, in their order.
Statuses = tuple[LinkState, ...]

_KEPT_ZONINGS = 4
_KEPT_ANSWERS = 512


class Connectivity:
    """The graph of a model."""

    def __init__(self, model: PreparedModel) -> None:
        self._model = model
        self.links_at: list[list[int]] = [[] for _ in range(model.node_count)]
        for link, edge in enumerate(model.edges):
            self.links_at[edge.start].append(link)
            self.links_at[edge.end].append(link)
        self._gates = set(model.switched)
        self._gates.update(link for link, edge in enumerate(model.edges) if edge.one_way)
        for tank in model.tanks:
            self._gates.update(self.links_at[tank.node])
        shut = {link for link, state in enumerate(model.first_states) if state == CLOSED}
        self._not_plain = self._gates | shut
        plain = [edge[:2] for link, edge in enumerate(model.edges) if link not in self._not_plain]
        # A zone is named after one of its nodes.
        self._intact_zones = np.array(component_labels(model.node_count, plain))
        self._within_zones = Reach(
            model.node_count, model.edges, self._not_plain, np.unique(self._intact_zones).tolist()
        )
        self._nodes_of_group: defaultdict[int, list[int]] = defaultdict(list)
        for node, demands in model.base_demands.items():
            for group, _ in demands:
                self._nodes_of_group[group].append(node)
        self._zones = lru_cache(_KEPT_ZONINGS)(self._find_zones)
        self.cut_off = lru_cache(_KEPT_ANSWERS)(self._find_cut_off)

    @staticmethod
    def inflowing(factors: Floats) -> tuple[int, ...]:
        """The groups of demands that bring water in, at some factors."""
        return tuple(np.flatnonzero(factors < 0).tolist())

    def always_cut_off(self, closure: Closure) -> Flags:
        """The consumers that a failure cuts off whatever the controls do, and with full tanks."""
        return self.dead_nodes(closure)[self._model.consumers.nodes]

    def dead_nodes(self, closure: Closure) -> Flags:
        """The same for every node."""
        model = self._model
        statuses = tuple(
            LinkState(True, 1.0) if link in model.pumps else OPEN for link in model.switched
        )
        patterns = enumerate(model.timetable.demand_factors)
        inflowing = tuple(group for group, factors in patterns if min(factors) < 0)
        return self.cut_off(closure, statuses, (), inflowing)

    def _find_zones(self, closed: frozenset[int]) -> Integers:
        """Each node's zone, with the pieces that some closed links split off as new zones."""
        edges = self._model.edges
        split_off = sorted(self._within_zones.cut_off(closed))
        if not split_off:
            return self._intact_zones
        places = {node: place for place, node in enumerate(split_off)}
        pairs = []
        for node in split_off:
            for link in self.links_at[node]:
                if link not in closed and link not in self._not_plain:
                    pairs.append((places[edges[link].start], places[edges[link].end]))
        zones = self._intact_zones.copy()
        zones[split_off] = np.array(split_off)[component_labels(len(split_off), pairs)]
        return zones

    def _find_cut_off(
        self,
        closure: Closure,
        statuses: Statuses,
        empty_tanks: tuple[int, ...],
        inflowing: tuple[int, ...],
    ) -> Flags:
        """For each node, whether no reservoir, inflow or tank with water reaches it."""
        model, zones = self._model, self._zones(closure.links)
        empty = {model.tanks[tank].node for tank in empty_tanks}
        sources = [
            *model.reservoirs,
            *(tank.node for tank in model.tanks if tank.node not in empty),
        ]
        if not closure.stops_inflows:
            for group in inflowing:
                sources += self._nodes_of_group[group]
        onward = self._ways(zones, closure, dict(zip(model.switched, statuses, strict=True)))
        queue: list[int] = np.unique(zones[sources]).tolist()
        reached = set(queue)
        for zone in queue:
            # Water may enter an empty tank, but none leaves it.
            for other in () if zone in empty else onward.get(zone, ()):
                if other not in reached:
                    reached.add(other)
                    queue.append(other)
        is_cut = np.ones(model.node_count, bool)
        is_cut[queue] = False
        return is_cut[zones]

    def _ways(
        self, zones: Integers, closure: Closure, states: Mapping[int, LinkState]
    ) -> Mapping[int, Sequence[int]]:
        """For each zone, those that water can pass to from it."""
        model = self._model
        onward: defaultdict[int, list[int]] = defaultdict(list)
        for link in self._gates - closure.links:
            state = states.get(link) or model.first_states[link] or OPEN
            if not state.open:
                continue
            start, end, one_way = model.edges[link]
            if link in model.pressure_valves:
                one_way = state.setting is not None
            upstream, downstream = zones.item(start), zones.item(end)
            onward[upstream].append(downstream)
            if not one_way:
                onward[downstream].append(upstream)
        return onward
