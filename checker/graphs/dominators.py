"""The dominator tree: for every vertex at once, what a root cannot reach without it.

A vertex d *dominates* v if every path from the root to v passes through d, so that losing d cuts v
off. The nearest such d, other than v itself, is v's *immediate dominator*. With that as each
vertex's parent, the vertices form a tree in which each one dominates exactly those below it.

The algorithm is the simple form in Lengauer and Tarjan, "A fast algorithm for finding dominators in
a flowgraph". It takes near-linear time. `networkx.immediate_dominators` uses a plainer method whose
time grows much faster on a street grid; `benchmarks/libraries.py` measures what that would cost.

1. A depth-first search numbers the vertices as it meets them. A dominator of v is always one of v's
   ancestors in the search tree.
2. A *detour* to v is a path whose inner vertices, if it has any, all have higher numbers than v. It
   passes by the ancestors of v that are below its start. The *semidominator* of v is the
   lowest-numbered vertex from which a detour to v starts. Nothing between it and v in the search
   tree can dominate v. Semidominators are found from the highest number down.
3. Take the tree's path from just below v's semidominator down to v, and on it the vertex u with the
   lowest semidominator. If that is no lower than v's own, then nothing passes by v's semidominator,
   which is the immediate dominator. Otherwise v has the same immediate dominator as u.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.graphs.reach import UNREACHED


@dataclass(frozen=True)
class DominatorTree:
    """A dominator tree, numbered so that every subtree is a run of consecutive numbers.

    Vertex v has the number `first[v]`, and dominates the vertices numbered from that up to, but not
    including, `stop[v]`. Both are UNREACHED for a vertex that the root does not reach.
    """

    first: list[int]
    stop: list[int]


class ImmediateDominators(NamedTuple):
    """The vertices that a root reaches, and the immediate dominator of each but the root."""

    # In depth-first order, with each vertex's last successor tried first.
    vertices: list[int]
    dominator_of: Mapping[int, int]


def dominator_tree(successors: Sequence[Sequence[int]], root: int) -> DominatorTree:
    """Build the dominator tree of a directed graph, given the successors of each vertex."""
    vertices, dominator_of = immediate_dominators(successors, root)
    below_root = vertices[1:]

    subtree_sizes = [1] * len(successors)
    for vertex in reversed(below_root):
        subtree_sizes[dominator_of[vertex]] += subtree_sizes[vertex]

    # A vertex takes the first number of its run, and shares out the rest among its children.
    first = [UNREACHED] * len(successors)
    stop = [UNREACHED] * len(successors)
    next_free = [0] * len(successors)
    first[root] = 0
    stop[root] = subtree_sizes[root]
    next_free[root] = 1
    for vertex in below_root:
        dominator = dominator_of[vertex]
        first[vertex] = next_free[dominator]
        stop[vertex] = first[vertex] + subtree_sizes[vertex]
        next_free[dominator] = stop[vertex]
        next_free[vertex] = first[vertex] + 1
    return DominatorTree(first, stop)


def immediate_dominators(successors: Sequence[Sequence[int]], root: int) -> ImmediateDominators:
    """Find the immediate dominator of each vertex that the root reaches."""
    search = _search_depth_first(successors, root)
    dominators = _dominators_by_number(search.parents, search.predecessors)
    vertices = search.vertices
    dominator_of = {vertices[n]: vertices[dominators[n]] for n in range(1, len(vertices))}
    return ImmediateDominators(vertices, dominator_of)


class _NumberedSearch(NamedTuple):
    """A depth-first search. Each list is by number, and all but `vertices` hold numbers too."""

    vertices: list[int]
    parents: list[int]
    predecessors: list[list[int]]


def _search_depth_first(successors: Sequence[Sequence[int]], root: int) -> _NumberedSearch:
    """Number the vertices as a depth-first search meets them (step 1). The root is number 0."""
    numbers = [UNREACHED] * len(successors)
    vertices: list[int] = []
    parents: list[int] = []
    predecessors: list[list[int]] = []
    # Each edge still to follow: the vertex that it leads to, and the number that it comes from.
    stack = [(root, 0)]
    while stack:
        vertex, came_from = stack.pop()
        if numbers[vertex] != UNREACHED:
            predecessors[numbers[vertex]].append(came_from)
            continue
        number = len(vertices)
        numbers[vertex] = number
        vertices.append(vertex)
        parents.append(came_from)
        predecessors.append([came_from])
        for successor in successors[vertex]:
            stack.append((successor, number))
    return _NumberedSearch(vertices, parents, predecessors)


def _dominators_by_number(parents: list[int], predecessors: list[list[int]]) -> list[int]:
    """Return each vertex's immediate dominator (steps 2 and 3). A vertex is here its number."""
    count = len(parents)
    semidominators = list(range(count))
    forest = _SemidominatorForest(semidominators)
    dominators = [0] * count
    # Vertices that wait for step 3, by their semidominator.
    waiting: defaultdict[int, list[int]] = defaultdict(list)

    for vertex in range(count - 1, 0, -1):
        # Step 2. A detour is either one edge from a lower number, or it ends with an edge from a
        # higher number, and then continues a detour to that predecessor or to an ancestor of it.
        for predecessor in predecessors[vertex]:
            if predecessor <= vertex:
                detour_start = predecessor
            else:
                detour_start = semidominators[forest.lowest_on_path(predecessor)]
            if detour_start < semidominators[vertex]:
                semidominators[vertex] = detour_start
        waiting[semidominators[vertex]].append(vertex)
        parent = parents[vertex]
        forest.attach(vertex, parent)

        # Step 3, for those whose semidominator is `parent`: the forest holds their whole paths.
        for descendant in waiting.pop(parent, ()):
            lowest = forest.lowest_on_path(descendant)
            if semidominators[lowest] < semidominators[descendant]:
                # It shares the dominator of `lowest`, which is not known yet. Note whose to copy.
                dominators[descendant] = lowest
            else:
                dominators[descendant] = parent

    # Make those copies. In rising order, the dominator that is copied is already final.
    for vertex in range(1, count):
        if dominators[vertex] != semidominators[vertex]:
            dominators[vertex] = dominators[dominators[vertex]]
    return dominators


