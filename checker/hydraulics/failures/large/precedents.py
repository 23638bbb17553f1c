"""Spares the runs of a failure whose neighbour disturbs the tanks more, and was run without harm.

Pipes in series move the tanks alike, and differ in the heads close to them. So such a failure takes
its own heads at the probes, lowered by as much as the tanks lowered its neighbour's.
"""

from dataclasses import replace

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.failures.axes import PROBE_AXIS
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.large.evidence import Evidence, SearchFindings

# A failure may move a tank further than its neighbour does by the sum of this share of that, and of
# the second share of the tank's harmless deficit.
_FURTHER_SHARE = 0.1
_DEFICIT_SHARE = 0.1


class Precedents:
    """The failures of one task that were run, and came near to no harm."""

    def __init__(self, normal: NormalOperation) -> None:
        self._harmless_deficit_m = normal.margins.harmless_deficit_m
        self._harmless: list[Evidence] = []

    def remember(self, evidence: Evidence) -> None:
        """Keep a failure that has been searched, if it can stand for others."""
        did_harm = evidence.interrupts_or_nearly() or evidence.low_tanks()
        if not did_harm and not evidence.failure.first_effect.unpredictable:
            self._harmless.append(evidence)

    def findings_for(self, evidence: Evidence) -> SearchFindings | None:
        """Return the findings of a failure that has no runs, or None if it needs them."""
        if evidence.may_interrupt_at_once():
            return None
        for neighbour in self._harmless:
            if not self._moves_tanks_no_further(evidence, neighbour):
                continue
            by_tanks_m = np.maximum(
                neighbour.least_head_at_probes_m() - neighbour.least_head_m(), 0
            )
            least_head_m = evidence.least_head_at_probes_m() - by_tanks_m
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

    def _moves_tanks_no_further(self, evidence: Evidence, neighbour: Evidence) -> bool:
        if evidence.failure.case.repair_h != neighbour.failure.case.repair_h:
            return False
        if not set(evidence.failure.forecast.tanks_at_stake) <= set(
            neighbour.failure.forecast.tanks_at_stake
        ):
            return False
        allowed_m = (1 + _FURTHER_SHARE) * _moves_m(neighbour)
        allowed_m += _DEFICIT_SHARE * self._harmless_deficit_m
        return bool((_moves_m(evidence) <= allowed_m).all())


def _moves_m(evidence: Evidence) -> Floats:
    """Return the most that each tank would sink in a repair, and rise, as two rows."""
    failure = evidence.failure
    changes_m = failure.first_effect.rise_changes_m_per_s * failure.case.repair_s
    sinkings_m = (-changes_m).max(axis=PROBE_AXIS, initial=0)
    return np.array([sinkings_m, changes_m.max(axis=PROBE_AXIS, initial=0)])
