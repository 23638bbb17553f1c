"""Solves the failures of a large model that sifting could not settle. Runs in a worker."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.season_effect import SeasonEffect, join_seasons
from checker.hydraulics.failures.in_time.season_tools import SeasonTools, opened_season
from checker.hydraulics.failures.large.draining import TankDrain
from checker.hydraulics.failures.large.effects import EffectBuilder
from checker.hydraulics.failures.large.estimates import Clues
from checker.hydraulics.failures.large.precedents import Precedents
from checker.hydraulics.failures.large.probing import ProbedFailure, probe_failures
from checker.hydraulics.failures.large.reuse import Imprint, take_imprint
from checker.hydraulics.failures.large.scouting import Scouts
from checker.hydraulics.failures.large.search import LargeModelSearch, SearchAids
from checker.hydraulics.failures.large.sifting import Unsettled
from checker.hydraulics.failures.method import FailureBatch, FailureCase
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import Extremes, Outcome


class SolvedFailure(NamedTuple):
    """One failure's answer, whole, so that it can be kept without those of its task."""

    outcome: Outcome
    extremes: Extremes
    # One for each season, to tell later whether a remedy has touched it. Empty if any is missing.
    imprints: list[Imprint]


def solve_unsettled_failures(
    model: PreparedModel, operations: list[NormalOperation], sifted: dict[FailureCase, Unsettled]
) -> FailureBatch:
    """Return a batch with the SolvedFailure of each, given what sifting found."""
    batch = FailureBatch.empty(len(model.consumers))
    connectivity = Connectivity(model)
    effects: dict[FailureCase, list[SeasonEffect]] = {case: [] for case in sifted}
    imprints: dict[FailureCase, list[Imprint]] = {case: [] for case in sifted}
    for season, normal in enumerate(operations):
        clues = {case: unsettled.clues[season] for case, unsettled in sifted.items()}
        with opened_season(model, connectivity, normal) as tools:
            for case, effect, imprint in _solve_season(tools, connectivity, clues):
                effects[case].append(effect)
                if imprint:
                    imprints[case].append(imprint)
            batch.solves += tools.solves

    for case in sifted:
        extremes = Extremes.empty(len(model.consumers))
        for effect in effects[case]:
            extremes.include(effect.extremes)
        outcome = join_seasons(model, case, effects[case])
        is_whole = len(imprints[case]) == len(operations)
        batch.answers[case] = SolvedFailure(outcome, extremes, imprints[case] if is_whole else [])
    return batch


def _solve_season(
    tools: SeasonTools, connectivity: Connectivity, clues: dict[FailureCase, Clues]
) -> Iterator[tuple[FailureCase, SeasonEffect, Imprint | None]]:
    """Solve each failure at the probes, and run those whose forecast is still not mild."""
    builder = EffectBuilder(tools.model, tools.normal)
    failures = probe_failures(tools, connectivity, clues)
    searched = [failure.case for failure in failures if not failure.is_mild]
    # The gravest come first, since their runs can serve the milder ones.
    failures.sort(key=lambda failure: -failure.first_effect.severities.max())
    with Scouts(tools, searched) as scouts:
        drain = TankDrain(tools.model, tools.normal)
        aids = SearchAids(tools, drain, Precedents(tools.normal), scouts)
        for failure in failures:
            case, cut_off, first_effect, forecast = failure
            imprint = _imprint_at_hardest_probes(tools, failure)
            if failure.is_mild:
                effect = builder.of_forecast(case, forecast, cut_off, first_effect.least_head_m)
            else:
                effect = builder.of_search(case, LargeModelSearch(aids, failure).search(), cut_off)
            yield case, effect._replace(crests=tools.take_crests() | first_effect.crests), imprint


def _imprint_at_hardest_probes(tools: SeasonTools, failure: ProbedFailure) -> Imprint | None:
    """Solve a failure where it strikes hardest, and where most consumers have their least head."""
    probes = sorted({0, int(np.argmax(failure.first_effect.severities))})
    closure = failure.case.closure
    return take_imprint(tools.snapshots, tools.standby, tools.normal, closure, probes)
