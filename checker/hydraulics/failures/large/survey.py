"""Tries one failure in the sketch from many starts, and picks those that are worth a whole run.

Each consumer and tank has its own worst start. The survey climbs towards those, and puts them
forward in the order of the harm that they add to the starts that have been run.
"""

import math

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.failures.in_time.season_tools import SeasonTools
from checker.hydraulics.failures.large.probing import ProbedFailure
from checker.hydraulics.failures.large.scouting import Scout
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR

# Less harm than this is far from an interruption.
NEAR_SHARE = 2 / 3
# A start is worth a run if it adds more than this to some harm. Nothing counts for more than the
# second figure, and a tank counts as so many consumers.
_NOTABLE_GAIN = 0.2
_WEIGHTIEST_GAIN = 2.0
_TANK_WEIGHT = 5
# The climb tries these distances from the worst starts, in turn.
_OFFSETS_S = (2 * SECONDS_PER_HOUR, SECONDS_PER_HOUR, 1200)
_MOST_OTHER_CYCLES = 3
_MOST_PEAKS = 8
# In (start, consumer or tank).
_START_AXIS = 0


class Survey:
    """The sightings of one failure in one season."""

    def __init__(self, tools: SeasonTools, scout: Scout, failure: ProbedFailure) -> None:
        cut_off = failure.cut_off
        self._starts = tools.starts
        self._scout = scout
        self._failure = failure
        self._cycle_s = tools.model.timetable.cycle_s
        self._window_s = tools.normal.length_s
        self._weights = np.append(np.ones(len(cut_off)), [_TANK_WEIGHT] * len(tools.model.tanks))
        # By start: the harm to each consumer, and then to each tank.
        self._harms: dict[int, Floats] = {}
        self._asked: set[int] = set()
        # The starts of the scan, which stand for all.
        self._even_s: list[int] = []
        # By consumer and by tank, over all the sightings.
        self.longest_h = np.zeros(len(cut_off))
        self.least_level_m = np.full(len(tools.model.tanks), np.inf)
        self.deficit_m = np.zeros(len(tools.model.tanks))

    @property
    def is_alarming(self) -> bool:
        """Whether any start has come near to harm."""
        return any(harms.max() > NEAR_SHARE for harms in self._harms.values())

    @property
    def unsolved_starts_s(self) -> list[int]:
        """The starts from which the sketch did not converge."""
        return sorted(self._asked - self._harms.keys())

    def look(self, starts_s: list[int]) -> None:
        """Run the sketch from those of some starts that are new."""
        new_s = dict.fromkeys(map(self._starts.first_alike_s, starts_s)).keys() - self._asked
        self._asked |= new_s
        case, cut_off, _, forecast = self._failure
        for sighting in self._scout.look(case, cut_off, sorted(new_s), forecast.tanks_at_stake):
            self._harms[sighting.start_s] = sighting.harms
            hours = sighting.harms[: len(self.longest_h)] - 1
            np.maximum(self.longest_h, hours, out=self.longest_h)
            np.minimum(self.least_level_m, sighting.least_level_m, out=self.least_level_m)
            np.maximum(self.deficit_m, sighting.deficit_m, out=self.deficit_m)

    def scan(self, even_count: int, climbing_count: int) -> None:
        """Look from starts that are evenly spread, and then from some more around the worst."""
        self._even_s = self._starts.evenly_spread(even_count)
        self.look(self._even_s)
        most = len(self._asked) + climbing_count
        # The same hour of another cycle finds the tanks at other levels.
        cycles_s = range(self._cycle_s, self._window_s, self._cycle_s)
        rounds_s = [list(cycles_s[:_MOST_OTHER_CYCLES])]
        rounds_s += [[-offset_s, offset_s] for offset_s in _OFFSETS_S]
        for number, offsets_s in enumerate(rounds_s):
            # Each round leaves those after it their share of the looks.
            share = (most - len(self._asked)) // (len(rounds_s) - number)
            peaks_s = self._peaks_s(min(max(share // max(len(offsets_s), 1), 1), _MOST_PEAKS))
            self.look([peak_s + offset_s for peak_s in peaks_s for offset_s in offsets_s])

    def next_start_s(self, tried_s: list[int]) -> int | None:
        """Return the start that adds most to the harm of some others, or None if none adds any."""
        self.look(tried_s)
        peaks_s = self._peaks_s(1, [self._starts.first_alike_s(each) for each in tried_s])
        return peaks_s[0] if peaks_s else None

    def runner_up_s(self, tried_s: list[int], found_h: Floats) -> int | None:
        """Return another start for those whom the runs have interrupted for less than was sighted.

        The worst start often lies at an edge, which the sketch may have put a little too far on.
        """
        consumers = np.flatnonzero((found_h > 0) & (self.longest_h > found_h + _NOTABLE_GAIN))
        tried = set(map(self._starts.first_alike_s, tried_s))
        gains = {
            start_s: np.maximum(harms[consumers] - 1 - found_h[consumers] - _NOTABLE_GAIN, 0).sum()
            for start_s, harms in self._harms.items()
            if start_s not in tried
        }
        return max(gains, key=gains.__getitem__) if any(gains.values()) else None

    def hours_beyond(self, tried_s: list[int]) -> Floats:
        """Return each consumer's longest sighted interruption, or 0 if some starts show as much."""
        self.look(tried_s)
        tried_h = np.zeros(len(self.longest_h))
        for start_s in self._harms.keys() & set(tried_s):
            tried_h = np.maximum(tried_h, self._harms[start_s][: len(tried_h)] - 1)
        return np.where(self.longest_h > tried_h + _NOTABLE_GAIN, self.longest_h, 0)

    def typical_starts_s(self, count: int) -> list[int]:
        """Return a few starts, evenly spread, whose mean harm is most like that of the scan."""
        # Starts that are whole days apart would all have the same hour.
        while math.gcd(count, math.ceil(self._cycle_s / SECONDS_PER_DAY)) > 1:
            count += 1
        even_s = [self._starts.first_alike_s(start_s) for start_s in self._even_s]
        even_s = [start_s for start_s in even_s if start_s in self._harms]
        if len(even_s) < 2 * count:
            return self._starts.evenly_spread(count)
        hours = np.maximum(np.array([self._harms[start_s] for start_s in even_s]) - 1, 0)
        is_harmed = hours.any(axis=_START_AXIS)
        hours = hours[:, is_harmed]
        mean_h = hours.mean(axis=_START_AXIS)

        def unlikeness(places: list[int]) -> float:
            errors_h = hours[places].mean(axis=_START_AXIS) - mean_h
            return float(np.abs(errors_h) @ self._weights[is_harmed])

        spaced = [number * len(even_s) // count for number in range(count)]
        choices = [[place + first for place in spaced] for first in range(len(even_s) // count)]
        return [even_s[place] for place in min(choices, key=unlikeness)]

    def _peaks_s(self, count: int, tried_s: list[int] | None = None) -> list[int]:
        """Return up to so many starts, each of which adds most to the harm of those before it."""
        if not self._harms:
            return []
        starts_s = list(self._harms)
        harms = np.array(list(self._harms.values()))
        is_near = harms.max(axis=_START_AXIS) > NEAR_SHARE
        harms = harms[:, is_near]
        tried = np.isin(starts_s, tried_s or [])
        reached = harms[tried].max(axis=_START_AXIS, initial=0)
        peaks_s: list[int] = []
        while len(peaks_s) < count:
            gains = np.minimum(harms - reached, _WEIGHTIEST_GAIN)
            gains[(gains <= _NOTABLE_GAIN) | (harms <= NEAR_SHARE)] = 0
            # Between starts that all gain the most that counts, the greater harm decides.
            scores = (gains * (1 + harms / 100)) @ self._weights[is_near]
            if not scores.any():
                break
            peaks_s.append(starts_s[scores.argmax()])
            reached = np.maximum(reached, harms[scores.argmax()])
        return peaks_s
