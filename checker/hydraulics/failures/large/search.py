"""Runs one failure of a large model from as few starts as will show its worst.

1. It is run from the starts that are projected to be worst for the tanks at stake, or else around
   its hardest probe. If nothing comes near to harm, that is all.
2. Runs cover the hardest day end to end, or the whole cycle if that is cheap, and `stitching` finds
   every consumer's worst start in that time.
3. Where a tank runs low, the worst start depends on its level as well. More of the projected starts
   are run, and then those to either side of the worst so far.

Neighbours in series drain the same tanks. `precedents` says where one of them can stand for a
failure. Otherwise the last stage still tries that one's worst starts, in place of projections.
"""

import math
from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.failures.axes import PROBE_AXIS
from checker.hydraulics.failures.in_time.large_margins import TOLERATED_H
from checker.hydraulics.failures.in_time.run_set import FailureRunSet
from checker.hydraulics.failures.in_time.runs import FailureRun
from checker.hydraulics.failures.in_time.starts import FailureStarts
from checker.hydraulics.failures.large.draining import TankDrain
from checker.hydraulics.failures.large.evidence import Evidence, SearchFindings
from checker.hydraulics.failures.large.precedents import Precedents, findings_like
from checker.hydraulics.failures.large.probing import ProbedFailure
from checker.hydraulics.failures.large.stitching import Cover, stitch_interruptions
from checker.hydraulics.results import NO_EPISODE
from checker.model.units import SECONDS_PER_DAY

# The *effort* is this figure over the number of nodes, within the bounds. Each purpose gets about
# so many runs, or a part of that.
_EFFORT_WORK = 3_200
_LEAST_EFFORT, _MOST_EFFORT = 2, 12
_MOST_TANKS = 4
_MOST_HELD_UP_TANKS = 2
_SAMPLES_PER_DAY = 4
_ROUND_START_S = 1800
_OFFSETS_S = (3600, 1200)


@dataclass(frozen=True)
class SearchAids:
    """What the searches of one task share, in one season."""

    starts: FailureStarts
    drain: TankDrain
    precedents: Precedents
    # By the tanks that ran low: the worst starts of the last failure that drained them.
    known_starts: dict[frozenset[int], list[int]] = field(default_factory=dict)


