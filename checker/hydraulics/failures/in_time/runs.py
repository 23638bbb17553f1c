"""One run of one failure: from its start, through the repair, until the tanks have recovered."""

from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags
from checker.hydraulics.engine.simulation import Simulation, Step
from checker.hydraulics.engine.snapshots import Moment
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.engine.stepping import FINE_STEP_S
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.trace import Trace, trace_of
from checker.hydraulics.grades import Grades, grade
from checker.hydraulics.preparing.prepared import Closure
from checker.hydraulics.results import LONGEST_RECOVERY_H
from checker.model.units import SECONDS_PER_HOUR

_LONGEST_RECOVERY_S = LONGEST_RECOVERY_H * SECONDS_PER_HOUR
# A shortage that is going on when that time is up is followed for this much longer.
_OVERTIME_S = 24 * SECONDS_PER_HOUR


@dataclass(frozen=True)
class FailureRun:
    """A run, with the grades that normal operation has at the same times."""

    trace: Trace
    start_s: int
    repair_steps: int
    normal_grades: Grades
    # The consumers whose shortage outlasted the run.
    unfinished: Flags


class Runner:
    """Runs failures from moments of one season's normal operation."""

    def __init__(self, simulation: Simulation, standby: Standby, normal: NormalOperation) -> None:
        self.model, self.normal = simulation.model, normal
        self._simulation, self._standby = simulation, standby
        model = self.model
        by_levels = {link for tank in model.tanks for link in tank.switches}
        self._not_by_levels = [n for n, link in enumerate(model.switched) if link not in by_levels]
        self._ever_running = links_ever(model.switched, normal, is_open=True)

    def run(self, closure: Closure, start_s: int, repair_s: int, recovery_s: float) -> FailureRun:
        """`recovery_s` after the repair, the run ends once nobody is short. Raises NotConverged."""
        simulation, normal = self._simulation, self.normal
        moment, spares = self._standby.take_over(closure, normal.moment_at(start_s))
        simulation.start(moment, closure, spares)
        steps = simulation.run(moment.time_s + repair_s)
        repair_steps = len(steps)
        simulation.start(self._repaired(closure, spares))
        unfinished = self._recover(steps, min(recovery_s, _LONGEST_RECOVERY_S))
        trace = trace_of(self.model, steps, simulation.moment())
        middles_s = (trace.edges_s[:-1] + trace.edges_s[1:]) // 2
        normal_grades = normal.grades[normal.steps_at(middles_s)]
        return FailureRun(trace, moment.time_s, repair_steps, normal_grades, unfinished)

    def _repaired(self, closure: Closure, spares: dict[int, int]) -> Moment:
        """The state in which the links go back into service, as they are in normal operation."""
        now, switched = self._simulation.moment(), self.model.switched
        states = dict(zip(switched, now.statuses, strict=True))
        usual = dict(zip(switched, self.normal.moment_at(now.time_s).statuses, strict=True))
        for link in closure.links & states.keys():
            states[link] = usual[link]
        for pump, spare in spares.items():
            # A mere standby has followed only this pump's controls, so it knows what they ask.
            states[pump] = usual[pump] if spare in self._ever_running else states[spare]
            states[spare] = usual[spare]
        return now._replace(statuses=tuple(states.values()))

    def _recover(self, steps: list[Step], recovery_s: float) -> Flags:
        """Go on until all is as usual again. Return the consumers that are still short."""
        simulation, margins = self._simulation, self.normal.margins
        repaired_s = simulation.time_s
        steps += simulation.run(repaired_s + FINE_STEP_S)
        have_been_back = np.zeros(len(self.model.tanks), bool)
        rounds = 0
        still_short = self._worse_than_usual(steps[-1])
        while simulation.time_s < repaired_s + recovery_s:
            now = simulation.moment()
            levels_m = np.add(now.levels_m, margins.harmless_deficit_m)
            are_back = levels_m >= margins.usual_levels_m(now.time_s)
            # Tanks whose pumps have fallen out of step are never all back at once. It will do if
            # each has been back twice, since one that refilled another shows that the second time.
            have_been_back |= are_back
            if have_been_back.all():
                have_been_back[:], rounds = False, rounds + 1
            in_range = rounds >= 2 and (levels_m >= margins.lowest_level_m).all()
            if (are_back.all() or in_range) and not still_short.any() and self._as_told(steps[-1]):
                return still_short
            steps += self._next_hour()
            still_short = self._worse_than_usual(steps[-1])
        while (
            still_short.any() and simulation.time_s < repaired_s + _LONGEST_RECOVERY_S + _OVERTIME_S
        ):
            hour = self._next_hour()
            steps += hour
            still_short &= self._worse_than_usual(hour[-1])
        return still_short

    def _next_hour(self) -> list[Step]:
        time_s = self._simulation.time_s
        return self._simulation.run(time_s + SECONDS_PER_HOUR - time_s % SECONDS_PER_HOUR)

    def _usual_step(self, step: Step) -> int:
        return int(self.normal.steps_at(np.array([step.moment.time_s + step.length_s // 2]))[0])

    def _worse_than_usual(self, step: Step) -> Flags:
        grades = grade(step.free_heads_m, self.model.consumers.required_heads_m)
        worse: Flags = grades > self.normal.grades[self._usual_step(step)]
        return worse

    def _as_told(self, step: Step) -> bool:
        """Whether the links that no tank switches are as usual. A rule may have latched one."""
        now, usual = step.moment.statuses, self.normal.moments[self._usual_step(step)].statuses
        return all(now[place] == usual[place] for place in self._not_by_levels)


def links_ever(switched: list[int], normal: NormalOperation, is_open: bool) -> set[int]:
    """The switched links that are open, or else closed, at some time in normal operation."""
    found = set()
    for statuses in {moment.statuses for moment in normal.moments}:
        for link, state in zip(switched, statuses, strict=True):
            if state.open == is_open:
                found.add(link)
    return found
