"""Warns of sizes and rates that are valid, but look as if they were given in another unit."""

from collections.abc import Sequence
from statistics import median

from checker.model.account import Account, Section
from checker.model.network import Network, Pipe
from checker.model.operations import Asset
from checker.model.problems import Place
from checker.model.project import Notes, Origin, Project
from checker.model.units import METRES_PER_KM

_SHORTEST_USUAL_PIPE_KM = 0.003
_LONGEST_USUAL_PIPE_KM = 20
_USUAL_DIAMETERS_MM = (10.0, 5000.0)
_USUAL_PIPE_RATES_PER_KM_YEAR = (0.002, 50)
_HIGHEST_USUAL_RATE_PER_H = 0.02


def warn_of_odd_sizes(project: Project, origin: Origin, place: Place) -> None:
    """Warn of each kind of suspicious size or rate.

    Lengths that are too short, and diameters that no pipe has, also keep findings from passing.
    """
    network = project.network
    if network:
        _check_lengths(network.pipes, "network", origin, place)
    if project.operations:
        _check_lengths(project.operations.inventory, "inventory", origin, place)
    if network:
        _check_diameters(network, origin.account, place)
        _check_pipe_rates(network, origin.notes)
    _check_facility_rates(project, origin.notes)


def _check_lengths(
    pipes: Sequence[Pipe | Asset], section: Section, origin: Origin, place: Place
) -> None:
    """Warn if a table's median length suggests kilometres given as metres, or the reverse."""
    lengths_km = [pipe.length_km for pipe in pipes if pipe.length_km]
    if not lengths_km:
        return
    median_km = median(lengths_km)
    if median_km < _SHORTEST_USUAL_PIPE_KM:
        metres = median_km * METRES_PER_KM
        origin.account.unread(section, place, "warn.lengths_look_like_km", metres=metres)
    if median_km > _LONGEST_USUAL_PIPE_KM:
        origin.notes.warn("warn.lengths_look_like_m", km=median_km)


def _check_diameters(network: Network, account: Account, place: Place) -> None:
    low, high = _USUAL_DIAMETERS_MM
    odd_pipes = [
        pipe.id
        for pipe in network.pipes
        if pipe.diameter_mm and not low <= pipe.diameter_mm <= high
    ]
    if odd_pipes:
        account.unread("network", place, "warn.odd_diameters", pipes=odd_pipes)


def _check_pipe_rates(network: Network, notes: Notes) -> None:
    low, high = _USUAL_PIPE_RATES_PER_KM_YEAR
    rates = {row.failure_rate_per_km_year for row in (network, *network.pipes)}
    odd_rates = sorted(rate for rate in rates if rate and not low <= rate <= high)
    if odd_rates:
        notes.warn("warn.odd_pipe_rates", rates=odd_rates)


def _check_facility_rates(project: Project, notes: Notes) -> None:
    """Warn of the facilities with an hourly failure rate so high that it may be a yearly one."""
    odd_facilities = []
    for facility in project.facilities:
        for item in (facility, *facility.unit):
            rate = item.failure_rate_per_h
            if rate is not None and rate > _HIGHEST_USUAL_RATE_PER_H:
                odd_facilities.append(facility.id)
    if odd_facilities:
        notes.warn("warn.odd_facility_rates", facilities=list(dict.fromkeys(odd_facilities)))
