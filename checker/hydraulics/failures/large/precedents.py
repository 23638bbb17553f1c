"""Lets a failure use what was found for a neighbour that moves the tanks in the same way.

Pipes in series move the tanks alike, and differ in the heads close to them.

- If a neighbour that moves the tanks further did no harm through them, the failure needs no survey.
- If one that moves them alike did harm, the failure takes its findings. Where the probes show
  that the harm may fall on others, a run from the neighbour's worst start must agree first.
- A consumer who came to no harm beside a neighbour, and now loses no more head, needs no search.
"""

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.failures.axes import PROBE_AXIS
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.large.evidence import Evidence
from checker.hydraulics.results import Episode

# A failure may move a tank further than its neighbour does by the sum of this share of that, and of
# the second share of the tank's harmless deficit.
_FURTHER_SHARE = 0.1
_DEFICIT_SHARE = 0.1
# A neighbour that did harm may stand for a failure that moves the tanks as it does within this
# share if a run agrees, or within the second share with no run.
_ALIKE_SHARE, _SAME_SHARE = 0.25, 0.05
# The run's interruptions may be longer than the neighbour's by the first, or shorter by the second.
_MOST_LONGER_H, _MOST_SHORTER_H = 0.6, 1.0
# This share of them may be shorter still. Those consumers take nothing from the neighbour.
_MOST_SPARED_SHARE = 0.1
# Two falls in head are the same within the sum of this share and this much.
_SAME_FALL_SHARE = 0.03
_SAME_FALL_M = 0.005


class Precedents:
    """The failures of one task that have been searched."""

    def __init__(self, normal: NormalOperation) -> None:
        self._harmless_deficit_m = normal.margins.harmless_deficit_m
        self._searched: list[Evidence] = []

    def remember(self, evidence: Evidence) -> None:
        """Keep a failure that has been searched, unless it has only followed another."""
        if not evidence.followed:
            self._searched.append(evidence)

    def harmless_neighbour(self, evidence: Evidence) -> Evidence | None:
        """Return a failure that moves the tanks further, and whose survey came near to no harm."""
        for neighbour in self._graver(evidence):
            if neighbour.survey and not neighbour.survey.is_alarming:
                return neighbour
        return None

    def alike_neighbour(self, evidence: Evidence) -> Evidence | None:
        """Return the failure that moves the tanks most as this one does, if any is near enough."""
        candidates = [
            neighbour
            for neighbour in self._searched
            if neighbour.failure.case.repair_h == evidence.failure.case.repair_h
            and _unlikeness(neighbour, evidence) <= _ALIKE_SHARE
            and neighbour.survey
            and neighbour.survey.is_alarming
        ]
        return min(candidates, key=lambda each: _unlikeness(each, evidence), default=None)

    def cleared(self, evidence: Evidence) -> Flags:
        """Mark those for whom a neighbour that takes as much head has found nothing longer."""
        is_cleared = np.zeros(len(evidence.normal_h), bool)
        found_h = evidence.found_h()
        graver = self._graver(evidence)
        for neighbour in [*graver, evidence.followed] if evidence.followed else graver:
            is_no_longer = (neighbour.found_h() <= found_h) & ~neighbour.failure.cut_off
            is_cleared |= is_no_longer & _falls_no_further(evidence, neighbour)
        return is_cleared

    def reductions(self, evidence: Evidence) -> dict[int, Episode]:
        """Return for those whom a failure reduces the shortest reduction in any graver one."""
        is_reduced = evidence.newly_reduced_at_probes().any(axis=PROBE_AXIS)
        shortest: dict[int, Episode] = {}
        own_m = evidence.least_head_at_probes_m()
        for neighbour in self._searched if is_reduced.any() else ():
            is_lower = neighbour.least_head_at_probes_m() <= own_m + NEGLIGIBLE_M
            for consumer in np.flatnonzero(is_reduced & is_lower).tolist():
                theirs = neighbour.worst.reductions.get(consumer)
                if theirs and theirs.hours <= shortest.get(consumer, theirs).hours:
                    shortest[consumer] = theirs
        return shortest

    def _graver(self, evidence: Evidence) -> list[Evidence]:
        """Return the failures that move the tanks at least as far, where no control notices."""
        if evidence.failure.first_effect.unpredictable:
            return []
        return [
            neighbour
            for neighbour in self._searched
            if not neighbour.failure.first_effect.unpredictable
            and self._moves_tanks_no_further(evidence, neighbour)
        ]

    def _moves_tanks_no_further(self, evidence: Evidence, neighbour: Evidence) -> bool:
        if evidence.failure.case.repair_h != neighbour.failure.case.repair_h:
            return False
        held_up = evidence.failure.forecast.held_up_tanks
        if not set(held_up) <= set(neighbour.failure.forecast.held_up_tanks):
            return False
        at_stake = evidence.failure.forecast.tanks_at_stake
        if not set(at_stake) <= set(neighbour.failure.forecast.tanks_at_stake):
            return False
        further_m = evidence.tank_moves_m - (1 + _FURTHER_SHARE) * neighbour.tank_moves_m
        # A tank that is not at stake may stray by its whole harmless deficit.
        allowed_m = np.full(len(self._harmless_deficit_m), np.inf)
        allowed_m[at_stake] = _DEFICIT_SHARE * self._harmless_deficit_m[at_stake]
        return bool((further_m <= allowed_m).all())


