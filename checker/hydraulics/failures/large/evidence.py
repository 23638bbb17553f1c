"""What the probes, the survey and the runs of one failure have shown, and what is unsure."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.failures.axes import PROBE_AXIS, TANK_AXIS
from checker.hydraulics.failures.in_time.large_margins import TOLERATED_H
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.run_set import FailureRunSet
from checker.hydraulics.failures.large.probing import ProbedFailure
from checker.hydraulics.failures.large.survey import NEAR_SHARE, Survey
from checker.hydraulics.failures.level_spread import SOLVED_MEAN
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.results import NO_EPISODE, Episode, WhyUnsolved, hours_of
from checker.model.units import SECONDS_PER_HOUR

# A tank that has used this much of its reserve may run dry from a start that was not tried.
_ALMOST_DRY_SHARE = 0.85
# A tank that runs dry with no failure is low if it may do so this much sooner.
_SOONER_H = 0.25
# A consumer depends on some tanks if their influences on its head add up to more than this.
_DEPENDENT_INFLUENCE = 0.5
# A tank that sinks further than this is left to the survey, and is not guessed at.
_MOST_GUESSED_SINKING_M = 0.2
# A consumer whose least head is higher than in a neighbour's runs by more than this is taken to be
# on the other side of the failed pipe.
_OTHER_SIDE_M = 2.0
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
    # How much lower it may be, where tanks sink further in the sketch than in any run.
    unseen_fall_m: Floats
    total_share: float
    unknown: WhyUnsolved | None


class Evidence:
    """Answers questions about one failure. The answers change as runs are added."""

    def __init__(self, runs: FailureRunSet, failure: ProbedFailure) -> None:
        assert runs.normal.probe_heads is not None
        self.failure = failure
        self.worst = runs.worst
        self.survey: Survey | None = None
        # The number of runs from which `runs.shares` was taken, or 0.
        self.averaged_runs = 0
        self._runs = runs
        self._normal = runs.normal
        self._tanks = runs.model.tanks
        self._required_m = runs.model.consumers.required_heads_m
        self._thresholds_m = interruption_heads(self._required_m)
        self.normal_h = runs.normal.interruptions_h
        # Interruptions that were pieced together from several runs, by consumer.
        self._stitched: dict[int, Episode] = {}
        # Marks those who are known to keep their water if the almost dry tanks do run dry.
        self.outlasts_tanks: Flags = np.zeros(len(self.normal_h), bool)
        self._unrun_h: Floats = np.zeros(len(self.normal_h))
        # A neighbour that stands for this failure, its findings, and the consumers that they fit.
        self.followed: Evidence | None = None
        self._adopted: SearchFindings | None = None
        self._is_adopted = np.zeros(len(self.normal_h), bool)
        self._borrowed_reductions: dict[int, Episode] = {}
        # Both have the shape (probe, consumer).
        self._intact_m = runs.normal.probe_heads.heads_m[SOLVED_MEAN].astype(float)
        self._failed_m = self._intact_m - failure.first_effect.falls_m

    # From the probes.

    @cached_property
    def interrupted_at_probes(self) -> Flags:
        """Marks whom the failure interrupts at once, in the shape (probe, consumer)."""
        was_supplied = self._intact_m >= self._thresholds_m
        interrupted: Flags = (self._failed_m < self._thresholds_m) & was_supplied
        return interrupted

    @cached_property
    def tank_moves_m(self) -> Floats:
        """The most that each tank would sink in a repair, and rise, as two rows."""
        changes_m = self.failure.first_effect.rise_changes_m_per_s * self.failure.case.repair_s
        sinkings_m = (-changes_m).max(axis=PROBE_AXIS, initial=0)
        return np.array([sinkings_m, changes_m.max(axis=PROBE_AXIS, initial=0)])

    def newly_reduced_at_probes(self) -> Flags:
        """Mark whom it reduces at once, and normal operation never does, as (probe, consumer)."""
        normally_full = self._normal.supply.least_head_m >= self._required_m
        reduced: Flags = (self._failed_m < self._required_m) & normally_full & ~self.failure.cut_off
        return reduced

    def least_head_at_probes_m(self) -> Floats:
        """Return each consumer's least head before any tank has moved."""
        least_m: Floats = self._failed_m.min(axis=PROBE_AXIS)
        return least_m

    def hardest_moment_s(self) -> int:
        """Return the probe at which most are interrupted, or else most needed head is lost."""
        required_m = self._required_m
        lost_m = np.minimum(self._intact_m, required_m) - np.minimum(self._failed_m, required_m)
        interrupted = self.interrupted_at_probes.sum(axis=-1)
        # np.lexsort sorts by its last key first.
        ranks = (self.failure.first_effect.severities, lost_m.sum(axis=-1), interrupted)
        return self._normal.probes[int(np.lexsort(ranks)[-1])].time_s

    # From the survey.

    def fall_by_tanks_m(self) -> Floats:
        """Return how far each head may fall at any time, through tanks that sink a little."""
        sinkings_m, _ = self.tank_moves_m
        if self.survey:
            sinkings_m = np.minimum(sinkings_m, self.survey.deficit_m)
        return self._falls_m(np.minimum(sinkings_m, _MOST_GUESSED_SINKING_M))

    def unseen_fall_m(self) -> Floats:
        """Return how far the heads follow the tanks, below their least levels in any run."""
        if self.survey is None:
            return np.zeros(len(self.normal_h))
        seen_m = np.minimum(self._normal.margins.lowest_level_m, self.worst.least_level_m)
        return self._falls_m(np.maximum(seen_m - self.survey.least_level_m, 0))

    def least_level_m(self) -> Floats:
        """Return each tank's least level in normal operation, in any run, or in any sighting."""
        least_m: Floats = np.minimum(self.worst.least_level_m, self._normal.margins.lowest_level_m)
        if self.survey:
            least_m = np.minimum(least_m, self.survey.least_level_m)
        return least_m

    def is_near_with_low_tanks(self) -> bool:
        """Say whether the greatest first fall and the least levels together interrupt somebody."""
        falls_m = self.failure.first_effect.fall_m + self.unseen_fall_m()
        is_near = self._normal.supply.least_head_m - falls_m < self._thresholds_m
        return bool((is_near & self.failure.forecast.at_risk & (self.normal_h == 0)).any())

    def _falls_m(self, sinkings_m: Floats) -> Floats:
        # No head follows the tanks by more than the one that sinks most.
        falls_m = sinkings_m @ self._normal.margins.influence
        return np.asarray(np.minimum(falls_m, sinkings_m.max(initial=0)))

    # From a neighbour.

    def same_side(self, neighbour: "Evidence") -> Flags:
        """Mark the consumers whom the runs show to suffer as they do in a neighbour's failure."""
        own_m = self.least_head_m()
        is_same = own_m <= neighbour.least_head_m() + _OTHER_SIDE_M
        is_same |= self.near_to_interruption(own_m) | (self.normal_h > 0)
        is_same[list(self.worst.interruptions)] = True
        return np.asarray(is_same & ~neighbour.failure.cut_off & ~self.failure.cut_off)

    def follow(self, neighbour: "Evidence", is_alike: Flags) -> None:
        """Let a neighbour's findings stand for the starts not run, for those who fare alike."""
        self.followed = neighbour
        self._is_adopted = is_alike
        self._adopted = neighbour.findings()
        self.survey = neighbour.survey
        self.outlasts_tanks = neighbour.outlasts_tanks & is_alike

    def borrow_reductions(self, reductions: dict[int, Episode]) -> None:
        """Let the reductions of graver failures stand for those that no run has shown."""
        self._borrowed_reductions = reductions

    def _adopted_episodes(self, episodes: dict[int, Episode]) -> dict[int, Episode]:
        return {each: episode for each, episode in episodes.items() if self._is_adopted[each]}

    # From the runs.

    def stitch(self, interruptions: dict[int, Episode]) -> None:
        """Take in the interruptions that all the runs so far give when they are pieced together."""
        self._stitched = interruptions

    def allow_for(self, hours: Floats) -> None:
        """Widen the bounds to some interruptions that are foreseen, but were not run."""
        self._unrun_h = np.maximum(self._unrun_h, hours)

    @property
    def has_mean_shares(self) -> bool:
        """Whether the shares are means over runs, its own or a neighbour's."""
        return bool(self.averaged_runs) or bool(self.followed and self.followed.averaged_runs)

    def lengthened(self) -> dict[int, Episode]:
        """Return the interruptions in the runs that are new, or longer than the normal ones."""
        episodes = {}
        for consumer, episode in self.worst.interruptions.items():
            normal_h = self.normal_h[consumer]
            is_longer = normal_h == 0 or episode.hours > normal_h + TOLERATED_H
            if is_longer and not self.failure.cut_off[consumer]:
                episodes[consumer] = episode
        return episodes

    def has_unforeseen_interruptions(self) -> bool:
        """Say whether controls or tanks have interrupted somebody more than the probes show."""
        lengthened = self.lengthened()
        if lengthened and (self.failure.first_effect.is_seen_by_controls or self.low_tanks()):
            return True
        is_foreseen = self.interrupted_at_probes.any(axis=PROBE_AXIS) | (self.normal_h > 0)
        return not is_foreseen[list(lengthened)].all()

    def worst_starts(self) -> list[int]:
        """Return the starts of those interruptions, that of most consumers first.

        Last come the starts at which the tanks were lowest.
        """
        counts = Counter(int(episode.failure_starts_s) for episode in self.lengthened().values())
        counts.update(dict.fromkeys(self.worst.least_level_start_s[self.low_tanks()].tolist(), 0))
        return [start_s for start_s, _ in counts.most_common()]

    def least_head_m(self) -> Floats:
        """Return each consumer's least head in any solve."""
        first_m = self.failure.first_effect.least_head_m
        least_m: Floats = np.minimum(self.worst.least_head_m, first_m)
        return least_m

    def near_to_interruption(self, least_head_m: Floats) -> Flags:
        """Mark those who are never interrupted normally, and come near to it at some heads."""
        normal_m = self._normal.supply.least_head_m
        is_near = normal_m - least_head_m > NEAR_SHARE * (normal_m - self._thresholds_m)
        near: Flags = is_near & (self.normal_h == 0) & ~self.failure.cut_off
        return near

    def low_tanks(self) -> list[int]:
        """Return the tanks that the runs have brought near to empty."""
        normal = self._normal
        # A tank that runs dry anyway may now do so sooner.
        soon_drawn_m = np.maximum(_SOONER_H * normal.draining_m_per_h, NEGLIGIBLE_M)
        is_sooner = (normal.margins.usable_depth_m < NEGLIGIBLE_M) & (
            self.worst.deficit_m > soon_drawn_m
        )
        tanks: list[int] = np.flatnonzero(self._has_used(NEAR_SHARE) | is_sooner).tolist()
        return tanks

    def almost_dry_tanks(self) -> list[int]:
        """Return the tanks that may run dry from some start, and have in no run."""
        least_levels_m = np.array([tank.min_level_m for tank in self._tanks])
        ran_dry = self.worst.least_level_m <= least_levels_m + NEGLIGIBLE_M
        tanks: list[int] = np.flatnonzero(self._has_used(_ALMOST_DRY_SHARE) & ~ran_dry).tolist()
        return tanks

    def _has_used(self, share: float) -> Flags:
        """Mark the tanks that have used some share of the water below their lowest usual level."""
        margins = self._normal.margins
        falls_m = margins.lowest_level_m - self.least_level_m()
        has_used: Flags = falls_m > share * margins.usable_depth_m + NEGLIGIBLE_M
        return has_used

    # Summing up.

    def run_h(self) -> Floats:
        """Return each consumer's longest interruption in any run, or in normal operation."""
        return np.maximum(self.normal_h, self._by_consumer_h(self.worst.interruptions))

    def found_h(self) -> Floats:
        """Return the same, with what has been stitched together or adopted."""
        return np.maximum(self.normal_h, self._by_consumer_h(self.interruptions()))

    def _by_consumer_h(self, episodes: dict[int, Episode]) -> Floats:
        hours = np.zeros(len(self.normal_h))
        hours[list(episodes)] = hours_of(list(episodes.values()))
        return hours

    def interruptions(self) -> dict[int, Episode]:
        """Return each consumer's longest interruption, whether it was run, stitched or adopted."""
        longest = _longer(self.worst.interruptions, self._stitched)
        if self._adopted:
            longest = _longer(longest, self._adopted_episodes(self._adopted.interruptions))
        return longest

    def reductions(self) -> dict[int, Episode]:
        """Return each consumer's longest reduction, whether it was run or adopted."""
        longest = self._borrowed_reductions | self.worst.reductions
        if self._adopted:
            longest = _longer(longest, self._adopted_episodes(self._adopted.reductions))
        return longest

    def findings(self, unknown: WhyUnsolved | None = None) -> SearchFindings:
        """Sum up."""
        interruptions = self.interruptions()
        shares, errors = self._shares_and_errors()
        ceilings_h = self._ceilings_h(self._by_consumer_h(interruptions))
        least_head_m = self.least_head_m()
        if theirs := self._adopted:
            is_adopted = self._is_adopted
            if not self.averaged_runs and self.has_mean_shares:
                shares = np.where(is_adopted, theirs.shares, shares)
                errors = np.where(is_adopted, theirs.share_errors, errors)
            else:
                errors = np.maximum(errors, np.where(is_adopted, theirs.share_errors, 0))
            ceilings_h = np.maximum(
                ceilings_h, np.where(is_adopted, theirs.interruption_ceiling_h, 0)
            )
            least_head_m = np.minimum(
                least_head_m, np.where(is_adopted, theirs.least_head_m, np.inf)
            )
        return SearchFindings(
            interruptions=interruptions,
            interruption_ceiling_h=ceilings_h,
            reductions=self.reductions(),
            shares=shares,
            share_errors=errors,
            least_head_m=least_head_m,
            unseen_fall_m=self.unseen_fall_m(),
            total_share=min(self.worst.total_share, self.failure.first_effect.total_share),
            unknown=unknown,
        )

    def _shares_and_errors(self) -> tuple[Floats, Floats]:
        if not self.averaged_runs:
            forecast = self.failure.forecast
            return forecast.shares, np.maximum(forecast.share_errors, self._unforeseen_shares())
        normal = self._normal.supply.shortfall
        shares = np.array(self._runs.shares)
        error = _MEAN_ERROR if self.averaged_runs >= _MANY_STARTS else _ROUGH_MEAN_ERROR
        return shares, error * np.abs(shares - [normal.short, normal.interrupted])

    def _unforeseen_shares(self) -> Floats:
        """Return the most that shortages which the probes did not show may add to the shares."""
        shares = np.zeros_like(self.failure.forecast.shares)
        short, interrupted = shares
        is_foreseen = self.least_head_at_probes_m() < self._required_m
        repair_h = self.failure.case.repair_s / SECONDS_PER_HOUR
        for consumer, episode in self.worst.reductions.items():
            if not is_foreseen[consumer] or self.failure.first_effect.is_seen_by_controls:
                short[consumer] = min(episode.hours / repair_h, 1)
        # An interruption may fall between the probes, and a normal one may grow through the tanks.
        is_foreseen = self.interrupted_at_probes.any(axis=PROBE_AXIS) & (self.normal_h == 0)
        for consumer, episode in self.worst.interruptions.items():
            if not is_foreseen[consumer] and self.normal_h[consumer] < episode.hours:
                interrupted[consumer] = min((episode.hours - self.normal_h[consumer]) / repair_h, 1)
        return shares

    def _ceilings_h(self, found_h: Floats) -> Floats:
        """Return how long each consumer may really be interrupted, or 0 if it is far from it."""
        influence = self._normal.margins.influence[self.almost_dry_tanks()].sum(axis=TANK_AXIS)
        needs_them = (influence > _DEPENDENT_INFLUENCE) & ~self.outlasts_tanks
        may_be_longer = (found_h > 0) | needs_them
        may_be_longer |= self.near_to_interruption(self.least_head_m() - self.unseen_fall_m())
        may_be_longer |= self.failure.forecast.at_risk & (self.normal_h > 0)
        ceilings_h = np.maximum(found_h, self.normal_h) + _STITCHED_ERROR_H
        # From another start, the interruption may just reach the next one of normal operation.
        ceilings_h += self.normal_h
        if self.low_tanks():
            joined_h = np.where(self.normal_h > 0, self.failure.case.repair_s / SECONDS_PER_HOUR, 0)
            ceilings_h += np.maximum(_DRAINED_ERROR_H, joined_h)
        ceilings_h = np.maximum(np.where(may_be_longer, ceilings_h, 0), self._unrun_h)
        return np.where(self.failure.cut_off, 0, ceilings_h)


def _longer(run: dict[int, Episode], inferred: dict[int, Episode]) -> dict[int, Episode]:
    """Return the episodes that were run, but for those that are inferred to be notably longer."""
    longest = dict(run)
    for consumer, episode in inferred.items():
        seen = run.get(consumer, NO_EPISODE)
        if not seen.hours or episode.hours > seen.hours + TOLERATED_H:
            longest[consumer] = episode._replace(unfinished=episode.unfinished or seen.unfinished)
    return longest
