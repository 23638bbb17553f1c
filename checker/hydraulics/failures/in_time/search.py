"""The ways of choosing a failure's runs, from a survey of a few starts to all of them."""

import math

import numpy as np

from checker.hydraulics.failures.in_time.exposure import Exposure
from checker.hydraulics.failures.in_time.starts import Starts
from checker.hydraulics.failures.in_time.trials import Trials
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.results import NO_EPISODE
from checker.model.units import SECONDS_PER_HOUR

_FEWEST_SURVEY_RUNS, _FEWEST_SEARCH_RUNS, _MOST_EVEN_RUNS = 4, 12, 48
_SURVEY_SAMPLES_A_DAY, _SEARCH_SAMPLES_A_DAY = 24, 72
_SURVEYED_TANKS = 3
_NEAR_MISSES_FOLLOWED = 3
_GAPS_S = (1800, 900, 300)
_GAPS_IN_LARGE_MODELS_S = (2400, 900)


class Search:
    """Makes the runs of one failure."""

    def __init__(self, trials: Trials, exposure: Exposure, starts: Starts) -> None:
        self._trials, self._exposure, self._starts = trials, exposure, starts
        self._model, self._worst, self._repair_s = trials.model, trials.worst, trials.repair_s
        # So many repairs, end to end, cover the cycle.
        covering = math.ceil(self._model.timetable.cycle_s / self._repair_s)
        self._covering_runs = min(covering, _MOST_EVEN_RUNS)

    def survey(self) -> bool:
        """Run the hardest starts and a few even ones. Say whether all of them were safe."""
        trials, exposure = self._trials, self._exposure
        if not exposure.is_safe():
            return False
        self._run_the_hardest()
        if not exposure.is_safe():
            return False
        if not exposure.went_unnoticed():
            count = max(self._covering_runs, _FEWEST_SURVEY_RUNS)
            trials.take_means(self._starts.even(count), _SURVEY_SAMPLES_A_DAY)
        return exposure.is_safe()

    def _run_the_hardest(self) -> None:
        trials, exposure = self._trials, self._exposure
        strongest = trials.normal.probes[int(exposure.effect.strengths.argmax())]
        trials.run_from(strongest.time_s - self._repair_s // 2)
        for tank in exposure.disturbed_tanks[:_SURVEYED_TANKS]:
            lowest_s = self._starts.at_lowest_level(tank)
            trials.run_from(lowest_s)
            trials.run_from(lowest_s - self._repair_s // 2)

    def among_likely_starts(self) -> None:
        """Run from every hour of the cycle and every event, on the day of the lowest level."""
        self._trials.take_means(self._starts.even(_MOST_EVEN_RUNS), _SEARCH_SAMPLES_A_DAY)
        tanks: list[int | None] = [*self._tanks_at_stake()]
        for tank in tanks or [None]:
            for start_s in self._starts.likely(tank):
                self._trials.run_from(start_s)
        self._close_in(_GAPS_S)

    def among_hardest_starts(self) -> None:
        """The shorter search: cover the cycle once, and add the starts that drain tanks soonest."""
        trials = self._trials
        self._run_the_hardest()
        trials.shorten_recovery()
        count = max(self._covering_runs, _FEWEST_SEARCH_RUNS)
        trials.take_means(self._starts.even(count), _SURVEY_SAMPLES_A_DAY)
        for tank in self._tanks_at_stake():
            for start_s in self._starts.soonest_dry(tank):
                trials.run_from(start_s)
        self._run_those_that_harm_at_once()
        self._close_in(_GAPS_IN_LARGE_MODELS_S)

    def _run_those_that_harm_at_once(self) -> None:
        """Some failures do harm only while certain pumps run, which even starts may never meet."""
        for start_s in self._starts.of_each_arrangement:
            known = self._worst.interruptions
            if any(
                known.get(consumer, NO_EPISODE).hours * SECONDS_PER_HOUR < self._repair_s
                for consumer in self._trials.interrupted_at_once(start_s)
            ):
                self._trials.run_from(start_s)

    def among_all_starts(self) -> None:
        """Run from every hour and event of the whole window."""
        self._trials.take_means(self._starts.hourly, _SEARCH_SAMPLES_A_DAY)
        for start_s in self._starts.every_event():
            self._trials.run_from(start_s)
        self._close_in(_GAPS_S)

    def _tanks_at_stake(self) -> list[int]:
        exposure = self._exposure
        return list(dict.fromkeys([*exposure.endangered_tanks(), *exposure.disturbed_tanks[:1]]))

    def _close_in(self, gaps_s: tuple[int, ...]) -> None:
        """Try the starts close around the worst ones, and those that came nearest to harm."""
        trials = self._trials
        for start_s in self._starts.joining(self._repair_s, list(self._worst.interruptions)):
            trials.run_from(start_s)
        for start_s in sorted(self._aligned_starts()):
            trials.run_from(start_s)
        for gap_s in gaps_s:
            for centre_s in sorted(self._worst_starts() | self._near_misses()):
                trials.run_from(centre_s - gap_s)
                trials.run_from(centre_s + gap_s)

    def _aligned_starts(self) -> set[int]:
        """Where the start or the end of a repair has cut an interruption short, move the repair."""
        starts_s = set()
        for episode in self._worst.interruptions.values():
            ends_s = episode.begins_s + episode.hours * SECONDS_PER_HOUR
            repaired_s = episode.failure_starts_s + self._repair_s
            if episode.begins_s == episode.failure_starts_s and ends_s < repaired_s - 1:
                starts_s.add(round(ends_s) - self._repair_s)
            elif (
                episode.tank is None
                and episode.failure_starts_s < episode.begins_s < repaired_s <= ends_s + 1
            ):
                starts_s.add(round(episode.begins_s))
        return starts_s

    def _worst_starts(self) -> set[int]:
        """An interruption of exactly the repair time is the same from the starts around it."""
        return {
            int(episode.failure_starts_s)
            for episode in self._worst.interruptions.values()
            if round(episode.hours * SECONDS_PER_HOUR) != self._repair_s
        }

    def _near_misses(self) -> set[int]:
        """The starts that brought a tank nearest to empty, or a head nearest to an interruption."""
        worst, exposure, tanks = self._worst, self._exposure, self._model.tanks
        starts_s = {
            int(worst.least_level_start_s[tank])
            for tank in exposure.endangered_tanks()
            if worst.least_level_m[tank] > tanks[tank].min_level_m + 1e-6
        }
        spare_m = worst.least_head_m - interruption_heads(self._model.consumers.required_heads_m)
        near = np.flatnonzero(exposure.endangered_consumers() & (spare_m > 0))
        nearest = near[np.argsort(spare_m[near], kind="stable")[:_NEAR_MISSES_FOLLOWED]]
        return starts_s | set(worst.least_head_start_s[nearest].tolist())
