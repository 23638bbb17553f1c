"""Rebuilds a model so that any demand, required head or failure can be set on it."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from checker.hydraulics.preparing.solver_text import MADE, usual_roughness, with_lone_nodes_tied
from checker.hydraulics.preparing.timetable import DemandGroup, Timetable
from checker.model.epanet import EpanetModel, Line, made_line
from checker.model.epanet_references import references
from checker.model.units import METRES_PER_FOOT, MM_PER_INCH

# Where an inflow that has no other way out spills to.
SPILLWAY = f"{MADE}spillway"

_STUB_LENGTH = 0.001
_FLANGE_LENGTH = 0.1
_SPILL_PIPE_LENGTH = 1000
_SPILLWAY_HEIGHT_M = 500

# By junction and group. An inflow is positive here, and its pattern is negative.
GroupedDemands = dict[str, dict[DemandGroup, float]]


@dataclass(frozen=True)
class PressureDrivenModel:
    """The rebuilt model. Its first patterns are those of the groups of demands, in their order."""

    model: EpanetModel
    # The stub of each consumer that has one. Its pipe and its end node have the same name.
    stubs: dict[str, str]


def grouped_demands(model: EpanetModel, one_pattern: bool) -> GroupedDemands:
    """Each junction's demands, summed by pattern, or all together if one pattern replaces them."""
    grouped: GroupedDemands = {}
    for junction, demands in model.demands.items():
        sums: defaultdict[DemandGroup, float] = defaultdict(float)
        for base, pattern in demands:
            is_inflow = base < 0
            if one_pattern and not is_inflow:
                pattern = None
            sums[DemandGroup(pattern, is_inflow)] += abs(base)
        grouped[junction] = dict(sums)
    return grouped


def check_valve_of(pipe: str) -> str:
    """The link that holds a pipe's check valve, and the node between the two."""
    return f"{MADE}check {pipe}"


def pressure_driven(
    model: EpanetModel,
    demands: GroupedDemands,
    groups: list[DemandGroup],
    timetable: Timetable,
    required_heads: Mapping[str, float],
) -> PressureDrivenModel:
    """EPANET has one required head, so consumers that need more than the least go behind stubs."""
    inflows = model.inflows
    model = _with_pumps_off_tanks(_with_check_valves_apart(with_lone_nodes_tied(model)))
    lowest = min(required_heads.values())
    stubs = {name: f"{MADE}stub {name}" for name, head in required_heads.items() if head > lowest}
    elevations = {line.words[0]: line.word(1) or "0" for line in model.lines("JUNCTIONS")}
    junctions = [made_line(name, elevation) for name, elevation in elevations.items()]
    pipes = model.lines("PIPES")
    for name, stub in stubs.items():
        junctions.append(made_line(stub, elevations[name]))
        pipes.append(made_line(stub, name, stub, _STUB_LENGTH, *_foot_wide(model), 0))

    pattern_names = {group: f"{MADE}{index}" for index, group in enumerate(groups)}
    # The engine fills in the groups' factors, which depend on the season.
    patterns = [made_line(name, 1) for name in pattern_names.values()]
    patterns += [made_line(name, *factors) for name, factors in timetable.other_patterns.items()]
    demand_lines = []
    for junction, sums in demands.items():
        for group, base in sums.items():
            demand_lines.append(
                made_line(stubs.get(junction, junction), base, pattern_names[group])
            )

    sections = {
        "OPTIONS": [x for x in model.lines("OPTIONS") if not x.word(0).startswith("DEMAND")],
        "PATTERNS": patterns,
        "JUNCTIONS": junctions,
        "PIPES": pipes,
        "DEMANDS": demand_lines,
        "CONTROLS": _schedule_restarts(model) + model.lines("CONTROLS"),
        "RULES": [_redirected(line, "DEMA", stubs) for line in model.lines("RULES")],
    }
    for section, lines in sections.items():
        model = model.with_lines(section, lines)
    return PressureDrivenModel(_with_spillway(model, inflows), stubs)


def _foot_wide(model: EpanetModel) -> tuple[float, str]:
    """The diameter and the roughness of a smooth pipe one foot wide."""
    diameter = 12 if model.metres == METRES_PER_FOOT else 12 * MM_PER_INCH
    return diameter, usual_roughness(model)


