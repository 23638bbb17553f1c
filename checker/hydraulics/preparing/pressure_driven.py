"""Rebuilds a model so that any demand, required head or failure can be set on it.

EPANET cannot do all that the method needs with a model as the user drew it. So the model gains:

- a stub, which is a short pipe, in front of each consumer that needs more than the least required
  head, because EPANET has one required head for the whole model;
- a separate link for each check valve, because a pipe that has one cannot be closed;
- a flange, which is another short pipe, between a pump and a tank;
- a spillway, which takes the water of an inflow (a negative demand) that has no other way out;
- one pattern for each group of demands, so that the engine can scale them.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from checker.hydraulics.preparing.solver_text import (
    MADE_ID_PREFIX,
    NO_MINOR_LOSS,
    smooth_roughness,
    with_lone_nodes_tied,
)
from checker.hydraulics.preparing.timetable import DemandGroup, Timetable
from checker.model.epanet import EpanetModel, Line, ModelPipe, made_line
from checker.model.epanet_columns import (
    JunctionColumn,
    LeakageColumn,
    LinkColumn,
    OptionColumn,
    PipeColumn,
    RuleColumn,
)
from checker.model.epanet_references import references
from checker.model.units import METRES_PER_FOOT, MM_PER_INCH

# The ID of the reservoir into which inflows spill.
SPILLWAY = f"{MADE_ID_PREFIX}spillway"

# These lengths are in the model's own unit, metres or feet.
_STUB_LENGTH = 0.001
_FLANGE_LENGTH = 0.1
_SPILL_PIPE_LENGTH = 1000
# The spillway stands this far above the highest node, so water takes any other way first.
_SPILLWAY_HEIGHT_M = 500
_INCHES_PER_FOOT = 12

# Base demands by junction and group. An inflow is positive here, and its pattern is negative.
GroupedDemands = dict[str, dict[DemandGroup, float]]


@dataclass(frozen=True)
class PressureDrivenModel:
    """The rebuilt model. Its first patterns are those of the groups of demands, in their order."""

    model: EpanetModel
    # The stub of each consumer that has one. Its pipe and its end node have the same ID.
    stubs: dict[str, str]


def group_demands(model: EpanetModel, one_pattern: bool) -> GroupedDemands:
    """Sum each junction's demands by pattern, and keep inflows apart.

    With `one_pattern`, the project's hourly factors replace the patterns of all but the inflows.
    """
    grouped: GroupedDemands = {}
    for junction, demands in model.demands.items():
        by_group: defaultdict[DemandGroup, float] = defaultdict(float)
        for base, pattern in demands:
            is_inflow = base < 0
            if one_pattern and not is_inflow:
                pattern = None
            by_group[DemandGroup(pattern, is_inflow)] += abs(base)
        grouped[junction] = dict(by_group)
    return grouped


def check_valve_id(pipe: str) -> str:
    """Return the ID of the link that holds a pipe's check valve, and of the node between them."""
    return f"{MADE_ID_PREFIX}check {pipe}"


def make_pressure_driven(
    original: EpanetModel,
    demands: GroupedDemands,
    groups: list[DemandGroup],
    timetable: Timetable,
    required_heads_m: Mapping[str, float],
) -> PressureDrivenModel:
    """Rebuild a model in all the ways that the head of this module lists."""
    least_head_m = min(required_heads_m.values())
    stubs = {
        consumer: f"{MADE_ID_PREFIX}stub {consumer}"
        for consumer, head_m in required_heads_m.items()
        if head_m > least_head_m
    }
    model = with_lone_nodes_tied(original)
    model = _with_check_valves_apart(model)
    model = _with_pumps_off_tanks(model)
    model = model.with_lines("CONTROLS", _schedule_restarts(model) + model.lines("CONTROLS"))
    model = _with_stubs(model, stubs)
    model = _with_grouped_demands(model, demands, groups, timetable, stubs)
    model = _with_spillway(model, original.inflows)
    return PressureDrivenModel(model, stubs)


def _foot_wide_pipe_size(model: EpanetModel, length: float) -> tuple[object, ...]:
    """Return the length, diameter, roughness and minor loss of a smooth pipe one foot wide."""
    is_in_inches = model.metres == METRES_PER_FOOT
    diameter = _INCHES_PER_FOOT if is_in_inches else _INCHES_PER_FOOT * MM_PER_INCH
    return length, diameter, smooth_roughness(model), NO_MINOR_LOSS


