"""Ranks the starts from which a failure would drain a tank most, with no run.

The failure's first effect gives the change in the tank's flow at the probes. How that goes on
through a repair depends on the controls, which only a run can apply. So the level is projected from
every step of the window in several ways, and each puts forward its own worst starts:

- The pumps keep their *usual hours*. The change is fitted to demand and to the tank's usual flow.
- The pumps *keep running*, as they do once a level is low. The tank's flow is fitted to demand, at
  the probes where it usually fills.
- The pumps *stay as they are*, as they do when the failure parts them from the tank that switches
  them. The tank keeps the flow of the probe that stands in for the start.
"""

import numpy as np

from checker.hydraulics.arrays import Floats, Integers
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.model.units import SECONDS_PER_HOUR

# A level is followed at so many times of the repair.
_TIMES_IN_REPAIR = 13
_WELL_APART_S = 2 * SECONDS_PER_HOUR
# A fit leaves out whatever varies by less than this share.
_LEAST_VARIATION = 1e-2
# In (start, time in the repair).
_TIME_AXIS = 1


class TankDrain:
    """Ranks the starts in one season's window, for repairs of any length."""

    def __init__(self, model: PreparedModel, normal: NormalOperation) -> None:
        assert normal.probe_heads is not None
        self._model = model
        self._normal = normal
        self._probes = normal.probe_heads.stand_ins
        self._starts_s = normal.edges_s[:-1]
        self._lengths_s = np.diff(normal.edges_s)
        # Shape (step, tank). A consumer draws on a tank as far as its head follows the level.
        self._rises = np.diff(normal.levels_m, axis=STEP_AXIS) / self._lengths_s[:, np.newaxis]
        draws_by_group = normal.margins.influence @ model.consumers.demands
        self._demands = (
            np.maximum(model.timetable.factors_over(self._starts_s), 0) @ draws_by_group.T
        )

    def worst_starts(self, tank: int, changes: Floats, repair_s: int, count: int) -> list[int]:
        """Return some starts, well apart, the worst first. `changes` are of the rise, by probe."""
        return self._best_apart(self._rankings(tank, changes, repair_s), count)

    def starts_with_pumps_off(self, tank: int, repair_s: int, count: int) -> list[int]:
        """Return the starts from which a tank would keep its pumps off for longest.

        They are the moments at which it has just been filled: in turn before the quietest hours,
        and before the busiest, in which the pumps are missed most.
        """
        rises = self._rises[:, tank]
        tops = np.flatnonzero((rises <= 0) & (np.roll(rises, 1) > 0))
        drawn = self._summed(self._demands[:, tank], np.array([0, repair_s]))[tops, -1]
        levels_m = self._normal.levels_m[tops, tank]
        fullest = -levels_m.round(1)
        rankings = [tops[np.lexsort((drawn, fullest))], tops[np.lexsort((-drawn, fullest))]]
        return self._best_apart(rankings, count)

    def _best_apart(self, rankings: list[Integers], count: int) -> list[int]:
        """Let some rankings of the steps take turns to name a start, well apart from the others."""
        chosen: list[int] = []
        waiting = [iter(self._starts_s[ranking].tolist()) for ranking in rankings]
        for turn in range(count):
            for start_s in waiting[turn % len(waiting)]:
                if all(abs(start_s - other_s) >= _WELL_APART_S for other_s in chosen):
                    chosen.append(start_s)
                    break
        return chosen

    def _rankings(self, tank: int, changes: Floats, repair_s: int) -> list[Integers]:
        """Return the steps in the order of each projection, the gravest projection first."""
        probes = self._probes.steps
        usual = self._rises[:, tank]
        at_probes = usual[probes] + changes
        demands = self._demands[:, tank]
        offsets_s = np.linspace(0, repair_s, _TIMES_IN_REPAIR)

        usual_hours = usual + _fitted([demands, usual], probes, changes)
        rises_m = [self._summed(usual_hours, offsets_s)]
        filling = [place for place, step in enumerate(probes) if usual[step] > 0]
        if filling and self._model.tanks[tank].switches:
            running = _fitted([demands], [probes[place] for place in filling], at_probes[filling])
            rises_m.append(self._summed(running, offsets_s))
        rises_m.append(np.outer(at_probes[self._probes.place_by_step], offsets_s))

        first_m = self._normal.levels_m[:-1, tank] - self._model.tanks[tank].min_level_m
        scores = [_harm(first_m[:, np.newaxis] + each_m) for each_m in rises_m]
        # A tank that ends the repair far below its usual level may run dry only afterwards.
        deficits_m = self._summed(usual - usual_hours, offsets_s)[:, -1]
        scores.append(deficits_m - (first_m + rises_m[0][:, -1]))
        return [np.argsort(-score, kind="stable") for score in scores]

    def _summed(self, rises_m_per_s: Floats, offsets_s: Floats) -> Floats:
        """Return how far a level has risen at some times after each start, as (start, time)."""
        normal = self._normal
        summed_m = np.append(0, np.cumsum(rises_m_per_s * self._lengths_s))
        since_first_s = (self._starts_s - self._starts_s[0])[:, np.newaxis] + offsets_s
        rounds, in_window_s = np.divmod(since_first_s, normal.length_s)
        at_times_m = np.interp(in_window_s + self._starts_s[0], normal.edges_s, summed_m)
        risen_m: Floats = at_times_m + rounds * summed_m[-1] - summed_m[:-1, np.newaxis]
        return risen_m


def _harm(depths_m: Floats) -> Floats:
    """Score the projected depths from each start: the sooner dry the worse, or else the lower."""
    lowest_so_far_m = np.minimum.accumulate(depths_m, axis=_TIME_AXIS)
    wet_times = (lowest_so_far_m > 0).sum(axis=_TIME_AXIS)
    starts = np.arange(len(depths_m))
    last_wet_m = lowest_so_far_m[starts, np.maximum(wet_times - 1, 0)]
    first_dry_m = lowest_so_far_m[starts, np.minimum(wet_times, _TIMES_IN_REPAIR - 1)]
    fraction = last_wet_m / np.maximum(last_wet_m - first_dry_m, np.finfo(np.float32).tiny)
    dry_times = _TIMES_IN_REPAIR - wet_times - np.clip(fraction, 0, 1)
    scores: Floats = np.where(wet_times < _TIMES_IN_REPAIR, dry_times, -last_wet_m)
    return scores


def _fitted(known: list[Floats], steps: list[int], values: Floats) -> Floats:
    """Fit values at some steps to series that are known at every step, by least squares."""
    columns = np.column_stack([np.ones(len(known[0])), *known])
    columns /= np.maximum(np.abs(columns).max(axis=STEP_AXIS), np.finfo(float).tiny)
    coefficients, *_ = np.linalg.lstsq(columns[steps], values, rcond=_LEAST_VARIATION)
    fitted: Floats = columns @ coefficients
    return fitted
