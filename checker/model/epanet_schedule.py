"""A model's clock, controls and rules, as EPANET itself has read them."""

from collections.abc import Iterable, Iterator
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
    # The times that it reads, since the start of the run.
    run_times_s: tuple[int, ...] = ()
    # The times of day that it reads, since midnight.
    clock_times_s: tuple[int, ...] = ()
    levels: tuple[LevelTrigger, ...] = ()
    # The nodes and links of which it reads something else, such as a pressure, flow or status.
    nodes: tuple[str, ...] = ()
    links: tuple[str, ...] = ()
    # Those of the links of which it reads more than the status or the setting.
    flows: tuple[str, ...] = ()
    # Whether it reads the demand of the whole network.
    reads_total_demand: bool = False

    @property
    def reads_time(self) -> bool:
        """Whether the control depends on the time of the run or the time of day."""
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
        return frozenset(action.link for action in _all_actions(self.controls))

    @cached_property
    def opened_links(self) -> frozenset[str]:
        """Links that some control may open."""
        return frozenset(action.link for action in _all_actions(self.controls) if not action.closes)

    @cached_property
    def links_shut_by_time(self) -> frozenset[str]:
        """Links that a control which reads the time may close."""
        timed = [control for control in self.controls if control.reads_time]
        return frozenset(action.link for action in _all_actions(timed) if action.closes)


def _all_actions(controls: Iterable[Control]) -> Iterator[LinkAction]:
    for control in controls:
        yield from control.actions
