"""Traces flow back from where it is used to where it came from."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from checker.graphs.reach import Edge


def shares_carried(
    edges: Sequence[Edge], flows: Sequence[float], ends: Sequence[int]
) -> list[float]:
    """For each edge, the sum over `ends` of the share of their inflow that passed through it."""
    entering: defaultdict[int, list[tuple[int, int, float]]] = defaultdict(list)
    leaving: Counter[int] = Counter()
    for index, ((start, end, _), flow) in enumerate(zip(edges, flows, strict=True)):
        if flow:
            tail, head = (start, end) if flow > 0 else (end, start)
            entering[head].append((index, tail, abs(flow)))
            leaving[tail] += 1
    wanted: defaultdict[int, float] = defaultdict(float, dict.fromkeys(ends, 1.0))
    shares = [0.0] * len(edges)
    # Flow that goes round a loop, as through a pump and its bypass, is left untraced.
    ready = [vertex for vertex in entering if not leaving[vertex]]
    for vertex in ready:
        inflow = sum(flow for *_, flow in entering[vertex])
        for index, tail, flow in entering[vertex]:
            shares[index] = wanted[vertex] * flow / inflow
            wanted[tail] += shares[index]
            leaving[tail] -= 1
            if not leaving[tail]:
                ready.append(tail)
    return shares
