"""Steady states: the network at one moment, with its tanks and statuses given and no controls."""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.connectivity import Connectivity, Statuses
from checker.hydraulics.engine.project import EpanetProject, NotConverged
from checker.hydraulics.engine.schedule import simple_controls
from checker.hydraulics.engine.toolkit import LinkValue, NodeValue, TimeCode
from checker.hydraulics.preparing.prepared import CLOSED, Closure, LinkState


class SnapshotConditions(NamedTuple):
    """The state of a network at one time: all that a run needs in order to go on from there."""

    time_s: int
    levels_m: tuple[float, ...]
    statuses: Statuses


class Snapshots:
    """Solves each state from the flows of the last, and changes only what differs from it."""

    def __init__(self, project: EpanetProject, connectivity: Connectivity) -> None:
        self.project, self.model, self._connectivity = project, project.model, connectivity
        # Rules act only between time steps, and none is taken here.
        for index, _ in list(simple_controls(project.toolkit)):
            project.toolkit.call("setcontrol", index, 0, 0, 0, 0, 0)
        for pump in self.model.pumps:
            project.toolkit.set_link(pump, LinkValue.SPEED_PATTERN, 0)
        self._has_inflows = any(min(f) < 0 for f in self.model.timetable.demand_factors)
        self._states: dict[int, LinkState] = {}
        self._arranged: tuple[Closure, SnapshotConditions, tuple[int, ...]] | None = None
        self._cut_nodes = np.zeros(self.model.node_count, bool)
        self._cut_consumers = np.zeros(len(self.model.consumers), bool)
        self._solved = False

    def free_heads(self, closure: Closure, moment: SnapshotConditions, factors: Floats) -> Floats:
        """Each consumer's free head at these factors of demand. Raises NotConverged."""
        project = self.project
        if closure.stops_inflows:
            factors = np.maximum(factors, 0)
        for pattern, factor in enumerate(factors.tolist(), 1):
            project.toolkit.call("setpatternvalue", pattern, 1, factor)
        project.set_stub_losses(project.stub_losses(factors))
        inflowing = self._connectivity.inflowing(factors) if self._has_inflows else ()
        if self._arranged != (closure, moment, inflowing):
            self._arrange(closure, moment, inflowing)
        # With every consumer cut off and no tank to fill, the solver would not converge.
        if not self._solved:
            return np.zeros(len(self.model.consumers))
        try:
            if not project.solve():
                project.solve_afresh(lambda: self._restore(moment))
            heads = project.free_heads(self._cut_consumers)
            if not np.isfinite(heads).all():
                raise NotConverged
        except NotConverged:
            self.start_cold()
            raise
        return heads

    def start_cold(self) -> None:
        """Forget the last solve, so that the next does not depend on it."""
        self.project.toolkit.start_cold()
        self._states, self._arranged = {}, None

    def node_heads(self) -> Floats:
        """The head at each node in the last solve, in metres. It is NaN where no water reaches."""
        heads = self.project.toolkit.nodes(NodeValue.HEAD) * self.model.metres
        heads[self._cut_nodes] = np.nan
        return heads

    def flows(self, links: list[int]) -> Floats:
        """The flow through some links in the last solve, in litres a second."""
        if not self._solved:
            return np.zeros(len(links))
        flows = self.project.toolkit.some_links(links, LinkValue.FLOW)
        return np.array([flow * self.model.litres_per_s for flow in flows])

    def _arrange(
        self, closure: Closure, moment: SnapshotConditions, inflowing: tuple[int, ...]
    ) -> None:
        model, connectivity = self.model, self._connectivity
        empty = self.project.empty_tanks(moment.levels_m)
        self._cut_nodes = connectivity.cut_off(closure, moment.statuses, empty, inflowing)
        self._cut_consumers = self._cut_nodes[model.consumers.nodes]
        self._solved = bool(model.tanks) or not self._cut_consumers.all()
        cut = np.flatnonzero(self._cut_nodes).tolist()
        # Open pipes with no flow, behind closed ones, would make the equations ill-conditioned.
        closed = closure.links.union(*(connectivity.links_at[node] for node in cut))
        states = dict(zip(model.switched, moment.statuses, strict=True))
        self._set_states(states | dict.fromkeys(closed, CLOSED))
        self.project.stop_demands(cut)
        self._set_time_and_levels(moment)
        self._arranged = (closure, moment, inflowing)

    def _set_time_and_levels(self, moment: SnapshotConditions) -> None:
        self.project.toolkit.set_time(TimeCode.NOW, moment.time_s)
        for tank, level_m in enumerate(moment.levels_m):
            self.project.set_level(tank, level_m)

    def _restore(self, moment: SnapshotConditions) -> None:
        wanted, self._states = self._states, {}
        self._set_states(wanted)
        self._set_time_and_levels(moment)

    def _set_states(self, wanted: dict[int, LinkState]) -> None:
        """Give these links their states, and every other link its first one."""
        changes = {}
        for link in wanted.keys() | self._states.keys():
            first = self.model.first_states[link]
            if first and wanted.get(link, first) != self._states.get(link, first):
                changes[link] = wanted.get(link, first)
        self.project.set_states(changes)
        self._states = wanted
