"""Runs one failure of a large model from as few starts as will show its worst.

1. It is run from the starts that the forecast ranks worst: around the hardest probe, and where each
   tank at stake would be drained most. If nothing comes near to harm, that is all.
2. Runs cover the hardest day end to end, and `stitching` finds every consumer's worst start in it.
3. Where a tank runs dry, the worst start depends on its level as well. More starts are run: evenly
   spread ones, which also give the mean shares, and then those to either side of the worst so far.

Neighbours in series drain the same tanks. So a failure first tries the worst starts of the last one
that did, and needs no closing in of its own.
"""

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.failures.axes import PROBE_AXIS, TANK_AXIS
from checker.hydraulics.failures.in_time.large_margins import TOLERATED_H
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.run_set import FailureRunSet
from checker.hydraulics.failures.in_time.runs import FailureRun
from checker.hydraulics.failures.in_time.screening import FirstEffect
from checker.hydraulics.failures.in_time.starts import FailureStarts
from checker.hydraulics.failures.large.draining import TankDrain
from checker.hydraulics.failures.large.forecast import Forecast
from checker.hydraulics.failures.large.stitching import Cover, stitch_interruptions
from checker.hydraulics.failures.level_spread import SOLVED_MEAN
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.results import NO_EPISODE, Episode, WhyUnsolved, hours_of
from checker.model.units import SECONDS_PER_DAY

# A failure gets this many runs over the number of nodes for each purpose, within these bounds.
_RUN_WORK = 3_200
_FEWEST_RUNS, _MOST_RUNS = 2, 12
_FIRST_TANKS = 2
_MOST_TANKS = 4
# A tank may keep its pumps off if a failure leaves it this much fuller than usual.
_HELD_UP_M = 0.25
_SAMPLES_PER_DAY = 4
_ROUND_START_S = 1800
_OFFSETS_S = (3600, 1200)
# A consumer or a tank is near to harm when it has used this much of what it had to spare.
_NEAR_SHARE = 2 / 3
# A consumer depends on some tanks if their influences on its head add up to more than this.
_DEPENDENT_INFLUENCE = 0.5
# An interruption may be longer than the one found by this, where no tank runs dry.
_STITCHED_ERROR_H = 0.3
# Where one does, by the more of these.
_DRAINED_ERROR_H = 1.0
_DRAINED_ERROR_SHARE = 0.15
# The error of a mean over this many starts, and over fewer, relative to what the failure adds.
_MANY_STARTS = 8
_MEAN_ERROR, _ROUGH_MEAN_ERROR = 0.15, 0.5

# By the tanks that ran low: the worst starts of the last failure that drained them.
KnownStarts = dict[tuple[int, ...], list[int]]


@dataclass(frozen=True)
class SearchFindings:
    """What the runs of one failure have shown. Arrays are by consumer, or (share, consumer)."""

    interruptions: dict[int, Episode]
    interruption_ceiling_h: Floats
    reductions: dict[int, Episode]
    shares: Floats
    share_errors: Floats
    least_head_m: Floats
    total_share: float
    unknown: WhyUnsolved | None


@dataclass(frozen=True)
class SearchAids:
    """What the searches of one task share, in one season."""

    starts: FailureStarts
    drain: TankDrain
    known_starts: KnownStarts