def _with_check_valves_apart(model: EpanetModel) -> EpanetModel:
    """Split each pipe with a check valve in two, so that the half with no valve can be closed.

    That plain half keeps the pipe's ID.
    """
    check_valves = {
        pipe.id: check_valve_id(pipe.id) for pipe in model.pipes.values() if pipe.one_way
    }
    if not check_valves:
        return model
    pipes = []
    junctions = model.lines("JUNCTIONS")
    leaks = {line.id: line for line in model.lines("LEAKAGE")}
    for pipe in model.pipes.values():
        if not pipe.one_way:
            pipes.append(pipe.line)
            continue
        start = model.nodes[pipe.start]
        end = model.nodes[pipe.end]
        # A pipe leaks at its junctions, under their pressure. So the new node stands at the height
        # of the junction whose place it takes, and the plain half leaks for both halves.
        valve_last = end.kind == "junction"
        replaced_node = end if valve_last else start
        junctions.append(made_line(check_valves[pipe.id], replaced_node.elevation_m / model.metres))
        pipes += _halves_of_pipe(pipe, valve_last)
        leak = leaks.pop(pipe.id, None)
        if leak and "junction" in (start.kind, end.kind):
            figures = leak.words[LeakageColumn.AREA : LeakageColumn.EXPANSION + 1]
            leaks[pipe.id] = made_line(pipe.id, *(2 * float(figure) for figure in figures))
    model = model.with_lines("PIPES", pipes)
    model = model.with_lines("JUNCTIONS", junctions)
    model = model.with_lines("LEAKAGE", leaks.values())
    return _with_rules_redirected(model, "STAT", check_valves)


def _halves_of_pipe(pipe: ModelPipe, valve_last: bool) -> list[Line]:
    """Return the lines of a pipe's plain half and of its half with the check valve."""
    valve_id = middle_node = check_valve_id(pipe.id)
    if valve_last:
        plain_ends = (pipe.start, middle_node)
        valve_ends = (middle_node, pipe.end)
    else:
        valve_ends = (pipe.start, middle_node)
        plain_ends = (middle_node, pipe.end)
    half_length = float(pipe.line.words[PipeColumn.LENGTH]) / 2
    size = (half_length, pipe.line.words[PipeColumn.DIAMETER], pipe.roughness)
    return [
        made_line(pipe.id, *plain_ends, *size, pipe.minor_loss),
        made_line(valve_id, *valve_ends, *size, NO_MINOR_LOSS, "CV"),
    ]


def _with_pumps_off_tanks(model: EpanetModel) -> EpanetModel:
    """Put a short pipe, a flange, between a pump and a tank.

    EPANET shuts a link that would overfill a tank or draw from an empty one, and judges by the
    heads whether to open it again. A pump works against the heads, so it would open and shut for
    ever, and the solve would not converge.
    """
    flange_nodes = []
    flange_pipes = []
    pumps = []
    size = _foot_wide_pipe_size(model, _FLANGE_LENGTH)
    for pump in model.pumps.values():
        line = pump.line
        for column in (LinkColumn.START_NODE, LinkColumn.END_NODE):
            tank = model.tanks.get(line.words[column])
            if tank is not None:
                # The pipe and its node at the pump have the same ID.
                flange = f"{MADE_ID_PREFIX}flange {column.value} {pump.id}"
                flange_nodes.append(made_line(flange, tank.elevation_m / model.metres))
                flange_pipes.append(made_line(flange, tank.id, flange, *size))
                line = line.with_word(column, flange)
        pumps.append(line)
    if not flange_pipes:
        return model
    model = model.with_lines("JUNCTIONS", model.lines("JUNCTIONS") + flange_nodes)
    model = model.with_lines("PIPES", model.lines("PIPES") + flange_pipes)
    return model.with_lines("PUMPS", pumps)


