"""Runs one failure of a large model from as few starts as will show its worst.

1. If it disturbs tanks or controls, it is surveyed in the sketch. The whole model is run from the
   starts that come near to harm there, and from a few typical ones if a mean is needed.
2. Harm that comes at once is projected over the whole window. The whole model is run wherever that
   may lengthen somebody's longest interruption.

Neighbours in series drain the same tanks. `precedents` says where one of them can take the place
of the first stage.
"""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.failures.in_time.large_margins import CLEAR_SHARE, TOLERATED_H
from checker.hydraulics.failures.in_time.runs import FailureRun
from checker.hydraulics.failures.in_time.season_tools import SeasonTools
from checker.hydraulics.failures.large.draining import TankDrain
from checker.hydraulics.failures.large.evidence import Evidence, SearchFindings
from checker.hydraulics.failures.large.near_misses import find_near_misses
from checker.hydraulics.failures.large.precedents import (
    Precedents,
    with_the_same_falls,
    with_the_same_runs,
)
from checker.hydraulics.failures.large.probing import ProbedFailure
from checker.hydraulics.failures.large.projection import Projection, Promise
from checker.hydraulics.failures.large.scouting import Scouts
from checker.hydraulics.failures.large.survey import Survey
from checker.hydraulics.failures.levels import MEAN_LEVEL
from checker.hydraulics.grades import interruption_heads
from checker.model.units import SECONDS_PER_DAY

# The *effort* is this figure over the number of nodes, within the bounds. Each purpose gets about
# so many runs of the whole model.
_EFFORT_WORK = 3_200
_LEAST_EFFORT, _MOST_EFFORT = 2, 12
_MOST_TANKS = 4
_SAMPLES_PER_DAY = 4
# A guess lowers the heads by this many times the fall at the probes.
_GUESS_FACTOR = 1.25
# Steady solves check a guess that rests on up to so many steps. Beyond that, a run costs no more.
_MOST_CHECKED_STEPS = 16
_CHECKS_PER_EFFORT = 20
# A near miss counts if it would add more than this to an interruption.
_NEAR_MISS_H = 0.5


@dataclass(frozen=True)
class SearchAids:
    """What the searches of one task share, in one season."""

    tools: SeasonTools
    drain: TankDrain
    precedents: Precedents
    scouts: Scouts


