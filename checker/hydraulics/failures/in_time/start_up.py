"""Runs the intact model until its tanks stop drifting, and keeps the operation that follows.

The run goes on round by round. A *round* is the shortest whole number of cycles that lasts a day or
more. The start-up ends in one of three ways:

1. A round ends in the state in which an earlier one began. The model then repeats itself exactly,
   and the rounds between are kept.
2. Where levels switch pumps that may never happen, because the pumps drift against the clock. Once
   no tank is sinking from week to week, a sample of at least a week is kept. It is long enough for
   every tank to have both risen and fallen from day to day.
3. Neither happens in the time allowed. The last weeks are kept, and the tanks that are still
   falling or rising are named.

Lengths are counted in days. A "day" is stretched a little if the round is not of whole days, and a
"week" is rounded up to whole rounds.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import AT_LIMIT_M
from checker.hydraulics.engine.simulation import Simulation, TimeStep
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.failures.in_time.settled import (
    SettledOperation,
    count_switchings,
    switching_tanks,
)
from checker.hydraulics.results import EmptyingTank
from checker.model.units import SECONDS_PER_DAY

_DAYS_PER_WEEK = 7
# A long sample meets more of the ways in which pumps and clock combine. It lasts at least this many
# weeks, or less in a model that cannot afford so many weeks times nodes.
_LEAST_WEEKS = 4
_SAMPLE_WORK = 1600
_SMALL_MODEL_MOST_WEEKS = 20
# In a small model, the links that each tank controls switch at least this often in the sample.
_FEWEST_SWITCHINGS = 60
# The start-up is given up after this many days times nodes, within these bounds of days.
_START_UP_WORK = 80_000
_FEWEST_DAYS = 6 * _DAYS_PER_WEEK
_MOST_DAYS = 400
_LONG_ROUND_DAYS = 4 * _DAYS_PER_WEEK
# A tank drifts if its lowest level moves the same way over this many weeks: while the start-up goes
# on, and when it is given up.
_WEEKS_OF_DRIFT = 3
_WEEKS_OF_FINAL_DRIFT = 6
# Two levels are the same if they differ by less than this. The second is for a tank that switches a
# link, since EPANET rounds a switching to a second.
_SAME_LEVEL_M = 0.0002
_SAME_SWITCHED_LEVEL_M = 0.002

# In (day, tank), in (week, tank), and in (week, day of the week, tank).
_DAY_AXIS = 0
_WEEK_AXIS = 0
_WEEKDAY_AXIS = 1


@dataclass
class _StartUpDay:
    start: SnapshotConditions
    # Dropped once the day is too far back to be kept, to spare memory.
    steps: list[TimeStep]
    # By tank.
    lowest_m: Floats
    highest_m: Floats
    switchings: list[int]


class StartUp:
    """One run of the intact model, from a given state until it has settled."""

    def __init__(self, simulation: Simulation) -> None:
        model = simulation.model
        self._simulation = simulation
        self._model = model
        self._days: list[_StartUpDay] = []

        cycle_s = model.timetable.cycle_s
        self._round_s = math.ceil(SECONDS_PER_DAY / cycle_s) * cycle_s
        self._round_days = self._round_s // SECONDS_PER_DAY
        self._week_days = self._up_to_whole_rounds(_DAYS_PER_WEEK)
        self._has_costly_rounds = model.is_large and self._round_days >= _LONG_ROUND_DAYS

        least_weeks = min(max(_SAMPLE_WORK // model.node_count, 1), _LEAST_WEEKS)
        most_weeks = _SMALL_MODEL_MOST_WEEKS if model.is_small else least_weeks + 1
        self._least_sample_days = self._up_to_whole_rounds(least_weeks * _DAYS_PER_WEEK)
        self._most_sample_days = self._up_to_whole_rounds(most_weeks * _DAYS_PER_WEEK)
        affordable_days = min(max(_START_UP_WORK // model.node_count, _FEWEST_DAYS), _MOST_DAYS)
        self._give_up_after_days = max(affordable_days, 4 * self._week_days)

    def settle(
        self,
        first: SnapshotConditions,
        is_known: Callable[[SnapshotConditions], bool] | None = None,
    ) -> SettledOperation | None:
        """Return the operation that a first state leads to. Raises NotConverged.

        Return None as soon as a round ends in a state that `is_known` accepts.
        """
        self._simulation.start(first)
        while len(self._days) < self._give_up_after_days:
            self._run_a_round()
            if is_known and is_known(self._simulation.moment()):
                return None
            if period_days := self._exact_period_days():
                return self._keep_last(period_days, repeats=True)
            if sample_days := self._sufficient_sample_days():
                return self._keep_last(sample_days, repeats=False)
        return self._give_up()

    def settle_again(
        self, first: SnapshotConditions, is_known: Callable[[SnapshotConditions], bool]
    ) -> SettledOperation | None:
        """Like `settle`, for a first state that is taken from an operation that has settled.

        A large model whose round lasts weeks cannot afford several more, and its first is kept.
        """
        if not self._has_costly_rounds:
            return self.settle(first, is_known)
        self._simulation.start(first)
        self._run_a_round()
        if is_known(self._simulation.moment()):
            return None
        return self._operation_of_last(self._round_days, repeats=False)

    def _up_to_whole_rounds(self, days: int) -> int:
        return math.ceil(days / self._round_days) * self._round_days

    def _run_a_round(self) -> None:
        """Run one more round, and record each of its days."""
        simulation = self._simulation
        round_start_s = simulation.time_s
        for day in range(1, self._round_days + 1):
            start = simulation.moment()
            steps = simulation.run(round_start_s + self._round_s * day // self._round_days)
            moments = [step.moment for step in steps]
            # Shape (step, tank).
            levels_m = np.array([moment.levels_m for moment in moments])
            self._days.append(
                _StartUpDay(
                    start,
                    steps,
                    lowest_m=levels_m.min(axis=STEP_AXIS),
                    highest_m=levels_m.max(axis=STEP_AXIS),
                    switchings=count_switchings(self._model, [start, *moments]),
                )
            )
            if len(self._days) > self._most_sample_days:
                self._days[-self._most_sample_days - 1].steps = []

    def _exact_period_days(self) -> int | None:
        """Return the days after which the model has just repeated itself, if it has in a week."""
        now = self._simulation.moment()
        for period_days in range(self._round_days, self._week_days + 1, self._round_days):
            # The first round never counts, since rules have not acted yet when it begins.
            if period_days >= len(self._days):
                break
            then = self._days[-period_days].start
            if then.statuses != now.statuses:
                continue
            changes_m = np.abs(np.subtract(now.levels_m, then.levels_m))
            if (changes_m <= self._level_noise_m(self._days[-period_days:])).all():
                return period_days
        return None

    def _level_noise_m(self, days: list[_StartUpDay]) -> Floats:
        """Return, by tank, the change of level over some days that does not count as drift."""
        steps = _all_steps(days)
        switching = switching_tanks(self._model, steps)
        noise_m = np.full(len(self._model.tanks), _SAME_LEVEL_M)
        for number, tank in enumerate(self._model.tanks):
            was_empty = min(day.lowest_m[number] for day in days) <= tank.min_level_m + AT_LIMIT_M
            was_full = max(day.highest_m[number] for day in days) >= tank.max_level_m - AT_LIMIT_M
            if number in switching:
                noise_m[number] = _SAME_SWITCHED_LEVEL_M
            elif was_empty or was_full:
                # At a limit, a tank's links open and shut in turn, and its level wavers by a step.
                # Less is allowed if the days begin away from the limit.
                wavering_m = FINE_STEP_S * max(abs(step.rises_m_per_s[number]) for step in steps)
                level_m = days[0].start.levels_m[number]
                to_limit_m = min(level_m - tank.min_level_m, tank.max_level_m - level_m)
                allowed_m = wavering_m if to_limit_m <= wavering_m else wavering_m / 4
                noise_m[number] = max(_SAME_SWITCHED_LEVEL_M, allowed_m)
        return noise_m

    def _sufficient_sample_days(self) -> int | None:
        """Return how many of the last days show each tank's whole range. None if it is too soon."""
        week_days = self._week_days
        # A tank that has not sunk from the first "week" to the second is not sinking in all three.
        weeks = _WEEKS_OF_DRIFT - 1 if self._has_costly_rounds else _WEEKS_OF_DRIFT
        if len(self._days) < max(weeks * week_days, week_days + self._least_sample_days):
            return None
        weekly_lows_m = self._weekly_lows_m(weeks)
        weekly_changes_m = np.diff(weekly_lows_m, axis=_WEEK_AXIS)
        is_sinking = (weekly_changes_m < -_SAME_SWITCHED_LEVEL_M).all(axis=_WEEK_AXIS)
        if self._has_costly_rounds:
            # A tank that has run dry can sink no further.
            empty_m = [tank.min_level_m + AT_LIMIT_M for tank in self._model.tanks]
            is_sinking &= weekly_lows_m[-1] > empty_m
        if is_sinking.any():
            return None

        # The first week still remembers the initial levels.
        days = self._days[week_days:][-self._most_sample_days :]
        sample_days = self._least_sample_days
        # Shape (day, tank).
        start_levels_m = np.array([day.start.levels_m for day in days])
        for levels_m in start_levels_m.T:
            if np.ptp(levels_m[-week_days - 1 :]) <= _SAME_SWITCHED_LEVEL_M:
                # This tank has begun every day of the last week at the same level.
                continue
            if self._has_costly_rounds and levels_m[-1] >= levels_m[-week_days]:
                # It has gained over a whole round, so later rounds would show it no lower.
                continue
            swing_days = _days_with_two_turns(levels_m)
            if swing_days is None:
                return None
            sample_days = max(sample_days, self._up_to_whole_rounds(swing_days))

        if self._model.is_small:
            needed_days = min(self._days_with_enough_switchings(days), self._most_sample_days)
            if needed_days > len(days):
                return None
            sample_days = max(sample_days, needed_days)
        return min(sample_days, self._most_sample_days)

    def _days_with_enough_switchings(self, days: list[_StartUpDay]) -> int:
        """Return how many of the last days hold enough switchings by every tank that has any.

        A tank that takes days to fill and drain meets few hours of the clock in four weeks. The
        answer is more than the days given if they are not enough.
        """
        # Shape (day counted backwards, tank).
        running_counts = np.cumsum([day.switchings for day in reversed(days)], axis=_DAY_AXIS)
        needed_days = 0
        for counts in running_counts.T:
            if counts[self._least_sample_days - 1]:
                needed_days = max(needed_days, int(np.searchsorted(counts, _FEWEST_SWITCHINGS)) + 1)
        return self._up_to_whole_rounds(needed_days)

    def _weekly_lows_m(self, weeks: int) -> Floats:
        """Return the lowest levels in each of the last weeks, in the shape (week, tank)."""
        daily_m = np.array([day.lowest_m for day in self._days[-weeks * self._week_days :]])
        by_weekday_m = daily_m.reshape(weeks, self._week_days, len(self._model.tanks))
        weekly_m: Floats = by_weekday_m.min(axis=_WEEKDAY_AXIS)
        return weekly_m

    def _give_up(self) -> SettledOperation:
        """Keep the last weeks of a start-up that has not settled, and name the tanks that drift."""
        weeks = min(_WEEKS_OF_FINAL_DRIFT, len(self._days) // self._week_days)
        weekly_lows_m = self._weekly_lows_m(weeks)
        weekly_changes_m = np.diff(weekly_lows_m, axis=_WEEK_AXIS)
        is_rising = (weekly_changes_m > _SAME_SWITCHED_LEVEL_M).all(axis=_WEEK_AXIS)
        sample_days = min(2 * self._least_sample_days, self._most_sample_days)
        operation = self._keep_last(sample_days, repeats=False)
        return replace(
            operation,
            emptying_tanks=operation.emptying_tanks + self._tanks_still_falling(weekly_lows_m),
            rising_tanks=np.flatnonzero(is_rising).tolist(),
        )

    def _tanks_still_falling(self, weekly_lows_m: Floats) -> list[EmptyingTank]:
        """Return the tanks that have sunk week after week, with the day when each will be empty."""
        falling = []
        for number, tank in enumerate(self._model.tanks):
            lows_m = weekly_lows_m[:, number]
            falls_m = -np.diff(lows_m)
            if (falls_m > _SAME_SWITCHED_LEVEL_M).all():
                days_left = (lows_m[-1] - tank.min_level_m) / falls_m[-1] * self._week_days
                falling.append(EmptyingTank(number, len(self._days) + int(days_left), seen=False))
        return falling

    def _keep_last(self, day_count: int, repeats: bool) -> SettledOperation:
        """Return the last days as the settled operation. The first round is never among them."""
        return self._operation_of_last(min(day_count, len(self._days) - self._round_days), repeats)

    def _operation_of_last(self, day_count: int, repeats: bool) -> SettledOperation:
        days = self._days[-day_count:]
        emptying = []
        for number, tank in enumerate(self._model.tanks):
            is_dry = [day.lowest_m[number] <= tank.min_level_m + AT_LIMIT_M for day in self._days]
            if any(is_dry[-day_count:]):
                emptying.append(EmptyingTank(number, day=is_dry.index(True) + 1, seen=True))
        return SettledOperation(
            steps=_all_steps(days),
            end=self._simulation.moment(),
            round_starts=[day.start for day in days[:: self._round_days]],
            repeats=repeats,
            emptying_tanks=emptying,
        )


def _all_steps(days: list[_StartUpDay]) -> list[TimeStep]:
    steps = []
    for day in days:
        steps += day.steps
    return steps


def _days_with_two_turns(levels_m: Floats) -> int | None:
    """Return how many of the last days hold both a crest and a trough of a tank's daily level.

    A turn is a day on which the level changes in the other direction than it last did. Return None
    if there have not been two.
    """
    changes_m = np.diff(levels_m)
    moving_days = np.flatnonzero(np.abs(changes_m) > _SAME_LEVEL_M)
    turns = moving_days[1:][np.diff(np.sign(changes_m[moving_days])) != 0]
    if len(turns) < 2:
        return None
    return len(levels_m) - int(turns[-2]) + 1
