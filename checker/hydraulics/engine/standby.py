"""Chooses the idle pump that takes over from one that a failure has put out of work.

A pump is lost if it has failed itself, or if a failed pipe in its station leaves it with no water
to draw or nowhere to send it. Its spare is the free pump in the same station whose duty point is
nearest to its own. Pumps are known here by the numbers of their links.
"""

import math
from collections.abc import Collection, Mapping
from typing import NamedTuple

from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.preparing.prepared import CLOSED, Closure, LinkState, PreparedModel

# Stands in for a flow or head of zero, which has no logarithm.
_TINY = 1e-9


class StandbyTakeover(NamedTuple):
    """The network just after a failure, once the standby pumps have started."""

    moment: SnapshotConditions
    # The spare of each lost pump that has one.
    spares: dict[int, int]


class _SpareCandidate(NamedTuple):
    """A pump that could take over. Candidates compare field by field, and the least is the best."""

    duty_distance: float
    is_running: bool
    pump: int


class Standby:
    """Chooses standby pumps. `sometimes_idle` holds the pumps that do not run all the time."""

    def __init__(
        self, model: PreparedModel, connectivity: Connectivity, sometimes_idle: Collection[int]
    ) -> None:
        self._model = model
        self._links_at = connectivity.links_at
        self._sometimes_idle = sometimes_idle
        self._switched = set(model.switched)
        tank_nodes = {tank.node for tank in model.tanks}
        # The nodes from which a pump can draw water, and those to which it can send it.
        self._source_nodes = {*model.reservoirs, *tank_nodes}
        for node, demands in model.base_demands.items():
            if any(model.timetable.is_inflow[group] for group in demands):
                self._source_nodes.add(node)
        self._destination_nodes = {*model.consumers.nodes.tolist(), *tank_nodes}
        self._lost_pumps_by_closed_links: dict[frozenset[int], list[int]] = {}

    def take_over(self, closure: Closure, moment: SnapshotConditions) -> StandbyTakeover:
        """Start a spare in place of each pump that a failure at some moment puts out of work."""
        if not self._lost_pumps(closure.links):
            return StandbyTakeover(moment, spares={})
        states = dict(zip(self._model.switched, moment.statuses, strict=True))
        spares = self._choose_spares(closure.links, states)
        for pump, spare in spares.items():
            if states[pump].open:
                states[spare] = states[pump]
            states[pump] = CLOSED
        return StandbyTakeover(moment._replace(statuses=tuple(states.values())), spares)

    def _choose_spares(
        self, closed: frozenset[int], states: Mapping[int, LinkState]
    ) -> dict[int, int]:
        """Return the spare of each lost pump for which one is free. Running pumps choose first."""
        lost = self._lost_pumps(closed)
        running = [pump for pump in lost if states[pump].open]
        resting = [pump for pump in lost if not states[pump].open]
        spares: dict[int, int] = {}
        for pump in running + resting:
            candidates = []
            for mate in self._model.pumps[pump].mates:
                if mate in lost or mate in spares.values():
                    continue
                is_running = states[mate].open
                # A pump that is at rest itself can wait for its mate to finish.
                can_wait = pump in resting and mate in self._sometimes_idle
                if (can_wait or not is_running) and self._can_deliver(mate, closed):
                    distance = self._duty_distance(pump, mate)
                    candidates.append(_SpareCandidate(distance, is_running, mate))
            if candidates:
                spares[pump] = min(candidates).pump
        return spares

    def _duty_distance(self, pump: int, mate: int) -> float:
        """Return how far apart the duty points of two pumps are. It is 0 for pumps of one make."""
        first = self._model.pumps[pump]
        second = self._model.pumps[mate]
        flow_distance = _log_distance(first.flow_l_per_s, second.flow_l_per_s)
        return flow_distance + _log_distance(first.head_m, second.head_m)

    def _lost_pumps(self, closed: frozenset[int]) -> list[int]:
        """Return the pumps that have failed, or that a failure of their pipework makes useless."""
        if closed not in self._lost_pumps_by_closed_links:
            lost = []
            for link, pump in self._model.pumps.items():
                pipework_failed = not closed.isdisjoint(pump.pipework)
                if link in closed or (pipework_failed and not self._can_deliver(link, closed)):
                    lost.append(link)
            self._lost_pumps_by_closed_links[closed] = lost
        return self._lost_pumps_by_closed_links[closed]

    def _can_deliver(self, pump: int, closed: frozenset[int]) -> bool:
        """Say whether a pump has water to draw, and somewhere to send it."""
        edge = self._model.edges[pump]
        if not self._has_path(edge.start, self._source_nodes, closed, downstream=False):
            return False
        return self._has_path(edge.end, self._destination_nodes, closed, downstream=True)

    def _has_path(
        self, start: int, goals: set[int], closed: frozenset[int], downstream: bool
    ) -> bool:
        """Say whether open links lead from a node to any goal, with the flow or against it."""
        model = self._model
        # A breadth-first search: the queue grows as it is read.
        queue = [start]
        seen = {start}
        for node in queue:
            if node in goals:
                return True
            for link in self._links_at[node]:
                never_opens = model.first_states[link] == CLOSED and link not in self._switched
                if link in closed or never_opens:
                    continue
                edge = model.edges[link]
                points_away = edge.start == node
                if edge.one_way and points_away != downstream:
                    continue
                neighbour = edge.end if points_away else edge.start
                if neighbour not in seen:
                    seen.add(neighbour)
                    queue.append(neighbour)
        return False


def _log_distance(first: float, second: float) -> float:
    return abs(math.log(max(first, _TINY) / max(second, _TINY)))
