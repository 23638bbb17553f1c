"""Add reserve pumps, wells or other units, installed or in store, and standby pumps."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from checker.language.messages import Message
from checker.model.facility import MOST_UNITS, Facility
from checker.remedies.candidate import CandidateRemedy, RemedySizes
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import with_facility
from checker.remedies.standby_pump import add_standby_pump

_MOST_PUMPS_TRIED = 8
# The kinds of facility that can take an installed reserve, each with its sentence.
_SENTENCE_BY_FACILITY_KIND = {
    "pump_station": "remedy.add_pumps",
    "intake": "remedy.add_wells",
    "treatment": "remedy.add_units",
}


def propose(context: RemedyContext) -> Iterator[RemedySizes[Any]]:
    """Offer one more unit, then two, and so on, at each facility or pump that contributes."""
    for equipment in context.contributing_facilities:
        facility = equipment.facility
        most = min(context.units_left(facility.id), MOST_UNITS - (facility.reserve or 0))
        counts = range(1, most + 1)
        failing = context.failing_indicators(facility.id)
        if "in_store" in failing:
            yield RemedySizes(counts, partial(_add_to_store, facility))
        lacks_only_spares = failing == {"in_store"}
        if facility.kind in _SENTENCE_BY_FACILITY_KIND and not lacks_only_spares:
            yield RemedySizes(counts, partial(_install_units, facility))
    yield from _standby_pumps(context)


def _standby_pumps(context: RemedyContext) -> Iterator[RemedySizes[str]]:
    """Offer a standby for each of the network's pumps that contribute most."""
    if context.network is None:
        return
    graph = context.network.graph
    failures = zip(context.network.supply.failures, context.contributions.tolist(), strict=True)
    pumps = {failure.id: part for failure, part in failures if failure.kind == "pump" and part > 0}
    for pump_id in sorted(pumps, key=lambda name: -pumps[name])[:_MOST_PUMPS_TRIED]:
        if pump_id not in context.assessment.new_links and context.units_left(pump_id) > 0:
            context.require_new_solve()
            outlet = graph.nodes[graph.links[graph.link_numbers[pump_id]].edge.end]
            yield RemedySizes([pump_id], partial(add_standby_pump, outlet=outlet))


def _install_units(facility: Facility, count: int) -> CandidateRemedy:
    """Return the remedy that installs reserve units beside the working ones."""
    working = facility.working or 1
    reserve = (facility.reserve or 0) + count
    key = _SENTENCE_BY_FACILITY_KIND[facility.kind]
    if facility.surface_intake:
        # An intake from a river or a lake has no wells.
        key = "remedy.add_units"
    description = Message(key, facility=facility.id, count=count, working=working, reserve=reserve)
    return CandidateRemedy(
        kind="add_reserve",
        description=description,
        apply=partial(with_facility, facility_id=facility.id, working=working, reserve=reserve),
        elements=[facility.id],
        quantities={"unit": count},
    )


def _add_to_store(facility: Facility, count: int) -> CandidateRemedy:
    in_store = (facility.in_store or 0) + count
    return CandidateRemedy(
        kind="add_reserve",
        description=Message("remedy.add_to_store", facility=facility.id, count=count),
        apply=partial(with_facility, facility_id=facility.id, in_store=in_store),
        elements=[facility.id],
        quantities={"unit": count},
    )


DEFINITION = RemedyDefinition(kind="add_reserve", propose=propose)
