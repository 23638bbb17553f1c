"""Runs an extended-period, pressure-driven simulation.

EPANET itself applies the patterns, controls and rules. At each step this module:

1. has EPANET solve the moment, and finds from the graph which nodes are cut off;
2. chooses the length of the step (see `stepping`), and records it with its free heads;
3. has EPANET move the tanks' levels and the clock to the end of the step.

A run can start from any moment of another, with some links out of service.
"""

import math
from collections.abc import Collection, Mapping
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.codes import TOLD_TO_CLOSE, LinkValue, NodeValue, TimeCode
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.controls import ControlOverrides
from checker.hydraulics.engine.project import EpanetProject, NotConverged
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.engine.statuses import StatusReader
from checker.hydraulics.engine.stepping import (
    FINE_STEP_S,
    FillingStepControl,
    Regime,
    step_control_for,
    time_to_next_multiple_s,
)
from checker.hydraulics.preparing.prepared import CLOSED, INTACT, Closure, LinkState
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR

_SHORTEST_RULE_STEP_S = 30
_KEPT_PATTERN_STEPS = 200
_NO_PATTERN_STEP = -1
# Less than this enters an empty tank through closed links.
_TRICKLE_M3_PER_S = 1e-6
# Controls that undo each other can make EPANET step by seconds for ever.
_MOST_STEPS_AN_HOUR = 1500
# A moment may be solved this many times, and once more for each tank.
_MOST_SOLVES_A_STEP = 4


class TimeStep(NamedTuple):
    """One step of a run: the state at its start, and the heads that hold through it."""

    moment: SnapshotConditions
    length_s: int
    # By consumer.
    free_heads_m: Floats
    # The empty tanks whose outlets are shut for this step, although water is flowing in.
    filling: tuple[int, ...]
    # How fast each tank's level is rising, in metres a second.
    rises_m_per_s: list[float]


class _SolvedMoment(NamedTuple):
    """The network at the start of a step, once the controls have acted."""

    moment: SnapshotConditions
    cut_off_nodes: Flags
    rises_m_per_s: list[float]


class _PatternStepSettings(NamedTuple):
    """What follows from the factors of demand in one step of the patterns."""

    stub_losses: list[float]
    inflowing_groups: tuple[int, ...]


