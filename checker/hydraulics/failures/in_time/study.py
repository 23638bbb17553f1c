"""Finds what one failure does in one season, with no more runs than it takes.

1. Steady solves at a few moments show its first effect. If no head falls noticeably and no tank's
   flow changes, it harms only those whom the graph says it cuts off, and needs no run.
2. Otherwise it is surveyed: run from a few starts, among them the hardest. If those use less than
   half of every margin to an interruption, the survey stands.
3. Otherwise the worst start is searched for, among the likely ones and then close around the worst.

`full_loop` skips the first two, and leaves no start out of the third.
"""

from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.failures.in_time.exposure import Exposure
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.runs import Runner
from checker.hydraulics.failures.in_time.screening import FirstEffect
from checker.hydraulics.failures.in_time.search import Search
from checker.hydraulics.failures.in_time.shares import LevelSolver
from checker.hydraulics.failures.in_time.starts import Starts
from checker.hydraulics.failures.in_time.trials import Trials
from checker.hydraulics.failures.method import Case
from checker.hydraulics.results import NO_EPISODE, Extremes, Shortfall, WhyUnsolved
from checker.model.units import HOURS_PER_YEAR, SECONDS_PER_DAY, SECONDS_PER_HOUR

# The error of a mean over some starts, as a share of what the failure adds to a or b.
_MEAN_ERROR = 0.1
# Without a search, a fall in head may be larger than the one seen by this share.
_FALL_ERROR = 0.25
# After the shorter search, an interruption may be longer than the one found by the more of these.
_SHORT_SEARCH_ERROR_H, _SHORT_SEARCH_ERROR_SHARE = 2.0, 0.25


@dataclass(frozen=True)
class SeasonEffect:
    """What a failure does in one season."""

    shortfall: Shortfall
    extremes: Extremes
    total_share: float
    unknown: WhyUnsolved | None


class Study:
    """One failure in one season. `cut_off` marks those whom it cuts off at any moment."""

    def __init__(
        self,
        runner: Runner,
        levels: LevelSolver,
        starts: Starts,
        case: Case,
        cut_off: Flags,
        effect: FirstEffect,
    ) -> None:
        self._model, self._normal, self._case = runner.model, runner.normal, case
        # A failure of unknown length goes unnoticed only if it would for a year.
        repair_h = HOURS_PER_YEAR if case.repair_h is None else case.repair_h
        self._trials = Trials(
            runner, levels, case.closure, max(1, round(repair_h * SECONDS_PER_HOUR))
        )
        self._exposure = Exposure(effect, self._trials, cut_off)
        self._search = Search(self._trials, self._exposure, starts)
        self._searched = False
        is_daily = self._model.timetable.cycle_s <= SECONDS_PER_DAY
        self._can_afford_every_hour = self._model.is_small or is_daily or self._model.full_loop

    def effect(self) -> SeasonEffect:
        """Do the study. What does not converge, or has no repair time, is marked as unknown."""
        unknown: WhyUnsolved | None = None
        if self._model.full_loop or not self._exposure.goes_unnoticed():
            if self._case.repair_h is None:
                unknown = "no_repair_time"
            else:
                try:
                    self._run()
                except NotConverged:
                    unknown = "not_converged"
        total_share = min(self._trials.worst.total_share, self._exposure.effect.total_share)
        return SeasonEffect(self._shortfall(), self._extremes(), total_share, unknown)

    def _run(self) -> None:
        if self._model.full_loop:
            self._search.among_all_starts()
        elif self._search.survey():
            return
        elif self._can_afford_every_hour:
            self._search.among_likely_starts()
        else:
            self._search.among_hardest_starts()
        self._searched = True

    def _shortfall(self) -> Shortfall:
        worst, cut_off = self._trials.worst, self._exposure.cut_off
        interruptions = dict(worst.interruptions)
        for consumer in np.flatnonzero(cut_off).tolist():
            outright = self._normal.cut_off_for(consumer, self._case.repair_h)
            # A run rounds the repair to a second.
            if (
                not interruptions.get(consumer, NO_EPISODE).hours
                > outright.hours + 1 / SECONDS_PER_HOUR
            ):
                interruptions[consumer] = outright
        short, interrupted = (np.maximum(share, cut_off) for share in self._trials.shares)
        listed = np.union1d(np.flatnonzero(short), [*interruptions, *worst.reductions]).astype(int)
        usual = self._normal.supply.shortfall
        error = np.where(cut_off, 0, 0 if self._model.full_loop else _MEAN_ERROR)
        return Shortfall(
            listed,
            short[listed],
            interrupted[listed],
            (error * np.abs(short - usual.short))[listed],
            (error * np.abs(interrupted - usual.interrupted))[listed],
            [interruptions.get(consumer, NO_EPISODE) for consumer in listed.tolist()],
            [worst.reductions.get(consumer, NO_EPISODE) for consumer in listed.tolist()],
        )

    def _extremes(self) -> Extremes:
        exposure, usual_m = self._exposure, self._normal.supply.least_head_m
        least_head_m = np.minimum(self._trials.worst.least_head_m, exposure.effect.least_head_m)
        least_head_m[exposure.cut_off] = 0
        # The shorter search of a large model seeks the longest interruptions, not the least heads.
        if self._searched and self._can_afford_every_hour:
            return Extremes.exact(least_head_m)
        if self._trials.count:
            fall_m = usual_m - least_head_m
        else:
            fall_m = np.maximum(usual_m - least_head_m, exposure.expected_fall_m)
        is_known = exposure.cut_off | (fall_m < NEGLIGIBLE_M)
        floor_m = np.where(is_known, np.inf, usual_m - (1 + _FALL_ERROR) * fall_m)
        return Extremes(least_head_m, floor_m, self._interruption_ceiling_h())

    def _interruption_ceiling_h(self) -> Floats:
        """After the shorter search: how long each consumer that it concerns may be interrupted."""
        ceiling_h = np.zeros(len(self._model.consumers))
        if self._searched:
            exposure = self._exposure
            on_tanks = self._normal.margins.influence[exposure.endangered_tanks()].sum(axis=0)
            ceiling_h[exposure.endangered_consumers() | (on_tanks > 0.5)] = _SHORT_SEARCH_ERROR_H
            for consumer, episode in self._trials.worst.interruptions.items():
                if not exposure.cut_off[consumer]:
                    error_h = max(_SHORT_SEARCH_ERROR_H, _SHORT_SEARCH_ERROR_SHARE * episode.hours)
                    ceiling_h[consumer] = episode.hours + error_h
        return ceiling_h
