"""Settles the failures of a large model that need no solve of their own. Runs in a worker.

The graph says what a dead end does, and any other pipe is estimated by sensitivity. Either is
settled if its forecast is mild. For the rest, what was found is handed on as clues.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.gradients import SolvedState
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.snapshots import Snapshots
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.season_effect import SeasonEffect, join_seasons
from checker.hydraulics.failures.large.effects import EffectBuilder
from checker.hydraulics.failures.large.estimates import Clues, PipeEstimator, states_at_probes
from checker.hydraulics.failures.large.forecast import Disturbance, Forecaster
from checker.hydraulics.failures.method import FailureBatch, FailureCase
from checker.hydraulics.preparing.prepared import INTACT, PreparedModel
from checker.hydraulics.results import Extremes

# Sifting a failure costs about as much as this part of a solve.
SOLVES_PER_SIFTED_CASE = 0.5


class Unsettled(NamedTuple):
    """The answer for a failure that is left to be solved."""

    # By season.
    clues: list[Clues]

    @property
    def is_unsure(self) -> bool:
        """Whether sensitivity could not even estimate it."""
        return any(clues.strays_m is None for clues in self.clues)


def sift_failures(
    model: PreparedModel, operations: list[NormalOperation], cases: Sequence[FailureCase]
) -> FailureBatch:
    """Return a batch in which each failure has its Outcome, or is Unsettled."""
    connectivity = Connectivity(model)
    batch = FailureBatch.empty(len(model.consumers))
    batch.solves = round(SOLVES_PER_SIFTED_CASE * len(cases) * len(operations))

    effects: dict[FailureCase, list[SeasonEffect]] = {case: [] for case in cases}
    clues: dict[FailureCase, list[Clues]] = {case: [] for case in cases}
    for normal in operations:
        for case, effect, found in _SeasonSifter(model, connectivity, normal).sift(cases):
            clues[case].append(found)
            if effect is not None:
                # Extremes are arrays over all the consumers, too large to keep for each failure.
                batch.include(case, effect.extremes)
                effects[case].append(effect._replace(extremes=Extremes.empty(0)))

    for case in cases:
        if len(effects[case]) == len(operations):
            batch.answers[case] = join_seasons(model, case, effects[case])
        else:
            batch.answers[case] = Unsettled(clues[case])
    return batch


class _Sifted(NamedTuple):
    case: FailureCase
    # None if the failure is not mild, or its estimate is unsure.
    effect: SeasonEffect | None
    clues: Clues


class _SeasonSifter:
    def __init__(
        self, model: PreparedModel, connectivity: Connectivity, normal: NormalOperation
    ) -> None:
        self._model = model
        self._connectivity = connectivity
        self._normal = normal
        self._forecaster = Forecaster(model, normal)
        self._builder = EffectBuilder(model, normal)
        self._never_supplied = connectivity.always_cut_off(INTACT)
        self._is_special = {*model.switched, *model.regulators, *model.watched_links}

    def sift(self, cases: Sequence[FailureCase]) -> Iterator[_Sifted]:
        """Yield each failure with what was found, in any order."""
        model = self._model
        # A control that reads a pressure or a flow may notice even that a demand has gone.
        dead_ends_are_harmless = not model.watched_nodes and not model.watched_flows
        # One estimator serves all the repairs that last within a factor of two.
        by_repair: defaultdict[int, list[FailureCase]] = defaultdict(list)
        for case in cases:
            closure = case.closure
            is_watched = not closure.links.isdisjoint(model.watched_links)
            if (
                dead_ends_are_harmless
                and not is_watched
                and self._connectivity.only_cuts_off(closure)
            ):
                cut_off = self._connectivity.always_cut_off(closure)
                disturbance = self._forecaster.dead_end(cut_off, case.repair_s)
                yield _Sifted(case, self._effect_if_mild(case, disturbance, cut_off), Clues())
            else:
                by_repair[math.ceil(math.log2(case.repair_s))].append(case)

        states = self._states_at_probes() if by_repair else []
        for alike in by_repair.values():
            if states:
                yield from self._estimate(alike, states)
            else:
                yield from (_Sifted(case, None, Clues()) for case in alike)

    def _states_at_probes(self) -> list[SolvedState]:
        """Return the intact states, or none if any does not converge."""
        with opened_project(self._model, self._normal.warm_start) as project:
            try:
                return states_at_probes(Snapshots(project, self._connectivity), self._normal)
            except NotConverged:
                return []

    def _estimate(self, cases: list[FailureCase], states: list[SolvedState]) -> Iterator[_Sifted]:
        estimator = PipeEstimator(self._model, states, max(case.repair_s for case in cases))
        cases_by_pipe: defaultdict[int, list[FailureCase]] = defaultdict(list)
        for case in cases:
            links = case.closure.links
            if case.of_pipe and len(links) == 1 and links.isdisjoint(self._is_special):
                cases_by_pipe[min(links)].append(case)
            else:
                yield _Sifted(case, None, Clues(estimator.changes_by_probe_m(case.closure)))

        for pipe, disturbance in estimator.estimate(np.array(list(cases_by_pipe), np.int64)):
            for case in cases_by_pipe[pipe]:
                clues = Clues(estimator.changes_by_probe_m(case.closure))
                effect = None
                if disturbance is not None:
                    # A pipe that has a bypass cuts nobody off.
                    effect = self._effect_if_mild(case, disturbance, self._never_supplied)
                    clues = clues._replace(strays_m=disturbance.strays_m.copy())
                yield _Sifted(case, effect, clues)

    def _effect_if_mild(
        self, case: FailureCase, disturbance: Disturbance, cut_off: Flags
    ) -> SeasonEffect | None:
        forecast = self._forecaster.forecast(disturbance, cut_off, case.repair_s)
        if forecast.is_mild:
            return self._builder.of_forecast(case, forecast, cut_off, seen_head_m=None)
        return None
