"""What the solver is asked, and what it answers. Consumers are numbered."""

import math
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Integers

# A run goes on for at most this long after the repair.
LONGEST_RECOVERY_H = 48
# A survey that finds a reduction half this long is followed by a search for the worst start. So
# where there was no search, no reduction is taken to last longer.
LONGEST_UNSEEN_REDUCTION_H = 48.0

# Why a failure's effect on some consumers is not known.
WhyUnsolved = Literal["not_converged", "no_repair_time"]


class Shutdown(NamedTuple):
    """A failure as the solver sees it: the links that stay closed, and for how long."""

    links: frozenset[str]
    # NaN where the project does not give it.
    repair_h: float
    of_pipe: bool
    # False for a group that fails only when several units are down at once.
    single: bool
    # A facility that feeds every source also feeds the junctions with a negative demand.
    stops_inflows: bool = False


NO_SHUTDOWN = Shutdown(frozenset(), 0.0, of_pipe=False, single=True)


class Episode(NamedTuple):
    """One unbroken interruption or reduction. Times are seconds since the start of the model."""

    hours: float = 0.0
    begins_s: float = 0.0
    failure_starts_s: float = 0.0
    # The tank whose running dry brought it on, by its place among the model's tanks.
    tank: int | None = None
    tank_empties_s: float = 0.0
    # It had not ended when the run did, so it lasts at least `hours`.
    unfinished: bool = False


NO_EPISODE = Episode()


@dataclass(frozen=True)
class Shortfall:
    """Who is short of water in one state and season. The other fields follow `consumers`."""

    consumers: Integers
    # Dushin's a and b: the shares of time and of demand levels under the required head, and under
    # 70 % of demand.
    short: Floats
    interrupted: Floats
    # How far the shortcuts may have put each of them out.
    short_error: Floats
    interrupted_error: Floats
    # The longest of each, over all the moments at which a failure may start.
    interruptions: list[Episode]
    reductions: list[Episode]


@dataclass(frozen=True)
class Outcome:
    """What one failure does."""

    seasons: list[Shortfall]
    # The least share of the whole network's demand that is met.
    total_share: float
    # If this is set, `seasons` holds only what is certain, and in these districts it may be worse.
    unknown: WhyUnsolved | None = None
    districts: frozenset[int] = frozenset()


class EmptyingTank(NamedTuple):
    """A tank that runs dry with no failure, on a day counted from the start of the model."""

    tank: int
    day: int
    # False where the run ended first, and the day follows from the rate of its fall.
    seen: bool


@dataclass(frozen=True)
class NormalSupply:
    """The intact network in one season. The arrays, and `shortfall`, cover every consumer."""

    shortfall: Shortfall
    interruptions_per_year: Floats
    least_head_m: Floats
    greatest_head_m: Floats
    total_share: float
    emptying_tanks: list[EmptyingTank] = field(default_factory=list)
    # Those that do not come back to their level when they have been drawn down.
    unregulated_tanks: list[int] = field(default_factory=list)
    # Consumers fed by a tank whose level was still falling when the run ended.
    unsettled: Integers = field(default_factory=lambda: np.zeros(0, np.int64))


@dataclass
class Extremes:
    """By consumer: the worst over some failures, and how much worse the shortcuts let it be."""

    least_head_m: Floats
    # From the failures that were not searched in full. With none, they are infinite and 0.
    head_floor_m: Floats
    interruption_ceiling_h: Floats

    @classmethod
    def exact(cls, least_head_m: Floats) -> "Extremes":
        """Extremes that no shortcut has left in doubt."""
        return cls(least_head_m, np.full(len(least_head_m), math.inf), np.zeros(len(least_head_m)))

    @classmethod
    def of_nothing(cls, consumer_count: int) -> "Extremes":
        """The extremes before any failure has been counted."""
        return cls.exact(np.full(consumer_count, math.inf))

    def include(self, other: "Extremes") -> None:
        """Count some more failures."""
        self.least_head_m = np.minimum(self.least_head_m, other.least_head_m)
        self.head_floor_m = np.minimum(self.head_floor_m, other.head_floor_m)
        self.interruption_ceiling_h = np.maximum(
            self.interruption_ceiling_h, other.interruption_ceiling_h
        )


@dataclass(frozen=True)
class Solution:
    """Normal operation by season, and the outcome of each shutdown in the order asked."""

    normal: list[NormalSupply]
    outcomes: list[Outcome]
    any_out: Extremes
    pipe_out: Extremes
    # By consumer: the part of the network that it is in. Only reservoirs join such parts.
    districts: Integers
    in_time: bool
    clock_start_s: int
    # After this time the patterns and the schedule repeat.
    cycle_s: int
