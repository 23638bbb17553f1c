"""The exact chance that vertices are cut off from a root, when edges fail independently.

Listing every way in which m edges can hold or fail takes 2ᵐ cases. The sweep, which is dynamic
programming over a frontier, takes the edges one at a time and merges cases as it goes. A vertex is
*open* while it has edges both behind and ahead, and *closed* once its last edge is taken. All that
the edges ahead need to know of those behind is who reaches whom among the open vertices. That is
the *state*, and cases with the same state are merged by adding their chances. So the work grows
steeply with the number of open vertices, but only in proportion to the number of edges.

`sweep_plan.py` orders the edges, and `frontier.py` defines the states. A closed vertex is in no
state, but its fate may be undecided: it will be reached if one of its *feeders*, the open vertices
with a path to it, is reached later. This module follows those fates in two ways.

- For each vertex alone, the forward pass notes the state and the feeders that it closes with. A
  backward pass then gives the chance that each such *prospect* ends in a loss. Vertices with the
  same prospect share that work, so one sweep serves them all.
- For the needed vertices together, the forward pass carries the feeders of all the undecided ones
  beside the state, and drops a case as soon as one of them is lost.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.graphs.frontier import (
    FIRST_STATE,
    LOST,
    REACHED,
    FeederMask,
    FrontierState,
    FrontierTransition,
    possible_transitions,
)
from checker.graphs.sweep_plan import SweepStep

_TransitionsByState = Mapping[FrontierState, Sequence[FrontierTransition]]


class CutOffChances(NamedTuple):
    """The chance that each vertex is cut off, and the chance that at least one needed vertex is."""

    by_vertex: dict[int, float]
    any_needed: float


class _Prospect(NamedTuple):
    """All that the fate of a closed vertex depends on, besides the edges ahead."""

    state: FrontierState
    feeders: FeederMask


class _ProspectChance(NamedTuple):
    """A prospect, and the chance of coming to it."""

    chance: float
    prospect: _Prospect


@dataclass
class _SweepStepRecord:
    """What the backward pass needs to know of one step."""

    # For each vertex that closes in the step, the prospects that it may close with.
    closings: dict[int, list[_ProspectChance]]
    # For each prospect that was undecided before the step, what the step may make of it.
    developments: dict[_Prospect, list[_ProspectChance]]

    def undecided_after(self) -> set[_Prospect]:
        """Return the prospects that are neither reached nor lost after the step."""
        undecided = set()
        for outcomes in (*self.closings.values(), *self.developments.values()):
            for _, prospect in outcomes:
                if prospect.feeders not in (REACHED, LOST):
                    undecided.add(prospect)
        return undecided


class _JointCase(NamedTuple):
    """A state, with the feeders of every needed vertex that is closed and still undecided."""

    state: FrontierState
    undecided: frozenset[FeederMask]


def chances_of_loss(
    steps: Sequence[SweepStep], needed: Collection[int], most_states: int
) -> CutOffChances | None:
    """Sweep the edges, and return the chances of being cut off from the root.

    Return None once more than `most_states` states have been visited. One-way edges can cause
    that even where the plan's estimate was low.
    """
    state_chances = {FIRST_STATE: 1.0}
    undecided: set[_Prospect] = set()
    records = []
    joint_chances = {_JointCase(FIRST_STATE, frozenset()): 1.0}
    any_needed_lost = 0.0
    states_visited = 0
    for step in steps:
        transitions = {state: possible_transitions(state, step) for state in state_chances}

        record = _record_step(state_chances, undecided, transitions)
        records.append(record)
        undecided = record.undecided_after()
        state_chances = _advance_states(state_chances, transitions)

        joint_chances, newly_lost = _advance_joint_cases(joint_chances, transitions, needed)
        any_needed_lost += newly_lost

        states_visited += len(state_chances) + len(joint_chances)
        if states_visited > most_states:
            return None
    return CutOffChances(_losses_by_vertex(records), any_needed_lost)


def _advance_states(
    state_chances: Mapping[FrontierState, float], transitions: _TransitionsByState
) -> dict[FrontierState, float]:
    """Return the chance of each state after a step."""
    next_chances: defaultdict[FrontierState, float] = defaultdict(float)
    for state, chance in state_chances.items():
        for transition in transitions[state]:
            next_chances[transition.next_state] += chance * transition.chance
    return next_chances


def _record_step(
    state_chances: Mapping[FrontierState, float],
    undecided: Iterable[_Prospect],
    transitions: _TransitionsByState,
) -> _SweepStepRecord:
    """Note how a step closes vertices, and what it does to those that closed undecided before."""
    closings: defaultdict[int, list[_ProspectChance]] = defaultdict(list)
    for state, chance in state_chances.items():
        for transition in transitions[state]:
            for vertex, feeders in transition.closed_feeders.items():
                prospect = _Prospect(transition.next_state, feeders)
                closings[vertex].append(_ProspectChance(chance * transition.chance, prospect))

    developments: defaultdict[_Prospect, list[_ProspectChance]] = defaultdict(list)
    for prospect in undecided:
        for transition in transitions[prospect.state]:
            after = _Prospect(transition.next_state, transition.feeders_after(prospect.feeders))
            developments[prospect].append(_ProspectChance(transition.chance, after))
    return _SweepStepRecord(closings, developments)


def _losses_by_vertex(records: Sequence[_SweepStepRecord]) -> dict[int, float]:
    """Go back from the last step, where every fate is decided, and sum each vertex's losses."""
    losses: defaultdict[int, float] = defaultdict(float)
    # The chance of a loss, for each prospect that is undecided after the step in hand.
    undecided_losses: dict[_Prospect, float] = {}

    def loss_from(prospect: _Prospect) -> float:
        if prospect.feeders == LOST:
            return 1.0
        if prospect.feeders == REACHED:
            return 0.0
        return undecided_losses[prospect]

    for record in reversed(records):
        for vertex, outcomes in record.closings.items():
            for chance, prospect in outcomes:
                losses[vertex] += chance * loss_from(prospect)
        losses_before_step = {}
        for prospect, outcomes in record.developments.items():
            losses_before_step[prospect] = sum(
                chance * loss_from(after) for chance, after in outcomes
            )
        undecided_losses = losses_before_step
    return dict(losses)


def _advance_joint_cases(
    joint_chances: Mapping[_JointCase, float],
    transitions: _TransitionsByState,
    needed: Collection[int],
) -> tuple[dict[_JointCase, float], float]:
    """Take one step from the cases in which no needed vertex is lost yet.

    Return the chance of each such case after the step, and the chance that the step loses one.
    """
    next_chances: defaultdict[_JointCase, float] = defaultdict(float)
    newly_lost = 0.0
    for case, chance in joint_chances.items():
        for transition in transitions[case.state]:
            all_feeders = {transition.feeders_after(feeders) for feeders in case.undecided}
            for vertex, feeders in transition.closed_feeders.items():
                if vertex in needed:
                    all_feeders.add(feeders)
            if LOST in all_feeders:
                newly_lost += chance * transition.chance
            else:
                next_case = _JointCase(transition.next_state, frozenset(all_feeders - {REACHED}))
                next_chances[next_case] += chance * transition.chance
    return next_chances, newly_lost