def _with_stubs(model: EpanetModel, stubs: Mapping[str, str]) -> EpanetModel:
    """Add each stub's pipe and end node, and take the demands out of the junctions' own lines."""
    elevations = {}
    for line in model.lines("JUNCTIONS"):
        elevation = line.word(JunctionColumn.ELEVATION)
        elevations[line.id] = elevation if elevation else "0"
    junctions = [made_line(junction, elevation) for junction, elevation in elevations.items()]
    pipes = model.lines("PIPES")
    size = _foot_wide_pipe_size(model, _STUB_LENGTH)
    for consumer, stub in stubs.items():
        junctions.append(made_line(stub, elevations[consumer]))
        pipes.append(made_line(stub, consumer, stub, *size))
    return model.with_lines("JUNCTIONS", junctions).with_lines("PIPES", pipes)


def _with_grouped_demands(
    model: EpanetModel,
    demands: GroupedDemands,
    groups: list[DemandGroup],
    timetable: Timetable,
    stubs: Mapping[str, str],
) -> EpanetModel:
    """Write all demands in [DEMANDS], each with its group's pattern, and behind its stub if any."""
    pattern_ids = {group: f"{MADE_ID_PREFIX}{number}" for number, group in enumerate(groups)}
    # The engine fills in the groups' factors, which depend on the season.
    patterns = [made_line(pattern_id, 1) for pattern_id in pattern_ids.values()]
    patterns += [made_line(name, *factors) for name, factors in timetable.other_patterns.items()]
    demand_lines = []
    for junction, by_group in demands.items():
        node = stubs.get(junction, junction)
        for group, base in by_group.items():
            demand_lines.append(made_line(node, base, pattern_ids[group]))
    # The demand multiplier is in the base values already, and the engine sets the demand model.
    options = [
        line
        for line in model.lines("OPTIONS")
        if not line.word(OptionColumn.KEYWORD).startswith("DEMAND")
    ]
    model = model.with_lines("OPTIONS", options)
    model = model.with_lines("PATTERNS", patterns)
    model = model.with_lines("DEMANDS", demand_lines)
    return _with_rules_redirected(model, "DEMA", stubs)


def _with_rules_redirected(
    model: EpanetModel, variable: str, new_ids: Mapping[str, str]
) -> EpanetModel:
    """Make the rules that read a variable read it from the nodes or links that it has moved to.

    `variable` is the first letters of its keyword, and `new_ids` goes from old IDs to new ones.
    """
    lines = []
    for line in model.lines("RULES"):
        names_an_object = bool(references("RULES", line))
        if names_an_object and line.word(RuleColumn.VARIABLE).startswith(variable):
            old_id = line.words[RuleColumn.OBJECT_ID]
            line = line.with_word(RuleColumn.OBJECT_ID, new_ids.get(old_id, old_id))
        lines.append(line)
    return model.with_lines("RULES", lines)


def _schedule_restarts(model: EpanetModel) -> list[Line]:
    """Return controls that put links back to their first status when a schedule begins again.

    This is for the links that nothing switches but controls by hours of the run.
    """
    is_only_scheduled: dict[str, bool] = {}
    for control in model.schedule.controls:
        for action in control.actions:
            is_only_scheduled.setdefault(action.link, True)
            if not control.run_times_s:
                is_only_scheduled[action.link] = False
    lines = []
    for link, only_scheduled in is_only_scheduled.items():
        has_speed_pattern = link in model.pumps and model.pumps[link].speed_pattern
        if only_scheduled and not has_speed_pattern:
            lines.append(made_line("LINK", link, model.links[link].setting, "AT", "TIME", 0))
    return lines


def _with_spillway(model: EpanetModel, inflows: list[str]) -> EpanetModel:
    """Give each inflow a one-way pipe to a high reservoir.

    With no other way out, EPANET would force an inflow even through a closed pipe.
    """
    if not inflows:
        return model
    highest_m = max(node.elevation_m for node in model.nodes.values())
    spillway = made_line(SPILLWAY, (highest_m + _SPILLWAY_HEIGHT_M) / model.metres)
    size = _foot_wide_pipe_size(model, _SPILL_PIPE_LENGTH)
    spill_pipes = [
        made_line(f"{SPILLWAY} {junction}", junction, SPILLWAY, *size, "CV") for junction in inflows
    ]
    model = model.with_lines("RESERVOIRS", [*model.lines("RESERVOIRS"), spillway])
    return model.with_lines("PIPES", model.lines("PIPES") + spill_pipes)
