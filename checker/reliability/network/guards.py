"""Keeps a consumer from passing where some of its shortages could not be computed.

The catalogue of indicators says which kind of shortage each depends on, and how bad it can get. So
a new indicator is guarded here with no change to this file.
"""

from collections.abc import Collection
from typing import get_args

from checker import catalogue
from checker.catalogue import Shortage
from checker.language.messages import Message
from checker.model.indicators import Subject, widened

ALL_SHORTAGES: tuple[Shortage, ...] = get_args(Shortage)
SHORTAGES_IN_FAILURES: tuple[Shortage, ...] = ("interruptions", "reductions", "pipe_repairs")


def keep_from_passing(
    consumer: Subject,
    reason: Message,
    shortages: Collection[Shortage] = ALL_SHORTAGES,
    already_bounded: Collection[str] = (),
) -> None:
    """Widen to its worst value each of a consumer's indicators that depends on these shortages.

    The computed figure stands as the best case, so the consumer can still fail but cannot pass.
    `already_bounded` names the indicators for which the caller has found closer bounds.
    """
    worst_values = catalogue.worst_values(*shortages)
    for values in (consumer.values, *consumer.periods.values()):
        for name, worst in worst_values.items():
            if name in values and name not in already_bounded:
                values[name] = widened(values[name], worst, reason)
