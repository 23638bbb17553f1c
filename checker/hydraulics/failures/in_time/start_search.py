"""Decides from which starts one failure is run, from a survey of a few to a search of them all.

A *survey* runs the hardest starts and a few even ones, and stops as soon as anything comes near to
harm. A *search* looks for the start that gives each consumer its longest interruption. It runs a
list of candidates, and then closes in by a local search: it runs the starts to either side of the
worst so far, at ever smaller offsets. The two searches differ in their candidates.

The runs from evenly spread starts also give the mean shares of time short and interrupted. Nothing
is returned from here: all that the runs show is gathered in the FailureRunSet.
"""

import math

import numpy as np

from checker.hydraulics.failures.in_time.margin_check import MarginCheck
from checker.hydraulics.failures.in_time.run_set import FailureRunSet
from checker.hydraulics.failures.in_time.starts import FailureStarts
from checker.hydraulics.grades import interruption_heads
from checker.model.units import SECONDS_PER_HOUR

# How many evenly spread starts are run.
_FEWEST_SURVEY_RUNS = 4
_MOST_EVEN_RUNS = 48
# At how many moments for each day of the cycle the levels of demand are solved.
_FEW_SAMPLES_PER_DAY = 24
_MANY_SAMPLES_PER_DAY = 72

_SURVEYED_TANKS = 3
_NEAR_MISSES_FOLLOWED = 3
# The offsets at which a search closes in.
_OFFSETS_S = (1800, 900, 300)
# A tank within this of its least level has run dry.
_DRY_WITHIN_M = 1e-6


class WorstStartSearch:
    """Chooses and makes the runs of one failure. Any of them may raise NotConverged."""

    def __init__(self, runs: FailureRunSet, check: MarginCheck, starts: FailureStarts) -> None:
        self._runs = runs
        self._check = check
        self._starts = starts
        self._model = runs.model
        self._worst = runs.worst
        self._repair_s = runs.repair_s
        # So many repairs, end to end, cover the cycle.
        covering_runs = math.ceil(self._model.timetable.cycle_s / self._repair_s)
        self._covering_runs = min(covering_runs, _MOST_EVEN_RUNS)

    def survey(self) -> bool:
        """Run the hardest starts and a few even ones, and return whether all of them were safe."""
        if not self._check.is_safe():
            return False
        self._run_hardest_starts()
        if not self._check.is_safe():
            return False
        if not self._check.runs_are_unnoticed():
            count = max(self._covering_runs, _FEWEST_SURVEY_RUNS)
            self._runs.find_mean_shares(self._starts.evenly_spread(count), _FEW_SAMPLES_PER_DAY)
        return self._check.is_safe()

    def search_likely_starts(self) -> None:
        """Run from every hour of the cycle and every event, each on the day of the lowest level."""
        even_starts_s = self._starts.evenly_spread(_MOST_EVEN_RUNS)
        self._runs.find_mean_shares(even_starts_s, _MANY_SAMPLES_PER_DAY)
        tanks = self._tanks_at_stake()
        for tank in tanks:
            self._run_from_each(self._starts.likely_worst(tank))
        if not tanks:
            self._run_from_each(self._starts.likely_worst(tank=None))
        self._close_in()
        self._run_drifted_lows()

    def search_all_starts(self) -> None:
        """Run from every hour and every event of the whole window."""
        self._runs.find_mean_shares(self._starts.hourly, _MANY_SAMPLES_PER_DAY)
        self._run_from_each(self._starts.at_every_event())
        self._close_in()
        self._run_drifted_lows()

    def _run_drifted_lows(self) -> None:
        for tank in self._check.endangered_tanks():
            self._runs.run_drifted(self._starts.drifted_lows(tank))

    def _run_from_each(self, starts_s: list[int]) -> None:
        for start_s in starts_s:
            self._runs.run_from(start_s)

    def _run_hardest_starts(self) -> None:
        """Run repairs around the hardest probe, and around the lows of the disturbed tanks."""
        half_repair_s = self._repair_s // 2
        hardest_probe = self._runs.normal.probes[int(self._check.first_effect.severities.argmax())]
        self._runs.run_from(hardest_probe.time_s - half_repair_s)
        for tank in self._check.disturbed_tanks[:_SURVEYED_TANKS]:
            lowest_s = self._starts.at_lowest_level(tank)
            self._run_from_each([lowest_s, lowest_s - half_repair_s])

    def _tanks_at_stake(self) -> list[int]:
        """Return the endangered tanks, and the most disturbed one."""
        most_disturbed = self._check.disturbed_tanks[:1]
        return list(dict.fromkeys([*self._check.endangered_tanks(), *most_disturbed]))

    def _close_in(self) -> None:
        """Run the starts close around the worst ones, and around those that came near to harm."""
        interrupted = list(self._worst.interruptions)
        self._run_from_each(self._starts.next_to_normal_interruptions(self._repair_s, interrupted))
        self._run_from_each(sorted(self._realigned_starts()))
        for offset_s in _OFFSETS_S:
            # The worst starts are found afresh for each offset, since the last may have moved them.
            for centre_s in sorted(self._worst_starts() | self._near_miss_starts()):
                self._run_from_each([centre_s - offset_s, centre_s + offset_s])

    def _realigned_starts(self) -> set[int]:
        """Return starts that move a repair whose start or end has cut an interruption short."""
        starts_s = set()
        for episode in self._worst.interruptions.values():
            ends_s = episode.begins_s + episode.hours * SECONDS_PER_HOUR
            repaired_s = episode.failure_starts_s + self._repair_s
            # The ends are compared to within a second.
            begins_with_failure = episode.begins_s == episode.failure_starts_s
            begins_during_repair = episode.failure_starts_s < episode.begins_s < repaired_s
            if begins_with_failure and ends_s < repaired_s - 1:
                # An earlier failure may interrupt sooner. Let the repair end with the interruption.
                starts_s.add(round(ends_s) - self._repair_s)
            elif episode.tank is None and begins_during_repair and repaired_s <= ends_s + 1:
                # A later repair may interrupt for longer, if no tank had to run dry first. Let the
                # failure start with the interruption.
                starts_s.add(round(episode.begins_s))
        return starts_s

    def _worst_starts(self) -> set[int]:
        """Return the starts of the longest interruptions.

        One that lasts exactly the repair time is left out: the starts around it give the same.
        """
        return {
            int(episode.failure_starts_s)
            for episode in self._worst.interruptions.values()
            if round(episode.hours * SECONDS_PER_HOUR) != self._repair_s
        }

    def _near_miss_starts(self) -> set[int]:
        """Return the starts that nearly emptied a tank, or nearly interrupted a consumer."""
        worst = self._worst
        starts_s = set()
        for tank in self._check.endangered_tanks():
            if worst.least_level_m[tank] > self._model.tanks[tank].min_level_m + _DRY_WITHIN_M:
                starts_s.add(int(worst.least_level_start_s[tank]))

        spare_m = worst.least_head_m - interruption_heads(self._model.consumers.required_heads_m)
        near = np.flatnonzero(self._check.endangered_consumers() & (spare_m > 0))
        nearest = near[np.argsort(spare_m[near], kind="stable")[:_NEAR_MISSES_FOLLOWED]]
        return starts_s | set(worst.least_head_start_s[nearest].tolist())
