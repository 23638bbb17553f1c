"""Reads a model's times, controls and rules from the opened project, as EPANET understood them."""

from collections.abc import Iterator, Mapping
from enum import IntEnum
from typing import NamedTuple

from checker.hydraulics.engine.toolkit import (
    CountCode,
    NodeValue,
    Refusal,
    TimeCode,
    Toolkit,
    opened,
)
from checker.model.epanet_schedule import Control, LevelTrigger, LinkAction, Schedule

# In place of a setting, these say that a control opens or closes its link.
SET_OPEN, SET_CLOSED = 1e10, -1e10
RULE_CLOSES = 2

_RULE_ACTIVATES = 3
_JUNCTION, _TANK = 0, 2
_PUMP = 2
_NODE_PREMISE, _LINK_PREMISE = 6, 7
_HEAD_VARIABLES, _LEVEL_VARIABLE, _RUN_TIME_VARIABLE, _CLOCK_VARIABLE = (1, 2), 3, 9, 10
_GREATER = (3, 5)


class Trigger(IntEnum):
    """What sets off a simple control."""

    BELOW = 0
    ABOVE = 1
    RUN_TIME = 2
    CLOCK_TIME = 3


class SimpleControl(NamedTuple):
    """The arguments of EN_setcontrol, with EPANET's own indices."""

    trigger: int
    link: int
    setting: float
    node: int
    # A level, a pressure or a time.
    threshold: float


class RuleAction(NamedTuple):
    """One action of a rule, with EPANET's own indices. `clause` is `then` or `else`."""

    clause: str
    rule: int
    position: int
    link: int
    status: int
    setting: float


def simple_controls(toolkit: Toolkit) -> Iterator[tuple[int, SimpleControl]]:
    """Each simple control with its index, whether it is enabled or not."""
    for index in range(1, toolkit.call("getcount", CountCode.CONTROLS) + 1):
        yield index, SimpleControl(*toolkit.call("getcontrol", index))


def enabled_rules(toolkit: Toolkit) -> list[int]:
    """The indices of the rules that act."""
    rules = range(1, toolkit.call("getcount", CountCode.RULES) + 1)
    return [rule for rule in rules if toolkit.call("getruleenabled", rule)]


def rule_actions(toolkit: Toolkit, rule: int) -> Iterator[RuleAction]:
    """What a rule does when it holds, and when it does not."""
    _, then_count, else_count, _ = toolkit.call("getrule", rule)
    for clause, count in (("then", then_count), ("else", else_count)):
        for position in range(1, count + 1):
            action = toolkit.call(f"get{clause}action", rule, position)
            yield RuleAction(clause, rule, position, *action)


def schedule_or_refusal(text: str, ids: Mapping[str, str], metres: float) -> Schedule | str:
    """A model's schedule under the user's own IDs, or EPANET's report if it refuses the model."""
    try:
        with opened(text) as toolkit:
            return _Reader(toolkit, ids, metres).schedule()
    except Refusal as refusal:
        return str(refusal)


class _Reader:
    def __init__(self, toolkit: Toolkit, ids: Mapping[str, str], metres: float) -> None:
        self._toolkit, self._ids, self._metres = toolkit, ids, metres

    def schedule(self) -> Schedule:
        toolkit = self._toolkit
        controls = [
            self._control(control)
            for index, control in simple_controls(toolkit)
            if toolkit.call("getcontrolenabled", index)
        ]
        controls += [self._rule(rule) for rule in enabled_rules(toolkit)]
        return Schedule(
            pattern_step_s=toolkit.call("gettimeparam", TimeCode.PATTERN_STEP),
            pattern_start_s=toolkit.call("gettimeparam", TimeCode.PATTERN_START),
            clock_start_s=toolkit.call("gettimeparam", TimeCode.CLOCK_START),
            duration_s=toolkit.call("gettimeparam", TimeCode.DURATION),
            controls=tuple(controls),
        )

    def _node(self, index: int) -> str:
        return self._ids[self._toolkit.call("getnodeid", index)]

    def _link(self, index: int) -> str:
        return self._ids[self._toolkit.call("getlinkid", index)]

    def _action(self, link: int, closes: bool, setting: float) -> LinkAction:
        if setting in (SET_OPEN, SET_CLOSED):
            return LinkAction(self._link(link), closes)
        stops = setting == 0 and self._toolkit.call("getlinktype", link) <= _PUMP
        return LinkAction(self._link(link), stops, setting)

    def _control(self, control: SimpleControl) -> Control:
        actions = (self._action(control.link, control.setting == SET_CLOSED, control.setting),)
        if control.trigger == Trigger.RUN_TIME:
            return Control(actions, run_times_s=(round(control.threshold),))
        if control.trigger == Trigger.CLOCK_TIME:
            return Control(actions, clock_times_s=(round(control.threshold),))
        node, kind = self._node(control.node), self._toolkit.call("getnodetype", control.node)
        if kind == _TANK:
            level_m, above = control.threshold * self._metres, control.trigger == Trigger.ABOVE
            return Control(actions, levels=(LevelTrigger(node, level_m, above),))
        return Control(actions, nodes=(node,) if kind == _JUNCTION else ())

    def _rule(self, rule: int) -> Control:
        toolkit = self._toolkit
        run_times, clock_times, levels, nodes, links = [], [], [], [], []
        for position in range(1, toolkit.call("getrule", rule)[0] + 1):
            premise = toolkit.call("getpremise", rule, position)
            _, subject, index, variable, relation, _, value = premise
            if variable == _RUN_TIME_VARIABLE:
                run_times.append(round(value))
            elif variable == _CLOCK_VARIABLE:
                clock_times.append(round(value))
            elif subject == _LINK_PREMISE:
                links.append(self._link(index))
            elif subject == _NODE_PREMISE:
                is_tank = toolkit.call("getnodetype", index) == _TANK
                if is_tank and variable in (_LEVEL_VARIABLE, *_HEAD_VARIABLES):
                    if variable != _LEVEL_VARIABLE:
                        value -= toolkit.node(index - 1, NodeValue.ELEVATION)
                    above = relation in _GREATER
                    levels.append(LevelTrigger(self._node(index), value * self._metres, above))
                else:
                    nodes.append(self._node(index))
        actions = [
            self._action(action.link, action.status == RULE_CLOSES, action.setting)
            for action in rule_actions(toolkit, rule)
            # EPANET does nothing for STATUS IS ACTIVE.
            if action.status != _RULE_ACTIVATES
        ]
        return Control(
            tuple(actions),
            is_rule=True,
            run_times_s=tuple(run_times),
            clock_times_s=tuple(clock_times),
            levels=tuple(levels),
            nodes=tuple(nodes),
            links=tuple(links),
        )
