"""An EPANET model: its lines as typed, and its nodes and links in SI units.

The lines are the only state. Nodes, links, demands and the rest are read from them on first use, so
a model is changed by replacing lines (`EpanetModel.with_lines`). Other packages import the classes
of `epanet_elements` from here.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from checker.model.epanet_columns import (
    CoordinateColumn,
    CurveColumn,
    DemandColumn,
    JunctionColumn,
    LinkColumn,
    PatternColumn,
    PipeColumn,
    PumpColumn,
    ReservoirColumn,
    StatusColumn,
    TankColumn,
    ValveColumn,
)
from checker.model.epanet_elements import (
    Demand,
    Line,
    LinkKind,
    ModelLink,
    ModelNode,
    ModelPipe,
    ModelPump,
    ModelReservoir,
    ModelTank,
    ModelValve,
    NodeKind,
    made_line,
)
from checker.model.epanet_schedule import Schedule
from checker.model.units import METRES_PER_FOOT, METRES_PER_KM, MM_PER_INCH

__all__ = [
    "FEWEST_TANK_FIELDS",
    "FLOW_UNITS",
    "FREE_TEXT_SECTIONS",
    "PRESSURE_VALVES",
    "SECTIONS",
    "Demand",
    "EpanetModel",
    "Line",
    "LinkKind",
    "ModelLink",
    "ModelNode",
    "ModelPipe",
    "ModelPump",
    "ModelReservoir",
    "ModelTank",
    "ModelValve",
    "NodeKind",
    "made_line",
]

# Litres per second in each flow unit. The first five make a model's lengths feet and inches.
_US_FLOWS = {"CFS": 28.316847, "GPM": 0.0630902, "MGD": 43.812636, "IMGD": 52.61678, "AFD": 14.2764}
FLOW_UNITS = _US_FLOWS | {
    "LPS": 1.0,
    "SI": 1.0,
    "LPM": 1 / 60,
    "MLD": 1e6 / 86400,
    "CMH": 1 / 3.6,
    "CMD": 1 / 86.4,
    "CMS": 1000.0,
}
# The order in which sections are written. EPANET needs each thing defined before it is named.
SECTIONS = (
    *("TITLE", "OPTIONS", "TIMES", "PATTERNS", "CURVES", "JUNCTIONS", "RESERVOIRS", "TANKS"),
    *("PIPES", "PUMPS", "VALVES", "DEMANDS", "EMITTERS", "LEAKAGE", "STATUS", "CONTROLS", "RULES"),
    *("TAGS", "ENERGY", "QUALITY", "SOURCES", "REACTIONS", "MIXING", "ROUGHNESS", "REPORT"),
    *("COORDINATES", "VERTICES", "LABELS", "BACKDROP"),
)
FREE_TEXT_SECTIONS = ("TITLE", "LABELS", "BACKDROP")
# A tank's line goes at least as far as its diameter. A shorter line is a reservoir's.
FEWEST_TANK_FIELDS = 6
# Pressure-reducing and pressure-sustaining valves.
PRESSURE_VALVES = ("PRV", "PSV")

# What EPANET takes where [OPTIONS] does not say.
_DEFAULT_FLOW_UNIT = "GPM"
_DEFAULT_PATTERN = "1"
_LARGEST_COORDINATE = 1e15


@dataclass(frozen=True, eq=False)
class EpanetModel:
    """The sections of an EPANET file that has been read and found free of errors."""

    sections: Mapping[str, tuple[Line, ...]]
    encoding: str = "utf-8"
    schedule: Schedule = field(default_factory=Schedule)

    def lines(self, section: str) -> list[Line]:
        """Return a new list of the lines of a section that hold more than a comment."""
        return [line for line in self.sections.get(section, ()) if line.words]

    def with_lines(self, section: str, lines: Iterable[Line]) -> "EpanetModel":
        """Return a copy with one section replaced."""
        return replace(self, sections={**self.sections, section: tuple(lines)})

    def setting(self, section: str, *keywords: str) -> tuple[str, ...]:
        """Return the words after a keyword of [OPTIONS] or [TIMES], or none if it is absent.

        As in EPANET, a keyword is matched by its first letters, and the last such line holds.
        """
        for line in reversed(self.lines(section)):
            if all(line.word(i).startswith(keyword) for i, keyword in enumerate(keywords)):
                return line.words[len(keywords) :]
        return ()

    def _option(self, *keywords: str, default: str) -> str:
        """Return the one-word value of an option."""
        words = self.setting("OPTIONS", *keywords)
        return words[0] if words else default

    @cached_property
    def flow_unit(self) -> str:
        """The name of the flow unit, which is a key of `FLOW_UNITS`."""
        unit = self._option("UNIT", default="")
        return unit.upper() if unit else _DEFAULT_FLOW_UNIT

    @cached_property
    def metres(self) -> float:
        """Metres in the model's unit of length."""
        return METRES_PER_FOOT if self.flow_unit in _US_FLOWS else 1.0

    @cached_property
    def millimetres(self) -> float:
        """Millimetres in the model's unit of pipe diameter."""
        return MM_PER_INCH if self.flow_unit in _US_FLOWS else 1.0

    @cached_property
    def demand_multiplier(self) -> float:
        """The factor on every demand."""
        return float(self._option("DEMAND", "MULT", default="1"))

    @cached_property
    def nodes(self) -> dict[str, ModelNode]:
        """All nodes by ID: the junctions, then the reservoirs and tanks."""
        nodes: dict[str, ModelNode] = {}
        for line in self.lines("JUNCTIONS"):
            elevation_m = _number_or_zero(line, JunctionColumn.ELEVATION) * self.metres
            nodes[line.id] = ModelNode(line.id, "junction", elevation_m, line)
        for line in self.lines("RESERVOIRS") + self.lines("TANKS"):
            # EPANET tells the two apart by their fields, whichever section they stand in.
            if len(line.words) < FEWEST_TANK_FIELDS:
                nodes[line.id] = self._read_reservoir(line)
            else:
                nodes[line.id] = self._read_tank(line)
        return nodes

    def _read_reservoir(self, line: Line) -> ModelReservoir:
        head_m = self._length_m(line, ReservoirColumn.HEAD)
        ends_with_pattern = len(line.words) == len(ReservoirColumn)
        pattern = line.words[ReservoirColumn.PATTERN] if ends_with_pattern else None
        return ModelReservoir(line.id, "reservoir", head_m, line, pattern)

    def _read_tank(self, line: Line) -> ModelTank | ModelReservoir:
        """Read a tank. One with no diameter and no volume curve is a reservoir to EPANET."""
        has_curve = line.word(TankColumn.VOLUME_CURVE) not in ("", "*")
        tank = ModelTank(
            id=line.id,
            kind="tank",
            elevation_m=self._length_m(line, TankColumn.ELEVATION),
            line=line,
            initial_level_m=self._length_m(line, TankColumn.INITIAL_LEVEL),
            min_level_m=self._length_m(line, TankColumn.MIN_LEVEL),
            max_level_m=self._length_m(line, TankColumn.MAX_LEVEL),
            diameter_m=self._length_m(line, TankColumn.DIAMETER),
            volume_curve=line.words[TankColumn.VOLUME_CURVE] if has_curve else None,
        )
        if tank.diameter_m == 0 and not has_curve:
            return ModelReservoir(tank.id, "reservoir", tank.elevation_m, line, head_pattern=None)
        return tank

    def _length_m(self, line: Line, column: int) -> float:
        return float(line.words[column]) * self.metres

    @cached_property
    def tanks(self) -> dict[str, ModelTank]:
        """The nodes that store water."""
        return {name: node for name, node in self.nodes.items() if isinstance(node, ModelTank)}

    @cached_property
    def reservoirs(self) -> dict[str, ModelReservoir]:
        """The nodes that give water at a fixed head."""
        return {name: node for name, node in self.nodes.items() if isinstance(node, ModelReservoir)}

    @cached_property
    def links(self) -> dict[str, ModelLink]:
        """All links by ID: the pipes, then the pumps, then the valves."""
        return {**self.pipes, **self.pumps, **self.valves}

    @cached_property
    def _stated_statuses(self) -> dict[str, str]:
        """What [STATUS] gives some links in place of the status or setting in their own line."""
        statuses = {}
        for line in self.lines("STATUS"):
            status = line.word(StatusColumn.STATUS)
            # ACTIVE leaves a valve with its setting.
            if status != "ACTIVE":
                statuses[line.id] = status
        return statuses

    @cached_property
    def pipes(self) -> dict[str, ModelPipe]:
        """The pipes, by ID."""
        return {line.id: self._read_pipe(line) for line in self.lines("PIPES")}

    def _read_pipe(self, line: Line) -> ModelPipe:
        """Read a pipe. Its line may end with a minor loss, a status, both or neither."""
        words = line.words
        loss_or_status = line.word(PipeColumn.MINOR_LOSS)
        has_minor_loss = loss_or_status != "" and not loss_or_status[0].isalpha()
        status = line.word(PipeColumn.STATUS)
        if not status:
            status = loss_or_status
        setting = self._stated_statuses.get(line.id, "")
        # In [STATUS], EPANET ignores a number as the status of a pipe.
        if not setting[:1].isalpha():
            setting = "CLOSED" if status.startswith("CLOSED") else "OPEN"
        return ModelPipe(
            id=line.id,
            kind="pipe",
            start=words[LinkColumn.START_NODE],
            end=words[LinkColumn.END_NODE],
            length_km=self._length_m(line, PipeColumn.LENGTH) / METRES_PER_KM,
            diameter_mm=float(words[PipeColumn.DIAMETER]) * self.millimetres,
            one_way=status == "CV",
            setting=setting,
            line=line,
            roughness=float(words[PipeColumn.ROUGHNESS]),
            minor_loss=float(words[PipeColumn.MINOR_LOSS]) if has_minor_loss else 0.0,
        )

    @cached_property
    def pumps(self) -> dict[str, ModelPump]:
        """The pumps, by ID."""
        return {line.id: self._read_pump(line) for line in self.lines("PUMPS")}

    def _read_pump(self, line: Line) -> ModelPump:
        """Read a pump. It starts as [STATUS] says, or else at its own speed, or else open."""
        setting = self._stated_statuses.get(line.id)
        if not setting:
            setting = _pump_property(line, "SPEE")
        power = _pump_property(line, "POWE")
        return ModelPump(
            id=line.id,
            kind="pump",
            start=line.words[LinkColumn.START_NODE],
            end=line.words[LinkColumn.END_NODE],
            length_km=0.0,
            diameter_mm=None,
            one_way=True,
            setting=setting if setting else "OPEN",
            line=line,
            curve=_pump_property(line, "HEAD"),
            power=float(power) if power else None,
            speed_pattern=_pump_property(line, "PATT"),
        )

    @cached_property
    def valves(self) -> dict[str, ModelValve]:
        """The control valves, by ID."""
        return {line.id: self._read_valve(line) for line in self.lines("VALVES")}

    def _read_valve(self, line: Line) -> ModelValve:
        """Read a valve. It starts as [STATUS] says, or else with its own setting."""
        valve_type = line.word(ValveColumn.TYPE)
        setting = self._stated_statuses.get(line.id)
        if not setting:
            # A general-purpose valve has a curve in place of a setting.
            setting = "OPEN" if valve_type == "GPV" else line.word(ValveColumn.SETTING)
        # A pressure valve stops reverse flow only while it regulates.
        fixed_open = setting.startswith("OPEN") and line.id not in self.schedule.controlled_links
        return ModelValve(
            id=line.id,
            kind="valve",
            start=line.words[LinkColumn.START_NODE],
            end=line.words[LinkColumn.END_NODE],
            length_km=0.0,
            diameter_mm=float(line.words[ValveColumn.DIAMETER]) * self.millimetres,
            one_way=valve_type in PRESSURE_VALVES and not fixed_open,
            setting=setting,
            line=line,
            valve_type=valve_type,
        )

    @cached_property
    def demands(self) -> dict[str, list[Demand]]:
        """Each junction's demands, without those of zero.

        A junction's lines in [DEMANDS] replace the demand in its own line.
        """
        listed: dict[str, list[Demand]] = {}
        for line in self.lines("DEMANDS"):
            demand = self._read_demand(line, DemandColumn.BASE_DEMAND, DemandColumn.PATTERN)
            listed.setdefault(line.id, []).append(demand)
        by_junction = {}
        for line in self.lines("JUNCTIONS"):
            in_line = self._read_demand(line, JunctionColumn.BASE_DEMAND, JunctionColumn.PATTERN)
            demands = listed.get(line.id, [in_line])
            by_junction[line.id] = [demand for demand in demands if demand.base]
        return by_junction

    def _read_demand(self, line: Line, base_column: int, pattern_column: int) -> Demand:
        has_pattern = pattern_column < len(line.words)
        pattern = line.words[pattern_column] if has_pattern else self._default_pattern
        return Demand(_number_or_zero(line, base_column) * self.demand_multiplier, pattern)

    @cached_property
    def _default_pattern(self) -> str | None:
        """The pattern of the demands that name none, if the model defines it."""
        name = self._option("PATT", default=_DEFAULT_PATTERN)
        return name if name in self.patterns else None

    @cached_property
    def inflows(self) -> list[str]:
        """The junctions with a negative demand, which is how a model may show a well."""
        junctions = []
        for junction, demands in self.demands.items():
            if any(demand.base < 0 for demand in demands):
                junctions.append(junction)
        return junctions

    @cached_property
    def patterns(self) -> dict[str, list[float]]:
        """The factors of each pattern. A pattern that lists none has the one factor 1."""
        patterns: dict[str, list[float]] = {}
        for line in self.lines("PATTERNS"):
            factors = map(float, line.words[PatternColumn.FIRST_FACTOR :])
            patterns.setdefault(line.id, []).extend(factors)
        return {name: factors if factors else [1.0] for name, factors in patterns.items()}

    @cached_property
    def curves(self) -> dict[str, list[tuple[float, float]]]:
        """The points (x, y) of each curve, in the model's units."""
        curves: dict[str, list[tuple[float, float]]] = {}
        for line in self.lines("CURVES"):
            point = float(line.words[CurveColumn.X]), float(line.words[CurveColumn.Y])
            curves.setdefault(line.id, []).append(point)
        return curves

    def area_m2(self, tank: ModelTank) -> float:
        """Return a tank's cross-section. With a volume curve, it is the mean between its limits."""
        if tank.volume_curve is None:
            return math.pi * tank.diameter_m**2 / 4
        # The curve is in the model's units.
        levels, volumes = zip(*self.curves[tank.volume_curve], strict=True)
        min_level = tank.min_level_m / self.metres
        max_level = tank.max_level_m / self.metres
        min_volume, max_volume = np.interp([min_level, max_level], levels, volumes).tolist()
        if max_volume <= min_volume:
            # The tank stores nothing, but its area must be fit to divide by.
            return 1.0
        return float((max_volume - min_volume) / (max_level - min_level) * self.metres**2)

    @cached_property
    def coordinates(self) -> dict[str, tuple[float, float]]:
        """Where each node is drawn, as (x, y). A faulty line only leaves its node off the map."""
        points = {}
        for line in self.lines("COORDINATES"):
            try:
                x = float(line.words[CoordinateColumn.X])
                y = float(line.words[CoordinateColumn.Y])
            except (IndexError, ValueError):
                continue
            if line.id in self.nodes and abs(x) + abs(y) < _LARGEST_COORDINATE:
                points[line.id] = x, y
        return points


def _number_or_zero(line: Line, column: int) -> float:
    word = line.word(column)
    return float(word) if word else 0.0


def _pump_property(line: Line, keyword: str) -> str | None:
    """Return the word after HEAD, POWER, SPEED or PATTERN in a pump's line, if it has one."""
    for position in range(PumpColumn.FIRST_KEYWORD, len(line.words) - 1, 2):
        if line.word(position).startswith(keyword):
            return line.words[position + 1]
    return None
