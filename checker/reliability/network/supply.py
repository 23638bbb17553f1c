"""The consumers' supply, as either method returns it, and as connection alone gives it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from checker.language.messages import Message
from checker.model.indicators import Subject, Values
from checker.reliability.failures import Failure
from checker.reliability.network.connection.cut_off import Connection
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.interruptions import Interruptions, values_when_never_served
from checker.reliability.network.losses import Losses
from checker.reliability.network.pressure.states import SolvedFailures

if TYPE_CHECKING:
    from checker.reliability.network.pressure.seasons import SeasonSupply


@dataclass
class Supply:
    """The consumers' indicators, and the losses that they were summed from."""

    consumers: list[Subject]
    failures: Sequence[Failure]
    interruptions: Losses
    # Whether a failure that interrupts nobody is known to do no harm.
    conclusive: bool
    # By indicator, the losses behind those that do not come from `interruptions`.
    shortfalls: dict[str, Losses] = field(default_factory=dict)
    # The system's figures that the method gives, for the year and by season.
    system: Values = field(default_factory=dict)
    system_periods: dict[str, Values] = field(default_factory=dict)
    # The elements whose failure did not converge, and those not run for want of a repair time.
    unsolved: list[str] = field(default_factory=list)
    not_run: list[str] = field(default_factory=list)
    # Why any failure may do more harm than was computed, if there is a reason.
    why_understated: Message | None = None
    # The hydraulic solution, where supply was judged by pressure.
    solved: SolvedFailures | None = None
    seasons: list["SeasonSupply"] = field(default_factory=list)


def supply_by_connection(
    graph: NetworkGraph, failures: Sequence[Failure], connection: Connection, is_tree: bool
) -> Supply:
    """Return the consumers' indicators, taking a consumer to have water while a path leads to it.

    Only in a tree does a failure either cut a consumer off or leave it untouched. In a ring it may
    also reduce the supply, so there the indicators of reductions are left unknown.
    """
    can_happen = np.array([failure.can_happen for failure in failures], bool)
    losses = connection.losses.of_failures(can_happen)
    interruptions = Interruptions(losses, failures)

    def response(
        consumer: int, indicator: str, _period: str | None
    ) -> Callable[[float], float] | None:
        return interruptions.response(consumer, indicator)

    consumers = []
    is_served = connection.served.tolist()
    for index, consumer_id in enumerate(graph.consumer_ids):
        if not is_served[index]:
            values = {"served": False, **values_when_never_served(), "lowest_supply_share": 0.0}
            consumers.append(Subject(consumer_id, values))
            continue
        values = interruptions.values(index)
        values["served"] = True
        if is_tree:
            is_never_interrupted = interruptions.longest[index] == 0
            values["longest_reduction_h"] = 0.0
            values["lowest_supply_share"] = 1.0 if is_never_interrupted else 0.0
        consumers.append(Subject(consumer_id, values, response=partial(response, index)))
    return Supply(consumers, failures, losses, conclusive=is_tree)
