"""One run of one failure: from its start, through the repair, until the tanks have recovered."""

from dataclasses import dataclass

from checker.hydraulics.arrays import Flags
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.recovery import Recovery
from checker.hydraulics.failures.in_time.trace import Trace, trace_of
from checker.hydraulics.grades import Grades
from checker.hydraulics.preparing.prepared import Closure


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
        self._ever_running = links_ever(self.model.switched, normal, is_open=True)

    def first_moment(self, closure: Closure, start_s: int) -> SnapshotConditions:
        """The state just after a failure, with any standby pump started."""
        return self._standby.take_over(closure, self.normal.moment_at(start_s))[0]

    def run(self, closure: Closure, start_s: int, repair_s: int, recovery_s: float) -> FailureRun:
        """`recovery_s` after the repair, the run ends once nobody is short. Raises NotConverged."""
        simulation, normal = self._simulation, self.normal
        moment, spares = self._standby.take_over(closure, normal.moment_at(start_s))
        simulation.start(moment, closure, spares)
        steps = simulation.run(moment.time_s + repair_s)
        repair_steps = len(steps)
        simulation.start(self._repaired(closure, spares))
        unfinished = Recovery(simulation, normal, steps).run(recovery_s)
        trace = trace_of(self.model, steps, simulation.moment())
        middles_s = (trace.edges_s[:-1] + trace.edges_s[1:]) // 2
        normal_grades = normal.grades[normal.steps_at(middles_s)]
        return FailureRun(trace, moment.time_s, repair_steps, normal_grades, unfinished)

    def _repaired(self, closure: Closure, spares: dict[int, int]) -> SnapshotConditions:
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


def links_ever(switched: list[int], normal: NormalOperation, is_open: bool) -> set[int]:
    """The switched links that are open, or else closed, at some time in normal operation."""
    found = set()
    for statuses in {moment.statuses for moment in normal.moments}:
        for link, state in zip(switched, statuses, strict=True):
            if state.open == is_open:
                found.add(link)
    return found
