"""What either method of judging supply returns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from checker.model.indicators import Subject, Values
from checker.reliability.failures import Failure
from checker.reliability.network.connection.cut_off import Connection
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.interruptions import NEVER_SERVED, Interruptions
from checker.reliability.network.losses import Losses
from checker.reliability.network.pressure.states import SolvedFailures


@dataclass
class Supply:
    """The consumers' indicators, and the losses that they were summed from."""

    consumers: list[Subject]
    failures: Sequence[Failure]
    interruptions: Losses
    # Whether a failure that interrupts nobody is known to do no harm.
    conclusive: bool
    # For the indicators that do not come from `interruptions`.
    shortfalls: dict[str, Losses] = field(default_factory=dict)
    system: Values = field(default_factory=dict)
    system_periods: dict[str, Values] = field(default_factory=dict)
    # The elements whose failure did not converge, and those not run for want of a repair time.
    unsolved: list[str] = field(default_factory=list)
    not_run: list[str] = field(default_factory=list)
    solved: SolvedFailures | None = None


def by_connection(
    graph: NetworkGraph, failures: Sequence[Failure], connection: Connection, is_tree: bool
) -> Supply:
    """A consumer has water while a path leads to it. Only a tree rules out reductions."""
    can_happen = np.array([failure.can_happen for failure in failures], bool)
    losses = connection.losses.where(can_happen[connection.losses.failure])
    interruptions = Interruptions(losses, failures)

    def response(consumer: int, indicator: str, _: str | None) -> Callable[[float], float] | None:
        return interruptions.response(consumer, indicator)

    consumers = []
    for index, (name, served) in enumerate(
        zip(graph.consumer_ids, connection.served.tolist(), strict=True)
    ):
        if not served:
            consumers.append(Subject(name, {"served": False, **NEVER_SERVED}))
            continue
        values = interruptions.values(index)
        values["served"] = True
        if is_tree:
            values["longest_reduction_h"] = 0.0
            values["lowest_supply_share"] = float(interruptions.longest[index] == 0)
        consumers.append(Subject(name, values, response=partial(response, index)))
    return Supply(consumers, failures, losses, conclusive=is_tree)
