"""Runs a named event, in which several elements are out together, and finds its worst starts.

An event is run as a failure is, in time and with the recovery after it. Few are asked for, so none
is screened out. The starts are those that a search for a failure's worst start would try, and the
search then closes in on the start that interrupts soonest, and on the one that does so for longest.
Where pumps drift against the clock, each tank's low level is also tried at every hour.
"""

import math
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.axes import CONSUMER_AXIS, STEP_AXIS
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.runs import FailureRun
from checker.hydraulics.failures.in_time.season_tools import SeasonTools, opened_season
from checker.hydraulics.failures.in_time.worst_of_runs import WorstOfRuns
from checker.hydraulics.failures.method import FailureCase
from checker.hydraulics.grades import INTERRUPTED
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.model.units import SECONDS_PER_HOUR

_EVEN_STARTS = 24
_MOST_TANKS_IF_LARGE = 16
_OFFSETS_S = (1800, 900, 300, 60)
_CHARTED_MOMENTS = 240
_CHARTED_AFTER_S = 6 * SECONDS_PER_HOUR


class EventRun(NamedTuple):
    """One run of an event, at evenly spaced moments."""

    start_s: int
    hours: Floats
    # Shape (moment, tank).
    levels_m: Floats
    consumers_supplied: Integers


class EventOutcome(NamedTuple):
    """The worst that an event does in one season. Each figure has its own worst start."""

    # Infinite if nobody is interrupted.
    holds_h: float
    longest_h: float
    # Those of the start that interrupts most.
    consumers: list[int]
    # The run that interrupts soonest, or else leaves least water in store.
    charted: EventRun | None
    is_unsolved: bool
    # Whether some interruption had not ended when its run did.
    is_unfinished: bool
    breaks_a_siphon: bool
    solves: int


def run_event(model: PreparedModel, normal: NormalOperation, case: FailureCase) -> EventOutcome:
    """Search for an event's worst starts in one season. Runs in a worker."""
    with opened_season(model, Connectivity(model), normal) as tools:
        return _EventSearch(tools, case).outcome()