class LargeModelSearch:
    """Chooses and makes the runs of one failure."""

    def __init__(self, aids: SearchAids, failure: ProbedFailure) -> None:
        tools = aids.tools
        self._aids = aids
        self._model = tools.model
        self._failure = failure
        self._runs = tools.run_set(failure.case)
        self._evidence = Evidence(self._runs, failure)
        self._projection = Projection(
            tools.normal, tools.starts, failure.case.repair_s, failure.cut_off
        )
        self._effort = min(max(_EFFORT_WORK // tools.model.node_count, _LEAST_EFFORT), _MOST_EFFORT)
        self._thresholds_m = interruption_heads(tools.model.consumers.required_heads_m)
        self._checks_left = _CHECKS_PER_EFFORT * self._effort
        self._made: dict[int, FailureRun] = {}

    def search(self) -> SearchFindings:
        """Make the runs, and return what they show."""
        evidence = self._evidence
        precedents = self._aids.precedents
        if self._failure.case.repair_h is None:
            return evidence.findings("no_repair_time")
        try:
            if self._failure.forecast.tanks_at_stake or self._failure.first_effect.unpredictable:
                self._search_through_tanks_and_controls()
            self._search_at_once()
            self._follow_near_misses()
            self._find_reductions()
            self._find_mean_shares()
            self._find_who_outlasts_tanks()
        except NotConverged:
            return evidence.findings("not_converged")
        precedents.remember(evidence)
        return evidence.findings()

    def _run(self, start_s: int) -> FailureRun:
        start_s = self._aids.tools.starts.first_alike_s(start_s)
        if start_s not in self._made:
            self._made[start_s] = self._runs.run(start_s)
            self._projection.see(self._made[start_s])
        return self._made[start_s]

    def _run_while_promising(self, next_start_s: Callable[[], int | None], most: int) -> None:
        for _ in range(most):
            start_s = next_start_s()
            if start_s is None:
                return
            self._run(start_s)

    # Harm that comes through the tanks or the controls.

    def _search_through_tanks_and_controls(self) -> None:
        precedents = self._aids.precedents
        if neighbour := precedents.harmless_neighbour(self._evidence):
            self._evidence.survey = neighbour.survey
            return
        neighbour = precedents.alike_neighbour(self._evidence)
        if neighbour and self._failure.forecast.tanks_at_stake:
            self._follow_if_it_agrees(neighbour)
        if not self._evidence.followed:
            self._survey()
        if self._failure.first_effect.unpredictable:
            # The sketch's heads are too rough to say when a control on a pressure will act.
            self._cover_the_day()

    def _follow_if_it_agrees(self, neighbour: Evidence) -> None:
        evidence = self._evidence
        is_same = with_the_same_falls(neighbour, evidence)
        if is_same is not None:
            evidence.follow(neighbour, is_same)
            return
        starts_s = neighbour.worst_starts()
        count = max(self._effort // 3, 1)
        for start_s in starts_s[:count]:
            self._run(start_s)
        is_same = with_the_same_runs(neighbour, evidence, starts_s[:count])
        if not starts_s or is_same is None:
            return
        # Where it does a little more harm than the neighbour, it may do so from the other starts.
        if (is_same & (evidence.run_h() > neighbour.found_h() + TOLERATED_H)).any():
            for start_s in starts_s[count : count + self._effort]:
                self._run(start_s)
        evidence.follow(neighbour, is_same)

    def _survey(self) -> None:
        failure = self._failure
        scout = self._aids.scouts.scout_for(failure.case)
        survey = Survey(self._aids.tools, scout, failure)
        self._evidence.survey = survey
        looks = scout.affordable_looks
        survey.look(self._likely_starts_s(min(looks // 6, self._effort)))
        if survey.is_alarming:
            survey.look(self._likely_starts_s(min(looks // 4, 2 * self._effort)))
            survey.scan(even_count=looks * 3 // 4, climbing_count=looks // 3)

        def tried_s() -> list[int]:
            return list(self._made)

        self._run_while_promising(lambda: survey.next_start_s(tried_s()), 1)
        self._find_mean_shares()
        self._run_while_promising(lambda: survey.next_start_s(tried_s()), self._effort)
        self._run_while_promising(
            lambda: survey.runner_up_s(tried_s(), self._evidence.found_h()), self._effort // 2
        )
        for start_s in survey.unsolved_starts_s[: self._effort]:
            self._run(start_s)
        self._evidence.allow_for(survey.hours_beyond(tried_s()))

    def _likely_starts_s(self, count: int) -> list[int]:
        """Return starts that may drain the tanks at stake most, or keep their pumps off longest."""
        drain = self._aids.drain
        forecast = self._failure.forecast
        repair_s = self._runs.repair_s
        tanks = forecast.tanks_at_stake[:_MOST_TANKS]
        starts_s = [self._evidence.hardest_moment_s() - repair_s // 2]
        starts_s += self._aids.tools.starts.evenly_spread(max(count // max(len(tanks), 1), 2))
        for tank in tanks:
            changes = self._failure.first_effect.rise_changes_m_per_s[:, tank]
            starts_s += drain.worst_starts(tank, changes, repair_s, math.ceil(count / len(tanks)))
        for tank in forecast.held_up_tanks[:_MOST_TANKS]:
            starts_s += drain.starts_with_pumps_off(tank, repair_s, max(count // 2, 2))
        return starts_s

    def _follow_near_misses(self) -> None:
        """End repairs where lower tanks would prolong an interruption, and bound the rest."""
        evidence = self._evidence
        is_followed = self._failure.forecast.at_risk & (evidence.normal_h == 0)
        if not self._made and not evidence.followed and evidence.is_near_with_low_tanks():
            self._cover_the_day()
        for runs_left in reversed(range(self._effort // 2 + 1)):
            misses = find_near_misses(
                list(self._made.values()),
                evidence.least_level_m(),
                self._runs.normal.margins.influence,
                self._thresholds_m,
                is_followed,
            )
            is_open = misses.hours > evidence.found_h() + _NEAR_MISS_H
            starts_s = misses.ends_s[is_open] - self._runs.repair_s
            alike_s = map(self._aids.tools.starts.first_alike_s, starts_s.tolist())
            new_s = Counter(start_s for start_s in alike_s if start_s not in self._made)
            if not new_s or not runs_left:
                evidence.allow_for(misses.hours * is_open)
                return
            self._run(new_s.most_common(1)[0][0])

    def _find_who_outlasts_tanks(self) -> None:
        """Empty the tanks that almost run dry, where each is lowest, and see who keeps water."""
        tanks = self._evidence.almost_dry_tanks()
        # A control may shut a district before its tank is empty, which no steady solve shows.
        is_foreseeable = not self._failure.first_effect.unpredictable
        is_foreseeable &= not any(self._model.tanks[tank].cut_out_levels_m for tank in tanks)
        if not tanks or not self._made or not is_foreseeable:
            return
        tools = self._aids.tools
        clear_m = CLEAR_SHARE * self._model.consumers.required_heads_m
        outlasts = np.ones(len(clear_m), bool)
        for tank in tanks:
            run = self._made[int(self._runs.worst.least_level_start_s[tank])]
            lowest = min(run.series.moments, key=lambda moment: moment.levels_m[tank])
            levels_m = list(lowest.levels_m)
            for emptied in tanks:
                levels_m[emptied] = self._model.tanks[emptied].min_level_m
            # The first probe has the demand at which most consumers have their least head.
            for time_s in (lowest.time_s, tools.normal.probes[0].time_s):
                moment = lowest._replace(time_s=time_s, levels_m=tuple(levels_m))
                closure = self._failure.case.closure
                outlasts &= (
                    tools.level_solver.heads_at_level(closure, moment, MEAN_LEVEL) >= clear_m
                )
        self._evidence.outlasts_tanks = outlasts

    def _cover_the_day(self) -> None:
        """Run repairs end to end through a day: that of the first run, or of the hardest probe."""
        repair_s = self._runs.repair_s
        hardest_s = self._evidence.hardest_moment_s() - min(repair_s, SECONDS_PER_DAY) // 2
        first_s = next(iter(self._made), hardest_s)
        for start_s in range(first_s, first_s + SECONDS_PER_DAY, repair_s):
            self._run(start_s)

    def _find_mean_shares(self) -> None:
        """Take the shares from some typical runs, if tanks or controls add to the harm."""
        evidence = self._evidence
        if not evidence.survey or evidence.has_mean_shares:
            return
        if not evidence.has_unforeseen_interruptions():
            return
        count = max(self._effort, math.ceil(SECONDS_PER_DAY / self._runs.repair_s))
        starts_s = evidence.survey.typical_starts_s(count)
        self._runs.take_mean_shares(map(self._run, starts_s), len(starts_s), _SAMPLES_PER_DAY)
        evidence.averaged_runs = len(starts_s)

    # Harm that comes at once.

    def _search_at_once(self) -> None:
        evidence = self._evidence
        projection = self._projection
        projection.guess(self._guessed_falls_m(), self._thresholds_m)
        covering_count = math.ceil(SECONDS_PER_DAY / self._runs.repair_s)
        for _ in range(self._effort + covering_count - 1):
            evidence.stitch(projection.stitched(evidence.run_h()))
            promise = self._best_checked_promise()
            if promise is None:
                break
            self._run(promise.start_s)
            wrong = promise.broken_for(evidence.run_h())
            projection.stop_guessing(wrong)
            if (evidence.interrupted_at_probes[:, wrong] & (evidence.normal_h[wrong] == 0)).any():
                # With no guess left to go by, every hour has to be seen.
                self._cover_the_day()
        else:
            evidence.allow_for(projection.guessed_h(evidence.found_h()))

        # A tank that runs low may make untrue what has been stitched together.
        is_doubtful = evidence.low_tanks() and not evidence.followed
        for _ in range(max(self._effort // 3, 1) if is_doubtful else 0):
            if promise := projection.best_promise(evidence.run_h(), with_guesses=False):
                self._run(promise.start_s)
        evidence.stitch(projection.stitched(evidence.run_h()))

    def _best_checked_promise(self) -> Promise | None:
        """Return the best promise of the projection, once steady solves have borne it out."""
        tools = self._aids.tools
        closure = self._failure.case.closure
        bearable_m = self._thresholds_m + self._evidence.fall_by_tanks_m()
        found_h = self._evidence.found_h()
        while promise := self._projection.best_promise(found_h, with_guesses=True):
            steps = self._projection.uncorrected_steps(promise)
            if not steps or len(steps) > _MOST_CHECKED_STEPS or self._checks_left < len(steps):
                return promise
            self._checks_left -= len(steps)
            for step in steps:
                moment, _ = tools.standby.take_over(closure, tools.normal.moments[step])
                heads_m = tools.level_solver.heads_at_level(closure, moment, MEAN_LEVEL)
                self._projection.correct(step, heads_m < bearable_m)
        return None

    def _guessed_falls_m(self) -> Floats:
        """Return how far the heads may fall at the times like each probe, as (probe, consumer)."""
        falls_m = np.maximum(self._failure.first_effect.falls_m, 0)
        falls_m = _GUESS_FACTOR * falls_m + self._evidence.fall_by_tanks_m()
        falls_m[:, self._aids.precedents.cleared(self._evidence)] = 0
        return falls_m

    def _find_reductions(self) -> None:
        """Run from the probes that reduce somebody whom no run has, to see for how long."""
        evidence = self._evidence
        is_reduced = evidence.newly_reduced_at_probes()
        evidence.borrow_reductions(self._aids.precedents.reductions(evidence))
        for _ in range(max(self._effort // 2, 1)):
            is_reduced[:, [*evidence.reductions(), *evidence.interruptions()]] = False
            if not is_reduced.any():
                return
            probe = int(is_reduced.sum(axis=-1).argmax())
            self._run(self._runs.normal.probes[probe].time_s - self._runs.repair_s // 2)
            is_reduced[:, is_reduced[probe]] = False
