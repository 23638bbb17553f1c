"""A model's patterns on one time step, and the length of the cycle in which they all repeat."""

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

# Patterns whose lengths meet only after this are taken over the longest of them.
_LONGEST_COMMON_CYCLE_S = 35 * SECONDS_PER_DAY


class DemandGroup(NamedTuple):
    """Demands that rise and fall together. An inflow is a demand whose base value is negative."""

    pattern: str | None
    is_inflow: bool


@dataclass(frozen=True)
class Timetable:
    """When things change in a model. Times are seconds since its start."""

    step_s: int
    clock_start_s: int
    cycle_s: int
    # Controls by hours of the run repeat after this. It is 0 where there are none.
    schedule_s: int
    # For each group of demands, its factor at each step. An inflow's factors are negative.
    demand_factors: list[list[float]]
    is_inflow: Flags
    # The factors of the reservoirs' heads, and of the pumps' speeds, by the pattern's name.
    other_patterns: dict[str, list[float]]

    @property
    def step_count(self) -> int:
        """How many steps there are in the cycle."""
        return self.cycle_s // self.step_s

    def factors_at(self, time_s: int, scale: float = 1.0) -> Floats:
        """Each group's factor. `scale` is the season's and the level's, which inflows ignore."""
        step = time_s // self.step_s
        factors = np.array([pattern[step % len(pattern)] for pattern in self.demand_factors])
        return np.where(self.is_inflow, factors, factors * scale)

    def factors_over(self, times_s: Integers, scale: float = 1.0) -> Floats:
        """The same at many times, by time and group."""
        steps = times_s // self.step_s
        factors = np.array([np.take(own, steps % len(own)) for own in self.demand_factors]).T
        return np.where(self.is_inflow, factors, factors * scale)


def timetable_of(
    model: EpanetModel,
    groups: Sequence[DemandGroup],
    hourly_factors: list[float] | None,
    notes: Notes,
) -> Timetable:
    """`hourly_factors` go by the clock, and replace the pattern of every demand but an inflow."""
    schedule = model.schedule
    step_s = math.gcd(schedule.pattern_step_s, schedule.pattern_start_s)
    if hourly_factors:
        step_s = math.gcd(step_s, SECONDS_PER_HOUR, schedule.clock_start_s)

    def own_pattern(name: str | None) -> list[float]:
        factors = model.patterns[name] if name else [1.0]
        return _resampled(factors, schedule.pattern_step_s, schedule.pattern_start_s, step_s)

    demand_factors = []
    for group in groups:
        if group.is_inflow:
            demand_factors.append([-factor for factor in own_pattern(group.pattern)])
        elif hourly_factors:
            clock_s = schedule.clock_start_s
            demand_factors.append(_resampled(hourly_factors, SECONDS_PER_HOUR, clock_s, step_s))
        else:
            demand_factors.append(own_pattern(group.pattern))
    names = [reservoir.head_pattern for reservoir in model.reservoirs.values()]
    names += [pump.speed_pattern for pump in model.pumps.values()]
    other_patterns = {name: own_pattern(name) for name in names if name}

    schedule_s = _schedule_length(schedule, notes)
    periods = [len(factors) * step_s for factors in (*demand_factors, *other_patterns.values())]
    if schedule_s:
        periods.append(_schedule_period(schedule, schedule_s))
    if any(control.clock_times_s for control in schedule.controls):
        periods.append(SECONDS_PER_DAY)
    cycle_s = math.lcm(step_s, *periods)
    if cycle_s > max(_LONGEST_COMMON_CYCLE_S, *periods):
        longest_s = max(_LONGEST_COMMON_CYCLE_S, *periods)
        cycle_s = math.ceil(longest_s / step_s) * step_s
        notes.assume("assume.cycle_cut", days=cycle_s / SECONDS_PER_DAY)
    is_inflow = np.array([group.is_inflow for group in groups])
    return Timetable(
        step_s,
        schedule.clock_start_s,
        cycle_s,
        schedule_s,
        demand_factors,
        is_inflow,
        other_patterns,
    )


def _resampled(factors: list[float], own_step_s: int, start_s: int, step_s: int) -> list[float]:
    """A pattern's shortest repeating part, at a finer step and from the start of the run."""
    length = next(n for n in range(1, len(factors) + 1) if factors[n:] + factors[:n] == factors)
    if length == 1:
        return factors[:1]
    times_s = range(start_s, start_s + length * own_step_s, step_s)
    return [factors[time_s // own_step_s % length] for time_s in times_s]


def _schedule_length(schedule: Schedule, notes: Notes) -> int:
    """The time after which controls by hours of the run begin again: the model's duration."""
    times_s = [time_s for control in schedule.controls for time_s in control.run_times_s]
    if not times_s:
        return 0
    length_s = schedule.duration_s
    whole_days_s = max(1, math.ceil((length_s or max(times_s)) / SECONDS_PER_DAY)) * SECONDS_PER_DAY
    # A run of 23 h shows 24 hourly states, and stands for a day.
    if length_s == 0 or whole_days_s - length_s <= SECONDS_PER_HOUR:
        length_s = whole_days_s
    notes.assume("assume.schedule_repeats", hours=length_s / SECONDS_PER_HOUR)
    if max(times_s) > length_s:
        notes.warn("warn.controls_past_duration", hours=length_s / SECONDS_PER_HOUR)
    return length_s


def _schedule_period(schedule: Schedule, length_s: int) -> int:
    """A day, where a schedule of several days only spells out the same day again and again."""
    if length_s % SECONDS_PER_DAY:
        return length_s
    days: list[set[object]] = [set() for _ in range(length_s // SECONDS_PER_DAY)]
    for control in schedule.controls:
        if control.run_times_s and control.is_rule:
            return length_s
        for time_s in control.run_times_s:
            if time_s <= length_s:
                day, time_of_day_s = divmod(time_s % length_s, SECONDS_PER_DAY)
                days[day].add((time_of_day_s, control.actions))
    return SECONDS_PER_DAY if all(day == days[0] for day in days) else length_s
