"""The exact chance that vertices stay reached when edges fail independently.

Edges are taken one at a time. All that matters of the past is who reaches whom among the open
vertices: those that have edges both behind and ahead. So the work grows with the number of open
vertices, not of edges, and a series or parallel run costs no more than reducing it would.
"""

import heapq
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from checker.graphs.reach import Edge

# For each slot, a bit mask of the slots that reach it. Slot 0 is the root's, and a vertex that the
# root reaches has the mask 1 whatever else reaches it.
FrontierState = tuple[int, ...]
_REACHED = 1
_LOST = 0
# The ways to part n + 1 things into groups, which is the number of states of n open vertices.
_BELL = (1, 2, 5, 15, 52, 203, 877, 4140, 21147)


@dataclass(frozen=True)
class SweepStep:
    """An edge between two slots, and the vertices that it closes, each with its slot."""

    edge: Edge
    failure: float
    closed: tuple[tuple[int, int], ...]
    open_count: int


def plan_sweep(edges: Sequence[tuple[Edge, float]], root: int) -> list[SweepStep] | None:
    """Order edges, each with its chance of failing. None where too many vertices stay open."""
    remaining = Counter(vertex for edge, _ in edges for vertex in edge[:2])
    slots, free, steps = {root: 0}, list(range(1, len(_BELL))), []
    for edge, failure in _narrow_order(edges, root):
        for vertex in edge[:2]:
            if vertex not in slots:
                if not free:
                    return None
                slots[vertex] = heapq.heappop(free)
            remaining[vertex] -= 1
        between = Edge(slots[edge.start], slots[edge.end], edge.one_way)
        closed = tuple((v, slots.pop(v)) for v in edge[:2] if v != root and not remaining[v])
        steps.append(SweepStep(between, failure, closed, len(slots) - 1))
        for _, slot in closed:
            heapq.heappush(free, slot)
    return steps


def effort(steps: Sequence[SweepStep]) -> int:
    """About how many states a sweep will visit."""
    return sum(_BELL[step.open_count] for step in steps)


def _narrow_order(edges: Sequence[tuple[Edge, float]], root: int) -> list[tuple[Edge, float]]:
    """Take next the vertex that leaves the fewest edges dangling."""
    at: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)
    for index, (edge, _) in enumerate(edges):
        at[edge.start].append((edge.end, index))
        at[edge.end].append((edge.start, index))
    growth = {vertex: len(neighbours) for vertex, neighbours in at.items()}
    taken: set[int] = set()
    heap, order = [(0, 0, root)], []
    while heap:
        vertex = heapq.heappop(heap)[2]
        if vertex in taken:
            continue
        taken.add(vertex)
        for neighbour, index in at[vertex]:
            if neighbour in taken:
                order.append(edges[index])
            else:
                growth[neighbour] -= 2
                heapq.heappush(heap, (growth[neighbour], len(taken), neighbour))
    return order


def _start() -> FrontierState:
    return tuple(1 << slot for slot in range(len(_BELL)))


class _Move:
    """What one step does to a state when its edge holds, or fails."""

    __slots__ = ("_arcs", "_keep", "closing", "state")

    def __init__(self, state: FrontierState, step: SweepStep, holds: bool) -> None:
        start, end, one_way = step.edge
        # Each arc: the slot that it enters, and all that reaches its tail.
        self._arcs: list[tuple[int, int]] = []
        for tail, head in ((start, end), (end, start))[: holds * (2 - one_way)]:
            bit, upstream = 1 << head, state[tail]
            if head:
                self._arcs.append((bit, upstream))
                state = tuple(_widened(mask, bit, upstream) for mask in state)
        self._keep = ~sum(1 << slot for _, slot in step.closed)
        self.closing = [(vertex, state[slot] & self._keep) for vertex, slot in step.closed]
        self.state = tuple(
            mask & self._keep if self._keep >> slot & 1 else 1 << slot
            for slot, mask in enumerate(state)
        )

    def carry(self, mask: int) -> int:
        """The open vertices that now reach a closed one."""
        for bit, upstream in self._arcs:
            mask = _widened(mask, bit, upstream)
        return mask & self._keep


def _widened(mask: int, bit: int, upstream: int) -> int:
    if not mask & bit:
        return mask
    return _REACHED if upstream == _REACHED else mask | upstream


def _moves(state: FrontierState, step: SweepStep) -> list[tuple[float, _Move]]:
    chances = ((1 - step.failure, True), (step.failure, False))
    return [(chance, _Move(state, step, holds)) for chance, holds in chances if chance]


def chances_of_loss(
    steps: Sequence[SweepStep], needed: Collection[int], most_states: int
) -> tuple[dict[int, float], float] | None:
    """Each vertex's chance of being cut off, and the chance that any needed vertex is.

    None where the states outgrow `most_states`, as one-way edges can make them do.
    """
    states: dict[FrontierState, float] = {_start(): 1.0}
    # A closed vertex whose fate is open waits on a mask of the open vertices that reach it.
    waiting: set[tuple[FrontierState, int]] = set()
    together: dict[tuple[FrontierState, frozenset[int]], float] = {(_start(), frozenset()): 1.0}
    history, any_lost = [], 0.0
    for step in steps:
        moves = {state: _moves(state, step) for state in states}
        closings = [
            (vertex, states[state] * chance, (move.state, mask))
            for state in states
            for chance, move in moves[state]
            for vertex, mask in move.closing
        ]
        fates = {
            (state, mask): [
                (chance, (move.state, move.carry(mask))) for chance, move in moves[state]
            ]
            for state, mask in waiting
        }
        history.append((closings, fates))
        onward = [item for *_, item in closings] + [i for fate in fates.values() for _, i in fate]
        waiting = {item for item in onward if item[1] not in (_REACHED, _LOST)}
        following: defaultdict[FrontierState, float] = defaultdict(float)
        for state, mass in states.items():
            for chance, move in moves[state]:
                following[move.state] += mass * chance
        states = following
        together, lost = _all_needed(together, moves, needed)
        any_lost += lost
        most_states -= len(states) + len(together)
        if most_states < 0:
            return None
    losses: defaultdict[int, float] = defaultdict(float)
    later: dict[tuple[FrontierState, int], float] = {}
    for closings, fates in reversed(history):
        for vertex, mass, item in closings:
            losses[vertex] += mass * later.get(item, item[1] == _LOST)
        later = {
            item: sum(chance * later.get(after, after[1] == _LOST) for chance, after in fate)
            for item, fate in fates.items()
        }
    return dict(losses), any_lost


def _all_needed(
    together: dict[tuple[FrontierState, frozenset[int]], float],
    moves: dict[FrontierState, list[tuple[float, _Move]]],
    needed: Collection[int],
) -> tuple[dict[tuple[FrontierState, frozenset[int]], float], float]:
    """Advance the states in which no needed vertex is lost yet, and sum those in which one is."""
    following: defaultdict[tuple[FrontierState, frozenset[int]], float] = defaultdict(float)
    lost = 0.0
    for (state, masks), mass in together.items():
        for chance, move in moves[state]:
            pending = {move.carry(mask) for mask in masks}
            pending.update(mask for vertex, mask in move.closing if vertex in needed)
            if _LOST in pending:
                lost += mass * chance
            else:
                following[move.state, frozenset(pending - {_REACHED})] += mass * chance
    return following, lost
