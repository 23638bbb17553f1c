"""Puts a model's patterns on one time step, and finds the cycle in which they all repeat.

The step is the greatest common divisor of the times at which any factor changes, and each pattern
is resampled to it. The cycle is the least common multiple of the periods of the patterns and of the
timed controls. The schedule is the set of controls that go by hours of the run (`AT TIME`): it is
taken to repeat after the model's duration.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.model.epanet import EpanetModel
from checker.model.epanet_schedule import Schedule
from checker.model.project import Notes
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR

# A longer cycle is cut to this length, or to the longest single period if that is more.
_LONGEST_COMMON_CYCLE_S = 35 * SECONDS_PER_DAY


class DemandGroup(NamedTuple):
    """Demands that rise and fall together. An inflow is a demand whose base value is negative."""

    pattern: str | None
    is_inflow: bool


@dataclass(frozen=True)
class Timetable:
    """When things change in a model. Times are seconds since its start."""

    # No pattern changes within a step.
    step_s: int
    # The time of day at which the model starts.
    clock_start_s: int
    # The patterns and the timed controls all repeat after this.
    cycle_s: int
    # Controls by hours of the run repeat after this. It is 0 where there are none.
    schedule_s: int
    # For each group of demands, its factor at each step. An inflow's factors are negative.
    # Each list repeats after its own length.
    demand_factors: list[list[float]]
    # By group of demands.
    is_inflow: Flags
    # The factors of the reservoirs' heads, and of the pumps' speeds, by the pattern's name.
    other_patterns: dict[str, list[float]]

    @property
    def step_count(self) -> int:
        """The number of steps in the cycle."""
        return self.cycle_s // self.step_s

    @property
    def groups_ever_inflowing(self) -> tuple[int, ...]:
        """The groups of demands that bring water in at some time."""
        return tuple(group for group, factors in enumerate(self.demand_factors) if min(factors) < 0)

    def factors_at(self, time_s: int, scale: float = 1.0) -> Floats:
        """Return the factor of each group of demands at a time.

        `scale` is the factor of the season and of the level of demand. Inflows are not scaled.
        """
        step = time_s // self.step_s
        factors = np.array([pattern[step % len(pattern)] for pattern in self.demand_factors])
        return np.where(self.is_inflow, factors, factors * scale)

    def factors_over(self, times_s: Integers, scale: float = 1.0) -> Floats:
        """Return `factors_at` for many times at once, in an array of shape (times, groups)."""
        steps = times_s // self.step_s
        by_group = [np.take(pattern, steps % len(pattern)) for pattern in self.demand_factors]
        factors = np.array(by_group).T
        return np.where(self.is_inflow, factors, factors * scale)


def build_timetable(
    model: EpanetModel,
    groups: Sequence[DemandGroup],
    hourly_factors: list[float] | None,
    notes: Notes,
) -> Timetable:
    """Put the patterns of a model on one step, and find its cycle.

    `hourly_factors` go by the clock, and replace the pattern of every demand but an inflow.
    """
    schedule = model.schedule
    step_s = math.gcd(schedule.pattern_step_s, schedule.pattern_start_s)
    if hourly_factors:
        step_s = math.gcd(step_s, SECONDS_PER_HOUR, schedule.clock_start_s)

    demand_factors = []
    for group in groups:
        if group.is_inflow:
            factors = [-factor for factor in _resample_pattern(model, group.pattern, step_s)]
        elif hourly_factors:
            factors = _resample(hourly_factors, SECONDS_PER_HOUR, schedule.clock_start_s, step_s)
        else:
            factors = _resample_pattern(model, group.pattern, step_s)
        demand_factors.append(factors)
    other_names = [reservoir.head_pattern for reservoir in model.reservoirs.values()]
    other_names += [pump.speed_pattern for pump in model.pumps.values()]
    other_patterns = {name: _resample_pattern(model, name, step_s) for name in other_names if name}

    schedule_s = _schedule_length_s(schedule, notes)
    periods_s = [len(pattern) * step_s for pattern in (*demand_factors, *other_patterns.values())]
    if schedule_s:
        periods_s.append(_schedule_period_s(schedule, schedule_s))
    if any(control.clock_times_s for control in schedule.controls):
        periods_s.append(SECONDS_PER_DAY)
    return Timetable(
        step_s=step_s,
        clock_start_s=schedule.clock_start_s,
        cycle_s=_common_cycle_s(periods_s, step_s, notes),
        schedule_s=schedule_s,
        demand_factors=demand_factors,
        is_inflow=np.array([group.is_inflow for group in groups]),
        other_patterns=other_patterns,
    )


def _resample_pattern(model: EpanetModel, name: str | None, step_s: int) -> list[float]:
    """Return one of the model's patterns on the common step. With no name, the factor is 1."""
    factors = model.patterns[name] if name else [1.0]
    return _resample(factors, model.schedule.pattern_step_s, model.schedule.pattern_start_s, step_s)


