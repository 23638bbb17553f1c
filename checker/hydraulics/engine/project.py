"""What steady states and runs over time share: an open model in SI units, and making it converge.

EPANET solves a moment by Newton's method, in iterations that it calls trials. A warm start begins
from the flows of the last solve, and is fast. A cold start forgets them, and the statuses too. When
a warm start does not converge, cold starts are tried with several other settings of the solver.
"""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.codes import (
    CONSTANT_POWER_PUMP,
    TOLD_TO_CLOSE,
    LinkValue,
    NodeValue,
    OptionCode,
    TimeCode,
)
from checker.hydraulics.engine.siphons import SiphonWatch
from checker.hydraulics.engine.toolkit import Refusal, Toolkit, opened
from checker.hydraulics.preparing.prepared import CLOSED, LinkState, PreparedModel, Tank
from checker.model.units import METRES_PER_FOOT

# A tank whose level is within this of its least or greatest level counts as empty or full.
AT_LIMIT_M = 1e-9

_ENDLESS_S = 2**30
_LITRES_PER_M3 = 1000
_LITRES_PER_CUBIC_FOOT = 28.317
# EPANET's minor loss in a pipe one foot wide: feet = this · K · (cubic feet a second)².
_MINOR_LOSS_FACTOR = 0.02517
_NEGLIGIBLE_FLOW_CFS = 1e-12
_STALLED_L_PER_S = 0.01
_MOST_RESTARTS = 2
# The offsets from a tank's limit at which a level is tried, in quarters of the last binary digit.
# Negative ones lie outside the tank's range.
_LEVEL_OFFSETS = range(-16, 64)


class NotConverged(Exception):
    """EPANET found no solution, in any of the ways that were tried."""


class SolverSettings(NamedTuple):
    """Settings of EPANET's solver. None of them changes the solution, only the way to it."""

    trials: int = 200
    # The relative change of flows at which the trials end.
    accuracy: float = 0.001
    # A large network meets the flow criterion while heads near a failed pipe are still metres out.
    head_error_m: float = 0.01
    # Changes of flow are damped once their relative size is below this. At 0 they never are.
    damp_limit: float = 0.0
    # Statuses are judged after every `check_frequency` trials up to trial `last_check`, and after
    # that only when the flows have settled.
    check_frequency: int = 2
    last_check: int = 10


# A warm start that has not converged in this many trials seldom does.
WARM_START = SolverSettings(trials=60)
_LARGE_MODEL_WARM_TRIALS = 35
# Once so many warm starts in a row have failed, only one in so many is tried.
_WARM_TRIES, _WARM_RETRY = 2, 8
_COLD_STARTS = (
    SolverSettings(),
    # A starved pump that is shut on the strength of an early trial may never restart cleanly. So
    # statuses are judged only once the flows have settled, and then the trials are damped too.
    SolverSettings(last_check=0),
    SolverSettings(last_check=0, damp_limit=1e6),
    SolverSettings(damp_limit=0.1),
    SolverSettings(check_frequency=10, last_check=100, trials=500),
    # Where almost no water moves, rounding alone keeps the relative change of flows high. Flows
    # balance at every trial, so heads that fit them within a millimetre are a solution.
    SolverSettings(accuracy=0.1, head_error_m=0.001),
)