def with_the_same_falls(neighbour: Evidence, evidence: Evidence) -> Flags | None:
    """Mark those who fare as in a neighbour's failure, if the probes alone show who they are.

    Return None if the tanks move otherwise, or if anybody else is harmed or may be.
    """
    if (
        evidence.failure.first_effect.unpredictable
        or _unlikeness(neighbour, evidence) > _SAME_SHARE
    ):
        return None
    is_no_worse = _falls_no_further(evidence, neighbour) & ~neighbour.failure.cut_off
    is_same = is_no_worse & _falls_no_further(neighbour, evidence) & ~evidence.failure.cut_off
    is_harmed = neighbour.near_to_interruption(neighbour.least_head_m())
    is_harmed[list(neighbour.lengthened())] = True
    is_settled = is_same | (is_no_worse & ~is_harmed) | evidence.failure.cut_off
    return is_same if is_settled.all() else None


def with_the_same_runs(
    neighbour: Evidence, evidence: Evidence, starts_run_s: list[int]
) -> Flags | None:
    """Mark those who fare as in a neighbour's failure, by runs from some of its worst starts.

    Return None if somebody is harmed who was not there, or if the harm is much greater or less.
    """
    needs_its_own = evidence.near_to_interruption(evidence.least_head_m())
    needs_its_own &= ~neighbour.near_to_interruption(neighbour.least_head_m())
    # What comes at once is searched for in any case.
    needs_its_own &= ~evidence.interrupted_at_probes.any(axis=PROBE_AXIS)
    own_h, theirs_h = evidence.run_h(), neighbour.found_h()
    is_same_side = evidence.same_side(neighbour)
    if (needs_its_own | (is_same_side & (own_h > theirs_h + _MOST_LONGER_H))).any():
        return None

    was_run = np.zeros(len(own_h), bool)
    for consumer, episode in neighbour.interruptions().items():
        was_run[consumer] = episode.failure_starts_s in starts_run_s
    is_spared = is_same_side & was_run & (own_h < theirs_h - _MOST_SHORTER_H)
    if is_spared.sum() > _MOST_SPARED_SHARE * was_run.sum():
        return None
    return np.asarray(is_same_side & ~is_spared)


def _unlikeness(neighbour: Evidence, evidence: Evidence) -> float:
    """Return by what share of a neighbour's greatest move any tank moves otherwise."""
    difference_m = np.abs(evidence.tank_moves_m - neighbour.tank_moves_m).max(initial=0)
    return float(difference_m / max(neighbour.tank_moves_m.max(initial=0), NEGLIGIBLE_M))


def _falls_no_further(evidence: Evidence, other: Evidence) -> Flags:
    """Mark those who lose no more head in one failure than in another, at every probe."""
    theirs_m: Floats = other.failure.first_effect.falls_m
    allowed_m = theirs_m + _SAME_FALL_SHARE * np.abs(theirs_m) + _SAME_FALL_M
    return np.asarray((evidence.failure.first_effect.falls_m <= allowed_m).all(axis=PROBE_AXIS))
