"""Keeps from passing the consumers whose water EPANET has led across a broken siphon."""

from checker.hydraulics.results import DEEPEST_VACUUM_M, Solution
from checker.language.messages import Message
from checker.model.indicators import widened
from checker.model.project import Notes
from checker.reliability.network.guards import (
    ALL_SHORTAGES,
    SHORTAGES_IN_FAILURES,
    keep_from_passing,
)
from checker.reliability.network.supply import Supply


def guard_broken_siphons(supply: Supply, solution: Solution, notes: Notes) -> None:
    """Name the junctions at the top of those siphons, and pass nobody beyond them."""
    crests = solution.crests_in_failures | solution.crests_in_normal_operation
    for index, node in crests.items():
        is_in_normal_operation = index in solution.crests_in_normal_operation
        shortages = ALL_SHORTAGES if is_in_normal_operation else SHORTAGES_IN_FAILURES
        reason = Message("reason.siphon", node=node, depth=DEEPEST_VACUUM_M)
        keep_from_passing(supply.consumers[index], reason, shortages)
        supply.why_understated = reason
        # Its water is also a part of what the network as a whole delivers.
        total_share = supply.system["section_out_total_share"]
        supply.system["section_out_total_share"] = widened(total_share, 0.0, reason)
    if crests:
        notes.warn("warn.siphons", nodes=sorted(set(crests.values())), depth=DEEPEST_VACUUM_M)
