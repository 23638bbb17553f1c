"""Reads a solved state from EPANET, with how steeply each link's head loss grows with its flow.

These *gradients* are all that a linear estimate of a failure needs (see `failures/sensitivity.py`).
No figure is taken from them without a margin, so typical slopes stand in for the curves of pumps
and valves. Everything here is in metres and cubic metres a second.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.codes import (
    REGULATING,
    TOLD_TO_CLOSE,
    LinkTypeCode,
    LinkValue,
    NodeValue,
)
from checker.hydraulics.engine.project import EpanetProject
from checker.hydraulics.engine.resistances import PipeResistances

_LITRES_PER_M3 = 1000
# A stagnant pipe has no gradient, and would seem to carry any flow for nothing. So none is taken
# to run slower than this.
_LEAST_SPEED_M_PER_S = 0.03
_LEAST_GRADIENT = 1e-3
# A pump is taken to deliver at least this share of its duty.
_LEAST_DUTY_SHARE = 0.1
_LEAST_FLOW_M3_PER_S = 1e-6


class HeldHead(NamedTuple):
    """A valve that regulates the head at one of its ends."""

    link: int
    held_node: int
    other_node: int


@dataclass(frozen=True)
class SolvedState:
    """The flows and heads of one steady state, and their gradients."""

    # By link. A link that is shut, or that regulates its flow or a head, has no conductance.
    flows: Floats
    # The flow that one more metre of head loss would drive: the inverse of the gradient.
    conductances: Floats
    # The flow at which the gradient was taken.
    reference_flows: Floats
    is_regulating: Flags
    # A regulating valve, or a link that the heads have shut, such as the inlet of a full tank.
    is_held_by_heads: Flags
    held_heads: list[HeldHead]
    # By node.
    heads_m: Floats
    # How far the head may fall before a siphon breaks.
    siphon_spare_m: Floats
    # The demand that a consumer who is short gains with a metre of head.
    demand_conductances: Floats


class GradientReader:
    """Reads the states that one open project solves."""

    def __init__(self, project: EpanetProject) -> None:
        toolkit = project.toolkit
        model = project.model
        self._toolkit = toolkit
        self._model = model
        self._siphons = project.siphons
        self._valve_types = {
            link: toolkit.call("getlinktype", link + 1) for link in sorted(model.regulators)
        }
        self._resistances = PipeResistances(project)
        self._is_check_valve = self._resistances.is_pipe & model.is_one_way

    def read(self) -> SolvedState:
        """Return the state that was solved last."""
        toolkit = self._toolkit
        model = self._model
        m3_per_s = model.litres_per_s / _LITRES_PER_M3
        flows = toolkit.all_link_values(LinkValue.FLOW) * m3_per_s
        heads_m = toolkit.all_node_values(NodeValue.HEAD) * model.metres
        statuses = toolkit.all_link_values(LinkValue.EXACT_STATUS)

        least_flows = self._resistances.areas_m2 * _LEAST_SPEED_M_PER_S
        least_flows = np.maximum(least_flows, _LEAST_FLOW_M3_PER_S)
        reference_flows = np.maximum(np.abs(flows), least_flows)
        conductances = 1 / np.maximum(self._gradients(reference_flows, heads_m), _LEAST_GRADIENT)
        is_regulating = np.zeros(len(flows), bool)
        held_heads = []
        for link, valve_type in self._valve_types.items():
            if statuses[link] != REGULATING:
                continue
            start, end = model.edges[link].ends
            if valve_type == LinkTypeCode.PRESSURE_REDUCING_VALVE:
                held_heads.append(HeldHead(link, held_node=end, other_node=start))
            elif valve_type == LinkTypeCode.PRESSURE_SUSTAINING_VALVE:
                held_heads.append(HeldHead(link, held_node=start, other_node=end))
            elif valve_type != LinkTypeCode.FLOW_CONTROL_VALVE:
                continue
            is_regulating[link] = True
        conductances[is_regulating | (statuses <= TOLD_TO_CLOSE)] = 0
        # A closed check valve has the status of a link that was told to close.
        is_shut = (statuses < TOLD_TO_CLOSE) | ((statuses == TOLD_TO_CLOSE) & self._is_check_valve)
        return SolvedState(
            flows=flows,
            conductances=conductances,
            reference_flows=reference_flows,
            is_regulating=is_regulating,
            is_held_by_heads=is_regulating | is_shut,
            held_heads=held_heads,
            heads_m=heads_m,
            siphon_spare_m=self._siphons.spare_heads(heads_m / model.metres) * model.metres,
            demand_conductances=self._demand_conductances() * m3_per_s,
        )

    def _gradients(self, flows: Floats, heads_m: Floats) -> Floats:
        """Return each link's gradient at some flows, as if it were open."""
        starts, ends = self._model.link_ends
        losses_m = np.abs(heads_m[starts] - heads_m[ends])
        # A valve's loss grows with the square of its flow.
        gradients: Floats = 2 * losses_m / flows

        resistances = self._resistances
        pipes, exponent = resistances.is_pipe, resistances.exponent
        friction = exponent * resistances.of_friction * flows[pipes] ** (exponent - 1)
        gradients[pipes] = friction + 2 * resistances.of_minor_losses() * flows[pipes]

        for link, pump in self._model.pumps.items():
            # This is the slope of a pump of constant power. Most curves are flatter.
            least_flow = _LEAST_DUTY_SHARE * pump.flow_l_per_s / _LITRES_PER_M3
            gradients[link] = max(losses_m[link], pump.head_m) / max(flows[link], least_flow)
        return gradients

    def _demand_conductances(self) -> Floats:
        """Return the slope of demand · √(h / H) at each node, in the model's unit of flow."""
        full = self._toolkit.all_node_values(NodeValue.FULL_DEMAND).copy()
        delivered = self._toolkit.all_node_values(NodeValue.DELIVERED_DEMAND)
        required_m = self._model.consumers.required_heads_m.min()
        is_partial = (delivered > 0.1 * full) & (delivered < 0.99 * full)
        # The slope is taken where it is least, at full supply.
        conductances: Floats = np.where(is_partial, full / (2 * required_m), 0)
        return conductances
