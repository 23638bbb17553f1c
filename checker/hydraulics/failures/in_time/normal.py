"""Finds normal operation in one season: the intact figures, and the baseline of every failure.

The window is taken as a cycle: after its last step comes its first. So a failure can start at any
time, and its run can be compared with normal operation for as long as it lasts.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from checker.hydraulics.arrays import Floats, Heads, Integers
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import (
    WARM_START,
    NotConverged,
    SolverSettings,
    opened_project,
)
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.engine.tuning import quickest_warm_start
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.failures.episodes import CycleInterval, StepCycle
from checker.hydraulics.failures.in_time.large_margins import find_needing_no_tank, widen_margins
from checker.hydraulics.failures.in_time.level_solver import DemandLevelSolver
from checker.hydraulics.failures.in_time.margins import (
    SupplyMargins,
    find_margins,
    find_tank_influence,
)
from checker.hydraulics.failures.in_time.probe_heads import ProbeHeads, solve_probe_heads
from checker.hydraulics.failures.in_time.probes import choose_probe_steps
from checker.hydraulics.failures.in_time.window import NormalWindow, find_window
from checker.hydraulics.failures.in_time.window_shares import (
    WindowShares,
    shares_from_every_state,
    shares_from_stand_ins,
)
from checker.hydraulics.grades import INTERRUPTED, Grades
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import Episode, NormalSupply, Shortfall, hours_of
from checker.model.units import SECONDS_PER_HOUR


@dataclass(frozen=True)
class NormalOperation:
    """The window of one season, taken as a cycle, with all that the failures need from it."""

    demand_factor: float
    # Whether the model really repeats the window, or only something like it.
    repeats: bool
    # These are those of the window's RunSeries. Its heads are left out, being large.
    moments: list[SnapshotConditions]
    # Shape (edge,): the start of each step, and the end of the last.
    edges_s: Integers
    # Shape (edge, tank).
    levels_m: Floats
    # The consumers that are short at some step, and their heads and grades as (step, listed one).
    ever_short: Integers
    heads_of_short_m: Heads
    grades_of_short: Grades
    supply: NormalSupply
    margins: SupplyMargins
    # The moments at which each failure is first tried, the hardest first.
    probes: list[SnapshotConditions]
    # Only for a large model.
    probe_heads: ProbeHeads | None
    # How many solves it took to find all this.
    solves: int
    warm_start: SolverSettings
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
    def interruptions_h(self) -> Floats:
        """Each consumer's longest interruption."""
        return hours_of(self.supply.shortfall.interruptions)

    @cached_property
    def draining_m_per_h(self) -> Floats:
        """How fast each tank's level falls, on average over the times at which it does."""
        falls_m = np.maximum(-np.diff(self.levels_m, axis=STEP_AXIS), 0)
        hours = np.diff(self.edges_s) / SECONDS_PER_HOUR @ (falls_m > 0)
        speeds: Floats = falls_m.sum(axis=STEP_AXIS) / np.maximum(hours, 1)
        return speeds

    def steps_at(self, times_s: Integers) -> Integers:
        """Return the step of the window that holds each of some times, or stands for it."""
        in_window_s = self.edges_s[0] + (times_s - self.edges_s[0]) % self.length_s
        steps: Integers = np.searchsorted(self.edges_s, in_window_s, side="right") - 1
        return steps

    def levels_at(self, times_s: Integers) -> Floats:
        """Return the normal levels at any times, in the shape (time, tank)."""
        steps = self.steps_at(times_s)
        begins_s = self.edges_s[steps]
        into_step_s = (times_s - begins_s) % self.length_s
        fractions = (into_step_s / (self.edges_s[steps + 1] - begins_s))[:, np.newaxis]
        first_m = self.levels_m[steps]
        levels_m: Floats = first_m + fractions * (self.levels_m[steps + 1] - first_m)
        return levels_m

    @cached_property
    def _known_shortages(self) -> dict[tuple[int, int], list[CycleInterval]]:
        return {}

    def shortages(self, consumer: int, least_grade: int) -> list[CycleInterval]:
        """Return the intervals that a consumer spends at a grade or a worse one."""
        key = (consumer, least_grade)
        if key not in self._known_shortages:
            marked = self._grades_of(consumer) >= least_grade
            self._known_shortages[key] = self.cycle.intervals(marked)
        return self._known_shortages[key]

    def interruption_if_cut_off(self, consumer: int, repair_h: float | None) -> Episode:
        """Return the longest interruption of a consumer that has no water for a whole repair."""
        if consumer not in self._place_among_short and repair_h is not None:
            first_s = float(self.edges_s[0])
            return Episode(repair_h, begins_s=first_s, failure_starts_s=first_s)
        no_water = np.full(len(self.moments), INTERRUPTED, np.int8)
        worst = self.cycle.worst_in_failure(no_water, self._grades_of(consumer), repair_h)
        return worst.interruption

    @cached_property
    def _place_among_short(self) -> dict[int, int]:
        return {consumer: place for place, consumer in enumerate(self.ever_short.tolist())}

    def _grades_of(self, consumer: int) -> Grades:
        """Return one consumer's grade at each step."""
        if consumer not in self._place_among_short:
            return np.zeros(len(self.moments), np.int8)
        return self.grades_of_short[:, self._place_among_short[consumer]]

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
        steps = self.steps_at(times_s)
        grades = np.zeros((len(steps), len(self.supply.least_head_m)), np.int8)
        grades[:, self.ever_short] = self.grades_of_short[steps]
        return grades

    def moment_at(self, time_s: int) -> SnapshotConditions:
        """Return the state at any time, moved into the window. Levels move evenly within a step."""
        time_s = self.time_in_window(time_s)
        step = int(np.searchsorted(self.edges_s, time_s, side="right")) - 1
        begins_s, ends_s = self.edges_s[step : step + 2]
        first_m, last_m = self.levels_m[step : step + 2]
        levels_m = first_m + (last_m - first_m) * (time_s - begins_s) / (ends_s - begins_s)
        return SnapshotConditions(time_s, tuple(levels_m.tolist()), self.moments[step].statuses)


