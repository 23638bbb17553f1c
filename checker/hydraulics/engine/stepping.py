"""How long the next step of a run may be.

EPANET holds flows constant through a step, and by itself stops only where a pattern changes, a
control acts, or a tank fills or empties. A step must also end before a falling level carries a
consumer past a threshold, and before the tanks' flows have changed enough to put their levels out.
"""

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import AT_LIMIT_M
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.preparing.prepared import PreparedModel

FINE_STEP_S = 300
# Steps end at multiples of their length, so that a daily cycle can repeat exactly.
_STEPS_S = (1800, 900, 600, FINE_STEP_S)
_STEP_NEAR_INTERRUPTION_S = 100
# The error that a step may put into a level: this share of its change, or else this much.
_LEVEL_ERROR_SHARE = 0.01
_LEVEL_ERROR_M = 0.001


class StepControl:
    """Chooses the steps of one run after another."""

    def __init__(self, model: PreparedModel) -> None:
        self._tanks = model.tanks
        required = model.consumers.required_heads_m
        self._thresholds_m = np.array([interruption_heads(required), required])
        self._finest_s = _STEP_NEAR_INTERRUPTION_S if model.is_small else FINE_STEP_S
        # Controls on pressures and flows see a change only at the next solve.
        always_fine = model.full_loop or model.watched_nodes or model.watched_links
        self._longest_s = FINE_STEP_S if always_fine else _STEPS_S[0]
        self.restart()

    def restart(self) -> None:
        """Begin with short steps, since nothing is known yet of how the flows change."""
        self._smooth_s: float = FINE_STEP_S
        self._last: tuple[object, int, list[float]] | None = None

    def step_s(
        self,
        time_s: int,
        regime: object,
        levels_m: tuple[float, ...],
        rises: list[float],
        heads: Floats,
    ) -> int:
        """`regime` differs from the last one if a pattern or a status has changed since."""
        if self._last and self._last[0] == regime:
            self._learn(time_s - self._last[1], self._last[2], rises)
        self._last = (regime, time_s, rises)
        fastest = max(map(abs, rises), default=0.0)
        allowed_s: float = self._longest_s
        if fastest > 0:
            # No head moves faster than the fastest level does.
            margins_m = np.abs(heads - self._thresholds_m).min(axis=1).tolist()
            to_interruption_s, to_reduction_s = margins_m[0] / fastest, margins_m[1] / fastest
            if to_interruption_s < FINE_STEP_S:
                return self._finest_s - time_s % self._finest_s
            allowed_s = min(allowed_s, self._smooth_s, to_interruption_s, to_reduction_s)
        for tank, level_m, rise in zip(self._tanks, levels_m, rises, strict=True):
            # A full tank's inlet is shut, and opens only at the next solve.
            if rise < 0 and tank.flow_through and level_m >= tank.max_level_m - AT_LIMIT_M:
                allowed_s = FINE_STEP_S
        for length_s in _STEPS_S:
            if length_s <= allowed_s:
                break
        return length_s - time_s % length_s

    def _learn(self, taken_s: int, before: list[float], after: list[float]) -> None:
        """Judge from the last step how long a step the levels can bear."""
        smooth_s = 3.0 * max(self._smooth_s, FINE_STEP_S)
        for old, new in zip(before, after, strict=True):
            change_per_s = abs(new - old) / taken_s
            if change_per_s > 0:
                # A step of t seconds is out by change_per_s · t² / 2.
                by_share_s = 2 * _LEVEL_ERROR_SHARE * abs(new) / change_per_s
                by_depth_s = (2 * _LEVEL_ERROR_M / change_per_s) ** 0.5
                smooth_s = min(smooth_s, max(by_share_s, by_depth_s))
        self._smooth_s = min(smooth_s, _STEPS_S[0])
