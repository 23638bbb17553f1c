"""A model's controls and rules, as far as a snapshot of one hour can honour them."""

from dataclasses import dataclass, field
from typing import NamedTuple

from checker.hydraulics.stations import station_mates
from checker.model.epanet import EpanetModel, Line, is_closed, pump_property
from checker.model.units import HOURS_PER_DAY

_HOURS_IN = {"SEC": 1 / 3600, "MIN": 1 / 60, "HOU": 1.0, "DAY": 24.0}


class TimedControl(NamedTuple):
    """Acts at an hour of the run, or every day at an hour of the clock."""

    link: str
    setting: str
    hour: float
    daily: bool


class NodeControl(NamedTuple):
    """Acts while a tank's level, or a junction's pressure, is past a threshold."""

    link: str
    setting: str
    node: str
    below: bool
    threshold: float


@dataclass
class Rule:
    """A rule that is left to EPANET, with the settings that it may give to links."""

    lines: list[Line] = field(default_factory=list)
    premises: list[Line] = field(default_factory=list)
    actions: list[tuple[str, str]] = field(default_factory=list)


@dataclass
class Controls:
    """Everything that changes a link."""

    timed: list[TimedControl] = field(default_factory=list)
    on_nodes: list[NodeControl] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)


def hours_in(words: tuple[str, ...], default: float = 0) -> float:
    """A time as EPANET writes it: `1.5`, `1:30`, `90 MIN` or `1:30 PM`."""
    try:
        hours = sum(float(part) / 60.0**i for i, part in enumerate(words[0].split(":")))
    except (IndexError, ValueError):
        return default
    unit = "".join(words[1:2]).upper()
    if unit in ("AM", "PM"):
        return hours % 12 + 12 * (unit == "PM")
    return hours * _HOURS_IN.get(unit[:3], 1.0)


def read_controls(model: EpanetModel) -> Controls:
    """The controls and rules that are not disabled."""
    controls = Controls()
    for line in model.lines("CONTROLS"):
        link, setting = line.words[1], line.word(2)
        if line.words[-1].upper() == "DISABLED":
            continue
        if line.word(3) == "IF":
            below = line.word(6).startswith("BELOW")
            controls.on_nodes.append(
                NodeControl(link, setting, line.words[5], below, float(line.words[7]))
            )
        else:
            daily = line.word(4).startswith("CLOCK")
            controls.timed.append(TimedControl(link, setting, hours_in(line.words[5:]), daily))
    for rule in _rules(model):
        first, *others = rule.premises
        clauses = {line.word(0) for line in rule.lines}
        at_one_time = first.word(2) in ("TIME", "CLOCKTIME") and first.word(3) in ("=", "IS")
        # A snapshot would miss a rule that fires at one instant, so it becomes a timed control.
        if at_one_time and not others and "ELSE" not in clauses:
            hour, daily = hours_in(first.words[4:]), first.word(2) == "CLOCKTIME"
            controls.timed += [TimedControl(*action, hour, daily) for action in rule.actions]
        else:
            controls.rules.append(rule)
    return controls


def _rules(model: EpanetModel) -> list[Rule]:
    rules = [Rule()]
    for line in model.lines("RULES"):
        if line.word(0) == "RULE":
            rules.append(Rule())
        rule = rules[-1]
        rule.lines.append(line)
        if line.word(0) in ("THEN", "ELSE") or (line.word(0) == "AND" and rule.actions):
            if line.word(5) != "ACTIVE":
                rule.actions.append((line.words[2], line.word(5)))
        elif line.word(0) in ("IF", "AND", "OR"):
            rule.premises.append(line)
    return [r for r in rules if r.premises and all(x.word(0) != "DISABLED" for x in r.lines)]


def timed_settings(
    controls: list[TimedControl], run_hour: float, clock_hour: float
) -> dict[str, str]:
    """What the timed controls have last set at a moment. Daily ones acted yesterday too."""

    def hours_ago(control: TimedControl) -> float:
        if control.daily:
            return (clock_hour - control.hour) % HOURS_PER_DAY
        return run_hour - control.hour

    past = sorted((c for c in controls if hours_ago(c) >= 0), key=hours_ago, reverse=True)
    return {control.link: control.setting for control in past}


def _actions(model: EpanetModel) -> list[tuple[str, str]]:
    controls = read_controls(model)
    actions = [control[:2] for control in controls.timed] + [c[:2] for c in controls.on_nodes]
    return actions + [action for rule in controls.rules for action in rule.actions]


def controlled_links(model: EpanetModel) -> set[str]:
    """Links that some control or rule acts on."""
    return {link for link, _ in _actions(model)}


def never_open(model: EpanetModel) -> set[str]:
    """Links that start closed, that nothing opens, and that are no pump's stand-by."""
    actions = _actions(model)
    opened = {link for link, setting in actions if not is_closed(model.links[link].kind, setting)}
    closed = {
        link.id
        for link in model.links.values()
        if is_closed(link.kind, link.setting)
        and link.id not in opened
        and not (link.kind == "pump" and pump_property(link.line, "PATT"))
    }
    stand_by = {
        mate for pump, mates in station_mates(model).items() if pump not in closed for mate in mates
    }
    return closed - stand_by


def shut_by_schedule(model: EpanetModel) -> set[str]:
    """Links that a timed control, or a rule that reads the time, closes."""
    controls = read_controls(model)
    timed_rules = [r for r in controls.rules if any("TIME" in line.word(2) for line in r.premises)]
    actions = [control[:2] for control in controls.timed] + [
        a for r in timed_rules for a in r.actions
    ]
    return {link for link, setting in actions if is_closed(model.links[link].kind, setting)}
