"""Parametric reliability of a ring network (Turchyna). It is a heuristic, not a probability.

A pipe lasts a year with P = exp(−ω). Its *neighbours* are the pipes that share a node with it, and
each is taken to stand in for it with a weight Cⱼ. The pipe's parametric reliability is
1 − (1 − P) · Π (1 − CⱼPⱼ), and the system's is the product of those over all pipes.

There are three forms. Cⱼ is the neighbour's share dⱼ / Σd of the neighbours' diameters; or it is 1
(unweighted); or it is that share squared.
"""

import math
import sys
from collections.abc import Collection, Sequence
from typing import NamedTuple

from checker.model.indicators import Values, known
from checker.reliability.network.graph.network_graph import Link, NetworkGraph
from checker.reliability.network.graph.segments import links_around


class ParametricReliabilities(NamedTuple):
    """The indicators of each pipe, by link number, and those of the system."""

    by_pipe: dict[int, Values]
    system: Values


class _ParametricForms(NamedTuple):
    """One parametric reliability in its three forms. A form that is not known is NaN."""

    weighted: float
    unweighted: float
    squared: float

    def values(self) -> Values:
        """Return the indicators that are known."""
        return known(
            parametric_reliability=self.weighted,
            parametric_reliability_unweighted=self.unweighted,
            parametric_reliability_squared=self.squared,
        )


def parametric_reliability(graph: NetworkGraph) -> ParametricReliabilities:
    """Return the parametric reliability of each pipe and of the system."""
    links = graph.links
    around = links_around(graph)
    lasting_chances = [math.exp(-link.rate_per_year) for link in links]
    diameters_mm = [link.diameter_mm or math.nan for link in links]

    by_pipe = {}
    for index, link in enumerate(links):
        if link.kind == "pipe":
            # A parallel pipe is at both ends, and counts once.
            touching = dict.fromkeys(around[link.edge.start] + around[link.edge.end])
            neighbours = [i for i in touching if i != index and links[i].kind == "pipe"]
            by_pipe[index] = _pipe_forms(link, neighbours, lasting_chances, diameters_mm)

    system = _ParametricForms(
        weighted=_product([forms.weighted for forms in by_pipe.values()]),
        unweighted=_product([forms.unweighted for forms in by_pipe.values()]),
        squared=_product([forms.squared for forms in by_pipe.values()]),
    )
    values_by_pipe = {index: forms.values() for index, forms in by_pipe.items()}
    return ParametricReliabilities(values_by_pipe, system.values())


def _pipe_forms(
    pipe: Link,
    neighbours: Collection[int],
    lasting_chances: Sequence[float],
    diameters_mm: Sequence[float],
) -> _ParametricForms:
    """Return 1 − (1 − P) · Π (1 − CⱼPⱼ) for one pipe, with each of the three weights."""
    total_diameter_mm = sum([diameters_mm[neighbour] for neighbour in neighbours])
    weighted = unweighted = squared = -math.expm1(-pipe.rate_per_year)
    for neighbour in neighbours:
        share = diameters_mm[neighbour] / total_diameter_mm
        weighted *= 1 - share * lasting_chances[neighbour]
        unweighted *= 1 - lasting_chances[neighbour]
        squared *= 1 - share**2 * lasting_chances[neighbour]
    return _ParametricForms(1 - weighted, 1 - unweighted, 1 - squared)


def _product(factors: Sequence[float]) -> float:
    product = math.prod(factors, start=1.0)
    # Thousands of factors take the product past the least number that keeps its digits.
    return 0.0 if product < sys.float_info.min else product
