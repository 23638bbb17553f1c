"""Lets a failure use the runs of a neighbour that moves the tanks in the same way.

Pipes in series move the tanks alike, and differ in the heads close to them.

- If a neighbour that disturbs the tanks more did no harm, the failure needs no run. It takes its
  own heads at the probes, lowered by as much as the tanks lowered its neighbour's.
- If such a neighbour did harm, the failure is run from that one's worst starts. Where it does the
  same there, or a little less, it takes the neighbour's answer for the starts that it has not run.
"""

from dataclasses import replace

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.failures.axes import PROBE_AXIS
from checker.hydraulics.failures.in_time.large_margins import TOLERATED_H
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.large.evidence import Evidence, SearchFindings
from checker.hydraulics.results import NO_EPISODE

# A failure may move a tank further than its neighbour does by the sum of this share of that, and of
# the second share of the tank's harmless deficit.
_FURTHER_SHARE = 0.1
_DEFICIT_SHARE = 0.1
# A neighbour that did harm stands for a failure that moves the tanks as it does within this share,
_ALIKE_SHARE = 0.25
# and whose interruptions from the same start are no longer, and shorter by no more than this.
_MOST_SHORTER_H = 1.0
# A consumer whose least head is higher than in the neighbour's runs by more than this is taken to
# be on the other side of the failed pipe.
_OTHER_SIDE_M = 2.0


class Precedents:
    """The failures of one task that have been searched."""

    def __init__(self, normal: NormalOperation) -> None:
        self._harmless_deficit_m = normal.margins.harmless_deficit_m
        self._harmless: list[Evidence] = []
        self._harmful: list[Evidence] = []

    def remember(self, evidence: Evidence) -> None:
        """Keep a failure that has been searched, if it can stand for others."""
        did_harm = evidence.interrupts_or_nearly() or evidence.low_tanks()
        if evidence.averaged_runs:
            self._harmful.append(evidence)
        elif not did_harm and not evidence.failure.first_effect.unpredictable:
            self._harmless.append(evidence)

    def findings_with_no_run(self, evidence: Evidence) -> SearchFindings | None:
        """Return the findings of a failure whose neighbour did no harm, or else None."""
        if evidence.may_interrupt_at_once():
            return None
        for neighbour in self._harmless:
            if not self._moves_tanks_no_further(evidence, neighbour):
                continue
            by_tanks_m = neighbour.least_head_at_probes_m() - neighbour.least_head_m()
            least_head_m = evidence.least_head_at_probes_m() - np.maximum(by_tanks_m, 0)
            reduced = np.flatnonzero(evidence.newly_reduced(least_head_m)).tolist()
            reductions = neighbour.worst.reductions
            is_covered = all(consumer in reductions for consumer in reduced)
            if is_covered and not evidence.near_to_interruption(least_head_m).any():
                return replace(
                    evidence.findings(),
                    reductions={consumer: reductions[consumer] for consumer in reduced},
                    least_head_m=least_head_m,
                )
        return None

    def harmful_neighbour(self, evidence: Evidence) -> Evidence | None:
        """Return the last failure that did harm, and moves the tanks much as this one does."""
        if not evidence.failure.forecast.tanks_at_stake:
            return None
        moves_m = _moves_m(evidence)
        for neighbour in reversed(self._harmful):
            theirs_m = _moves_m(neighbour)
            # The runs will show whether they are alike, so this need only be likely.
            is_alike = np.abs(moves_m - theirs_m).max() <= _ALIKE_SHARE * theirs_m.max()
            if is_alike and evidence.failure.case.repair_h == neighbour.failure.case.repair_h:
                return neighbour
        return None

    def _moves_tanks_no_further(self, evidence: Evidence, neighbour: Evidence) -> bool:
        if evidence.failure.case.repair_h != neighbour.failure.case.repair_h:
            return False
        held_up = evidence.failure.forecast.held_up_tanks
        if not set(held_up) <= set(neighbour.failure.forecast.held_up_tanks):
            return False
        at_stake = evidence.failure.forecast.tanks_at_stake
        if not set(at_stake) <= set(neighbour.failure.forecast.tanks_at_stake):
            return False
        further_m = _moves_m(evidence) - (1 + _FURTHER_SHARE) * _moves_m(neighbour)
        # A tank that is not at stake may stray by its whole harmless deficit.
        allowed_m = np.full(len(self._harmless_deficit_m), np.inf)
        allowed_m[at_stake] = _DEFICIT_SHARE * self._harmless_deficit_m[at_stake]
        return bool((further_m <= allowed_m).all())


def findings_like(
    neighbour: Evidence, evidence: Evidence, starts_run_s: list[int]
) -> SearchFindings | None:
    """Complete a failure's findings from a neighbour's. Return None if the two are not alike.

    The failure has been run from some of the neighbour's worst starts.
    """
    theirs = neighbour.findings()
    own = evidence.findings()
    is_same_side = own.least_head_m <= theirs.least_head_m + _OTHER_SIDE_M
    is_same_side |= evidence.near_to_interruption(own.least_head_m) | (evidence.normal_h > 0)
    is_same_side[list(own.interruptions)] = True
    is_same_side &= ~neighbour.failure.cut_off
    needs_its_own = evidence.near_to_interruption(own.least_head_m)
    needs_its_own |= evidence.interrupted_at_probes().any(axis=PROBE_AXIS)
    needs_its_own &= ~neighbour.near_to_interruption(theirs.least_head_m) & (evidence.normal_h == 0)
    if (needs_its_own | (neighbour.failure.cut_off & ~evidence.failure.cut_off)).any():
        return None

    interruptions = dict(own.interruptions)
    for consumer in {*theirs.interruptions, *own.interruptions}:
        if evidence.failure.cut_off[consumer] or not is_same_side[consumer]:
            continue
        known = theirs.interruptions.get(consumer, NO_EPISODE)
        found = own.interruptions.get(consumer, NO_EPISODE)
        normal_h = evidence.normal_h[consumer]
        longer_h = max(found.hours, normal_h) - max(known.hours, normal_h)
        was_run = known == neighbour.worst.interruptions.get(consumer)
        was_run &= known.failure_starts_s in starts_run_s
        if longer_h > TOLERATED_H or (was_run and longer_h < -_MOST_SHORTER_H):
            return None
        if known.hours > found.hours:
            interruptions[consumer] = known

    reductions = dict(own.reductions)
    for consumer, known in theirs.reductions.items():
        if is_same_side[consumer] and known.hours > reductions.get(consumer, NO_EPISODE).hours:
            reductions[consumer] = known
    their_ceiling_h = np.where(is_same_side, theirs.interruption_ceiling_h, 0)
    their_head_m = np.where(is_same_side, theirs.least_head_m, np.inf)
    return replace(
        own,
        interruptions=interruptions,
        interruption_ceiling_h=np.maximum(own.interruption_ceiling_h, their_ceiling_h),
        reductions=reductions,
        shares=np.where(is_same_side, theirs.shares, own.shares),
        share_errors=np.where(is_same_side, theirs.share_errors, own.share_errors),
        least_head_m=np.minimum(own.least_head_m, their_head_m),
    )


def _moves_m(evidence: Evidence) -> Floats:
    """Return the most that each tank would sink in a repair, and rise, as two rows."""
    failure = evidence.failure
    changes_m = failure.first_effect.rise_changes_m_per_s * failure.case.repair_s
    sinkings_m = (-changes_m).max(axis=PROBE_AXIS, initial=0)
    return np.array([sinkings_m, changes_m.max(axis=PROBE_AXIS, initial=0)])
