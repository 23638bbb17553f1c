"""Finds the nodes that no water can reach. EPANET shows them a pressure, so the graph must decide.

The algorithm is a breadth-first search from the sources, over a contracted graph. Most links are
plain: always open, and open both ways. The nodes that plain links join form a zone, which has water
or lacks it as a whole. Only gates stand between zones: switched links, one-way links and the links
of tanks. So the search at each step of a run is over a handful of zones, not over the network. A
failure that closes a plain link may split a zone, so the zones are found anew for each failure. A
tank is a zone by itself.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.preparing.prepared import CLOSED, OPEN, Closure, LinkState, PreparedModel

# The states of the model's switched links, in their order.
Statuses = tuple[LinkState, ...]

_RUNNING_PUMP = LinkState(open=True, setting=1.0)
# The sizes of the two caches.
_KEPT_ZONINGS = 64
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
        self._is_plain = np.ones(len(model.edges), bool)
        self._is_plain[list(self._gates | closed_at_start)] = False
        self._may_open = np.ones(len(model.edges), bool)
        self._may_open[list(closed_at_start.difference(model.switched))] = False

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

    def only_cuts_off(self, closure: Closure) -> bool:
        """Say whether a failure closes a dead end: a part with no source, that leads nowhere else.

        The rest of the network then loses some demand, and nothing more.
        """
        if closure.stops_inflows:
            return False
        is_cut_off = self.nodes_always_cut_off(closure)
        starts, ends = self._model.link_ends
        may_carry = self._may_open & (is_cut_off[starts] != is_cut_off[ends])
        if not closure.links.issuperset(np.flatnonzero(may_carry).tolist()):
            return False
        supplied_ends: set[int] = set()
        for link in closure.links:
            if self._may_open[link]:
                edge = self._model.edges[link]
                supplied_ends.update(node for node in edge.ends if not is_cut_off[node])
        return len(supplied_ends) <= 1

    def _find_zones(self, closed: frozenset[int]) -> Integers:
        """Return each node's zone with some links closed."""
        # A search by networkx would take longer than EPANET's solve of the failure.
        from scipy.sparse import coo_array
        from scipy.sparse.csgraph import connected_components

        joins = self._is_plain.copy()
        joins[list(closed)] = False
        starts, ends = self._model.link_ends
        node_count = self._model.node_count
        entries = (np.ones(joins.sum()), (starts[joins], ends[joins]))
        _, zones = connected_components(
            coo_array(entries, shape=(node_count, node_count)), directed=False
        )
        return np.asarray(zones, np.int64)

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
        empty_tank_zones = {zones.item(node) for node in empty_tank_nodes}
        states = dict(zip(model.switched, statuses, strict=True))
        downstream_zones = self._find_downstream_zones(zones, closure, states)

        # The queue grows as it is read, and ends up holding every zone that has water.
        queue: list[int] = np.unique(zones[sources]).tolist()
        reached = set(queue)
        for zone in queue:
            if zone in empty_tank_zones:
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
