"""How far the failures that were not solved could move each consumer's figures, in one season."""

import math
from collections.abc import Sequence

import numpy as np

from checker.hydraulics.results import LONGEST_RECOVERY_H
from checker.language.messages import Message
from checker.reliability.failures import Failure
from checker.reliability.network.pressure.states import SolvedFailures

_REASONS = {"not_converged": "reason.unsolved", "no_repair_time": "reason.no_repair_time"}


class Unsolved:
    """At worst, each interrupts everyone that it can reach for as long as a run could show.

    The arrays are by consumer, and are 0 for one that no such failure can reach.
    """

    def __init__(
        self,
        failures: Sequence[Failure],
        solved: SolvedFailures,
        season: int,
        failure_factor: float,
    ) -> None:
        normal = solved.solution.normal[season].shortfall
        count = len(normal.consumers)
        self.rate_per_year, self.hours_per_year, self.longest_h = (
            np.zeros(count) for _ in range(3)
        )
        self.by_single, self.by_pipe = np.zeros(count, bool), np.zeros(count, bool)
        # It may join a shortage of normal operation at either end.
        joined_h = 2 * np.array([episode.hours for episode in normal.interruptions])
        after_h = LONGEST_RECOVERY_H if solved.solution.in_time else 0
        self._districts = solved.solution.districts
        # By district and cause, the elements whose failure is not known.
        names: dict[int, dict[str, list[str]]] = {}
        for index, outcome in solved.outcomes.items():
            if outcome.unknown is None:
                continue
            failure, reached = failures[index], np.isin(self._districts, list(outcome.districts))
            hours = _or_infinite(failure.repair_h) + after_h + joined_h[reached]
            if rate := _or_infinite(failure.rate_per_year * failure_factor):
                self.rate_per_year[reached] += rate
                self.hours_per_year[reached] += rate * hours
            if failure.single:
                self.longest_h[reached] = np.maximum(self.longest_h[reached], hours)
                self.by_single |= reached
            if failure.kind == "pipe":
                self.by_pipe |= reached
            for district in outcome.districts:
                names.setdefault(district, {}).setdefault(outcome.unknown, []).append(failure.id)
        self._reasons: dict[int, Message] = {}
        for district, by_cause in names.items():
            cause, ids = next(iter(by_cause.items()))
            self._reasons[district] = Message(_REASONS[cause], states=list(dict.fromkeys(ids)))

    def reason(self, consumer: int) -> Message | None:
        """Why a consumer's figures are not certain, if they are not."""
        return self._reasons.get(int(self._districts[consumer])) if self._reasons else None


def _or_infinite(value: float) -> float:
    return math.inf if math.isnan(value) else value
