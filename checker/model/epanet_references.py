"""Which words of an EPANET line are the IDs of nodes, links, patterns or curves."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.model.epanet import FEWEST_TANK_FIELDS, Line
from checker.model.epanet_columns import (
    ControlColumn,
    CurveColumn,
    DemandColumn,
    EmitterColumn,
    JunctionColumn,
    LeakageColumn,
    LinkColumn,
    PatternColumn,
    PumpColumn,
    ReservoirColumn,
    RuleColumn,
    StatusColumn,
    TankColumn,
    ValveColumn,
)


class IdReference(NamedTuple):
    """A word of a line that is an ID."""

    position: int
    # What the ID names: "node", "link", "pattern" or "curve".
    kind: str


_IN_LINK = (
    IdReference(LinkColumn.ID, "link"),
    IdReference(LinkColumn.START_NODE, "node"),
    IdReference(LinkColumn.END_NODE, "node"),
)
_IN_RESERVOIR = (
    IdReference(ReservoirColumn.ID, "node"),
    IdReference(ReservoirColumn.PATTERN, "pattern"),
)
_IN_TANK = (IdReference(TankColumn.ID, "node"), IdReference(TankColumn.VOLUME_CURVE, "curve"))
# The sections in which every line has its IDs in the same positions.
_BY_SECTION: dict[str, tuple[IdReference, ...]] = {
    "JUNCTIONS": (
        IdReference(JunctionColumn.ID, "node"),
        IdReference(JunctionColumn.PATTERN, "pattern"),
    ),
    "RESERVOIRS": _IN_RESERVOIR,
    "PIPES": _IN_LINK,
    "DEMANDS": (
        IdReference(DemandColumn.JUNCTION, "node"),
        IdReference(DemandColumn.PATTERN, "pattern"),
    ),
    "EMITTERS": (IdReference(EmitterColumn.JUNCTION, "node"),),
    "LEAKAGE": (IdReference(LeakageColumn.PIPE, "link"),),
    "STATUS": (IdReference(StatusColumn.LINK, "link"),),
    "PATTERNS": (IdReference(PatternColumn.ID, "pattern"),),
    "CURVES": (IdReference(CurveColumn.ID, "curve"),),
}
_CURVE_COLUMN_BY_VALVE_TYPE = {"GPV": ValveColumn.SETTING, "PCV": ValveColumn.CURVE}

# EPANET knows these keywords by their first letters. Each says what the next word names.
_KEYWORD_LETTERS = 4
_KIND_BY_PUMP_KEYWORD = {"HEAD": "curve", "PATT": "pattern"}
_KIND_BY_RULE_OBJECT = {
    **dict.fromkeys(("NODE", "JUNC", "RESE", "TANK"), "node"),
    **dict.fromkeys(("LINK", "PIPE", "PUMP", "VALV"), "link"),
}


def is_timed_control(line: Line) -> bool:
    """Say whether a line of [CONTROLS] acts at a time. EPANET tells by this one word alone."""
    return line.word(ControlColumn.TRIGGER).startswith(("TIME", "CLOCKTIME"))


def references(section: str, line: Line) -> list[IdReference]:
    """Return the position and the kind of each ID in a line."""
    found = []
    for reference in _possible_references(section, line):
        # An optional ID may be left out, or be given as "*". The first word is never optional.
        if reference.position == 0 or line.word(reference.position) not in ("", "*"):
            found.append(reference)
    return found


def _possible_references(section: str, line: Line) -> Sequence[IdReference]:
    """Return where a line like this one has IDs, if it leaves out none of its optional fields."""
    if section in _BY_SECTION:
        return _BY_SECTION[section]
    if section == "TANKS":
        return _IN_TANK if len(line.words) >= FEWEST_TANK_FIELDS else _IN_RESERVOIR
    if section == "PUMPS":
        return _references_in_pump(line)
    if section == "VALVES":
        return _references_in_valve(line)
    if section == "CONTROLS":
        return _references_in_control(line)
    if section == "RULES":
        return _references_in_rule(line)
    return ()


def _references_in_pump(line: Line) -> list[IdReference]:
    found = list(_IN_LINK)
    for position in range(PumpColumn.FIRST_KEYWORD, len(line.words), 2):
        keyword = line.word(position)[:_KEYWORD_LETTERS]
        if keyword in _KIND_BY_PUMP_KEYWORD:
            found.append(IdReference(position + 1, _KIND_BY_PUMP_KEYWORD[keyword]))
    return found


def _references_in_valve(line: Line) -> list[IdReference]:
    found = list(_IN_LINK)
    valve_type = line.word(ValveColumn.TYPE)
    if valve_type in _CURVE_COLUMN_BY_VALVE_TYPE:
        found.append(IdReference(_CURVE_COLUMN_BY_VALVE_TYPE[valve_type], "curve"))
    return found


def _references_in_control(line: Line) -> list[IdReference]:
    found = [IdReference(ControlColumn.LINK, "link")]
    if not is_timed_control(line):
        found.append(IdReference(ControlColumn.NODE, "node"))
    return found


def _references_in_rule(line: Line) -> list[IdReference]:
    is_heading = line.word(RuleColumn.KEYWORD) == "RULE"
    rule_object = line.word(RuleColumn.OBJECT)[:_KEYWORD_LETTERS]
    if is_heading or rule_object not in _KIND_BY_RULE_OBJECT:
        return []
    return [IdReference(RuleColumn.OBJECT_ID, _KIND_BY_RULE_OBJECT[rule_object])]
