"""Enlarge the pipes that take most head from the consumers that are short of it."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from checker.hydraulics.results import NO_SHUTDOWN
from checker.language.messages import Message
from checker.reliability.network.graph.network_graph import Link
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import with_diameters

# How many bottlenecks, and by how many sizes on sale.
_SIZES = ((1, 1), (2, 1), (3, 1), (5, 1), (8, 1), (8, 2), (13, 2), (21, 3))
_STATES_TRACED = 12
# A size on sale counts as larger only past this, so that 203 mm does not follow 200 mm.
_CLEARLY_LARGER = 1.05


def propose(context: Context) -> Iterator[Ladder[tuple[int, int]]]:
    """Trace the failing consumers' water in the states with most blame."""
    network = context.network
    solved = network.supply.solved if network else None
    if network is None or solved is None or not context.failing_consumers:
        return
    weights = {NO_SHUTDOWN: 1e-6}
    for index in np.argsort(-context.blame, kind="stable")[:_STATES_TRACED].tolist():
        shutdown = solved.shutdowns.get(index, NO_SHUTDOWN)
        weights[shutdown] = weights.get(shutdown, 0) + float(context.blame[index])
    consumers = sorted({c for failing in context.failing_consumers.values() for c in failing})
    scores = context.solver.bottlenecks(solved.problem, weights, consumers)
    on_sale = sorted(context.bounds.diameters_mm)
    pipes = [
        link
        for link in network.graph.links
        if link.kind == "pipe" and scores[link.id] > 0 and _larger(link, on_sale)
    ]
    pipes.sort(key=lambda link: -scores[link.id] / link.length_km**0.5)
    sizes = dict.fromkeys((min(count, len(pipes)), steps) for count, steps in _SIZES if pipes)
    yield Ladder(list(sizes), lambda size: _change(pipes[: size[0]], size[1], on_sale))


def _larger(link: Link, on_sale: list[float]) -> list[float]:
    return [size for size in on_sale if size > _CLEARLY_LARGER * (link.diameter_mm or 0)]


def _change(pipes: list[Link], steps: int, on_sale: list[float]) -> Change:
    diameters = {link.id: _larger(link, on_sale)[:steps][-1] for link in pipes}
    changes = [
        Message("remedy.diameter", pipe=link.id, before=link.diameter_mm, after=diameters[link.id])
        for link in pipes
    ]
    length_km = sum(link.length_km for link in pipes)
    return Change(
        "enlarge_pipes",
        Message("remedy.enlarge_pipes", changes=changes, km=length_km),
        partial(with_diameters, diameters_mm=diameters),
        list(diameters),
        {"pipe_km": length_km},
    )
