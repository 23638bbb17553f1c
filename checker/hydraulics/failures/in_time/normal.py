"""Normal operation in one season: the intact figures, and the baseline of every failure's run."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.hydraulics.arrays import Floats, Integers
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.failures.episodes import Cycle, Span
from checker.hydraulics.failures.in_time.margins import Margins, margins_of, tank_influence
from checker.hydraulics.failures.in_time.probes import probe_steps
from checker.hydraulics.failures.in_time.shares import INTERPOLATED_LEVELS, LevelSolver
from checker.hydraulics.failures.in_time.trace import Trace
from checker.hydraulics.failures.in_time.window import window_of
from checker.hydraulics.failures.method import normal_episodes
from checker.hydraulics.grades import INTERRUPTED, Grades
from checker.hydraulics.preparing.prepared import INTACT, PreparedModel
from checker.hydraulics.results import Episode, NormalSupply, Shortfall

# In a window of more steps than this, levels of demand are interpolated, with this error.
_MOST_EXACT_STEPS = 200
_INTERPOLATION_ERROR = 0.02
# Moments whose levels agree to this share their levels of demand.
_SAME_LEVEL_M = 0.02


@dataclass(frozen=True)
class NormalOperation:
    """The window, taken as a cycle: after its last step comes its first."""

    demand_factor: float
    # Whether the model really repeats it, or only something like it.
    repeats: bool
    moments: list[SnapshotConditions]
    # By step, with one more row for the end of the last.
    edges_s: Integers
    levels_m: Floats
    # By step and consumer.
    grades: Grades
    supply: NormalSupply
    margins: Margins
    # The moments at which each failure is first tried, the hardest first.
    probes: list[SnapshotConditions]
    solves: int

    @property
    def length_s(self) -> int:
        """The length of the window."""
        return int(self.edges_s[-1] - self.edges_s[0])

    @cached_property
    def cycle(self) -> Cycle:
        """Its steps, for finding episodes."""
        return Cycle(self.edges_s)

    @cached_property
    def _shortages(self) -> dict[tuple[int, int], list[Span]]:
        return {}

    def shortages(self, consumer: int, least_grade: int) -> list[Span]:
        """The times that a consumer spends at a grade or a worse one."""
        if (consumer, least_grade) not in self._shortages:
            marked = self.grades[:, consumer] >= least_grade
            self._shortages[consumer, least_grade] = self.cycle.spans(marked)
        return self._shortages[consumer, least_grade]

    def cut_off_for(self, consumer: int, repair_h: float | None) -> Episode:
        """The worst interruption of a consumer that has no water for a whole repair."""
        nothing, usual = (
            bytes([INTERRUPTED]) * len(self.moments),
            self.grades[:, consumer].tobytes(),
        )
        return self.cycle.worst_in_failure(nothing, usual, repair_h)[0]

    def within(self, time_s: int) -> int:
        """The time of the window that stands for any time."""
        first_s = int(self.edges_s[0])
        return first_s + (time_s - first_s) % self.length_s

    def steps_at(self, times_s: Integers) -> Integers:
        """The steps that stand for any times."""
        within_s = self.edges_s[0] + (times_s - self.edges_s[0]) % self.length_s
        steps: Integers = np.searchsorted(self.edges_s, within_s, side="right") - 1
        return steps

    def moment_at(self, time_s: int) -> SnapshotConditions:
        """The state at any time. Levels move evenly within a step."""
        time_s = self.within(time_s)
        step = int(np.searchsorted(self.edges_s, time_s, side="right")) - 1
        begins_s, ends_s = self.edges_s[step : step + 2]
        first_m, last_m = self.levels_m[step : step + 2]
        levels_m = first_m + (last_m - first_m) * (time_s - begins_s) / (ends_s - begins_s)
        return SnapshotConditions(time_s, tuple(levels_m.tolist()), self.moments[step].statuses)


def normal_operation(model: PreparedModel, demand_factor: float) -> NormalOperation | None:
    """None if some step does not converge. Runs in a worker."""
    connectivity = Connectivity(model)
    with opened_project(model) as running, opened_project(model) as steady:
        snapshots = Snapshots(steady, connectivity)
        levels = LevelSolver(snapshots, demand_factor)
        try:
            window = window_of(Simulation(running, connectivity, demand_factor))
            shortfall, per_year, least_top_m = _shortfall(model, window.trace, levels)
        except NotConverged:
            return None
        trace = window.trace
        probes = [trace.moments[step] for step in probe_steps(model, trace)]
        influence = tank_influence(snapshots, probes, demand_factor)
        solves = running.solves + steady.solves
    falling = [model.tanks[each.tank].node for each in window.emptying_tanks if not each.seen]
    supply = NormalSupply(
        shortfall,
        per_year,
        least_head_m=trace.heads_m.min(axis=0),
        greatest_head_m=trace.heads_m.max(axis=0),
        total_share=trace.least_total_share(model, demand_factor),
        emptying_tanks=window.emptying_tanks,
        unregulated_tanks=window.unregulated_tanks,
        unsettled=model.consumers_near(falling),
    )
    return NormalOperation(
        demand_factor,
        window.repeats,
        trace.moments,
        trace.edges_s,
        trace.levels_m,
        trace.grades,
        supply,
        margins_of(model, trace, least_top_m, influence),
        probes,
        solves,
    )


def _shortfall(
    model: PreparedModel, trace: Trace, levels: LevelSolver
) -> tuple[Shortfall, Floats, Floats]:
    """Who is short, their interruptions a year, and the least heads at the top level of demand."""
    count, timetable = len(model.consumers), model.timetable
    gap = 1 if len(trace.moments) <= _MOST_EXACT_STEPS else INTERPOLATED_LEVELS
    if model.full_loop:
        gap = 0
    alike: dict[object, list[int]] = {}
    for step, moment in enumerate(trace.moments):
        rounded = tuple(round(level_m / _SAME_LEVEL_M) for level_m in moment.levels_m)
        pattern_step = moment.time_s % timetable.cycle_s // timetable.step_s
        key = (pattern_step, moment.statuses, rounded, trace.grades[step].tobytes())
        alike.setdefault(step if model.full_loop else key, []).append(step)
    weights = np.diff(trace.edges_s) / (trace.edges_s[-1] - trace.edges_s[0])
    shares, least_top_m = np.zeros((2, count)), np.full(count, np.inf)
    for steps in alike.values():
        of_levels, top_heads_m = levels.at(INTACT, trace, steps[0], gap)
        shares += weights[steps].sum() * of_levels
        np.minimum(least_top_m, top_heads_m, out=least_top_m)
    short, interrupted = shares
    error = _INTERPOLATION_ERROR if gap > 1 and model.demand_cv else 0.0
    interruptions, reductions, per_year = normal_episodes(Cycle(trace.edges_s), trace.grades.T)
    shortfall = Shortfall(
        *(np.arange(count), short, interrupted, error * short, error * interrupted),
        *(interruptions, reductions),
    )
    return shortfall, per_year, least_top_m
