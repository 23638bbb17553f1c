"""What the sweep of `sweep.py` remembers of the edges behind it, and how one more edge changes it.

The open vertices are the *frontier*, and each holds a slot (see `sweep_plan.py`). A vertex's
*feeders* are the open vertices that have a path to it over the edges that held so far. An open
vertex is one of its own feeders. A *state* gives the feeders of every slot.

Feeders are a bit mask, with bit n for slot n. So in the state (0b001, 0b010, 0b110), slot 0 is the
root, only slot 1 itself reaches slot 1, and slot 1 has a path to slot 2. If an edge from the root
to slot 1 then holds, the state becomes (0b001, 0b001, 0b001): the root reaches both.
"""

from typing import NamedTuple

from checker.graphs.sweep_plan import ROOT_SLOT, SLOT_COUNT, SweepStep

FeederMask = int
FrontierState = tuple[FeederMask, ...]

# Once the root reaches a vertex, its other feeders no longer matter and are dropped. That lets
# many states merge into one.
REACHED: FeederMask = 1 << ROOT_SLOT
# A closed vertex with no feeders can never be reached, whatever the edges ahead do.
LOST: FeederMask = 0
FIRST_STATE: FrontierState = tuple(1 << slot for slot in range(SLOT_COUNT))


class _NewPassage(NamedTuple):
    """One direction of an edge that held: whatever its head feeds gains the feeders of its tail."""

    head_bit: int
    tail_feeders: FeederMask

    def extend(self, feeders: FeederMask) -> FeederMask:
        """Return a vertex's feeders once this passage is open."""
        if not feeders & self.head_bit:
            return feeders
        if self.tail_feeders == REACHED:
            return REACHED
        return feeders | self.tail_feeders


class FrontierTransition:
    """What one step does to one state, given that its edge holds, or given that it fails."""

    __slots__ = ("_passages", "_staying_open", "chance", "closed_feeders", "next_state")

    def __init__(self, state: FrontierState, step: SweepStep, edge_holds: bool) -> None:
        self.chance = 1 - step.failure_chance if edge_holds else step.failure_chance

        self._passages: list[_NewPassage] = []
        if edge_holds:
            for tail, head in step.edge.directions:
                # A way into the root adds nothing.
                if head != ROOT_SLOT:
                    passage = _NewPassage(1 << head, state[tail])
                    self._passages.append(passage)
                    state = tuple(map(passage.extend, state))

        # A vertex that closes has no edge ahead, so it stops counting as anybody's feeder.
        self._staying_open = ~sum(1 << closing.slot for closing in step.closing)
        next_state = [feeders & self._staying_open for feeders in state]
        # The feeders that each closing vertex is left with, by vertex.
        self.closed_feeders: dict[int, FeederMask] = {}
        for vertex, slot in step.closing:
            self.closed_feeders[vertex] = next_state[slot]
            next_state[slot] = FIRST_STATE[slot]
        self.next_state: FrontierState = tuple(next_state)

    def feeders_after(self, feeders: FeederMask) -> FeederMask:
        """Return what the step makes of the feeders of a vertex that closed before it."""
        for passage in self._passages:
            feeders = passage.extend(feeders)
        return feeders & self._staying_open


def possible_transitions(state: FrontierState, step: SweepStep) -> list[FrontierTransition]:
    """Return what a step can do to a state. An outcome with no chance is left out."""
    transitions = []
    if step.failure_chance != 1:
        transitions.append(FrontierTransition(state, step, edge_holds=True))
    if step.failure_chance != 0:
        transitions.append(FrontierTransition(state, step, edge_holds=False))
    return transitions
