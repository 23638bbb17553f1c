"""An extended-period, pressure-driven run, in which EPANET applies patterns, controls and rules."""

import math
from collections.abc import Mapping
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.connectivity import Connectivity, Statuses
from checker.hydraulics.engine.controls import Controls
from checker.hydraulics.engine.project import EpanetProject, NotConverged
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.engine.stepping import FINE_STEP_S, StepControl
from checker.hydraulics.engine.toolkit import LinkValue, NodeValue, TimeCode
from checker.hydraulics.preparing.prepared import CLOSED, INTACT, OPEN, Closure, LinkState
from checker.model.units import SECONDS_PER_DAY

_TOLD_TO_CLOSE, _REGULATING = 2, 4
_SHORTEST_RULE_STEP_S = 30
# An empty tank with an inflow keeps its outlets shut for a step, and then drains again.
_FILLING_STEP_S = 20
# Later steps are sized so that filling and draining take this long, but raise the level little.
_FILLING_ROUND_S = 240
_HIGHEST_FILLING_M = 0.1
_KEPT_PATTERN_STEPS = 200
# Less than this enters an empty tank through closed links.
_TRICKLE_M3_PER_S = 1e-6
# Controls that undo each other can make EPANET step by seconds for ever.
_MOST_STEPS_AN_HOUR = 1500
_MOST_SOLVES_A_STEP = 4


class TimeStep(NamedTuple):
    """One step of a run: the state at its start, and the heads that hold through it."""

    moment: SnapshotConditions
    length_s: int
    free_heads_m: Floats
    # The empty tanks whose outlets are shut for this step, although water is flowing in.
    filling: tuple[int, ...]
    # How fast each tank's level is rising, in metres a second.
    rises: list[float]


