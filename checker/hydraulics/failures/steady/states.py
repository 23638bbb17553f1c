"""Solves a steady model, intact or with a failure, at every step and level that can matter."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Heads, Integers
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.method import Batch, Case, districts_reached
from checker.hydraulics.failures.steady.points import Regime, highest
from checker.hydraulics.failures.steady.sampling import Grading, Sampler, grade_all
from checker.hydraulics.failures.steady.scaling import graded_by_scaling
from checker.hydraulics.grades import INTERRUPTED, REDUCED, Grades, total_share
from checker.hydraulics.preparing.prepared import INTACT, Closure, PreparedModel
from checker.hydraulics.results import Extremes


@dataclass(frozen=True)
class SteadyState:
    """Who is short of water in one state. The arrays are by season and listed consumer."""

    consumers: Integers
    short: Floats
    interrupted: Floats
    short_error: Floats
    interrupted_error: Floats
    # By season, consumer and step of the cycle, at mean demand.
    grades: Grades
    total_share: float
    # None unless the state did not converge.
    unsolved_districts: frozenset[int] | None = None


def moment_of(model: PreparedModel, regime: Regime) -> SnapshotConditions:
    """A moment at which the reservoirs have a regime's heads."""
    return SnapshotConditions(regime.steps[0] * model.timetable.step_s, (), model.first_statuses)


def intact_heads(model: PreparedModel, regime: Regime, rows: range) -> Heads | None:
    """The intact network's free heads at some of a regime's vectors, if they all converge."""
    moment = moment_of(model, regime)
    with opened_project(model) as project:
        snapshots = Snapshots(project, Connectivity(model))
        try:
            heads = [snapshots.free_heads(INTACT, moment, regime.vectors[row]) for row in rows]
        except NotConverged:
            return None
    return np.array(heads, np.float32)


def solve_cases(
    model: PreparedModel, regimes: list[Regime], intact: list[Heads], cases: Sequence[Case]
) -> Batch:
    """The steady state of each failure. Runs in a worker."""
    batch, connectivity = Batch.empty(len(model.consumers)), Connectivity(model)
    statuses = zip(model.switched, model.first_statuses, strict=True)
    standby = Standby(model, connectivity, [link for link, state in statuses if not state.open])
    with opened_project(model) as project:
        snapshots = Snapshots(project, connectivity)
        for case in cases:
            failure = _Failure(snapshots, standby, case.closure)
            try:
                gradings = [failure.graded(*pair) for pair in zip(regimes, intact, strict=True)]
                state = state_of(model, regimes, gradings, failure.total_share)
                least_m = failure.least_head_m
            except NotConverged:
                cut_off = connectivity.always_cut_off(case.closure)
                state = _only_cut_off(model, case.closure, cut_off)
                least_m = np.where(cut_off, 0, np.inf)
            batch.add(case, state, Extremes.exact(least_m))
        batch.solves = project.solves
    return batch


def state_of(
    model: PreparedModel, regimes: list[Regime], gradings: list[Grading], total_share: float
) -> SteadyState:
    """Join the grades of all the regimes."""
    consumers = np.unique(np.concatenate([grading.consumers for grading in gradings]))
    shape = (len(model.season_factors), len(consumers))
    short, interrupted, short_error, interrupted_error = (np.zeros(shape) for _ in range(4))
    grades = np.zeros((*shape, model.timetable.step_count), np.int8)
    for regime, grading in zip(regimes, gradings, strict=True):
        if not len(grading.consumers):
            continue
        places = np.searchsorted(consumers, grading.consumers)
        short[:, places] += regime.weights @ (grading.grades >= REDUCED).T.astype(float)
        interrupted[:, places] += regime.weights @ (grading.grades >= INTERRUPTED).T.astype(float)
        short_doubt, interrupted_doubt = grading.doubt
        short_error[:, places] += short_doubt
        interrupted_error[:, places] += interrupted_doubt
        for season, points in enumerate(regime.design_points):
            grades[season][places[:, None], regime.steps] = grading.grades[:, points]
    return SteadyState(
        consumers, short, interrupted, short_error, interrupted_error, grades, total_share
    )


def _only_cut_off(model: PreparedModel, closure: Closure, cut_off: Flags) -> SteadyState:
    """What the graph alone says of a state that did not converge."""
    shape = (len(model.season_factors), int(cut_off.sum()))
    always, never = np.ones(shape), np.zeros(shape)
    grades = np.full((*shape, model.timetable.step_count), INTERRUPTED, np.int8)
    districts = districts_reached(model, closure)
    return SteadyState(
        np.flatnonzero(cut_off), always, always, never, never, grades, 1.0, districts
    )


class _Failure:
    """One failure, with the least heads and supply that its regimes have shown so far."""

    def __init__(self, snapshots: Snapshots, standby: Standby, closure: Closure) -> None:
        self._snapshots, self._standby, self._closure = snapshots, standby, closure
        self.least_head_m = np.full(len(snapshots.model.consumers), np.inf)
        self.total_share = 1.0

    def graded(self, regime: Regime, intact: Heads) -> Grading:
        model = self._snapshots.model
        required = model.consumers.required_heads_m
        moment, _ = self._standby.take_over(self._closure, moment_of(model, regime))

        @cache
        def heads_at(row: int) -> Floats:
            return self._snapshots.free_heads(self._closure, moment, regime.vectors[row])

        grading = None
        if model.full_loop:
            heads = np.array([heads_at(row) for row in range(regime.points)])
            grading = grade_all(regime, heads, required)
            peaks = np.flatnonzero(regime.is_design).tolist()
        else:
            peaks = highest(regime.vectors, [peak for own in regime.peaks for peak in own])
        for peak in peaks:
            np.minimum(self.least_head_m, heads_at(peak), out=self.least_head_m)
            share = total_share(
                heads_at(peak), required, model.consumers.demands @ regime.vectors[peak]
            )
            self.total_share = min(self.total_share, share)
        if grading is None and model.proportional:
            grading = graded_by_scaling(regime, intact, required, peaks[0], heads_at(peaks[0]))
        return grading or Sampler(regime, intact, required, heads_at).run()
