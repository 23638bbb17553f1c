"""Keeps from passing the consumers whose water EPANET has led across a broken siphon."""

from checker.hydraulics.results import DEEPEST_VACUUM_M, Solution
from checker.language.messages import Message
from checker.model.indicators import widened
from checker.model.project import Notes
from checker.reliability.network.guards import (
    keep_from_passing,
)
from checker.reliability.network.supply import Supply


def siphon_reason(node_id: str) -> Message:
    """Return why a figure that rests on a broken siphon is not known."""
    return Message("reason.siphon", node=node_id, depth=DEEPEST_VACUUM_M)


def guard_broken_siphons(supply: Supply, solution: Solution, notes: Notes) -> None:
    """Name the junctions at the top of those siphons, and pass nobody who needs one every day.

    A siphon that breaks only in some failures does at most their harm, which `unsolved` bounds.
    """
    for index, node in solution.crests_in_normal_operation.items():
        keep_from_passing(supply.consumers[index], siphon_reason(solution.crest_ids[node]))
    node_ids = sorted(set(solution.crest_ids.values()))
    if not node_ids:
        return
    supply.why_understated = siphon_reason(node_ids[0])
    # That water is also a part of what the network as a whole delivers.
    total_share = supply.system["section_out_total_share"]
    supply.system["section_out_total_share"] = widened(total_share, 0.0, supply.why_understated)
    notes.warn("warn.siphons", nodes=node_ids, depth=DEEPEST_VACUUM_M)