class Simulation:
    """Runs one season of a model from any moment, intact or with a failure."""

    def __init__(
        self, project: EpanetProject, connectivity: Connectivity, demand_factor: float
    ) -> None:
        self.project, self.model, self._connectivity = project, project.model, connectivity
        self.demand_factor = demand_factor
        self.time_s = 0
        self._toolkit = project.toolkit
        self._controls = Controls(project)
        self._stepping = StepControl(self.model)
        self._closure = INTACT
        self._stopped = self._no_nodes = np.zeros(self.model.node_count, bool)
        self._shut: dict[int, LinkState] = {}
        self._statuses: dict[tuple[float, ...], Statuses] = {}
        self._pattern_step = -1
        self._inflowing: tuple[int, ...] = ()
        self._factors_matter = bool(self.model.stubs) or any(
            min(factors) < 0 for factors in self.model.timetable.demand_factors
        )
        self._pattern_steps = math.lcm(*map(len, self.model.timetable.demand_factors))
        self._of_pattern_step = lru_cache(_KEPT_PATTERN_STEPS)(self._find_for_pattern_step)
        self._filling_step_s = _FILLING_STEP_S
        self._last_filling: tuple[int, int] | None = None
        rule_step_s = self._toolkit.call("gettimeparam", TimeCode.RULE_STEP)
        self._toolkit.set_time(TimeCode.HYDRAULIC_STEP, FINE_STEP_S)
        self._toolkit.set_time(TimeCode.RULE_STEP, max(rule_step_s, _SHORTEST_RULE_STEP_S))
        self._set_patterns()

    def first_moment(self) -> SnapshotConditions:
        """The state from which the start-up begins."""
        levels_m = tuple(tank.first_level_m for tank in self.model.tanks)
        return SnapshotConditions(0, levels_m, self.model.first_statuses)

    def start(
        self,
        moment: SnapshotConditions,
        closure: Closure = INTACT,
        spares: Mapping[int, int] | None = None,
    ) -> None:
        """Go on from a moment, with some links out and some standby pumps in their places."""
        patterns_change = closure.stops_inflows != self._closure.stops_inflows
        self._closure = closure
        if patterns_change:
            self._set_patterns()
        self._controls.lock_out(closure.links, spares or {})
        self._shut_off_dead_nodes()
        # Valves and pumps remember their last solve, so each start is a cold one.
        self._toolkit.start_cold()
        self._restore(moment)
        self._stepping.restart()
        self._pattern_step, self._last_filling = -1, None
        self._filling_step_s = _FILLING_STEP_S

    def moment(self) -> SnapshotConditions:
        """The state now."""
        return SnapshotConditions(self.time_s, self.project.tank_levels(), self._read_statuses())

    def run(self, until_s: int) -> list[TimeStep]:
        """Advance to a time. Raises NotConverged."""
        timetable = self.model.timetable
        steps: list[TimeStep] = []
        most_steps = _MOST_STEPS_AN_HOUR * (1 + (until_s - self.time_s) // 3600)
        while self.time_s < until_s:
            time_s = self.time_s
            self._follow_patterns()
            moment, cut_off, rises = self._solve()
            heads = self.project.free_heads(cut_off[self.model.consumers.nodes])
            filling = self._filling_tanks(moment, rises)
            regime = (self._pattern_step, moment.statuses)
            length_s = self._stepping.step_s(time_s, regime, moment.levels_m, rises, heads)
            if filling:
                length_s = self._next_filling_step(filling, rises)
            length_s = min(length_s, until_s - time_s, timetable.step_s - time_s % timetable.step_s)
            if timetable.schedule_s:
                length_s = min(length_s, timetable.schedule_s - time_s % timetable.schedule_s)
            self._ready_for_orders(moment)
            length_s = self._toolkit.advance(length_s)
            if length_s <= 0 or len(steps) > most_steps:
                raise NotConverged
            steps.append(TimeStep(moment, length_s, heads, filling, rises))
            self.time_s += length_s
            if timetable.schedule_s and self.time_s % timetable.schedule_s == 0:
                self._set_clock()
        return steps

    def _shut_off_dead_nodes(self) -> None:
        """Close the pipes that no water can reach, since they would be ill-conditioned."""
        model = self.model
        dead = self._demands_to_stop(self._connectivity.dead_nodes(self._closure))
        self._stop_demands(dead)
        links = {
            link for node in np.flatnonzero(dead) for link in self._connectivity.links_at[node]
        }
        plain = {link for link in links if model.first_states[link]}.difference(model.switched)
        self._shut = dict.fromkeys(self._closure.links | plain, CLOSED)

    def _ready_for_orders(self, moment: SnapshotConditions) -> None:
        """Mark as open the scheduled links that the heads, or a full tank, have shut for now.

        EPANET drops an order to close a link that is shut already, and later opens it again. A
        tower that is full when its filling hours end would go on being filled all day.
        """
        links = self.model.closed_by_time
        for link, status in zip(
            links, self._toolkit.some_links(links, LinkValue.EXACT_STATUS), strict=True
        ):
            if status < _TOLD_TO_CLOSE:
                self.project.set_states({link: moment.statuses[self.model.switched.index(link)]})

    def _set_patterns(self) -> None:
        timetable = self.model.timetable
        for group, factors in enumerate(timetable.demand_factors):
            scale = 1.0 if timetable.is_inflow[group] else self.demand_factor
            values = [factor * scale for factor in factors]
            if self._closure.stops_inflows:
                values = [max(value, 0.0) for value in values]
            self._toolkit.call("setpattern", group + 1, values, len(values))

    def _restore(self, moment: SnapshotConditions) -> None:
        self.time_s = moment.time_s
        self._set_clock()
        for tank, level_m in enumerate(moment.levels_m):
            self.project.set_level(tank, level_m)
        states = dict(zip(self.model.switched, moment.statuses, strict=True))
        self.project.set_states(states | self._shut)

    def _set_clock(self) -> None:
        """Hours of the run start again with each round of the schedule. Nothing else does."""
        timetable = self.model.timetable
        run_s = self.time_s % timetable.schedule_s if timetable.schedule_s else self.time_s
        earlier_s = self.time_s - run_s
        self._toolkit.set_time(TimeCode.NOW, run_s)
        self._toolkit.set_time(TimeCode.PATTERN_START, earlier_s)
        clock_s = (timetable.clock_start_s + earlier_s) % SECONDS_PER_DAY
        self._toolkit.set_time(TimeCode.CLOCK_START, clock_s)

    def _follow_patterns(self) -> None:
        """Keep the stubs, and the list of running inflows, in step with the patterns."""
        pattern_step = self.time_s // self.model.timetable.step_s
        if pattern_step != self._pattern_step and self._factors_matter:
            stub_losses, self._inflowing = self._of_pattern_step(pattern_step % self._pattern_steps)
            self.project.set_stub_losses(stub_losses)
        self._pattern_step = pattern_step

    def _find_for_pattern_step(self, step: int) -> tuple[list[float], tuple[int, ...]]:
        timetable = self.model.timetable
        factors = timetable.factors_at(step * timetable.step_s, self.demand_factor)
        return self.project.stub_losses(factors), self._connectivity.inflowing(factors)

    def _solve(self) -> tuple[SnapshotConditions, Flags, list[float]]:
        """The state once the controls have acted, the nodes cut off, and the tanks' rises."""
        project = self.project
        for _ in range(len(self.model.tanks) + _MOST_SOLVES_A_STEP):
            converged = project.solve()
            moment = self.moment()
            if not converged:
                self._stop_demands(self._cut_off(moment))
                project.solve_afresh(partial(self._restore, moment))
                moment = self.moment()
            cut_off, rises = self._cut_off(moment), project.tank_rises()
            # A control may have just let water into a zone whose demands were stopped.
            was_wrong = self._stopped is not cut_off and (self._stopped & ~cut_off).any()
            self._stop_demands(self._demands_to_stop(cut_off))
            if not self._drain_last_drops(moment, rises) and not was_wrong:
                return moment, cut_off, rises
        raise NotConverged

    def _cut_off(self, moment: SnapshotConditions) -> Flags:
        empty = self.project.empty_tanks(moment.levels_m)
        return self._connectivity.cut_off(self._closure, moment.statuses, empty, self._inflowing)

    def _demands_to_stop(self, cut_off: Flags) -> Flags:
        """Demands that no water can reach slow the solver, or keep it from converging.

        They stay where controls read pressures or flows, which are false without them.
        """
        return self._no_nodes if self.model.watched_nodes or self.model.watched_links else cut_off

    def _stop_demands(self, nodes: Flags) -> None:
        if nodes is not self._stopped:
            self._stopped = nodes
            self.project.stop_demands(np.flatnonzero(nodes).tolist())

    def _drain_last_drops(self, moment: SnapshotConditions, rises: list[float]) -> bool:
        """Empty a tank with under a second of water: EPANET would let it supply a whole step."""
        drained = False
        for number, tank in enumerate(self.model.tanks):
            rise, depth_m = rises[number], moment.levels_m[number] - tank.min_level_m
            if rise < 0 and depth_m < -rise * FINE_STEP_S:
                volume, least = (
                    self._toolkit.node(tank.node, value)
                    for value in (NodeValue.TANK_VOLUME, NodeValue.MIN_VOLUME)
                )
                left_m3 = (volume - least) * self.model.metres**3
                if left_m3 < -rise * tank.area_m2:
                    self.project.set_level(number, tank.min_level_m)
                    drained |= self.project.tank_levels()[number] < moment.levels_m[number]
        return drained

    def _filling_tanks(self, moment: SnapshotConditions, rises: list[float]) -> tuple[int, ...]:
        tanks, filling = self.model.tanks, []
        for number in self.project.empty_tanks(moment.levels_m):
            tank = tanks[number]
            if tank.flow_through and rises[number] * tank.area_m2 > _TRICKLE_M3_PER_S:
                filling.append(number)
        return tuple(filling)

    def _next_filling_step(self, filling: tuple[int, ...], rises: list[float]) -> int:
        """With several tanks filling and draining out of step, only short steps give true means."""
        if self._last_filling and filling == self._last_filling[:1]:
            round_s = self.time_s - self._last_filling[1]
            wanted_s = min(
                self._filling_step_s * _FILLING_ROUND_S / round_s,
                _HIGHEST_FILLING_M / rises[filling[0]],
                _FILLING_ROUND_S,
            )
            self._filling_step_s = max(int(wanted_s), _FILLING_STEP_S)
        else:
            self._filling_step_s = _FILLING_STEP_S
        self._last_filling = (filling[0], self.time_s)
        return self._filling_step_s

    def _read_statuses(self) -> Statuses:
        switched = self.model.switched
        exact = self._toolkit.some_links(switched, LinkValue.EXACT_STATUS)
        settings = self._toolkit.some_links(switched, LinkValue.SETTING)
        key = (*exact, *settings)
        if key not in self._statuses:
            self._statuses[key] = tuple(map(self._told_state, switched, exact, settings))
        return self._statuses[key]

    def _told_state(self, link: int, status: float, setting: float) -> LinkState:
        """What a link was last told. A valve or pump that the heads have closed is still open."""
        model = self.model
        if link in model.pressure_valves and setting:
            return LinkState(True, setting)
        if status == _TOLD_TO_CLOSE:
            return CLOSED
        if link in model.pumps:
            return LinkState(True, setting) if setting else CLOSED
        if link in model.regulators and (setting or status == _REGULATING):
            return LinkState(True, setting)
        return OPEN
