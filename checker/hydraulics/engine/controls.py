"""Keeps a model's controls off a failed link, and hands a lost pump's controls to its standby."""

import math
from collections.abc import Mapping

from checker.hydraulics.engine.project import EpanetProject
from checker.hydraulics.engine.schedule import (
    RULE_CLOSES,
    SET_CLOSED,
    RuleAction,
    SimpleControl,
    Trigger,
    enabled_rules,
    rule_actions,
    simple_controls,
)
from checker.hydraulics.engine.toolkit import LinkValue


class Controls:
    """The controls, rules and speed patterns of an open project. EPANET still applies them."""

    def __init__(self, project: EpanetProject) -> None:
        self._toolkit = toolkit = project.toolkit
        schedule_s = project.model.timetable.schedule_s
        self._controls: dict[int, SimpleControl] = {}
        for index, control in list(simple_controls(toolkit)):
            if not toolkit.call("getcontrolenabled", index):
                # EPANET obeys a control on pressure even when it is disabled.
                self._set(index, control._replace(link=0))
                continue
            if control.trigger == Trigger.RUN_TIME and control.threshold == schedule_s:
                # The end of one round of the schedule is the start of the next.
                control = control._replace(threshold=0)
                self._set(index, control)
            self._controls[index] = control
        self._actions = [a for rule in enabled_rules(toolkit) for a in rule_actions(toolkit, rule)]
        self._patterns = {
            pump: round(toolkit.link(pump, LinkValue.SPEED_PATTERN)) for pump in project.model.pumps
        }
        self._joint_patterns: dict[tuple[int, int], int] = {}
        self._changed: set[int] = set()

    def lock_out(self, closed: frozenset[int], spares: Mapping[int, int]) -> None:
        """Let nothing open the closed links, and let each standby follow its pump's controls."""
        self.restore()
        out = closed | spares.keys()
        self._changed = {*out, *spares.values()}
        # EPANET counts links from 1, and a control of link 0 does nothing.
        heirs = {link + 1: spares.get(link, -1) + 1 for link in out}
        affected = self._affected_controls()
        partners = {a + 1: b + 1 for pair in spares.items() for a, b in (pair, pair[::-1])}
        controls = []
        for control in affected.values():
            link = heirs.get(control.link, control.link)
            # A standby does the shifts of both pumps, and stops only when neither is due to run.
            if _stops(control) and self._is_due_to_run(partners.get(control.link), control):
                link = 0
            controls.append(control._replace(link=link))
        # The last control wins, so a standby that is told both to stop and to start runs.
        controls.sort(key=lambda control: not _stops(control))
        for index, control in zip(affected, controls, strict=True):
            self._set(index, control)
        for action in self._actions:
            if heirs.get(action.link):
                self._set_action(action._replace(link=heirs[action.link]))
            elif action.link in heirs:
                self._set_action(action._replace(status=RULE_CLOSES, setting=SET_CLOSED))
        for pump in out & self._patterns.keys():
            # A speed pattern would start the pump again at every step.
            self._toolkit.set_link(pump, LinkValue.SPEED_PATTERN, 0)
            if pump in spares:
                pattern = self._joint_pattern(self._patterns[pump], self._patterns[spares[pump]])
                self._toolkit.set_link(spares[pump], LinkValue.SPEED_PATTERN, pattern)

    def restore(self) -> None:
        """Put everything back as the model has it."""
        for index, control in self._affected_controls().items():
            self._set(index, control)
        for action in self._actions:
            if action.link - 1 in self._changed:
                self._set_action(action)
        for pump in self._changed & self._patterns.keys():
            self._toolkit.set_link(pump, LinkValue.SPEED_PATTERN, self._patterns[pump])
        self._changed = set()

    def _affected_controls(self) -> dict[int, SimpleControl]:
        return {index: c for index, c in self._controls.items() if c.link - 1 in self._changed}

    def _is_due_to_run(self, link: int | None, order: SimpleControl) -> bool:
        """Whether a link's own timetable has it running at the time of a timed order."""
        if order.trigger not in (Trigger.RUN_TIME, Trigger.CLOCK_TIME):
            return False
        own = [c for c in self._controls.values() if (c.link, c.trigger) == (link, order.trigger)]
        if not any(map(_stops, own)):
            return False
        latest = [control for control in own if control.threshold <= order.threshold]
        if not latest and order.trigger == Trigger.CLOCK_TIME:
            # The last order of the day before still holds.
            latest = own
        return bool(latest) and not _stops(max(latest, key=lambda control: control.threshold))

    def _joint_pattern(self, lost: int, own: int) -> int:
        """The speed pattern of a standby: the lost pump's, and its own too if both have one."""
        if not lost or not own or lost == own:
            return lost
        if (lost, own) not in self._joint_patterns:
            toolkit, name = self._toolkit, f"joint_{lost}_{own}"
            steps = math.lcm(*(toolkit.call("getpatternlen", index) for index in (lost, own)))
            speeds = [max(self._speed(lost, step), self._speed(own, step)) for step in range(steps)]
            toolkit.call("addpattern", name)
            joint = self._joint_patterns[lost, own] = toolkit.call("getpatternindex", name)
            toolkit.call("setpattern", joint, speeds, steps)
        return self._joint_patterns[lost, own]

    def _speed(self, pattern: int, step: int) -> float:
        length = self._toolkit.call("getpatternlen", pattern)
        return float(self._toolkit.call("getpatternvalue", pattern, step % length + 1))

    def _set(self, index: int, control: SimpleControl) -> None:
        self._toolkit.call("setcontrol", index, *control)

    def _set_action(self, action: RuleAction) -> None:
        clause, *arguments = action
        self._toolkit.call(f"set{clause}action", *arguments)


def _stops(control: SimpleControl) -> bool:
    return control.setting in (0, SET_CLOSED)
