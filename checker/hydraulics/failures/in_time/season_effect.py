"""Finds what one failure does in one season, with no more runs than it takes.

1. Screening has shown its first effect. If no head falls noticeably and no tank's flow changes
   much, it harms only those whom the network graph says it cuts off, and needs no run.
2. Otherwise it is surveyed: run from a few starts, among them the hardest. If those use less than
   half of every margin to an interruption, the survey stands.
3. Otherwise the worst start is searched for, among the likely ones and then close around the worst.
   A large model whose cycle is longer than a day gets the *shorter search*.

`full_loop` skips the first two stages, and leaves no start out of the third. Whatever a stage has
left out is covered by an error bound on the result.
"""

from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.failures.axes import TANK_AXIS
from checker.hydraulics.failures.in_time.margin_check import MarginCheck
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.run_set import FailureRunSet
from checker.hydraulics.failures.in_time.screening import FirstEffect
from checker.hydraulics.failures.in_time.start_search import WorstStartSearch
from checker.hydraulics.failures.in_time.starts import FailureStarts
from checker.hydraulics.results import NO_EPISODE, Episode, Extremes, Shortfall, WhyUnsolved
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR

# The error of a mean over some starts, relative to what the failure adds to the share of time short
# or interrupted (Dushin's a or b).
_MEAN_ERROR = 0.1
# Without a full search, a fall in head may be larger than the one seen by this share.
_FALL_ERROR = 0.25
# After the shorter search, an interruption may be longer than the one found by the more of these.
_SHORT_SEARCH_ERROR_H = 2.0
_SHORT_SEARCH_ERROR_SHARE = 0.25
# A consumer depends on some tanks if their influences on its head add up to more than this.
_DEPENDENT_INFLUENCE = 0.5
_ONE_SECOND_H = 1 / SECONDS_PER_HOUR


@dataclass(frozen=True)
class SeasonEffect:
    """What a failure does in one season."""

    shortfall: Shortfall
    extremes: Extremes
    # The least share of the whole network's demand that is met.
    total_share: float
    # If this is set, the other fields hold only what was seen, and the truth may be worse.
    unknown: WhyUnsolved | None


class SeasonEffectFinder:
    """Takes one failure through the stages. `cut_off` marks those whom it cuts off outright."""

    def __init__(
        self, runs: FailureRunSet, starts: FailureStarts, first_effect: FirstEffect, cut_off: Flags
    ) -> None:
        model = runs.model
        self._model = model
        self._normal = runs.normal
        self._runs = runs
        self._first_effect = first_effect
        self._cut_off = cut_off
        self._check = MarginCheck(first_effect, runs, cut_off)
        self._search = WorstStartSearch(runs, self._check, starts)
        self._was_searched = False
        is_daily = model.timetable.cycle_s <= SECONDS_PER_DAY
        self._can_afford_every_hour = model.is_small or is_daily or model.full_loop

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
            elif self._can_afford_every_hour:
                self._search.search_likely_starts()
            else:
                self._search.search_hardest_starts()
        except NotConverged:
            return "not_converged"
        self._was_searched = True
        return None

    def _shortfall(self) -> Shortfall:
        """Return who is short of water, from the runs and from the network graph together."""
        interruptions = self._longest_interruptions()
        reductions = self._runs.worst.reductions
        # Whoever is cut off is short and interrupted for the whole repair, with no error.
        least_shares = np.where(self._cut_off, 1.0, 0.0)
        short = np.maximum(self._runs.shares.short, least_shares)
        interrupted = np.maximum(self._runs.shares.interrupted, least_shares)
        mean_error = 0 if self._model.full_loop else _MEAN_ERROR
        relative_error = np.where(self._cut_off, 0, mean_error)
        normal = self._normal.supply.shortfall
        short_error = relative_error * np.abs(short - normal.short)
        interrupted_error = relative_error * np.abs(interrupted - normal.interrupted)

        listed = np.union1d(np.flatnonzero(short), [*interruptions, *reductions]).astype(int)
        return Shortfall(
            consumers=listed,
            short=short[listed],
            interrupted=interrupted[listed],
            short_error=short_error[listed],
            interrupted_error=interrupted_error[listed],
            interruptions=[interruptions.get(consumer, NO_EPISODE) for consumer in listed.tolist()],
            reductions=[reductions.get(consumer, NO_EPISODE) for consumer in listed.tolist()],
        )

    def _longest_interruptions(self) -> dict[int, Episode]:
        """Return the longest interruption of each consumer that has one, run or not."""
        interruptions = dict(self._runs.worst.interruptions)
        for consumer in np.flatnonzero(self._cut_off).tolist():
            from_graph = self._normal.interruption_if_cut_off(consumer, self._runs.case.repair_h)
            from_runs = interruptions.get(consumer, NO_EPISODE)
            # A run rounds the repair to a second, so it must win by more than that. With no repair
            # time, the hours from the graph are NaN, and no run is longer.
            run_is_longer = from_runs.hours > from_graph.hours + _ONE_SECOND_H
            if not run_is_longer:
                interruptions[consumer] = from_graph
        return interruptions

    def _extremes(self) -> Extremes:
        """Return the least heads, with bounds for what the starts that were not run may hide."""
        least_head_m = np.minimum(self._runs.worst.least_head_m, self._first_effect.least_head_m)
        least_head_m[self._cut_off] = 0
        # The shorter search seeks the longest interruptions and not the least heads, so only a full
        # search makes them exact.
        if self._was_searched and self._can_afford_every_hour:
            return Extremes.exact(least_head_m)

        normal_head_m = self._normal.supply.least_head_m
        fall_m = normal_head_m - least_head_m
        if not self._runs.has_runs:
            fall_m = np.maximum(fall_m, self._check.expected_fall_m)
        is_exact = self._cut_off | (fall_m < NEGLIGIBLE_M)
        head_floor_m = np.where(is_exact, np.inf, normal_head_m - (1 + _FALL_ERROR) * fall_m)
        return Extremes(least_head_m, head_floor_m, self._interruption_ceiling_h())

    def _interruption_ceiling_h(self) -> Floats:
        """Return how long each consumer may really be interrupted, after the shorter search.

        It is 0 for the consumers that were far from harm, and for all if there was no search.
        """
        ceiling_h = np.zeros(len(self._model.consumers))
        if not self._was_searched:
            return ceiling_h
        influence = self._normal.margins.influence[self._check.endangered_tanks()]
        on_endangered_tanks = influence.sum(axis=TANK_AXIS) > _DEPENDENT_INFLUENCE
        ceiling_h[self._check.endangered_consumers() | on_endangered_tanks] = _SHORT_SEARCH_ERROR_H
        for consumer, episode in self._runs.worst.interruptions.items():
            if not self._cut_off[consumer]:
                error_h = max(_SHORT_SEARCH_ERROR_H, _SHORT_SEARCH_ERROR_SHARE * episode.hours)
                ceiling_h[consumer] = episode.hours + error_h
        return ceiling_h
