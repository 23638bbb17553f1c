"""Solves a large model's failures at the probes that say most, and fills in the others.

Sensitivity has ranked the probes by how much the head across the failed links would change. The
worst few are solved, with some more from the whole ranking. The effect at any other probe is
interpolated between its neighbours in the ranking.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.failures.axes import PROBE_AXIS
from checker.hydraulics.failures.in_time.screening import FirstEffect, screen_failures
from checker.hydraulics.failures.in_time.season_tools import SeasonTools
from checker.hydraulics.failures.large.estimates import Clues
from checker.hydraulics.failures.large.forecast import Disturbance, Forecast, Forecaster
from checker.hydraulics.failures.levels import MEAN_LEVEL, TOP_LEVEL
from checker.hydraulics.failures.method import FailureCase

# A failure is solved at this many probes over the number of nodes, and at no fewer than the second.
_PROBE_WORK = 10_000
_FEWEST_PROBES = 8
_WORST_PROBES = 3


class ProbedFailure(NamedTuple):
    """A failure with what the graph and the probes have shown of it."""

    case: FailureCase
    # The consumers that it cuts off outright.
    cut_off: Flags
    first_effect: FirstEffect
    forecast: Forecast

    @property
    def is_mild(self) -> bool:
        """Whether the forecast can stand for the failure, with no run."""
        return self.forecast.is_mild and not self.first_effect.unpredictable


def probe_failures(
    tools: SeasonTools, connectivity: Connectivity, clues: Mapping[FailureCase, Clues]
) -> list[ProbedFailure]:
    """Solve some failures at their probes, and forecast them from that."""
    forecaster = Forecaster(tools.model, tools.normal)
    cut_off = {case: connectivity.always_cut_off(case.closure) for case in clues}
    effects = _first_effects(tools, list(clues), cut_off, clues, MEAN_LEVEL)
    disturbances = {}
    forecasts = {}
    for case, effect in effects.items():
        disturbances[case] = _disturbance(effect, clues[case], case.repair_s)
        forecasts[case] = forecaster.forecast(disturbances[case], cut_off[case], case.repair_s)

    # Where a failure adds much to the shares, its fall at high demand is solved and not scaled.
    notable = [case for case, forecast in forecasts.items() if not forecast.shares_change_little]
    if tools.model.demand_cv:
        for case, at_top in _first_effects(tools, notable, cut_off, clues, TOP_LEVEL).items():
            effects[case].crests = at_top.crests | effects[case].crests
            if at_top.converged:
                solved = disturbances[case]._replace(top_falls_m=at_top.falls_m)
                forecasts[case] = forecaster.forecast(solved, cut_off[case], case.repair_s)
    return [ProbedFailure(case, cut_off[case], effects[case], forecasts[case]) for case in clues]


def _first_effects(
    tools: SeasonTools,
    cases: list[FailureCase],
    cut_off: Mapping[FailureCase, Flags],
    clues: Mapping[FailureCase, Clues],
    level: int,
) -> dict[FailureCase, FirstEffect]:
    """Return the first effect of each failure, at one level of demand."""
    count = max(_PROBE_WORK // tools.model.node_count, _FEWEST_PROBES)
    all_probes = list(range(len(tools.normal.probes)))
    rankings = [clues[case].changes_m for case in cases]
    chosen = [all_probes if each is None else _choose_probes(each, count) for each in rankings]
    closures = [case.closure for case in cases]
    flags = [cut_off[case] for case in cases]
    effects = screen_failures(
        tools.snapshots, tools.standby, tools.normal, closures, flags, chosen, level
    )
    for effect, probes, changes_m in zip(effects, chosen, rankings, strict=True):
        if changes_m is not None and len(probes) < len(all_probes):
            parts = _interpolation(changes_m, probes)
            effect.falls_m = parts @ effect.falls_m[probes]
            effect.rise_changes_m_per_s = parts @ effect.rise_changes_m_per_s[probes]
    return dict(zip(cases, effects, strict=True))


def _disturbance(effect: FirstEffect, clues: Clues, repair_s: int) -> Disturbance:
    """Carry a first effect on to the end of the repair."""
    strays_m = effect.rise_change_m_per_s * repair_s
    sinkings_m = (-effect.rise_changes_m_per_s).max(axis=PROBE_AXIS, initial=0) * repair_s
    hold_ups_m = effect.rise_changes_m_per_s.max(axis=PROBE_AXIS, initial=0) * repair_s
    if clues.strays_m is not None:
        # Sensitivity knows that tanks level each other out, and has none of the solver's noise.
        strays_m = np.minimum(strays_m, clues.strays_m)
        sinkings_m = np.minimum(sinkings_m, clues.strays_m)
        hold_ups_m = np.minimum(hold_ups_m, clues.strays_m)
    falls_m = effect.falls_m
    return Disturbance(falls_m, falls_m, strays_m, hold_ups_m, sinkings_m, is_at_once=True)


def _choose_probes(changes_m: Floats, count: int) -> list[int]:
    """Return the probes to solve, in rising order of their changes."""
    ranking = np.argsort(changes_m, kind="stable")
    worst = np.argsort(-np.abs(changes_m), kind="stable")[:_WORST_PROBES]
    # At the first probe most consumers have their least head.
    chosen = {0, *worst.tolist()}
    places = np.linspace(0, len(ranking) - 1, count - _WORST_PROBES).round().astype(int)
    chosen.update(ranking[places].tolist())
    return [probe for probe in ranking.tolist() if probe in chosen]


def _interpolation(changes_m: Floats, solved: list[int]) -> Floats:
    """Return the part that each solved probe has in every probe, as (probe, solved probe)."""
    alone = np.eye(len(solved))
    parts = np.array([np.interp(changes_m, changes_m[solved], row) for row in alone]).T
    parts[solved] = alone
    return parts