class LargeModelSearch:
    """Chooses and makes the runs of one failure."""

    def __init__(self, runs: FailureRunSet, aids: SearchAids, failure: ProbedFailure) -> None:
        self._runs = runs
        self._aids = aids
        self._forecast = failure.forecast
        self._rise_changes = failure.first_effect.rise_changes_m_per_s
        self._evidence = Evidence(runs, failure)
        self._model = runs.model
        self._normal = runs.normal
        self._effort = min(max(_EFFORT_WORK // runs.model.node_count, _LEAST_EFFORT), _MOST_EFFORT)
        is_daily = runs.model.timetable.cycle_s <= SECONDS_PER_DAY
        self._repeats_daily = is_daily and runs.normal.repeats
        # Where the days are much alike, the cover of one has tried a good part of the starts.
        self._projected_run_count = self._effort * (1 if self._repeats_daily else 2)
        self._was_covered = False
        # Runs whose starts stand for all.
        self._even_runs: list[FailureRun] = []

    def search(self) -> SearchFindings:
        """Make the runs, and return what they show."""
        evidence = self._evidence
        if self._runs.case.repair_h is None:
            return evidence.findings("no_repair_time")
        if findings := self._aids.precedents.findings_with_no_run(evidence):
            return findings
        try:
            if findings := self._follow_a_neighbour():
                return findings
            self._make_runs()
        except NotConverged:
            return evidence.findings("not_converged")
        if self._runs.has_runs:
            self._aids.precedents.remember(evidence)
        return evidence.findings()

    def _follow_a_neighbour(self) -> SearchFindings | None:
        """Run the worst starts of a failure like this one, and see if that can stand for it."""
        neighbour = self._aids.precedents.harmful_neighbour(self._evidence)
        if neighbour is None:
            return None
        starts_s = neighbour.worst_starts()[: max(self._effort // 3, 2)]
        for start_s in starts_s:
            self._runs.run_from(start_s)
        return findings_like(neighbour, self._evidence, starts_s)

    def _make_runs(self) -> None:
        evidence = self._evidence
        if self._repeats_daily and evidence.may_interrupt_at_once():
            self._cover_the_day()
        if self._forecast.tanks_at_stake:
            self._run_worst_for_tanks()
            self._run_with_pumps_off()
        elif not evidence.may_interrupt_at_once():
            is_reduced = evidence.newly_reduced(evidence.least_head_at_probes_m())
            if (is_reduced | self._forecast.at_risk).any():
                self._runs.run_from(evidence.hardest_moment_s() - self._runs.repair_s // 2)

        if evidence.lengthened() or evidence.failure.first_effect.unpredictable:
            self._cover_the_cycle()
        if evidence.may_interrupt_at_once() or evidence.interrupts_or_nearly():
            self._cover_the_day()
        if evidence.low_tanks():
            self._follow_low_tanks()
        elif evidence.interrupts_or_nearly():
            self._cover_the_cycle()
            if self._forecast.held_up_tanks:
                self._run_stitched_starts()
        if self._was_covered:
            self._run_probes_that_interrupt()
        if evidence.has_unforeseen_interruptions() and not evidence.averaged_runs:
            self._find_mean_shares()

    def _run_from_each(self, starts_s: list[int]) -> None:
        for start_s in starts_s:
            self._runs.run_from(start_s)

    def _share_of_effort(self, divisor: int) -> int:
        return max(self._effort // divisor, 1)

    # The first runs of a failure that disturbs tanks.

    def _reserves_used(self) -> Floats:
        """Return the share of each tank's reserve that a repair would use, as (probe, tank)."""
        margins = self._normal.margins
        reserves_m = np.maximum(margins.usable_depth_m, self._evidence.soon_drawn_m)
        used: Floats = -self._rise_changes * self._runs.repair_s / reserves_m
        return used

    def _may_drain(self) -> Flags:
        """Mark the tanks at stake that may be emptied, or emptied sooner."""
        may_drain = np.zeros(len(self._model.tanks), bool)
        at_stake = self._forecast.tanks_at_stake
        may_drain[at_stake] = self._reserves_used().max(axis=PROBE_AXIS)[at_stake] > 1
        return may_drain

    def _run_worst_for_tanks(self) -> None:
        tanks = self._forecast.tanks_at_stake
        if self._was_covered:
            # A tank that runs dry every day has shown by now whether the failure matters to it.
            tanks = [tank for tank in tanks if not self._evidence.runs_dry_anyway[tank]]
        sinkings_m = -self._rise_changes.min(axis=PROBE_AXIS) * self._runs.repair_s
        harmless_m = self._normal.margins.harmless_deficit_m
        if self._forecast.held_up_tanks:
            # Those have runs of their own.
            tanks = [tank for tank in tanks if sinkings_m[tank] > harmless_m[tank]]
        if not tanks:
            return
        first_tank, *others = tanks
        self._run_draining_starts(first_tank, count=1)

        used = self._reserves_used()
        may_empty = used.max(axis=PROBE_AXIS) > 1
        may_empty &= ~(self._evidence.runs_dry_anyway & self._was_covered)
        may_empty[self._evidence.low_tanks()] = False
        for tank in [tank for tank in others if may_empty[tank]][:1]:
            self._run_draining_starts(tank, count=1)
        # Those runs may have missed the one arrangement of pumps in which the harm is done.
        may_empty[self._evidence.low_tanks()] = False
        if may_empty.any():
            probe = int(used[:, may_empty].max(axis=-1).argmax())
            self._runs.run_from(self._normal.probes[probe].time_s)

    def _run_draining_starts(self, tank: int, count: int) -> None:
        changes = self._rise_changes[:, tank]
        starts_s = self._aids.drain.worst_starts(tank, changes, self._runs.repair_s, count)
        self._run_from_each(starts_s)

    def _run_with_pumps_off(self) -> None:
        """Try the starts at which a tank that the failure holds up may keep its pumps off."""
        evidence = self._evidence
        for tank in self._forecast.held_up_tanks[:_MOST_HELD_UP_TANKS]:
            count = max(self._effort // 2, 2)
            starts_s = self._aids.drain.starts_with_pumps_off(tank, self._runs.repair_s, count)
            # A tank whose level never turns may be held up from any start.
            for number, start_s in enumerate(starts_s or [evidence.hardest_moment_s()]):
                is_promising = evidence.low_tanks() or evidence.interrupts_or_nearly()
                if number < self._share_of_effort(4) or is_promising:
                    self._runs.run_from(start_s)

    # Harm that comes at once.

    def _cover_the_day(self) -> None:
        """Run repairs end to end through the day around the hardest probe, if that is not done."""
        if self._was_covered:
            return
        repair_s = self._runs.repair_s
        first_s = self._evidence.hardest_moment_s() - min(repair_s, SECONDS_PER_DAY) // 2
        if self._model.timetable.cycle_s <= SECONDS_PER_DAY:
            first_s = self._evidence.on_hardest_day_s(first_s)
        count = math.ceil(SECONDS_PER_DAY / repair_s)
        gives_the_mean = self._repeats_daily and self._may_drain().any()
        if gives_the_mean:
            count = max(count, self._effort)
        runs = self._cover(Cover(first_s - first_s % _ROUND_START_S, SECONDS_PER_DAY, count))
        if gives_the_mean:
            self._even_runs = runs

    def _cover_the_cycle(self) -> None:
        """Cover a cycle of several days as well, if that can be afforded."""
        cycle_s = self._model.timetable.cycle_s
        # With one run more than it takes, the starts move round the clock.
        count = math.ceil(cycle_s / self._runs.repair_s) + 1
        if cycle_s > SECONDS_PER_DAY and count <= 2 * self._effort and not self._even_runs:
            first_s = self._evidence.hardest_moment_s()
            self._even_runs = self._cover(Cover(first_s - first_s % _ROUND_START_S, cycle_s, count))

    def _cover(self, cover: Cover) -> list[FailureRun]:
        """Make the runs of a cover, and stitch them together."""
        runs = []
        for start_s in cover.starts_s:
            runs.append(self._runs.run(start_s))
        longest = self._evidence.stitched
        stitched = stitch_interruptions(self._normal, cover, runs, self._runs.repair_s)
        for consumer, episode in stitched.items():
            if episode.hours > longest.get(consumer, NO_EPISODE).hours:
                longest[consumer] = episode
        self._was_covered = True
        return runs

    def _run_probes_that_interrupt(self) -> None:
        """Run from the probes that interrupt somebody whom no run has."""
        interrupted = self._evidence.interrupted_at_probes()
        interrupted[:, (self._evidence.normal_h > 0) | self._evidence.failure.cut_off] = False
        for _ in range(self._effort):
            interrupted[:, list(self._evidence.interruptions())] = False
            if not interrupted.any():
                return
            probe = int(interrupted.sum(axis=-1).argmax())
            self._runs.run_from(self._normal.probes[probe].time_s)
            interrupted[probe] = False

    # Harm that comes through the tanks.

    def _follow_low_tanks(self) -> None:
        evidence = self._evidence
        low_tanks = evidence.low_tanks()
        known_s = self._aids.known_starts.get(frozenset(low_tanks), [])
        self._run_from_each(known_s)
        if not known_s:
            tanks = low_tanks[: min(self._effort, _MOST_TANKS)]
            for tank in tanks:
                self._run_draining_starts(tank, max(self._projected_run_count // len(tanks), 1))

        if evidence.lengthened():
            self._find_mean_shares()
            self._run_stitched_starts()
            for offset_s in _OFFSETS_S[: self._share_of_effort(2)]:
                for centre_s in evidence.worst_starts()[: self._share_of_effort(3)]:
                    if centre_s not in known_s:
                        self._run_from_each([centre_s - offset_s, centre_s + offset_s])

        starts_s = evidence.worst_starts()[: max(self._effort // 2, 2)]
        for tank in evidence.low_tanks()[:_MOST_TANKS]:
            if not evidence.ran_dry(tank):
                starts_s.append(int(evidence.worst.least_level_start_s[tank]))
        self._aids.known_starts[frozenset(low_tanks)] = starts_s

    def _find_mean_shares(self) -> None:
        self._cover_the_cycle()
        if not self._even_runs:
            even_s = self._aids.starts.evenly_spread(self._effort)
            self._even_runs = [self._runs.run(start_s) for start_s in even_s]
        self._runs.take_mean_shares(self._even_runs, _SAMPLES_PER_DAY)
        self._evidence.averaged_runs = len(self._even_runs)

    def _run_stitched_starts(self) -> None:
        """Run the starts that stitching promises most of, since a tank may make it untrue."""
        evidence = self._evidence
        for _ in range(self._share_of_effort(3)):
            gains_h: defaultdict[float, float] = defaultdict(float)
            for consumer, episode in evidence.stitched.items():
                found_h = evidence.worst.interruptions.get(consumer, NO_EPISODE).hours
                gain_h = episode.hours - max(found_h, evidence.normal_h[consumer])
                if gain_h > TOLERATED_H:
                    gains_h[episode.failure_starts_s] += gain_h
            if not gains_h:
                return
            start_s = max(gains_h, key=gains_h.__getitem__)
            self._runs.run_from(int(start_s))
            evidence.stitched = {
                consumer: episode
                for consumer, episode in evidence.stitched.items()
                if episode.failure_starts_s != start_s
            }
