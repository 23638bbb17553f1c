"""One form for a network, whether it came as tables or as an EPANET model."""

import math
from dataclasses import dataclass, field
from functools import cached_property

from checker.graphs.reach import Edge, Reach
from checker.model.epanet import LinkKind


@dataclass(slots=True)
class Link:
    """A pipe, pump or valve between numbered nodes. An unknown rate or time is NaN."""

    id: str
    kind: LinkKind
    edge: Edge
    usable: bool = True
    length_km: float = 0.0
    diameter_mm: float | None = None
    rate_per_year: float = 0.0
    repair_h: float = math.nan
    material: str | None = None
    depth_m: float | None = None
    year: int | None = None
    is_main: bool = False


def reach_over(links: list[Link], node_count: int, sources: list[int]) -> Reach:
    """What some sources reach over the links that can be used."""
    closed = {index for index, link in enumerate(links) if not link.usable}
    return Reach(node_count, [link.edge for link in links], closed, sources)


@dataclass
class NetworkGraph:
    """Nodes are numbered by their place in `nodes`, and consumers by theirs in `consumers`."""

    nodes: list[str]
    links: list[Link]
    sources: list[int]
    consumers: list[int]
    # By consumer. None where the project gives no demands.
    demands_m3_per_h: list[float] | None
    tanks: list[int] = field(default_factory=list)
    # Water cannot pass through these when they fail, as it can through a table's source node.
    reservoirs: frozenset[int] = frozenset()
    coordinates: dict[int, tuple[float, float]] = field(default_factory=dict)

    @cached_property
    def numbers(self) -> dict[str, int]:
        """Each node's number."""
        return {name: index for index, name in enumerate(self.nodes)}

    @cached_property
    def link_numbers(self) -> dict[str, int]:
        """Each link's number."""
        return {link.id: index for index, link in enumerate(self.links)}

    @cached_property
    def consumer_ids(self) -> list[str]:
        """Each consumer's ID."""
        return [self.nodes[node] for node in self.consumers]
