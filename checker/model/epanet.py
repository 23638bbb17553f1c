"""An EPANET model: its lines as typed, and its nodes and links in SI units."""

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from checker.model.epanet_schedule import Schedule
from checker.model.units import METRES_PER_FOOT, METRES_PER_KM, MM_PER_INCH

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
# EPANET needs a thing defined before it is named, so this is the order in which they are written.
SECTIONS = (
    *("TITLE", "OPTIONS", "TIMES", "PATTERNS", "CURVES", "JUNCTIONS", "RESERVOIRS", "TANKS"),
    *("PIPES", "PUMPS", "VALVES", "DEMANDS", "EMITTERS", "LEAKAGE", "STATUS", "CONTROLS", "RULES"),
    *("TAGS", "ENERGY", "QUALITY", "SOURCES", "REACTIONS", "MIXING", "ROUGHNESS", "REPORT"),
    *("COORDINATES", "VERTICES", "LABELS", "BACKDROP"),
)
FREE_TEXT_SECTIONS = ("TITLE", "LABELS", "BACKDROP")
FEWEST_TANK_FIELDS = 6
PRESSURE_VALVES = ("PRV", "PSV")

NodeKind = Literal["junction", "reservoir", "tank"]
LinkKind = Literal["pipe", "pump", "valve"]


class Line(NamedTuple):
    """A line of the file. `number` is 0 for a line that the program made."""

    number: int
    words: tuple[str, ...]
    comment: str = ""

    def word(self, position: int) -> str:
        """A word in upper case, or nothing where the line is shorter."""
        return self.words[position].upper() if position < len(self.words) else ""

    def with_word(self, position: int, word: str) -> "Line":
        """A copy with one word replaced."""
        return self._replace(words=(*self.words[:position], word, *self.words[position + 1 :]))


class Demand(NamedTuple):
    """One of a junction's demands, in the model's flow unit."""

    base: float
    pattern: str | None


@dataclass(frozen=True, slots=True)
class ModelNode:
    """A node. `elevation_m` is a reservoir's head."""

    id: str
    kind: NodeKind
    elevation_m: float
    line: Line


@dataclass(frozen=True, slots=True)
class ModelTank(ModelNode):
    """A tank. Its levels are measured from its elevation."""

    initial_level_m: float
    min_level_m: float
    max_level_m: float
    diameter_m: float
    volume_curve: str | None


@dataclass(frozen=True, slots=True)
class ModelReservoir(ModelNode):
    """A source that never runs dry."""

    head_pattern: str | None


@dataclass(frozen=True, slots=True)
class ModelLink:
    """A link. `setting` is its status at the start: OPEN, CLOSED or a number."""

    id: str
    kind: LinkKind
    start: str
    end: str
    length_km: float
    diameter_mm: float | None
    one_way: bool
    setting: str
    line: Line

    @property
    def starts_closed(self) -> bool:
        """Whether its first status or setting stops the flow."""
        if self.setting[:1].isalpha():
            return self.setting.startswith("CLOSED")
        return self.kind != "valve" and float(self.setting) == 0


@dataclass(frozen=True, slots=True)
class ModelPipe(ModelLink):
    """A pipe. It is one-way if it has a check valve. Roughness is in the model's own terms."""

    roughness: float
    minor_loss: float


@dataclass(frozen=True, slots=True)
class ModelPump(ModelLink):
    """A pump, given by its curve or else by its power."""

    curve: str | None
    power: float | None
    speed_pattern: str | None


@dataclass(frozen=True, slots=True)
class ModelValve(ModelLink):
    """A control valve, such as a PRV or an FCV."""

    valve_type: str


def made_line(*words: object) -> Line:
    """A line that is in no file."""
    return Line(
        0, tuple(f"{word:.15g}" if isinstance(word, float) else str(word) for word in words)
    )


