"""Runs failures in a sketch of the model, to see from which starts they do most harm.

A sketch shows tank levels to within some decimetres. A consumer's head is a weighted mean of the
heads at the sketch's nodes, corrected by what that is out by at the probes. It may still be some
metres out, so what a sketch shows is only ever a reason to run the whole model.

The *harm* to a consumer or a tank is the share of its margin that a run uses, up to 1, and then the
hours for which it is interrupted, or dry for longer than usual.
"""

from collections.abc import Sequence
from contextlib import ExitStack, suppress
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import NotConverged, opened_project
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.failures.axes import PROBE_AXIS, STEP_AXIS
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.runs import state_after_repair
from checker.hydraulics.failures.in_time.season_tools import SeasonTools
from checker.hydraulics.failures.large.spells import hours_so_far
from checker.hydraulics.failures.level_spread import SOLVED_MEAN
from checker.hydraulics.failures.method import FailureCase
from checker.hydraulics.grades import interruption_heads
from checker.hydraulics.preparing.prepared import INTACT
from checker.hydraulics.sketch.drawing import Sketch, draw_sketch
from checker.hydraulics.sketch.running import NO_WATER, SketchSimulation, SketchStep
from checker.model.units import SECONDS_PER_HOUR

# A sketch serves one failure for so many nodes of the model, and no fewer than the second figure.
_NODES_PER_FAILURE = 80
_FEWEST_FAILURES = 10
# A failure gets this many looks over the sketch's links and its steps in an hour, and no fewer than
# the second figure. It needs one for every few hours of the window, or all the hours of a day.
_LOOK_WORK = 40_000
_FEWEST_LOOKS = 12
_HOURS_PER_LOOK = 4
_LOOKS_FOR_A_DAY = 32
# A sketch is rougher than the solver need be.
_ACCURACY = 0.01
_HEAD_ERROR_M = 0.1
# After the repair it runs this long at a time, while some tank is too low, and no longer than this.
_RECOVERY_STEP_S = 3 * SECONDS_PER_HOUR
_LONGEST_RECOVERY_S = 18 * SECONDS_PER_HOUR
# A smaller deficit may be the sketch's own error.
_LEVEL_ERROR_M = 0.1
# The intact sketch is run from so many starts. A harm must be greater than theirs by the second.
_INTACT_LOOKS = 8
_HARM_ERROR = 0.25
_NO_FAILURE = FailureCase(INTACT, repair_h=12, of_pipe=False, single=True)
# A head as low as this is mixed with that of a node which no water reaches.
_WITHOUT_WATER_M = NO_WATER / 1000


class Sighting(NamedTuple):
    """What the sketch shows of a failure from one start."""

    start_s: int
    # By consumer, and then by tank. It is 0 where the sketch shows as much with no failure, and
    # for a consumer that is cut off.
    harms: Floats
    # By tank: its least level, and the most that it stands below its usual level.
    least_level_m: Floats
    deficit_m: Floats


