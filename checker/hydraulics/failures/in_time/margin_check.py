"""Compares what one failure has been seen to do with the margins of normal operation.

The comparison decides how much work a failure gets. It is asked three things, in this order:

1. Is the first effect too small to notice? The change in each tank's flow is carried on for the
   whole repair, and its influence is added to the fall in heads. If so, no run is needed.
2. Do the runs from the hardest starts show nothing noticeable? If so, the failure has the shares of
   time of normal operation, and no mean need be taken.
3. Is all that has been seen far from harm? If not, the worst start must be searched for.

A tank is *disturbed* if the first effect may move its level by more than is harmless. A consumer or
a tank is *endangered* if it has used more than half of its true margin.
"""

from functools import cached_property

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_LEVEL_M, NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.run_set import FailureRunSet
from checker.hydraulics.failures.in_time.screening import FirstEffect
from checker.hydraulics.results import LONGEST_UNSEEN_REDUCTION_H
from checker.model.units import SECONDS_PER_HOUR

# A consumer that normal operation interrupts has no margin. A survey covers falls up to this.
_SMALL_FALL_M = 0.25
# Where pumps drift against the clock, another week could make a consumer's longest interruption
# this many times as long with no failure at all.
_DRIFT_SCATTER = 1.25


class MarginCheck:
    """Judges a failure's first effect and its runs so far. Answers change as runs are added.

    `cut_off` marks the consumers that the failure cuts off outright. The network graph has settled
    their figures, so their margins do not matter.
    """

    def __init__(self, first_effect: FirstEffect, runs: FailureRunSet, cut_off: Flags) -> None:
        self.first_effect = first_effect
        self._cut_off = cut_off
        self._normal = runs.normal
        self._margins = runs.normal.margins
        self._worst = runs.worst
        self._repair_s = runs.repair_s
        # By tank: how far it may stray from its usual level in a repair, leaving out mere noise.
        changes_m = first_effect.rise_change_m_per_s * runs.repair_s
        self._level_changes_m = np.where(changes_m < NEGLIGIBLE_LEVEL_M, 0, changes_m)

    @cached_property
    def disturbed_tanks(self) -> list[int]:
        """The tanks that may stray by more than is harmless, the most disturbed first."""
        ratios = self._level_changes_m / self._margins.harmless_deficit_m
        return [tank for tank in np.argsort(-ratios, kind="stable").tolist() if ratios[tank] > 1]

    @cached_property
    def expected_fall_m(self) -> Floats:
        """Each consumer's fall in head by the end of a repair, if no control steps in."""
        return self._fall_with_lower_tanks_m(self._level_changes_m)

    def first_effect_is_unnoticed(self) -> bool:
        """Return whether the first effect is too small to change any figure."""
        if self.first_effect.unpredictable:
            return False
        tanks_keep_depth = bool((self._level_changes_m <= self._margins.usable_depth_m / 4).all())
        return tanks_keep_depth and self._nobody_notices(self.expected_fall_m)

    def runs_are_unnoticed(self) -> bool:
        """Return whether the runs show that the pumps make up for the failure."""
        level_falls_m = np.maximum(self._margins.lowest_level_m - self._worst.least_level_m, 0)
        return self._nobody_notices(self._fall_with_lower_tanks_m(level_falls_m))

    def is_safe(self) -> bool:
        """Return whether all that has been seen is far from any harm that a search could add to."""
        if self.first_effect.unpredictable:
            return False
        if self.endangered_consumers().any() or self.endangered_tanks():
            return False
        normal_reductions = self._normal.supply.shortfall.reductions
        for consumer, reduction in self._worst.reductions.items():
            allowed_h = max(LONGEST_UNSEEN_REDUCTION_H / 2, normal_reductions[consumer].hours)
            if reduction.hours > allowed_h:
                return False
        return all(
            interruption.hours <= self._foreseen_interruption_h(consumer)
            for consumer, interruption in self._worst.interruptions.items()
        )

    def endangered_consumers(self) -> Flags:
        """Mark the consumers that have used half their margin, or have none and lose head."""
        margins = self._margins
        least_head_m = np.minimum(self._worst.least_head_m, self.first_effect.least_head_m)
        is_past_margin = self._normal.supply.least_head_m - least_head_m > margins.safe_fall_m
        # Normal operation interrupts these at some times, but not at all times.
        has_no_margin = np.isinf(margins.safe_fall_m) & np.isfinite(margins.unnoticed_fall_m)
        loses_head = has_no_margin & (self.first_effect.fall_m >= _SMALL_FALL_M)
        endangered: Flags = (is_past_margin | loses_head) & ~self._cut_off
        return endangered

    def endangered_tanks(self) -> list[int]:
        """Return the tanks that have used half their reserve, or have none and are disturbed."""
        margins = self._margins
        falls_m = margins.lowest_level_m - self._worst.least_level_m
        is_endangered = falls_m > margins.usable_depth_m / 2 + NEGLIGIBLE_LEVEL_M
        for tank in self.disturbed_tanks:
            if margins.usable_depth_m[tank] < NEGLIGIBLE_M:
                is_endangered[tank] = True
        tanks: list[int] = np.flatnonzero(is_endangered).tolist()
        return tanks

    def _fall_with_lower_tanks_m(self, level_falls_m: Floats) -> Floats:
        """Return each consumer's first fall in head, plus what some falls in level add to it."""
        fall_m: Floats = self.first_effect.fall_m + level_falls_m @ self._margins.influence
        return fall_m

    def _nobody_notices(self, falls_m: Floats) -> bool:
        return bool(((falls_m <= self._margins.unnoticed_fall_m) | self._cut_off).all())

    def _foreseen_interruption_h(self, consumer: int) -> float:
        """Return the longest interruption that a consumer is known to have without a search."""
        if self._cut_off[consumer]:
            repair_h = self._repair_s / SECONDS_PER_HOUR
            return self._normal.interruption_if_cut_off(consumer, repair_h).hours
        # A failure that puts the pumps out of step only moves the normal interruptions in time.
        normal_h = self._normal.supply.shortfall.interruptions[consumer].hours
        if normal_h == 0:
            return 0
        if not self._normal.repeats:
            normal_h *= _DRIFT_SCATTER
        return normal_h + FINE_STEP_S / SECONDS_PER_HOUR
