"""Weighs a steady state's grades into each consumer's shares of time short and interrupted.

A share is the summed weight of the points at which the consumer has that grade or a worse one. The
demand tables cover different steps of the cycle, so their shares add up, as do their error bounds.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.failures.method import districts_reached
from checker.hydraulics.failures.steady.demand_table import DemandTable
from checker.hydraulics.failures.steady.grading import PointGrades
from checker.hydraulics.grades import INTERRUPTED, REDUCED, Grades
from checker.hydraulics.preparing.prepared import Closure, PreparedModel

_SEASON_AXIS = 0


@dataclass(frozen=True)
class SteadyShortfall:
    """Who is short of water in the intact network or in one failure, whatever its repair time."""

    consumers: Integers
    # Shape (season, listed consumer): Dushin's a, the share of time short of the design supply,
    # Dushin's b, the share of time interrupted, and their error bounds.
    short: Floats
    interrupted: Floats
    short_error: Floats
    interrupted_error: Floats
    # Shape (season, listed consumer, step of the cycle), at mean demand.
    grades: Grades
    # The least share of the whole network's demand that is met.
    total_share: float
    # The districts in which it may be worse. None unless the state did not converge.
    unsolved_districts: frozenset[int] | None = None
    crests: SiphonCrests = field(default_factory=dict)
    # See `Shortfall`.
    others_as_normal: bool = False

    def of_everybody(self, consumer_count: int) -> "SteadyShortfall":
        """Return the same with every consumer listed."""

        def spread(listed: NDArray[Any]) -> NDArray[Any]:
            shape = (len(listed), consumer_count, *listed.shape[2:])
            everybody = np.zeros(shape, listed.dtype)
            everybody[:, self.consumers] = listed
            return everybody

        return self._with_arrays(np.arange(consumer_count), spread)

    def apart_from(self, intact: "SteadyShortfall") -> "SteadyShortfall":
        """List only those who fare otherwise than in the intact network, which lists everybody."""
        listed = self.consumers
        differs = (self.short_error + self.interrupted_error > 0) | (
            self.grades != intact.grades[:, listed]
        ).any(axis=-1)
        differs |= ~np.isclose(self.short, intact.short[:, listed])
        differs |= ~np.isclose(self.interrupted, intact.interrupted[:, listed])
        kept = differs.any(axis=_SEASON_AXIS)
        fewer = self._with_arrays(listed[kept], lambda values: values[:, kept])
        return replace(fewer, others_as_normal=True)

    def _with_arrays(
        self, consumers: Integers, change: Callable[[NDArray[Any]], NDArray[Any]]
    ) -> "SteadyShortfall":
        return replace(
            self,
            consumers=consumers,
            short=change(self.short),
            interrupted=change(self.interrupted),
            short_error=change(self.short_error),
            interrupted_error=change(self.interrupted_error),
            grades=change(self.grades),
        )


def shortfall_from_grades(
    model: PreparedModel,
    tables: list[DemandTable],
    grades_by_table: list[PointGrades],
    total_share: float,
) -> SteadyShortfall:
    """Join the grades at the points of all the tables into one shortfall."""
    consumers = np.unique(np.concatenate([graded.consumers for graded in grades_by_table]))
    shape = (len(model.season_factors), len(consumers))
    short, interrupted, short_error, interrupted_error = (np.zeros(shape) for _ in range(4))
    grades = np.zeros((*shape, model.timetable.step_count), np.int8)
    for table, graded in zip(tables, grades_by_table, strict=True):
        if not len(graded.consumers):
            continue
        places = np.searchsorted(consumers, graded.consumers)
        short[:, places] += table.weights @ (graded.grades >= REDUCED).T.astype(float)
        interrupted[:, places] += table.weights @ (graded.grades >= INTERRUPTED).T.astype(float)
        short_error[:, places] += graded.error_bounds[REDUCED]
        interrupted_error[:, places] += graded.error_bounds[INTERRUPTED]
        for season, design_points in enumerate(table.design_points):
            grades[season][places[:, np.newaxis], table.steps] = graded.grades[:, design_points]
    return SteadyShortfall(
        consumers=consumers,
        short=short,
        interrupted=interrupted,
        short_error=short_error,
        interrupted_error=interrupted_error,
        grades=grades,
        total_share=total_share,
    )


def unsolved_shortfall(model: PreparedModel, closure: Closure, cut_off: Flags) -> SteadyShortfall:
    """Return what the network graph alone says of a failure that did not converge."""
    shape = (len(model.season_factors), int(cut_off.sum()))
    always = np.ones(shape)
    no_error = np.zeros(shape)
    return SteadyShortfall(
        consumers=np.flatnonzero(cut_off),
        short=always,
        interrupted=always,
        short_error=no_error,
        interrupted_error=no_error,
        grades=np.full((*shape, model.timetable.step_count), INTERRUPTED, np.int8),
        total_share=1.0,
        unsolved_districts=districts_reached(model, closure),
    )
