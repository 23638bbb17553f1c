"""The numbers by which EPANET's toolkit names things. Only those that are used are listed."""

from enum import IntEnum

# In place of a setting, these say that a control opens or closes its link.
SET_OPEN = 1e10
SET_CLOSED = -1e10
# EPANET counts from 1, and takes this index to mean no link, no node or no pattern.
NO_INDEX = 0
# The type of a pump that is given by its power, and has no curve.
CONSTANT_POWER_PUMP = 0


class CountCode(IntEnum):
    """The things that EPANET can count."""

    NODES = 0
    LINKS = 2
    CONTROLS = 5
    RULES = 6


class NodeTypeCode(IntEnum):
    """The kinds of node."""

    JUNCTION = 0
    TANK = 2


class LinkTypeCode(IntEnum):
    """The kinds of link. All codes above PUMP are valves."""

    CHECK_VALVE_PIPE = 0
    PIPE = 1
    PUMP = 2
    PRESSURE_REDUCING_VALVE = 3
    PRESSURE_SUSTAINING_VALVE = 4
    FLOW_CONTROL_VALVE = 6


class HeadLossFormula(IntEnum):
    """The laws of friction in a pipe."""

    HAZEN_WILLIAMS = 0
    DARCY_WEISBACH = 1
    CHEZY_MANNING = 2


class NodeValue(IntEnum):
    """The properties of a node."""

    ELEVATION = 0
    TANK_LEVEL = 8
    # For a tank, this is its net inflow.
    DEMAND = 9
    HEAD = 10
    PRESSURE = 11
    MIN_VOLUME = 18
    TANK_VOLUME = 24
    DELIVERED_DEMAND = 31
    FULL_DEMAND = 32


class LinkValue(IntEnum):
    """The properties of a link."""

    DIAMETER = 0
    LENGTH = 1
    ROUGHNESS = 2
    MINOR_LOSS = 3
    FLOW = 8
    STATUS = 11
    SETTING = 12
    SPEED_PATTERN = 15
    # Unlike STATUS, it tells a link that was told to close from one that a full tank has closed.
    EXACT_STATUS = 16


# Two values of `LinkValue.EXACT_STATUS`. Those below the first mean that the heads, or a full or
# empty tank, have shut the link for the moment.
TOLD_TO_CLOSE = 2
REGULATING = 4


class OptionCode(IntEnum):
    """The options of the analysis."""

    TRIALS = 0
    ACCURACY = 1
    DEMAND_MULTIPLIER = 4
    HEAD_ERROR = 5
    FLOW_CHANGE = 6
    HEAD_LOSS_FORMULA = 7
    UNBALANCED = 14
    CHECK_FREQUENCY = 15
    LAST_CHECK = 16
    DAMP_LIMIT = 17
    EMITTER_BACKFLOW = 24


class TimeCode(IntEnum):
    """The time settings, all in seconds."""

    DURATION = 0
    HYDRAULIC_STEP = 1
    PATTERN_STEP = 3
    PATTERN_START = 4
    REPORT_STEP = 5
    RULE_STEP = 7
    CLOCK_START = 10
    NOW = 11


class ControlTrigger(IntEnum):
    """What sets off a simple control."""

    BELOW = 0
    ABOVE = 1
    RUN_TIME = 2
    CLOCK_TIME = 3


class PremiseObject(IntEnum):
    """What a premise of a rule is about."""

    NODE = 6
    LINK = 7


class PremiseVariable(IntEnum):
    """What a premise of a rule reads."""

    HEAD = 1
    # Another word for the head.
    GRADE = 2
    LEVEL = 3
    STATUS = 6
    SETTING = 7
    RUN_TIME = 9
    CLOCK_TIME = 10


class PremiseRelation(IntEnum):
    """How a premise of a rule compares what it reads with its value."""

    AT_LEAST = 3
    ABOVE = 5


class RuleActionStatus(IntEnum):
    """The status that an action of a rule gives to a link."""

    CLOSED = 2
    ACTIVE = 3
