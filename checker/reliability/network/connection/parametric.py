"""Parametric reliability of a ring network (Turchyna). It is a heuristic, not a probability."""

import math
import sys

from checker.model.indicators import Values, known
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.graph.segments import links_around

_FORMS = (
    "parametric_reliability",
    "parametric_reliability_unweighted",
    "parametric_reliability_squared",
)


def parametric_reliability(graph: NetworkGraph) -> tuple[dict[int, Values], Values]:
    """1 − (1 − P) · Π (1 − CⱼPⱼ) for each pipe, and the product of those for the system.

    Cⱼ is dⱼ / Σd over the pipes that share a node with it; or 1; or that share squared.
    """
    links = graph.links
    around = [[i for i in at if links[i].kind == "pipe"] for at in links_around(graph)]
    holds = [math.exp(-link.rate_per_year) for link in links]
    sizes = [link.diameter_mm or math.nan for link in links]
    pipes, system = {}, [1.0, 1.0, 1.0]
    for index, link in enumerate(links):
        if link.kind != "pipe":
            continue
        neighbours = dict.fromkeys(around[link.edge.start] + around[link.edge.end])
        del neighbours[index]
        total = sum([sizes[other] for other in neighbours])
        weighted = unweighted = squared = -math.expm1(-link.rate_per_year)
        for other in neighbours:
            weight = sizes[other] / total
            weighted *= 1 - weight * holds[other]
            unweighted *= 1 - holds[other]
            squared *= 1 - weight**2 * holds[other]
        forms = (1 - weighted, 1 - unweighted, 1 - squared)
        pipes[index] = known(**dict(zip(_FORMS, forms, strict=True)))
        system = [product * form for product, form in zip(system, forms, strict=True)]
    # Thousands of factors take the product past the least number that keeps its digits.
    system = [0.0 if product < sys.float_info.min else product for product in system]
    return pipes, known(**dict(zip(_FORMS, system, strict=True)))
