"""Finds the nodes that no water can reach. EPANET shows them a pressure, so the graph must decide.

The algorithm is a breadth-first search from the sources, over a contracted graph. Most links are
plain: always open, and open both ways. The nodes that plain links join form a zone, which has water
or lacks it as a whole. Only gates stand between zones: switched links, one-way links and the links
of tanks. So the search at each step of a run is over a handful of zones, not over the network. A
failure that closes a plain link may split a zone, and only the part that splits off is relabelled.

A zone is known by the number of one of its nodes. A tank is a zone by itself, under its own number.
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

_RUNNING_PUMP = LinkState(open=True, setting=1.0)
# The sizes of the two caches.
_KEPT_ZONINGS = 4
_KEPT_ANSWERS = 512


class Connectivity:
    """The graph of a model, which says what is cut off in any state.

    `cut_off` is `_find_cut_off` with a cache. The arrays that it returns must not be changed.
    """

    def __init__(self, model: PreparedModel) -> None:
        self._model = model
        # By node: the links that meet there.
        self.links_at: list[list[int]] = [[] for _ in range(model.node_count)]
        for link, edge in enumerate(model.edges):
            self.links_at[edge.start].append(link)
            self.links_at[edge.end].append(link)

        self._gates = set(model.switched)
        self._gates.update(link for link, edge in enumerate(model.edges) if edge.one_way)
        for tank in model.tanks:
            self._gates.update(self.links_at[tank.node])
        closed_at_start = {link for link, state in enumerate(model.first_states) if state == CLOSED}
        self._not_plain = self._gates | closed_at_start

        plain_ends = [
            (edge.start, edge.end)
            for link, edge in enumerate(model.edges)
            if link not in self._not_plain
        ]
        # By node: its zone in the intact network.
        self._intact_zones = np.array(component_labels(model.node_count, plain_ends))
        # This tells which nodes a closed link parts from the node that their zone is known by.
        zone_nodes = np.unique(self._intact_zones).tolist()
        self._within_zones = Reach(model.node_count, model.edges, self._not_plain, zone_nodes)

        self._nodes_by_demand_group: defaultdict[int, list[int]] = defaultdict(list)
        for node, demands in model.base_demands.items():
            for group in demands:
                self._nodes_by_demand_group[group].append(node)
        self._zones = lru_cache(_KEPT_ZONINGS)(self._find_zones)
        self.cut_off = lru_cache(_KEPT_ANSWERS)(self._find_cut_off)

    @staticmethod
    def inflowing_groups(factors: Floats) -> tuple[int, ...]:
        """Return the groups of demands that bring water in, given each group's factor."""
        return tuple(np.flatnonzero(factors < 0).tolist())

    def always_cut_off(self, closure: Closure) -> Flags:
        """Flag the consumers that a failure cuts off, whatever the controls and the tanks do."""
        return self.nodes_always_cut_off(closure)[self._model.consumers.nodes]

    def nodes_always_cut_off(self, closure: Closure) -> Flags:
        """Flag the nodes that a failure cuts off even with every switched link open.

        Every tank is taken to hold water, and every inflow to be running.
        """
        model = self._model
        all_open = tuple(_RUNNING_PUMP if link in model.pumps else OPEN for link in model.switched)
        no_empty_tanks = ()
        return self.cut_off(
            closure, all_open, no_empty_tanks, model.timetable.groups_ever_inflowing
        )

    def _find_zones(self, closed: frozenset[int]) -> Integers:
        """Return each node's zone with some links closed. A piece that splits off is a new zone."""
        edges = self._model.edges
        split_off = sorted(self._within_zones.cut_off(closed))
        if not split_off:
            return self._intact_zones
        # Label the connected pieces among those nodes alone, numbered by their place in the list.
        places = {node: place for place, node in enumerate(split_off)}
        joined_places = []
        for node in split_off:
            for link in self.links_at[node]:
                if link not in closed and link not in self._not_plain:
                    joined_places.append((places[edges[link].start], places[edges[link].end]))
        labels = component_labels(len(split_off), joined_places)
        zones = self._intact_zones.copy()
        zones[split_off] = np.array(split_off)[labels]
        return zones

    def _find_cut_off(
        self,
        closure: Closure,
        statuses: Statuses,
        empty_tanks: tuple[int, ...],
        inflowing_groups: tuple[int, ...],
    ) -> Flags:
        """Flag each node that no reservoir, running inflow or tank with water can reach."""
        model = self._model
        zones = self._zones(closure.links)
        empty_tank_nodes = {model.tanks[tank].node for tank in empty_tanks}
        sources = list(model.reservoirs)
        sources += [tank.node for tank in model.tanks if tank.node not in empty_tank_nodes]
        if not closure.stops_inflows:
            for group in inflowing_groups:
                sources += self._nodes_by_demand_group[group]
        states = dict(zip(model.switched, statuses, strict=True))
        downstream_zones = self._find_downstream_zones(zones, closure, states)

        # The queue grows as it is read, and ends up holding every zone that has water.
        queue: list[int] = np.unique(zones[sources]).tolist()
        reached = set(queue)
        for zone in queue:
            if zone in empty_tank_nodes:
                # Water may enter an empty tank, but none leaves it.
                continue
            for next_zone in downstream_zones.get(zone, ()):
                if next_zone not in reached:
                    reached.add(next_zone)
                    queue.append(next_zone)
        is_zone_cut_off = np.ones(model.node_count, bool)
        is_zone_cut_off[queue] = False
        return is_zone_cut_off[zones]

    def _find_downstream_zones(
        self, zones: Integers, closure: Closure, states: Mapping[int, LinkState]
    ) -> Mapping[int, Sequence[int]]:
        """Return, for each zone, the zones to which its water can pass through one open gate."""
        model = self._model
        downstream_zones: defaultdict[int, list[int]] = defaultdict(list)
        for link in self._gates - closure.links:
            state = states[link] if link in states else model.first_state_or_open(link)
            if not state.open:
                continue
            start, end, one_way = model.edges[link]
            if link in model.pressure_valves:
                # A pressure valve that is fixed open has no setting, and lets water flow back.
                one_way = state.setting is not None
            start_zone = zones.item(start)
            end_zone = zones.item(end)
            downstream_zones[start_zone].append(end_zone)
            if not one_way:
                downstream_zones[end_zone].append(start_zone)
        return downstream_zones
