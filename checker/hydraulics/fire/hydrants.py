"""Solves fires at given moments in a worker, and keeps the worst that each has shown."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.fire.available_flow import AvailableFlow
from checker.hydraulics.fire.moments import FireMoment
from checker.hydraulics.fire.states import FireStates, opened_for_fires
from checker.hydraulics.preparing.prepared import PreparedModel

# The nodes at which fires burn at once.
FireSet = tuple[int, ...]
# The moments at which each set is to be solved.
FirePlan = Mapping[FireSet, Sequence[int]]


@dataclass
class WorstFire:
    """The least head that one set of fires has left, at the moments solved so far."""

    hydrants: FireSet
    head_m: float = math.inf
    moment: int = 0
    # The node that has that head, and what it has then with no fire.
    node: int = 0
    usual_head_m: float = math.inf
    # At the first hydrant, at that moment: its head, and how much of it the fires have taken.
    own_head_m: float = math.inf
    own_fall_m: float = 0.0
    # The least head at any of those moments, had no control answered the fires.
    unaided_head_m: float = math.inf
    is_unsolved: bool = False
    breaks_a_siphon: bool = False
    # Only for one hydrant, and where it was asked for.
    available_l_per_s: float | None = None
    is_flow_doubtful: bool = False
    # Whether a pump that the fire starts may allow more.
    may_give_more: bool = False

    def solve_at(self, states: FireStates, moment: int, flow_l_per_s: float) -> None:
        """Take one more moment into account."""
        try:
            heads = states.burning(moment, self.hydrants, flow_l_per_s)
        except NotConverged:
            self.is_unsolved = True
            return
        self.breaks_a_siphon |= heads.breaks_a_siphon
        unaided_m = heads.counted_m if heads.unaided_m is None else heads.unaided_m
        self.unaided_head_m = min(self.unaided_head_m, float(unaided_m.min()))
        lowest = int(heads.counted_m.argmin())
        if heads.counted_m[lowest] < self.head_m:
            usual_m = states.usual(moment, self.hydrants).counted_m
            own = -len(self.hydrants)
            self.head_m = float(heads.counted_m[lowest])
            self.moment = moment
            self.node = int(heads.nodes[lowest])
            self.usual_head_m = float(usual_m[lowest])
            self.own_head_m = float(heads.counted_m[own])
            self.own_fall_m = float(usual_m[own] - heads.counted_m[own])


class SolvedFires(NamedTuple):
    """What a worker returns."""

    fires: list[WorstFire]
    solves: int


def solve_fires(
    model: PreparedModel,
    moments: Sequence[FireMoment],
    plan: FirePlan,
    flow_l_per_s: float,
    residual_m: float | None,
) -> SolvedFires:
    """Return the worst of each set. With a residual head, find the available flows too."""
    fires = {hydrants: WorstFire(hydrants) for hydrants in plan}
    with opened_for_fires(model, moments) as states:
        for moment, hydrants in _moment_by_moment(plan):
            fires[hydrants].solve_at(states, moment, flow_l_per_s)
        if residual_m is not None:
            _add_available_flows(states, plan, fires, flow_l_per_s, residual_m)
        return SolvedFires(list(fires.values()), states.project.solves)


def _moment_by_moment(plan: FirePlan) -> Iterator[tuple[int, FireSet]]:
    """Yield each solve of a plan. EPANET is quickest while the moment stays the same."""
    sets_by_moment: defaultdict[int, list[FireSet]] = defaultdict(list)
    for hydrants, moments in plan.items():
        for moment in moments:
            sets_by_moment[moment].append(hydrants)
    for moment, sets in sets_by_moment.items():
        for hydrants in sets:
            yield moment, hydrants


def _add_available_flows(
    states: FireStates,
    plan: FirePlan,
    fires: dict[FireSet, WorstFire],
    flow_l_per_s: float,
    residual_m: float,
) -> None:
    """Search at each hydrant's worst moment, and then see that its other moments allow as much."""
    searches = {hydrants: AvailableFlow(states, hydrants[0], residual_m) for hydrants in plan}
    at_worst = {hydrants: [fire.moment] for hydrants, fire in fires.items()}
    at_others = {
        hydrants: [moment for moment in moments if moment != fires[hydrants].moment]
        for hydrants, moments in plan.items()
    }
    for part in (at_worst, at_others):
        for moment, hydrants in _moment_by_moment(part):
            search, fire = searches[hydrants], fires[hydrants]
            first = _first_guess(fire, flow_l_per_s, residual_m) if part is at_worst else math.inf
            try:
                search.take_in(moment, first)
            except NotConverged:
                fire.is_flow_doubtful = True
    for hydrants, search in searches.items():
        fire = fires[hydrants]
        fire.available_l_per_s = search.flow_l_per_s
        fire.may_give_more = search.was_aided
        fire.is_flow_doubtful |= _has_crossed_a_siphon(states, fire, search)


def _first_guess(fire: WorstFire, flow_l_per_s: float, residual_m: float) -> float:
    """Return the flow that would use up the spare head of the lowest node, or of the hydrant."""
    own_usual_m = fire.own_head_m + fire.own_fall_m
    growths = [10.0]
    for usual_m, head_m in ((fire.usual_head_m, fire.head_m), (own_usual_m, fire.own_head_m)):
        if head_m < usual_m and residual_m < usual_m:
            growths.append(math.sqrt((usual_m - residual_m) / (usual_m - head_m)))
    return flow_l_per_s * min(growths)


def _has_crossed_a_siphon(states: FireStates, fire: WorstFire, search: AvailableFlow) -> bool:
    if math.isinf(search.siphon_flow_l_per_s) or not search.flow_l_per_s:
        return False
    if search.siphon_flow_l_per_s <= search.flow_l_per_s:
        return True
    try:
        return states.burning(fire.moment, fire.hydrants, search.flow_l_per_s).breaks_a_siphon
    except NotConverged:
        return True
