"""Finds the pipes to enlarge, and the rings to close, for fires that leave too little head.

Each failing fire is solved once more at its worst moment, and its lowest node's water is traced
back. What follows from that is only an estimate of what will do. The search checks it.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.hydraulics.fire.hydrants import FireSet, WorstFire
from checker.hydraulics.fire.tracing import FireTrace
from checker.hydraulics.preparing.numbering import Preparation
from checker.reliability.fire.heads import is_on_a_fire
from checker.reliability.network.graph.network_graph import Link
from checker.remedies.context import RemedyContext
from checker.remedies.ring_sites import NodePair

_MOST_FIRES_TRACED = 300
# Head loss falls with about this power of the diameter.
_LOSS_POWER = 4.87
_MOST_SIZES_UP = 4
_LEAST_GAIN_M = 0.02
# A ring helps where it ends at a node that loses at least this share of what any node does.
_NEAR_THE_FIRE = 0.7


class ShortFire(NamedTuple):
    """A set of fires, with the head that it lacks."""

    trace: FireTrace
    deficit_m: float


class ShortFires:
    """The fires behind some of a remedy's targets, the worst first."""

    def __init__(self, context: RemedyContext) -> None:
        self._context = context
        self.fires: list[ShortFire] = []
        analysis = context.assessment.analysis
        solved = analysis.network.supply.solved if analysis.network else None
        needs = _needs_of_targets(context)
        if analysis.fire is None or solved is None or not needs:
            return
        context.require_new_solve()
        scenarios = context.solver.scenarios(solved.problem)
        self._preparation: Preparation = scenarios.preparation
        worst_first = sorted(needs, key=lambda need: need.fire.head_m)[:_MOST_FIRES_TRACED]
        asked = [(need.fire, need.flow_l_per_s) for need in worst_first]
        traces = scenarios.trace(analysis.fire.solution, asked)
        for need, trace in zip(worst_first, traces, strict=True):
            if trace and trace.least_head_m < need.head_m:
                self.fires.append(ShortFire(trace, need.head_m - trace.least_head_m))

    def larger_diameters(self, choices: dict[str, list[float]], safety: float) -> dict[str, float]:
        """Return new diameters, by pipe, that should give back each deficit `safety` times over.

        `choices` holds the larger diameters that each pipe may have. Each step takes the one that
        gives back most head for its cost.
        """
        assert self._context.network is not None
        graph = self._context.network.graph
        chosen: dict[str, float] = {}
        for trace, deficit_m in self.fires:
            losses_m = {
                name: float(trace.scores[number])
                for number in np.flatnonzero(trace.scores > _LEAST_GAIN_M).tolist()
                if (name := self._preparation.link_ids[number]) in choices
            }
            pipes = [graph.links[graph.link_numbers[name]] for name in losses_m]
            while (
                sum(_gain_m(one, losses_m, chosen.get(one.id)) for one in pipes)
                < safety * deficit_m
            ):
                steps = [
                    (self._worth(pipe, losses_m, chosen.get(pipe.id), size), pipe.id, size)
                    for pipe in pipes
                    for size in choices[pipe.id][:_MOST_SIZES_UP]
                    if size > chosen.get(pipe.id, 0)
                ]
                worth, name, size = max(steps, default=(0, "", 0))
                if worth <= 0:
                    break
                chosen[name] = size
        return chosen

    def _worth(
        self, pipe: Link, losses_m: dict[str, float], present: float | None, size: float
    ) -> float:
        """Return the head that a still larger diameter gives back, over what it costs besides."""
        gain_m = _gain_m(pipe, losses_m, size) - _gain_m(pipe, losses_m, present)
        if gain_m < _LEAST_GAIN_M:
            return 0.0
        price = self._context.prices.estimated_price
        # Where all diameters are priced alike, a larger one still counts as a little dearer.
        per_km = price("pipe_km", size) * (1 + size / 1000)
        if present:
            per_km -= price("pipe_km", present) * (1 + present / 1000)
        return gain_m / max(per_km * pipe.length_km, 1e-9)

    def ring_links(self, pairs: Sequence[NodePair]) -> list[tuple[NodePair, int]]:
        """Return a new link for each fire that no earlier one reaches, with its end at the fire."""
        assert self._context.network is not None
        nodes = self._context.network.graph.nodes
        numbers = self._preparation.node_numbers
        ends = np.array([[numbers[nodes[one.first]], numbers[nodes[one.second]]] for one in pairs])
        lengths_km = np.array([pair.length_km for pair in pairs])
        chosen: list[int] = []
        links = []
        for trace, deficit_m in self.fires:
            falls_m = np.nan_to_num(trace.falls_m[ends])
            is_first_low = falls_m[:, 0] > falls_m[:, 1]
            drives_m = np.nan_to_num(trace.heads_m[ends[:, 1]] - trace.heads_m[ends[:, 0]])
            drives_m = np.where(is_first_low, drives_m, -drives_m)
            is_near = falls_m.max(axis=1) >= _NEAR_THE_FIRE * np.nanmax(trace.falls_m)
            gains_m = np.where(is_near, np.minimum(drives_m, 2 * deficit_m), 0)
            if gains_m.max() <= _LEAST_GAIN_M or (gains_m[chosen] >= gains_m.max() / 2).any():
                continue
            # Head enough comes first, and then the shortest link.
            best = int((np.maximum(gains_m, 0) ** 2 / lengths_km).argmax())
            chosen.append(best)
            links.append(
                (pairs[best], pairs[best].first if is_first_low[best] else pairs[best].second)
            )
        return links


class _Need(NamedTuple):
    """The head that a set of fires must keep at some flow."""

    fire: WorstFire
    flow_l_per_s: float
    head_m: float


def _needs_of_targets(context: RemedyContext) -> list[_Need]:
    analysis = context.assessment.analysis.fire
    if analysis is None:
        return []
    request = analysis.request
    needs: dict[tuple[FireSet, float], _Need] = {}
    for finding in filter(is_on_a_fire, context.targets):
        assert isinstance(finding.limit, int | float)
        flow_l_per_s, head_m = request.flow_l_per_s, finding.limit
        if finding.indicator != "fire_head_m":
            flow_l_per_s, head_m = finding.limit, request.residual_m or 0
        if finding.subject == "hydrant":
            fires = [analysis.singles[finding.id or ""]]
        else:
            fires = [fire for fire in analysis.solution.sets if fire.head_m < head_m]
        for fire in fires:
            if flow_l_per_s and math.isfinite(fire.head_m):
                earlier = needs.get((fire.hydrants, flow_l_per_s))
                if earlier is None or earlier.head_m < head_m:
                    needs[fire.hydrants, flow_l_per_s] = _Need(fire, flow_l_per_s, head_m)
    return list(needs.values())


def _gain_m(pipe: Link, losses_m: dict[str, float], diameter_mm: float | None) -> float:
    if not diameter_mm or not pipe.diameter_mm:
        return 0.0
    return losses_m[pipe.id] * (1 - math.pow(pipe.diameter_mm / diameter_mm, _LOSS_POWER))
