"""The position of each field in the lines of an EPANET input file, section by section.

A line is split into words, which are counted from 0. Optional fields stand last, so a line may end
before some of its columns.
"""

from enum import IntEnum


class OptionColumn(IntEnum):
    """A line of [OPTIONS] or [TIMES]. Its value follows a keyword of one or two words."""

    KEYWORD = 0


class JunctionColumn(IntEnum):
    """A line of [JUNCTIONS]."""

    ID = 0
    ELEVATION = 1
    BASE_DEMAND = 2
    PATTERN = 3


class ReservoirColumn(IntEnum):
    """A line of [RESERVOIRS], or a line of [TANKS] that is too short for a tank."""

    ID = 0
    HEAD = 1
    PATTERN = 2


class TankColumn(IntEnum):
    """A line of [TANKS], or a line of [RESERVOIRS] that is long enough for a tank."""

    ID = 0
    ELEVATION = 1
    INITIAL_LEVEL = 2
    MIN_LEVEL = 3
    MAX_LEVEL = 4
    DIAMETER = 5
    MIN_VOLUME = 6
    VOLUME_CURVE = 7


class LinkColumn(IntEnum):
    """The fields with which every line of [PIPES], [PUMPS] and [VALVES] begins."""

    ID = 0
    START_NODE = 1
    END_NODE = 2


class PipeColumn(IntEnum):
    """The rest of a line of [PIPES]. With no minor loss, the status may stand in its place."""

    LENGTH = 3
    DIAMETER = 4
    ROUGHNESS = 5
    MINOR_LOSS = 6
    STATUS = 7


class PumpColumn(IntEnum):
    """The rest of a line of [PUMPS]: pairs of a keyword and a value, such as `HEAD curve1`."""

    FIRST_KEYWORD = 3


class ValveColumn(IntEnum):
    """The rest of a line of [VALVES]."""

    DIAMETER = 3
    TYPE = 4
    # A general-purpose valve (GPV) has the ID of its head-loss curve here.
    SETTING = 5
    MINOR_LOSS = 6
    # Only a positional control valve (PCV) has this.
    CURVE = 7


class DemandColumn(IntEnum):
    """A line of [DEMANDS]."""

    JUNCTION = 0
    BASE_DEMAND = 1
    PATTERN = 2


class EmitterColumn(IntEnum):
    """A line of [EMITTERS]."""

    JUNCTION = 0
    COEFFICIENT = 1


class LeakageColumn(IntEnum):
    """A line of [LEAKAGE]. Both figures are given per length of pipe."""

    PIPE = 0
    AREA = 1
    EXPANSION = 2


class StatusColumn(IntEnum):
    """A line of [STATUS]."""

    LINK = 0
    # OPEN, CLOSED, ACTIVE, a pump's speed or a valve's setting.
    STATUS = 1


class PatternColumn(IntEnum):
    """A line of [PATTERNS]. It holds any number of factors."""

    ID = 0
    FIRST_FACTOR = 1


class CurveColumn(IntEnum):
    """A line of [CURVES]: one point of a curve."""

    ID = 0
    X = 1
    Y = 2


class ControlColumn(IntEnum):
    """A line of [CONTROLS]: `LINK P1 OPEN IF NODE T1 BELOW 2`, or `LINK P1 OPEN AT TIME 6`."""

    LINK = 1
    STATUS = 2
    # NODE, TIME or CLOCKTIME.
    TRIGGER = 4
    NODE = 5


class RuleColumn(IntEnum):
    """A line of [RULES]: a heading such as `RULE 1`, or a clause such as `IF TANK T1 LEVEL > 2`."""

    KEYWORD = 0
    OBJECT = 1
    OBJECT_ID = 2
    VARIABLE = 3


class CoordinateColumn(IntEnum):
    """A line of [COORDINATES]."""

    NODE = 0
    X = 1
    Y = 2