class Scout:
    """Runs some failures in one sketch, in one season."""

    def __init__(self, tools: SeasonTools, sketch: Sketch, simulation: SketchSimulation) -> None:
        model = tools.model
        self._tools = tools
        self._normal = tools.normal
        self._sketch = sketch
        self._simulation = simulation
        self._metres = model.metres
        self._thresholds_m = interruption_heads(model.consumers.required_heads_m)
        self._spare_m = tools.normal.supply.least_head_m - self._thresholds_m
        self._tank_nodes = [tank.node for tank in sketch.model.tanks]
        self._bottoms_m = np.array([tank.bottom_m for tank in model.tanks])
        margins = tools.normal.margins
        self._dry_levels_m = margins.lowest_level_m - margins.usable_depth_m + NEGLIGIBLE_M
        self._ever_running = tools.normal.links_ever(model.switched, is_open=True)
        self._corrections_m = self._find_corrections_m()
        # By consumer and tank: the harm that there is, or that the sketch shows, with no failure.
        usual_harms = np.where(self._spare_m < 0, 1 + tools.normal.interruptions_h + _HARM_ERROR, 0)
        self._false_harms = np.append(usual_harms, np.zeros(len(model.tanks)))
        nobody = np.zeros(len(model.consumers), bool)
        starts_s = tools.starts.evenly_spread(_INTACT_LOOKS)
        for sighting in self.look(_NO_FAILURE, nobody, starts_s, tanks=[]):
            self._false_harms = np.maximum(self._false_harms, sighting.harms)

    @cached_property
    def affordable_looks(self) -> int:
        """From how many starts a failure that comes near to harm should be tried."""
        starts = self._tools.starts
        steps_an_hour = len(self._normal.moments) / len(starts.hourly)
        by_cost = _LOOK_WORK / (len(self._sketch.model.edges) * steps_an_hour)
        by_need = len(set(map(starts.first_alike_s, starts.hourly))) / _HOURS_PER_LOOK
        return int(max(min(by_cost, max(by_need, _LOOKS_FOR_A_DAY)), _FEWEST_LOOKS))

    def look(
        self, case: FailureCase, cut_off: Flags, starts_s: Sequence[int], tanks: list[int]
    ) -> list[Sighting]:
        """Run a failure from some starts, and leave out any run that does not converge.

        `tanks` are those whose recovery is followed, besides any that are left unusually low.
        """
        # All the repairs come first, so that the controls are rewritten only once.
        repairs = []
        for start_s in starts_s:
            with suppress(NotConverged):
                repairs.append(self._run_repair(case, start_s))
        sightings = []
        for steps, repaired in repairs:
            with suppress(NotConverged):
                steps += self._run_recovery(repaired, tanks)
                sightings.append(self._sum_up(steps, cut_off))
        return sightings

    def _find_corrections_m(self) -> Floats:
        """Return what turns a consumer's weighted mean into its free head, as (probe, consumer)."""
        assert self._normal.probe_heads is not None
        true_m = self._normal.probe_heads.heads_m[SOLVED_MEAN]
        sketched_m = np.full(true_m.shape, NO_WATER)
        for probe, moment in enumerate(self._normal.probes):
            with suppress(NotConverged):
                self._simulation.start(moment)
                sketched_m[probe] = self._weighted_means_m(self._simulation.solve_heads())
        is_known = (sketched_m > _WITHOUT_WATER_M) & (true_m != 0)
        elevations_m = self._tools.model.consumers.elevations_m
        errors_m = np.where(is_known, true_m - sketched_m + elevations_m, 0)
        mean_m = errors_m.sum(axis=PROBE_AXIS) / np.maximum(is_known.sum(axis=PROBE_AXIS), 1)
        return np.asarray(np.where(is_known, errors_m, mean_m) - elevations_m, np.float32)

    def _weighted_means_m(self, heads: Floats) -> Floats:
        """Turn heads by node of the sketch, along the last axis, into heads by consumer."""
        means_m: Floats = (self._sketch.weights @ (heads * self._metres).astype(np.float32).T).T
        return means_m

    def _run_repair(
        self, case: FailureCase, start_s: int
    ) -> tuple[list[SketchStep], SnapshotConditions]:
        """Return the steps of a repair, and the state in which the recovery begins."""
        simulation = self._simulation
        links = self._sketch.link_numbers
        moment, spares = self._tools.standby.take_over(
            case.closure, self._normal.moment_at(start_s)
        )
        sketched_spares = {links[pump]: links[spare] for pump, spare in spares.items()}
        simulation.start(moment, self._sketch.closure(case.closure), sketched_spares)
        steps = simulation.run_roughly(moment.time_s + case.repair_s)
        usual = self._normal.moment_at(simulation.time_s)
        switched = self._tools.model.switched
        return steps, state_after_repair(
            switched, simulation.moment(), usual, case.closure, spares, self._ever_running
        )

    def _run_recovery(self, repaired: SnapshotConditions, tanks: list[int]) -> list[SketchStep]:
        """Run on until each tank that is too low has once been back near its usual level."""
        simulation = self._simulation
        margins = self._normal.margins
        simulation.start(repaired)
        harmless_m = np.maximum(margins.harmless_deficit_m, _LEVEL_ERROR_M)
        is_followed = np.array(repaired.levels_m) < margins.lowest_level_m - harmless_m
        is_followed[tanks] = True
        steps = []
        while simulation.time_s < repaired.time_s + _LONGEST_RECOVERY_S:
            levels_m = simulation.project.tank_levels()
            is_followed &= margins.usual_levels_m(simulation.time_s) - levels_m > harmless_m
            if not is_followed.any():
                break
            steps += simulation.run_roughly(simulation.time_s + _RECOVERY_STEP_S)
        # A last step of no length shows where the tanks are left.
        return [*steps, SketchStep(simulation.time_s, 0, simulation.solve_heads())]

    def _sum_up(self, steps: list[SketchStep], cut_off: Flags) -> Sighting:
        times_s = np.array([step.time_s for step in steps])
        lengths_s = np.array([step.length_s for step in steps])
        heads = np.array([step.heads for step in steps])
        levels_m = heads[:, self._tank_nodes] * self._metres - self._bottoms_m
        usual_m = self._normal.levels_at(times_s)

        of_consumers = self._harms_to_consumers(times_s, lengths_s, heads) * ~cut_off
        harms = np.append(of_consumers, self._harms_to_tanks(lengths_s, levels_m, usual_m))
        return Sighting(
            start_s=steps[0].time_s,
            harms=np.where(harms > self._false_harms + _HARM_ERROR, harms, 0).astype(np.float32),
            least_level_m=levels_m.min(axis=STEP_AXIS),
            deficit_m=(usual_m - levels_m).max(axis=STEP_AXIS),
        )

    def _harms_to_consumers(self, times_s: Integers, lengths_s: Integers, heads: Floats) -> Floats:
        normal = self._normal
        assert normal.probe_heads is not None
        probes = normal.probe_heads.stand_ins.place_by_step[normal.steps_at(times_s)]
        free_heads_m = self._weighted_means_m(heads) + self._corrections_m[probes]
        fall_m = normal.supply.least_head_m - free_heads_m.min(axis=STEP_AXIS)
        used = np.minimum(fall_m / np.maximum(self._spare_m, NEGLIGIBLE_M), 1)
        harms: Floats = np.where(self._spare_m >= 0, used, 1)
        harmed = np.flatnonzero(harms == 1)
        if len(harmed):
            is_interrupted = free_heads_m[:, harmed] < self._thresholds_m[harmed]
            so_far_h = hours_so_far(times_s[0], times_s + lengths_s, is_interrupted)
            harms[harmed] += so_far_h.max(axis=STEP_AXIS)
        return harms

    def _harms_to_tanks(self, lengths_s: Integers, levels_m: Floats, usual_m: Floats) -> Floats:
        """The levels have the shape (step, tank), and are those at the start of each step."""
        margins = self._normal.margins
        is_dry, is_usually_dry = levels_m <= self._dry_levels_m, usual_m <= self._dry_levels_m
        is_newly_dry = is_dry[:-1] & is_dry[1:] & ~(is_usually_dry[:-1] & is_usually_dry[1:])
        longer_dry_h = lengths_s[:-1] @ is_newly_dry / SECONDS_PER_HOUR
        sinking_m = margins.lowest_level_m - levels_m.min(axis=STEP_AXIS)
        used = np.minimum(sinking_m / np.maximum(margins.usable_depth_m, NEGLIGIBLE_M), 1)
        has_reserve = margins.usable_depth_m >= NEGLIGIBLE_M
        return np.asarray(np.where(has_reserve, used, longer_dry_h > _HARM_ERROR) + longer_dry_h)


