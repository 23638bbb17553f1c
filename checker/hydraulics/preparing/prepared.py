"""The model that a worker is sent. Its nodes, links, tanks and consumers are numbered from 0.

Demands are held by group: all the demands in a group follow one pattern (see `timetable`).
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from checker.graphs.reach import Edge
from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.preparing.timetable import Timetable

SMALL_MODEL_NODES = 200

# The base value of each of a node's demands, by the number of its group. The order is EPANET's.
BaseDemands = dict[int, float]


class LinkState(NamedTuple):
    """What a link has been told to be: open or closed, with its speed or setting if it has one."""

    open: bool
    setting: float | None = None


OPEN = LinkState(open=True)
CLOSED = LinkState(open=False)


class Tank(NamedTuple):
    """A tank. Levels are measured from its bottom."""

    node: int
    bottom_m: float
    min_level_m: float
    max_level_m: float
    # The level at which the start-up of normal operation begins.
    first_level_m: float
    # For a tank with a volume curve, this is the mean cross-section.
    area_m2: float
    # Whether it has several links, so that water may enter and leave it at once.
    flow_through: bool
    # The links that its level switches.
    switches: frozenset[int]
    # The levels below which a control closes something, as one that keeps a fire reserve does.
    cut_out_levels_m: tuple[float, ...]
    # The highest of them at which a link is sure to close, and not just may. It is 0 with none.
    shedding_level_m: float

    def usable_depth_m(self, level_m: float) -> float:
        """Return how far a level can fall before the tank is empty, or a control shuts it off."""
        below = [cut_out_m for cut_out_m in self.cut_out_levels_m if cut_out_m < level_m]
        return max(level_m - max([self.min_level_m, *below]), 0)


class PreparedPump(NamedTuple):
    """A pump, with what it takes to choose its standby."""

    # Its duty point. A pump that is given by its power alone has a nominal head.
    flow_l_per_s: float
    head_m: float
    # The other pumps in its station, and the links around it there.
    mates: list[int]
    pipework: frozenset[int]


class Stub(NamedTuple):
    """A short pipe in front of a consumer that needs more than the model's one required head.

    At full demand the pipe loses `extra_head_m`, which is the difference between the two heads.
    """

    link: int
    consumer: int
    extra_head_m: float


class LinkEnds(NamedTuple):
    """By link: the node at which it starts, and that at which it ends."""

    starts: Integers
    ends: Integers


@dataclass(frozen=True)
class Consumers:
    """The consumers, as arrays with one entry for each."""

    nodes: Integers
    elevations_m: Floats
    required_heads_m: Floats
    # Base demands in the model's flow unit. The shape is (consumers, groups of demands).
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
    # By link: its end nodes.
    edges: list[Edge]
    # By link: its state at the start. It is None for a check valve, whose state cannot be set.
    first_states: list[LinkState | None]
    # Pumps, and the links that controls act on. No other link changes its state.
    switched: list[int]
    # The links that a timed control closes, by an order that EPANET may drop.
    closed_by_time: list[int]
    # These stop reverse flow while they have a setting, and not while they are fixed open.
    pressure_valves: frozenset[int]
    # The valves that can have a setting.
    regulators: frozenset[int]
    # By the number of the pump's link.
    pumps: dict[int, PreparedPump]
    # The numbers of their nodes.
    reservoirs: list[int]
    tanks: list[Tank]
    # What controls and rules read, besides the time and the levels of tanks.
    watched_nodes: list[int]
    watched_links: list[int]
    # Those of the links of which more is read than the status or the setting.
    watched_flows: list[int]
    # By node: its district, which is a part of the network that only reservoirs join to the rest.
    # No failure reaches from one district into another.
    districts: Integers
    consumers: Consumers
    stubs: list[Stub]
    # By node, for the nodes that have a demand.
    base_demands: dict[int, BaseDemands]
    timetable: Timetable
    # Whether the model needs runs over time. If not, steady states are exact.
    in_time: bool
    # Whether all flows grow in proportion to demand while nobody is short.
    proportional: bool
    # By season: the factor on every demand.
    season_factors: list[float]
    # The standard deviation of demand over its mean.
    demand_cv: float
    # Whether to solve every hour and level of demand, with no shortcut.
    full_loop: bool
    # Whether it is only the sketch of a large model.
    is_sketch: bool = False
    # The links that are switched by a control which reads more than the time and tank levels.
    reacting_links: frozenset[int] = frozenset()

    @cached_property
    def total_demands(self) -> Floats:
        """The sum of the base values in each group of demands."""
        totals = np.zeros(len(self.timetable.demand_factors))
        for demands in self.base_demands.values():
            for group, base in demands.items():
                totals[group] += base
        return totals

    @cached_property
    def link_ends(self) -> LinkEnds:
        """The same as `edges`, in arrays."""
        starts = np.array([edge.start for edge in self.edges])
        return LinkEnds(starts, np.array([edge.end for edge in self.edges]))

    @cached_property
    def is_one_way(self) -> Flags:
        """By link: whether water can pass it in one direction only."""
        return np.array([edge.one_way for edge in self.edges])

    @cached_property
    def switched_by_levels(self) -> frozenset[int]:
        """The links that the level of some tank switches."""
        return frozenset(chain.from_iterable(tank.switches for tank in self.tanks))

    @property
    def is_small(self) -> bool:
        """Whether the model is cheap enough to solve for long runs, and a run from every hour."""
        return self.node_count <= SMALL_MODEL_NODES and not self.is_sketch

    @property
    def is_large(self) -> bool:
        """Whether the model is not small, and may take the shortcuts that a city needs."""
        return not self.is_small and not self.full_loop

    @property
    def first_statuses(self) -> tuple[LinkState, ...]:
        """The first states of the switched links."""
        return tuple(self.first_state_or_open(link) for link in self.switched)

    def first_state_or_open(self, link: int) -> LinkState:
        """Return a link's state at the start. A check valve counts as open."""
        state = self.first_states[link]
        return OPEN if state is None else state

    def consumers_near(self, nodes: list[int]) -> Integers:
        """Return the consumers that share a district with any of these nodes."""
        consumer_districts = self.districts[self.consumers.nodes]
        return np.flatnonzero(np.isin(consumer_districts, self.districts[nodes]))


class Closure(NamedTuple):
    """What a failure takes out of the network: some links, and perhaps the negative demands."""

    links: frozenset[int] = frozenset()
    stops_inflows: bool = False


INTACT = Closure()
