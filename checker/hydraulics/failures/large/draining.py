"""Finds the starts from which a failure would drain a tank most, with no run.

The failure's first effect gives the change in the tank's flow at the probes. That change is fitted
to the total demand and to the tank's normal flow, which are known at every step of the window. Its
sum over a repair then gives the tank's level from any start, if no pump is switched because of it.
"""

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.model.units import SECONDS_PER_HOUR

# A level is followed at so many times of the repair.
_TIMES_IN_REPAIR = 25
_WELL_APART_S = 2 * SECONDS_PER_HOUR
# In (start, time in the repair).
_TIME_AXIS = 1


class TankDrain:
    """Ranks the starts in one season's window."""

    def __init__(self, model: PreparedModel, normal: NormalOperation) -> None:
        assert normal.probe_heads is not None
        self._model = model
        self._normal = normal
        self._probe_steps = normal.probe_heads.steps
        self._lengths_s = np.diff(normal.edges_s)
        # Shape (step, tank).
        self._rises = np.diff(normal.levels_m, axis=STEP_AXIS) / self._lengths_s[:, np.newaxis]
        factors = np.maximum(model.timetable.factors_over(normal.edges_s[:-1]), 0)
        self._demands = factors @ model.total_demands

    def worst_starts(
        self, tank: int, rise_changes_m_per_s: Floats, repair_s: int, count: int
    ) -> list[int]:
        """Return a few starts, well apart, the worst first. The changes are by probe."""
        normal = self._normal
        starts_s = normal.edges_s[:-1]
        # Shape (start, time in the repair).
        times_s = starts_s[:, np.newaxis] + np.linspace(0, repair_s, _TIMES_IN_REPAIR)
        rounds, in_window_s = np.divmod(times_s - starts_s[0], normal.length_s)
        in_window_s += starts_s[0]

        changes = self._changes_at_every_step(tank, rise_changes_m_per_s)
        summed_m = np.append(0, np.cumsum(changes * self._lengths_s))
        strays_m = np.interp(in_window_s, normal.edges_s, summed_m) + rounds * summed_m[-1]
        strays_m -= strays_m[:, :1]
        levels_m = np.interp(in_window_s, normal.edges_s, normal.levels_m[:, tank]) + strays_m
        depths_m = levels_m - self._model.tanks[tank].min_level_m

        # The longer a tank is dry the worse, and with none dry, the lower it falls.
        dry_times = (np.minimum.accumulate(depths_m, axis=_TIME_AXIS) < 0).sum(axis=_TIME_AXIS)
        before_dry = np.maximum(_TIMES_IN_REPAIR - dry_times - 1, 0)
        last_depths_m = np.take_along_axis(depths_m, before_dry[:, np.newaxis], _TIME_AXIS)[:, 0]
        left_m = np.where(dry_times > 0, last_depths_m, depths_m.min(axis=_TIME_AXIS))
        by_dryness = starts_s[np.lexsort((left_m, -dry_times))].tolist()
        # A tank that ends the repair far below its usual level may run dry only afterwards.
        by_deficit = starts_s[np.argsort(strays_m[:, -1] + depths_m[:, -1], kind="stable")].tolist()

        chosen = [by_dryness[0]]
        for ranking in [by_deficit, *[by_dryness] * count][: count - 1]:
            apart = (s for s in ranking if min(abs(s - other) for other in chosen) >= _WELL_APART_S)
            chosen.append(next(apart, chosen[0]))
        return chosen

    def _changes_at_every_step(self, tank: int, at_probes: Floats) -> Floats:
        """Fit the change in a tank's rise to what is known at every step, by least squares."""
        known = np.column_stack([np.ones(len(self._demands)), self._demands, self._rises[:, tank]])
        known /= np.maximum(np.abs(known).max(axis=STEP_AXIS), np.finfo(float).tiny)
        coefficients, *_ = np.linalg.lstsq(known[self._probe_steps], at_probes, rcond=1e-3)
        changes: Floats = known @ coefficients
        return changes
