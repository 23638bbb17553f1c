"""Computes the indicators of each facility, and the failures that it adds to its source.

A facility is a group of like units, of which some work and some are in reserve, in series with
parts that all the units share, such as a station's suction lines or power supply (Naimanov and
Gosteva). A facility of one unit with no repair interval is simply its parts in series.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker import catalogue
from checker.hydraulics.grades import INTERRUPTION_SHARE
from checker.language.durations import Duration
from checker.language.messages import Message
from checker.model.details import Block, PartFigures
from checker.model.facility import DEFAULT_REPAIR_INTERVAL_H, SIDE_BLOCKS, Facility, Part
from checker.model.indicators import Subject, Values, known
from checker.model.project import Notes
from checker.model.units import HOURS_PER_YEAR
from checker.model.values import CATEGORY_NUMBERS, Category
from checker.reliability.failures import SERIES, Failure, Growth, series_values
from checker.reliability.groups import (
    Group,
    either,
    scaled_parts,
    series_rate_per_h,
    series_unavailability,
)

# A report draws P(t) through this many points, over this many repair intervals.
_CURVE_POINTS = 61
_CURVE_INTERVALS = 3
# What a facility states only for its rules to read.
FACTS_FOR_RULES = (
    "in_store",
    "suction_lines",
    "pressure_lines",
    "lines",
    "single_unit_justified",
    "diameter_mm",
    "depth_m",
    "repair_section_km",
    "emergency_storage_m3",
    "structural_failure_probability",
    "one_suction_line_out_share",
    "delivery_pipelines",
    "backup_power_share",
    "feeds_fire_network",
    "cuts_fire_supply",
    "crosses_river",
    "long_section_justified",
    "smaller_storage_justified",
    "storage_refill_time_h",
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
    """A reduced supply: the share that is left, its hours each time, and its share of all time."""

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
        """The parts of one unit, followed by the parts that are in series with the group."""
        return [*self.group.unit, *self.beside]

    @property
    def is_group(self) -> bool:
        """Whether the facility is run as a group of units that are overhauled at intervals."""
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
        """The share of time for which the facility is down, 1 − Kг."""
        return either(self.group.unavailability, series_unavailability(self.beside))

    @property
    def reduction(self) -> Reduction | None:
        """The reduced supply that one line out leaves, where the others do not make up for it."""
        share = self.facility.one_line_out_share
        group = self.group
        repairs = [part.repair_time_h for part in group.unit if part.failure_rate_per_h != 0]
        if share is None or share == 1 or not group.reserve or not repairs:
            return None
        # Supply is reduced while any line is out, except when the whole group is down.
        any_out = replace(group, working=group.working + group.reserve, reserve=0).unavailability
        return Reduction(share, float(np.max(repairs)), any_out - group.unavailability)

    def reliability(self, hours: float) -> float:
        """Return P(t), the probability of working for so many hours without a failure."""
        beside = -math.expm1(-hours * series_rate_per_h(self.beside))
        return 1 - either(self.group.unreliability(hours), beside)

    def scaled(self, factor: float) -> "Equipment":
        """Return the facility with every failure rate multiplied by `factor`."""
        return Equipment(
            self.facility, self.group.scaled(factor), scaled_parts(self.beside, factor)
        )

    def failures(self) -> list[Failure]:
        """Return the failures of the facility that stop the water to its consumers."""
        failures = []
        parts_in_series = self.beside if self.is_group else self.parts
        for part in parts_in_series:
            if part.failure_rate_per_h != 0:
                failures.append(self._failure(series_rate_per_h([part]), part.repair_time_h))

        group = self.group
        rate_per_h = group.failure_rate_per_h
        if self.is_group and rate_per_h != 0:
            of_group = self._failure(rate_per_h, group.downtime_odds / rate_per_h)
            failures.append(of_group._replace(single=False, growth=self._growth_of_group))
            if group.reserve == 0:
                # The group's repair time is a mean. This adds only its longest single repair.
                repairs_h = [
                    part.repair_time_h for part in group.unit if part.failure_rate_per_h != 0
                ]
                failures.append(self._failure(0.0, float(np.max(repairs_h))))
        return failures

    def _failure(self, rate_per_h: float, repair_h: float) -> Failure:
        facility = self.facility
        return Failure(
            "facility", facility.id, rate_per_h * HOURS_PER_YEAR, repair_h, facility.feeds
        )

    def _growth_of_group(self, factor: float) -> Growth:
        """Return how the group's failures grow when its units fail `factor` times as often."""
        scaled = self.group.scaled(factor)
        return Growth(
            rate=scaled.failure_rate_per_h / self.group.failure_rate_per_h,
            # A group that is never down adds no downtime, whatever the factor.
            downtime=scaled.downtime_odds / (self.group.downtime_odds or math.inf),
        )

    def figures(self) -> Values:
        """Return the facility's indicators that depend on failure rates."""
        values = indicators_in_series(self.failures(), self.unavailability)
        if self.is_group:
            values |= known(reliability=self.reliability(self.interval_h))
        return values


def indicators_in_series(failures: list[Failure], unavailability: float) -> Values:
    """Return the indicators of facilities' failures in series.

    The availability is that of the blocks' product, which the caller gives as 1 − Kг.
    """
    rate = sum(failure.rate_per_year for failure in failures)
    hours = sum(
        failure.rate_per_year * failure.repair_h for failure in failures if failure.rate_per_year
    )
    single_repairs_h = [failure.repair_h for failure in failures if failure.single]
    return series_values(float(rate), float(hours)) | known(
        availability=1 - unavailability,
        downtime_ratio=unavailability,
        longest_interruption_h=float(np.max([0.0, *single_repairs_h])),
    )