class LargeModelSearch:
    """Chooses and makes the runs of one failure. `cut_off` marks those that the graph settles."""

    def __init__(
        self,
        runs: FailureRunSet,
        aids: SearchAids,
        first_effect: FirstEffect,
        forecast: Forecast,
        cut_off: Flags,
    ) -> None:
        self._runs = runs
        self._aids = aids
        self._first_effect = first_effect
        self._forecast = forecast
        self._cut_off = cut_off
        self._model = runs.model
        self._normal = runs.normal
        self._worst = runs.worst
        self._run_count = min(max(_RUN_WORK // self._model.node_count, _FEWEST_RUNS), _MOST_RUNS)
        self._normal_h = hours_of(self._normal.supply.shortfall.interruptions)
        self._thresholds_m = interruption_heads(self._model.consumers.required_heads_m)

        self._stitched: dict[int, Episode] = {}
        self._was_covered = False
        self._even_runs: list[FailureRun] = []
        self._even_run_count = 0

    def search(self) -> SearchFindings:
        """Make the runs, and return what they show."""
        if self._runs.case.repair_h is None:
            return self._findings("no_repair_time")
        try:
            self._make_runs()
        except NotConverged:
            return self._findings("not_converged")
        return self._findings(unknown=None)

    def _make_runs(self) -> None:
        forecast = self._forecast
        if forecast.tanks_at_stake:
            self._run_worst_for_tanks()
        hardest_s = self._hardest_moment_s()
        if self._may_interrupt_at_once():
            self._cover_the_day(hardest_s)
        elif not self._runs.has_runs and (forecast.at_risk.any() or self._reduces_at_once()):
            self._runs.run_from(hardest_s - self._runs.repair_s // 2)
        if not self._was_covered and (self._lengthened() or self._near_consumers().any()):
            self._cover_the_day(hardest_s)
        if self._low_tanks():
            self._follow_low_tanks()
        elif self._lengthened() or self._near_consumers().any():
            self._cover_the_cycle()
        if self._was_covered:
            self._run_probes_that_interrupt()

    def _run_from_each(self, starts_s: list[int]) -> None:
        for start_s in starts_s:
            self._runs.run_from(start_s)

    def _draining_starts(self, tank: int, count: int) -> list[int]:
        changes = self._first_effect.rise_changes_m_per_s[:, tank]
        return self._aids.drain.worst_starts(tank, changes, self._runs.repair_s, count)

    def _run_worst_for_tanks(self) -> None:
        """Make the first runs of a failure that may drain a tank, or keep its pumps off."""
        first_tank, *others = self._forecast.tanks_at_stake
        self._run_from_each(self._draining_starts(first_tank, count=1))
        self._runs.limit_recovery()

        # Shape (probe, tank): the share of its reserve that each would lose at that pace.
        sinkings_m = -self._first_effect.rise_changes_m_per_s * self._runs.repair_s
        margins = self._normal.margins
        used = sinkings_m / np.maximum(margins.usable_depth_m, margins.harmless_deficit_m)
        may_empty = used.max(axis=PROBE_AXIS) > 1
        for tank in [tank for tank in others if may_empty[tank]][:1]:
            self._run_from_each(self._draining_starts(tank, count=1))
        # Those runs may have missed the one arrangement of pumps in which the harm is done.
        may_empty[self._low_tanks()] = False
        if may_empty.any():
            probe = int(used[:, may_empty].max(axis=-1).argmax())
            self._runs.run_from(self._normal.probes[probe].time_s)
        if may_empty.any() or self._low_tanks() or self._forecast.at_risk.any():
            self._run_with_pumps_off()

    def _run_with_pumps_off(self) -> None:
        """Try the starts at which a tank that the failure holds up may keep its pumps off."""
        changes = self._first_effect.rise_changes_m_per_s
        held_up_m = changes.max(axis=PROBE_AXIS) * self._runs.repair_s
        tanks = [
            tank
            for tank in self._forecast.tanks_at_stake
            if self._model.tanks[tank].switches and held_up_m[tank] > _HELD_UP_M
        ]
        for tank in tanks[:_FIRST_TANKS]:
            count = max(self._run_count // 2, 1)
            starts_s = self._aids.drain.starts_with_pumps_off(tank, self._runs.repair_s, count)
            for start_s in starts_s:
                self._runs.run_from(start_s)
                if not self._lengthened():
                    break

    # Harm that comes at once.

    def _heads_at_probes_m(self) -> tuple[Floats, Floats]:
        """Return the intact heads and the failure's, both in the shape (probe, consumer)."""
        assert self._normal.probe_heads is not None
        intact_m = self._normal.probe_heads.heads_m[SOLVED_MEAN].astype(float)
        return intact_m, intact_m - self._first_effect.falls_m

    def _interrupted_at_probes(self) -> Flags:
        """Mark whom the failure interrupts at once, in the shape (probe, consumer)."""
        intact_m, failed_m = self._heads_at_probes_m()
        interrupted: Flags = (failed_m < self._thresholds_m) & (intact_m >= self._thresholds_m)
        return interrupted

    def _reduces_at_once(self) -> bool:
        """Say whether the failure brings on a reduction for anybody who normally has none."""
        _, failed_m = self._heads_at_probes_m()
        required_m = self._model.consumers.required_heads_m
        is_reduced = failed_m.min(axis=PROBE_AXIS) < required_m
        return bool((is_reduced & (self._normal.supply.least_head_m >= required_m)).any())

    def _hardest_moment_s(self) -> int:
        """Return the probe at which most are interrupted, or else most head is lost."""
        intact_m, failed_m = self._heads_at_probes_m()
        required_m = self._model.consumers.required_heads_m
        lost_m = np.minimum(intact_m, required_m) - np.minimum(failed_m, required_m)
        ranks = (self._first_effect.severities, lost_m.sum(axis=-1))
        hardest = np.lexsort((*ranks, self._interrupted_at_probes().sum(axis=-1)))[-1]
        return self._normal.probes[hardest].time_s

    def _may_interrupt_at_once(self) -> bool:
        """Say whether the first effect interrupts anybody, or may add to a normal interruption."""
        if self._first_effect.unpredictable or self._interrupted_at_probes().any():
            return True
        return bool((self._forecast.at_risk & (self._normal_h > 0)).any())

    def _cover_the_day(self, hardest_s: int) -> None:
        """Run repairs end to end through the day around a moment."""
        repair_s = self._runs.repair_s
        first_s = hardest_s - min(repair_s, SECONDS_PER_DAY) // 2
        first_s -= first_s % _ROUND_START_S
        count = math.ceil(SECONDS_PER_DAY / repair_s)
        is_whole_cycle = self._model.timetable.cycle_s <= SECONDS_PER_DAY
        if is_whole_cycle and self._low_tanks():
            # These runs will give the mean shares too.
            count = max(count, self._run_count)
        runs = self._cover(Cover(first_s, SECONDS_PER_DAY, count))
        if is_whole_cycle and self._normal.repeats:
            self._even_runs = runs

    def _cover_the_cycle(self) -> None:
        """Cover a cycle of several days as well, if that can be afforded."""
        cycle_s = self._model.timetable.cycle_s
        # With one run more than it takes, the starts move round the clock.
        count = math.ceil(cycle_s / self._runs.repair_s) + 1
        if cycle_s > SECONDS_PER_DAY and count <= 2 * self._run_count:
            hardest_s = self._hardest_moment_s()
            first_s = hardest_s - hardest_s % _ROUND_START_S
            self._even_runs = self._cover(Cover(first_s, cycle_s, count))

    def _cover(self, cover: Cover) -> list[FailureRun]:
        """Make the runs of a cover, and stitch them together."""
        runs = []
        for start_s in cover.starts_s:
            runs.append(self._runs.run(start_s))
            self._runs.limit_recovery()
        stitched = stitch_interruptions(self._normal, cover, runs, self._runs.repair_s)
        for consumer, episode in stitched.items():
            if episode.hours > self._stitched.get(consumer, NO_EPISODE).hours:
                self._stitched[consumer] = episode
        self._was_covered = True
        return runs

    def _run_probes_that_interrupt(self) -> None:
        """Run from the probes that interrupt somebody whom the covered day did not."""
        interrupted = self._interrupted_at_probes()
        for _ in range(self._run_count):
            interrupted[:, list(self._interruptions())] = False
            if not interrupted.any():
                return
            probe = int(interrupted.sum(axis=-1).argmax())
            self._runs.run_from(self._normal.probes[probe].time_s)
            interrupted[probe] = False

    # Harm that comes through the tanks.

    def _low_tanks(self) -> list[int]:
        """Return the tanks that the runs have brought near to empty, the most disturbed first."""
        margins = self._normal.margins
        falls_m = margins.lowest_level_m - self._worst.least_level_m
        is_low = falls_m > _NEAR_SHARE * margins.usable_depth_m + margins.harmless_deficit_m / 10
        at_stake = self._forecast.tanks_at_stake
        # A tank that runs dry anyway may now do so sooner.
        for tank in at_stake:
            is_low[tank] |= margins.usable_depth_m[tank] < margins.harmless_deficit_m[tank]
        others = [tank for tank in np.flatnonzero(is_low).tolist() if tank not in at_stake]
        return [tank for tank in at_stake if is_low[tank]] + others

    def _follow_low_tanks(self) -> None:
        tanks = self._low_tanks()
        key = tuple(sorted(tanks))
        known_s = self._aids.known_starts.get(key)
        if known_s is None:
            for tank in tanks[:_MOST_TANKS]:
                count = max(2 * self._run_count // len(tanks[:_MOST_TANKS]), 2)
                self._run_from_each(self._draining_starts(tank, count))
        else:
            self._run_from_each(known_s)
        if not self._lengthened():
            self._aids.known_starts[key] = self._lowest_starts(tanks)
            return

        self._cover_the_cycle()
        if not self._even_runs:
            even_s = self._aids.starts.evenly_spread(self._run_count)
            self._even_runs = [self._runs.run(start_s) for start_s in even_s]
        self._runs.take_mean_shares(self._even_runs, _SAMPLES_PER_DAY)
        self._even_run_count = len(self._even_runs)
        self._run_stitched_starts()
        for offset_s in _OFFSETS_S:
            centres_s = self._worst_starts()[: max(self._run_count // 3, 1)]
            for centre_s in centres_s:
                if known_s is None or centre_s not in known_s:
                    self._run_from_each([centre_s - offset_s, centre_s + offset_s])
        worst_s = self._worst_starts()[: max(self._run_count // 2, 2)]
        self._aids.known_starts[key] = [*worst_s, *self._lowest_starts(self._low_tanks())]

    def _lowest_starts(self, tanks: list[int]) -> list[int]:
        """Return the starts that left some tanks lowest, without running them dry."""
        starts_s = []
        for tank in tanks[:_MOST_TANKS]:
            if self._worst.least_level_m[tank] > self._model.tanks[tank].min_level_m + NEGLIGIBLE_M:
                starts_s.append(int(self._worst.least_level_start_s[tank]))
        return starts_s

    def _run_stitched_starts(self) -> None:
        """Run the starts that stitching promises most of, since a tank may make it untrue."""
        for _ in range(max(self._run_count // 2, 1)):
            gains_h: dict[float, float] = Counter()
            for consumer, episode in self._stitched.items():
                found_h = self._worst.interruptions.get(consumer, NO_EPISODE).hours
                gain_h = episode.hours - max(found_h, self._normal_h[consumer])
                if gain_h > TOLERATED_H:
                    gains_h[episode.failure_starts_s] += gain_h
            if not gains_h:
                return
            start_s = max(gains_h, key=gains_h.__getitem__)
            self._runs.run_from(int(start_s))
            self._stitched = {
                consumer: episode
                for consumer, episode in self._stitched.items()
                if episode.failure_starts_s != start_s
            }

    def _worst_starts(self) -> list[int]:
        """Return the starts of the longest interruptions, that of most consumers first."""
        counts = Counter(int(episode.failure_starts_s) for episode in self._lengthened())
        return [start_s for start_s, _ in counts.most_common()]

    # What has been found.

    def _lengthened(self) -> list[Episode]:
        """Return the interruptions in the runs that are longer than their consumers' normal ones."""
        return [
            episode
            for consumer, episode in self._worst.interruptions.items()
            if not self._cut_off[consumer]
            and (
                not self._normal_h[consumer]
                or episode.hours > self._normal_h[consumer] + TOLERATED_H
            )
        ]

    def _near_consumers(self) -> Flags:
        """Mark those who are never interrupted normally, and have come near to it."""
        normal_m = self._normal.supply.least_head_m
        falls_m = normal_m - self._least_head_m()
        is_near = falls_m > _NEAR_SHARE * (normal_m - self._thresholds_m)
        near: Flags = is_near & (self._normal_h == 0) & ~self._cut_off
        return near

    def _least_head_m(self) -> Floats:
        least_m: Floats = np.minimum(self._worst.least_head_m, self._first_effect.least_head_m)
        return least_m

    def _interruptions(self) -> dict[int, Episode]:
        """Return each consumer's longest interruption, whether it was run or stitched."""
        longest = dict(self._worst.interruptions)
        for consumer, episode in self._stitched.items():
            run = longest.get(consumer, NO_EPISODE)
            if episode.hours > run.hours + TOLERATED_H:
                longest[consumer] = episode._replace(unfinished=run.unfinished)
        return longest

    def _findings(self, unknown: WhyUnsolved | None) -> SearchFindings:
        interruptions = self._interruptions()
        shares, errors = self._forecast.shares, self._forecast.share_errors
        if self._even_run_count:
            shortfall = self._normal.supply.shortfall
            shares = np.array(self._runs.shares)
            error = _MEAN_ERROR if self._even_run_count >= _MANY_STARTS else _ROUGH_MEAN_ERROR
            errors = error * np.abs(shares - [shortfall.short, shortfall.interrupted])
        return SearchFindings(
            interruptions=interruptions,
            interruption_ceiling_h=self._ceilings_h(interruptions),
            reductions=self._worst.reductions,
            shares=shares,
            share_errors=errors,
            least_head_m=self._least_head_m(),
            total_share=min(self._worst.total_share, self._first_effect.total_share),
            unknown=unknown,
        )

    def _ceilings_h(self, interruptions: dict[int, Episode]) -> Floats:
        """Return how long each consumer may really be interrupted. It is 0 for those far from it."""
        found_h = np.zeros(len(self._cut_off))
        found_h[list(interruptions)] = hours_of(list(interruptions.values()))
        influence = self._normal.margins.influence[self._low_tanks()].sum(axis=TANK_AXIS)
        on_low_tanks = influence > _DEPENDENT_INFLUENCE
        on_low_tanks[
            [consumer for consumer, one in interruptions.items() if one.tank is not None]
        ] = True
        by_tanks_h = np.maximum(_DRAINED_ERROR_H, _DRAINED_ERROR_SHARE * found_h)
        errors_h = np.where(on_low_tanks, by_tanks_h, _STITCHED_ERROR_H)
        may_be_longer = (on_low_tanks | (found_h > 0) | self._near_consumers()) & ~self._cut_off
        return np.where(may_be_longer, found_h + errors_h, 0)