@dataclass(frozen=True, eq=False)
class EpanetModel:
    """The sections of a file that has been checked."""

    sections: Mapping[str, tuple[Line, ...]]
    encoding: str = "utf-8"
    schedule: Schedule = field(default_factory=Schedule)

    def lines(self, section: str) -> list[Line]:
        """The lines of a section that hold more than a comment."""
        return [line for line in self.sections.get(section, ()) if line.words]

    def with_lines(self, section: str, lines: Iterable[Line]) -> "EpanetModel":
        """A copy with one section replaced."""
        return replace(self, sections={**self.sections, section: tuple(lines)})

    def setting(self, section: str, *keywords: str) -> tuple[str, ...]:
        """The words after a keyword of [OPTIONS] or [TIMES]. EPANET matches by prefix."""
        for line in reversed(self.lines(section)):
            if all(line.word(i).startswith(keyword) for i, keyword in enumerate(keywords)):
                return line.words[len(keywords) :]
        return ()

    @cached_property
    def flow_unit(self) -> str:
        """The name of the flow unit."""
        return "".join(self.setting("OPTIONS", "UNIT")[:1]).upper() or "GPM"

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
        return float(next(iter(self.setting("OPTIONS", "DEMAND", "MULT")), 1))

    @cached_property
    def nodes(self) -> dict[str, ModelNode]:
        """Junctions, then reservoirs and tanks."""
        nodes: dict[str, ModelNode] = {}
        for line in self.lines("JUNCTIONS"):
            elevation_m = float(line.word(1) or 0) * self.metres
            nodes[line.words[0]] = ModelNode(line.words[0], "junction", elevation_m, line)
        for line in self.lines("RESERVOIRS") + self.lines("TANKS"):
            nodes[line.words[0]] = self._reservoir_or_tank(line)
        return nodes

    def _reservoir_or_tank(self, line: Line) -> ModelReservoir | ModelTank:
        """EPANET tells them apart by their fields, whichever section they stand in."""
        name, elevation_m = line.words[0], float(line.words[1]) * self.metres
        if len(line.words) < FEWEST_TANK_FIELDS:
            pattern = line.words[2] if len(line.words) == 3 else None
            return ModelReservoir(name, "reservoir", elevation_m, line, pattern)
        initial, lowest, highest, diameter = (float(word) * self.metres for word in line.words[2:6])
        curve = None if line.word(7) in ("", "*") else line.words[7]
        if diameter == 0 and curve is None:
            return ModelReservoir(name, "reservoir", elevation_m, line, None)
        return ModelTank(name, "tank", elevation_m, line, initial, lowest, highest, diameter, curve)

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
        """Pipes, then pumps and valves."""
        return {**self.pipes, **self.pumps, **self.valves}

    @cached_property
    def _statuses(self) -> dict[str, str]:
        stated = (line for line in self.lines("STATUS") if line.word(1) != "ACTIVE")
        return {line.words[0]: line.word(1) for line in stated}

    @cached_property
    def pipes(self) -> dict[str, ModelPipe]:
        """The pipes, by ID."""
        pipes = {}
        for line in self.lines("PIPES"):
            name, start, end = line.words[:3]
            status = line.word(7) or line.word(6)
            setting = "CLOSED" if status.startswith("CLOSED") else "OPEN"
            # EPANET ignores a number as the status of a pipe.
            if self._statuses.get(name, "")[:1].isalpha():
                setting = self._statuses[name]
            has_minor_loss = line.word(6) != "" and not line.word(6)[0].isalpha()
            pipes[name] = ModelPipe(
                *(name, "pipe", start, end),
                length_km=float(line.words[3]) * self.metres / METRES_PER_KM,
                diameter_mm=float(line.words[4]) * self.millimetres,
                one_way=status == "CV",
                setting=setting,
                line=line,
                roughness=float(line.words[5]),
                minor_loss=float(line.words[6]) if has_minor_loss else 0.0,
            )
        return pipes

    @cached_property
    def pumps(self) -> dict[str, ModelPump]:
        """The pumps, by ID."""
        pumps = {}
        for line in self.lines("PUMPS"):
            name, start, end = line.words[:3]
            power = _pump_property(line, "POWE")
            pumps[name] = ModelPump(
                *(name, "pump", start, end),
                length_km=0.0,
                diameter_mm=None,
                one_way=True,
                setting=self._statuses.get(name) or _pump_property(line, "SPEE") or "OPEN",
                line=line,
                curve=_pump_property(line, "HEAD"),
                power=float(power) if power else None,
                speed_pattern=_pump_property(line, "PATT"),
            )
        return pumps

    @cached_property
    def valves(self) -> dict[str, ModelValve]:
        """The control valves, by ID."""
        valves = {}
        for line in self.lines("VALVES"):
            name, start, end = line.words[:3]
            valve_type = line.word(4)
            setting = self._statuses.get(name) or ("OPEN" if valve_type == "GPV" else line.word(5))
            # A pressure valve stops reverse flow only while it regulates.
            fixed_open = setting.startswith("OPEN") and name not in self.schedule.controlled_links
            valves[name] = ModelValve(
                *(name, "valve", start, end),
                length_km=0.0,
                diameter_mm=float(line.words[3]) * self.millimetres,
                one_way=valve_type in PRESSURE_VALVES and not fixed_open,
                setting=setting,
                line=line,
                valve_type=valve_type,
            )
        return valves

    @cached_property
    def demands(self) -> dict[str, list[Demand]]:
        """Each junction's demands. [DEMANDS] replaces the one in [JUNCTIONS]."""
        default: str | None = next(iter(self.setting("OPTIONS", "PATT")), "1")
        default = default if default in self.patterns else None

        def demand(line: Line, position: int) -> Demand:
            pattern = next(iter(line.words[position + 1 :]), default)
            return Demand(float(line.word(position) or 0) * self.demand_multiplier, pattern)

        listed: dict[str, list[Demand]] = {}
        for line in self.lines("DEMANDS"):
            listed.setdefault(line.words[0], []).append(demand(line, 1))
        return {
            line.words[0]: [d for d in listed.get(line.words[0], [demand(line, 2)]) if d.base]
            for line in self.lines("JUNCTIONS")
        }

    @cached_property
    def inflows(self) -> list[str]:
        """The junctions with a negative demand, which is how a model may show a well."""
        return [name for name, own in self.demands.items() if any(d.base < 0 for d in own)]

    @cached_property
    def patterns(self) -> dict[str, list[float]]:
        """The factors of each pattern."""
        patterns: dict[str, list[float]] = {}
        for line in self.lines("PATTERNS"):
            patterns.setdefault(line.words[0], []).extend(map(float, line.words[1:]))
        return {name: factors or [1.0] for name, factors in patterns.items()}

    @cached_property
    def curves(self) -> dict[str, list[tuple[float, float]]]:
        """The points of each curve, in the model's units."""
        curves: dict[str, list[tuple[float, float]]] = {}
        for line in self.lines("CURVES"):
            point = float(line.words[1]), float(line.words[2])
            curves.setdefault(line.words[0], []).append(point)
        return curves

    def area_m2(self, tank: ModelTank) -> float:
        """A tank's cross-section. With a volume curve, it is the mean between the tank's limits."""
        if tank.volume_curve is None:
            return math.pi * tank.diameter_m**2 / 4
        levels, volumes = zip(*self.curves[tank.volume_curve], strict=True)
        limits = [tank.min_level_m / self.metres, tank.max_level_m / self.metres]
        least, most = np.interp(limits, levels, volumes).tolist()
        if most <= least:
            return 1.0
        return float((most - least) / (limits[1] - limits[0]) * self.metres**2)

    @cached_property
    def coordinates(self) -> dict[str, tuple[float, float]]:
        """Where nodes are drawn. A line that makes no sense costs only its place on the map."""
        points = {}
        for line in self.lines("COORDINATES"):
            with suppress(ValueError):
                x, y = map(float, line.words[1:3])
                if line.words[0] in self.nodes and abs(x) + abs(y) < 1e15:
                    points[line.words[0]] = x, y
        return points


def _pump_property(line: Line, keyword: str) -> str | None:
    """The word after HEAD, POWER, SPEED or PATTERN in a pump's line."""
    pairs = zip(line.words[3::2], line.words[4::2], strict=False)
    return next((value for key, value in pairs if key.upper().startswith(keyword)), None)
