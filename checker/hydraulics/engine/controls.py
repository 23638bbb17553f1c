"""Keeps a model's controls off a failed link, and hands a lost pump's controls to its standby.

Three things can switch a link: simple controls, the actions of rules, and a pump's speed pattern.
For the length of a failure all three are rewritten in the open project. EPANET still applies them.

Controls and actions name a link by EPANET's index, which is the link's number plus 1.
"""

import math
from collections.abc import Mapping, Set

from checker.hydraulics.engine.codes import (
    NO_INDEX,
    SET_CLOSED,
    ControlTrigger,
    LinkValue,
    RuleActionStatus,
)
from checker.hydraulics.engine.project import EpanetProject
from checker.hydraulics.engine.schedule import (
    RuleAction,
    SimpleControl,
    enabled_rules,
    rule_actions,
    set_rule_action,
    set_simple_control,
    simple_controls,
)


class ControlOverrides:
    """Rewrites the controls, rules and speed patterns of an open project, and puts them back."""

    def __init__(self, project: EpanetProject) -> None:
        toolkit = project.toolkit
        self._toolkit = toolkit
        # The model's own simple controls by index, rule actions, and speed patterns by pump.
        self._controls = self._adopt_simple_controls(project.model.timetable.schedule_s)
        self._actions: list[RuleAction] = []
        for rule in enabled_rules(toolkit):
            self._actions += rule_actions(toolkit, rule)
        self._speed_patterns = {
            pump: round(toolkit.link_value(pump, LinkValue.SPEED_PATTERN))
            for pump in project.model.pumps
        }
        # The patterns that were added to the project, by the two patterns that each one joins.
        self._joint_patterns: dict[tuple[int, int], int] = {}
        # The numbers of the links whose controls differ from the model's at present.
        self._overridden_links: set[int] = set()
        # The arguments of the last `lock_out`.
        self._locked_out: tuple[frozenset[int], Mapping[int, int]] = (frozenset(), {})

    def _adopt_simple_controls(self, schedule_s: int) -> dict[int, SimpleControl]:
        """Fit the simple controls to a repeating run, and return the enabled ones by index."""
        enabled = {}
        for index, control in simple_controls(self._toolkit).items():
            if not self._toolkit.call("getcontrolenabled", index):
                # EPANET obeys a control on pressure even when it is disabled.
                set_simple_control(self._toolkit, index, control._replace(link=NO_INDEX))
                continue
            if control.trigger == ControlTrigger.RUN_TIME and control.threshold == schedule_s:
                # The end of one round of the schedule is the start of the next.
                control = control._replace(threshold=0)
                set_simple_control(self._toolkit, index, control)
            enabled[index] = control
        return enabled

    def lock_out(self, closed: frozenset[int], spares: Mapping[int, int]) -> None:
        """Let nothing open the closed links, and let each spare follow its lost pump's controls.

        `spares` gives the standby of each lost pump that has one. Any earlier call is undone.
        """
        if (closed, spares) == self._locked_out:
            return
        self._locked_out = (closed, dict(spares))
        self._restore()
        lost_links = closed | spares.keys()
        self._overridden_links = {*lost_links, *spares.values()}
        # By the index of a lost link: the index of the link that takes its orders in its place.
        successors = {}
        for link in lost_links:
            successors[link + 1] = spares[link] + 1 if link in spares else NO_INDEX
        self._redirect_simple_controls(successors, spares)
        self._redirect_rule_actions(successors)
        self._redirect_speed_patterns(lost_links, spares)

    def _restore(self) -> None:
        """Put everything back as the model has it."""
        for index, control in self._overridden_controls().items():
            set_simple_control(self._toolkit, index, control)
        for action in self._actions:
            if action.link - 1 in self._overridden_links:
                set_rule_action(self._toolkit, action)
        for pump in self._overridden_links & self._speed_patterns.keys():
            self._toolkit.set_link(pump, LinkValue.SPEED_PATTERN, self._speed_patterns[pump])
        self._overridden_links = set()

    def _overridden_controls(self) -> dict[int, SimpleControl]:
        """Return the model's own simple controls of the overridden links, by index."""
        return {
            index: control
            for index, control in self._controls.items()
            if control.link - 1 in self._overridden_links
        }

    def _redirect_simple_controls(
        self, successors: Mapping[int, int], spares: Mapping[int, int]
    ) -> None:
        """Point the simple controls of each lost link at its successor, or at no link."""
        # By index: the spare of each lost pump, and the lost pump of each spare.
        partners = {}
        for pump, spare in spares.items():
            partners[pump + 1] = spare + 1
            partners[spare + 1] = pump + 1
        originals = self._overridden_controls()
        stopping = []
        starting = []
        for control in originals.values():
            link = successors.get(control.link, control.link)
            if not _stops_link(control):
                starting.append(control._replace(link=link))
                continue
            # A spare does the shifts of both pumps, and stops only when neither is due to run.
            if control.link in partners and self._is_due_to_run(partners[control.link], control):
                link = NO_INDEX
            stopping.append(control._replace(link=link))
        # The last control wins, so a spare that is told both to stop and to start runs.
        for index, control in zip(originals, stopping + starting, strict=True):
            set_simple_control(self._toolkit, index, control)

    def _is_due_to_run(self, link_index: int, order: SimpleControl) -> bool:
        """Say whether a pump's timed controls have it running at the time of another's order."""
        if order.trigger not in (ControlTrigger.RUN_TIME, ControlTrigger.CLOCK_TIME):
            return False
        timetable = [
            control
            for control in self._controls.values()
            if control.link == link_index and control.trigger == order.trigger
        ]
        if not any(map(_stops_link, timetable)):
            # With no time to stop, the pump has no shifts of its own.
            return False
        earlier = [control for control in timetable if control.threshold <= order.threshold]
        if not earlier and order.trigger == ControlTrigger.CLOCK_TIME:
            # The last order of the day before still holds.
            earlier = timetable
        if not earlier:
            return False
        latest = max(earlier, key=lambda control: control.threshold)
        return not _stops_link(latest)

    def _redirect_rule_actions(self, successors: Mapping[int, int]) -> None:
        """Point the rules' actions on a lost link at its successor, or make them close it."""
        for action in self._actions:
            if action.link not in successors:
                continue
            if successors[action.link] == NO_INDEX:
                changed = action._replace(status=RuleActionStatus.CLOSED, setting=SET_CLOSED)
            else:
                changed = action._replace(link=successors[action.link])
            set_rule_action(self._toolkit, changed)

    def _redirect_speed_patterns(self, lost_links: Set[int], spares: Mapping[int, int]) -> None:
        """Take the speed pattern off each lost pump, and give it to the pump's spare."""
        for pump in lost_links & self._speed_patterns.keys():
            # A speed pattern would start the pump again at every step.
            self._toolkit.set_link(pump, LinkValue.SPEED_PATTERN, NO_INDEX)
            if pump in spares:
                spare = spares[pump]
                pattern = self._pattern_for_spare(
                    self._speed_patterns[pump], self._speed_patterns[spare]
                )
                self._toolkit.set_link(spare, LinkValue.SPEED_PATTERN, pattern)

    def _pattern_for_spare(self, lost_pattern: int, spare_pattern: int) -> int:
        """Return the lost pump's speed pattern, joined with the spare's own if both have one."""
        if NO_INDEX in (lost_pattern, spare_pattern) or lost_pattern == spare_pattern:
            return lost_pattern
        pair = (lost_pattern, spare_pattern)
        if pair not in self._joint_patterns:
            self._joint_patterns[pair] = self._add_joint_pattern(lost_pattern, spare_pattern)
        return self._joint_patterns[pair]

    def _add_joint_pattern(self, first: int, second: int) -> int:
        """Add a pattern with the higher of two patterns' speeds at each step. Return its index."""
        toolkit = self._toolkit
        length = math.lcm(
            toolkit.call("getpatternlen", first), toolkit.call("getpatternlen", second)
        )
        speeds = [
            max(self._speed_at(first, step), self._speed_at(second, step)) for step in range(length)
        ]
        name = f"joint_{first}_{second}"
        toolkit.call("addpattern", name)
        index: int = toolkit.call("getpatternindex", name)
        toolkit.call("setpattern", index, speeds, length)
        return index

    def _speed_at(self, pattern: int, step: int) -> float:
        length = self._toolkit.call("getpatternlen", pattern)
        return float(self._toolkit.call("getpatternvalue", pattern, step % length + 1))


def _stops_link(control: SimpleControl) -> bool:
    return control.setting in (0, SET_CLOSED)
