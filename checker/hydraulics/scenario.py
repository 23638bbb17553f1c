"""What a worker is sent and what it sends back. Nodes, links and consumers are numbered."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.graphs.reach import Edge

Floats = NDArray[np.float64]
Heads = NDArray[np.float32]
Integers = NDArray[np.int64]

# The method's own line between a reduction and an interruption: 70 % of demand.
INTERRUPTION_SHARE = 0.7
# A level at which a tank holds next to nothing, yet lets water out.
ABOVE_DRY = 1e-4


class Setting(NamedTuple):
    """A link's status, and its speed or valve setting where it has one."""

    open: bool
    value: float | None = None


OPEN, CLOSED = Setting(True), Setting(False)


class Switch(NamedTuple):
    """A control on a tank's level or a junction's pressure, in the model's units."""

    link: int
    setting: Setting
    node: int
    below: bool
    threshold: float

    def fires(self, value: float) -> bool:
        """Whether the control acts at this level or pressure."""
        return value <= self.threshold if self.below else value >= self.threshold


class Tank(NamedTuple):
    """A tank's levels, in the model's units."""

    initial_level: float
    least_level: float


class Stub(NamedTuple):
    """A short pipe whose loss at full demand is a consumer's head above the model's."""

    link: int
    consumer: int
    extra_head_m: float


@dataclass(frozen=True)
class Regime:
    """The hours that share their statuses, with all their demands in rising order.

    A demand is a vector with a factor for each pattern. The first `points` rows of `vectors` are
    the method's own; the rest are corners of boxes around runs of them.
    """

    settings: dict[int, Setting]
    reservoir_heads: dict[int, float]
    run_hour: float | None
    hour_count: int
    points: int
    vectors: Floats
    # Grows with total demand as head loss does.
    load: Floats
    # By season and point: its weight, and a bit for each hour at which it is the level z = 0.
    weights: Floats
    hour_bits: Integers
    # By season.
    mean_vectors: Floats
    peaks: list[list[int]]
    # A run of points, first to last, has these lowest and highest corners, or else its own ends.
    corners: dict[tuple[int, int], tuple[int, int]]
    first_split: int

    def split(self, first: int, last: int) -> int:
        """The point at which a run is cut in two."""
        whole = (first, last) == (0, self.points - 1)
        return self.first_split if whole else (first + last) // 2


@dataclass(frozen=True)
class Scenario:
    """A model made ready for pressure-driven snapshots."""

    text: str
    metres: float
    litres_per_s: float
    node_count: int
    edges: list[Edge]
    settings: list[Setting | None]
    reservoirs: list[int]
    tanks: dict[int, Tank]
    level_switches: list[Switch]
    pressure_switches: list[Switch]
    rule_links: list[int]
    station_mates: dict[int, list[int]]
    base_demands: dict[int, list[float]]
    consumer_nodes: Integers
    elevations_m: Floats
    required_heads_m: Floats
    # By consumer and pattern, in the model's flow unit.
    demands: Floats
    stubs: list[Stub]
    regimes: list[Regime]
    season_count: int
    full_loop: bool
    # Whether all flows grow in proportion to demand while nobody is short.
    proportional: bool
    # The model to run over days, and where its consumers are.
    rehearsal: str | None
    rehearsal_nodes: Integers


class State(NamedTuple):
    """A failure: the links that it closes, and how long tanks must last."""

    closed: frozenset[int]
    repair_h: float
    # Whether it is the failure of a pipe, and whether of any one element.
    of_pipe: bool
    single: bool


@dataclass(frozen=True)
class Outcome:
    """Who is short of water in a state. The arrays are by season and listed consumer."""

    consumers: Integers
    # The shares a and b of hours and levels under the required head, and under 70 % of demand.
    short: Floats
    deprived: Floats
    # How far interpolation may have put each of them out.
    short_doubt: Floats
    deprived_doubt: Floats
    interruption_h: Floats
    reduction_h: Floats
    total_share: float


@dataclass(frozen=True)
class Batch:
    """The outcomes of some states, None where one did not converge, and their lowest heads."""

    outcomes: list[Outcome | None]
    least_head_m: Floats
    least_head_pipe_out_m: Floats
    solves: int
