"""Solves a steady model in a worker: the intact network, or a batch of failures.

The intact network is solved at every vector of a demand table. A failure is solved at the peaks,
which give its least heads, and then at whatever other vectors it takes to grade every point. One
EPANET project serves a whole task, so each solve starts from the flows of the one before.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from checker.hydraulics.arrays import Floats, Heads
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.engine.snapshots import Snapshots
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.method import FailureBatch, FailureCase
from checker.hydraulics.failures.steady.bisection import BoxBisection
from checker.hydraulics.failures.steady.demand_table import DemandTable
from checker.hydraulics.failures.steady.grading import PointGrades, grade_every_point
from checker.hydraulics.failures.steady.scaling import grade_by_scaling
from checker.hydraulics.failures.steady.shortfall import (
    SteadyShortfall,
    shortfall_from_grades,
    unsolved_shortfall,
)
from checker.hydraulics.grades import INTERRUPTED, REDUCED, total_share
from checker.hydraulics.preparing.prepared import INTACT, Closure, PreparedModel
from checker.hydraulics.results import Extremes


def solve_intact(
    model: PreparedModel, table: DemandTable, vectors: range
) -> tuple[Heads, SiphonCrests] | None:
    """Return the intact network's free heads at some vectors, in the shape (vector, consumer).

    The broken siphons come with them. Return None if any vector does not converge.
    """
    conditions = table.conditions(model)
    heads_m = []
    with opened_project(model) as project:
        snapshots = Snapshots(project, Connectivity(model))
        try:
            for vector in vectors:
                heads_m.append(snapshots.free_heads(INTACT, conditions, table.vectors[vector]))
        except NotConverged:
            return None
    return np.array(heads_m, np.float32), project.siphons.crests


def solve_steady_failures(
    model: PreparedModel,
    tables: list[DemandTable],
    intact_heads_by_table: list[Heads],
    intact: SteadyShortfall,
    cases: Sequence[FailureCase],
) -> FailureBatch:
    """Return a batch with the SteadyShortfall of each failure. `intact` lists every consumer."""
    batch = FailureBatch.empty(len(model.consumers))
    connectivity = Connectivity(model)
    first_states = zip(model.switched, model.first_statuses, strict=True)
    idle_links = [link for link, state in first_states if not state.open]
    standby = Standby(model, connectivity, idle_links)
    with opened_project(model) as project:
        snapshots = Snapshots(project, connectivity)
        for case in cases:
            failure = _SteadyFailureSolver(snapshots, standby, case.closure, intact)
            try:
                shortfall = failure.solve(tables, intact_heads_by_table)
                least_head_m = failure.least_head_m
            except NotConverged:
                cut_off = connectivity.always_cut_off(case.closure)
                shortfall = unsolved_shortfall(model, case.closure, cut_off)
                least_head_m = np.where(cut_off, 0, np.inf)
            batch.answers[case] = replace(shortfall, crests=project.siphons.take_crests())
            batch.include(case, Extremes.exact(least_head_m))
        batch.solves = project.solves
    return batch


class _SteadyFailureSolver:
    """Solves one failure, and keeps the least heads and supply that it meets at mean demand."""

    def __init__(
        self, snapshots: Snapshots, standby: Standby, closure: Closure, intact: SteadyShortfall
    ) -> None:
        self._intact = intact
        self._model = snapshots.model
        self._snapshots = snapshots
        self._standby = standby
        self._closure = closure
        self.least_head_m = np.full(len(self._model.consumers), np.inf)
        self._total_share = 1.0

    def solve(
        self, tables: list[DemandTable], intact_heads_by_table: list[Heads]
    ) -> SteadyShortfall:
        """Find who is short of water in the failure. Raises NotConverged."""
        grades_by_table = []
        for table, intact_heads_m in zip(tables, intact_heads_by_table, strict=True):
            grades_by_table.append(self._grade_table(table, intact_heads_m))
        shortfall = shortfall_from_grades(self._model, tables, grades_by_table, self._total_share)
        return shortfall.apart_from(self._intact) if self._model.is_large else shortfall

    def _grade_table(self, table: DemandTable, intact_heads_m: Heads) -> PointGrades:
        """Grade the failure at every point of a table, in the cheapest way that is allowed."""
        model = self._model
        required_m = model.consumers.required_heads_m
        conditions, _ = self._standby.take_over(self._closure, table.conditions(model))

        @cache
        def heads_at(vector: int) -> Floats:
            return self._snapshots.free_heads(self._closure, conditions, table.vectors[vector])

        if model.full_loop:
            heads_m = np.array([heads_at(point) for point in range(table.point_count)])
            for point in np.flatnonzero(table.is_design).tolist():
                self._keep_least(heads_at(point), table.vectors[point])
            return grade_every_point(table, heads_m, required_m)

        peaks = table.peaks_of_year()
        for peak in peaks:
            self._keep_least(heads_at(peak), table.vectors[peak])
        if model.proportional:
            peak = peaks[0]
            scaled = grade_by_scaling(table, intact_heads_m, required_m, peak, heads_at(peak))
            if scaled is not None:
                return scaled
        intact_shares = None
        if model.is_large:
            intact_shares = {REDUCED: self._intact.short, INTERRUPTED: self._intact.interrupted}
        return BoxBisection(table, intact_heads_m, required_m, heads_at, intact_shares).run()

    def _keep_least(self, heads_m: Floats, factors: Floats) -> None:
        """Count the solve at one design point in the least heads and the least total supply."""
        consumers = self._model.consumers
        np.minimum(self.least_head_m, heads_m, out=self.least_head_m)
        share = total_share(heads_m, consumers.required_heads_m, consumers.demands @ factors)
        self._total_share = min(self._total_share, share)
