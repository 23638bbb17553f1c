"""Lists the moments of normal operation from which a failure may be run.

A window of weeks has far more hours than can be run for every failure, so each method here picks a
subset for one purpose. For a mean, the starts are spread evenly over the hours of the cycle and
over the stored water. For the worst case, they are where harm tends to be greatest: at a tank's
lowest level, at a switching of pumps, and next to a normal interruption.

An *event* is a switching of a link or a low point of a tank. A link's *place* is its position in
`model.switched`, and so in a moment's statuses. The lists depend only on the season, so all its
failures share them.
"""

import math
from collections.abc import Hashable
from functools import cached_property

import numpy as np

from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.grades import INTERRUPTED
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.model.units import SECONDS_PER_HOUR

# The fractional parts of its multiples fall evenly between 0 and 1, however many are taken.
GOLDEN_SHARE = (math.sqrt(5) - 1) / 2

_JUST_BEFORE_S = 60
_MOST_DRIFTED_HOURS = 7 * 24


class FailureStarts:
    """Chooses starts in one season's window. Each is a time in seconds."""

    def __init__(self, model: PreparedModel, normal: NormalOperation) -> None:
        self._model = model
        self._normal = normal
        self._cycle_s = model.timetable.cycle_s
        self.hourly = list(range(int(normal.edges_s[0]), int(normal.edges_s[-1]), SECONDS_PER_HOUR))
        self._likely_by_tank: dict[int | None, list[int]] = {}

    def shifts_to_alike_s(self, start_s: int) -> list[int]:
        """Return the times from a start to all in the window that are just like it, and 0."""
        own = self._round_at(start_s)
        firsts = self._first_alike_rounds
        alike = [number for number, first in enumerate(firsts) if first == firsts[own]]
        return [(number - own) * self._cycle_s for number in alike]

    def first_alike_s(self, start_s: int) -> int:
        """Return the first start in the window that is just like one at any time."""
        own = self._round_at(start_s)
        shift_s = (self._first_alike_rounds[own] - own) * self._cycle_s
        return self._normal.time_in_window(start_s) + shift_s

    def _round_at(self, time_s: int) -> int:
        return (self._normal.time_in_window(time_s) - self.hourly[0]) // self._cycle_s

    @cached_property
    def _first_alike_rounds(self) -> list[int]:
        """By cycle of the window: the first that begins in the same state."""
        normal = self._normal
        times_s = range(self.hourly[0], self.hourly[0] + normal.length_s, self._cycle_s)
        moments = [normal.moment_at(time_s) for time_s in times_s]
        firsts: list[int] = []
        for number, moment in enumerate(moments):
            alike = (
                first
                for first in dict.fromkeys(firsts)
                if moments[first].statuses == moment.statuses
                and np.allclose(moments[first].levels_m, moment.levels_m, 0, NEGLIGIBLE_M)
            )
            firsts.append(next(alike, number))
        return firsts

    def evenly_spread(self, count: int) -> list[int]:
        """Return starts that stand for all: spread over the cycle, and over the stored water."""
        if count >= len(self.hourly):
            return self.hourly
        starts_by_hour = self._hourly_by_hour_of_cycle
        chosen = []
        for number in range(count):
            same_hour = starts_by_hour[number * len(starts_by_hour) // count]
            # From 0 for the day with the least in store, to 1 for the day with the most.
            if len(starts_by_hour) == 1:
                storage_rank = (number + 0.5) / count
            else:
                storage_rank = (number + 1) * GOLDEN_SHARE % 1
            chosen.append(same_hour[int(storage_rank * len(same_hour))])
        return chosen

    def at_lowest_level(self, tank: int) -> int:
        """Return the moment at which a tank holds least."""
        return int(self._normal.edges_s[self._normal.levels_m[:-1, tank].argmin()])

    def at_every_event(self) -> list[int]:
        """Return every switching of a link, and every low point of a tank."""
        events = self._switchings(list(range(len(self._model.switched))))
        for tank in range(len(self._model.tanks)):
            events += self._low_points(tank)
        return events

    def likely_worst(self, tank: int | None) -> list[int]:
        """Return every hour and event that matters to a failure that bears on one tank, or on none.

        Of the starts that share their hour of the cycle and the states of the links that matter,
        only the one with the lowest level is kept.
        """
        if tank not in self._likely_by_tank:
            places = self._places_that_matter(tank)
            events = self._switchings(places)
            if tank is not None:
                events += self._low_points(tank)
            self._likely_by_tank[tank] = [
                *self._lowest_of_alike(self.hourly, tank, places),
                *self._lowest_of_alike(events, tank, places),
            ]
        return self._likely_by_tank[tank]

    def drifted_lows(self, tank: int) -> list[SnapshotConditions]:
        """Return each hour of the cycle with a tank at the level at which its pump starts.

        Where pumps drift against the clock, that state comes at any hour in the end, although the
        window may have it at only some. A model that repeats itself has no such states.
        """
        model, normal = self._model, self._normal
        places = [
            at for at, link in enumerate(model.switched) if link in model.tanks[tank].switches
        ]
        switchings = [normal.moment_at(time_s) for time_s in self._switchings(places)]
        if normal.repeats or not switchings:
            return []
        low = min(switchings, key=lambda moment: moment.levels_m[tank])
        hours = math.ceil(self._cycle_s / SECONDS_PER_HOUR)
        states = []
        for start_s in self.hourly[: min(hours, _MOST_DRIFTED_HOURS)]:
            usual = normal.moment_at(start_s)
            levels_m, statuses = list(usual.levels_m), list(usual.statuses)
            levels_m[tank] = low.levels_m[tank]
            for place in places:
                statuses[place] = low.statuses[place]
            states.append(SnapshotConditions(usual.time_s, tuple(levels_m), tuple(statuses)))
        return states

    def next_to_normal_interruptions(self, repair_s: int, consumers: list[int]) -> list[int]:
        """Return starts whose repair just touches the longest normal interruptions of consumers."""
        # For each side of an interruption and hour of the cycle: the longest one, and its start.
        longest: dict[tuple[str, int], tuple[float, int]] = {}
        for consumer in consumers:
            for interval in self._normal.shortages(consumer, INTERRUPTED):
                if not math.isfinite(interval.ends_s):
                    continue
                after_s = int(interval.ends_s)
                before_s = int(interval.begins_s - repair_s)
                for side, start_s in (("after", after_s), ("before", before_s)):
                    key = (side, self._hour_of_cycle(start_s))
                    longest[key] = max(longest.get(key, (0, 0)), (interval.hours, start_s))
        return [start_s for _, start_s in sorted(longest.values(), reverse=True)]

    def _hour_of_cycle(self, time_s: int) -> int:
        return time_s % self._cycle_s // SECONDS_PER_HOUR

    @cached_property
    def _hourly_by_hour_of_cycle(self) -> list[list[int]]:
        """The hourly starts for each hour of the cycle, those with least stored water first."""
        areas_m2 = np.array([tank.area_m2 for tank in self._model.tanks])

        def stored_m3(start_s: int) -> float:
            return float(areas_m2 @ self._normal.moment_at(start_s).levels_m)

        by_hour: dict[int, list[int]] = {}
        for start_s in self.hourly:
            by_hour.setdefault(self._hour_of_cycle(start_s), []).append(start_s)
        return [sorted(by_hour[hour], key=stored_m3) for hour in sorted(by_hour)]

    def _places_that_matter(self, tank: int | None) -> list[int]:
        """Return the places of the links that this tank switches, or that no tank switches."""
        model = self._model
        own_links = frozenset() if tank is None else model.tanks[tank].switches
        return [
            place
            for place, link in enumerate(model.switched)
            if link in own_links or link not in model.switched_by_levels
        ]

    def _switchings(self, places: list[int]) -> list[int]:
        """Return the moments at which any of some links changes, and the moments just before."""
        moments = self._normal.moments
        starts_s = []
        # The window is a cycle, so its last moment comes before its first.
        for before, after in zip([moments[-1], *moments], moments, strict=False):
            if any(before.statuses[place] != after.statuses[place] for place in places):
                starts_s.append(after.time_s)
                starts_s.append(self._normal.time_in_window(after.time_s - _JUST_BEFORE_S))
        return starts_s

    def _low_points(self, tank: int) -> list[int]:
        """Return the moments at which a tank stops falling."""
        levels_m = self._normal.levels_m[:-1, tank]
        is_low = (levels_m < np.roll(levels_m, 1)) & (levels_m <= np.roll(levels_m, -1))
        lows_s: list[int] = self._normal.edges_s[:-1][is_low].tolist()
        return lows_s

    def _lowest_of_alike(
        self, starts_s: list[int], tank: int | None, places: list[int]
    ) -> list[int]:
        """Keep the start with the lowest level for each hour of the cycle and state of some links.

        With no tank given, the level is the sum over all the tanks.
        """
        # The lowest level, and its start.
        lowest: dict[Hashable, tuple[float, int]] = {}
        for start_s in starts_s:
            moment = self._normal.moment_at(start_s)
            key = (self._hour_of_cycle(start_s), *(moment.statuses[place] for place in places))
            level_m = sum(moment.levels_m) if tank is None else moment.levels_m[tank]
            lowest[key] = min(lowest.get(key, (math.inf, 0)), (level_m, start_s))
        return [start_s for _, start_s in lowest.values()]
