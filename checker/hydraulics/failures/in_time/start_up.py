"""Runs the intact model until its tanks stop drifting, and keeps the regime that follows.

The run goes on round by round, a round being the shortest whole number of cycles that lasts a day.
If a round ends in the state in which an earlier one began, the model repeats itself exactly, and
the rounds between are the regime. Where levels switch pumps that may never happen, because their
cycle drifts against the clock. A window of at least a week is then kept, long enough for every tank
to have both risen and fallen from day to day.
"""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import AT_LIMIT_M
from checker.hydraulics.engine.simulation import Simulation, TimeStep
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import EmptyingTank
from checker.model.units import SECONDS_PER_DAY

_WEEK = 7
# A small model can afford a longer window, which meets more ways in which pumps and clock combine.
_SMALL_MODEL_WINDOW_DAYS = 4 * _WEEK
_LONGEST_WINDOW_DAYS = 20 * _WEEK
# In a small model, the links that each tank controls switch at least this often in the window.
_FEWEST_SWITCHINGS = 60
# The start-up is given up after this many days times nodes, within these bounds of days.
_START_UP_WORK = 80_000
_FEWEST_DAYS, _MOST_DAYS = 6 * _WEEK, 400
# Two levels are the same if they differ by less than this. EPANET rounds a switching to a second.
_SAME_LEVEL_M = 0.0002
_SAME_SWITCHED_LEVEL_M = 0.002
# A start-up that comes this near to a known regime has joined it.
_SAME_REGIME_M = 0.05


@dataclass(frozen=True)
class Regime:
    """Whole rounds of settled operation, and the tanks that run dry in it or will."""

    steps: list[TimeStep]
    end: SnapshotConditions
    round_starts: list[SnapshotConditions]
    # Whether the model repeats it exactly. If not, it is a sample.
    repeats: bool
    emptying_tanks: list[EmptyingTank]
    # Those that were still filling up when the start-up was given up.
    rising_tanks: Sequence[int] = ()

    def tanks_below_range(self, moment: SnapshotConditions, tanks: list[int]) -> list[int]:
        """Those of some tanks that hold less than at the start of any of its rounds."""
        least_m = np.min([start.levels_m for start in self.round_starts], axis=0)
        return [tank for tank in tanks if moment.levels_m[tank] < least_m[tank] - _SAME_REGIME_M]

    def holds(self, moment: SnapshotConditions) -> bool:
        """Whether one of its rounds starts in much the same state."""
        return any(
            start.statuses == moment.statuses
            and np.allclose(start.levels_m, moment.levels_m, rtol=0, atol=_SAME_REGIME_M)
            for start in self.round_starts
        )


@dataclass
class _Day:
    start: SnapshotConditions
    steps: list[TimeStep]
    # By tank.
    lowest_m: Floats
    highest_m: Floats
    switchings: list[int]


def switching_tanks(model: PreparedModel, steps: list[TimeStep]) -> set[int]:
    """The tanks whose levels control a link that changes during some steps."""
    counts = _switchings(model, [step.moment for step in steps])
    return {tank for tank, count in enumerate(counts) if count}


def _switchings(model: PreparedModel, moments: list[SnapshotConditions]) -> list[int]:
    """By tank: how many times a link that it controls changes."""
    changes: Counter[int] = Counter()
    for before, after in pairwise(moment.statuses for moment in moments):
        if before != after:
            states = zip(model.switched, before, after, strict=True)
            changes.update(link for link, old, new in states if old != new)
    return [sum(changes[link] for link in tank.switches) for tank in model.tanks]


