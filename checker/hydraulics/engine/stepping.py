"""Chooses how long the next step of a run may be.

EPANET moves tank levels by Euler's method: it holds flows constant through a step. By itself it
stops only where a pattern changes, a control acts, or a tank fills or empties. A step must also end
before a falling level carries a consumer past a threshold (70 % or 100 % of supply), and before the
tanks' flows have changed enough to put their levels out. `StepControl` sees to both.

An empty tank that has both an inflow and an outflow is a special case, for `FillingStepControl`.

A tank's rise is the speed at which its level goes up, in metres a second.
"""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import AT_LIMIT_M
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.preparing.prepared import PreparedModel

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
_CONSUMER_AXIS = 1

_SHORTEST_FILLING_STEP_S = 20
# Filling steps are sized so that filling and draining take this long, but raise the level little.
_FILLING_ROUND_S = 240
_HIGHEST_FILLING_M = 0.1


class StepControl:
    """Chooses the ordinary steps of one run after another."""

    def __init__(self, model: PreparedModel) -> None:
        self._tanks = model.tanks
        required_m = model.consumers.required_heads_m
        # The shape is (2, consumers): the heads of an interruption, then those of a reduction.
        self._thresholds_m = np.array([interruption_heads(required_m), required_m])
        self._finest_s = _STEP_NEAR_INTERRUPTION_S if model.is_small else FINE_STEP_S
        # Controls on pressures and flows see a change only at the next solve.
        if model.full_loop or model.watched_nodes or model.watched_links:
            self._longest_s = FINE_STEP_S
        else:
            self._longest_s = _LONGEST_STEP_S
        self.restart()

    def restart(self) -> None:
        """Begin with short steps, since nothing is known yet of how the flows change."""
        # The longest step that keeps the error in the levels small.
        self._accurate_step_s: float = FINE_STEP_S
        self._last_regime: object = None
        self._last_time_s = 0
        self._last_rises_m_per_s: list[float] = []

    def choose_step_s(
        self,
        time_s: int,
        regime: object,
        levels_m: tuple[float, ...],
        rises_m_per_s: list[float],
        free_heads_m: Floats,
    ) -> int:
        """Return the length of the step that begins at `time_s`.

        `regime` is any value, other than None, that changes whenever a pattern or a status does.
        Flows jump at such a change, so the step before it says nothing about their drift.
        """
        if regime == self._last_regime:
            self._update_accurate_step(
                time_s - self._last_time_s, self._last_rises_m_per_s, rises_m_per_s
            )
        self._last_regime = regime
        self._last_time_s = time_s
        self._last_rises_m_per_s = rises_m_per_s

        allowed_s: float = self._longest_s
        fastest_rise = max(map(abs, rises_m_per_s), default=0.0)
        if fastest_rise > 0:
            # No head moves faster than the fastest level, so none reaches a threshold sooner.
            margins_m = np.abs(free_heads_m - self._thresholds_m).min(axis=_CONSUMER_AXIS)
            interruption_margin_m, reduction_margin_m = margins_m.tolist()
            to_interruption_s = interruption_margin_m / fastest_rise
            to_reduction_s = reduction_margin_m / fastest_rise
            if to_interruption_s < FINE_STEP_S:
                return time_to_next_multiple_s(time_s, self._finest_s)
            allowed_s = min(allowed_s, self._accurate_step_s, to_interruption_s, to_reduction_s)
        for tank, level_m, rise in zip(self._tanks, levels_m, rises_m_per_s, strict=True):
            # A full tank's inlet is shut, and opens only at the next solve.
            if rise < 0 and tank.flow_through and level_m >= tank.max_level_m - AT_LIMIT_M:
                allowed_s = FINE_STEP_S
        for length_s in _STEPS_S:
            if length_s <= allowed_s:
                return time_to_next_multiple_s(time_s, length_s)
        return time_to_next_multiple_s(time_s, FINE_STEP_S)

    def _update_accurate_step(
        self, elapsed_s: int, rises_before: list[float], rises_after: list[float]
    ) -> None:
        """Judge how long a step the levels can bear, from how the rises changed in the last."""
        step_s = _MOST_STEP_GROWTH * max(self._accurate_step_s, FINE_STEP_S)
        for before, after in zip(rises_before, rises_after, strict=True):
            acceleration = abs(after - before) / elapsed_s
            if acceleration > 0:
                # A step of t seconds puts the level out by acceleration · t² / 2.
                by_share_s = 2 * _LEVEL_ERROR_SHARE * abs(after) / acceleration
                by_depth_s = (2 * _LEVEL_ERROR_M / acceleration) ** 0.5
                step_s = min(step_s, max(by_share_s, by_depth_s))
        self._accurate_step_s = min(step_s, _LONGEST_STEP_S)


class _FillingStart(NamedTuple):
    tank: int
    time_s: int


class FillingStepControl:
    """Chooses the steps in which an empty tank fills.

    A real empty tank passes its inflow on. EPANET instead keeps the outlets shut for a whole step,
    in which the tank fills a little, and then lets it drain again. A filling and a draining make
    a round. Rounds must be short for the mean supply over them to be true.
    """

    def __init__(self) -> None:
        self._step_s = _SHORTEST_FILLING_STEP_S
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
                self._step_s * _FILLING_ROUND_S / last_round_s,
                _HIGHEST_FILLING_M / rises_m_per_s[tank],
                _FILLING_ROUND_S,
            )
            self._step_s = max(int(wanted_s), _SHORTEST_FILLING_STEP_S)
        else:
            # With several tanks filling and draining out of step, only short steps give true means.
            self._step_s = _SHORTEST_FILLING_STEP_S
        self._last_filling = _FillingStart(tank, time_s)
        return self._step_s


def time_to_next_multiple_s(time_s: int, period_s: int) -> int:
    """Return the time from `time_s` to the next multiple of a period. It is never 0."""
    return period_s - time_s % period_s
