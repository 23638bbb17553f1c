"""Finds what one failure of a small model does in one season, with no more runs than it takes.

1. Screening has shown its first effect. If no head falls noticeably and no tank's flow changes
   much, it harms only those whom the network graph says it cuts off, and needs no run.
2. Otherwise it is surveyed: run from a few starts, among them the hardest. If those use less than
   half of every margin to an interruption, the survey stands.
3. Otherwise the worst start is searched for, among the likely ones and then close around the worst.

`full_loop` skips the first two stages, and leaves no start out of the third. Whatever a stage has
left out is covered by an error bound on the result.
"""

import numpy as np

from checker.hydraulics.arrays import Flags
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.in_time.margin_check import MarginCheck
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.run_set import FailureRunSet
from checker.hydraulics.failures.in_time.screening import FirstEffect
from checker.hydraulics.failures.in_time.season_effect import (
    FALL_ERROR,
    SeasonEffect,
    longest_interruptions,
    shortfall_of,
)
from checker.hydraulics.failures.in_time.start_search import WorstStartSearch
from checker.hydraulics.failures.in_time.starts import FailureStarts
from checker.hydraulics.results import (
    LONGEST_UNSEEN_REDUCTION_H,
    NO_EPISODE,
    Extremes,
    Shortfall,
    WhyUnsolved,
)
from checker.model.units import SECONDS_PER_HOUR

# The error of a mean over some starts, relative to what the failure adds to the share of time short
# or interrupted (Dushin's a or b).
_MEAN_ERROR = 0.1


class SeasonEffectFinder:
    """Takes one failure through the stages. `cut_off` marks those whom it cuts off outright."""

    def __init__(
        self, runs: FailureRunSet, starts: FailureStarts, first_effect: FirstEffect, cut_off: Flags
    ) -> None:
        self._model = runs.model
        self._normal = runs.normal
        self._runs = runs
        self._first_effect = first_effect
        self._cut_off = cut_off
        self._check = MarginCheck(first_effect, runs, cut_off)
        self._search = WorstStartSearch(runs, self._check, starts)
        self._was_searched = False

    def find(self) -> SeasonEffect:
        """Make the runs that the failure needs, and return its effect."""
        unknown = self._make_runs()
        total_share = min(self._runs.worst.total_share, self._first_effect.total_share)
        return SeasonEffect(self._shortfall(), self._extremes(), total_share, unknown)

    def _make_runs(self) -> WhyUnsolved | None:
        """Go through the stages as far as needed. If that cannot be done, return the reason."""
        if not self._model.full_loop and self._check.first_effect_is_unnoticed():
            return None
        if self._runs.case.repair_h is None:
            return "no_repair_time"
        try:
            if self._model.full_loop:
                self._search.search_all_starts()
            elif self._search.survey():
                return None
            else:
                self._search.search_likely_starts()
        except NotConverged:
            return "not_converged"
        self._was_searched = True
        return None

    def _shortfall(self) -> Shortfall:
        """Return who is short of water, from the runs and from the network graph together."""
        worst = self._runs.worst
        interruptions = longest_interruptions(
            self._normal, worst.interruptions, self._cut_off, self._runs.case.repair_h
        )
        shares = np.array(self._runs.shares)
        normal = self._normal.supply.shortfall
        mean_error = 0 if self._model.full_loop else _MEAN_ERROR
        errors = mean_error * np.abs(shares - [normal.short, normal.interrupted])
        return shortfall_of(self._cut_off, shares, errors, interruptions, worst.reductions)

    def _extremes(self) -> Extremes:
        """Return the least heads, with bounds for what the starts that were not run may hide."""
        least_head_m = np.minimum(self._runs.worst.least_head_m, self._first_effect.least_head_m)
        least_head_m[self._cut_off] = 0
        extremes = Extremes.exact(least_head_m)
        if self._was_searched:
            for consumer, episode in self._runs.worst_drifted.interruptions.items():
                found = self._runs.worst.interruptions.get(consumer, NO_EPISODE)
                if episode.hours > found.hours + FINE_STEP_S / SECONDS_PER_HOUR:
                    extremes.interruption_ceiling_h[consumer] = episode.hours
            return extremes

        normal_head_m = self._normal.supply.least_head_m
        fall_m = normal_head_m - least_head_m
        if not self._runs.has_runs:
            fall_m = np.maximum(fall_m, self._check.expected_fall_m)
        is_exact = self._cut_off | (fall_m < NEGLIGIBLE_M)
        floor_m = np.where(is_exact, np.inf, normal_head_m - (1 + FALL_ERROR) * fall_m)
        may_be_reduced = floor_m < self._model.consumers.required_heads_m
        extremes.head_floor_m = floor_m
        extremes.reduction_ceiling_h = np.where(may_be_reduced, LONGEST_UNSEEN_REDUCTION_H, 0)
        return extremes