class Simulation:
    """Runs one season of a model from any moment, intact or with a failure."""

    def __init__(
        self,
        project: EpanetProject,
        connectivity: Connectivity,
        demand_factor: float,
        of_failures: bool = False,
    ) -> None:
        self.project = project
        self.model = project.model
        self.demand_factor = demand_factor
        self.time_s = 0
        # A pump may have stalled for good reason, so it is tried once in a step of the patterns.
        self._may_restart_pumps = True
        self._toolkit = project.toolkit
        self._connectivity = connectivity
        self._control_overrides = ControlOverrides(project)
        self._status_reader = StatusReader(project)
        self._step_control = step_control_for(self.model, of_failures)
        self._filling_step_control = FillingStepControl(self.model)

        # The failure, and what is shut off because of it.
        self._closure = INTACT
        self._shut_links: dict[int, LinkState] = {}
        self._no_nodes = np.zeros(self.model.node_count, bool)
        self._nodes_without_demand = self._no_nodes

        # The patterns. EPANET follows them by itself, but stubs and inflows must follow them too.
        timetable = self.model.timetable
        self._has_stubs_or_inflows = bool(self.model.stubs or timetable.groups_ever_inflowing)
        self._pattern_step = _NO_PATTERN_STEP
        self._pattern_step_count = math.lcm(*map(len, timetable.demand_factors))
        self._pattern_step_settings = lru_cache(_KEPT_PATTERN_STEPS)(
            self._find_pattern_step_settings
        )
        self._inflowing_groups: tuple[int, ...] = ()

        rule_step_s = self._toolkit.call("gettimeparam", TimeCode.RULE_STEP)
        self._toolkit.set_time(TimeCode.HYDRAULIC_STEP, FINE_STEP_S)
        self._toolkit.set_time(TimeCode.RULE_STEP, max(rule_step_s, _SHORTEST_RULE_STEP_S))
        self._set_demand_patterns()

    def first_moment(self) -> SnapshotConditions:
        """Return the state from which the start-up of normal operation begins."""
        levels_m = tuple(tank.first_level_m for tank in self.model.tanks)
        return SnapshotConditions(time_s=0, levels_m=levels_m, statuses=self.model.first_statuses)

    def start(
        self,
        moment: SnapshotConditions,
        closure: Closure = INTACT,
        spares: Mapping[int, int] | None = None,
    ) -> None:
        """Get ready to run from a moment, with the links of `closure` out of service.

        `spares` gives the standby pump of each lost pump that has one.
        """
        inflows_change = closure.stops_inflows != self._closure.stops_inflows
        self._closure = closure
        if inflows_change:
            self._set_demand_patterns()
        self._control_overrides.lock_out(closure.links, {} if spares is None else spares)
        shut_before = self._shut_links
        self._shut_off_unreachable_nodes()
        if self.model.is_large:
            self._restore_warm(moment, shut_before)
        else:
            # Valves and pumps remember their last solve, so each start is a cold one.
            self._toolkit.start_cold()
            self._restore(moment)
        self._step_control.restart()
        self._filling_step_control = FillingStepControl(self.model)
        self.project.meet_new_state()
        self._pattern_step = _NO_PATTERN_STEP

    def moment(self) -> SnapshotConditions:
        """Return the present state of the network."""
        levels_m = self.project.tank_levels()
        return SnapshotConditions(self.time_s, levels_m, self._status_reader.read())

    def run(self, until_s: int) -> list[TimeStep]:
        """Advance to a time, and return the steps that were taken. May raise NotConverged."""
        schedule_s = self.model.timetable.schedule_s
        steps: list[TimeStep] = []
        most_steps = _MOST_STEPS_AN_HOUR * (1 + (until_s - self.time_s) // SECONDS_PER_HOUR)
        while self.time_s < until_s:
            self._follow_patterns()
            moment, cut_off_nodes, rises_m_per_s = self._solve_moment()
            free_heads_m = self.project.free_heads(cut_off_nodes[self.model.consumers.nodes])
            filling_tanks = self._filling_tanks(moment, rises_m_per_s)
            wanted_s = self._choose_step_s(moment, rises_m_per_s, free_heads_m, filling_tanks)
            self._reopen_links_with_timed_closing(moment)
            length_s = self._toolkit.advance(min(wanted_s, until_s - self.time_s))
            if length_s <= 0 or len(steps) > most_steps:
                raise NotConverged
            steps.append(TimeStep(moment, length_s, free_heads_m, filling_tanks, rises_m_per_s))
            self.time_s += length_s
            if schedule_s and self.time_s % schedule_s == 0:
                self._set_clock()
        return steps

    # Starting a run.

    def _set_demand_patterns(self) -> None:
        """Give EPANET the pattern of each group of demands, for this season and this failure."""
        timetable = self.model.timetable
        for group, pattern in enumerate(timetable.demand_factors):
            scale = 1.0 if timetable.is_inflow[group] else self.demand_factor
            factors = [factor * scale for factor in pattern]
            if self._closure.stops_inflows:
                factors = [max(factor, 0.0) for factor in factors]
            self._toolkit.call("setpattern", group + 1, factors, len(factors))

    def _shut_off_unreachable_nodes(self) -> None:
        """Stop the demands of the nodes that the failure always cuts off, and list their pipes.

        `_restore` closes those pipes. Left open, they would make the equations ill-conditioned.
        """
        model = self.model
        nodes = self._nodes_to_stop(self._connectivity.nodes_always_cut_off(self._closure))
        self._stop_demands(nodes)
        links: set[int] = set()
        for node in np.flatnonzero(nodes):
            links.update(self._connectivity.links_at[node])
        # A check valve cannot be closed, and a switched link is left to its controls.
        closable = {link for link in links if model.first_states[link] is not None}
        closable = closable.difference(model.switched)
        self._shut_links = dict.fromkeys(self._closure.links | closable, CLOSED)

    def _restore(self, moment: SnapshotConditions) -> None:
        """After a cold start, set a moment's time, levels and statuses, and shut failed links."""
        self._set_time_and_levels(moment)
        states = dict(zip(self.model.switched, moment.statuses, strict=True))
        self.project.set_states(states | self._shut_links)

    def _restore_warm(self, moment: SnapshotConditions, shut_before: Collection[int]) -> None:
        """Do the same from the last solve, with as few changes as may be.

        A cold start costs a large model as much as hours of the run.
        """
        model = self.model
        self._set_time_and_levels(moment)
        present = dict.fromkeys(shut_before, CLOSED)
        present.update(zip(model.switched, self._status_reader.read(), strict=True))
        wanted = {link: model.first_state_or_open(link) for link in shut_before}
        wanted.update(zip(model.switched, moment.statuses, strict=True))
        wanted |= self._shut_links
        self.project.set_states(
            {link: state for link, state in wanted.items() if state != present.get(link)}
        )

    def _set_time_and_levels(self, moment: SnapshotConditions) -> None:
        self.time_s = moment.time_s
        self._set_clock()
        for tank, level_m in enumerate(moment.levels_m):
            self.project.set_level(tank, level_m)

    def _set_clock(self) -> None:
        """Tell EPANET the time.

        EPANET's own time goes back to 0 with each round of the schedule, so that controls by hours
        of the run act again. The patterns and the time of day are shifted so that they carry on.
        """
        timetable = self.model.timetable
        in_round_s = self.time_s % timetable.schedule_s if timetable.schedule_s else self.time_s
        round_start_s = self.time_s - in_round_s
        self._toolkit.set_time(TimeCode.NOW, in_round_s)
        self._toolkit.set_time(TimeCode.PATTERN_START, round_start_s)
        clock_start_s = (timetable.clock_start_s + round_start_s) % SECONDS_PER_DAY
        self._toolkit.set_time(TimeCode.CLOCK_START, clock_start_s)

    # Solving a moment.

    def _follow_patterns(self) -> None:
        """Keep the stubs, and the list of running inflows, in step with the patterns."""
        pattern_step = self.time_s // self.model.timetable.step_s
        if pattern_step == self._pattern_step:
            return
        self._may_restart_pumps = True
        if self._has_stubs_or_inflows:
            settings = self._pattern_step_settings(pattern_step % self._pattern_step_count)
            self._inflowing_groups = settings.inflowing_groups
            self.project.set_stub_losses(settings.stub_losses)
        self._pattern_step = pattern_step

    def _find_pattern_step_settings(self, pattern_step: int) -> _PatternStepSettings:
        timetable = self.model.timetable
        factors = timetable.factors_at(pattern_step * timetable.step_s, self.demand_factor)
        return _PatternStepSettings(
            self.project.stub_losses(factors), self._connectivity.inflowing_groups(factors)
        )

    def _solve_moment(self) -> _SolvedMoment:
        """Solve the present moment, and again if the answer shows that it was set up wrongly."""
        project = self.project
        for _ in range(len(self.model.tanks) + _MOST_SOLVES_A_STEP):
            converged = project.solve(restart_pumps=self._may_restart_pumps)
            self._may_restart_pumps = False
            moment = self.moment()
            if not converged:
                self._stop_demands(self._cut_off_nodes(moment))
                project.solve_from_cold(partial(self._restore, moment))
                moment = self.moment()
            cut_off_nodes = self._cut_off_nodes(moment)
            rises_m_per_s = project.tank_rises()
            # A control may have just let water into a zone whose demands were stopped. The cache
            # gives the same array while nothing changes, which spares the comparison.
            stopped = self._nodes_without_demand
            demands_were_missing = stopped is not cut_off_nodes and (stopped & ~cut_off_nodes).any()
            self._stop_demands(self._nodes_to_stop(cut_off_nodes))
            a_tank_was_emptied = self._drain_last_drops(moment, rises_m_per_s)
            if not a_tank_was_emptied and not demands_were_missing:
                return _SolvedMoment(moment, cut_off_nodes, rises_m_per_s)
        raise NotConverged

    def _cut_off_nodes(self, moment: SnapshotConditions) -> Flags:
        empty_tanks = self.project.empty_tanks(moment.levels_m)
        return self._connectivity.cut_off(
            self._closure, moment.statuses, empty_tanks, self._inflowing_groups
        )

    def _nodes_to_stop(self, cut_off_nodes: Flags) -> Flags:
        """Flag the nodes whose demands should be stopped: as a rule, those that are cut off.

        Demands that no water can reach slow the solver, or keep it from converging. But they all
        stay in a model whose controls read pressures or flows, which would be false without them.
        """
        if self.model.watched_nodes or self.model.watched_links:
            return self._no_nodes
        return cut_off_nodes

    def _stop_demands(self, nodes: Flags) -> None:
        if nodes is not self._nodes_without_demand:
            self._nodes_without_demand = nodes
            self.project.stop_demands(np.flatnonzero(nodes).tolist())

    def _drain_last_drops(self, moment: SnapshotConditions, rises_m_per_s: list[float]) -> bool:
        """Empty each tank with under a second of water left, and say whether any level fell.

        EPANET would let such a tank supply for a whole step.
        """
        any_level_fell = False
        for number, tank in enumerate(self.model.tanks):
            rise = rises_m_per_s[number]
            depth_m = moment.levels_m[number] - tank.min_level_m
            # Only a tank that is about to run dry is worth asking EPANET for its exact volume.
            if rise < 0 and depth_m < -rise * FINE_STEP_S:
                volume = self._toolkit.node_value(tank.node, NodeValue.TANK_VOLUME)
                min_volume = self._toolkit.node_value(tank.node, NodeValue.MIN_VOLUME)
                left_m3 = (volume - min_volume) * self.model.metres**3
                outflow_in_a_second_m3 = -rise * tank.area_m2
                if left_m3 < outflow_in_a_second_m3:
                    self.project.set_level(number, tank.min_level_m)
                    if self.project.tank_levels()[number] < moment.levels_m[number]:
                        any_level_fell = True
        return any_level_fell

    # Taking a step.

    def _filling_tanks(
        self, moment: SnapshotConditions, rises_m_per_s: list[float]
    ) -> tuple[int, ...]:
        """Return the empty tanks that water flows into, and that have an outlet to pass it on."""
        filling = []
        for number in self.project.empty_tanks(moment.levels_m):
            tank = self.model.tanks[number]
            if tank.flow_through and rises_m_per_s[number] * tank.area_m2 > _TRICKLE_M3_PER_S:
                filling.append(number)
        return tuple(filling)

    def _choose_step_s(
        self,
        moment: SnapshotConditions,
        rises_m_per_s: list[float],
        free_heads_m: Floats,
        filling_tanks: tuple[int, ...],
    ) -> int:
        """Return the longest that the next step may be. EPANET ends it sooner at an event."""
        time_s = self.time_s
        timetable = self.model.timetable
        regime = Regime(self._pattern_step, moment.statuses)
        # The step control learns from every step, so it is asked even while a tank is filling.
        length_s = self._step_control.choose_step_s(
            time_s, regime, moment.levels_m, rises_m_per_s, free_heads_m
        )
        if filling_tanks:
            length_s = self._filling_step_control.choose_step_s(
                time_s, filling_tanks, rises_m_per_s
            )
        length_s = min(length_s, time_to_next_multiple_s(time_s, timetable.step_s))
        if timetable.schedule_s:
            length_s = min(length_s, time_to_next_multiple_s(time_s, timetable.schedule_s))
        return length_s

    def _reopen_links_with_timed_closing(self, moment: SnapshotConditions) -> None:
        """Mark as open the scheduled links that the heads, or a full tank, have shut for a time.

        EPANET drops an order to close a link that is shut already, and later opens it again. A
        tower that is full when its filling hours end would go on being filled all day.
        """
        links = self.model.closed_by_time
        exact_statuses = self._toolkit.link_values(links, LinkValue.EXACT_STATUS)
        for link, exact_status in zip(links, exact_statuses, strict=True):
            if exact_status < TOLD_TO_CLOSE:
                told_state = moment.statuses[self.model.switched.index(link)]
                self.project.set_states({link: told_state})
