"""Chooses how long the next step of a run may be.

EPANET moves tank levels by Euler's method: it holds flows constant through a step. By itself it
stops only where a pattern changes, a control acts, or a tank fills or empties. A step must also end
before a falling level carries a consumer past a threshold (70 % or 100 % of supply), and before the
tanks' flows have changed enough to put their levels out. `StepControl` sees to both.

An empty tank that has both an inflow and an outflow is a special case, for `FillingStepControl`.

A tank's rise is the speed at which its level goes up, in metres a second.
"""

import math
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import AT_LIMIT_M
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.model.units import SECONDS_PER_HOUR

FINE_STEP_S = 300
_LONGEST_STEP_S = 1800
# Steps end at multiples of their length, so that a daily cycle can repeat exactly.
_STEPS_S = (_LONGEST_STEP_S, 900, 600, FINE_STEP_S)
_STEP_NEAR_INTERRUPTION_S = 100
# The error that a step may put into a level: this share of its change, or else this much.
_LEVEL_ERROR_SHARE = 0.01
_LEVEL_ERROR_M = 0.001
# The step that the levels are judged to bear grows by at most this factor at a time.
_MOST_STEP_GROWTH = 3.0
# A large model takes steps of an hour while no level moves faster than this. Normal operation is
# held to the second figure, since failures are projected from the heads at its steps.
_SLOW_RISE_M_PER_H, _NORMAL_SLOW_RISE_M_PER_H = 2.0, 0.5
_TINY = 1e-15

_SHORTEST_FILLING_STEP_S = 20
# Filling steps are sized so that filling and draining take this long, but raise the level little.
_FILLING_ROUND_S = 240
_HIGHEST_FILLING_M = 0.1
# In a large model both times are so many times longer.
_LARGE_MODEL_FILLING_SCALE = 2.5


class Regime(NamedTuple):
    """Flows jump when either of these changes, and only drift while both stay."""

    pattern_step: int
    statuses: object


class _StepStart(NamedTuple):
    time_s: int
    regime: Regime
    rises_m_per_s: list[float]
    free_heads_m: Floats

    def soonest_crossing_s(self, thresholds_m: Floats) -> float:
        """Return the least time in which any head can reach its threshold.

        No head moves faster than the fastest level.
        """
        nearest_m = float(np.abs(self.free_heads_m - thresholds_m).min())
        return nearest_m / max(map(abs, self.rises_m_per_s))


class StepControl:
    """Chooses the ordinary steps of one run after another."""

    _level_error_share = _LEVEL_ERROR_SHARE
    _level_error_m = _LEVEL_ERROR_M
    # The step where something may change at any time, and EPANET would not stop for it.
    _cautious_s = FINE_STEP_S

    def __init__(self, model: PreparedModel) -> None:
        self._tanks = model.tanks
        self._required_m = model.consumers.required_heads_m
        self._interruption_m = interruption_heads(self._required_m)
        self._finest_s = _STEP_NEAR_INTERRUPTION_S if model.is_small else FINE_STEP_S
        # Controls on pressures and flows see a change only at the next solve.
        if model.full_loop or model.watched_nodes or model.watched_links:
            self._longest_s = self._cautious_s
        else:
            self._longest_s = _LONGEST_STEP_S
        self.restart()

    def restart(self) -> None:
        """Begin with short steps, since nothing is known yet of how the flows change."""
        # The longest step that keeps the error in the levels small.
        self._accurate_step_s: float = self._cautious_s
        self._last: _StepStart | None = None

    def choose_step_s(
        self,
        time_s: int,
        regime: Regime,
        levels_m: tuple[float, ...],
        rises_m_per_s: list[float],
        free_heads_m: Floats,
    ) -> int:
        """Return the length of the step that begins at `time_s`."""
        now = _StepStart(time_s, regime, rises_m_per_s, free_heads_m)
        before = self._last if self._last and self._last.regime == regime else None
        self._last = now
        if before:
            self._update_accurate_step(time_s - before.time_s, before.rises_m_per_s, rises_m_per_s)

        allowed_s: float = self._longest_s
        to_interruption_s = math.inf
        if any(rises_m_per_s):
            to_interruption_s = self._time_to_interruption_s(before, now)
            if to_interruption_s < FINE_STEP_S:
                return time_to_next_multiple_s(time_s, self._finest_s)
            to_reduction_s = self._time_to_reduction_s(now)
            allowed_s = min(allowed_s, self._accurate_step_s, to_interruption_s, to_reduction_s)
        for tank, level_m, rise in zip(self._tanks, levels_m, rises_m_per_s, strict=True):
            # A full tank's inlet is shut, and opens only at the next solve.
            if rise < 0 and tank.flow_through and level_m >= tank.max_level_m - AT_LIMIT_M:
                allowed_s = min(allowed_s, self._cautious_s)
        if allowed_s >= _LONGEST_STEP_S and self._may_take_an_hour(now, to_interruption_s):
            return time_to_next_multiple_s(time_s, SECONDS_PER_HOUR)
        for length_s in _STEPS_S:
            if length_s <= allowed_s:
                return time_to_next_multiple_s(time_s, length_s)
        return time_to_next_multiple_s(time_s, FINE_STEP_S)

    def _may_take_an_hour(self, now: _StepStart, to_interruption_s: float) -> bool:
        return False

    def _time_to_interruption_s(self, before: _StepStart | None, now: _StepStart) -> float:
        """Return how soon an interruption may begin or end, as the levels move."""
        return now.soonest_crossing_s(self._interruption_m)

    def _time_to_reduction_s(self, now: _StepStart) -> float:
        """Return how soon a reduction may begin or end, as the levels move."""
        return now.soonest_crossing_s(self._required_m)

    def _update_accurate_step(
        self, elapsed_s: int, rises_before: list[float], rises_after: list[float]
    ) -> None:
        """Judge how long a step the levels can bear, from how the rises changed in the last."""
        step_s = _MOST_STEP_GROWTH * max(self._accurate_step_s, FINE_STEP_S)
        for before, after in zip(rises_before, rises_after, strict=True):
            acceleration = abs(after - before) / elapsed_s
            if acceleration > 0:
                # A step of t seconds puts the level out by acceleration · t² / 2.
                by_share_s = 2 * self._level_error_share * abs(after) / acceleration
                by_depth_s = (2 * self._level_error_m / acceleration) ** 0.5
                step_s = min(step_s, max(by_share_s, by_depth_s))
        self._accurate_step_s = min(max(step_s, self._cautious_s), _LONGEST_STEP_S)