def find_normal_operation(model: PreparedModel, demand_factor: float) -> NormalOperation | None:
    """Return a season's normal operation, or None if a step does not converge. Runs in a worker."""
    connectivity = Connectivity(model)
    warm_start = WARM_START
    if model.is_large:
        warm_start = quickest_warm_start(model, connectivity, demand_factor)
    with (
        opened_project(model, warm_start) as run_project,
        opened_project(model, warm_start) as steady_project,
    ):
        snapshots = Snapshots(steady_project, connectivity)
        level_solver = DemandLevelSolver(snapshots, demand_factor)
        try:
            window = find_window(Simulation(run_project, connectivity, demand_factor))
            series = window.series
            probe_steps = choose_probe_steps(model, series)
            probes = [series.moments[step] for step in probe_steps]
            probe_heads = None
            if model.is_large:
                influence = find_tank_influence(snapshots, probes, demand_factor)
                shares = shares_from_stand_ins(model, series, level_solver, probe_steps, influence)
                probe_heads = solve_probe_heads(model, series, level_solver, probe_steps)
                probes = [series.moments[step] for step in probe_heads.stand_ins.steps]
            else:
                shares = shares_from_every_state(model, series, level_solver)
                influence = find_tank_influence(snapshots, probes, demand_factor)
        except NotConverged:
            return None
        crests = run_project.siphons.take_crests() | steady_project.siphons.take_crests()
        supply = _normal_supply(model, window, shares, demand_factor)
        if model.is_large:
            needing_no_tank = find_needing_no_tank(snapshots, probes, demand_factor)
            supply = replace(supply, needing_no_tank=needing_no_tank)
        solves = run_project.solves + steady_project.solves
    margins = find_margins(model, series, shares.least_top_head_m, influence)
    ever_short = np.flatnonzero(series.grades.any(axis=STEP_AXIS))
    return NormalOperation(
        demand_factor=demand_factor,
        repeats=window.repeats,
        moments=series.moments,
        edges_s=series.edges_s,
        levels_m=series.levels_m,
        ever_short=ever_short,
        heads_of_short_m=series.heads_m[:, ever_short].astype(np.float32),
        grades_of_short=series.grades[:, ever_short],
        supply=supply,
        margins=widen_margins(model, series, margins) if model.is_large else margins,
        probes=probes,
        probe_heads=probe_heads,
        solves=solves,
        warm_start=warm_start,
        crests=crests,
    )


def _normal_supply(
    model: PreparedModel, window: NormalWindow, shares: WindowShares, demand_factor: float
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
        least_head_m=shares.least_head_m,
        greatest_head_m=shares.greatest_head_m,
        total_share=series.least_total_share(model, demand_factor),
        emptying_tanks=window.emptying_tanks,
        unregulated_tanks=window.unregulated_tanks,
        unsettled=model.consumers_near([model.tanks[tank].node for tank in still_falling]),
    )