def _resample(factors: list[float], old_step_s: int, start_s: int, new_step_s: int) -> list[float]:
    """Return one period of a pattern at a finer step, beginning `start_s` into the pattern."""
    period = _shortest_period(factors)
    if period == 1:
        return factors[:1]
    times_s = range(start_s, start_s + period * old_step_s, new_step_s)
    return [factors[time_s // old_step_s % period] for time_s in times_s]


def _shortest_period(factors: list[float]) -> int:
    """Return the least number of steps after which a pattern repeats itself."""
    for shift in range(1, len(factors)):
        if factors[shift:] + factors[:shift] == factors:
            return shift
    return len(factors)


def _common_cycle_s(periods_s: list[int], step_s: int, notes: Notes) -> int:
    """Return the time after which all the periods end together, or less if that is too long."""
    cycle_s = math.lcm(step_s, *periods_s)
    longest_s = max(_LONGEST_COMMON_CYCLE_S, *periods_s)
    if cycle_s > longest_s:
        cycle_s = math.ceil(longest_s / step_s) * step_s
        notes.assume("assume.cycle_cut", days=cycle_s / SECONDS_PER_DAY)
    return cycle_s


def _schedule_length_s(schedule: Schedule, notes: Notes) -> int:
    """Return the time after which controls by hours of the run begin again, or 0 if there are none.

    That time is the model's duration. A duration of 0, or of nearly whole days, is rounded up.
    """
    times_s: list[int] = []
    for control in schedule.controls:
        times_s += control.run_times_s
    if not times_s:
        return 0
    last_time_s = max(times_s)
    length_s = schedule.duration_s
    span_s = length_s if length_s else last_time_s
    whole_days_s = max(1, math.ceil(span_s / SECONDS_PER_DAY)) * SECONDS_PER_DAY
    # A run of 23 h shows 24 hourly states, and stands for a day.
    if length_s == 0 or whole_days_s - length_s <= SECONDS_PER_HOUR:
        length_s = whole_days_s
    notes.assume("assume.schedule_repeats", hours=length_s / SECONDS_PER_HOUR)
    if last_time_s > length_s:
        notes.warn("warn.controls_past_duration", hours=length_s / SECONDS_PER_HOUR)
    return length_s


def _schedule_period_s(schedule: Schedule, length_s: int) -> int:
    """Return the period of a schedule: one day if all its days are alike, or else its length."""
    if length_s % SECONDS_PER_DAY:
        return length_s
    # For each day, what is done and at what time of the day.
    days: list[set[object]] = [set() for _ in range(length_s // SECONDS_PER_DAY)]
    for control in schedule.controls:
        if control.run_times_s and control.is_rule:
            # A rule holds over a span of time, so its times alone do not show what it does.
            return length_s
        for time_s in control.run_times_s:
            if time_s <= length_s:
                day, time_of_day_s = divmod(time_s % length_s, SECONDS_PER_DAY)
                days[day].add((time_of_day_s, control.actions))
    all_alike = all(day == days[0] for day in days)
    return SECONDS_PER_DAY if all_alike else length_s
