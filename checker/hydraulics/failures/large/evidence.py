"""What the probes and the runs of one failure have shown so far, and the bounds that are left."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.failures.axes import CONSUMER_AXIS, PROBE_AXIS, TANK_AXIS
from checker.hydraulics.failures.in_time.large_margins import TOLERATED_H
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.run_set import FailureRunSet
from checker.hydraulics.failures.large.probing import ProbedFailure
from checker.hydraulics.failures.level_spread import SOLVED_MEAN
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.results import NO_EPISODE, Episode, WhyUnsolved, hours_of
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR

# A consumer or a tank is near to harm when it has used this much of what it had to spare.
_NEAR_SHARE = 2 / 3
# A tank that has used this much may run dry from a start that was not tried.
_ALMOST_DRY_SHARE = 0.85
# A tank that runs dry with no failure is low if it may do so this much sooner.
_SOONER_H = 0.25
# A consumer depends on some tanks if their influences on its head add up to more than this.
_DEPENDENT_INFLUENCE = 0.5
# An interruption may be longer than the one found by the first, and the second if a tank runs low.
_STITCHED_ERROR_H = 0.5
_DRAINED_ERROR_H = 3.0
# The error of a mean over this many starts, and over fewer, relative to what the failure adds.
_MANY_STARTS = 8
_MEAN_ERROR, _ROUGH_MEAN_ERROR = 0.15, 0.3


@dataclass(frozen=True)
class SearchFindings:
    """The answer for one failure. Arrays are by consumer, or (share, consumer)."""

    interruptions: dict[int, Episode]
    interruption_ceiling_h: Floats
    reductions: dict[int, Episode]
    shares: Floats
    share_errors: Floats
    least_head_m: Floats
    total_share: float
    unknown: WhyUnsolved | None


class Evidence:
    """Answers questions about one failure. The answers change as runs are added."""

    def __init__(self, runs: FailureRunSet, failure: ProbedFailure) -> None:
        assert runs.normal.probe_heads is not None
        self.failure = failure
        self.worst = runs.worst
        # Interruptions that were pieced together from several runs, by consumer.
        self.stitched: dict[int, Episode] = {}
        # The number of runs from which `runs.shares` was taken, or 0.
        self.averaged_runs = 0
        self._runs = runs
        self._normal = runs.normal
        self._tanks = runs.model.tanks
        self._required_m = runs.model.consumers.required_heads_m
        self._thresholds_m = interruption_heads(self._required_m)
        self.normal_h = hours_of(runs.normal.supply.shortfall.interruptions)
        # By tank.
        self.runs_dry_anyway = runs.normal.margins.usable_depth_m < NEGLIGIBLE_M
        self.soon_drawn_m = np.maximum(_SOONER_H * runs.normal.draining_m_per_h, NEGLIGIBLE_M)
        # Both have the shape (probe, consumer).
        self._intact_m = runs.normal.probe_heads.heads_m[SOLVED_MEAN].astype(float)
        self._failed_m = self._intact_m - failure.first_effect.falls_m

    # From the probes.

    def interrupted_at_probes(self) -> Flags:
        """Mark whom the failure interrupts at once, in the shape (probe, consumer)."""
        was_supplied = self._intact_m >= self._thresholds_m
        interrupted: Flags = (self._failed_m < self._thresholds_m) & was_supplied
        return interrupted

    def may_interrupt_at_once(self) -> bool:
        """Say whether the first effect interrupts anybody, or may add to a normal interruption."""
        if self.failure.first_effect.unpredictable or self.interrupted_at_probes().any():
            return True
        return bool((self.failure.forecast.at_risk & (self.normal_h > 0)).any())

    def newly_reduced(self, least_head_m: Floats) -> Flags:
        """Mark those who normally have full supply, and would not at some heads."""
        normally_full = self._normal.supply.least_head_m >= self._required_m
        reduced: Flags = (least_head_m < self._required_m) & normally_full & ~self.failure.cut_off
        return reduced

    def least_head_at_probes_m(self) -> Floats:
        """Return each consumer's least head before any tank has moved."""
        least_m: Floats = self._failed_m.min(axis=PROBE_AXIS)
        return least_m

    def hardest_moment_s(self) -> int:
        """Return the probe at which most are interrupted, or else most needed head is lost."""
        required_m = self._required_m
        lost_m = np.minimum(self._intact_m, required_m) - np.minimum(self._failed_m, required_m)
        interrupted = self.interrupted_at_probes().sum(axis=-1)
        # np.lexsort sorts by its last key first.
        ranks = (self.failure.first_effect.severities, lost_m.sum(axis=-1), interrupted)
        return self._normal.probes[int(np.lexsort(ranks)[-1])].time_s

    def on_hardest_day_s(self, time_s: int) -> int:
        """Move a time by whole days, to where normal operation is shortest for those at risk."""
        normal = self._normal
        at_risk = self.failure.forecast.at_risk[normal.ever_short]
        by_step = normal.grades_of_short[:, at_risk].sum(axis=CONSUMER_AXIS)
        summed = np.append(0, np.cumsum(by_step * np.diff(normal.edges_s)))
        days = np.arange(normal.length_s // SECONDS_PER_DAY + 1)
        rounds, in_window_s = np.divmod(
            time_s + days * SECONDS_PER_DAY - normal.edges_s[0], normal.length_s
        )
        so_far = np.interp(in_window_s + normal.edges_s[0], normal.edges_s, summed)
        by_day = np.diff(so_far + rounds * summed[-1])
        return time_s + int(by_day.argmax()) * SECONDS_PER_DAY

    # From the runs.

    def lengthened(self) -> list[Episode]:
        """Return the interruptions in the runs that are new, or longer than the normal ones."""
        episodes = []
        for consumer, episode in self.worst.interruptions.items():
            normal_h = self.normal_h[consumer]
            is_longer = normal_h == 0 or episode.hours > normal_h + TOLERATED_H
            if is_longer and not self.failure.cut_off[consumer]:
                episodes.append(episode)
        return episodes

    def has_unforeseen_interruptions(self) -> bool:
        """Say whether controls or tanks have interrupted somebody whom the probes did not."""
        if self.failure.first_effect.is_seen_by_controls and self.lengthened():
            return True
        is_foreseen = self.interrupted_at_probes().any(axis=PROBE_AXIS)
        is_foreseen |= self.failure.cut_off | (self.normal_h > 0)
        return not is_foreseen[list(self.worst.interruptions)].all()

    def worst_starts(self) -> list[int]:
        """Return the starts of those interruptions, that of most consumers first."""
        counts = Counter(int(episode.failure_starts_s) for episode in self.lengthened())
        return [start_s for start_s, _ in counts.most_common()]

    def least_head_m(self) -> Floats:
        """Return each consumer's least head in any solve."""
        first_m = self.failure.first_effect.least_head_m
        least_m: Floats = np.minimum(self.worst.least_head_m, first_m)
        return least_m

    def near_to_interruption(self, least_head_m: Floats) -> Flags:
        """Mark those who are never interrupted normally, and come near to it at some heads."""
        normal_m = self._normal.supply.least_head_m
        is_near = normal_m - least_head_m > _NEAR_SHARE * (normal_m - self._thresholds_m)
        near: Flags = is_near & (self.normal_h == 0) & ~self.failure.cut_off
        return near

    def interrupts_or_nearly(self) -> bool:
        """Say whether the runs have interrupted anybody, or have come near to it."""
        return bool(self.lengthened() or self.near_to_interruption(self.least_head_m()).any())

    def low_tanks(self) -> list[int]:
        """Return the tanks that the runs have brought near to empty, the most disturbed first."""
        is_low = self._has_used(_NEAR_SHARE)
        at_stake = self.failure.forecast.tanks_at_stake
        # A tank that runs dry anyway may now do so sooner.
        is_low |= self.runs_dry_anyway & (self.worst.deficit_m > self.soon_drawn_m)
        others = [tank for tank in np.flatnonzero(is_low).tolist() if tank not in at_stake]
        return [tank for tank in at_stake if is_low[tank]] + others

    def ran_dry(self, tank: int) -> bool:
        """Say whether any run has emptied a tank."""
        return bool(self.worst.least_level_m[tank] <= self._tanks[tank].min_level_m + NEGLIGIBLE_M)

    def _has_used(self, share: float) -> Flags:
        """Mark the tanks that have used some share of the water below their lowest usual level."""
        margins = self._normal.margins
        falls_m = margins.lowest_level_m - self.worst.least_level_m
        has_used: Flags = falls_m > share * margins.usable_depth_m + NEGLIGIBLE_M
        return has_used

    def interruptions(self) -> dict[int, Episode]:
        """Return each consumer's longest interruption, whether it was run or stitched."""
        longest = dict(self.worst.interruptions)
        for consumer, episode in self.stitched.items():
            run = longest.get(consumer, NO_EPISODE)
            if episode.hours > run.hours + TOLERATED_H:
                longest[consumer] = episode._replace(unfinished=run.unfinished)
        return longest

    def findings(self, unknown: WhyUnsolved | None = None) -> SearchFindings:
        """Sum up."""
        interruptions = self.interruptions()
        forecast = self.failure.forecast
        shares, errors = forecast.shares, forecast.share_errors
        if self.averaged_runs:
            normal = self._normal.supply.shortfall
            shares = np.array(self._runs.shares)
            error = _MEAN_ERROR if self.averaged_runs >= _MANY_STARTS else _ROUGH_MEAN_ERROR
            errors = error * np.abs(shares - [normal.short, normal.interrupted])
        else:
            errors = np.maximum(errors, self._unforeseen_shares())
        return SearchFindings(
            interruptions=interruptions,
            interruption_ceiling_h=self._ceilings_h(interruptions),
            reductions=self.worst.reductions,
            shares=shares,
            share_errors=errors,
            least_head_m=self.least_head_m(),
            total_share=min(self.worst.total_share, self.failure.first_effect.total_share),
            unknown=unknown,
        )

    def _unforeseen_shares(self) -> Floats:
        """Return the most that shortages which the probes did not show may add to the shares."""
        shares = np.zeros_like(self.failure.forecast.shares)
        short, interrupted = shares
        is_foreseen = self.least_head_at_probes_m() < self._required_m
        repair_h = self.failure.case.repair_s / SECONDS_PER_HOUR
        for consumer, episode in self.worst.reductions.items():
            if not is_foreseen[consumer] or self.failure.first_effect.is_seen_by_controls:
                short[consumer] = min(episode.hours / repair_h, 1)
        # A normal interruption may grow through the tanks or the pumps' hours.
        for consumer, episode in self.worst.interruptions.items():
            if 0 < self.normal_h[consumer] < episode.hours:
                interrupted[consumer] = min((episode.hours - self.normal_h[consumer]) / repair_h, 1)
        return shares

    def _ceilings_h(self, interruptions: dict[int, Episode]) -> Floats:
        """Return how long each consumer may really be interrupted, or 0 if it is far from it."""
        found_h = np.zeros(len(self.normal_h))
        found_h[list(interruptions)] = hours_of(list(interruptions.values()))
        # Where a tank did run dry, the runs have shown who depends on it.
        almost_dry = np.flatnonzero(self._has_used(_ALMOST_DRY_SHARE)).tolist()
        almost_dry = [tank for tank in almost_dry if not self.ran_dry(tank)]
        influence = self._normal.margins.influence[almost_dry].sum(axis=TANK_AXIS)
        may_be_longer = (found_h > 0) | (influence > _DEPENDENT_INFLUENCE)
        may_be_longer |= self.near_to_interruption(self.least_head_m())
        may_be_longer |= self.failure.forecast.at_risk & (self.normal_h > 0)
        ceilings_h = np.maximum(found_h, self.normal_h) + _STITCHED_ERROR_H
        # From another start, the interruption may just reach the next one of normal operation.
        ceilings_h += self.normal_h
        if self.low_tanks():
            joined_h = np.where(self.normal_h > 0, self.failure.case.repair_s / SECONDS_PER_HOUR, 0)
            ceilings_h += np.maximum(_DRAINED_ERROR_H, joined_h)
        return np.where(may_be_longer & ~self.failure.cut_off, ceilings_h, 0)
