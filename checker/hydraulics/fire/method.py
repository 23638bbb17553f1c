"""The entry point: decides which fires are solved at which moments, and hands them to workers."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.fire import scouting
from checker.hydraulics.fire.hydrants import FirePlan, FireSet, WorstFire, solve_fires
from checker.hydraulics.fire.moments import FireMoment
from checker.hydraulics.fire.sets import choose_seeds, search_sets
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.workers.dispatch import Dispatcher, work_of

MOST_SETS_TRIED = 5000

# Every fire is solved at every moment while that takes no more work than this.
_WORK_OF_EVERY_MOMENT = 15_000_000
_FEW_MOMENTS = 3
_SOLVES_WITH_CONTROLS = 3
# The moments that were not solved may lower a head by so many metres, and by such a share of what
# the fire takes. The second pair is for a fire that was solved at all the moments that were kept.
_ERROR_OF_FEW_MOMENTS = (1.0, 0.25)
_ERROR_OF_KEPT_MOMENTS = (0.3, 0.03)
_SETS_AT_ALL_MOMENTS = 12
# With no stated flow, this one serves to find the worst moments.
_TRIAL_FLOW_L_PER_S = 10.0
# Tasks are cut the same way for any number of workers, since warm starts move the last digits.
_TASKS_WANTED = 8
_LEAST_SOLVES_PER_TASK = 400
_SEEDS_PER_TASK = 4


class FireRequest(NamedTuple):
    """What a project asks of its hydrants, which are given by the numbers of their nodes."""

    hydrants: tuple[int, ...]
    flow_l_per_s: float | None
    fires: int
    # The head near which a figure is worth more solves, and that the available flow keeps.
    residual_m: float | None
    wants_available_flow: bool


@dataclass
class FireSolution:
    """The worst of each hydrant, in the order asked, and of the sets of fires at once."""

    moments: list[FireMoment]
    singles: list[WorstFire]
    # The worst first. There are none with no stated flow.
    sets: list[WorstFire]
    # How much lower a head may be at the moments that were not solved. It is 0 if it is not here.
    errors_m: dict[FireSet, float]
    all_sets_tried: bool


class FireMethod:
    """Solves one request. It raises NotConverged if normal operation does not solve by demand."""

    def __init__(
        self,
        model: PreparedModel,
        moments: list[FireMoment],
        request: FireRequest,
        dispatcher: Dispatcher,
    ) -> None:
        self._model = model
        self._moments = moments
        self._request = request
        self._dispatcher = dispatcher
        self._flow_l_per_s = request.flow_l_per_s or _TRIAL_FLOW_L_PER_S
        self._errors_m: dict[FireSet, float] = {}
        self._is_thinned = False

    def solve(self) -> FireSolution:
        """Return the worst of each hydrant and of the sets."""
        singles = self._solve_singles()
        count = min(self._request.fires, len(singles))
        all_sets_tried = count == 1 or math.comb(len(singles), count) <= MOST_SETS_TRIED
        if self._request.flow_l_per_s is None:
            sets = []
        elif count == 1:
            sets = singles
        elif all_sets_tried:
            sets = self._solve_every_set(singles, count)
        else:
            sets = self._solve_at_all_moments(self._search_sets(singles, count))
        worst_first = sorted(sets, key=lambda fire: fire.head_m)
        return FireSolution(self._moments, singles, worst_first, self._errors_m, all_sets_tried)

    def _can_try_every_moment(self, fire_count: int) -> bool:
        work = work_of(fire_count * len(self._moments), self._model.node_count)
        if self._model.reacting_links:
            work *= _SOLVES_WITH_CONTROLS
        is_cheap = work <= _WORK_OF_EVERY_MOMENT or len(self._moments) <= _FEW_MOMENTS
        return is_cheap or self._model.full_loop

    def _solve_singles(self) -> list[WorstFire]:
        request = self._request
        residual_m = request.residual_m if request.wants_available_flow else None
        if self._can_try_every_moment(len(request.hydrants)):
            plan: FirePlan = {(node,): range(len(self._moments)) for node in request.hydrants}
            return self._solve(plan, residual_m)

        singles = {fire.hydrants: fire for fire in self._solve(self._scouted_plan(), residual_m)}
        self._note_errors(list(singles.values()), _ERROR_OF_FEW_MOMENTS)
        doubtful = [fire for fire in singles.values() if self._may_cross_the_residual(fire)]
        for fire in self._solve_at_all_moments(doubtful, residual_m):
            singles[fire.hydrants] = fire
        return list(singles.values())

    def _scouted_plan(self) -> FirePlan:
        """Thin the moments, and return the likely worst of them for each hydrant."""
        model, hydrants = self._model, self._request.hydrants
        usual_m = self._thin_moments()
        consumers_least_m = usual_m[:, len(hydrants) :].min(axis=1)
        residual_m = self._request.residual_m
        if residual_m is not None and consumers_least_m.min() < residual_m:
            # Some consumer lacks that head with no fire, which settles every hydrant.
            lowest = np.minimum(usual_m[:, : len(hydrants)], consumers_least_m[:, np.newaxis])
            worst = lowest.argmin(axis=0).tolist()
            self._errors_m = {(node,): math.inf for node in hydrants}
            return {(node,): [moment] for node, moment in zip(hydrants, worst, strict=True)}

        scout_of = scouting.choose_scouts(model, hydrants)
        places = {scout: place for place, scout in enumerate(dict.fromkeys(scout_of.values()))}
        tasks = [
            (model, part, list(places), self._flow_l_per_s) for part in self._parts(self._moments)
        ]
        sightings = self._dispatcher.run("fires", scouting.sight, tasks)
        self._count(sum(one.solves for one in sightings))
        falls_m = np.concatenate([one.own_falls_m for one in sightings])
        least_m = np.concatenate([one.least_heads_m for one in sightings])
        plan: dict[FireSet, list[int]] = {}
        for column, node in enumerate(hydrants):
            scout = places[scout_of[node]]
            plan[node,] = scouting.likely_worst(
                usual_m[:, column], falls_m[:, scout], least_m[:, scout]
            )
        return plan

    def _thin_moments(self) -> Floats:
        """Keep fewer moments, and return their heads at the hydrants and then at the consumers."""
        model = self._model
        nodes = np.append(self._request.hydrants, model.consumers.nodes)
        surveyed = [self._moments[at] for at in scouting.moments_to_survey(model, self._moments)]
        tasks = [(model, part, nodes) for part in self._parts(surveyed)]
        blocks = self._dispatcher.run("fires", scouting.usual_heads, tasks)
        self._count(len(surveyed))
        solved = [block for block in blocks if block is not None]
        if len(solved) < len(blocks):
            raise NotConverged
        usual_m = np.concatenate(solved)
        kept = scouting.thinned(model, surveyed, usual_m)
        self._is_thinned = len(kept) < len(self._moments)
        self._moments = [surveyed[place] for place in kept]
        return usual_m[kept]

    def _may_cross_the_residual(self, fire: WorstFire) -> bool:
        residual_m = self._request.residual_m
        if residual_m is None or self._request.flow_l_per_s is None:
            return False
        return fire.head_m - self._errors_m[fire.hydrants] < residual_m <= fire.head_m

    def _solve_every_set(self, singles: list[WorstFire], count: int) -> list[WorstFire]:
        sets = list(combinations(sorted(self._request.hydrants), count))
        if self._model.is_small or self._can_try_every_moment(len(sets)):
            return self._solve_at_all_moments([WorstFire(hydrants) for hydrants in sets])
        moment_of = {fire.hydrants[0]: fire.moment for fire in singles}
        plan = {hydrants: sorted({moment_of[node] for node in hydrants}) for hydrants in sets}
        fires = sorted(self._solve(plan), key=lambda fire: fire.head_m)
        worst, others = fires[:_SETS_AT_ALL_MOMENTS], fires[_SETS_AT_ALL_MOMENTS:]
        self._note_errors(others, _ERROR_OF_FEW_MOMENTS)
        return self._solve_at_all_moments(worst) + others

    def _search_sets(self, singles: list[WorstFire], count: int) -> list[WorstFire]:
        seeds = choose_seeds(singles, count)
        shared = (self._model, self._moments, singles)
        tasks = [
            (*shared, seeds[first : first + _SEEDS_PER_TASK], count, self._flow_l_per_s)
            for first in range(0, len(seeds), _SEEDS_PER_TASK)
        ]
        found: dict[FireSet, WorstFire] = {}
        for fires, solves in self._dispatcher.run("fires", search_sets, tasks):
            self._count(solves)
            found |= {fire.hydrants: fire for fire in fires}
        ranked = sorted(found.values(), key=lambda fire: (not fire.is_unsolved, fire.head_m))
        return ranked[:_SETS_AT_ALL_MOMENTS]

    def _solve_at_all_moments(
        self, fires: Sequence[WorstFire], residual_m: float | None = None
    ) -> list[WorstFire]:
        plan = {fire.hydrants: range(len(self._moments)) for fire in fires}
        solved = self._solve(plan, residual_m)
        for fire in solved:
            self._errors_m.pop(fire.hydrants, None)
        if self._is_thinned:
            self._note_errors(solved, _ERROR_OF_KEPT_MOMENTS)
        return solved

    def _note_errors(self, fires: Sequence[WorstFire], error: tuple[float, float]) -> None:
        metres, share = error
        for fire in fires:
            fall_m = max(fire.own_fall_m, fire.usual_head_m - fire.head_m, 0)
            # At a moment that was not solved, a control may not answer the fire.
            aid_m = max(0.0, fire.head_m - fire.unaided_head_m)
            self._errors_m.setdefault(fire.hydrants, metres + share * (fall_m + aid_m) + aid_m)

    def _solve(self, plan: FirePlan, residual_m: float | None = None) -> list[WorstFire]:
        """Return the worst of each set of a plan, in its order."""
        solve_count = sum(map(len, plan.values()))
        task_count = min(solve_count // _LEAST_SOLVES_PER_TASK + 1, _TASKS_WANTED, len(plan))
        # Sets that share their moments share a task.
        sets = sorted(plan, key=lambda hydrants: plan[hydrants][0])
        tasks = []
        for number in range(task_count):
            part = sets[number * len(sets) // task_count : (number + 1) * len(sets) // task_count]
            own_plan = {hydrants: plan[hydrants] for hydrants in part}
            tasks.append((self._model, self._moments, own_plan, self._flow_l_per_s, residual_m))
        by_set: dict[FireSet, WorstFire] = {}
        for fires, solves in self._dispatcher.run("fires", solve_fires, tasks):
            self._count(solves)
            by_set |= {fire.hydrants: fire for fire in fires}
        return [by_set[hydrants] for hydrants in plan]

    @staticmethod
    def _parts(moments: list[FireMoment]) -> list[list[FireMoment]]:
        size = math.ceil(len(moments) / _TASKS_WANTED)
        return [moments[first : first + size] for first in range(0, len(moments), size)]

    def _count(self, solves: int) -> None:
        self._dispatcher.work += work_of(solves, self._model.node_count)
