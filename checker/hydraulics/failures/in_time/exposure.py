"""How near one failure brings consumers and tanks to harm, against the margins they have."""

from functools import cached_property

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.screening import FirstEffect
from checker.hydraulics.failures.in_time.trials import Trials
from checker.hydraulics.results import LONGEST_UNSEEN_REDUCTION_H
from checker.model.units import SECONDS_PER_HOUR

# A consumer that normal operation interrupts has no margin. A survey covers falls up to this.
_SMALL_FALL_M = 0.25
# Where pumps drift against the clock, another week would make its longest interruption up to this
# much longer with no failure at all.
_SCATTER = 1.25


class Exposure:
    """Judges a failure's first effect, and its runs so far. `cut_off` is settled by the graph."""

    def __init__(self, effect: FirstEffect, trials: Trials, cut_off: Flags) -> None:
        self.effect, self.cut_off = effect, cut_off
        self._normal, self._margins, self._worst = (
            trials.normal,
            trials.normal.margins,
            trials.worst,
        )
        self._repair_s = trials.repair_s
        # How far each tank may stray from its usual level in a repair.
        changes_m = effect.rise_change * trials.repair_s
        self._level_changes_m = np.where(changes_m < NEGLIGIBLE_M / 4, 0, changes_m)

    @cached_property
    def disturbed_tanks(self) -> list[int]:
        """Those that may stray by more than is harmless, the most disturbed first."""
        ratios = self._level_changes_m / self._margins.harmless_deficit_m
        return [tank for tank in np.argsort(-ratios, kind="stable").tolist() if ratios[tank] > 1]

    @cached_property
    def expected_fall_m(self) -> Floats:
        """Each consumer's fall in head by the end of a repair, if no control steps in."""
        fall_m: Floats = self.effect.fall_m + self._level_changes_m @ self._margins.influence
        return fall_m

    def goes_unnoticed(self) -> bool:
        """Whether the first effect is too small to change anything."""
        tanks_stay = (self._level_changes_m <= self._margins.reserve_m / 4).all()
        return bool(
            tanks_stay and not self.effect.unpredictable and self._hides(self.expected_fall_m)
        )

    def went_unnoticed(self) -> bool:
        """Whether the runs show that the pumps make up for it."""
        level_falls_m = np.maximum(self._margins.lowest_level_m - self._worst.least_level_m, 0)
        return self._hides(self.effect.fall_m + level_falls_m @ self._margins.influence)

    def _hides(self, falls_m: Floats) -> bool:
        return bool(((falls_m <= self._margins.unnoticed_fall_m) | self.cut_off).all())

    def is_safe(self) -> bool:
        """Whether all that has been seen is far from any harm that a search could add to."""
        if (
            self.effect.unpredictable
            or self.endangered_consumers().any()
            or self.endangered_tanks()
        ):
            return False
        usual = self._normal.supply.shortfall
        for consumer, episode in self._worst.reductions.items():
            if episode.hours > max(
                LONGEST_UNSEEN_REDUCTION_H / 2, usual.reductions[consumer].hours
            ):
                return False
        interruptions = self._worst.interruptions.items()
        return all(episode.hours <= self._foreseen_h(c) for c, episode in interruptions)

    def _foreseen_h(self, consumer: int) -> float:
        """The longest interruption that is known without a search."""
        if self.cut_off[consumer]:
            return self._normal.cut_off_for(consumer, self._repair_s / SECONDS_PER_HOUR).hours
        # Pumps that are out of step only move its usual interruptions in time.
        usual_h = self._normal.supply.shortfall.interruptions[consumer].hours
        if usual_h == 0:
            return 0
        return usual_h * (1 if self._normal.repeats else _SCATTER) + FINE_STEP_S / SECONDS_PER_HOUR

    def endangered_consumers(self) -> Flags:
        """Those that have used half their margin to an interruption, or have none and lose head."""
        margins, usual_m = self._margins, self._normal.supply.least_head_m
        falls_m = usual_m - np.minimum(self._worst.least_head_m, self.effect.least_head_m)
        has_no_margin = np.isinf(margins.safe_fall_m) & np.isfinite(margins.unnoticed_fall_m)
        loses_head = has_no_margin & (self.effect.fall_m >= _SMALL_FALL_M)
        endangered: Flags = ((falls_m > margins.safe_fall_m) | loses_head) & ~self.cut_off
        return endangered

    def endangered_tanks(self) -> list[int]:
        """Those that have used half their reserve, or have none and are disturbed."""
        margins = self._margins
        falls_m = margins.lowest_level_m - self._worst.least_level_m
        endangered = falls_m > margins.reserve_m / 2 + NEGLIGIBLE_M / 4
        for tank in self.disturbed_tanks:
            endangered[tank] |= margins.reserve_m[tank] < NEGLIGIBLE_M
        tanks: list[int] = np.flatnonzero(endangered).tolist()
        return tanks
