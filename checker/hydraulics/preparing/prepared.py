"""The model that a worker is sent. Its nodes, links and consumers are numbered from 0."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.graphs.reach import Edge
from checker.hydraulics.arrays import Floats, Integers
from checker.hydraulics.preparing.timetable import Timetable

SMALL_MODEL_NODES = 200


class LinkState(NamedTuple):
    """What a link has been told to be: open or closed, with its speed or setting if it has one."""

    open: bool
    setting: float | None = None


OPEN, CLOSED = LinkState(True), LinkState(False)


class Tank(NamedTuple):
    """A tank. Levels are measured from its bottom."""

    node: int
    bottom_m: float
    min_level_m: float
    max_level_m: float
    # Where the start-up begins.
    first_level_m: float
    # The mean, for a tank with a volume curve.
    area_m2: float
    # It has several links, so water may enter and leave it at once.
    flow_through: bool
    # The links that its level switches.
    switches: frozenset[int]
    # The levels below which a control closes something, as one that keeps a fire reserve does.
    cut_out_levels_m: tuple[float, ...]

    def usable_depth_m(self, level_m: float) -> float:
        """How far it can fall from a level before it is empty, or a control may shut it off."""
        below = [cut_out_m for cut_out_m in self.cut_out_levels_m if cut_out_m < level_m]
        return max(level_m - max([self.min_level_m, *below]), 0)


class PreparedPump(NamedTuple):
    """A pump, with what it takes to choose its standby."""

    # Its duty point. A pump that is given by its power alone has a nominal head.
    flow_l_per_s: float
    head_m: float
    mates: list[int]
    pipework: frozenset[int]


class Stub(NamedTuple):
    """A short pipe whose loss at full demand is what a consumer needs above the model's head."""

    link: int
    consumer: int
    extra_head_m: float


@dataclass(frozen=True)
class Consumers:
    """The consumers, as arrays."""

    nodes: Integers
    elevations_m: Floats
    required_heads_m: Floats
    # By consumer and group of demands, in the model's flow unit.
    demands: Floats

    def __len__(self) -> int:
        return len(self.nodes)


@dataclass(frozen=True)
class PreparedModel:
    """The text that EPANET opens, and what the engine must know about it."""

    text: str
    # Metres in the model's unit of length, and litres a second in its unit of flow.
    metres: float
    litres_per_s: float
    node_count: int
    edges: list[Edge]
    # None for a check valve, which takes no orders.
    first_states: list[LinkState | None]
    # Pumps, and the links that controls act on. No other link changes its state.
    switched: list[int]
    # Those that a schedule closes, by an order that EPANET may lose.
    closed_by_time: list[int]
    # These stop reverse flow while they have a setting, and not while they are fixed open.
    pressure_valves: frozenset[int]
    # The valves that can have a setting.
    regulators: frozenset[int]
    pumps: dict[int, PreparedPump]
    reservoirs: list[int]
    tanks: list[Tank]
    # What controls and rules read, besides the time and the levels of tanks.
    watched_nodes: list[int]
    watched_links: list[int]
    # The parts of the network that only reservoirs join. No failure reaches from one to another.
    districts: Integers
    consumers: Consumers
    stubs: list[Stub]
    # By node: the group and the base value of each of its demands.
    base_demands: dict[int, list[tuple[int, float]]]
    timetable: Timetable
    # Whether it needs runs over time. If not, steady states are exact.
    in_time: bool
    # Whether all flows grow in proportion to demand while nobody is short.
    proportional: bool
    season_factors: list[float]
    demand_cv: float
    full_loop: bool

    @cached_property
    def total_demands(self) -> Floats:
        """The sum of the base values in each group of demands."""
        totals = np.zeros(len(self.timetable.demand_factors))
        for demands in self.base_demands.values():
            for group, base in demands:
                totals[group] += base
        return totals

    @cached_property
    def switched_by_levels(self) -> frozenset[int]:
        """The links that the level of some tank switches."""
        return frozenset(link for tank in self.tanks for link in tank.switches)

    @property
    def is_small(self) -> bool:
        """Whether it can afford a longer window of normal operation, and a run from every hour."""
        return self.node_count <= SMALL_MODEL_NODES

    @property
    def first_statuses(self) -> tuple[LinkState, ...]:
        """The first states of the switched links."""
        return tuple(self.first_states[link] or OPEN for link in self.switched)

    def consumers_near(self, nodes: list[int]) -> Integers:
        """The consumers that share a district with any of these nodes."""
        return np.flatnonzero(np.isin(self.districts[self.consumers.nodes], self.districts[nodes]))


class Closure(NamedTuple):
    """What a failure takes out of the network."""

    links: frozenset[int] = frozenset()
    stops_inflows: bool = False


INTACT = Closure()