def equipment_of(facility: Facility, notes: Notes) -> Equipment:
    """Return a facility's parts with their figures, and note what was taken for granted."""
    # A facility that lists no parts is one part, with the facility's own figures.
    whole = Part(
        name=None if facility.part else facility.id,
        part=facility.part,
        failure_rate_per_h=facility.failure_rate_per_h,
        repair_time_h=facility.repair_time_h,
    )
    unit = [_part_figures("unit", part, notes) for part in facility.unit or [whole]]
    beside = []
    for block in SIDE_BLOCKS:
        beside += [_part_figures(block, part, notes) for part in getattr(facility, block)]
    equipment = Equipment(facility, _group_of(facility, unit, notes), beside)
    _note_defaults(equipment, notes)
    return equipment


def _note_defaults(equipment: Equipment, notes: Notes) -> None:
    """Warn of a facility's missing figures, and list the defaults that stand in for others."""
    facility = equipment.facility
    if math.isnan(equipment.unavailability):
        notes.warn("warn.facility_figures", facility=facility.id)
    if facility.kind == "pump_station":
        if facility.repair_interval_h is None:
            notes.assume("assume.repair_interval", facility=facility.id, hours=equipment.interval_h)
        if absent := [block for block in SIDE_BLOCKS if not getattr(facility, block)]:
            names = [Message(f"term.block_{block}") for block in absent]
            notes.assume("assume.side_blocks", facility=facility.id, blocks=names)
    if equipment.is_group and facility.reserve is None:
        notes.assume("assume.no_reserve", facility=facility.id, working=equipment.group.working)
    if (facility.lines or 1) > 1 and facility.reserve is None:
        notes.assume("assume.lines_as_one", facility=facility.id)
    if facility.tanks_m3 and facility.required_volume_m3 is None:
        notes.assume("assume.required_volume", facility=facility.id)


def _group_of(facility: Facility, unit: list[PartFigures], notes: Notes) -> Group:
    """Return a facility's group of units, with only the reserve that really is one.

    A line whose loss leaves too little supply is no reserve, whatever it is called.
    """
    working = facility.working or 1
    reserve = facility.reserve or 0
    share = facility.one_line_out_share
    lines = facility.lines
    if facility.kind == "main" and lines and reserve and lines < working + reserve:
        notes.warn("warn.fewer_lines", facility=facility.id, lines=lines)
        reserve = max(0, lines - working)
    if facility.kind == "main" and reserve and share is None:
        notes.assume("assume.full_share", facility=facility.id)
    if reserve and share is not None and share < INTERRUPTION_SHARE:
        notes.assume("assume.lines_all_needed", facility=facility.id, percent=100 * share)
        return Group(unit, working + reserve, 0)
    return Group(unit, working, reserve)


def _part_figures(block: str, part: Part, notes: Notes) -> PartFigures:
    """Return a part's own figures, or else the catalogue's. One that neither gives is NaN."""
    rate_per_h = part.failure_rate_per_h
    repair_h = part.repair_time_h
    if part.part is not None:
        entry = catalogue.parts()[part.part]
        if rate_per_h is None:
            rate_per_h = entry.failure_rate_per_h
            notes.assume("assume.part_rate", part=entry.name, value=rate_per_h, source=entry.source)
        if repair_h is None and entry.repair_time_h is not None:
            repair_h = entry.repair_time_h
            notes.assume(
                "assume.part_repair", part=entry.name, value=Duration(repair_h), source=entry.source
            )
    return PartFigures(
        block=block,
        name=part.name or part.part or block,
        count=part.count,
        failure_rate_per_h=math.nan if rate_per_h is None else rate_per_h,
        repair_time_h=repair_h or math.nan,
    )


def _categories(own: Category | None, of_project: Category | None) -> Values:
    """Return a facility's category, and the facts that set its limits if those are stricter."""
    category = own or of_project
    if category is None:
        return {}
    number = CATEGORY_NUMBERS[category]
    values: Values = {"own_category_number": number}
    is_stricter = own == "I" if of_project is None else number < CATEGORY_NUMBERS[of_project]
    if is_stricter:
        values |= {"category": category, "category_number": number}
    return values


def facility_subject(equipment: Equipment, category: Category | None) -> Subject:
    """Return a facility as a subject of rules, in a project of some category."""
    facility = equipment.facility
    repairs = [part.repair_time_h for part in equipment.parts]
    values = equipment.figures() | known(
        **{key: getattr(facility, key) for key in _STATED_KEYS},
        repair_time_h=float(np.max(repairs)),
        repair_interval_h=equipment.interval_h if equipment.is_group else None,
    )
    values |= _categories(facility.own_category, category)
    if facility.pressure_lines == 1:
        values["delivery_pipelines"] = 1
    if tanks := facility.tanks_m3:
        needed = facility.required_volume_m3 or sum(tanks)
        values["tanks"] = len(tanks)
        without_largest = sum(tanks) - max(tanks)
        values["one_tank_out_share"] = without_largest / needed if needed else 0.0

    def response(indicator: str, _period: str | None) -> Callable[[float], float] | None:
        if indicator not in (*SERIES, "reliability"):
            return None
        return lambda factor: equipment.scaled(factor).figures().get(indicator, math.nan)

    return Subject(facility.id, values, response=response)


def block_of(equipment: Equipment) -> Block:
    """Return what a report needs in order to draw a facility and to show its calculation."""
    facility, group = equipment.facility, equipment.group
    block = Block(facility.id, facility.feeds, group.working, group.reserve, equipment.parts)
    if equipment.is_group and not math.isnan(equipment.reliability(1)):
        times_h = np.linspace(0, _CURVE_INTERVALS * equipment.interval_h, _CURVE_POINTS).tolist()
        block.reliability_curve = [(hours, equipment.reliability(hours)) for hours in times_h]
    return block
