"""Enlarge the bottlenecks: the pipes that take most head from the consumers that are short of it.

The solver traces the failing consumers' water back to its sources, in the intact network and in the
failures that contribute most, and scores each pipe by the head that this water loses in it. A
fire is traced in the same way. A pipe that is narrower than a rule allows needs no tracing.
"""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from checker.hydraulics.results import NO_SHUTDOWN
from checker.language.messages import Message
from checker.reliability.network.graph.network_graph import Link
from checker.remedies.candidate import CandidateRemedy, RemedySizes, all_but, summed_quantities
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import with_diameters
from checker.remedies.fire_sites import ShortFires
from checker.remedies.laying import pipe_size, relaying_work


class _Enlargement(NamedTuple):
    """How many of the worst bottlenecks are enlarged, and by how many diameters on sale."""

    pipe_count: int
    diameters_up: int


# Each check solves the whole model again, so only a few sizes are offered.
_ENLARGEMENTS = (
    _Enlargement(pipe_count=1, diameters_up=1),
    _Enlargement(pipe_count=2, diameters_up=1),
    _Enlargement(pipe_count=3, diameters_up=1),
    _Enlargement(pipe_count=5, diameters_up=1),
    _Enlargement(pipe_count=8, diameters_up=1),
    _Enlargement(pipe_count=8, diameters_up=2),
    _Enlargement(pipe_count=13, diameters_up=2),
    _Enlargement(pipe_count=21, diameters_up=3),
)
# In a ring, a larger pipe draws more flow, and so gives back another head than was estimated.
_FIRE_SAFETY_FACTORS = (0.8, 1.02, 1.2, 1.5, 2.0)
_MOST_FAILURES_TRACED = 12
# The intact network is always traced, for the consumers that are short with nothing broken.
_INTACT_WEIGHT = 1e-6
# A diameter on sale counts as larger only past this ratio, so that 203 mm does not follow 200 mm.
_CLEARLY_LARGER = 1.05


def propose(context: RemedyContext) -> Iterator[RemedySizes[Any]]:
    """Offer to enlarge ever more of the bottlenecks, by ever more."""
    on_sale = sorted(context.bounds.diameters_mm)
    if context.network is None:
        return
    yield from _for_narrow_pipes(context, on_sale)
    yield from _for_fires(context, on_sale)
    bottlenecks = _find_bottlenecks(context, on_sale)
    if not bottlenecks:
        return
    sizes = []
    for pipe_count, diameters_up in _ENLARGEMENTS:
        size = _Enlargement(min(pipe_count, len(bottlenecks)), diameters_up)
        if size not in sizes:
            sizes.append(size)
    yield RemedySizes(sizes, partial(_enlarge, context.network.graph.nodes, bottlenecks, on_sale))


def _for_narrow_pipes(context: RemedyContext, on_sale: list[float]) -> Iterator[RemedySizes[int]]:
    assert context.network is not None
    graph = context.network.graph
    wide_enough = [size for size in on_sale if size >= context.least_diameter_mm]
    narrow = {
        finding.id or "": None
        for finding in context.targets_on("pipe")
        if finding.indicator == "diameter_mm" and finding.comparison == "at_least"
    }
    if narrow and wide_enough:
        context.require_new_solve()
        changes = [(graph.links[graph.link_numbers[name]], wide_enough[0]) for name in narrow]
        yield RemedySizes([1], lambda _: _relay_larger(graph.nodes, changes))


def _for_fires(context: RemedyContext, on_sale: list[float]) -> Iterator[RemedySizes[Any]]:
    """Offer the pipes that should give the fires their head, with an ever larger margin."""
    assert context.network is not None
    graph = context.network.graph
    short_fires = ShortFires(context)
    if not short_fires.fires:
        return
    wide_enough = [size for size in on_sale if size >= context.least_diameter_mm]
    choices = {
        link.id: _larger_diameters(link, wide_enough)
        for link in graph.links
        if link.kind == "pipe" and link.id not in context.assessment.new_links
    }
    sizes: list[list[tuple[Link, float]]] = []
    for safety in _FIRE_SAFETY_FACTORS:
        diameters = short_fires.larger_diameters(choices, safety)
        changes = [
            (graph.links[graph.link_numbers[name]], size) for name, size in diameters.items()
        ]
        if changes and changes not in sizes:
            sizes.append(changes)
    yield RemedySizes(sizes, partial(_relay_larger, graph.nodes))


def _find_bottlenecks(context: RemedyContext, on_sale: list[float]) -> list[Link]:
    """Return the bottlenecks that can be enlarged, the worst for their length first."""
    network = context.network
    solved = network.supply.solved if network else None
    if network is None or solved is None or not context.failing_consumers:
        return []

    # Failures that shut the same links are traced as one, with their contributions summed.
    weights = {NO_SHUTDOWN: _INTACT_WEIGHT}
    largest_first = np.argsort(-context.contributions, kind="stable")
    for failure in largest_first[:_MOST_FAILURES_TRACED].tolist():
        shutdown = solved.shutdowns.get(failure, NO_SHUTDOWN)
        weights[shutdown] = weights.get(shutdown, 0) + float(context.contributions[failure])

    consumers: set[int] = set()
    for failing in context.failing_consumers.values():
        consumers.update(failing)
    scores = context.solver.bottlenecks(solved.problem, weights, sorted(consumers))

    pipes = [
        link
        for link in network.graph.links
        if link.kind == "pipe"
        and scores[link.id] > 0
        and _larger_diameters(link, on_sale)
        and link.id not in context.assessment.new_links
    ]
    # The square root is a middle way between the head that a pipe takes and its head per km.
    return sorted(pipes, key=lambda link: -scores[link.id] / link.length_km**0.5)


def _larger_diameters(link: Link, on_sale: list[float]) -> list[float]:
    present_mm = link.diameter_mm or 0
    return [diameter for diameter in on_sale if diameter > _CLEARLY_LARGER * present_mm]


def _enlarge(
    nodes: list[str], bottlenecks: list[Link], on_sale: list[float], size: _Enlargement
) -> CandidateRemedy:
    """Return the remedy of one size. No pipe grows past the largest diameter on sale."""
    changes = []
    for link in bottlenecks[: size.pipe_count]:
        within_reach = _larger_diameters(link, on_sale)[: size.diameters_up]
        changes.append((link, within_reach[-1]))
    return _relay_larger(nodes, changes)


def _relay_larger(nodes: list[str], changes: list[tuple[Link, float]]) -> CandidateRemedy:
    """Return the remedy that gives each of some pipes a new diameter."""
    texts = []
    items = []
    for link, new_mm in changes:
        sizes = {"pipe": link.id, "before": link.diameter_mm, "after": new_mm}
        texts.append(Message("remedy.diameter", **sizes))
        description = Message("remedy.work_enlarge", size=pipe_size(link.length_km, None), **sizes)
        items.append(relaying_work(description, nodes, link, new_mm))
    quantities = summed_quantities(items)
    return CandidateRemedy(
        kind="enlarge_pipes",
        description=Message("remedy.enlarge_pipes", changes=texts, km=quantities["pipe_km"]),
        apply=partial(with_diameters, diameters_mm={link.id: size for link, size in changes}),
        elements=[link.id for link, _ in changes],
        quantities=quantities,
        items=items,
        without=lambda position: _relay_larger(nodes, all_but(changes, position)),
    )


DEFINITION = RemedyDefinition(kind="enlarge_pipes", propose=propose)
