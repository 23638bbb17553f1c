"""An EPANET model: its lines as typed, and its nodes and links in SI units."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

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
class ModelLink:
    """A link. `setting` is its status at the start: OPEN, CLOSED, a number, or nothing."""

    id: str
    kind: LinkKind
    start: str
    end: str
    length_km: float
    diameter_mm: float | None
    one_way: bool
    setting: str
    line: Line


def is_closed(kind: LinkKind, setting: str) -> bool:
    """Whether a status or a numeric setting stops the flow."""
    if setting[:1].isalpha() or not setting:
        return setting.startswith("CLOSED")
    return kind != "valve" and float(setting) == 0


@dataclass(frozen=True, eq=False)
class EpanetModel:
    """The sections of a file that has been checked."""

    sections: Mapping[str, tuple[Line, ...]]
    encoding: str = "utf-8"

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
        nodes = {}
        for section in ("JUNCTIONS", "RESERVOIRS", "TANKS"):
            for line in self.lines(section):
                kind: NodeKind = "junction"
                if section != "JUNCTIONS":
                    stores = len(line.words) >= FEWEST_TANK_FIELDS and float(line.words[5]) > 0
                    kind = "tank" if stores else "reservoir"
                elevation = float(line.word(1) or 0) * self.metres
                nodes[line.words[0]] = ModelNode(line.words[0], kind, elevation, line)
        return nodes

    @cached_property
    def links(self) -> dict[str, ModelLink]:
        """Pipes, then pumps and valves."""
        stated = (line for line in self.lines("STATUS") if line.word(1) != "ACTIVE")
        statuses = {line.words[0]: line.word(1) for line in stated}
        links = {}
        kinds: dict[str, LinkKind] = {"PIPES": "pipe", "PUMPS": "pump", "VALVES": "valve"}
        for section, kind in kinds.items():
            for line in self.lines(section):
                name, start, end = line.words[:3]
                length, diameter, one_way, setting = self._link_details(kind, line)
                setting = statuses.get(name, setting)
                links[name] = ModelLink(
                    name, kind, start, end, length, diameter, one_way, setting, line
                )
        return links

    def _link_details(self, kind: LinkKind, line: Line) -> tuple[float, float | None, bool, str]:
        if kind == "pump":
            return 0.0, None, True, pump_property(line, "SPEE") or "OPEN"
        if kind == "valve":
            diameter = float(line.words[3]) * self.millimetres
            setting = "OPEN" if line.word(4) == "GPV" else line.word(5)
            return 0.0, diameter, line.word(4) in ("PRV", "PSV"), setting or "0"
        status = line.word(7) or line.word(6)
        return (
            float(line.words[3]) * self.metres / METRES_PER_KM,
            float(line.words[4]) * self.millimetres,
            status == "CV",
            "CLOSED" if status.startswith("CLOSED") else "OPEN",
        )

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
    def patterns(self) -> dict[str, list[float]]:
        """The factors of each pattern."""
        patterns: dict[str, list[float]] = {}
        for line in self.lines("PATTERNS"):
            patterns.setdefault(line.words[0], []).extend(map(float, line.words[1:]))
        return {name: factors or [1.0] for name, factors in patterns.items()}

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


def pump_property(line: Line, keyword: str) -> str | None:
    """The word after HEAD, POWER, SPEED or PATTERN in a pump's line."""
    pairs = zip(line.words[3::2], line.words[4::2], strict=False)
    return next((value for key, value in pairs if key.upper().startswith(keyword)), None)
