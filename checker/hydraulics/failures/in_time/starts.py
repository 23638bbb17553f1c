"""The moments of normal operation from which a failure is run."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby

import numpy as np

from checker.hydraulics.engine.connectivity import Statuses
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.grades import INTERRUPTED
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.model.units import SECONDS_PER_HOUR

_JUST_BEFORE_S = 60
_HARDEST_STARTS = 4
_APART_S = 2 * SECONDS_PER_HOUR
# Its multiples fall evenly between 0 and 1, however many are taken.
GOLDEN_SHARE = (math.sqrt(5) - 1) / 2


class Starts:
    """Chooses starts in one season's window."""

    def __init__(self, model: PreparedModel, normal: NormalOperation) -> None:
        self._model, self._normal = model, normal
        self._cycle_s = model.timetable.cycle_s
        first_s, last_s = int(normal.edges_s[0]), int(normal.edges_s[-1])
        self.hourly = list(range(first_s, last_s, SECONDS_PER_HOUR))
        self._of_tank: dict[int | None, list[int]] = {}
        self._soonest_dry: dict[int, list[int]] = {}

    def _hour_of_cycle(self, time_s: int) -> int:
        return time_s % self._cycle_s // SECONDS_PER_HOUR

    @cached_property
    def _by_hour_and_storage(self) -> list[list[int]]:
        """The hourly starts by their hour of the cycle, those with least stored water first."""
        areas_m2 = np.array([tank.area_m2 for tank in self._model.tanks])
        by_hour: dict[int, list[tuple[float, int]]] = {}
        for time_s in self.hourly:
            stored_m3 = float(areas_m2 @ self._normal.moment_at(time_s).levels_m)
            by_hour.setdefault(self._hour_of_cycle(time_s), []).append((stored_m3, time_s))
        return [[time_s for _, time_s in sorted(by_hour[hour])] for hour in sorted(by_hour)]

    def even(self, count: int) -> list[int]:
        """Starts that stand for all: spread evenly over the cycle, and over the stored water."""
        if count >= len(self.hourly):
            return self.hourly
        hours, chosen = self._by_hour_and_storage, []
        for number in range(count):
            alike = hours[number * len(hours) // count]
            rank = (number + 0.5) / count if len(hours) == 1 else (number + 1) * GOLDEN_SHARE % 1
            chosen.append(alike[int(rank * len(alike))])
        return chosen

    def at_lowest_level(self, tank: int) -> int:
        """The moment at which a tank holds least."""
        return int(self._normal.edges_s[self._normal.levels_m[:-1, tank].argmin()])

    def every_event(self) -> list[int]:
        """Every switching of a link, and every low point of a tank."""
        events = list(self._switchings(list(range(len(self._model.switched)))))
        for tank in range(len(self._model.tanks)):
            events += self._low_points(tank)
        return events

    @cached_property
    def of_each_arrangement(self) -> list[int]:
        """For each way in which the links are switched, the beginnings of its longest stays."""
        moments, edges_s = self._normal.moments, self._normal.edges_s
        stays: dict[Statuses, list[tuple[int, int]]] = {}
        for statuses, group in groupby(range(len(moments)), lambda step: moments[step].statuses):
            steps = list(group)
            begins_s, ends_s = int(edges_s[steps[0]]), int(edges_s[steps[-1] + 1])
            stays.setdefault(statuses, []).append((ends_s - begins_s, begins_s))
        starts_s = []
        for alike in stays.values():
            starts_s += [begins_s for _, begins_s in sorted(alike)[-_HARDEST_STARTS:]]
        return starts_s

    def soonest_dry(self, tank: int) -> list[int]:
        """The few starts, well apart, from which a tank's consumers would empty it soonest."""
        if tank not in self._soonest_dry:
            model, normal = self._model, self._normal
            starts_s = np.array(sorted({*self.hourly, *self._low_points(tank)}))
            levels_m = np.interp(starts_s, normal.edges_s, normal.levels_m[:, tank])
            stored_m3 = (levels_m - model.tanks[tank].min_level_m) * model.tanks[tank].area_m2
            # A consumer draws on the tank in the measure that its head follows the tank's level.
            draws = normal.margins.influence[tank] @ model.consumers.demands
            edges_s = np.append(normal.edges_s[:-1], normal.edges_s + normal.length_s)
            factors = model.timetable.factors_over(edges_s[:-1], normal.demand_factor)
            m3_per_s = np.maximum(factors @ draws * model.litres_per_s / 1000, 1e-9)
            drawn_m3 = np.append(0, np.cumsum(m3_per_s * np.diff(edges_s)))
            dry_s = np.interp(np.interp(starts_s, edges_s, drawn_m3) + stored_m3, drawn_m3, edges_s)
            lasts_s = np.where(dry_s < edges_s[-1], dry_s - starts_s, np.inf)
            # The tank may also feed other tanks, so the lowest levels are tried too.
            soonest = _first_apart(starts_s[np.lexsort((levels_m, lasts_s))].tolist())
            lowest = _first_apart(starts_s[np.lexsort((lasts_s, levels_m))].tolist())
            self._soonest_dry[tank] = soonest + lowest
        return self._soonest_dry[tank]

    def likely(self, tank: int | None) -> list[int]:
        """Every hour and event that matters to a failure which bears on one tank, or on none.

        Of the starts that share their hour of the cycle and the states of the links that matter,
        only the one with the lowest level is kept.
        """
        if tank not in self._of_tank:
            model, places = self._model, []
            for place, link in enumerate(model.switched):
                if link not in model.switched_by_levels or (
                    tank is not None and link in model.tanks[tank].switches
                ):
                    places.append(place)
            events = list(self._switchings(places))
            if tank is not None:
                events += self._low_points(tank)
            self._of_tank[tank] = [
                *self._lowest_of_alike(self.hourly, tank, places),
                *self._lowest_of_alike(events, tank, places),
            ]
        return self._of_tank[tank]

    def joining(self, repair_s: int, consumers: list[int]) -> list[int]:
        """Starts at which a repair just touches a consumer's longest normal interruptions."""
        longest: dict[tuple[bool, int], tuple[float, int]] = {}
        for consumer in consumers:
            for span in self._normal.shortages(consumer, INTERRUPTED):
                if math.isfinite(span.ends_s):
                    for follows, start_s in (
                        (True, span.ends_s),
                        (False, span.begins_s - repair_s),
                    ):
                        key = (follows, self._hour_of_cycle(int(start_s)))
                        longest[key] = max(longest.get(key, (0, 0)), (span.hours, int(start_s)))
        ranked = sorted(longest.values(), reverse=True)
        return [
            start_s for _, start_s in (ranked if self._model.is_small else ranked[:_HARDEST_STARTS])
        ]

    def _switchings(self, places: list[int]) -> Iterator[int]:
        """The moments at which any of some switched links changes, and those just before."""
        moments = self._normal.moments
        for before, after in zip([moments[-1], *moments], moments, strict=False):
            if any(before.statuses[place] != after.statuses[place] for place in places):
                yield after.time_s
                yield self._normal.within(after.time_s - _JUST_BEFORE_S)

    def _low_points(self, tank: int) -> list[int]:
        levels_m = self._normal.levels_m[:-1, tank]
        is_low = (levels_m < np.roll(levels_m, 1)) & (levels_m <= np.roll(levels_m, -1))
        lows: list[int] = self._normal.edges_s[:-1][is_low].tolist()
        return lows

    def _lowest_of_alike(self, starts: list[int], tank: int | None, places: list[int]) -> list[int]:
        lowest: dict[tuple[object, ...], tuple[float, int]] = {}
        for start_s in starts:
            moment = self._normal.moment_at(start_s)
            key = (self._hour_of_cycle(start_s), *(moment.statuses[place] for place in places))
            level_m = sum(moment.levels_m) if tank is None else moment.levels_m[tank]
            lowest[key] = min(lowest.get(key, (math.inf, 0)), (level_m, start_s))
        return [start_s for _, start_s in lowest.values()]


def _first_apart(starts_s: list[int]) -> list[int]:
    """The first few starts, passing over any that is close to one before it."""
    chosen: list[int] = []
    for start_s in starts_s:
        if len(chosen) < _HARDEST_STARTS and all(abs(start_s - s) >= _APART_S for s in chosen):
            chosen.append(start_s)
    return chosen
