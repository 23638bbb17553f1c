"""Bounds how far the failures that were not solved could move each consumer's figures.

A failure that leads a consumer's water across a broken siphon counts as unsolved for that consumer.
"""

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from checker.hydraulics.results import LONGEST_RECOVERY_H
from checker.language.messages import Message
from checker.reliability.failures import Failure
from checker.reliability.network.pressure.siphons import siphon_reason
from checker.reliability.network.pressure.states import SolvedFailures

_REASONS = {"not_converged": "reason.unsolved", "no_repair_time": "reason.no_repair_time"}


class UnsolvedHarm:
    """The most that the unsolved failures could add to each consumer's figures in one season.

    At worst, such a failure interrupts every consumer in the districts that it touches, for as long
    as a run could show. The arrays are by consumer, and are 0 for one that none of them can reach.
    """

    def __init__(
        self,
        failures: Sequence[Failure],
        solved: SolvedFailures,
        season: int,
        failure_factor: float,
    ) -> None:
        normal = solved.solution.normal[season].shortfall
        consumer_count = len(normal.consumers)
        self.rate_per_year = np.zeros(consumer_count)
        self.hours_per_year = np.zeros(consumer_count)
        self.longest_h = np.zeros(consumer_count)
        # Whether the unsolved failure of any one element reaches it, and whether a pipe's does.
        self.reached_by_single = np.zeros(consumer_count, bool)
        self.reached_by_pipe = np.zeros(consumer_count, bool)
        self._districts = solved.solution.districts
        self._crests: dict[int, int] = {}
        self._crest_ids = solved.solution.crest_ids
        self._reasons = _reasons_by_district(failures, solved)

        # An interruption may join one of normal operation at either end, and outlast the repair.
        joined_h = 2 * np.array([episode.hours for episode in normal.interruptions])
        recovery_h = np.full(consumer_count, LONGEST_RECOVERY_H if solved.solution.in_time else 0)
        recovery_h[solved.solution.normal[season].needing_no_tank] = 0
        for index, outcome in solved.outcomes.items():
            if outcome.unknown is None and not outcome.crests:
                continue
            failure = failures[index]
            reached = np.isin(self._districts, list(outcome.districts))
            reached[list(outcome.crests)] = True
            self._crests = outcome.crests | self._crests
            hours = _infinite_if_unknown(failure.repair_h) + (recovery_h + joined_h)[reached]
            rate = _infinite_if_unknown(failure.rate_per_year * failure_factor)
            if rate != 0:
                self.rate_per_year[reached] += rate
                self.hours_per_year[reached] += rate * hours
            if failure.single:
                self.longest_h[reached] = np.maximum(self.longest_h[reached], hours)
                self.reached_by_single |= reached
            if failure.kind == "pipe":
                self.reached_by_pipe |= reached

    def reason(self, consumer: int) -> Message | None:
        """Return why a consumer's figures are uncertain, or None if they are not."""
        if self._reasons and (reason := self._reasons.get(int(self._districts[consumer]))):
            return reason
        if consumer in self._crests:
            return siphon_reason(self._crest_ids[self._crests[consumer]])
        return None


def _reasons_by_district(failures: Sequence[Failure], solved: SolvedFailures) -> dict[int, Message]:
    """Name for each district the first cause of an unsolved failure, with all that share it."""
    first_causes: dict[int, str] = {}
    element_ids: defaultdict[int, list[str]] = defaultdict(list)
    for index, outcome in solved.outcomes.items():
        if outcome.unknown is None:
            continue
        for district in outcome.districts:
            first_cause = first_causes.setdefault(district, outcome.unknown)
            if outcome.unknown == first_cause:
                element_ids[district].append(failures[index].id)
    return {
        district: Message(_REASONS[cause], states=list(dict.fromkeys(element_ids[district])))
        for district, cause in first_causes.items()
    }


def _infinite_if_unknown(value: float) -> float:
    return math.inf if math.isnan(value) else value