class Scouts(ExitStack):
    """Draws the sketches of one task as they are needed, and closes them with its `with` block.

    Each failing link makes a sketch larger, so one serves only a few failures that come in a row.
    """

    def __init__(self, tools: SeasonTools, cases: Sequence[FailureCase]) -> None:
        super().__init__()
        self._tools = tools
        self._cases = cases
        self._per_sketch = max(tools.model.node_count // _NODES_PER_FAILURE, _FEWEST_FAILURES)
        self._scouts: dict[int, Scout] = {}

    def scout_for(self, case: FailureCase) -> Scout:
        """Return a scout in whose sketch a failure can happen."""
        first = self._cases.index(case) // self._per_sketch * self._per_sketch
        if first not in self._scouts:
            self._scouts[first] = self._open(self._cases[first : first + self._per_sketch])
        return self._scouts[first]

    def _open(self, cases: Sequence[FailureCase]) -> Scout:
        tools = self._tools
        links = {link for case in cases for link in case.closure.links}
        sketch = draw_sketch(tools.snapshots.project, links, tools.normal.supply.least_head_m)
        settings = tools.normal.warm_start._replace(accuracy=_ACCURACY, head_error_m=_HEAD_ERROR_M)
        project = self.enter_context(opened_project(sketch.model, settings))
        tools.count_solves_of(project)
        connectivity = Connectivity(sketch.model)
        return Scout(
            tools, sketch, SketchSimulation(project, connectivity, tools.normal.demand_factor)
        )
