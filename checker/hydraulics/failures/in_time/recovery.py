"""The part of a run after the repair, which goes on until the network is as usual again."""

import numpy as np

from checker.hydraulics.arrays import Flags
from checker.hydraulics.engine.simulation import Simulation, TimeStep
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.grades import INTERRUPTED, Grades, grade
from checker.hydraulics.results import LONGEST_RECOVERY_H
from checker.model.units import SECONDS_PER_HOUR

_LONGEST_RECOVERY_S = LONGEST_RECOVERY_H * SECONDS_PER_HOUR
# A shortage that is going on when that time is up is followed for this much longer.
_OVERTIME_S = 24 * SECONDS_PER_HOUR


class Recovery:
    """Goes on with a run whose links are back in service, and adds to its steps."""

    def __init__(
        self, simulation: Simulation, normal: NormalOperation, steps: list[TimeStep]
    ) -> None:
        self._simulation, self._normal, self._steps = simulation, normal, steps
        self._model = simulation.model
        self._have_been_back = np.zeros(len(self._model.tanks), bool)
        self._times_all_back = 0

    def run(self, most_s: float) -> Flags:
        """After `most_s` it ends once nobody is short. Return the consumers that still are."""
        simulation, steps = self._simulation, self._steps
        repaired_s = simulation.time_s
        steps += simulation.run(repaired_s + FINE_STEP_S)
        # An interruption that the failure began is followed to its end, even through hours that
        # normal operation interrupts too, since the pumps may now keep other hours.
        unbroken = self._grades(steps[-1:])[0] == INTERRUPTED
        if unbroken.any():
            unbroken &= (self._grades(steps) > self._usual_grades(steps)).any(axis=0)
        short: Flags = unbroken | self._worse_than_usual()
        while simulation.time_s < repaired_s + min(most_s, _LONGEST_RECOVERY_S):
            if self._tanks_are_back() and not short.any() and self._links_are_as_usual():
                return short
            hour = self._run_an_hour()
            if unbroken.any():
                unbroken &= (self._grades(hour) == INTERRUPTED).all(axis=0)
            short = unbroken | self._worse_than_usual()
        while short.any() and simulation.time_s < repaired_s + _LONGEST_RECOVERY_S + _OVERTIME_S:
            unbroken &= (self._grades(self._run_an_hour()) == INTERRUPTED).all(axis=0)
            short &= unbroken | self._worse_than_usual()
        return short

    def _run_an_hour(self) -> list[TimeStep]:
        time_s = self._simulation.time_s
        hour = self._simulation.run(time_s + SECONDS_PER_HOUR - time_s % SECONDS_PER_HOUR)
        self._steps += hour
        return hour

    def _tanks_are_back(self) -> bool:
        """Whether each holds as much as it usually does at this point of the cycle.

        Tanks whose pumps have fallen out of step are never all back at once. It will do if each
        has been back twice, since one that was drained to refill another shows the second time.
        """
        margins, simulation = self._normal.margins, self._simulation
        levels_m = np.add(simulation.project.tank_levels(), margins.harmless_deficit_m)
        are_back = levels_m >= margins.usual_levels_m(simulation.time_s)
        self._have_been_back |= are_back
        if self._have_been_back.all():
            self._have_been_back[:] = False
            self._times_all_back += 1
        in_range = self._times_all_back >= 2 and (levels_m >= margins.lowest_level_m).all()
        return bool(are_back.all() or in_range)

    def _links_are_as_usual(self) -> bool:
        """A rule may have latched a link. Those that levels switch may just be out of step."""
        now = self._steps[-1].moment
        usual = self._normal.moment_at(now.time_s)
        states = zip(self._model.switched, now.statuses, usual.statuses, strict=True)
        return all(
            state == usual_state or link in self._model.switched_by_levels
            for link, state, usual_state in states
        )

    def _grades(self, steps: list[TimeStep]) -> Grades:
        heads_m = np.array([step.free_heads_m for step in steps])
        return grade(heads_m, self._model.consumers.required_heads_m)

    def _usual_grades(self, steps: list[TimeStep]) -> Grades:
        middles_s = np.array([step.moment.time_s + step.length_s // 2 for step in steps])
        return self._normal.grades[self._normal.steps_at(middles_s)]

    def _worse_than_usual(self) -> Flags:
        """Who is, at the last step."""
        last = self._steps[-1:]
        grades = self._grades(last)
        worse: Flags = grades[0] > (self._usual_grades(last)[0] if grades.any() else 0)
        return worse
