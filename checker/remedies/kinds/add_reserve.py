"""Add reserve pumps, wells or other units, installed or in store."""

from collections.abc import Iterator
from functools import partial

from checker.language.messages import Message
from checker.model.facility import MOST_UNITS, Facility
from checker.remedies.change import Change, Ladder
from checker.remedies.context import Context
from checker.remedies.edits import with_facility

_UNITS_OF = {"pump_station": "pumps", "intake": "wells", "treatment": "units"}


def propose(context: Context) -> Iterator[Ladder[int]]:
    """One unit more, then two, up to the bound."""
    for facility in (item.facility for item in context.blamed_facilities):
        most = min(context.units_left(facility.id), MOST_UNITS - (facility.reserve or 0))
        counts = range(1, most + 1)
        indicators = {finding.indicator for finding in context.on("facility", facility.id)}
        if "in_store" in indicators:
            yield Ladder(counts, partial(_in_store, facility))
        if facility.kind in _UNITS_OF and indicators != {"in_store"}:
            yield Ladder(counts, partial(_installed, facility))


def _installed(facility: Facility, count: int) -> Change:
    working, reserve = facility.working or 1, (facility.reserve or 0) + count
    units = "units" if facility.surface_intake else _UNITS_OF[facility.kind]
    return Change(
        "add_reserve",
        Message(
            f"remedy.add_{units}",
            facility=facility.id,
            count=count,
            working=working,
            reserve=reserve,
        ),
        partial(with_facility, name=facility.id, working=working, reserve=reserve),
        [facility.id],
        {"unit": count},
    )


def _in_store(facility: Facility, count: int) -> Change:
    return Change(
        "add_reserve",
        Message("remedy.add_to_store", facility=facility.id, count=count),
        partial(with_facility, name=facility.id, in_store=(facility.in_store or 0) + count),
        [facility.id],
        {"unit": count},
    )
