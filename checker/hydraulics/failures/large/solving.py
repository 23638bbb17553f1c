"""Solves the failures of a large model that sifting could not settle. Runs in a worker."""

from collections.abc import Sequence

from checker.hydraulics.arrays import Flags
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.season_effect import SeasonEffect, join_seasons
from checker.hydraulics.failures.in_time.season_tools import SeasonTools, opened_season
from checker.hydraulics.failures.large.draining import TankDrain
from checker.hydraulics.failures.large.effects import EffectBuilder
from checker.hydraulics.failures.large.forecast import Forecaster
from checker.hydraulics.failures.large.probing import disturbance_of, probe_failures
from checker.hydraulics.failures.large.search import LargeModelSearch, SearchAids
from checker.hydraulics.failures.large.sifting import Clues
from checker.hydraulics.failures.levels import TOP_LEVEL
from checker.hydraulics.failures.method import FailureBatch, FailureCase, Unsettled
from checker.hydraulics.preparing.prepared import PreparedModel


def solve_unsettled_failures(
    model: PreparedModel,
    operations: list[NormalOperation],
    cases: Sequence[FailureCase],
    sifted: Sequence[Unsettled],
) -> FailureBatch:
    """Return a batch with the Outcome of each failure, given what sifting found of each."""
    batch = FailureBatch.empty(len(model.consumers))
    connectivity = Connectivity(model)
    effects: dict[FailureCase, list[SeasonEffect]] = {case: [] for case in cases}
    for season, normal in enumerate(operations):
        clues = {}
        for case, unsettled in zip(cases, sifted, strict=True):
            found = unsettled.by_season[season]
            if isinstance(found, Clues):
                clues[case] = found
            else:
                effects[case].append(found)
        if not clues:
            continue
        with opened_season(model, connectivity, normal) as tools:
            cut_off = [connectivity.always_cut_off(case.closure) for case in clues]
            for case, effect in zip(clues, _solve_season(tools, clues, cut_off), strict=True):
                effects[case].append(effect)
                batch.include(case, effect.extremes)
            batch.solves += tools.solves
    batch.answers = [join_seasons(model, case, effects[case]) for case in cases]
    return batch


def _solve_season(
    tools: SeasonTools, clues_by_case: dict[FailureCase, Clues], cut_off: list[Flags]
) -> list[SeasonEffect]:
    """Solve each failure at the probes, and run those whose forecast is still not mild."""
    model, normal = tools.model, tools.normal
    forecaster = Forecaster(model, normal)
    cases = list(clues_by_case)
    clues = list(clues_by_case.values())
    closures = [case.closure for case in cases]
    solvers = (tools.snapshots, tools.standby, normal)

    first_effects = probe_failures(*solvers, closures, cut_off, clues)
    disturbances = []
    forecasts = []
    for number, case in enumerate(cases):
        disturbances.append(disturbance_of(first_effects[number], clues[number], case.repair_s))
        forecasts.append(forecaster.forecast(disturbances[-1], cut_off[number], case.repair_s))

    # Where a failure adds much to the shares, its fall in head at high demand is solved, not scaled.
    notable = [number for number, one in enumerate(forecasts) if not one.shares_change_little]
    if notable and model.demand_cv:
        arguments = ([each[number] for number in notable] for each in (closures, cut_off, clues))
        at_top = probe_failures(*solvers, *arguments, TOP_LEVEL)
        for number, effect in zip(notable, at_top, strict=True):
            if effect.converged:
                solved = disturbances[number]._replace(top_falls_m=effect.falls_m)
                repair_s = cases[number].repair_s
                forecasts[number] = forecaster.forecast(solved, cut_off[number], repair_s)
            first_effects[number].crests = effect.crests | first_effects[number].crests

    builder = EffectBuilder(model, normal)
    aids = SearchAids(tools.starts, TankDrain(model, normal), known_starts={})
    effects = []
    for case, first, forecast, flags in zip(cases, first_effects, forecasts, cut_off, strict=True):
        if forecast.is_mild and not first.unpredictable:
            effect = builder.of_forecast(case, forecast, flags, first.least_head_m)
        else:
            found = LargeModelSearch(tools.run_set(case), aids, first, forecast, flags).search()
            effect = builder.of_search(case, found, flags)
        effects.append(effect._replace(crests=tools.take_crests() | first.crests))
    return effects
