"""Solves steady states: the network at one moment, with its tank levels and statuses given.

No control acts in a steady state. Many states are solved in one open project, each from the flows
of the one before, and EPANET is told only what differs between them.
"""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.codes import NO_INDEX, LinkValue, NodeValue, TimeCode
from checker.hydraulics.engine.connectivity import Connectivity, Statuses
from checker.hydraulics.engine.project import EpanetProject, NotConverged
from checker.hydraulics.engine.schedule import SimpleControl, set_simple_control, simple_controls
from checker.hydraulics.preparing.prepared import CLOSED, Closure, LinkState

_IDLE_CONTROL = SimpleControl(trigger=0, link=NO_INDEX, setting=0, node=NO_INDEX, threshold=0)
# The pattern of each group of demands has one factor here, and EPANET counts from 1.
_ONLY_PERIOD = 1


class SnapshotConditions(NamedTuple):
    """The state of a network at one time: all that a run needs in order to go on from there."""

    time_s: int
    # By tank.
    levels_m: tuple[float, ...]
    statuses: Statuses


class Snapshots:
    """Solves one steady state after another. It takes over a project, and disarms its controls."""

    def __init__(self, project: EpanetProject, connectivity: Connectivity) -> None:
        self.project = project
        self.model = project.model
        self._connectivity = connectivity
        # Rules need no disarming: they act only between time steps, and none is taken here.
        for index in simple_controls(project.toolkit):
            set_simple_control(project.toolkit, index, _IDLE_CONTROL)
        for pump in self.model.pumps:
            project.toolkit.set_link(pump, LinkValue.SPEED_PATTERN, NO_INDEX)
        self._has_inflows = bool(self.model.timetable.groups_ever_inflowing)

        # The arguments of the last `_set_up_state`, and what follows from them.
        self._set_up_for: tuple[Closure, SnapshotConditions, tuple[int, ...]] | None = None
        self._link_states: dict[int, LinkState] = {}
        self._cut_off_nodes = np.zeros(self.model.node_count, bool)
        self._cut_off_consumers = np.zeros(len(self.model.consumers), bool)
        self._needs_solving = False

    def free_heads(self, closure: Closure, moment: SnapshotConditions, factors: Floats) -> Floats:
        """Return each consumer's free head in a steady state, or raise NotConverged.

        `factors` holds the factor of each group of demands.
        """
        project = self.project
        if closure.stops_inflows:
            factors = np.maximum(factors, 0)
        for pattern_index, factor in enumerate(factors.tolist(), start=1):
            project.toolkit.call("setpatternvalue", pattern_index, _ONLY_PERIOD, factor)
        project.set_stub_losses(project.stub_losses(factors))
        inflowing = self._connectivity.inflowing_groups(factors) if self._has_inflows else ()
        if self._set_up_for != (closure, moment, inflowing):
            self._set_up_state(closure, moment, inflowing)
        if not self._needs_solving:
            return np.zeros(len(self.model.consumers))
        try:
            if not project.solve(restart_pumps=True):
                project.solve_from_cold(lambda: self._restore_after_cold_start(moment))
            heads_m = project.free_heads(self._cut_off_consumers)
            if not np.isfinite(heads_m).all():
                raise NotConverged
        except NotConverged:
            self.start_cold()
            raise
        return heads_m

    def start_cold(self) -> None:
        """Forget the last solve, so that the next does not depend on it."""
        self.project.toolkit.start_cold()
        self._link_states = {}
        self._set_up_for = None

    def node_heads(self) -> Floats:
        """Return the head at each node in the last solve, in metres, or NaN where it is cut off."""
        heads_m = self.project.toolkit.all_node_values(NodeValue.HEAD) * self.model.metres
        heads_m[self._cut_off_nodes] = np.nan
        return heads_m

    def flows(self, links: list[int]) -> Floats:
        """Return the flow through some links in the last solve, in litres a second."""
        if not self._needs_solving:
            return np.zeros(len(links))
        flows = self.project.toolkit.link_values(links, LinkValue.FLOW)
        return np.array([flow * self.model.litres_per_s for flow in flows])

    def _set_up_state(
        self, closure: Closure, moment: SnapshotConditions, inflowing: tuple[int, ...]
    ) -> None:
        """Give EPANET the statuses and levels of a state, and shut off what no water reaches."""
        model = self.model
        connectivity = self._connectivity
        empty_tanks = self.project.empty_tanks(moment.levels_m)
        self._cut_off_nodes = connectivity.cut_off(closure, moment.statuses, empty_tanks, inflowing)
        self._cut_off_consumers = self._cut_off_nodes[model.consumers.nodes]
        # With every consumer cut off and no tank to fill, the solver would not converge.
        self._needs_solving = bool(model.tanks) or not self._cut_off_consumers.all()

        cut_off_nodes = np.flatnonzero(self._cut_off_nodes).tolist()
        # Open pipes with no flow, behind closed ones, would make the equations ill-conditioned.
        closed_links = closure.links.union(*(connectivity.links_at[node] for node in cut_off_nodes))
        states = dict(zip(model.switched, moment.statuses, strict=True))
        self._set_link_states(states | dict.fromkeys(closed_links, CLOSED))
        self.project.stop_demands(cut_off_nodes)
        self._set_time_and_levels(moment)
        self.project.meet_new_state()
        self._set_up_for = (closure, moment, inflowing)

    def _set_time_and_levels(self, moment: SnapshotConditions) -> None:
        self.project.toolkit.set_time(TimeCode.NOW, moment.time_s)
        for tank, level_m in enumerate(moment.levels_m):
            self.project.set_level(tank, level_m)

    def _restore_after_cold_start(self, moment: SnapshotConditions) -> None:
        wanted = self._link_states
        # The cold start has put every link back to its first state.
        self._link_states = {}
        self._set_link_states(wanted)
        self._set_time_and_levels(moment)

    def _set_link_states(self, wanted: dict[int, LinkState]) -> None:
        """Give these links their states, and every other link its first one."""
        changes = {}
        for link in wanted.keys() | self._link_states.keys():
            first_state = self.model.first_states[link]
            if first_state is None:
                # The state of a check valve cannot be set.
                continue
            new_state = wanted.get(link, first_state)
            if new_state != self._link_states.get(link, first_state):
                changes[link] = new_state
        self.project.set_states(changes)
        self._link_states = wanted
