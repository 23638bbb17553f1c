"""What the solver is asked, and what it answers.

Consumers are numbered as in `HydraulicProblem.required_heads_m`, and tanks in the model's order.
A district is a part of the network that only reservoirs join to the rest, so that no failure
reaches from one district into another.
"""

import math
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Integers

# After a repair, a run waits at most this long for the tanks to recover.
LONGEST_RECOVERY_H = 48
# The longest that a reduction is taken to last in a failure whose worst start was not searched for.
# The search is made whenever the survey of a few starts finds a reduction half this long.
LONGEST_UNSEEN_REDUCTION_H = 48.0
# The atmosphere holds up a column of water of about this height, so no siphon works past it.
DEEPEST_VACUUM_M = 10.0

# Why a failure's effect on some consumers is not known.
WhyUnsolved = Literal["not_converged", "no_repair_time"]


class Shutdown(NamedTuple):
    """A failure as the solver sees it: the links that stay closed, and for how long."""

    links: frozenset[str]
    # NaN where the project does not give it.
    repair_h: float
    # Whether the thing that fails is a pipe.
    of_pipe: bool
    # Whether one failure is enough. It is not for a group that needs several units down at once.
    single: bool
    # A facility that feeds every source also feeds the junctions with a negative demand.
    stops_inflows: bool = False


NO_SHUTDOWN = Shutdown(links=frozenset(), repair_h=0.0, of_pipe=False, single=True)


class Episode(NamedTuple):
    """One unbroken interruption or reduction. Times are seconds since the start of the model."""

    hours: float = 0.0
    begins_s: float = 0.0
    failure_starts_s: float = 0.0
    # The number of the tank that caused the episode by running dry, if one did.
    tank: int | None = None
    tank_empties_s: float = 0.0
    # The episode had not ended when the run did, so it lasts at least `hours`.
    unfinished: bool = False


NO_EPISODE = Episode()


def hours_of(episodes: list[Episode]) -> Floats:
    """Return the length of each episode."""
    return np.array([episode.hours for episode in episodes], float)


@dataclass(frozen=True)
class Shortfall:
    """Who is short of water, and how badly, in one state of the network and one season.

    Every field has one entry for each consumer in `consumers`.
    """

    consumers: Integers
    # The share of time and of demand levels under the required head: Dushin's a.
    short: Floats
    # The share of time and of demand levels under 70 % of demand: Dushin's b.
    interrupted: Floats
    # Error bounds of those two shares, where shortcuts were taken.
    short_error: Floats
    interrupted_error: Floats
    # The longest of each, over all the moments at which the failure may start.
    interruptions: list[Episode]
    reductions: list[Episode]
    # Whether those who are not listed have the shares of normal operation, and not none. A city has
    # too many who are short now and then to list them all again for every failure.
    others_as_normal: bool = False


@dataclass(frozen=True)
class Outcome:
    """What one failure does to the consumers, in each season."""

    seasons: list[Shortfall]
    # The least share of the whole network's demand that is met.
    total_share: float
    # If this is set, `seasons` holds only what is certain, and supply in `districts` may be worse.
    unknown: WhyUnsolved | None = None
    districts: frozenset[int] = frozenset()
    # By consumer: the number of a node under too deep a vacuum, which its water was led across.
    crests: dict[int, int] = field(default_factory=dict)


class EmptyingTank(NamedTuple):
    """A tank that runs dry with no failure, on a day counted from the start of the model."""

    tank: int
    day: int
    # False where the run ended first, and the day follows from the rate at which the level falls.
    seen: bool


@dataclass(frozen=True)
class NormalSupply:
    """Normal operation of the intact network in one season.

    `shortfall` and the three arrays that follow it cover every consumer.
    """

    shortfall: Shortfall
    interruptions_per_year: Floats
    least_head_m: Floats
    greatest_head_m: Floats
    # The least share of the whole network's demand that is met.
    total_share: float
    emptying_tanks: list[EmptyingTank] = field(default_factory=list)
    # The tanks that do not come back to their usual level when they have been drawn down.
    unregulated_tanks: list[int] = field(default_factory=list)
    # The consumers in the district of a tank whose level was still falling when the run ended.
    unsettled: Integers = field(default_factory=lambda: np.zeros(0, np.int64))
    # Consumers who are known to have water even with every tank empty, if nothing has failed.
    needing_no_tank: Integers = field(default_factory=lambda: np.zeros(0, np.int64))


@dataclass
class Extremes:
    """Each consumer's least free head over some failures, and the bounds that shortcuts leave."""

    least_head_m: Floats
    # The lowest that the head may be in failures that were not searched in full, or infinity.
    head_floor_m: Floats
    # The least that EPANET has shown. Where `least_head_m` is lower, that is an estimate.
    head_ceiling_m: Floats
    # The longest that a shortage may last in failures that were not searched in full, or 0.
    interruption_ceiling_h: Floats
    reduction_ceiling_h: Floats

    @classmethod
    def exact(cls, least_head_m: Floats) -> "Extremes":
        """Return extremes that were found with no shortcut, and so have no bounds."""
        consumer_count = len(least_head_m)
        return cls(
            least_head_m,
            head_floor_m=np.full(consumer_count, math.inf),
            head_ceiling_m=least_head_m,
            interruption_ceiling_h=np.zeros(consumer_count),
            reduction_ceiling_h=np.zeros(consumer_count),
        )

    @classmethod
    def empty(cls, consumer_count: int) -> "Extremes":
        """Return the extremes before any failure has been counted."""
        return cls.exact(np.full(consumer_count, math.inf))

    def include(self, other: "Extremes") -> None:
        """Widen these extremes to cover some more failures."""
        self.least_head_m = np.minimum(self.least_head_m, other.least_head_m)
        self.head_floor_m = np.minimum(self.head_floor_m, other.head_floor_m)
        self.head_ceiling_m = np.minimum(self.head_ceiling_m, other.head_ceiling_m)
        self.interruption_ceiling_h = np.maximum(
            self.interruption_ceiling_h, other.interruption_ceiling_h
        )
        self.reduction_ceiling_h = np.maximum(self.reduction_ceiling_h, other.reduction_ceiling_h)


@dataclass(frozen=True)
class Solution:
    """Normal operation by season, and the outcome of each shutdown in the order asked."""

    normal: list[NormalSupply]
    outcomes: list[Outcome]
    # The extremes with any one element out of service, and with any one pipe out.
    any_out: Extremes
    pipe_out: Extremes
    # The district of each consumer.
    districts: Integers
    # Whether the failures were run over time, and not solved as steady states.
    in_time: bool
    # Whether the model took the shortcuts that a city needs.
    is_large: bool
    # The time of day at which the model starts.
    clock_start_s: int
    # After this time the patterns and the schedule repeat.
    cycle_s: int
    # The same as an outcome's `crests`, and the IDs of the nodes that any of them names.
    crests_in_normal_operation: dict[int, int]
    crest_ids: dict[int, str]
