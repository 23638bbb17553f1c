"""Runs a sketch with as little work between EPANET's solves as may be.

The steps are long, and only the heads at the sketch's nodes are kept. Whatever is rare, such as a
solve that does not converge or a tank's last drops, is left to the careful run that this extends.
"""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.codes import NodeValue
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import AT_LIMIT_M, EpanetProject, NotConverged
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.stepping import time_to_next_multiple_s
from checker.hydraulics.grades import INTERRUPTION_SHARE
from checker.model.units import SECONDS_PER_HOUR

# The head that is given to a node which no water reaches. It outweighs any that it is mixed with.
NO_WATER = -1e6

_STEP_S = SECONDS_PER_HOUR
# A control that reads a pressure or a flow sees a change only at the next solve.
_WATCHED_STEP_S = 1800
_FILLING_STEP_S = 900
_MOST_STEPS_AN_HOUR = 60
# Where water is cut off, EPANET brings the lowest demand to about no pressure.
_STARVED_M = 1.0
_LAST_DROPS_M = 0.002
_TRICKLE_L_PER_S = 0.001


class SketchStep(NamedTuple):
    """One step of a sketch's run."""

    time_s: int
    length_s: int
    # By node of the sketch, in the model's unit.
    heads: Floats


class SketchSimulation(Simulation):
    """Runs one season of a sketch."""

    def __init__(
        self, project: EpanetProject, connectivity: Connectivity, demand_factor: float
    ) -> None:
        super().__init__(project, connectivity, demand_factor)
        model = self.model
        self._step_s = _WATCHED_STEP_S if model.watched_nodes or model.watched_flows else _STEP_S
        # By node: the head below which a junction may be cut off, or a tank is as good as empty.
        self._alarming_heads = np.full(model.node_count, -np.inf)
        consumers = model.consumers
        self._alarming_heads[consumers.nodes] = consumers.elevations_m + _STARVED_M
        for tank in model.tanks:
            self._alarming_heads[tank.node] = tank.bottom_m + tank.min_level_m + _LAST_DROPS_M
        self._alarming_heads /= model.metres
        self._tank_nodes = np.array([tank.node for tank in model.tanks], np.int64)
        self._empty_heads = self._alarming_heads[self._tank_nodes]

    def solve_heads(self) -> Floats:
        """Solve the present moment, and return the heads by node. Raises NotConverged."""
        return self._solve_roughly()[0]

    def run_roughly(self, until_s: int) -> list[SketchStep]:
        """Advance to a time, and return the steps that were taken. Raises NotConverged."""
        schedule_s = self.model.timetable.schedule_s
        steps: list[SketchStep] = []
        fillings = []
        most_steps = _MOST_STEPS_AN_HOUR * (1 + (until_s - self.time_s) // SECONDS_PER_HOUR)
        while self.time_s < until_s:
            heads, is_filling = self._solve_roughly()
            wanted_s = time_to_next_multiple_s(self.time_s, self._step_s)
            if is_filling:
                fillings.append(len(steps))
                wanted_s = min(wanted_s, _FILLING_STEP_S)
            if schedule_s:
                wanted_s = min(wanted_s, time_to_next_multiple_s(self.time_s, schedule_s))
            if self.model.closed_by_time:
                self._reopen_links_with_timed_closing(self.moment())
            length_s = self._toolkit.advance(min(wanted_s, until_s - self.time_s))
            if length_s <= 0 or len(steps) > most_steps:
                raise NotConverged
            steps.append(SketchStep(self.time_s, length_s, heads))
            self.time_s += length_s
            if schedule_s and self.time_s % schedule_s == 0:
                self._set_clock()
            if length_s < wanted_s:
                self._empty_last_drops()
        _even_out_fillings(steps, fillings)
        return steps

    def _solve_roughly(self) -> tuple[Floats, bool]:
        """Return the heads by node, and whether an empty tank is holding back what flows in."""
        self._follow_patterns()
        if not self.project.solve(restart_pumps=self._may_restart_pumps):
            stopped = self._nodes_without_demand
            self._solve_moment()
            # Only a careful run would see when to give their demands back.
            self._stop_demands(stopped)
        self._may_restart_pumps = False
        heads = self._toolkit.all_node_values(NodeValue.HEAD).copy()
        if not np.less(heads, self._alarming_heads).any():
            return heads, False

        empty_tanks = tuple(np.flatnonzero(heads[self._tank_nodes] < self._empty_heads).tolist())
        cut_off = self._connectivity.cut_off(
            self._closure, self._status_reader.read(), empty_tanks, self._inflowing_groups
        )
        tank_heads = heads[self._tank_nodes]
        heads[cut_off] = NO_WATER
        heads[self._tank_nodes] = tank_heads
        return heads, any(self._is_filling(tank) for tank in empty_tanks)

    def _is_filling(self, tank_number: int) -> bool:
        tank = self.model.tanks[tank_number]
        if not tank.flow_through:
            return False
        (inflow,) = self._toolkit.node_values([tank.node], NodeValue.DEMAND)
        return inflow * self.model.litres_per_s > _TRICKLE_L_PER_S

    def _empty_last_drops(self) -> None:
        """Empty the tanks that all but are, since EPANET would let them supply for a whole step."""
        heads = self._toolkit.all_node_values(NodeValue.HEAD)[self._tank_nodes]
        for number in np.flatnonzero(heads < self._empty_heads).tolist():
            tank = self.model.tanks[number]
            if heads[number] * self.model.metres > tank.bottom_m + tank.min_level_m + AT_LIMIT_M:
                self.project.set_level(number, tank.min_level_m)


def _even_out_fillings(steps: list[SketchStep], fillings: list[int]) -> None:
    """Give each turn of filling and draining the heads that fit its mean supply.

    An empty tank's outlets are shut while it fills. If it then takes long enough to drain, those
    below it are not interrupted.
    """
    for filling, following in zip(fillings, [*fillings[1:], len(steps)], strict=False):
        draining = steps[filling + 1 : following]
        if not draining:
            continue
        shut = steps[filling]
        draining_s = sum(step.length_s for step in draining)
        if draining_s >= INTERRUPTION_SHARE * (draining_s + shut.length_s):
            np.maximum(shut.heads, draining[0].heads, out=shut.heads)
        else:
            for step in draining:
                np.minimum(step.heads, shut.heads, out=step.heads)