def _with_check_valves_apart(model: EpanetModel) -> EpanetModel:
    """EPANET cannot close a pipe with a check valve, so half of it becomes a plain pipe."""
    check_valves = {
        name: check_valve_of(name) for name, pipe in model.pipes.items() if pipe.one_way
    }
    if not check_valves:
        return model
    pipes, junctions = [], model.lines("JUNCTIONS")
    leaks = {line.words[0]: line for line in model.lines("LEAKAGE")}
    for pipe in model.pipes.values():
        if not pipe.one_way:
            pipes.append(pipe.line)
            continue
        middle, start, end = check_valves[pipe.id], model.nodes[pipe.start], model.nodes[pipe.end]
        # A pipe leaks at its junctions, under their pressure. So the new node stands at the height
        # of the junction whose place it takes, and the plain half leaks for both.
        valve_last = end.kind == "junction"
        junctions.append(
            made_line(middle, (end if valve_last else start).elevation_m / model.metres)
        )
        plain_ends = (pipe.start, middle) if valve_last else (middle, pipe.end)
        valve_ends = (middle, pipe.end) if valve_last else (pipe.start, middle)
        size = (float(pipe.line.words[3]) / 2, pipe.line.words[4], pipe.roughness)
        pipes.append(made_line(pipe.id, *plain_ends, *size, pipe.minor_loss))
        pipes.append(made_line(middle, *valve_ends, *size, 0, "CV"))
        leak = leaks.pop(pipe.id, None)
        if leak and "junction" in (start.kind, end.kind):
            leaks[pipe.id] = made_line(pipe.id, *(2 * float(word) for word in leak.words[1:3]))
    sections = {
        "PIPES": pipes,
        "JUNCTIONS": junctions,
        "LEAKAGE": list(leaks.values()),
        "RULES": [_redirected(line, "STAT", check_valves) for line in model.lines("RULES")],
    }
    for section, lines in sections.items():
        model = model.with_lines(section, lines)
    return model


def _with_pumps_off_tanks(model: EpanetModel) -> EpanetModel:
    """Put a short pipe between a pump and a tank.

    EPANET shuts a link that would overfill a tank or draw from an empty one, and judges by the
    heads whether to open it again. A pump works against the heads, so it would open and shut for
    ever, and the solve would not converge.
    """
    junctions, pipes, pumps = [], [], []
    for pump in model.pumps.values():
        line = pump.line
        for position, node in ((1, pump.start), (2, pump.end)):
            if node in model.tanks:
                flange = f"{MADE}flange {position} {pump.id}"
                junctions.append(made_line(flange, model.tanks[node].elevation_m / model.metres))
                pipes.append(made_line(flange, node, flange, _FLANGE_LENGTH, *_foot_wide(model), 0))
                line = line.with_word(position, flange)
        pumps.append(line)
    if not pipes:
        return model
    model = model.with_lines("JUNCTIONS", model.lines("JUNCTIONS") + junctions)
    return model.with_lines("PIPES", model.lines("PIPES") + pipes).with_lines("PUMPS", pumps)


def _redirected(line: Line, variable: str, new_names: Mapping[str, str]) -> Line:
    """A clause of a rule, made to read a variable where the rebuilt model now has it."""
    for position, _ in references("RULES", line):
        name = line.words[position]
        if name in new_names and line.word(position + 1).startswith(variable):
            return line.with_word(position, new_names[name])
    return line


def _schedule_restarts(model: EpanetModel) -> list[Line]:
    """When a schedule by hours of the run begins again, its links return to their first status."""
    scheduled: dict[str, bool] = {}
    for control in model.schedule.controls:
        for action in control.actions:
            scheduled[action.link] = scheduled.get(action.link, True) and bool(control.run_times_s)
    return [
        made_line("LINK", name, model.links[name].setting, "AT", "TIME", 0)
        for name, only_by_schedule in scheduled.items()
        if only_by_schedule and not (name in model.pumps and model.pumps[name].speed_pattern)
    ]


def _with_spillway(model: EpanetModel, inflows: list[str]) -> EpanetModel:
    """EPANET forces an inflow even through a closed pipe, unless it is given another way out."""
    if not inflows:
        return model
    highest_m = max(node.elevation_m for node in model.nodes.values())
    spillway = made_line(SPILLWAY, (highest_m + _SPILLWAY_HEIGHT_M) / model.metres)
    size = (_SPILL_PIPE_LENGTH, *_foot_wide(model))
    spills = [made_line(f"{SPILLWAY} {name}", name, SPILLWAY, *size, 0, "CV") for name in inflows]
    model = model.with_lines("RESERVOIRS", [*model.lines("RESERVOIRS"), spillway])
    return model.with_lines("PIPES", [*model.lines("PIPES"), *spills])
