"""The indicators of each facility, and the failures that it adds to its source."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker import catalogue
from checker.hydraulics.grades import INTERRUPTION_SHARE
from checker.language.messages import Message
from checker.model.details import Block, PartFigures
from checker.model.facility import DEFAULT_REPAIR_INTERVAL_H, SIDE_BLOCKS, Facility, Part
from checker.model.indicators import Subject, Values, known
from checker.model.project import Notes
from checker.model.units import HOURS_PER_YEAR
from checker.reliability.failures import SERIES, Failure, series_values
from checker.reliability.groups import (
    Group,
    either,
    scaled_parts,
    series_rate_per_h,
    series_unavailability,
)

_CURVE_POINTS = 61
_CURVE_INTERVALS = 3
# What a facility states only for its rules to read.
FACTS_FOR_RULES = (
    *("in_store", "suction_lines", "pressure_lines", "lines", "single_unit_justified"),
    *("diameter_mm", "depth_m", "repair_section_km", "emergency_storage_m3"),
    "structural_failure_probability",
)
_STATED_KEYS = (
    "kind",
    "working",
    "reserve",
    "surface_intake",
    "one_line_out_share",
    *FACTS_FOR_RULES,
)


class Reduction(NamedTuple):
    """A share of supply, the hours for which it lasts, and the share of time that it takes."""

    share: float
    hours: float
    probability: float


@dataclass(frozen=True)
class Equipment:
    """A facility's group of units, with the parts that are in series with it."""

    facility: Facility
    group: Group
    beside: list[PartFigures]

    @property
    def parts(self) -> list[PartFigures]:
        """Those of one unit, then those beside the group."""
        return [*self.group.unit, *self.beside]

    @property
    def is_group(self) -> bool:
        """Whether it is run as units, with a repair interval."""
        facility = self.facility
        return facility.kind == "pump_station" or bool(
            facility.working or facility.repair_interval_h
        )

    @property
    def interval_h(self) -> float:
        """The time between overhauls."""
        return self.facility.repair_interval_h or DEFAULT_REPAIR_INTERVAL_H

    @property
    def unavailability(self) -> float:
        """1 − Kг."""
        return either(self.group.unavailability, series_unavailability(self.beside))

    @property
    def reduction(self) -> Reduction | None:
        """The reduced supply that one line out leaves, where the others do not make up for it."""
        share, group = self.facility.one_line_out_share, self.group
        repairs = [part.repair_time_h for part in group.unit if part.failure_rate_per_h != 0]
        if share is None or share == 1 or not group.reserve or not repairs:
            return None
        one_out = replace(group, working=group.working + group.reserve, reserve=0).unavailability
        return Reduction(share, float(np.max(repairs)), one_out - group.unavailability)

    def reliability(self, hours: float) -> float:
        """P(t)."""
        beside = -math.expm1(-hours * series_rate_per_h(self.beside))
        return 1 - either(self.group.unreliability(hours), beside)

    def scaled(self, factor: float) -> "Equipment":
        """The facility with every failure rate multiplied."""
        return Equipment(
            self.facility, self.group.scaled(factor), scaled_parts(self.beside, factor)
        )

    def failures(self) -> list[Failure]:
        """What it adds to the series that feeds consumers."""
        name, feeds, group = self.facility.id, self.facility.feeds, self.group
        failures = [
            Failure(
                "facility", name, series_rate_per_h([p]) * HOURS_PER_YEAR, p.repair_time_h, feeds
            )
            for p in (self.beside if self.is_group else self.parts)
            if p.failure_rate_per_h != 0
        ]
        rate = group.failure_rate_per_h
        if self.is_group and rate != 0:
            repair_h = group.downtime_odds / rate
            failures.append(
                Failure(
                    "facility", name, rate * HOURS_PER_YEAR, repair_h, feeds, False, self._growth
                )
            )
            if group.reserve == 0:
                # The group's repair time is a mean. This adds only its longest single repair.
                longest = np.max([p.repair_time_h for p in group.unit if p.failure_rate_per_h != 0])
                failures.append(Failure("facility", name, 0.0, float(longest), feeds))
        return failures

    def _growth(self, factor: float) -> tuple[float, float]:
        group, grown = self.group, self.group.scaled(factor)
        return (
            grown.failure_rate_per_h / group.failure_rate_per_h,
            grown.downtime_odds / (group.downtime_odds or math.inf),
        )

    def figures(self) -> Values:
        """The indicators that depend on failure rates."""
        values = series_of(self.failures(), self.unavailability)
        return values | known(
            reliability=self.reliability(self.interval_h) if self.is_group else None
        )