class _SemidominatorForest:
    """The parts of the search tree whose semidominators are known. The paper's LINK and EVAL.

    It tells which vertex has the lowest semidominator on the path from a vertex up to the top of
    its part. A path that has been walked is replaced by a shortcut to the top, with its answer
    kept, so the same long path is never walked twice.
    """

    def __init__(self, semidominators: list[int]) -> None:
        # The caller fills this list in, each entry before its vertex is attached.
        self._semidominators = semidominators
        # The parent, or a shortcut to a higher ancestor. UNREACHED at the top of a part.
        self._above = [UNREACHED] * len(semidominators)
        # The answer for the stretch from each vertex up to, but not including, `_above` it.
        self._lowest = list(range(len(semidominators)))

    def attach(self, vertex: int, parent: int) -> None:
        """Hang a vertex, with all that is below it, from its parent in the search tree."""
        self._above[vertex] = parent

    def lowest_on_path(self, vertex: int) -> int:
        """Return the vertex with the lowest semidominator from here up, not counting the top."""
        above = self._above
        lowest = self._lowest
        # Climb to the vertex that hangs straight from the top.
        path = []
        climber = vertex
        while above[climber] != UNREACHED and above[above[climber]] != UNREACHED:
            path.append(climber)
            climber = above[climber]
        # Come back down, and give each vertex a shortcut to the top and the answer for it.
        for lower in reversed(path):
            upper = above[lower]
            if self._semidominators[lowest[upper]] < self._semidominators[lowest[lower]]:
                lowest[lower] = lowest[upper]
            above[lower] = above[upper]
        return lowest[vertex]
