"""Estimates what closing a pipe does to a solved state, without solving it again.

Near a solved state the network is linear: a change of flow in a link is its conductance times the
change of head across it. The matrix of those equations is factorised once. A pipe that closes sends
its flow round by the other paths, and one solve with the factors gives the change at every node.
Power grids check the loss of each line in the same way.

A tank enters as a link to the ground, which passes the flow that would move its level by a metre in
the time of the repair. So the estimate is of the repair's end, if no pump is switched before that.

Head loss grows faster than flow, so a second solve corrects for what the other paths truly lose.
The size of that correction shows how far the estimate can be trusted. An estimate is *unsure* if
there is no other path, if it is large, if some link would change its status, or if a control that
reads a pressure or a flow would notice.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.gradients import SolvedState
from checker.hydraulics.preparing.prepared import PreparedModel

# An estimate may be out by this share of itself, and by its whole correction besides.
_ERROR_SHARE = 0.5
_LARGEST_TRUSTED_CHANGE_M = 10.0

# Every node leaks this much for a metre of head, so that a part with no source has a solution.
_LEAK_M2_PER_S = 1e-12
# A pipe has no other path if less than this share of a flow between its ends would go round it.
_LEAST_BYPASS_SHARE = 1e-6
# A one-way link that would close matters if it passes this share of the flow that goes round.
_NOTABLE_FLOW_SHARE = 0.05
_NEGLIGIBLE_M = 0.02
_NEGLIGIBLE_FLOW_SHARE = 1e-3
# So many random trials give each pipe's bypass share within about a third.
_RANDOM_TRIALS = 16

# In (node, pipe), (link, pipe) and (link, trial).
_NETWORK_AXIS = 0
_TRIAL_AXIS = 1


class Changes(NamedTuple):
    """Estimated changes, and how far out each may be. The last axis is that of the closed pipes."""

    likely: Floats
    error: Floats

    @classmethod
    def corrected(cls, linear: Floats, correction: Floats) -> "Changes":
        """Return a linear estimate with its correction."""
        likely = linear + correction
        return cls(likely, _ERROR_SHARE * np.abs(likely) + np.abs(correction))

    def at(self, rows: Integers | list[int]) -> "Changes":
        """Return some of the rows."""
        return Changes(self.likely[rows], self.error[rows])

    @property
    def largest(self) -> Floats:
        """The most that each change may be, in either direction."""
        largest: Floats = np.abs(self.likely) + self.error
        return largest


class ClosingEstimates(NamedTuple):
    """What closing each of some pipes would do, one at a time."""

    # Shape (consumer, pipe): the rise in head, which is negative for a fall.
    consumer_heads_m: Changes
    # Shape (tank, pipe): the rise in level.
    tank_levels_m: Changes
    # By pipe.
    is_unsure: Flags


class _NetworkChanges(NamedTuple):
    """Changes of the shape (node, pipe) and (link, pipe)."""

    heads_m: Floats
    flows: Floats


class LinearNetwork:
    """A model's equations around one solved state."""

    def __init__(self, model: PreparedModel, state: SolvedState, repair_s: float) -> None:
        from scipy import sparse
        from scipy.sparse.linalg import splu

        self._model = model
        self._state = state
        starts, ends = model.link_ends
        link_count = len(starts)

        # Reservoirs and regulating valves hold their heads, and are left out.
        self._is_free = np.ones(model.node_count, bool)
        self._is_free[model.reservoirs] = False
        self._is_free[[valve.held_node for valve in state.held_heads]] = False

        # Shape (link, node). It turns heads into the difference across each link.
        links = np.tile(np.arange(link_count), 2)
        signs = np.repeat([1.0, -1.0], link_count)
        self._incidence = sparse.csr_array(
            (signs, (links, np.append(starts, ends))), shape=(link_count, model.node_count)
        )
        self._to_flows = sparse.diags_array(state.conductances) @ self._incidence

        free_incidence = self._incidence @ sparse.diags_array(self._is_free.astype(float))
        to_ground = np.where(self._is_free, state.demand_conductances + _LEAK_M2_PER_S, 1)
        self._tank_nodes = [tank.node for tank in model.tanks]
        to_ground[self._tank_nodes] = [tank.area_m2 / repair_s for tank in model.tanks]
        matrix = free_incidence.T @ sparse.diags_array(state.conductances) @ free_incidence
        self._factors = splu(
            sparse.csc_matrix(matrix + sparse.diags_array(to_ground)),
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            options={"SymmetricMode": True},
        )

    def rough_head_changes_m(self) -> Floats:
        """Return about how much the head across each link would change if it closed.

        It is cheap for all the links at once, and serves to find the moment at which each matters
        most. Random heads drive flows round the loops of the network, and the mean square of a
        link's flow is in proportion to the share that can bypass it.
        """
        conductances = self._state.conductances[:, np.newaxis]
        noise = np.random.default_rng(0).choice([-1.0, 1.0], (len(conductances), _RANDOM_TRIALS))
        heads = self._heads_for(self._incidence.T @ (np.sqrt(conductances) * noise))
        loop_flows = noise - np.sqrt(conductances) * (self._incidence @ heads)
        bypass_shares = np.maximum((loop_flows**2).mean(axis=_TRIAL_AXIS), _LEAST_BYPASS_SHARE)
        bypass_conductances = self._state.conductances * bypass_shares
        changes_m = np.zeros(len(bypass_shares))
        np.divide(
            self._state.flows, bypass_conductances, out=changes_m, where=bypass_conductances > 0
        )
        return changes_m

    def close(self, pipes: Integers) -> ClosingEstimates:
        """Estimate the closing of each of some pipes."""
        state = self._state
        model = self._model
        starts, ends = model.link_ends
        own = (pipes, np.arange(len(pipes)))

        # A unit of flow enters at each pipe's start and leaves at its end. The right amount of that
        # is the same as no flow in the pipe.
        inflows = np.zeros((model.node_count, len(pipes)), order="F")
        inflows[starts[pipes], own[1]] += 1
        inflows[ends[pipes], own[1]] -= 1
        unit = self._response_to(inflows)
        bypass_shares = 1 - unit.flows[own]
        has_no_bypass = bypass_shares < _LEAST_BYPASS_SHARE
        bypass_shares[has_no_bypass] = 1
        amounts = state.flows[pipes] / bypass_shares
        linear = _NetworkChanges(unit.heads_m * amounts, unit.flows * amounts)
        linear.flows[own] = 0

        # The losses that the gradients missed hold some flow back, which must go another way.
        held_back = self._flows_held_back(linear.flows)
        correction = self._response_to(self._incidence.T @ held_back)
        amounts = correction.flows[own] / bypass_shares
        np.add(correction.heads_m, unit.heads_m * amounts, out=correction.heads_m)
        np.add(correction.flows, unit.flows * amounts - held_back, out=correction.flows)
        linear.flows[own] = -state.flows[pipes]
        correction.flows[own] = 0

        self._pass_on_valve_flows(linear)
        self._pass_on_valve_flows(correction)
        heads_m = Changes.corrected(linear.heads_m, correction.heads_m)
        is_unsure = has_no_bypass | self._is_too_large(heads_m)
        is_unsure |= self._would_change_a_status(linear, correction, state.flows[pipes])
        is_unsure |= self._controls_would_see(heads_m, linear, correction)
        return ClosingEstimates(
            heads_m.at(model.consumers.nodes), heads_m.at(self._tank_nodes), is_unsure
        )

    def _heads_for(self, inflows: Floats) -> Floats:
        """Return the change of head at each node that some inflows cause, a column for each."""
        heads: Floats = self._factors.solve(inflows * self._is_free[:, np.newaxis])
        return np.ascontiguousarray(heads)

    def _response_to(self, inflows: Floats) -> _NetworkChanges:
        heads_m = self._heads_for(inflows)
        return _NetworkChanges(heads_m, self._to_flows @ heads_m)

    def _flows_held_back(self, flow_changes: Floats) -> Floats:
        """Return each link's conductance times the loss that its gradient does not foresee.

        The loss is taken to grow with the square of the flow.
        """
        flows = self._state.flows[:, np.newaxis]
        held_back: Floats = flows + flow_changes
        held_back *= np.abs(held_back)
        held_back -= flows * np.abs(flows)
        held_back /= 2 * self._state.reference_flows[:, np.newaxis]
        held_back -= flow_changes
        return held_back

    def _pass_on_valve_flows(self, response: _NetworkChanges) -> None:
        """Add what follows at each regulating valve's other end, where its flow has to change."""
        valves = self._state.held_heads
        if not valves:
            return
        links = [valve.link for valve in valves]
        held_nodes = [valve.held_node for valve in valves]
        # Shape (valve, pipe): how much more now leaves each held node by its other links.
        drawn = self._incidence[:, held_nodes].T @ response.flows
        if not drawn.any():
            return
        np.add(response.heads_m, self._unit_draws.heads_m @ drawn, out=response.heads_m)
        np.add(response.flows, self._unit_draws.flows @ drawn, out=response.flows)
        holds_its_end = self._model.link_ends.ends[links] == held_nodes
        response.flows[links] = np.where(holds_its_end[:, np.newaxis], drawn, -drawn)

    @cached_property
    def _unit_draws(self) -> _NetworkChanges:
        """What follows if each regulating valve draws a unit of flow from its other end."""
        other_nodes = [valve.other_node for valve in self._state.held_heads]
        inflows = np.zeros((self._model.node_count, len(other_nodes)))
        inflows[other_nodes, np.arange(len(other_nodes))] = -1
        return self._response_to(inflows)

    def _is_too_large(self, heads_m: Changes) -> Flags:
        """Flag the pipes whose closing moves some head too far to trust, or may break a siphon."""
        is_large = np.abs(heads_m.likely).max(axis=_NETWORK_AXIS) > _LARGEST_TRUSTED_CHANGE_M
        crests = np.flatnonzero(self._state.siphon_spare_m < 2 * _LARGEST_TRUSTED_CHANGE_M)
        likely_m, error_m = heads_m.at(crests)
        breaks = error_m - likely_m > self._state.siphon_spare_m[crests, np.newaxis]
        return np.asarray(is_large | breaks.any(axis=_NETWORK_AXIS))

    def _controls_would_see(
        self, heads_m: Changes, linear: _NetworkChanges, correction: _NetworkChanges
    ) -> Flags:
        """Flag the pipes whose closing moves a head or a flow that a control reads."""
        links = self._model.watched_flows
        flows = Changes.corrected(linear.flows[links], correction.flows[links])
        flow_moves = flows.largest > _NEGLIGIBLE_FLOW_SHARE * np.abs(self._state.flows[links, None])
        head_moves = heads_m.at(self._model.watched_nodes).largest > _NEGLIGIBLE_M
        return np.asarray(flow_moves.any(axis=_NETWORK_AXIS) | head_moves.any(axis=_NETWORK_AXIS))

    def _would_change_a_status(
        self, linear: _NetworkChanges, correction: _NetworkChanges, closed_flows: Floats
    ) -> Flags:
        """Flag the pipes whose closing may turn a flow back, or open a link that the heads hold."""
        state = self._state
        starts, ends = self._model.link_ends
        one_way = np.flatnonzero((self._model.is_one_way | state.is_regulating) & (state.flows > 0))
        flows = Changes.corrected(linear.flows[one_way], correction.flows[one_way])
        least_changes = flows.likely - flows.error
        turns_back = state.flows[one_way, np.newaxis] + least_changes < 0
        turns_back &= -least_changes > _NOTABLE_FLOW_SHARE * np.abs(closed_flows)

        # Such a link opens when the head across it is gone.
        held = np.flatnonzero(state.is_held_by_heads)
        before_m = (state.heads_m[starts[held]] - state.heads_m[ends[held]])[:, np.newaxis]
        across = self._incidence[held]
        changes_m = Changes.corrected(across @ linear.heads_m, across @ correction.heads_m)
        lost_m = changes_m.error - np.sign(before_m) * changes_m.likely
        opens = lost_m > np.maximum(np.abs(before_m), _NEGLIGIBLE_M)
        return np.asarray(turns_back.any(axis=_NETWORK_AXIS) | opens.any(axis=_NETWORK_AXIS))
