"""Gives the system its stated facts, and its figures as blocks in series (Naimanov and Gosteva).

A block is a facility, or the whole network. The system works only while every block does, so its
availability is the product of theirs.
"""

import math
from collections.abc import Callable
from functools import reduce
from typing import get_args

import numpy as np

from checker.language.messages import Message
from checker.model.indicators import Indicators, SubjectKind, Unread, Values, known, plain
from checker.model.project import Project
from checker.model.values import CATEGORY_NUMBERS
from checker.reliability.facilities import Equipment, indicators_in_series
from checker.reliability.failures import SERIES
from checker.reliability.groups import either

# What a project states only for its rules to read.
PROJECT_FACTS = (
    "population",
    "disinfection",
    "mean_demand_m3_per_h",
    "structural_failure_probability",
    "shut_off_time_h",
)
_NETWORK_SUBJECTS: frozenset[SubjectKind] = frozenset(
    ("system", "consumer", "pipe", "hydrant", "event")
)


def add_unread(indicators: Indicators, project: Project) -> None:
    """Record the input that was not read, with the subjects whose findings it could change."""
    takes_rates_from_log = bool(project.network and project.network.measured_rates)
    for entry in project.origin.account.entries:
        section = entry.section
        if section is None or (section in ("hydraulics", "fire") and not getattr(project, section)):
            continue
        reason = Message("reason.unread", entry=entry.sentence)

        # The months, quarters and years of the log.
        if section == "log":
            indicators.unread.append(Unread(frozenset(("system", "zone")), True, reason))
        elif section == "inventory":
            indicators.unread.append(Unread(frozenset(("system",)), True, reason))

        # The design.
        if section == "facilities":
            indicators.unread.append(Unread(_NETWORK_SUBJECTS | {"facility"}, False, reason))
        elif section == "events":
            indicators.unread.append(Unread(frozenset(("event",)), False, reason))
        elif section == "manual_checks":
            # It may hold a verdict of fail.
            for is_observed in (False, True):
                indicators.unread.append(
                    Unread(frozenset(get_args(SubjectKind)), is_observed, reason)
                )
        elif section not in ("log", "inventory") or takes_rates_from_log:
            indicators.unread.append(Unread(_NETWORK_SUBJECTS, False, reason))


def add_facts(indicators: Indicators, project: Project) -> None:
    """Give the system the facts that the project states, for rules to read."""
    facilities = project.facilities
    volumes_m3 = [
        facility.emergency_storage_m3 for facility in facilities if facility.emergency_storage_m3
    ]
    stations = [facility for facility in facilities if facility.kind == "pump_station"]
    block_count = len(facilities)
    if project.network is not None:
        block_count += 1
    indicators.system.values |= known(
        category=project.category,
        category_number=CATEGORY_NUMBERS[project.category] if project.category else None,
        population=project.population,
        fire_fighting=project.fire_fighting,
        service=project.service or "unstated",
        disinfection=bool(project.disinfection),
        mean_demand_m3_per_h=project.mean_demand_m3_per_h,
        structural_failure_probability=project.structural_failure_probability,
        shut_off_time_h=project.shut_off_time_h,
        sources=_count_sources(project),
        has_network=project.network is not None,
        has_facilities=bool(facilities),
        blocks=block_count,
        pump_stations=len(stations),
        # The network's analysis replaces this, where there is a network.
        model_pumps=0,
        total_emergency_storage_m3=sum(volumes_m3) if volumes_m3 else None,
    )
    if project.service is None:
        indicators.assumed["service"] = Message("assume.service")
    if project.disinfection is None:
        indicators.assumed["disinfection"] = Message("assume.disinfection")


def _count_sources(project: Project) -> int:
    intakes = [facility for facility in project.facilities if facility.kind == "intake"]
    network = project.network
    if network is None:
        return len(intakes)
    return max(len(intakes), len(network.model.reservoirs if network.model else network.sources))


def add_facilities_in_series(indicators: Indicators, equipment: list[Equipment]) -> None:
    """Add the figures of a system that has no network: the product over its facilities."""

    def figures_at(factor: float) -> Values:
        scaled = [item.scaled(factor) for item in equipment]
        failures = []
        for item in scaled:
            failures += item.failures()
        unavailability = reduce(either, [item.unavailability for item in scaled])
        return indicators_in_series(failures, unavailability)

    def response(indicator: str, period: str | None) -> Callable[[float], float] | None:
        if indicator not in SERIES or period is not None:
            return None
        return lambda factor: figures_at(factor).get(indicator, math.nan)

    indicators.system.values |= figures_at(1.0)
    if reductions_h := [item.reduction.hours for item in equipment if item.reduction]:
        indicators.system.values |= known(longest_reduction_h=float(np.max(reductions_h)))
    pipelines = [item for item in equipment if item.facility.kind in ("main", "network")]
    if repairs_h := [part.repair_time_h for item in pipelines for part in item.parts]:
        indicators.system.values |= known(longest_pipe_repair_h=float(np.max(repairs_h)))
    indicators.system.response = response


def add_weakest_block(indicators: Indicators) -> None:
    """Name the block with the lowest availability, where those of all the blocks are known."""
    system = indicators.system.values
    facilities = indicators.subjects.get("facility", [])
    availabilities = {facility.id: facility.values.get("availability") for facility in facilities}
    if system["has_network"]:
        availabilities.setdefault("network", plain(system.get("network_availability")))
    if availabilities and None not in availabilities.values():
        system["weakest_block"] = min(availabilities, key=lambda name: availabilities[name] or 0)