def series_of(failures: list[Failure], unavailability: float) -> Values:
    """The indicators of facilities' failures, with the availability of their product."""
    rate = sum(failure.rate_per_year for failure in failures)
    hours = sum(f.rate_per_year * f.repair_h for f in failures if f.rate_per_year)
    return series_values(float(rate), float(hours)) | known(
        availability=1 - unavailability,
        downtime_ratio=unavailability,
        longest_interruption_h=float(np.max([0.0, *(f.repair_h for f in failures if f.single)])),
    )


def equipment_of(facility: Facility, notes: Notes) -> Equipment:
    """Look up a facility's parts, and note what was taken for granted."""
    whole = Part(
        name=None if facility.part else facility.id,
        part=facility.part,
        failure_rate_per_h=facility.failure_rate_per_h,
        repair_time_h=facility.repair_time_h,
    )
    unit = [_figures("unit", part, notes) for part in facility.unit or [whole]]
    beside = [_figures(b, part, notes) for b in SIDE_BLOCKS for part in getattr(facility, b)]
    equipment = Equipment(facility, _group_of(facility, unit, notes), beside)
    if math.isnan(equipment.unavailability):
        notes.warn("warn.facility_figures", facility=facility.id)
    if facility.kind == "pump_station":
        if facility.repair_interval_h is None:
            notes.assume("assume.repair_interval", facility=facility.id, hours=equipment.interval_h)
        if absent := [
            Message(f"term.block_{block}") for block in SIDE_BLOCKS if not getattr(facility, block)
        ]:
            notes.assume("assume.side_blocks", facility=facility.id, blocks=absent)
    if equipment.is_group and facility.reserve is None:
        notes.assume("assume.no_reserve", facility=facility.id, working=equipment.group.working)
    if (facility.lines or 1) > 1 and facility.reserve is None:
        notes.assume("assume.lines_as_one", facility=facility.id)
    if facility.tanks_m3 and facility.required_volume_m3 is None:
        notes.assume("assume.required_volume", facility=facility.id)
    return equipment


def _group_of(facility: Facility, unit: list[PartFigures], notes: Notes) -> Group:
    """A line whose loss leaves too little supply is no reserve, whatever it is called."""
    working, reserve = facility.working or 1, facility.reserve or 0
    share, lines = facility.one_line_out_share, facility.lines
    if facility.kind == "main" and lines and reserve and lines < working + reserve:
        notes.warn("warn.fewer_lines", facility=facility.id, lines=lines)
        reserve = max(0, lines - working)
    if facility.kind == "main" and reserve and share is None:
        notes.assume("assume.full_share", facility=facility.id)
    if reserve and share is not None and share < INTERRUPTION_SHARE:
        notes.assume("assume.lines_all_needed", facility=facility.id, percent=100 * share)
        return Group(unit, working + reserve, 0)
    return Group(unit, working, reserve)


def _figures(block: str, part: Part, notes: Notes) -> PartFigures:
    rate, repair = part.failure_rate_per_h, part.repair_time_h
    if part.part is not None:
        entry = catalogue.parts()[part.part]
        if rate is None:
            rate = entry.failure_rate_per_h
            notes.assume("assume.part_rate", part=entry.name, value=rate, source=entry.source)
        if repair is None and (repair := entry.repair_time_h) is not None:
            notes.assume("assume.part_repair", part=entry.name, value=repair, source=entry.source)
    name = part.name or part.part or block
    return PartFigures(
        block, name, part.count, math.nan if rate is None else rate, repair or math.nan
    )


def facility_subject(equipment: Equipment) -> Subject:
    """A facility's figures and stated facts."""
    facility = equipment.facility
    repairs = [part.repair_time_h for part in equipment.parts]
    values = equipment.figures() | known(
        **{key: getattr(facility, key) for key in _STATED_KEYS},
        repair_time_h=float(np.max(repairs)),
        repair_interval_h=equipment.interval_h if equipment.is_group else None,
    )
    if tanks := facility.tanks_m3:
        needed = facility.required_volume_m3 or sum(tanks)
        values["tanks"] = len(tanks)
        values["one_tank_out_share"] = (sum(tanks) - max(tanks)) / needed if needed else 0.0

    def response(indicator: str, _: str | None) -> Callable[[float], float] | None:
        if indicator not in (*SERIES, "reliability"):
            return None
        return lambda factor: equipment.scaled(factor).figures().get(indicator, math.nan)

    return Subject(facility.id, values, response=response)


def block_of(equipment: Equipment) -> Block:
    """What a report needs to draw and to recompute a facility."""
    facility, group = equipment.facility, equipment.group
    block = Block(facility.id, facility.feeds, group.working, group.reserve, equipment.parts)
    if equipment.is_group and not math.isnan(equipment.reliability(1)):
        hours = np.linspace(0, _CURVE_INTERVALS * equipment.interval_h, _CURVE_POINTS).tolist()
        block.reliability_curve = [(t, equipment.reliability(t)) for t in hours]
    return block
