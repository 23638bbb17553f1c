"""Rebuilds a model so that a worker can set any demand, head requirement or failure on it."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from checker.hydraulics.controls import Controls
from checker.hydraulics.scenario import ABOVE_DRY
from checker.hydraulics.solver_text import MADE, made_line, usual_roughness, with_lone_nodes_tied
from checker.model.epanet import EpanetModel, Line
from checker.model.units import METRES_PER_FOOT, MM_PER_INCH

STUB_DIAMETER_FT = 1.0
_STUB_LENGTH = 0.001


class Group(NamedTuple):
    """Demands that rise and fall together."""

    pattern: str | None
    is_inflow: bool


@dataclass(frozen=True)
class Rig:
    """The rebuilt model. Each group of demands has a pattern of one factor, in the order listed."""

    model: EpanetModel
    groups: list[Group]
    # By the junction of the user's model. An inflow is positive here.
    demands: dict[str, dict[Group, float]]
    stubs: dict[str, str]


def rig(
    model: EpanetModel, controls: Controls, required_heads: Mapping[str, float], one_pattern: bool
) -> Rig:
    """Move demands to patterns of our own, and put consumers that need more head behind stubs."""
    model = _with_check_valves_apart(with_lone_nodes_tied(model))
    demands: dict[str, dict[Group, float]] = {}
    for junction, own in model.demands.items():
        sums: defaultdict[Group, float] = defaultdict(float)
        for base, pattern in own:
            sums[Group(None if one_pattern and base > 0 else pattern, base < 0)] += abs(base)
        demands[junction] = sums
    groups = list(dict.fromkeys(group for sums in demands.values() for group in sums))
    names = {group: f"{MADE}{index}" for index, group in enumerate(groups)}
    lowest = min(required_heads.values())
    stubs = {name: f"{MADE}stub {name}" for name, head in required_heads.items() if head > lowest}
    elevations = {line.words[0]: line.word(1) or "0" for line in model.lines("JUNCTIONS")}
    diameter = STUB_DIAMETER_FT * (12 if model.metres == METRES_PER_FOOT else 12 * MM_PER_INCH)
    stub_size = (_STUB_LENGTH, diameter, usual_roughness(model), 0)
    sections = {
        "PATTERNS": [made_line(name, 1) for name in names.values()],
        "JUNCTIONS": [made_line(*pair) for pair in elevations.items()]
        + [made_line(stub, elevations[name]) for name, stub in stubs.items()],
        "DEMANDS": [
            made_line(stubs.get(junction, junction), base, names[group])
            for junction, sums in demands.items()
            for group, base in sums.items()
        ],
        "PIPES": model.lines("PIPES")
        + [made_line(stub, name, stub, *stub_size) for name, stub in stubs.items()],
        "RESERVOIRS": [_without_head_pattern(line) for line in model.lines("RESERVOIRS")],
        "TANKS": [_passable(_without_head_pattern(line), model) for line in model.lines("TANKS")],
        "PUMPS": [_without_speed_pattern(line) for line in model.lines("PUMPS")],
        "CONTROLS": [],
        "RULES": [line for rule in controls.rules for line in rule.lines],
        "OPTIONS": [
            line for line in model.lines("OPTIONS") if not line.word(0).startswith("DEMAND")
        ],
        "TIMES": [line for line in model.lines("TIMES") if line.word(0).startswith("STAR")],
    }
    for section, lines in sections.items():
        model = model.with_lines(section, lines)
    return Rig(model, groups, demands, stubs)


def _with_check_valves_apart(model: EpanetModel) -> EpanetModel:
    """EPANET cannot close a check-valve pipe, so its second half becomes a pipe of its own."""
    pipes, middles = [], []
    for line in model.lines("PIPES"):
        link = model.links[line.words[0]]
        if not link.one_way:
            pipes.append(line)
            continue
        middle = f"{MADE}check {link.id}"
        size = (float(line.words[3]) / 2, *line.words[4:6])
        minor_loss = line.words[6] if len(line.words) > 7 else 0
        middles.append(made_line(middle, 0))
        pipes.append(made_line(link.id, link.start, middle, *size, minor_loss))
        pipes.append(made_line(middle, middle, link.end, *size, 0, "CV"))
    if not middles:
        return model
    junctions = [*model.lines("JUNCTIONS"), *middles]
    return model.with_lines("PIPES", pipes).with_lines("JUNCTIONS", junctions)


def _without_head_pattern(line: Line) -> Line:
    return line._replace(words=line.words[:2]) if len(line.words) == 3 else line


def _passable(tank: Line, model: EpanetModel) -> Line:
    """EPANET lets nothing out of a tank at its least level, not even what is flowing in."""
    if model.nodes[tank.words[0]].kind != "tank":
        return tank
    level, least, greatest = map(float, tank.words[2:5])
    if level > least or least + ABOVE_DRY > greatest:
        return tank
    links = sum(tank.words[0] in (link.start, link.end) for link in model.links.values())
    return tank.with_word(2, repr(least + ABOVE_DRY)) if links > 1 else tank


def _without_speed_pattern(line: Line) -> Line:
    pairs = zip(line.words[3::2], line.words[4::2], strict=False)
    kept = (word for pair in pairs if not pair[0].upper().startswith("PATT") for word in pair)
    return line._replace(words=(*line.words[:3], *kept))
