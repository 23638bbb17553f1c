"""Turns a forecast, and any runs that followed it, into a failure's effect with error bounds."""

import math
from itertools import pairwise

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.failures.episodes import CycleInterval
from checker.hydraulics.failures.in_time.large_margins import TOLERATED_H
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.season_effect import (
    FALL_ERROR,
    SeasonEffect,
    longest_interruptions,
    shortfall_of,
)
from checker.hydraulics.failures.large.evidence import SearchFindings
from checker.hydraulics.failures.large.forecast import Forecast
from checker.hydraulics.failures.method import FailureCase
from checker.hydraulics.grades import INTERRUPTED
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import LONGEST_UNSEEN_REDUCTION_H, Extremes, hours_of
from checker.model.units import SECONDS_PER_HOUR

_SHORT_RETURN_S = 3 * SECONDS_PER_HOUR


class EffectBuilder:
    """Builds the effects of failures in one season."""

    def __init__(self, model: PreparedModel, normal: NormalOperation) -> None:
        self._normal = normal
        self._required_m = model.consumers.required_heads_m
        shortfall = normal.supply.shortfall
        self._normal_shares = np.array([shortfall.short, shortfall.interrupted])
        self._normal_interruptions_h = normal.interruptions_h
        self._normal_shortages_h = np.maximum(
            self._normal_interruptions_h, hours_of(shortfall.reductions)
        )

        # Where pumps drift against the clock, any failure may shift them so that a short return of
        # water is lost.
        self._drift_ceilings_h = np.zeros(len(self._required_m))
        if not normal.repeats:
            for consumer in np.flatnonzero(self._normal_interruptions_h > 0).tolist():
                intervals = normal.shortages(consumer, INTERRUPTED)
                self._drift_ceilings_h[consumer] = _longest_pair_h(intervals)

    def of_forecast(
        self, case: FailureCase, forecast: Forecast, cut_off: Flags, seen_head_m: Floats | None
    ) -> SeasonEffect:
        """Return the effect of a mild failure. `seen_head_m` is from any solves that were made."""
        interruptions = longest_interruptions(self._normal, {}, cut_off, case.repair_h)
        shortfall = shortfall_of(
            cut_off, forecast.shares, forecast.share_errors, interruptions, {}, self._normal_shares
        )
        if seen_head_m is None:
            seen_head_m = np.full(len(cut_off), math.inf)
            least_head_m = self._normal.supply.least_head_m - forecast.fall_m
        else:
            least_head_m = seen_head_m
        extremes = self._extremes(case, cut_off, least_head_m, seen_head_m, forecast.most_fall_m)
        if forecast.rest_factor > 1:
            # Some are interrupted whenever a pump rests.
            rested_h = forecast.rest_factor * self._normal_interruptions_h
            extremes.interruption_ceiling_h = np.maximum(extremes.interruption_ceiling_h, rested_h)
        return SeasonEffect(shortfall, extremes, forecast.total_share, unknown=None)

    def of_search(self, case: FailureCase, found: SearchFindings, cut_off: Flags) -> SeasonEffect:
        """Return the effect of a failure that was run."""
        interruptions = longest_interruptions(
            self._normal, found.interruptions, cut_off, case.repair_h
        )
        shortfall = shortfall_of(
            cut_off,
            found.shares,
            found.share_errors,
            interruptions,
            found.reductions,
            self._normal_shares,
        )
        least_head_m = found.least_head_m
        fall_m = self._normal.supply.least_head_m - least_head_m + found.unseen_fall_m
        most_fall_m = (1 + FALL_ERROR) * fall_m
        extremes = self._extremes(case, cut_off, least_head_m, least_head_m, most_fall_m)
        extremes.interruption_ceiling_h = np.maximum(
            extremes.interruption_ceiling_h, found.interruption_ceiling_h
        )
        for consumer, reduction in found.reductions.items():
            extremes.reduction_ceiling_h[consumer] = max(
                extremes.reduction_ceiling_h[consumer], (1 + FALL_ERROR) * reduction.hours
            )
        return SeasonEffect(shortfall, extremes, found.total_share, found.unknown)

    def _extremes(
        self,
        case: FailureCase,
        cut_off: Flags,
        least_head_m: Floats,
        seen_head_m: Floats,
        most_fall_m: Floats,
    ) -> Extremes:
        """Bound what the moments that were not solved may hide."""
        loses_head = (most_fall_m >= NEGLIGIBLE_M) & ~cut_off
        floor_m = np.where(loses_head, self._normal.supply.least_head_m - most_fall_m, math.inf)
        is_lengthened = loses_head & (self._normal_interruptions_h > 0)
        # A repair may bridge the time between two shortages of normal operation.
        repair_h = math.inf if case.repair_h is None else case.repair_h
        bridged_h = np.maximum(repair_h + 2 * self._normal_shortages_h, LONGEST_UNSEEN_REDUCTION_H)
        return Extremes(
            least_head_m=np.where(cut_off, 0, least_head_m),
            head_floor_m=floor_m,
            head_ceiling_m=np.where(cut_off, 0, seen_head_m),
            interruption_ceiling_h=np.where(
                is_lengthened, self._normal_interruptions_h + TOLERATED_H, 0
            ).clip(min=self._drift_ceilings_h),
            reduction_ceiling_h=np.where(floor_m < self._required_m, bridged_h, 0),
        )


def _longest_pair_h(intervals: list[CycleInterval]) -> float:
    """Return the longest time that two intervals with a short gap between them take, or 0."""
    longest_s = 0.0
    for first, second in pairwise(intervals):
        if second.begins_s - first.ends_s <= _SHORT_RETURN_S:
            longest_s = max(longest_s, second.ends_s - first.begins_s)
    return longest_s / SECONDS_PER_HOUR
