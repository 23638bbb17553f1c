"""Which idle pump takes over from one that a failure has put out of work."""

import math
from collections.abc import Collection, Mapping

from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.preparing.prepared import CLOSED, Closure, LinkState, PreparedModel


class Standby:
    """Chooses standby pumps. `sometimes_idle` holds the pumps that do not run all the time."""

    def __init__(
        self, model: PreparedModel, connectivity: Connectivity, sometimes_idle: Collection[int]
    ) -> None:
        self._model, self._links_at = model, connectivity.links_at
        self._sometimes_idle = sometimes_idle
        tanks = {tank.node for tank in model.tanks}
        self._sources = {*model.reservoirs, *tanks}
        for node, demands in model.base_demands.items():
            if any(model.timetable.is_inflow[group] for group, _ in demands):
                self._sources.add(node)
        self._users = {*model.consumers.nodes.tolist(), *tanks}
        self._switched = set(model.switched)
        self._lost: dict[frozenset[int], list[int]] = {}

    def take_over(
        self, closure: Closure, moment: SnapshotConditions
    ) -> tuple[SnapshotConditions, dict[int, int]]:
        """The moment just after a failure, and the standby of each lost pump that has one."""
        if not self._lost_pumps(closure.links):
            return moment, {}
        states = dict(zip(self._model.switched, moment.statuses, strict=True))
        spares = self._spares(closure.links, states)
        for pump, spare in spares.items():
            if states[pump].open:
                states[spare] = states[pump]
            states[pump] = CLOSED
        return moment._replace(statuses=tuple(states.values())), spares

    def _spares(self, closed: frozenset[int], states: Mapping[int, LinkState]) -> dict[int, int]:
        pumps, lost = self._model.pumps, self._lost_pumps(closed)
        chosen: dict[int, int] = {}
        # Running pumps choose first.
        for pump in sorted(lost, key=lambda pump: not states[pump].open):
            candidates = []
            for mate in pumps[pump].mates:
                # A pump that is at rest itself can wait for its mate to finish.
                waits = not states[pump].open and mate in self._sometimes_idle
                is_free = mate not in lost and mate not in chosen.values()
                if is_free and (waits or not states[mate].open) and self._works(mate, closed):
                    candidates.append((self._unlikeness(pump, mate), states[mate].open, mate))
            if candidates:
                chosen[pump] = min(candidates)[-1]
        return chosen

    def _unlikeness(self, pump: int, mate: int) -> float:
        """How far apart their duty points are. It is 0 for pumps of one make."""
        one, other = self._model.pumps[pump], self._model.pumps[mate]
        pairs = ((one.flow_l_per_s, other.flow_l_per_s), (one.head_m, other.head_m))
        return sum(abs(math.log(max(a, 1e-9) / max(b, 1e-9))) for a, b in pairs)

    def _lost_pumps(self, closed: frozenset[int]) -> list[int]:
        """The pumps that have failed, or whose own pipework has."""
        if closed not in self._lost:
            self._lost[closed] = [
                number
                for number, pump in self._model.pumps.items()
                if number in closed or (closed & pump.pipework and not self._works(number, closed))
            ]
        return self._lost[closed]

    def _works(self, pump: int, closed: frozenset[int]) -> bool:
        """Whether a pump has water to draw, and somewhere to send it."""
        inlet, outlet, _ = self._model.edges[pump]
        draws = self._leads_to(self._sources, inlet, closed, downstream=False)
        return draws and self._leads_to(self._users, outlet, closed, downstream=True)

    def _leads_to(
        self, goals: set[int], start: int, closed: frozenset[int], downstream: bool
    ) -> bool:
        model = self._model
        queue, seen = [start], {start}
        for node in queue:
            if node in goals:
                return True
            for link in self._links_at[node]:
                edge = model.edges[link]
                is_shut = model.first_states[link] == CLOSED and link not in self._switched
                wrong_way = edge.one_way and (edge.start == node) != downstream
                other = edge.end if edge.start == node else edge.start
                if not (link in closed or is_shut or wrong_way or other in seen):
                    seen.add(other)
                    queue.append(other)
        return False