class EpanetProject:
    """A prepared model, opened in EPANET and set to be driven by pressure."""

    def __init__(self, toolkit: Toolkit, model: PreparedModel, warm_start: SolverSettings) -> None:
        if model.is_large:
            warm_start = warm_start._replace(trials=_LARGE_MODEL_WARM_TRIALS)
        self._warm_start = warm_start
        self.toolkit = toolkit
        self.model = model
        # How many solves have been made, converged or not.
        self.solves = 0
        self.siphons = SiphonWatch(toolkit, model)
        self._cold_starts: tuple[SolverSettings, ...] = _COLD_STARTS
        self._tank_nodes = [tank.node for tank in model.tanks]
        self._pumps_of_constant_power = [
            pump
            for pump in model.pumps
            if toolkit.call("getpumptype", pump + 1) == CONSTANT_POWER_PUMP
        ]
        # Those of them that have stayed stalled since the last new state, however often restarted.
        self._blocked_pumps: set[int] = set()
        self._warm_failures = 0
        # By a tank's node and one of its limits: the level that EPANET has accepted for it.
        self._accepted_levels_m: dict[tuple[int, float], float] = {}
        # What EPANET was last told, so that only changes are sent to it.
        self._nodes_without_demand: set[int] = set()
        self._stub_losses: list[float] = []

        toolkit.set_time(TimeCode.DURATION, _ENDLESS_S)
        toolkit.set_time(TimeCode.REPORT_STEP, _ENDLESS_S)
        toolkit.set_time(TimeCode.PATTERN_STEP, model.timetable.step_s)
        toolkit.set_time(TimeCode.PATTERN_START, 0)
        # With no extra trials, an unbalanced solve is seen as one, and does not halt the run.
        toolkit.set_option(OptionCode.UNBALANCED, 0)
        toolkit.set_option(OptionCode.FLOW_CHANGE, 0)
        self._apply_settings(self._warm_start)
        toolkit.drive_by_pressure(model.consumers.required_heads_m.min() / model.metres)

    def _apply_settings(self, settings: SolverSettings) -> None:
        toolkit = self.toolkit
        toolkit.set_option(OptionCode.TRIALS, settings.trials)
        toolkit.set_option(OptionCode.ACCURACY, settings.accuracy)
        toolkit.set_option(OptionCode.HEAD_ERROR, settings.head_error_m / self.model.metres)
        toolkit.set_option(OptionCode.DAMP_LIMIT, settings.damp_limit)
        toolkit.set_option(OptionCode.CHECK_FREQUENCY, settings.check_frequency)
        toolkit.set_option(OptionCode.LAST_CHECK, settings.last_check)

    def solve(self, restart_pumps: bool = False) -> bool:
        """Solve from a warm start, and say whether that converged.

        An early trial may bring a pump of constant power to a stop, and EPANET then never starts it
        again. With `restart_pumps`, any such pump is given a flow, and the solve is repeated.
        """
        converged = self._solve_warm()
        if not restart_pumps or not self._pumps_of_constant_power:
            return converged
        stalled = self._stalled_pumps() if converged else {}
        # A valve beyond the pump may take a solve to open, so one restart is not always enough.
        for _ in range(1 if stalled.keys() <= self._blocked_pumps else _MOST_RESTARTS):
            if stalled:
                self.set_states(dict.fromkeys(stalled, CLOSED))
                self.set_states(stalled)
                converged = self.solve()
                stalled = self._stalled_pumps() if converged else {}
        self._blocked_pumps = set(stalled)
        return converged

    def _solve_warm(self) -> bool:
        """A large model does not even try for a while, if the last few warm starts have failed."""
        self._warm_failures += 1
        is_hopeless = self._warm_failures > _WARM_TRIES and self._warm_failures % _WARM_RETRY
        if is_hopeless and self.model.is_large:
            return False
        self.solves += 1
        converged = self.toolkit.solve(self._warm_start.trials)
        if converged:
            self._warm_failures = 0
        return converged

    def meet_new_state(self) -> None:
        """Forget what would not converge, since the network is about to be quite another."""
        self._warm_failures = 0
        self._blocked_pumps = set()

    def _stalled_pumps(self) -> dict[int, LinkState]:
        """Return the pumps of constant power that should run and do not, with their speeds."""
        toolkit = self.toolkit
        pumps = self._pumps_of_constant_power
        stalled = {}
        for pump, flow in zip(pumps, toolkit.link_values(pumps, LinkValue.FLOW), strict=True):
            if flow * self.model.litres_per_s >= _STALLED_L_PER_S:
                continue
            speed = toolkit.link_value(pump, LinkValue.SETTING)
            if speed > 0 and toolkit.link_value(pump, LinkValue.EXACT_STATUS) != TOLD_TO_CLOSE:
                stalled[pump] = LinkState(open=True, setting=speed)
        return stalled

    def solve_from_cold(self, restore: Callable[[], None]) -> None:
        """Solve from cold starts, with one setting after another. Raise NotConverged if all fail.

        `restore` puts back the time, levels and statuses, which a cold start forgets.
        """
        self._try_cold_starts(restore)
        if self._stalled_pumps().keys() - self._blocked_pumps and not self.solve(
            restart_pumps=True
        ):
            self._try_cold_starts(restore)
            self._blocked_pumps = set(self._stalled_pumps())

    def _try_cold_starts(self, restore: Callable[[], None]) -> None:
        try:
            for settings in self._cold_starts:
                self.toolkit.start_cold()
                restore()
                self._apply_settings(settings)
                self.solves += 1
                if self.toolkit.solve(settings.trials):
                    # A hard state is usually followed by one like it, so try these first next time.
                    others = [other for other in _COLD_STARTS if other != settings]
                    self._cold_starts = (settings, *others)
                    return
        finally:
            self._apply_settings(self._warm_start)
        raise NotConverged

    def free_heads(self, cut_off: Flags) -> Floats:
        """Return each consumer's head above its elevation, in metres, or 0 where it is cut off."""
        consumers = self.model.consumers
        node_heads = self.toolkit.all_node_values(NodeValue.HEAD)
        self.siphons.look(node_heads, cut_off)
        heads: Floats = node_heads[consumers.nodes]
        heads *= self.model.metres
        heads -= consumers.elevations_m
        heads[cut_off] = 0
        return heads

    def tank_levels(self) -> tuple[float, ...]:
        """Return each tank's level, in metres."""
        heads = self.toolkit.node_values(self._tank_nodes, NodeValue.HEAD)
        metres = self.model.metres
        pairs = zip(heads, self.model.tanks, strict=True)
        return tuple([head * metres - tank.bottom_m for head, tank in pairs])

    def tank_rises(self) -> list[float]:
        """Return how fast each tank's level is rising, in metres a second."""
        inflows = self.toolkit.node_values(self._tank_nodes, NodeValue.DEMAND)
        m3_per_s = self.model.litres_per_s / _LITRES_PER_M3
        pairs = zip(inflows, self.model.tanks, strict=True)
        return [inflow * m3_per_s / tank.area_m2 for inflow, tank in pairs]

    def empty_tanks(self, levels_m: Sequence[float]) -> tuple[int, ...]:
        """Return the numbers of the tanks that are empty at these levels."""
        empty = []
        for number, tank in enumerate(self.model.tanks):
            if levels_m[number] <= tank.min_level_m + AT_LIMIT_M:
                empty.append(number)
        return tuple(empty)

    def set_level(self, tank_number: int, level_m: float) -> None:
        """Fill a tank to a level, or to the nearer of its limits if the level lies outside them."""
        tank = self.model.tanks[tank_number]
        level_m = min(max(level_m, tank.min_level_m), tank.max_level_m)
        if level_m >= tank.max_level_m - AT_LIMIT_M:
            self._set_level_at_limit(tank, tank.max_level_m, inward_sign=-1)
        elif level_m <= tank.min_level_m + AT_LIMIT_M:
            self._set_level_at_limit(tank, tank.min_level_m, inward_sign=1)
        elif not self._try_level(tank, level_m):
            self._set_level_at_limit(tank, level_m, inward_sign=1)

    def _set_level_at_limit(self, tank: Tank, limit_m: float, inward_sign: int) -> None:
        """Set a tank's level to the very last value that EPANET accepts at a limit.

        EPANET refuses a level that is past the limit by its last digit, and does not see the tank
        as full or empty if the level is short by as much. So levels are tried from outside inward.
        """
        quarter_digit_m = float(np.spacing(abs(tank.bottom_m) + tank.max_level_m)) / 4
        key = (tank.node, limit_m)
        if key in self._accepted_levels_m and self._try_level(tank, self._accepted_levels_m[key]):
            return
        for offset in _LEVEL_OFFSETS:
            level_m = limit_m + inward_sign * offset * quarter_digit_m
            if self._try_level(tank, level_m):
                self._accepted_levels_m[key] = level_m
                return
        raise Refusal(f"Level {limit_m} refused for node {tank.node}")

    def _try_level(self, tank: Tank, level_m: float) -> bool:
        try:
            self.toolkit.set_node(tank.node, NodeValue.TANK_LEVEL, level_m / self.model.metres)
        except Refusal:
            return False
        return True

    def set_states(self, states: Mapping[int, LinkState]) -> None:
        """Open or close some links, and give them their speeds or settings."""
        for link, state in states.items():
            # Opening by status also gives a pump a flow to start from.
            self.toolkit.set_link(link, LinkValue.STATUS, state.open)
            if state.open and state.setting is not None:
                self.toolkit.set_link(link, LinkValue.SETTING, state.setting)

    def stub_losses(self, factors: Floats) -> list[float]:
        """Return the minor-loss coefficient at which each stub loses just its extra head.

        The coefficients depend on the consumers' flows, and so on the `factors` of demand.
        """
        model = self.model
        if not model.stubs:
            return []
        cfs_per_flow_unit = model.litres_per_s / _LITRES_PER_CUBIC_FOOT
        flows_cfs = (model.consumers.demands @ factors * cfs_per_flow_unit).tolist()
        losses = []
        for stub in model.stubs:
            flow_cfs = flows_cfs[stub.consumer]
            if flow_cfs > _NEGLIGIBLE_FLOW_CFS:
                extra_head_ft = stub.extra_head_m / METRES_PER_FOOT
                losses.append(extra_head_ft / (_MINOR_LOSS_FACTOR * flow_cfs**2))
            else:
                losses.append(0.0)
        return losses

    def set_stub_losses(self, losses: list[float]) -> None:
        """Give the stubs their minor-loss coefficients."""
        if losses != self._stub_losses:
            self._stub_losses = losses
            for stub, loss in zip(self.model.stubs, losses, strict=True):
                self.toolkit.set_link(stub.link, LinkValue.MINOR_LOSS, loss)

    def stop_demands(self, nodes: Collection[int]) -> None:
        """Take the demands off these nodes, and give every other node its own back."""
        stopped = self.model.base_demands.keys() & nodes
        changed = stopped ^ self._nodes_without_demand
        for node in changed:
            # EPANET calls each of a node's demands a category, and counts them from 1.
            for category, base in enumerate(self.model.base_demands[node].values(), start=1):
                demand = 0 if node in stopped else base
                self.toolkit.call("setbasedemand", node + 1, category, demand)
        self._nodes_without_demand = stopped


@contextmanager
def opened_project(
    model: PreparedModel, warm_start: SolverSettings = WARM_START
) -> Iterator[EpanetProject]:
    """Load a prepared model into EPANET for the length of a `with` block."""
    with opened(model.text) as toolkit:
        yield EpanetProject(toolkit, model, warm_start)
