"""Which vertices every path from a root must pass, in near-linear time (Lengauer and Tarjan)."""

from collections.abc import Sequence
from dataclasses import dataclass

UNREACHED = -1


@dataclass(frozen=True)
class Nesting:
    """A tree in preorder: the vertices at or below `v` are those numbered `first[v]:stop[v]`."""

    first: list[int]
    stop: list[int]


def nest(order: Sequence[int], parent: Sequence[int], count: int) -> Nesting:
    """Number a tree whose vertices are listed parents first. `parent` is by vertex."""
    size = [1] * count
    for vertex in reversed(order[1:]):
        size[parent[vertex]] += size[vertex]
    first, stop, free = [UNREACHED] * count, [UNREACHED] * count, [0] * count
    for vertex in order:
        if vertex != order[0]:
            first[vertex] = free[parent[vertex]]
            free[parent[vertex]] += size[vertex]
        else:
            first[vertex] = 0
        free[vertex], stop[vertex] = first[vertex] + 1, first[vertex] + size[vertex]
    return Nesting(first, stop)


def dominated(successors: Sequence[Sequence[int]], root: int) -> Nesting:
    """For each vertex, the run of vertices that the root cannot reach without it."""
    order, parent, predecessors = _depth_first(successors, root)
    immediate = [root] * len(successors)
    for vertex, dominator in zip(order, _immediate(parent, predecessors), strict=True):
        immediate[vertex] = order[dominator]
    return nest(order, immediate, len(successors))


def _depth_first(
    successors: Sequence[Sequence[int]], root: int
) -> tuple[list[int], list[int], list[list[int]]]:
    """Vertices in preorder, with parents and predecessors by their numbers in that order."""
    number = [UNREACHED] * len(successors)
    order: list[int] = []
    parent: list[int] = []
    predecessors: list[list[int]] = []
    stack = [(root, 0)]
    while stack:
        vertex, came_from = stack.pop()
        if number[vertex] != UNREACHED:
            predecessors[number[vertex]].append(came_from)
            continue
        number[vertex] = own = len(order)
        order.append(vertex)
        parent.append(came_from)
        predecessors.append([came_from])
        for successor in successors[vertex]:
            stack.append((successor, own))
    return order, parent, predecessors


def _immediate(parent: list[int], predecessors: list[list[int]]) -> list[int]:
    count = len(parent)
    semi, label, ancestor = list(range(count)), list(range(count)), [UNREACHED] * count
    dominator = [0] * count
    waiting: dict[int, list[int]] = {}

    def least_on_path(vertex: int) -> int:
        path, top = [], vertex
        while ancestor[top] != UNREACHED and ancestor[ancestor[top]] != UNREACHED:
            path.append(top)
            top = ancestor[top]
        for step in reversed(path):
            above = ancestor[step]
            if semi[label[above]] < semi[label[step]]:
                label[step] = label[above]
            ancestor[step] = ancestor[above]
        return label[vertex]

    for vertex in range(count - 1, 0, -1):
        semi[vertex] = min(
            [p if p <= vertex else semi[least_on_path(p)] for p in predecessors[vertex]]
        )
        waiting.setdefault(semi[vertex], []).append(vertex)
        ancestor[vertex] = parent[vertex]
        for candidate in waiting.pop(parent[vertex], ()):
            least = least_on_path(candidate)
            dominator[candidate] = least if semi[least] < semi[candidate] else parent[vertex]
    for vertex in range(1, count):
        if dominator[vertex] != semi[vertex]:
            dominator[vertex] = dominator[dominator[vertex]]
    return dominator