class StartUp:
    """One run of the intact model, from a given state until it has settled."""

    def __init__(self, simulation: Simulation) -> None:
        self._simulation, self._model = simulation, simulation.model
        cycle_s = self._model.timetable.cycle_s
        self._round_s = math.ceil(SECONDS_PER_DAY / cycle_s) * cycle_s
        # A "day" is stretched a little if the round is not of whole days.
        self._round = self._round_s // SECONDS_PER_DAY
        self._week = self._whole_rounds(_WEEK)
        is_small = self._model.is_small
        self._least_window = self._whole_rounds(_SMALL_MODEL_WINDOW_DAYS if is_small else _WEEK)
        self._longest_window = self._whole_rounds(_LONGEST_WINDOW_DAYS if is_small else 2 * _WEEK)
        affordable = min(max(_START_UP_WORK // self._model.node_count, _FEWEST_DAYS), _MOST_DAYS)
        self._most_days = max(affordable, 4 * self._week)
        self._days: list[_Day] = []

    def _whole_rounds(self, days: int) -> int:
        return math.ceil(days / self._round) * self._round

    def settle(
        self,
        first: SnapshotConditions,
        is_known: Callable[[SnapshotConditions], bool] | None = None,
    ) -> Regime | None:
        """The regime that a state leads to, or None if it is known. Raises NotConverged."""
        self._simulation.start(first)
        while len(self._days) < self._most_days:
            self._run_a_round()
            if is_known and is_known(self._simulation.moment()):
                return None
            if length := self._period():
                return self._regime(length, repeats=True, falling=[])
            if length := self._settled_window():
                return self._regime(length, repeats=False, falling=[])
        weekly_lows = self._weekly_lows(min(6, len(self._days) // self._week))
        is_rising = (np.diff(weekly_lows, axis=0) > _SAME_SWITCHED_LEVEL_M).all(axis=0)
        falling = self._still_falling(weekly_lows)
        length = min(2 * self._least_window, self._longest_window)
        regime = self._regime(length, repeats=False, falling=falling)
        return replace(regime, rising_tanks=np.flatnonzero(is_rising).tolist())

    def _run_a_round(self) -> None:
        simulation, start_s = self._simulation, self._simulation.time_s
        for day in range(1, self._round + 1):
            start = simulation.moment()
            steps = simulation.run(start_s + self._round_s * day // self._round)
            levels = np.array([step.moment.levels_m for step in steps])
            switchings = _switchings(self._model, [start, *(step.moment for step in steps)])
            self._days.append(
                _Day(start, steps, levels.min(axis=0), levels.max(axis=0), switchings)
            )
            if len(self._days) > self._longest_window:
                self._days[-self._longest_window - 1].steps = []

    def _period(self) -> int | None:
        """The days after which the model has repeated itself, if it has."""
        now = self._simulation.moment()
        for length in range(self._round, self._week + 1, self._round):
            # The first round never counts, since rules have not acted yet when it begins.
            if length >= len(self._days):
                break
            then = self._days[-length].start
            changes_m = np.abs(np.subtract(now.levels_m, then.levels_m))
            if then.statuses == now.statuses and (changes_m <= self._noise_m(length)).all():
                return length
        return None

    def _noise_m(self, length: int) -> Floats:
        """By tank, a difference of levels that is no drift, over the last days."""
        days, model = self._days[-length:], self._model
        steps = [step for day in days for step in day.steps]
        switching = switching_tanks(model, steps)
        noise_m = np.full(len(model.tanks), _SAME_LEVEL_M)
        for number, tank in enumerate(model.tanks):
            was_empty = min(day.lowest_m[number] for day in days) <= tank.min_level_m + AT_LIMIT_M
            was_full = max(day.highest_m[number] for day in days) >= tank.max_level_m - AT_LIMIT_M
            level_m = days[0].start.levels_m[number]
            # At a limit, a tank's links open and shut in turn, and its level wavers by a step.
            wavering_m = FINE_STEP_S * max(abs(step.rises[number]) for step in steps)
            to_limit_m = min(level_m - tank.min_level_m, tank.max_level_m - level_m)
            if number in switching:
                noise_m[number] = _SAME_SWITCHED_LEVEL_M
            elif was_empty or was_full:
                noise_m[number] = max(
                    _SAME_SWITCHED_LEVEL_M,
                    wavering_m if to_limit_m <= wavering_m else wavering_m / 4,
                )
        return noise_m

    def _settled_window(self) -> int | None:
        """The length of a window that shows each tank's whole range, if there is one yet."""
        if len(self._days) < max(3 * self._week, self._week + self._least_window):
            return None
        weekly_lows = self._weekly_lows(3)
        if (np.diff(weekly_lows, axis=0) < -_SAME_SWITCHED_LEVEL_M).all(axis=0).any():
            return None
        days = self._days[self._week :][-self._longest_window :]
        length = self._least_window
        for levels_m in np.array([day.start.levels_m for day in days]).T:
            if np.ptp(levels_m[-self._week - 1 :]) <= _SAME_SWITCHED_LEVEL_M:
                continue
            changes_m = np.diff(levels_m)
            moving = np.flatnonzero(np.abs(changes_m) > _SAME_LEVEL_M)
            turns = moving[1:][np.diff(np.sign(changes_m[moving])) != 0]
            if len(turns) < 2:
                return None
            length = max(length, self._whole_rounds(len(days) - int(turns[-2]) + 1))
        if self._model.is_small:
            needed = min(self._days_of_enough_switchings(days), self._longest_window)
            if needed > len(days):
                return None
            length = max(length, needed)
        return min(length, self._longest_window)

    def _days_of_enough_switchings(self, days: list[_Day]) -> int:
        """A tank that takes days to fill and drain meets few hours of the clock in four weeks."""
        needed = 0
        for counts in np.cumsum([day.switchings for day in reversed(days)], axis=0).T:
            if counts[self._least_window - 1]:
                needed = max(needed, int(np.searchsorted(counts, _FEWEST_SWITCHINGS)) + 1)
        return self._whole_rounds(needed)

    def _weekly_lows(self, weeks: int) -> Floats:
        """By week and tank, up to now."""
        lows_m = np.array([day.lowest_m for day in self._days[-weeks * self._week :]])
        weekly: Floats = lows_m.reshape(weeks, self._week, len(self._model.tanks)).min(axis=1)
        return weekly

    def _still_falling(self, weekly_lows: Floats) -> list[EmptyingTank]:
        """The tanks that have sunk week after week, with the day on which they would be empty."""
        falling = []
        for number, tank in enumerate(self._model.tanks):
            lows_m = weekly_lows[:, number]
            falls_m = -np.diff(lows_m)
            if (falls_m > _SAME_SWITCHED_LEVEL_M).all():
                days_left = (lows_m[-1] - tank.min_level_m) / falls_m[-1] * self._week
                falling.append(EmptyingTank(number, len(self._days) + int(days_left), seen=False))
        return falling

    def _regime(self, length: int, repeats: bool, falling: list[EmptyingTank]) -> Regime:
        length = min(length, len(self._days) - self._round)
        days = self._days[-length:]
        emptying = []
        for number, tank in enumerate(self._model.tanks):
            is_dry = [day.lowest_m[number] <= tank.min_level_m + AT_LIMIT_M for day in self._days]
            if any(is_dry[-length:]):
                emptying.append(EmptyingTank(number, is_dry.index(True) + 1, seen=True))
        steps = [step for day in days for step in day.steps]
        round_starts = [day.start for day in days[:: self._round]]
        return Regime(steps, self._simulation.moment(), round_starts, repeats, emptying + falling)
