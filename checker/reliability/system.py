"""The system as blocks in series (Naimanov and Gosteva), and the facts that a project states."""

import math
from collections.abc import Callable
from functools import reduce

import numpy as np

from checker.language.messages import Message
from checker.model.indicators import Indicators, SubjectKind, Unread, Values, known, plain
from checker.model.project import Project
from checker.reliability.facilities import Equipment, series_of
from checker.reliability.failures import SERIES
from checker.reliability.groups import either

# What a project states only for its rules to read.
PROJECT_FACTS = (
    "population",
    "disinfection",
    "mean_demand_m3_per_h",
    "structural_failure_probability",
)
_DESIGN: frozenset[SubjectKind] = frozenset(("system", "consumer", "pipe"))


def add_unread(indicators: Indicators, project: Project) -> None:
    """Add the input that was not read, with the subjects that it could change."""
    measures_rates = bool(project.network and project.network.measured_rates)
    for entry in project.origin.account.entries:
        if entry.section is None or (entry.section == "hydraulics" and not project.hydraulics):
            continue
        reason = Message("reason.unread", entry=entry.sentence)
        is_observed = entry.section in ("log", "inventory")
        if is_observed:
            subjects: list[SubjectKind] = (
                ["system", "zone"] if entry.section == "log" else ["system"]
            )
            indicators.unread.append(Unread(frozenset(subjects), True, reason))
        if entry.section == "facilities":
            indicators.unread.append(Unread(_DESIGN | {"facility"}, False, reason))
        elif not is_observed or measures_rates:
            indicators.unread.append(Unread(_DESIGN, False, reason))


def add_facts(indicators: Indicators, project: Project) -> None:
    """Add what the project says of itself."""
    volumes = [f.emergency_storage_m3 for f in project.facilities if f.emergency_storage_m3]
    indicators.system.values |= known(
        category=project.category,
        # I, II and III are as long as they are large.
        category_number=project.category and len(project.category),
        population=project.population,
        fire_fighting=project.fire_fighting,
        service=project.service or "unstated",
        disinfection=bool(project.disinfection),
        mean_demand_m3_per_h=project.mean_demand_m3_per_h,
        structural_failure_probability=project.structural_failure_probability,
        has_network=project.network is not None,
        has_facilities=bool(project.facilities),
        blocks=len(project.facilities) + (project.network is not None),
        pump_stations=sum(facility.kind == "pump_station" for facility in project.facilities),
        model_pumps=0,
        total_emergency_storage_m3=sum(volumes) if volumes else None,
    )
    if project.service is None:
        indicators.assumed["service"] = Message("assume.service")
    if project.disinfection is None:
        indicators.assumed["disinfection"] = Message("assume.disinfection")


def add_chain(indicators: Indicators, chain: list[Equipment]) -> None:
    """Add the figures of a system that has no network: the product over its facilities."""

    def figures(factor: float) -> Values:
        scaled = [equipment.scaled(factor) for equipment in chain]
        failures = [failure for equipment in scaled for failure in equipment.failures()]
        return series_of(failures, reduce(either, (e.unavailability for e in scaled)))

    def response(indicator: str, period: str | None) -> Callable[[float], float] | None:
        if indicator not in SERIES or period is not None:
            return None
        return lambda factor: figures(factor).get(indicator, math.nan)

    indicators.system.values |= figures(1.0)
    if reductions := [item.reduction.hours for item in chain if item.reduction]:
        indicators.system.values |= known(longest_reduction_h=float(np.max(reductions)))
    indicators.system.response = response


def add_weakest_block(indicators: Indicators) -> None:
    """Name the block with the lowest availability, where all are known."""
    system = indicators.system.values
    blocks = {s.id: s.values.get("availability") for s in indicators.subjects.get("facility", [])}
    if system["has_network"]:
        blocks.setdefault("network", plain(system.get("network_availability")))
    if blocks and None not in blocks.values():
        system["weakest_block"] = min(blocks, key=lambda name: blocks[name] or 0)
