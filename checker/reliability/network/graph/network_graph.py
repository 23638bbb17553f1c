"""The network graph: one form for a network, whether it came as tables or as an EPANET model."""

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
    # False for a link that is closed, and that nothing opens.
    usable: bool = True
    length_km: float = 0.0
    diameter_mm: float | None = None
    rate_per_year: float = 0.0
    repair_h: float = math.nan
    material: str | None = None
    depth_m: float | None = None
    year: int | None = None
    is_main: bool = False
    industrial_break_allowed: bool | None = None


def reach_over(links: list[Link], node_count: int, sources: list[int]) -> Reach:
    """Return the nodes that some sources reach over the usable links."""
    closed = {index for index, link in enumerate(links) if not link.usable}
    return Reach(node_count, [link.edge for link in links], closed, sources)


@dataclass
class NetworkGraph:
    """A network's nodes and links, with the part that each node plays.

    `nodes` holds the IDs, and everywhere else a node is its place in that list. Links and consumers
    are numbered in the same way, by their places in `links` and `consumers`.
    """

    nodes: list[str]
    links: list[Link]
    sources: list[int]
    consumers: list[int]
    # By consumer. None where the project gives no demands.
    demands_m3_per_h: list[float] | None
    tanks: list[int] = field(default_factory=list)
    # The reservoirs of an EPANET model. Water from elsewhere cannot pass through one whose supply
    # has failed, whereas it can pass through the source node of a table.
    reservoirs: frozenset[int] = frozenset()
    coordinates: dict[int, tuple[float, float]] = field(default_factory=dict)
    hydrants: list[int] = field(default_factory=list)

    @cached_property
    def numbers(self) -> dict[str, int]:
        """The number of each node, by its ID."""
        return {name: index for index, name in enumerate(self.nodes)}

    @cached_property
    def link_numbers(self) -> dict[str, int]:
        """The number of each link, by its ID."""
        return {link.id: index for index, link in enumerate(self.links)}

    @cached_property
    def consumer_ids(self) -> list[str]:
        """The ID of each consumer."""
        return [self.nodes[node] for node in self.consumers]