class _Drift(NamedTuple):
    """How fast each head moved in a step, with the statuses and the tanks' rises of that step."""

    statuses: object
    rises_m_per_s: list[float]
    speeds_m_per_s: Floats


class LargeModelStepControl(StepControl):
    """Chooses the steps of a large model, in which somebody is always close to a threshold.

    Interruptions are still timed to a fine step. Reductions, whose limits are days, are not.
    """

    _level_error_share = 3 * _LEVEL_ERROR_SHARE
    _level_error_m = 20 * _LEVEL_ERROR_M
    _cautious_s = 3 * FINE_STEP_S

    def __init__(self, model: PreparedModel, of_failures: bool) -> None:
        super().__init__(model)
        self._slow_m_per_h = _SLOW_RISE_M_PER_H if of_failures else _NORMAL_SLOW_RISE_M_PER_H

    def _may_take_an_hour(self, now: _StepStart, to_interruption_s: float) -> bool:
        """Say whether the levels move so little that an hour's step is as good as two shorter."""
        rise_m = max(map(abs, now.rises_m_per_s), default=0) * SECONDS_PER_HOUR
        return rise_m <= self._slow_m_per_h and to_interruption_s > SECONDS_PER_HOUR

    def restart(self) -> None:
        """Forget how the heads moved."""
        super().restart()
        self._drift: _Drift | None = None

    def _time_to_interruption_s(self, before: _StepStart | None, now: _StepStart) -> float:
        """Where a step has shown how each head moves with the levels, go by that."""
        soonest_s = now.soonest_crossing_s(self._interruption_m)
        if before:
            speeds = (now.free_heads_m - before.free_heads_m) / (now.time_s - before.time_s)
            self._drift = _Drift(now.regime.statuses, before.rises_m_per_s, speeds)
        drift = self._drift
        if soonest_s > SECONDS_PER_HOUR or drift is None or drift.statuses != now.regime.statuses:
            return soonest_s

        gaps_m = self._interruption_m - now.free_heads_m
        if before:
            nearing_per_s = float((drift.speeds_m_per_s * gaps_m / (gaps_m**2 + _TINY)).max())
        else:
            # Demand has changed since. The heads may have turned, and sped up as the levels did.
            rises = zip(now.rises_m_per_s, drift.rises_m_per_s, strict=True)
            growth = max(abs(new) / (abs(old) + _TINY) for new, old in rises)
            nearing_per_s = growth * float(
                (np.abs(drift.speeds_m_per_s) / (np.abs(gaps_m) + _TINY)).max()
            )
        return max(soonest_s, 1 / max(nearing_per_s, _TINY))

    def _time_to_reduction_s(self, now: _StepStart) -> float:
        return math.inf


def step_control_for(model: PreparedModel, of_failures: bool) -> StepControl:
    """Return the step control that suits a model's size, and the purpose of its runs."""
    return LargeModelStepControl(model, of_failures) if model.is_large else StepControl(model)


class _FillingStart(NamedTuple):
    tank: int
    time_s: int


class FillingStepControl:
    """Chooses the steps in which an empty tank fills.

    A real empty tank passes its inflow on. EPANET instead keeps the outlets shut for a whole step,
    in which the tank fills a little, and then lets it drain again. A filling and a draining make
    a round. Rounds must be short for the mean supply over them to be true.
    """

    def __init__(self, model: PreparedModel) -> None:
        scale = _LARGE_MODEL_FILLING_SCALE if model.is_large else 1
        self._shortest_s = round(scale * _SHORTEST_FILLING_STEP_S)
        self._round_s = scale * _FILLING_ROUND_S
        self._step_s = self._shortest_s
        self._last_filling: _FillingStart | None = None

    def choose_step_s(
        self, time_s: int, filling_tanks: tuple[int, ...], rises_m_per_s: list[float]
    ) -> int:
        """Return the length of a step, beginning at `time_s`, in which some empty tanks fill."""
        tank = filling_tanks[0]
        last = self._last_filling
        if last is not None and filling_tanks == (last.tank,):
            # The same tank fills alone again, so scale its step to get the wanted round.
            last_round_s = time_s - last.time_s
            wanted_s = min(
                self._step_s * self._round_s / last_round_s,
                _HIGHEST_FILLING_M / rises_m_per_s[tank],
                self._round_s,
            )
            self._step_s = max(int(wanted_s), self._shortest_s)
        else:
            # With several tanks filling and draining out of step, only short steps give true means.
            self._step_s = self._shortest_s
        self._last_filling = _FillingStart(tank, time_s)
        return self._step_s


def time_to_next_multiple_s(time_s: int, period_s: int) -> int:
    """Return the time from `time_s` to the next multiple of a period. It is never 0."""
    return period_s - time_s % period_s
