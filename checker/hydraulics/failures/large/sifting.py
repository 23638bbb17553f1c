"""Settles the failures of a large model that need no solve of their own. Runs in a worker.

A dead end is settled by the graph. Any other pipe is estimated by sensitivity, and is settled if
its forecast is mild. For the rest, what the estimate has shown is handed on as clues.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.gradients import SolvedState
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.snapshots import Snapshots
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.season_effect import SeasonEffect, join_seasons
from checker.hydraulics.failures.large.effects import EffectBuilder
from checker.hydraulics.failures.large.estimates import PipeEstimator, states_at_probes
from checker.hydraulics.failures.large.forecast import Disturbance, Forecaster
from checker.hydraulics.failures.method import FailureBatch, FailureCase, Unsettled
from checker.hydraulics.preparing.prepared import INTACT, PreparedModel
from checker.hydraulics.results import Extremes


class Clues(NamedTuple):
    """What sensitivity has shown of a failure that it could not settle in one season."""

    # By probe: about how much the head across the failed links would change.
    changes_m: Floats | None = None
    # By tank: the most that its level may stray. None where the estimate was unsure.
    strays_m: Floats | None = None


def sift_failures(
    model: PreparedModel, operations: list[NormalOperation], cases: Sequence[FailureCase]
) -> FailureBatch:
    """Return a batch with each failure's Outcome, or else with its clues for each season."""
    connectivity = Connectivity(model)
    batch = FailureBatch.empty(len(model.consumers))
    sifters = [_SeasonSifter(model, connectivity, normal) for normal in operations]
    batch.solves = sum(len(normal.probes) for normal in operations)

    # An effect holds arrays over all the consumers, so it is taken into the batch at once.
    found: dict[FailureCase, list[SeasonEffect | Clues]] = {case: [] for case in cases}
    no_extremes = Extremes.empty(0)
    for sifter in sifters:
        for case, effect in sifter.sift(cases):
            if isinstance(effect, SeasonEffect):
                batch.include(case, effect.extremes)
                effect = effect._replace(extremes=no_extremes)
            found[case].append(effect)

    for case, by_season in found.items():
        effects = [effect for effect in by_season if isinstance(effect, SeasonEffect)]
        if len(effects) == len(operations):
            batch.answers.append(join_seasons(model, case, effects))
        else:
            batch.answers.append(Unsettled(by_season))
    return batch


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

    def sift(
        self, cases: Sequence[FailureCase]
    ) -> Iterator[tuple[FailureCase, SeasonEffect | Clues]]:
        """Yield each failure with its effect or its clues, in any order."""
        model = self._model
        # A control that reads a pressure or a flow may notice even that a demand has gone.
        dead_ends_are_harmless = not model.watched_nodes and not model.watched_flows
        undisturbed = Disturbance.none(model)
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
                yield case, self._effect_or_clues(case, undisturbed, cut_off, Clues())
            else:
                by_repair[math.ceil(math.log2(case.repair_s))].append(case)

        states = self._states_at_probes() if by_repair else []
        for alike in by_repair.values():
            if states:
                yield from self._estimate(alike, states)
            else:
                yield from ((case, Clues()) for case in alike)

    def _states_at_probes(self) -> list[SolvedState]:
        """Return the intact states, or none if any does not converge."""
        with opened_project(self._model) as project:
            try:
                return states_at_probes(Snapshots(project, self._connectivity), self._normal)
            except NotConverged:
                return []

    def _estimate(
        self, cases: list[FailureCase], states: list[SolvedState]
    ) -> Iterator[tuple[FailureCase, SeasonEffect | Clues]]:
        estimator = PipeEstimator(self._model, states, max(case.repair_s for case in cases))
        cases_by_pipe: defaultdict[int, list[FailureCase]] = defaultdict(list)
        for case in cases:
            links = case.closure.links
            if case.of_pipe and len(links) == 1 and links.isdisjoint(self._is_special):
                cases_by_pipe[min(links)].append(case)
            else:
                yield case, Clues(estimator.changes_by_probe_m(case.closure))

        for pipe, disturbance in estimator.estimate(np.array(list(cases_by_pipe), np.int64)):
            for case in cases_by_pipe[pipe]:
                clues = Clues(estimator.changes_by_probe_m(case.closure))
                if disturbance is None:
                    yield case, clues
                else:
                    # A pipe that has a bypass cuts nobody off.
                    clues = clues._replace(strays_m=disturbance.strays_m.copy())
                    yield (
                        case,
                        self._effect_or_clues(case, disturbance, self._never_supplied, clues),
                    )

    def _effect_or_clues(
        self, case: FailureCase, disturbance: Disturbance, cut_off: Flags, clues: Clues
    ) -> SeasonEffect | Clues:
        forecast = self._forecaster.forecast(disturbance, cut_off, case.repair_s)
        if forecast.is_mild:
            return self._builder.of_forecast(case, forecast, cut_off, seen_head_m=None)
        return clues
