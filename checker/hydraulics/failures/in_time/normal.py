"""Finds normal operation in one season: the intact figures, and the baseline of every failure.

The window is taken as a cycle: after its last step comes its first. So a failure can start at any
time, and its run can be compared with normal operation for as long as it lasts.

The shares of time short and interrupted are means over the window's steps, each weighted by its
length. Steps in much the same state are solved for the levels of demand only once.
"""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Integers
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.failures.episodes import CycleInterval, StepCycle
from checker.hydraulics.failures.in_time.level_solver import SHARE_COUNT, DemandLevelSolver
from checker.hydraulics.failures.in_time.margins import (
    SupplyMargins,
    find_margins,
    find_tank_influence,
)
from checker.hydraulics.failures.in_time.probes import choose_probe_steps
from checker.hydraulics.failures.in_time.series import RunSeries
from checker.hydraulics.failures.in_time.window import NormalWindow, find_window
from checker.hydraulics.failures.levels import (
    GAP_OF_ONE_DEVIATION,
    GAP_OF_ONE_LEVEL,
    SOLVE_EVERY_LEVEL,
)
from checker.hydraulics.grades import INTERRUPTED, Grades
from checker.hydraulics.preparing.prepared import INTACT, PreparedModel
from checker.hydraulics.results import Episode, NormalSupply, Shortfall

# In a window of more steps than this, levels of demand are interpolated, with this relative error.
_MOST_EXACT_STEPS = 200
_INTERPOLATION_ERROR = 0.02
# Steps whose tank levels agree to this may count as the same state.
_SAME_LEVEL_M = 0.02


@dataclass(frozen=True)
class NormalOperation:
    """The window of one season, taken as a cycle, with all that the failures need from it."""

    demand_factor: float
    # Whether the model really repeats the window, or only something like it.
    repeats: bool
    # These four are those of the window's RunSeries. Its heads are left out, being large.
    moments: list[SnapshotConditions]
    # Shape (edge,): the start of each step, and the end of the last.
    edges_s: Integers
    # Shape (edge, tank).
    levels_m: Floats
    # Shape (step, consumer).
    grades: Grades
    supply: NormalSupply
    margins: SupplyMargins
    # The moments at which each failure is first tried, the hardest first.
    probes: list[SnapshotConditions]
    # How many solves it took to find all this.
    solves: int
    crests: SiphonCrests

    @property
    def length_s(self) -> int:
        """The length of the window."""
        return int(self.edges_s[-1] - self.edges_s[0])

    @cached_property
    def cycle(self) -> StepCycle:
        """The window's steps, for finding episodes."""
        return StepCycle(self.edges_s)

    @cached_property
    def _known_shortages(self) -> dict[tuple[int, int], list[CycleInterval]]:
        return {}

    def shortages(self, consumer: int, least_grade: int) -> list[CycleInterval]:
        """Return the intervals that a consumer spends at a grade or a worse one."""
        key = (consumer, least_grade)
        if key not in self._known_shortages:
            marked = self.grades[:, consumer] >= least_grade
            self._known_shortages[key] = self.cycle.intervals(marked)
        return self._known_shortages[key]

    def interruption_if_cut_off(self, consumer: int, repair_h: float | None) -> Episode:
        """Return the longest interruption of a consumer that has no water for a whole repair."""
        no_water = np.full(len(self.moments), INTERRUPTED, np.int8)
        return self.cycle.worst_in_failure(
            no_water, self.grades[:, consumer], repair_h
        ).interruption

    def links_ever(self, switched: list[int], is_open: bool) -> set[int]:
        """Return the switched links that are open, or else closed, at some time in the window."""
        links = set()
        for statuses in {moment.statuses for moment in self.moments}:
            for link, state in zip(switched, statuses, strict=True):
                if state.open == is_open:
                    links.add(link)
        return links

    def time_in_window(self, time_s: int) -> int:
        """Move any time into the window, by whole lengths of the window."""
        first_s = int(self.edges_s[0])
        return first_s + (time_s - first_s) % self.length_s

    def grades_at(self, times_s: Integers) -> Grades:
        """Return the normal grades at any times, in the shape (time, consumer)."""
        in_window_s = self.edges_s[0] + (times_s - self.edges_s[0]) % self.length_s
        steps = np.searchsorted(self.edges_s, in_window_s, side="right") - 1
        grades: Grades = self.grades[steps]
        return grades

    def moment_at(self, time_s: int) -> SnapshotConditions:
        """Return the state at any time, moved into the window. Levels move evenly within a step."""
        time_s = self.time_in_window(time_s)
        step = int(np.searchsorted(self.edges_s, time_s, side="right")) - 1
        begins_s, ends_s = self.edges_s[step : step + 2]
        first_m, last_m = self.levels_m[step : step + 2]
        levels_m = first_m + (last_m - first_m) * (time_s - begins_s) / (ends_s - begins_s)
        return SnapshotConditions(time_s, tuple(levels_m.tolist()), self.moments[step].statuses)


