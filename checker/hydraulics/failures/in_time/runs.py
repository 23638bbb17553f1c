"""Makes one run of one failure: from its start, through the repair, until the tanks recover.

The run begins with the levels and statuses that normal operation has at the start. The failed links
stay out for the repair time, whatever the controls say, and a standby pump may take over. Then the
links go back into service, and `recovery` follows the network until it is as usual again.
"""

from collections.abc import Callable, Container
from dataclasses import dataclass

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.recovery import RecoveryRun
from checker.hydraulics.failures.in_time.series import RunSeries, build_series
from checker.hydraulics.grades import Grades
from checker.hydraulics.preparing.prepared import Closure

# Given how far each tank is below its usual level when a repair ends: how long to wait for them.
RecoveryLimit = Callable[[Floats], float]


@dataclass(frozen=True)
class FailureRun:
    """One run of a failure, with the grades that normal operation has at the same times."""

    series: RunSeries
    start_s: int
    # So many steps belong to the repair. The others are the recovery.
    repair_step_count: int
    # Shape (step, consumer).
    normal_grades: Grades
    # By consumer: whether its shortage outlasted the run.
    unfinished: Flags

    @property
    def repaired_s(self) -> int:
        """The time at which the repair ends."""
        return int(self.series.edges_s[self.repair_step_count])


class FailureRunner:
    """Runs failures from moments of one season's normal operation."""

    def __init__(self, simulation: Simulation, standby: Standby, normal: NormalOperation) -> None:
        self.model = simulation.model
        self.normal = normal
        self._simulation = simulation
        self._standby = standby
        self._ever_running = normal.links_ever(self.model.switched, is_open=True)

    def run(
        self, closure: Closure, start_s: int, repair_s: int, recovery_limit: RecoveryLimit
    ) -> FailureRun:
        """Run a failure from one start in the window. Raises NotConverged."""
        return self.run_from(self.normal.moment_at(start_s), closure, repair_s, recovery_limit)

    def run_from(
        self,
        start: SnapshotConditions,
        closure: Closure,
        repair_s: int,
        recovery_limit: RecoveryLimit,
    ) -> FailureRun:
        """Run a failure from any state. Raises NotConverged.

        Once the recovery's limit has passed, the run no longer waits for the tanks, and ends as
        soon as nobody is short.
        """
        simulation = self._simulation
        moment, spares = self._standby.take_over(closure, start)
        simulation.start(moment, closure, spares)
        steps = simulation.run(moment.time_s + repair_s)
        repair_step_count = len(steps)

        now = simulation.moment()
        usual = self.normal.moment_at(now.time_s)
        simulation.start(
            state_after_repair(self.model.switched, now, usual, closure, spares, self._ever_running)
        )
        usual_m = self.normal.margins.usual_levels_m(simulation.time_s)
        limit_s = recovery_limit(usual_m - simulation.project.tank_levels())
        unfinished = RecoveryRun(simulation, self.normal, steps).run(limit_s)

        series = build_series(self.model, steps, simulation.moment())
        step_middles_s = (series.edges_s[:-1] + series.edges_s[1:]) // 2
        return FailureRun(
            series=series,
            start_s=moment.time_s,
            repair_step_count=repair_step_count,
            normal_grades=self.normal.grades_at(step_middles_s),
            unfinished=unfinished,
        )


def state_after_repair(
    switched: list[int],
    now: SnapshotConditions,
    usual: SnapshotConditions,
    closure: Closure,
    spares: dict[int, int],
    ever_running: Container[int],
) -> SnapshotConditions:
    """Return the present state, with the repaired links and standby pumps as they usually are.

    `spares` maps each lost pump to the standby that took over from it.
    """
    states = dict(zip(switched, now.statuses, strict=True))
    usual_states = dict(zip(switched, usual.statuses, strict=True))
    for link in closure.links & states.keys():
        states[link] = usual_states[link]
    for pump, spare in spares.items():
        # A standby with no duty of its own has followed only this pump's controls, so its state is
        # the one that they ask for.
        states[pump] = usual_states[pump] if spare in ever_running else states[spare]
        states[spare] = usual_states[spare]
    return now._replace(statuses=tuple(states.values()))
