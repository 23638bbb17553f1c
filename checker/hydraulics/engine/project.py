"""What snapshots and runs over time share: setting up the project, and making it converge."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.toolkit import (
    LinkValue,
    NodeValue,
    OptionCode,
    Refusal,
    TimeCode,
    Toolkit,
    opened,
)
from checker.hydraulics.preparing.prepared import LinkState, PreparedModel
from checker.model.units import METRES_PER_FOOT

# A tank within this of a limit is at it.
AT_LIMIT_M = 1e-9

_ENDLESS_S = 2**30
_CUBIC_FOOT_L = 28.317
# EPANET's minor loss in a pipe one foot wide: feet = this · K · (cubic feet a second)².
_MINOR_LOSS = 0.02517


class NotConverged(Exception):
    """EPANET found no solution, in any of the ways that were tried."""


class _Attempt(NamedTuple):
    """Settings of the solver. None of them changes the solution, only the way to it."""

    trials: int = 200
    accuracy: float = 0.001
    # A large network meets the flow criterion while heads near a failed pipe are still metres out.
    head_error_m: float = 0.01
    damp_limit: float = 0.0
    check_frequency: int = 2
    last_check: int = 10


# A warm start that has not converged by then seldom does.
_USUAL = _Attempt(trials=60)
_RETRIES = (
    _Attempt(),
    # A starved pump that is shut on the strength of an early trial may never restart cleanly. So
    # statuses are judged only once the flows have settled, and then the trials are damped too.
    _Attempt(last_check=0),
    _Attempt(last_check=0, damp_limit=1e6),
    _Attempt(damp_limit=0.1),
    _Attempt(check_frequency=10, last_check=100, trials=500),
    # Where almost no water moves, rounding alone keeps the relative change of flows high. Flows
    # balance at every trial, so heads that fit them within a millimetre are a solution.
    _Attempt(accuracy=0.1, head_error_m=0.001),
)


class EpanetProject:
    """A prepared model, opened and set to be driven by pressure."""

    def __init__(self, toolkit: Toolkit, model: PreparedModel) -> None:
        self.toolkit, self.model = toolkit, model
        self.solves = 0
        self._retries: tuple[_Attempt, ...] = _RETRIES
        self._tank_nodes = [tank.node for tank in model.tanks]
        self._without_demand: set[int] = set()
        self._stub_losses: list[float] = []
        toolkit.set_time(TimeCode.DURATION, _ENDLESS_S)
        toolkit.set_time(TimeCode.REPORT_STEP, _ENDLESS_S)
        toolkit.set_time(TimeCode.PATTERN_STEP, model.timetable.step_s)
        toolkit.set_time(TimeCode.PATTERN_START, 0)
        # With no extra trials, an unbalanced solve is seen as one, and does not halt the run.
        toolkit.call("setoption", OptionCode.UNBALANCED, 0)
        toolkit.call("setoption", OptionCode.FLOW_CHANGE, 0)
        self._configure(_USUAL)
        toolkit.drive_by_pressure(model.consumers.required_heads_m.min() / model.metres)

    def _configure(self, attempt: _Attempt) -> None:
        for option, value in (
            (OptionCode.TRIALS, attempt.trials),
            (OptionCode.ACCURACY, attempt.accuracy),
            (OptionCode.HEAD_ERROR, attempt.head_error_m / self.model.metres),
            (OptionCode.DAMP_LIMIT, attempt.damp_limit),
            (OptionCode.CHECK_FREQUENCY, attempt.check_frequency),
            (OptionCode.LAST_CHECK, attempt.last_check),
        ):
            self.toolkit.call("setoption", option, value)

    def solve(self) -> bool:
        """Solve from the last flows, and say whether that converged."""
        self.solves += 1
        return self.toolkit.solve(_USUAL.trials)

    def solve_afresh(self, restore: Callable[[], None]) -> None:
        """Solve from cold starts, in other ways. `restore` puts back what a cold start forgets."""
        try:
            for attempt in self._retries:
                self.toolkit.start_cold()
                restore()
                self._configure(attempt)
                self.solves += 1
                if self.toolkit.solve(attempt.trials):
                    # A hard state is usually followed by one like it.
                    self._retries = (attempt, *(other for other in _RETRIES if other != attempt))
                    return
        finally:
            self._configure(_USUAL)
        raise NotConverged

    def free_heads(self, cut_off: Flags) -> Floats:
        """Each consumer's head above its elevation, in metres, or 0 where it is cut off."""
        consumers = self.model.consumers
        heads: Floats = self.toolkit.nodes(NodeValue.HEAD)[consumers.nodes]
        heads *= self.model.metres
        heads -= consumers.elevations_m
        heads[cut_off] = 0
        return heads

    def tank_levels(self) -> tuple[float, ...]:
        """Each tank's level, in metres."""
        heads, metres = self.toolkit.some_nodes(self._tank_nodes, NodeValue.HEAD), self.model.metres
        pairs = zip(heads, self.model.tanks, strict=True)
        return tuple([head * metres - tank.bottom_m for head, tank in pairs])

    def tank_rises(self) -> list[float]:
        """How fast each tank's level is rising, in metres a second."""
        inflows = self.toolkit.some_nodes(self._tank_nodes, NodeValue.DEMAND)
        m3_per_s = self.model.litres_per_s / 1000
        pairs = zip(inflows, self.model.tanks, strict=True)
        return [inflow * m3_per_s / tank.area_m2 for inflow, tank in pairs]

    def empty_tanks(self, levels_m: Sequence[float]) -> tuple[int, ...]:
        """The tanks that are at their least level."""
        tanks = enumerate(self.model.tanks)
        return tuple([n for n, tank in tanks if levels_m[n] <= tank.min_level_m + AT_LIMIT_M])

    def set_level(self, number: int, level_m: float) -> None:
        """Fill a tank to a level."""
        tank = self.model.tanks[number]
        # EPANET refuses a level past a limit by the last digit, and misses one short of it by as
        # much. So a limit is reached from outside, by the least step that EPANET takes.
        level_m, inward = min(max(level_m, tank.min_level_m), tank.max_level_m), 1
        if level_m >= tank.max_level_m - AT_LIMIT_M:
            level_m, inward = tank.max_level_m, -1
        elif level_m <= tank.min_level_m + AT_LIMIT_M:
            level_m = tank.min_level_m
        elif self._try_level(tank.node, level_m):
            return
        least_step_m = float(np.spacing(abs(tank.bottom_m) + tank.max_level_m)) / 4
        for steps in range(-16, 64):
            if self._try_level(tank.node, level_m + inward * steps * least_step_m):
                return
        raise Refusal(f"Level {level_m} refused for node {tank.node}")

    def _try_level(self, node: int, level_m: float) -> bool:
        with suppress(Refusal):
            self.toolkit.set_node(node, NodeValue.TANK_LEVEL, level_m / self.model.metres)
            return True
        return False

    def set_states(self, states: Mapping[int, LinkState]) -> None:
        """Tell some links what to be."""
        for link, state in states.items():
            # Opening by status also gives a pump a flow to start from.
            self.toolkit.set_link(link, LinkValue.STATUS, state.open)
            if state.open and state.setting is not None:
                self.toolkit.set_link(link, LinkValue.SETTING, state.setting)

    def stub_losses(self, factors: Floats) -> list[float]:
        """The coefficients at which each stub loses its extra head, at these factors of demand."""
        model, losses = self.model, []
        if not model.stubs:
            return []
        flows = (model.consumers.demands @ factors * (model.litres_per_s / _CUBIC_FOOT_L)).tolist()
        for stub in model.stubs:
            flow, extra_head = flows[stub.consumer], stub.extra_head_m / METRES_PER_FOOT
            losses.append(extra_head / (_MINOR_LOSS * flow**2) if flow > 1e-12 else 0.0)
        return losses

    def set_stub_losses(self, losses: list[float]) -> None:
        """Give the stubs their loss coefficients."""
        if losses != self._stub_losses:
            self._stub_losses = losses
            for stub, loss in zip(self.model.stubs, losses, strict=True):
                self.toolkit.set_link(stub.link, LinkValue.MINOR_LOSS, loss)

    def stop_demands(self, nodes: Collection[int]) -> None:
        """Take the demands off these nodes, and give every other node its own back."""
        stopped = self.model.base_demands.keys() & nodes
        for node in stopped ^ self._without_demand:
            for category, (_, base) in enumerate(self.model.base_demands[node], 1):
                self.toolkit.call(
                    "setbasedemand", node + 1, category, 0 if node in stopped else base
                )
        self._without_demand = stopped


@contextmanager
def opened_project(model: PreparedModel) -> Iterator[EpanetProject]:
    """Load a prepared model."""
    with opened(model.text) as toolkit:
        yield EpanetProject(toolkit, model)
