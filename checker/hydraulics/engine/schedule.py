"""Reads a model's times, controls and rules from the opened project, as EPANET understood them.

A simple control is one line of [CONTROLS]: one action, set off by a level, a pressure or a time.
A rule has premises, actions to take when they hold, and perhaps others for when they do not.
Nodes, links, controls and rules are known here by EPANET's own indices, which start at 1.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from checker.hydraulics.engine.codes import (
    SET_CLOSED,
    SET_OPEN,
    ControlTrigger,
    CountCode,
    LinkTypeCode,
    NodeTypeCode,
    NodeValue,
    PremiseObject,
    PremiseRelation,
    PremiseVariable,
    RuleActionStatus,
    TimeCode,
)
from checker.hydraulics.engine.toolkit import Refusal, Toolkit, opened
from checker.model.epanet_schedule import Control, LevelTrigger, LinkAction, Schedule

# The variables of a tank that are its level in one form or another.
_LEVEL_VARIABLES = (PremiseVariable.LEVEL, PremiseVariable.HEAD, PremiseVariable.GRADE)


class SimpleControl(NamedTuple):
    """A simple control, as EN_getcontrol gives it and EN_setcontrol takes it."""

    # A `ControlTrigger`.
    trigger: int
    link: int
    # A speed, a valve's setting, SET_OPEN or SET_CLOSED.
    setting: float
    node: int
    # A level, a pressure or a time.
    threshold: float


class RuleAction(NamedTuple):
    """One action of a rule, with its place in the rule."""

    # "then" or "else".
    clause: str
    rule: int
    position: int
    link: int
    # A `RuleActionStatus`, if the action sets a status and not a setting.
    status: int
    setting: float


class _RuleParts(NamedTuple):
    """What EN_getrule gives."""

    premise_count: int
    then_count: int
    else_count: int
    priority: float


class _RulePremise(NamedTuple):
    """What EN_getpremise gives."""

    conjunction: int
    object_type: int
    object_index: int
    variable: int
    relation: int
    status: int
    value: float


def simple_controls(toolkit: Toolkit) -> dict[int, SimpleControl]:
    """Return each simple control by its index, whether it is enabled or not."""
    indices = range(1, toolkit.call("getcount", CountCode.CONTROLS) + 1)
    return {index: SimpleControl(*toolkit.call("getcontrol", index)) for index in indices}


def set_simple_control(toolkit: Toolkit, index: int, control: SimpleControl) -> None:
    """Replace a simple control."""
    toolkit.call("setcontrol", index, *control)


def enabled_rules(toolkit: Toolkit) -> list[int]:
    """Return the indices of the rules that are not disabled."""
    rules = range(1, toolkit.call("getcount", CountCode.RULES) + 1)
    return [rule for rule in rules if toolkit.call("getruleenabled", rule)]


def rule_actions(toolkit: Toolkit, rule: int) -> Iterator[RuleAction]:
    """Yield what a rule does when its premises hold, and then what it does when they do not."""
    parts = _RuleParts(*toolkit.call("getrule", rule))
    for clause, count in (("then", parts.then_count), ("else", parts.else_count)):
        for position in range(1, count + 1):
            link, status, setting = toolkit.call(f"get{clause}action", rule, position)
            yield RuleAction(clause, rule, position, link, status, setting)


def set_rule_action(toolkit: Toolkit, action: RuleAction) -> None:
    """Replace the action that has the same place in the same rule."""
    place = (action.rule, action.position)
    toolkit.call(f"set{action.clause}action", *place, action.link, action.status, action.setting)


def _rule_premises(toolkit: Toolkit, rule: int) -> Iterator[_RulePremise]:
    parts = _RuleParts(*toolkit.call("getrule", rule))
    for position in range(1, parts.premise_count + 1):
        yield _RulePremise(*toolkit.call("getpremise", rule, position))


def schedule_or_refusal(text: str, ids: Mapping[str, str], metres: float) -> Schedule | str:
    """Open a model and return its schedule, or EPANET's report if it refuses the model.

    `ids` gives the user's ID for each ID in the text, and `metres` is the model's unit of length.
    """
    try:
        with opened(text) as toolkit:
            return _ScheduleReader(toolkit, ids, metres).read()
    except Refusal as refusal:
        return str(refusal)


class _ScheduleReader:
    """Translates EPANET's controls and rules into `Control`s, with the user's IDs and in metres."""

    def __init__(self, toolkit: Toolkit, user_ids: Mapping[str, str], metres: float) -> None:
        self._toolkit = toolkit
        self._user_ids = user_ids
        self._metres = metres

    def read(self) -> Schedule:
        """Return the model's times, with its enabled simple controls and then its enabled rules."""
        toolkit = self._toolkit
        controls = [
            self._read_simple_control(control)
            for index, control in simple_controls(toolkit).items()
            if toolkit.call("getcontrolenabled", index)
        ]
        controls += [self._read_rule(rule) for rule in enabled_rules(toolkit)]
        return Schedule(
            pattern_step_s=toolkit.call("gettimeparam", TimeCode.PATTERN_STEP),
            pattern_start_s=toolkit.call("gettimeparam", TimeCode.PATTERN_START),
            clock_start_s=toolkit.call("gettimeparam", TimeCode.CLOCK_START),
            duration_s=toolkit.call("gettimeparam", TimeCode.DURATION),
            controls=tuple(controls),
        )

    def _node_id(self, index: int) -> str:
        return self._user_ids[self._toolkit.call("getnodeid", index)]

    def _link_id(self, index: int) -> str:
        return self._user_ids[self._toolkit.call("getlinkid", index)]

    def _read_action(self, link: int, status_is_closed: bool, setting: float) -> LinkAction:
        """Translate an action, which gives a link either a status or a setting."""
        if setting in (SET_OPEN, SET_CLOSED):
            return LinkAction(self._link_id(link), closes=status_is_closed)
        # A setting of 0 closes a pipe or a pump, but not a valve.
        closes = setting == 0 and self._toolkit.call("getlinktype", link) <= LinkTypeCode.PUMP
        return LinkAction(self._link_id(link), closes, setting)

    def _read_simple_control(self, control: SimpleControl) -> Control:
        """Translate a simple control, by what sets it off."""
        status_is_closed = control.setting == SET_CLOSED
        actions = (self._read_action(control.link, status_is_closed, control.setting),)
        if control.trigger == ControlTrigger.RUN_TIME:
            return Control(actions, run_times_s=(round(control.threshold),))
        if control.trigger == ControlTrigger.CLOCK_TIME:
            return Control(actions, clock_times_s=(round(control.threshold),))
        node = self._node_id(control.node)
        node_type = self._toolkit.call("getnodetype", control.node)
        if node_type == NodeTypeCode.TANK:
            level_m = control.threshold * self._metres
            above = control.trigger == ControlTrigger.ABOVE
            return Control(actions, levels=(LevelTrigger(node, level_m, above),))
        if node_type == NodeTypeCode.JUNCTION:
            return Control(actions, nodes=(node,))
        # The control reads a reservoir, whose head no failure can change.
        return Control(actions)

    def _read_rule(self, rule: int) -> Control:
        """Translate a rule: sort its premises by what they read, and list its actions."""
        run_times_s = []
        clock_times_s = []
        levels = []
        nodes = []
        links = []
        flows = []
        reads_total_demand = False
        for premise in _rule_premises(self._toolkit, rule):
            if premise.variable == PremiseVariable.RUN_TIME:
                run_times_s.append(round(premise.value))
            elif premise.variable == PremiseVariable.CLOCK_TIME:
                clock_times_s.append(round(premise.value))
            elif premise.object_type == PremiseObject.LINK:
                links.append(self._link_id(premise.object_index))
                if premise.variable not in (PremiseVariable.STATUS, PremiseVariable.SETTING):
                    flows.append(links[-1])
            elif premise.object_type == PremiseObject.NODE:
                if self._reads_tank_level(premise):
                    levels.append(self._read_level_trigger(premise))
                else:
                    nodes.append(self._node_id(premise.object_index))
            else:
                reads_total_demand = True
        actions = []
        for action in rule_actions(self._toolkit, rule):
            # EPANET does nothing for STATUS IS ACTIVE.
            if action.status != RuleActionStatus.ACTIVE:
                status_is_closed = action.status == RuleActionStatus.CLOSED
                actions.append(self._read_action(action.link, status_is_closed, action.setting))
        return Control(
            tuple(actions),
            is_rule=True,
            run_times_s=tuple(run_times_s),
            clock_times_s=tuple(clock_times_s),
            levels=tuple(levels),
            nodes=tuple(nodes),
            links=tuple(links),
            flows=tuple(flows),
            reads_total_demand=reads_total_demand,
        )

    def _reads_tank_level(self, premise: _RulePremise) -> bool:
        node_type: int = self._toolkit.call("getnodetype", premise.object_index)
        return node_type == NodeTypeCode.TANK and premise.variable in _LEVEL_VARIABLES

    def _read_level_trigger(self, premise: _RulePremise) -> LevelTrigger:
        level = premise.value
        if premise.variable != PremiseVariable.LEVEL:
            # The premise names a head, which is the level plus the elevation of the tank.
            level -= self._toolkit.node_value(premise.object_index - 1, NodeValue.ELEVATION)
        above = premise.relation in (PremiseRelation.AT_LEAST, PremiseRelation.ABOVE)
        return LevelTrigger(self._node_id(premise.object_index), level * self._metres, above)
