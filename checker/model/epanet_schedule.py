"""A model's clock, controls and rules, as EPANET itself has read them."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from checker.model.units import SECONDS_PER_HOUR


class LinkAction(NamedTuple):
    """What a control does to a link. One that does not close it opens it or gives it a setting."""

    link: str
    closes: bool
    setting: float | None = None


class LevelTrigger(NamedTuple):
    """A level of a tank at which a control acts."""

    tank: str
    level_m: float
    above: bool


@dataclass(frozen=True)
class Control:
    """A simple control or a rule: what it reads, and what it changes. Only EPANET applies it."""

    actions: tuple[LinkAction, ...]
    is_rule: bool = False
    # Times since the start of the run, and times of day.
    run_times_s: tuple[int, ...] = ()
    clock_times_s: tuple[int, ...] = ()
    levels: tuple[LevelTrigger, ...] = ()
    # Those whose pressure, demand, flow, status or time to fill it reads.
    nodes: tuple[str, ...] = ()
    links: tuple[str, ...] = ()

    @property
    def reads_time(self) -> bool:
        """Whether it is part of a schedule."""
        return bool(self.run_times_s or self.clock_times_s)


@dataclass(frozen=True)
class Schedule:
    """The times of a model, and its controls and rules that are not disabled."""

    pattern_step_s: int = SECONDS_PER_HOUR
    pattern_start_s: int = 0
    clock_start_s: int = 0
    duration_s: int = 0
    controls: tuple[Control, ...] = ()

    @cached_property
    def controlled_links(self) -> frozenset[str]:
        """Links that some control acts on."""
        return frozenset(action.link for control in self.controls for action in control.actions)

    @cached_property
    def opened_links(self) -> frozenset[str]:
        """Links that some control may open."""
        actions = (action for control in self.controls for action in control.actions)
        return frozenset(action.link for action in actions if not action.closes)

    @cached_property
    def links_shut_by_time(self) -> frozenset[str]:
        """Links that a control which reads the time may close."""
        timed = (control for control in self.controls if control.reads_time)
        return frozenset(a.link for control in timed for a in control.actions if a.closes)
