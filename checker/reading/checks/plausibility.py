"""Warnings of sizes that are legal, but look like another unit."""

from collections.abc import Sequence
from statistics import median

from checker.model.account import Section
from checker.model.network import Pipe
from checker.model.operations import Asset
from checker.model.problems import Place
from checker.model.project import Origin, Project

_SHORTEST_USUAL_PIPE_KM = 0.003
_LONGEST_USUAL_PIPE_KM = 20
_USUAL_DIAMETERS_MM = (10.0, 5000.0)
_USUAL_PIPE_RATES_PER_KM_YEAR = (0.002, 50)
_HIGHEST_USUAL_RATE_PER_H = 0.02


def warn_of_odd_sizes(project: Project, origin: Origin, place: Place) -> None:
    """Warn of each kind of suspicious size. Nothing passes on sizes that no pipe has."""
    notes, account = origin.notes, origin.account
    tables: dict[Section, Sequence[Pipe | Asset]] = {
        "network": project.network.pipes if project.network else [],
        "inventory": project.operations.inventory if project.operations else [],
    }
    for section, table in tables.items():
        if lengths := [pipe.length_km for pipe in table if pipe.length_km]:
            if median(lengths) < _SHORTEST_USUAL_PIPE_KM:
                metres = median(lengths) * 1000
                account.unread(section, place, "warn.lengths_look_like_km", metres=metres)
            if median(lengths) > _LONGEST_USUAL_PIPE_KM:
                notes.warn("warn.lengths_look_like_m", km=median(lengths))
    if network := project.network:
        low, high = _USUAL_DIAMETERS_MM
        sized = [pipe for pipe in network.pipes if pipe.diameter_mm]
        if odd := [pipe.id for pipe in sized if not low <= (pipe.diameter_mm or 0) <= high]:
            account.unread("network", place, "warn.odd_diameters", pipes=odd)
        low, high = _USUAL_PIPE_RATES_PER_KM_YEAR
        rates = {row.failure_rate_per_km_year for row in (network, *network.pipes)}
        if odd_rates := sorted(rate for rate in rates if rate and not low <= rate <= high):
            notes.warn("warn.odd_pipe_rates", rates=odd_rates)
    frequent = [
        facility.id
        for facility in project.facilities
        for item in (facility, *facility.unit)
        if (item.failure_rate_per_h or 0) > _HIGHEST_USUAL_RATE_PER_H
    ]
    if frequent:
        notes.warn("warn.odd_facility_rates", facilities=list(dict.fromkeys(frequent)))
