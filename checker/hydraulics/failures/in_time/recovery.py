"""Follows a run after the repair, until the network is as usual again.

A tower that missed its night's filling may run dry only the next afternoon, so the harm does not
end with the repair. The run goes on an hour at a time. It ends when the tanks hold what they
usually do, nobody is worse off than in normal operation, and the links have their usual states. If
that has not happened in the time allowed, only the shortages that are going on are followed
further.
"""

import numpy as np

from checker.hydraulics.arrays import Flags
from checker.hydraulics.engine.simulation import Simulation, TimeStep
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.grades import INTERRUPTED, Grades, grade
from checker.hydraulics.results import LONGEST_RECOVERY_H
from checker.model.units import SECONDS_PER_HOUR

_LONGEST_RECOVERY_S = LONGEST_RECOVERY_H * SECONDS_PER_HOUR
# A shortage that is going on when that time is up is followed for this much longer.
_OVERTIME_S = 24 * SECONDS_PER_HOUR


class RecoveryRun:
    """Goes on with a run whose links are back in service, and appends to its list of steps."""

    def __init__(
        self, simulation: Simulation, normal: NormalOperation, steps: list[TimeStep]
    ) -> None:
        self._simulation = simulation
        self._model = simulation.model
        self._normal = normal
        self._steps = steps
        # By tank: whether it has been at its usual level since `_times_all_back` last went up.
        self._has_been_back = np.zeros(len(self._model.tanks), bool)
        self._times_all_back = 0

    def run(self, limit_s: float) -> Flags:
        """Run the recovery, and mark the consumers that are still short at its end.

        The tanks are waited for until `limit_s` after the repair, or the longest recovery if less.
        """
        simulation = self._simulation
        repaired_s = simulation.time_s
        self._steps += simulation.run(repaired_s + FINE_STEP_S)

        # An interruption that the failure began is followed to its end, even through hours that
        # normal operation interrupts too, since the pumps may have come to keep other hours.
        still_interrupted = self._interrupted_through_failure()
        short: Flags = still_interrupted | self._worse_than_usual()
        while simulation.time_s < repaired_s + min(limit_s, _LONGEST_RECOVERY_S):
            # The tanks are checked every hour, whoever is short, since the check keeps a count.
            tanks_are_back = self._check_tanks_are_back()
            if tanks_are_back and self._model.is_large:
                # Whoever is interrupted as usual will have water again as usual.
                short = self._worse_than_usual()
            if tanks_are_back and not short.any() and self._links_are_as_usual():
                return short
            hour = self._run_to_next_hour()
            if still_interrupted.any():
                still_interrupted &= self._interrupted_throughout(hour)
            short = still_interrupted | self._worse_than_usual()

        # From here on, only those who are short already are followed.
        while short.any() and simulation.time_s < repaired_s + _LONGEST_RECOVERY_S + _OVERTIME_S:
            hour = self._run_to_next_hour()
            still_interrupted &= self._interrupted_throughout(hour)
            short &= still_interrupted | self._worse_than_usual()
        return short

    def _run_to_next_hour(self) -> list[TimeStep]:
        """Run to the next whole hour, and return the steps that this added."""
        time_s = self._simulation.time_s
        hour = self._simulation.run(time_s + SECONDS_PER_HOUR - time_s % SECONDS_PER_HOUR)
        self._steps += hour
        return hour

    def _check_tanks_are_back(self) -> bool:
        """Return whether each tank holds as much as it usually does at this point of the cycle.

        Tanks whose pumps have fallen out of step are never all back at once. It will do if all are
        in their normal range and each has been back twice. Once is not enough, since a tank may
        yet be drained to refill another.
        """
        margins = self._normal.margins
        levels_m = np.add(self._simulation.project.tank_levels(), margins.harmless_deficit_m)
        is_back = levels_m >= margins.usual_levels_m(self._simulation.time_s)
        self._has_been_back |= is_back
        if self._has_been_back.all():
            self._has_been_back[:] = False
            self._times_all_back += 1
        if is_back.all():
            return True
        return self._times_all_back >= 2 and bool((levels_m >= margins.lowest_level_m).all())

    def _links_are_as_usual(self) -> bool:
        """Return whether the links have their normal states, which a rule may have left changed.

        Links that tank levels switch are not compared, since they may just be out of step.
        """
        now = self._steps[-1].moment
        usual = self._normal.moment_at(now.time_s)
        states = zip(self._model.switched, now.statuses, usual.statuses, strict=True)
        return all(
            state == usual_state or link in self._model.switched_by_levels
            for link, state, usual_state in states
        )

    def _interrupted_through_failure(self) -> Flags:
        """Mark those who are interrupted at the last step, and whom the run has ever made worse."""
        interrupted = self._interrupted_throughout(self._steps[-1:])
        if interrupted.any():
            is_worse = self._grades(self._steps) > self._usual_grades(self._steps)
            interrupted &= is_worse.any(axis=STEP_AXIS)
        return interrupted

    def _interrupted_throughout(self, steps: list[TimeStep]) -> Flags:
        interrupted: Flags = (self._grades(steps) == INTERRUPTED).all(axis=STEP_AXIS)
        return interrupted

    def _worse_than_usual(self) -> Flags:
        """Mark the consumers whose grade at the last step is worse than in normal operation."""
        last_step = self._steps[-1:]
        (grades,) = self._grades(last_step)
        if not grades.any():
            return np.zeros(len(grades), bool)
        (usual_grades,) = self._usual_grades(last_step)
        is_worse: Flags = grades > usual_grades
        return is_worse

    def _grades(self, steps: list[TimeStep]) -> Grades:
        """Return the grades at some steps, in the shape (step, consumer)."""
        heads_m = np.array([step.free_heads_m for step in steps])
        return grade(heads_m, self._model.consumers.required_heads_m)

    def _usual_grades(self, steps: list[TimeStep]) -> Grades:
        """Return the grades of normal operation at the middles of some steps."""
        middles_s = np.array([step.moment.time_s + step.length_s // 2 for step in steps])
        return self._normal.grades_at(middles_s)
