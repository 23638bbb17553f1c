"""Finds the greatest flow that a hydrant can give at one moment, and keep a residual head.

The head that a node loses grows about as a power of the flow. So each solve predicts, for every
node, the flow that would use up its spare head, and the least of those is tried next. Bisection
takes over wherever a prediction leaves the range that is known to hold the answer.

A pump that a fire starts is not counted here. A smaller fire might not start it, and so every flow
up to the one that is found would not be safe.
"""

import math

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.fire.states import FireStates

# A hydrant that can give this much is not followed further.
GREATEST_FLOW_L_PER_S = 10_000.0

_RELATIVE_ERROR = 0.002
_LEAST_FLOW_L_PER_S = 0.01
_MOST_SOLVES = 40
_MOST_GROWTH = 10.0
_FIRST_POWER = 1.7
_POWER_RANGE = (0.7, 3.0)
_LEAST_FALL_M = 1e-4


class AvailableFlow:
    """The search at one hydrant. `flow_l_per_s` falls as more moments are taken in."""

    def __init__(self, states: FireStates, hydrant: int, residual_m: float) -> None:
        self._states = states
        self._hydrants = [hydrant]
        self._residual_m = residual_m
        self.flow_l_per_s = GREATEST_FLOW_L_PER_S
        # The least of the flows that were tried and broke a siphon.
        self.siphon_flow_l_per_s = math.inf
        # Whether a control has raised the head at some flow that was tried.
        self.was_aided = False

    def take_in(self, moment: int, first_l_per_s: float) -> None:
        """Lower the flow to what a moment allows, trying one flow first. Raises NotConverged."""
        usual = self._states.usual(moment, self._hydrants)
        spare_m = usual.counted_m - self._residual_m
        if spare_m.min() < 0 or math.isnan(usual.free_m[self._hydrants[0]]):
            self.flow_l_per_s = 0.0
        enough, too_much = 0.0, self.flow_l_per_s
        flow = min(first_l_per_s, too_much)
        last: tuple[float, Floats] | None = None
        for _ in range(_MOST_SOLVES):
            if too_much - enough <= max(_RELATIVE_ERROR * too_much, _LEAST_FLOW_L_PER_S):
                break
            falls_m = self._falls_m(moment, flow, usual.counted_m)
            predicted = math.nan
            if falls_m is not None and (falls_m <= spare_m).all():
                enough = flow
            else:
                too_much = flow
            if falls_m is not None:
                predicted = _predicted_flow(flow, falls_m, last, spare_m)
                last = (flow, falls_m)
            if abs(predicted - flow) <= _RELATIVE_ERROR * flow:
                enough = max(enough, min(predicted, flow))
                break
            if enough < too_much <= predicted and too_much == self.flow_l_per_s != flow:
                # The flow so far has not been tried at this moment, and may well do.
                flow = too_much
            else:
                flow = predicted if enough < predicted < too_much else (enough + too_much) / 2
        self.flow_l_per_s = enough

    def _falls_m(self, moment: int, flow_l_per_s: float, usual_m: Floats) -> Floats | None:
        """Return the head that each node loses. A flow that does not solve is taken as too much."""
        try:
            heads = self._states.burning(moment, self._hydrants, flow_l_per_s)
        except NotConverged:
            return None
        if heads.breaks_a_siphon:
            self.siphon_flow_l_per_s = min(self.siphon_flow_l_per_s, flow_l_per_s)
        heads_m = heads.counted_m
        if heads.unaided_m is not None:
            self.was_aided |= bool(heads_m.min() > heads.unaided_m.min())
            heads_m = np.minimum(heads_m, heads.unaided_m)
        falls_m: Floats = usual_m - heads_m
        return falls_m


def _predicted_flow(
    flow: float, falls_m: Floats, last: tuple[float, Floats] | None, spare_m: Floats
) -> float:
    """Return the flow at which the first node would use up its spare head."""
    felt = falls_m > _LEAST_FALL_M
    if not felt.any():
        return _MOST_GROWTH * flow
    powers: Floats | float = _FIRST_POWER
    if last is not None and last[0] != flow:
        last_flow, last_falls_m = last
        ratios = falls_m[felt] / np.maximum(last_falls_m[felt], _LEAST_FALL_M)
        powers = np.clip(np.log(ratios) / math.log(flow / last_flow), *_POWER_RANGE)
    growths = (spare_m[felt] / falls_m[felt]) ** (1 / powers)
    return flow * min(float(growths.min()), _MOST_GROWTH)