class _EventSearch:
    """The runs of one event."""

    def __init__(self, tools: SeasonTools, case: FailureCase) -> None:
        self._tools = tools
        self._case = case
        self._worst = WorstOfRuns(tools.model, tools.normal)
        self._areas_m2 = np.array([tank.area_m2 for tank in tools.model.tanks])
        self._starts_run: set[int] = set()
        self._is_unsolved = False
        # The time until the first interruption and the least stored volume, and their run.
        self._soonest = (math.inf, math.inf)
        self._soonest_run: FailureRun | None = None
        self._most: list[int] = []
        self._most_start_s: int | None = None

    def outcome(self) -> EventOutcome:
        """Make the runs, and sum them up."""
        self._run_from_each(self._first_starts())
        interrupted = list(self._worst.interruptions)
        starts = self._tools.starts
        if not self._tools.model.is_large:
            self._run_from_each(
                starts.next_to_normal_interruptions(self._case.repair_s, interrupted)
            )
        if self._soonest_run and math.isfinite(self._soonest[0]):
            # An interruption that waits for a peak comes at once if the event starts with the peak.
            self._run_from_each([self._soonest_run.start_s + int(self._soonest[0])])
        for offset_s in _OFFSETS_S:
            for centre_s in self._worst_starts():
                self._run_from_each([centre_s - offset_s, centre_s + offset_s])
        for tank in self._tanks_to_drift():
            for state in starts.drifted_lows(tank):
                self._run(state)

        episodes = self._worst.interruptions.values()
        return EventOutcome(
            holds_h=self._soonest[0] / SECONDS_PER_HOUR,
            longest_h=max((episode.hours for episode in episodes), default=0.0),
            consumers=self._most,
            charted=_charted(self._soonest_run) if self._soonest_run else None,
            is_unsolved=self._is_unsolved,
            is_unfinished=any(episode.unfinished for episode in episodes),
            breaks_a_siphon=bool(self._tools.take_crests()),
            solves=self._tools.solves,
        )

    def _first_starts(self) -> list[int]:
        model, starts = self._tools.model, self._tools.starts
        tanks = range(len(model.tanks))
        if model.full_loop:
            return starts.hourly + starts.at_every_event()
        if model.is_large:
            largest = np.argsort(-self._areas_m2, kind="stable")[:_MOST_TANKS_IF_LARGE].tolist()
            lowest = [starts.at_lowest_level(tank) for tank in largest]
            return [*starts.evenly_spread(_EVEN_STARTS), *lowest]
        starts_s = [*starts.evenly_spread(_EVEN_STARTS), *starts.likely_worst(tank=None)]
        for tank in tanks:
            starts_s += [starts.at_lowest_level(tank), *starts.likely_worst(tank)]
        return starts_s

    def _worst_starts(self) -> list[int]:
        starts_s = [self._most_start_s, self._soonest_run.start_s if self._soonest_run else None]
        if episodes := self._worst.interruptions.values():
            starts_s.append(int(max(episodes, key=lambda episode: episode.hours).failure_starts_s))
        return [start_s for start_s in dict.fromkeys(starts_s) if start_s is not None]

    def _tanks_to_drift(self) -> list[int]:
        """Return the tanks that the event draws down. Of a large model's, only the emptiest."""
        model = self._tools.model
        left_m = self._worst.least_level_m - [tank.min_level_m for tank in model.tanks]
        drawn_down = np.flatnonzero(self._worst.deficit_m > 0)
        tanks: list[int] = drawn_down[np.argsort(left_m[drawn_down], kind="stable")].tolist()
        return tanks[:1] if model.is_large else tanks

    def _run_from_each(self, starts_s: list[int]) -> None:
        for start_s in map(self._tools.starts.first_alike_s, starts_s):
            if start_s not in self._starts_run:
                self._starts_run.add(start_s)
                self._run(self._tools.normal.moment_at(start_s))

    def _run(self, start: SnapshotConditions) -> None:
        case = self._case
        try:
            run = self._tools.runner.run_from(
                start, case.closure, case.repair_s, lambda _: math.inf
            )
        except NotConverged:
            self._is_unsolved = True
        else:
            self._take_in(run)

    def _take_in(self, run: FailureRun) -> None:
        self._worst.add(run)
        is_new = _newly_interrupted(run)
        steps = np.flatnonzero(is_new.any(axis=CONSUMER_AXIS))
        holds_s = float(run.series.edges_s[steps[0]] - run.start_s) if len(steps) else math.inf
        severity = (holds_s, float((run.series.levels_m @ self._areas_m2).min()))
        if severity < self._soonest:
            self._soonest = severity
            self._soonest_run = run
        consumers = np.flatnonzero(is_new.any(axis=STEP_AXIS)).tolist()
        if len(consumers) > len(self._most):
            self._most = consumers
            self._most_start_s = run.start_s


def _newly_interrupted(run: FailureRun) -> Flags:
    """Mark, as (step, consumer), the interruptions that normal operation would not have had."""
    is_new: Flags = (run.series.grades == INTERRUPTED) & (run.normal_grades < INTERRUPTED)
    new_s = np.diff(run.series.edges_s) @ is_new
    # A normal interruption that merely begins or ends a step apart is not the event's doing.
    is_usual = (run.normal_grades == INTERRUPTED).any(axis=STEP_AXIS) & (new_s <= FINE_STEP_S)
    is_new[:, is_usual] = False
    return is_new


def _charted(run: FailureRun) -> EventRun:
    """Return a run until some hours after the event, or after the last interruption."""
    series = run.series
    interrupted_steps = np.flatnonzero(_newly_interrupted(run).any(axis=CONSUMER_AXIS))
    last_s = max([run.repaired_s, *series.edges_s[interrupted_steps[-1:] + 1].tolist()])
    end_s = min(last_s + _CHARTED_AFTER_S, int(series.edges_s[-1]) - 1)
    times_s = np.linspace(run.start_s, end_s, _CHARTED_MOMENTS).astype(int)
    steps = np.searchsorted(series.edges_s, times_s, side="right") - 1
    levels_m = [np.interp(times_s, series.edges_s, of_tank) for of_tank in series.levels_m.T]
    return EventRun(
        start_s=run.start_s,
        hours=(times_s - run.start_s) / SECONDS_PER_HOUR,
        levels_m=np.reshape(levels_m, (len(levels_m), len(times_s))).T,
        consumers_supplied=(series.grades[steps] < INTERRUPTED).sum(axis=CONSUMER_AXIS),
    )
