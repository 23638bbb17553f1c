"""Takes junctions out of a network of pipes, and leaves pipes that carry much the same flows.

A pipe has a *capacity* c, and carries c · h^(1/n) under a head h. A junction goes by the star-mesh
transform: each two of its neighbours are joined by a new pipe. That is exact for a dead end and for
two pipes in series, and is out by some per cent for more, because head loss is not linear.

The head at a junction that has gone is a weighted mean of its neighbours' heads. Its demand goes to
them in the same shares.
"""

import heapq
from collections.abc import Iterable, Set
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Heads
from checker.hydraulics.engine.resistances import HAZEN_WILLIAMS_EXPONENT

# Junctions with up to the first number of pipes always go, with little loss of accuracy. If that
# leaves more nodes than the second, those with one more go too, and weak pipes are folded.
_FEW_PIPES = 3
_FEW_NODES = 100
# A pipe is folded into a way round it, if it has less than this share of that way's capacity.
_WEAK_SHARE = 0.2
# The way round is longer, so it gains only this share of the folded pipe's capacity.
_FOLDED_SHARE = 0.8


class Conduit(NamedTuple):
    """A plain pipe, or one that stands for several."""

    start: int
    end: int
    capacity: float


class Skeleton(NamedTuple):
    """What is left of a network. Its conduits name the nodes by their first numbers."""

    nodes: list[int]
    conduits: list[Conduit]
    # Shape (node of the network, node that is left). Each row sums to 1.
    weights: Heads


def reduce_to_skeleton(node_count: int, conduits: Iterable[Conduit], kept: Set[int]) -> Skeleton:
    """Take out every junction that can go and is not `kept`."""
    mesh = _Mesh(node_count)
    for conduit in conduits:
        mesh.join(*conduit)

    # By node that has gone, in the order of going: its neighbours' shares of it.
    shares = mesh.thin_out(kept, _FEW_PIPES, folds=False)
    if node_count - len(shares) > _FEW_NODES:
        for node in range(node_count):
            mesh.fold_weak_pipes(node)
        shares |= mesh.thin_out(kept, _FEW_PIPES + 1, folds=True)

    nodes = [node for node in range(node_count) if node not in shares]
    weights = np.zeros((node_count, len(nodes)), np.float32)
    weights[nodes, np.arange(len(nodes))] = 1
    for node, by_neighbour in reversed(shares.items()):
        for neighbour, share in by_neighbour.items():
            weights[node] += share * weights[neighbour]
    return Skeleton(nodes, mesh.conduits(), weights)


class _Mesh:
    """Nodes and the capacities between them. Pipes in parallel are one."""

    def __init__(self, node_count: int) -> None:
        # By node, and then by neighbour.
        self.capacities: list[dict[int, float]] = [{} for _ in range(node_count)]

    def join(self, first: int, second: int, capacity: float) -> None:
        """Add a pipe between two nodes."""
        total = self.capacities[first].get(second, 0) + capacity
        self.capacities[first][second] = self.capacities[second][first] = total

    def thin_out(self, kept: Set[int], most_pipes: int, folds: bool) -> dict[int, dict[int, float]]:
        """Remove the nodes with few pipes, the fewest first. Return what `remove` did for each."""
        shares = {}
        queue = [(len(pipes), node) for node, pipes in enumerate(self.capacities)]
        heapq.heapify(queue)
        while queue:
            pipe_count, node = heapq.heappop(queue)
            is_current = pipe_count == len(self.capacities[node])
            if node in kept or not is_current or not 0 < pipe_count <= most_pipes:
                continue
            shares[node] = self.remove(node)
            changed = set(shares[node])
            for neighbour in shares[node] if folds else ():
                changed.update(self.fold_weak_pipes(neighbour))
            for other in changed:
                heapq.heappush(queue, (len(self.capacities[other]), other))
        return shares

    def remove(self, node: int) -> dict[int, float]:
        """Replace a node's star of pipes by a mesh. Return each neighbour's share of the node."""
        exponent = HAZEN_WILLIAMS_EXPONENT
        star = sorted(self.capacities[node].items(), key=lambda pipe: -pipe[1])
        self.capacities[node] = {}
        total = sum(capacity for _, capacity in star)
        for place, (neighbour, capacity) in enumerate(star):
            del self.capacities[neighbour][node]
            # The weaker of two pipes is in series with all the others of the star together.
            divisor = (capacity**exponent + max(total - capacity, 0) ** exponent) ** (1 / exponent)
            for stronger, its_capacity in star[:place]:
                self.join(stronger, neighbour, its_capacity * capacity / divisor)
        conductance = sum(capacity**exponent for _, capacity in star)
        return {neighbour: capacity**exponent / conductance for neighbour, capacity in star}

    def fold_weak_pipes(self, node: int) -> list[int]:
        """Fold each of a node's weak pipes into a way round. Return the far ends of those."""
        own = self.capacities[node]
        far_ends = []
        for far_end in list(own):
            theirs = self.capacities[far_end]
            ways = [(min(own[via], theirs[via]), via) for via in own if via in theirs]
            if ways and own[far_end] < _WEAK_SHARE * max(ways)[0]:
                _, via = max(ways)
                capacity = _FOLDED_SHARE * own.pop(far_end)
                del theirs[node]
                self.join(node, via, capacity)
                self.join(far_end, via, capacity)
                far_ends.append(far_end)
        return far_ends

    def conduits(self) -> list[Conduit]:
        """Return each pipe once."""
        conduits = []
        for node, pipes in enumerate(self.capacities):
            conduits += [Conduit(node, end, each) for end, each in pipes.items() if node < end]
        return conduits