class _WindowShares(NamedTuple):
    """What the levels of demand give over the whole window. The arrays are by consumer."""

    # Dushin's a and b: the shares of time short of the design supply, and interrupted.
    short: Floats
    interrupted: Floats
    relative_error: float
    # The least free head at the top level of demand.
    least_top_head_m: Floats


def find_normal_operation(model: PreparedModel, demand_factor: float) -> NormalOperation | None:
    """Return a season's normal operation, or None if a step does not converge. Runs in a worker."""
    connectivity = Connectivity(model)
    with opened_project(model) as run_project, opened_project(model) as steady_project:
        snapshots = Snapshots(steady_project, connectivity)
        level_solver = DemandLevelSolver(snapshots, demand_factor)
        try:
            window = find_window(Simulation(run_project, connectivity, demand_factor))
            shares = _find_window_shares(model, window.series, level_solver)
        except NotConverged:
            return None
        series = window.series
        probes = [series.moments[step] for step in choose_probe_steps(model, series)]
        influence = find_tank_influence(snapshots, probes, demand_factor)
        solves = run_project.solves + steady_project.solves
    return NormalOperation(
        demand_factor=demand_factor,
        repeats=window.repeats,
        moments=series.moments,
        edges_s=series.edges_s,
        levels_m=series.levels_m,
        grades=series.grades,
        supply=_normal_supply(model, window, shares, demand_factor),
        margins=find_margins(model, series, shares.least_top_head_m, influence),
        probes=probes,
        solves=solves,
        crests=run_project.siphons.crests | steady_project.siphons.crests,
    )


def _find_window_shares(
    model: PreparedModel, series: RunSeries, level_solver: DemandLevelSolver
) -> _WindowShares:
    """Solve the levels of demand throughout the window, and take their mean over time."""
    relative_error = 0.0
    if model.full_loop:
        gap = SOLVE_EVERY_LEVEL
    elif len(series.moments) <= _MOST_EXACT_STEPS:
        gap = GAP_OF_ONE_LEVEL
    else:
        gap = GAP_OF_ONE_DEVIATION
        if model.demand_cv:
            relative_error = _INTERPOLATION_ERROR

    step_weights = np.diff(series.edges_s) / (series.edges_s[-1] - series.edges_s[0])
    shares = np.zeros((SHARE_COUNT, len(model.consumers)))
    least_top_head_m = np.full(len(model.consumers), np.inf)
    for steps in _group_like_steps(model, series):
        solved = level_solver.solve_step(INTACT, series, steps[0], gap)
        shares += step_weights[steps].sum() * solved.shares
        np.minimum(least_top_head_m, solved.top_heads_m, out=least_top_head_m)
    short, interrupted = shares
    return _WindowShares(short, interrupted, relative_error, least_top_head_m)


def _group_like_steps(model: PreparedModel, series: RunSeries) -> list[list[int]]:
    """Group the steps that have the same demands, statuses and grades, and much the same levels."""
    if model.full_loop:
        return [[step] for step in range(len(series.moments))]
    timetable = model.timetable
    steps_by_state: dict[Hashable, list[int]] = {}
    for step, moment in enumerate(series.moments):
        pattern_step = moment.time_s % timetable.cycle_s // timetable.step_s
        rounded_levels = tuple(round(level_m / _SAME_LEVEL_M) for level_m in moment.levels_m)
        state = (pattern_step, moment.statuses, rounded_levels, series.grades[step].tobytes())
        steps_by_state.setdefault(state, []).append(step)
    return list(steps_by_state.values())


def _normal_supply(
    model: PreparedModel, window: NormalWindow, shares: _WindowShares, demand_factor: float
) -> NormalSupply:
    """Gather the figures of the intact network."""
    series = window.series
    episodes = StepCycle(series.edges_s).normal_episodes(series.grades.T)
    shortfall = Shortfall(
        consumers=np.arange(len(model.consumers)),
        short=shares.short,
        interrupted=shares.interrupted,
        short_error=shares.relative_error * shares.short,
        interrupted_error=shares.relative_error * shares.interrupted,
        interruptions=episodes.longest_interruptions,
        reductions=episodes.longest_reductions,
    )
    still_falling = [emptying.tank for emptying in window.emptying_tanks if not emptying.seen]
    return NormalSupply(
        shortfall,
        episodes.interruptions_per_year,
        least_head_m=series.heads_m.min(axis=STEP_AXIS),
        greatest_head_m=series.heads_m.max(axis=STEP_AXIS),
        total_share=series.least_total_share(model, demand_factor),
        emptying_tanks=window.emptying_tanks,
        unregulated_tanks=window.unregulated_tanks,
        unsettled=model.consumers_near([model.tanks[tank].node for tank in still_falling]),
    )
